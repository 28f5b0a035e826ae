"""Conjugate Gears: the tooth that a tool, a roller or a mate really leaves.

Importing this package loads neither FreeCAD nor scipy.
"""

from __future__ import annotations

import os
from typing import Any

from .core.errors import GearError
from .requirements import SOLVERS, require

__all__ = ["GearError", "create", "export", "parts"]


def create(kind: str, doc: Any = None, *, body: Any = None, **properties: Any) -> Any:
    """Adds an object of this kind, sets its properties, recomputes, and returns it.

    Numbers are mm and degrees; strings may carry units. With a PartDesign `body`, the object is
    an additive feature of it. Bad input raises `GearError` and leaves the document as it was.
    """
    _prepare()
    from .objects import factory

    return factory.create(kind, doc, body, properties)


def parts(obj: Any) -> dict[str, Any]:
    """Each part's shape by name, placed as in the document."""
    _prepare()
    from .objects import factory

    return {name: model.shape for name, model in factory.placed_parts(obj).items()}


def export(obj: Any, path: str | os.PathLike[str], tolerance: float | str | None = None) -> list[str]:
    """Writes STEP, STL, 3MF, DXF, SVG or CSV, by the extension, and returns the files written.

    `tolerance` is how far the chords of a mesh or a drawing may lie from the true shape.
    """
    _prepare()
    from .objects import exporting

    return exporting.export(obj, path, tolerance)


def _prepare() -> None:
    require(*SOLVERS)
    import FreeCAD

    if FreeCAD.GuiUp:
        from .gui import view_provider  # noqa: F401  (importing it registers it)
