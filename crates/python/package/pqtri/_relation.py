"""A linear relation of the angles."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from itertools import takewhile
from typing import Any

from . import _native
from ._answer import Answer
from ._input import Written, fraction_of, is_fraction, text_of
from ._numbers import fraction
from .errors import InputError


class Relation(Answer, Written):
    """A linear relation of the angles in its normal form, such as `Relation("C = 90")` or `Relation(2, 3)`.

    Every function takes one in place of its text.

    >>> Relation("A + B = 90") == Relation("C = pi/2")
    True
    """

    def __init__(self, *relation: object) -> None:
        super().__init__(*_native.relation(relation_text(*relation)))

    @property
    def coefficients(self) -> tuple[int, int, int]:
        """u, v and w in u A + v B + w C = `degrees`. At least one of them is 0."""
        return self._fields["A"], self._fields["B"], self._fields["C"]

    @property
    def degrees(self) -> Fraction:
        """The right side, which is 0 for a ratio."""
        return fraction(self._fields["degrees"])

    def __repr__(self) -> str:
        return f"Relation({self._text!r})"

    def __reduce__(self) -> tuple[Any, ...]:
        return Relation, (self._text,)


def relation_text(*parts: object) -> str:
    """One relation, or the two or three parts of a ratio, which may also come as one tuple or as a fraction."""
    if len(parts) == 1 and isinstance(parts[0], tuple | list):
        parts = tuple(parts[0])
    if not parts:
        raise InputError('give a relation of the angles, such as "2:3" or "C = 90"')
    if len(parts) == 1 and is_fraction(parts[0]) and (ratio := fraction_of(parts[0])).denominator > 1:
        parts = ratio.as_integer_ratio()
    return ":".join(map(text_of, parts))


def relations_in(objects: Iterable[dict[str, Any]]) -> tuple[Relation, ...]:
    """The relations or the ratios of a JSON list."""
    return tuple(
        Relation(("{angles} = {p}:{q}" if "p" in fields else "{A}*A{B:+}*B{C:+}*C = {degrees}").format(**fields))
        for fields in objects
    )


def assignments(given: dict[str, object]) -> list[str]:
    """A condition for each keyword, which gives the value of a quantity."""
    return [f"{text_of(name)} = {text_of(value)}" for name, value in given.items()]


def problem_words(conditions: Sequence[object], given: dict[str, object]) -> list[str]:
    """The words of `solve` or of `triples`. Numbers at the start are the parts of a ratio."""
    shares = tuple(takewhile(is_fraction, conditions))
    words = [shares, *conditions[len(shares) :]] if shares else conditions
    return [*map(relation_text, words), *assignments(given)]
