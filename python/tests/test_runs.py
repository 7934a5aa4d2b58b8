"""Results against the command line's files, and against known solutions."""

import json
import os
from pathlib import Path

import numpy as np
import pytest

import active_flux
from active_flux import Simulation, run

WATCHED = {"output.times": [0.013, 0.04], "time.end": 0.04, "output.formats": ["npz"]}
ON_A_PLANE = WATCHED | {"receiver.0.name": "a", "receiver.0.at": [0.31, 0.02]}
CASES = [
    ("oblique-waves", ON_A_PLANE | {"output.peaks": True}),
    ("oblique-waves", ON_A_PLANE | {"scheme": "moments-4", "grid.cells": [9, 12], "output.receiver_every": 0.003}),
    ("oblique-waves", ON_A_PLANE | {"scheme": "upwind"}),
    ("oblique-waves", ON_A_PLANE | {"limiter": True}),
    ("oblique-waves", WATCHED | {"time.method": "fourier"}),
    ("oblique-waves", ON_A_PLANE | {"grid.triangles": True}),
    ("gresho", ON_A_PLANE),
    ("sod", WATCHED),
    ("spherical-pulse", WATCHED | {"grid.cells": [9, 10, 11]}),
    ("horn", WATCHED),
]


def assert_same(arrays, expected):
    assert list(arrays) == list(expected)
    for name, array in arrays.items():
        assert (array.dtype, array.shape) == (expected[name].dtype, expected[name].shape), name
        assert array.tobytes() == expected[name].tobytes(), name


def untimed(summary):
    return summary | {"stepping_seconds": 0}


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize(("name", "settings"), CASES)
def test_a_run_has_the_bits_of_the_command_line_and_writes_nothing(name, settings, command):
    result = run(name, settings=settings)
    simulation = Simulation(name, settings=settings)
    looks = [simulation.advance(time) for time in (0, 0.001, 0.013, 0.013, 0.03)]
    stepped = simulation.finish()
    assert not os.listdir()

    command("run", name, "--out", "out", *(f"--set={key}={json.dumps(value)}" for key, value in settings.items()))
    for found in result, stepped:
        assert_same(found.arrays, np.load("out/final.npz"))
        assert untimed(found.summary) == untimed(json.loads(Path("out/summary.json").read_text()))
        assert [frame.time for frame in found.frames] == [0.013, 0.04]
        assert_same(found.frames[0].arrays, np.load("out/frames/frame-00000.npz"))
        if found.receivers:
            assert Path("out/receivers.csv").read_text().startswith(",".join(found.receivers) + "\n")
            table = np.loadtxt("out/receivers.csv", delimiter=",", skiprows=1)
            assert np.array_equal(table.T, list(found.receivers.values()))
    assert bool(result.receivers) == Path("out/receivers.csv").exists()
    assert_same(looks[3].arrays, result.frames[0].arrays)
    assert result._repr_png_().startswith(b"\x89PNG")


def test_files_are_written_on_request_and_never_replaced_unasked(case):
    case["output"] = {"formats": ["npz", "gif"], "every": 0.35}
    result = run(case, out=Path("here"))
    assert_same(result.arrays, np.load("here/final.npz"))
    assert len(result.frames) == 3
    assert Path("here/animation.gif").exists()
    with pytest.raises(ValueError, match="already holds results"):
        run(case, out="here")
    assert run(case, out="here", force=True, threads=1).summary["threads"] == 1


def test_a_path_finds_its_files_beside_it(root):
    result = run(root / "examples/horn.toml", settings={"time.end": 0.001})
    x, y = result.coordinates
    assert x.shape == y.shape == result.arrays["p"].shape
    assert result.summary["name"] == "horn"


@pytest.mark.parametrize("settings", [{}, {"scheme": "moments-3"}, {"grid.triangles": True}, {"limiter": True}])
def test_the_solution_between_the_points_is_the_standing_wave(case, settings):
    x, y = np.linspace(0, 3, 41)[:, None], np.linspace(0, 2, 7)
    exact = np.cos(np.pi * x / 3) * np.cos(np.pi * y / 2) * np.cos(0.7 * np.pi * np.hypot(1 / 3, 1 / 2))
    result = run(case, settings=settings)
    assert np.abs(result.at(x, y)["p"] - exact).max() < 2e-3
    for point in (3.5, 1), (np.nan, 1), (1,):
        with pytest.raises(ValueError, match=r"outside|coordinates"):
            result.at(*point)


def test_a_simulation_keeps_to_its_times(case):
    case["receiver"] = [{"name": "a", "at": (1, 1)}]
    simulation = Simulation(case)
    simulation.advance(0.3)
    assert simulation.time == 0.3
    assert 0.2 < simulation.receivers["time"][-1] <= 0.3
    for time in 0.2, 0.8, np.nan, "1":
        with pytest.raises(ValueError, match="time cannot be"):
            simulation.advance(time)
    assert simulation.advance(sum([0.1] * 7) + 1e-16).time == 0.7
    assert simulation.finish() is simulation.finish()
    assert_same(simulation.receivers, run(case).receivers)
    with pytest.raises(RuntimeError, match="is over"):
        simulation.advance(0.7)


def test_a_breakdown_is_no_fault_of_the_input():
    settings = {"limiter": False, "initial.p": "if(x < 0.5, 1e4, 1e-4)"}
    with pytest.raises(RuntimeError, match="broke down"):
        run("sod", settings=settings)
    assert not os.listdir()


def test_a_poor_case_warns_at_the_callers_line(case):
    case |= {"boundary": {}, "initial": {"p": "x"}}
    with pytest.warns(UserWarning, match="jumps by 3") as caught:
        active_flux.run(case)
    assert caught[0].filename == __file__
