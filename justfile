# `./run RECIPE` installs what a recipe needs, and then runs it.

set positional-arguments

target := env("CARGO_TARGET_DIR", "target")

# With the whole workspace selected, all recipes share one build of each dependency.
release := "--locked --release --workspace"

# Cargo knows where it has put the program.
program := "cargo build --quiet " + release + " --bin pqtri --message-format=json | " + '''sed -n 's/.*"executable":"\([^"]*\)".*/\1/p' '''
pqtri := '"$(' + program + ')"'

# Tests share the dependencies of the release build, and leave its programs alone.
checked := "CARGO_BUILD_BUILD_DIR=" + quote(target) + " cargo test --locked --release --workspace --exclude pqtri-python --config .cargo/checked.toml --target-dir " + quote(target / "checked")

# List the recipes
default:
    @just --list --unsorted

# GMP's build starts a long shell script for each of its files, and a plain shell reads that faster than bash.
export CONFIG_SHELL := env("CONFIG_SHELL", "/bin/sh")

export PQTRI_CACHE := env("PQTRI_CACHE", justfile_directory() / "target")

# Build the program
build:
    cargo build {{ release }} --bin pqtri

# Check the paper's statements, with Coq the proofs, and then the snapshots. Flags go to `pqtri verify`
verify *flags: build
    #!/bin/sh
    if command -v coqc >/dev/null || command -v rocq >/dev/null; then
        set -- --proofs "$@"
    else
        echo "The proofs are not re-checked, since Coq is missing. ./run prove installs it and checks them." >&2
    fi
    {{ pqtri }} verify "$@"
    verdict=$?
    [ $verdict != 2 ] || exit 2
    # The verdict stays on the screen, unless a snapshot has something to say.
    echo "Checking the snapshots." >&2
    log=$({{ quote(just_executable()) }} snapshots 2>&1) || { printf '%s\n' "$log" >&2; exit 1; }
    echo "ok: no snapshot has changed" >&2
    exit $verdict

# Check the snapshots: first those of the engines, then those of the program. `accept` stores the new ones
snapshots mode="check":
    #!/usr/bin/env bash
    set -uo pipefail
    case "$1" in
        check) ;;
        accept) export INSTA_UPDATE=always ;;
        *) echo "error: the mode is check or accept" >&2; exit 2 ;;
    esac
    export INSTA_OUTPUT=${INSTA_OUTPUT:-none} INSTA_WORKSPACE_ROOT=$PWD
    log=$(mktemp)
    trap 'rm -f "$log"' EXIT
    cargo test {{ release }} --test engine_snapshots -- --quiet 2>&1 | tee "$log"
    engines=$?
    if grep -q "this cannot be accepted" "$log"; then
        echo "The snapshots of the program wait until the engines agree." >&2
        exit $engines
    fi
    cargo test {{ release }} --test snapshots -- --quiet && exit $engines

# Put the scripts of examples/engines on trial, each right and subtly wrong. Needs PARI/GP, Singular, Maxima and SymPy
outside-engines:
    {{ checked }} --test cross_check --test docs -- --ignored

# Formula against recursion up to p + q = 200, and all engines on a sample up to 150
verify-deep seed="1" shard="1/1": build
    {{ pqtri }} verify --only formula --max-sum 200 --seed "$1" --shard "$2"
    {{ pqtri }} verify --only engines --max-sum 150 --sample 1000 --seed "$1" --shard "$2"

# Run the tests
test:
    {{ checked }}

# rustfmt, clippy and rustdoc, with warnings denied
lint:
    cargo fmt --all --check
    cargo clippy --locked --workspace --all-targets -- -D warnings
    RUSTDOCFLAGS="-D warnings" cargo doc --locked --workspace --no-deps

venv := justfile_directory() / ".tools/venv/bin"

