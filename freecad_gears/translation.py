"""Text in the user's language. It stays English without FreeCAD, which the solvers do not need."""

import sys

CONTEXT = "ConjugateGears"


def tr(text: str, *values: object) -> str:
    """Translates `text`, and then fills its {} fields with any `values`."""
    freecad = sys.modules.get("FreeCAD")
    if freecad and freecad.GuiUp:
        text = freecad.Qt.translate(CONTEXT, text)
    return text.format(*values) if values else text
