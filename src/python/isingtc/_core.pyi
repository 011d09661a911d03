from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import NDArray

Numbers = NDArray[np.float64] | list[str]
Operands = Sequence[tuple[Numbers, Numbers | None]]
# The columns of numbers, those of text as codes into a list, and the warnings.
Table = tuple[
    dict[str, NDArray[np.float64]], dict[str, tuple[NDArray[np.uint32], list[str]]], list[str]]
# A table for each method, and the refusals.
Answer = tuple[list[Table], list[str]]
Solver = Callable[[Operands, Sequence[int], Options, Callable[[str], object] | None], Answer]

version: str
methods: dict[str, str]
units: dict[str, str]
conventions: dict[str, str]

class InvalidInput(ValueError): ...
class ComputationFailed(RuntimeError): ...
class Options: ...

critical_temperature: Solver
interchain_coupling: Solver
interplane_coupling: Solver
compare: Solver

def bar(
    operands: Operands, shape: Sequence[int], size: int, digits: int | None, checkpoint: str,
    progress: Callable[[str], object] | None) -> Answer: ...
def make_options(
    method: str, unit: str, convention: str, doublet: str | None, digits: int | None,
    sizes: Sequence[int] | None, seed: int | None, precision: str | None, seconds: str | None,
    checkpoint: str) -> Options: ...
