"""The default method in doubles. Its numbers are found at once, and the rest when it is read."""
from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._options import compiled
from ._question import Question
from ._results import AnyResult, CodedTexts, Result, deferred_result, text_of_field

# Without errors in the arguments, both sides of an interval equal its uncertainty.
_SIDES = {"error_below": "uncertainty", "error_above": "uncertainty",
          "jy_error_below": "jy_uncertainty", "jy_error_above": "jy_uncertainty"}
_NO_TEXTS = (np.zeros(1, np.uint32), [""])
_NO_TABLE: _core.Table = ({}, {}, [])


def _named(function: str, numbers: list[Any]) -> dict[str, Any]:
    """The quick path gives each value, and after it its uncertainty."""
    if function == "critical_temperature":
        return {"tc": numbers[0], "uncertainty": numbers[1]}
    of_unknown = numbers[1 if function == "interchain_coupling" else 3]
    return {"jx": numbers[0], "uncertainty": of_unknown, "jy": numbers[2],
            "jy_uncertainty": numbers[3]}


def _doubles(asked: Question) -> list[Any]:
    return [numbers for numbers, errors in asked.inputs.operands
            if errors is None and not isinstance(numbers, list)]


def _solve_one(asked: Question, doubles: list[Any]) -> dict[str, Any] | None:
    given = [value if isinstance(value, float) else value.item() for value in doubles]
    numbers = _core.quick_one(_core.Unknown[asked.function], given, compiled(asked.settings))
    return None if numbers is None else _named(asked.function, numbers)


def _solve_many(asked: Question) -> tuple[dict[str, Any], NDArray[np.uint8]]:
    """Flat columns, and the kind of each case. Those of kind 0 have no quick answer."""
    kinds = np.empty(math.prod(asked.inputs.shape), np.uint8)
    width = 2 if asked.function == "critical_temperature" else 4
    columns = [np.empty(kinds.size) for _ in range(width)]
    _core.quick_many(_core.Unknown[asked.function], _doubles(asked), compiled(asked.settings),
                     columns, kinds)
    found = _named(asked.function, columns)
    if found["uncertainty"] is found.get("jy_uncertainty"):
        found["uncertainty"] = found["uncertainty"].copy()
    return found, kinds


@dataclass(frozen=True)
class _Rest:
    """Finds the other fields of quick answers. Those of one kind share all texts without numbers.

    Cases of kind 0 are solved already, in `of_others`.
    """

    question: Question
    result: type[Result]
    kinds: NDArray[np.uint8] | None
    of_others: _core.Table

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
        if name.endswith("_decimal") or name == "assumed" and self.question.assumes_ratio:
            codes, words = self._of_each.get(name, _NO_TEXTS)
            spread = np.zeros(kinds.size, np.uint32)
            spread[kinds > 0] = codes
        else:
            present, texts = self._of_kinds
            codes, words = texts.get(name, _NO_TEXTS)
            code_of_kind = np.zeros(256, np.uint32)
            code_of_kind[present] = codes
            spread = code_of_kind[kinds]
        other_codes, other_words = self.of_others[1].get(name, _NO_TEXTS)
        # A word that both have keeps one code, so that a text common to all is stored once.
        code_of = {word: code for code, word in enumerate(words)}
        recoded = np.array([code_of.setdefault(word, len(code_of)) for word in other_words])
        spread[kinds == 0] = recoded[other_codes]
        return {name: (spread, list(code_of))}

    def _sides(self, kinds: NDArray[np.uint8]) -> dict[str, Any]:
        """Solved afresh, since the user may have changed the result's own arrays by now."""
        found = _solve_many(self.question)[0]
        sides = {side: found[source].copy() for side, source in _SIDES.items() if source in found}
        for side, column in sides.items():
            column[kinds == 0] = self.of_others[0].get(side, np.nan)
        return {side: column.reshape(self.question.inputs.shape) for side, column in sides.items()}

    def __call__(self, wanted: str) -> dict[str, Any]:
        if wanted in _SIDES:
            if self.kinds is None:
                found = _solve_one(self.question, _doubles(self.question)) or {}
                return {wanted: found[_SIDES[wanted]]}
            return self._sides(self.kinds)
        if wanted in (common := self.question.common_texts()):
            return {wanted: common[wanted]}
        texts = self._of_each if self.kinds is None else self._joined(wanted, self.kinds)
        return {wanted: text_of_field(self.result, wanted, texts, self.question.inputs.shape)}


def _array_result(kind: type[AnyResult], asked: Question) -> AnyResult:
    found, kinds = _solve_many(asked)
    others = np.flatnonzero(kinds == 0)
    of_others = asked.table(others) if others.size else _NO_TABLE
    numbers, _, messages = of_others
    for key, column in found.items():
        column[others] = numbers.get(key, np.nan)
    known = {key: column.reshape(asked.inputs.shape) for key, column in found.items()}
    return deferred_result(kind, known | {"warnings": list(messages)},
                           _Rest(asked, kind, kinds, of_others))


def quick_result(kind: type[AnyResult], asked: Question) -> AnyResult | None:
    """None unless the method is the default, and the arguments are doubles without errors."""
    shape, doubles = asked.inputs.shape, _doubles(asked)
    if len(doubles) < 3 or 0 in shape or not _core.is_quick(compiled(asked.settings)):
        return None
    if shape:
        return _array_result(kind, asked)
    known = _solve_one(asked, doubles)
    if known is None:
        return None
    known["warnings"] = []
    return deferred_result(kind, known, _Rest(asked, kind, None, _NO_TABLE))
