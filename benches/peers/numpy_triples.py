"""Prints the first primitive triangles with C=90 or 1:2 as CSV, with NumPy. The arguments are that relation and a count.

It takes the known parametrization up to a perimeter that the density of the triangles gives, filters by the gcd,
sorts, and joins the rows. The join is done on arrays of bytes, which is several times as fast as on strings.
"""

import math
import sys

import numpy as np
from numpy.typing import NDArray

Column = NDArray[np.int32]

relation, count = sys.argv[1], int(sys.argv[2])
CHUNK = 16384


def coprime_pairs(m: Column, first: Column, last: Column, step: int) -> tuple[Column, Column]:
    """Each m with each n from its first to its last, in steps."""
    lengths = np.maximum((last - first) // step + 1, 0)
    starts = np.cumsum(lengths, dtype=np.int32) - lengths
    n = step * np.arange(lengths.sum(), dtype=np.int32) + np.repeat(first - step * starts, lengths)
    m = np.repeat(m, lengths)
    kept = np.gcd(m, n) == 1
    return m[kept], n[kept]


if relation == "C=90":
    most = int(1.01 * count * math.pi**2 / (2 * math.log(2))) + 1000
    m = np.arange(2, math.isqrt(most // 2) + 1, dtype=np.int32)
    m, n = coprime_pairs(m, 1 + m % 2, np.minimum(m - 1, most // (2 * m) - m), 2)
    odd, even, c = m * m - n * n, 2 * m * n, np.tile(m * m + n * n, 2)
    a, b = np.concatenate([odd, even]), np.concatenate([even, odd])
else:
    most = int(1.01 * count * math.pi**2 / (3 * math.log(4 / 3))) + 1000
    m = np.arange(2, math.isqrt(most) + 1, dtype=np.int32)
    m, n = coprime_pairs(m, m // 2 + 1, np.minimum(m - 1, most // m - m), 1)
    a, b, c = n * n, m * n, m * m - n * n
perimeter = a + b + c
rank = np.argsort((perimeter.astype(np.int64) << 32) | a)[:count]

# Four digits at a time, in two tables: with the leading zeros, and with zero bytes in their place.
places = np.arange(10_000)[:, None] // np.array([1000, 100, 10, 1])
padded = (places % 10 + ord("0")).astype(np.uint8)
digits = np.concatenate([padded * (places > 0), padded]).view(np.uint32).ravel()
kinds = np.array([b"acute\n", b"right\n", b"obtuse\n"], dtype="S8").view(np.uint64)
number = [("high", np.uint32), ("low", np.uint32), ("comma", np.uint8)]
rows = np.empty(CHUNK, [("numbers", number, 4), ("kind", np.uint64)])
rows["numbers"]["comma"] = ord(",")

sys.stdout.buffer.write(b"a,b,c,perimeter,kind\n")
for start in range(0, count, CHUNK):
    chosen = rank[start : start + CHUNK]
    columns, chunk = [column[chosen] for column in (a, b, c, perimeter)], rows[: len(chosen)]
    for place, column in enumerate(columns):
        high = column // 10_000
        chunk["numbers"]["high"][:, place] = digits[high]
        chunk["numbers"]["low"][:, place] = digits[column - 10_000 * (high - (high > 0))]
    x, y, z = (column.astype(np.int64) ** 2 for column in columns[:3])
    chunk["kind"] = kinds[np.sign(2 * np.maximum(np.maximum(x, y), z) - x - y - z) + 1]
    sys.stdout.buffer.write(chunk.tobytes().translate(None, b"\0"))
