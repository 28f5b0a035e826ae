"""Says what to install when FreeCAD's Python lacks a package."""

from importlib.util import find_spec

from .core.errors import GearError

SOLVERS = ("numpy", "scipy")
PLOTS = ("matplotlib",)


def require(*packages: str) -> None:
    missing = [package for package in packages if find_spec(package) is None]
    if missing:
        on_debian = " ".join(f"python3-{package}" for package in missing)
        raise GearError(
            f"Conjugate Gears needs {' and '.join(missing)} in FreeCAD's Python. On Debian or "
            f"Ubuntu, run 'apt install {on_debian}'; elsewhere, run 'pip install "
            f"{' '.join(missing)}' with the Python that FreeCAD uses. Then restart FreeCAD."
        )
