"""A copy of the workspace with faults planted in it. An interrupted run leaves the sources whole.

A build takes far longer than most verdicts, so one program holds many mutants. Each is a second
body for its function, behind a switch that the variable PQTRI_MUTANT turns on. A fault in a
constant, or in a function that cannot have two bodies, gets a build of its own.
"""

import json
import os
import re
import subprocess

from mutant import WORKSPACE, Mutant, Proposals, Span, source

TARGET = (WORKSPACE / os.environ.get("CARGO_TARGET_DIR", "target")).resolve()
ROOT = TARGET / "mutants" / "tree"
PROGRAM = ROOT / "target" / "release" / "pqtri"

CORE = "crates/core/src/lib.rs"
SWITCH = """
extern crate self as pqtri_core;

#[doc(hidden)]
#[inline]
pub fn is_mutant(number: usize) -> bool {
    static ON: std::sync::LazyLock<Option<usize>> =
        std::sync::LazyLock::new(|| std::env::var("PQTRI_MUTANT").ok()?.parse().ok());
    *ON == Some(number)
}
"""

# One failure decides, so in the copy `pqtri verify` ends at its first.
RUNNER, FAILURE = "crates/verify/src/run/tally.rs", "        Failure { counterexample, replay }"
HASTE = 'eprintln!("{}", check.id); std::process::exit(1);'


class Tree:
    def __init__(self, proposals: Proposals) -> None:
        self.proposals = proposals
        self.switches: dict[Mutant, int] = {}
        listing = ["git", "ls-files", "--cached", "--others", "--exclude-standard"]
        self.files = subprocess.check_output(listing, cwd=WORKSPACE, text=True).splitlines()
        # The copy outlives a run, so it may hold sources that have moved since.
        for copy in list(ROOT.glob("crates/**/*.rs")):
            if str(copy.relative_to(ROOT)) not in self.files:
                copy.unlink()

    def body_of(self, mutant: Mutant) -> Span | None:
        """What stands between the braces of the mutant's function, if that can have a second body."""
        function = self.proposals.function_around(mutant)
        if function is None:
            return None
        text = source(mutant.file)[function[0] : function[1]]
        head = re.search(r"^(?!\s*(//|#)).*\bfn \w+", text, re.MULTILINE)
        assert head, text
        # Patterns among the parameters have braces too.
        depth = 0
        for place in range(head.end(), len(text)):
            depth += (text[place] == "(") - (text[place] == ")")
            if text[place] == "{" and depth == 0:
                break
        if re.search(r"const fn|->.*\bimpl ", text[head.start() : place], re.DOTALL):
            return None
        return function[0] + place + 1, function[1] - 1

    def switch(self, mutants: list[Mutant]) -> list[Mutant]:
        """Builds a program with a switch for each mutant that can have one. It returns those that do not compile."""
        self.switches = {mutant: number for number, mutant in enumerate(mutants) if self.body_of(mutant)}
        unviable: list[Mutant] = []
        for command in ("check", "build"):
            while errors := self.compile(command):
                broken = [mutant for mutant in self.switches if any(self.holds(mutant, *error) for error in errors)]
                if not broken:
                    raise SystemExit(f"the true program does not build: {errors}")
                unviable += broken
                for mutant in broken:
                    del self.switches[mutant]
        return unviable

    def holds(self, mutant: Mutant, file: str, line: int) -> bool:
        """Whether this line of the copy is in the mutant's second body."""
        if file != mutant.file:
            return False
        text, mark = (ROOT / file).read_text(), f"/* mutant {self.switches[mutant]} */"
        return text.count("\n", 0, text.index(mark)) < line <= text.count("\n", 0, text.rindex(mark)) + 1

    def compile(self, command: str, fixed: Mutant | None = None) -> list[tuple[str, int]]:
        """Runs cargo, with one more fault that has no switch. It returns the file and the line of each error."""
        for name in self.files:
            self.copy(name, fixed)
        # The dependencies are those of `just build`. Being incremental, our own crates are kept apart from its.
        flags = "--locked --release --workspace --bin pqtri --config profile.release.incremental=true"
        flags += " --config profile.release.codegen-units=256"
        done = subprocess.run(
            ["cargo", command, *flags.split(), "--keep-going", "--message-format=json", "--target-dir=target"],
            cwd=ROOT,
            env=os.environ | {"CARGO_BUILD_BUILD_DIR": str(TARGET)},
            capture_output=True,
            text=True,
            check=False,
        )
        messages = [json.loads(line).get("message") for line in done.stdout.splitlines()]
        errors = [message for message in messages if message and message["level"] == "error"]
        places = [(span["file_name"], span["line_start"]) for error in errors for span in error["spans"]]
        return places or ([(done.stderr, 0)] if done.returncode else [])

    def copy(self, name: str, fixed: Mutant | None) -> None:
        """Only a file that differs is written, so that an earlier build stays of use."""
        original, copy = WORKSPACE / name, ROOT / name
        copy.parent.mkdir(parents=True, exist_ok=True)
        if original.is_symlink():
            if not copy.is_symlink():
                copy.symlink_to(original.readlink())
        elif original.is_file():
            contents = self.planted(name, fixed).encode() if name.endswith(".rs") else original.read_bytes()
            if not (copy.exists() and copy.read_bytes() == contents):
                copy.write_bytes(contents)

    def planted(self, name: str, fixed: Mutant | None) -> str:
        text = source(name)
        edits = [(fixed.span, fixed.new)] if fixed and fixed.file == name else []
        for mutant, number in self.switches.items():
            if mutant.file == name and (body := self.body_of(mutant)):
                second = text[body[0] : mutant.span[0]] + mutant.new + text[mutant.span[1] : body[1]]
                mark = f"/* mutant {number} */"
                switch = f"\n{mark} if pqtri_core::is_mutant({number}) {{ return {{ {second} }}; }} {mark}\n"
                edits.append(((body[0], body[0]), switch))
        for (start, end), new in sorted(edits, reverse=True):
            text = text[:start] + new + text[end:]
        if name == RUNNER:
            return text.replace(FAILURE, HASTE + FAILURE)
        return text + SWITCH if name == CORE else text
