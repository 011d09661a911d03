"""Files as people save them."""
import csv
import errno
import io
import json
import os
import pty
import re
import shlex
import subprocess
import sys

import pytest
from places import ROOT

CLEAN = "name,jx,jy,jz\nCsCoBr₃,0.5,-0.125,1\nBlöte,0.01,1e-3,2.5\n"
LATIN = CLEAN.replace("₃", "3")


def table(text):
    return list(csv.DictReader(io.StringIO(text)))


@pytest.mark.parametrize("data", [
    pytest.param(data, id=name) for name, data in {
        "mark": LATIN.encode("utf-8-sig"),
        "old mac": LATIN.replace("\n", "\r").encode(),
        "tabs": LATIN.replace(",", "\t").encode(),
        "decimal commas": LATIN.replace(",", ";").replace(".", ",").encode(),
        "excel's hint": ("sep=;\n" + LATIN.replace(",", ";")).encode(),
        "quoted": "".join(",".join(f'"{cell}"' for cell in line.split(",")) + "\n"
                          for line in LATIN.splitlines()).encode(),
        "quoted decimal comma": LATIN.replace("0.5", '"0,5"').encode(),
        "unicode minus": LATIN.replace("-", "\u2212").encode(),
        "padding": LATIN.replace(",0.5,", ",\u00a00.5 ,").encode(),
        "empty rows": LATIN.replace("\n", "\n\n,,,\n").encode(),
        "title": ('Couplings; "draft, 5\n\n' + LATIN).encode(),
        "no last newline": LATIN.rstrip().encode(),
        "header again": LATIN.replace("\nBl", "\nname,jx,jy,jz\nBl").encode(),
    }.items()])
def test_a_saved_file_gives_what_a_clean_one_does(isingtc, data):
    done = isingtc("batch -", stdin=data)
    assert (done.returncode, done.stderr) == (0, "")
    assert done.stdout == isingtc("batch -", stdin=LATIN.encode()).stdout


@pytest.mark.parametrize("encoding, note", [
    ("windows-1252", "Blöte, µeV"), ("utf-16", "CsCoBr₃"), ("utf-16be", "CsCoBr₃"),
    ("utf-32", "𝔍"), ("gbk", "层状"), ("cp932", "反強磁性体の表"), ("windows-1251", "образец"),
    ("cp949", "시료똠"), ("big5", "反鐵磁體"), ("windows-1258", "Ăn")])
def test_another_encoding_is_asked_for_and_then_kept(isingtc, encoding, note):
    data = f"jx;jy;jz;note\n1;1;1;{note}".encode(encoding)
    done = isingtc("batch", stdin=data)
    assert (done.returncode, done.stdout) == (2, "")
    assert "CSV UTF-8" in done.stderr and "--encoding" in done.stderr
    found, = isingtc.json(f"batch --encoding {encoding}", stdin=data)
    assert found["input"]["note"] == note


def test_an_unknown_encoding_is_refused(isingtc):
    assert "unknown encoding 'elvish'" in isingtc("batch --encoding elvish", stdin=b"jx").stderr


@pytest.mark.parametrize("method", ["bulk", "paper", "bars --sizes 3,4",
                                    "monte-carlo --precision 0.01"])
def test_a_row_is_what_tc_gives(isingtc, tmp_path, method):
    path = tmp_path / "magnets.csv"
    path.write_text("JZ,note,J_y,Jx\n1,\"a, \"\"b\"\"\nc\",0.25,0.5\n")
    single = isingtc.json(f"tc --jx 0.5 --jy 0.25 --jz 1 --unit meV --method {method}")
    record, = isingtc.json(f"batch --unit meV --method {method}", path)
    assert {key: record[key] for key in single} == single
    row, = table(isingtc(f"batch --unit meV --method {method}", path).stdout)
    assert (row["note"], float(row["tc"])) == ('a, "b"\nc', single["tc"])


