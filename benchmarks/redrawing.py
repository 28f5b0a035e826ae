"""The time from an edit to the redrawn view."""

import FreeCAD as App
import FreeCADGui as Gui

from benchmarks.measuring import (
    Action,
    Prepared,
    close_all,
    compare,
    editing,
    heading,
    our_gear,
    peer_gear,
)
from freecad_gears.gui.qt import QtWidgets

# Without a graphics card, most of a draw goes on filling the window, whatever is in it.
_WINDOWS = ((1534, 959), (800, 600))


def _drawn_after(edit: Action) -> Action:
    """In the view of the newest document."""
    view = Gui.ActiveDocument.ActiveView
    view.viewIsometric()
    view.fitAll()
    area = Gui.getMainWindow().findChildren(QtWidgets.QMdiArea)[0]
    window = area.activeSubWindow()

    def draw() -> None:
        view.redraw()
        Gui.updateGui()

    def bring_to_front() -> None:
        area.setActiveSubWindow(window)
        draw()

    def edit_and_draw(index: int) -> None:
        edit(index)
        draw()

    return Prepared(bring_to_front, edit_and_draw)


def main() -> None:
    heading("In the GUI", "Conjugate Gears", "FCGear", "Times as fast")
    for size in _WINDOWS:
        Gui.getMainWindow().resize(*size)
        App.newDocument()
        empty = _drawn_after(lambda _: None)
        window = f"window {Gui.getMainWindow().width()} x {Gui.getMainWindow().height()}"
        compare(f"An empty view, {window}", empty, None, 15)
        for teeth, rounds in ((20, 41), (200, 7)):
            ours = _drawn_after(editing(our_gear(teeth), "PressureAngle"))
            peer = peer_gear(teeth)
            theirs = peer and _drawn_after(editing(peer, "pressure_angle"))
            compare(f"Edit to redrawn view, z {teeth}, {window}", ours, theirs, rounds)
        close_all()
