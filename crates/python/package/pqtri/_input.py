"""Python's values as the text that the library reads."""

import numbers
import operator
import os
import re
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any, NamedTuple, SupportsIndex, TypeGuard, cast

from . import _native
from .errors import InputError

# A short text must not stand for a number that fills the memory.
_MOST_EXPONENT = 20_000

# Python converts a shorter number at once, under any limit that it may be given.
SHORT_BITS = 2000


class Written:
    """The base of our own values whose `str` the library reads."""


@numbers.Rational.register
class _Reduced(NamedTuple):
    numerator: int
    denominator: int


def in_lowest_terms(above: int, below: int) -> Fraction:
    """A fraction that is known to be reduced. Python's gcd would take quadratic time, and hear no Ctrl-C."""
    return Fraction(cast(numbers.Rational, _Reduced(above, below)))


def digits_of(number: int) -> str:
    """The same as `str`, without its limit of 4,300 digits."""
    return str(number) if number.bit_length() <= SHORT_BITS else _native.digits(number)


def text_of(value: object) -> str:
    """Text as it is, and a number or a SymPy expression in the same language."""
    if isinstance(value, str):
        if not value.isascii() and re.search("[\ud800-\udfff]", value):
            raise InputError("the text has bytes that are not valid Unicode")
        return value
    if isinstance(value, Written):
        return str(value)
    if is_symbolic(value):
        from ._from_sympy import text_of_sympy

        return text_of_sympy(value)
    if isinstance(value, complex):
        return f"{text_of(value.real)}+({text_of(value.imag)})*i"
    if isinstance(value, float | Decimal):
        return format(_finite(value), "e" if abs(_finite(value).adjusted()) > 100 else "f")
    fraction = fraction_of(value)
    above, below = digits_of(fraction.numerator), digits_of(fraction.denominator)
    return above if below == "1" else f"({above}/{below})"


def fraction_of(value: object) -> Fraction:
    """A number of Python, or a rational one of another system."""
    if isinstance(value, float | Decimal):
        if abs(_finite(value).adjusted()) > _MOST_EXPONENT:
            raise InputError(f"the exponent of a decimal may be at most {_MOST_EXPONENT:,}")
        return Fraction(_finite(value))
    if is_fraction(value):
        # Sage has methods where others have attributes.
        parts = (getattr(value, name) for name in ("numerator", "denominator"))
        above, below = (int(part() if callable(part) else part) for part in parts)
        return in_lowest_terms(above, below)
    if isinstance(value, SupportsIndex) and not isinstance(value, bool):
        return Fraction(operator.index(value))
    raise InputError(f"{type(value).__name__} is not read here; give text, a number or a SymPy expression")


def is_fraction(value: object) -> bool:
    """Whether it is an exact rational number of any system."""
    return (isinstance(value, numbers.Rational) or type(value).__name__ in ("fmpq", "fmpz")) and not isinstance(
        value, bool
    )


def whole(name: str, value: object, least: int, bits: int) -> int:
    """An option that is a whole number, and that has to fit in so many bits."""
    if isinstance(value, SupportsIndex) and not isinstance(value, bool) and least <= operator.index(value) < 2**bits:
        return operator.index(value)
    raise InputError(f"{name} must be a whole number from {least} to {2**bits - 1}")


def name_of(option: str, value: object) -> str:
    """An option that names one of some choices."""
    if not isinstance(value, str):
        raise InputError(f"{option} must be a name, as text")
    return text_of(value)


def path_of(value: object) -> str:
    """The name of a file."""
    if not isinstance(value, str | bytes | os.PathLike):
        raise InputError(f"{type(value).__name__} is no path")
    return os.fsdecode(value)


def each(values: object) -> list[object]:
    """An option that may be one thing, or several."""
    return list(values) if isinstance(values, Iterable) and not isinstance(values, str) else [values]


def is_sequence(value: object) -> TypeGuard[Sequence[Any]]:
    """Whether it is a list, a tuple, an array of NumPy or the like."""
    is_array = hasattr(value, "__array__") and getattr(value, "ndim", 0) > 0
    return is_array or (isinstance(value, Sequence) and not isinstance(value, str | bytes | bytearray))


def flattened(values: Iterable[object]) -> Iterator[object]:
    """The values, with the items of each sequence in its place."""
    for value in values:
        yield from flattened(value) if is_sequence(value) else [value]


def _finite(value: float | Decimal) -> Decimal:
    decimal = value if isinstance(value, Decimal) else Decimal(float.__repr__(value))
    if not decimal.is_finite():
        raise InputError(f"{decimal} is no finite number")
    return decimal


def is_symbolic(value: object) -> bool:
    """Whether it is of SymPy, or converts itself to that as Sage's expressions do."""
    return not is_fraction(value) and (hasattr(value, "free_symbols") or hasattr(value, "_sympy_"))
