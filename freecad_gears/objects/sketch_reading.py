"""Reads the curves of a user's flank sketch."""

from typing import Any

import Part

from ..core.elliptic.sketched_flank import Stroke
from ..core.errors import GearError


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
