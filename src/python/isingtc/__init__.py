"""The critical temperature of Ising spins on a simple cubic lattice with three couplings.

x, y and z are lattice directions, not spin components.

    >>> import isingtc
    >>> isingtc.critical_temperature(1, 0, 1, digits=20).tc_decimal
    '2.2691853142130219681'

Numbers may be floats, integers, decimals or strings, or arrays of them, which broadcast. A string
is read exactly, and may carry a standard error, as in "15.27(3)". Errors can also be given apart,
as in jz_err=0.03. Each result with an error has a 68% interval, from error_below under its value
to error_above over it. Errors count as independent, except that couplings whose values and errors
are the same throughout are one measurement, as are those tied with jx="jz".

A unit that an array carries must be the one it is read in, and labelled arrays must be aligned.
Anything else is refused, as is an error that cannot be used. Results are plain arrays, in the order
of the arguments.

These keywords mean the same wherever they appear:

    method      a key of `methods`
    unit        of the couplings, a key of `units`; Tc is then in kelvin
    convention  what J means, a key of `conventions`
    doublet     for JSS and 2JSS: the two states are Sz = +-S; by default 1/2
    digits      significant digits of the decimal string of a result without an error, up to 1000
    independent True if couplings with the same values and errors are separate measurements
    sizes       for the method "bars": two sizes from 2 to 6; by default (4, 5)
    invalid     "raise", or "nan" to give NaN for a case without an answer, and its cause in caveat

Bad input raises InvalidInput, which is a ValueError. Computations use all cores, release the GIL
and stop at Ctrl-C.
"""
from __future__ import annotations

import os
from collections.abc import Callable, Sequence

from . import _core, _options
from ._arguments import Given, Numbers, read_inputs
from ._core import ComputationFailed, InvalidInput, conventions, methods, units
from ._options import Spin
from ._question import question
from ._results import Bar, Comparison, CriticalTemperature, InterchainCoupling, results_of
from ._solving import answer, warn

__version__ = _core.version
__all__ = [
    "Bar", "Comparison", "ComputationFailed", "CriticalTemperature", "InterchainCoupling",
    "InvalidInput", "bar", "compare", "conventions", "critical_temperature", "interchain_coupling",
    "interplane_coupling", "methods", "units", "version",
]


def critical_temperature(
        jx: Numbers, jy: Numbers, jz: Numbers, *, jx_err: Numbers | None = None,
        jy_err: Numbers | None = None, jz_err: Numbers | None = None, method: str = "bulk",
        unit: str | None = None, convention: str = "sigma", doublet: Spin | None = None,
        digits: int | None = None, sizes: Sequence[int] | None = None, seed: int | None = None,
        precision: float | None = None, seconds: float | None = None,
        checkpoint: str | os.PathLike[str] | None = None,
        progress: Callable[[str], object] | None = None, independent: bool = False,
        invalid: str = "raise") -> CriticalTemperature:
    """Tc for the couplings along three lattice directions, whose signs and order do not matter.

    The method "monte-carlo" takes a seed (1), the relative precision to reach (1e-4) or a budget in
    seconds. It and "bars" take a checkpoint file to save to and resume from, and a function to show
    their progress. help(isingtc) explains the other keywords.
    """
    settings = _options.settings(method, unit, convention, doublet, digits, sizes, seed,
                                 precision, seconds, checkpoint)
    given: Given = {"jx": (jx, jx_err), "jy": (jy, jy_err), "jz": (jz, jz_err)}
    asked = question("critical_temperature", given, settings, invalid, independent)
    return answer(CriticalTemperature, asked, progress)


