"""Why a question got no answer. An answer of "no" is no error."""


class Error(Exception):
    """The base of all that pqtri raises, apart from an `OSError` for a file or for Coq.

    `place` is the line and the column of a fault in a text, and `remedy` an option that may help.
    """

    def __init__(self, message: str, place: tuple[int, int] | None = None, remedy: str | None = None) -> None:
        super().__init__(message)
        self.place = place
        self.remedy = remedy
        if remedy:
            # From Python 3.11 on, a traceback shows these.
            self.__notes__ = [f"{remedy} may help"]


class InputError(Error, ValueError):
    """The input is not understood, or the question does not apply to it."""


class LimitError(Error):
    """The question is understood, and got no answer. Its three subclasses tell why."""


class TooLargeError(LimitError):
    """The input or the work is past a limit."""


class UnsupportedError(LimitError):
    """No method here takes such a question, however small."""


class UndecidedError(LimitError):
    """The answer turns on whether two numbers are equal, which was neither proved nor refuted."""


class InternalError(Error, RuntimeError):
    """pqtri cannot go on: an engine failed one of its own checks, or there is another fault in it."""


class IncompleteWarning(UserWarning):
    """A list of triples ended where its search reached the limit, so there may be more."""
