\\ PARI's polresultant. `compare` sets p, q, milliseconds and prints; see src/worker.rs.
s = varhigher("s");
V(k) = subst(polchebyshev(k - 1, 2), x, s / 2);
first = x * V(p) - V(q);
second = y * V(p) - V(p + q);

print("version ", strjoin(version()[1..3], "."));
runs = 0;
start = getwalltime();
until(getwalltime() - start >= milliseconds, result = polresultant(first, second, s); runs++);
print("milliseconds ", getwalltime() - start, " ", runs);
{
for(j = 0, if(prints, poldegree(result, x), -1),
  my(row = Vecrev(polcoef(result, j, x)));
  for(k = 1, #row, if(row[k], print(row[k], " ", j, " ", k - 1))));
}
quit
