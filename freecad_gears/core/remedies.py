"""Turns a solver's refusal into advice, by trying the advice before giving it."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, fields, replace
from typing import Any, TypeVar

import numpy as np

from ..translation import tr
from .errors import DesignFault, GearError, property_name

Solution = TypeVar("Solution")
Solver = Callable[[Any], Solution]

_DIGITS = 4
_SHARES_OF_THE_WAY = (1 / 16, 1 / 4, 1 / 2, 3 / 4, 1)
_MOST_STEPS = 4


@dataclass(frozen=True)
class _Change:
    field: str
    value: Any
    sense: int = 0  # -1 if the value is the most that works, and 1 if it is the least

    def __str__(self) -> str:
        form = {-1: tr("at most {}"), 0: "{}", 1: tr("at least {}")}[self.sense]
        return form.format(_shown(self.value))


def solve_or_advise(solver: Solver[Solution], design: Any) -> Solution:
    """The solution, or a `GearError` whose remedy has been seen to build."""
    try:
        return _solve(solver, design)
    except DesignFault as fault:
        changes = _mend(solver, design, fault) or _fall_back_on_defaults(solver, design, fault)
        remedy = {property_name(change.field): change.value for change in changes}
        raise GearError(_advice(design, fault, changes), remedy) from None


def _solve(solver: Solver[Solution], design: Any) -> Solution:
    try:
        with np.errstate(all="ignore"):  # solvers test for the NaN that marks "no such point"
            return solver(design)
    except ArithmeticError as error:
        raise DesignFault(tr("No sound profile exists")) from error


def _fault(solver: Solver[Any], design: Any) -> DesignFault | None:
    try:
        _solve(solver, design)
    except DesignFault as fault:
        return fault
    return None


def _mend(solver: Solver[Any], design: Any, fault: DesignFault) -> list[_Change]:
    """One change that builds or, failing that, a few that each clear one fault."""
    changes: dict[str, _Change] = {}
    for _ in range(_MOST_STEPS):
        change = next(_helpful_changes(solver, design, fault), None)
        if change is None:
            break
        changes[change.field] = change
        design = replace(design, **{change.field: change.value})
        remaining = _fault(solver, design)
        if remaining is None:
            return list(changes.values())
        fault = remaining
    return []


def _helpful_changes(solver: Solver[Any], design: Any, fault: DesignFault) -> Iterator[_Change]:
    outcomes: dict[tuple[str, Any], DesignFault | None] = {}

    def outcome(field: str, value: Any) -> DesignFault | None:
        if (field, value) not in outcomes:
            outcomes[field, value] = _fault(solver, replace(design, **{field: value}))
        return outcomes[field, value]

    def builds(field: str, value: Any) -> bool:
        return outcome(field, value) is None

    def clears_this_fault(field: str, value: Any) -> bool:
        other = outcome(field, value)
        return other is None or other.levers.keys() != fault.levers.keys()

    for works in (builds, clears_this_fault):
        for field in fault.levers:
            change = _least_change(field, *_way(design, fault, field), works)
            if change:
                yield change


def _way(design: Any, fault: DesignFault, field: str) -> tuple[Any, Any]:
    lever = fault.levers[field]
    return lever if isinstance(lever, tuple) else (getattr(design, field), lever)


def _is_number(value: Any) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)


def _least_change(
    field: str, start: Any, target: Any, works: Callable[[str, Any], bool]
) -> _Change | None:
    if start == target:
        return None
    if not _is_number(target):
        return _Change(field, target) if works(field, target) else None

    def tidy(value: float) -> Any:
        whole = isinstance(start, int) and isinstance(target, int)
        return round(value) if whole else float(f"{value:.{_DIGITS}g}")

    bad = start
    for share in _SHARES_OF_THE_WAY:
        good = tidy(start + share * (target - start))
        if works(field, good):
            break
        bad = good
    else:
        return None
    while (middle := tidy((bad + good) / 2)) not in (bad, good):
        if math.isclose(bad, good, abs_tol=1e-6 * abs(target - start)):
            break
        bad, good = (bad, middle) if works(field, middle) else (middle, good)
    if good == 0:
        return _Change(field, good)
    return _Change(field, good, -1 if target < start else 1)


def _fall_back_on_defaults(solver: Solver[Any], design: Any, fault: DesignFault) -> list[_Change]:
    """Few inputs whose defaults make the design build. If none do, a linked object is at fault."""
    resets = {
        field.name: field.default
        for field in fields(design)
        if isinstance(field.default, int | float | str)
        and field.default != getattr(design, field.name)
    }
    if obstacle := _fault(solver, replace(design, **resets)):
        causes = ". ".join(dict.fromkeys(str(each).rstrip(".") for each in (fault, obstacle)))
        raise GearError(tr("{}; change the design of the linked object.", causes)) from None
    for name in list(resets):
        fewer = {field: value for field, value in resets.items() if field != name}
        if not _fault(solver, replace(design, **fewer)):
            resets = fewer
    return [_Change(field, value) for field, value in resets.items()]


def _shown(value: Any) -> str:
    return f"{value:.6g}" if _is_number(value) else str(value)


def _advice(design: Any, fault: DesignFault, changes: list[_Change]) -> str:
    cause = str(fault)
    first, *further = changes
    name, value = property_name(first.field), _shown(getattr(design, first.field))
    text = (
        tr("{} {} is {}", cause, name, value)
        if cause.endswith(".")
        else tr("{} at {} {}", cause, name, value)
    )
    text += tr("; use {}", first)
    for change in further:
        text += tr(" and {} {}", property_name(change.field), change)
    for field in [] if further else fault.levers:
        start, target = _way(design, fault, field)
        if field != first.field and _is_number(target) and start != target:
            form = tr(" or lower {}") if target < start else tr(" or raise {}")
            text += form.format(property_name(field))
    return text + "."
