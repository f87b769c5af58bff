"""The numbers of an answer, from the text in which the library gives them."""

import json
from dataclasses import dataclass
from decimal import Context, Decimal
from fractions import Fraction
from typing import Any, NamedTuple

from . import _native
from ._input import SHORT_BITS, Written, in_lowest_terms
from ._optional import optional
from ._request import request


def integer(text: str) -> int:
    """The same as `int`, without its limit of 4,300 digits."""
    return int(text) if 4 * len(text) <= SHORT_BITS else _native.integer(text)


def fraction(text: str) -> Fraction:
    above, _, below = text.partition("/")
    return in_lowest_terms(integer(above), integer(below or "1"))


def is_fraction(text: str) -> bool:
    return text.lstrip("-").replace("/", "", 1).isdigit()


@dataclass(frozen=True)
class ClosedForm(Written):
    """An exact number that is no fraction, such as `320*sqrt(11)` or `sin(pi/8)`.

    `sympy.sympify` takes it, and so does every function of pqtri.
    """

    text: str

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        return f"ClosedForm({self.text!r})"

    def __float__(self) -> float:
        return float(self.to_decimal())

    def to_decimal(self, digits: int = 20) -> Decimal:
        """A real one, correctly rounded to so many significant digits."""
        with request(digits=digits) as asking:
            (_, answer), _ = asking.solve(["1:1:1"], [self.text], all=False)
        value = json.loads(answer)["found"][0]["value"]
        above, _, below = value.partition("/")
        return Context(digits).divide(Decimal(above), Decimal(below)) if below else Decimal(value)

    def _sympy_(self) -> Any:
        parser = optional("sympy.parsing.sympy_parser", "SymPy")
        steps = (*parser.standard_transformations, parser.implicit_multiplication)
        return parser.parse_expr(self.text, {"i": optional("sympy", "SymPy").I}, steps)


def exact(text: str) -> Fraction | ClosedForm:
    return fraction(text) if is_fraction(text) else ClosedForm(text)


class ComplexDecimal(NamedTuple):
    """A complex number, with each part correctly rounded."""

    real: Decimal
    imag: Decimal

    def __complex__(self) -> complex:
        return complex(float(self.real), float(self.imag))


def rounded(parts: dict[str, str]) -> Decimal | ComplexDecimal:
    """Only an exact zero is written `0`, so a number with that imaginary part is real."""
    real, imag = Decimal(parts["re"]), Decimal(parts["im"])
    return ComplexDecimal(real, imag) if imag else real
