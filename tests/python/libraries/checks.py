"""What must hold for numbers however they are wrapped: nothing that comes with them is dropped."""
import numpy as np
import pytest

import isingtc
from isingtc import critical_temperature as T
from isingtc._units import text_of_unit, unit_named

PLAIN = T([1., 2], 1000, 1000, unit="meV").tc
STEMS = ["K", "eV", "Ry", "J", "Hz", "kayser", "k", "degC", "degR", "hartree", "m"]
SOME_UNITS = [prefix + stem for prefix in ["", *"numkMGT"] for stem in STEMS]
SOME_UNITS += ["1/cm", "m*K", "m*eV", "K*s", "J*s", "K**2", "1/K", "cm", "1/cm**2"]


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


def each(name, cases):
    """Parametrizes by a dictionary of named cases, or by a list of objects."""
    if isinstance(cases, dict):
        return pytest.mark.parametrize(name, cases.values(), ids=cases)
    return pytest.mark.parametrize(name, cases, ids=lambda case: type(case).__name__)


def assert_reads_one_and_two(jx):
    result = T(jx, 1000, 1000, unit="meV")
    np.testing.assert_array_equal(result.tc.ravel(), PLAIN)
    assert result.warnings == []


def assert_unit_is_honoured_or_refused(wrap):
    assert_reads_one_and_two(wrap("meV"))
    for carried, asked in (("eV", "meV"), ("MeV", "meV"), ("meV", None), ("percent", None)):
        with pytest.raises(isingtc.InvalidInput, match="jx carries a unit"):
            T(wrap(carried), 1000, 1000, unit=asked, invalid="nan")
    with pytest.raises(isingtc.InvalidInput, match="jz_err carries a unit"):
        T(1, 1, 1000, jz_err=wrap("eV"), unit="meV")


def assert_units_are_read_as_by(parse, failure, is_same, more=()):
    """`parse` makes a package's unit from a text, or raises `failure`."""
    def parsed(text):
        try:
            return parse(text.replace("cm-1", "1/cm"))
        except failure:
            return None

    ours = {name: unit for name in isingtc.units if (unit := parsed(name)) is not None}
    read = set()
    for unit in map(parsed, [*SOME_UNITS, *more]):
        name = None if unit is None else unit_named(text_of_unit(unit))
        if name not in (None, "none"):
            assert is_same(unit, ours[name]), unit
            read.add(name)
    assert read == set(ours) - {"none"} and len(read) >= 10


def assert_is_the_wavenumber(unit):
    wavenumbers = T(1, 1, 1, unit="cm-1").tc
    assert T(1 * unit, 1, 1, unit="cm-1").tc == wavenumbers
    assert T(1, 1, 1, unit=unit).tc == wavenumbers


def assert_second_is_masked(jx):
    with pytest.raises(isingtc.InvalidInput, match="jx"):
        T(jx, 1, 1)
    np.testing.assert_array_equal(T(jx, 1, 1, invalid="nan").tc.ravel(), [T(1, 1, 1).tc, np.nan])


def assert_are_misaligned(first, second):
    with pytest.raises(isingtc.InvalidInput, match="different (labels|dimensions)"):
        T(first, second, 5)


def assert_are_paired_by_position(first, second):
    np.testing.assert_array_equal(T(first, second, 5).tc,
                                  T(np.asarray(first), np.asarray(second), 5).tc)


def assert_possible_error_is_refused(jx):
    with pytest.raises(isingtc.InvalidInput, match="jx carries '.*', which may be its.* jx_err"):
        T(jx, 1000, 1000, unit="meV", invalid="nan")
    np.testing.assert_array_equal(T(jx, 1000, 1000, jx_err=0, unit="meV").tc,
                                  T([1., 2], 1000, 1000, jx_err=0, unit="meV").tc)
    assert np.all(T(jx, 1000, 1000, jx_err=0.1).input_uncertainty > 0)
    assert T(1, 1, 1000, jz_err=jx).warnings == []
