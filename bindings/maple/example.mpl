# Run in this folder: maple -q example.mpl
read "Newtope.mpl":

p := expand(2*(q + 1)*(1 - q*x[1]/x[2])*(x[1] + x[2] + q)):
d := Newtope:-Qild(p, q, z);

# The decomposition multiplies back to p, so this is 0.
expand(d[1]*d[2]*d[3]*mul(subs(z = part[2], part[1]), part in d[4]) - p);

Newtope:-Gcd(x^2 - y^2, x^3 - y^3, ring = "GF(7)");
