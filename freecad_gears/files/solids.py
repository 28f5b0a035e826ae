"""STEP files."""

from pathlib import Path

import FreeCAD as App
import Part


def write_step(path: Path, shapes: dict[str, Part.Shape]) -> None:
    if len(shapes) == 1:
        next(iter(shapes.values())).exportStep(str(path))
        return
    import Import  # only this writer names parts, and it takes document objects

    active = App.ActiveDocument
    scratch = App.newDocument("ConjugateGearsExport", hidden=True, temp=True)
    try:
        for name, shape in shapes.items():
            scratch.addObject("Part::Feature", name).Shape = shape
        Import.export(scratch.Objects, str(path))
    finally:
        App.closeDocument(scratch.Name)
        if active:
            App.setActiveDocument(active.Name)
