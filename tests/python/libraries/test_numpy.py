"""Wrappers made of NumPy and Python alone, which stand for packages that we do not know."""
from types import SimpleNamespace

import checks
import numpy as np
import pytest
from checks import Lazy, Unheard, each, subclass

import isingtc
from isingtc import critical_temperature as T

pytestmark = pytest.mark.filterwarnings("error")


@each("wrap", {
    "a list's attribute": lambda unit: subclass(list, [1., 2], unit=unit),
    "a float's attribute": lambda unit: [subclass(float, j, units=unit) for j in (1, 2)],
    "bytes among notes": lambda unit: Unheard([1., 2], attrs={"units": unit.encode()}),
    "a lazy array's attribute": lambda unit: subclass(Lazy, np.array([1., 2]), unit=unit),
    "a quantity like pint's": lambda unit: SimpleNamespace(magnitude=[1., 2], units=unit),
})
def test_a_unit_is_honoured_or_refused_by_name(wrap):
    checks.assert_unit_is_honoured_or_refused(wrap)


@each("jx", [
    np.array([1, 2], dtype=">f8"),
    Unheard([1, 2]),
    np.array([1., 2]).view(np.recarray),
    memoryview(np.array([1., 2])),
    range(1, 3),
])
def test_what_carries_nothing_is_read(jx):
    checks.assert_reads_one_and_two(jx)


@each("jx", [
    Unheard([1., 2], magnitude=5.),
    Unheard([1., 2], magnitude=5., units="meV"),
    Unheard([1., 2], data=np.ma.array([7., 8])),
    Unheard([1., 2], value=Unheard([7., 8])),
    subclass(Unheard, [1., 2], compute=lambda self: 5.),
    subclass(list, [1., 2], compute=lambda self: 5.),
    [subclass(float, j, magnitude=5., units="meV") for j in (1, 2)],
    np.array([1., 2]).view(type("Vector", (np.ndarray,), {"magnitude": 5.})),
])
def test_the_numbers_come_from_no_attribute_with_a_likely_name(jx):
    checks.assert_reads_one_and_two(jx)


def test_a_magnitude_without_a_unit_is_no_number():
    with pytest.raises(isingtc.InvalidInput, match="jx"):
        T(SimpleNamespace(magnitude=5.), 1, 1)


@each("jx", [
    np.ma.array([1, 2], mask=[0, 1]),
    [1, np.ma.masked],
    [np.ma.array([1., 2], mask=[0, 1])],
    [1, None],
    Unheard(np.ma.array([1., 2], mask=[0, 1])),
    Unheard([1., 2], data=np.ma.array([7, 8], mask=[0, 1])),
    subclass(list, [1, 2], mask=[False, True]),
    Unheard([[1., 2]], mask=[False, True]),
    np.ma.array(["1", "2"], mask=[0, 1]),
    np.float32([1, 9.96921e36]),
    [1, 9.969209968386869e36],
    [1, 9.96921e36],
])
def test_a_masked_number_is_never_used(jx):
    checks.assert_second_is_masked(jx)


@each("jx", [
    Unheard([1., 2], variances=np.array([0.1, 0.1])),
    Unheard([1., 2], stderr=[0.1, 0.1]),
    [subclass(float, 1, sigma=0.1), 2],
])
def test_what_may_be_an_error_is_refused(jx):
    checks.assert_possible_error_is_refused(jx)


def test_only_netcdfs_mark_of_an_unwritten_cell_is_no_number():
    with pytest.raises(isingtc.InvalidInput, match="jx has masked entries, never written"):
        T(9.969209968386869e36, 1, 1)
    assert np.isfinite(T([9.9e36, 1e37, -32767], 1, 1).tc).all()


class PrintsItselfRounded:
    def __str__(self):
        return "1.0(4)"


def test_a_number_that_prints_itself_rounded_is_refused():
    with pytest.raises(isingtc.InvalidInput, match="jx_err"):
        T(PrintsItselfRounded(), 1, 1)


def fail(*_arguments, **_keywords):
    raise OSError("the file is closed")


def failing(base=object, **members):
    return type("Closed", (base,), members)


@each("jx", {
    "its conversion": failing(__array__=fail)(),
    "its conversion, in a list": [1, failing(__array__=fail)()],
    "its computation": failing(compute=fail)(),
    "its text": failing(__str__=fail)(),
    "its value": failing(nominal_value="one", std_dev=0.1)(),
    **{f"its {name}": failing(Unheard, **{name: property(fail)})([1., 2])
       for name in ("unit", "mask", "attrs", "dims", "stderr", "data")},
    "its labels": Unheard([1., 2], axes=[failing(equals=fail)()]),
})
def test_what_an_object_raises_names_the_argument_and_the_type(jx):
    with pytest.raises(isingtc.InvalidInput, match="jx cannot be read: its Closed raised") as error:
        T(jx, 1, 1, invalid="nan")
    assert isinstance(error.value.__cause__, (OSError, ValueError))


def test_what_is_raised_after_the_unwrapping_is_named_too():
    tangled = failing(nominal_value=1., std_dev=0.1, derivatives=property(fail))()
    with pytest.raises(isingtc.InvalidInput, match="jx with jy cannot be read: its Closed"):
        T(tangled, tangled, 1)
    with pytest.raises(isingtc.InvalidInput, match="jx cannot be read.*the file is closed"):
        T(failing(nominal_value=property(fail))(), 1, 1, jx_err=0.1)


@pytest.mark.parametrize("name", ["unit", "method", "convention", "doublet", "sizes", "precision"])
def test_what_an_option_raises_is_named(name):
    with pytest.raises(isingtc.InvalidInput, match=f"{name} cannot be read: its Closed"):
        T(1, 1, 1, **{name: failing(__str__=fail, __array__=fail)()})


def test_a_list_that_is_no_array_is_refused():
    endless = []
    endless.append(endless)
    for jx in ([[1, 2], [3]], endless):
        with pytest.raises(isingtc.InvalidInput, match="jx cannot be read: its list"):
            T(jx, 1, 1)


@pytest.mark.parametrize("stop", [KeyboardInterrupt, MemoryError])
def test_what_is_no_fault_of_the_input_is_passed_on(stop):
    def compute(_self):
        raise stop

    with pytest.raises(stop):
        T(failing(compute=compute)(), 1, 1)