def interchain_coupling(
        tc: Numbers, jz: Numbers, ratio: Numbers | None = None, *, jx: Numbers | None = None,
        tc_err: Numbers | None = None, jz_err: Numbers | None = None,
        ratio_err: Numbers | None = None, jx_err: Numbers | None = None, method: str = "bulk",
        unit: str | None = None, convention: str = "sigma", doublet: Spin | None = None,
        digits: int | None = None, sizes: Sequence[int] | None = None, independent: bool = False,
        invalid: str = "raise") -> InterchainCoupling:
    """For chains along z: the Jx, and Jy = ratio Jx, that give this Tc.

    Without a ratio, 1 is assumed, and the result's `assumed` says what Jy = 0 would give.
    This is not for magnets whose chains are packed in triangles, or are frustrated.
    With jx in place of a ratio, this is interplane_coupling, as in the command.
    help(isingtc) explains the other keywords.
    """
    settings = _options.settings(method, unit, convention, doublet, digits, sizes)
    given: Given
    if jx is None and jx_err is None:
        function = "interchain_coupling"
        given = {"tc": (tc, tc_err), "jz": (jz, jz_err),
                 "ratio": (1 if ratio is None else ratio, ratio_err)}
    elif jx is not None and ratio is None and ratio_err is None:
        function = "interplane_coupling"
        given = {"tc": (tc, tc_err), "jx": (jx, jx_err), "jz": (jz, jz_err)}
    else:
        raise InvalidInput("give jx for planes or the ratio for chains, not parts of both")
    assumes_ratio = jx is None and ratio is None and ratio_err is None
    asked = question(function, given, settings, invalid, independent, assumes_ratio)
    return answer(InterchainCoupling, asked)


def interplane_coupling(
        tc: Numbers, jx: Numbers, jz: Numbers, *, tc_err: Numbers | None = None,
        jx_err: Numbers | None = None, jz_err: Numbers | None = None, method: str = "bulk",
        unit: str | None = None, convention: str = "sigma", doublet: Spin | None = None,
        digits: int | None = None, sizes: Sequence[int] | None = None, independent: bool = False,
        invalid: str = "raise") -> InterchainCoupling:
    """For planes with the couplings jx and jz: the Jy between them that gives this Tc.

    This is not for frustrated magnets, or for planes that are not stacked square above each other.
    help(isingtc) explains the keywords.
    """
    settings = _options.settings(method, unit, convention, doublet, digits, sizes)
    given: Given = {"tc": (tc, tc_err), "jx": (jx, jx_err), "jz": (jz, jz_err)}
    asked = question("interplane_coupling", given, settings, invalid, independent)
    return answer(InterchainCoupling, asked)


def compare(
        jx: Numbers, jy: Numbers, jz: Numbers, *, jx_err: Numbers | None = None,
        jy_err: Numbers | None = None, jz_err: Numbers | None = None, unit: str | None = None,
        convention: str = "sigma", doublet: Spin | None = None, digits: int | None = None,
        sizes: Sequence[int] | None = None, independent: bool = False,
        invalid: str = "raise") -> Comparison:
    """Tc by every method but "monte-carlo". help(isingtc) explains the keywords."""
    # The slowest method sets the pace of the loop.
    settings = _options.settings("bars", unit, convention, doublet, digits, sizes)
    given: Given = {"jx": (jx, jx_err), "jy": (jy, jy_err), "jz": (jz, jz_err)}
    asked = question("compare", given, settings, invalid, independent)
    found = asked.exactly()
    results = results_of(CriticalTemperature, found, asked.inputs.shape, asked.common_texts)
    comparison = Comparison(warn(results))
    comparison.refusals = found[2]
    return comparison


def bar(size: int, kx: Numbers, ky: Numbers, kz: Numbers, digits: int | None = None, *,
        checkpoint: str | os.PathLike[str] | None = None,
        progress: Callable[[str], object] | None = None, invalid: str = "raise") -> Bar:
    """A size x size bar, infinite along z and periodic across, at K = J/kT. Sizes are 2 to 6.

    Size 6 takes minutes, and is refused unless enough memory is free. checkpoint and progress are
    as for critical_temperature.
    """
    go_on = _options.goes_on(invalid)
    given: Given = {"kx": (kx, None), "ky": (ky, None), "kz": (kz, None)}
    inputs = read_inputs(given, "none", go_on, independent=True)
    found = _core.bar(inputs.cases(go_on), _options.whole("size", size),
                      None if digits is None else _options.whole("digits", digits),
                      "" if checkpoint is None else os.fspath(checkpoint), progress)
    return warn(results_of(Bar, found, inputs.shape, _common_texts_of_bars))[0]


def _common_texts_of_bars() -> dict[str, str]:
    any_bar = bar(2, 0, 0, 1)
    return {"unit": any_bar.unit, "hamiltonian": any_bar.hamiltonian, "model": any_bar.model}


def version() -> str:
    """The release, as in __version__."""
    return _core.version
