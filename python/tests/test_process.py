"""Threads, signals and memory. These limits are far from the usual figures, and measure no speed."""

import multiprocessing
import os
import signal
import subprocess
import sys
import threading
import time
import tracemalloc

import numpy as np
import pytest

import active_flux
from active_flux import Simulation, _listener, run

ENDLESS = {"time.end": 1e7}


def interrupted(work):
    """A thread of Python sends the signal, which it can only while the work has released the GIL."""
    timer = threading.Timer(0.7, os.kill, [os.getpid(), signal.SIGINT])
    timer.start()
    with pytest.raises(KeyboardInterrupt):
        work()
    timer.join()


def test_ctrl_c_stops_a_run_which_shows_its_progress(monkeypatch, capsys):
    monkeypatch.setattr(_listener, "QUIET_SECONDS", 0)
    interrupted(lambda: run("vortex", settings=ENDLESS))
    assert "step " in capsys.readouterr().err
    interrupted(lambda: run("vortex", settings=ENDLESS, progress=False, out="out"))
    assert not capsys.readouterr().err
    assert os.listdir("out") == ["checkpoint.bin"]


def test_a_simulation_goes_on_after_ctrl_c():
    simulation = Simulation("vortex", settings=ENDLESS)
    interrupted(lambda: simulation.advance(1e7))
    assert 0 < simulation.time < 1e7
    time = 10 + simulation.time
    expected = run("vortex", settings={"time.end": time})
    assert np.array_equal(simulation.advance(time).arrays["u"], expected.arrays["u"])


def test_work_that_is_given_up_lets_the_interpreter_end():
    script = """
import os, signal, threading, active_flux
held = active_flux.Simulation("vortex")
threading.Timer(0.3, os.kill, [os.getpid(), signal.SIGINT]).start()
try:
    active_flux.verify("stability-rectangles")
except KeyboardInterrupt:
    print(active_flux.run("vortex", settings={"time.end": 1}).time)
"""
    outcome = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, timeout=200, check=True)
    assert outcome.stdout == "1.0\n"


def test_the_command_saves_its_run_on_ctrl_c():
    words = ["run", "vortex", "--set", "time.end=1e7", "--set", "output.every=1e6", "--out", "out"]
    process = subprocess.Popen([sys.executable, "-m", "active_flux", *words], stderr=subprocess.PIPE, text=True)
    while not os.path.exists("out/frames"):
        time.sleep(0.05)
    process.send_signal(signal.SIGINT)
    assert f"`active-flux {' '.join(words)} --resume`" in process.communicate()[1]
    assert process.returncode == 1


def energy(end):
    return active_flux.run("vortex", settings={"time.end": end}).arrays["u"].var()


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_a_forked_process_can_run():
    expected = energy(1)
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.apply_async(energy, [1]).get(timeout=200) == expected


def test_numpy_holds_no_copy_of_a_large_array(case):
    averages = np.zeros((1500, 1500), np.float32, order="F")
    tracemalloc.start()
    arrays = run(case, settings={"grid.cells": [1500, 1500], "initial.p": averages, "time.end": 0}).arrays
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < averages.nbytes / 2
    assert arrays["p"].flags.writeable
