"""What a command does to the document: one undo step, or else an error in plain words."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import FreeCAD as App
import FreeCADGui as Gui

from ..core.errors import GearError
from ..translation import tr
from .qt import QtCore, QtWidgets


@contextmanager
def reporting_errors() -> Iterator[None]:
    try:
        yield
    except GearError as error:
        box = QtWidgets.QMessageBox(Gui.getMainWindow())
        box.setIcon(QtWidgets.QMessageBox.Icon.Warning)
        box.setWindowTitle(tr("Conjugate Gears"))
        box.setTextFormat(QtCore.Qt.TextFormat.PlainText)
        box.setText(str(error))
        show_dialog(box)


@contextmanager
def undo_step(title: str) -> Iterator[Any]:
    document = App.ActiveDocument or App.newDocument()
    document.openTransaction(title)
    try:
        yield document
    except BaseException:
        document.abortTransaction()
        raise
    document.commitTransaction()


def show_dialog(dialog: Any) -> None:
    """Modal, so that its object cannot be deleted under it, but without blocking the caller."""
    dialog.setAttribute(QtCore.Qt.WidgetAttribute.WA_DeleteOnClose)
    _open_dialogs.append(dialog)  # Python would otherwise collect it, and its slots
    dialog.finished.connect(lambda *_: _open_dialogs.remove(dialog))
    dialog.open()


_open_dialogs: list[Any] = []
