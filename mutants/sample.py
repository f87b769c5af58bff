"""Plants faults anywhere between a question and its answer, with `pqtri verify` as the only judge.

The faults are those of faults.toml, and then a seeded sample of what cargo-mutants proposes.
If one passes, and answers a command of commands.txt otherwise than the true program does,
`pqtri verify` lacks a check, and this script exits with 1.
"""

import argparse
import os
import re
import resource
import shlex
import subprocess
import sys
import time
from collections import Counter
from dataclasses import dataclass
from enum import Enum

from mutant import Mutant, Proposals, source, written_faults
from tree import FAILURE, PROGRAM, RUNNER, Tree

# Two parts of the default run, which catch most mutants soon. The whole of it is needed only for
# one that passes these and changes an answer.
PARTS = ["verify --max-sum 7", "verify --only large-ratios,large-answers,random-ratios,flags"]
WHOLE = "verify"

# A mutant may take this many times as long as the true program, and so many seconds more.
PATIENCE, GRACE = 3, 3
MOST_MEMORY = 8 << 30


class Fate(Enum):
    CAUGHT = "caught"
    HARMLESS = "harmless"
    MISSED = "MISSED"


@dataclass(frozen=True)
class Run:
    """The status is None if the run did not end."""

    status: int | None
    out: bytes
    err: bytes
    seconds: float

    def answer(self) -> tuple[int | None, bytes, bytes]:
        """The wording of a refusal is no part of it."""
        return self.status, self.out, b"" if self.status == 2 else self.err

    def patience(self) -> float:
        return PATIENCE * self.seconds + GRACE

    def is_over_budget(self) -> bool:
        return self.status == 2 and b"would take about" in self.err


def limit_memory() -> None:
    resource.setrlimit(resource.RLIMIT_AS, (MOST_MEMORY, MOST_MEMORY))


def run(line: str, switch: int | None, seconds: float | None) -> Run:
    environment = os.environ | {"RAYON_NUM_THREADS": "2", "PQTRI_MUTANT": str(switch)}
    command, start = [str(PROGRAM), *shlex.split(line)], time.monotonic()
    try:
        done = subprocess.run(
            command, capture_output=True, timeout=seconds, env=environment, preexec_fn=limit_memory, check=False
        )
    except subprocess.TimeoutExpired:
        return Run(None, b"", b"", time.monotonic() - start)
    return Run(done.returncode, done.stdout, done.stderr, time.monotonic() - start)


class Court:
    """Holds what the true program does."""

    def __init__(self, seed: int) -> None:
        self.seed = seed
        commands = [line for line in source("mutants/commands.txt").splitlines() if line and line[0] != "#"]
        self.verdicts = {line: run(f"{line} --seed {seed}", None, None) for line in [*PARTS, WHOLE]}
        self.answers = {line: run(line, None, None) for line in commands}
        if any(verdict.status != 0 for verdict in self.verdicts.values()):
            sys.exit("the true program does not pass")

    def judge(self, switch: int | None) -> tuple[Fate, str]:
        """The fate of the program with this switch on, and what decided it."""
        for line in PARTS:
            if failure := self.failure(line, switch):
                return Fate.CAUGHT, failure
        changed = self.changed_answer(switch)
        if changed is None:
            return Fate.HARMLESS, "no answer changes"
        failure = self.failure(WHOLE, switch)
        return (Fate.CAUGHT, failure) if failure else (Fate.MISSED, changed)

    def failure(self, line: str, switch: int | None) -> str | None:
        """The check that fails, or how else the run goes wrong."""
        found = run(f"{line} --seed {self.seed}", switch, self.verdicts[line].patience())
        if found.status == 0:
            return None
        return "it does not end" if found.status is None else f"{found.err.decode().strip()[:60]!r}"

    def changed_answer(self, switch: int | None) -> str | None:
        for line, true in self.answers.items():
            found = run(line, switch, true.patience())
            if found.answer() != true.answer() and not (found.is_over_budget() or true.is_over_budget()):
                return line
        return None


def first_viable(tree: Tree, candidates: list[Mutant], unviable: list[Mutant], count: int) -> list[Mutant]:
    sample: list[Mutant] = []
    for mutant in candidates:
        if len(sample) == count:
            break
        if mutant in tree.switches or (mutant not in unviable and not tree.compile("check", mutant)):
            sample.append(mutant)
    return sample


def try_all(tree: Tree, court: Court, mutants: list[Mutant]) -> dict[Mutant, Fate]:
    fates = {}
    for mutant in sorted(mutants, key=lambda mutant: mutant not in tree.switches):
        if mutant not in tree.switches and tree.compile("build", mutant):
            print(f"does not compile: {mutant.name}", flush=True)
            continue
        fates[mutant], remark = court.judge(tree.switches.get(mutant))
        print(f"{fates[mutant].value}: {mutant.name} [{remark}]", flush=True)
    return fates


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=int, default=100, help="the size of the sample")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument(
        "--only", default="", help="take only the faults whose name or file matches this regular expression"
    )
    parser.add_argument("--no-written", action="store_true", help="leave out the faults of faults.toml")
    parser.add_argument("--dry-run", action="store_true", help="only see that each written fault finds its place")
    arguments = parser.parse_args()
    if source(RUNNER).count(FAILURE) != 1:
        sys.exit(f"{RUNNER} must have {FAILURE!r} exactly once")
    if arguments.dry_run:
        print(f"{len(written_faults())} written faults find their places")
        return 0

    def chosen(mutants: list[Mutant]) -> list[Mutant]:
        return [mutant for mutant in mutants if re.search(arguments.only, f"{mutant.file} {mutant.name}")]

    proposals = Proposals()
    tree = Tree(proposals)
    written = [] if arguments.no_written else chosen(written_faults())
    # About a quarter of the proposals do not compile.
    candidates = chosen(proposals.shuffled(arguments.seed))[: arguments.count * 8 // 5]
    unviable = tree.switch(written + candidates)
    court = Court(arguments.seed)
    sample = first_viable(tree, candidates, unviable, arguments.count)
    fates = try_all(tree, court, written + sample)

    for title, mutants in (("written faults", written), (f"sample with seed {arguments.seed}", sample)):
        counts = Counter(fates.get(mutant) for mutant in mutants)
        print(f"{title}:", ", ".join(f"{counts[fate]} {fate.value.lower()}" for fate in Fate))
    all_written_are_caught = all(fates.get(mutant) == Fate.CAUGHT for mutant in written)
    return 0 if all_written_are_caught and Fate.MISSED not in fates.values() else 1


if __name__ == "__main__":
    sys.exit(main())
