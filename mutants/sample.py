"""Plants faults in the engines and the printers, with `pqtri verify` as the only judge.

The faults are those of faults.toml, and then a seeded sample of what cargo-mutants proposes.
A mutant that passes is run on a list of commands. If it prints anything other than the true
program does, `pqtri verify` lacks a check, and this script exits with 1.
"""

import argparse
import hashlib
import json
import os
import random
import resource
import subprocess
import sys
import tomllib
from collections import Counter
from dataclasses import dataclass
from enum import Enum
from pathlib import Path

WORKSPACE = Path(__file__).resolve().parent.parent
# The mutants are planted in a copy, so an interrupted run leaves the sources whole.
TREE = WORKSPACE / "target" / "mutants" / "tree"
PROGRAM = TREE / "target" / "mutants" / "pqtri"

SOURCES = [
    "crates/recursion/src/**",
    "crates/resultant/src/**",
    "crates/formula/src/**",
    "crates/core/src/print/**",
    "crates/core/src/form.rs",
    "crates/engines/src/**",
]

# The first two runs are parts of the last. They only catch most mutants sooner.
JUDGES = [("verify --max-sum 14", 40), ("verify --only large-ratios", 90), ("verify", 400)]

MOST_MEMORY = 8 << 30
FORMATS = "text terms json latex latex-pages python sage pari singular maxima mathematica maple".split()


@dataclass(frozen=True)
class Mutant:
    name: str
    file: str
    source: str


class Fate(Enum):
    CAUGHT = "caught"
    TIMEOUT = "caught, by never ending"
    UNVIABLE = "does not compile"
    HARMLESS = "survives, and changes no output"
    MISSED = "SURVIVES, AND CHANGES OUTPUT"


def written_faults() -> list[Mutant]:
    mutants = []
    for fault in tomllib.loads((WORKSPACE / "mutants" / "faults.toml").read_text())["fault"]:
        source = (TREE / fault["file"]).read_text()
        if source.count(fault["old"]) != 1:
            sys.exit(f"{fault['file']} must have {fault['old']!r} exactly once")
        mutants.append(Mutant(fault["name"], fault["file"], source.replace(fault["old"], fault["new"])))
    return mutants


def proposed_mutants(seed: int) -> list[Mutant]:
    files = [argument for pattern in SOURCES for argument in ("--file", pattern)]
    listing = subprocess.check_output(["cargo", "mutants", "--workspace", "--list", "--json", *files], cwd=TREE)
    mutants = []
    for entry in json.loads(listing):
        lines = (TREE / entry["file"]).read_text().splitlines(keepends=True)
        start, end = entry["span"]["start"], entry["span"]["end"]
        before = "".join(lines[: start["line"] - 1]) + lines[start["line"] - 1][: start["column"] - 1]
        after = lines[end["line"] - 1][end["column"] - 1 :] + "".join(lines[end["line"] :])
        replacement = entry["replacement"]
        if entry["genre"] == "FnValue":
            replacement = f" {replacement} "
        mutants.append(Mutant(entry["name"], entry["file"], before + replacement + after))
    mutants.sort(key=lambda mutant: mutant.name)
    random.Random(seed).shuffle(mutants)
    return mutants


def copy_tree() -> None:
    """Copies the files that differ, so that an earlier build stays of use."""
    listing = subprocess.check_output(["git", "ls-files", "--cached", "--others", "--exclude-standard"], cwd=WORKSPACE)
    for name in listing.decode().splitlines():
        source, copy = WORKSPACE / name, TREE / name
        copy.parent.mkdir(parents=True, exist_ok=True)
        if source.is_symlink():
            copy.unlink(missing_ok=True)
            copy.symlink_to(source.readlink())
        elif source.is_file() and not (copy.exists() and copy.read_bytes() == source.read_bytes()):
            copy.write_bytes(source.read_bytes())


def builds() -> bool:
    command = "cargo build --locked --profile mutants --package pqtri".split()
    return subprocess.run(command, cwd=TREE, capture_output=True).returncode == 0


def limit_memory() -> None:
    resource.setrlimit(resource.RLIMIT_AS, (MOST_MEMORY, MOST_MEMORY))


def run(line: str, seconds: int, threads: int = 2) -> subprocess.CompletedProcess[bytes]:
    environment = os.environ | {"RAYON_NUM_THREADS": str(threads)}
    return subprocess.run(
        [str(PROGRAM), *line.split()], capture_output=True, timeout=seconds, env=environment, preexec_fn=limit_memory
    )


def outputs() -> dict[str, str]:
    """What the program prints, on ratios that `pqtri verify` does not visit."""
    lines = [f"equation {ratio} --format {name}" for name in FORMATS for ratio in ("5A=58C", "B:C=97:164")]
    lines += [f"equation {ratio} --engine recursion" for ratio in ("1:257", "A:C=3:190", "409:212", "250:751")]
    lines += [f"equation {ratio} --engine resultant" for ratio in ("1:70", "B:C=48:37")]
    lines += ["equation 8:9 --engine sylvester", "equation 701:1000", "curve 17:29"]
    digests = {}
    for line in lines:
        for threads in (1, 2):
            done = run(line, 120, threads)
            digests[f"{line} on {threads} threads"] = f"{done.returncode} {hashlib.sha256(done.stdout).hexdigest()}"
    return digests


def judge(true_outputs: dict[str, str], seed: int) -> tuple[Fate, str]:
    """The fate of the program as it stands in the tree, and the command that decided it."""
    if not builds():
        return Fate.UNVIABLE, ""
    for line, seconds in JUDGES:
        try:
            if run(f"{line} --seed {seed}", seconds).returncode != 0:
                return Fate.CAUGHT, line
        except subprocess.TimeoutExpired:
            return Fate.TIMEOUT, line
    changed = [line for line, digest in outputs().items() if digest != true_outputs[line]]
    return (Fate.MISSED, changed[0]) if changed else (Fate.HARMLESS, "")


def try_mutant(mutant: Mutant, true_outputs: dict[str, str], seed: int) -> Fate:
    path = TREE / mutant.file
    original = path.read_text()
    path.write_text(mutant.source)
    try:
        fate, command = judge(true_outputs, seed)
    finally:
        path.write_text(original)
    print(f"{fate.value}: {mutant.name}" + (f" [{command}]" if command else ""), flush=True)
    return fate


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=int, default=60, help="how many proposed mutants must compile")
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()

    copy_tree()
    if not builds():
        sys.exit("the true program does not build")
    true_outputs = outputs()
    if judge(true_outputs, arguments.seed)[0] != Fate.HARMLESS:
        sys.exit("the true program does not pass")

    written = Counter(try_mutant(mutant, true_outputs, arguments.seed) for mutant in written_faults())
    sampled: Counter[Fate] = Counter()
    for mutant in proposed_mutants(arguments.seed):
        if sampled.total() - sampled[Fate.UNVIABLE] >= arguments.count:
            break
        sampled[try_mutant(mutant, true_outputs, arguments.seed)] += 1

    for title, fates in (("written faults", written), (f"sample with seed {arguments.seed}", sampled)):
        print(f"\n{title}:", *(f"{fates[fate]} {fate.value}" for fate in Fate if fates[fate]), sep="\n  ")
    all_written_are_caught = written.total() == written[Fate.CAUGHT] + written[Fate.TIMEOUT]
    return 0 if all_written_are_caught and not sampled[Fate.MISSED] else 1


if __name__ == "__main__":
    sys.exit(main())
