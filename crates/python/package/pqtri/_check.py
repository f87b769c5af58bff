"""Whether an equation is true of some angles, and of which it is true."""

import json
from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from os import PathLike
from typing import Any

from . import _native
from ._answer import Answer
from ._equation import Equation
from ._input import path_of, text_of
from ._numbers import ClosedForm, fraction, integer, is_fraction
from ._relation import Relation, relation_text, relations_in
from ._request import ProgressOption, request


class _Read(Answer):
    @property
    def read_as(self) -> str:
        """What the equation sets to zero, as it was read."""
        return str(self._fields["read_as"])

    @property
    def notes(self) -> tuple[str, ...]:
        """A sentence for each part of the text that was dropped, such as a label."""
        return tuple(self._fields.get("notes", ()))

    @property
    def is_homogeneous(self) -> bool:
        """False if its terms differ in degree, so that the size of a triangle matters."""
        return bool(self._fields.get("homogeneous", True))


class Verdict(_Read):
    """The answer of `check`. It is true or false, as the equation is."""

    def __init__(self, text: str, json_text: str, sentences: Sequence[str] = ()) -> None:
        super().__init__(text, json_text)
        self._sentences = tuple(sentences)

    def __bool__(self) -> bool:
        return self.verdict != "false"

    @property
    def verdict(self) -> str:
        """One of "exact", "multiple", "true" and "false". For a chain it is that of the worst link."""
        return str(self._fields["verdict"])

    @property
    def factor(self) -> str | None:
        """The spurious factor of a multiple."""
        return self._fields.get("factor")

    @property
    def counterexample(self) -> tuple[int | ClosedForm, ...] | None:
        """The sides of a triangle on which a false equation fails."""
        sides = self._fields.get("counterexample")
        return sides and tuple(integer(side) if is_fraction(side) else ClosedForm(side) for side in sides.values())

    @property
    def counterexample_degrees(self) -> tuple[Fraction, ...] | None:
        """The angles of that triangle, if its sides are sines."""
        degrees = self._fields.get("counterexample_degrees")
        return degrees and tuple(map(fraction, degrees))

    @property
    def holds_for(self) -> Relation | None:
        """The same ratio between other angles, if a false equation is true of that."""
        ratio = self._fields.get("holds_for")
        return ratio and relations_in([ratio])[0]

    @property
    def true_of(self) -> tuple[Relation, ...] | None:
        """Every relation of which a false equation is true, unless finding them was too costly."""
        relations = self._fields.get("true_of")
        return None if relations is None else relations_in(relations)

    @property
    def links(self) -> tuple["Verdict", ...]:
        """The verdict on each `=` of a chain, or else this one alone."""
        links = map(json.dumps, self._fields.get("links", ()))
        return tuple(map(Verdict, self._sentences, links)) or (self,)

    def __reduce__(self) -> tuple[Any, ...]:
        return Verdict, (self._text, self._json, self._sentences)


class Explanation(_Read):
    """The answer of `angles`. It iterates over its relations, and is false if no relation makes the equation true."""

    def __bool__(self) -> bool:
        return self.is_identity or bool(self._fields["relations"])

    def __iter__(self) -> Iterator[Relation]:
        return iter(self.relations)

    @property
    def relations(self) -> list[Relation]:
        """Every linear relation that makes the equation true, with the simplest first."""
        return list(relations_in(self._fields["relations"]))

    @property
    def complete(self) -> bool | None:
        """Whether no other curve of ordinary triangles satisfies it, or None if that was not decided."""
        return self._fields.get("complete")

    @property
    def is_identity(self) -> bool:
        """Whether every triangle satisfies it. It then lists no relation."""
        return "identity" in self._fields

    @property
    def equilateral(self) -> bool:
        """Whether it has no relation, although the equilateral triangle satisfies it."""
        return "equilateral" in self._fields


def _equation_text(equation: object, asking: _native.Request) -> str:
    if isinstance(equation, PathLike):
        return asking.read_file(path_of(equation))
    return equation.to_string("terms") if isinstance(equation, Equation) else text_of(equation)


def _letters(let: Mapping[object, object] | None) -> list[tuple[str, str]]:
    if let is not None and not isinstance(let, Mapping):
        raise TypeError('let must be a mapping, such as {"x": "b/a"}')
    return [(str(letter), text_of(value)) for letter, value in (let or {}).items()]


def check(
    relation: object,
    equation: object,
    *,
    singular: bool = False,
    let: Mapping[object, object] | None = None,
    no_limit: bool = False,
    progress: ProgressOption = None,
) -> Verdict:
    """Whether an equation is true of all triangles with a relation, or with a shape such as "1:2:4".

    The equation is text, a SymPy expression, an `Equation`, or the `Path` of a file.
    With `singular=True`, a2b is read as a^2*b. `let={"x": "b/a", "y": "c/a"}` reads the paper's letters.

    >>> check("A = 2B", "a^2 = b(b + c)").verdict
    'exact'
    """
    with request(no_limit, progress, singular=singular, letters=_letters(let)) as asking:
        printed, sentences = asking.check(relation_text(relation), _equation_text(equation, asking))
    return Verdict(*printed, sentences)


def angles(
    equation: object,
    *,
    singular: bool = False,
    let: Mapping[object, object] | None = None,
    no_limit: bool = False,
    progress: ProgressOption = None,
) -> Explanation:
    """Every linear relation of the angles that makes an equation true. It is given as to `check`.

    >>> angles("a cos A = b cos B").relations
    [Relation('A:B = 1:1'), Relation('C = 90°')]
    """
    with request(no_limit, progress, singular=singular, letters=_letters(let)) as asking:
        return Explanation(*asking.angles(_equation_text(equation, asking)))
