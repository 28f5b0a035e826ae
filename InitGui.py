"""FreeCAD runs this when its GUI starts."""

import freecad_gears.gui.workbench

freecad_gears.gui.workbench.register()
