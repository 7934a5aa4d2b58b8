"""What a dict may hold, and how the rest is refused."""

import random
import threading
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest

from active_flux import run

pytestmark = pytest.mark.filterwarnings("ignore")
KINDS = [{}, {"scheme": "moments-3"}, {"grid.triangles": True}, {"limiter": True}]


def pressure(case, **settings):
    return run(case, settings={key.replace("__", "."): value for key, value in settings.items()}).arrays["p"]


def test_numpy_values_tuples_and_fractions_are_plain_values(case):
    other = case | {
        "grid": {"cells": np.array([24, 16], np.uint8), "lower": (np.float32(0), 0), "upper": range(3, 1, -1)},
        "time": {"end": Fraction(7, 10), "cfl": None},
        "limiter": np.False_,
        "scheme": np.str_("exact"),
        "output": {"times": np.linspace(0, 0.5, 3), "formats": ("npz",)},
    }
    assert np.array_equal(pressure(other), pressure(case))


@pytest.mark.parametrize("settings", [*KINDS, {"equation": "euler", "initial.rho": 1}])
def test_a_function_gives_what_its_formula_gives(case, settings):
    threads = set()

    def function(x, y, t=0.0):
        threads.add(threading.get_ident())
        return 2 + x * y + t

    formulas = run(case, settings=settings | {"initial.p": "2 + x*y", "initial.u": 0, "exact.p": "2 + x*y + t"})
    functions = run(case, settings=settings | {"initial.p": function, "initial.u": lambda *_: 0, "exact.p": function})
    assert np.array_equal(functions.arrays["p"], formulas.arrays["p"])
    assert functions.summary["errors"] == formulas.summary["errors"]
    assert threads == {threading.get_ident()}


@pytest.mark.parametrize("settings", KINDS)
def test_an_array_of_any_type_and_order_is_the_averages_of_a_file(case, settings):
    shape = (2 * 24 * 16,) if "grid.triangles" in settings else (24, 16)
    whole = np.random.default_rng(1).integers(0, 100, shape)
    np.savez("start.npz", p=whole)
    expected = run(case, settings=settings | {"initial": {"file": Path("start.npz")}}).arrays["p"]
    strided = np.repeat(whole, 2, axis=0)[::-1][::-2]
    for array in whole.tolist(), np.asfortranarray(whole, "f2"), whole.astype(">u2"), strided, whole.astype("g"):
        assert np.array_equal(run(case, settings=settings | {"initial.p": array}).arrays["p"], expected)


@pytest.mark.parametrize("settings", KINDS[:3])
def test_arrays_and_formulas_add_up(case, settings):
    averages = run(case, settings=settings | {"time.end": 0}).arrays["p"]
    parts = [{"p": averages}, {"u": "sin(pi*x/3)"}]
    alone = [run(case, settings=settings | {"initial": part}).arrays["p"] for part in parts]
    together = run(case, settings=settings | {"initial": parts[0] | parts[1]}).arrays["p"]
    assert np.abs(together - sum(alone)).max() < 1e-13


def test_a_gas_starts_from_its_arrays():
    at_once = {"time.end": 0, "exact": {}}
    start, end = run("sod", settings=at_once).arrays, run("sod").arrays
    settings = {f"initial.{name}": start[name] for name in ("rho", "p")}
    assert np.abs(run("sod", settings=settings | at_once).arrays["rho"] - start["rho"]).max() < 1e-15
    assert np.abs(run("sod", settings=settings).arrays["rho"] - end["rho"]).mean() < 1e-3
    with pytest.raises(ValueError, match=r"initial\.rho is -1 .* must be positive"):
        run("sod", settings={"initial.rho": -start["rho"]})


def test_a_signal_is_its_table_in_any_form(case):
    times = np.arange(50) / 64
    values = np.sin(9 * times)
    np.savetxt("signal.csv", np.column_stack([times, values]), delimiter=",")
    expected = pressure(case, source=[{"shape": "x*y", "signal_file": Path("signal.csv")}])
    for signal in (
        {"signal": np.column_stack([times, values])},
        {"signal": (times, values)},
        {"signal": list(zip(times, values, strict=True))},
        {"signal": values, "time_scale": 1 / 64},
    ):
        assert np.array_equal(pressure(case, source=[{"shape": lambda x, y: x * y} | signal]), expected)
    settings = {"source.0.shape": "x*y", "source.0.signal": values, "source.0.time_scale": 1 / 64}
    assert np.array_equal(run(case, settings=settings).arrays["p"], expected)


def test_a_mesh_of_arrays_is_the_cut_grid(case):
    cut = run(case, settings={"grid.triangles": True, "boundary.x": ["wall", "absorbing"]})
    vertices, triangles = cut.arrays["vertices"], cut.arrays["triangles"]
    right = np.flatnonzero(vertices[:, 0] == 3)
    mesh = {"vertices": np.asfortranarray(vertices), "triangles": triangles.astype("i4")}
    mesh["sides"] = {"mouth": np.column_stack([right[:-1], right[1:]])}
    result = run(case | {"grid": None, "mesh": mesh, "boundary": {"mouth": "absorbing"}})
    assert np.abs(result.arrays["p"] - cut.arrays["p"]).max() < 1e-12


