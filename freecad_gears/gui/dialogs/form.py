"""A dialog of a few fields, a picture and a message."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import FreeCADGui as Gui

from ...core.errors import GearError
from ..qt import QtWidgets
from ..widgets import plain_label

Button = QtWidgets.QDialogButtonBox.StandardButton


class FormDialog(QtWidgets.QDialog):
    def __init__(self, title: str, obj: Any, action: str, picture: Any = None) -> None:
        super().__init__(Gui.getMainWindow())
        self.obj, self.fields, self.message = obj, QtWidgets.QFormLayout(), plain_label()
        self.setWindowTitle(f"{title}: {obj.Label}")
        self.setMinimumWidth(620)
        self.buttons = QtWidgets.QDialogButtonBox(Button.Close)
        self.action = self.buttons.addButton(
            action, QtWidgets.QDialogButtonBox.ButtonRole.ActionRole
        )
        self.action.setDefault(True)
        self.action.clicked.connect(lambda *_: self.act())
        self.buttons.rejected.connect(lambda: self.reject())
        column = QtWidgets.QVBoxLayout(self)
        column.addLayout(self.fields)
        for widget in filter(None, (picture, self.message, self.buttons)):
            column.addWidget(widget, 1 if widget is picture else 0)

    def add_field(self, label: str, widget: Any) -> Any:
        self.fields.addRow(label, widget)
        return widget

    def act(self) -> None:
        raise NotImplementedError

    @contextmanager
    def showing_errors(self) -> Iterator[None]:
        try:
            yield
        except GearError as error:
            self.message.setText(str(error))
