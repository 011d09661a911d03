"""Turns what users pass into what the compiled loop takes."""
from __future__ import annotations

from collections.abc import Sequence
from decimal import Decimal
from typing import Any, NamedTuple, Union

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._core import InvalidInput
from ._encodings import is_unwritten
from ._foreign import asking
from ._labels import check_alignment
from ._ties import Operands, copy_exact_ties, tie_twins, tie_uncertain
from ._uncertain import text_of
from ._wrappers import Unwrapper

Numbers = Union[ArrayLike, Decimal, Sequence[Decimal]]
Shape = tuple[int, ...]
Given = dict[str, tuple[Numbers, Union[Numbers, None]]]
"""Each argument has values and, or None, their errors."""
# Whole numbers up to here are exact as doubles, and no such float is a mark of a missing one.
_PLAIN_LIMIT = 2**53


class Inputs(NamedTuple):
    """The arguments, flat and plain."""

    operands: _core.Operands
    shape: Shape
    refused: dict[int, str]
    """The cases that cannot be passed on, and why."""
    tie_note: str = ""
    """Names the couplings that were taken as one measurement."""

    def cases(self, go_on: bool, chosen: NDArray[np.int64] | None = None) -> _core.Cases:
        return _core.Cases(self.operands, self.shape, chosen, go_on, self.refused)


def _as_array(argument: Unwrapper, given: Numbers) -> NDArray[Any]:
    if type(given) in (float, int, str) or type(given) is np.ndarray and given.dtype != object:
        array = np.asarray(given)
    else:
        with asking(argument.name, given):
            array = np.asarray(argument.plain(given))
    if array.dtype.kind not in "fiuUSOT":
        raise InvalidInput(f"{argument.name} must hold real numbers or strings, not {array.dtype}")
    return np.asarray(argument.masked(array, is_unwritten(array), "never written to their file"))


def _flat(name: str, array: NDArray[Any], shape: Shape) -> _core.Numbers:
    """Doubles where they lose nothing, and otherwise text. Always a copy, since it is kept."""
    full = array if array.size == 1 else np.broadcast_to(array, shape)
    is_whole = array.dtype.kind in "iu" and np.all(np.abs(array.astype(float)) < _PLAIN_LIMIT)
    if (array.dtype.kind == "f" and array.itemsize == 8) or is_whole:
        return np.array(full, dtype=np.float64, order="C").reshape(-1)
    return [text_of(name, item) for item in full.flat]


def _unit_of(name: str, unit: str) -> str:
    if name.startswith("j"):
        return unit
    return "K" if name.startswith("tc") and unit != "none" else "none"


def _plain_scalars(given: Given) -> Inputs | None:
    """The usual call in a loop, for which the general way would take longer than the answer."""
    scalars: list[tuple[_core.Numbers, None]] = [
        (float(value), None) for value, error in given.values()
        if error is None and isinstance(value, (float, int))
        and type(value) in (float, np.float64, int) and abs(value) < _PLAIN_LIMIT]
    return Inputs(scalars, (), {}) if len(scalars) == len(given) else None


def _unwrapped(given: Given, unit: str, masked_as_nan: bool) -> dict[str, NDArray[Any]]:
    """A plain array for each argument and each error, once their labels are found to agree."""
    named = {name: values for name, (values, _) in given.items()}
    named |= {f"{name}_err": errors for name, (_, errors) in given.items() if errors is not None}
    arguments = [Unwrapper(name, _unit_of(name, unit), masked_as_nan, f"{name}_err" in named)
                 for name in named]
    arrays = {argument.name: _as_array(argument, named[argument.name]) for argument in arguments}
    check_alignment([(argument.name, axes) for argument in arguments for axes in argument.labels])
    return arrays


def _common_shape(arrays: dict[str, NDArray[Any]]) -> Shape:
    try:
        return np.broadcast_shapes(*(array.shape for array in arrays.values()))
    except ValueError:
        shapes = ", ".join(f"{name} {array.shape}" for name, array in arrays.items())
        raise InvalidInput(f"these shapes do not broadcast: {shapes}") from None


def read_inputs(given: Given, unit: str, masked_as_nan: bool, independent: bool) -> Inputs:
    if scalars := _plain_scalars(given):
        return scalars
    arrays = _unwrapped(given, _core.unit_name(unit), masked_as_nan)
    shape = _common_shape(arrays)
    refused = tie_uncertain(arrays, shape)
    flat = {name: _flat(name, array, shape) for name, array in arrays.items()}
    operands: Operands = {name: (flat[name], flat.get(f"{name}_err")) for name in given}
    copy_exact_ties(operands)
    tie_note = "" if independent else tie_twins(operands)
    return Inputs(list(operands.values()), shape, refused, tie_note)
