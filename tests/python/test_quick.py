"""Arrays of doubles, whose texts are found only when they are read."""
import dataclasses
import pickle
import subprocess
import sys

import numpy as np
import pytest

import isingtc
from isingtc._question import Question

JX = np.array([[0.5, 3, 1e-7, 1], [0, 0.2, 2e-95, 1]])
TOP = isingtc.critical_temperature(1, 1, 1).tc
CASES = [
    (isingtc.critical_temperature, (JX, [0.1, 2, 0, 1], 1)),
    (isingtc.critical_temperature, (0.3, 0, 1)),
    (isingtc.interchain_coupling, ([0.65, 0, 0.2, 2], -1, [[1], [0], [0.3]])),
    (isingtc.interchain_coupling, (0.65, 1, 2)),
    (isingtc.interchain_coupling, ([0.65, 1, 3, TOP, 0], 1)),
    (isingtc.interplane_coupling, ([2.3, 4.5, 2 / np.arcsinh(1), 2.26919], 1, 1))]


@pytest.mark.parametrize("function, arguments", CASES)
def test_every_field_is_that_of_the_same_numbers_as_text(function, arguments):
    quick = pickle.loads(pickle.dumps(function(*arguments)))
    assert "status" not in vars(quick) and "status" in dir(quick)
    exact = function(*(np.asarray(argument).astype(str) for argument in arguments))
    for name, expected in dataclasses.asdict(exact).items():
        found = getattr(quick, name)
        assert type(found) is type(expected), name
        if np.asarray(expected).dtype == float:
            np.testing.assert_allclose(found, expected, rtol=1e-13)
        else:
            np.testing.assert_array_equal(found, expected)
    with pytest.raises(AttributeError):
        quick.tc_decimals


def test_a_text_belongs_to_the_numbers_as_they_were():
    jx = np.array([1.0, 1.0])
    result = isingtc.critical_temperature(jx, 0, 1)
    jx[:] = 7
    result.uncertainty[:] = 7
    assert result.tc_decimal[1] == "2.26918531421302" and result.error_above[1] == 0


def test_a_tie_without_an_error_copies_the_number():
    jz = np.array([1.0, 2.0])
    np.testing.assert_array_equal(isingtc.critical_temperature("jz", 0.1, jz).tc,
                                  isingtc.critical_temperature(jz, 0.1, jz).tc)
    with pytest.raises(isingtc.InvalidInput, match="tied"):
        isingtc.critical_temperature("jz", 0.1, jz, jx_err=0.1)


@pytest.mark.parametrize("keywords", [{}, {"method": "paper"}, {"jz_err": 0.001}])
def test_only_the_case_without_an_answer_is_lost(keywords):
    tc = np.array([[0.65, np.nan], [9, 1.0]])
    with pytest.raises(isingtc.InvalidInput, match=r"at \[0, 1\]"):
        isingtc.interchain_coupling(tc, 1, **keywords)
    result = isingtc.interchain_coupling(tc, 1, invalid="nan", **keywords)
    np.testing.assert_array_equal(np.isnan(result.jx), [[False, True], [True, False]])
    assert result.jx[1, 1] == isingtc.interchain_coupling(1.0, 1, **keywords).jx
    assert "not 'nan'" in result.caveat[0, 1] and "out of reach" in result.caveat[1, 0]
    assert (result.caveat[0, 0], result.jx_decimal[0, 1], result.geometry) == ("", "", "chains")
    for alone in (9, [9, 9]):
        result = isingtc.interchain_coupling(alone, 1, invalid="nan", **keywords)
        assert np.isnan([result.jy, result.uncertainty, result.error_below]).all()
        assert "out of reach" in str(result.caveat) and "jy=" in repr(result)


def test_no_case_is_solved_again_for_each_text(monkeypatch):
    solved, exactly = [], Question.exactly

    def counting(self, chosen=None, progress=None):
        solved.extend(range(200) if chosen is None else chosen)
        return exactly(self, chosen, progress)

    monkeypatch.setattr(Question, "exactly", counting)
    result = isingtc.interchain_coupling([0.65, 9.] * 100, 1, invalid="nan")
    for name in ("caveat", "status", "description", "unit", "method"):
        getattr(result, name)
    assert sorted(solved) == [0, *range(1, 200, 2)]
    assert list(result.jx_decimal[:2]) == list(result.jy_decimal[:2]) == [result.jx_decimal[2], ""]
    assert sorted(solved) == [0, *range(200)]


@pytest.mark.parametrize("ask", [
    lambda x, **how: isingtc.critical_temperature(x, 1, 1, unit="meV", **how),
    lambda x, **how: isingtc.interchain_coupling(x, 1, method="paper", **how),
    lambda x, **how: isingtc.interplane_coupling(x, 0.3, 0.3, **how),
    lambda x, **how: isingtc.compare(x, 1, 1, sizes=(2, 3), **how)[0],
    lambda x, **how: isingtc.bar(2, x, 1, 1, **how)])
def test_texts_are_texts_even_without_an_answer(ask):
    usual, empty, failed = ask([1.]), ask([]), ask([np.nan], invalid="nan")
    for name, value in dataclasses.asdict(usual).items():
        if isinstance(value, str):
            assert getattr(empty, name) == getattr(failed, name) == value
        elif isinstance(value, np.ndarray):
            assert (getattr(empty, name).dtype, getattr(empty, name).shape) == (value.dtype, (0,))


def test_bad_options_are_never_nan():
    for keywords in ({"invalid": "ignore"}, {"invalid": "nan", "method": "monte-carlo"}):
        with pytest.raises(isingtc.InvalidInput):
            isingtc.interchain_coupling(1, 1, **keywords)
    assert np.isnan(isingtc.compare([1, np.nan], 1, 1, sizes=(2, 3), invalid="nan")[2].tc[1])
    assert np.isnan(isingtc.bar(2, [1, np.nan], 1, 1, invalid="nan").kappa[1])


@pytest.mark.skipif(sys.platform != "linux", reason="counts memory in kilobytes")
def test_memory_is_a_small_multiple_of_the_arrays():
    script = ("import resource, numpy as np, isingtc\n"
              "peak = lambda: resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024\n"
              "j = np.ones((3, 2_000_000)); before = peak()\n"
              "isingtc.critical_temperature(*j)\n"
              "print((peak() - before) / j.nbytes)")
    assert float(subprocess.check_output([sys.executable, "-c", script])) < 2
