"""astropy's quantities, columns and masks."""
import operator

import astropy.units as u
import checks
import numpy as np
import pytest
from astropy.nddata import NDDataArray, StdDevUncertainty
from astropy.table import Column, MaskedColumn
from astropy.uncertainty import Distribution
from astropy.utils.masked import Masked
from checks import Lazy, Unheard, each

import isingtc
from isingtc import critical_temperature as T

pytestmark = pytest.mark.filterwarnings("error")


@each("wrap", {
    "astropy": lambda unit: [1., 2] * u.Unit(unit),
    "astropy in a list": lambda unit: [1. * u.Unit(unit), 2 * u.Unit(unit)],
    "astropy in a masked array": lambda unit: np.ma.array([1., 2] * u.Unit(unit)),
    "astropy, masked": lambda unit: Masked([1., 2] * u.Unit(unit)),
    "astropy behind __array__": lambda unit: Unheard([1., 2] * u.Unit(unit)),
    "astropy behind compute": lambda unit: Lazy([1., 2] * u.Unit(unit)),
    "a Column": lambda unit: Column([1., 2], unit=unit),
    "a Column's notes": lambda unit: Column([1., 2], meta={"unit": unit}),
})
def test_a_unit_is_honoured_or_refused_by_name(wrap):
    checks.assert_unit_is_honoured_or_refused(wrap)


@pytest.mark.filterwarnings("ignore")  # some of its units are deprecated
def test_a_unit_is_read_as_astropy_reads_it():
    checks.assert_units_are_read_as_by(u.Unit, ValueError, operator.eq, dir(u))


def test_the_kayser_is_no_kelvin():
    checks.assert_is_the_wavenumber(u.k)
    with pytest.raises(isingtc.InvalidInput, match="jx carries a unit, k,"):
        T(1 * u.k, 1, 1, unit="K")


def test_the_case_of_a_unit_counts_as_a_keyword_too():
    with pytest.raises(isingtc.InvalidInput, match="unit cannot be MeV"):
        T(1, 1, 1, unit=u.MeV)


def test_a_measured_tc_is_in_kelvin():
    assert isingtc.interchain_coupling(10 * u.K, 1 * u.meV, unit="meV").jx > 0
    for tc in (10 * u.mK, 10 * u.meV):
        with pytest.raises(isingtc.InvalidInput, match="tc carries"):
            isingtc.interchain_coupling(tc, 1, unit="meV")


@each("jx", [
    Column([1., 2]),
    MaskedColumn([1., 2]),
    [1., 2] * u.one,
])
def test_what_carries_nothing_is_read(jx):
    checks.assert_reads_one_and_two(jx)


@each("jx", [
    MaskedColumn([1., 2], mask=[False, True]),
    Masked(np.array([1., 2]), mask=[False, True]),
    NDDataArray([1., 2], mask=[False, True]),
])
def test_a_masked_number_is_never_used(jx):
    checks.assert_second_is_masked(jx)


def test_an_error_that_cannot_be_carried_is_refused():
    with pytest.raises(isingtc.InvalidInput, match="jx_err"):
        T(NDDataArray([1., 2], uncertainty=StdDevUncertainty([1, 1])), 1, 1)


@pytest.mark.parametrize("unit", [1, u.meV])
def test_a_distribution_is_refused_and_its_samples_are_read(unit):
    samples = Distribution(np.array([1., 2]) * unit)
    for jx in (samples, [samples], Distribution(np.ones((3, 2)) * unit)):
        with pytest.raises(isingtc.InvalidInput, match="jx is a .*Distribution; pass its samples"):
            T(jx, 1, 1, unit="meV")
    checks.assert_reads_one_and_two(samples.distribution)
