"""The paper's recursion on FLINT's fmpz_poly, row by row, in the chart a = 1.

Row j holds the coefficient of b^j, as a polynomial in c. `compare` sets the four variables; see src/worker.rs.
"""

import time
from itertools import zip_longest

import flint
from flint import fmpz_poly

p: int
q: int
milliseconds: int
prints: int
x = fmpz_poly([0, 1])


def transposed(columns: list[list[flint.fmpz]], degree: int) -> list[fmpz_poly]:
    rows = [fmpz_poly(list(row)) for row in zip_longest(*columns, fillvalue=0)]
    return rows + [fmpz_poly()] * (degree + 1 - len(rows))


def heron(rows: list[fmpz_poly], gap: int, powers: list[fmpz_poly]) -> list[fmpz_poly]:
    """Row j gains (x+1)^(j - plus) (x-1)^(j - minus), and becomes the coefficient of c^(e-j)."""
    e, plus, minus = len(rows) - 1, gap // 2, (gap - 1) // 2
    while len(powers) <= e:
        powers.append(powers[-1] * (x**2 - 1))
    columns = []
    for j in range(e, -1, -1):
        row = rows[j] * (x - 1) if plus > minus else rows[j]
        # FLINT's exact division raises an error on a remainder.
        columns.append((row * powers[j - plus] if j >= plus else row / powers[plus - j]).coeffs())
    return transposed(columns, 2 * e - plus - minus)


def swap(rows: list[fmpz_poly]) -> list[fmpz_poly]:
    """-f(b, a, c)."""
    d = len(rows) - 1
    table = [[0] * (d + 1 - i) for i in range(d + 1)]
    for j, row in enumerate(rows):
        for k, coefficient in enumerate((-row).coeffs()):
            table[d - j - k][k] = coefficient
    return [fmpz_poly(row) for row in table]


def equation() -> list[fmpz_poly]:
    gaps, (m, n) = [], (p, q)
    while m != n:
        gaps.append(n - m)
        m, n = (m, n - m) if n > m else (n, m)
    rows, powers = [fmpz_poly([-1]), fmpz_poly([1])], [x**0]
    for gap in reversed(gaps):
        rows = heron(rows, gap, powers) if gap > 0 else swap(rows)
    return rows


print("version", flint.__FLINT_VERSION__, "through python-flint", flint.__version__, flush=True)
runs, start = 0, time.perf_counter()
while runs == 0 or time.perf_counter() - start < milliseconds / 1000:
    result = equation()
    runs += 1
print("milliseconds", 1000 * (time.perf_counter() - start), runs, flush=True)
for j, row in enumerate(result if prints else []):
    for k, coefficient in enumerate(row.coeffs()):
        if coefficient:
            print(coefficient, j, k)
