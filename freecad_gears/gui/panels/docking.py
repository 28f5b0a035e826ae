"""Opens a task panel with room for it. FreeCAD clips one that is wider than its dock."""

from typing import Any

import FreeCADGui as Gui

from ..qt import QtCore, QtWidgets


def show_panel(panel: Any) -> None:
    Gui.Control.showDialog(panel)
    form = panel.form
    shown = QtCore.QTimer(form)
    shown.setSingleShot(True)
    shown.timeout.connect(lambda: _make_room(form))
    shown.start(0)


def _make_room(form: Any) -> None:
    window = Gui.getMainWindow()
    for dock in window.findChildren(QtWidgets.QDockWidget):
        for area in dock.findChildren(QtWidgets.QScrollArea):
            if area.isAncestorOf(form) and (lacking := _lacking_width(area, form)) > 0:
                width = dock.width() + lacking
                window.resizeDocks([dock], [width], QtCore.Qt.Orientation.Horizontal)


def _lacking_width(area: Any, form: Any) -> int:
    for holder in area.findChildren(QtWidgets.QWidget):
        if holder.isAncestorOf(form):
            holder.updateGeometry()  # Qt would pass the form's size up only one level at a time
    needed = area.widget().minimumSizeHint().width() + area.verticalScrollBar().sizeHint().width()
    return int(needed - area.maximumViewportSize().width())
