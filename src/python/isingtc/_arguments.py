"""Turns what users pass into what the compiled loop takes."""
from __future__ import annotations

import functools
import numbers
import os
from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any, NamedTuple, Union

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._core import InvalidInput
from ._foreign import asking
from ._labels import check_alignment
from ._uncertain import holds_uncertain, text_of, with_ties
from ._units import text_of_unit, unit_named
from ._wrappers import Unwrapper

Numbers = Union[ArrayLike, Decimal, Sequence[Decimal]]
Spin = Union[str, float, Fraction]
Shape = tuple[int, ...]
Given = dict[str, tuple[Numbers, Union[Numbers, None]]]
"""Each argument has values and, or None, their errors."""


class Inputs(NamedTuple):
    """The arguments, flat and plain."""

    operands: _core.Operands
    shape: Shape
    refused: dict[int, str]
    """The cases that cannot be passed on, and why."""
    warnings: list[str]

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
    return array


def _flat(name: str, array: NDArray[Any], shape: Shape) -> _core.Numbers:
    """Doubles where they lose nothing, and otherwise text. Always a copy, since it is kept."""
    full = array if array.size == 1 else np.broadcast_to(array, shape)
    is_whole = array.dtype.kind in "iu" and bool(np.all(np.abs(array.astype(float)) < 2**53))
    if (array.dtype.kind == "f" and array.itemsize == 8) or is_whole:
        return np.array(full, dtype=np.float64, order="C").reshape(-1)
    return [text_of(name, item) for item in full.flat]


def _has_errors_within(name: str, array: NDArray[Any]) -> bool:
    if array.dtype != object:
        return False
    with asking(name, array):
        return holds_uncertain(array)


def _tie_uncertain(arrays: dict[str, NDArray[Any]], shape: Shape,
                   warnings: list[str]) -> dict[int, str]:
    """Changes `arrays`, and gives the cases whose errors cannot be carried."""
    names = [name for name, array in arrays.items() if _has_errors_within(name, array)]
    if len(names) < 2:
        return {}
    columns = [np.broadcast_to(arrays[name], shape).flat for name in names]
    cases = [dict(zip(names, items)) for items in zip(*columns)]
    refused = {}
    for index, case in enumerate(cases):
        try:
            cases[index] = with_ties(case, warnings)
        except InvalidInput as refusal:
            refused[index] = str(refusal)
    for name in names:
        arrays[name] = np.array([case[name] for case in cases], dtype=object).reshape(shape)
    return refused


def _unit_of(name: str, unit: str) -> str:
    if name.startswith("j"):
        return unit
    return "K" if name.startswith("tc") and unit != "none" else "none"


def broadcast(given: Given, unit: str, masked_as_nan: bool) -> Inputs:
    scalars: list[tuple[_core.Numbers, None]] = [
        (float(value), None) for value, error in given.values() if error is None and (
            isinstance(value, float) and type(value) in (float, np.float64)
            or type(value) is int and abs(value) < 2**53)]
    if len(scalars) == len(given):
        return Inputs(scalars, (), {}, [])
    named = {name: values for name, (values, _) in given.items()}
    named |= {f"{name}_err": errors for name, (_, errors) in given.items() if errors is not None}
    unit = _core.unit_name(unit)
    arguments = [Unwrapper(name, _unit_of(name, unit), masked_as_nan, f"{name}_err" in named)
                 for name in named]
    arrays = {argument.name: _as_array(argument, named[argument.name]) for argument in arguments}
    check_alignment([(argument.name, axes) for argument in arguments for axes in argument.labels])
    try:
        shape = np.broadcast_shapes(*(array.shape for array in arrays.values()))
    except ValueError:
        shapes = ", ".join(f"{name} {array.shape}" for name, array in arrays.items())
        raise InvalidInput(f"these shapes do not broadcast: {shapes}") from None
    warnings = [warning for argument in arguments for warning in argument.warnings]
    refused = _tie_uncertain(arrays, shape, warnings)
    flat = {name: _flat(name, array, shape) for name, array in arrays.items()}
    # Without an error, a tie only copies a number, and doubles take the quick path.
    for name, texts in flat.items():
        if len(flat) == len(given) and isinstance(texts, list) and len(texts) == 1:
            source = flat.get(texts[0].lower())
            if name[0] == texts[0].lower()[:1] == "j" and isinstance(source, np.ndarray):
                flat[name] = source
    operands = [(flat[name], flat.get(f"{name}_err")) for name in given]
    return Inputs(operands, shape, refused, list(dict.fromkeys(warnings)))


def goes_on(invalid: str) -> bool:
    if invalid not in ("raise", "nan"):
        raise InvalidInput(f'invalid is "raise" or "nan", not {invalid!r}')
    return invalid == "nan"


def whole(name: str, value: object, limit: int = 2**31) -> int:
    if not isinstance(value, numbers.Integral) or not 0 <= int(value) < limit:
        raise InvalidInput(f"{name} needs a whole number within its range, not {value!r}")
    return int(value)


def _text(name: str, value: object) -> str:
    if type(value) is str:
        return value
    with asking(name, value):
        return str(value)


def _sizes(sizes: Sequence[int]) -> tuple[int, ...]:
    with asking("sizes", sizes):
        if np.shape(sizes) != (2,):
            raise InvalidInput(f"sizes needs two sizes, such as (4, 5), not {sizes!r}")
        return tuple(whole("sizes", size) for size in sizes)


def _unit_text(unit: object) -> str:
    """A string is read as the command reads it, and another package's unit as that spells it."""
    if unit is None or isinstance(unit, str):
        return "none" if unit is None else str(unit)
    with asking("unit", unit):
        text = text_of_unit(unit)
    if (name := unit_named(text)) is None:
        raise InvalidInput(f"unit cannot be {text}; choose from {', '.join(_core.units)}")
    return name


class Settings(NamedTuple):
    """The options, in a form that can be pickled."""

    method: str
    unit: str
    convention: str
    doublet: str | None
    digits: int | None
    sizes: tuple[int, ...] | None
    seed: int | None
    precision: str | None
    seconds: str | None
    checkpoint: str


@functools.lru_cache(maxsize=64)
def compiled(settings: Settings) -> _core.Options:
    return _core.make_options(*settings)


def settings(method: str, unit: str | None, convention: str, doublet: Spin | None,
             digits: int | None, sizes: Sequence[int] | None, seed: int | None = None,
             precision: float | None = None, seconds: float | None = None,
             checkpoint: str | os.PathLike[str] | None = None) -> Settings:
    if precision is not None and seconds is not None:
        raise InvalidInput("give precision or seconds, not both")
    return Settings(
        _text("method", method), _unit_text(unit), _text("convention", convention),
        None if doublet is None else _text("doublet", doublet),
        None if digits is None else whole("digits", digits),
        None if sizes is None else _sizes(sizes),
        None if seed is None else whole("seed", seed, 2**64),
        None if precision is None else _text("precision", precision),
        None if seconds is None else _text("seconds", seconds),
        "" if checkpoint is None else os.fspath(checkpoint))
