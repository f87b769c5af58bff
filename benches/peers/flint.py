"""FLINT's fmpz_mpoly resultant. `compare` sets the four variables; see src/worker.rs."""

import time

import flint

p: int
q: int
milliseconds: int
prints: int
s, x, y = flint.fmpz_mpoly_ctx.get(("s", "x", "y"), "lex").gens()
v = [0 * s, s**0]
while len(v) <= p + q:
    v.append(s * v[-1] - v[-2])
first, second = x * v[p] - v[q], y * v[p] - v[p + q]

print("version", flint.__FLINT_VERSION__, "through python-flint", flint.__version__, flush=True)
runs, start = 0, time.perf_counter()
while runs == 0 or time.perf_counter() - start < milliseconds / 1000:
    result = first.resultant(second, "s")
    runs += 1
print("milliseconds", 1000 * (time.perf_counter() - start), runs, flush=True)
for (_, j, k), coefficient in result.terms() if prints else []:
    print(coefficient, j, k)