def with_mesh(vertices, triangles):
    return {"grid": None, "boundary": None, "mesh": {"vertices": vertices, "triangles": triangles}}


CORNER = [[0, 0], [1, 0], [0, 1]]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"time": {"end": 1, "cfl": 0.6}}, r"time\.cfl = 0\.6 is above 0\.5.*\n  help: "),
        ({"time": {"ned": 1}}, r"unknown key `time\.ned`"),
        ({"time": {"end": 10**400}}, r"time\.end is not a finite number"),
        ({"time": {"end": 1j}}, r"time\.end cannot be of the type complex"),
        ({"time": {1: 1}}, "time has the key 1"),
        ({"time": {"end": len}}, r"time\.end must be a number, but is a function"),
        ({"exact": {"p": np.zeros((2000, 2000))}}, r"exact\.p must be a formula .* but is an array"),
        ({"initial": {"p": "sin("}}, r"initial\.p: "),
        ({"initial": {"p": np.zeros((16, 24))}}, r"initial\.p must be an array of shape \(24, 16\)(.|\n)*transposed"),
        ({"initial": {"p": np.zeros((24, 16), complex)}}, r"initial\.p must hold real numbers"),
        ({"initial": {"p": [[1], [1, 2]]}}, r"initial\.p is no array"),
        ({"initial": {"p": np.ma.masked_equal(np.eye(24, 16), 0)}}, r"initial\.p is not finite at \[0, 1\]"),
        ({"initial": {"p": lambda x, y: x[:2]}}, r"initial\.p gave the shape"),
        ({"initial": {"p": lambda x, y: None}}, r"result of initial\.p must hold real numbers"),
        ({"initial": {"p": lambda x, y: x * np.nan}}, r"initial\.p is not finite at x = "),
        ({"source": [{"at": [1, 1], "signal": np.ones(9)}]}, r"source\[0\]\.signal must be two or more rows"),
        ({"source": [{"at": [1, 1], "signal": np.ones((9, 2))}]}, "does not increase in row 1"),
        ({"source": [{"at": [1, 1], "signal": np.log}]}, r"source\[0\]\.signal is not finite at t = 0"),
        ({"source": [{"at": [1, 1], "signal": np.sin}], "time": {"end": 1e8}}, r"signal is a function, .* too long"),
        ({"source": [{"shape": np.ones((16, 24)), "signal": 1}]}, r"source\[0\]\.shape must be an array of shape"),
        ({"source": [{"shape": np.full((24, 16), np.inf), "signal": 1}]}, r"shape is not finite at \[0, 0\]"),
        (with_mesh(CORNER, [[1, 2, 3]]), r"mesh\.triangles has 3 in row 0"),
        (with_mesh(CORNER, [[0, 1, 1]]), r"mesh\.triangles: element 0.*no area"),
        (with_mesh(np.zeros((3, 3)), [[0, 1, 2]]), r"mesh\.vertices must be an array of shape \(n, 2\)"),
        ({"grid": {"cells": [10**6] * 2, "lower": [0, 0], "upper": [1, 1]}}, "of memory"),
        ({"grid": {"cells": [3000] * 2, "lower": [0, 0], "upper": [1, 1]}, "output": {"every": 1e-4}}, "the frames"),
    ],
)
def test_bad_input_is_a_value_error_with_its_key(case, change, message):
    with pytest.raises(ValueError, match=message):
        run(case | change)


def test_bad_arguments_are_value_errors(case):
    case["initial"]["p"] = case
    for arguments in {"case": case}, {"case": 3}, {"case": "vortx"}:
        with pytest.raises(ValueError, match="help: "):
            run(**arguments)
    for arguments in {"threads": 0}, {"settings": {"a..b": 1}}, {"settings": ["time.end=1"]}, {"out": 1}:
        with pytest.raises(ValueError, match="help: "):
            run("vortex", **arguments)


@pytest.mark.parametrize("key", ["initial.p", "exact.p", "source.0.shape", "source.0.signal"])
@pytest.mark.parametrize("settings", KINDS[:3])
def test_an_exception_comes_through_unchanged(case, key, settings):
    error = ZeroDivisionError("mine")

    def function(*_):
        raise error

    case["source"] = [{"shape": "x", "signal": "t"}]
    with pytest.raises(ZeroDivisionError) as caught:
        run(case, settings=settings | {key: function})
    assert caught.value is error


def test_any_value_under_any_key_runs_or_is_refused(case):
    keys = "scheme equation grid grid.cells mesh mesh.triangles mesh.sides time.cfl initial initial.p initial.rho "
    keys += "initial.file exact.p define.a source source.0 source.0.signal source.0.shape receiver output.times limiter"
    values = [0, -1, np.inf, "", "é(", [], {}, [[]], np.zeros(0), np.ones((2, 2)), np.ones((24, 16)), b"x", {1}, abs]
    values[-1] = lambda *_: 1.0
    generator = random.Random(1)
    refused = 0
    for _ in range(600):
        try:
            run(case, settings={generator.choice(keys.split()): generator.choice(values) for _ in range(2)})
        except ValueError:
            refused += 1
    assert 0 < refused < 600
