"""Turns single objects into text, among them numbers with errors: ufloats and a fit's results."""
from __future__ import annotations

import itertools
import math
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._core import InvalidInput
from ._foreign import asking

# A fit reaches the same error by several routes, which round differently.
_ROUNDING_OF_A_FIT = 1e-9
_PRINTED_IN_FULL = {float, Decimal, np.float16, np.float32, np.float64, np.longdouble}


@dataclass(frozen=True, eq=False)
class Fitted:
    """A number with a `stderr`, as lmfit's Parameter has after a fit. `source` is that object."""

    nominal_value: Any
    std_dev: Any
    source: Any


def is_uncertain(item: object) -> bool:
    return hasattr(item, "nominal_value") and hasattr(item, "std_dev")


def holds_uncertain(array: NDArray[Any]) -> bool:
    return array.dtype == object and any(map(is_uncertain, array.flat))


def text_of(name: str, item: Any) -> str:
    if isinstance(item, (str, bytes)):
        return item.decode(errors="replace") if isinstance(item, bytes) else str(item)
    if type(item) in _PRINTED_IN_FULL:
        return str(item)
    with asking(name, item):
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


def _look_alike(first: Any, second: Any) -> bool:
    pairs = [(first.nominal_value, second.nominal_value), (first.std_dev, second.std_dev)]
    return all(math.isclose(abs(float(a)), abs(float(b)), rel_tol=_ROUNDING_OF_A_FIT)
               for a, b in pairs)


def _may_be_of_one_fit(first: Any, second: Any) -> bool:
    """Of two parameters: if their fit says so, or if one is an expression in others."""
    return bool(first is second or getattr(first, "expr", None) or getattr(second, "expr", None)
                or (getattr(first, "correl", None) or {}).get(getattr(second, "name", None)))


def _may_stem_from_fit(number: Any, parameter: Fitted) -> bool:
    """A ufloat does not know its fit. Those made from a covariance matrix, as lmfit's uvars are,
    depend on variables whose value is 0; the others repeat the parameter."""
    sources = [source for source in getattr(number, "derivatives", ()) if source.std_dev]
    return any(source.nominal_value == 0 or _look_alike(source, parameter) for source in sources)


def _may_be_correlated(first: Any, second: Any) -> bool:
    if isinstance(first, Fitted) and isinstance(second, Fitted):
        return _may_be_of_one_fit(first.source, second.source)
    if isinstance(first, Fitted):
        return _may_stem_from_fit(second, first)
    return isinstance(second, Fitted) and _may_stem_from_fit(first, second)


def _is_zero(number: Any) -> bool:
    return bool(number.nominal_value == 0 and number.std_dev == 0)


def _are_tied(first: str, a: Any, second: str, b: Any) -> bool:
    """Whether the two are one measurement. Any other correlation is refused."""
    are_couplings = all(name in ("jx", "jy", "jz") for name in (first, second))
    advice = "draw samples of both, and pass those as arrays"
    if _may_be_correlated(a, b):
        if are_couplings and _look_alike(a, b):
            return True
        raise InvalidInput(
            f"the errors of {first} and {second} may come from one fit, and be correlated; "
            f"{advice}. If they are independent, give {first}_err and {second}_err, with plain "
            "numbers")
    if not _are_correlated(a, b):
        return False
    if are_couplings and (_is_zero(a - b) or _is_zero(a + b)):
        return True
    raise InvalidInput(f"the errors of {first} and {second} are correlated, and only "
                       f"two equal couplings can be tied; {advice}")


def with_ties(case: dict[str, Any]) -> dict[str, Any]:
    """Where two couplings of one case are one measurement, the second becomes the first's name."""
    case = dict(case)
    for first, second in itertools.combinations(case, 2):
        with asking(f"{first} with {second}", case[first]):
            if _are_tied(first, case[first], second, case[second]):
                case[second] = first
    return case
