"""What stands after a result: both sides of its error, and what was assumed to get it."""
import csv
import io
import re

import pytest

CHAINS = "coupling --tc 3.94(1) --jz 19.1(1) --unit cm-1 --convention JSS"


def line_of(done, label):
    """One of the lines below the result, or None."""
    return dict(re.findall(r"^  (\S+) +(.*)", done.stdout, re.M)).get(label)


@pytest.mark.parametrize("line, below, above", [
    ("coupling --tc 2.5(2) --jz 8.0(5)", 0.000727, 0.00132),
    ("coupling --tc 2.5(5) --jz 8(1)", 0.00118, 0.00445),
    ("coupling --tc 38.9(3) --jx jz --jz 15.27(3)", 0.0662, 0.0693),
    ("tc --jx 0.50(5) --jy 0.25(2) --jz 1.5(1)", 0.146, 0.141)])
def test_both_sides_agree_with_a_separate_program(isingtc, line, below, above):
    found = isingtc.json(line)
    assert (found["error_below"], found["error_above"]) == pytest.approx((below, above), rel=0.01)
    assert (found["caveat"], found["warnings"]) == ("", [])
    assert ",error_below,error_above\n" in isingtc(line, "--format", "csv").stdout


def test_an_error_bar_never_reaches_below_zero(isingtc):
    done = isingtc("coupling --tc 2.5(5) --jz 8(1) --unit K")
    assert done.stdout.startswith("|Jx| = 0.0014 +0.0045 -0.0012 K\n") and done.stderr == ""


@pytest.mark.parametrize("line", [
    "tc --jx 1 --jy 0.5 --jz 1", "tc --jx 1 --jy 0 --jz 1", "tc --jx 0 --jy 0 --jz 1",
    "tc --jx 1 --jy 1 --jz 1 --method monte-carlo --precision 0.01",
    "coupling --tc 1 --jz 1", "coupling --tc 1 --jz 1 --ratio 0", "coupling --tc 3 --jx 1 --jz 1",
    "coupling --tc 0 --jz 1", "coupling --tc 1 --jz 1 --method lca"])
def test_exact_inputs_give_equal_sides_wherever_there_is_an_uncertainty(isingtc, line):
    found = isingtc.json(line)
    for prefix in ("", "jy_"):
        sides = [found.get(f"{prefix}error_{side}") for side in ("below", "above")]
        assert sides == [found.get(f"{prefix}uncertainty")] * 2


@pytest.mark.parametrize("jx", ["15.27(3)", "-15.270+-0.03"])
def test_one_measurement_typed_twice_counts_once(isingtc, jx):
    line = f"tc --jx {jx} --jy 0.5 --jz 15.27(3)"
    tied, separate = isingtc(line), isingtc(line, "--independent")
    assert " +- 0.071\n" in tied.stdout and " +- 0.050\n" in separate.stdout
    assert line_of(tied, "assumed").startswith("jx and jz are one measurement")
    assert line_of(separate, "assumed") is None and tied.stderr == separate.stderr == ""


@pytest.mark.parametrize("couplings, error", [
    ("1.0(1) 1.0(1) 1.0(1)", 0.6), ("1.0(1) jz 1.0(1)", 0.6), ("jy 1.0(1) 1.0(1)", 0.6),
    ("1.0(1) 1.0(1) 1.1(1)", 0.2 * 5**0.5), ("1.0(1) 1.0(2) 1", 0.2 * 5**0.5)])
def test_only_the_same_value_with_the_same_error_is_tied(isingtc, couplings, error):
    line = "tc --method mfa --jx {} --jy {} --jz {}".format(*couplings.split())
    assert isingtc.json(line)["error_above"] == pytest.approx(error)


def test_a_tc_is_never_tied_to_a_coupling(isingtc):
    line = "coupling --tc 2.0(1) --jz 2.0(1)"
    assert isingtc.json(line) == isingtc.json(line, "--independent")


