import ast
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
PACKAGE = ROOT / "freecad_gears"
MAY_IMPORT = {
    "core": set(),
    "plots": {"core"},
    "shapes": {"core"},
    "files": {"core", "shapes"},
    "objects": {"core", "shapes", "files"},
    "gui": {"core", "shapes", "objects", "plots"},
}
OUTSIDE = {
    "core": {"numpy", "scipy"},
    "plots": {"numpy", "matplotlib"},
    "gui": {"FreeCAD", "FreeCADGui", "PySide", "pivy", "matplotlib", "freecad_gears"},
}
CONSOLE = {"numpy", "scipy", "FreeCAD", "Part", "MeshPart", "Import", "PySide"}


def imports_of(path):
    """Our own layers, and top-level outside packages."""
    own, outside = set(), set()
    for node in ast.walk(ast.parse(path.read_text())):
        if isinstance(node, ast.Import):
            outside |= {alias.name.split(".")[0] for alias in node.names}
        elif isinstance(node, ast.ImportFrom) and not node.level:
            outside.add(node.module.split(".")[0])
        elif isinstance(node, ast.ImportFrom):
            target = path.parents[node.level - 1].joinpath(*(node.module or "").split("."))
            own |= set(target.relative_to(PACKAGE).parts[:1])
    return own, outside - sys.stdlib_module_names


@pytest.mark.parametrize("layer", MAY_IMPORT)
def test_imports_point_one_way(layer):
    for path in (PACKAGE / layer).rglob("*.py"):
        own, outside = imports_of(path)
        assert own & MAY_IMPORT.keys() <= MAY_IMPORT[layer] | {layer}, path
        assert outside <= OUTSIDE.get(layer, CONSOLE), path


def test_importing_the_package_loads_nothing_heavy():
    code = "import sys, freecad_gears.objects.proxy; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], cwd=ROOT, text=True).split()
    assert "freecad_gears" in loaded
    assert not {"numpy", "scipy", "matplotlib", "FreeCAD"} & set(loaded)
