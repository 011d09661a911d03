"""All that a table says of its columns is used or stops the run, if it would change the answer."""
import csv
import io
import json
import re
import subprocess
from pathlib import Path

import pytest

MEV = 11.604518
BY_POSITION = "--columns 1,2,3"
INVERSE = "--solve coupling"


def short(value):
    return repr(value)[-50:]


def batch(isingtc, text, flags=""):
    """By mean field, where kTc = 2 (Jx + Jy + Jz)."""
    done = isingtc(f"batch --method mfa --format json {flags}", stdin=text.encode())
    return json.loads(done.stdout or "[]"), done


def ecsv(entry, unit, top="", names=("J_{x}", "J_{y}", "jz")):
    entries = "".join(entry.replace("NAME", name).replace("UNIT", unit) for name in names)
    return f"# %ECSV 1.0\n# ---\n{top}# datatype:\n{entries}{' '.join(names)}\n1 1 1\n"


ASTROPY = "# - {name: 'NAME', unit: UNIT, datatype: float64}\n"
DECLARATIONS = [
    ("# - name: NAME\n#   unit:\n#     UNIT\n", ""),
    (ASTROPY, ""), (ASTROPY, "# meta: !!omap\n# - {run: 7}\n"),
    ("# -\n#   name: NAME\n#   datatype: float64\n#   unit: UNIT\n", ""),
    ("# - name: NAME\n#   description: 'its unit: not this'\n#   meta: !!omap\n#   - {a: 1}\n"
     "#   unit: UNIT\n", "")]


@pytest.mark.parametrize("text, flags", [
    ("Jx (meV),Jy (meV),Jz (meV)\nmeV,meV,meV\n1,1,1", ""),
    ("Jx/meV,Jy,Jz_meV\n[meV],mev,\n1,1,1", ""), ("Jx..meV.,Jy..meV.,Jz..meV.\n1,1,1", ""),
    ("Jx (meV) calc,Jy(meV)fit,meV Jz\n1,1,1", BY_POSITION),
    ('"Jx\n(meV)","Jy\n(meV)","Jz\n(meV)"\n1,1,1', ""),
    ('"a\n(meV)","b\n(meV)","c\n(meV)"\n1,1,1', BY_POSITION),
    ("Coupling J (meV),b (meV),c (meV)\n1,1,1", BY_POSITION),
    *((ecsv(entry, "meV", top), "") for entry, top in DECLARATIONS)], ids=short)
def test_sources_that_agree_merge(isingtc, text, flags):
    rows, done = batch(isingtc, text, flags)
    assert ([row["tc"] for row in rows], done.returncode) == ([pytest.approx(6 * MEV)], 0)


@pytest.mark.parametrize("entry", [
    "# - name: NAME\n#   unit: UNIT\n#   meta: {name: J1}\n",
    "# - name: NAME\n#   meta: {unit: K}\n#   unit: UNIT\n",
    "# - name: NAME\n#   meta: !!omap\n#   - {name: J1}\n#   - {unit: K}\n#   unit: UNIT\n",
    "# - meta:\n#     name: J1\n#     fit: {unit: K}\n#   name: NAME\n#   unit: UNIT\n",
    "# - {name: 'NAME', meta: {a: [1, 2], b: '}', name: J1},\n#     unit: UNIT}\n",
    "# - {name: 'NAME', description: Bob's,\n#     meta: {unit: K}, unit: UNIT}\n"], ids=short)
def test_the_meta_of_a_column_is_not_its_declaration(isingtc, entry):
    rows, done = batch(isingtc, ecsv(entry, "meV"))
    assert [row["tc"] for row in rows] == [pytest.approx(6 * MEV)]
    assert done.stderr.count("\n") == 1


def test_a_unit_that_stands_only_in_the_meta_is_a_remark(isingtc):
    text = ecsv("# - name: NAME\n#   meta: {unit: UNIT}\n", "meV")
    assert [row["tc"] for row in batch(isingtc, text)[0]] == [6]
    assert "speaks of meV" in batch(isingtc, text, "--unit K")[1].stderr


