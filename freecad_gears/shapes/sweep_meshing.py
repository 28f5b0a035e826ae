"""Meshes a sweep along its own helices, in a fraction of the kernel's triangles and time."""

import math

import numpy as np
import Part
from scipy.spatial import cKDTree

from ..core.geometry.curves import Array
from ..core.geometry.pieces import Loop, flattened
from .meshing import Mesh
from .records import lifted_rows
from .sweep import Sweep


def swept_mesh(sweep: Sweep, tolerance: float) -> Mesh:
    """Half of the tolerance goes to the outline's chords, and half to the steps of its twist."""
    walls = _outer_walls(sweep, tolerance / 2)
    ends = walls[0][0, 0, 2], walls[-1][-1, 0, 2]
    for hole in sweep.holes:
        outline = _polygon(hole, tolerance / 2)[::-1]
        walls.append(np.stack([lifted_rows(outline, height) for height in ends]))
    points = np.concatenate([wall.reshape(-1, 3) for wall in walls])
    firsts = np.cumsum([0, *(wall[..., 0].size for wall in walls)])
    grids = [np.arange(a, b).reshape(w.shape[:2]) for a, b, w in zip(firsts, firsts[1:], walls)]
    outer, holes = grids[: len(sweep.stages)], grids[len(sweep.stages) :]
    flats = [
        _filled(points, outer[0][0], *(hole[0] for hole in holes))[:, ::-1],
        _filled(points, outer[-1][-1], *(hole[-1] for hole in holes)),
    ]
    for index in range(1, len(outer)):
        below, above = outer[index - 1][-1], outer[index][0]
        if sweep.stages[index - 1].loop is sweep.stages[index].loop:
            above[:] = below
        elif np.abs(points[below, 0]).max() > np.abs(points[above, 0]).max():
            flats.append(_filled(points, below, above[::-1]))
        else:
            flats.append(_filled(points, above, below[::-1])[:, ::-1])
    used, corners = np.unique(np.concatenate([*flats, *map(_strips, grids)]), return_inverse=True)
    return Mesh(points[used], corners.reshape(-1, 3))


def _outer_walls(sweep: Sweep, tolerance: float) -> list[Array]:
    """For each stage, its rings of points from the bottom up."""
    walls = []
    height, turn, offset = sweep.base, 0.0, 0j
    for stage in sweep.stages:
        outline = _polygon(stage.loop, tolerance)
        # A step of s radians sags by radius * s² / 8, and warps a facet by its chord * s / 4.
        sag, warp = np.abs(outline).max() / 8, np.abs(outline - np.roll(outline, 1)).max() / 4
        step = (math.sqrt(warp**2 + 4 * sag * tolerance) - warp) / (2 * sag)
        v = np.linspace(0, 1, max(math.ceil(abs(stage.twist) / step), 1) + 1)[:, None]
        rings = outline * np.exp(1j * (turn + stage.twist * v)) + offset + stage.shear * v
        walls.append(lifted_rows(rings, height + stage.height * v))
        height, turn, offset = height + stage.height, turn + stage.twist, offset + stage.shear
    return walls


def _polygon(loop: Loop, tolerance: float) -> Array:
    pitch = np.concatenate([flattened(piece, tolerance)[:-1] for piece in loop.pieces])
    return np.outer(np.exp(2j * np.pi * np.arange(loop.count) / loop.count), pitch).ravel()


def _strips(grid: Array) -> Array:
    ahead = np.roll(grid, -1, axis=1)
    lower, upper = (grid[:-1], ahead[:-1], ahead[1:]), (grid[:-1], ahead[1:], grid[1:])
    return np.concatenate([np.stack(corners, axis=-1).reshape(-1, 3) for corners in (lower, upper)])


def _filled(points: Array, *rings: Array) -> Array:
    """Upward triangles inside the first ring, leaving out the others, which run clockwise."""
    wires = [Part.makePolygon(list(map(tuple, points[np.r_[ring, ring[0]]]))) for ring in rings]
    plane = Part.Plane()
    plane.Position = wires[0].Vertexes[0].Point
    face = Part.Face(plane, wires[0])
    face.cutHoles(wires[1:])
    nodes, triangles = face.tessellate(1.0)
    own = np.concatenate(rings)
    nearest = cKDTree(points[own]).query([tuple(node) for node in nodes])[1]
    return own[nearest][np.array(triangles)]
