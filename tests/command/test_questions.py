"""What people with a magnet ask: layers, measured numbers, and other programs' couplings."""
import csv
import io
import math
import random
import re
from decimal import Decimal, localcontext

import pytest

CUBIC_TC = 1 / 0.221654626  # Ferrenberg, Xu and Landau, arXiv:1806.03558
ONSAGER_TC = 2 / math.asinh(1)


@pytest.mark.parametrize("tc, error, jx, jy", [
    (3.1758, 3e-4, 1, 0.25), (2.3983, 4e-4, 1, 0.01), (0.6078, 1e-4, 0.02, 0.0003)])
def test_layers_against_a_separate_simulation(isingtc, tc, error, jx, jy):
    found = isingtc.json(f"coupling --tc {tc}+-{error} --jx {jx} --jz 1")
    assert (found["geometry"], found["jx"]) == ("planes", jx)
    assert abs(found["jy"] - jy) < 3 * found["uncertainty"] < 0.15 * jy
    assert found["uncertainty"] == found["jy_uncertainty"]


def test_each_answer_says_which_geometry_it_solved(isingtc):
    line = "coupling --tc 2.550459 --jz 1"
    assert isingtc.json(line, "--jx", 1)["jy"] == pytest.approx(0.0374, abs=1e-4)
    assert isingtc.json(line)["geometry"] == "chains"
    assert "geometry     chains" in isingtc(line).stdout
    assert "geometry     planes" in isingtc(line, "--jx", 1).stdout


def test_the_digits_between_planes_are_those_of_the_closed_form(isingtc):
    found = isingtc.json("coupling --tc 4.3 --jx 2 --jz 0.7 --method lca --digits 300")
    with localcontext() as context:
        context.prec = 320
        tc = Decimal("4.3")
        jy = tc / 2 * (-4 / tc).exp() - Decimal("0.7")
    assert found["jy_decimal"] == str(jy)[:302]


def test_the_range_of_layers_runs_from_onsager(isingtc):
    assert isingtc.json(f"coupling --tc {ONSAGER_TC} --jx 1 --jz 1")["jy"] == 0
    done = isingtc("coupling --tc 2.2 --jx 1 --jz 1")
    assert done.returncode == 2 and "from 2.26919 to 4.51" in done.stderr


@pytest.mark.parametrize("number", [
    "15.27(3)", "15.27+-0.03", "15.27±0.03", "15.27 +/- 0.03", "-15.27(0.03)", "1.527(3)e1",
    "1.527D1(3)", "(1527 ± 3)e-2", "1527(3)e-2", "15.270(30)", "1.527e1+-3e-2"])
def test_ways_to_write_an_error(isingtc, number):
    found = isingtc.json("tc --jx 1 --jy 1 --method mfa --jz", number)
    assert (found["tc"], found["tc_decimal"], found["status"]) == (34.54, "34.540", "estimated")
    assert found["uncertainty"] == found["input_uncertainty"] == pytest.approx(0.06)


@pytest.mark.parametrize("number", [
    "1(", "1()", "1(2", "1(-2)", "1(2)3", "1(2)(3)", "1+-", "+-1", "1+--2", "1+-2+-3", "1(2)+-3",
    "1+-5%", "(1+-2)3", "1)2("])
def test_a_malformed_error_is_refused(isingtc, number):
    done = isingtc("tc --jx 1 --jy 1 --jz", number)
    assert done.returncode == 2 and "jz" in done.stderr


