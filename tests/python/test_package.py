"""The installed package. .ci/wheel runs these outside the checkout."""
import dataclasses
import doctest
import json
import math
import multiprocessing
import os
import re
import signal
import subprocess
import sys
import threading
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest

import isingtc

ROOT = Path(__file__).resolve().parents[2]
COMMAND = Path(sys.executable).with_name("isingtc")  # the wheel's own


def test_it_is_installed_with_its_types_and_its_help():
    folder = Path(isingtc.__file__).parent
    assert ROOT not in folder.parents
    assert (folder / "py.typed").exists() and (folder / "_core.pyi").exists()
    assert all(getattr(isingtc, name).__doc__ for name in isingtc.__all__)
    assert doctest.testmod(isingtc) == (0, 2)
    assert "2sigma" in isingtc.conventions and "mRy" in isingtc.units and "lca" in isingtc.methods


@pytest.mark.skipif(sys.platform != "linux", reason="reads the symbols of an ELF file")
def test_it_exports_nothing_of_its_dependencies():
    symbols = subprocess.check_output(["nm", "-DC", "--defined-only", isingtc._core.__file__],
                                      text=True)
    assert "PyInit__core" in symbols and not re.search("Eigen|boost", symbols)


def test_scalars_give_plain_values():
    result = isingtc.critical_temperature(jx=1, jy=1, jz=1)
    assert type(result.tc) is float and type(result.tc_decimal) is str
    assert abs(result.tc - 1 / 0.221654626) < 3 * result.uncertainty < 1e-3
    assert repr(result).startswith("CriticalTemperature(method='bulk', tc=4.511")


@pytest.mark.parametrize("jx", ["0.1", 0.1, Decimal("0.1"), np.float32(0.1), np.array(["0.1"])])
def test_decimals_are_exact(jx):
    result = isingtc.critical_temperature(jx, "1e-30", 2**60 + 1, method="mfa", digits=50)
    assert result.tc_decimal == f"{2**61 + 2}.2{'0' * 28}20"


def test_arrays_broadcast_in_any_layout():
    jx = np.arange(1.0, 13).reshape(3, 4).T[::-1, :, np.newaxis]
    jy = np.array([1, 20], dtype=">i2")
    result = isingtc.critical_temperature(jx, jy, [["0.5"]], method="mfa")
    np.testing.assert_array_equal(result.tc, 2 * (jx + jy + 0.5))
    np.testing.assert_array_equal(result.z_axis == "jy", jy > jx)
    np.testing.assert_array_equal(result.tc_decimal.astype(float), result.tc)
    assert (result.method, result.uncertainty, result.status.shape) == ("mfa", None, (4, 3, 2))
    assert isingtc.critical_temperature(np.empty((0, 2)), 1, 1).tc.shape == (0, 2)


def test_a_long_array_keeps_its_order_and_comes_back():
    jy = np.random.default_rng(1).uniform(1e-3, 0.5, 10_000)
    tc = isingtc.critical_temperature(0.5, jy, 1).tc
    np.testing.assert_allclose(isingtc.interplane_coupling(tc, 0.5, 1).jy, jy, rtol=1e-10)


def test_labels_and_errors_belong_to_their_cases():
    result = isingtc.critical_temperature(1, [0.5, 1e-12, 0], 1)
    assert list(result.caveat) == ["", "extrapolated", ""] and result.status[2] == "proven"
    result = isingtc.critical_temperature(1, 1, 2, jz_err=[0.25, 0, 0.5], method="mfa")
    np.testing.assert_array_equal(result.input_uncertainty, [0.5, np.nan, 1])
    with pytest.warns(UserWarning, match="holds only") as caught:
        assert isingtc.critical_temperature(1, 1, 1, digits=12).warnings
    assert caught[0].filename == __file__


@pytest.mark.parametrize("jx, jx_err", [
    ([1, 2], 0.1), ([-1., 2], [0.1, 0.1]), (["1.0(1)", "2+-0.1"], None), (["1", "2"], "0.1")])
