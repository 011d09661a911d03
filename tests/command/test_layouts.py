"""Tables as programs and people lay them out. Mean field, 2 (Jx + Jy + Jz), shows what was read."""
import json
import random
import re

import pytest

MEV = 11.604518


def read(isingtc, text, flags=""):
    """The Tc of each row that was accepted, and the whole run."""
    done = isingtc(f"batch --method mfa --format json {flags}", stdin=text.encode())
    return [row["tc"] for row in json.loads(done.stdout or "[]")], done


@pytest.mark.parametrize("text, flags", [pytest.param(*case, id=name) for name, case in {
    "a mark and a tab": ("#\tjx\tjy\tjz\tTexp\n0.1\t0.2\t1\t1.35\n", ""),
    "a column of row numbers": ("#,jx,jy,jz,Texp\n1,0.1,0.2,1,1.35\n", ""),
    "the same, with an empty cell": ("#,jx,jy,jz,note\n7,0.1,0.2,1,\n", ""),
    "numpy": ("# jx jy jz\n1.000e-01 2.000e-01 1.000e+00\n", ""),
    "numpy, with commas": ("# Columns: jx jy jz\n0.1,0.2,1\n", ""),
    "pasted from a page": ("```text\njx\u00a0jy jz\n0.1\u00a0 0.2 1\n```\n", ""),
    "full width": ("ｊｘ,jy,jz\n０．１,0.2,１\n", ""),
    "matlab": ("% run 3\n% jx jy jz\n0.1 0.2 1\n% end\n", ""),
    "fortran": ("     Jx       Jy       Jz\n  1.0D-01  0.2d0   1.0D+00\n", ""),
    "spaces and tabs": ("name  jx jy jz\n\"A 1\"\t0.1 \t0.2\t1  # a remark\n", ""),
    "decimal commas between spaces": ("jx jy jz\n0,1 0,2 1\n", ""),
    "errors between spaces": ("jx jy jz\n0.1 +- 0.01 0.2 (1) 1 ± 0.1\n", ""),
    "prose above": ("# jx jy jz are in K\nThe jx jy jz of 1994\nid,jz,jy,jx\n9,1,0.2,0.1\n", ""),
    "prose below": ("# jx jy jz\n# the jz jy jx are exact\n0.1 0.2 1\n# jx jy jz in K\n", ""),
    "markdown": ("| jx | jy | jz |\n|---:|:---|----|\n| 0.1 | 0.2 | 1 |\n", ""),
    "tex": ("$J_x$;$J_{y}$;|Jz|\n0,1;2×10^-1;1\n", ""),
    "bars, between commas": ("|Jx|,|Jy|,|Jz|\n0.1,0.2,1\n", ""),
    "bars, between spaces": ("name |Jx| |Jy| |Jz|\nA 0.1 0.2 1\n", ""),
    "bars, in a comment": ("# |Jx| |Jy| |Jz|\n0.1 0.2 1\n", ""),
    "tex, with fonts": ("$J_\\mathrm{x}$,$J_{\\rm y}$,\\textbf{Jz}\n0.1,0.2,1\n", ""),
    "markdown, with emphasis": ("| **Jx** | *Jy* | `jz` |\n|-|-|-|\n| 0.1 | 0.2 | 1 |\n", ""),
    "a remark left off": ("jx,jy,jz,Texp,note\n0.1,0.2,1,1.35\n", ""),
    "other headings": ("T,Jc,Jb,Ja\n9,1,0.2,0.1\n", "--columns Ja,jb,Jc"),
    "one other heading": ("jx,jy,Jc,jz_fit\n0.1,0.2,1,5\n", "--columns jz=Jc"),
    "no header": ("9 0.1 0.2 1 1.35\n", "--columns 2,3,4"),
    "no header, and decimal commas": ("0,1 0,2 1\n", "--columns 1,2,3"),
    "no header, under a title": ("Scan\n# of March\nA;0,1;0,2;1\n", "--columns 2,3,4"),
    "positions under a header": ("id,a,b,c\n9,0.1,0.2,1\n", "--columns 2,3,4"),
    "positions under a mark": ("# a b c T\n0.1 0.2 1 1.35\n", "--columns 1,2,3"),
    "one column twice": ("Jab,Jc\n0.15,1\n", "--columns Jab,Jab,Jc"),
    "a plain heading beside others":
        ("Jx (fit),Jx/Jz,jx,jy,jz\n7,7,0.1,0.2,1\n", "--columns jx,jy,jz"),
    "R": ('"jx" "jy" "jz"\n"1" 0.1 0.2 1\n', ""),
    "R, by positions": ('"jx" "jy" "jz"\n"1" 0.1 0.2 1\n', "--columns 2,3,4"),
    "R, with nothing for NA": ('"Jx" "Jy" "Jz" "note"\n"7" 0.1 0.2 1 \n', ""),
    "R, with its escapes": ('"jx" "jy" "jz" "note"\n"a" 0.1 0.2 1 "5\\" disk"\n', ""),
    "R, with commas": ('"T","jx","jy","jz"\n"a",4,0.1,0.2,1\n', ""),
    "printed, with text labels": ("       T  Jx  Jy Jz\nCsCoBr3 4 0.1 0.2  1\n", ""),
    "printed, with numbers for labels": ("    Jx   Jy   Jz\n0  0.1  0.2  1.0\n", ""),
    "printed, with named labels": ("     Jx   Jy   Jz\nid\nA   0.1  0.2  1.0\n", ""),
    "text labels": ("jx,jy,jz\nA,0.1,0.2,1\n", ""),
    "pandas, with single spaces": (" Jx Jy Jz note\n3 0.1 0.2 1 a\n", ""),
    "pandas, with tabs and no T": ("\tJx\tJy\tJz\tT\n0\t0.1\t0.2\t1\t\n", ""),
    "pandas, with no names": (",0,1,2\n0,0.1,0.2,1\n", "--columns 2,3,4"),
    "a delimiter too many": ("jx,jy,jz\n0.1,0.2,1,\n", ""),
    "a space too many": ("# jx jy jz T\n0.1 0.2 1 4 \n", ""),
    "tabs as padding": ("name\t\tjx\tjy\tjz\tT\nlong_name\t0.1\t0.2\t1\t4\n", ""),
    "numpy, with a comma and a space": ("# jx jy jz\n0.1, 0.2, 1\n", ""),
    "numpy, with no comment mark": ("jx jy jz\n0.1;0.2;1\n", ""),
    "markdown, with a quote": ('| jx | jy | jz | note |\n| 0.1 | 0.2 | 1 | a "b" |\n', ""),
    "not quite aligned": ("name    jx    jy    jz\nA 0.1 0.2 1\n", ""),
    "a quote as a letter": ('jx\tjy\tjz\tnote\n0.1\t0.2\t1\t5" disk\n', ""),
    "numbered headings": ("# 1:Jx 2:Jy 3:Jz\n0.1 0.2 1\n", ""),
    "a title a word short": ("Second scan\n0.1 0.2 1\n", "--columns 1,2,3"),
}.items()])
def test_a_layout_is_read(isingtc, text, flags):
    found, done = read(isingtc, text, flags)
    assert (found, done.returncode) == ([2.6], 0), done.stderr