def test_errors_pass_through_onsagers_equation_both_ways(isingtc):
    """Differentiating sinh(2 Jx/T) sinh(2 Jz/T) = 1 gives the slopes."""
    found = isingtc.json("tc --jx 0.300(2) --jy 0 --jz 15.27(3) --unit K")
    tc = found["tc"]
    along_x, along_z = (1 / math.tanh(2 * j / tc) for j in (0.3, 15.27))
    along_t = (0.3 * along_x + 15.27 * along_z) / tc
    share = math.hypot(along_x * 0.002, along_z * 0.03) / along_t
    assert found["input_uncertainty"] == pytest.approx(share, rel=1e-4)
    found = isingtc.json(f"coupling --tc {tc}+-0.01 --jz 15.27(3) --ratio 0 --unit K")
    share = math.hypot(along_t * 0.01, along_z * 0.03) / along_x
    assert found["input_uncertainty"] == pytest.approx(share, rel=1e-4)
    assert found["jy_uncertainty"] == 0


@pytest.mark.parametrize("method", ["bulk", "monte-carlo --precision 0.01"])
def test_their_share_is_kept_apart_from_ours(isingtc, method):
    line = f"tc --jx 1 --jy 1 --method {method} --jz"
    own, found = isingtc.json(line, 1)["uncertainty"], isingtc.json(line, "1.0000(3)")
    # By symmetry and scaling, each coupling bears a third of Tc.
    assert found["input_uncertainty"] == pytest.approx(3e-4 * CUBIC_TC / 3, rel=2e-3)
    assert found["uncertainty"] == pytest.approx(math.hypot(own, found["input_uncertainty"]))
    assert "0.00045 from the input" in isingtc(line, "1.0000(3)").stdout


def test_the_error_is_the_scatter_of_repeated_measurements(isingtc):
    draw = random.Random(1)
    rows = "".join(f"{draw.gauss(38.9, 0.2)},{draw.gauss(15.27, 0.03)},{draw.gauss(15, 0.05)}\n"
                   for _ in range(2000))
    jys = [row["jy"] for row in isingtc.json("batch --solve coupling",
                                             stdin=f"tc,jz,jx\n{rows}".encode())]
    found = isingtc.json("coupling --tc 38.9(2) --jz 15.27(3) --jx 15.00(5)")
    scatter = math.sqrt(sum((jy - found["jy"]) ** 2 for jy in jys) / len(jys))
    assert found["input_uncertainty"] == pytest.approx(scatter, rel=0.05)  # three standard errors
    assert (found["caveat"], found["warnings"]) == ("", [])


@pytest.mark.parametrize("line", [
    "tc --jx 1 --jy 0+-0.01 --jz 1", "tc --jx 0+-0.01 --jy 0 --jz 1",
    "coupling --tc 2.28(5) --jx 1 --jz 1", "coupling --tc 0.20(5) --jz 1",
    "coupling --tc 3(9) --jx 1 --jz 1"])
def test_an_uneven_error_has_two_sides(isingtc, line):
    found = isingtc.json(line)
    assert found["error_above"] > 2 * found["error_below"] and found["input_uncertainty"] > 0
    assert re.search(r" \+[0-9.e-]+ -[0-9]", isingtc(line).stdout)


def test_an_error_far_below_rounding_is_still_carried(isingtc):
    found = isingtc.json("tc --jx 1 --jy 1 --jz 1+-1e-30 --method mfa")
    assert found["input_uncertainty"] == pytest.approx(2e-30, rel=1e-7, abs=0)


@pytest.mark.parametrize("jz, error, decimal", [
    ("1.29229", "0.0013", "2.5846"), ("26.1774", "0.015", "52.355"), ("4.9999", "0.07", "10.00"),
    ("1098", "80", "2.20e+03"), ("1.4", "9", "2.8")])
def test_a_value_with_an_uncertainty_is_rounded(isingtc, jz, error, decimal):
    found = isingtc.json(f"tc --jx 1e-9 --jy 0 --jz {jz}+-{error} --method mfa")
    assert found["tc_decimal"] == decimal


def test_bulk_is_rounded_too(isingtc):
    rows = "".join(f"{1 + i / 7},1,2\n" for i in range(100))
    for found in isingtc.json("batch", stdin=f"jx,jy,jz\n{rows}".encode()):
        shown = Decimal(found["tc_decimal"])
        assert shown == Decimal(found["tc"]).quantize(shown)


