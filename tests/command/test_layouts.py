"""Tables as programs and people lay them out. Mean field, 2 (Jx + Jy + Jz), shows what was read."""
import json
import random

import pytest

MEV = 11.604518


def read(isingtc, text, flags="", encoding="utf-8"):
    """The Tc of each row that was accepted, and the whole run."""
    done = isingtc(f"batch --method mfa --format json {flags}", stdin=text.encode(encoding))
    return [row["tc"] for row in json.loads(done.stdout or "[]")], done


@pytest.mark.parametrize("text, flags", [pytest.param(*case, id=name) for name, case in {
    "a mark and a tab": ("#\tjx\tjy\tjz\tTexp\n0.1\t0.2\t1\t1.35\n", ""),
    "the same, with a tab too many": ("#\tjx\tjy\tjz\tTexp\n0.1\t0.2\t1\t1.35\t\n", ""),
    "a column of row numbers": ("#,jx,jy,jz,Texp\n1,0.1,0.2,1,1.35\n", ""),
    "the same, with an empty cell": ("#\tjx\tjy\tjz\tnote\n7\t0.1\t0.2\t1\t\n", ""),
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
    "a plain heading beside a bold one": ("**Jx**,jx,jy,jz\n7,0.1,0.2,1\n", ""),
    "a remark left off": ("jx,jy,jz,Texp,note\n0.1,0.2,1,1.35\n", ""),
    "other headings": ("T,Jc,Jb,Ja\n9,1,0.2,0.1\n", "--columns Ja,jb,Jc"),
    "one other heading": ("jx,jy,Jc,jz_fit\n0.1,0.2,1,5\n", "--columns jz=Jc"),
    "no header": ("9 0.1 0.2 1 1.35\n", "--columns 2,3,4"),
    "no header, and decimal commas": ("0,1 0,2 1\n", "--columns 1,2,3"),
    "no header, under a title": ("Scan\n# of March\nA;0,1;0,2;1\n", "--columns 2,3,4"),
    "positions under a header": ("id,a,b,c\n9,0.1,0.2,1\n", "--columns 2,3,4"),
    "positions under a mark": ("# a b c T\n0.1 0.2 1 1.35\n", "--columns 1,2,3"),
    "one column twice": ("Jab,Jc\n0.15,1\n", "--columns Jab,Jab,Jc"),
    "a plain heading beside others": ("Jx (fit),Jx/Jz,jx,jy,jz\n7,7,0.1,0.2,1\n", ""),
}.items()])
def test_a_layout_is_read(isingtc, text, flags):
    found, done = read(isingtc, text, flags)
    assert (found, done.returncode) == ([2.6], 0), done.stderr