def test_an_error_keeps_its_column_when_its_unit_stands_twice(isingtc):
    (row,), _ = batch(isingtc, "Tc,Jz,Tc_err (K)\nK,K,K\n30,10,1", INVERSE)
    assert (row["jx"], row["input_uncertainty"]) == (2.5, pytest.approx(0.25))


@pytest.mark.parametrize("text, flags, cause", [
    ("Jx/meV,Jy/meV,Jz/meV\nK,K,K\n1,1,1", "", "two units, meV and K"),
    ("Jx/kB (meV),Jy,Jz\n1,1,1", "--unit meV", "two units"),
    ("Jx (meV) (x1000),Jy,Jz\n1,1,1", BY_POSITION + " --unit meV", "x1000"),
    ("Jx (meV) calc,Jy (ueV) calc,Jz (meV) calc\n1,1,1", BY_POSITION + " --unit meV", "'ueV'"),
    ("Jx (MeV),Jy (MeV),Jz (MeV)\n1,1,1", "", "'MeV', which is none"),
    ("Tc,Jz,ratio (%)\n20,10,5", INVERSE, "'%'"), ("Tc,Jz,ratio\nK,K,%\n20,10,5", INVERSE, "'%'"),
    ("jx,jy,jz,jz_err\n,,,%\n1,1,1,5", "", "'%'"),
    ("jx,jy,jz,note\nmeV,meV,meV\n1,1,1,a", "--unit K", "line 2 gives units"),
    *((ecsv(entry, "eV", top), "--unit meV", "'eV'") for entry, top in DECLARATIONS),
    (ecsv(ASTROPY, "MeV"), "", "MeV"), (ecsv(ASTROPY, "k"), "", "declared in k"),
    (ecsv("# - {name: other, unit: UNIT}\n", "eV"), "", "heads no column"),
    (ecsv("# - {name: 'NAME'\n", "eV"), "", "is not YAML"),
    ("Tc (K),Jz (kJ/mol)\n3,1", INVERSE, "(Jz (kJ/mol)) has the unit 'kJ/mol', which is none of K"),
    ("Tc,Jz (kJ/mol)\n3,1", INVERSE, "which is none of K, meV"),
    ("Tc,Jz,ratio (pct)\n3,1,0.5", INVERSE, "a ratio has none"),
    *((f"Jx,{heading},Jz\n0.5,250,1.5", BY_POSITION, "has a factor") for heading in (
        "1000 Jy", "Jy x1000", "*1000 Jy", "2Jy", "Jy/2", "Jy_1000", "Jy (10^-3)", "Jy×10³")),
    ("JxmeV,Jy,Jz\n1,1,1", BY_POSITION + " --unit K", "'meV'"),
    ("# Jx Jy Jz\n# mK mK K\n5 5 1\n", "--unit K", "'mK'"),
    ("jx,jy,jz\nµeV,µeV,meV\n1,1,1", "", "same --unit"),
    ("jx,jy,jz\nfurlong,K,K\n1,1,1", "--unit K", "'furlong'"),
    ("jx,jy,jz\n\nHa,Ha,Ha\n1,1,1", "--unit K", "'Ha'"),
    ("|jx|jy|jz|\n|-|-|-|\n|meV|meV|meV|\n|1|1|1|", "--unit K", "'meV'"),
    ("Ja_mK,Jb_mK,Jc_K\n1,1,1", BY_POSITION, "same --unit"),
    ("K,K,K\n1,1,1", BY_POSITION + " --unit meV", "'K'"),
    ("# Tc in K, J in meV\nTc,Jz\n3,1.5", INVERSE, "line 1 speaks of meV"),
    ("# couplings in meV\njx,jy,jz\n1,1,1", "--unit K", "line 1 speaks of meV"),
    ("# couplings in K\njx,jy,jz\n1,1,1", "--unit meV", "line 1 speaks of K"),
    ("Couplings (kJ/mol)\njx,jy,jz\n1,1,1", "--unit K", "speaks of kJ/mol"),
    ("jx jy jz  # in eV\n1 1 1", "--unit K", "speaks of eV"),
    ("# Jx Jy Jz Tc in meV\n1 1 1 4", "--unit K", "speaks of meV"),
    ("Jx,Jy,Jz\nx1000,x1000,x1000\n1,1,1", "--unit K", "'x1000'"),
    ("jx jy jz\n1 1 1  # eV", "--unit K", "speaks of eV"),
    ("Jx,Jy,Jz,unit\n5,2.5,18,K", "--unit meV", "line 2, column 4 (unit): the row is in K"),
    ("Jx,Jy,Jz,J_unit\n5,2.5,18,aJ", "--unit meV", "the row is in aJ"),
    ("Jx,Jy,Jz,Einheit\n5,2.5,18,eV", "--unit meV", "the row is in eV"),
    ("Tc,Jz,units\n3,1,meV", INVERSE, "the row is in meV"),
    ("Tc,unit,Jz,unit\n3,mK,1,K", INVERSE + " --unit K", "the row is in mK"),
    ("Jx,Jy,Jz,convention\n0.5,0.25,1.5,2JSS", "", "with --convention 2JSS"),
    ("Jx,Jy,Jz,convention\n0.5,0.25,1.5,mine", "", "unknown convention"),
    ("Jx,Jy,Jz,doublet\n1,1,1,3/2", "--convention JSS", "with --doublet 3/2"),
    *((f"Tc,Jz,Jx\n38.9,15.27,{cell}", INVERSE, "jx is missing") for cell in ("NA", "?", "-")),
    ("name,tc,jz,jy\nA,38.9,15.27,15.27", INVERSE, "--columns jx=4 for planes"),
    ("tc,jz,Jx_mean\n38.9,15.27,15.27", INVERSE, "--columns jx=3 for planes")], ids=short)
