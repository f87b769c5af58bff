"""The two three-term recurrences of docs/formula.md, on FLINT's fmpz_mpoly, in the chart a = 1.

`compare` sets the four variables; see src/worker.rs.
"""

import time
from collections.abc import Callable

import flint
from flint import fmpz_mpoly

p: int
q: int
milliseconds: int
prints: int
b, c = flint.fmpz_mpoly_ctx.get(("b", "c"), "lex").gens()
one = b**0

# f_{i,j} for i, j < 4, unless both are even.
SEEDS = {
    (0, 1): -one,
    (0, 3): 1 - b**2 - b * c - c**2,
    (1, 0): one,
    (1, 1): b - 1,
    (1, 2): b**2 - 1 - c,
    (1, 3): (b + 1) * (b - 1) ** 2 - c**2,
    (2, 1): b**2 + b * c - 1,
    (2, 3): (b**2 - 1) * (b**2 - 1 + b * c) - c**2,
    (3, 0): 1 + c + c**2 - b**2,
    (3, 1): b * c**2 - (b + 1) * (b - 1) ** 2,
    (3, 2): b**2 * c**2 - (1 - b**2) * (1 - b**2 + c),
    (3, 3): (b - 1) * (c**2 * (1 + b) ** 2 - (b**2 - 1) ** 2 - b * c**2),
}
IN_P = (1 + c**2 - b**2, c**2)
IN_Q = (b**2 + c**2 - 1, b**2 * c**2)


def term(n: int, start: Callable[[int], fmpz_mpoly], factors: tuple[fmpz_mpoly, fmpz_mpoly]) -> fmpz_mpoly:
    """Term n of the sequence whose terms below 4 come from `start`."""
    if n < 4:
        return start(n)
    before, last = start(n % 2), start(n % 2 + 2)
    for _ in range(n // 2 - 1):
        before, last = last, last * factors[0] - before * factors[1]
    return last


def equation() -> fmpz_mpoly:
    """The inner recurrence runs twice, so it gets the smaller index."""
    if p <= q:
        return term(q, lambda j: term(p, lambda i: SEEDS[i, j], IN_P), IN_Q)
    return term(p, lambda i: term(q, lambda j: SEEDS[i, j], IN_Q), IN_P)


print("version", flint.__FLINT_VERSION__, "through python-flint", flint.__version__, flush=True)
runs, start_time = 0, time.perf_counter()
while runs == 0 or time.perf_counter() - start_time < milliseconds / 1000:
    result = equation()
    runs += 1
print("milliseconds", 1000 * (time.perf_counter() - start_time), runs, flush=True)
for (j, k), coefficient in result.terms() if prints else []:
    print(coefficient, j, k)
