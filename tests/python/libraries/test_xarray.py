"""xarray's arrays, and the notes that users attach to them."""
import checks
import numpy as np
import pandas as pd
import pytest
import xarray as xr
from checks import Unheard, each

import isingtc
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
    xr.DataArray([1., 2], attrs={"mask": "none"}),
    xr.DataArray([1., 2], attrs={"mask": False}),
    xr.DataArray([1, 2], attrs={"scale_factor": 1., "add_offset": "0"}),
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
    xr.DataArray([1., 2], attrs={"mask": [False, True]}),
    xr.DataArray([1., 2], dims="x", coords={"mask": ("x", [False, True])}),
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


@pytest.mark.parametrize("note", [True, 3, [1, 0, 1], {"region": "sample"}])
def test_a_note_that_is_no_mask_is_named_and_hides_nothing(note):
    with pytest.warns(UserWarning, match="jx carries 'mask', which is not used"):
        result = T(xr.DataArray([1., 2], attrs={"mask": note}), 1000, 1000, unit="meV")
    np.testing.assert_array_equal(result.tc, checks.PLAIN)


def test_a_note_of_text_does_not_mask_a_single_number():
    assert T(xr.DataArray(1., attrs={"mask": "none"}), 1, 1).tc == T(1, 1, 1).tc


@pytest.mark.parametrize("name", ["_FillValue", "missing_value"])
@pytest.mark.parametrize("data, fill", [
    (np.float32([1, -999.9]), -999.9), (np.float32([1, -999.9]), np.float64(-999.9)),
    (np.float16([1, -999.9]), -999.9), (np.float32([1, 1e20]), [-1, 1e20]),
    (np.float64([1, -999.9]), np.float32(-999.9)), (np.float32([1, -999.9]).astype(float), -999.9),
    (np.float32([1, -999.9]), "-999.9"), (np.float32([1, -999.9]), np.bytes_(b"-999.9")),
    (np.int16([1, -999]), -999.), (np.int16([1, -999]), "-999"), (np.array(["1", "-999"]), -999),
    (np.array([1, -999.9], dtype=object), -999.9), (np.array([1, "7"], dtype=object), "7")])
def test_a_fill_value_is_compared_in_the_type_of_the_data(name, data, fill):
    checks.assert_second_is_masked(xr.DataArray(data, attrs={name: fill}))


@pytest.mark.parametrize("data, fill", [
    (np.int16([1, 2]), 2.5), (np.uint8([1, 2]), 258), (np.float32([1, 2]), 1e300),
    (np.float64([1, 2]), "none"), (np.array(["1", "2"]), "25"), (np.int64([1, 2]), np.nan)])
def test_a_fill_value_that_the_type_cannot_hold_hides_nothing(data, fill):
    checks.assert_reads_one_and_two(xr.DataArray(data, attrs={"_FillValue": fill}))


@pytest.mark.parametrize("dtype", [np.int16, np.float32])
@pytest.mark.parametrize("name, packing, data", [
    ("scale_factor", 0.001, [1000, 2000]), ("add_offset", 1., [0, 1])])
def test_packed_data_are_refused_until_they_are_decoded(dtype, name, packing, data):
    packed = xr.DataArray(np.array(data, dtype), attrs={name: packing})
    with pytest.raises(isingtc.InvalidInput, match=f"jx is packed, with {name}"):
        T(packed, 1, 1, invalid="nan")
    checks.assert_reads_one_and_two(xr.decode_cf(packed.to_dataset(name="j")).j)


def test_a_packing_that_may_have_been_undone_is_named():
    with pytest.warns(UserWarning, match="jx carries 'scale_factor', which is not used"):
        result = T(xr.DataArray(0.5, attrs={"scale_factor": 0.001}), 1, 1)
    assert result.tc == T(0.5, 1, 1).tc


def test_a_dataset_is_refused():
    with pytest.raises(isingtc.InvalidInput, match="jx cannot be read: its Dataset"):
        T(xr.Dataset({"data": ("x", [1., 2])}), 1, 1)


def test_an_error_that_is_no_number_is_named():
    with pytest.warns(UserWarning, match="jx carries 'stderr', which is not used"):
        assert T(xr.DataArray(1., attrs={"stderr": "unknown"}), 1, 1).tc == T(1, 1, 1).tc
