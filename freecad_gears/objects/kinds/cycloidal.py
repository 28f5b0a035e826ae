"""The properties that the cycloidal wheel and drive share."""

import math
from typing import Any

from ..base.solved_kind import SolvedKind
from ..properties import Property, count, inputs, length, number
from .common import FACE_WIDTH

GEARING = inputs(
    "Gearing",
    count("Rollers", "Number of rollers, Z2", 3, 1000),
    length("CentroidRadius", "Of the cage's centroid, r2", 0.1),
    length("Eccentricity", "CentroidRadius over Rollers; setting it sets CentroidRadius", 1e-4),
    number(
        "ShiftCoefficient",
        "Radius of the rollers' circle over CentroidRadius, χ; above 1",
        0.001,
        100,
    ),
    length(
        "RollerCircleDiameter",
        "Through the rollers' centres; setting it sets ShiftCoefficient",
        1e-4,
        2e7,
    ),
    length("RollerRadius", "Of each roller or pin, r_p", 0.01),
    FACE_WIDTH,
    length("Clearance", "Taken off each lobed profile, for printing or grinding"),
)


class CycloidalKind(SolvedKind):
    twins = (("CentroidRadius", "Eccentricity"), ("ShiftCoefficient", "RollerCircleDiameter"))

    def default(self, prop: Property) -> Any:
        if prop.name == "RollerCircleDiameter":
            return 2 * self.design_type().roller_circle_radius
        return super().default(prop)

    def assign(self, obj: Any, values: dict[str, Any]) -> None:
        """Given with ShiftCoefficient alone, the diameter sets the radius instead."""
        if {
            "RollerCircleDiameter",
            "ShiftCoefficient",
        } <= values.keys() and "Eccentricity" not in values:
            values = {
                "CentroidRadius": values["RollerCircleDiameter"] / 2 / values["ShiftCoefficient"]
            } | values
        super().assign(obj, values)

    def followers(self, obj: Any, name: str) -> dict[str, Any]:
        if name not in (
            "Rollers",
            "CentroidRadius",
            "Eccentricity",
            "ShiftCoefficient",
            "RollerCircleDiameter",
        ):
            return {}
        bound = {bound_name for bound_name, _ in obj.ExpressionEngine} | {name}
        rollers, radius, shift = obj.Rollers, obj.CentroidRadius.Value, obj.ShiftCoefficient
        if "Eccentricity" in bound and name != "CentroidRadius":
            radius = obj.Eccentricity.Value * rollers
        if not (rollers > 0 and 0 < radius < math.inf):
            return {}
        if "RollerCircleDiameter" in bound and name != "ShiftCoefficient":
            shift = obj.RollerCircleDiameter.Value / (2 * radius)
        if not 0 < shift < math.inf:
            return {}
        values = {
            "CentroidRadius": radius,
            "Eccentricity": radius / rollers,
            "ShiftCoefficient": shift,
            "RollerCircleDiameter": 2 * shift * radius,
        }
        return {follower: value for follower, value in values.items() if follower != name}
