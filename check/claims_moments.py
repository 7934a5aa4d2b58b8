"""The moment schemes. A step is the operator at the origin, applied to a product of one C(y) for each axis."""

from functools import cache
from itertools import combinations, product
from math import prod

from flint import nmod, nmod_mat

from algebra import INV_T, NU, ONE, PRIME, ZERO, Matrix, Poly, S, T
from algebra import apply, at, characteristic, coefficients, each, exp, horner, identity, long_wave, normal, put
from algebra import require, residue, residues, times, total, transpose, uniform
from certificate import Certificate, claim
from claims_construction import agrees_with_the_heat_kernel
from claims_stationary import b_spline
from schemes import X, Y, legendre, moment, moment_basis, operator, orthant, sample

SIDES = (-1, 1)
USUAL = [(2, 2), (3, 2), (4, 2), (5, 2), (2, 3), (3, 3)]


@cache
def correlations(k: int) -> list[Matrix]:
    """C(y) for y < 0 and for y > 0: the unknowns of the reconstruction, read y cells further on."""
    return [transpose([sample(k, f, side) for f in moment_basis(k)]) for side in SIDES]


def along(axis: int, f: Poly) -> Poly:
    return put(f, t_x=T[axis], inv_t_x=INV_T[axis])


@cache
def means(k: int, d: int, to: int, of: int) -> list[nmod]:
    """The operator on each product of one side and one power for each axis."""
    products = product(product(SIDES, range(2 * k)), repeat=d)
    return [
        residue(operator(orthant(signs), powers, to, of)) for signs, powers in (zip(*p, strict=True) for p in products)
    ]


