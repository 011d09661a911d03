"""The notes by which netCDF and HDF files mark missing numbers and pack the others."""
from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._foreign import is_from, number_in

# Attributes are sought as spelt here, and notes in lower case.
FILL_VALUES = ("_FillValue", "_fillvalue", "missing_value")
NEUTRAL_PACKING = {"scale_factor": 1, "add_offset": 0}
_FLOAT32 = np.finfo(np.float32)


def _stored_forms(fill: Any, dtype: np.dtype[Any]) -> list[Any]:
    """What this fill value looks like among data of that type."""
    if dtype.kind in "UST":
        return [np.array(fill, dtype=dtype.kind)]
    number = number_in(fill)
    if number is None:
        return [fill] if dtype.kind == "O" else []
    if dtype.kind in "iu":  # not cast, which could cut it short or wrap it around
        return [fill if isinstance(fill, np.integer) else number]
    # Either the note or the data may have been single precision once.
    forms = [number, number_in(str(fill)) or number]
    if float(_FLOAT32.tiny) <= abs(number) <= float(_FLOAT32.max):
        forms.append(float(np.float32(number)))
    if dtype.kind != "f":
        return [fill, *forms]
    with np.errstate(over="ignore"):
        return [dtype.type(form) for form in forms]


def is_filled(array: NDArray[Any], fill_values: Any) -> NDArray[np.bool_]:
    """Compared in the data's own type: as a float32, -999.9 does not equal the double."""
    found = np.zeros(array.shape, dtype=bool)
    for fill in np.ravel(fill_values):
        for form in _stored_forms(fill, array.dtype):
            found |= array == form
    return found


def unpacks_itself(given: Any) -> bool:
    """A variable of netCDF4 does so in its conversion, unless that is switched off."""
    return is_from("netCDF4", given) and bool(given.scale)


def changes_numbers(name: str, packing: Any) -> bool:
    return any(number_in(item) != NEUTRAL_PACKING[name.lower()] for item in np.ravel(packing))


def may_be_decoded(array: NDArray[Any]) -> bool:
    """Packed numbers are nearly always whole, even once a calculation has made floats of them."""
    return array.dtype.kind == "f" and bool(np.any(np.modf(array[np.isfinite(array)])[0]))
