"""The variables of an open netCDF file."""
import checks
import netCDF4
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
