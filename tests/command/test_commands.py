"""Each command, as a user runs it. Long digit strings come from separate programs."""
import csv
import io
import math
import re
import subprocess
import sys
from collections import Counter
from decimal import Decimal, localcontext
from pathlib import Path

import pytest
from places import ROOT, files_in
CUBIC = "--jx 1 --jy 1 --jz 1"


@pytest.mark.parametrize("jx, jy, digits", [
    ("1", "0", "2.3676404313111699715493544186715621017158"),
    ("1", "1", "4.6859604517818275892022722521703778676382"),
    ("0.5", "0.125", "2.2264091569372281765072577476464072352093"),
    ("0.002", "0.002", "0.4653682533119062828568438337424808747020"),
    ("1e-6", "1e-6", "0.1824452522605646864224412070424103719921"),
])
def test_paper_method(isingtc, jx, jy, digits):
    result = isingtc.json(f"tc --jx {jx} --jy {jy} --jz 1 --method paper --digits 45")
    assert result["tc_decimal"].startswith(digits)
    assert (result["tc"], result["status"]) == (float(digits), "proven")


@pytest.mark.parametrize("jx, jy, tc", [
    (1, 0, 2.7281349122045717), (1, 1, 4.8815048838756514), (0.01, 0.01, 0.6694269238781357)])
def test_elca(isingtc, jx, jy, tc):
    result = isingtc.json(f"tc --jx {jx} --jy {jy} --jz 1 --method elca")
    assert (result["tc"], result["status"]) == (pytest.approx(tc, rel=1e-15), "proven")


def test_an_entrys_script_runs_by_itself(isingtc):
    script = isingtc("audit table2:elca:1 --script").stdout
    done = subprocess.run([sys.executable, "-I", "-"], input=script, capture_output=True, text=True)
    assert done.returncode == 0 and "2.728134912204" in done.stdout


@pytest.mark.parametrize("method", ["onsager", "bulk"])
def test_a_thousand_digits(isingtc, method):
    result = isingtc.json(f"tc --jx 1 --jy 0 --jz 1 --method {method} --digits 1000")
    with localcontext() as context:
        context.prec = 1020
        assert result["tc_decimal"] == str(2 / (1 + Decimal(2).sqrt()).ln())[:1001]


@pytest.mark.slow
def test_the_hardest_request_within_the_limits(isingtc):
    line = "tc --jx 1e-100 --jy 1e-300 --jz 1 --method paper --digits"
    digits = isingtc.json(line, 1000)["tc_decimal"]
    assert len(digits.lstrip("0.")) == 1000
    assert digits.startswith(isingtc.json(line, 30)["tc_decimal"])


def test_decimals_are_not_read_through_a_double(isingtc):
    result = isingtc.json("tc --jx 0.1 --jy 0.2 --jz 1 --method mfa --digits 40")
    assert result["tc_decimal"] == "2.6" + "0" * 38


@pytest.mark.parametrize("flags, factor", [
    ("--unit K", 1), ("--unit meV", 11.604518), ("--unit cm-1", 1.438777),
    ("--convention JSS", 0.25), ("--convention 2JSS --unit meV", 11.604518 / 2),
])
def test_units_and_conventions(isingtc, flags, factor):
    result = isingtc.json(f"tc {CUBIC} {flags}")
    assert result["tc"] == pytest.approx(factor * isingtc.json(f"tc {CUBIC}")["tc"], rel=2e-7)
    assert (result["unit"] == "K") == ("--unit" in flags)
    assert ("Sz" in result["hamiltonian"]) == ("JSS" in flags)


def test_the_output_names_the_reordering(isingtc):
    line = "tc --jx -3 --jy 2 --jz -1e-1"
    assert [isingtc.json(line)[f"{axis}_axis"] for axis in "xyz"] == ["jy", "jz", "jx"]
    assert "Jz = |jx|" in isingtc(line).stdout


def test_bulk_is_the_default_and_admits_its_digits(isingtc):
    done = isingtc(f"tc {CUBIC} --digits 12")
    assert done.returncode == 0 and "holds only" in done.stderr
    result = isingtc.json(f"tc {CUBIC} --digits 12")
    assert result["method"] == "bulk" and 0 < result["uncertainty"] < 4e-4
    shown = Decimal(result["tc_decimal"])
    assert abs(float(shown) - 4.511523) < 3 * result["uncertainty"]
    assert 10 <= Decimal(result["uncertainty"]).scaleb(-shown.as_tuple().exponent) < 100


