"""Answers a question: in doubles where that can be done, and otherwise from exact decimals."""
from __future__ import annotations

import warnings

from ._question import Progress, Question
from ._quick import quick_result
from ._results import AnyResult, results_of


def warn(results: list[AnyResult], stacklevel: int = 3) -> list[AnyResult]:
    """Issues their warnings, as from the caller of the public function."""
    for result in results:
        for message in result.warnings:
            warnings.warn(message, stacklevel=stacklevel)
    return results


def answer(kind: type[AnyResult], asked: Question, progress: Progress | None = None) -> AnyResult:
    result = quick_result(kind, asked)
    if result is None:
        found = asked.exactly(progress=progress)
        result = results_of(kind, found, asked.inputs.shape, asked.common_texts)[0]
    return warn([result], stacklevel=4)[0]
