"""Missing and packed numbers, as the CF conventions (2.5.1 and 8.1) and netCDF's guide define them.

The notes that mark missing numbers refer to the numbers as they are stored, before any unpacking.
"""
from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._core import InvalidInput
from ._foreign import Axis, carried, is_from, number_in

Mask = NDArray[np.bool_]
Notes = dict[str, Any]
"""Under their names in lower case."""

_NEUTRAL_PACKING = {"scale_factor": 1, "add_offset": 0}
# Attributes are sought as spelt here, and notes in lower case.
_NAMES = ("_FillValue", "_fillvalue", "missing_value", "valid_range", "valid_min", "valid_max",
          "_Unsigned", "_unsigned", "signedness", *_NEUTRAL_PACKING)
_DECODE_IT = "decode it first, as xarray.decode_cf does"
_FLOAT32 = np.finfo(np.float32)

# What netCDF leaves in a cell that was never written. Any byte may be a number.
UNWRITTEN_FLOAT = 9.969209968386869e36
_UNWRITTEN_INTEGERS = {"i2": 1 - 2**15, "u2": 2**16 - 1, "i4": 1 - 2**31, "u4": 2**32 - 1,
                       "i8": 2 - 2**63, "u8": 2**64 - 2}


def is_unwritten(array: NDArray[Any]) -> Mask:
    """This holds for bare floats too, which may have lost their notes on the way from a file."""
    if array.dtype.kind != "f" or array.itemsize < 4:
        return np.zeros((), dtype=bool)
    found: Mask = array >= UNWRITTEN_FLOAT
    # Printed with six digits, it comes out a little higher.
    return found & (array <= 9.96921e36) if found.any() else found


def _stored_forms(note: Any, dtype: np.dtype[Any]) -> list[Any]:
    """What the number in this note looks like among data of that type."""
    if dtype.kind in "UST":
        return [np.array(note, dtype=dtype.kind)]
    number = number_in(note)
    if number is None:
        return [note] if dtype.kind == "O" else []
    if dtype.kind in "iu":  # not cast, which could cut it short or wrap it around
        return [note if isinstance(note, (int, np.integer)) else number]
    # Either the note or the data may have been single precision once.
    forms = [number, number_in(str(note)) or number]
    if float(_FLOAT32.tiny) <= abs(number) <= float(_FLOAT32.max):
        forms.append(float(np.float32(number)))
    if dtype.kind != "f":
        return [note, *forms]
    with np.errstate(over="ignore"):
        return [dtype.type(form) for form in forms]


def _equals(array: NDArray[Any], notes: Any) -> Mask:
    """Compared in the data's own type: as a float32, -999.9 does not equal the double."""
    found = np.zeros(array.shape, dtype=bool)
    for note in np.ravel(notes):
        for form in _stored_forms(note, array.dtype):
            found |= array == form
    return found


def _outside(array: NDArray[Any], low: float, high: float) -> Mask:
    if array.dtype.kind not in "fiu":
        sizes = [number_in(getattr(item, "nominal_value", item)) for item in array.flat]
        array = np.array(sizes, dtype=float).reshape(array.shape)
    is_low: Mask = array < min(_stored_forms(low, array.dtype))
    is_high: Mask = array > max(_stored_forms(high, array.dtype))
    return is_low | is_high


def _valid_range(name: str, notes: Notes) -> tuple[float, float] | None:
    lows, highs = ([notes[key]] if key in notes else [] for key in ("valid_min", "valid_max"))
    if "valid_range" in notes:
        ends = np.ravel(notes["valid_range"])
        lows.append(ends[0] if ends.size == 2 else None)
        highs.append(ends[1] if ends.size == 2 else None)
    if not lows + highs:
        return None
    if any(_single_number(end) is None for end in lows + highs):
        raise InvalidInput(f"{name} has a valid range that is not given as numbers; correct it")
    return (max(map(_single_number, lows), default=-np.inf),
            min(map(_single_number, highs), default=np.inf))


def _single_number(note: Any) -> Any:
    """A float32 keeps its type, which says how it was rounded."""
    items = np.ravel(note)
    if items.size != 1:
        return None
    return items[0] if items.dtype.kind == "f" else number_in(items[0])


def _range_up_to_fill(notes: Notes) -> tuple[float, float] | None:
    """Without a valid range, a positive fill value is its top, and any other its bottom."""
    fill = _single_number(notes.get("_fillvalue"))
    if fill is None or np.isnan(fill):
        return None
    return (-np.inf, fill) if fill > 0 else (fill, np.inf)


def _says_unsigned(notes: Notes) -> bool | None:
    """None if the notes leave it to the type."""
    for key, yes, no in (("_unsigned", "true", "false"), ("signedness", "unsigned", "signed")):
        note = notes.get(key)
        word = (note.decode() if isinstance(note, bytes) else str(note)).lower()
        if word in (yes, no):
            return word == yes
    return None