@pytest.mark.parametrize("text, cause", [
    ("name,jx,jy,jz,Texp\nA,0.1,1,1.35\n", "line 2, column 5 (Texp): the row has only 4"),
    ("name jx jy jz Texp\nA 0.1 1 1.35\n", "line 2, column 5"),
    ("jx,jy,jz,Texp,name\n0.1,1,1.35,A\n", "line 2, column 5"),
    ("jx,jy,jz,jz_err\n0.1,1,0.01\n", "line 2, column 4"),
    ("jx,jy,jz,T\n1,1,1\n1,1,,unknown\n", "line 2, column 4"),
    ("jx,jy,jz,T\nT,jx,jy,jz\n8,1,2,4\n", "can be read in two ways"),
    ("    name  Jx  Jy  Jz note year\nBlöte  2 0.5 0.2 1.5      1994\n", "a cell is blank"),
    ("    name  Jx  Jy  Jz note\nsample 2 0.5 0.2 1.5\n", "a cell is blank"),
    ("jx,jy,jz\n0,5,1,1,1\n", "decimal comma unquoted"),
    ("name jx jy jz\nSample B 2 0.1 0.1 1\n", "need quotes"),
    ("name\tjx\tjy\tjz\tT\nB 2\t1\t1\t1\n", "has only 4"),
    ("    Jx note   Jy   Jz\n0  0.5       0.2  1.5\n", "another cell is blank"),
    ('name,jx,jy,jz\n"ab"c,1,1,1\n', "line 2, column 1 (name): a quote stands"),
    ('jx,jy,jz\n"1"5,1,1\n', "line 2, column 1"),
    ("jx,jy,jz\n1 25,1,1\n", "'1 25'"), ("jx,jy,jz\n1.0-100,1,1\n", "'1.0-100'"),
    ("jx\tjy\tjz\n1,250(3)\t1\t1\n", "--decimal comma"),
    ("jx,jx_err,jy,jz\n1(1),0.1,1,1\n", "column 2 (jx_err): '1(1)' has an error already"),
    ("jx,jx_err,jy,jz\n1,-0.1,1,1\n", "column 2 (jx_err): an error cannot be negative"),
    ("jx,jy,jz,jz_err (%)\n1,1,1,5\n", "column 4"),
    ("jx,jy,jz,jz_err,dJz\n1,1,1,0.1,0.2\n", "more than one"),
    ("Jx (K),Jy (meV),Jz (meV)\n1,1,1\n", "same --unit"),
    ("Jx/J,Jy/J,Jz/J\n1,1,1\n", "same --unit"),
    ("*Jx,Jy,Jz*\n1,1,1\n", "no column jx or jz"),
    ("Ja,Jb,Jc\n1,1,1\n", "--columns"), ("1 1 1\n", "--columns"),
    ("jx;jy;jz\n1.25,5;1;1\n", "is no number"), ("jx;jy;jz\n0.5 100;1;1\n", "is no number"),
    ("# jx jy jz\n\n1 1\n# jz jy jx\n1 1 1\n", "line 4 heads a second table"),
], ids=lambda value: repr(value)[:40])
def test_what_has_two_readings_is_refused(isingtc, text, cause):
    found, done = read(isingtc, text)
    assert (found, done.returncode) == ([], 2) and cause in done.stderr


