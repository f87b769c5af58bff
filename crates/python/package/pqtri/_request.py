"""The options of one call, and the sign of life that long work gives."""

import sys
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import Any, NamedTuple, TypeAlias

from . import _native
from ._input import name_of, whole
from ._optional import optional
from .errors import InputError

# Work that ends sooner shows nothing.
_DELAY_SECONDS = 1.0
_REDRAW_SECONDS = 0.2


class Progress(NamedTuple):
    """How far some work has come. `total` is 0 if it is not known, and `unit` is empty if the work is not counted."""

    done: int
    total: int
    unit: str
    seconds: float

    def __str__(self) -> str:
        count = f"{self.done:,}/{self.total:,}" if self.total else f"{self.done:,}"
        return f"{count} {self.unit}, {self.seconds:.0f} s" if self.unit else f"working, {self.seconds:.0f} s"


ProgressOption: TypeAlias = bool | Callable[[Progress], object] | None


def _is_terminal(stream: Any) -> bool:
    """A stream may be closed, or be a logger that can only write."""
    try:
        return bool(stream.isatty())
    except (AttributeError, OSError, ValueError):
        return False


def _show(text: str) -> None:
    """A sign of life is not worth the work that an error would end."""
    with suppress(AttributeError, OSError, ValueError):
        print(text, end="", file=sys.stderr, flush=True)


class Meter:
    """Tells the progress of one call to the user's function, or on one line of a notebook or of stderr."""

    def __init__(self, option: ProgressOption) -> None:
        if not (option is None or isinstance(option, bool) or callable(option)):
            raise InputError("progress must be True, False or a function")
        self._option = option
        self._start = time.monotonic()
        self._due = _DELAY_SECONDS
        self._width = 0
        self._display: Any = None

    def tick(self, counted: tuple[int, int, str] | None) -> None:
        seconds = time.monotonic() - self._start
        if seconds < self._due:
            return
        self._due = seconds + _REDRAW_SECONDS
        progress = Progress(*(counted or (0, 0, "")), seconds)
        if callable(self._option):
            self._option(progress)
        elif self._option is not False and type(sys.stderr).__module__.startswith("ipykernel"):
            self._show_in_notebook(f"pqtri: {progress}")
        elif sys.stderr and (self._option or (self._option is None and _is_terminal(sys.stderr))):
            line = f"pqtri: {progress}".ljust(self._width)
            self._width = len(line)
            _show(f"\r{line}")

    def clear(self) -> None:
        if self._display:
            self._show_in_notebook("")
        if self._width:
            _show(f"\r{' ' * self._width}\r")

    def _show_in_notebook(self, line: str) -> None:
        """A saved notebook would keep every line of stderr, and keeps only the last state of a display."""
        if self._display:
            self._display.update({"text/plain": line}, raw=True)
        else:
            display = optional("IPython.display", "IPython").display
            self._display = display({"text/plain": line}, raw=True, display_id=True)


@contextmanager
def metered(progress: ProgressOption) -> Iterator[Meter]:
    meter = Meter(progress)
    try:
        yield meter
    finally:
        meter.clear()


@contextmanager
def request(
    no_limit: bool = False,
    progress: ProgressOption = None,
    *,
    engine: str = "auto",
    digits: int = 20,
    singular: bool = False,
    letters: Sequence[tuple[str, str]] = (),
) -> Iterator[_native.Request]:
    with metered(progress) as meter:
        checked = name_of("engine", engine), whole("digits", digits, 1, 32)
        yield _native.Request(*checked, bool(singular), letters, bool(no_limit), meter.tick)
