"""Builds and prints the equation of q A - p B = phi on python-flint. The arguments are p, q and the order of phi.

f comes from the recurrences of docs/formula.md, and the rest from the law of cosines in docs/relations.md.
With p = 0 the relation is C = phi.
"""

import sys
from collections.abc import Callable

from flint import fmpz_mpoly, fmpz_mpoly_ctx, fmpz_poly

p, q, order = map(int, sys.argv[1:])
b, a, c = fmpz_mpoly_ctx.get(("b", "a", "c"), "lex").gens()
if p == 0:
    a, b, c = c, a, b
d = b**2 - a**2

# f_{i,j} for i, j < 4, unless both are even.
SEEDS: dict[tuple[int, int], Callable[[], fmpz_mpoly]] = {
    (0, 1): lambda: -(a**0),
    (0, 3): lambda: -d - b * c - c**2,
    (1, 0): lambda: a**0,
    (1, 1): lambda: b - a,
    (1, 2): lambda: d - a * c,
    (1, 3): lambda: d * (b - a) - a * c**2,
    (2, 1): lambda: d + b * c,
    (2, 3): lambda: d * (d + b * c) - a**2 * c**2,
    (3, 0): lambda: a * c + c**2 - d,
    (3, 1): lambda: b * c**2 - d * (b - a),
    (3, 2): lambda: b**2 * c**2 + d * (a * c - d),
    (3, 3): lambda: (b - a) * (c**2 * (a + b) ** 2 - d**2 - a * b * c**2),
}


def term(n: int, start: Callable[[int], fmpz_mpoly], trace: fmpz_mpoly, norm: fmpz_mpoly) -> fmpz_mpoly:
    """Term n of the sequence whose terms below 4 come from `start`."""
    if n < 4:
        return start(n)
    before, last = start(n % 2), start(n % 2 + 2)
    for _ in range(n // 2 - 1):
        before, last = last, last * trace - before * norm
    return last


f = term(q, lambda j: term(p, lambda i: SEEDS[i, j](), c**2 - d, (a * c) ** 2), c**2 + d, (b * c) ** 2)
weight = a**2 - (b - c) ** 2 if p % 2 == 0 else b**2 - (a - c) ** 2 if q % 2 == 0 else (a + b) ** 2 - c**2
m = (a * c) ** p * (b * c) ** q
twice_cosine = 2 * m - weight * f**2
equation, power = a**0, a**0
for coefficient in reversed(fmpz_poly.cos_minpoly(order).coeffs()[:-1]):
    power *= m
    equation = equation * twice_cosine + coefficient * power
print(equation if equation.leading_coefficient() > 0 else -equation)
