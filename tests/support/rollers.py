"""The path of a nutating roller, by plain rotations."""

import numpy as np
from scipy.spatial import cKDTree
from scipy.spatial.transform import Rotation


def roller_axes(teeth, rollers, tilt, axoid, count):
    """Unit vectors over four pitches, with the middle one in the seat on +X."""
    crank = np.linspace(-4 * np.pi, 4 * np.pi, count) * rollers / teeth
    angles = np.stack([crank, np.full(count, np.radians(tilt)), -crank * teeth / rollers], axis=1)
    roller = np.cos(np.radians(axoid)), 0, -np.sin(np.radians(axoid))
    return Rotation.from_euler("ZYZ", angles).apply(roller)


def nearest_roller_angles(points, axes):
    """In degrees, as seen from the apex."""
    points, axes = (v / np.linalg.norm(v, axis=1, keepdims=True) for v in (points, axes))
    return np.degrees(2 * np.arcsin(cKDTree(axes).query(points)[0] / 2))
