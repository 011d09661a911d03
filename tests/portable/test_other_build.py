"""A build for another processor or C++ library, against the usual one. CTest names both."""
import json
import os
import shlex
import subprocess
import time

import pytest
from places import COMMAND

USUAL = [os.environ["ISINGTC_COMPARE_WITH"]]
OTHER = [*shlex.split(os.environ["ISINGTC_EMULATOR"]), str(COMMAND)]


def answer(build, line, *more):
    return json.loads(subprocess.check_output([*build, *line.split(), *more, "--format", "json"]))


def test_the_whole_audit_has_the_same_digits_and_verdicts():
    usual, other = ([(entry["id"], entry["computed"], entry["verdict"], entry["basis"])
                     for entry in answer(build, "audit")] for build in (USUAL, OTHER))
    assert other == usual
    assert sum(len(computed or "") > 50 for _, computed, _, _ in other) >= 180


@pytest.mark.parametrize("line", [
    "tc --jx 0.5 --jy 0.125 --jz 1", "tc --jx jz --jy 1e-9 --jz 2.10(5) --unit meV",
    "coupling --tc 0.65 --jz 1", "tc --jx 1e-60 --jy 1e-61 --jz 1 --method paper --digits 300"])
def test_the_calculator_prints_the_same(line):
    usual, other = answer(USUAL, line), answer(OTHER, line)
    assert other == {key: pytest.approx(value, rel=1e-7, abs=0) if isinstance(value, float)
                     else value for key, value in usual.items()}


@pytest.mark.parametrize("first, second", [(USUAL, OTHER), (OTHER, USUAL)], ids=["to", "from"])
@pytest.mark.parametrize("line", [
    "tc --jx 0.5 --jy 0.2 --jz 1 --method monte-carlo --precision 6e-4 --seed 7",
    "tc --jx 0.5 --jy 0.2 --jz 1 --method bars --sizes 4,5 --digits 7",
], ids=["monte-carlo", "bars"])
def test_a_checkpoint_of_one_finishes_on_the_other(tmp_path, first, second, line):
    path = tmp_path / "run"
    with subprocess.Popen([*first, *line.split(), "--checkpoint", path]) as run:
        while run.poll() is None and not path.exists():
            time.sleep(0.001)
        run.kill()
    unfinished = path.read_bytes()
    resumed = answer(second, line, "--checkpoint", path)
    assert path.read_bytes() != unfinished
    assert resumed["tc_decimal"] == answer(USUAL, line)["tc_decimal"]
    assert resumed["tc"] == pytest.approx(answer(USUAL, line)["tc"], rel=1e-9)
    assert answer(first, line, "--checkpoint", path)["tc_decimal"] == resumed["tc_decimal"]