def step(k: int, d: int, c: list[Matrix]) -> nmod_mat:
    """A at the point, if each axis has the correlations c. The unknowns go by variable, and then axis by axis."""
    n, lines = len(c[0]), []
    for axis in range(d):
        sides = [[coefficients(put(along(axis, f), y=NU[axis] * Y), Y) for row in side for f in row] for side in c]
        lines.append(
            residues([[(f + [ZERO] * 2 * k)[power] for f in side] for side in sides for power in range(2 * k)])
        )
    blocks = {}
    for to, of in product(range(d + 1), repeat=2):
        sums = means(k, d, to, of)
        for line in lines:  # Each round sums over the first index, and appends an entry of C as the last.
            sums = (nmod_mat(4 * k, len(sums) // (4 * k), sums, PRIME).transpose() * line).entries()
        blocks[to, of] = dict(zip(product(product(range(n), repeat=2), repeat=d), sums, strict=True))
    unknowns = list(product(range(d + 1), product(range(n), repeat=d)))
    return nmod_mat(
        [[blocks[to, of][tuple(zip(i, j, strict=True))] for of, j in unknowns] for to, i in unknowns], PRIME
    )


def schemes(certificate: Certificate, kinds: list[tuple[int, int]]) -> list[tuple[int, int]]:
    """Checks the premises of all arguments, conservation among them, for each degree and dimension."""
    for k, d in kinds:
        sums = [total(side[i][j] * 2**i * 3**j for i, j in product(range(k), repeat=2)) for side in correlations(k)]
        certificate.is_about(f"moments-{k} in {d}D", step(k, d, [[[f]] for f in sums]))
        agrees_with_the_heat_kernel(d, 2 * k - 1)
        for c in correlations(k):
            require(at(c, y=0) == identity(k) and all(len(coefficients(f, Y)) <= 2 * k for row in c for f in row), "C")
            at_rest, one = each(uniform, c), sample(k, ONE)
            require(at_rest[0] == identity(k)[0] and apply(at_rest, one) == one, "C keeps the average and constants")
    return kinds


def stable(k: int) -> None:
    derivative = [[(2 * n + 1) * moment(n, f.derivative("x")) for f in moment_basis(k)] for n in range(k)]
    for side, c in zip(SIDES, correlations(k), strict=True):
        projected = [[(2 * m + 1) * moment(m, legendre(n), side) for n in range(k)] for m in range(k)]
        require(times(derivative, c) == times(projected, derivative), "D C = G D")
    number, rest = divmod(characteristic(derivative)[0], 1 - INV_T[0])
    require(number and number.is_constant() and not rest, "det D is a multiple of 1 - 1/t")


def accurate(k: int) -> None:
    stable(k)
    series = [put(long_wave(c, 2 * k), x=1) for c in characteristic(at(correlations(k)[0], y=-NU[0]))]
    determinant = horner(series, exp(-NU[0] * S, 2 * k)) % S ** (2 * k + 1)
    require(determinant and not determinant % S ** (2 * k), "along an axis, the determinant starts with s^(2k)")


def sharp(k: int) -> None:
    excess = characteristic(each(lambda f: -uniform(f), at(correlations(k)[0], y=-1 - S)))[0] - 1
    require(excess and all(c > 0 for c in excess.coeffs()), "det C(-1 - s) is above 1")


def stationary(k: int, d: int) -> None:
    first, *others = moment_basis(k)

    def jump(f: Poly) -> Poly:
        return normal(put(f.derivative("x"), x=1) - T[0] * put(f.derivative("x"), x=0))

    splines = [normal(jump(f) * first - jump(first) * f) for f in others]
    pairs = [[sample(k, f), sample(k, f.derivative("x"))] for f in [*splines, b_spline(0)]]
    for (q, derived), c in product(pairs, correlations(k)):
        require([f.derivative("y") for f in apply(c, q)] == apply(c, derived), "d/dy C q = C q'")
    (q, derived), one = pairs.pop(), sample(k, ONE)
    require([uniform(f) for f in q] == one, "the B-spline tends to 1")
    require([long_wave(f, 1) for f in derived] == [S * X * f for f in one], "and its derivative to that of the wave")

    curls = []
    for a, b in combinations(range(d), 2):
        for factors in product(*(pairs if n in (a, b) else [[e, e] for e in identity(k)] for n in range(d))):
            curl = [[nmod(0, PRIME)] * k**d] * (d + 1)
            for component, by, sign in (a, b, 1), (b, a, -1):
                lines = [[residue(along(n, f)) for f in factors[n][n == by]] for n in range(d)]
                curl[component + 1] = [prod(fs, start=residue(sign * NU[by])) for fs in product(*lines)]
            curls.append([f for values in curl for f in values])
    modes, change = nmod_mat(curls, PRIME).transpose(), step(k, d, correlations(k))
    for n in range(change.nrows()):
        change[n, n] -= 1
    dimension = (k - 1) ** 2 * (1 if d == 2 else 2 * k + 1)
    require((change * modes).rank() == 0, "the curls are stationary at the point too")
    require(modes.rank() == dimension == change.nrows() - change.rank(), "they span the kernel")


@claim("moments-conservation")
def conservation(certificate: Certificate) -> None:
    """The moment schemes of degree k = 2 to 5 in 2D, and 2 and 3 in 3D, keep constants and the totals of all
    variables on a periodic grid, for all Courant numbers."""
    schemes(certificate, USUAL)


@claim("moments-order")
def order(certificate: Certificate) -> None:
    """The moment schemes of degree k = 2 to 5 in 2D, and 2 and 3 in 3D, have acoustic eigenvalues with an error
    O(|θ|^(2k)), which is order 2k − 1, for all directions and all Courant numbers in (0, 1). Along the axes they are
    in general no closer."""
    for k, _ in schemes(certificate, USUAL):
        accurate(k)


@claim("moments-stationary")
def stationarity(certificate: Certificate) -> None:
    """The moment schemes of degree k = 2 to 5 in 2D, and 2 and 3 in 3D, keep all curls of splines, and so preserve
    stationary states. For general wave numbers and Courant numbers, those span the kernel of A − I, of dimension
    (k − 1)² in 2D and (k − 1)² (2k + 1) in 3D."""
    for k, d in schemes(certificate, USUAL):
        stationary(k, d)


@claim("moments-stability")
def stability(certificate: Certificate) -> None:
    """The moment schemes of degree k = 2 to 5 in 2D, and 2 and 3 in 3D, never increase the L² norm of the
    reconstruction's mixed derivative on a periodic grid, for all Courant numbers up to 1. So the powers of A are
    bounded at each wave number."""
    for k, _ in schemes(certificate, USUAL):
        stable(k)


@claim("moments-cfl-sharp")
def instability(certificate: Certificate) -> None:
    """The moment schemes of degree k = 2 to 5 in 2D, and 2 and 3 in 3D, are unstable whenever one Courant number is
    above 1, already at wave number zero."""
    for k, _ in schemes(certificate, USUAL):
        sharp(k)


@claim("moments-3d")
def high_degrees_in_space(certificate: Certificate) -> None:
    """The five claims about the moment schemes hold in 3D for the degrees 4 and 5 too."""
    for k, d in schemes(certificate, [(4, 3), (5, 3)]):
        accurate(k)
        sharp(k)
        stationary(k, d)
