"""The variables of an open netCDF file."""
import checks
import netCDF4
import numpy as np
import pytest

import isingtc
from isingtc import critical_temperature as T

pytestmark = pytest.mark.filterwarnings("error")


@pytest.fixture
def file(tmp_path):
    with netCDF4.Dataset(tmp_path / "couplings.nc", "w") as dataset:
        dataset.createDimension("x", 2)
        yield dataset


def test_a_unit_is_honoured_or_refused_by_name(file):
    variable = file.createVariable("j", "f8", "x")
    variable[:] = [1, 2]

    def in_unit(unit):
        variable.units = unit
        return variable

    checks.assert_unit_is_honoured_or_refused(in_unit)


@pytest.mark.parametrize("masks_itself", [True, False])
def test_a_fill_value_is_never_used(file, masks_itself):
    variable = file.createVariable("j", "f4", "x", fill_value=-999.9)
    variable[0] = 1
    variable.set_auto_mask(masks_itself)
    checks.assert_second_is_masked(variable)


def test_packed_data_are_read_only_if_the_variable_unpacks_them(file):
    variable = file.createVariable("j", "i2", "x")
    variable.scale_factor = 0.001
    variable[:] = [1, 2]
    checks.assert_reads_one_and_two(variable)
    variable.set_auto_scale(False)
    with pytest.raises(isingtc.InvalidInput, match="jx is packed"):
        T(variable, 1, 1)


@pytest.mark.parametrize("masks_itself", [True, False])
@pytest.mark.parametrize("dtype, scale", [("f4", 1), ("f8", 0.5), ("i4", 1), ("i2", 0.001)])
def test_a_cell_that_was_never_written_is_masked(file, masks_itself, dtype, scale):
    variable = file.createVariable("j", dtype, "x")
    if scale != 1:
        variable.scale_factor = scale
    variable[0] = 1
    variable.set_auto_mask(masks_itself)
    checks.assert_second_is_masked(variable)


@pytest.mark.parametrize("masks_itself", [True, False])
def test_the_valid_range_is_that_of_the_packed_numbers(file, masks_itself):
    variable = file.createVariable("j", "i2", "x")
    variable.setncatts({"scale_factor": 0.001, "valid_range": np.int16([500, 5000])})
    variable[:] = [1, 9]
    variable.set_auto_mask(masks_itself)
    checks.assert_second_is_masked(variable)


def test_unsigned_data_are_read_only_if_the_variable_decodes_them(file):
    variable = file.createVariable("j", "i1", "x")
    variable[:] = [1, -56]
    variable._Unsigned = "true"
    np.testing.assert_array_equal(T(variable, 1, 1).tc, T([1, 200], 1, 1).tc)
    variable.set_auto_scale(False)
    with pytest.raises(isingtc.InvalidInput, match="jx is marked as unsigned"):
        T(variable, 1, 1)
