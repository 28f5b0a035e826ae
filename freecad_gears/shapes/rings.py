"""Closed rings of edges and the walls between them, with one pitch placed many times."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from .brep import Brep, Use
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

    def repeated(self, per_link: Sequence[Use]) -> list[Use]:
        """One pitch of edges or faces, placed all the way round."""
        pitch = per_link[: len(self.curves)]
        uses = [use.advanced(step) for step in range(self.count) for use in pitch]
        uses[-1] = per_link[-1].advanced(self.count - 1)
        return uses

    def wire(self, anticlockwise: bool = True) -> list[Use]:
        edges = self.repeated(self.edges)
        return edges if anticlockwise else [-edge for edge in reversed(edges)]


def _links(size: int, count: int) -> list[tuple[int, int, int]]:
    """Each curve, the corner it runs to, and how many pitches on that corner is.

    A full turn is not the identity to the kernel, so the very last curve has a link of its own.
    """
    inner = [(index, index + 1, 0) for index in range(size - 1)]
    onward = [(size - 1, 0, 1)] if count > 1 else []
    return [*inner, *onward, (size - 1, 0, 1 - count)]


def wall(
    brep: Brep, low: Ring, high: Ring, rails: Sequence[Curve3d], surfaces: Sequence[str]
) -> list[Use]:
    """The faces between two rings. Each surface has U along `low`, and V along its rail."""
    rail_edges = [brep.edge(*rail) for rail in zip(rails, low.corners, high.corners)]
    faces = []
    for link, (own, following, steps) in enumerate(_links(len(rails), low.count)):
        sides = [
            (low.edges[link], straight_trace(0, 1)),
            (rail_edges[following].advanced(steps), straight_trace(low.curves[own].span, 1j)),
            (-high.edges[link], straight_trace(1j * rails[own].span, 1)),
            (-rail_edges[own], straight_trace(0, 1j)),
        ]
        if is_plane(surfaces[own]):
            faces.append(brep.flat_face(surfaces[own], [edge for edge, _ in sides]))
        else:
            faces.append(brep.curved_face(surfaces[own], sides))
    return low.repeated(faces)