def test_the_isotropic_tc_is_within_reach_and_so_is_its_error_bar(isingtc):
    ours = isingtc.json(f"tc {CUBIC}")
    for tc in (4.511523, ours["tc"] + 2 * ours["uncertainty"]):
        assert isingtc.json(f"coupling --tc {tc} --jz 1")["jx"] == pytest.approx(1, abs=1e-4)


@pytest.mark.parametrize("line, key", [
    ("coupling --tc 6.16 --jz 3.1 --ratio 0 --method asymptotic", "jx_decimal"),
    ("tc --jx 223e-100 --jy 0 --jz 223 --method paper", "tc_decimal")])
def test_one_digit_is_the_first_of_many(isingtc, line, key):
    one, many = (Decimal(isingtc.json(line, "--digits", count)[key]) for count in (1, 15))
    assert one == many.quantize(one, "ROUND_DOWN") and len(one.as_tuple().digits) == 1


def test_bars_scale_at_the_limit_of_anisotropy(isingtc):
    small, large = (isingtc.json(f"tc --jx {jz}e-100 --jy 0 --jz {jz} --method bars --sizes 3,4")
                    for jz in (1, 223))
    assert large["tc"] == pytest.approx(223 * small["tc"], rel=1e-9)


def test_imfa_just_above_its_lowest_tc(isingtc):
    found = isingtc.json("coupling --tc 1.44269504088896341 --jz 1 --method imfa")
    with localcontext() as context:
        context.prec = 60
        tc = Decimal("1.44269504088896341")
        tanh_kx = (Decimal("0.6") - 1 + 2 / ((2 / tc).exp() + 1)) / 2
    assert found["jx"] == pytest.approx(float(tc * tanh_kx), rel=1e-15, abs=0)


@pytest.mark.parametrize("method", ["paper", "lca", "elca", "imfa", "asymptotic"])
@pytest.mark.parametrize("jy", ["0.0312345", "1.2345e-12"])
def test_a_proven_coupling_between_planes_undoes_tc(isingtc, method, jy):
    """At Jx = 0.3, equation (17) turns round before Jy reaches Jx."""
    fixed = f"--jx 0.3 --jz 1 --method {method}"
    tc = isingtc.json(f"tc --jy {jy} {fixed} --digits 60")["tc_decimal"]
    found = Decimal(isingtc.json(f"coupling --tc {tc} {fixed} --digits 30")["jy_decimal"])
    # Tc was cut short, so the coupling falls just short too.
    assert Decimal(jy) - found == Decimal(1).scaleb(Decimal(jy).adjusted() - 29)


def test_an_unreachable_tc_gets_the_range(isingtc):
    done = isingtc("coupling --tc 7 --jz 1 --method mfa")
    assert done.returncode == 2 and "from just above 2 to 6," in done.stderr


@pytest.mark.parametrize("flags", ["--ratio 0", "--method lca --unit meV", "--method imfa"])
def test_the_range_given_is_reachable(isingtc, flags):
    refusal = isingtc(f"coupling --tc 99 --jz 1 {flags}").stderr
    for end in re.search(r"above ([0-9.]+) to ([0-9.]+)", refusal).groups():
        assert isingtc(f"coupling --tc {end} --jz 1 {flags}").returncode == 0


@pytest.mark.parametrize("line, extrapolated", [
    ("tc --Jx 1 --Jy 0.01 --Jz 1", False), ("tc --jx 1e-9 --jy 1e-9 --jz 1", True),
    ("tc --jx 1 --jy 1e-9 --jz 1", True), ("tc --jx 1e-9 --jy 0 --jz 1", False),
    ("tc --jx 1e-3 --jy 1e-6 --jz 1", False), ("tc --jx 1e-4 --jy 1e-7 --jz 1", True),
    ("tc --jx 1e-4 --jy 1.8e-6 --jz 1", False), ("tc --jx 1 --jy 1e-4 --jz 1", False),
    ("coupling --tc 1 --jz 1", False), ("coupling --tc 0.1 --jz 1", True)])
def test_bulk_says_where_it_extrapolates(isingtc, line, extrapolated):
    assert ("extrapolated" in isingtc.json(line)["description"]) == extrapolated


def test_compare_is_a_column_of_table_2(isingtc):
    rows = isingtc.json("compare --jx 0.01 --jy 0 --jz 1 --sizes 3,4")
    found = {row["method"]: row["tc_decimal"][:5] for row in rows}
    assert [found[name] for name in ("mfa", "imfa", "lca", "elca", "paper", "onsager")] == [
        "2.020", "1.465", "0.590", "0.543", "0.513", "0.508"]
    assert "onsager solves the plane" in isingtc(f"compare {CUBIC} --sizes 3,4").stdout


