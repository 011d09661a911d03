"""Results, with the command's JSON keys as attributes.

With scalar arguments they hold floats and strings. With arrays, whatever can differ from case to
case is an array of the arguments' common shape.
"""
from __future__ import annotations

import warnings
from dataclasses import dataclass, fields
from typing import Any, TypeVar, Union

import numpy as np
from numpy.typing import NDArray

from . import _core

Real = Union[float, NDArray[np.float64]]
Text = Union[str, NDArray[np.object_]]


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Result:
    """What every result says of itself."""

    unit: str
    """Of the result; "J/k" or "as jz" if it is that of the arguments."""
    status: Text
    """Of the digits: "proven", "estimated" or "reconstructed"."""
    caveat: Text
    """Empty, or "extrapolated", "uneven error" or both."""
    description: Text
    hamiltonian: str
    model: str
    warnings: list[str]

    def __repr__(self) -> str:
        wordy = ("description", "hamiltonian", "model", "warnings", "x_axis", "y_axis", "z_axis")
        basis = len(fields(Result))
        names = [field.name for field in fields(self)[basis:] + fields(self)[:basis]]
        shown = [f"{name}={getattr(self, name)!r}" for name in names
                 if name not in wordy and getattr(self, name) is not None]
        return f"{type(self).__name__}({', '.join(shown)})"


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class CriticalTemperature(Result):
    """A critical temperature."""

    method: str
    tc: Real
    tc_decimal: Text
    """Only the digits that hold."""
    uncertainty: Real | None = None
    """One standard error in all; None for a method without one, on exact arguments."""
    input_uncertainty: Real | None = None
    """The arguments' share of it."""
    x_axis: Text
    y_axis: Text
    z_axis: Text
    """The argument that was the strongest. y_axis names the weakest."""
    percent_above_bulk: Real | None = None
    """Set by compare."""


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class InterchainCoupling(Result):
    """The magnitudes of Jx and Jy, in the unit and convention of jz."""

    method: str
    geometry: str
    """What was coupled: "chains" or "planes"."""
    jx: Real
    jx_decimal: Text
    jy: Real
    jy_decimal: Text
    uncertainty: Real | None = None
    """One standard error of the unknown, which is jx for chains and jy for planes."""
    input_uncertainty: Real | None = None
    """The arguments' share of it."""
    jy_uncertainty: Real | None = None
    jy_input_uncertainty: Real | None = None


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Bar(Result):
    """The two leading eigenvalues of a bar's transfer matrix."""

    log_lambda1: Real
    log_lambda1_decimal: Text
    log_lambda2: Real
    log_lambda2_decimal: Text
    kappa: Real
    """ln(lambda_1 / lambda_2)."""
    kappa_decimal: Text
    free_energy: Real
    """Of one spin, over kT."""
    free_energy_decimal: Text


class Comparison(list[CriticalTemperature]):
    """A result for each method that applies, bulk first. In arrays, NaN marks where one did not."""

    refusals: list[str]
    """Why the others do not."""

    @property
    def results(self) -> list[CriticalTemperature]:
        """The same, as a plain list."""
        return list(self)


AnyResult = TypeVar("AnyResult", bound=Result)


def results_of(kind: type[AnyResult], tables: list[_core.Table],
               shape: tuple[int, ...]) -> list[AnyResult]:
    """Also issues the warnings, as from the caller of the public function."""
    if 0 in shape:
        empty: dict[str, Any] = {field.name: np.empty(shape) for field in fields(kind)}
        empty["warnings"] = []
        return [kind(**empty)]
    same_for_all = {field.name for field in fields(kind) if str(field.type) == "str"}
    results = []
    for numbers, texts, messages in tables:
        found: dict[str, Any] = {key: column.reshape(shape) if shape else column.item()
                                 for key, column in numbers.items()}
        for key, (codes, words) in texts.items():
            if key in same_for_all or not shape:
                found[key] = words[-1]
            elif codes.min() == len(words) - 1:
                found[key] = np.broadcast_to(np.array(words[-1], dtype=object), shape)
            else:
                found[key] = np.array(words, dtype=object)[codes].reshape(shape)
        for message in messages:
            warnings.warn(message, stacklevel=3)
        results.append(kind(warnings=messages, **found))
    return results