@pytest.mark.parametrize("columns, cause", [
    ("a,b", "jx, jy, jz"), ("1,2,3,4,5", "jx, jy, jz"), ("0,1,2", "from 1"),
    ("a,b,c,jx=a", "each once"), ("a,b,d", "no column d"), ("1,2,9", "positions"),
    ("a,b,c,jx_err=e", "no column e")])
def test_wrong_columns_are_refused(isingtc, columns, cause):
    found, done = read(isingtc, "a,b,c\n1,1,1\n", f"--columns {columns}")
    assert (found, done.returncode) == ([], 2) and cause in done.stderr


@pytest.mark.parametrize("text, answers", [pytest.param(*case, id=name) for name, case in {
    "pandas": ("jx,jy,jz\n0,1,2,4\n", {6, 14}),
    "pandas, with an empty column": ("jx,jy,jz,note\n0,1,2,4,\n", {6, 14}),
    "pandas, with spaces": ("jx jy jz note\n0 1 2 4 a\n", {6, 14}),
    "pandas, with single spaces": (" Jx Jy Jz Tc_exp\n3 3.875 0.01 3.875 \n", {13.77, 15.52}),
    "R, with no quotes": ("jx note jy jz\n1 2  3 4\n", {16, 18}),
    "R, with text labels": ('"T","jx","jy","jz","note"\n"a",8,1,2,4,\n', {22, 14}),
    "a row that starts with no number": ("name,jx,jy,jz\nA,8,1,2,4\n", {22, 14}),
    "a row with no jx": ("jx,jy,jz,T\n0,1,2,4,\nNA,1,2,4,\n", {6, 14}),
    "a name with a space": ("name jx jy jz\nSample 8 1 2 4\n", {22, 14}),
    "a mark and a tab": ("#\tjx\tjy\tjz\tT\n8\t1\t2\t4\t\n", {22, 14}),
    "a mark over short rows": ("#,jx,jy,jz,T\n8,1,2,4\n", {22}),
    "a comment a word short": ("# jx jy jz\n8 1 2 4\n", {22, 14}),
}.items()])
def test_two_readings_stop_the_run_and_each_flag_chooses_one(isingtc, text, answers):
    _, done = read(isingtc, text)
    assert (done.returncode, done.stdout) == (2, "") and "can be read in two ways" in done.stderr
    flags = re.findall(r"--columns \S+", done.stderr)
    assert len(flags) == 2
    assert {round(tc, 9) for flag in flags for tc in read(isingtc, text, flag)[0]} == answers