@pytest.mark.parametrize("text, cause", [
    ("name,jx,jy,jz,Texp\nA,0.1,1,1.35\n", "line 2, column 5 (Texp): the row has only 4"),
    ("name jx jy jz Texp\nA 0.1 1 1.35\n", "line 2, column 5"),
    ("jx,jy,jz,Texp,name\n0.1,1,1.35,A\n", "line 2, column 5"),
    ("jx,jy,jz,jz_err\n0.1,1,0.01\n", "line 2, column 4"),
    ("#,jx,jy,jz,Texp\n1,0.1,0.1,1\n2,0.2,0.2,1\n", "only a comment mark"),
    ("#\tjx\tjy\tjz\tTexp\n1\t1\t1\t4.5\t\n", "fit either"),
    ("#,jx,jy,jz\n1,1,1\n1,1,1,7\n", "fit either"),
    ("#\tjx\tjy\tjz\n0.1\t0.1\t1\t1.35\n", "the header only 3"),
    ("# jx jy jz\n1 1 1 4.5\n2 1 1 5.9\n", "the header only 3"),
    ("jx,jy,jz,T\n1,1,1\n1,1,,unknown\n", "line 2, column 4"),
    ("jx,jy,jz\n0,5,1,1\n", "decimal comma unquoted"),
    ("name jx jy jz\nSample 2 0.1 0.1 1\n", "need quotes"),
    ('name,jx,jy,jz\n"ab"c,1,1,1\n', "line 2, column 1 (name): text follows"),
    ('jx,jy,jz\n"1"5,1,1\n', "line 2, column 1"),
    ("jx,jy,jz\n1 250,1,1\n", "'1 250'"), ("jx,jy,jz\n1.0-100,1,1\n", "'1.0-100'"),
    ("jx\tjy\tjz\n1,250(3)\t1\t1\n", "--decimal comma"),
    ("jx,jx_err,jy,jz\n1(1),0.1,1,1\n", "column 2 (jx_err): '1(1)' has an error already"),
    ("jx,jx_err,jy,jz\n1,-0.1,1,1\n", "column 2 (jx_err): an error cannot be negative"),
    ("jx,jy,jz,jz_err (%)\n1,1,1,5\n", "column 4"),
    ("jx,jy,jz,jz_err,dJz\n1,1,1,0.1,0.2\n", "more than one"),
    ("Jx (K),Jy (meV),Jz (meV)\n1,1,1\n", "same --unit"),
    ("Jx/J,Jy/J,Jz/J\n1,1,1\n", "same --unit"),
    ("*Jx,Jy,Jz*\n1,1,1\n", "no column jx or jz"),
    ("Ja,Jb,Jc\n1,1,1\n", "--columns"), ("1 1 1\n", "--columns"),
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


R_WITH_NO_NOTES = '"jx" "jy" "jz" "note"\n"1" 0.5 0.25 1.5 ""\n'


@pytest.mark.parametrize("text, flags", [pytest.param(*case, id=name) for name, case in {
    "R": (R_WITH_NO_NOTES, ""),
    "R, by positions": (R_WITH_NO_NOTES, "--columns 1,2,3"),
    "R, with nothing for NA": (R_WITH_NO_NOTES.replace('""', ""), ""),
    "R, with its own labels": ('"T","jx","jy","jz","note"\n"a",4,0.5,0.25,1.5,\n', ""),
    "R, with a row that lacks jz": (R_WITH_NO_NOTES + '"2" 0.5 0.25 NA ""\n', ""),
    "pandas": ("jx,jy,jz,note\n0,0.5,0.25,1.5,\n1,0.125,0.05,12.5,\n", ""),
    "pandas, one row": ("jx,jy,jz,note\n0,0.5,0.25,1.5,\n", ""),
    "pandas, with spaces": ("jx jy jz note\n0 0.5 0.25 1.5 a\n1 0.125 0.05 12.5 \n", ""),
    "counted from 1": ("tc;jz;note\n1;3;1;\n2;4;1;\n", "--solve coupling"),
}.items()])
def test_row_labels_with_no_heading_stop_the_run(isingtc, text, flags):
    _, done = read(isingtc, text, flags)
    assert (done.returncode, done.stdout) == (2, "") and "a cell short" in done.stderr


@pytest.mark.parametrize("rows, warns", [
    ("7,1,1,4,\n3,1,1,4,\n", True), ("1,1,1,4,\n", True), ('"7","1","1","4",\n', True),
    ("1,1,1,a,\n2,1,1,b,\n", False), ("1,1,1,4,\n2,1,1,4\n", False),
    ("0 1 1 4 \n1 1 1 4 \n", True), ('"7" 1 1 4 \n', False), ('"1" 1 1 4\n', False)], ids=repr)
def test_a_delimiter_too_many_is_read_with_a_warning_if_labels_would_fit(isingtc, rows, warns):
    found, done = read(isingtc, ("jx,jy,jz,T\n" if "," in rows else "jx jy jz T\n") + rows)
    assert (len(found), done.returncode) == (rows.count("\n"), 0)
    assert ("a cell short" in done.stderr) == warns


@pytest.mark.parametrize("header, flags", [("step jx jy jz T\n", ""), ("", "--columns 1,2,3")])
def test_a_space_at_the_end_of_numbered_rows_is_no_sign_of_labels(isingtc, header, flags):
    found, done = read(isingtc, header + "0 1 1 1 4 \n1 1 1 1 4 \n", flags)
    assert len(found) == 2 and "a cell short" not in done.stderr


def test_positions_pass_over_row_labels(isingtc):
    assert read(isingtc, R_WITH_NO_NOTES, "--columns 2,3,4")[0] == [4.5]


@pytest.mark.parametrize("text, found", [
    ('Jx,Jy,Jz,g\n500,250,1.500,"2,1"', []), ("Jx;Jy;Jz;g\n500;250;1,500;2.1", []),
    ('Jx,Jy,Jz,g\n"0,5",1,1.500,2.1', []), ('Jx,Jy,Jz,g\n500,250,1.500,\n1,1,1,"2,1"', [6]),
    ("Jx\tJy\tJz\tg\n1\t1\t1,500\t2,1", [7]), ('Jx,Jy,Jz,refs\n0.5,1,1.500,"2,3"', [6]),
    ('Jx,Jy,Jz,n\n1,1,1.500,"2,125"', [7]), ('Jx,Jy,Jz,name\n1,1,1.500,"2,3-dmpz"', [7])], ids=repr)
def test_other_columns_show_the_decimal_mark_if_those_in_use_do_not(isingtc, text, found):
    solved, done = read(isingtc, text)
    assert solved == found and ("is ambiguous" in done.stderr) == (done.returncode == 2)


@pytest.mark.parametrize("rows, flags, warnings", [
    ('1,1,1.500,2.1,"2,3"\n', "", 1), ('1,1,2,2.1,"2,3"\n', "", 0), ("1,1,1.500,2.1,2\n", "", 0),
    ('1,1,1.500,2.1,"2,3"\n0.5,1,1,2,2\n', "", 0), ('1,1,1.500,2.1,"2,3"\n', "--decimal point", 0)])
def test_both_marks_in_other_columns_draw_a_warning_if_it_matters(isingtc, rows, flags, warnings):
    _, done = read(isingtc, "jx,jy,jz,g,refs\n" + rows * 600, flags)
    assert (done.returncode, done.stderr.count("have both marks")) == (0, warnings)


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


def test_comments_are_skipped_and_counted(isingtc):
    found, done = read(isingtc, 'name,jx,jy,jz\n#B,0.2,0.2,1\n# a "comment\n"#1",1,1,1\n')
    assert (found, done.returncode) == ([6], 0) and "2 comment lines were skipped" in done.stderr
    assert "; 1 could be read" in done.stderr


@pytest.mark.parametrize("line, status", [
    ("#1,0.5,0.25,1.5", 2), ("# A,0.5,0.25,1.5", 0), ("#,0.5,0.25,1.5", 0), ("#none yet", 0)])
def test_a_table_whose_rows_all_look_like_comments_is_refused(isingtc, line, status):
    _, done = read(isingtc, f"sample,Jx,Jy,Jz\n{line}\n")
    assert done.returncode == status
    assert ("every row was taken for a comment" in done.stderr) == (status == 2)


@pytest.mark.parametrize("cell", ["#N/A", "#DIV/0!", "#NAME?", "#WERT!"])
def test_a_failed_formula_in_the_first_column_is_no_comment(isingtc, cell):
    found, done = read(isingtc, f"jx,jy,jz\n{cell},1,1\n1,1,1\n#Why?\n")
    assert (found, done.returncode) == ([6], 2) and "line 2, column 1 (jx)" in done.stderr
    assert "1 comment line" in done.stderr
    assert read(isingtc, f"name,jx,jy,jz\n{cell},1,1,1\n")[0] == [6]


@pytest.mark.parametrize("heading, flags, kelvin", [
    ("J{} (cm^-1)", "--unit cm-1", 1.438777), ("J{} [cm⁻¹]", "", 1.438777),
    ("J{}_1/cm", "", 1.438777), ("J{} (mev)", "--unit meV", MEV), ("J{}/meV", "", MEV),
    ("J{}_meV", "--unit MEV", MEV), ("J_{} in eV", "", 1000 * MEV), ("J{}/kB (K)", "--unit K", 1),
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
    ("Ja (meV),Jb (meV),Jc (meV)\n1,1,1\n", "--columns Ja,Jb,Jc")])
def test_a_unit_beside_the_headings(isingtc, text, flags):
    found, done = read(isingtc, text, flags)
    assert (found, done.returncode) == ([pytest.approx(6 * MEV)], 0)


@pytest.mark.parametrize("heading, flags", [
    *((heading, "") for heading in ("jz_err", "Jz (error)", "dJz", "ΔJz", "u(Jz)", "sigma_jz")),
    ("spread", "--columns jz_err=spread")])
def test_a_column_of_errors(isingtc, heading, flags):
    _, done = read(isingtc, f"jx;jy;jz;{heading}\n1;1;2;0,25\n1;1;2;\n1;1;2,0(5);NA\n", flags)
    assert [row.get("input_uncertainty") for row in json.loads(done.stdout)] == [0.5, None, 1]


@pytest.mark.parametrize("encoding, note", [
    ("gbk", "层状"), ("shift_jis", "反強磁性体の表"), ("windows-1251", "образец"),
    ("euc-kr", "시료"), ("big5", "反鐵磁體"), ("koi8-r", "слой")])
def test_a_code_page_is_asked_for_and_then_kept(isingtc, encoding, note):
    text = f"jx,jy,jz,note\n1,1,1,{note}\n2,2,2,plain\n"
    found, done = read(isingtc, text, encoding=encoding)
    assert (found, done.returncode) == ([12], 2) and "--encoding" in done.stderr
    _, done = read(isingtc, text, f"--encoding {encoding}", encoding)
    assert json.loads(done.stdout)[0]["input"]["note"] == note and done.stderr == ""


def test_an_unknown_encoding_is_refused(isingtc):
    assert "unknown encoding 'elvish'" in read(isingtc, "jx,jy,jz\n", "--encoding elvish")[1].stderr


@pytest.mark.parametrize("bad, flags", [
    (b"1,1,1," + b"n" * 2_000_000, ""), (b"1,1,1,\0", ""), (b"1,1,1,\x81", ""),
    (b"1,1,1,\x81", "--encoding gbk"), (b'1,1,1,"open', "")], ids=lambda value: repr(value)[:20])
def test_a_broken_line_loses_no_other(isingtc, bad, flags):
    data = b"jx,jy,jz,note\n1,1,1,a\n" + bad + b'\n2,2,2,b\n3,3,3,5"\n'
    done = isingtc(f"batch --method mfa --format json {flags}", stdin=data)
    assert [(row["line"], row["tc"]) for row in json.loads(done.stdout)] == [
        (2, 6), (4, 12), (5, 18)]
    assert done.returncode == 2 and "line 3" in done.stderr


def test_line_ends_inside_quotes_are_kept(isingtc):
    _, done = read(isingtc, 'jx,jy,jz,note\r\n1,1,1,"a\r\n#b\rc\nd"\r\n')
    assert json.loads(done.stdout)[0]["input"]["note"] == "a\r\n#b\rc\nd"


def test_our_own_output_can_be_read_again(isingtc):
    first = isingtc("batch", stdin=b'name,jx,jy,jz\n"#1",-1.0(1),-1D0,1\n').stdout
    assert read(isingtc, first)[0] == [6]
