"""Numbers as other packages wrap them. Nothing that comes with them may be dropped."""
import math
import operator

import astropy.units as u
import dask
import dask.array as da
import lmfit
import numpy as np
import pandas as pd
import pint
import pytest
import unyt
import xarray as xr
from astropy.nddata import NDDataArray, StdDevUncertainty
from astropy.table import Column, MaskedColumn
from astropy.utils.masked import Masked
from uncertainties import correlated_values, ufloat, unumpy

import isingtc
from isingtc import critical_temperature as T
from isingtc._units import unit_named

PINT = pint.UnitRegistry()
PLAIN = T([1., 2], 1000, 1000, unit="meV").tc


def with_attrs(wrapped, **attrs):
    wrapped.attrs.update(attrs)
    return wrapped


class Unheard:
    """A wrapper of no known package."""

    def __init__(self, numbers, **carried):
        self._numbers = numbers
        vars(self).update(carried)

    def __array__(self, dtype=None, copy=None):
        return np.asanyarray(self._numbers)


class Lazy:
    def __init__(self, numbers):
        self._numbers = numbers

    def compute(self):
        return self._numbers


def subclass(base, numbers, **carried):
    return type("Subclass", (base,), carried)(numbers)


WRAPPERS = {
    "a Variable's attribute": lambda unit: xr.Variable("x", [1., 2], attrs={"units": unit}),
    "a capital attribute": lambda unit: xr.DataArray([1., 2], attrs={"Units": unit}),
    "astropy in a masked array": lambda unit: np.ma.array([1., 2] * u.Unit(unit)),
    "astropy, masked": lambda unit: Masked([1., 2] * u.Unit(unit)),
    "astropy in dask": lambda unit: da.from_array([1., 2] * u.Unit(unit), chunks=1),
    "astropy, delayed": lambda unit: dask.delayed(lambda: [1., 2] * u.Unit(unit))(),
    "pint in dask": lambda unit: da.from_array(PINT.Quantity([1., 2], unit), chunks=1),
    "dask in pint": lambda unit: PINT.Quantity(da.from_array(np.array([1., 2])), unit),
    "astropy in dask in a DataArray": lambda unit: xr.DataArray(
        da.from_array([1., 2] * u.Unit(unit))),
    "unyt": lambda unit: unyt.unyt_array([1., 2], unit),
    "unyt in a list": lambda unit: [unyt.unyt_quantity(j, unit) for j in (1., 2.)],
    "unyt in a masked array": lambda unit: np.ma.array(unyt.unyt_array([1., 2], unit)),
    "a Column's notes": lambda unit: Column([1., 2], meta={"unit": unit}),
    "a list's attribute": lambda unit: subclass(list, [1., 2], unit=unit),
    "a float's attribute": lambda unit: [subclass(float, j, units=unit) for j in (1, 2)],
    "bytes among notes": lambda unit: Unheard([1., 2], attrs={"units": unit.encode()}),
    "astropy behind __array__": lambda unit: Unheard([1., 2] * u.Unit(unit)),
    "pint as data": lambda unit: Unheard([1., 2], data=PINT.Quantity([1., 2], unit)),
    "astropy behind compute": lambda unit: Lazy([1., 2] * u.Unit(unit)),
    "a lazy array's attribute": lambda unit: subclass(Lazy, np.array([1., 2]), unit=unit),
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


STEMS = ["K", "eV", "Ry", "J", "Hz", "kayser", "k", "degC", "degR", "hartree", "m"]
SOME_UNITS = [prefix + stem for prefix in ["", *"numkMGT"] for stem in STEMS]
SOME_UNITS += ["1/cm", "m*K", "m*eV", "K*s", "J*s"]


def parsed(parse, text):
    try:
        return parse(text.replace("cm-1", "1/cm"))
    except (ValueError, pint.PintError, unyt.exceptions.UnitParseError):
        return None


def same_to_pint(a, b):
    return PINT.Quantity(1, a).check(b) and math.isclose(PINT.Quantity(1, a).to(b).magnitude, 1)


@pytest.mark.parametrize("parse, more, style, is_same", [
    (u.Unit, dir(u), "", operator.eq),
    (unyt.Unit, list(unyt.unit_registry.default_unit_registry.keys()), "", operator.eq),
    *((PINT.Unit, [], style, same_to_pint) for style in ("D", "~", "~P"))])
def test_a_unit_is_read_as_its_own_package_reads_it(parse, more, style, is_same):
    ours = {name: unit for name in isingtc.units if (unit := parsed(parse, name)) is not None}
    read = set()
    for unit in (parsed(parse, text) for text in SOME_UNITS + more):
        # In short, pint writes Boltzmann's constant as astropy writes the kayser.
        if unit is None or (parse is PINT.Unit and format(unit, style) == "k"):
            continue
        if (name := unit_named(format(unit, style))) not in (None, "none"):
            assert is_same(unit, ours[name]), unit
            read.add(name)
    assert read == set(ours) - {"none"} and len(read) >= 10


def test_the_kayser_is_no_kelvin():
    with pytest.raises(isingtc.InvalidInput, match="jx carries a unit, k,"):
        T(1 * u.k, 1, 1, unit="K")
    wavenumbers = T(1, 1, 1, unit="cm-1").tc
    for jx in (1 * u.k, 1 * PINT.reciprocal_centimeter, 1 / PINT.cm, 1 / unyt.cm):
        assert T(jx, 1, 1, unit="cm-1").tc == wavenumbers
    assert T(1, 1, 1, unit=u.k).tc == wavenumbers
    with pytest.raises(isingtc.InvalidInput, match="unit cannot be MeV"):
        T(1, 1, 1, unit=u.MeV)


@pytest.mark.parametrize("text, unit", [
    ("Kelvin", "K"), ("KELVIN", "K"), ("kelvins", "K"), ("mev", "meV"), ("cm^-1", "cm-1"),
    ("cm**-1", "cm-1"), ("1 / cm", "cm-1"), ("electron volt", "eV"), ("\u00b5eV", "ueV")])
def test_a_unit_as_people_write_it(text, unit):
    jx = xr.DataArray(1., attrs={"units": text})
    assert T(jx, 1, 1, unit=unit).tc == T(1, 1, 1, unit=unit).tc


def test_a_measured_tc_is_in_kelvin():
    assert isingtc.interchain_coupling(10 * u.K, 1 * u.meV, unit="meV").jx > 0
    for tc in (10 * u.mK, 10 * u.meV, PINT.Quantity(10, "degC")):
        with pytest.raises(isingtc.InvalidInput, match="tc carries"):
            isingtc.interchain_coupling(tc, 1, unit="meV")


@pytest.mark.parametrize("jx", [
    Column([1., 2]), MaskedColumn([1., 2]), [1., 2] * u.one, PINT.Quantity([1., 2]),
    pd.Series([1, 2], dtype="Int64"), pd.Series([1., 2], index=["unit", "mask"]), pd.Index([1, 2]),
    xr.DataArray([1., 2], dims="mask", coords={"mask": [1, 2]}), np.array([1, 2], dtype=">f8"),
    xr.Variable("units", [1., 2]), da.from_array(np.array([1., 2])), unyt.unyt_array([1., 2]),
    pd.Series([1., 2], index=["error", "dims"]), pd.DataFrame({"units": [1.], "sigma": [2.]}),
    xr.DataArray([1., 2], attrs={"_FillValue": np.nan}), pd.Categorical([1., 2]), Unheard([1, 2]),
    [lmfit.Parameter("a", 1), lmfit.Parameter("b", 2)], np.array([1., 2]).view(np.recarray),
    pd.Series([1., 2], index=pd.to_datetime(["2020", "2021"])), memoryview(np.array([1., 2])),
    range(1, 3), pd.Series(["1", "2"])], ids=lambda jx: type(jx).__name__)
@pytest.mark.filterwarnings("error")
def test_what_carries_nothing_is_read(jx):
    np.testing.assert_array_equal(T(jx, 1000, 1000, unit="meV").tc.ravel(), PLAIN)


def test_labels_must_agree_with_positions():
    series = pd.Series([1., 2, 3], index=list("abc"))
    along = {name: xr.DataArray([1., 2, 3], dims=name) for name in "xy"}
    grid, other = xr.broadcast(along["x"], along["y"])
    for first, second in [
            (series, series[::-1]), (along["x"], along["y"]), (grid, along["x"]), (grid, other.T),
            (series.to_xarray(), series[::-1].to_xarray()), (series, series[::-1].to_xarray()),
            (series.to_frame(), series), ([series, series[::-1]], 1),
            (along["x"].variable, along["y"].variable), (along["x"].chunk(), along["y"].variable),
            (Unheard([1, 2, 3], dimensions=("x",)), along["y"]), (Lazy(series), series[::-1])]:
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
    da.ma.masked_equal(da.from_array(np.array([1., 2]), chunks=1), 2),
    Unheard(np.ma.array([1., 2], mask=[0, 1])), subclass(list, [1, 2], mask=[False, True]),
    PINT.Quantity(np.ma.array([1., 2], mask=[0, 1])), NDDataArray([1., 2], mask=[False, True]),
    xr.DataArray([1., -999], attrs={"_FillValue": -999}),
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
@pytest.mark.filterwarnings("error")
def test_an_error_that_is_used_is_not_reported_as_unused():
    found = T(PINT.Measurement(1.0, 0.1, "K"), 1, 1, unit="K")
    assert found.uncertainty == T(1.0, 1, 1, jx_err=0.1, unit="K").uncertainty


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


def test_only_the_case_with_correlated_errors_is_lost():
    j, other = ufloat(1, 0.1), ufloat(0.1, 0.01)
    result = T(j, [other, 0.1 * j], 1, invalid="nan")
    np.testing.assert_array_equal(result.tc, [T(j, other, 1).tc, np.nan])
    assert result.caveat[0] == "" and "jx and jy are correlated" in result.caveat[1]
    with pytest.raises(isingtc.InvalidInput, match=r"at \[1\]: the errors of jx and jy"):
        T(j, [other, 0.1 * j], 1)


@pytest.mark.filterwarnings("error")
def test_a_fitted_parameter_brings_its_error():
    p = lmfit.Parameter("j", 15.27)
    assert T(1, 1, p).input_uncertainty is None
    p.stderr = 0.3
    by_hand = T(1, 1, 15.27, jz_err=0.3).uncertainty
    assert T(1, 1, p).uncertainty == T(1, 1, [p]).uncertainty[0] == by_hand
    assert T(1, 1, p, jz_err=p.stderr).uncertainty == by_hand == pytest.approx(0.219, abs=5e-4)
    assert T(p, 1, p).uncertainty == T("jz", 1, "15.27(30)").uncertainty
    with pytest.warns(UserWarning, match="kz carries 'stderr'"):
        assert isingtc.bar(2, 1, 1, p).kappa == isingtc.bar(2, 1, 1, 15.27).kappa


@pytest.mark.filterwarnings("error")
def test_a_fit_runs_on_plain_numbers_and_its_correlations_are_named():
    jy = np.linspace(0.05, 0.4, 8)
    measured = T(0.5, jy, 2).tc + np.random.default_rng(1).normal(0, 1e-3, jy.size)

    def misses(p):
        result = T(p["jx"], jy, p["jz"])
        assert result.input_uncertainty is None
        return result.tc - measured

    fitted = lmfit.minimize(misses, lmfit.create_params(jx=0.6, jz=1.8)).params
    assert abs(fitted["jz"] - 2) < 3 * fitted["jz"].stderr
    with pytest.warns(UserWarning, match="jx and jz may be correlated"):
        T(fitted["jx"], 0.1, fitted["jz"])


@pytest.mark.parametrize("jx", [
    Unheard([1., 2], variances=np.array([0.1, 0.1])), Unheard([1., 2], stderr=[0.1, 0.1]),
    xr.DataArray([1., 2], attrs={"uncertainty": "5%"}), [subclass(float, 1, sigma=0.1), 2],
    xr.DataArray([1., 2], dims="x", coords={"error": ("x", [0.1, 0.1])})])
@pytest.mark.filterwarnings("error")
def test_what_may_be_an_error_is_named(jx):
    with pytest.warns(UserWarning, match="jx carries '.*', which is not used.* jx_err") as caught:
        result = T(jx, 1000, 1000, unit="meV")
    assert result.warnings == [str(caught[0].message)] and caught[0].filename == __file__
    np.testing.assert_array_equal(result.tc, PLAIN)
    assert T(jx, 1000, 1000, jx_err=0.1).warnings == []
