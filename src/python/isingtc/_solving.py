"""Answers a question: in doubles where that can be done, and otherwise by the exact path."""
from __future__ import annotations

import math
import warnings
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._arguments import Given, Settings, Shape, broadcast, compiled, goes_on
from ._results import AnyResult, Result, deferred_result, results_of, texts_of, with_causes

Progress = Callable[[str], object]


@dataclass(frozen=True)
class Question:
    """`function` names the solver in _core."""

    function: str
    operands: _core.Operands
    shape: Shape
    settings: Settings
    go_on: bool

    def exactly(self, chosen: NDArray[np.int64] | None = None,
                progress: Progress | None = None) -> _core.Answer:
        solve: _core.Solver = getattr(_core, self.function)
        cases = _core.Cases(self.operands, self.shape, chosen, self.go_on)
        return solve(cases, compiled(self.settings), progress)

    def table(self, chosen: NDArray[np.int64] | None) -> _core.Table:
        tables, failures, _ = self.exactly(chosen)
        return with_causes(tables[0] if tables else ({}, {}, []), failures)


def question(function: str, given: Given, settings: Settings, invalid: str) -> Question:
    compiled(settings)  # bad options are named before bad numbers
    go_on = goes_on(invalid)
    return Question(function, *broadcast(given, settings.unit, go_on), settings, go_on)


@dataclass(frozen=True)
class _Texts:
    """Finds the texts of quick answers. Those of one kind share all but their decimals."""

    question: Question
    result: type[Result]
    kinds: NDArray[np.uint8] | None

    def __call__(self, wanted: str) -> dict[str, Any]:
        shape = self.question.shape
        if self.kinds is None or wanted.endswith("_decimal"):
            return texts_of(self.result, self.question.table(None)[1], shape)
        present = [kind for kind in range(1, int(self.kinds.max()) + 1) if kind in self.kinds]
        examples = np.array([np.argmax(self.kinds == kind) for kind in present], dtype=np.int64)
        others = np.flatnonzero(self.kinds == 0)
        texts = self.question.table(np.concatenate([examples, others]))[1]
        if wanted not in texts:
            return {wanted: texts_of(self.result, {}, shape)[wanted]}
        codes, words = texts[wanted]
        code_of_kind = np.zeros(256, np.uint32)
        code_of_kind[present] = codes[:len(present)]
        spread = code_of_kind[self.kinds]
        spread[others] = codes[len(present):]
        return {wanted: texts_of(self.result, {wanted: (spread, words)}, shape)[wanted]}


def _named(function: str, numbers: list[Any]) -> dict[str, Any]:
    """The quick path gives each value, and after it its uncertainty."""
    if function == "critical_temperature":
        return {"tc": numbers[0], "uncertainty": numbers[1]}
    of_unknown = numbers[1 if function == "interchain_coupling" else 3]
    return {"jx": numbers[0], "uncertainty": of_unknown, "jy": numbers[2],
            "jy_uncertainty": numbers[3]}


def _quickly(kind: type[AnyResult], asked: Question) -> AnyResult | None:
    options, unknown = compiled(asked.settings), _core.Unknown[asked.function]
    values: list[Any] = [numbers for numbers, errors in asked.operands
                         if errors is None and not isinstance(numbers, list)]
    if len(values) < 3 or 0 in asked.shape or not _core.is_quick(options):
        return None
    if not asked.shape:
        given = [value if isinstance(value, float) else value.item() for value in values]
        one = _core.quick_one(unknown, given, options)
        return None if one is None else deferred_result(
            kind, _named(asked.function, one) | {"warnings": []}, _Texts(asked, kind, None))
    kinds = np.empty(math.prod(asked.shape), np.uint8)
    width = 2 if asked.function == "critical_temperature" else 4
    columns = [np.empty(kinds.size) for _ in range(width)]
    _core.quick_many(unknown, values, options, columns, kinds)
    found = _named(asked.function, columns)
    if found["uncertainty"] is found.get("jy_uncertainty"):
        found["uncertainty"] = found["uncertainty"].copy()
    messages: list[str] = []
    if (others := np.flatnonzero(kinds == 0)).size:
        numbers, _, messages = asked.table(others)
        for key, column in numbers.items():
            found[key][others] = column
    known = {key: column.reshape(asked.shape) for key, column in found.items()}
    return deferred_result(kind, known | {"warnings": messages}, _Texts(asked, kind, kinds))


def warn(results: list[AnyResult], stacklevel: int = 3) -> list[AnyResult]:
    """Issues the warnings as from the caller of the public function."""
    for result in results:
        for message in result.warnings:
            warnings.warn(message, stacklevel=stacklevel)
    return results


def answer(kind: type[AnyResult], asked: Question, progress: Progress | None = None) -> AnyResult:
    result = _quickly(kind, asked)
    if result is None:
        result = results_of(kind, asked.exactly(progress=progress), asked.shape)[0]
    return warn([result], stacklevel=4)[0]
