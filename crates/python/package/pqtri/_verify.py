"""The checks on the paper, the engines and the answers."""

import html
from numbers import Integral
from os import PathLike
from typing import Any

from ._answer import Answer
from ._input import each, name_of, path_of, whole
from ._relation import relation_text
from ._request import ProgressOption, request
from .errors import InputError


class Report(Answer):
    """What a run of `verify` found. It is true if all passed, and a notebook shows its page."""

    def __init__(self, text: str, json_text: str, page: str) -> None:
        super().__init__(text, json_text)
        self._page = page

    def __bool__(self) -> bool:
        return self.ok

    @property
    def ok(self) -> bool:
        """Whether some check ran, every check passed, and Coq rejected nothing."""
        return bool(self._fields["ok"])

    @property
    def seed(self) -> int:
        """The seed that replays the run."""
        return int(self._fields["seed"])

    @property
    def ratios(self) -> int:
        """How many ratios some check ran on."""
        return int(self._fields["ratios"])

    @property
    def proofs(self) -> str:
        """Whether Coq checked the proofs in this run: "checked", "not run" or "failed"."""
        return str(self._fields["proofs"])

    @property
    def checks(self) -> dict[str, dict[str, Any]]:
        """The JSON of each check, by its id."""
        return {row["id"]: row for row in self.to_dict()["checks"]}

    @property
    def statements(self) -> dict[str, dict[str, Any]]:
        """The JSON of each statement, by its id."""
        return {row["id"]: row for row in self.to_dict()["statements"]}

    @property
    def errata(self) -> list[dict[str, Any]]:
        """The JSON of each slip in the paper, if the run demonstrated them."""
        return list(self.to_dict()["errata"])

    @property
    def failures(self) -> list[str]:
        """The first counterexamples of each check, each with the command that replays it."""
        return [failure for row in self._fields["checks"] for failure in row["failures"]]

    def to_html(self) -> str:
        """The report as one page, which needs no network."""
        return self._page

    def save(self, path: str | PathLike[str]) -> None:
        """Writes that page to a file."""
        with request() as asking:
            asking.write_file(path_of(path), self._page)

    def _repr_html_(self) -> str:
        # In a frame, the page's styles leave the notebook alone. The base keeps its links within that frame.
        page = self._page.replace("<title>", '<base href="about:srcdoc"><title>', 1)
        return f'<iframe srcdoc="{html.escape(page)}" style="width: 100%; height: 36em; border: 0"></iframe>'

    def __repr__(self) -> str:
        return f"<Report {self._text.splitlines()[-1]}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return Report, (self._text, self._json, self._page)


def _ratio_texts(ratios: object) -> list[str]:
    """One ratio or several. No whole number is a ratio by itself, so (2, 3) is the one ratio 2:3."""
    items = each(ratios)
    if items and all(isinstance(item, Integral) for item in items):
        return [relation_text(*items)]
    return [relation_text(item) for item in items]


def verify(
    max_sum: int | None = None,
    *,
    ratios: object = (),
    seed: int | None = None,
    shard: str | tuple[int, int] | None = None,
    sample: int | None = None,
    only: object = (),
    proofs: bool = False,
    rows: bool = False,
    show: bool = False,
    no_limit: bool = False,
    progress: ProgressOption = None,
) -> Report:
    """Checks the statements of the paper, the engines against each other, and the answers of the library.

    It sweeps every ratio with p + q up to `max_sum`, which is 60 unless `ratios` lists some. The other options are
    the flags of `pqtri verify`: `shard=(1, 4)` is a part of the run, `sample` a number of random ratios, and `only`
    the id of a check or a statement, or several. `proofs=True` has Coq check the proofs, `rows=True` prints each
    check, and `show=True` prints what was compared on `ratios`.

    >>> verify(ratios=["2:3"], only="engines").ok
    True
    """
    named = _ratio_texts(ratios)
    if sample is not None and named:
        raise InputError("a sample is drawn from a sweep, and not from a list of ratios")
    flags = {
        "max_sum": None if max_sum is None else whole("max_sum", max_sum, 0, 32),
        "ratios": named,
        "seed": None if seed is None else whole("seed", seed, 0, 64),
        "shard": None if shard is None else relation_text(shard).replace(":", "/"),
        "sample": None if sample is None else whole("sample", sample, 1, 63),
        "only": [name_of("only", check) for check in each(only)],
        "proofs": bool(proofs),
        "rows": bool(rows),
        "show": bool(show),
    }
    with request(no_limit, progress) as asking:
        printed, page = asking.verify(flags)
    return Report(*printed, page)
