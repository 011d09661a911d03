"""Finds the arguments that are one measurement, and refuses those that are otherwise correlated."""
from __future__ import annotations

import itertools
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._core import InvalidInput
from ._foreign import asking
from ._uncertain import holds_uncertain, with_ties

Operands = dict[str, tuple["_core.Numbers", "_core.Numbers | None"]]
"""Flat values for each argument and, or None, their errors."""
_COUPLINGS = ("jx", "jy", "jz")


def _has_errors_within(name: str, array: NDArray[Any]) -> bool:
    if array.dtype != object:
        return False
    with asking(name, array):
        return holds_uncertain(array)


def tie_uncertain(arrays: dict[str, NDArray[Any]], shape: tuple[int, ...]) -> dict[int, str]:
    """Ties objects that know their errors. Changes `arrays`, and gives the cases it refuses."""
    names = [name for name, array in arrays.items() if _has_errors_within(name, array)]
    if len(names) < 2:
        return {}
    columns = [np.broadcast_to(arrays[name], shape).flat for name in names]
    cases = [dict(zip(names, items)) for items in zip(*columns)]
    refused = {}
    for index, case in enumerate(cases):
        try:
            cases[index] = with_ties(case)
        except InvalidInput as refusal:
            refused[index] = str(refusal)
    for name in names:
        arrays[name] = np.array([case[name] for case in cases], dtype=object).reshape(shape)
    return refused


def copy_exact_ties(operands: Operands) -> None:
    """Without an error, a tie only copies a number, and doubles take the quick path."""
    if any(errors is not None for _, errors in operands.values()):
        return
    for name, (texts, _) in operands.items():
        if name not in _COUPLINGS or not isinstance(texts, list) or len(texts) != 1:
            continue
        target = texts[0].lower()
        if target in _COUPLINGS and isinstance(operands.get(target, [None])[0], np.ndarray):
            operands[name] = operands[target]


def _may_have_errors(values: _core.Numbers, errors: _core.Numbers | None) -> bool:
    if not isinstance(values, list):
        return errors is not None
    return not any(text.lower() in _COUPLINGS for text in values)  # a tie is left as it is


def _values_and_errors(numbers: _core.Numbers) -> NDArray[np.float64]:
    """In two columns, with NaN for what is no number."""
    if isinstance(numbers, list):
        return np.array(_core.values_and_errors(numbers)).reshape(-1, 2)
    return np.column_stack([numbers, np.zeros(np.size(numbers))])


def _measurements(values: _core.Numbers, errors: _core.Numbers | None) -> NDArray[np.float64]:
    magnitudes, own_errors = np.abs(_values_and_errors(values)).T
    all_errors = own_errors if errors is None else _values_and_errors(errors)[:, 0]
    return np.column_stack(np.broadcast_arrays(magnitudes, all_errors))


def _are_twins(first: NDArray[np.float64], second: NDArray[np.float64]) -> bool:
    first, second = np.broadcast_arrays(first, second)
    return bool(np.any(first[:, 1] > 0)) and np.array_equal(first, second, equal_nan=True)


def tie_twins(operands: Operands) -> str:
    """Ties couplings whose values and errors are the same throughout, and says so.

    Whole arrays are compared, or the error would jump where a sweep passes another coupling.
    """
    names = [name for name in operands if name in _COUPLINGS and _may_have_errors(*operands[name])]
    if len(names) < 2:
        return ""
    measured = {name: _measurements(*operands[name]) for name in names}
    pairs = [pair for pair in itertools.combinations(names, 2)
             if _are_twins(measured[pair[0]], measured[pair[1]])]
    twins = sorted({name for pair in pairs for name in pair})
    for name in twins[1:]:
        operands[name] = ([twins[0]], None)
    return _core.one_measurement_note(twins) if twins else ""
