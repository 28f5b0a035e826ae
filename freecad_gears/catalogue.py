"""Every kind that users can create. This loads at FreeCAD's start, so it imports nothing heavy."""

from typing import NamedTuple


class Entry(NamedTuple):
    module: str  # in objects.kinds; its icon has the same name
    title: str
    tip: str


CATALOGUE = {
    "HobbedGear": Entry(
        "hobbed_gear", "Hobbed gear", "A spur or helical gear, as a hob or a rack cuts it"
    ),
    "EllipticFilletGear": Entry(
        "elliptic_gear", "Elliptic fillet gear", "A gear with a stronger, elliptic root"
    ),
    "EllipticFilletWorm": Entry(
        "elliptic_worm", "Elliptic fillet worm", "A ZA, ZN or ZI worm with an elliptic root"
    ),
    "EllipticFilletRack": Entry(
        "elliptic_rack", "Elliptic fillet rack", "A straight or helical rack with an elliptic root"
    ),
    "ConvexConcaveGear": Entry(
        "convex_concave_gear", "Convex-concave gear", "A gear with an S-shaped path of contact"
    ),
    "CycloidalWheel": Entry(
        "cycloidal_wheel", "Cycloidal wheel", "The cam or the crown of a cycloidal drive"
    ),
    "CycloidalDrive": Entry(
        "cycloidal_drive", "Cycloidal drive", "A whole cycloidal reducer, with its loads"
    ),
    "NutationWheel": Entry(
        "nutation_wheel", "Nutation wheel", "The bevel wheel that nutating conical rollers leave"
    ),
    "NutationDrive": Entry("nutation_drive", "Nutation drive", "A whole nutation reducer"),
    "GearPair": Entry(
        "gear_pair", "Gear pair", "Puts two selected gears, or a gear and a rack, in mesh"
    ),
    "CuttingTool": Entry(
        "cutting_tool", "Cutting tool", "The rack, hob or disc that cuts the selected gear"
    ),
    "Outline": Entry("outline", "Outline", "The selected gear's whole outline, for Pad or CAM"),
    "ProfileSketch": Entry(
        "profile_sketch", "Profile sketch", "A sketch of one pitch that follows the selected gear"
    ),
}
