"""Takes numbers out of whatever wraps them, and accounts for all that came with them.

Plain numbers, strings and arrays pass. Any other object, whatever its class, is made concrete and
asked for its unit, labels, mask and error, and so is whatever it holds. No package is imported.
"""
from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

import numpy as np

from ._core import InvalidInput
from ._uncertain import Fitted, is_uncertain
from ._units import unit_named

_PLAIN = {float, int, str, bytes, Decimal, type(None), *np.sctypeDict.values()}
_UNITS = ("unit", "units")
_ERRORS = ("uncertainty", "uncertainties", "error", "errors", "err", "stderr", "std_err", "std",
           "std_dev", "stddev", "stdev", "sdev", "sigma", "variance", "variances")
_FILL_VALUES = ("_fillvalue", "missing_value")

Axis = tuple[object, Any]
"""The name of a dimension and its pandas index. Either may be None."""


def _concrete(given: Any) -> Any:
    """A lazy array shows its unit and its mask only once it is computed."""
    if not callable(getattr(type(given), "compute", None)):
        return given
    is_computed = hasattr(type(given), "__dask_graph__") and given.__dask_graph__() is None
    return given if is_computed else given.compute()


def _axes_of(given: Any) -> list[Axis]:
    if isinstance(axes := getattr(given, "axes", None), list):
        return [(None, index if hasattr(index, "equals") else None) for index in axes]
    for names in (getattr(given, "dims", None), getattr(given, "dimensions", None)):
        if isinstance(names, (tuple, list)) and tuple(names) != getattr(given, "shape", None):
            return [(name, getattr(given, "indexes", {}).get(name)) for name in names]
    return []


def _attribute(given: Any, name: str, axes: list[Axis]) -> Any:
    """Not a method, nor a row or a dimension, which pandas and xarray also offer as attributes."""
    value = getattr(given, name, None)
    if value is None or callable(value):
        return None
    is_label = any(name == dimension if dimension else index is not None and name in index
                   for dimension, index in axes)
    return None if is_label and not hasattr(type(given), name) else value


def _asked(given: Any, names: Sequence[str], axes: list[Axis]) -> list[tuple[str, Any]]:
    """What the object has under these names, as attributes or in a dictionary of notes."""
    found = [(name, _attribute(given, name, axes)) for name in names]
    for place in ("attrs", "meta", "metadata"):
        if isinstance(notes := getattr(given, place, None), Mapping):
            found += [(key, notes[key]) for key in notes if str(key).lower() in names]
    return [(name, value) for name, value in found if value is not None]


def _contents(given: Any, axes: list[Axis]) -> Any:
    """The same numbers, one wrapping further in; None if there is no further one."""
    if type(inner := _attribute(given, "magnitude", axes)) not in (type(None), type(given)):
        return inner
    if not hasattr(given, "__array__"):
        return None
    for name in ("data", "values", "value"):
        inner = _attribute(given, name, axes)
        if (hasattr(inner, "__array__") and type(inner) not in (np.ndarray, type(given), *_PLAIN)
                and np.shape(inner) == np.shape(given)):
            return inner
    return np.asarray(given) if isinstance(given, np.ndarray) else np.asanyarray(given)


