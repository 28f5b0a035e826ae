"""Opens the gallery in FreeCAD's GUI with the workbench active, whether or not it is installed."""

import os
import sys
from importlib import import_module

import FreeCAD as App
import FreeCADGui as Gui

sys.path.insert(0, os.environ["CHECKOUT"])
import_module("freecad_gears.gui.workbench").register()
App.openDocument(os.path.join(os.environ["GALLERY"], "gallery.FCStd"))
Gui.getMainWindow().showMaximized()
Gui.activateWorkbench("ConjugateGearsWorkbench")
view = Gui.ActiveDocument.ActiveView
view.setCameraOrientation(App.Rotation(App.Vector(1, 0, 0), 42).Q)
view.fitAll()
