"""The triangles that meet some conditions."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Any, TypeAlias, overload

from ._answer import Answer, shortened
from ._input import each, flattened, text_of
from ._numbers import ClosedForm, exact, fraction
from ._relation import problem_words
from ._request import ProgressOption, request

Value: TypeAlias = Fraction | Decimal


class Solution(Answer):
    """One triangle. A value is a `Fraction` if it is rational, and otherwise a correctly rounded `Decimal`.

    `solution["area"]` is a side, or something that was to be found, by the text that asked for it.
    """

    @property
    def a(self) -> Value:
        """The side that faces A."""
        return self.sides[0]

    @property
    def b(self) -> Value:
        """The side that faces B."""
        return self.sides[1]

    @property
    def c(self) -> Value:
        """The side that faces C."""
        return self.sides[2]

    @property
    def sides(self) -> tuple[Value, ...]:
        """a, b and c."""
        marked = zip("abc", self._fields["rounded"], strict=True)
        return tuple((Decimal if is_rounded else fraction)(self._fields[side]) for side, is_rounded in marked)

    @property
    def found(self) -> dict[str, Value | None]:
        """Each expression of `find` with its value, which is None where it divides by zero. Angles are in degrees."""
        return {
            one["expression"]: one["value"] and (fraction if one["exact"] else Decimal)(one["value"])
            for one in self._fields.get("found", ())
        }

    @property
    def closed(self) -> dict[str, ClosedForm]:
        """The exact value of each side or expression that is a quadratic surd."""
        found = {one["expression"]: one["closed"] for one in self._fields.get("found", ()) if "closed" in one}
        return {name: ClosedForm(text) for name, text in (self._fields.get("closed", {}) | found).items()}

    def __getitem__(self, name: str) -> Value | None:
        return (dict(zip("abc", self.sides, strict=True)) | self.found)[name]

    def __iter__(self) -> Iterator[Value]:
        return iter(self.sides)

    def __repr__(self) -> str:
        values = [(side, self._fields[side]) for side in "abc"]
        values += [(one["expression"], one["value"]) for one in self._fields.get("found", ())]
        return "<Solution " + ", ".join(f"{name} = {shortened(str(value), 60)}" for name, value in values) + ">"


@dataclass(frozen=True)
class Range:
    """An interval of the values that some quantity takes. An infinite end is `Decimal("Infinity")`, or minus that."""

    name: str
    low: Fraction | ClosedForm | Decimal
    high: Fraction | ClosedForm | Decimal
    includes_low: bool
    includes_high: bool


class Solutions(Answer, Sequence[Solution]):
    """The answer of `solve`: a sequence of triangles.

    It is empty if there are none, or infinitely many. `reason` then says which, and `ranges` what is possible.
    """

    def __init__(self, text: str, json_text: str, marks: list[list[bool]]) -> None:
        super().__init__(text, json_text)
        self._marks = marks

    def __reduce__(self) -> tuple[Any, ...]:
        return Solutions, (self._text, self._json, self._marks)

    @overload
    def __getitem__(self, place: int) -> Solution: ...
    @overload
    def __getitem__(self, place: slice) -> list[Solution]: ...
    def __getitem__(self, place: int | slice) -> Solution | list[Solution]:
        if isinstance(place, slice):
            return [self[index] for index in range(len(self))[place]]
        if not -len(self) <= place < len(self):
            raise IndexError(self.reason or f"{len(self)} triangles fit")
        fields = self._fields["solutions"][place]
        text = self._text.split("\n\n")[len(self) > 1 :][place]
        return Solution(text, json.dumps(fields | {"rounded": self._marks[place]}))

    def __len__(self) -> int:
        return len(self._fields["solutions"])

    @property
    def reason(self) -> str | None:
        """Why there is no list of triangles."""
        return self._fields.get("reason")

    @property
    def is_infinite(self) -> bool:
        """Whether the conditions are too few."""
        return self._fields.get("triangles") == "infinitely-many"

    @property
    def is_determined(self) -> bool:
        """Whether the conditions are too few, and yet each expression of `find` has just one value in `ranges`."""
        return "determined" in self._fields

    @property
    def ranges(self) -> dict[str, list[Range]]:
        """For too few conditions: the intervals of each angle, side and expression."""
        ranges: dict[str, list[Range]] = {}
        for fields, marks in zip(self._fields.get("ranges", ()), self._marks, strict=False):
            ends = _end(fields["low"], is_rounded=marks[0]), _end(fields["high"], is_rounded=marks[1])
            ranges.setdefault(fields["name"], []).append(Range(fields["name"], *ends, *marks[2:]))
        return ranges

    @property
    def is_scale_free(self) -> bool:
        """Whether nothing fixes the size. The sides are then coprime integers, or else a = 1."""
        return "scale" in self._fields

    @property
    def is_overdetermined(self) -> bool:
        """Whether there are more equations than are needed to fix the triangle. They then agree."""
        return "overdetermined" in self._fields

    @property
    def read_as(self) -> tuple[str, ...]:
        """The angles and each condition, as they were read."""
        return tuple(self._fields["read_as"])

    @property
    def notes(self) -> tuple[str, ...]:
        """A sentence for each part of the text that was dropped, such as a unit, and one for a hidden relation."""
        return tuple(self._fields.get("notes", ()))


def _end(text: str, is_rounded: bool) -> Fraction | ClosedForm | Decimal:
    return Decimal(text) if is_rounded or text.endswith("infinity") else exact(text)


def solve(
    *conditions: object,
    find: object = (),
    all: bool = False,
    digits: int = 20,
    no_limit: bool = False,
    progress: ProgressOption = None,
    **given: object,
) -> Solutions:
    """Every ordinary triangle that meets the conditions, of which one is a relation of the angles or a shape.

    It may be hidden in an equation such as "a = b". Each argument is read by itself, and a list stands for its items.
    A keyword gives the value of a quantity, as in `solve(C=90, a=3, area=6)`. `find` is an expression or several.
    `all=True` finds the three angles, the area, R and r.

    >>> solve("A = 2B", "a = b + 2", "c = b + 1")[0].a
    Fraction(6, 1)
    """
    sought = [text_of(expression) for expression in flattened(each(find))]
    with request(no_limit, progress, digits=digits) as asking:
        printed, marks = asking.solve(problem_words(conditions, given), sought, bool(all))
    return Solutions(*printed, marks)