@dataclass
class Unwrapper:
    """For one argument, which is read in `unit`."""

    name: str
    unit: str
    masked_as_nan: bool
    has_errors_apart: bool
    labels: list[list[Axis]] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def plain(self, given: Any) -> Any:
        """What np.asarray can take without losing anything."""
        if type(given) in _PLAIN:
            return given
        if type(given) is np.ndarray:
            if given.dtype != object or set(map(type, given.flat)) <= _PLAIN:
                return given
            return np.array(self.plain(given.tolist()), dtype=object)
        if type(given) in (list, tuple):
            return self._items(given)
        concrete = _concrete(given)
        if type(concrete) is type(given):
            given = concrete
        axes = _axes_of(concrete)
        self.labels.append(axes)
        self._check_units(given, axes)
        self._check_units(getattr(given, "dtype", None), [])
        numbers = self._numbers(given, axes) if given is concrete else self.plain(concrete)
        numbers = self._with_errors(given, axes, numbers)
        masks = [_attribute(given, "mask", axes)]
        masks += [np.isin(numbers, value) for _, value in _asked(given, _FILL_VALUES, axes)]
        for mask in masks:
            numbers = self._masked(numbers, mask)
        return numbers

    def _items(self, items: Sequence[Any]) -> Any:
        return items if set(map(type, items)) <= _PLAIN else [self.plain(item) for item in items]

    def _numbers(self, given: Any, axes: list[Axis]) -> Any:
        if len(axes) == 2 and hasattr(type(given), "columns"):  # each may have a unit of its own
            columns = [self.plain(column.values) for _, column in given.items()]
            return np.transpose(columns).reshape(given.shape)
        if isinstance(given, Sequence) and not isinstance(given, (str, bytes)):
            return self._items(given)
        inner = _contents(given, axes)
        if inner is None or getattr(inner, "shape", None) == () and np.asarray(inner)[()] is given:
            return given
        return self.plain(inner)

    def _check_units(self, given: Any, axes: list[Axis]) -> None:
        for _, unit in _asked(given, _UNITS, axes):
            text = unit.decode(errors="replace") if isinstance(unit, bytes) else str(unit)
            if unit_named(text) in ("none", self.unit):
                continue
            wanted = ("pass plain numbers, or say with unit= what the couplings are in"
                      if self.unit == "none" else f"it is read in {self.unit}; convert it first")
            raise InvalidInput(f"{self.name} carries a unit, {text}, which would be lost: {wanted}")

    def _with_errors(self, given: Any, axes: list[Axis], numbers: Any) -> Any:
        """Errors that the caller gives apart take the place of those that are found here."""
        if self.has_errors_apart or is_uncertain(given) or is_uncertain(numbers):
            return numbers
        takes_errors = not self.name.startswith("k") and not self.name.endswith("_err")
        advice = f"pass plain numbers, and their standard errors as {self.name}_err"
        for name, error in _asked(given, _ERRORS, axes):
            if np.isscalar(error) and error == 0:
                continue
            if name == "stderr" and takes_errors and np.isscalar(error) and np.ndim(numbers) == 0:
                numbers = Fitted(np.asarray(numbers)[()], error, given)
            elif name == "uncertainty" and takes_errors and not hasattr(given, "attrs"):
                raise InvalidInput(
                    f"{self.name} carries an uncertainty that cannot be read; {advice}")
            else:
                self.warnings.append(f"{self.name} carries {name!r}, which is not used"
                                     + (f"; if that is its error, {advice}" * takes_errors))
        return numbers

    def _masked(self, numbers: Any, mask: Any) -> Any:
        if mask is None or np.asarray(numbers).dtype.kind == "V" or not np.any(mask):
            return numbers
        if not self.masked_as_nan:
            raise InvalidInput(
                f'{self.name} has masked entries; leave them out, or pass invalid="nan"')
        array = np.asarray(numbers)
        return np.where(mask, np.nan, array if array.dtype.kind == "f" else array.astype(object))


def check_alignment(arguments: Sequence[Unwrapper]) -> None:
    """Arrays are paired by position from their last axis, which must be what their labels say."""
    names: dict[int, tuple[str, object]] = {}
    indexes: dict[int, tuple[str, Any]] = {}
    for second, axes in [(each.name, axes) for each in arguments for axes in each.labels]:
        for place, (name, index) in enumerate(reversed(axes)):
            if name is not None:
                first, other = names.setdefault(place, (second, name))
                if name != other:
                    raise InvalidInput(
                        f"{first} and {second} run along different dimensions, {other} and {name}; "
                        "pass them through xarray.broadcast first")
            if index is not None:
                first, other = indexes.setdefault(place, (second, index))
                if not index.equals(other):
                    raise InvalidInput(f"{first} and {second} have different labels, or another "
                                       "order of them; align them first")
