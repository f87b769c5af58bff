"""The faults to plant: those of faults.toml, and those that cargo-mutants proposes."""

import json
import random
import subprocess
import sys
import tomllib
from dataclasses import dataclass
from pathlib import Path
from typing import Any

WORKSPACE = Path(__file__).resolve().parent.parent

# Every crate that an answer passes through.
CRATES = ["core", "recursion", "resultant", "formula", "engines", "algebra", "geometry", "reader", "prove", "answers"]

# No answer passes through these: released names, and the running of Coq.
LEFT_OUT = ["compat.rs", "crates/prove/src/coq/*", "crates/prove/src/carried.rs"]

Span = tuple[int, int]


@dataclass(frozen=True)
class Mutant:
    """A file with `new` in place of the characters of `span`."""

    name: str
    file: str
    span: Span
    new: str


class Proposals:
    """What cargo-mutants finds in the sources."""

    def __init__(self) -> None:
        command = ["cargo", "mutants", "--workspace", "--list", "--json"]
        command += [f"--file=crates/{crate}/src/**" for crate in CRATES]
        command += [f"--exclude={file}" for file in LEFT_OUT]
        self.mutants: list[Mutant] = []
        self.functions: dict[str, set[Span]] = {}
        for entry in json.loads(subprocess.check_output(command, cwd=WORKSPACE)):
            file, text = entry["file"], source(entry["file"])
            self.mutants.append(Mutant(entry["name"], file, offsets(text, entry["span"]), f" {entry['replacement']} "))
            if entry["function"]:
                self.functions.setdefault(file, set()).add(offsets(text, entry["function"]["span"]))

    def shuffled(self, seed: int) -> list[Mutant]:
        mutants = sorted(self.mutants, key=lambda mutant: mutant.name)
        random.Random(seed).shuffle(mutants)
        return mutants

    def function_around(self, mutant: Mutant) -> Span | None:
        """The innermost function that holds the fault."""
        start, end = mutant.span
        around = [span for span in self.functions.get(mutant.file, ()) if span[0] <= start and end <= span[1]]
        return max(around, default=None)


def source(file: str) -> str:
    return (WORKSPACE / file).read_text()


def offsets(text: str, span: dict[str, Any]) -> Span:
    lines = text.split("\n")

    def offset(place: dict[str, int]) -> int:
        return sum(len(line) + 1 for line in lines[: place["line"] - 1]) + place["column"] - 1

    return offset(span["start"]), offset(span["end"])


def written_faults() -> list[Mutant]:
    mutants = []
    for fault in tomllib.loads(source("mutants/faults.toml"))["fault"]:
        text = source(fault["file"])
        if text.count(fault["old"]) != 1:
            sys.exit(f"{fault['file']} must have {fault['old']!r} exactly once")
        start = text.index(fault["old"])
        mutants.append(Mutant(fault["name"], fault["file"], (start, start + len(fault["old"])), fault["new"]))
    return mutants
