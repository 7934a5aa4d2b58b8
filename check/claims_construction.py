"""The parts of the paper's scheme, and its order."""

from functools import cache
from itertools import product
from math import factorial, prod

from flint import fmpq

from algebra import NU, ONE, PI, XYZ, ZERO, Matrix, Poly, R, S, T
from algebra import apply, at, characteristic, coefficients, each, evaluate, exp, horner, identity, increment
from algebra import is_zero, long_wave, minus, normal, put, require, times, total, uniform
from certificate import Certificate, claim
from schemes import X, Y, arc, average, basis, fold, lattices, monomials, operator, orthant, value
from signs import is_positive

HALF_BOX = [(fmpq(0), fmpq(1, 2))] * 2


@claim("radial-integrals")
def radial_integrals(_: Certificate) -> None:
    """The closed form of the radial integrals holds for every m ≥ 1."""
    # For m = 2n + parity, it is a constant times base^n, times and over some factorials (a n + b)!.
    forms = [(0, PI, fmpq(1, 4), [(2, -1)], [(1, 0), (1, -1)]), (1, ONE, fmpq(4), [(1, 0), (1, 0)], [(2, 1)])]
    for parity, constant, base, above, below in forms:
        n = 1 - parity
        up, down = (prod(factorial(a * n + b) for a, b in factors) for factors in (above, below))
        require(constant * base**n * up / down == arc(0, 2, 0, 2 * n + parity), "the first value is right")
        rise, fall = (prod(a * S + b + i + 1 for a, b in factors for i in range(a)) for factors in (above, below))
        m = 2 * S + parity
        require((m + 2) * base * rise == (m + 1) * fall, "(m + 2) I(m + 2) = (m + 1) I(m)")


@cache
def gauss(n: int) -> Poly:
    """The integral of x^n exp(-x^2/4) / sqrt(4 pi) over x > 0, with s for 1 / sqrt(pi)."""
    return [ONE / 2, S][n] if n < 2 else 2 * (n - 1) * gauss(n - 2)


def agrees_with_the_heat_kernel(d: int, degree: int) -> None:
    """Data are a monomial on the positive orthant, and its mirror images of the one parity that does not cancel."""
    for powers, to, of in product(product(range(degree + 1), repeat=d), range(d + 1), range(d + 1)):
        k, derivatives = sum(powers), [(to, of).count(axis + 1) for axis in range(d)]
        if k > 0 and all(n > 0 or count != 1 for n, count in zip(powers, derivatives, strict=True)):
            heat = ONE
            for n, count in zip(powers, derivatives, strict=True):
                heat *= [gauss(n), gauss(n + 1) / 2, gauss(n + 2) / 4 - gauss(n) / 2][count]
            in_time = [2 * gauss(k), -2 * k * gauss(k - 1), k * gauss(k)][bool(to) + bool(of)]
            wave = put(operator(orthant((1,) * d), powers, to, of), inv_pi=S**2)
            require(wave * in_time == heat, "the operator agrees with the heat kernel")


@claim("solution-operator")
def solution_operator(_: Certificate) -> None:
    """The solution operator solves the acoustic equations for all polynomial data of degree at most 6, in 1D, 2D
    and 3D. At the origin it also gives the solution for continuous data with kinks, of degree at most 2 in each
    coordinate on each orthant."""
    for d in 1, 2, 3:
        sectors, axes = [orthant(signs) for signs in product((-1, 1), repeat=d)], "xyz"[:d]
        for powers, of in product(product(range(7), repeat=d), range(d + 1)):
            if sum(powers) <= 6:
                # Here the Courant numbers stand for the point at which the solution is taken.
                data = prod(((NU[a] + R * XYZ[a]) ** n for a, n in enumerate(powers)), start=ONE)
                terms = list(product(monomials(data, d), sectors))
                p, *v = (total(c * operator(s, n, to, of) for (n, c), s in terms) for to in range(d + 1))
                require([put(f, r=0) for f in (p, *v)] == identity(d + 1, put(data, r=0))[of], "it starts right")
                require(p.derivative("r") == -total(v[a].derivative(f"nu_{x}") for a, x in enumerate(axes)), "p")
                require([f.derivative("r") for f in v] == [-p.derivative(f"nu_{x}") for x in axes], "v")
        agrees_with_the_heat_kernel(d, 2)


