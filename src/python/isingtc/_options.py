"""Turns the keywords into the options of the compiled half."""
from __future__ import annotations

import functools
import numbers
import os
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple, Union

import numpy as np

from . import _core
from ._core import InvalidInput
from ._foreign import asking
from ._units import text_of_unit, unit_named

Spin = Union[str, float, Fraction]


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
