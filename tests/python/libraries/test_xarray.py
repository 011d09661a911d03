"""xarray's arrays, and the notes that users attach to them."""
import checks
import numpy as np
import pandas as pd
import pytest
import xarray as xr
from checks import Unheard, each

from isingtc import critical_temperature as T

pytestmark = pytest.mark.filterwarnings("error")


@each("wrap", {
    "a DataArray's attribute": lambda unit: xr.DataArray([1., 2], attrs={"units": unit}),
    "a Variable's attribute": lambda unit: xr.Variable("x", [1., 2], attrs={"units": unit}),
    "a capital attribute": lambda unit: xr.DataArray([1., 2], attrs={"Units": unit}),
})
def test_a_unit_is_honoured_or_refused_by_name(wrap):
    checks.assert_unit_is_honoured_or_refused(wrap)


@pytest.mark.parametrize("text, unit", [
    ("Kelvin", "K"), ("KELVIN", "K"), ("kelvins", "K"), ("mev", "meV"), ("cm^-1", "cm-1"),
    ("cm**-1", "cm-1"), ("1 / cm", "cm-1"), ("electron volt", "eV"), ("\u00b5eV", "ueV")])
def test_a_unit_as_people_write_it(text, unit):
    jx = xr.DataArray(1., attrs={"units": text})
    assert T(jx, 1, 1, unit=unit).tc == T(1, 1, 1, unit=unit).tc


@each("jx", [
    xr.DataArray([1., 2], dims="mask", coords={"mask": [1, 2]}),
    xr.Variable("units", [1., 2]),
    xr.DataArray([1., 2], attrs={"_FillValue": np.nan}),
])
def test_what_carries_nothing_is_read(jx):
    checks.assert_reads_one_and_two(jx)


@pytest.mark.parametrize("name", ["magnitude", "data", "values", "value", "compute", "columns"])
def test_the_numbers_never_come_from_a_note_or_a_coordinate(name):
    for note in (5., np.ma.array([7., 8])):
        checks.assert_reads_one_and_two(xr.DataArray([1., 2], attrs={name: note, "units": "meV"}))
    checks.assert_reads_one_and_two(xr.DataArray([1., 2], dims="x", coords={name: ("x", [7, 8])}))


@each("jx", [
    xr.DataArray([1., -999], attrs={"_FillValue": -999}),
])
def test_a_masked_number_is_never_used(jx):
    checks.assert_second_is_masked(jx)


@each("jx", [
    xr.DataArray([1., 2], attrs={"uncertainty": "5%"}),
    xr.DataArray([1., 2], attrs={"nominal_value": 5., "std_dev": 0.1}),
    xr.DataArray([1., 2], dims="x", coords={"error": ("x", [0.1, 0.1])}),
])
def test_what_may_be_an_error_is_named(jx):
    checks.assert_possible_error_is_named(jx)


def test_labels_must_agree_with_positions():
    series = pd.Series([1., 2, 3], index=list("abc"))
    along = {name: xr.DataArray([1., 2, 3], dims=name) for name in "xy"}
    grid, other = xr.broadcast(along["x"], along["y"])
    for first, second in [
            (along["x"], along["y"]), (grid, along["x"]), (grid, other.T),
            (series.to_xarray(), series[::-1].to_xarray()), (series, series[::-1].to_xarray()),
            (along["x"].variable, along["y"].variable),
            (along["x"].assign_attrs(axes=["x"]), along["y"]),
            (Unheard([1, 2, 3], dimensions=("x",)), along["y"])]:
        checks.assert_are_misaligned(first, second)
    for first, second in [(grid, other), (grid, along["y"])]:
        checks.assert_are_paired_by_position(first, second)
