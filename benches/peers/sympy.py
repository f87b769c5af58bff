"""SymPy's resultant of two Polys. `compare` sets the four variables; see src/worker.rs."""

import time

import sympy

p: int
q: int
milliseconds: int
prints: int
s, x, y = (sympy.Poly(name, *sympy.symbols("s x y")) for name in sympy.symbols("s x y"))
v = [0 * s, s**0]
while len(v) <= p + q:
    v.append(s * v[-1] - v[-2])
first, second = x * v[p] - v[q], y * v[p] - v[p + q]

print("version", sympy.__version__, flush=True)
runs, start = 0, time.perf_counter()
while runs == 0 or time.perf_counter() - start < milliseconds / 1000:
    result = first.resultant(second)
    runs += 1
print("milliseconds", 1000 * (time.perf_counter() - start), runs, flush=True)
for (j, k), coefficient in result.terms() if prints else []:
    print(coefficient, j, k)
