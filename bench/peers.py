"""Steps periodic 2D acoustics (c = 1) with Clawpack or Devito, for `cargo xtask bench --peers`.

The problems, the settings and the errors all live on the Rust side, so that every solver is judged
by the same code. This driver reads one JSON `Request` a line from standard input. For each, it
advances the fields in the request's file in place, and answers with one line: the seconds that the
steps alone took, on one thread and in double precision. Its first line names the peers' versions.
"""

from __future__ import annotations

import json
import logging
import os
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from importlib.metadata import version
from typing import Any

import numpy as np
from numpy.typing import NDArray

Fields = NDArray[np.float64]
"""p, u and v, indexed [variable, i, j]."""


@dataclass(frozen=True)
class Request:
    """One run on `cells` x `cells` square cells of side `spacing`."""

    peer: str
    order: int
    limiter: str | None
    """For classic Clawpack: a name in `pyclaw.limiters.tvd`."""
    split: bool
    """For classic Clawpack: whether to split by dimension."""
    cells: int
    spacing: float
    dt: float
    steps: int
    file: str
    """Holds the fields as raw little-endian doubles."""
    repeat_seconds: float
    """The run is repeated until this much time has passed, and the fastest one counts."""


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


def devito(request: Request) -> Simulation:
    """Staggered leapfrog: u and v lie on the upper faces, and half a step before p."""
    import devito as dv

    cells, order = request.cells, request.order
    grid = dv.Grid((cells, cells), extent=[(cells - 1) * request.spacing] * 2, dtype=np.float64)
    x, y = grid.dimensions
    # A buffer of one time level updates in place, which halves the memory traffic.
    p, u, v = functions = [
        dv.TimeFunction(name=name, grid=grid, space_order=order, staggered=site, save=dv.Buffer(1))
        for name, site in zip("puv", [dv.NODE, x, y], strict=True)
    ]

    def wrap(level: Any, axis: Any) -> list[Any]:
        """Fills the halo along an axis from the far side, as Devito has no periodic boundary."""
        entry = level.indexify()
        ghosts = [ghost for depth in range(order // 2) for ghost in (-1 - depth, cells + depth)]
        return [dv.Eq(entry.subs(axis, ghost), entry.subs(axis, ghost % cells)) for ghost in ghosts]

    step = [
        *wrap(p, x),
        *wrap(p, y),
        dv.Eq(u.forward, u - request.dt * p.dx),
        dv.Eq(v.forward, v - request.dt * p.dy),
        *wrap(u.forward, x),
        *wrap(v.forward, y),
        dv.Eq(p.forward, p - request.dt * (u.forward.dx + v.forward.dy)),
    ]
    operator = dv.Operator(step, subs=grid.spacing_map)
    # `Operator.apply` spends milliseconds in Python, more than some whole runs take.
    known = operator.arguments(time_m=0, time_M=request.steps - 1)
    kernel, arguments = operator.cfunction, [known[each.name] for each in operator.parameters]

    def load(fields: Fields) -> None:
        for function, field in zip(functions, fields, strict=True):
            function.data[0] = field

    def advance() -> None:
        kernel(*arguments)

    return Simulation(load, advance, lambda: np.array([each.data[0] for each in functions]))


PEERS = {"classic": classic, "sharpclaw": sharpclaw, "devito": devito}


def serve(request: Request) -> float:
    """Carries out a request, and returns the seconds of its fastest repeat."""
    initial = np.fromfile(request.file, dtype="<f8").reshape(3, request.cells, request.cells)
    simulation = PEERS[request.peer](request)
    seconds: list[float] = []
    while not seconds or sum(seconds) < request.repeat_seconds:
        simulation.load(initial)
        start = time.perf_counter()
        simulation.advance()
        seconds.append(time.perf_counter() - start)
    simulation.fields().astype("<f8").tofile(request.file)
    return min(seconds)


def main() -> None:
    """Answers requests until standard input ends."""
    logging.disable(logging.INFO)
    # The peers and their compilers may print, so the answers get the real output to themselves.
    with os.fdopen(os.dup(sys.stdout.fileno()), "w", buffering=1) as answers:
        os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
        print(", ".join(f"{name} {version(name)}" for name in ["clawpack", "devito"]), file=answers)
        for line in sys.stdin:
            print(serve(Request(**json.loads(line))), file=answers)


if __name__ == "__main__":
    main()
