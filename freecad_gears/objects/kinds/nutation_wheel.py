"""One wheel of a nutation drive."""

from ...core.nutation.wheel import NutationWheel, WheelDesign
from ...shapes.bevel import bevel_solid
from ...shapes.model import Model
from ..base.solid_kind import SolidKind
from ..properties import WARNINGS, angle, flag, inputs, length, number, results
from .common import BORE
from .nutation import CONES, NutationKind, gearing


class NutationWheelKind(NutationKind, SolidKind):
    design_type = WheelDesign
    solver = NutationWheel
    properties = (
        *gearing(),
        *inputs("Wheel", BORE),
        *CONES,
        *results(
            "Results",
            flag("Undercut", "Whether the rollers cut away a part of each tooth"),
            number("ContactShare", "Of the rollers that touch, from 0 to 1"),
            angle("MinPressureAngle", "Between the flank's normal and the wheel's motion"),
            length("MinCurvatureRadius", "Across the teeth, at their outer end"),
        ),
        *WARNINGS,
    )

    def build(self, solution: NutationWheel) -> Model:
        return Model(bevel_solid(solution.body))
