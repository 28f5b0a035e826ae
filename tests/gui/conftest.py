import faulthandler
import sys

import FreeCAD as App
import FreeCADGui as Gui
import pytest
from support.clicking import dialog, settle

from freecad_gears.gui.workbench import register


@pytest.fixture(autouse=True)
def doc():
    faulthandler.dump_traceback_later(120, exit=True, file=sys.__stderr__)  # a dialog could block
    register()
    Gui.activateWorkbench("ConjugateGearsWorkbench")
    yield App.newDocument()
    while dialog():
        dialog().reject()
        settle()
    Gui.Control.closeDialog()
    for name in App.listDocuments():
        App.closeDocument(name)
