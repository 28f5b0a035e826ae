"""Closed rings of edges and the walls between them, with one pitch placed many times."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from .brep import Brep, Child, Copies, Use
from .records import Curve3d, is_plane, straight_trace


@dataclass(frozen=True)
class Ring:
    curves: Sequence[Curve3d]  # of one pitch
    count: int
    corners: Sequence[Use]
    edges: Sequence[Use]  # one for each link

    @classmethod
    def of(cls, brep: Brep, curves: Sequence[Curve3d], count: int = 1) -> Ring:
        corners = [brep.vertex(curve.start) for curve in curves]
        edges = [
            brep.edge(curves[own], corners[own], corners[following].advanced(steps))
            for own, following, steps in _links(len(curves), count)
        ]
        return cls(curves, count, corners, edges)

    def advanced(self, steps: int) -> Ring:
        corners, edges = (
            [use.advanced(steps) for use in uses] for uses in (self.corners, self.edges)
        )
        return replace(self, corners=corners, edges=edges)

    def repeated(self, per_link: Sequence[Use]) -> list[Child]:
        """One pitch of edges or faces, placed all the way round."""
        if self.count == 1:
            return list(per_link)
        *inner, onward, closing = per_link
        last_pitch = (use.advanced(self.count - 1) for use in (*inner, closing))
        return [Copies([*inner, onward], range(self.count - 1)), *last_pitch]

    def each_edge(self) -> list[Use]:
        *inner, onward, closing = self.edges
        edges = [edge.advanced(step) for step in range(self.count) for edge in (*inner, onward)]
        return [*edges[:-1], closing.advanced(self.count - 1)]

    def wire(self, anticlockwise: bool = True) -> list[Child]:
        edges = self.repeated(self.edges)
        return edges if anticlockwise else [-edge for edge in reversed(edges)]


def _links(size: int, count: int) -> list[tuple[int, int, int]]:
    """Each curve, the corner it runs to, and how many pitches on that corner is.

    A full turn is not the identity to the kernel, so the very last curve has a link of its own.
    """
    inner = [(index, index + 1, 0) for index in range(size - 1)]
    onward = [(size - 1, 0, 1)] if count > 1 else []
    return [*inner, *onward, (size - 1, 0, 1 - count)]


class Panel(NamedTuple):
    """One face of a wall. U runs along the lower ring, and (U, V) are held as U + iV."""

    rail: Curve3d  # up its first side
    surface: str
    foot: complex = 0  # where the rail starts
    climb: complex | None = None  # how far the rail runs; by default, along V by its own span


def wall(brep: Brep, low: Ring, high: Ring, panels: Sequence[Panel]) -> list[Child]:
    """The faces between two rings."""
    rails = [brep.edge(p.rail, *ends) for p, ends in zip(panels, zip(low.corners, high.corners))]
    faces = []
    for link, (own, following, steps) in enumerate(_links(len(panels), low.count)):
        rail, surface, foot, climb = panels[own]
        edges = [low.edges[link], rails[following].advanced(steps), -high.edges[link], -rails[own]]
        if is_plane(surface):
            faces.append(brep.flat_face(surface, edges))
            continue
        climb = climb or 1j * rail.span
        traces = [
            straight_trace(foot, 1),
            straight_trace(foot + low.curves[own].span, climb, rail.span),
            straight_trace(foot + climb, 1),
            straight_trace(foot, climb, rail.span),
        ]
        faces.append(brep.curved_face(surface, list(zip(edges, traces))))
    return low.repeated(faces)
