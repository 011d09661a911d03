"""pandas' series and frames."""
import checks
import pandas as pd
import pytest
from checks import Lazy, each

pytestmark = pytest.mark.filterwarnings("error")


def with_attrs(wrapped, **attrs):
    wrapped.attrs.update(attrs)
    return wrapped


def test_a_unit_is_honoured_or_refused_by_name():
    checks.assert_unit_is_honoured_or_refused(
        lambda unit: with_attrs(pd.Series([1., 2]), unit=unit))


@each("jx", [
    pd.Series([1, 2], dtype="Int64"),
    pd.Series(["1", "2"]),
    pd.Index([1, 2]),
    pd.Categorical([1., 2]),
    pd.Series([1., 2], index=["unit", "mask"]),
    pd.Series([1., 2], index=["error", "dims"]),
    pd.Series([1., 2], index=["magnitude", "data"]),
    pd.Series([1., 2], index=pd.to_datetime(["2020", "2021"])),
    pd.DataFrame({"units": [1.], "sigma": [2.]}),
])
def test_what_carries_nothing_is_read(jx):
    checks.assert_reads_one_and_two(jx)


@each("jx", [
    pd.Series([1, None], dtype="Int64"),
])
def test_a_masked_number_is_never_used(jx):
    checks.assert_second_is_masked(jx)


def test_labels_must_agree_with_positions():
    series = pd.Series([1., 2, 3], index=list("abc"))
    for first, second in [(series, series[::-1]), (series.to_frame(), series),
                          ([series, series[::-1]], 1), (Lazy(series), series[::-1])]:
        checks.assert_are_misaligned(first, second)
    for first, second in [(series, 2 * series), (series, [3, 2, 1]),
                          (pd.DataFrame([series, 2 * series]), series)]:
        checks.assert_are_paired_by_position(first, second)
