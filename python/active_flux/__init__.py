"""Derive, prove and run the active flux scheme, with NumPy arrays in and out.

>>> import active_flux
>>> result = active_flux.run("vortex", settings={"time.end": 1})
>>> result.arrays["u"].shape
(50, 50)
>>> active_flux.analyze("eg2")["max_cfl"]
0.279

Bad input raises `ValueError`, and a run that breaks down or cannot write raises `RuntimeError`.
"""

from . import _native
from ._results import Result, Snapshot
from ._runs import Simulation, run
from ._schemes import analyze, export, verify

__all__ = ["Result", "Simulation", "Snapshot", "analyze", "export", "run", "verify"]
__version__: str = _native.VERSION
