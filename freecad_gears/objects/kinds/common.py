"""Properties that several families share."""

from ..properties import angle, length, number, optional_length

MOST_TEETH = 5000
MODULE = length("Module", "Normal module", 0.02, 100.0)
PRESSURE_ANGLE = angle("PressureAngle", "Normal pressure angle at the pitch point", 5, 45)
HELIX_ANGLE = angle("HelixAngle", "At the pitch point; positive is right-hand", -70, 70)
FACE_WIDTH = length("FaceWidth", "Along Z", 0.01)
ADDENDUM = number("AddendumCoefficient", "Addendum, in modules", 0.1, 3)
DEDENDUM = number("DedendumCoefficient", "Dedendum, in modules", 0.1, 3)
BACKLASH = length("Backlash", "How much this part's teeth are thinned, along its pitch line")
BORE = optional_length("BoreDiameter", "0 for none")
