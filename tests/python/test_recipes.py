"""docs/recipes.md prints what it shows, and that is right by other methods."""
import re

import numpy as np
import pytest
from places import ROOT
from scipy.optimize import brentq
from scipy.sparse.linalg import LinearOperator, eigsh
from scipy.stats import norm

import isingtc

BLOCKS = re.findall(r"```(?:python|text)\n(.*?)```", (ROOT / "docs/recipes.md").read_text(), re.S)
RECIPES = dict(zip(["field", "heat", "sampling"], zip(BLOCKS[::2], BLOCKS[1::2]), strict=True))


def shown_by(name):
    return [float(number) for number in re.findall(r"-?\d+\.\d+", RECIPES[name][1])]


def layer_of(size):
    """The spins of each state, and its sums of s s' along x and along y."""
    spins = 1 - 2 * (np.arange(2**size**2)[:, None] >> np.arange(size**2) & 1)
    grid = spins.reshape(-1, size, size)
    return spins, *((grid * np.roll(grid, 1, axis)).sum((1, 2)) for axis in (1, 2))


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("name", RECIPES)
def test_it_prints_what_it_shows(name, capsys):
    code, shown = RECIPES[name]
    exec(code, {})
    assert capsys.readouterr().out == shown


def test_the_transverse_field_agrees_with_outside_values_and_the_hamiltonian():
    energy, gap, crossing, field, error = shown_by("field")
    assert (energy, crossing) == (round(-51.44812913, 6), round(0.32424925229, 6))
    assert abs(field - 3.044330) < 2 * error < 0.002
    _, along_x, along_y = layer_of(4)
    flipped = np.arange(2**16) ^ 1 << np.arange(16)[:, None]
    hamiltonian = LinearOperator((2**16, 2**16), dtype=float,
                                 matvec=lambda v: -(along_x + along_y) * v - 3 * v[flipped].sum(0))
    start = np.random.default_rng(1).random(2**16)
    lowest, second = sorted(eigsh(hamiltonian, 2, which="SA", v0=start, tol=1e-10)[0])
    assert (energy, gap) == (round(lowest, 6), round(second - lowest, 6))


def test_the_energy_and_the_specific_heat_are_those_of_the_whole_matrix():
    """By perturbation theory in beta, with no finite difference."""
    spins, along_x, along_y = layer_of(3)
    within = (0.5 * along_x + 0.25 * along_y) / 2
    minus_energy = within[:, None] + within + spins @ spins.T
    matrix = np.exp(0.4 * minus_energy)
    values, vectors = np.linalg.eigh(matrix)
    values, matrix, leading = values / values[-1], matrix / values[-1], vectors[:, -1]
    first = vectors.T @ (matrix * minus_energy) @ leading
    second = leading @ (matrix * minus_energy**2) @ leading
    second += 2 * np.sum(first[:-1]**2 / (1 - values[:-1]))
    expected = [-first[-1] / 9, 0.4**2 * (second - first[-1]**2) / 9]
    assert shown_by("heat") == pytest.approx(expected, abs=1e-12)


def test_the_percentiles_are_those_of_an_integral():
    nodes, weights = np.polynomial.hermite_e.hermegauss(40)
    jz = 8 + 0.5 * nodes

    def share_below(jx):
        tc = isingtc.critical_temperature(jx / 1000, jx / 1000, jz).tc
        return np.average(norm.cdf(tc, 2.5 + 0.8 * 0.2 * nodes, 0.6 * 0.2), weights=weights)

    low, median, high = (brentq(lambda jx: share_below(jx) - norm.cdf(z), 0.01, 100)
                         for z in (-1, 0, 1))
    assert shown_by("sampling") == [round(x, 1) for x in (median, high - median, low - median)]
