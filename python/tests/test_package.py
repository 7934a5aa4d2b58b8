"""The promised names, the stubs, and everything that the manual shows."""

import doctest
import inspect
import re
import subprocess
import sys
from importlib import metadata

import nbclient
import nbformat
import pytest

import active_flux
from active_flux import _results, _runs, _schemes

# Programs rely on these. Each may gain keywords, and nothing here may change or go.
PROMISED = {
    "run": "case, *, settings=None, out=None, force=False, threads=None, progress=True",
    "analyze": "scheme, *, dim=None, parameters=None, work_limit=500000000.0, progress=True",
    "verify": "claims=(), *, all=False, certificates=None, progress=True",
    "export": "what, scheme='exact', *, dim=None, parameters=None, courant=(), square=False, format=None, "
    "work_limit=200000000000.0",
    "Simulation": "case, *, settings=None, threads=None, progress=True",
    "Simulation.advance": "self, time",
    "Simulation.finish": "self",
    "Snapshot.at": "self, *coordinates",
}
ATTRIBUTES = {
    "Simulation": {"advance", "finish", "receivers", "time"},
    "Snapshot": {"arrays", "at", "coordinates", "time"},
    "Result": {"arrays", "at", "coordinates", "time", "frames", "receivers", "summary"},
}


def public(thing):
    return {name for name in dir(thing) if not name.startswith("_")}


def test_the_public_names_are_the_promised_ones(case):
    assert public(active_flux) == set(active_flux.__all__) == {name.split(".")[0] for name in PROMISED | ATTRIBUTES}
    for name, promised in PROMISED.items():
        signature = inspect.signature(eval(name, vars(active_flux)))
        bare = inspect.Signature([it.replace(annotation=it.empty) for it in signature.parameters.values()])
        assert str(bare).startswith(f"({promised}"), name
    simulation = active_flux.Simulation(case)
    for thing in simulation, simulation.advance(0.1), simulation.finish():
        assert public(thing) == ATTRIBUTES[type(thing).__name__]


def test_one_wheel_serves_every_python_and_needs_only_numpy(command):
    distribution = metadata.distribution("active-flux")
    assert "Tag: cp310-abi3-" in distribution.read_text("WHEEL")
    assert [re.match(r"\w+", it)[0] for it in distribution.requires] == ["numpy"]
    assert command("--version").split() == ["active-flux", active_flux.__version__]


def test_the_stubs_match_the_module():
    subprocess.run([sys.executable, "-m", "mypy.stubtest", "active_flux"], check=True)


@pytest.mark.parametrize("module", [active_flux, _results, _runs, _schemes])
def test_the_docstrings(module):
    failed, tried = doctest.testmod(module)
    assert tried and not failed


@pytest.mark.filterwarnings("error::UserWarning", "ignore:.*non-interactive")
def test_the_manual(root, monkeypatch, capsys):
    monkeypatch.setenv("MPLBACKEND", "agg")
    names = {}
    for fence, body in re.findall(r"```(.*)\n([^`]*)```", (root / "docs/python.md").read_text(encoding="utf-8")):
        if fence == "python":
            exec(body, names)
        elif fence == "text output":
            assert capsys.readouterr().out == body
    assert "result" in names


def test_the_notebook(root):
    notebook = nbformat.read(root / "examples/convergence.ipynb", as_version=4)
    nbclient.NotebookClient(notebook, timeout=600).execute()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert sum("image/png" in output.get("data", {}) for output in outputs) == 2
    printed = "".join(output.get("text", "") for output in outputs)
    assert [round(float(order)) for order in re.findall(r"order (\S+)", printed)] == [3, 4, 5, 6]
