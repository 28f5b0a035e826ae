"""Plane geometry for checking results. It shares no code with the product."""

import numpy as np
from scipy.spatial import cKDTree


def columns(points):
    return np.stack([np.real(points), np.imag(points)], axis=-1)


def area(polygon):
    return (polygon.conj() * np.roll(polygon, -1)).imag.sum() / 2


class Polygon:
    """A closed polygon, in either direction."""

    def __init__(self, points):
        points = points[np.abs(points - np.roll(points, 1)) > 1e-6]
        steps = np.ceil(np.abs(np.roll(points, -1) - points) / 0.2).astype(int)
        along = np.r_[0, np.cumsum(steps)]
        points = np.interp(np.arange(along[-1]), along, np.r_[points, points[0]])
        self.points = points if area(points) > 0 else points[::-1]
        self._sides = np.roll(self.points, -1) - self.points
        self._tree = cKDTree(columns(self.points))

    def distance(self, points):
        """Negative inside."""
        nearest = self._tree.query(columns(points))[1]
        offset = points - self.points[nearest]
        ahead, behind = self._sides[nearest], self._sides[nearest - 1]
        along_ahead = np.clip((offset / ahead).real, 0, 1) * ahead
        along_behind = np.clip((offset / behind).real, -1, 0) * behind
        closer = np.abs(offset - along_ahead) < np.abs(offset - along_behind)
        miss = offset - np.where(closer, along_ahead, along_behind)
        outward = -1j * (ahead / np.abs(ahead) + behind / np.abs(behind))
        return np.copysign(np.abs(miss), (outward.conj() * miss).real)


def involute(angle):
    return np.tan(angle) - angle


def involute_thickness(radius, teeth, module, pressure=20, helix=0, shift=0):
    """The textbook transverse arc thickness."""
    normal, cos_helix = np.radians(pressure), np.cos(np.radians(helix))
    angle, pitch_radius = np.arctan(np.tan(normal) / cos_helix), teeth * module / cos_helix / 2
    half = (np.pi / 2 + 2 * shift * np.tan(normal)) / teeth + involute(angle)
    return 2 * radius * (half - involute(np.arccos(pitch_radius * np.cos(angle) / radius)))


def least(function, *ranges, steps=41, zooms=4):
    """For each row of `function(*grids)`, its minimum over the ranges, by brute force."""
    centres = [np.array([(low + high) / 2]) for low, high in ranges]
    widths = [(high - low) / 2 for low, high in ranges]
    offsets = [axis.ravel() for axis in np.meshgrid(*[np.linspace(-1, 1, steps)] * len(ranges))]
    for _ in range(zooms):
        grids = [c[:, None] + w * o for c, w, o in zip(centres, widths, offsets)]
        values = function(*grids)
        best = np.arange(len(values)), values.argmin(axis=1)
        centres = [np.broadcast_to(grid, values.shape)[best] for grid in grids]
        widths = [width * 6 / steps for width in widths]
    return values[best]
