"""Times `pqtri.equation(p, q).to_flint()` beside the python-flint scripts of `just compare`, in one process.

The exit status is 1 if a polynomial differs from ours, or if a script that builds the same object is faster.
"""

import contextlib
import io
import runpy
import sys
import time
from pathlib import Path

import pqtri

P, Q = 144, 233

# The recursion ends with a list of polynomials in c, so it does less than the others.
SCRIPTS = {"flint_recurrences.py": "an fmpz_mpoly", "flint_recursion.py": "a list of fmpz_poly"}


def ours() -> float:
    """The mean milliseconds over half a second, as the scripts take them."""
    pqtri.equation(1, 2).to_flint()
    runs, start = 0, time.perf_counter()
    while time.perf_counter() - start < 0.5:
        pqtri.equation(P, Q).to_flint()
        runs += 1
    return 1000 * (time.perf_counter() - start) / runs


def script(name: str) -> tuple[float, dict[tuple[int, int], int]]:
    """Its mean milliseconds, and its coefficients by the powers of b and c."""
    variables = {"p": P, "q": Q, "milliseconds": 500, "prints": 1}
    with contextlib.redirect_stdout(io.StringIO()) as out:
        runpy.run_path(str(Path(__file__).with_name("peers") / name), variables)
    _, (_, milliseconds, runs), *terms = map(str.split, out.getvalue().splitlines())
    return float(milliseconds) / int(runs), {(int(j), int(k)): int(value) for value, j, k in terms}


def main() -> int:
    terms = {(j, k): int(value) for (_, j, k), value in pqtri.equation(P, Q).to_flint().terms()}
    our_time, is_met = ours(), True
    print(f"pqtri.equation({P}, {Q}).to_flint(): {our_time:.0f} ms")
    for name, result in SCRIPTS.items():
        their_time, their_terms = script(name)
        print(f"{name}, which builds {result}: {their_time:.0f} ms, or {their_time / our_time:.1f} times as long")
        is_met &= their_terms == terms and (their_time > our_time or "mpoly" not in result)
    return 0 if is_met else 1


if __name__ == "__main__":
    sys.exit(main())
