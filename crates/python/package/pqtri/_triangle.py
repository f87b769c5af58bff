"""What three sides make."""

import re
from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction

from ._answer import Answer
from ._input import flattened, text_of
from ._numbers import ClosedForm, ComplexDecimal, exact, rounded
from ._relation import Relation, assignments, relations_in
from ._request import ProgressOption, request
from .errors import InputError


class Triangle(Answer):
    """The answer of `triangle`. It is false if no triangle has the sides. Its decimals are correctly rounded."""

    def __bool__(self) -> bool:
        return self.kind != "none"

    @property
    def kind(self) -> str:
        """One of "ordinary", "zero-area", "imaginary", "zero-side" and "none"."""
        return str(self._fields["kind"])

    @property
    def sides(self) -> tuple[Fraction | ClosedForm, ...]:
        """a, b and c, exactly."""
        return tuple(map(exact, self._fields["sides"].values()))

    @property
    def radians(self) -> tuple[Decimal | ComplexDecimal, ...]:
        """A, B and C in radians. There are none if a side is zero."""
        return tuple(map(rounded, self._fields["angles"]))

    @property
    def degrees(self) -> tuple[Decimal | ComplexDecimal, ...]:
        """The same in degrees."""
        return tuple(map(rounded, self._fields.get("degrees", ())))

    @property
    def area(self) -> Decimal | ComplexDecimal | None:
        """The area, unless a side is zero."""
        return rounded(self._fields["area"]) if "area" in self._fields else None

    @property
    def relations(self) -> list[Relation]:
        """Every exact linear relation of the angles of an ordinary triangle."""
        return list(relations_in(self._fields["relations"]))

    @property
    def ratios(self) -> list[Relation]:
        """Those of them that are ratios of two angles."""
        return list(relations_in(self._fields["ratios"]))

    @property
    def curves_only(self) -> list[Relation]:
        """The ratios that it lacks, although its sides satisfy their equation."""
        return list(relations_in(self._fields["curves_only"]))

    @property
    def close_to(self) -> list[Relation]:
        """Numeric: simple relations that it would have if its decimals were rounded from other sides."""
        return list(relations_in(self._fields["close_to"]))


def _side_words(sides: Sequence[object], named: dict[str, object]) -> list[str]:
    """One text, three sides that are each read alone, or sides with their names."""
    words = [*map(text_of, flattened(sides)), *assignments(named)]
    if all("=" in word for word in words):
        return ["; ".join(words)]
    if len(words) == 1 or (len(words) == 3 and not any(re.search("[=,;:]", word) for word in words)):
        return words
    raise InputError("give three sides, as in triangle(4, 6, 5) or triangle(a=4, b=6, c=5)")


def triangle(
    *sides: object, digits: int = 20, no_limit: bool = False, progress: ProgressOption = None, **named: object
) -> Triangle:
    """The angles, the area and every exact relation of the angles, from three sides. They may be negative or complex.

    The sides are three arguments, one sequence, one text, or the keywords a, b and c.

    >>> triangle(4, 6, 5).ratios
    [Relation('A:B = 1:2')]
    """
    with request(no_limit, progress, digits=digits) as asking:
        return Triangle(*asking.triangle(_side_words(sides, named)))