@pytest.mark.parametrize("line, said", [
    ("coupling --tc 4 --jz 8 --unit K", "Tc and Jz were taken as exact"),
    ("coupling --tc 4.0(1) --jz 8", "Jz was taken as exact"),
    ("coupling --tc 4 --jz 8.0(1) --ratio 1", "Tc and ratio were taken as exact"),
    ("tc --jx 1 --jy 1 --jz 1 --unit meV", "jx, jy and jz were taken as exact"),
    ("compare --jx jz --jy 1 --jz 1.0(1) --sizes 2,3", "jy was taken as exact"),
    ("tc --jx 1 --jy 1 --jz 1", None), (CHAINS, None)])
def test_the_inputs_that_were_taken_as_exact_are_named(isingtc, line, said):
    assert line_of(isingtc(line), "inputs") == said


def test_an_assumed_ratio_comes_with_the_other_extreme(isingtc):
    done = isingtc(CHAINS)
    assert re.match(r"\|Jx\| = 0\.110\d \+- 0\.0024 cm-1\n", done.stdout)
    assert line_of(done, "assumed") == "Jy = Jx; with Jy = 0, Jx would be 0.335 cm-1"
    assert isingtc.json(CHAINS)["assumed"] == line_of(done, "assumed")
    assert isingtc.json(CHAINS, "--ratio", 0)["jx"] == pytest.approx(0.335, abs=5e-4)
    assert isingtc.json(CHAINS, "--ratio", 1)["assumed"] == ""
    assert "with Jy = 0, this Tc would be out of reach" in isingtc("coupling --tc 3 --jz 1").stdout


def test_the_text_holds_all_that_a_paper_must_say(isingtc):
    done = isingtc(CHAINS)
    assert "68% interval" in line_of(done, "uncertainty")
    assert "simple cubic Ising" in line_of(done, "model")
    assert "Sz = +-1/2, each bond once" in line_of(done, "Hamiltonian")
    assert line_of(done, "cite") == isingtc("--version").stdout.strip()


@pytest.mark.parametrize("geometry, key", [("", "jx"), ("--jx 1", "jy")])
@pytest.mark.parametrize("method, tc", [
    ("bulk", "4.52(2)"), ("paper", "4.70(2)"), ("mfa", "6.03(2)"), ("bars --sizes 3,4", "4.7(1)")])
def test_a_tc_just_past_the_top_gets_an_interval_below_it(isingtc, geometry, key, method, tc):
    found = isingtc.json(f"coupling --tc {tc} --jz 1 {geometry} --method {method}")
    assert (found[key], found["error_above"], found["caveat"]) == (1, 0, "end of range")
    assert 0 < found["error_below"] < 0.06


def test_a_held_coupling_keeps_its_digits_at_an_end(isingtc):
    for tc in ("34.5(3)", "69.0(3)"):
        found = isingtc.json(f"coupling --tc {tc} --jx 15.27 --jz 15.27")
        assert found["jx_decimal"] == "15.2700000000000"


def test_a_tc_further_past_the_top_is_out_of_reach(isingtc):
    assert "out of reach" in isingtc("coupling --tc 4.56(2) --jz 1").stderr
    assert isingtc.json("coupling --tc 4.56(2) --jz 1.00(1)")["jx"] == 1


def test_the_methods_own_error_stops_at_the_top_too(isingtc):
    top = isingtc.json("tc --jx 1 --jy 1 --jz 1")
    found = isingtc.json(f"coupling --tc {top['tc'] - top['uncertainty'] / 2} --jz 1")
    assert found["jx"] + found["error_above"] == 1 and found["error_below"] == found["uncertainty"]
    assert "input_uncertainty" not in found


@pytest.mark.parametrize("digits", [1, 4, 10, 100])
def test_digits_take_neither_the_error_nor_known_digits_away(isingtc, digits):
    done = isingtc("tc --jx 1.00(1) --jy 1 --jz 1 --digits", digits)
    assert re.match(r"kTc = 4\.51[12] \+- 0\.015\n", done.stdout)  # the true Tc is 4.51152
    assert (done.stderr == "") == (digits == 4)


def test_a_tiny_error_leaves_the_proven_digits_above_it(isingtc):
    found = isingtc.json("tc --jx 1 --jy 1 --jz 1+-1e-30 --method paper --digits 50")
    assert found["tc_decimal"] == "4.6859604517818275892022722521703"


