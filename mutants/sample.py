"""Plants faults anywhere between a question and its answer, with `pqtri verify` as the only judge.

The faults are those of faults.toml, and then a seeded sample of what cargo-mutants proposes.
A mutant that passes is run on the commands of commands.txt. If it answers any of them otherwise
than the true program does, `pqtri verify` lacks a check, and this script exits with 1.
"""

import argparse
import os
import resource
import shlex
import subprocess
import sys
import time
from collections import Counter
from dataclasses import dataclass
from enum import Enum

from mutant import Mutant, Proposals, source, written_faults
from tree import PROGRAM, Tree

# The first run is a part of the second. It only catches most mutants sooner.
JUDGES = ["verify --max-sum 7", "verify"]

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
        commands = [line for line in source("mutants/commands.txt").splitlines() if line and line[0] != "#"]
        self.verdicts = {f"{line} --seed {seed}": run(f"{line} --seed {seed}", None, None) for line in JUDGES}
        self.answers = {line: run(line, None, None) for line in commands}
        if any(verdict.status != 0 for verdict in self.verdicts.values()):
            sys.exit("the true program does not pass")

    def judge(self, switch: int | None) -> tuple[Fate, str]:
        """The fate of the program with this switch on, and what decided it."""
        for line, true in self.verdicts.items():
            status = run(line, switch, PATIENCE * true.seconds + GRACE).status
            if status != 0:
                return Fate.CAUGHT, f"{line} never ends" if status is None else line
        remark = "no command changes"
        for line, true in self.answers.items():
            found = run(line, switch, PATIENCE * true.seconds + GRACE)
            if found.answer() != true.answer():
                if not (found.is_over_budget() or true.is_over_budget()):
                    return Fate.MISSED, line
                remark = f"only an estimate changes: {line}"
        return Fate.HARMLESS, remark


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
    parser.add_argument("--only", default="", help="take only the faults whose name or file has this text")
    parser.add_argument("--no-written", action="store_true", help="leave out the faults of faults.toml")
    arguments = parser.parse_args()

    def chosen(mutants: list[Mutant]) -> list[Mutant]:
        return [mutant for mutant in mutants if arguments.only in f"{mutant.file} {mutant.name}"]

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