@pytest.mark.parametrize("size, first, second", [
    (2, "28.5825255117217483825439269815", "18.2005382067846035911563653135"),
    (3, "1607.72553246437641725716655475", "1129.22070409582152049146097225"),
])
def test_bar(isingtc, size, first, second):
    bar = isingtc.json(f"bar --size {size} --kx 0.17 --ky 0.06 --kz 0.45 --digits 27")
    assert bar["log_lambda1_decimal"] == str(Decimal(first).ln())[:28]
    assert bar["log_lambda2"] == pytest.approx(math.log(float(second)), rel=1e-15)
    assert bar["free_energy"] == pytest.approx(-bar["log_lambda1"] / size**2, rel=1e-15)


@pytest.mark.parametrize("size", [2, 3, 4, 5])
def test_a_bar_of_free_chains(isingtc, size):
    bar = isingtc.json(f"bar --size {size} --kx 0 --ky 0 --kz 0.7")
    assert bar["kappa"] == pytest.approx(-math.log(math.tanh(0.7)), rel=1e-12)
    assert bar["free_energy"] == pytest.approx(-math.log(2 * math.cosh(0.7)), rel=1e-13)


@pytest.mark.slow
def test_monte_carlo_by_the_clock(isingtc):
    result = isingtc.json("tc --jx 1 --jy 0 --jz 1 --method monte-carlo --seconds 3")
    assert abs(result["tc"] - 2 / math.asinh(1)) < 6 * result["uncertainty"] < 0.1


def test_too_short_a_budget_is_a_failure(isingtc):
    done = isingtc("tc --jx 1 --jy 1e-4 --jz 1 --method monte-carlo --seconds 1")
    assert (done.returncode, done.stdout) == (1, "") and "time ran out" in done.stderr


@pytest.mark.slow
def test_the_whole_audit(isingtc):
    entries = isingtc.json("audit")
    groups = Counter(entry["id"].split(":")[0] for entry in entries)
    assert groups == {"table1": 178, "table2": 28, "text": 8, "appendix": 5 + 228,
                      "identity": 9, "equation": 28, "claim": 43}
    for entry in entries:
        is_row = entry["id"].startswith(("appendix:weights:", "appendix:examples:"))
        numbers = [Decimal(number) for number in entry["published"].split()]
        assert len(numbers) >= 5 if is_row else len(numbers) == 1
        assert (entry["computed"] is None) == (entry["verdict"] == "quoted")
        if entry["basis"] == "proven":
            assert len(Decimal(entry["computed"]).as_tuple().digits) == 50
            assert entry["computed"].startswith(entry["published"])
        if entry["computed"] and not is_row:
            decimals = len(entry["published"].partition(".")[2])
            units = (Decimal(entry["computed"]) - numbers[0]).scaleb(decimals)
            assert entry["difference"] == pytest.approx(float(units))
        if entry["id"].startswith("claim"):
            assert entry["claim"] and entry["meaning"]
    by_id = {entry["id"]: entry for entry in entries}
    bounds = Counter(entry["trail"].get("upper bound", "").split(",")[0]
                     for entry in entries if entry["kind"] == "table1")
    count = by_id["claim:upper-bound-proven"]
    assert bounds["proven"] == int(count["computed"]) >= 27 + 24
    assert bounds["proven"] + bounds["measured"] == int(count["published"]) == 135
    assert "walks" in by_id["table1:1.0:1"]["trail"]["upper bound"]


def test_a_trail_opens_with_the_diff_and_names_its_code(isingtc):
    lines = isingtc("audit", "Table 1:0.50:.25").stdout.splitlines()
    assert re.match(r"table1:0.5:0.25 +published +2.226 +computed +2.2264091569\d+ \(proven\) +"
                    r"verdict +agrees", " ".join(lines))
    places = re.findall(r'code of \(\w+\) +(\w+), in paper.org under "(.*)"', "\n".join(lines))
    document = (ROOT / "paper.org").read_text()
    assert len(places) == 7
    for function, heading in places:
        section = re.search(rf"^\*+ {re.escape(heading)}\n(.*?)^\*+ ", document, re.M | re.S)[1]
        assert f" {function}(" in section


def test_a_row_of_the_appendix_is_audited_by_itself(isingtc):
    row, = isingtc.json("audit appendix:weights:18,18")
    assert row["published"] == row["computed"] == "13 -13 7 -2 1" and row["difference"] is None
    assert len(isingtc.json("audit appendix:weights:")) == 171


def test_a_list_of_claims_says_what_each_claims_and_what_its_number_is(isingtc):
    listed = isingtc("audit claim:imfa").stdout
    assert "claim:   IMFA improves on MFA\n  number:  the least margin" in listed


