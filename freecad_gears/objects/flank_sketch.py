"""Reads a flank from a user's sketch, and writes one into a new sketch."""

from typing import Any

import Part

from ..core.cylindrical.gear import CylindricalGear
from ..core.elliptic.sketched_flank import Stroke
from ..core.errors import GearError
from ..core.geometry import chains
from ..core.geometry.chains import Chain
from ..core.geometry.fitting import fit_chain
from ..shapes.wires import sketch_geometry
from .factory import up_to_date
from .placing import global_placement, place


def read_strokes(sketch: Any) -> tuple[Stroke, ...]:
    """In the sketch's own coordinates, wherever it is placed."""
    if not sketch.isDerivedFrom("Sketcher::SketchObject"):
        raise GearError(
            f"FlankSketch is {sketch.Label}, which is no sketch; choose a Sketcher sketch."
        )
    return tuple(
        _stroke(geometry)
        for index, geometry in enumerate(sketch.Geometry)
        if not sketch.getConstruction(index) and not isinstance(geometry, Part.Point)
    )


def _stroke(geometry: Any) -> Stroke:
    if geometry.isClosed():
        raise GearError("FlankSketch has a closed curve, which doubles back; draw one open flank.")
    spline = geometry.toShape().toNurbs().Edges[0].Curve
    spline.setNotPeriodic()
    poles = tuple(complex(pole.x, pole.y) for pole in spline.getPoles())
    return Stroke(poles, tuple(spline.getWeights()), tuple(spline.KnotSequence), spline.Degree)


def gear_solution(obj: Any) -> CylindricalGear:
    solution = up_to_date(obj)
    if not isinstance(solution, CylindricalGear):
        raise GearError(f"{obj.Label} is no spur or helical gear; choose one that is.")
    return solution


def copy_flank(obj: Any) -> Any:
    gear = gear_solution(obj)
    sketch = sketch_flank(
        obj.Document, chains.with_role(gear.tooth.drive, "flank"), gear.section.tolerance
    )
    place(sketch, global_placement(obj))
    obj.Document.recompute()
    return sketch


def sketch_flank(document: Any, flank: Chain, tolerance: float) -> Any:
    """An ordinary sketch of the flank, on the +Y side."""
    sketch = document.addObject("Sketcher::SketchObject", "Flank")
    sketch.addGeometry(
        [sketch_geometry(piece) for piece in fit_chain(chains.mirrored(flank), tolerance / 10)]
    )
    return sketch
