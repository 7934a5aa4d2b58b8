"""One certificate, as an argument reads it, and the list of arguments."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce
from typing import Any

from flint import fmpq, fmpz, nmod_mat

import schemes
from algebra import PRIME, RING, Matrix, Poly, apply, rank, require, residues
from signs import Box, tile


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

    def take(self, name: str) -> Any:
        require(self.data.get(name), f"the certificate has enough {name}")
        return self.data[name].pop(0)

    def kernel(self, a: Matrix, dimension: int) -> Matrix:
        """The next basis, if it spans the kernel of the matrix and has the one form that the format allows."""
        vectors = [[Poly(text, RING) for text in vector] for vector in self.take("kernels")]
        require(len(vectors) == dimension == len(a[0]) - rank(a), f"the kernel has dimension {dimension}")
        for vector in vectors:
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
        lists = [[[(fmpq(low), fmpq(high)) for low, high in box] for box in boxes] for boxes in self.take("boxes")]
        require(len(lists) == count and all(tile(boxes, dimension) for boxes in lists), "the boxes leave no gap")
        return lists


Argument = Callable[[Certificate], None]


@dataclass
class Claim:
    """The argument's docstring is the statement that it checks."""

    argument: Argument
    status: str
    is_slow: bool


CLAIMS: dict[str, Claim] = {}


def claim(name: str, status: str = "proved", *, slow: bool = False) -> Callable[[Argument], Argument]:
    def register(argument: Argument) -> Argument:
        CLAIMS[name] = Claim(argument, status, slow)
        return argument

    return register
