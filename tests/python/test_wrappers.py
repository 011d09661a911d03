"""Numbers as other packages wrap them. Nothing that comes with them may be dropped."""
import math

import astropy.units as u
import numpy as np
import pandas as pd
import pint
import pytest
import xarray as xr
from astropy.nddata import NDDataArray, StdDevUncertainty
from astropy.table import Column, MaskedColumn
from astropy.utils.masked import Masked
from uncertainties import correlated_values, ufloat, unumpy

import isingtc
from isingtc import critical_temperature as T

PINT = pint.UnitRegistry()
PLAIN = T([1., 2], 1000, 1000, unit="meV").tc


def with_attrs(wrapped, **attrs):
    wrapped.attrs.update(attrs)
    return wrapped


WRAPPERS = {
    "astropy": lambda unit: [1., 2] * u.Unit(unit),
    "astropy in a list": lambda unit: [1. * u.Unit(unit), 2 * u.Unit(unit)],
    "astropy in a Series": lambda unit: pd.Series([1., 2] * u.Unit(unit)),
    "astropy in a Series of objects": lambda unit: pd.Series([1. * u.Unit(unit), 2 * u.Unit(unit)]),
    "astropy in a DataArray": lambda unit: xr.DataArray([1., 2] * u.Unit(unit)),
    "a Column": lambda unit: Column([1., 2], unit=unit),
    "pint": lambda unit: PINT.Quantity([1., 2], unit),
    "pint in a tuple": lambda unit: (PINT.Quantity(1., unit), PINT.Quantity(2, unit)),
    "pint in a DataArray": lambda unit: xr.DataArray(PINT.Quantity([1., 2], unit)),
    "a DataArray's attribute": lambda unit: xr.DataArray([1., 2], attrs={"units": unit}),
    "a Series' attribute": lambda unit: with_attrs(pd.Series([1., 2]), unit=unit),
    "a DataFrame": lambda unit: pd.DataFrame({"a": [1. * u.Unit(unit)], "b": [2 * u.Unit(unit)]}),
}


@pytest.mark.parametrize("wrap", WRAPPERS.values(), ids=WRAPPERS)
def test_a_unit_is_honoured_or_refused_by_name(wrap):
    np.testing.assert_array_equal(T(wrap("meV"), 1000, 1000, unit="meV").tc.ravel(), PLAIN)
    for carried, asked in (("eV", "meV"), ("MeV", "meV"), ("meV", None), ("percent", None)):
        with pytest.raises(isingtc.InvalidInput, match="jx carries a unit"):
            T(wrap(carried), 1000, 1000, unit=asked, invalid="nan")
    with pytest.raises(isingtc.InvalidInput, match="jz_err carries a unit"):
        T(1, 1, 1000, jz_err=wrap("eV"), unit="meV")


def test_a_measured_tc_is_in_kelvin():
    assert isingtc.interchain_coupling(10 * u.K, 1 * u.meV, unit="meV").jx > 0
    for tc in (10 * u.mK, 10 * u.meV, PINT.Quantity(10, "degC")):
        with pytest.raises(isingtc.InvalidInput, match="tc carries"):
            isingtc.interchain_coupling(tc, 1, unit="meV")


@pytest.mark.parametrize("jx", [
    Column([1., 2]), MaskedColumn([1., 2]), [1., 2] * u.one, PINT.Quantity([1., 2]),
    pd.Series([1, 2], dtype="Int64"), pd.Series([1., 2], index=["unit", "mask"]), pd.Index([1, 2]),
    xr.DataArray([1., 2], dims="mask", coords={"mask": [1, 2]}), np.array([1, 2], dtype=">f8"),
    range(1, 3), pd.Series(["1", "2"])], ids=lambda jx: type(jx).__name__)
def test_what_carries_nothing_is_read(jx):
    np.testing.assert_array_equal(T(jx, 1000, 1000, unit="meV").tc, PLAIN)


