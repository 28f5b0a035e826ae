"""What every solver hands on, whatever its family."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass, field

from .chains import Chain
from .curves import Array
from .fitting import FIT_TOLERANCE, fit_chain
from .pieces import Loop, Piece


@dataclass(frozen=True, eq=False)
class Section:
    """A part seen in two dimensions, for sketches, drawings and tables."""

    pitch: Chain  # exact
    pieces: tuple[Piece, ...]  # the pitch, fitted
    loops: tuple[Loop, ...]  # the whole outline, then its holes
    module: float
    axial_pitch: bool = False  # drawn in the XZ plane, not in XY
    axial_loops: bool = False
    fillet_parameters: dict[int, Array] = field(default_factory=dict)  # by index in `pitch`

    @property
    def tolerance(self) -> float:
        return FIT_TOLERANCE * self.module


class Profiled:
    """The solution of a single part."""

    section: Section
    warnings: list[str]


def toothed_loop(pitch: Chain, teeth: int, module: float) -> Loop:
    closing_turn = cmath.exp(2j * math.pi / teeth)
    return Loop(tuple(fit_chain(pitch, FIT_TOLERANCE * module, closing_turn)), teeth)
