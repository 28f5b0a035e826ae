"""Two gears, or a gear and a rack, in mesh."""

from typing import Any

from ...core.cylindrical.gear import CylindricalGear
from ...core.pair.member import Toothed
from ...core.pair.pair import GearPair, PairDesign
from ...shapes.model import Model
from ...translation import tr
from ..base.assembly_kind import INPUT_ANGLE, AssemblyKind
from ..base.kind import linked_solution
from ..base.solved_kind import SolvedKind
from ..properties import (
    WARNINGS,
    angle,
    flag,
    inputs,
    length,
    link,
    number,
    optional_length,
    results,
    stress,
    torque,
)
from ..proxy import is_ours, kind_of


class GearPairKind(AssemblyKind):
    design_type = PairDesign
    solver = GearPair
    properties = (
        *inputs(
            "Pair",
            link("Pinion", "The driving gear"),
            link("Wheel", "The driven gear, or a rack"),
            INPUT_ANGLE,
            optional_length(
                "CenterDistance",
                "To the wheel's axis or the rack's pitch line; 0 for what the shifts give",
            ),
        ),
        *inputs(
            "Load",
            torque("Torque", "On the pinion, N·m"),
            stress("ElasticModulus", "Of both gears, MPa"),
            number("PoissonRatio", "Of both gears", 0, 0.5),
        ),
        *results(
            "Results",
            number("Ratio", "Pinion speed over wheel speed, so negative; 0 with a rack"),
            length("WorkingCenterDistance", "As placed"),
            angle("WorkingPressureAngle", "Transverse, at the pitch point"),
            number("ContactRatio", "Transverse"),
            number("OverlapRatio", "Over the face width that the two share"),
            length("WorkingBacklash", "As a transverse arc on the rolling circles"),
            number("ShiftSumForNoBacklash", "The sum of ProfileShift that closes this distance"),
            length("TipClearance", "The smaller gap between a tip and a root"),
            length("TransmissionError", "Unloaded, peak to peak, on the rolling circles"),
            flag("Interference", "Whether the teeth run into each other"),
            stress("MaxContactStress", "Hertz stress at Torque, MPa"),
        ),
        *WARNINGS,
    )

    def default_links(self, values: dict[str, Any]) -> dict[str, tuple[str, dict[str, Any]]]:
        """A gear that is left out is made to suit the one that is given."""
        given, suited = values.get("Pinion") or values.get("Wheel"), {}
        if given is not None and is_ours(given) and hasattr(given, "HelixAngle"):
            suited = {name: getattr(given, name).Value for name in ("Module", "PressureAngle")}
            suited["HelixAngle"] = -given.HelixAngle.Value
        return {"Pinion": ("HobbedGear", suited), "Wheel": ("HobbedGear", suited | {"Teeth": 30})}

    def add_companions(self, obj: Any) -> None:
        """The pair shows its own placed copies, so a gear can be in several pairs."""
        super().add_companions(obj)
        for gear in filter(None, (obj.Pinion, obj.Wheel)):
            gear.Visibility = False

    def read_link(self, obj: Any, name: str) -> Any:
        if name == "Pinion":
            return linked_solution(obj, name, CylindricalGear, tr("a spur or helical gear"))
        return linked_solution(obj, name, Toothed, tr("a spur or helical gear, or a rack"))

    def built(self, obj: Any) -> dict[str, Model]:
        self.solution(obj)
        models = {}
        for name in ("Pinion", "Wheel"):
            kind = kind_of(getattr(obj, name))
            assert isinstance(kind, SolvedKind)
            models[name] = kind.built(getattr(obj, name))
        return models
