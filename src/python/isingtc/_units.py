"""Units as astropy, pint and unyt spell them. To those, unlike the command, letter case counts."""
from __future__ import annotations

import re
from typing import Any

from . import _core
from ._foreign import is_from

_DIMENSIONLESS = {"", "1", "none", "dimensionless", "(dimensionless)"}
# astropy's k is the kayser, and its mk a thousandth of that.
_WAVENUMBER = {"k", "kayser", "Kayser", "reciprocal_centimeter", "cm_1"}
_PRODUCT = re.compile(r"\w\s*\*\s*[a-z]|^\w\s+[a-z]|[a-z]\s+[a-z]$", re.IGNORECASE)
_MICRO = re.compile(r"^(\u00b5|\u03bc|\\?mu)")


def _text_of_factor(name: str, power: float) -> str:
    if power == 1:
        return name
    return f"1 / {name}" if power == -1 else f"{name} ** {power}"


def text_of_unit(unit: Any) -> str:
    """pint prints in the format and language that its user has set, so it is not asked to."""
    if is_from("pint", unit) and not hasattr(type(unit), "magnitude"):
        _, factors = (1 * unit).to_tuple()
        return " * ".join(_text_of_factor(name, power) for name, power in factors)
    return unit.decode(errors="replace") if isinstance(unit, bytes) else str(unit)


def unit_named(text: str) -> str | None:
    """A key of `units`, which is "none" for a pure number; None for any other unit."""
    text = text.strip()
    if text.lower() in _DIMENSIONLESS:
        return "none"
    if text in _WAVENUMBER:
        return "cm-1"
    name = _core.unit_name(text)  # this ignores case, spaces and stars
    if name == "none" or text == "mk" or _PRODUCT.search(text):
        return None
    is_word = sum(map(str.isalpha, text)) >= 5
    return name if is_word or text == text.lower() or _MICRO.sub("u", text) == name else None
