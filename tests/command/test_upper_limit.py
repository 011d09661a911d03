"""The upper limit on Jy, along sweeps of the error and of Tc."""
import math
import statistics

import pytest

ERRORS = [0.002, 0.01, 0.02, 0.03, 0.05, 0.06, 0.1, 0.3, 1, 100, 1e6, 1e30]


def onsager(jx):
    """Where sinh(2 Jx/T) sinh(2/T) = 1."""
    low, high = 0.01, 10
    for _ in range(60):
        t = (low + high) / 2
        low, high = (t, high) if math.sinh(2 * jx / t) * math.sinh(2 / t) > 1 else (low, t)
    return t


def solved(isingtc, rows, method="bulk"):
    table = "tc,jx,jz\n" + "".join(",".join(map(str, row)) + "\n" for row in rows)
    return isingtc.json("batch --solve coupling --method", method, stdin=table.encode())


@pytest.mark.parametrize("jx", [0.003, 0.3, 1])
def test_the_limit_never_vanishes_or_falls_as_the_error_or_tc_grows(isingtc, jx):
    plane, top = onsager(jx), isingtc.json(f"tc --jx {jx} --jy {jx} --jz 1")["tc"]
    temperatures = [plane * factor for factor in (0.1, 0.8, 0.97, 0.999, 1.001, 1.03, 1.2, 1.5, 3)]
    cases = [(tc, error) for tc in temperatures for error in ERRORS if abs(tc - plane) < 2 * error]
    results = solved(isingtc, [(f"{tc}+-{error}", jx, 1) for tc, error in cases])
    limits = {case: result["jy_upper_limit"] for case, result in zip(cases, results)}
    for (tc, error), result in zip(cases, results, strict=True):
        assert "upper limit" in result["caveat"]
        assert 0 <= result["jy"] <= limits[tc, error] * (1 + 1e-12) and limits[tc, error] <= jx
        assert all(limit >= limits[tc, error] for (other_tc, other_error), limit in limits.items()
                   if other_tc >= tc and other_error >= error)
        # The data bound Jy if under 5% of the possible true Tc lie above that of Jy = Jx.
        below = statistics.NormalDist(tc, error).cdf
        is_bounded = (1 - below(top)) / (1 - below(plane)) < 0.05
        assert is_bounded == (limits[tc, error] < jx) == ("unbounded" not in result["caveat"])
    assert min(limits.values()) < jx == max(limits.values())


@pytest.mark.parametrize("method", ["lca", "elca", "mfa", "imfa", "asymptotic"])
def test_other_methods_give_the_end_of_their_range(isingtc, method):
    couplings = [0.003, *(0.2 + i / 997 for i in range(8))]
    results = solved(isingtc, [(tc, jx, 1) for jx in couplings for tc in ("0.1+-50", "40+-50")],
                     method)
    ends = [min(jx, 1 / 3 - jx) if method == "asymptotic" else jx for jx in couplings]
    assert all("unbounded" in result["caveat"] for result in results)
    assert [result["jy_upper_limit"] for result in results[::2]] == pytest.approx(ends)
    assert [result["jy"] for result in results[1::2]] == pytest.approx(ends)


@pytest.mark.parametrize("method", ["paper", "bars --sizes 3,4"])
def test_so_do_the_bars(isingtc, method):
    result = isingtc.json(f"coupling --tc 3+-2 --jx 0.3 --jz 1 --method {method}")
    assert result["jy_upper_limit"] == 0.3 and "unbounded" in result["caveat"]


def test_an_error_below_the_methods_accuracy_gives_a_limit_above_zero(isingtc):
    line = "coupling --tc 2.269185314213022+-1e-15 --jx 1 --jz 1"
    shown = float(isingtc(line).stdout.split()[2].rstrip(","))
    assert 0 < isingtc.json(line)["jy_upper_limit"] <= shown < 1e-20


def test_the_limit_stays_as_the_error_of_a_coupling_passes_its_size(isingtc):
    rows = [(0.2, f"0.003+-{error}", 1) for error in (0.003, 0.0031, 0.006, 0.1)]
    assert [result["jy_upper_limit"] for result in solved(isingtc, rows)] == [0.003] * 4


@pytest.mark.parametrize("tc", ["0.39(6)", "0.41(5)"])
def test_a_limit_that_is_only_the_end_of_the_range_says_so(isingtc, tc):
    done = isingtc("coupling --jx 0.003 --jz 1 --tc", tc)
    assert done.stdout.startswith("|Jy| <= 0.003, the end of its range: the data do not bound it")
    assert "95%" not in done.stdout and "do not bound Jy" in done.stderr
    assert "95%" in isingtc("coupling --jx 0.003 --jz 1 --tc 0.39(5)").stdout
