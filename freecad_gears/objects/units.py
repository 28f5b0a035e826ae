"""Reads amounts with units. FreeCAD's own parser ends the process when a sum mixes its units."""

import math
import re

import FreeCAD as App

from ..translation import tr

_INCH, _FOOT, _POUND = 25.4, 304.8, 4.4482216152605  # mm, mm, N

# By the unit that we hold: each spelling in lower case, without spaces or dots, and its size.
_SPELLINGS: dict[str, dict[str, float]] = {
    "mm": {
        "mm": 1, "cm": 10, "dm": 100, "m": 1000, tr("um µm μm"): 1e-3, tr("thou mil"): _INCH / 1000,
        tr("in inch inches \" ″ ”"): _INCH, tr("ft foot feet ' ′ ’"): _FOOT,
    },
    "°": {
        tr("° º deg degree degrees"): 1, "' ′ ’": 1 / 60, "\" '' ″ ”": 1 / 3600,
        "rad": 180 / math.pi, "gon": 0.9,
    },
    "N·m": {
        "nm": 1, "nmm": 1e-3, "ncm": 1e-2, "knm": 1e3,
        tr("lbfin inlbf"): _POUND * _INCH / 1000, tr("lbfft ftlbf"): _POUND * _FOOT / 1000,
    },
    "MPa": {
        tr("mpa n/mm²"): 1, "gpa": 1e3, "kpa": 1e-3, "pa": 1e-6,
        "psi": _POUND / _INCH**2, "ksi": 1000 * _POUND / _INCH**2,
    },
}  # fmt: skip
_SIZES = {
    held: {spelling: size for spellings, size in table.items() for spelling in spellings.split()}
    for held, table in _SPELLINGS.items()
}
_MIXED_FRACTION = re.compile(r"(\d+)[ -](\d+/\d+)")
_ARITHMETIC = r"(?:[\d.+\-*/^() ]|(?<=[\d.])e(?=[-+]?\d))+"
_TERM = re.compile(rf"({_ARITHMETIC})([^\d+\-(]*)")


class WrongUnit(ValueError):
    pass


def amount_in(unit: str, text: str) -> float:
    """Terms add up, as in -20° 30', and take the first one's sign unless they have their own."""
    text = text.strip().lower().replace("−", "-").replace(",", ".")
    text = _MIXED_FRACTION.sub(r"(\1+\2)", text)
    terms = _TERM.findall(text)
    if not terms or "".join(number + spelling for number, spelling in terms) != text:
        raise ValueError(text)
    total, first_sign = 0.0, -1 if text.startswith("-") else 1
    for index, (number, spelling) in enumerate(terms):
        value = App.Units.Quantity(number.removeprefix("+")).Value
        spelling = re.sub(r"[ .·*]", "", spelling)
        size = _SIZES.get(unit, {}).get(spelling) if spelling or index else 1
        if size is None:
            raise WrongUnit(spelling)
        total += value * size * (first_sign if index and number[0] not in "+-" else 1)
    return total
