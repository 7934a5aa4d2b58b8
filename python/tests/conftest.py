import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


@pytest.fixture(autouse=True)
def _empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def root():
    return ROOT


@pytest.fixture
def command():
    """The standard output of the command that came with the package."""

    def output(*words):
        program = Path(sys.executable).parent / "active-flux"
        return subprocess.run([program, *words], capture_output=True, text=True, check=True).stdout

    return output


@pytest.fixture
def case():
    return {
        "grid": {"cells": [24, 16], "lower": [0, 0], "upper": [3, 2]},
        "boundary": {"x": "wall", "y": "wall"},
        "time": {"end": 0.7},
        "initial": {"p": "cos(pi*x/3) * cos(pi*y/2)"},
    }
