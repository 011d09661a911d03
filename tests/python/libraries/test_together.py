"""The wrappers of one library inside those of another."""
import astropy.units as u
import checks
import dask
import dask.array as da
import numpy as np
import pandas as pd
import pint
import pytest
import xarray as xr
from checks import each
from uncertainties import ufloat

from isingtc import critical_temperature as T

pytestmark = pytest.mark.filterwarnings("error")
PINT = pint.UnitRegistry()


@each("wrap", {
    "astropy in dask": lambda unit: da.from_array([1., 2] * u.Unit(unit), chunks=1),
    "astropy, delayed": lambda unit: dask.delayed(lambda: [1., 2] * u.Unit(unit))(),
    "pint in dask": lambda unit: da.from_array(PINT.Quantity([1., 2], unit), chunks=1),
    "dask in pint": lambda unit: PINT.Quantity(da.from_array(np.array([1., 2])), unit),
    "astropy in dask in a DataArray": lambda unit: xr.DataArray(
        da.from_array([1., 2] * u.Unit(unit))),
    "astropy in a Series": lambda unit: pd.Series([1., 2] * u.Unit(unit)),
    "astropy in a Series of objects": lambda unit: pd.Series([1. * u.Unit(unit), 2 * u.Unit(unit)]),
    "astropy in a DataArray": lambda unit: xr.DataArray([1., 2] * u.Unit(unit)),
    "pint in a DataArray": lambda unit: xr.DataArray(PINT.Quantity([1., 2], unit)),
    "a DataFrame": lambda unit: pd.DataFrame({"a": [1. * u.Unit(unit)], "b": [2 * u.Unit(unit)]}),
})
def test_a_unit_is_honoured_or_refused_by_name(wrap):
    checks.assert_unit_is_honoured_or_refused(wrap)


def test_a_lazy_array_keeps_its_labels():
    checks.assert_are_misaligned(xr.DataArray([1., 2], dims="x").chunk(), xr.Variable("y", [1., 2]))


def test_a_lazy_array_with_labels_keeps_its_mask():
    lazy = da.ma.masked_equal(da.from_array(np.array([1., 2]), chunks=1), 2)
    checks.assert_second_is_masked(xr.DataArray(lazy))


def test_the_error_of_a_quantity_is_used_and_not_reported_as_unused():
    by_hand = T(1.049, 1, 1, jx_err=0.36, unit="K").uncertainty
    for jx in (PINT.Measurement(1.049, 0.36, "K"), PINT.Quantity(ufloat(1.049, 0.36), "K")):
        assert T(jx, 1, 1, unit="K").uncertainty == by_hand
