"""unyt's arrays."""
import operator

import checks
import numpy as np
import pytest
import unyt
from checks import each

pytestmark = pytest.mark.filterwarnings("error")


@each("wrap", {
    "unyt": lambda unit: unyt.unyt_array([1., 2], unit),
    "unyt in a list": lambda unit: [unyt.unyt_quantity(j, unit) for j in (1., 2.)],
    "unyt in a masked array": lambda unit: np.ma.array(unyt.unyt_array([1., 2], unit)),
})
def test_a_unit_is_honoured_or_refused_by_name(wrap):
    checks.assert_unit_is_honoured_or_refused(wrap)


def test_a_unit_is_read_as_unyt_reads_it():
    checks.assert_units_are_read_as_by(unyt.Unit, unyt.exceptions.UnitParseError, operator.eq,
                                       unyt.unit_registry.default_unit_registry.keys())
    checks.assert_is_the_wavenumber(unyt.cm**-1)


def test_a_pure_number_is_read():
    checks.assert_reads_one_and_two(unyt.unyt_array([1., 2]))