def test_bad_rows_are_named_and_good_ones_written(isingtc):
    data = b'jx,jy,jz,note\n1,1,1,a\n1,nan,1\n1,1\n0,5,1,1,b\n1,1,1,"open\n2,2,2,"c"\n1e-200,0,1\n'
    done = isingtc("batch --method mfa --format json", stdin=data)
    assert done.returncode == 2
    assert [(row["line"], row["tc"]) for row in json.loads(done.stdout)] == [(2, 6), (7, 12)]
    for place in ("line 3, column 2 (jy)", "line 4, column 3 (jz)", "line 5, column 5",
                  "line 6, column 4", "line 8, columns", "5 of 7 rows"):
        assert place in done.stderr


@pytest.mark.parametrize("data, mark", [
    (b"jx\tjy\tjz\n1,250\t0\t1\n", "comma"), (b"jx;jy;jz\n1.250;0,0;1\n", "point")])
def test_an_ambiguous_number_is_not_guessed(isingtc, data, mark):
    done = isingtc("batch", stdin=data)
    assert done.returncode == 2 and f"--decimal {mark}" in done.stderr
    data = data.replace(b"0,0", b"0")
    assert isingtc.json(f"batch --method mfa --decimal {mark}", stdin=data)[0]["tc"] == 4.5


@pytest.mark.parametrize("data, cause", [
    (b"", "empty"), (b"a,b,c\n1,1,1\n", "no header"), (b"jx,jy,jz,JX\n", "more than one"),
    (b"title\njx;jz\n", "line 2 comes nearest, but has no column jy"),
    (b"jx,jy,Jz (meV)\n", "needs the same --unit"),
    (b"PK\3\4\x14\0", "CSV UTF-8"), (b"\0" * 99, "not text"), (b"x" * 3_000_000, "1 MiB"),
    (b"jx,jy,jz\n1,1,1\r\xb5\n", "line 3 is not text"), (b"jx,jy,jz,\xc2", "line 1 is not text"),
    (b'jx,jy,jz,"5" disk\n', "line 1, column 4: a quote stands"),
], ids=lambda value: repr(value[:12]))
def test_an_unreadable_file_is_refused(isingtc, data, cause):
    done = isingtc("batch", stdin=data)
    assert (done.returncode, done.stdout) == (2, "") and cause in done.stderr


@pytest.mark.parametrize("line", [b"1" * 2_000_000, b"1,1,\xff", b"1,1,\0"],
                         ids=["long", "not UTF-8", "zero"])
def test_rows_before_a_break_in_the_file_survive(isingtc, line):
    data = b"jx,jy,jz\n" + b"1,1,1\n" * 700 + line + b"\n1,1,1\n"
    done = isingtc("batch --format json", stdin=data)
    assert done.returncode == 2 and "line 702" in done.stderr and "was not read" in done.stderr
    assert len(json.loads(done.stdout)) == 700


@pytest.mark.parametrize("second", [b"jx,jy,jz,tc", b"tc,jx,jy,jz", b"id,jx (K),jy,jz"])
def test_a_second_table_is_not_read_by_the_first_header(isingtc, second):
    done = isingtc("batch", stdin=b"id,jx,jy,jz\n1,1,1,0\n\n" + second + b"\n2,1,0,3.28\n")
    assert done.returncode == 2 and "line 4 heads a second table" in done.stderr
    assert len(table(done.stdout)) == 1


def test_units_in_the_file_are_never_passed_over_in_silence(isingtc):
    data = b"Jx (meV),Jy [meV],Jz,Jz (error)\n1,1,1,0.1\n"
    row, = table(isingtc("batch --method mfa --unit meV", stdin=data).stdout)
    assert (float(row["tc"]), row["tc_unit"]) == (pytest.approx(6 * 11.604518), "K")
    assert isingtc("batch --unit K", stdin=data).returncode == 2
    assert "Hamiltonian" in isingtc("batch --format text --unit meV", stdin=data).stdout


def test_formulas_stay_text(isingtc):
    cells = ["=1+1", "@SUM(A1)", "+A1", "-2+3", " =1", "\t=1", "-1e+1+A1"]
    data = "jx,jy,jz,=head\n" + "".join(f'-1,-1e-3,+1,"{cell}"\n' for cell in cells)
    rows = table(isingtc("batch", stdin=data.encode()).stdout)
    assert [row["'=head"] for row in rows] == ["'" + cell for cell in cells]
    assert [rows[0][key] for key in ("jx", "jy", "jz")] == ["-1", "-1e-3", "+1"]


