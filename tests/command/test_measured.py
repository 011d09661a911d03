"""Errors that are shared or one-sided, and units that must not be dropped."""
import csv
import io
import json
import math
import random
import re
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


def ecsv(*units):
    lines = [f"# - {{name: j{axis}, unit: {unit}, datatype: float64}}\n"
             for axis, unit in zip("xyz", units)]
    return f"# %ECSV 1.0\n# ---\n# datatype:\n{''.join(lines)}jx jy jz\n1 1 1\n"


@pytest.mark.parametrize("text, flags", [
    ("# Jx Jy Jz\n# mK mK K\n5 5 1\n", "--unit K"),
    ("jx,jy,jz\n\u00b5eV,\u00b5eV,meV\n1,1,1\n", ""),
    ("jx,jy,jz\nHa,Ha,Ha\n1,1,1\n", "--unit K"), ("jx,jy,jz\nfurlong,K,K\n1,1,1\n", "--unit K"),
    ("jx,jy,jz\n\nmeV,meV,meV\n1,1,1\n", "--unit K"),
    ("|jx|jy|jz|\n|-|-|-|\n|meV|meV|meV|\n|1|1|1|\n", "--unit K"),
    ("Ja_mK,Jb_mK,Jc_K\n1,1,1\n", "--columns 1,2,3"),
    ("Ja_kHz,Jb_kHz,Jc_kHz\n1,1,1\n", "--columns 1,2,3 --unit K"),
    ("K,K,K\n1,1,1\n", "--columns 1,2,3 --unit meV"),
    (ecsv("meV", "meV", "meV"), "--unit K"), (ecsv("K", "meV", "meV"), "--unit meV"),
    ("# %ECSV 1.0\n# - name: jx\n#   unit: eV\njx jy jz\n1 1 1\n", "--unit meV"),
    ("name,tc,jz,jy\nA,38.9,15.27,15.27\n", "--solve coupling"),
], ids=lambda value: repr(value)[:40])
def test_a_unit_or_coupling_that_would_be_dropped_stops_the_run(isingtc, text, flags):
    done = isingtc(f"batch --format json {flags}", stdin=text.encode())
    assert done.returncode == 2 and json.loads(done.stdout or "[]") == []


def test_units_part_way_down_stop_the_run_there(isingtc):
    done = isingtc("batch --format json --unit K", stdin=b"jx jy jz\n1 1 1\n# eV eV eV\n2 2 2\n")
    assert done.returncode == 2 and [row["line"] for row in json.loads(done.stdout)] == [2]


@pytest.mark.parametrize("text, flags", [
    (ecsv("meV", "meV", "meV"), ""), ("meV,meV,meV\n1,1,1\n", "--columns 1,2,3"),
    ("jx,jy,jz\nueV,ueV,ueV\n1e3,1e3,1e3\n", ""),
    ("# in meV\njx,jy,jz\n1,1,1\n", "--unit meV"),
    ("| n | a/meV | b/meV | c/meV |\n|--|--|--|--|\n| 7 | 1 | 1 | 1 |\n", "--columns 2,3,4"),
    ("jx,jy,jz\n0.01\u00d710\u00b2,10 \u00d7 10^\u22121,1000\u00b710\u207b\u00b3\n", "--unit meV"),
], ids=lambda value: repr(value)[:40])
def test_what_is_honoured_draws_no_warning(isingtc, text, flags):
    done = isingtc(f"batch --method mfa --format json {flags}", stdin=text.encode())
    assert [row["tc"] for row in json.loads(done.stdout)] == [pytest.approx(6 * MEV)]
    assert done.returncode == 0 and re.fullmatch("(isingtc: reading .*\n)?", done.stderr)


@pytest.mark.parametrize("text, flags, warning", [
    ("Couplings (meV)\njx,jy,jz\n1,1,1\n", "--unit K", "speaks of meV"),
    ("jx,jy,jz\n1,1,1\n# from here on, units: mK\n", "", "speaks of mK"),
    ("jx,jy,jz,jz_unit\n1,1,1,eV\n", "", "--unit"),
    ("tc,jz,jx\n1,1,NA\n", "--solve coupling", "solved as chains")])
def test_what_may_have_been_meant_draws_a_warning(isingtc, text, flags, warning):
    done = isingtc(f"batch {flags}", stdin=text.encode())
    assert done.returncode == 0 and warning in done.stderr


def test_windows_korean_and_numbers_past_unicode(isingtc):
    table = "jx,jy,jz,note\n1,1,1,{}\n"
    found, = isingtc.json("batch --encoding euc-kr", stdin=table.format("\ub620").encode("cp949"))
    assert found["input"]["note"] == "\ub620"
    utf32 = table.format("\u4e00").encode("utf-32")
    for data in (utf32.replace("\u4e00".encode("utf-32")[4:], b"\0\0\x11\0"),
                 table.format("\u4e00").encode().replace("\u4e00".encode(), b"\xf4\x90\x80\x80")):
        done = isingtc("batch", stdin=data)
        assert done.returncode == 2 and "line 2" in done.stderr and "1,1,1" not in done.stdout
