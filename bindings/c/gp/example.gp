\\ Decomposes polynomials inside GP, which multiplies each answer out again. Read newtope.gp first.
power(variables, exponents) = prod(i = 1, #variables, variables[i]^exponents[i]);

product(d) =
{
  my([scalar, monomial, rest, parts, variables, t] = d);
  scalar * power(variables, monomial) * rest
    * prod(i = 1, #parts, subst(parts[i][2], t, power(variables, parts[i][1])));
}

check(p) =
{
  my(d = qild(p));
  if (product(d) != p, error("the product differs from ", p));
  print("types ", [part[1] | part <- d[4]], ", rest ", d[3]);
}

check(6*(q + 1)*x^2*(q*x*y^2 - 1)*(x^2 + q*y)*(x + y + q));

\\ GP has given its GMP an allocator of its own. Large integers on either side disturb neither.
n = 3^200000;
print("gp: ", gcd(n*(2^100003 - 1), n*(2^100019 - 1)) == n && sqrtint(n^2) == n);
check((3^5000*q*x^3 - 7^3000*y)*(x*y + 2^9000)*(x + y + 1));
print("gp: ", 20000! / 19999! == 20000 && n^3 / n == n^2);

\\ A refusal is an ordinary error of GP, and the next call works.
iferr(qild(x + 0.5), e, print("refused: ", errname(e)));
check(x^2 - q^2*y^2);