def test_equal_arrays_with_equal_errors_are_one_measurement(jx, jx_err):
    def found(**how):
        return isingtc.critical_temperature(jx, 1, [1, 2], jx_err=jx_err, jz_err=0.1, method="mfa",
                                            **how)

    np.testing.assert_allclose(found().error_above, 0.4)
    np.testing.assert_allclose(found(independent=True).error_above, 0.2 * math.sqrt(2))
    assert found().assumed[1].startswith("jx and jz are one measurement")
    assert found(independent=True).assumed[1] == ""


def test_a_sweep_that_passes_another_coupling_is_not_tied_there():
    errors = dict(jx_err=0.1, jy_err=0.1, jz_err=0.1, method="mfa")
    found = isingtc.critical_temperature(2, [1, 2, 3], [2, 2, 2], **errors)
    np.testing.assert_allclose(found.error_below, 0.2 * math.sqrt(5))
    found = isingtc.critical_temperature([2, np.nan], 1, [2, 2], invalid="nan", **errors)
    assert np.isnan(found.tc[1])


def test_compare_marks_where_a_method_does_not_apply():
    comparison = isingtc.compare(1, [0, 1], 1, sizes=(2, 3))
    found = {result.method: result.tc for result in comparison.results}
    np.testing.assert_allclose(found["onsager"], [2 / math.asinh(1), np.nan], rtol=1e-15)
    assert "asymptotic" not in found and len(comparison.refusals) == 2


@pytest.mark.parametrize("command, function, keywords", [
    ("tc", isingtc.critical_temperature,
     dict(jx="1.0(1)", jy=0.5, jz=3, unit="mRy", convention="JSS", doublet=Fraction(3, 2))),
    ("tc", isingtc.critical_temperature,
     dict(jx=1, jy=1, jz=1, method="monte-carlo", seed=7, precision=0.01)),
    ("tc", isingtc.critical_temperature, dict(jx="1.0(1)", jy=0.5, jz="1.0(1)")),
    ("coupling", isingtc.interchain_coupling, dict(tc="0.65(1)", jz=1, ratio=0.5)),
    ("coupling", isingtc.interchain_coupling, dict(tc="2.5(5)", jz="8(1)", unit="K")),
    ("coupling", isingtc.interchain_coupling, dict(tc=4, jz=8, unit="K")),
    ("coupling", isingtc.interchain_coupling, dict(tc=2.55, jz=1, jx=1, method="paper", digits=20)),
    ("bar", isingtc.bar, dict(size=3, kx=0.17, ky=0.06, kz=0.45, digits=30)),
    ("compare", isingtc.compare, dict(jx=0.1, jy=0, jz=1, sizes=(3, 4))),
])
def test_keywords_are_the_flags_and_attributes_the_keys(command, function, keywords):
    flags = [f"--{key}={','.join(map(str, value)) if key == 'sizes' else value}"
             for key, value in keywords.items()]
    printed = json.loads(subprocess.check_output([COMMAND, command, *flags, "--format", "json"]))
    results = function(**keywords)
    if command != "compare":
        printed, results = [printed], [results]
    assert printed == [{key: value for key, value in dataclasses.asdict(result).items()
                        if value is not None} for result in results]


