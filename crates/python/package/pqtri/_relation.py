"""A linear relation of the angles."""

import re
from collections.abc import Iterable, Sequence
from fractions import Fraction
from itertools import takewhile
from typing import Any

from . import _native
from ._answer import Answer
from ._input import Written, flattened, fraction_of, is_fraction, is_sequence, is_symbolic, text_of
from ._numbers import fraction
from .errors import InputError

_NUMBER = re.compile(r"(?:[-+*/^().\d\se°√π]|pi|sqrt)+")
_MORE_THAN_A_VALUE = re.compile(r"[=<>≤≥≠,;]|\\(?:[lgn]eq?|[lg]t)\b|\b(?:and|acute|obtuse)\b")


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


def _is_number(value: object) -> bool:
    return not is_sequence(value) and _NUMBER.fullmatch(text_of(value)) is not None


def relation_text(*parts: object) -> str:
    """One relation, or the two or three parts of a ratio, which may also come as one tuple or as a fraction."""
    parts = tuple(flattened(parts))
    if not parts:
        raise InputError('give a relation of the angles, such as "2:3" or "C = 90"')
    if len(parts) == 1 and is_fraction(parts[0]) and (ratio := fraction_of(parts[0])).denominator > 1:
        parts = ratio.as_integer_ratio()
    if len(parts) > 1 and not all(map(_is_number, parts)):
        raise InputError("give one relation of the angles, or the parts of a ratio as numbers")
    return ":".join(map(text_of, parts))


def relations_in(objects: Iterable[dict[str, Any]]) -> tuple[Relation, ...]:
    """The relations or the ratios of a JSON list."""
    return tuple(
        Relation(("{angles} = {p}:{q}" if "p" in fields else "{A}*A{B:+}*B{C:+}*C = {degrees}").format(**fields))
        for fields in objects
    )


def assignments(given: dict[str, object]) -> list[str]:
    """A condition for each keyword, which gives the value of a quantity."""
    pairs = [(text_of(name), text_of(value)) for name, value in given.items()]
    for name, value in pairs:
        if _MORE_THAN_A_VALUE.search(f"{name} {value}"):
            raise InputError(f"the keyword {name!r} takes one value; give each condition as an argument of its own")
    return [f"{name} = {value}" for name, value in pairs]


def _conditions_of(value: object) -> list[str]:
    if is_sequence(value):
        is_ratio = len(value) > 1 and all(map(_is_number, value))
        return [relation_text(value)] if is_ratio else [text for item in value for text in _conditions_of(item)]
    text = relation_text(value)
    # As in SymPy's own solve, an expression stands for its being zero.
    return [f"{text} = 0" if is_symbolic(value) and not _MORE_THAN_A_VALUE.search(text) else text]


def problem_words(conditions: Sequence[object], given: dict[str, object]) -> list[str]:
    """The arguments of `solve` or of `triples`, each whole. Numbers at the start are the parts of a ratio."""
    shares = tuple(takewhile(is_fraction, conditions))
    arguments = [shares, *conditions[len(shares) :]]
    return [text for argument in arguments for text in _conditions_of(argument)] + assignments(given)
