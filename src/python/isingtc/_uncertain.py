"""Turns single objects into text, among them numbers with errors: ufloats and a fit's results."""
from __future__ import annotations

import itertools
from dataclasses import dataclass
from typing import Any

from ._core import InvalidInput


@dataclass(frozen=True, eq=False)
class Fitted:
    """A number with a `stderr`, as lmfit's Parameter has after a fit. `source` is that object."""

    nominal_value: Any
    std_dev: Any
    source: Any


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
    return hasattr(first, "derivatives") and hasattr(second, "derivatives") and any(
        slope and source.std_dev and second.derivatives.get(source)
        for source, slope in first.derivatives.items())


def _may_be_correlated(first: Any, second: Any) -> bool:
    """Of two parameters: if their fit says so, or if one is an expression in others."""
    return bool(first is second or getattr(first, "expr", None) or getattr(second, "expr", None)
                or (getattr(first, "correl", None) or {}).get(getattr(second, "name", None)))


def _is_zero(number: Any) -> bool:
    return bool(number.nominal_value == 0 and number.std_dev == 0)


def with_ties(case: dict[str, Any], warnings: list[str]) -> dict[str, Any]:
    """Where two couplings of one case are one measurement, the second becomes the first's name."""
    case = dict(case)
    advice = "draw samples of both, and pass those as arrays"
    for first, second in itertools.combinations(case, 2):
        a, b = case[first], case[second]
        are_couplings = all(name in ("jx", "jy", "jz") for name in (first, second))
        if isinstance(a, Fitted) and isinstance(b, Fitted):
            if are_couplings and a.source is b.source:
                case[second] = first
            elif _may_be_correlated(a.source, b.source):
                warnings.append(f"the errors of {first} and {second} may be correlated, but count "
                                f"as independent; {advice}")
        elif _are_correlated(a, b):
            if not (are_couplings and (_is_zero(a - b) or _is_zero(a + b))):
                raise InvalidInput(f"the errors of {first} and {second} are correlated, and only "
                                   f"two equal couplings can be tied; {advice}")
            case[second] = first
    return case
