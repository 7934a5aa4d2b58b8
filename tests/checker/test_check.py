"""The checker must refuse whatever is wrong. Write the certificates first:

cargo test --workspace --test suite every_claim
"""

import json
import random
import re
import subprocess
import sys
from itertools import combinations_with_replacement
from pathlib import Path

import pytest
from flint import fmpq

import check
import claims_construction
import claims_gas
import claims_moments
import claims_stability
import schemes
from algebra import INV_PI, INV_T, NU, ONE, PI, SQRT2, Failure, R, S, T, coefficients, horner, is_zero
from certificate import CLAIMS, Certificate
from signs import bernstein, hermite, tile

ROOT = Path(__file__).parents[2]
FOLDER = ROOT / "target/tmp/certificates"
QUICK = [name for name, claim in CLAIMS.items() if not claim.is_slow and name != "moments-3d"]
# Each try repeats most of these arguments, so they get few.
TRIES = {"vorticity-squares": 0, "discrete-vorticity": 2, "stability": 8, "triangles-instability": 8}


def holds(folder, name, text):
    """A crash is no rejection, so it fails the test."""
    (folder / f"{name}.json").write_text(text, encoding="utf-8")
    try:
        check.check(folder / f"{name}.json")
    except Failure:
        return False
    return True


def read(name):
    return (FOLDER / f"{name}.json").read_text(encoding="utf-8")


def run(folder, *options):
    command = [sys.executable, ROOT / "check/check.py", folder, *options]
    return subprocess.run(command, capture_output=True, text=True, check=False)


def test_the_program_and_the_checker_have_the_same_claims():
    assert {path.stem for path in FOLDER.glob("*.json")} >= set(QUICK)


@pytest.mark.parametrize("name", QUICK)
def test_every_number_matters(name, tmp_path):
    text = read(name)
    numbers = list(re.finditer(r"\d+", text))
    data = [number for number in numbers if number.start() > text.index('"data"')]
    chosen = random.Random(1).sample(data, min(len(data), TRIES.get(name, 25)))
    for number in [number for number in numbers if number not in data] + chosen:
        changed = f"{text[: number.start()]}{int(number[0]) + 1}{text[number.end() :]}"
        assert not holds(tmp_path, name, changed), changed[number.start() - 30 : number.end() + 30]


def test_a_missing_doubled_or_spare_item_fails(tmp_path):
    def fails(name, change):
        document = json.loads(read(name))
        change(document["data"])
        return not holds(tmp_path, name, json.dumps(document))

    assert not fails("stability", lambda data: None)
    assert fails("stability", lambda data: data["boxes"][1][-1].pop())
    assert fails("stability", lambda data: data["boxes"][1][-1].append(data["boxes"][1][-1][0]))
    assert fails("stability", lambda data: data["boxes"][1].__setitem__(-1, [[["0", "1"]] * 2]))
    assert fails("stability", lambda data: data["boxes"].pop())
    assert fails("kernel-dimension", lambda data: data["kernels"][2].pop())
    assert fails("kernel-dimension", lambda data: data["kernels"][2][0].__setitem__(0, "-1"))
    assert fails("determinant", lambda data: data.update(spare=["1"]))


@pytest.mark.parametrize("zero", ["t_x*inv_t_x - 1", "sqrt2^2 - 2", "inv_pi*pi - 1"])
@pytest.mark.parametrize("name", ["cfl-sharp", "kernel-dimension"])
def test_a_zero_in_disguise_is_no_null_vector(name, zero, tmp_path):
    document = json.loads(read(name))
    for basis in document["data"]["kernels"]:
        for n, vector in enumerate(basis):
            vector[:] = [zero] + ["t_y*inv_t_y - 1" if j == n else "0" for j in range(11)]
    (tmp_path / f"{name}.json").write_text(json.dumps(document), encoding="utf-8")
    with pytest.raises(Failure, match="normal form"):
        check.check(tmp_path / f"{name}.json")


def test_the_relations_count_in_a_test_for_zero():
    assert is_zero([[T[0] * INV_T[0] - 1, SQRT2**2 - 2, PI * INV_PI - 1]])
    assert not is_zero([[T[0] * INV_T[1] - ONE]])


def test_a_box_without_sides_fills_nothing():
    assert tile([[(fmpq(0), fmpq(1))] * 2], 2)
    assert not tile([[]], 2)


