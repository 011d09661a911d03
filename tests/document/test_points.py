"""The Monte Carlo points and their plan. tests/library measures one committed point again."""
import subprocess

import pytest
from places import OUTPUT, ROOT

PLAN, POINTS = ((ROOT / "figures/data" / name).read_text().splitlines()
                for name in ("monte_carlo_plan.tsv", "monte_carlo.tsv"))
ROUGH = ["fit\t1\t1\t1\t0.005\t2\t4\t8", "test\t0.5\t0.3\t2\t0.005\t2\t4\t8"]


def planned_part(rows):
    return ["\t".join(row.split("\t")[:8]) for row in rows]


def extend(folder, rows):
    (folder / "plan").write_text("\n".join([PLAN[0], *rows, ""]))
    return subprocess.run([OUTPUT / "isingtc-extend", "points", "plan", "points", "saved"],
                          cwd=folder, capture_output=True, text=True)


def test_the_plan_and_the_file_have_the_same_rows():
    assert sorted(planned_part(POINTS)) == sorted(PLAN)


def test_a_deleted_file_or_row_is_measured_again(tmp_path):
    assert extend(tmp_path, ROUGH).returncode == 0
    heading, first, second = (tmp_path / "points").read_text().splitlines()
    assert heading == POINTS[0] and planned_part([first, second]) == ROUGH
    (tmp_path / "points").write_text(f"{heading}\n{second}\n")
    assert extend(tmp_path, ROUGH).returncode == 0
    assert (tmp_path / "points").read_text().splitlines() == [heading, second, first]


@pytest.mark.parametrize("column, value", [(0, "test"), (2, "0.39"), (4, "0.001"), (7, "61")])
def test_a_changed_plan_is_not_taken_as_measured(tmp_path, column, value):
    saved = "\n".join([*POINTS[:2], ""])
    (tmp_path / "points").write_text(saved)
    cells = POINTS[1].split("\t")[:8]
    assert extend(tmp_path, ["\t".join(cells)]).returncode == 0
    cells[column] = value
    done = extend(tmp_path, ["\t".join(cells)])
    assert done.returncode == 1 and "is not the one planned" in done.stderr
    assert (tmp_path / "points").read_text() == saved
