"""The names of dimensions and their indexes, which must agree between arguments."""
from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ._core import InvalidInput
from ._foreign import Axis, asking, is_from


def axes_of(given: Any) -> list[Axis]:
    # A DataArray has no axes, unless one of its notes has that name.
    axes = None if is_from("xarray", given) else getattr(given, "axes", None)
    if isinstance(axes, list):
        return [(None, index if hasattr(index, "equals") else None) for index in axes]
    for names in (getattr(given, "dims", None), getattr(given, "dimensions", None)):
        if isinstance(names, (tuple, list)) and tuple(names) != getattr(given, "shape", None):
            return [(name, getattr(given, "indexes", {}).get(name)) for name in names]
    return []


def check_alignment(labelled: Sequence[tuple[str, list[Axis]]]) -> None:
    """Arrays are paired by position from their last axis, which must be what their labels say."""
    names: dict[int, tuple[str, object]] = {}
    indexes: dict[int, tuple[str, Any]] = {}
    for second, axes in labelled:
        for place, (name, index) in enumerate(reversed(axes)):
            if name is not None:
                first, other = names.setdefault(place, (second, name))
                if name != other:
                    raise InvalidInput(
                        f"{first} and {second} run along different dimensions, {other} and {name}; "
                        "pass them through xarray.broadcast first")
            if index is not None:
                first, other = indexes.setdefault(place, (second, index))
                with asking(second, index):
                    are_equal = index.equals(other)
                if not are_equal:
                    raise InvalidInput(f"{first} and {second} have different labels, or another "
                                       "order of them; align them first")
