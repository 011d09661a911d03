"""Results, with the command's JSON keys as attributes.

With scalar arguments they hold floats and strings. With arrays, whatever can differ from case to
case is an array of the arguments' common shape. The default method finds the numbers at once, and
the texts when they are first read.
"""
from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, fields
from typing import TYPE_CHECKING, Any, TypeVar, Union

import numpy as np
from numpy.typing import NDArray

from . import _core

Real = Union[float, NDArray[np.float64]]
Text = Union[str, NDArray[np.object_]]
CodedTexts = dict[str, tuple[NDArray[Any], list[str]]]
"""For each field, a code for each case and the words that the codes stand for."""


def _none() -> None:
    """A plain default would be an attribute of the class, and hide a field that is found late."""


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Result:
    """What every result says of itself."""

    unit: str
    """Of the result; "J/k" or "as jz" if it is that of the arguments."""
    status: Text
    """Of the digits: "proven", "estimated" or "reconstructed"."""
    caveat: Text
    """Any of "extrapolated", "end of range", "upper limit", "unbounded"; or why it failed."""
    description: Text
    hamiltonian: str
    model: str
    warnings: list[str]

    if not TYPE_CHECKING:  # or a misspelt attribute would pass the user's type checker
        def __getattr__(self, name: str) -> Any:
            if name not in self.__dataclass_fields__ or "_find" not in self.__dict__:
                raise AttributeError(f"{type(self).__name__!r} object has no attribute {name!r}")
            self.__dict__.update(self._find(name))
            return self.__dict__[name]

    def __dir__(self) -> list[str]:
        return sorted({*super().__dir__(), *self.__dataclass_fields__})

    def __repr__(self) -> str:
        wordy = ("description", "hamiltonian", "model", "warnings", "x_axis", "y_axis", "z_axis",
                 "exact_inputs")
        basis = len(fields(Result))
        names = [part.name for part in fields(self)[basis:] + fields(self)[:basis]]
        if np.size(self.caveat) > 1000:  # NumPy would show six of them
            names = [name for name in names if not name.endswith(("_decimal", "assumed"))]
        shown = [f"{name}={getattr(self, name)!r}" for name in names
                 if name not in wordy and getattr(self, name) is not None]
        return f"{type(self).__name__}({', '.join(shown)})"


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class CriticalTemperature(Result):
    """A critical temperature."""

    method: str
    tc: Real
    tc_decimal: Text
    """Only the digits that hold; with an error, down to its second digit."""
    uncertainty: Real | None = None
    """One standard error in all; None for a method without one, on exact arguments."""
    input_uncertainty: Real | None = None
    """The arguments' share of it."""
    error_below: Real | None = field(default_factory=_none)
    error_above: Real | None = field(default_factory=_none)
    """The distances to the ends of the 68% interval, wherever there is an uncertainty."""
    x_axis: Text
    y_axis: Text
    z_axis: Text
    """The argument that was the strongest. y_axis names the weakest."""
    percent_above_bulk: Real | None = None
    """Set by compare."""
    assumed: Text
    """Says so if couplings were taken as one measurement."""
    exact_inputs: Text
    """The arguments that had no error."""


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
    error_below: Real | None = field(default_factory=_none)
    error_above: Real | None = field(default_factory=_none)
    """The distances to the ends of the unknown's 68% interval."""
    jy_uncertainty: Real | None = None
    jy_input_uncertainty: Real | None = None
    jy_error_below: Real | None = field(default_factory=_none)
    jy_error_above: Real | None = field(default_factory=_none)
    jy_upper_limit: Real | None = None
    """With 95% probability, where Tc is within two standard errors of that of uncoupled planes.

    With the caveat "unbounded", it is only the end of the range of Jy.
    """
    bulk_coupling: Real | None = None
    """For an approximate method: the unknown by the default method."""
    assumed: Text
    """Says so if the ratio was assumed, or if couplings were taken as one measurement."""
    exact_inputs: Text
    """The arguments that had no error."""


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


def deferred_result(kind: type[AnyResult], known: dict[str, Any],
                    find: Callable[[str], dict[str, Any]]) -> AnyResult:
    """A result whose other fields come from `find` when one of them is first read."""
    result = object.__new__(kind)
    result.__dict__.update(known, _find=find)
    return result


def _spread(codes: NDArray[Any], words: list[str], shape: tuple[int, ...]) -> Text:
    if not shape:
        return words[int(codes[0])]
    if 0 in shape or codes.min() == codes.max():
        return np.broadcast_to(np.array(words[int(codes[0])], dtype=object), shape)
    spread: NDArray[np.object_] = np.array(words, dtype=object)[codes]
    return spread.reshape(shape)


def text_of_field(kind: type[Result], name: str, texts: CodedTexts, shape: tuple[int, ...]) -> Text:
    """A text that no case has is empty."""
    codes, words = texts.get(name, (np.zeros(1, int), [""]))
    is_common = str(kind.__dataclass_fields__[name].type) == "str"
    return words[-1] if is_common else _spread(codes, words, shape)


def with_causes(table: _core.Table, failures: _core.Table) -> _core.Table:
    """Puts the causes of the failed cases into their caveats."""
    numbers, texts, messages = table
    if "caveat" not in failures[1]:
        return table
    failed, causes = failures[1]["caveat"]
    codes, words = texts.get("caveat", (np.zeros_like(failed), [""]))
    caveats = np.where(failed > 0, failed + np.uint32(len(words)), codes)
    return numbers, texts | {"caveat": (caveats, words + causes)}, messages


def results_of(kind: type[AnyResult], answer: _core.Answer, shape: tuple[int, ...],
               common: Callable[[], dict[str, str]]) -> list[AnyResult]:
    """`common` gives the texts that hold even if there is no case, or none has an answer."""
    tables, failures, _ = answer
    results = []
    for table in tables or [_without_answers(kind, int(np.prod(shape)), common())]:
        numbers, texts, messages = with_causes(table, failures)
        found: dict[str, Any] = {key: column.reshape(shape) if shape else column.item()
                                 for key, column in numbers.items()}
        found |= {part.name: text_of_field(kind, part.name, texts, shape)
                  for part in fields(kind) if str(part.type) in ("str", "Text")}
        results.append(kind(warnings=messages, **found))
    return results


def _without_answers(kind: type[Result], count: int, common: dict[str, str]) -> _core.Table:
    errors = ("uncertainty", "error_below", "error_above")
    numbers = {part.name: np.full(count, np.nan) for part in fields(kind)
               if str(part.type) == "Real" or part.name in errors
               or count == 0 and str(part.type).startswith("Real")}
    return numbers, {name: (np.zeros(1, np.uint32), [text]) for name, text in common.items()}, []
