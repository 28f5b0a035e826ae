"""Drives the GUI through its own buttons."""

import time

import FreeCADGui as Gui

from freecad_gears.gui.qt import QtCore, QtGui, QtWidgets


def settle(seconds=0.0):
    until = time.monotonic() + seconds
    Gui.updateGui()
    while time.monotonic() < until:
        Gui.updateGui()
        time.sleep(0.01)
    QtCore.QCoreApplication.sendPostedEvents(None, QtCore.QEvent.Type.DeferredDelete)


def wait_for(condition):
    for _ in range(400):
        if condition():
            return True
        settle(0.05)
    return False


def tool_button(name):
    buttons = Gui.getMainWindow().findChildren(QtWidgets.QToolButton)
    return next(
        b
        for b in buttons
        if b.defaultAction() and b.defaultAction().objectName() == f"ConjugateGears_{name}"
    )


def click(name, *selection):
    Gui.Selection.clearSelection()
    for obj in selection:
        Gui.Selection.addSelection(obj)
    button = tool_button(name)
    assert wait_for(lambda: Gui.Command.update() or button.isEnabled()), f"{name} is not enabled"
    button.click()
    settle()


def widget(kind, name=""):
    found = Gui.getMainWindow().findChildren(kind)
    return next(w for w in reversed(found) if not name or w.objectName() == name)


def dialog():
    return next(
        (d for d in Gui.getMainWindow().findChildren(QtWidgets.QDialog) if d.isVisible()), None
    )


def type_into(line_edit, text):
    line_edit.selectAll()
    press = QtGui.QKeyEvent(
        QtCore.QEvent.Type.KeyPress, 0, QtCore.Qt.KeyboardModifier.NoModifier, text
    )
    QtWidgets.QApplication.sendEvent(line_edit, press)
    line_edit.editingFinished.emit()


def press_task_button(name):
    wanted = getattr(QtWidgets.QDialogButtonBox.StandardButton, name)
    boxes = Gui.getMainWindow().findChildren(QtWidgets.QDialogButtonBox)
    next(box for box in reversed(boxes) if box.button(wanted)).button(wanted).click()
    settle()
