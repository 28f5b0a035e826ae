"""Joins tangent pieces into one spline, as the cost of a boolean goes with the number of faces."""

import cmath
import math

import numpy as np

from .curves import Array, unit
from .fitting import fit_spline
from .pieces import Loop, Piece, Spline

_TANGENT = 1e-4  # radians; smoothing such a kink moves the curve far less than the tolerance
_UNEVEN = 200  # the longest span over the shortest


def merged_smoothly(loop: Loop, tolerance: float) -> Loop:
    """The loop may then start at another of its corners."""
    back = cmath.exp(-2j * math.pi / loop.count)
    runs: list[list[Piece]] = [[loop.pieces[0]]]
    for piece in loop.pieces[1:]:
        if _are_tangent(runs[-1][-1], piece):
            runs[-1].append(piece)
        else:
            runs.append([piece])
    if len(runs) > 1 and _are_tangent(runs[-1][-1].moved(back), runs[0][0]):
        runs[0] = [piece.moved(back) for piece in runs.pop()] + runs[0]
    return Loop(tuple(piece for run in runs for piece in _merged(run, tolerance)), loop.count)


def _are_tangent(first: Piece, second: Piece) -> bool:
    return abs(unit(first.end_directions[1]) - unit(second.end_directions[0])) < _TANGENT


def _merged(run: list[Piece], tolerance: float) -> list[Piece]:
    """One spline if the run is all Bézier curves, and otherwise the run as it is."""
    if len(run) == 1:
        return run
    splines = [p if isinstance(p, Spline) else fit_spline(p, tolerance, degree=3) for p in run]
    if any(len(spline.breaks) > 2 for spline in splines):
        return run
    degree = max(spline.degree for spline in splines)
    poles = np.array([_elevated(spline.poles, degree) for spline in splines])
    # Spans in this proportion make the speed continuous, so each joint needs no pole.
    ratios = np.abs(poles[1:, 1] - poles[1:, 0]) / np.abs(poles[:-1, -1] - poles[:-1, -2])
    spans = np.cumprod([1, *ratios])
    if spans.max() > _UNEVEN * spans.min():
        return run
    breaks = (0.0, *(np.cumsum(spans[:-1]) / spans.sum()).tolist(), 1.0)
    joined = np.concatenate([poles[0, :1], poles[:, 1:-1].ravel(), poles[-1, -1:]])
    return [Spline(joined, breaks, degree, degree - 1)]


def _elevated(poles: Array, degree: int) -> Array:
    while len(poles) <= degree:
        share = np.arange(1, len(poles)) / len(poles)
        poles = np.concatenate(
            [poles[:1], share * poles[:-1] + (1 - share) * poles[1:], poles[-1:]]
        )
    return poles