@pytest.mark.parametrize("method", ["bulk", "mfa"])
def test_the_columns_do_not_depend_on_the_method(isingtc, method):
    done = isingtc(f"batch --unit K --method {method}", stdin=b"jx,jy,jz\n")
    assert done.stdout.startswith("jx,jy,jz,tc,tc_decimal,uncertainty,tc_unit,input_uncertainty,")


def test_a_measured_tc_column_is_kept(isingtc):
    row, = table(isingtc("batch --method mfa", stdin=b"jx,jy,jz,tc\n1,1,1,4.4\n").stdout)
    assert (row["tc"], row["tc_2"]) == ("4.4", "6")


def test_characters_survive_the_edges_of_the_read_buffer(isingtc):
    name = "𝔍₃" * 30
    data = "jx,jy,jz,name\r\n" + f"1,0,0,{name}\r\n" * 1500
    for encoding in ("utf-8", "utf-16"):
        records = isingtc.json(f"batch --encoding {encoding}", stdin=data.encode(encoding))
        assert {record["input"]["name"] for record in records} == {name}
        assert [record["line"] for record in records] == list(range(2, 1502))


def read_to_the_end(terminal):
    """A terminal hands its text over in pieces, even after the writer has gone."""
    text = b""
    try:
        while piece := os.read(terminal, 4096):
            text += piece
    except OSError as error:
        if error.errno != errno.EIO:  # This is how Linux marks the end.
            raise
    return text


def test_progress_shows_on_a_terminal(isingtc):
    ours, theirs = pty.openpty()
    with subprocess.Popen([isingtc.path, "batch"], stdin=subprocess.PIPE,
                          stdout=subprocess.DEVNULL, stderr=theirs) as process:
        os.close(theirs)
        process.stdin.write(CLEAN.encode())
        process.stdin.close()
        shown = read_to_the_end(ours)
    os.close(ours)
    assert process.returncode == 0 and b"2 rows done" in shown


@pytest.mark.slow
@pytest.mark.skipif(sys.platform != "linux", reason="reads the memory from /proc")
def test_memory_is_flat(isingtc):
    def peak_kib(rows):
        """Read while the input is still open, since the process's record ends with it."""
        with subprocess.Popen([isingtc.path, "batch"], stdin=subprocess.PIPE,
                              stdout=subprocess.DEVNULL) as process:
            process.stdin.write(b"jx,jy,jz,note\n" + (b"1,0.5,0.2," + b"n" * 200 + b"\n") * rows)
            process.stdin.flush()
            with open(f"/proc/{process.pid}/status") as status:
                return next(int(line.split()[1]) for line in status if "VmHWM" in line)

    assert peak_kib(100_000) < peak_kib(5_000) + 2048


@pytest.mark.parametrize("solve", ["tc", "coupling"])
def test_the_manual_lists_the_columns_in_their_order(isingtc, solve):
    manual = (ROOT / "docs/batch.md").read_text().partition("## Output")[2]
    listed = re.search(rf"^\| `{solve}` \| (.*) \|$", manual, re.M)[1].replace("`", "").split(", ")
    given = "jx,jy,jz" if solve == "tc" else "tc,jz"
    done = isingtc(f"batch --unit K --solve {solve}", stdin=given.encode())
    assert done.stdout == ",".join([given, *listed]) + "\n"


def test_the_commands_of_the_manual_run_as_they_stand(isingtc):
    manual = (ROOT / "docs/batch.md").read_text()
    commands = re.findall(r"^isingtc (batch [^>\n]*)", manual, re.M)
    assert len(commands) >= 3
    for command in commands:
        done = subprocess.run([isingtc.path, *shlex.split(command)], cwd=ROOT, capture_output=True,
                              text=True)
        assert done.returncode == 0 and len(table(done.stdout)) >= 3, done.stderr
