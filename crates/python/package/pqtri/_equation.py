"""The equation of a relation, and its conversions."""

from collections.abc import Iterator
from fractions import Fraction
from functools import cached_property
from itertools import islice
from os import PathLike
from typing import Any, TypeAlias

from . import _native
from ._input import digits_of, fraction_of, in_lowest_terms, name_of, path_of
from ._optional import optional
from ._relation import Relation, relation_text
from ._request import ProgressOption, metered, request
from ._resumable import Resumable, Source

Exponents: TypeAlias = tuple[int, int, int]

# Ctrl-C is heard between two batches of terms.
_BATCH = 30_000

# An equation is shown whole up to so many terms, and a coefficient up to so many digits.
_SHOWN_TERMS, _FIRST_TERMS, _SHOWN_DIGITS = 40, 6, 30


class _Terms(Resumable[tuple[Exponents, int]]):
    def __init__(self, equation: _native.Equation) -> None:
        super().__init__()
        self._equation = equation

    def _open(self) -> Source[tuple[Exponents, int]]:
        terms = self._equation.terms()
        return lambda most: list(terms.take(most).items())

    def _batch_size(self, position: int) -> int:
        return min(max(8 * position, _SHOWN_TERMS + 1), _BATCH)


class Equation:
    """The polynomial f(a, b, c) that vanishes on the triangles with a relation. `str` gives its text.

    Two are equal if their relations are. A pickle holds only the question, which is asked again when it is loaded.
    """

    def __init__(
        self, relation: str, engine: str = "auto", no_limit: bool = False, progress: ProgressOption = None
    ) -> None:
        with request(no_limit, progress, engine=engine) as asking:
            self._native: _native.Equation = asking.equation(relation)
        self._engine, self._no_limit, self._progress = engine, no_limit, progress

    @cached_property
    def relation(self) -> Relation:
        """The relation, in its normal form."""
        return Relation(self._native.relation())

    @property
    def degree(self) -> int:
        """The degree, which all its terms have."""
        return self._native.degree()

    def terms(self) -> Iterator[tuple[Exponents, int]]:
        """Each `((i, j, k), coefficient)` for a^i b^j c^k, by falling j and then i. They are made as they are read."""
        return _Terms(self._native)

    def __call__(self, a: object, b: object, c: object) -> int | Fraction:
        """The exact value at rational sides. It is an `int` if they all are.

        The first call builds the whole polynomial in memory, and the equation keeps it for the next.
        """
        sides = [fraction_of(side).as_integer_ratio() for side in (a, b, c)]
        with request(progress=self._progress) as asking:
            above, below = self._native.value(asking, sides)
        return above if all(denominator == 1 for _, denominator in sides) else in_lowest_terms(above, below)

    def to_string(self, format: str = "text") -> str:
        """The equation in a format of the command, such as "latex", "json" or "pari"."""
        with request(progress=self._progress) as asking:
            return self._native.text(asking, name_of("format", format)).removesuffix("\n")

    def save(self, path: str | PathLike[str], format: str = "text") -> None:
        """Streams that text to a file. An old file is replaced only when the new one is complete."""
        with request(progress=self._progress) as asking:
            self._native.save(asking, path_of(path), name_of("format", format))

    def to_sympy(self) -> Any:
        """A SymPy `Poly` in a, b, c over the integers. `sympy.sympify` gives an expression instead."""
        sympy = optional("sympy", "SymPy")
        terms = {exponents: value for batch in self._batches() for exponents, value in batch.items()}
        return sympy.Poly.from_dict(terms, *sympy.symbols("a b c"), domain=sympy.ZZ)

    def to_flint(self) -> Any:
        """An `fmpz_mpoly` of python-flint in a, b, c, with the lexicographic order."""
        ring = optional("flint", "python-flint").fmpz_mpoly_ctx.get(("a", "b", "c"), "lex")
        return _total(map(ring.from_dict, self._batches()))

    def to_sage(self) -> Any:
        """An element of Sage's `ZZ['a', 'b', 'c']`."""
        ring = optional("sage.rings.integer_ring", "Sage").ZZ["a", "b", "c"]
        return _total(map(ring, self._batches()))

    def _batches(self) -> Iterator[dict[Exponents, int]]:
        terms, done = self._native.terms(), 0
        with metered(self._progress) as meter:
            while batch := terms.take(_BATCH):
                yield batch
                done += len(batch)
                meter.tick((done, 0, "terms"))

    def _sympy_(self) -> Any:
        return self.to_sympy().as_expr()

    def _sage_(self) -> Any:
        return self.to_sage()

    def _beginning(self, power: str, times: str, dots: str) -> str | None:
        """Its first terms with their digits cut short, unless it is small enough to be shown whole."""
        terms = list(islice(self.terms(), _SHOWN_TERMS + 1))
        if len(terms) <= _SHOWN_TERMS:
            return None
        text = ""
        for exponents, coefficient in terms[:_FIRST_TERMS]:
            digits = digits_of(abs(coefficient))
            factors = [digits if len(digits) <= _SHOWN_DIGITS else f"{digits[:6]}{dots}{digits[-6:]}"]
            factors += [side + (power % n if n > 1 else "") for side, n in zip("abc", exponents, strict=True) if n]
            text += (" - " if coefficient < 0 else " + ") + times.join(factors[digits == "1" :])
        return f"{text.removeprefix(' + ').strip()} + {dots}"

    def _repr_latex_(self) -> str:
        if beginning := self._beginning("^{%d}", " ", r"\cdots "):
            return rf"$\displaystyle {beginning} \quad (\text{{degree {self.degree}}})$"
        return rf"$\displaystyle {self.to_string('latex')}$"

    def __str__(self) -> str:
        return self.to_string()

    def __repr__(self) -> str:
        return f"<Equation of {self.relation}, degree {self.degree}: {self._beginning('^%d', '*', '…') or self}>"

    def __eq__(self, other: object) -> bool:
        return self.relation == other.relation if isinstance(other, Equation) else NotImplemented

    def __hash__(self) -> int:
        return hash(self.relation)

    def __reduce__(self) -> tuple[Any, ...]:
        return Equation, (self._native.relation(), self._engine, self._no_limit)


def _total(parts: Iterator[Any]) -> Any:
    """Their sum. Adding parts of like size keeps the work from growing with the square of their number."""
    stack: list[Any] = []
    for count, part in enumerate(parts, 1):
        stack.append(part)
        for _ in range((count & -count).bit_length() - 1):
            stack[-2:] = [stack[-2] + stack[-1]]
    return sum(stack[1:], stack[0])


def equation(
    *relation: object, engine: str = "auto", no_limit: bool = False, progress: ProgressOption = None
) -> Equation:
    """The equation of the triangles with a relation, as in `equation("C = 60")`, or with A:B = p:q for `equation(p, q)`.

    `engine` is "auto", "recursion", "resultant", "sylvester" or "formula". All give the same polynomial.

    >>> f = equation(1, 2)
    >>> str(f), f.degree, f(4, 6, 5)
    ('b^2 - a^2 - a*c', 2, 0)
    """
    return Equation(relation_text(*relation), engine, no_limit, progress)
