import FreeCADGui as Gui
import pytest
from support.clicking import press_task_button, settle, type_into, wait_for, widget

import freecad_gears as gears
from freecad_gears.catalogue import CATALOGUE
from freecad_gears.gui.qt import QtWidgets
from freecad_gears.gui.widgets import PlotView
from freecad_gears.objects.proxy import kind_named


def edit(kind, **inputs):
    obj = gears.create(kind, **inputs)
    obj.ViewObject.doubleClicked()
    settle()
    return obj


def field(name):
    return widget(QtWidgets.QLineEdit, name)


def shown_text():
    return " ".join(
        label.text() for label in widget(PlotView).parent().findChildren(QtWidgets.QLabel)
    )


@pytest.mark.parametrize("kind", [kind for kind in CATALOGUE if kind != "ProfileSketch"])
def test_a_double_click_opens_every_property_and_a_plot(kind):
    edit(kind)
    names = {
        child.objectName() for child in widget(PlotView).parent().findChildren(QtWidgets.QWidget)
    }
    assert {prop.name for prop in kind_named(kind).properties} - names == {"Warnings"}
    assert wait_for(lambda: widget(PlotView).pixmap() and not widget(PlotView).pixmap().isNull())
    press_task_button("Cancel")
    assert not Gui.Control.activeDialog()


def test_edits_are_live_and_ok_is_one_undo_step(doc):
    gear = edit("HobbedGear")
    type_into(field("Teeth"), "12")
    type_into(field("Module"), "0.1 in")
    assert (widget(QtWidgets.QLabel, "PitchDiameter").text(), field("DiametralPitch").text()) == (
        "30.48 mm",
        "10",
    )
    assert "undercut" in shown_text()
    press_task_button("Ok")
    assert (gear.Teeth, gear.Module.Value) == (12, 2.54)
    doc.undo()
    assert (gear.Teeth, gear.Module.Value, gear.DiametralPitch) == (20, 2, 12.7)


def test_cancel_restores_values_expressions_and_shape():
    gear = edit("HobbedGear")
    volume = gear.Shape.Volume
    type_into(field("FaceWidth"), "=Module * 8")
    assert gear.FaceWidth.Value == 16
    type_into(field("ProfileShift"), "1.5")
    assert "Teeth are pointed" in shown_text()
    press_task_button("Cancel")
    assert (gear.ProfileShift, gear.ExpressionEngine, gear.isValid()) == (0, [], True)
    assert gear.Shape.Volume == pytest.approx(volume)


@pytest.mark.parametrize("typed", ["many", "=nonsense +", "=Nothing.Here"])
def test_unreadable_text_is_not_silently_dropped(typed):
    gear = edit("HobbedGear")
    type_into(field("Teeth"), typed)
    press_task_button("Ok")
    assert Gui.Control.activeDialog()
    assert "Teeth has" in shown_text() or "Teeth is" in shown_text()
    assert gear.Teeth == 20
    press_task_button("Cancel")