@pytest.mark.parametrize("last_digit, expected",
                         [(0, "0.0999999999999999"), (1, "0.100000000000000")])
def test_a_coupling_next_to_a_round_number_is_proven_and_not_guessed(isingtc, last_digit, expected):
    tc = Decimal(isingtc.json("tc --jx 1 --jy 0.1 --jz 1 --method lca --digits 70")["tc_decimal"])
    with localcontext() as context:
        context.prec = 80
        tc += last_digit * Decimal("1e-69")
    assert isingtc.json(f"coupling --tc {tc} --jx 1 --jz 1 --method lca")["jy_decimal"] == expected


@pytest.mark.parametrize("line", [
    f"tc {CUBIC}", "coupling --tc 1 --jz 1", f"compare {CUBIC} --sizes 3,4", "audit table2:lca",
    "bar --size 2 --kx 1 --ky 1 --kz 1", pytest.param("audit claim", marks=pytest.mark.slow),
])
def test_csv_says_what_json_says(isingtc, line):
    records = isingtc.json(line)
    records = records if isinstance(records, list) else [records]
    rows = list(csv.DictReader(io.StringIO(isingtc(line, "--format", "csv").stdout)))
    assert len(rows) == len(records)
    for row, record in zip(rows, records):
        for key, value in record.items():
            if isinstance(value, (str, float)):
                assert type(value)(row[key]) == value


@pytest.mark.parametrize("line, cause", [
    ("", "give a command"), ("melt", "melt"), ("tc --jx 1 --jy 1", "--jz"),
    ("tc --jx nan --jy 1 --jz 1", "jx"), ("tc --jx 1 --jy inf --jz 1", "jy"),
    ("tc --jx 1 --jy 1 --jz one", "'one'"), ("tc --jx 1e999999999 --jy 1 --jz 1", "1e300"),
    (f"tc --jx 0.{'1' * 2000} --jy 1 --jz 1", "longer"),
    ("tc --jx 1e-101 --jy 0 --jz 1", "anisotropy"),
    (f"tc {CUBIC} --digits 1001", "1000"), (f"tc {CUBIC} --digits 0", "digits"),
    (f"tc {CUBIC} --digits 1.5", "whole"), (f"tc {CUBIC} --method best", "choose from"),
    (f"tc {CUBIC} --unit erg", "meV"), (f"tc {CUBIC} --format xml", "xml"),
    (f"tc {CUBIC} --method onsager", "zero"), (f"tc {CUBIC} --method asymptotic", "1/3"),
    (f"tc {CUBIC} --method bars --sizes 6,7", "2 to 6"), (f"tc {CUBIC} --sizes 3,4", "bars"),
    (f"tc {CUBIC} --method bars --sizes 4,4", "differ"),
    (f"tc {CUBIC} --method bars --sizes 4", "two sizes"),
    (f"tc {CUBIC} --method monte-carlo --precision 0", "precision"),
    (f"tc {CUBIC} --method monte-carlo --seed -1", "--seed"),
    (f"tc {CUBIC} --method monte-carlo --seconds nan", "--seconds"),
    (f"tc {CUBIC} --checkpoint run", "--checkpoint goes with --method monte-carlo"),
    ("batch --method monte-carlo --checkpoint run", "holds one run"),
    ("tc --jx 1 --jy 1e-9 --jz 1 --method monte-carlo", "bulk"),
    ("coupling --tc -1 --jz 1", "out of reach"), ("coupling --tc 1 --jz 0", "zero"),
    ("coupling --tc 1 --jz 1 --method monte-carlo", "bulk"),
    ("coupling --tc 1 --jz 1 --method imfa", "above 1.4427"),
    ("coupling --tc 1.44269504088896339 --jz 1 --method imfa", "out of reach"),
    ("coupling --tc 3 --jz 1 --jx 1 --ratio 1", "excludes"),
    ("coupling --tc 3 --jz 1 --jx 0", "zero"), ("coupling --tc 5 --jz 1 --jx 1", "out of reach"),
    ("coupling --tc 3 --jz 1 --jx 1 --method onsager", "no Jy"),
    ("coupling --tc 3 --jz 1 --jx 1 --method asymptotic", "1/3"),
    ("tc --jx 1 --jy 0+-0.1 --jz 1 --method onsager", "error of jy"),
    ("tc --jx 1e300 --jy 1e300 --jz 1e300 --unit J", "too large"),
    (f"tc {CUBIC} --doublet 1", "JSS"), (f"tc {CUBIC} --convention JSS --doublet 0.7", "3/2"),
    (f"tc {CUBIC} --convention JSS --doublet 3/4", "3/2"),
    ("bar --size 2 --kx 1(1) --ky 1 --kz 1", "kx"), ("batch --ratio 1", "--solve coupling"),
    ("coupling --tc 1e-299 --jz 2e-298", "jx comes out below"),
    ("coupling --tc 0.05 --jz 1 --ratio 1e-300 --method paper", "jy comes out below"),
    ("coupling --tc 0.05 --jz 1 --ratio 1e300 --method lca", "jx comes out below"),
    ("bar --size 7 --kx 1 --ky 1 --kz 1", "2 to 6"),
    ("bar --size 1 --kx 1 --ky 1 --kz 1", "2 to 6"), ("bar --size 6 --kx 9 --ky 1 --kz 1", "kx"),
    ("bar --size 3 --kx 1 --ky 1 --kz 1 --checkpoint run", "size 4 and up"),
    ("coupling --tc 2 --jz 1 --method bars --sizes 5,6", "2 to 5, not 6"),
    ("bar --size 3 --kx -1 --ky 1 --kz 1", "frustrates"),
    ("bar --size 3 --kx 1 --ky 1 --kz 0", "kz"), ("bar --size 2 --kx 9 --ky 1 --kz 1", "kx"),
    ("tc --jx --jy 1 --jz 1", "--jx needs a value"), ("help tc", "unknown command 'help'"),
    (f"tc {CUBIC} --units K", "'--units'"), ("tc --kx 1 --jy 1 --jz 1", "'--kx'"),
    ("audit table1:1.1:1", "after 'table1:' can come 1.0, 0.9"),
    ("audit --script", "requires id"), ("audit table2:ilca:1 --script", "quoted"),
    ("audit table2:lca:1 --script --format json", "Python"),
    ("audit table9", "no entry"), ("batch no-such-file", "cannot open"), ("batch .", "folder"),
], ids=lambda value: value[:50])
def test_bad_input_is_refused_with_its_cause(isingtc, line, cause):
    done = isingtc(line)
    assert (done.returncode, done.stdout) == (2, "")
    assert cause in done.stderr and done.stderr.count("\n") == 1


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_a_full_disk_is_a_failure(isingtc):
    with open("/dev/full", "w") as full:
        done = subprocess.run([isingtc.path, "tc", *CUBIC.split()], stdout=full,
                              stderr=subprocess.PIPE)
    assert done.returncode == 1 and b"cannot write" in done.stderr


