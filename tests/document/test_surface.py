"""The published fit, evaluated from its file and the article's formula alone."""
import csv
import json
import math
import subprocess

import pytest
from places import COMMAND, OUTPUT


def tc_from_the_file(*couplings):
    with open(OUTPUT / "report/surface.tsv", newline="") as file:
        terms = list(csv.DictReader(file, delimiter="\t"))

    def is_ordered(t):
        x, y, z = (math.sinh(2 * j / t) for j in couplings)
        e1, e2, e3 = x + y + z, x * y + y * z + z * x, x * y * z
        w, u = e1 * e3 / e2**2, e2 / e1**2
        return -math.log(e2) < sum(
            float(term["coefficient"]) * w ** (int(term["p"]) / 7) * u ** int(term["q"])
            for term in terms)

    cold, hot = 0.02 * max(couplings), 5 * max(couplings)
    for _ in range(60):
        middle = (cold + hot) / 2
        cold, hot = (middle, hot) if is_ordered(middle) else (cold, middle)
    return cold


@pytest.mark.parametrize("jx, jy, jz", [(1, 1, 1), (0.5, 0.125, 1), (1, 1e-7, 1), (1, 0, 0.3),
                                        (1e-12, 3e-13, 1), (0.2, 7, 3)])
def test_the_file_gives_the_answers_of_the_command(jx, jy, jz):
    line = f"tc --jx {jx} --jy {jy} --jz {jz} --format json".split()
    answer = json.loads(subprocess.check_output([COMMAND, *line]))
    assert tc_from_the_file(jx, jy, jz) == pytest.approx(answer["tc"], rel=1e-8)
