"""Asks the objects of other packages what they have. No such package is imported."""
from __future__ import annotations

import contextlib
import inspect
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from typing import Any

import numpy as np

from ._core import InvalidInput

PLAIN_TYPES = {float, int, str, bytes, Decimal, type(None), *np.sctypeDict.values()}
_PLACES_OF_NOTES = ("attrs", "meta", "metadata")

Axis = tuple[object, Any]
"""The name of a dimension and its pandas index. Either may be None."""


@contextlib.contextmanager
def asking(name: str, given: object) -> Iterator[None]:
    """Whatever the object raises meanwhile becomes InvalidInput, with that as its cause."""
    try:
        yield
    except (InvalidInput, MemoryError):
        raise
    except Exception as failure:
        raise InvalidInput(f"{name} cannot be read: its {type(given).__name__} raised "
                           f"{type(failure).__name__}: {failure}") from failure


def is_from(package: str, given: object) -> bool:
    """Whether that package defines the object's class, or one of its bases."""
    return any(str(base.__module__).partition(".")[0] == package for base in type(given).__mro__)


def has_own(given: object, name: str) -> bool:
    """Unlike hasattr, this ignores the notes and labels that xarray and pandas offer as such."""
    return inspect.getattr_static(given, name, None) is not None


def attribute(given: Any, name: str, axes: list[Axis]) -> Any:
    """Not a method, nor a row or a dimension, which pandas and xarray also offer as attributes."""
    value = getattr(given, name, None)
    if value is None or callable(value):
        return None
    is_label = any(name == dimension if dimension else index is not None and name in index
                   for dimension, index in axes)
    return None if is_label and not hasattr(type(given), name) else value


def carried(given: Any, names: Sequence[str], axes: list[Axis]) -> list[tuple[str, Any]]:
    """What the object has under these names, as attributes or in a dictionary of notes."""
    found = [(name, attribute(given, name, axes)) for name in names]
    for place in _PLACES_OF_NOTES:
        notes = getattr(given, place, None)
        if isinstance(notes, Mapping):
            found += [(key, notes[key]) for key in notes if str(key).lower() in names]
    return [(name, value) for name, value in found if value is not None]


def number_in(note: Any) -> float | None:
    """Files often keep a number as text. None if the note is no number."""
    try:
        return float(note)
    except (TypeError, ValueError):
        return None