@pytest.mark.parametrize("text, cause", [
    ('"jx" "jy" "jz"\n"1" 1 0.1 5\n', "column 1 holds the labels"),
    ("   jx   jy   jz\n0  1.0  0.1  5.0\n", "column 1 holds the labels"),
    ("0,1,2\n0.5,0.25,1.5\n", "header that pandas gives"),
    ("#1,1,1\n", "no line near the top")], ids=repr)
def test_positions_read_no_labels_as_couplings(isingtc, text, cause):
    _, done = read(isingtc, text, "--columns 1,2,3")
    assert (done.returncode, done.stdout) == (2, "") and cause in done.stderr


def test_padding_may_begin_far_down(isingtc):
    found, done = read(isingtc, "jx jy jz\n" + "10 10 10\n" * 200 + " 1  1  1\n")
    assert (found[-1], done.returncode) == (6, 0)


@pytest.mark.parametrize("row, flags", [
    ('"1,250.5",1,1', ""), ("1.250,5;1;1", ""), ("1 250,5;1;1", ""), ("1\u202f250,5;1;1", ""),
    ("1\u00a0250,5\t1\t1", ""), ("1'250.5;1;1", ""), ("1 250;1,5;1", ""),
    ('"1,250.5(5)",1,1', ""), ('"1,250",1.5,1', "--decimal point"),
    ("1.250;1,5;1", "--decimal comma")], ids=repr)
def test_thousands_may_be_grouped(isingtc, row, flags):
    header = re.search(r"[;\t]|$", row)[0] or ","
    found, done = read(isingtc, header.join(["jx", "jy", "jz"]) + "\n" + row, flags)
    assert (found, done.returncode) == ([2505], 0)


def test_a_mark_that_groups_in_one_number_does_in_all(isingtc):
    assert read(isingtc, 'jx,jy,jz\n"1,250.5","1,000",1\n')[0] == [4503]


def test_a_late_decimal_mark_that_puts_earlier_rows_in_doubt_stops_the_run(isingtc):
    _, done = read(isingtc, "jx\tjy\tjz\n" + "1.250\t1\t1\n" * 600 + "0,5\t1\t1\n")
    assert done.returncode == 2 and "earlier ones were read with '.'" in done.stderr


@pytest.mark.parametrize("text, found", [
    ('Jx,Jy,Jz,g\n500,250,1.500,"2,1"', []), ("Jx;Jy;Jz;g\n500;250;1,500;2.1", []),
    ('Jx,Jy,Jz,g\n"0,5",1,1.500,2.1', []), ('Jx,Jy,Jz,g\n500,250,1.500,\n1,1,1,"2,1"', [6]),
    ("Jx\tJy\tJz\tg\n1\t1\t1,500\t2,1", [7]), ('Jx,Jy,Jz,refs\n0.5,1,1.500,"2,3"', [6]),
    ("Jx;Jy;Jz\n500;250;1,500", []), ('Jx,Jy,Jz,g,refs\n1,1,1.500,2.1,"2,3"', []),
    ('Jx,Jy,Jz,n\n1,1,1.500,"2,125"', [7]), ('Jx,Jy,Jz,name\n1,1,1.500,"2,3-dmpz"', [7])], ids=repr)
def test_other_columns_show_the_decimal_mark_if_those_in_use_do_not(isingtc, text, found):
    solved, done = read(isingtc, text)
    assert solved == found and ("is ambiguous" in done.stderr) == (done.returncode == 2)


def test_the_delimiter_of_the_header_stays_if_it_finds_the_numbers(isingtc):
    _, done = read(isingtc, "jx\tjy\tjz\tnote\tname\n1\t1\t1\ttwo words\n")
    assert json.loads(done.stdout)[0]["input"]["note"] == "two words"


@pytest.mark.parametrize("flags", ["", "--columns 1,3,5"])
@pytest.mark.parametrize("top", ["\\begin{tabular}{rrr}\n", "\\begin{longtable}\n", "\\toprule\n"])
def test_a_latex_table_is_refused_in_one_line(isingtc, top, flags):
    _, done = read(isingtc, top + "jx & jy & jz \\\\\n\\midrule\n1 & 1 & 1 \\\\\n", flags)
    assert (done.returncode, done.stdout, done.stderr) == (
        2, "", "isingtc: line 1: LaTeX tables are not read; save the table as CSV\n")


