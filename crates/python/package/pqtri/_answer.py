"""What the answers share: each is what its command prints, as text and as JSON."""

import json
from functools import cached_property
from typing import Any

# A longer repr is cut.
_MOST_CHARACTERS = 4000


def shortened(text: str, most: int = _MOST_CHARACTERS) -> str:
    return text if len(text) <= most else f"{text[:most]}… ({len(text):,} characters)"


class Answer:
    """The base of most answers. `str` gives what the command prints, and `to_dict` its JSON.

    Two answers are equal if that JSON is. They can be hashed and pickled.
    """

    def __init__(self, text: str, json_text: str) -> None:
        self._text = text
        self._json = json_text

    @cached_property
    def _fields(self) -> dict[str, Any]:
        return self.to_dict()

    def to_dict(self) -> dict[str, Any]:
        """The JSON of the command, in which big integers and decimals are strings."""
        fields: dict[str, Any] = json.loads(self._json)
        return fields

    def __str__(self) -> str:
        return self._text

    def __repr__(self) -> str:
        text = shortened(self._text)
        return f"<{type(self).__name__}\n{text}>" if "\n" in text else f"<{type(self).__name__} {text}>"

    def __eq__(self, other: object) -> bool:
        return self._json == other._json if isinstance(other, type(self)) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._json)

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self._text, self._json)