def test_the_man_page_and_the_docs_cover_every_flag(isingtc):
    flags = set()
    for command in ("", "tc", "coupling", "compare", "batch", "bar", "audit"):
        done = isingtc(f"{command} --help")
        assert done.returncode == 0 and "Example" in done.stdout
        flags |= set(re.findall(r"--[a-z]+", done.stdout))
    for page in ("isingtc.1", "command.md"):
        text = (ROOT / "docs" / page).read_text().replace("\\-", "-")
        assert flags - set(re.findall(r"--[a-z]+", text)) == set()


def test_the_version_is_the_cited_one(isingtc):
    version = isingtc("--version").stdout.split()[1]
    assert f"\nversion: {version}\n" in (ROOT / "CITATION.cff").read_text()


@pytest.mark.slow
def test_the_examples_in_the_docs_print_what_they_show(isingtc):
    pages = [ROOT / "README.md", *files_in(ROOT, "docs/*.md"), ROOT / "paper.org"]
    examples = [example for page in pages for example in re.findall(
        r"^\$ (?:build/)?isingtc (.*)\n((?:(?!\$|```|#\+).*\n)*)", page.read_text(), re.M)]
    assert examples
    for line, shown in examples:
        printed = isingtc(line.split("#")[0]).stdout
        start, shortened, _ = shown.partition("\n...\n")
        assert printed.startswith(start + "\n") if shortened else printed == shown


@pytest.mark.parametrize("couplings, log_lambda1", [
    ("--kx 0.01 --ky 0 --kz 30", 16 * 30.01),
    ("--kx 0 --ky 0 --kz 1e-30", 16 * 0.6931471805599453)])
def test_a_gap_out_of_reach_still_leaves_the_free_energy(isingtc, couplings, log_lambda1):
    bar = isingtc.json(f"bar --size 4 {couplings}")
    assert bar["log_lambda1"] == pytest.approx(log_lambda1, rel=1e-13)
    assert bar["kappa"] is None and "no digit of kappa" in bar["warnings"][-1]
    assert "kappa       = out of reach" in isingtc(f"bar --size 4 {couplings}").stdout
    assert "nan" not in isingtc(f"bar --size 4 {couplings} --format csv").stdout
