import json
from fractions import Fraction

import numpy as np
import pytest
import sympy

from active_flux import analyze, export, verify


def test_the_data_are_the_command_lines_json(command, root):
    assert analyze("eg2") == json.loads(command("analyze", "eg2", "--json"))
    assert analyze(root / "examples/schemes/yee.toml")["max_cfl"] == 0.577
    assert export("stencil", dim=1) == json.loads(command("export", "stencil", "--dim", "1", "--format", "json"))
    assert export("kernel", format="fortran") == command("export", "kernel", "--format", "fortran")

    [claim] = verify("kernel-dimension", certificates="proofs")["claims"]
    [expected] = json.loads(command("verify", "kernel-dimension", "--json"))["claims"]
    assert claim | {"seconds": 0} == expected | {"seconds": 0}
    assert [it["id"] for it in verify(("basis", "cfl-sharp"))["claims"]] == ["basis", "cfl-sharp"]


def test_a_dict_is_a_scheme_with_exact_numbers():
    scheme = {
        "dimension": np.int64(1),
        "equation": {"variables": ("q",), "x": np.array([[0.1]])},
        "parameters": {"a": Fraction(1, 10)},
        "update": {"q": "q - a*nu_x*(1 - 1/t_x)*q"},
    }
    assert analyze(scheme)["max_cfl"] == 10
    assert not analyze(scheme, parameters={"a": 0.2})["consistent"]
    assert analyze(export("stencil", "van-leer")) == analyze("van-leer")


def test_sympy_reads_the_exact_forms():
    nu, t = sympy.symbols("nu_x t_x")
    symbol = sympy.Matrix(export("symbol", "upwind", dim=1)["matrix"])
    assert sympy.expand(symbol.det() - (1 - nu + nu * t) * (1 - nu + nu / t)) == 0
    assert sympy.expand(sum(sympy.sympify(it["function"]) for it in export("basis", dim=3)["basis"])) == 1
    for scheme in "exact", "triangles":
        terms = export("stencil", scheme)["rows"][-1]["terms"]
        assert sympy.expand(sum(sympy.sympify(it["weight"]) for it in terms if it["variable"] == "v")) == 1


def test_faults_and_warnings():
    for work, message in [
        (lambda: analyze("upwnd"), "did you mean `upwind`"),
        (lambda: analyze("upwind", dim=4), "dim cannot be 4"),
        (lambda: analyze({"dimension": 1, "update": {"p": "p*u"}}), r"update\.p: .* not linear"),
        (lambda: analyze({"dimension": 1, "update": {"p": abs}}), r"update\.p cannot be"),
        (lambda: verify("stabilty"), "did you mean `stability`"),
        (lambda: export("weights"), "choose from stencil"),
        (lambda: export("stencil", courant=-1), "courant cannot be -1"),
    ]:
        with pytest.raises(ValueError, match=message):
            work()
    with pytest.warns(UserWarning, match="unstable"):
        export("stencil", "upwind", courant=(0.9, Fraction(1, 2)))