def test_a_conflict_gives_no_number(isingtc, text, flags, cause):
    rows, done = batch(isingtc, text, flags)
    assert (rows, done.returncode) == ([], 2) and cause in done.stderr


@pytest.mark.parametrize("text, flags", [
    *((f"# {comment}\njx,jy,jz\n1,1,1", "--unit meV") for comment in (
        "cutoff 500 eV", "cutoff (500 eV)", "a gap of 10 eV", "tolerance 1e-6 eV", "Tc in K",
        "a gap of 3 ±0.2 eV", "1000 samples, in meV", "in meV/atom", "in meV (1994)", "H_z = 0",
        "J in meV, 10^6 sweeps", "100 x 100 cells, J in meV")),
    ("# in eV\njx,jy,jz\n1,1,1", ""), ("# gaps in eV\njx/K,jy/K,jz/K\n1,1,1", ""),
    ("Jx (aJ),Jy (aJ),Jz (aJ)\n1,1,1", ""), ("J1,J_2,J_100\n1,1,1", BY_POSITION),
    ("jx,jy,jz,unit\n1,1,1,mev", "--unit meV"), ("jx,jy,jz,unit\n1,1,1,eV", ""),
    ("jx,jy,jz,gap_unit,cation\n1,1,1,eV,K", "--unit meV"),
    ("Tc,unit,Jz,unit\n30,K,1,meV", INVERSE + " --unit meV"),
    ("jx,jy,jz,convention,doublet\n1,1,1,JSS,1.5", "--convention JSS --doublet 3/2"),
    ("Tc,Jz,Jx,ratio\n3,1,NA,0.5", INVERSE), ("Tc,Jz,Jx\n3,1,", INVERSE),
    ("Jx,ref,Jy,ref,Jz,ref\n1,a,1,b,1,c", "")], ids=short)
def test_what_cannot_change_the_answer_draws_no_warning(isingtc, text, flags):
    rows, done = batch(isingtc, text, flags)
    assert (len(rows), done.returncode) == (1, 0)
    assert re.fullmatch("(isingtc: reading .*\n)?", done.stderr)


