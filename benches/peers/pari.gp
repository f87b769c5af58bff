\\ PARI's polresultant. `compare` sets p and q, and describes what to print.
s = varhigher("s");
V(k) = subst(polchebyshev(k - 1, 2), x, s / 2);
first = x * V(p) - V(q);
second = y * V(p) - V(p + q);

print("version ", strjoin(version()[1..3], "."));
runs = 0;
start = getwalltime();
until(getwalltime() - start >= 500, result = polresultant(first, second, s); runs++);
print("milliseconds ", getwalltime() - start, " ", runs);
{
for(j = 0, poldegree(result, x),
  my(row = Vecrev(polcoef(result, j, x)));
  for(k = 1, #row, if(row[k], print(row[k], " ", j, " ", k - 1))));
}
quit
