"""Seeded random designs. Each must end as a true solid, or as an error whose remedy works."""

import math
import random
from collections import Counter

import FreeCAD as App
import numpy as np
from scipy.spatial import cKDTree
from support.solids import face_points, flat

import freecad_gears as gears
from freecad_gears.core.geometry import chains
from freecad_gears.core.geometry.spherical import to_plane
from freecad_gears.objects.properties import Type
from freecad_gears.objects.proxy import kind_named

KINDS = (
    "HobbedGear", "EllipticFilletGear", "EllipticFilletWorm", "EllipticFilletRack",
    "ConvexConcaveGear", "CycloidalWheel", "CycloidalDrive", "NutationWheel", "NutationDrive",
)  # fmt: skip
TOLERANCE = 2e-4  # modules
_FOLLOWERS = ("DiametralPitch", "Eccentricity", "RollerCircleDiameter")
_LARGEST_COUNT = 150  # checking a solid is slow, and more teeth only repeat the same one
_TYPICAL_LENGTHS = {
    "BoreDiameter": 8,
    "PinDiameter": 3.5,
    "HobDiameter": 60,
    "FilletStartDiameter": 30,
    "Height": 15,
    "AddendumArcRadius": 9,
    "DedendumArcRadius": 9,
    "OuterDiameter": 170,
    "ShaftDiameter": 8,
    "EccentricDiameter": 22,
    "OutputPinDiameter": 4,
    "OutputPinCircleDiameter": 48,
    "Clearance": 0.03,
}
_SCALED_BY = ("Module", "CentroidRadius", "ConeDistance")


def random_design(kind_name, rng):
    kind, wild = kind_named(kind_name), rng.random() < 0.4
    scale, values = math.exp(rng.uniform(-2.5, 2.5)), {}
    for prop in kind.inputs:
        default = kind.default(prop)
        if prop.type is Type.LINK or prop.name in _FOLLOWERS:
            continue
        if prop.type is Type.LENGTH and default:
            values[prop.name] = default = default * scale
        chance = 0.7 if prop.name.endswith("Teeth") else 0.2 if prop.or_zero else 0.35
        if prop.name not in _SCALED_BY and rng.random() < chance:
            values[prop.name] = _random_value(
                prop, default, scale, wild and rng.random() < 0.4, rng
            )
    if values.get("Keyway") and not wild:
        values["BoreDiameter"] = rng.uniform(6.1, 20)
    for side in ("", "Fixed", "Output") if "Nutation" in kind_name else ():
        if f"{side}Teeth" in values and (not wild or rng.random() < 0.9):
            values[f"{side}Rollers"] = values[f"{side}Teeth"] + rng.choice((-1, 1))
    return values


def _random_value(prop, default, scale, wild, rng):
    if prop.limits is None:
        return rng.choice(prop.choices or (False, True))
    low, high = prop.limits
    if prop.type is Type.COUNT:
        top = min(high, _LARGEST_COUNT if wild or not default else 3 * default + 1)
        return round(math.exp(rng.uniform(math.log(max(low, 1)), math.log(top))))
    if wild and rng.random() < 0.15:
        return rng.choice((0, -1, math.nan, low, high if high < 1000 else 1e12))
    if prop.type is Type.LENGTH:
        typical = default or scale * _TYPICAL_LENGTHS.get(prop.name, 0.2)
        return typical * math.exp(rng.uniform(-1, 1) * (4 if wild else 0.9))
    if wild and high < 1000:
        return rng.uniform(low, high)
    return (
        default * rng.uniform(0.7, 1.3)
        if default
        else rng.uniform(max(low, -360), min(high, 360)) / 5
    )