def test_labels_must_agree_with_positions():
    series = pd.Series([1., 2, 3], index=list("abc"))
    along = {name: xr.DataArray([1., 2, 3], dims=name) for name in "xy"}
    grid, other = xr.broadcast(along["x"], along["y"])
    for first, second in [
            (series, series[::-1]), (along["x"], along["y"]), (grid, along["x"]), (grid, other.T),
            (series.to_xarray(), series[::-1].to_xarray()), (series, series[::-1].to_xarray()),
            (series.to_frame(), series), ([series, series[::-1]], 1)]:
        with pytest.raises(isingtc.InvalidInput, match="different (labels|dimensions)"):
            T(first, second, 5)
    for first, second in [(series, 2 * series), (grid, other), (grid, along["y"]),
                          (pd.DataFrame([series, 2 * series]), series), (series, [3, 2, 1])]:
        np.testing.assert_array_equal(T(first, second, 5).tc,
                                      T(np.asarray(first), np.asarray(second), 5).tc)


@pytest.mark.parametrize("jx", [
    np.ma.array([1, 2], mask=[0, 1]), MaskedColumn([1., 2], mask=[False, True]),
    Masked(np.array([1., 2]), mask=[False, True]), [1, np.ma.masked],
    [np.ma.array([1., 2], mask=[0, 1])], pd.Series([1, None], dtype="Int64"), [1, None],
    np.ma.array(["1", "2"], mask=[0, 1])], ids=lambda jx: type(jx).__name__)
def test_a_masked_number_is_never_used(jx):
    with pytest.raises(isingtc.InvalidInput, match="jx"):
        T(jx, 1, 1)
    np.testing.assert_array_equal(T(jx, 1, 1, invalid="nan").tc.ravel(), [T(1, 1, 1).tc, np.nan])


def test_a_ufloat_is_not_rounded():
    onsager = T(ufloat(1.049, 0.36), 0, 1)
    assert (round(onsager.tc, 3), round(onsager.uncertainty, 3)) == (2.324, 0.406)
    many = T(unumpy.uarray([1.049, 2], [0.36, 0.1]), 0, 1)
    assert (many.tc[0], many.uncertainty[0]) == (onsager.tc, onsager.uncertainty)
    measurement = PINT.Quantity(ufloat(1.049, 0.36), "K")
    assert T(measurement, 0, 1, unit="K").uncertainty == onsager.uncertainty


@pytest.mark.filterwarnings("error")
def test_one_ufloat_is_one_measurement():
    j, other = ufloat(15.27, 0.3), ufloat(15.2, 0.3)
    cube = T(j, j, -j)
    assert cube.input_uncertainty == pytest.approx(cube.tc * 0.3 / 15.27)
    mixed = T(j, 0, [j, other], method="mfa").input_uncertainty
    np.testing.assert_allclose(mixed, [1.2, 0.6 * math.sqrt(2)])
    assert (isingtc.interplane_coupling(38.9, j, j).uncertainty
            == isingtc.interplane_coupling(38.9, "jz", 15.27, jz_err=0.3).uncertainty)


class PrintsItselfRounded:
    def __str__(self):
        return "1.0(4)"


def test_an_error_that_cannot_be_carried_is_refused():
    j = ufloat(1, 0.1)
    for arguments in [(j, 0.1 * j, 1), (*correlated_values([1, 2], [[1, 0.5], [0.5, 1]]), 3)]:
        with pytest.raises(isingtc.InvalidInput, match="jx and jy are correlated"):
            T(*arguments)
    with pytest.raises(isingtc.InvalidInput, match="tc and jz are correlated"):
        isingtc.interchain_coupling(j, j)
    for jx in (NDDataArray([1., 2], uncertainty=StdDevUncertainty([1, 1])), PrintsItselfRounded()):
        with pytest.raises(isingtc.InvalidInput, match="jx_err"):
            T(jx, 1, 1)
    with pytest.raises(isingtc.InvalidInput, match="error already"):
        T(j, 1, 1, jx_err=0.1)
