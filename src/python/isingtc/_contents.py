"""Where a wrapper keeps its numbers.

They come from its own conversion, or in the way that its type documents. An attribute that merely
has a likely name may be anything, such as a user's note.
"""
from __future__ import annotations

from collections.abc import Sequence
from numbers import Number
from typing import Any

import numpy as np

from ._foreign import PLAIN_TYPES, Axis, attribute, has_own, is_from

# The conversions of these packages would strip the unit or the mask of what they hold.
_DOCUMENTED_WAYS = {"pint": "magnitude", "xarray": "data", "pandas": "values"}
_LIKELY_PLACES = ("data", "values", "value")


def _documented_way(given: object) -> str | None:
    for package, name in _DOCUMENTED_WAYS.items():
        if hasattr(type(given), name) and is_from(package, given):
            return name
    return None


def _converts_itself(given: object) -> bool:
    return isinstance(given, (Number, Sequence)) or hasattr(given, "__array__")


def _is_quantity(given: object) -> bool:
    """Modelled on pint's: a magnitude with a unit."""
    return has_own(given, "magnitude") and (has_own(given, "units") or has_own(given, "unit"))


def is_lazy(given: Any) -> bool:
    """A lazy array shows its unit and its mask only once it is computed."""
    if not callable(getattr(type(given), "compute", None)):
        return False
    if _documented_way(given):  # only its contents can be lazy, and pint fails here without dask
        return False
    if hasattr(type(given), "__dask_graph__"):
        return given.__dask_graph__() is not None
    return not _converts_itself(given)


def contents(given: Any) -> Any:
    """The same numbers, one wrapping further in; None if there is no further one."""
    if name := _documented_way(given):
        return getattr(given, name)
    if isinstance(given, np.ndarray):
        return np.asarray(given)
    if hasattr(given, "__array__"):
        return np.asanyarray(given)
    if _is_quantity(given) and not _converts_itself(given) and given.magnitude is not given:
        return given.magnitude
    return None


def _shape_of(array: Any) -> Any:
    """np.shape would leave this to the array's package, where pint-pandas fails."""
    return array.shape if hasattr(array, "shape") else np.asarray(array).shape


def hidden_array(given: Any, axes: list[Axis]) -> Any:
    """An array inside, whose unit or mask the conversion may strip. Its numbers are not used."""
    if _documented_way(given) or not hasattr(given, "__array__"):
        return None
    for name in _LIKELY_PLACES:
        inner = attribute(given, name, axes)
        is_wrapper = type(inner) not in (np.ndarray, type(given), *PLAIN_TYPES)
        if is_wrapper and hasattr(inner, "__array__") and _shape_of(inner) == _shape_of(given):
            return inner
    return None
