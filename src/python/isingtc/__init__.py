"""The critical temperature of Ising spins on a simple cubic lattice with three couplings.

x, y and z are lattice directions, not spin components.

    >>> import isingtc
    >>> isingtc.critical_temperature(1, 0, 1, digits=20).tc_decimal
    '2.2691853142130219681'

Numbers may be floats, integers, decimals or strings, or arrays of them, which broadcast. A string
is read exactly, and may carry a standard error, as in "15.27(3)". Errors can also be given apart,
as in jz_err=0.03. They count as independent, so if one measurement serves for two couplings, tie
them with jx="jz". A ufloat or an lmfit Parameter that is passed twice is tied by itself.

A unit that an array carries must be the one it is read in, and labelled arrays must be aligned.
Anything else is refused, and an error that cannot be used draws a warning. Results are plain
arrays, in the order of the arguments.

These keywords mean the same wherever they appear:

    method      a key of `methods`
    unit        of the couplings, a key of `units`; Tc is then in kelvin
    convention  what J means, a key of `conventions`
    doublet     for JSS and 2JSS: the two states are Sz = +-S; by default 1/2
    digits      significant digits of the decimal strings, up to 1000
    sizes       for the method "bars": two sizes from 2 to 6; by default (4, 5)
    invalid     "raise", or "nan" to give NaN for a case without an answer, and its cause in caveat

Bad input raises InvalidInput, which is a ValueError. Computations use all cores, release the GIL
and stop at Ctrl-C.
"""
from __future__ import annotations

import os
from collections.abc import Callable, Sequence

from . import _arguments, _core
from ._arguments import Given, Numbers, Spin
from ._core import ComputationFailed, InvalidInput, conventions, methods, units
from ._results import Bar, Comparison, CriticalTemperature, InterchainCoupling, results_of
from ._solving import answer, question, warn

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
        progress: Callable[[str], object] | None = None,
        invalid: str = "raise") -> CriticalTemperature:
    """Tc for the couplings along three lattice directions, whose signs and order do not matter.

    The method "monte-carlo" takes a seed (1), the relative precision to reach (1e-4) or a budget in
    seconds. It and "bars" take a checkpoint file to save to and resume from, and a function to show
    their progress. help(isingtc) explains the other keywords.
    """
    settings = _arguments.settings(method, unit, convention, doublet, digits, sizes, seed,
                                   precision, seconds, checkpoint)
    given: Given = {"jx": (jx, jx_err), "jy": (jy, jy_err), "jz": (jz, jz_err)}
    return answer(CriticalTemperature, question("critical_temperature", given, settings, invalid),
                  progress)


def interchain_coupling(
        tc: Numbers, jz: Numbers, ratio: Numbers | None = None, *, jx: Numbers | None = None,
        tc_err: Numbers | None = None, jz_err: Numbers | None = None,
        ratio_err: Numbers | None = None, jx_err: Numbers | None = None, method: str = "bulk",
        unit: str | None = None, convention: str = "sigma", doublet: Spin | None = None,
        digits: int | None = None, sizes: Sequence[int] | None = None,
        invalid: str = "raise") -> InterchainCoupling:
    """For chains along z: the Jx, and Jy = ratio Jx, that give this Tc. The ratio is 1 by default.

    This is not for magnets whose chains are packed in triangles, or are frustrated.
    With jx in place of a ratio, this is interplane_coupling, as in the command.
    help(isingtc) explains the other keywords.
    """
    settings = _arguments.settings(method, unit, convention, doublet, digits, sizes)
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
    return answer(InterchainCoupling, question(function, given, settings, invalid))


def interplane_coupling(
        tc: Numbers, jx: Numbers, jz: Numbers, *, tc_err: Numbers | None = None,
        jx_err: Numbers | None = None, jz_err: Numbers | None = None, method: str = "bulk",
        unit: str | None = None, convention: str = "sigma", doublet: Spin | None = None,
        digits: int | None = None, sizes: Sequence[int] | None = None,
        invalid: str = "raise") -> InterchainCoupling:
    """For planes with the couplings jx and jz: the Jy between them that gives this Tc.

    This is not for frustrated magnets, or for planes that are not stacked square above each other.
    help(isingtc) explains the keywords.
    """
    settings = _arguments.settings(method, unit, convention, doublet, digits, sizes)
    given: Given = {"tc": (tc, tc_err), "jx": (jx, jx_err), "jz": (jz, jz_err)}
    return answer(InterchainCoupling, question("interplane_coupling", given, settings, invalid))


def compare(
        jx: Numbers, jy: Numbers, jz: Numbers, *, jx_err: Numbers | None = None,
        jy_err: Numbers | None = None, jz_err: Numbers | None = None, unit: str | None = None,
        convention: str = "sigma", doublet: Spin | None = None, digits: int | None = None,
        sizes: Sequence[int] | None = None, invalid: str = "raise") -> Comparison:
    """Tc by every method but "monte-carlo". help(isingtc) explains the keywords."""
    # The slowest method sets the pace of the loop.
    settings = _arguments.settings("bars", unit, convention, doublet, digits, sizes)
    given: Given = {"jx": (jx, jx_err), "jy": (jy, jy_err), "jz": (jz, jz_err)}
    asked = question("compare", given, settings, invalid)
    found = asked.exactly()
    results = results_of(CriticalTemperature, found, asked.inputs.shape, asked.common_texts)
    comparison = Comparison(warn(results, asked.inputs))
    comparison.refusals = found[2]
    return comparison


def bar(size: int, kx: Numbers, ky: Numbers, kz: Numbers, digits: int | None = None, *,
        checkpoint: str | os.PathLike[str] | None = None,
        progress: Callable[[str], object] | None = None, invalid: str = "raise") -> Bar:
    """A size x size bar, infinite along z and periodic across, at K = J/kT. Sizes are 2 to 6.

    Size 6 takes minutes, and is refused unless enough memory is free. checkpoint and progress are
    as for critical_temperature.
    """
    go_on = _arguments.goes_on(invalid)
    inputs = _arguments.broadcast({"kx": (kx, None), "ky": (ky, None), "kz": (kz, None)}, "none",
                                  go_on)
    found = _core.bar(inputs.cases(go_on), _arguments.whole("size", size),
                      None if digits is None else _arguments.whole("digits", digits),
                      "" if checkpoint is None else os.fspath(checkpoint), progress)
    return warn(results_of(Bar, found, inputs.shape, _common_texts_of_bars), inputs)[0]


def _common_texts_of_bars() -> dict[str, str]:
    any_bar = bar(2, 0, 0, 1)
    return {"unit": any_bar.unit, "hamiltonian": any_bar.hamiltonian, "model": any_bar.model}


def version() -> str:
    """The release, as in __version__."""
    return _core.version
