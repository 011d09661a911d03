"""Takes numbers out of whatever wraps them, and honours or refuses what came with them.

pandas, xarray, astropy and pint are known by their attributes, so none of them is imported.
"""
from __future__ import annotations

import itertools
from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

import numpy as np

from . import _core
from ._core import InvalidInput

_PLAIN = {float, int, str, bytes, Decimal, np.float64, type(None)}
_NO_UNIT = {"", "1", "dimensionless", "None"}

Axis = tuple[object, Any]
"""The name of a dimension and its pandas index. Either may be None."""


def _is_unit(text: str, wanted: str) -> bool:
    """Letter case counts here, since to these libraries MeV is not meV."""
    return wanted != "none" and _core.unit_name(text) == wanted and text in (wanted, text.lower())


@dataclass
class Unwrapper:
    """For one argument, which is read in `unit`."""

    name: str
    unit: str
    masked_as_nan: bool
    labels: list[list[Axis]] = field(default_factory=list)

    def plain(self, given: Any) -> Any:
        """What np.asarray can take without losing anything."""
        if type(given) in _PLAIN:
            return given
        if hasattr(given, "attrs") and (hasattr(given, "axes") or hasattr(given, "indexes")):
            return self._from_labelled(given)
        if isinstance(given, Sequence) and not isinstance(given, (str, bytes)):
            return given if set(map(type, given)) <= _PLAIN else [self.plain(x) for x in given]
        self._check_units(getattr(given, "unit", None), getattr(given, "units", None))
        if hasattr(given, "magnitude") and given.magnitude is not given:
            return self.plain(given.magnitude)
        if getattr(given, "uncertainty", None) is not None:
            raise InvalidInput(f"{self.name} carries an uncertainty that cannot be read; pass "
                               f"plain numbers, and their standard errors as {self.name}_err")
        array = np.asarray(given)
        if array.dtype == object and array.ndim == 0 and array[()] is given:
            return given
        if array.dtype == object and not set(map(type, array.flat)) <= _PLAIN:
            array = np.array(self.plain(array.tolist()), dtype=object)
        return self._masked(array, getattr(given, "mask", None))

    def _from_labelled(self, given: Any) -> Any:
        self._check_units(given.attrs.get("unit"), given.attrs.get("units"))
        kind = type(given)
        if hasattr(kind, "dims"):  # a DataArray
            self.labels.append([(name, given.indexes.get(name)) for name in given.dims])
            return self.plain(given.data)
        self.labels.append([(None, index) for index in given.axes])
        columns = [column for _, column in given.items()] if hasattr(kind, "columns") else [given]
        for column in columns:
            self._check_units(getattr(column.dtype, "units", None))
        values = [self.plain(column.values) for column in columns]
        return np.transpose(values).reshape(given.shape) if hasattr(kind, "columns") else values[0]

    def _check_units(self, *carried: object) -> None:
        for text in map(str, carried):
            if text in _NO_UNIT or _is_unit(text, self.unit):
                continue
            wanted = ("pass plain numbers, or say with unit= what the couplings are in"
                      if self.unit == "none" else f"it is read in {self.unit}; convert it first")
            raise InvalidInput(f"{self.name} carries a unit, {text}, which would be lost: {wanted}")

    def _masked(self, array: Any, mask: Any) -> Any:
        if mask is None or callable(mask) or array.dtype.kind == "V" or not np.any(mask):
            return array
        if not self.masked_as_nan:
            raise InvalidInput(
                f'{self.name} has masked entries; leave them out, or pass invalid="nan"')
        return np.where(mask, np.nan, array if array.dtype.kind == "f" else array.astype(object))


def check_alignment(arguments: Sequence[Unwrapper]) -> None:
    """Arrays are paired by position from their last axis, which must be what their labels say."""
    labelled = [(argument.name, axes) for argument in arguments for axes in argument.labels]
    for (first, first_axes), (second, second_axes) in itertools.combinations(labelled, 2):
        for (name, index), (other_name, other) in zip(first_axes[::-1], second_axes[::-1]):
            if None not in (name, other_name) and name != other_name:
                raise InvalidInput(f"{first} and {second} run along different dimensions, {name} "
                                   f"and {other_name}; pass them through xarray.broadcast first")
            if index is not None and other is not None and not index.equals(other):
                raise InvalidInput(f"{first} and {second} have different labels, or another order "
                                   "of them; align them first")
