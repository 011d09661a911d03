"""Turns what users pass into what the compiled loop takes."""
from __future__ import annotations

import numbers
import os
from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any, Union

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._core import InvalidInput

Numbers = Union[ArrayLike, Decimal, Sequence[Decimal]]
Spin = Union[str, float, Fraction]
Shape = tuple[int, ...]


def _as_array(name: str, given: Numbers) -> NDArray[Any]:
    if np.ma.is_masked(given):
        raise InvalidInput(f"{name} has masked entries; leave them out")
    if hasattr(given, "unit") or hasattr(given, "units"):
        raise InvalidInput(f"{name} carries a unit, which would be lost; pass numbers and unit=")
    array = np.asarray(given)
    if array.dtype.kind not in "fiuUSOT":
        raise InvalidInput(f"{name} must hold real numbers or strings, not {array.dtype}")
    return array


def _flat(array: NDArray[Any], shape: Shape) -> _core.Numbers:
    """Doubles where they lose nothing, and otherwise text."""
    flat = array.ravel() if array.size == 1 else np.broadcast_to(array, shape).ravel()
    is_whole = flat.dtype.kind in "iu" and bool(np.all(np.abs(flat.astype(float)) < 2**53))
    if flat.dtype == np.float64 or is_whole:
        return np.require(flat, np.float64, ["C", "A"])
    return [item.decode() if isinstance(item, bytes) else str(item) for item in flat]


def broadcast(**given: tuple[Numbers, Numbers | None]) -> tuple[_core.Operands, Shape]:
    """Each keyword has values and, or None, their errors."""
    arrays = {name: _as_array(name, values) for name, (values, _) in given.items()}
    arrays |= {f"{name}_err": _as_array(f"{name}_err", errors)
               for name, (_, errors) in given.items() if errors is not None}
    try:
        shape = np.broadcast_shapes(*(array.shape for array in arrays.values()))
    except ValueError:
        shapes = ", ".join(f"{name} {array.shape}" for name, array in arrays.items())
        raise InvalidInput(f"these shapes do not broadcast: {shapes}") from None
    flat = {name: _flat(array, shape) for name, array in arrays.items()}
    return [(flat[name], flat.get(f"{name}_err")) for name in given], shape


def whole(name: str, value: object, limit: int = 2**31) -> int:
    if not isinstance(value, numbers.Integral) or not 0 <= int(value) < limit:
        raise InvalidInput(f"{name} needs a whole number within its range, not {value!r}")
    return int(value)


def _text(value: object) -> str | None:
    return None if value is None else str(value)


def options(method: str, unit: str | None, convention: str, doublet: Spin | None,
            digits: int | None, sizes: Sequence[int] | None, seed: int | None = None,
            precision: float | None = None, seconds: float | None = None,
            checkpoint: str | os.PathLike[str] | None = None) -> _core.Options:
    if sizes is not None and np.shape(sizes) != (2,):
        raise InvalidInput(f"sizes needs two sizes, such as (4, 5), not {sizes!r}")
    if precision is not None and seconds is not None:
        raise InvalidInput("give precision or seconds, not both")
    return _core.make_options(
        str(method), "none" if unit is None else str(unit), str(convention), _text(doublet),
        None if digits is None else whole("digits", digits),
        None if sizes is None else [whole("sizes", size) for size in sizes],
        None if seed is None else whole("seed", seed, 2**64), _text(precision), _text(seconds),
        "" if checkpoint is None else os.fspath(checkpoint))
