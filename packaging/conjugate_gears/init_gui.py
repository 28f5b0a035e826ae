"""FreeCAD imports this when its GUI starts."""

from freecad_gears.gui.workbench import register

register()
