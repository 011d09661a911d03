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
def test_what_may_be_an_error_is_refused(jx):
    checks.assert_possible_error_is_refused(jx)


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
def test_a_mask_that_does_not_fit_is_refused(note):
    with pytest.raises(isingtc.InvalidInput, match="jx carries 'mask', which does not have"):
        T(xr.DataArray([1., 2], attrs={"mask": note}), 1, 1, invalid="nan")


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


def test_a_packing_is_refused_even_if_it_may_have_been_undone():
    with pytest.raises(isingtc.InvalidInput, match="jx is packed.* or drop that note"):
        T(xr.DataArray([0.5, 1.25], attrs={"scale_factor": 0.001}), 1, 1)


@pytest.mark.parametrize("data, notes", [
    ([1., -999], {"valid_range": [0, 100]}), ([1., 999], {"valid_range": np.int16([1, 100])}),
    ([1., -999], {"valid_min": 0}), ([1, 999], {"valid_max": "100"}),
    (["1", "999"], {"Valid_Max": 100.}), ([1., -1000], {"_FillValue": -999.}),
    ([1, 1000], {"_FillValue": 999}), (np.int16([1, -32767]), {}),
    (np.uint32([1, 2**32 - 1]), {}), (np.int64([1, 2 - 2**63]), {})])
def test_a_number_outside_the_valid_range_is_masked(data, notes):
    checks.assert_second_is_masked(xr.DataArray(data, attrs=notes))


@pytest.mark.parametrize("data, notes", [
    (np.float32([0.1, 0.7]), {"valid_range": [0.1, 0.7]}),
    ([0.1, 0.7], {"valid_range": np.float32([0.1, 0.7])}),
    ([-5., 5], {"_FillValue": 0., "valid_range": [-9, 9]}), ([1., 2], {"actual_range": [0, 1]}),
    (np.int8([1, -127]), {}), (np.int16([1, -32767]), {"_FillValue": -32768}),
    (np.int8([1, 2]), {"_Unsigned": "true"}), (np.int8([1, -2]), {"_Unsigned": "false"})])
def test_a_valid_number_is_read(data, notes):
    np.testing.assert_array_equal(T(xr.DataArray(data, attrs=notes), 1, 1).tc, T(data, 1, 1).tc)


@pytest.mark.parametrize("note", [5, [1, 2, 3], "wide"])
def test_a_valid_range_that_is_none_is_refused(note):
    with pytest.raises(isingtc.InvalidInput, match="jx has a valid range that is not"):
        T(xr.DataArray([1., 2], attrs={"valid_range": note}), 1, 1)


@pytest.mark.parametrize("data, notes", [
    (np.int8([1, -56]), {"_Unsigned": "true"}), (np.int16([1, -56]), {"_Unsigned": b"True"}),
    (np.uint8([1, 200]), {"_Unsigned": "false"}), (np.int8([1, -56]), {"signedness": "unsigned"}),
    (np.int8([1, -56]), {"valid_range": [0, 255]})])
def test_numbers_of_the_wrong_signedness_are_refused(data, notes):
    with pytest.raises(isingtc.InvalidInput, match="jx is marked as .*signed.*decode it first"):
        T(xr.DataArray(data, attrs=notes), 1, 1, invalid="nan")


@pytest.mark.parametrize("stored, notes", [
    (np.int16([1000, 9000]), {"scale_factor": 0.001, "valid_range": np.int16([1000, 5000])}),
    (np.int16([1000, 9000]), {"scale_factor": 0.001, "valid_range": [0.5, 5.]}),
    (np.int16([100, 0]), {"scale_factor": -0.5, "add_offset": 51., "valid_min": np.int16(100)}),
    (np.int16([1000, -32767]), {"scale_factor": 0.001}),
    (np.int8([1, -5]), {"_Unsigned": "true", "valid_range": np.int8([0, -6])})])
def test_the_notes_of_decoded_data_refer_to_the_stored_numbers(stored, notes):
    checks.assert_second_is_masked(xr.decode_cf(xr.Dataset({"j": ("x", stored, notes)})).j)


def test_a_dataset_is_refused():
    with pytest.raises(isingtc.InvalidInput, match="jx cannot be read: its Dataset"):
        T(xr.Dataset({"data": ("x", [1., 2])}), 1, 1)


def test_an_error_that_is_no_number_is_refused():
    with pytest.raises(isingtc.InvalidInput, match="jx carries 'stderr', which may be its error"):
        T(xr.DataArray(1., attrs={"stderr": "unknown"}), 1, 1)
