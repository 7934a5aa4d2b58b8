"""The schemes, from their definitions. Cell 0 is the unit box, and c = 1.

A scheme is its symbol A: a step takes the mode with the unknowns q t_x^i t_y^j t_z^k in cell (i, j, k) to
the one with A q. A site counts half cells from the centre of cell 0, which owns its upper sides.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial
from itertools import product
from math import prod

from flint import fmpq, fmpq_mat

from algebra import INV_PI, INV_T, NU, ONE, PI, SQRT2, XYZ, ZERO, Matrix, Poly, R, T, Vector
from algebra import at, coefficients, dot, identity, integral, normal, put, total

Site = tuple[int, ...]
Functional = Callable[[Poly], Poly]
# A sector of directions gives its share of the mean of x^a y^b z^c over the unit sphere.
Sector = Callable[[int, int, int], Poly]
X, Y, Z = XYZ
COSINES = [ONE, SQRT2 / 2, ZERO, -SQRT2 / 2, -ONE, -SQRT2 / 2, ZERO, SQRT2 / 2]


@cache
def arc(first: int, last: int, a: int, b: int) -> Poly:
    """The integral of cos^a sin^b between two multiples of pi/4, by parts."""
    if a == b == 0:
        return PI * (last - first) / 4
    m, n = (a - 1, b + 1) if a else (1, b - 1)
    start, end = (COSINES[k % 8] ** m * COSINES[(k - 2) % 8] ** n for k in (first, last))
    if a:
        return normal(end - start + (m and m * arc(first, last, a - 2, b))) / (a + b)
    return normal(start - end + (n and n * arc(first, last, 0, b - 2))) / b


@cache
def wedge(k: int) -> Sector:
    """The azimuths from k pi/4 to (k + 1) pi/4, for data that do not depend on z."""
    return lambda a, b, _: normal(arc(k, k + 1, a, b) * arc(0, 4, 0, a + b + 1) * INV_PI / 4)


@cache
def orthant(signs: Site) -> Sector:
    """The directions whose first coordinates have these signs, for data that depend on no others."""

    def share(a: int, b: int, c: int) -> Poly:
        octant = normal(arc(0, 2, a, b) * arc(0, 2, c, a + b + 1) * INV_PI / 4)
        return octant * (8 >> len(signs)) * prod(s if n % 2 else 1 for s, n in zip(signs, (a, b, c), strict=False))

    return cache(share)


@cache
def operator(sector: Sector, powers: Site, to: int, of: int, corrected: bool = False) -> Poly:
    """The paper's Theorem 1: what a monomial of the variable `of` on a sector gives to the variable `to`,
    at the origin and the time 1. Variable 0 is p. The data of all sectors together must be continuous."""

    def mean(*normals: int) -> Poly:
        return sector(*(n + normals.count(axis) for axis, n in enumerate((*powers, 0, 0)[:3], 1)))

    k, own = sum(powers), mean() * int(to == of)
    if to == of == 0 or k == 0:
        return (k + 1) * own
    if to == 0 or of == 0:
        return -(k + 2) * mean(to + of)
    exact = ((k + 3) * mean(to, of) - own) * (k + 1) / k
    return exact * 3 / 5 + own * 4 / 5 if corrected and k == 1 else exact


def monomials(f: Poly, d: int) -> Iterator[tuple[Site, Poly]]:
    """The powers of the first d coordinates in f, each with its factor."""
    if d == 0:
        yield (), f
    for n, factor in enumerate(coefficients(f, XYZ[d - 1]) if d else []):
        yield from (((*powers, n), c) for powers, c in monomials(factor, d - 1))


def dual(space: Vector, functionals: Sequence[Functional]) -> Vector:
    """The functions of a space that give 1 for one functional each, and 0 for the others."""
    values = fmpq_mat([[fmpq(str(take(f))) for take in functionals] for f in space])
    return [dot([ONE * c for c in row], space) for row in values.inv().table()]


def value(site: Site, f: Poly) -> Poly:
    return put(f, **{"xyz"[axis]: fmpq(n + 1, 2) for axis, n in enumerate(site)})


def average(f: Poly) -> Poly:
    return integral(integral(integral(f, "x"), "y"), "z")


def functional(site: Site) -> Functional:
    """The paper's unknown at a site."""
    return partial(value, site) if any(site) else average


def lattices(d: int) -> list[Site]:
    return list(product((0, 1), repeat=d))


def shift(cell: Sequence[int]) -> Poly:
    return prod((T[a] ** n if n >= 0 else INV_T[a] ** -n for a, n in enumerate(cell)), start=ONE)


