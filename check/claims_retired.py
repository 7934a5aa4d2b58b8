"""Claims about schemes that the program no longer has. Certificates from earlier releases still make them."""

from itertools import product

from flint import fmpq_mpoly_ctx

from algebra import Poly, Vector, require
from certificate import Certificate, polynomial, retired


@retired("euler-stationary")
def gas_at_rest(certificate: Certificate) -> None:
    """Without the limiter and linearised about a uniform gas at rest, the scheme for the Euler equations is the
    paper's scheme in p, u and v, and leaves the entropy as it is. So it preserves stationary states, for all
    Courant numbers."""
    # The fingerprint is that of the step which the gas's own tables give for acoustics.
    certificate.paper()
    names = [q + suffix for suffix in ("", "_x", "_y") for q in ("rho", "u", "v", "p")]
    ring = fmpq_mpoly_ctx.get([*names, "gamma", "inv_rho"], "lex")
    *values, gamma, inv_rho = ring.gens()
    (rho, u, v, p), along_x, along_y = values[:4], values[4:8], values[8:]
    divergence = along_x[1] + along_y[2]
    rates = [-rho * divergence, -along_x[3] * inv_rho, -along_y[3] * inv_rho, -gamma * p * divergence]

    def change(f: Poly, changes: Vector) -> Poly:
        by_density = -f.derivative("inv_rho") * inv_rho**2 * changes[0]
        return sum((f.derivative(n) * g for n, g in enumerate(changes)), by_density) % (rho * inv_rho - 1)

    slope_rates = [
        change(rates[n], slopes) - slopes[1] * along_x[n] - slopes[2] * along_y[n]
        for slopes, n in product((along_x, along_y), range(4))
    ]
    for rate in rates:
        term = polynomial(certificate.take("nonlinear_terms"), ring)
        require(term == change(rate, rates + slope_rates), "the nonlinear terms are those of the equations")
        require(all(sum(powers[4:12]) == 2 for powers in term.monoms()), "each is a product of two slopes")
    require(rates[0] * gamma * p == rates[3] * rho, "the density changes by the pressure over c^2")
    energy = p + (gamma - 1) * rho * (u * u + v * v) / 2
    for n, density in enumerate([rho, rho * u, rho * v, energy]):
        works = [p * int(n == axis) + (gamma - 1) * p * values[axis] * int(n == 3) for axis in (1, 2)]
        loss = change(density * u + works[0], along_x) + change(density * v + works[1], along_y)
        require(not (change(density, rates) + loss).subs({"u": 0, "v": 0}), "at rest the fluxes are acoustic")