def test_only_the_rows_that_disagree_with_the_options_are_bad(isingtc):
    rows, done = batch(isingtc, "jx,jy,jz,unit\n1,1,1,meV\n1,1,1,K\n1,1,1,", "--unit meV")
    assert ([row["line"] for row in rows], done.returncode) == ([2, 4], 2)


@pytest.mark.parametrize("line", ["# eV eV eV", "# now in eV", "eV eV eV", "jx/eV jy/eV jz/eV"])
def test_another_unit_part_way_down_stops_the_run_there(isingtc, line):
    rows, done = batch(isingtc, f"jx jy jz\n1 1 1\n{line}\n2 2 2", "--unit K")
    assert ([row["line"] for row in rows], done.returncode) == ([2], 2)


WITH_ERRORS = "Jx,{},Jy,{},Jz,{}\n0.5,0.05,0.25,0.02,1.5,0.1"
ERROR_OF_TC = 2 * (0.05 ** 2 + 0.02 ** 2 + 0.1 ** 2) ** 0.5


@pytest.mark.parametrize("headings", [
    "error error error", "err err err", "± ± ±", "error error.1 error.2", "Jx_sem Jy_sem Jz_sem",
    "Jx_stdev Jy_stdev Jz_stdev", "e_Jx e_Jy e_Jz"])
def test_a_column_whose_heading_says_so_holds_the_errors(isingtc, headings):
    (row,), done = batch(isingtc, WITH_ERRORS.format(*headings.split()))
    assert (row["input_uncertainty"], done.returncode) == (pytest.approx(ERROR_OF_TC), 0)


@pytest.mark.parametrize("text, error", [
    (WITH_ERRORS.format("Fehler", "Fehler", "Fehler"), ERROR_OF_TC),
    (WITH_ERRORS.format("", "", ""), ERROR_OF_TC),
    *((f"jx,jy,jz,{heading}\n1,1,1,0.1", 0.2) for heading in (
        "error", "", "dJ", "Unnamed: 3", "Jx_spread", "wobble (J_y)", "$J_z$ low"))], ids=short)
def test_a_column_that_may_hold_errors_stops_the_run_and_each_flag_works(isingtc, text, error):
    _, done = batch(isingtc, text)
    assert (done.returncode, done.stdout) == (2, "")
    using, leaving = (batch(isingtc, text, flag)[0][0].get("input_uncertainty")
                      for flag in re.findall(r"--columns \S+", done.stderr))
    assert (using, leaving) == (pytest.approx(error), None)


def test_such_a_column_stops_the_run_however_late_its_numbers_begin(isingtc):
    rows, done = batch(isingtc, "jx,jy,jz,jx_low\n" + "1,1,1,\n" * 600 + "1,1,1,0.1")
    assert done.returncode == 2 and "standard errors of jx" in done.stderr and len(rows) < 601


@pytest.mark.parametrize("form", ["csv", "text"])
def test_couplings_named_like_spin_components_are_said_to_be_none(isingtc, form):
    done = isingtc(f"batch --columns Jxx,Jyy,Jzz --format {form}",
                   stdin=b"Jxx,Jyy,Jzz\n1,1,1\n1,1,2\n")
    assert (done.stdout + done.stderr).count("not spin components") == 1


@pytest.mark.parametrize("text, flags, line", [
    ("Jx,Fehler,Jy,Fehler,Jz,Fehler\n0.5,0.1,0.25,0.1,1.5,0.1", "--columns 1,3,5",
     "jx = 0.5, jy = 0.25, jz = 1.5 from columns 1, 3, 5; not used: columns 2, 4, 6 (Fehler)"),
    ("Compound Jx Jy Jz Ref.\nsample 1 0.5 0.25 1.5", "",
     "jx = 1, jy = 0.5, jz = 0.25 from columns 2, 3, 4; not used: column 5 (Ref.)"),
    ("T_N,dTN,Jz/meV\n300,1,10", INVERSE, "tc = 300 +- 1 K, jz = 10 meV from columns 1 (T_N), "
     "3 (Jz/meV), the standard errors of tc from column 2 (dTN)"),
    ("tc;jz;ratio;g\n3,5;1;;2", INVERSE,
     "tc = 3.5, jz = 1, ratio = none from columns 1, 2, 3; not used: column 4 (g)"),
    ("9 1 2 3", "--columns 2,3,4",
     "jx = 1, jy = 2, jz = 3 from columns 2, 3, 4; not used: column 1"),
    ("Jx/K,Jy/K,Jz/K", "", "jx, jy, jz from columns 1 (Jx/K), 2 (Jy/K), 3 (Jz/K)"),
    ("Tc,Jz,ratio Jy/Jx\n3,1,0.5", INVERSE + " --columns 1,2,ratio=3",
     "tc = 3, jz = 1, ratio = 0.5 from columns 1 (Tc), 2 (Jz), 3 (ratio Jy/Jx)")], ids=short)
