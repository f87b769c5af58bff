"""An engine in SymPy, in the paper's own letters x = b/a and y = c/a:

pqtri cross-check --max-sum 12 --let x=b/a --let y=c/a -- python3 examples/engines/resultant.py
"""

import sys

import sympy  # type: ignore[import-untyped]

p, q = map(int, sys.argv[1:])
t, x, y = sympy.symbols("t x y")

# U_{k-1}(t) = sin kθ / sin θ in t = cos θ. The curve is a : b : c = U_{p-1} : U_{q-1} : U_{p+q-1}.
a, b, c = (sympy.chebyshevu(k - 1, t) for k in (p, q, p + q))
print(sympy.Poly(sympy.resultant(x * a - b, y * a - c, t), x, y))
