"""lmfit's parameters."""
import checks
import lmfit
import numpy as np
import pytest
from uncertainties import ufloat

import isingtc
from isingtc import critical_temperature as T

pytestmark = pytest.mark.filterwarnings("error")


def test_parameters_without_errors_are_plain_numbers():
    checks.assert_reads_one_and_two([lmfit.Parameter("a", 1), lmfit.Parameter("b", 2)])


def test_a_fitted_parameter_brings_its_error():
    p = lmfit.Parameter("j", 15.27)
    assert T(1, 1, p).input_uncertainty is None
    p.stderr = 0.3
    by_hand = T(1, 1, 15.27, jz_err=0.3).uncertainty
    assert T(1, 1, p).uncertainty == T(1, 1, [p]).uncertainty[0] == by_hand
    assert T(1, 1, p, jz_err=p.stderr).uncertainty == by_hand == pytest.approx(0.219, abs=5e-4)
    assert T(p, 1, p).uncertainty == T("jz", 1, "15.27(30)").uncertainty
    with pytest.raises(isingtc.InvalidInput, match="kz carries 'stderr'.* pass plain numbers"):
        isingtc.bar(2, 1, 1, p)


def test_a_fit_runs_on_plain_numbers_and_its_correlations_are_refused():
    jy = np.linspace(0.05, 0.4, 8)
    measured = T(0.5, jy, 2).tc + np.random.default_rng(1).normal(0, 1e-3, jy.size)

    def misses(p):
        result = T(p["jx"], jy, p["jz"])
        assert result.input_uncertainty is None
        return result.tc - measured

    fitted = lmfit.minimize(misses, lmfit.create_params(jx=0.6, jz=1.8)).params
    assert abs(fitted["jz"] - 2) < 3 * fitted["jz"].stderr
    with pytest.raises(isingtc.InvalidInput, match="jx and jz may come from one fit"):
        T(fitted["jx"], 0.1, fitted["jz"])
    apart = {f"{name}_err": fitted[name].stderr for name in ("jx", "jz")}
    assert T(fitted["jx"], 0.1, fitted["jz"], **apart).input_uncertainty > 0


@pytest.fixture(scope="module")
def fit():
    x = np.linspace(0, 1, 10)
    return lmfit.minimize(lambda p: p["a"] * x + p["b"] - (1 + x**2), lmfit.create_params(a=1, b=1))


def test_a_parameter_with_another_number_of_its_fit_is_refused(fit):
    a = fit.params["a"]
    without_covariance = fit.params.create_uvars()
    for other in (fit.uvars["b"], 2 * fit.uvars["a"], 2 * without_covariance["a"]):
        for jx, jz in ((a, other), (other, a)):
            with pytest.raises(isingtc.InvalidInput, match="jx and jz may come from one fit"):
                T(jx, 0.1, jz)


def test_a_parameter_with_another_form_of_itself_is_one_measurement(fit):
    a = fit.params["a"]
    for other in (fit.uvars["a"], -fit.uvars["a"], fit.params.copy()["a"]):
        assert T(a, 0.1, other).uncertainty == T(a, 0.1, a).uncertainty


def test_a_parameter_with_a_separate_measurement_is_independent(fit):
    a = fit.params["a"]
    by_hand = T(a.value, 0.1, 2, jx_err=a.stderr, jz_err=0.1).uncertainty
    assert T(a, 0.1, ufloat(2, 0.1)).uncertainty == by_hand
