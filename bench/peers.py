"""Steps acoustics (c = 1) or a gas with Clawpack or Devito, for `xtask bench --peers`.

The problems, the settings and the errors all live on the Rust side, so that every solver is judged
by the same code. This driver reads one JSON `Request` a line from standard input. For each, it
advances the fields in the request's file in place, and answers with one line: the seconds that the
steps alone took, on one thread and in double precision. Its first line names the peers' versions.
A `Shot` and a `Gas` are served in the same way.
"""

from __future__ import annotations

import json
import logging
import os
import sys
import time
import warnings
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from importlib.metadata import version
from typing import Any

import numpy as np
from numpy.typing import NDArray

Fields = NDArray[np.float64]
"""p and the components of the velocity, indexed [variable, i, j, ...]."""


@dataclass(frozen=True)
class Request:
    """One run on `cells` cells of side `spacing` along each axis."""

    peer: str
    order: int
    limiter: str | None
    """For classic Clawpack: a name in `pyclaw.limiters.tvd`."""
    split: bool
    """For classic Clawpack: whether to split by dimension."""
    correction: int
    """For Devito: the order in space of the correction in time, or 0 for plain leapfrog."""
    dimension: int
    """Clawpack runs in 2D only."""
    cells: int
    spacing: float
    dt: float
    steps: int
    file: str
    """Holds the fields as raw little-endian doubles."""
    repeat_seconds: float
    """The run is repeated until this much time has passed, and the fastest one counts."""


@dataclass(frozen=True)
class Shot:
    """A point source in open space between two corners, for Devito's second-order wave equation."""

    peer: str
    order: int
    single: bool
    spacing: float
    dt: float
    lower: list[float]
    upper: list[float]
    layer: float
    """The thickness of the damping layer outside each side."""
    source: list[float]
    receivers: list[list[float]]
    file: str
    """Holds the signal at each step, and afterwards a row of the receivers for each."""


@dataclass(frozen=True)
class Gas:
    """The Euler equations on a periodic square, for Clawpack with Roe's solver."""

    peer: str
    order: int
    """2 for classic Clawpack, and else that of SharpClaw's WENO."""
    limiter: str | None
    split: bool
    gamma: float
    cells: int
    side: float
    cfl: float
    end: float
    file: str
    """Holds the averages of the conserved quantities, indexed [i, j, quantity]."""


@dataclass(frozen=True)
class Simulation:
    """A solver that is set up and compiled, so that `advance` does nothing but step."""

    load: Callable[[Fields], None]
    advance: Callable[[], None]
    fields: Callable[[], Fields]


def classic(request: Request) -> Simulation:
    """LeVeque's wave propagation, with all transverse corrections unless it is split."""
    from clawpack import pyclaw, riemann

    solver = pyclaw.ClawSolver2D(riemann.acoustics_2D)
    solver.order = request.order
    solver.dimensional_split = request.split
    solver.transverse_waves = solver.trans_cor
    solver.limiters = getattr(pyclaw.limiters.tvd, request.limiter) if request.limiter else 0
    return with_pyclaw(solver, request)


def sharpclaw(request: Request) -> Simulation:
    """WENO, with the ten-stage Runge-Kutta method of fourth order."""
    from clawpack import pyclaw, riemann

    solver = pyclaw.SharpClawSolver2D(riemann.acoustics_2D)
    solver.weno_order = request.order
    return with_pyclaw(solver, request)


def with_pyclaw(solver: Any, request: Request) -> Simulation:
    """Puts one of PyClaw's solvers on the periodic grid, with a fixed time step."""
    from clawpack import pyclaw

    side = request.cells * request.spacing
    domain = pyclaw.Domain([0.0] * 2, [side] * 2, [request.cells] * 2)
    solution = pyclaw.Solution(solver.num_eqn, domain)
    solution.problem_data.update(dict.fromkeys(["rho", "bulk", "cc", "zz"], 1.0))
    solver.all_bcs = pyclaw.BC.periodic
    solver.dt_variable = False
    solver.dt_initial = solver.dt = request.dt
    solver.setup(solution)

    def load(fields: Fields) -> None:
        solution.state.q[...] = fields

    def advance() -> None:
        for _ in range(request.steps):
            solver.evolve_to_time(solution)  # One step, as no end time is given.

    return Simulation(load, advance, lambda: np.array(solution.state.q))


