"""Answers a question: in doubles where that can be done, and otherwise from exact decimals."""
from __future__ import annotations

import math
import warnings
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._arguments import Given, Inputs, Settings, broadcast, compiled, goes_on
from ._results import (AnyResult, CodedTexts, Result, deferred_result, results_of, text_of_field,
                       with_causes)

Progress = Callable[[str], object]
_GEOMETRIES = {"interchain_coupling": "chains", "interplane_coupling": "planes"}


@dataclass(frozen=True)
class Question:
    """`function` names the solver in _core."""

    function: str
    inputs: Inputs
    settings: Settings
    go_on: bool

    def exactly(self, chosen: NDArray[np.int64] | None = None,
                progress: Progress | None = None) -> _core.Answer:
        solve: _core.Solver = getattr(_core, self.function)
        return solve(self.inputs.cases(self.go_on, chosen), compiled(self.settings), progress)

    def table(self, chosen: NDArray[np.int64] | None) -> _core.Table:
        tables, failures, _ = self.exactly(chosen)
        return with_causes(tables[0] if tables else ({}, {}, []), failures)

    def common_texts(self) -> dict[str, str]:
        method = "bulk" if self.function == "compare" else self.settings.method
        geometry = _GEOMETRIES.get(self.function, "")
        options = compiled(self.settings._replace(method=method))
        return _core.common_texts(options, bool(geometry)) | {"geometry": geometry}


def question(function: str, given: Given, settings: Settings, invalid: str) -> Question:
    compiled(settings)  # bad options are named before bad numbers
    go_on = goes_on(invalid)
    return Question(function, broadcast(given, settings.unit, go_on), settings, go_on)


@dataclass(frozen=True)
class _Texts:
    """Finds the texts of quick answers. Those of one kind share all but their decimals.

    Cases of kind 0 had no quick answer. They are solved already, and `of_others` has their texts.
    """

    question: Question
    result: type[Result]
    kinds: NDArray[np.uint8] | None
    of_others: CodedTexts

    @cached_property
    def _of_each(self) -> CodedTexts:
        return self.question.table(None if self.kinds is None else np.flatnonzero(self.kinds))[1]

    @cached_property
    def _of_kinds(self) -> tuple[NDArray[np.intp], CodedTexts]:
        """The kinds that occur, and the texts of one example of each."""
        assert self.kinds is not None
        present = [kind for kind in range(1, int(self.kinds.max()) + 1) if kind in self.kinds]
        examples = np.array([np.argmax(self.kinds == kind) for kind in present], dtype=np.int64)
        return np.array(present, dtype=np.intp), self.question.table(examples)[1]

    def _joined(self, name: str, kinds: NDArray[np.uint8]) -> CodedTexts:
        none = (np.zeros(1, np.uint32), [""])
        if name.endswith("_decimal"):
            codes, words = self._of_each.get(name, none)
            spread = np.zeros(kinds.size, np.uint32)
            spread[kinds > 0] = codes
        else:
            present, texts = self._of_kinds
            codes, words = texts.get(name, none)
            code_of_kind = np.zeros(256, np.uint32)
            code_of_kind[present] = codes
            spread = code_of_kind[kinds]
        other_codes, other_words = self.of_others.get(name, none)
        # A word that both have keeps one code, so that a text common to all is stored once.
        code_of = {word: code for code, word in enumerate(words)}
        recoded = np.array([code_of.setdefault(word, len(code_of)) for word in other_words])
        spread[kinds == 0] = recoded[other_codes]
        return {name: (spread, list(code_of))}

    def __call__(self, wanted: str) -> dict[str, Any]:
        if wanted in (common := self.question.common_texts()):
            return {wanted: common[wanted]}
        texts = self._of_each if self.kinds is None else self._joined(wanted, self.kinds)
        return {wanted: text_of_field(self.result, wanted, texts, self.question.inputs.shape)}


def _named(function: str, numbers: list[Any]) -> dict[str, Any]:
    """The quick path gives each value, and after it its uncertainty."""
    if function == "critical_temperature":
        return {"tc": numbers[0], "uncertainty": numbers[1]}
    of_unknown = numbers[1 if function == "interchain_coupling" else 3]
    return {"jx": numbers[0], "uncertainty": of_unknown, "jy": numbers[2],
            "jy_uncertainty": numbers[3]}


def _quickly(kind: type[AnyResult], asked: Question) -> AnyResult | None:
    options, unknown = compiled(asked.settings), _core.Unknown[asked.function]
    shape = asked.inputs.shape
    values: list[Any] = [numbers for numbers, errors in asked.inputs.operands
                         if errors is None and not isinstance(numbers, list)]
    if len(values) < 3 or 0 in shape or not _core.is_quick(options):
        return None
    if not shape:
        given = [value if isinstance(value, float) else value.item() for value in values]
        one = _core.quick_one(unknown, given, options)
        return None if one is None else deferred_result(
            kind, _named(asked.function, one) | {"warnings": []}, _Texts(asked, kind, None, {}))
    kinds = np.empty(math.prod(shape), np.uint8)
    width = 2 if asked.function == "critical_temperature" else 4
    columns = [np.empty(kinds.size) for _ in range(width)]
    _core.quick_many(unknown, values, options, columns, kinds)
    found = _named(asked.function, columns)
    if found["uncertainty"] is found.get("jy_uncertainty"):
        found["uncertainty"] = found["uncertainty"].copy()
    messages: list[str] = []
    texts: CodedTexts = {}
    if (others := np.flatnonzero(kinds == 0)).size:
        numbers, texts, messages = asked.table(others)
        for key, column in numbers.items():
            found[key][others] = column
    known = {key: column.reshape(shape) for key, column in found.items()}
    return deferred_result(kind, known | {"warnings": messages}, _Texts(asked, kind, kinds, texts))


def warn(results: list[AnyResult], inputs: Inputs, stacklevel: int = 3) -> list[AnyResult]:
    """Issues their warnings and those of the inputs, as from the caller of the public function."""
    results[0].warnings.extend(inputs.warnings)
    for result in results:
        for message in result.warnings:
            warnings.warn(message, stacklevel=stacklevel)
    return results


def answer(kind: type[AnyResult], asked: Question, progress: Progress | None = None) -> AnyResult:
    result = _quickly(kind, asked)
    if result is None:
        found = asked.exactly(progress=progress)
        result = results_of(kind, found, asked.inputs.shape, asked.common_texts)[0]
    return warn([result], asked.inputs, stacklevel=4)[0]
