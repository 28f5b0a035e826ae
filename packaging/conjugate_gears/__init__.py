"""Installed by pip as `freecad.conjugate_gears`, which is where FreeCAD looks for add-ons."""

import freecad_gears.objects.proxy  # noqa: F401  (saved documents open through it)
