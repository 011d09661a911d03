"""dask's lazy arrays."""
import checks
import dask
import dask.array as da
import numpy as np
import pytest
from checks import each

pytestmark = pytest.mark.filterwarnings("error")


@each("jx", [
    da.from_array(np.array([1., 2])),
    dask.delayed(lambda: [1., 2])(),
])
def test_what_carries_nothing_is_read(jx):
    checks.assert_reads_one_and_two(jx)


def test_a_masked_number_is_never_used():
    checks.assert_second_is_masked(da.ma.masked_equal(da.from_array(np.array([1., 2]), 1), 2))