# Build the Python package's wheel into target/wheels, and install it in .tools/venv
wheel:
    rm -rf {{ quote(target / "wheels") }}
    MATURIN_NO_MISSING_BUILD_BACKEND_WARNING=1 {{ quote(venv / "maturin") }} build --locked --release --out {{ quote(target / "wheels") }}
    {{ quote(venv / "pip") }} install --quiet --disable-pip-version-check --force-reinstall --no-index {{ quote(target / "wheels") }}/*.whl

# Run ruff and mypy on the Python package and scripts, and pytest against its installed wheel. Flags go to pytest
python *flags: wheel
    #!/bin/sh
    set -e
    export PATH={{ quote(venv) }}:"$PATH" PYTHONPATH=
    scripts="crates/python/backend examples/engines/resultant.py benches/to_flint.py benches/peers/flint_relation.py benches/peers/numpy_triples.py"
    ruff check crates/python docs/tour.ipynb mutants $scripts
    ruff format --check crates/python docs/tour.ipynb mutants $scripts
    MYPYPATH=crates/python/package mypy --explicit-package-bases crates/python/package $scripts
    MYPYPATH=mutants mypy --python-version 3.11 mutants
    pytest --quiet "$@"

# Time an equation's way into python-flint, beside the scripts that build it there
compare-python: wheel
    RAYON_NUM_THREADS=1 PYTHONPATH= {{ quote(venv / "python") }} benches/to_flint.py

# Check proofs/ with Coq and its separate checker, and the bridge for every ratio up to p + q = 20. Needs coqc or rocq
prove: build
    #!/bin/sh
    set -e
    if command -v coqc >/dev/null; then compile=coqc check=coqchk; else compile="rocq compile" check="rocq check"; fi
    {{ pqtri }} verify --proofs --only errata
    (cd "$PQTRI_CACHE/pqtri-coq-$($compile --print-version | cut -d ' ' -f 1)" && $check -silent -o -Q . PQTri PQTri.Main)
    {{ checked }} --lib --test coq -- --ignored coq

# Open a passing and a failing report in headless Chromium. Their pictures go to target/page
page:
    {{ checked }} --lib -- --ignored chromium

# Benchmark the engines with criterion: [full|quick] [THREADS], and then criterion's own arguments, such as a filter or --list
bench *arguments:
    #!/bin/sh
    mode=full threads=1
    case "${1:-}" in full | quick) mode=$1 && shift ;; esac
    case "${1:-}" in '' | *[!0-9]*) ;; *) threads=$1 && shift ;; esac
    PQTRI_BENCH=$mode RAYON_NUM_THREADS=$threads exec cargo bench --locked --workspace --bench engines -- "$@"

# Time the engines and some commands against scripts for FLINT, PARI/GP, Singular, SymPy and NumPy. Try --help
compare *flags: build
    cargo run --locked --release --bin compare -- --program {{ pqtri }} "$@"

# Time this tree's engines against those of a commit, in turns. The exit status is 1 if one is slower. Try --help
regress +arguments:
    cargo run --locked --release --bin regress -- --stage {{ quote(target / "regress") }} "$@"

# Write the verdict, the snapshots and the speed as one page, into target/report. Try --help
report *flags: build
    cargo run --locked --release --bin report -- --program {{ pqtri }} --just {{ quote(just_executable()) }} "$@"

# Have pdflatex compile the tables and figures of a comparison. Needs LaTeX with booktabs and pgfplots
latex:
    {{ checked }} --lib -- --ignored pdflatex

# Time real problems as whole processes, also at angles with ever more decimals
problems: build
    cargo run --locked --release --bin problems -- {{ pqtri }}

# Hold the estimates behind the limits to measured times
costs:
    cargo run --locked --release --bin costs

# Try every command on extreme arguments, under caps on time and memory, and time how soon work is cancelled
extremes seed="1" count="300":
    PQTRI_SEED="$1" PQTRI_COUNT="$2" cargo test --locked --release --workspace --test library --test extremes -- --ignored --nocapture --test-threads 1

# Load the exports in SymPy, PARI/GP, Singular, Maxima, passagemath, Mathics3 and LaTeX
exports:
    {{ checked }} --test exports -- --ignored

# Plant faults in every crate that an answer passes through, with `pqtri verify` as the only judge. Try --help
verify-mutants *flags: build
    python3 mutants/sample.py "$@"

# Mutation-test the engines and the checks against the unit tests. Flags go to cargo-mutants
mutants *flags:
    cargo mutants --timeout 30 -p pqtri-recursion -p pqtri-resultant -p pqtri-formula -p pqtri-verify "$@" -- --lib

# Fuzz the reader of equations. Needs a nightly toolchain
fuzz seconds="300":
    cargo +nightly fuzz run --sanitizer none read -- -dict=fuzz/read.dict -max_len=300 -timeout=60 -max_total_time="$1"

# Build every package as it would be published. Flags go to `cargo package`
package *flags:
    cargo package --locked --workspace --exclude pqtri-benches --exclude pqtri-criterion --exclude pqtri-python "$@"
