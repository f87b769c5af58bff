"""Iterators that lose nothing if they are interrupted."""

from collections.abc import Callable, Iterator
from threading import RLock
from typing import TypeAlias, TypeVar

from . import _native

Item = TypeVar("Item")

# It gives at most so many more items, and none only at the end. Once interrupted, it is of no further use.
Source: TypeAlias = Callable[[int], list[Item]]


class Resumable(_native.Feed[Item], Iterator[Item]):
    """The native base counts what was handed out. After an interrupt, a new source is read up to that position."""

    def __init__(self) -> None:
        self._lock = RLock()
        self._last: tuple[int, list[Item]] | None = None
        self._cursor: tuple[int, Source[Item]] | None = None

    def _open(self) -> Source[Item]:
        """A source at the start."""
        raise NotImplementedError

    def _batch_size(self, position: int) -> int:
        """How many items to make at once."""
        raise NotImplementedError

    def _batch_at(self, position: int) -> list[Item]:
        with self._lock:
            if position != self._position:
                # Another thread has gone on, and the base will ask again.
                return []
            if self._last and self._last[0] == position:
                return self._last[1]
            cursor, self._cursor = self._cursor, None
            reached, take = cursor or (0, self._open())
            while reached < position and (passed := take(min(position - reached, self._batch_size(position)))):
                reached += len(passed)
            batch = take(self._batch_size(position))
            self._last = position, batch
            self._cursor = position + len(batch), take
            return batch
