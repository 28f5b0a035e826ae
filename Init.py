"""FreeCAD runs this at its start. Saved documents open through the module imported here."""

import freecad_gears.objects.proxy  # noqa: F401