def test_one_line_shows_the_first_row_as_it_was_read(isingtc, text, flags, line):
    assert batch(isingtc, text, flags)[1].stderr == f"isingtc: reading {line}\n"


def test_the_row_that_is_shown_is_a_good_one(isingtc):
    _, done = batch(isingtc, 'jx,jy,jz,g\n1,1\nx,1,1,2\n"1,250",1,1,2\n3,4,5,2')
    assert done.stderr.startswith("isingtc: reading jx = 3, jy = 4, jz = 5 from")


@pytest.mark.parametrize("heading", [
    "g", "TN", "J∥", "J2", "Jperp", "anisotropy", "ratio Jy/Jx", "Jx/Jz", "Tc/Jz", "S", "batch"])
@pytest.mark.parametrize("text, flags", [
    ("jx,jy,jz,{}\n1,1,1,0.1", ""), ("name,Tc,Jz,{}\nA,3,1,0.1", INVERSE)], ids=["tc", "coupling"])
def test_an_unused_number_is_named_with_no_advice(isingtc, text, flags, heading):
    rows, done = batch(isingtc, text.format(heading), flags)
    assert (len(rows), done.returncode, done.stderr.count("\n")) == (1, 0, 1)
    assert done.stderr.endswith(f"; not used: column 4 ({heading})\n")


@pytest.mark.parametrize("cell", [
    "5%", "5 %", "0.1meV", "1 cm-1", "<0.01", "≈ 3", "±0.1", "1.5(2) K", "３", " −1e-3"])
def test_a_number_counts_with_whatever_stands_around_it(isingtc, cell):
    assert "not used: column 4 (x)" in batch(isingtc, f"jx,jy,jz,x\n1,1,1,{cell}")[1].stderr


@pytest.mark.parametrize("text", [
    "name,Jx,Jy,JZ\nA,1,1,1", "jx,jy,jz,,\n1,1,1,,a remark", "jx,jy,jz,err\n1,1,1,NA",
    "# generated by scan.py\n# jx jy jz\n1 1 1", "Couplings of CsCoBr3\njx jy jz\n1 1 1",
    "Variant,Device,jx,jy,jz\nA2,SQUID,1,1,1", "jx,jx.mask,jy,jz\n1,0,1,1",
    'name,jx,jy,jz,doi\n"2,3-dimethylpyrazine",1,1,1,10.1103/PhysRevB.48.3295'], ids=short)
def test_plain_headings_beside_text_draw_no_line(isingtc, text):
    rows, done = batch(isingtc, text)
    assert (len(rows), done.stderr) == (1, "")


@pytest.mark.parametrize("blank_rows, lines", [(400, 1), (2000, 2)])
def test_a_column_is_named_once_however_late_its_numbers_begin(isingtc, blank_rows, lines):
    text = "jx,jy,jz,late,g\n" + "1,1,1,,2\n" * blank_rows + "1,1,1,7,2\n" * 1500
    said = batch(isingtc, text)[1].stderr
    assert (said.count("4 (late)"), said.count("5 (g)"), said.count("\n")) == (1, 1, lines)


@pytest.mark.parametrize("lead, scaled", [
    ("couplings in", "10^-3 eV"), ("in units of", "2.5 eV"), ("J in", "1e-3 eV"),
    ("in", "0.001 eV"), ("Einheit:", "10⁻³ × eV"), ("in", "10-3 eV"), ("J", "x100 in eV"),
    ("in", "eV/100"), ("in", "eV x 1000")])
