"""The dialogs that show the root stress and that minimise it."""

from typing import Any

from ..objects import root_design
from ..objects.properties import number
from ..objects.typed_values import parse
from .actions import undo_step
from .form_dialog import FormDialog
from .plot_view import PlotView
from .qt import QtWidgets
from .resources import translate


class StressDialog(FormDialog):
    def __init__(self, gear: Any) -> None:
        plot = PlotView(420)
        super().__init__(
            translate("ConjugateGears", "Root stress"),
            gear,
            translate("ConjugateGears", "Compute"),
            plot,
        )
        self.plot = plot
        self.torque = self.add_field(
            translate("ConjugateGears", "Torque, N·m"), QtWidgets.QLineEdit("10")
        )
        self.mate_teeth = self.add_field(
            translate("ConjugateGears", "Teeth of the mate (0 for a rack)"),
            QtWidgets.QLineEdit(str(getattr(gear, "MateTeeth", gear.Teeth))),
        )
        self.act()

    def act(self) -> None:
        with self.showing_errors():
            torque = parse(number("Torque", "", 1e-9), self.torque.text())
            stress = root_design.stress_of(self.obj, self.mate_teeth.text())
            peak = stress.factor * stress.megapascals_per_factor(torque)
            report = translate(
                "ConjugateGears", "Peak tensile stress {:.4g} MPa, which is {:.3f} Ft / (b·m)."
            )
            self.message.setText(report.format(peak, stress.factor))
            self.plot.show_plot(lambda figure: _stress_field(figure, stress, torque))


def _stress_field(figure: Any, stress: Any, torque: float) -> None:
    from ..plots.stress import stress_field

    stress_field(figure, stress, torque)


class _Cancelled(Exception):
    pass


class OptimizeDialog(FormDialog):
    def __init__(self, gear: Any) -> None:
        bar = QtWidgets.QProgressBar()
        super().__init__(
            translate("ConjugateGears", "Optimise root"),
            gear,
            translate("ConjugateGears", "Optimise"),
            bar,
        )
        self.bar, self._running, self._cancelled = bar, False, False
        line, check = QtWidgets.QLineEdit, QtWidgets.QCheckBox
        self.mate_teeth = self.add_field(
            translate("ConjugateGears", "Teeth of the mate (0 for a rack)"),
            line(str(gear.MateTeeth)),
        )
        self.keep_root = self.add_field(
            translate("ConjugateGears", "Keep the root circle"), check()
        )
        self.clearance = self.add_field(
            translate("ConjugateGears", "Least radial clearance, modules"), line("0.15")
        )
        self.thicken = self.add_field(
            translate("ConjugateGears", "Thicken the tooth by ProfileShift"), check()
        )
        self.tip = self.add_field(
            translate("ConjugateGears", "Least tip thickness, modules"), line("0.4")
        )
        self.tip.setEnabled(False)
        self.thicken.toggled.connect(self.tip.setEnabled)

    def act(self) -> None:
        if self._running:
            self._cancelled = True
            return
        self._set_running(True)
        try:
            with self.showing_errors(), undo_step(translate("ConjugateGears", "Optimise root")):
                tip = self.tip.text() if self.thicken.isChecked() else None
                limits = self.keep_root.isChecked(), self.clearance.text(), tip
                optimum = root_design.optimize(
                    self.obj, self.mate_teeth.text(), *limits, self._progress
                )
                self.bar.setValue(100)
                self.message.setText(_report(optimum))
        except _Cancelled:
            self.bar.reset()
            self.message.setText(translate("ConjugateGears", "Cancelled; the gear is as it was."))
        finally:
            self._set_running(False)

    def reject(self) -> None:
        """During a search, closing only cancels it."""
        self._cancelled = True
        if not self._running:
            super().reject()

    def _set_running(self, running: bool) -> None:
        self._running, self._cancelled = running, False
        self.action.setText(
            translate("ConjugateGears", "Cancel")
            if running
            else translate("ConjugateGears", "Optimise")
        )

    def _progress(self, share: float) -> None:
        self.bar.setValue(round(100 * share))
        QtWidgets.QApplication.processEvents()
        if self._cancelled:
            raise _Cancelled


def _report(optimum: Any) -> str:
    text = translate(
        "ConjugateGears", "Stress over Ft / (b·m): {:.3f} before, {:.3f} after ({:+.1%})."
    )
    report = str(text).format(optimum.before, optimum.after, optimum.after / optimum.before - 1)
    if optimum.hobbed:
        text = translate(
            "ConjugateGears", "The root that ISO 53 rack A cuts has {:.3f}; this is {:+.1%}."
        )
        report += "\n" + text.format(optimum.hobbed, optimum.after / optimum.hobbed - 1)
    return report
