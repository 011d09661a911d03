"""The numbers of the package uncertainties."""
import math

import numpy as np
import pytest
from checks import Unheard, subclass
from uncertainties import correlated_values, ufloat, unumpy

import isingtc
from isingtc import critical_temperature as T

pytestmark = pytest.mark.filterwarnings("error")


def test_a_ufloat_is_not_rounded():
    onsager = T(ufloat(1.049, 0.36), 0, 1)
    assert (round(onsager.tc, 3), round(onsager.uncertainty, 3)) == (2.324, 0.406)
    many = T(unumpy.uarray([1.049, 2], [0.36, 0.1]), 0, 1)
    assert (many.tc[0], many.uncertainty[0]) == (onsager.tc, onsager.uncertainty)


def test_one_ufloat_is_one_measurement():
    j, other = ufloat(15.27, 0.3), ufloat(15.2, 0.3)
    cube = T(j, j, -j)
    assert cube.input_uncertainty == pytest.approx(cube.tc * 0.3 / 15.27)
    mixed = T(j, 0, [j, other], method="mfa").input_uncertainty
    np.testing.assert_allclose(mixed, [1.2, 0.6 * math.sqrt(2)])
    assert (isingtc.interplane_coupling(38.9, j, j).uncertainty
            == isingtc.interplane_coupling(38.9, "jz", 15.27, jz_err=0.3).uncertainty)


def test_an_error_that_cannot_be_carried_is_refused():
    j = ufloat(1, 0.1)
    for arguments in [(j, 0.1 * j, 1), (*correlated_values([1, 2], [[1, 0.5], [0.5, 1]]), 3)]:
        with pytest.raises(isingtc.InvalidInput, match="jx and jy are correlated"):
            T(*arguments)
    with pytest.raises(isingtc.InvalidInput, match="tc and jz are correlated"):
        isingtc.interchain_coupling(j, j)
    with pytest.raises(isingtc.InvalidInput, match="error already"):
        T(j, 1, 1, jx_err=0.1)


def test_only_the_case_with_correlated_errors_is_lost():
    j, other = ufloat(1, 0.1), ufloat(0.1, 0.01)
    result = T(j, [other, 0.1 * j], 1, invalid="nan")
    np.testing.assert_array_equal(result.tc, [T(j, other, 1).tc, np.nan])
    assert result.caveat[0] == "" and "jx and jy are correlated" in result.caveat[1]
    with pytest.raises(isingtc.InvalidInput, match=r"at \[1\]: the errors of jx and jy"):
        T(j, [other, 0.1 * j], 1)


def test_errors_that_a_wrapper_strips_are_refused():
    inner = subclass(Unheard, unumpy.uarray([1, 2], [0.1, 0.1]))
    with pytest.raises(isingtc.InvalidInput, match="jx holds errors that its conversion"):
        T(Unheard([1., 2], data=inner), 3, 3)
    assert T(Unheard(inner, data=inner), 3, 3).warnings == []
