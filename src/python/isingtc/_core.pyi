import enum
from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import NDArray

Numbers = float | NDArray[np.float64] | list[str]
Operands = Sequence[tuple[Numbers, Numbers | None]]
# The columns of numbers, those of text as codes into a list, and the warnings.
Table = tuple[
    dict[str, NDArray[np.float64]], dict[str, tuple[NDArray[np.uint32], list[str]]], list[str]]
# A table for each method, one with the caveats of the cases that failed, and the refusals.
Answer = tuple[list[Table], Table, list[str]]
Solver = Callable[[Cases, Options, Callable[[str], object] | None], Answer]

version: str
assumed_ratio: str
methods: dict[str, str]
units: dict[str, str]
conventions: dict[str, str]

class InvalidInput(ValueError): ...
class ComputationFailed(RuntimeError): ...
class Options: ...

class Cases:
    def __init__(self, operands: Operands, shape: Sequence[int], chosen: NDArray[np.int64] | None,
                 go_on: bool, refused: dict[int, str]) -> None: ...

class Unknown(enum.Enum):
    critical_temperature = 0
    interchain_coupling = 1
    interplane_coupling = 2

critical_temperature: Solver
interchain_coupling: Solver
interplane_coupling: Solver
compare: Solver

def bar(
    cases: Cases, size: int, digits: int | None, checkpoint: str,
    progress: Callable[[str], object] | None) -> Answer: ...
def make_options(
    method: str, unit: str, convention: str, doublet: str | None, digits: int | None,
    sizes: Sequence[int] | None, seed: int | None, precision: str | None, seconds: str | None,
    checkpoint: str) -> Options: ...
def common_texts(options: Options, of_coupling: bool) -> dict[str, str]: ...
def unit_name(text: str) -> str: ...
def values_and_errors(texts: list[str]) -> list[list[float]]: ...
def one_measurement_note(names: list[str]) -> str: ...
def is_quick(options: Options) -> bool: ...
def quick_one(unknown: Unknown, given: Sequence[float], options: Options) -> list[float] | None: ...
def quick_many(
    unknown: Unknown, operands: Sequence[NDArray[np.float64]], options: Options,
    columns: list[NDArray[np.float64]], kinds: NDArray[np.uint8]) -> None: ...