def try_design(kind, values):
    """Returns "built" or "mended", or raises."""
    document = App.newDocument()
    try:
        outcome, advised = "built", False
        for _ in range(len(values) + 2):
            try:
                obj = gears.create(kind, document, **values)
                break
            except gears.GearError as error:
                assert not advised, f"the remedy did not work: {error}"
                assert error.remedy, f"no remedy: {error}"
                assert not document.Objects
                assert all(name in str(error) for name in error.remedy)
                advised = "out of range" not in str(error) and "not a number" not in str(error)
                outcome, values = "mended", values | error.remedy
        for name, shape in gears.parts(obj).items():
            assert shape.isValid(), f"{name} is not valid"
            assert len(shape.Solids) == (obj.Rollers if name == "Rollers" else 1)
        error = surface_error(obj)
        assert error < TOLERANCE, f"the surface is {error:.2g} modules out"
        return outcome
    finally:
        App.closeDocument(document.Name)


def surface_error(obj):
    """In modules, from the solver's exact curves, on the last faces built."""
    solution = obj.Proxy.solution
    if obj.Kind in ("CycloidalDrive", "NutationDrive"):
        name = "Cam" if obj.Kind == "CycloidalDrive" else "FixedWheel"
        solution, shape = solution.profiles[name], obj.Proxy.built[name].shape
    else:
        shape = obj.Shape
    section, faces = solution.section, shape.Faces[2:]
    if obj.Kind == "EllipticFilletRack":
        faces = faces[:-3]
    elif getattr(obj, "Role", "") != "Crown":
        faces = faces[-len(section.pieces) :]
    else:
        faces = faces[: len(section.pieces)]
    curved = [face for face in faces[-6:] if "Plane" not in face.Surface.TypeId]
    rows = np.concatenate([face_points(face, 0.37, 24) for face in curved] or [np.empty((0, 3))])
    points, exact, size = _in_profile_plane(obj, solution, rows)
    return float(np.max(_distances(exact, points), initial=0)) * size / section.module


def _in_profile_plane(obj, solution, rows):
    """The points in the first pitch, the exact pitch, and mm per unit of that plane."""
    points, z, exact = flat(rows), rows[:, 2], solution.section.pitch
    design = getattr(solution, "design", None)
    if obj.Kind == "EllipticFilletRack":
        points = points - solution.shear * z / design.face_width
        return points.real % solution.pitch + 1j * points.imag, exact, 1
    if obj.Kind == "EllipticFilletWorm":
        axial = z - np.angle(points) / solution.twist_rate
        return (
            np.abs(points)
            + 1j * ((axial + solution.pitch / 2) % solution.pitch - solution.pitch / 2),
            exact,
            1,
        )
    size, count = 1, getattr(solution, "lobes", None) or design.teeth
    if "Nutation" in obj.Kind:
        points = to_plane(rows / np.linalg.norm(rows, axis=1, keepdims=True), rows)[0]
        exact = solution.lobe.pitch
        size = 2 * design.cone_distance / (1 + np.abs(points).min() ** 2)
    elif "Gear" in obj.Kind:
        points = points * np.exp(
            -1j * design.twist_rate * (design.face_width - z if solution.has_halves else z)
        )
    first = np.angle(chains.sampled(exact)[0]).min()
    angles = (np.angle(points) - first) % (2 * np.pi / count) + first
    return np.abs(points) * np.exp(1j * angles), exact, size


def _distances(exact, points):
    own, normals = chains.sampled(exact, 1500)
    nearest = cKDTree(chains.as_columns(own)).query(chains.as_columns(points))[1]
    offset = (points - own[nearest]) * normals[nearest].conj()
    abreast = np.abs(offset.imag) <= 2 * np.abs(np.gradient(own))[nearest]
    return np.where(abreast, np.abs(offset.real), np.abs(offset))


def run(kind, count, first_seed=0):
    """Returns how many designs had each outcome, and the failures."""
    outcomes, failures = Counter(), []
    for seed in range(first_seed, first_seed + count):
        values = random_design(kind, random.Random(f"{kind} {seed}"))
        try:
            outcomes[try_design(kind, values)] += 1
        except Exception as error:
            failures.append(f"{kind} seed {seed}: {error!r}\n    {values}")
    return outcomes, failures


def main(count, kinds, first_seed):
    failed = 0
    for kind in kinds or KINDS:
        outcomes, failures = run(kind, count, first_seed)
        print(kind, dict(outcomes), f"{len(failures)} failed", *failures, sep="\n  ", flush=True)
        failed += len(failures)
    return int(bool(failed))