def test_a_factor_beside_a_unit_in_a_comment_stops_the_run(isingtc, lead, scaled):
    _, done = batch(isingtc, f"# {lead} {scaled}\njx,jy,jz\n1,1,1", "--unit eV")
    assert (done.returncode, done.stdout) == (2, "") and "a multiple of eV" in done.stderr


def test_a_masked_row_is_left_out(isingtc):
    rows, done = batch(isingtc, "jx jx.mask jy jz\n1 False 1 1\n2 True 1 1")
    assert [row["tc"] for row in rows] == [6] and "line 3, column 2 (jx.mask)" in done.stderr


@pytest.mark.parametrize("header, flags", [("name,jx,jy,jz\n", ""), ("", "--columns 2,3,4")])
def test_a_line_break_in_a_first_cell(isingtc, header, flags):
    (row,), done = batch(isingtc, header + '"A\nB",1,1,1', flags)
    assert "A\nB" in row["input"].values() and done.returncode == 0


@pytest.mark.parametrize("first, flags", [
    ("jx,jy,jz\nmeV,meV,meV\n1,1,1\n", ""), ("a/meV,b/meV,c/meV\n1,1,1\n", BY_POSITION),
    ("meV,meV,meV\n1,1,1\n", BY_POSITION), (ecsv(ASTROPY, "meV"), ""),
    ('jx jy jz note\nmeV meV meV ""\n1 1 1 "two\nlines"\n', "")], ids=short)
def test_joined_files_are_read_whole_only_if_their_units_agree(isingtc, first, flags):
    rows, done = batch(isingtc, first * 2, flags)
    assert (len(rows), done.returncode) == (2, 0)
    rows, done = batch(isingtc, first + first.replace("meV", "K"), flags)
    assert (len(rows), done.returncode) == (1, 2)


def test_the_declarations_of_a_joined_file_are_no_row_of_units(isingtc):
    first = ecsv("# - name: NAME\n#   unit: UNIT\n", "K", names=("tc", "jz"))
    rows, done = batch(isingtc, first.replace("1 1 1", "3 1") * 2, INVERSE)
    assert (len(rows), done.returncode) == (2, 0)


@pytest.mark.parametrize("text, flags, headings", [
    ("jx,jy,jz,T (K)\n[meV],mev,meV,K\n", "", "jx (meV),jy (meV),jz (meV),T (K)"),
    ("jx (K),jy,jz\nK,K,K\n", "", "jx (K),jy (K),jz (K)"),
    (ecsv("# - {name: NAME, unit: UNIT}\n", "1 / cm", names=("jx", "jy", "jz")), "",
     "jx (cm-1),jy (cm-1),jz (cm-1)"),
    (ecsv(ASTROPY, "K"), "--unit K", "J_{x} (K),J_{y} (K),jz (K)")], ids=short)
def test_the_headings_of_the_output_show_each_unit_once(isingtc, text, flags, headings):
    assert isingtc(f"batch {flags}", stdin=text.encode()).stdout.startswith(headings + ",tc,")


def test_columns_up_to_the_limit(isingtc):
    def wide(count):
        return ("jx,jy,jz" + ",c" * (count - 3) + "\n" + "1," * (count - 1) + "1").encode()
    _, row = csv.reader(io.StringIO(isingtc("batch --method mfa", stdin=wide(100_000)).stdout))
    assert row[100_000] == "6"
    done = isingtc("batch", stdin=wide(100_001))
    assert done.returncode == 2 and "limit of 100,000 columns" in done.stderr


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
@pytest.mark.parametrize("line", ["--version", "--help", "batch --help"])
def test_help_that_cannot_be_written_is_a_failure(isingtc, line):
    with open("/dev/full", "w") as full:
        done = subprocess.run([isingtc.path, *line.split()], stdout=full, stderr=subprocess.PIPE)
    assert done.returncode == 1 and b"cannot write" in done.stderr
