"""pandas' columns with pint's units."""
import checks
import pandas as pd
import pint_pandas
import pytest
from checks import each

pytestmark = pytest.mark.filterwarnings("error")


def column(unit, numbers=(1., 2.)):
    return pd.Series(numbers, dtype=pint_pandas.PintType(unit))


@each("wrap", {
    "a Series": column,
    "its array": lambda unit: column(unit).array,
    "a DataFrame": lambda unit: column(unit).to_frame(),
})
def test_a_unit_is_honoured_or_refused_by_name(wrap):
    checks.assert_unit_is_honoured_or_refused(wrap)


def test_a_missing_number_is_never_used():
    checks.assert_second_is_masked(column("dimensionless", [1., None]))
