"""Says what to install when FreeCAD's Python lacks a package."""

from importlib.util import find_spec

from .core.errors import GearError
from .translation import tr

SOLVERS = ("numpy", "scipy")
PLOTS = ("matplotlib",)


def require(*packages: str) -> None:
    missing = [package for package in packages if find_spec(package) is None]
    if missing:
        on_debian = " ".join(f"python3-{package}" for package in missing)
        raise GearError(
            tr(
                "Conjugate Gears needs {} in FreeCAD's Python. On Debian or Ubuntu, run 'apt "
                "install {}'; elsewhere, run 'pip install {}' with the Python that FreeCAD uses. "
                "Then restart FreeCAD.",
                tr(" and ").join(missing),
                on_debian,
                " ".join(missing),
            )
        )
