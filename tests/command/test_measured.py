"""Errors that are shared or one-sided, and the smaller units."""
import csv
import io
import math
import random
import statistics

import pytest

MEV = 11.604518


def sampled(isingtc, header, draw_row, key, flags=""):
    draw = random.Random(3)
    rows = "".join(",".join(map(str, draw_row(draw))) + "\n" for _ in range(4000))
    done = isingtc(f"batch {flags}", stdin=f"{header}\n{rows}".encode())
    return [float(row[key]) for row in csv.DictReader(io.StringIO(done.stdout))]


def test_one_measurement_for_two_couplings(isingtc):
    line = "tc --jy 0 --jz 2.10(5) --unit K --convention 2JSS --jx"
    tied, twice = isingtc.json(line, "jz"), isingtc.json(line, "2.10(5)", "--independent")
    assert tied["uncertainty"] == pytest.approx(tied["tc"] * 0.05 / 2.1) and not tied["warnings"]
    assert twice["uncertainty"] == pytest.approx(tied["uncertainty"] / math.sqrt(2), rel=1e-3)
    assert isingtc.json(line, "jz", "--independent") == tied


@pytest.mark.parametrize("line, header, flags, key, draw_row", [
    ("tc --jx 0.5(1) --jy Jx --jz 2.0(1)", "a,c", "--columns a,a,c", "tc",
     lambda draw: (draw.gauss(0.5, 0.1), draw.gauss(2, 0.1))),
    ("coupling --tc 38.9(1) --jx jz --jz 15.27(6)", "T,J", "--solve coupling --columns T,J,J", "jy",
     lambda draw: (draw.gauss(38.9, 0.1), draw.gauss(15.27, 0.06))),
    ("coupling --tc 0.650(5) --jz 1.00(1) --ratio 0.50(5)", "tc,jz,ratio", "--solve coupling", "jx",
     lambda draw: (draw.gauss(0.65, 0.005), draw.gauss(1, 0.01), draw.gauss(0.5, 0.05)))])
def test_the_error_is_the_scatter_of_samples(isingtc, line, header, flags, key, draw_row):
    scatter = statistics.stdev(sampled(isingtc, header, draw_row, key, flags))
    # 3.5% is three standard errors of the scatter.
    assert isingtc.json(line)["input_uncertainty"] == pytest.approx(scatter, rel=0.035)


@pytest.mark.parametrize("text, columns", [
    ("a,c\n1.00(5),3\n", "a,a,c"), ("a,a_err,c\n1,0.05,3\n", "1,1,3"),
    ("a,e,c\n1,0.05,3\n", "a,a,c,jy_err=e")])
def test_a_column_named_twice_is_tied(isingtc, text, columns):
    found, = isingtc.json("batch --method mfa --columns", columns, stdin=text.encode())
    assert found["input_uncertainty"] == pytest.approx(0.2) and found["warnings"] == []


@pytest.mark.parametrize("line, cause", [
    ("tc --jx jx --jy 1 --jz 1", "circle"), ("tc --jx jz --jy 1 --jz jx", "circle"),
    ("coupling --tc jz --jz 1", "tc cannot be tied"), ("coupling --tc 3 --jx jy --jz 1", "to jy"),
    ("coupling --tc 1 --jz 1 --ratio jz", "ratio cannot"), ("tc --jx jz --jy 1 --jz x", "jz must")])
def test_a_tie_that_leads_nowhere_is_refused(isingtc, line, cause):
    done = isingtc(line)
    assert done.returncode == 2 and cause in done.stderr


@pytest.mark.parametrize("sigmas", [-1.9, -0.5, 0, 1, 1.9])
@pytest.mark.parametrize("tc_error, j_error", [(0.3, 0), (0, 0.1), (0.2, 0.1)])
def test_a_tc_near_the_planes_gives_an_upper_limit(isingtc, sigmas, tc_error, j_error):
    onsager = 2 / math.asinh(1)
    error = math.hypot(tc_error, onsager * j_error)
    tc = onsager * 15.27 + sigmas * error
    found = isingtc.json(f"coupling --tc {tc}+-{tc_error} --jx jz --jz 15.27+-{j_error}")
    assert "upper limit" in found["caveat"] and (found["jy"] == 0) == (sigmas <= 0)
    # Of the true Tc that are possible, the one at the limit leaves 5% above it.
    at_limit = isingtc.json(f"tc --jx 15.27 --jy {found['jy_upper_limit']} --jz 15.27")["tc"]
    below = statistics.NormalDist(tc, error).cdf
    assert (1 - below(at_limit)) / (1 - below(onsager * 15.27)) == pytest.approx(0.05, rel=1e-6)


def test_the_limit_is_shown_in_every_format_and_only_near_the_planes(isingtc):
    line = "coupling --jx 15.27 --jz 15.27 --unit K --tc"
    limit = isingtc.json(line, "34.5(3)")["jy_upper_limit"]
    shown = isingtc(line, "34.5(3)").stdout.split()
    assert shown[:2] == ["|Jy|", "<"] and limit <= float(shown[2]) < 1.1 * limit
    table = b"tc,jx,jz\n34.5(3),15.27,15.27\n"
    row, = csv.DictReader(io.StringIO(isingtc("batch --solve coupling", stdin=table).stdout))
    assert float(row["jy_upper_limit"]) == limit
    assert f"< {shown[2]}" in isingtc("batch --solve coupling --format text", stdin=table).stdout
    assert "jy_upper_limit" not in isingtc.json(line, "35.5(3)")
    assert "out of reach" in isingtc(line, "33.9(3)").stderr


@pytest.mark.parametrize("asked", ["coupling --tc 1 --jz 1", "coupling --help", "batch --help",
                                   "batch --solve coupling --format text"])
def test_whoever_gives_a_measured_tc_is_told_what_this_is_not_for(isingtc, asked):
    assert "packed in triangles" in " ".join(isingtc(asked, stdin=b"tc,jz\n1,1\n").stdout.split())


@pytest.mark.parametrize("unit, kelvin", [
    ("mK", 1e-3), ("ueV", MEV / 1000), ("\u00b5eV", MEV / 1000), ("\u03bceV", MEV / 1000),
    ("THz", 47.992431), ("gigahertz", 0.047992431)])
def test_small_units_and_frequencies(isingtc, unit, kelvin):
    found = isingtc.json("tc --jx 1 --jy 1 --jz 1 --method mfa --unit", unit)
    assert found["tc"] == pytest.approx(6 * kelvin, rel=1e-7)
