"""Properties as data. One table drives creation, restoring, checks, the panel and the manual."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import Enum
from functools import cached_property
from typing import Any

from ..core.errors import GearError, field_name
from ..translation import tr

LARGEST_LENGTH = 1e5


class Type(Enum):
    """Each value is FreeCAD's property type and the unit in which we hold it."""

    LENGTH = ("App::PropertyDistance", "mm")  # PropertyLength would turn a negative into 0 unseen
    ANGLE = ("App::PropertyAngle", "°")
    ROTATION = ("App::PropertyQuantity", "°")  # PropertyAngle would stop at 360
    NUMBER = ("App::PropertyFloat", "")
    TORQUE = ("App::PropertyFloat", "N·m")
    STRESS = ("App::PropertyFloat", "MPa")
    COUNT = ("App::PropertyInteger", "")
    FLAG = ("App::PropertyBool", "")
    CHOICE = ("App::PropertyEnumeration", "")
    LINK = ("App::PropertyLinkGlobal", "")
    LOCAL_LINK = ("App::PropertyLink", "")  # FreeCAD moves both ends into a Part together
    TEXT = ("App::PropertyString", "")
    TEXTS = ("App::PropertyStringList", "")
    NUMBERS = ("App::PropertyFloatList", "")

    def __init__(self, type_id: str, unit: str) -> None:
        self.type_id, self.unit = type_id, unit


@dataclass(frozen=True)
class Property:
    name: str
    type: Type
    tip: str
    limits: tuple[float, float] | None = None
    or_zero: bool = False  # 0 is allowed outside the limits, for "none" or "automatic"
    choices: tuple[str, ...] = ()
    group: str = ""
    is_result: bool = False

    @cached_property
    def field(self) -> str:
        """Its name in the solver's design or solution."""
        return field_name(self.name)

    @property
    def unit(self) -> str:
        return self.type.unit

    @property
    def allowed(self) -> str:
        if self.limits is None:
            return ", ".join(self.choices)
        low, high = self.limits
        form = tr("0, or {:g} to {}") if self.or_zero else tr("{:g} to {}")
        return form.format(low, self.shown(high))

    def shown(self, number: float) -> str:
        return f"{number:.10g}{'' if self.unit in ('', '°') else ' '}{self.unit}"

    def read(self, obj: Any) -> Any:
        value = obj.getPropertyByName(self.name)  # FreeCAD leaks a little on reading attributes
        return value.Value if self.unit in ("mm", "°") else value

    def check(self, value: Any) -> None:
        if self.limits is None or (self.or_zero and value == 0):
            return
        low, high = self.limits
        if not low <= value <= high:
            cause = tr("out of range") if value == value else tr("not a number")
            nearest = high if value > high else 0 if self.or_zero else low
            raise GearError(
                tr(
                    "{} is {}, which is {}; use {}.",
                    self.name,
                    self.shown(value),
                    cause,
                    self.allowed,
                ),
                {self.name: nearest},
            )


def length(name: str, tip: str, low: float = 0.0, high: float = LARGEST_LENGTH) -> Property:
    return Property(name, Type.LENGTH, tip, (low, high))


def optional_length(name: str, tip: str) -> Property:
    return or_zero(length(name, tip, 0.001))


def angle(name: str, tip: str, low: float = -360, high: float = 360) -> Property:
    return Property(name, Type.ANGLE, tip, (low, high))


def number(name: str, tip: str, low: float = 0, high: float = 1e9) -> Property:
    return Property(name, Type.NUMBER, tip, (low, high))


def torque(name: str, tip: str, low: float = 0) -> Property:
    return Property(name, Type.TORQUE, tip, (low, 1e9))


def stress(name: str, tip: str) -> Property:
    return Property(name, Type.STRESS, tip, (1, 2e6))


def count(name: str, tip: str, low: int = 0, high: int = 10**9) -> Property:
    return Property(name, Type.COUNT, tip, (low, high))


def flag(name: str, tip: str) -> Property:
    return Property(name, Type.FLAG, tip)


def choice(name: str, tip: str, *choices: str) -> Property:
    return Property(name, Type.CHOICE, tip, choices=choices)


def link(name: str, tip: str) -> Property:
    return Property(name, Type.LINK, tip)


def numbers(name: str, tip: str) -> Property:
    return Property(name, Type.NUMBERS, tip)


def or_zero(prop: Property) -> Property:
    return replace(prop, or_zero=True)


def inputs(group: str, *properties: Property) -> tuple[Property, ...]:
    return tuple(replace(prop, group=group) for prop in properties)


def results(group: str, *properties: Property) -> tuple[Property, ...]:
    return tuple(replace(prop, group=group, is_result=True, limits=None) for prop in properties)


WARNINGS = results("Results", Property("Warnings", Type.TEXTS, "What builds but is doubtful"))