@pytest.mark.parametrize("change, cause", [
    (dict(jx=math.nan), "jx"), (dict(jy=[[1, 2], [math.inf, 1]]), r"at \[1, 0\]: jy"),
    (dict(jx="one"), "'one'"), (dict(jx=None), "jx"), (dict(jx=1j), "real"),
    (dict(jx=True), "real"),
    (dict(jx=[1, 2], jy=[1, 2, 3]), r"jx \(2,\), jy \(3,\)"), (dict(jx=10**400), "1e300"),
    (dict(jx=np.ma.array([1, 2], mask=[0, 1])), "masked"), (dict(jx_err=-1), "negative"),
    (dict(method="best"), "choose from"), (dict(unit="erg"), "meV"), (dict(doublet=1), "JSS"),
    (dict(digits=0), "digits"), (dict(digits=1.5), "whole"), (dict(digits=10**30), "digits"),
    (dict(seed=-1), "seed"), (dict(sizes=4), "two sizes"), (dict(checkpoint="x"), "monte-carlo"),
    (dict(method="monte-carlo", precision=0.01, seconds=1), "not both"),
    (dict(jx=[1, 2], method="monte-carlo", checkpoint="x"), "one run"),
])
def test_bad_input_is_a_value_error(change, cause):
    with pytest.raises(ValueError, match=cause):
        isingtc.critical_temperature(**{"jx": 1, "jy": 1, "jz": 1, **change})


def test_the_two_geometries_exclude_each_other():
    with pytest.raises(ValueError, match="both"):
        isingtc.interchain_coupling(3, 1, 1, jx=1)


def test_other_threads_run_meanwhile():
    """With the GIL held, and never handed over by the clock, the counter would stand still."""
    counts, done = [0], threading.Event()

    def count():
        while not done.wait(0.001):
            counts[0] += 1

    jx = np.linspace(0.1, 1, 250_000 * os.cpu_count())  # as long a call on any number of cores
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    counter = threading.Thread(target=count)
    counter.start()
    try:
        isingtc.critical_temperature(jx, 1, 1)
    finally:
        done.set()
        sys.setswitchinterval(interval)
        counter.join()
    assert counts[0] > 10


@pytest.mark.parametrize("call", [
    "np.linspace(0.1, 1, 10**6), 1, 1, method='paper'",
    "1, 1, 1, method='monte-carlo', seconds=10_000"])
def test_ctrl_c_stops_a_run_of_hours(call):
    script = ("import numpy as np, isingtc, signal\n"
              "signal.signal(signal.SIGALRM, signal.default_int_handler)\n"
              f"signal.alarm(1)\nisingtc.critical_temperature({call})")
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, timeout=120)
    assert done.returncode == -signal.SIGINT and b"in exactly" in done.stderr


def test_an_exception_from_progress_comes_through():
    with pytest.raises(ZeroDivisionError):
        isingtc.critical_temperature(1, 1, 1, method="monte-carlo", progress=lambda _: 1 / 0)


def test_a_bar_resumes_from_its_checkpoint(tmp_path):
    unbroken, resumed = [], []
    whole = isingtc.bar(5, 0.3, 0.2, 0.2, progress=unbroken.append)

    def stop_near_the_end(line):
        if line == unbroken[-2]:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        isingtc.bar(5, 0.3, 0.2, 0.2, checkpoint=tmp_path / "run", progress=stop_near_the_end)
    rest = isingtc.bar(5, 0.3, 0.2, 0.2, checkpoint=tmp_path / "run", progress=resumed.append)
    assert rest.kappa == whole.kappa and len(resumed) < len(unbroken)


def measure(jx):
    return isingtc.critical_temperature(jx, 1, 1, method="monte-carlo", precision=0.01)


@pytest.mark.parametrize("start", ["fork", "spawn"])
def test_multiprocessing_after_a_run_in_the_parent(start):
    here = measure(0.5)
    with multiprocessing.get_context(start).Pool(1) as pool:
        assert pool.apply_async(measure, [0.5]).get(120).tc == here.tc
        with pytest.raises(isingtc.InvalidInput):
            pool.apply_async(measure, ["half"]).get(120)


def test_the_page_prints_what_it_shows(tmp_path):
    code, shown = re.findall(r"```(?:python|text)\n(.*?)```", (ROOT / "docs/python.md").read_text(),
                             re.S)
    printed = subprocess.check_output([sys.executable, "-W", "error::UserWarning", "-c", code],
                                      cwd=tmp_path, text=True)
    assert printed == shown
    assert (tmp_path / "layered.png").read_bytes().startswith(b"\x89PNG")
