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
    np.ma.array(["1", "2"], mask=[0, 1]),
])
def test_a_masked_number_is_never_used(jx):
    checks.assert_second_is_masked(jx)


@each("jx", [
    Unheard([1., 2], variances=np.array([0.1, 0.1])),
    Unheard([1., 2], stderr=[0.1, 0.1]),
    [subclass(float, 1, sigma=0.1), 2],
])
def test_what_may_be_an_error_is_named(jx):
    checks.assert_possible_error_is_named(jx)


class PrintsItselfRounded:
    def __str__(self):
        return "1.0(4)"


def test_a_number_that_prints_itself_rounded_is_refused():
    with pytest.raises(isingtc.InvalidInput, match="jx_err"):
        T(PrintsItselfRounded(), 1, 1)
