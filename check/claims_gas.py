"""The semi-discrete scheme for a gas, linearised about rest.

Its unknowns are values at all sites, the centre too. Each lattice in turn has the changes of rho, of the velocity and
of p, in units of rho, c and rho c^2. The time step is the unit of time.
"""

from functools import cache, partial
from itertools import combinations, product

from flint import fmpq

from algebra import NU, ONE, ZERO, Matrix, S, T, Vector
from algebra import apply, characteristic, each, identity, is_zero, long_wave, normal, put, rank
from algebra import require, residues, times, transpose, uniform
from certificate import Certificate, claim, polynomial
from schemes import X, average, dual, fold, lattices, shift, value

# The scheme's two choices: its share of upwinding, and the stages of SSP RK(4,3). Each stage is a forward Euler step
# of half the time step, blended with this share of the old state.
UPWINDING = fmpq(1, 4)
STAGES = [fmpq(0), fmpq(0), fmpq(2, 3), fmpq(0)]


def through(sites: range) -> Vector:
    """The polynomial through the values at some sites, for each of the two amplitudes along x."""
    functions = dual([X**n for n in range(len(sites))], [partial(value, (site,)) for site in sites])
    return fold({(site,): f for site, f in zip(sites, functions, strict=True)}, 1)


def conservative(at_node: Vector, flux: Vector) -> Matrix:
    """The rows of the centre and the node. The centre's is such that the cell's average takes the difference of
    the flux through its sides."""
    centre, nodes = (average(f) for f in through(range(-1, 2)))
    return [[normal((1 - shift([-1])) * f - nodes * g) / centre for f, g in zip(flux, at_node, strict=True)], at_node]


@cache
def rules() -> tuple[Matrix, Matrix]:
    """The derivative D along x, and the damping K. At a node, D is the slope of the quartic through its two cells,
    and K is a share of what the upwind parabola's slope has over the mean of both parabolas' slopes."""
    quartic, lower, upper = (
        [value((1,), f.derivative("x")) for f in through(sites)] for sites in (range(-1, 4), range(-1, 2), range(1, 4))
    )
    kink = [UPWINDING * (f - g) / 2 for f, g in zip(lower, upper, strict=True)]
    return conservative(quartic, [ZERO, ONE]), conservative(kink, [ZERO, ZERO])


def along(rule: Matrix, axis: int, d: int) -> Matrix:
    """A rule on each line along an axis, times that axis's Courant number."""
    turned = each(lambda f: NU[axis] * put(f, t_x=T[axis], inv_t_x=shift([0] * axis + [-1])), rule)
    return [
        [turned[to[axis]][of[axis]] * all(to[a] == of[a] for a in range(d) if a != axis) for of in lattices(d)]
        for to in lattices(d)
    ]


@cache
def rate(d: int) -> Matrix:
    """Acoustics with D for each derivative. K damps the pressure alone, and the density follows it."""
    n, pressure = d + 2, d + 1
    rows = [[ZERO] * (n << d) for _ in range(n << d)]
    for axis in range(d):
        derivative, damping = (along(rule, axis, d) for rule in rules())
        for i, j in product(range(1 << d), repeat=2):
            rows[n * i + axis + 1][n * j + pressure] -= derivative[i][j]
            for to in 0, pressure:
                rows[n * i + to][n * j + axis + 1] -= derivative[i][j]
                rows[n * i + to][n * j + pressure] -= damping[i][j]
    return rows


def step(change: Matrix, old: Vector) -> Vector:
    new = old
    for kept in STAGES:
        moved = (f + g / 2 for f, g in zip(new, apply(change, new), strict=True))
        new = [kept * f + (1 - kept) * g for f, g in zip(old, moved, strict=True)]
    return new


def stationary_modes(d: int) -> Matrix:
    """On each lattice, a density, and the curl of a potential in each plane."""
    n, derivatives = d + 2, [along(rules()[0], axis, d) for axis in range(d)]
    modes = identity(n << d)[::n]
    for (a, b), j in product(combinations(range(d), 2), range(1 << d)):
        mode = [ZERO] * (n << d)
        mode[a + 1 :: n], mode[b + 1 :: n] = transpose(derivatives[b])[j], [-f for f in transpose(derivatives[a])[j]]
        modes.append(mode)
    return modes


@claim("euler-stationary")
def gas_at_rest(certificate: Certificate) -> None:
    """With the limiter on and linearised about a uniform gas at rest, the step for the Euler equations in 2D and 3D
    keeps every state with a uniform pressure and a discrete divergence D·u = 0, whatever its density. This holds
    for all gamma > 1, all densities and pressures of that gas, and all Courant numbers. For general wave numbers and
    Courant numbers it keeps no others, and they have the dimension 8 of 16 in 2D and 24 of 40 in 3D, which is the
    share that the equations have."""
    for name, rule in zip(("derivative", "damping"), rules(), strict=True):
        stated = [[polynomial(text) for text in row] for row in certificate.take("rules", 2, 2)]
        require(stated == rule, f"the {name} is that of the element")
    derivative, samples = rules()[0], [[1 + S * X / 2], [1 + S * X]]
    slopes = times(each(lambda f: long_wave(f, 1), derivative), samples)
    require(is_zero(each(lambda f: (f - S * X) % S**2, slopes)), "D is exact on linear data")
    require(characteristic(derivative)[0], "det D is not 0")
    for d in 2, 3:
        change, modes = rate(d), stationary_modes(d)
        certificate.is_about(f"gas rate in {d}D", residues(change))
        require(all(step(change, mode) == mode for mode in modes), "A Q = Q for each density and each curl")
        pressure = [ONE * (j % (d + 2) == d + 1) for j in range(len(change))]
        require(not any(uniform(f) for f in apply(change, pressure)), "a uniform pressure stays")
        require((rank(modes), rank(change)) == (d << d, 2 << d), "those modes span the kernel of the rate")
    certificate.is_about("gas step in 2D", residues(transpose([step(rate(2), unit) for unit in identity(16)])))
