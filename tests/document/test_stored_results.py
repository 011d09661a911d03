"""The guard on figures/data, and the recomputing of one row."""
import os
import shutil
import subprocess

import pytest
from places import CMAKE, OUTPUT, ROOT, copy_tree

FILES = ["bars.tsv", "bars_5_6.tsv", "monte_carlo.tsv", "monte_carlo_plan.tsv"]


@pytest.fixture
def data(tmp_path):
    copy_tree(ROOT / "src/cmake", tmp_path / "src/cmake")
    return copy_tree(ROOT / "figures/data", tmp_path / "figures/data")


def guard(data, *action):
    return subprocess.run([CMAKE, "-P", "src/cmake/stored_results.cmake", *action],
                          cwd=data.parents[1], capture_output=True, text=True)


def edit_line(path, number, edit):
    lines = path.read_text().splitlines(keepends=True)
    lines[number - 1] = edit(lines[number - 1])
    path.write_text("".join(lines))


@pytest.mark.parametrize("name", FILES)
def test_an_edited_row_is_named_and_make_extend_accepts_only_a_new_plan(data, name):
    assert guard(data).returncode == 0
    edit_line(data / name, 3, lambda line: line.replace("\n", "1\n"))
    done = guard(data)
    assert done.returncode == 1 and done.stderr.startswith(f"figures/data/{name}:3: ")
    is_plan = name.endswith("plan.tsv")
    assert (guard(data, "accept-removals").returncode == 0) == is_plan
    assert (guard(data).returncode == 0) == is_plan


def test_a_row_that_is_doubled_or_missing_fails_until_make_extend_has_run(data):
    row = (data / "bars.tsv").read_text().splitlines(keepends=True)[2]
    edit_line(data / "bars.tsv", 3, lambda line: line + line)
    assert guard(data).stderr.startswith("figures/data/bars.tsv:4: ")
    (data / "bars.tsv").write_text((data / "bars.tsv").read_text().replace(row, ""))
    assert guard(data).stderr.startswith("figures/data/bars.tsv: a row that make extend recorded")
    assert guard(data, "accept-removals").returncode == 0
    edit_line(data / "bars.tsv", 3, lambda line: row + line)
    assert guard(data, "record").returncode == guard(data).returncode == 0
    assert (data / "checksums").read_text() == (ROOT / "figures/data/checksums").read_text()


def test_the_guard_runs_whenever_cmake_configures(tmp_path, data):
    for folder in ("src/isingtc/paper", "tests/paper", "tangle"):
        copy_tree(ROOT / folder, tmp_path / folder)
    for name in ("CMakeLists.txt", "paper.org"):
        shutil.copy(ROOT / name, tmp_path)
    (data / "bars_5_6.tsv").unlink()
    done = subprocess.run([CMAKE, "-B", "build"], cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 1 and "figures/data/bars_5_6.tsv: a row" in done.stderr


def recomputed(row):
    return subprocess.run(["bash", "src/tools/recompute-row", row], cwd=ROOT, text=True,
                          env={**os.environ, "ISINGTC_OUTPUT": str(OUTPUT)}, capture_output=True)


def test_a_row_is_recomputed_and_compared(data):
    assert "They are the same" in recomputed(f"{data}/bars.tsv:2").stdout
    edit_line(data / "bars.tsv", 2, lambda line: line.replace("\t2.", "\t3.", 1))
    done = recomputed(f"{data}/bars.tsv:2")
    assert done.returncode == 1 and "They differ" in done.stdout


@pytest.mark.parametrize("row", ["", "bars.tsv", "bars.tsv:1", "bars.tsv:999", "checksums:2"])
def test_what_is_no_row_is_refused(row):
    done = recomputed(f"figures/data/{row}")
    assert (done.returncode, done.stdout) == (2, "") and done.stderr