@pytest.mark.parametrize("tc", [r"$T_\mathrm{N}$ (K)", r"$T_{\rm c}$/K", "**Tc (K)**"])
def test_a_font_does_not_hide_a_heading(isingtc, tc):
    text = f"{tc},$J_z/k_\\mathrm{{B}}$\n30,10\n"
    done = isingtc("batch --solve coupling --method mfa --format json", stdin=text.encode())
    assert [(row["jx"], row["unit"]) for row in json.loads(done.stdout)] == [(2.5, "K")]
    assert "not understood" not in done.stderr


def test_a_bad_first_row_is_not_taken_for_a_header(isingtc):
    found, done = read(isingtc, "1 x 1\n1 1\n1 1 1\n2 2 2\n", "--columns 1,2,3")
    assert found == [6, 12] and "line 1, column 2" in done.stderr and "2 of 4" in done.stderr


@pytest.mark.parametrize("delimiter", [",", "\t", ";", "  "])
@pytest.mark.parametrize("mark", ["", "#", "# "])
def test_no_lost_or_added_cell_is_ever_misread(isingtc, delimiter, mark):
    draw = random.Random(12)
    for _ in range(4):
        names = ["jx", "jy", "jz", *draw.sample(["Texp", "id", "name", "note"], draw.randint(0, 4))]
        draw.shuffle(names)
        lines = [(mark + delimiter if mark == "#" else mark) + delimiter.join(names)]
        truth, whole = {}, {}
        for line in range(2, 40):
            row = {name: "sample" if name[0] == "n" else draw.randint(1, 99) + 0.5
                   for name in names}
            truth[line] = 2 * (row["jx"] + row["jy"] + row["jz"])
            cells = [str(cell) for cell in row.values()]
            if line % 4 == 0:
                del cells[draw.randrange(len(cells))]
            elif line % 7 == 0:
                cells.insert(draw.randrange(len(cells)), "7.5")
            else:
                whole[line] = truth[line]
            lines.append(delimiter.join(cells))
        _, done = read(isingtc, "\n".join(lines))
        found = {row["line"]: row["tc"] for row in json.loads(done.stdout)}
        assert whole.items() <= found.items() <= truth.items(), lines[0]
        assert all(f"line {line}," in done.stderr for line in truth.keys() - found.keys())


def test_comments_are_skipped_in_silence(isingtc):
    text = 'name,jx,jy,jz\n# B,0.2,0.2,1\n#,1,2,3\n# a "comment\n#none yet\n"#1",1,1,1\n'
    found, done = read(isingtc, text)
    assert (found, done.returncode, done.stderr) == ([6], 0, "")


@pytest.mark.parametrize("header, flags", [("sample,Jx,Jy,Jz\n", ""), ("", "--columns 2,3,4")])
def test_a_row_that_may_be_a_comment_is_a_bad_row(isingtc, header, flags):
    found, done = read(isingtc, header + "#1,0.5,0.25,1.5\nB,1,1,1\n", flags)
    assert (found, done.returncode) == ([6], 2) and "a row or a comment" in done.stderr


@pytest.mark.parametrize("rows, found", [
    ("A,1,1,1\nTotal,1.5,1.25,2.5\n", [6]), ("A,1,1,1\n,,,\nSUM:,1,1,1\n,,,\n# end\n", [6]),
    ("total,1,1,1\nB,2,2,2\n", [6, 12])], ids=repr)
def test_a_last_row_of_totals_is_left_out_and_named(isingtc, rows, found):
    solved, done = read(isingtc, "name,jx,jy,jz\n" + rows)
    assert (solved, done.returncode) == (found, 0)
    assert ("is a row of totals" in done.stderr) == (len(found) == 1)


def test_each_of_two_joined_files_may_end_in_totals(isingtc):
    found, done = read(isingtc, "name,jx,jy,jz\nA,1,1,1\nTotal,1,1,1\n" * 2)
    assert (found, done.stderr.count("is a row of totals")) == ([6, 6], 2)


def test_the_padding_of_markdown_is_no_part_of_a_cell(isingtc):
    done = isingtc("batch", stdin=b"| jx | jy | jz | g |\n|-|-|-|-|\n| 1 | 1 | 1 | -0.5 |\n")
    assert done.stdout.splitlines()[1].startswith("1,1,1,-0.5,")


@pytest.mark.parametrize("cell", ["#N/A", "#DIV/0!", "#NAME?", "#WERT!"])
def test_a_failed_formula_in_the_first_column_is_no_comment(isingtc, cell):
    found, done = read(isingtc, f"jx,jy,jz\n{cell},1,1\n1,1,1\n#Why?\n")
    assert (found, done.returncode) == ([6], 2) and "line 2, column 1 (jx)" in done.stderr
    assert read(isingtc, f"name,jx,jy,jz\n{cell},1,1,1\n")[0] == [6]


