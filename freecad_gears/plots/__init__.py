"""Pictures of solutions, drawn on matplotlib figures. Needs neither FreeCAD nor a display."""

from . import hobbed
from .drawing import plots_for

__all__ = ["hobbed", "plots_for"]
