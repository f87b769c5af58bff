"""The curve of a relation: its description, its picture, and a proof of its equation."""

from dataclasses import dataclass
from os import PathLike

from ._answer import Answer
from ._input import name_of, path_of
from ._relation import Relation, relation_text, relations_in
from ._request import ProgressOption, request


class Curve(Answer):
    """What the paper says of the curve of one ratio."""

    @property
    def relation(self) -> Relation:
        """The ratio."""
        return relations_in([self._fields])[0]

    @property
    def degree(self) -> int:
        """p + q - 1."""
        return int(self._fields["degree"])

    @property
    def code(self) -> list[str]:
        """The points with a zero side that the real curve passes, in order."""
        return list(self._fields["code"])

    @property
    def multiplicities(self) -> dict[str, int]:
        """How often it passes each."""
        return dict(self._fields["multiplicities"])

    @property
    def word(self) -> str:
        """The steps H and S that lead from 1:1 to the ratio, with the first on the right."""
        return str(self._fields["word"])


@dataclass(frozen=True, repr=False)
class _Document:
    relation: Relation
    text: str

    def save(self, path: str | PathLike[str]) -> None:
        """Writes it to a file. An old file is replaced only when the new one is complete."""
        with request() as asking:
            asking.write_file(path_of(path), self.text)

    def __str__(self) -> str:
        return self.text


class Plot(_Document):
    """A picture, whose `text` is SVG. A notebook shows it."""

    def _repr_svg_(self) -> str:
        return self.text

    def __repr__(self) -> str:
        return f"<Plot of {self.relation}: {len(self.text):,} characters of SVG>"


class Proof(_Document):
    """A Coq file, as `text`. Save it under a name like Ratio_5_8.v, and run `coqc` on that."""

    def __repr__(self) -> str:
        return f"<Proof for {self.relation}: {len(self.text.splitlines()):,} lines of Coq>"


def curve(*ratio: object, no_limit: bool = False, progress: ProgressOption = None) -> Curve:
    """The degree, the code, the multiplicities and the word of the curve of a ratio.

    >>> curve(2, 3).word
    'H S H'
    """
    with request(no_limit, progress) as asking:
        return Curve(*asking.curve(relation_text(*ratio)))


def plot(*relation: object, view: str = "affine", no_limit: bool = False, progress: ProgressOption = None) -> Plot:
    """The real curve of a relation. The view is "affine", the plane of b/a and c/a, or "projective", a disc."""
    read = Relation(*relation)
    with request(no_limit, progress) as asking:
        return Plot(read, asking.plot(str(read), name_of("view", view)))


def prove(*relation: object, engine: str = "auto", no_limit: bool = False, progress: ProgressOption = None) -> Proof:
    """A Coq file that proves the computed equation of a relation right. This does not run Coq."""
    read = Relation(*relation)
    with request(no_limit, progress, engine=engine) as asking:
        return Proof(read, asking.prove(str(read)))
