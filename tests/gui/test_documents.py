"""Saving, copying, deleting and grouping, with the GUI."""

from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui
import Part
import pytest
from support.clicking import click, settle, wait_for
from support.processes import run_in_freecad

import freecad_gears as gears
from freecad_gears.gui.view_provider import ViewProvider

SAVED = Path(__file__).parents[1] / "documents"


def test_released_views_open_with_their_provider_and_take_edits():
    document = App.openDocument(str(SAVED / "views-1.FCStd"))
    assert all(isinstance(obj.ViewObject.Proxy, ViewProvider) for obj in document.Objects)
    assert (document.Cam.Visibility, document.Crown.Visibility) == (True, False)
    document.CycloidalDrive.Rollers = 29
    document.recompute()
    assert document.CycloidalDrive.Ratio == -14


def test_without_the_add_on_a_document_still_draws_its_shapes():
    code = f"""
from pivy import coin
document = App.openDocument({str(SAVED / "views-1.FCStd")!r})
assert "freecad_gears" not in sys.modules
for obj in (document.HobbedGear, document.Cam):
    drawn = coin.SoGetBoundingBoxAction(coin.SbViewportRegion())
    drawn.apply(obj.ViewObject.RootNode)
    assert drawn.getBoundingBox().getSize()[0] > 40
"""
    assert run_in_freecad(code, gui=True).returncode == 0


@pytest.mark.parametrize("kind", ["HobbedGear", "CycloidalDrive"])
def test_deleting_takes_the_nested_objects_too(doc, kind):
    Gui.Selection.clearSelection()
    Gui.Selection.addSelection(gears.create(kind))
    Gui.runCommand("Std_Delete")
    assert doc.Objects == []


def test_a_document_saved_without_the_gui_opens_visible_and_nested():
    document = App.openDocument(str(SAVED / "format-1.FCStd"))
    assert document.HobbedGear.ViewObject.isVisible()
    assert not document.ProfileSketch.ViewObject.isVisible()
    assert document.Cam in document.CycloidalDrive.ViewObject.claimChildren()


def test_a_document_saved_with_the_gui_keeps_its_look(doc, tmp_path):
    gears.create("CycloidalDrive")
    doc.Crown.Visibility, doc.Cam.ViewObject.Transparency = False, 30
    doc.saveAs(path := str(tmp_path / "a.FCStd"))
    App.closeDocument(doc.Name)
    again = App.openDocument(path)
    assert (again.Crown.Visibility, again.Cam.Visibility, again.Cam.ViewObject.Transparency) == (
        False,
        True,
        30,
    )


def test_a_display_deviation_that_the_user_chose_is_kept():
    settings = App.ParamGet("User parameter:BaseApp/Preferences/Mod/Part")
    assert gears.create("HobbedGear").ViewObject.Deviation == 0.5
    settings.SetFloat("MeshDeviation", 0.05)
    try:
        assert gears.create("HobbedGear").ViewObject.Deviation == pytest.approx(0.05)
    finally:
        settings.RemFloat("MeshDeviation")


def test_undoing_the_paste_of_a_drive_takes_its_parts_too(doc):
    click("NutationDrive")
    before = doc.Objects
    for command in ("Std_Copy", "Std_Paste", "Std_Refresh"):
        Gui.runCommand(command)
        settle()
    assert len(doc.Objects) == 2 * len(before)
    assert all(obj.isValid() and obj.ViewObject.isVisible() for obj in doc.Objects)
    assert not any(obj.Shape.isNull() for obj in doc.Objects)
    doc.undo()
    assert doc.Objects == before


def test_a_part_that_holds_a_drive_has_each_solid_once(doc):
    container = doc.addObject("App::Part", "Part")
    container.Placement.Base = App.Vector(150, 0, 0)
    drive = gears.create("NutationDrive")
    container.ViewObject.dropObject(drive)
    wait_for(lambda: container.getSubObjects() == ("NutationDrive.",))
    solids = Part.getShape(container).Solids
    assert len(solids) == 4
    assert solids[0].CenterOfMass.x == pytest.approx(150, abs=0.01)