@pytest.mark.parametrize("heading, flags, kelvin", [
    ("J{} (cm^-1)", "--unit cm-1", 1.438777), ("J{} [cm⁻¹]", "", 1.438777),
    ("J{}_1/cm", "", 1.438777), ("J{} (mev)", "--unit meV", MEV), ("J{}/meV", "", MEV),
    ("J{}_meV", "--unit MEV", MEV), ("J_{} in eV", "", 1000 * MEV), ("J{}/kB (K)", "--unit K", 1),
    ("J{}..cm.1.", "", 1.438777),
    ("J{}/k_B", "", 1), ("J{} / K", "", 1), ("J{} (J)", "--unit J", 1 / 1.380649e-23)])
def test_a_unit_in_the_headings(isingtc, heading, flags, kelvin):
    text = ",".join(heading.format(axis) for axis in "xyz") + "\n1,1,1\n"
    found, done = read(isingtc, text, flags)
    assert found == [pytest.approx(6 * kelvin)] and '"unit":"K"' in done.stdout
    assert read(isingtc, text, "--unit Ry")[1].returncode == 2


@pytest.mark.parametrize("text, flags", [
    ("Jx (meV)  Jy (meV)  Jz (meV)\n1 1 1\n", ""), ("id,jx,jy,jz\n,meV,meV,meV\n9,1,1,1\n", ""),
    ("# jx jy jz\n# (meV) (meV) (meV)\n1 1 1\n", ""),
    ("a\tb\tc\nmeV\tmeV\tmeV\n1\t1\t1\n", "--columns 1,2,3"),
    ("Ja (meV),Jb (meV),Jc (meV)\n1,1,1\n", "--columns Ja,Jb,Jc"),
    ("Jx (meV)\tJy (meV)\tJz (meV)\tg\n1\t1\t1\t2\n", ""),
    ("   Jx (meV) Jy (meV) Jz (meV)\nA         1        1        1\n", ""),
    ("# Jx Jy Jz (meV)\n1 1 1\n", ""), ("# Jx Jy Jz in meV\n1 1 1\n", ""),
    ("# Jx / meV  Jy / meV  Jz / meV\n1 1 1\n", ""), ("meV,meV,meV\njx,jy,jz\n1,1,1\n", ""),
    ("# Jx Jy Jz in meV\n1 1 1\n", "--columns 1,2,3")])
def test_a_unit_beside_the_headings(isingtc, text, flags):
    found, done = read(isingtc, text, flags)
    assert (found, done.returncode) == ([pytest.approx(6 * MEV)], 0)


@pytest.mark.parametrize("heading, flags", [
    *((heading, "") for heading in ("jz_err", "Jz (error)", "dJz", "ΔJz", "u(Jz)", "sigma_jz")),
    ("spread", "--columns jz_err=spread")])
def test_a_column_of_errors(isingtc, heading, flags):
    _, done = read(isingtc, f"jx;jy;jz;{heading}\n1;1;2;0,25\n1;1;2;\n1;1;2,0(5);NA\n", flags)
    assert [row.get("input_uncertainty") for row in json.loads(done.stdout)] == [0.5, None, 1]


@pytest.mark.parametrize("first, last, lines", [
    ('"open', "c", [2, 4, 5]), ('"', '"', [2, 4]), ('"open', '5"', [2, 4, 5])])
def test_a_stray_quote_swallows_no_row(isingtc, first, last, lines):
    _, done = read(isingtc, f"jx,jy,jz,note\n1,1,1,a\n1,1,1,{first}\n2,2,2,b\n3,3,3,{last}\n")
    assert [row["line"] for row in json.loads(done.stdout)] == lines
    assert done.returncode == 2 and "line 3, column 4" in done.stderr


def test_line_ends_inside_quotes_are_kept(isingtc):
    _, done = read(isingtc, 'jx,jy,jz,note\r\n1,1,1,"a\r\n#b\rc\nd"\r\n')
    assert json.loads(done.stdout)[0]["input"]["note"] == "a\r\n#b\rc\nd"


def test_our_own_output_can_be_read_again(isingtc):
    first = isingtc("batch", stdin=b'name,jx,jy,jz\n"#1",-1.0(1),-1D0,1\n').stdout
    assert read(isingtc, first)[0] == [6]
