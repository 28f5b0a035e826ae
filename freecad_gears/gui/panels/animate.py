"""Plays, pauses and scrubs anything that has an InputAngle."""

import time
from typing import Any

import FreeCADGui as Gui

from ...core.errors import GearError
from ...objects.updating import up_to_date
from ...translation import tr
from ..qt import QtCore, QtWidgets

_FRAME = 30  # ms


class AnimatePanel:
    def __init__(self, obj: Any) -> None:
        up_to_date(obj)
        if "InputAngle" in dict(obj.ExpressionEngine):
            raise GearError(
                tr("InputAngle has an expression; remove it, or animate what it follows.")
            )
        self.obj, self._angle, self._last_frame = obj, obj.InputAngle.Value, 0.0
        self.form = QtWidgets.QWidget()
        self.form.setWindowTitle(f"{tr('Animate')} {obj.Label}")
        self.play = QtWidgets.QPushButton(tr("Play"))
        self.play.setCheckable(True)
        self.play.toggled.connect(self._set_playing)
        self.slider = QtWidgets.QSlider(QtCore.Qt.Orientation.Horizontal)
        self.slider.setRange(0, 359)
        self.slider.valueChanged.connect(
            lambda degrees: self._turn_to(self._angle // 360 * 360 + degrees)
        )
        self.speed = QtWidgets.QSpinBox()
        self.speed.setRange(-600, 600)
        self.speed.setValue(10)
        self.readout = QtWidgets.QLabel()
        rows = QtWidgets.QFormLayout(self.form)
        rows.addRow(self.play)
        rows.addRow(self.slider)
        rows.addRow(tr("Input angle"), self.readout)
        rows.addRow(tr("Turns a minute"), self.speed)
        self._timer = QtCore.QTimer(self.form)
        self._timer.timeout.connect(self._advance)
        obj.Document.openTransaction(self.form.windowTitle())
        self._show_angle()

    def accept(self) -> bool:
        self._timer.stop()
        self.obj.Document.commitTransaction()
        Gui.Control.closeDialog()
        return True

    def reject(self) -> bool:
        self._timer.stop()
        self.obj.Document.abortTransaction()
        self.obj.Document.recompute()
        Gui.Control.closeDialog()
        return True

    def isAllowedAlterDocument(self) -> bool:
        return False

    def _set_playing(self, playing: bool) -> None:
        self.play.setText(tr("Pause") if playing else tr("Play"))
        self._last_frame = time.monotonic()
        if playing:
            self._timer.start(_FRAME)
        else:
            self._timer.stop()

    def _advance(self) -> None:
        last, self._last_frame = self._last_frame, time.monotonic()
        self._turn_to(self._angle + 6 * self.speed.value() * (self._last_frame - last))

    def _turn_to(self, angle: float) -> None:
        try:
            self.obj.InputAngle = self._angle = angle
        except ReferenceError:  # its document has been closed
            self._timer.stop()
            return
        self.obj.Document.recompute()
        self._show_angle()

    def _show_angle(self) -> None:
        self.readout.setText(f"{self._angle:.1f}°")
        self.slider.blockSignals(True)
        self.slider.setValue(int(self._angle % 360))
        self.slider.blockSignals(False)
