"""A whole nutation reducer."""

import math

import FreeCAD as App
import Part

from ...core.nutation.drive import DriveDesign, NutationDrive
from ...shapes.bevel import bevel_solid, hub_solid
from ...shapes.model import Model
from ..base.assembly_kind import INPUT_ANGLE, AssemblyKind
from ..properties import WARNINGS, inputs, length, number, optional_length, results
from .nutation import CONES, NutationKind, gearing

_SHAFT_BEYOND_BACK = 0.3  # cone distances


class NutationDriveKind(NutationKind, AssemblyKind):
    design_type = DriveDesign
    solver = NutationDrive
    properties = (
        *inputs("Drive", INPUT_ANGLE, optional_length("ShaftDiameter", "0 for automatic")),
        *gearing("Fixed"),
        *gearing("Output"),
        *CONES,
        *results(
            "Results",
            number("Ratio", "Input speed over output speed; negative if they turn opposite ways"),
            number("FixedContactShare", "Of the rollers that touch the fixed wheel, from 0 to 1"),
            number("OutputContactShare", "Of the rollers that touch the output wheel, from 0 to 1"),
            length("ShaftDiameterUsed", "Of the crank's shaft"),
        ),
        *WARNINGS,
    )

    def build(self, solution: NutationDrive) -> dict[str, Model]:
        wheels = {name: Model(bevel_solid(wheel.body)) for name, wheel in solution.profiles.items()}
        return wheels | {
            "Satellite": Model(hub_solid(solution.hub)),
            "Crank": Model(_crank(solution)),
        }


def _crank(drive: NutationDrive) -> Part.Shape:
    fixed, output = (wheel.body for wheel in drive.profiles.values())
    bottom, hub = fixed.back - _SHAFT_BEYOND_BACK * fixed.outer_radius, drive.hub
    shaft = Part.makeCylinder(drive.shaft_radius, -output.back - bottom, App.Vector(0, 0, bottom))
    axis = App.Vector(math.sin(drive.tilt), 0, math.cos(drive.tilt))
    journal = Part.makeCylinder(drive.journal_radius, hub.top - hub.bottom, axis * hub.bottom, axis)
    return shaft.fuse(journal).Solids[0]