def _undone_by_reader(given: Any, notes: Notes) -> Notes:
    """The notes that were applied already: xarray sets them aside, and netCDF4 leaves them."""
    if is_from("netCDF4", given):
        keys = (*_NEUTRAL_PACKING, "_unsigned") if given.scale else ()
        return {key: notes[key] for key in keys if key in notes} | {"dtype": given.dtype}
    encoding = getattr(given, "encoding", None) if is_from("xarray", given) else None
    if not isinstance(encoding, Mapping):
        return {}
    return {str(key).lower(): note for key, note in encoding.items()
            if note is not None and str(key).lower() not in notes}


def _as_stored(array: NDArray[Any], undone: Notes) -> NDArray[Any]:
    if array.dtype.kind not in "fiu" or not undone.keys() & _NEUTRAL_PACKING.keys():
        return array
    stored = (array.astype(float) - undone.get("add_offset", 0)) / undone.get("scale_factor", 1)
    is_whole = np.dtype(undone.get("dtype", float)).kind in "iu"
    return np.asarray(np.round(stored) if is_whole else stored.astype(array.dtype))


def _with_unsigned_limits(notes: Notes, dtype: np.dtype[Any]) -> Notes:
    """A file without unsigned types keeps the notes in the signed one, as it does the data."""
    def unsigned(note: Any) -> Any:
        items = np.asarray(note)
        is_signed = items.dtype.kind == "i" and dtype.kind == "i"
        return items.astype(f"u{dtype.itemsize}") if is_signed else note

    return {key: unsigned(note) for key, note in notes.items()}


def _missing(name: str, array: NDArray[Any], notes: Notes, undone: Notes,
             is_of_file: bool) -> Iterator[tuple[str, Mask]]:
    stored = _as_stored(array, undone)
    dtype = np.dtype(undone.get("dtype", array.dtype))
    if _says_unsigned(undone):
        notes = _with_unsigned_limits(notes, dtype)
    if "_fillvalue" in notes:
        yield "equal to its _FillValue", _equals(stored, notes["_fillvalue"])
    elif is_of_file and "_fillvalue" not in undone and dtype.str[1:] in _UNWRITTEN_INTEGERS:
        yield "never written to their file", _equals(stored, _UNWRITTEN_INTEGERS[dtype.str[1:]])
    if "missing_value" in notes:
        yield "equal to its missing_value", _equals(stored, notes["missing_value"])
    if stored is not array:
        yield "never written to their file", is_unwritten(stored)
    if limits := _valid_range(name, notes):
        # Some files give the range of packed whole numbers unpacked, and then as floats.
        is_unpacked = dtype.kind in "iu" and any(
            np.asarray(note).dtype.kind == "f" for key, note in notes.items() if "valid" in key)
        yield "outside its valid range", _outside(array if is_unpacked else stored, *limits)
    elif limits := _range_up_to_fill(notes):
        yield "past its _FillValue, which ends its valid range", _outside(stored, *limits)


def _check_packing(name: str, notes: Notes, undone: Notes) -> None:
    for key, neutral in _NEUTRAL_PACKING.items():
        if key not in undone and any(number_in(item) != neutral
                                     for item in np.ravel(notes.get(key, neutral))):
            raise InvalidInput(f"{name} is packed, with {key} = {notes[key]}; {_DECODE_IT}, or "
                               "drop that note if it is decoded already")


def _check_signs(name: str, array: NDArray[Any], notes: Notes) -> None:
    """Whole numbers may be stored in a type of the other signedness."""
    if array.dtype.kind not in "fiu":
        return
    is_unsigned = _says_unsigned(notes)
    if is_unsigned is None and array.dtype == np.int8:
        highest = (_valid_range(name, notes) or (0, 0))[1]
        is_unsigned = np.iinfo(np.int8).max < highest <= np.iinfo(np.uint8).max or None
    if is_unsigned and np.any(array < 0):
        raise InvalidInput(f"{name} is marked as unsigned, but has negative numbers; {_DECODE_IT}")
    if is_unsigned is False and array.dtype.kind == "u" and np.any(
            array > np.iinfo(array.dtype).max // 2):
        raise InvalidInput(f"{name} is marked as signed, but its type is not; {_DECODE_IT}")


def missing_entries(name: str, given: Any, axes: list[Axis],
                    numbers: Any) -> list[tuple[str, Mask]]:
    """Each reason why entries are missing, and where. Refuses numbers that are not decoded."""
    notes = {key.lower(): note for key, note in carried(given, _NAMES, axes)}
    is_of_file = is_from("netCDF4", given) or is_from("xarray", given)
    if not notes and not is_of_file:
        return []
    undone = _undone_by_reader(given, notes)
    array = np.asarray(numbers)
    _check_packing(name, notes, undone)
    if "_unsigned" not in undone:
        _check_signs(name, array, notes)
    return list(_missing(name, array, notes, undone, is_of_file))