def staggered_fields(dimension: int, cells: int, order: int) -> list[Any]:
    """On cells of side 1: room for the corrected p, then p, and the velocity on the upper faces."""
    import devito as dv

    grid = dv.Grid((cells,) * dimension, extent=(cells - 1,) * dimension, dtype=np.float64)
    sites = {"mean": dv.NODE, "p": dv.NODE} | {f"v{axis.name}": axis for axis in grid.dimensions}
    # A buffer of one time level updates in place, which halves the memory traffic.
    return [
        dv.TimeFunction(name=name, grid=grid, space_order=order, staggered=site, save=dv.Buffer(1))
        for name, site in sites.items()
    ]


@cache
def leapfrog(dimension: int, order: int, correction: int) -> Any:
    """Devito's operator for any grid and time step. The velocity is half a step before p.

    With the correction the velocity stands for its mean over a step. That makes the update of p
    exact in time, so one Laplacian a step gives the fourth order.
    """
    import devito as dv

    mean, p, *components = staggered_fields(dimension, order, order)
    axes, cfl = p.grid.dimensions, dv.Constant(name="cfl", dtype=np.float64)
    velocity = dict(zip(axes, components, strict=True))

    def wrap(level: Any, axis: Any, reach: int = order // 2) -> list[Any]:
        """Fills the halo along an axis from the far side, as Devito has no periodic boundary."""
        entry, last = level.indexify(), axis.symbolic_max
        pairs = [pair for i in range(reach) for pair in [(-1 - i, last - i), (last + 1 + i, i)]]
        return [dv.Eq(entry.subs(axis, ghost), entry.subs(axis, cell)) for ghost, cell in pairs]

    def slope(level: Any, axis: Any) -> Any:
        return getattr(level, f"d{axis.name}")

    step, mean = [], mean.forward if correction else p
    if correction:
        step += [copy for axis in axes for copy in wrap(p, axis, correction // 2)]
        step += [dv.Eq(mean, p + cfl**2 / 12 * p.laplacian(order=correction))]
    step += [copy for axis in axes for copy in wrap(mean, axis)]
    step += [dv.Eq(v.forward, v - cfl * slope(mean, axis)) for axis, v in velocity.items()]
    step += [copy for axis, v in velocity.items() for copy in wrap(v.forward, axis)]
    divergence = sum(slope(v.forward, axis) for axis, v in velocity.items())
    step += [dv.Eq(p.forward, p - cfl * divergence)]
    return dv.Operator(step, subs=p.grid.spacing_map)


def devito(request: Request) -> Simulation:
    """Staggered leapfrog, of second or fourth order in time."""
    operator = leapfrog(request.dimension, request.order, request.correction)
    mean, *functions = staggered_fields(request.dimension, request.cells, request.order)
    used = {each.name: each for each in [mean] * bool(request.correction) + functions}
    cfl = request.dt / request.spacing
    # `Operator.apply` spends milliseconds in Python, more than some whole runs take.
    known = operator.arguments(time_m=0, time_M=request.steps - 1, cfl=cfl, **used)
    kernel, arguments = operator.cfunction, [known[each.name] for each in operator.parameters]

    def load(fields: Fields) -> None:
        for function, field in zip(functions, fields, strict=True):
            function.data[0] = field
        mean.data[0] = fields[0]  # This also keeps it alive, as the kernel has only its address.

    def advance() -> None:
        kernel(*arguments)

    return Simulation(load, advance, lambda: np.array([each.data[0] for each in functions]))


PEERS = {"classic": classic, "sharpclaw": sharpclaw, "devito": devito}


def serve(request: Request) -> float:
    """Carries out a request, and returns the seconds of its fastest repeat."""
    shape = [request.cells] * request.dimension
    initial = np.fromfile(request.file, dtype="=f8").reshape(-1, *shape)
    simulation = PEERS[request.peer](request)
    seconds: list[float] = []
    while not seconds or sum(seconds) < request.repeat_seconds:
        simulation.load(initial)
        start = time.perf_counter()
        simulation.advance()
        seconds.append(time.perf_counter() - start)
    simulation.fields().astype("=f8").tofile(request.file)
    return min(seconds)


def shoot(shot: Shot) -> float:
    """Carries out a shot as Devito's seismic examples do, and returns the seconds of its steps."""
    import devito as dv

    signal = np.fromfile(shot.file, dtype="=f8")
    origin = np.array(shot.lower) - shot.layer
    points = np.ceil((np.array(shot.upper) + shot.layer - origin) / shot.spacing).astype(int) + 1
    grid = dv.Grid(
        tuple(points.tolist()),
        extent=tuple((points - 1) * shot.spacing),
        dtype=np.float32 if shot.single else np.float64,
    )
    p = dv.TimeFunction(name="p", grid=grid, time_order=2, space_order=shot.order)
    damping = dv.Function(name="damping", grid=grid, space_order=0)
    for axis, (lower, upper) in enumerate(zip(shot.lower, shot.upper, strict=True)):
        x = origin[axis] + shot.spacing * np.arange(points[axis])
        depth = np.maximum(np.maximum(lower - x, x - upper), 0) / shot.layer
        damping.data[:] += np.expand_dims(20 / shot.layer * depth**2, 1 - axis)

    def sparse(name: str, positions: list[list[float]]) -> Any:
        """Linear interpolation would need several times as many points to a wavelength."""
        # Devito's sinc weights take no account of an origin, so its grid starts at 0.
        shape = {"npoint": len(positions), "nt": len(signal), "coordinates": positions - origin}
        return dv.SparseTimeFunction(name=name, grid=grid, interpolation="sinc", r=6, **shape)

    source, receivers = sparse("source", [shot.source]), sparse("receivers", shot.receivers)
    source.data[:, 0] = signal * (shot.dt / shot.spacing) ** 2
    step = dv.Eq(p.forward, dv.solve(p.dt2 - p.laplace + damping * p.dt, p.forward))
    terms = [step, source.inject(field=p.forward, expr=source), receivers.interpolate(expr=p)]
    operator = dv.Operator(terms, subs=grid.spacing_map)
    known = operator.arguments(time_m=0, time_M=len(signal) - 1, dt=shot.dt)
    kernel, arguments = operator.cfunction, [known[each.name] for each in operator.parameters]
    start = time.perf_counter()
    kernel(*arguments)
    seconds = time.perf_counter() - start
    np.array(receivers.data).astype("=f8").tofile(shot.file)
    return seconds


def flow(gas: Gas) -> float:
    """Takes a gas to its end in steps that follow the waves, and returns their seconds."""
    from clawpack import pyclaw, riemann

    if gas.order == 2:
        solver = pyclaw.ClawSolver2D(riemann.euler_4wave_2D)
        solver.dimensional_split = gas.split
        solver.transverse_waves = solver.trans_cor
        solver.limiters = getattr(pyclaw.limiters.tvd, gas.limiter) if gas.limiter else 0
    else:
        solver = pyclaw.SharpClawSolver2D(riemann.euler_4wave_2D)
        solver.weno_order = gas.order
    solution = pyclaw.Solution(4, pyclaw.Domain([0.0] * 2, [gas.side] * 2, [gas.cells] * 2))
    solution.problem_data["gamma"] = gas.gamma
    averages = np.fromfile(gas.file, dtype="=f8").reshape(gas.cells, gas.cells, 4)
    solution.state.q[...] = np.moveaxis(averages, 2, 0)
    solver.all_bcs = pyclaw.BC.periodic
    solver.cfl_desired, solver.cfl_max, solver.max_steps = gas.cfl, 1.02 * gas.cfl, 10**9
    solver.setup(solution)
    solver.dt = 1e-4 * gas.side / gas.cells
    start = time.perf_counter()
    solver.evolve_to_time(solution, gas.end)
    seconds = time.perf_counter() - start
    np.moveaxis(solution.state.q, 0, 2).astype("=f8").tofile(gas.file)
    return seconds


def main() -> None:
    """Answers requests until standard input ends."""
    logging.disable(logging.INFO)
    warnings.filterwarnings("ignore", module="clawpack")  # It objects to a CFL number of 1.
    # The peers and their compilers may print, so the answers get the real output to themselves.
    with os.fdopen(os.dup(sys.stdout.fileno()), "w", buffering=1) as answers:
        os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
        print(", ".join(f"{name} {version(name)}" for name in ["clawpack", "devito"]), file=answers)
        for line in sys.stdin:
            asked = json.loads(line)
            match asked["peer"]:
                case "shot":
                    seconds = shoot(Shot(**asked))
                case "gas":
                    seconds = flow(Gas(**asked))
                case _:
                    seconds = serve(Request(**asked))
            print(seconds, file=answers)


if __name__ == "__main__":
    main()
