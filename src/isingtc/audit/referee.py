"""Checks @id@, an entry of Yurishchev's tables, from the Hamiltonian

    H = -sum J s s',  s = +-1,  each bond of the cubic lattice once,  K = J/T.

Exits with 0 if DIGITS begin the entry's value and PUBLISHED agrees with them, and with 1 if not. It
computes with 200 digits, which makes it an independent check and not a second proof.
"""
import sys
from collections.abc import Callable
from decimal import ROUND_DOWN, Decimal, getcontext

JX, JY, JZ = Decimal("@jx@"), Decimal("@jy@"), Decimal("@jz@")
DIGITS = Decimal("@digits@")
PUBLISHED = "@published@"
MAY_BE_ROUNDED = False  # the paper truncates, except in a row that it takes from elsewhere

getcontext().prec = 200
ZERO, ONE = Decimal(0), Decimal(1)
# Part for: mean_field improved_mean_field linear_chain extended_linear_chain
SPINS = (1, -1)
# Part for: crossing onsager
Vector = list[Decimal]
Bonds = list[tuple[int, int, Decimal]]  # two sites of a layer, and their K


def spin(state: int, site: int) -> int:
    """A layer's state is a number, with a bit set for each down spin."""
    return -1 if state >> site & 1 else 1


def transfer_matrix(sites: int, bonds: Bonds, kz: Decimal) -> Callable[[Vector], Vector]:
    """Multiplies by the weight of two layers: half the bonds in each, and those between them."""
    half = [(sum((k * spin(s, a) * spin(s, b) for a, b, k in bonds), ZERO) / 2).exp()
            for s in range(2**sites)]
    alike, unlike = kz.exp(), (-kz).exp()

    def multiply(v: Vector) -> Vector:
        v = [h * x for h, x in zip(half, v)]
        for site in range(sites):  # sum over one spin of the other layer
            v = [alike * x + unlike * v[s ^ 1 << site] for s, x in enumerate(v)]
        return [h * x for h, x in zip(half, v)]
    return multiply


def dot(a: Vector, b: Vector) -> Decimal:
    return sum((x * y for x, y in zip(a, b)), ZERO)


def top_eigenvalue(multiply: Callable[[Vector], Vector], v: Vector) -> Decimal:
    """The largest eigenvalue that v overlaps, by Lanczos's method, run until nothing is left."""
    basis: list[Vector] = []
    tridiagonal: list[tuple[Decimal, Decimal]] = []  # each diagonal element, and the one before it
    while (norm := dot(v, v).sqrt()) > Decimal("1e-80"):
        basis.append([x / norm for x in v])
        v = multiply(basis[-1])
        tridiagonal.append((dot(v, basis[-1]), norm if tridiagonal else ZERO))
        for b in basis:
            overlap = dot(v, b)
            v = [x - overlap * y for x, y in zip(v, b)]

    def is_above(mu: Decimal) -> bool:
        """Mu lies above every eigenvalue if eliminating mu - matrix meets only positive pivots."""
        pivot = ONE
        for diagonal, left in tridiagonal:
            pivot = mu - diagonal - left**2 / pivot
            if pivot <= 0:
                return False
        return True

    low, high = ZERO, 2 * sum((diagonal for diagonal, _ in tridiagonal), ZERO)
    for _ in range(300):
        middle = (low + high) / 2
        low, high = (low, middle) if is_above(middle) else (middle, high)
    return high


def even_and_odd(sites: int, bonds: Bonds, kz: Decimal) -> tuple[Decimal, Decimal]:
    """The top eigenvalues that a constant and the magnetisation overlap. For a ferromagnet they
    are the largest (Perron) and the second largest (the FKG inequality)."""
    multiply = transfer_matrix(sites, bonds, kz)
    magnetisation = [Decimal(sum(spin(s, i) for i in range(sites))) for s in range(2**sites)]
    return top_eigenvalue(multiply, [ONE] * 2**sites), top_eigenvalue(multiply, magnetisation)
# Part for: crossing


def crossing(kx: Decimal, ky: Decimal, kz: Decimal) -> Decimal:
    """Equation (1): L ln(lambda_1/lambda_2) is the same for the periodic bars L = 2 and 3."""
    def scaled_gap(size: int) -> Decimal:
        bonds: Bonds = []
        for x in range(size):
            for y in range(size):
                bonds.append((x + size * y, (x + 1) % size + size * y, kx))
                bonds.append((x + size * y, x + size * ((y + 1) % size), ky))
        first, second = even_and_odd(size * size, bonds, kz)
        return size * (first / second).ln()
    return scaled_gap(3) - scaled_gap(2)
# Part for: onsager


def onsager(kx: Decimal, _ky: Decimal, kz: Decimal) -> Decimal:
    """The plane orders where it is its own dual. Duality swaps a spin correlation along a cylinder
    with a seam of reversed bonds, so there the two cost the same, at any width. Ours is 5."""
    seamless: Bonds = [(x, x + 1, kx) for x in range(4)]
    _, correlation = even_and_odd(5, seamless + [(4, 0, kx)], kz)
    seam, _ = even_and_odd(5, seamless + [(4, 0, -kx)], kz)
    return seam - correlation