@pytest.mark.parametrize("j, flags, kelvin", [
    (1, "--unit meV --convention 2sigma", 104.71), (6.72e-21, "--unit J", 2196),
    (1e-3, "--unit eV", 52.354), (1, "--unit mRy --convention 2sigma", 1424.6),
    (1e-3, "--unit rydberg", 712.31), (1, "--unit K --convention JSS --doublet 3/2", 10.151),
    (1, "--unit kelvin --convention 2JSS --doublet 2", 36.092),
    (1, "--unit cm^-1 --convention JSS --doublet 0.5", 1.6228)])
def test_couplings_as_others_write_them(isingtc, j, flags, kelvin):
    assert isingtc.json(f"tc --jx {j} --jy {j} --jz {j} {flags}")["tc"] == pytest.approx(
        kelvin, rel=1e-4)
    back = isingtc.json(f"coupling --tc {0.999 * kelvin} --jx {j} --jz {j} {flags}")
    assert back["jy"] == pytest.approx(0.997 * j, rel=5e-4, abs=0)


def test_the_output_and_the_help_say_what_is_meant(isingtc):
    line = "tc --jx 1 --jy 1 --jz 1"
    assert "Sz = +-5/2" in isingtc(line, "--convention", "JSS", "--doublet", "2.5").stdout
    assert "in the unit of the couplings" in isingtc(line).stdout
    for asked in (line, f"{line} --format json", "coupling --tc 1 --jz 1", "--help", "tc --help"):
        assert "lattice directions, not spin components" in " ".join(isingtc(asked).stdout.split())


@pytest.mark.parametrize("form", ["text", "csv", "json"])
def test_extrapolation_is_labelled_in_every_format(isingtc, form):
    for jy, expected in (("1e-12", True), ("0.5", False)):
        for line in (f"tc --jx 1 --jy {jy} --jz 1", f"compare --jx 1 --jy {jy} --jz 1 --sizes 2,3",
                     "batch", "batch --solve coupling"):
            row = f"jx,jy,jz,tc\n1,{jy},1,{2.26919 if expected else 3}\n"
            done = isingtc(line, "--format", form, stdin=row.encode())
            assert ("extrapolated" in done.stdout) == expected, line


def test_a_table_of_compounds(isingtc):
    data = ("name,T_N (K),dTN,Jz (meV),Jx (meV),ratio\nchain,100,2,50,,\n"
            "flat,100,,50,,0.5\nlayer,350,,50(2),45,\nboth,350,,50,45,1\nhot,999,,50,,\n")
    done = isingtc("batch --solve coupling --convention JSS", stdin=data.encode())
    assert done.returncode == 2 and "line 5" in done.stderr and "out of reach" in done.stderr
    lines = ["--tc 100(2) --jz 50", "--tc 100 --jz 50 --ratio 0.5",
             "--tc 350 --jz 50(2) --jx 45"]
    for row, line in zip(csv.DictReader(io.StringIO(done.stdout)), lines, strict=True):
        single = isingtc.json(f"coupling {line} --unit meV --convention JSS")
        assert (row["geometry"], float(row["jy"]), row["j_unit"]) == (
            single["geometry"], single["jy"], "meV")
        assert float(row["uncertainty"]) == pytest.approx(single["uncertainty"], rel=5e-3)


def test_the_columns_of_an_inverse_table_can_be_chosen(isingtc):
    line = "batch --solve coupling --method mfa"
    data = b"T,J,jx\n3.5,1,0.5\n"
    assert isingtc.json(line, "--columns", "T,J,jx", stdin=data)[0]["jy"] == 0.25
    assert isingtc.json(line, "--columns", "T,J", "--ratio", 0, stdin=data)[0]["jx"] == 0.75
    assert "is read in K" in isingtc(line, "--unit", "K", stdin="tc (°C),jz\n".encode()).stderr
