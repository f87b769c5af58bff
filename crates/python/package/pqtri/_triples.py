"""The integer triangles with a relation."""

import warnings
from collections import deque
from itertools import islice
from typing import Any, NamedTuple, TypeAlias

from . import _native
from ._answer import shortened
from ._input import digits_of, name_of, text_of, whole
from ._relation import problem_words
from ._request import ProgressOption, request
from ._resumable import Resumable, Source
from .errors import IncompleteWarning

_MOST_BATCH = 4096

_Triple: TypeAlias = tuple[int, int, int]


class _Question(NamedTuple):
    words: list[str]
    multiples: bool
    first: int | None
    max_perimeter: str | None
    no_limit: bool


class Triples(Resumable[_Triple]):
    """An iterator over the sides of integer triangles, by perimeter and then by a.

    A pickle holds the question and how many were taken. After Ctrl-C it can go on, and then repeats its search so far.
    """

    def __init__(self, question: tuple[Any, ...], taken: int = 0, progress: ProgressOption = None) -> None:
        super().__init__()
        self._question, self._progress = _Question(*question), progress
        search = self._start()
        self._reason, self._has_warned = search.reason(), False
        # How far the list is complete once so many were taken. Without conditions that is None.
        self._completeness = {0: search.completeness()}
        self._has_conditions = search.completeness() is not None
        self._cursor = 0, self._source_of(search)
        deque(islice(self, taken), maxlen=0)

    def _start(self) -> _native.Triples:
        words, multiples, count, max_perimeter, no_limit = self._question
        with request(no_limit, self._progress) as asking:
            return asking.triples(words, multiples, count, max_perimeter)

    def _open(self) -> Source[_Triple]:
        return self._source_of(self._start())

    def _source_of(self, search: _native.Triples) -> Source[_Triple]:
        progress, completeness, reached = self._progress, self._completeness, 0

        def take(most: int) -> list[_Triple]:
            nonlocal reached
            with request(progress=progress) as asking:
                batch = search.take(asking, most)
            reached += len(batch)
            if known := search.completeness():
                completeness[reached] = known
                # What was taken is at most one behind the search.
                completeness.pop(reached - 2, None)
            return batch

        return take

    def _batch_size(self, position: int) -> int:
        # With conditions, one more triangle may be long in coming.
        return 1 if self._has_conditions else min(position + 1, _MOST_BATCH)

    def _batch_at(self, position: int) -> list[_Triple]:
        batch = super()._batch_at(position)
        perimeter, gave_up = self._reach
        if not batch and gave_up and perimeter is not None and not self._has_warned:
            reach = f"the list is complete up to perimeter {digits_of(perimeter)}, where the search reached its limit"
            warnings.warn(f"{reach}; max_perimeter=N searches up to N", IncompleteWarning, stacklevel=2)
            self._has_warned = True
        return batch

    @property
    def _reach(self) -> tuple[int | None, bool]:
        """Up to which perimeter all were taken, unless that is all there are, and whether the search gave up there."""
        return self._completeness.get(self._position) or (None, False)

    @property
    def reason(self) -> str | None:
        """Why the relation has no integer triangle at all, if that is so."""
        return self._reason

    @property
    def is_complete(self) -> bool:
        """Whether it has turned out that no triangle is left but those that were taken."""
        return self.reason is not None or self._completeness.get(self._position) == (None, False)

    @property
    def complete_up_to(self) -> int | None:
        """With conditions, and unless it is complete: up to which perimeter all have been taken."""
        return self._reach[0]

    def to_string(self, format: str = "text") -> str:
        """The list from its start, as "text", "csv" or "json". An endless one is cut after ten."""
        with request(progress=self._progress) as asking:
            return self._start().text(asking, name_of("format", format)).removesuffix("\n")

    def __repr__(self) -> str:
        return f"<Triples with {shortened(', '.join(self._question.words), 200)}: an iterator, {self._position} taken>"

    def __reduce__(self) -> tuple[Any, ...]:
        return Triples, (tuple(self._question), self._position)


def triples(
    *conditions: object,
    multiples: bool = False,
    count: int | None = None,
    max_perimeter: object = None,
    no_limit: bool = False,
    progress: ProgressOption = None,
    **given: object,
) -> Triples:
    """The integer triangles that meet the conditions, which are given as to `solve`.

    They are primitive, unless `multiples=True`. The iterator is endless, unless `count`, `max_perimeter` or the
    conditions end it. If the search for one more reaches its limit, it ends with an `IncompleteWarning`.

    >>> list(triples("C = 90", "a < b", perimeter=120, multiples=True))
    [(20, 48, 52), (24, 45, 51), (30, 40, 50)]
    """
    first = None if count is None else whole("count", count, 0, 63)
    most = None if max_perimeter is None else text_of(max_perimeter)
    return Triples((problem_words(conditions, given), bool(multiples), first, most, bool(no_limit)), progress=progress)
