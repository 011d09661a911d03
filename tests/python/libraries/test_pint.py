"""pint's quantities."""
import math

import checks
import numpy as np
import pint
import pytest
from checks import Unheard, each

import isingtc
from isingtc import critical_temperature as T

pytestmark = pytest.mark.filterwarnings("error")
PINT = pint.UnitRegistry()


@each("wrap", {
    "pint": lambda unit: PINT.Quantity([1., 2], unit),
    "pint in a tuple": lambda unit: (PINT.Quantity(1., unit), PINT.Quantity(2, unit)),
    "pint as data": lambda unit: Unheard([1., 2], data=PINT.Quantity([1., 2], unit)),
})
def test_a_unit_is_honoured_or_refused_by_name(wrap):
    checks.assert_unit_is_honoured_or_refused(wrap)


def test_a_single_quantity():
    assert T(0.5 * PINT.meV, 0.25, 1.5, unit="meV").tc == pytest.approx(34.778, abs=5e-4)


def same_to_pint(a, b):
    return PINT.Quantity(1, a).check(b) and math.isclose(PINT.Quantity(1, a).to(b).magnitude, 1)


@pytest.fixture(params=["", "D", "~", "~P", "~C", "~H", "~L", "Lx"])
def any_format(request, monkeypatch):
    monkeypatch.setattr(PINT.formatter, "default_format", request.param)


def test_a_unit_does_not_depend_on_how_it_is_printed(any_format):
    checks.assert_unit_is_honoured_or_refused(lambda unit: PINT.Quantity([1., 2], unit))
    checks.assert_reads_one_and_two(Unheard([1., 2], attrs={"units": PINT.meV}))
    checks.assert_reads_one_and_two(PINT.Quantity([1., 2]))
    assert T(1, 1, 1, unit=PINT.meV).tc == T(1, 1, 1, unit="meV").tc


def test_boltzmanns_constant_is_no_kayser(any_format):
    with pytest.raises(isingtc.InvalidInput, match="jx carries a unit, boltzmann_constant,"):
        T(1 * PINT.k, 1, 1, unit="cm-1")
    with pytest.raises(isingtc.InvalidInput, match="unit cannot be boltzmann_constant"):
        T(1, 1, 1, unit=PINT.k)


def test_a_unit_is_read_as_pint_reads_it(any_format):
    checks.assert_units_are_read_as_by(PINT.Unit, (ValueError, pint.PintError), same_to_pint)
    checks.assert_is_the_wavenumber(PINT.reciprocal_centimeter)
    checks.assert_is_the_wavenumber(PINT.cm**-1)


def test_a_measured_tc_is_in_kelvin():
    with pytest.raises(isingtc.InvalidInput, match="tc carries"):
        isingtc.interchain_coupling(PINT.Quantity(10, "degC"), 1, unit="meV")


def test_a_masked_number_is_never_used():
    checks.assert_second_is_masked(PINT.Quantity(np.ma.array([1., 2], mask=[0, 1])))


def test_a_multiple_of_a_unit_is_not_that_unit():
    with pytest.raises(isingtc.InvalidInput, match="unit cannot be 2 "):
        T(1, 1, 1, unit=2 * PINT.meV)
