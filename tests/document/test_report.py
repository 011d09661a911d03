"""The programs that print the tables and write the report."""
import csv
import itertools
import json
import math
import re
import struct
import subprocess
from collections import Counter

from places import OUTPUT, ROOT

PROOFS = OUTPUT / "proven-entries"
DATA = ROOT / "figures/data"


def printed_by_reproduce():
    tables = subprocess.check_output([OUTPUT / "isingtc-verdict", "show", PROOFS], text=True)
    ending = ((OUTPUT / "report/data" / name).read_text()
              for name in ("findings.txt", "verdict.txt"))
    return "".join([tables, *ending]).splitlines()


def report(folder, bars=DATA / "bars.tsv", proofs=PROOFS):
    return subprocess.run([OUTPUT / "isingtc-report", folder, bars, proofs], capture_output=True,
                          text=True, cwd=ROOT)


def test_the_readme_shows_what_make_reproduce_prints():
    block = (ROOT / "README.md").read_text().split("$ make reproduce")[1].splitlines()[1:]
    shown = set(itertools.takewhile(lambda line: not line.startswith(("```", "$ ")), block))
    assert shown - {"...", ""} and not shown - {"...", *printed_by_reproduce()}


def test_the_run_ends_on_the_verdict_that_it_gave_first():
    lines = printed_by_reproduce()
    assert lines[-1] == "180 table entries reproduced with proof, 0 mismatches."
    assert lines.count(lines[-1]) == 2 and max(map(len, lines)) <= 80
    assert not [line for line in lines if "refuted" in line or "undecided" in line]


def test_the_figure_of_differences_has_every_computed_entry():
    lines = (OUTPUT / "report/data/differences.dat").read_text().splitlines()[2:]
    assert Counter(line.split()[2] for line in lines) == {"1": 162, "2": 18, "3": 8, "4": 4}


def test_every_file_of_data_has_a_header():
    files = [path for path in (OUTPUT / "report").rglob("*")
             if path.suffix in (".dat", ".tsv", ".csv")]
    assert len(files) > 20
    for path in files:
        assert re.match(r"# |id,|Jx/Jz\t|p\t", path.read_text()), path


def test_the_tables_have_their_couplings_as_columns():
    for table in ("table1", "table2"):
        rows = csv.DictReader((OUTPUT / f"report/{table}.csv").read_text().splitlines())
        for row, entry in zip(rows, json.loads((OUTPUT / f"report/{table}.json").read_text())):
            jx, jy, _ = map(float, re.findall(r"= ([\d.e-]+)", entry["trail"]["couplings"]))
            assert float(row["jx_over_jz"]) == jx
            assert math.isclose(float(row["jy_over_jx"]), jy / jx)


def test_the_plane_has_the_exponents_of_kaufmans_cylinders():
    def curve(size, t):
        dual = math.atanh(math.exp(-2 / t))
        gammas = [math.acosh(math.cosh(2 / t) * math.cosh(2 * dual) - math.cos(math.pi * n / size))
                  for n in range(1, 2 * size)]
        return size * (sum(gammas[::2]) - sum(gammas[1::2]) - 2 * (1 / t - dual)) / 2

    lines = (OUTPUT / "report/data/facts.tsv").read_text().splitlines()
    facts = dict(line.split("\t") for line in lines)
    for size, key in {2: "table1:1.0:0", 3: "bars34:1.0:0", 4: "bars45:1.0:0"}.items():
        t = float(facts[key])
        narrow, wide = (curve(n, t + 1e-5) - curve(n, t - 1e-5) for n in (size, size + 1))
        nu = math.log((size + 1) / size) / math.log(wide / narrow)
        assert math.isclose(float(facts[f"nu:1.0:0:{size}"]), nu, rel_tol=1e-4)


def test_a_wrong_digit_in_an_extrapolated_entry_stops_the_report(tmp_path):
    def stored(text):
        return struct.pack(f"<{len(text) + 1}Q", len(text), *text.encode())

    before, entry, after = PROOFS.read_bytes().partition(stored("table1:0.009:literature"))
    after = after.replace(stored("0.637"), stored("0.638"), 1)
    (tmp_path / "proofs").write_bytes(before + entry + after)
    done = report(tmp_path / "report", proofs=tmp_path / "proofs")
    cause = re.match(r"paper.org:(\d+): mismatch: table1:0.009:literature is", done.stderr)
    assert done.returncode == 1 and "git describe" in done.stderr and "MPFR" in done.stderr
    assert "0.637§" in (ROOT / "paper.org").read_text().splitlines()[int(cause[1]) - 1]
    assert "0.638 != 0.637373" in done.stdout and done.stdout.endswith(" 1 mismatches.\n")
    assert not (tmp_path / "report").exists()


def test_bars_that_take_seconds_are_computed_and_the_rest_are_missing(tmp_path):
    (tmp_path / "bars.tsv").write_text(
        "".join((DATA / "bars.tsv").read_text().splitlines(keepends=True)[:-16]))
    (tmp_path / "bars_5_6.tsv").write_text(
        "".join((DATA / "bars_5_6.tsv").read_text().splitlines(keepends=True)[:-1]))
    done = report(tmp_path / "report", bars=tmp_path / "bars.tsv")
    assert (done.returncode, done.stderr) == (0, "")

    def both(name):
        return ((folder / "report/data" / name).read_text() for folder in (tmp_path, OUTPUT))

    table, whole = both("bars-table.tsv")
    assert table == whole.rpartition("\t")[0] + "\tmissing\n"
    # The prose that quotes a missing fact is listed as out of date.
    facts, whole = both("facts.tsv")
    assert "bars56:0.01:0\t" in facts and "bars56:0.01:1\t" not in facts
    assert "bars56:0.01:1\t" in whole