@pytest.mark.parametrize("name", ["cfl-sharp", "slip-flux", "stability", "euler-stationary"])
def test_a_part_of_another_type_fails_without_a_crash(name, tmp_path):
    def with_first_replaced(item, other):
        """The item with its first part replaced, at each depth in turn."""
        yield other
        keys = ["schemes", "data"] if isinstance(item, dict) and "data" in item else None
        for key in keys or (list(item)[:1] if isinstance(item, dict) else [0] * isinstance(item, list)):
            for part in with_first_replaced(item[key], other):
                changed = item.copy()
                changed[key] = part
                yield changed

    for other in None, 1, "", "1/0", "1/t_x", "é", [], [[]], {"a": 1}:
        for document in with_first_replaced(json.loads(read(name)), other):
            if document != json.loads(read(name)):
                assert not holds(tmp_path, name, json.dumps(document)), document


def test_a_crash_is_told_from_a_rejection(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(CLAIMS["basis"], "argument", lambda _: 1 / 0)
    text = json.dumps(json.loads(read("basis")) | {"statement": "None"})
    with pytest.raises(ZeroDivisionError):
        holds(tmp_path, "basis", text)
    (tmp_path / "continuity.json").write_text("{")
    monkeypatch.setattr(sys, "argv", ["check.py", str(tmp_path)])
    assert check.main() == 1
    assert re.search(r"CRASH +basis.*\nFAILS +continuity", capsys.readouterr().out)


@pytest.mark.parametrize(
    "name",
    [
        *("conservation", "third-order", "determinant", "stationary-eigenvector", "kernel-dimension"),
        *("slip-degree", "slip-flux", "discrete-vorticity", "cfl-sharp", "conservation-3d", "stationary-modes-3d"),
        *("kernel-dimension-3d", "reduction-3d", "instability-3d", "triangles-stationary", "triangles-instability"),
    ],
)
def test_another_scheme_fails_by_its_fingerprint_and_without_it(name, monkeypatch):
    def perturbed(derive):
        def other(argument):
            a = [row[:] for row in derive(argument)]
            change = NU[0] * len(a) / 10**20
            a[0] = [f + change * (1 + j) for j, f in enumerate(a[0])]
            return a

        return other

    monkeypatch.setattr(schemes, "paper", perturbed(schemes.paper))
    monkeypatch.setattr(schemes, "triangles", perturbed(schemes.triangles))
    with pytest.raises(Failure, match="fingerprint"):
        check.check(FOLDER / f"{name}.json")
    monkeypatch.setattr(Certificate, "is_about", lambda *_: None)
    with pytest.raises(Failure, match=r"^(?!every number is used)"):
        check.check(FOLDER / f"{name}.json")


def test_the_boxes_prove_nothing_past_the_limit():
    boxes = json.loads(read("stability"))["data"]["boxes"][1]
    claims_stability.stable(Certificate({}, {"boxes": [boxes]}), "1/2", "1/2")
    with pytest.raises(Failure, match="positive"):
        claims_stability.stable(Certificate({}, {"boxes": [boxes]}), "501/1000", "501/1000")


def test_half_the_cell_shapes_suffice_only_if_the_axes_can_be_swapped(monkeypatch):
    a, certificate = [row[:] for row in schemes.paper(2)], Certificate({}, {})
    monkeypatch.setattr(certificate, "paper", lambda: a)
    # The signs on the boxes take an hour.
    monkeypatch.setattr(claims_stability, "stable", lambda *_: None)
    claims_stability.stable_on_rectangles(certificate)
    a[0][0] += NU[0] / 10**20
    with pytest.raises(Failure, match="swapping"):
        claims_stability.stable_on_rectangles(certificate)


def test_hermites_matrix_is_that_of_its_definition():
    x, y, w, v = schemes.X, schemes.Y, R, S
    sound, chance = x + y**2, random.Random(1)
    even, odd = (
        [sum(chance.randint(-9, 9) * x**a * y**b for a in range(5 - n) for b in range(3)) for n in range(4)]
        for _ in range(2)
    )
    quotient = (horner(even, w) * horner(odd, v) - horner(even, v) * horner(odd, w)) / (w - v)
    box = [(fmpq(1, 4), fmpq(1)), (fmpq(0), fmpq(1, 2))]
    found = hermite(even, odd, sound, "xy", box)
    for i, j in combinations_with_replacement(range(3), 2):
        entry = coefficients(coefficients(quotient, w)[i], v)[j] * sound ** (2 * (i > 0) + 2 * (j > 0))
        expected = bernstein(entry, "xy", box, [9, 18], [10, 19])
        differences = (found[i][j - i] - expected).coeffs()
        assert expected.degree() > 150 and all(c.contains(0) and c.rad() < 1e-6 for c in differences)


def test_a_wrong_operator_or_correlation_fails(monkeypatch):
    monkeypatch.setattr(claims_construction, "operator", lambda *data: schemes.operator(*data, corrected=True))
    with pytest.raises(Failure, match="heat kernel"):
        claims_construction.agrees_with_the_heat_kernel(2, 2)

    wrong = [[[f + schemes.Y**2 / 10**20 for f in row] for row in side] for side in claims_moments.correlations(3)]
    monkeypatch.setattr(claims_moments, "correlations", lambda _: wrong)
    for argument in claims_moments.stable, claims_moments.accurate, lambda k: claims_moments.stationary(k, 2):
        with pytest.raises(Failure):
            argument(3)


def test_a_forged_certificate_for_the_gas_fails(tmp_path):
    def fails(document):
        return not holds(tmp_path, "euler-stationary", json.dumps(document))

    new = json.loads(read("euler-stationary"))
    old = json.loads((ROOT / "tests/fixtures/certificates-v1/euler-stationary.json").read_bytes())
    derivative, damping = new["data"]["rules"]
    assert not fails(new) and not fails(old)
    assert fails(new | {"data": {"rules": [derivative, [["0", "0"], ["0", "0"]]]}})
    assert fails(new | {"data": {"rules": [damping, derivative]}})
    assert fails(new | {"schemes": new["schemes"] | {"gas step in 2D": new["schemes"]["gas rate in 2D"]}})
    # The proof for one scheme is none for the other.
    assert fails(old | {"statement": new["statement"]}) and fails(new | {"statement": old["statement"]})
    assert fails(old | {"data": {"nonlinear_terms": old["data"]["nonlinear_terms"][::-1]}})


@pytest.mark.parametrize(
    ("to", "of", "step"), [(1, 1, "A Q = Q"), (0, 0, "A Q = Q"), (3, 3, "a uniform pressure"), (None, None, "span")]
)
def test_another_rate_for_the_gas_fails_by_its_fingerprint_and_without_it(to, of, step, monkeypatch):
    rate = [row[:] for row in claims_gas.rate(2)]
    if to is None:
        rate = [[0 * f for f in row] for row in rate]
    else:
        rate[to][of] -= NU[0] / 10**20
    monkeypatch.setattr(claims_gas, "rate", lambda _: rate)
    with pytest.raises(Failure, match="fingerprint"):
        check.check(FOLDER / "euler-stationary.json")
    monkeypatch.setattr(Certificate, "is_about", lambda *_: None)
    with pytest.raises(Failure, match=step):
        check.check(FOLDER / "euler-stationary.json")


def test_other_stages_for_the_gas_fail(monkeypatch):
    monkeypatch.setattr(claims_gas, "STAGES", [fmpq(0), fmpq(2, 3), fmpq(0), fmpq(0)])
    with pytest.raises(Failure, match="gas step"):
        check.check(FOLDER / "euler-stationary.json")


def test_the_command(tmp_path):
    assert run(tmp_path).returncode == run(tmp_path / "missing").returncode == 1

    outcome = run(ROOT / "tests/fixtures/certificates-v1")
    assert outcome.returncode == 0
    assert re.search(r"holds +cfl-sharp .* s\n", outcome.stdout)
    assert re.search(r"holds +euler-stationary .* earlier release", outcome.stdout)
    assert re.search(r"Not checked, .*kernel-dimension", outcome.stdout)

    (tmp_path / "basis.json").write_text(read("basis"), encoding="utf-8")
    (tmp_path / "vorticity-rectangles.json").write_text("{")
    quick, full = run(tmp_path, "--quick"), run(tmp_path)
    assert (quick.returncode, quick.stderr) == (0, "")
    assert full.returncode == 1 and "vorticity-rectangles is slow" in full.stderr
