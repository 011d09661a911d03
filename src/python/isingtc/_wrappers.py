"""Takes numbers out of whatever wraps them, and accounts for all that came with them.

Plain numbers, strings and arrays pass. Any other object, whatever its class, is made concrete and
asked for its unit, labels, mask and error, and so is whatever it holds. No package is imported.
"""
from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ._contents import contents, hidden_array, is_lazy
from ._core import InvalidInput
from ._encodings import missing_entries
from ._foreign import PLAIN_TYPES, Axis, asking, attribute, carried, has_own, is_from, number_in
from ._labels import axes_of
from ._uncertain import Fitted, holds_uncertain, is_uncertain
from ._units import text_of_unit, unit_named

_UNITS = ("unit", "units")
_ERRORS = ("uncertainty", "uncertainties", "error", "errors", "err", "stderr", "std_err", "std",
           "std_dev", "stddev", "stdev", "sdev", "sigma", "variance", "variances")


@dataclass
class Unwrapper:
    """For one argument, which is read in `unit`."""

    name: str
    unit: str
    masked_as_nan: bool
    has_errors_apart: bool
    labels: list[list[Axis]] = field(default_factory=list)

    def plain(self, given: Any) -> Any:
        """What np.asarray can take without losing anything."""
        if type(given) in PLAIN_TYPES:
            return given
        if type(given) is np.ndarray:
            if given.dtype != object or set(map(type, given.flat)) <= PLAIN_TYPES:
                return given
            return np.array(self.plain(given.tolist()), dtype=object)
        if type(given) in (list, tuple):
            return self._items(given)
        with asking(self.name, given):
            return self._unwrapped(given)

    def _unwrapped(self, given: Any) -> Any:
        if hasattr(type(given), "n_samples") and is_from("astropy", given):
            raise InvalidInput(f"{self.name} is a {type(given).__name__}; pass its samples, which "
                               "are in .distribution")
        concrete = given.compute() if is_lazy(given) else given
        if type(concrete) is type(given):
            given = concrete
        axes = axes_of(concrete)
        self.labels.append(axes)
        self._check_units(given, axes)
        self._check_units(getattr(given, "dtype", None), [])
        numbers = self._numbers(given, axes) if given is concrete else self.plain(concrete)
        masks = missing_entries(self.name, given, axes, numbers)
        masks.append(("under its mask", self._mask_of(given, axes, numbers)))
        numbers = self._with_errors(given, axes, numbers)
        for cause, mask in masks:
            numbers = self.masked(numbers, mask, cause)
        return numbers

    def _items(self, items: Sequence[Any]) -> Any:
        if set(map(type, items)) <= PLAIN_TYPES:
            return items
        return [self.plain(item) for item in items]

    def _numbers(self, given: Any, axes: list[Axis]) -> Any:
        if len(axes) == 2 and hasattr(type(given), "columns"):  # each may have a unit of its own
            columns = [self.plain(column.values) for _, column in given.items()]
            return np.transpose(columns).reshape(given.shape)
        if isinstance(given, Sequence) and not isinstance(given, (str, bytes)):
            return self._items(given)
        inner = contents(given)
        if inner is None or getattr(inner, "shape", None) == () and np.asarray(inner)[()] is given:
            return given
        numbers = self.plain(inner)
        hidden = hidden_array(given, axes)
        return numbers if hidden is None else self._with_hidden(hidden, numbers)

    def _with_hidden(self, hidden: Any, numbers: Any) -> Any:
        # This refuses a wrong unit, and either refuses masked entries or makes them NaN.
        checked = np.asarray(self.plain(hidden))
        loses_errors = holds_uncertain(checked) and not holds_uncertain(np.asarray(numbers))
        if loses_errors and self._needs_its_errors():
            raise InvalidInput(f"{self.name} holds errors that its conversion to an array drops; "
                               + self._advice())
        is_missing = checked != checked
        return self.masked(numbers, is_missing, "within it") if self.masked_as_nan else numbers

    def _check_units(self, given: Any, axes: list[Axis]) -> None:
        for _, unit in carried(given, _UNITS, axes):
            text = text_of_unit(unit)
            if unit_named(text) in ("none", self.unit):
                continue
            wanted = ("pass plain numbers, or say with unit= what the couplings are in"
                      if self.unit == "none" else f"it is read in {self.unit}; convert it first")
            raise InvalidInput(f"{self.name} carries a unit, {text}, which would be lost: {wanted}")

    def _needs_its_errors(self) -> bool:
        """Errors that the caller gives apart take their place, and an error needs none."""
        return not self.has_errors_apart and not self.name.endswith("_err")

    def _takes_errors(self) -> bool:
        return not self.name.startswith("k")

    def _advice(self) -> str:
        if not self._takes_errors():
            return "a bar takes no errors, so pass plain numbers"
        return f"give the standard errors as {self.name}_err, or {self.name}_err=0 for none"

    def _with_errors(self, given: Any, axes: list[Axis], numbers: Any) -> Any:
        if not self._needs_its_errors() or is_uncertain(numbers):
            return numbers
        for name, error in carried(given, _ERRORS, axes):
            if np.isscalar(error) and error == 0:
                continue
            is_one_number = np.isscalar(error) and number_in(error) is not None
            if not (name == "stderr" and self._takes_errors() and is_one_number
                    and np.ndim(numbers) == 0):
                raise InvalidInput(
                    f"{self.name} carries {name!r}, which may be its error; {self._advice()}")
            numbers = Fitted(np.asarray(numbers)[()], error, given)
        return numbers

    def _mask_of(self, given: Any, axes: list[Axis], numbers: Any) -> Any:
        """A user's note of that name is a mask only if it has an entry for each number."""
        if is_from("netCDF4", given):  # its `mask` only says whether its conversion gives one
            return None
        mask = attribute(given, "mask", axes)
        if mask is None or isinstance(mask, (str, bytes)):
            return None
        if has_own(given, "mask") or np.shape(mask) == np.shape(numbers):
            return mask
        if np.any(mask):
            raise InvalidInput(f"{self.name} carries 'mask', which does not have an entry for each "
                               "number; give it one, or drop it")
        return None

    def masked(self, numbers: Any, mask: Any, cause: str) -> Any:
        if mask is None or np.asarray(numbers).dtype.kind == "V" or not np.any(mask):
            return numbers
        if not self.masked_as_nan:
            raise InvalidInput(f"{self.name} has masked entries, {cause}; leave them out, or pass "
                               'invalid="nan"')
        array = np.asarray(numbers)
        return np.where(mask, np.nan, array if array.dtype.kind == "f" else array.astype(object))