def fold(terms: dict[Site, Poly], d: int) -> Vector:
    """A combination of the unknowns at some sites, as one of those of cell 0."""
    return [
        total(f * shift([n // 2 for n in site]) for site, f in terms.items() if tuple(n % 2 for n in site) == lattice)
        for lattice in lattices(d)
    ]


def path(point: Site, pieces: list[tuple[Sector, list[int], Vector]], nu: Sequence[Poly], corrected: bool) -> Matrix:
    """The variables at a point after the fraction r of a step. Each piece is a sector around the point,
    the cell that holds it, and the reconstruction there for each unknown of one variable."""
    d = len(point)
    rows = [[ZERO] * (len(pieces[0][2]) * (d + 1)) for _ in range(d + 1)]
    for sector, cell, functions in pieces:
        centred = {"xyz"[a]: fmpq(point[a] + 1, 2) - cell[a] + R * nu[a] * XYZ[a] for a in range(d)}
        for j, f in enumerate(functions):
            for powers, factor in monomials(put(f * shift(cell), **centred), d):
                for to, of in product(range(d + 1), repeat=2):
                    rows[to][j * (d + 1) + of] += factor * operator(sector, powers, to, of, corrected)
    return rows


def step(paths: dict[int, Matrix], slopes: dict[int, Matrix], nu: Sequence[Poly]) -> Matrix:
    """Points follow their paths. An average loses the divergence of its flux, by Simpson's rule in time.
    `slopes` has the mean derivative along each axis, in terms of the points. The keys count the places."""
    n, size = len(nu) + 1, len(paths) + len(slopes)
    a = identity(n * size)
    for point, rows in paths.items():
        a[n * point : n * point + n] = at(rows, r=1)
        mean = [[(put(f, r=0) + 4 * put(f, r=fmpq(1, 2)) + put(f, r=1)) / 6 for f in row] for row in rows]
        for (place, slope), axis in product(slopes.items(), range(n - 1)):
            for to, flux in (n * place, axis + 1), (n * place + axis + 1, 0):
                a[to] = [normal(f - nu[axis] * slope[axis][point] * g) for f, g in zip(a[to], mean[flux], strict=True)]
    return a


@cache
def basis(d: int) -> dict[Site, Poly]:
    """The paper's reconstruction: of degree 2 in each coordinate, from the boundary and the average."""
    sites = list(product((-1, 0, 1), repeat=d))
    space = [prod((XYZ[a] ** (n + 1) for a, n in enumerate(site)), start=ONE) for site in sites]
    return dict(zip(sites, dual(space, [functional(site) for site in sites]), strict=True))


@cache
def paper(d: int) -> Matrix:
    """The unknowns are p, u, ... on each of the lattices in turn, of which the first has the averages."""
    functions, paths = fold(basis(d), d), {}
    for place, point in list(enumerate(lattices(d)))[1:]:
        sectors = [(orthant(s), [int(point[a] == s[a] == 1) for a in range(d)]) for s in product((-1, 1), repeat=d)]
        paths[place] = path(point, [(sector, cell, functions) for sector, cell in sectors], NU, False)
    return step(paths, {0: [[average(f.derivative(x)) for f in functions] for x in "xyz"[:d]]}, NU[:d])


def half_average(is_lower: bool, f: Poly) -> Poly:
    return 2 * integral(integral(f, "y", 0, X) if is_lower else integral(f, "y", X, 1), "x")


def triangle_functional(place: int) -> Functional:
    """The unknowns of a cut square: the middle of the diagonal, the upper and the lower average, and then
    the paper's points."""
    return partial(half_average, place == 2) if place in (1, 2) else partial(value, lattices(2)[max(place - 2, 0)])


@cache
def triangles(corrected: bool) -> Matrix:
    """Squares are cut along their rising diagonals. A triangle has the quadratics and a cubic bubble."""
    halves, nu = {}, [NU[0], NU[0]]
    for place, sign, bubble in (1, -1, X * (1 - Y) * (Y - X)), (2, 1, Y * (1 - X) * (X - Y)):
        sites: list[Site] = [(i, j) for i, j in product((-1, 0, 1), repeat=2) if sign * (i - j) >= 0]
        functionals: list[Functional] = [*(partial(value, site) for site in sites), triangle_functional(place)]
        *of_points, own = dual([ONE, X, Y, X * X, X * Y, Y * Y, bubble], functionals)
        middle, *others = fold(dict(zip(sites, of_points, strict=True)), 2)
        halves[place] = [middle, own * int(place == 1), own * int(place == 2), *others]
    paths = {}
    for place, point in zip((0, 3, 4, 5), lattices(2), strict=True):
        pieces = []
        for k, inward in enumerate([(2, 1), (1, 2), (-1, 2), (-2, 1), (-2, -1), (-1, -2), (1, -2), (2, -1)]):
            # A point of the wedge, in tenths of a cell, tells which triangle holds it.
            (i, x), (j, y) = (divmod(5 * point[a] + 5 + inward[a], 10) for a in range(2))
            pieces.append((wedge(k), [i, j], halves[2 if x > y else 1]))
        paths[place] = path(point, pieces, nu, corrected)
    slopes = {n: [[triangle_functional(n)(f.derivative(x)) for f in fs] for x in "xy"] for n, fs in halves.items()}
    return step(paths, slopes, nu)


def legendre(n: int) -> Poly:
    """The Legendre polynomial of [0, 1], by Rodrigues's formula."""
    f = (X * (X - 1)) ** n
    for order in range(1, n + 1):
        f = f.derivative("x") / order
    return f


def moment(n: int, f: Poly, side: int = 0) -> Poly:
    """A Legendre mean over cell 0. With a side, the mode f is read y cells further on, where y has that sign."""
    own, beside = (put(f, x=X + Y - cell) * shift([cell]) * legendre(n) for cell in (0, side))
    if side > 0:
        return integral(own, "x", 0, 1 - Y) + integral(beside, "x", 1 - Y, 1)
    return integral(beside, "x", 0, -Y) + integral(own, "x", -Y, 1) if side else integral(f * legendre(n), "x")


def sample(k: int, f: Poly, side: int = 0) -> Vector:
    """The unknowns of the moment scheme of degree k along one axis: k - 1 means, and the upper end."""
    end = put(f, x=Y) * T[0] if side > 0 else put(f, x=1 + Y if side else 1)
    return [*(moment(n, f, side) for n in range(k - 1)), normal(end)]


@cache
def moment_basis(k: int) -> Vector:
    """The reconstruction in cell 0, for each amplitude along one axis."""
    functionals = [*(partial(moment, n) for n in range(k - 1)), partial(value, (1,)), partial(value, (-1,))]
    *inner, upper, lower = dual([X**n for n in range(k + 1)], functionals)
    return [*inner, upper + lower * INV_T[0]]