# Part for: mean_field improved_mean_field linear_chain extended_linear_chain


def curvature(log_z: Callable[[Decimal], Decimal]) -> Decimal:
    """The h^2 term of ln Z for a site, expanded about a trial system in a field h. It is 0 at Tc.

    The part of -H/T that the trial system leaves out is X = sum K s s' - h sum s.
    """
    h = Decimal("1e-45")
    return (log_z(h) - log_z(ZERO)) / h**2
# Part for: mean_field


def mean_field(kx: Decimal, ky: Decimal, kz: Decimal) -> Decimal:
    """MFA: free spins, and ln Z0 + <X>."""
    def log_z(h: Decimal) -> Decimal:
        z0 = sum(((h * s).exp() for s in SPINS), ZERO)
        m = sum(s * (h * s).exp() for s in SPINS) / z0
        return z0.ln() + (kx + ky + kz) * m**2 - h * m
    return curvature(log_z)
# Part for: improved_mean_field


def improved_mean_field(kx: Decimal, ky: Decimal, kz: Decimal) -> Decimal:
    """IMFA as reconstructed: free spins, and ln <exp X> taken bond by bond. Each of a spin's six
    bonds takes a sixth of its field."""
    def log_z(h: Decimal) -> Decimal:
        z0 = sum(((h * s).exp() for s in SPINS), ZERO)
        bonds = [sum((h * (a + b) + k * a * b - h * (a + b) / 6).exp()
                     for a in SPINS for b in SPINS) / z0**2 for k in (kx, ky, kz)]
        return z0.ln() + sum(average.ln() for average in bonds)
    return curvature(log_z)
# Part for: linear_chain extended_linear_chain


def chain(kz: Decimal, h: Decimal) -> tuple[Decimal, Decimal, Decimal]:
    """From a chain's 2 x 2 transfer matrix: ln Z0 for a site, its magnetisation m, and the x of
    its connected correlation (1 - m^2) x^|r|."""
    up, down = ((kz + h * s).exp() for s in SPINS)
    split = ((up - down)**2 + 4 * (-kz).exp()**2).sqrt()
    first, second = (up + down + split) / 2, (up + down - split) / 2
    return first.ln(), (up - down) / split, second / first
# Part for: linear_chain


def linear_chain(kx: Decimal, ky: Decimal, kz: Decimal) -> Decimal:
    """LCA: independent chains, and ln Z0 + <X>."""
    def log_z(h: Decimal) -> Decimal:
        log_z0, m, _ = chain(kz, h)
        return log_z0 + (kx + ky) * m**2 - h * m
    return curvature(log_z)
# Part for: extended_linear_chain


def extended_linear_chain(kx: Decimal, ky: Decimal, kz: Decimal) -> Decimal:
    """ELCA: independent chains, and ln Z0 + <X> + (<X^2> - <X>^2)/2."""
    def log_z(h: Decimal) -> Decimal:
        log_z0, m, x = chain(kz, h)

        def terms(a: int, b: int) -> list[tuple[Decimal, set[tuple[int, int]]]]:
            """Those of X that start at a site of the chain (a, b): a factor, and whose spins."""
            return [(kx, {(a, b), (a + 1, b)}), (ky, {(a, b), (a, b + 1)}), (-h, {(a, b)})]

        # Two terms, r layers apart. A chain in both gives a pair of spins, and any other gives m.
        # Terms with no chain in common are independent, so only the nearest ones count.
        pairs = [(f * g, len(ours & theirs), len(ours ^ theirs)) for f, ours in terms(0, 0)
                 for a in (-1, 0, 1) for b in (-1, 0, 1) for g, theirs in terms(a, b)
                 if ours & theirs]
        variance, r, decay = ZERO, 0, ONE
        while decay > Decimal("1e-170"):
            two_spins = m * m + (1 - m * m) * decay
            variance += (2 if r else 1) * sum(
                factor * (two_spins**shared - (m * m)**shared) * (m**single if single else 1)
                for factor, shared, single in pairs)
            r, decay = r + 1, decay * x
        return log_z0 + (kx + ky) * m**2 - h * m + variance / 2
    return curvature(log_z)
# Part for: all


def check(mismatch: Callable[[Decimal, Decimal, Decimal], Decimal]) -> int:
    """The digits are right if the mismatch changes sign within one unit of their last place."""
    unit = ONE.scaleb(DIGITS.adjusted() + 1 - len(DIGITS.as_tuple().digits))
    low = DIGITS - unit / 10**15  # a hair lower, for a value that ends exactly
    below, above = (mismatch(JX / t, JY / t, JZ / t) for t in (low, low + unit))
    print(f"kTc = {DIGITS}, published as {PUBLISHED}")
    print(f"mismatch there {below:+.3e}, and one unit higher {above:+.3e}")
    print("the digits are right" if below * above < 0 else "the digits are WRONG")
    printed = Decimal(PUBLISHED)
    agrees = printed == DIGITS.quantize(printed, ROUND_DOWN) or (
        MAY_BE_ROUNDED and printed == DIGITS.quantize(printed))
    print("the published value agrees" if agrees else "the published value is WRONG")
    return 0 if below * above < 0 and agrees else 1


if __name__ == "__main__":
    sys.exit(check(crossing))
