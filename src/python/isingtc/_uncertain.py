"""Turns single objects into text, among them the numbers of the package `uncertainties`."""
from __future__ import annotations

import itertools
from typing import Any

from ._core import InvalidInput


def is_uncertain(item: object) -> bool:
    return hasattr(item, "nominal_value") and hasattr(item, "std_dev")


def text_of(name: str, item: Any) -> str:
    if isinstance(item, (str, bytes)):
        return item.decode(errors="replace") if isinstance(item, bytes) else str(item)
    if is_uncertain(item):
        return f"{float(item.nominal_value)!r}+-{float(item.std_dev)!r}"
    text = str(item)
    # Such an object rounds its value to its error when it prints itself.
    if any(sign in text for sign in ("(", "+-", "+/-", "\u00b1")):
        raise InvalidInput(f"{name} holds a {type(item).__name__}, {text}, which cannot be read; "
                           f"pass plain numbers, and their standard errors as {name}_err")
    return text


def _are_correlated(first: Any, second: Any) -> bool:
    return is_uncertain(first) and is_uncertain(second) and any(
        slope and source.std_dev and second.derivatives.get(source)
        for source, slope in first.derivatives.items())


def _is_zero(number: Any) -> bool:
    return bool(number.nominal_value == 0 and number.std_dev == 0)


def with_ties(case: dict[str, Any]) -> dict[str, Any]:
    """Where two couplings of one case are one measurement, the second becomes the first's name."""
    case = dict(case)
    for first, second in itertools.combinations(case, 2):
        a, b = case[first], case[second]
        if not _are_correlated(a, b):
            continue
        if not (first[0] == second[0] == "j" and (_is_zero(a - b) or _is_zero(a + b))):
            raise InvalidInput(
                f"the errors of {first} and {second} are correlated, and only two equal couplings "
                "can be tied; draw samples of both, and pass those as arrays")
        case[second] = first
    return case
