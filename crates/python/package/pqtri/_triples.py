"""The integer triangles with a relation."""

import warnings
from collections import deque
from collections.abc import Iterator
from itertools import islice
from threading import Lock
from typing import Any, NamedTuple

from . import _native
from ._answer import shortened
from ._input import digits_of, name_of, text_of, whole
from ._relation import problem_words
from ._request import ProgressOption, request
from .errors import IncompleteWarning

_MOST_BATCH = 4096


class _Question(NamedTuple):
    words: list[str]
    multiples: bool
    first: int | None
    max_perimeter: str | None
    no_limit: bool


class Triples(Iterator[tuple[int, int, int]]):
    """An iterator over the sides of integer triangles, by perimeter and then by a.

    A pickle holds the question and how many were taken. If Ctrl-C stops its search, it cannot go on.
    """

    def __init__(self, question: tuple[Any, ...], taken: int = 0, progress: ProgressOption = None) -> None:
        self._question, self._progress = _Question(*question), progress
        self._native = self._start()
        self._has_conditions = self._native.completeness() is not None
        self._ahead: deque[tuple[int, int, int]] = deque()
        self._taken, self._has_ended, self._lock = 0, False, Lock()
        deque(islice(self, taken), maxlen=0)

    def _start(self) -> _native.Triples:
        words, multiples, count, max_perimeter, no_limit = self._question
        with request(no_limit, self._progress) as asking:
            return asking.triples(words, multiples, count, max_perimeter)

    def __next__(self) -> tuple[int, int, int]:
        with self._lock:
            if not self._ahead and not self._has_ended:
                self._search()
            if not self._ahead:
                raise StopIteration
            self._taken += 1
            return self._ahead.popleft()

    def _search(self) -> None:
        # With conditions, one more triangle may be long in coming.
        most = 1 if self._has_conditions else min(self._taken + 1, _MOST_BATCH)
        with request(progress=self._progress) as asking:
            self._ahead.extend(self._native.take(asking, most))
        self._has_ended = not self._ahead
        perimeter, gave_up = self._native.completeness() or (None, False)
        if gave_up and perimeter is not None:
            reach = f"the list is complete up to perimeter {digits_of(perimeter)}, where the search reached its limit"
            warnings.warn(f"{reach}; max_perimeter=N searches up to N", IncompleteWarning, stacklevel=3)

    @property
    def reason(self) -> str | None:
        """Why the relation has no integer triangle at all, if that is so."""
        return self._native.reason()

    @property
    def is_complete(self) -> bool:
        """Whether it has turned out that no triangle is left but those that were taken."""
        return self.reason is not None or self._native.completeness() == (None, False)

    @property
    def complete_up_to(self) -> int | None:
        """With conditions, and unless it is complete: up to which perimeter all have been taken."""
        perimeter, _ = self._native.completeness() or (None, False)
        return perimeter

    def to_string(self, format: str = "text") -> str:
        """The list from its start, as "text", "csv" or "json". An endless one is cut after ten."""
        with request(progress=self._progress) as asking:
            return self._start().text(asking, name_of("format", format)).removesuffix("\n")

    def __repr__(self) -> str:
        return f"<Triples with {shortened(', '.join(self._question.words), 200)}: an iterator, {self._taken} taken>"

    def __reduce__(self) -> tuple[Any, ...]:
        return Triples, (tuple(self._question), self._taken)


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
