"""A call's arguments and options, and its answer from exact decimals."""
from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._arguments import Given, Inputs, read_inputs
from ._options import Settings, compiled, goes_on
from ._results import with_causes

Progress = Callable[[str], object]
_GEOMETRIES = {"interchain_coupling": "chains", "interplane_coupling": "planes"}


class Question(NamedTuple):
    """`function` names the solver in _core."""

    function: str
    inputs: Inputs
    settings: Settings
    go_on: bool
    assumes_ratio: bool

    def exactly(self, chosen: NDArray[np.int64] | None = None,
                progress: Progress | None = None) -> _core.Answer:
        solve: _core.Solver = getattr(_core, self.function)
        inputs = self.inputs
        if self.assumes_ratio:
            inputs = inputs._replace(operands=[*inputs.operands[:2], ([_core.assumed_ratio], None)])
        answer = solve(inputs.cases(self.go_on, chosen), compiled(self.settings), progress)
        if inputs.tie_note:
            for _, texts, _ in answer[0]:
                texts["assumed"] = (np.zeros_like(texts["assumed"][0]), [inputs.tie_note])
        return answer

    def table(self, chosen: NDArray[np.int64] | None) -> _core.Table:
        tables, failures, _ = self.exactly(chosen)
        return with_causes(tables[0] if tables else ({}, {}, []), failures)

    def common_texts(self) -> dict[str, str]:
        method = "bulk" if self.function == "compare" else self.settings.method
        geometry = _GEOMETRIES.get(self.function, "")
        options = compiled(self.settings._replace(method=method))
        return _core.common_texts(options, bool(geometry)) | {"geometry": geometry}


def question(function: str, given: Given, settings: Settings, invalid: str, independent: bool,
             assumes_ratio: bool = False) -> Question:
    compiled(settings)  # bad options are named before bad numbers
    go_on = goes_on(invalid)
    inputs = read_inputs(given, settings.unit, go_on, independent)
    return Question(function, inputs, settings, go_on, assumes_ratio)
