import FreeCADGui as Gui
import pytest
from support.clicking import press_task_button, settle, wait_for, widget

import freecad_gears as gears
from freecad_gears.gui.qt import QtCore, QtWidgets
from freecad_gears.gui.widgets import PlotView


def edit(obj):
    obj.ViewObject.doubleClicked()
    settle(0.2)


def dock_at(width):
    Gui.getMainWindow().resize(1400, 900)
    edit(gears.create("HobbedGear"))
    docks = Gui.getMainWindow().findChildren(QtWidgets.QDockWidget)
    dock = next(dock for dock in docks if dock.isAncestorOf(widget(PlotView)))
    Gui.getMainWindow().resizeDocks([dock], [width], QtCore.Qt.Orientation.Horizontal)
    settle(0.2)
    press_task_button("Cancel")
    return dock


@pytest.mark.parametrize("kind", ["HobbedGear", "CycloidalDrive", "NutationDrive"])
def test_a_narrow_dock_widens_to_show_the_whole_plot(kind):
    dock_at(200)
    edit(gears.create(kind))
    plot = widget(PlotView)
    assert wait_for(lambda: plot.visibleRegion().boundingRect().width() == plot.width())
    press_task_button("Cancel")


def test_a_wide_dock_is_left_as_it_is():
    dock = dock_at(600)
    edit(gears.create("HobbedGear"))
    assert dock.width() == 600
    press_task_button("Cancel")