def test_a_decimal_has_the_digits_of_the_text(isingtc):
    assert isingtc.json("coupling --tc 16.5(1) --jz 8")["jx_decimal"] == "2.086"
    for line, key in [("tc --jx 1 --jy 0.5 --jz 1", "tc"), ("coupling --tc 0.20(5) --jz 1", "jx")]:
        assert isingtc(line).stdout.split()[2] == isingtc.json(line)[f"{key}_decimal"]


def test_an_approximate_coupling_comes_with_the_default_one(isingtc):
    line = "coupling --tc 2.45 --jx 1 --jz 1"
    default, done = isingtc.json(line), isingtc(line, "--method", "paper")
    assert isingtc.json(line, "--method", "paper")["bulk_coupling"] == default["jy"]
    assert f"gives |Jy| = {default['jy_decimal']} +-" in line_of(done, "compare")
    assert re.search(r"paper is 3\d\.\d% lower", done.stdout) and "bulk_coupling" not in default
    assert "out of reach of bulk" in isingtc("coupling --tc 5 --jz 1 --method mfa").stdout
    assert "compare" not in isingtc("coupling --tc 1 --jz 1 --ratio 0 --method onsager").stdout


def test_a_refusal_says_if_the_default_method_has_an_answer(isingtc):
    line = "coupling --jx 1 --jz 1 --method paper --tc"
    assert "the default method reaches it" in isingtc(line, 2.3).stderr
    assert "default method" not in isingtc(line, 2.2).stderr


def test_an_error_that_leaves_the_methods_domain_is_refused(isingtc):
    done = isingtc("tc --jx 0.15 --jy 0.15(5) --jz 1 --method asymptotic")
    assert done.returncode == 2 and "the error of jy cannot be carried" in done.stderr


def rows_of(isingtc, flags, table):
    done = isingtc(f"batch {flags}", stdin=table.encode())
    assert done.returncode == 0, done.stderr
    return list(csv.DictReader(io.StringIO(done.stdout)))


@pytest.mark.parametrize("method", ["bulk", "lca"])
def test_each_row_of_a_table_has_what_the_single_command_gives(isingtc, method):
    cases = [("2.5(5)", "8(1)", "", ""), ("2.5(5)", "8(1)", "", "0.5"), ("4", "8", "", ""),
             ("60.0(3)", "15.27(3)", "15.27(3)", "")]
    table = "tc,jz,jx,ratio\n" + "".join(",".join(case) + "\n" for case in cases)
    rows = rows_of(isingtc, f"--solve coupling --method {method}", table)
    for case, row in zip(cases, rows, strict=True):
        given = zip(["tc", "jz", "jx", "ratio"], case)
        flags = [f"--{name}={cell}" for name, cell in given if cell]
        single = isingtc.json(f"coupling --method {method}", *flags)
        assert row["assumed"] == single["assumed"]
        for key in ("error_below", "error_above", "jy_error_below", "jy_error_above",
                    "bulk_coupling"):
            assert float(row[key] or 0) == pytest.approx(single.get(key, 0), rel=5e-3)
    assert [bool(row["assumed"]) for row in rows] == [True, False, True, True]
    assert list(rows[0])[-2:] == ["error_below", "error_above"]


def test_a_table_ties_equal_couplings_unless_they_are_independent(isingtc):
    table = "jx,jx_err,jy,jz,jz_err\n15.27,0.03,0.5,15.27,0.03\n"
    (tied,), (separate,) = rows_of(isingtc, "", table), rows_of(isingtc, "--independent", table)
    assert float(tied["error_above"]) == pytest.approx(0.071, abs=5e-4) and tied["assumed"]
    assert float(separate["error_above"]) == pytest.approx(0.050, abs=5e-4)
    assert separate["assumed"] == ""


def test_a_table_as_text_says_what_each_row_assumed(isingtc):
    line = "batch --solve coupling --unit K --format text"
    shown = isingtc(line, stdin=b"tc,jz\n2.5(5),8\n").stdout
    assert re.search(r"0\.0014 \+\S+ -\S+ K .*Jz was taken as exact; assumed Jy = Jx", shown)
    assert isingtc("--version").stdout in shown
    row, = rows_of(isingtc, "--solve coupling --ratio 1", "tc,jz\n2.5(5),8\n")
    assert row["assumed"] == ""
