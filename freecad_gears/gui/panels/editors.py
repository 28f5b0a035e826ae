"""One widget for each input, chosen by its type."""

from collections.abc import Callable
from typing import Any

import FreeCAD as App

from ...core.errors import GearError
from ...objects.properties import Property, Type
from ...objects.typed_values import parse
from ...translation import tr
from ..qt import QtCore, QtWidgets

_TYPING_PAUSE = 400  # ms


def shown_value(prop: Property, obj: Any) -> str:
    value = prop.read(obj)
    if prop.type is Type.NUMBERS:
        return ", ".join(f"{number:.4g}" for number in value)
    if prop.type is Type.FLAG:
        return tr("yes") if value else tr("no")
    if isinstance(value, float):
        return prop.shown(float(f"{value:.6g}") if prop.is_result else value)
    return str(value)


class Editor:
    """Calls `edited` when the user has changed the widget; `apply` then writes to the object."""

    widget: Any

    def __init__(self, obj: Any, prop: Property) -> None:
        self.obj, self.prop = obj, prop

    def expression(self) -> str | None:
        return dict(self.obj.ExpressionEngine).get(self.prop.name)

    def refresh(self) -> None:
        raise NotImplementedError

    def apply(self) -> None:
        raise NotImplementedError


class TextEditor(Editor):
    """Takes a number with or without a unit, or an expression after an equals sign."""

    def __init__(self, obj: Any, prop: Property, edited: Callable[[Editor], None]) -> None:
        super().__init__(obj, prop)
        self.widget = QtWidgets.QLineEdit()
        self._edited = edited
        self._pause = QtCore.QTimer(self.widget)
        self._pause.setSingleShot(True)
        self._pause.timeout.connect(lambda: edited(self))
        self.widget.textEdited.connect(lambda _: self._pause.start(_TYPING_PAUSE))
        self.widget.editingFinished.connect(self.finish_typing)

    def finish_typing(self) -> None:
        if self._pause.isActive():
            self._pause.stop()
            self._edited(self)

    def discard_typing(self) -> None:
        self._pause.stop()

    def refresh(self) -> None:
        expression = self.expression()
        if not self._pause.isActive():
            self.widget.setText(
                f"={expression}" if expression else shown_value(self.prop, self.obj)
            )

    def apply(self) -> None:
        name, text = self.prop.name, self.widget.text().strip()
        if not text.startswith("="):
            value = parse(self.prop, text)
            self.obj.setExpression(name, None)
            setattr(self.obj, name, value)
            return
        try:
            self.obj.evalExpression(text[1:])
            self.obj.setExpression(name, text[1:])
        except (App.Base.FreeCADError, RuntimeError, TypeError, ValueError, NameError) as error:
            raise GearError(
                tr("{} has an expression that fails ({}); correct it.", name, error)
            ) from error


class FlagEditor(Editor):
    def __init__(self, obj: Any, prop: Property, edited: Callable[[Editor], None]) -> None:
        super().__init__(obj, prop)
        self.widget = QtWidgets.QCheckBox()
        self.widget.clicked.connect(lambda *_: edited(self))

    def refresh(self) -> None:
        self.widget.setChecked(self.prop.read(self.obj))
        self.widget.setEnabled(not self.expression())

    def apply(self) -> None:
        setattr(self.obj, self.prop.name, self.widget.isChecked())


class ChoiceEditor(Editor):
    def __init__(self, obj: Any, prop: Property, edited: Callable[[Editor], None]) -> None:
        super().__init__(obj, prop)
        self.widget = QtWidgets.QComboBox()
        self.widget.setMinimumWidth(80)
        self._values: list[Any] = list(prop.choices)
        if prop.type is Type.LINK:
            barred = {obj, *obj.InListRecursive}
            shapes = (o for o in obj.Document.Objects if o.isDerivedFrom("Part::Feature"))
            self._values = [None, *(other for other in shapes if other not in barred)]
            self._values += [] if prop.read(obj) in self._values else [prop.read(obj)]
        self.widget.addItems([getattr(value, "Label", value or "") for value in self._values])
        self.widget.activated.connect(lambda *_: edited(self))

    def refresh(self) -> None:
        self.widget.setCurrentIndex(self._values.index(self.prop.read(self.obj)))
        self.widget.setEnabled(not self.expression())

    def apply(self) -> None:
        setattr(self.obj, self.prop.name, self._values[self.widget.currentIndex()])


def editor_for(obj: Any, prop: Property, edited: Callable[[Editor], None]) -> Editor:
    if prop.type is Type.FLAG:
        return FlagEditor(obj, prop, edited)
    if prop.type in (Type.CHOICE, Type.LINK):
        return ChoiceEditor(obj, prop, edited)
    return TextEditor(obj, prop, edited)
