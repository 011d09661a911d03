"""Table 1's roots of equation (1) as one would script them: mpmath, 60 digits, no certificate.

Reads "jx jy" lines from standard input and prints one root for each.
"""
import sys
from collections import Counter
from itertools import product
from typing import Any

from mpmath import mp

mp.dps = 60
Pattern = tuple[int, ...]


def shifted(pattern: Pattern, size: int, dx: int, dy: int, sx: int = 1, sy: int = 1) -> Pattern:
    return tuple(pattern[(dx + sx * x) % size + size * ((dy + sy * y) % size)]
                 for y in range(size) for x in range(size))


def dot(a: Pattern, b: Pattern) -> int:
    return sum(s * t for s, t in zip(a, b))


class Bar:
    """The transfer matrix of a periodic bar, on the orbits of the layer's spatial symmetries."""

    def __init__(self, size: int) -> None:
        moves = list(product(range(size), range(size), (1, -1), (1, -1)))
        found = {frozenset(shifted(pattern, size, *move) for move in moves)
                 for pattern in product((1, -1), repeat=size * size) if sum(pattern) >= 0}
        self.size = size
        self.orbits = sorted(sorted(orbit) for orbit in found)
        self.overlaps = [[Counter(dot(s, other[0]) for s in orbit) for other in self.orbits]
                         for orbit in self.orbits]

    def kappa(self, kx: Any, ky: Any, kz: Any) -> Any:
        weights = []
        for first, *_ in self.orbits:
            energy = (kx * dot(first, shifted(first, self.size, 1, 0))
                      + ky * dot(first, shifted(first, self.size, 0, 1)))
            # An orbit without magnetisation is its own flipped image, and is counted twice below.
            weights.append(mp.exp(energy / 2) / mp.sqrt(1 if sum(first) else 2))
        tops = []
        for function in (mp.cosh, mp.sinh):
            term = {q: function(q * kz) for q in range(-9, 10)}
            block = mp.matrix(len(self.orbits))
            for i, j in product(range(len(self.orbits)), repeat=2):
                if i <= j:
                    total = sum(count * term[q] for q, count in self.overlaps[i][j].items())
                    scale = mp.sqrt(mp.mpf(len(self.orbits[j])) / len(self.orbits[i]))
                    block[i, j] = block[j, i] = scale * total * weights[i] * weights[j]
            tops.append(max(mp.eigsy(block, eigvals_only=True)))
        return mp.log(tops[0] / tops[1])


def main() -> None:
    small, large = Bar(2), Bar(3)
    for line in sys.stdin:
        jx, jy = (mp.mpf(word) for word in line.split())

        def mismatch(t: Any) -> Any:
            return 3 * large.kappa(jx / t, jy / t, 1 / t) - 2 * small.kappa(jx / t, jy / t, 1 / t)

        # Onsager's equation, with both transverse couplings in one, starts the secant close by.
        guess = mp.findroot(lambda t: mp.log(mp.sinh(2 / t) * mp.sinh(2 * (jx + 1.6 * jy) / t)),
                            (0.1, 10), solver="anderson", tol=1e-6, verify=False)
        print(mp.findroot(mismatch, (guess, 1.01 * guess), tol=1e-56))


if __name__ == "__main__":
    main()
