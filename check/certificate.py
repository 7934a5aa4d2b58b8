"""One certificate, as an argument reads it, and the list of arguments."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce
from typing import Any

from flint import fmpq, fmpq_mpoly_ctx, fmpz, nmod_mat

import schemes
from algebra import PRIME, RING, Matrix, Poly, apply, normal, rank, require, residues
from signs import Box, tile

NOT_IN_KERNELS = {"inv_t_x", "inv_t_y", "inv_t_z", "pi"}
NUMBER = r"[0-9]+(/[1-9][0-9]*)?"


def fraction(text: str) -> fmpq:
    require(re.fullmatch(f"-?{NUMBER}", text), "each number is a fraction")
    return fmpq(text)


def polynomial(text: str, ring: fmpq_mpoly_ctx = RING) -> Poly:
    """Only a normal form is taken. To FLINT, t_x*inv_t_x - 1 and sqrt2^2 - 2 are not 0."""
    factor = rf"({NUMBER}|({'|'.join(ring.names())})(\^[0-9]{{1,3}})?)"
    require(re.fullmatch(rf"-?{factor}( *[-+*] *{factor})*", text), "each polynomial is a sum of terms")
    f = Poly(text, ring)
    require(ring is not RING or f == normal(f), "each polynomial is in its normal form")
    return f


def has_shape(item: object, lengths: tuple[int | None, ...]) -> bool:
    """Whether it is strings in lists that are nested so deeply, with the lengths that are given."""
    if not lengths:
        return isinstance(item, str)
    return isinstance(item, list) and lengths[0] in (None, len(item)) and all(has_shape(i, lengths[1:]) for i in item)


class Certificate:
    """Each number is handed out once. One that no argument asks for is an error too."""

    def __init__(self, fingerprints: dict[str, str], data: dict[str, list[Any]]) -> None:
        self.fingerprints, self.data = fingerprints, data

    def is_about(self, name: str, a: nmod_mat) -> None:
        found = sum(int(c) * 2**i * 3**j for i, row in enumerate(a.table()) for j, c in enumerate(row))
        require(self.fingerprints.pop(name, None) == str(found % PRIME), f"the fingerprint is that of {name}")

    def paper(self, d: int = 2) -> Matrix:
        self.is_about(f"exact in {d}D", residues(schemes.paper(d)))
        return schemes.paper(d)

    def triangles(self, corrected: bool) -> Matrix:
        name = "triangles" if corrected else "triangles-uncorrected"
        self.is_about(f"{name} in 2D", residues(schemes.triangles(corrected)))
        return schemes.triangles(corrected)

    def take(self, name: str, *lengths: int | None) -> Any:
        require(self.data.get(name), f"the certificate has enough {name}")
        require(has_shape(self.data[name][0], lengths), f"the {name} have the right sizes")
        return self.data[name].pop(0)

    def kernel(self, a: Matrix, dimension: int) -> Matrix:
        """The next basis, if it spans the kernel of the matrix and has the one form that the format allows."""
        vectors = [[polynomial(text) for text in vector] for vector in self.take("kernels", None, len(a[0]))]
        require(len(vectors) == dimension == len(a[0]) - rank(a), f"the kernel has dimension {dimension}")
        for vector in vectors:
            require(all({*f.unused_gens()} >= NOT_IN_KERNELS for f in vector), "each is a polynomial in the shifts")
            require(any(vector) and not any(apply(a, vector)), "each null vector is one")
            last = max(j for j, f in enumerate(vector) if f)
            require(sum(bool(other[last]) for other in vectors) == 1, "each has its last entry to itself")
            numbers = [c for f in vector for c in f.coeffs()]
            is_whole = all(c.q == 1 for c in numbers) and reduce(fmpz.gcd, (c.p for c in numbers), fmpz(0)) == 1
            is_least = is_whole and reduce(Poly.gcd, vector).is_one() and vector[last].leading_coefficient() > 0
            require(is_least, "each is in lowest terms")
        return vectors

    def tilings(self, count: int, dimension: int) -> list[list[Box]]:
        """The next lists of boxes, if each fills the unit box."""
        texts = self.take("boxes", count, None, dimension, 2)
        lists = [[[(fraction(low), fraction(high)) for low, high in box] for box in boxes] for boxes in texts]
        require(all(tile(boxes, dimension) for boxes in lists), "the boxes leave no gap")
        return lists


Argument = Callable[[Certificate], None]


@dataclass
class Claim:
    """The argument's docstring is the statement that it checks."""

    argument: Argument
    status: str
    is_slow: bool

    @property
    def statement(self) -> str:
        return " ".join(str(self.argument.__doc__).split())


CLAIMS: dict[str, Claim] = {}
# What an id stood for in an earlier release.
RETIRED: dict[str, Claim] = {}


def claim(name: str, status: str = "proved", *, slow: bool = False) -> Callable[[Argument], Argument]:
    def register(argument: Argument) -> Argument:
        CLAIMS[name] = Claim(argument, status, slow)
        return argument

    return register


def retired(name: str) -> Callable[[Argument], Argument]:
    def register(argument: Argument) -> Argument:
        RETIRED[name] = Claim(argument, "proved", is_slow=False)
        return argument

    return register