@claim("basis")
def printed_basis(certificate: Certificate) -> None:
    """The nine basis functions interpolate, and with the coefficient c9 they give the derived reconstruction."""
    certificate.paper()
    x, y = 2 * X - 1, 2 * Y - 1
    printed = {
        (-1, -1): -(x - 1) * (y - 1) * (y + x + 1) / 4,
        (0, -1): (x - 1) * (y - 1) * (x + 1) / 2,
        (1, -1): (x + 1) * (y - 1) * (y - x + 1) / 4,
        (1, 0): -(y - 1) * (x + 1) * (y + 1) / 2,
        (1, 1): (x + 1) * (y + 1) * (y + x - 1) / 4,
        (0, 1): -(x - 1) * (y + 1) * (x + 1) / 2,
        (-1, 1): -(x - 1) * (y + 1) * (y - x - 1) / 4,
        (-1, 0): (y - 1) * (x - 1) * (y + 1) / 2,
    }
    bubble = (y * y - 1) * (x * x - 1)
    require(basis(2)[0, 0] == bubble * 9 / 4 and not any(value(site, bubble) for site in printed), "b9")
    for site, f in printed.items():
        require(all(value(other, f) == ONE * int(other == site) for other in printed), "b1 to b8 interpolate")
        require(basis(2)[site] == f + bubble * fmpq(9, 16) * fmpq(-4 if 0 in site else 1, 3), "c9")


@claim("continuity")
def continuity(certificate: Certificate) -> None:
    """The reconstruction is continuous across all cell edges, for any data."""
    certificate.paper()
    for f in fold(basis(2), 2):
        require(put(f, x=1) == normal(put(f, x=0) * T[0]) and put(f, y=1) == normal(put(f, y=0) * T[1]), "it is")


def conserves(a: Matrix, d: int) -> None:
    require(is_zero(each(uniform, increment(a))[: d + 1]), "a step keeps the totals")


@claim("conservation")
def conservation(certificate: Certificate) -> None:
    """The reconstruction has the cell's average, and a step on a periodic grid keeps the totals of p, u and v, for
    all Courant numbers."""
    require([average(f) for f in fold(basis(2), 2)] == identity(4)[0], "the mean is the average")
    conserves(certificate.paper(), 2)


@claim("conservation-3d")
def conservation_in_space(certificate: Certificate) -> None:
    """In 3D, a step on a periodic grid keeps the totals of p, u, v and w, for all Courant numbers."""
    conserves(certificate.paper(3), 3)


def plane_waves() -> Matrix:
    """The unknowns of exp(s (x, y) . position) in each variable, up to s^3."""
    samples = [1 + S**2 * (X**2 + Y**2) / 24, *(exp(S * (i * X + j * Y) / 2, 3) for i, j in lattices(2)[1:])]
    return [row for f in samples for row in identity(3, f)]


@claim("third-order")
def third_order(certificate: Certificate) -> None:
    """For all directions and all ν_x, ν_y in (0, 1/2], the acoustic eigenvalues are exp(±i c |k| dt) + O(|k|⁴), and
    in general no closer."""
    a = certificate.paper()
    conserves(a, 2)
    kx, ky = -S * NU[0] * X, -S * NU[1] * Y
    taylor = [ONE / factorial(n) for n in range(4)]
    exact = [evaluate(taylor, [[ZERO, kx, ky], [kx, ZERO, ZERO], [ky, ZERO, ZERO]], unit) for unit in identity(3)]
    error = minus(times(each(lambda f: long_wave(f, 3), a), plane_waves()), times(plane_waves(), exact))
    require(is_zero(each(lambda f: f % S**3, error)), "a step errs by O(s^3)")
    require(is_zero(each(lambda f: f % S**4, error[:3])), "in the averages it errs by O(s^4)")

    at_rest = each(uniform, increment(a))
    others = characteristic(at_rest)
    require(not any(others[:5]) and is_positive(others[5], ["nu_x", "nu_y"], HALF_BOX), "1 is a fivefold eigenvalue")
    first_order = each(lambda f: long_wave(f, 1) - uniform(f), a)
    for hidden in certificate.kernel(at_rest + identity(12)[:3], 2):
        require(all(f.is_constant() for f in hidden), "the hidden states do not depend on the time step")
        require(not any(evaluate(others[5:], at_rest, apply(first_order, hidden))), "they excite none of the five")

    # With these numbers, the exact factors are exp(s) and exp(-s).
    ray = at(each(lambda f: long_wave(f, 8), at(a, nu_x=fmpq(3, 10), nu_y=fmpq(2, 5))), x=2, y=2)
    for factor in exp(S, 8), exp(-S, 8):
        determinant = horner(characteristic(ray, lambda f: f % S**9), factor) % S**9
        require(len(coefficients(determinant, S)) == 9, "the determinant has a term in s^8")
