\\ An engine in PARI/GP:
\\   pqtri cross-check -- env p={p} q={q} gp -q examples/engines/resultant.gp
[p, q] = [eval(getenv("p")), eval(getenv("q"))];

\\ V(k) = sin kθ / sin θ in s = 2 cos θ. The curve is a : b : c = V(p) : V(q) : V(p + q), and here c = 1.
V(k) = polchebyshev(k - 1, 2, s / 2);
print(polresultant(a * V(p + q) - V(p), b * V(p + q) - V(q), s));
quit
