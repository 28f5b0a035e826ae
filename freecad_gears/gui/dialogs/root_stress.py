"""The dialog that shows the root stress."""

from typing import Any

from ...objects.operations import root_design
from ...objects.properties import torque
from ...objects.typed_values import parse
from ...translation import tr
from ..qt import QtWidgets
from ..widgets import PlotView
from .form import FormDialog


class StressDialog(FormDialog):
    def __init__(self, gear: Any) -> None:
        plot = PlotView(420)
        super().__init__(
            tr("Root stress"),
            gear,
            tr("Compute"),
            plot,
        )
        self.plot = plot
        self.torque = self.add_field(tr("Torque, N·m"), QtWidgets.QLineEdit("10"))
        self.mate_teeth = self.add_field(
            tr("Teeth of the mate (0 for a rack)"),
            QtWidgets.QLineEdit(str(getattr(gear, "MateTeeth", gear.Teeth))),
        )
        self.act()

    def act(self) -> None:
        with self.showing_errors():
            load = parse(torque("Torque", "", 1e-9), self.torque.text())
            stress = root_design.stress_of(self.obj, self.mate_teeth.text())
            peak = stress.factor * stress.megapascals_per_factor(load)
            report = tr("Peak tensile stress {:.4g} MPa, which is {:.3f} Ft / (b·m).")
            self.message.setText(report.format(peak, stress.factor))
            self.plot.show_plot(lambda figure: _stress_field(figure, stress, load))


def _stress_field(figure: Any, stress: Any, load: float) -> None:
    from ...plots.stress import stress_field

    stress_field(figure, stress, load)
