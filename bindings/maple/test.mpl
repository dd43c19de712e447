# Run in this folder: maple -q test.mpl. The exit status is 1 if a check fails.
read "Newtope.mpl":

passed := 0:
failed := 0:

Tally := proc(label::string, holds, found)
    global passed, failed;
    if holds then
        passed := passed + 1
    else
        failed := failed + 1;
        printf("FAILED %s: %a\n", label, found)
    end if;
    NULL
end proc:

Gives := proc(label::string, expected, command)
    local found;
    try
        found := command(_rest)
    catch:
        found := [lastexception]
    end try;
    Tally(label, evalb(found = expected), found)
end proc:

Fails := proc(cause::string, command)
    local found;
    try
        command(_rest);
        found := "no error"
    catch:
        found := StringTools:-FormatMessage(lastexception[2 .. -1])
    end try;
    Tally(cause, evalb(SearchText(cause, found) > 0), found)
end proc:

# Block examples: Generated from interface/ by scripts/generate. Do not edit.
Gives("poly_is_absolutely_irreducible", [true], proc() [Newtope:-IsAbsolutelyIrreducible(x^2 + y^2 + 1)] end proc):
Gives("poly_gcd", [x - y], proc() [Newtope:-Gcd(x^2 - y^2, x^3 - y^3)] end proc):
Gives("poly_gcd_cofactors", [x - y, x + y, -2], proc() [Newtope:-GcdCofactors(x^2 - y^2, 2*y - 2*x)] end proc):
Gives("poly_lcm", [x^2*y - y^3], proc() [Newtope:-Lcm(x^2 - y^2, x*y - y^2)] end proc):
Gives("poly_gcdx", [1, 1/2, -1/2*x + 1/2], proc() [Newtope:-Gcdx(x^2 + 1, x + 1)] end proc):
Gives("poly_content", [-2], proc() [Newtope:-Content(6 - 4*x)] end proc):
Gives("poly_primitive_part", [2*x - 3], proc() [Newtope:-PrimitivePart(6 - 4*x)] end proc):
Gives("poly_is_irreducible", [true], proc() [Newtope:-IsIrreducible(2*x + 2)] end proc):
Gives("polytope_face", [[[0, 3], [2, 0]]], proc() [Newtope:-Face([[0, 0], [0, 3], [2, 0]], [3, 2])] end proc):
Gives("polytope_is_zonotope", [true], proc() [Newtope:-IsZonotope([[0, 0], [0, 1], [1, 0], [1, 1]])] end proc):
Gives("polytope_lattice_point_count", [7], proc() [Newtope:-LatticePointCount([[0, 0], [0, 3], [2, 0]])] end proc):
Gives("polytope_summand_count", [3], proc() [Newtope:-SummandCount([[0, 0], [0, 6], [4, 0]])] end proc):
Gives("poly_total_degree", [5], proc() [Newtope:-TotalDegree(x^3 + x*y^4 + q)] end proc):
Gives("poly_coefficient_of", [y], proc() [Newtope:-CoefficientOf(x^2 + x*y + 1, x, 1)] end proc):
Gives("poly_derivative", [3*x^2*y + 1], proc() [Newtope:-Derivative(x^3*y + x, x)] end proc):
Gives("poly_taylor_shift", [x^2 - 2*x + 1], proc() [Newtope:-TaylorShift(x^2, x, -1)] end proc):
Gives("poly_resultant", [2*y^2 - 1], proc() [Newtope:-Resultant(x^2 + y^2 - 1, x - y, x)] end proc):
Gives("poly_discriminant", [-4*q^3 - 27*y^2], proc() [Newtope:-Discriminant(x^3 + q*x + y, x)] end proc):
# End of block examples.

Gives("expand", x^2 + x + 1/4 - 1/q, Newtope:-Expand, (x + 1/2)^2 - 1/q):
Gives("constant", 5, Newtope:-Expand, 5):
Gives("large", 10^5000*x + 10^5000, Newtope:-Expand, 10^5000*(x + 1)):
Gives("quotient", x + 1, Newtope:-Expand, (x^2 - 1)/(x - 1)):
Gives("gcd", x - y, Newtope:-Gcd, x^2 - y^2, x^3 - y^3):
Gives("variables", y - x, Newtope:-Gcd, x^2 - y^2, x^3 - y^3, variables = [y, x]):
Gives("natural order", x2 - x10, Newtope:-PrimitivePart, x10 - x2):
Gives("finite field", x + 6*y, Newtope:-Gcd, x^2 - y^2, x^3 - y^3, ring = "GF(7)", method = "brown"):
Gives("indexed", a[i, 2] + x[1], Newtope:-Gcd, a[i, 2]^2 - x[1]^2, (a[i, 2] + x[1])^2):
Gives("odd name", `a; quit` + 1, Newtope:-DivideExact, `a; quit`^2 - 1, `a; quit` - 1):
Gives("over QQ", x/2, Newtope:-DivideExact, x, 2):
Gives("inexact", FAIL, Newtope:-DivideExact, x^2 + 1, x + 1):
Gives("content", -2, Newtope:-Content, 6 - 4*x):
Gives("qild", [-2*q - 2, x/y, q + x + y, [[q - z, y/x]]],
    Newtope:-Qild, 2*(q + 1)*(1 - q*x/y)*(x + y + q), q, z):
Gives("linear", true, Newtope:-IsQIntegerLinear, x*y + a, q, params = [a]):
Gives("not linear", false, Newtope:-IsQIntegerLinear, x + y + 1, q):
Gives("remainder", [x/2, 1], proc() [Newtope:-DivRem(x^2 + 1, 2*x)] end proc):
Gives("cofactors", [x - y, x + y, -2], proc() [Newtope:-GcdCofactors(x^2 - y^2, 2*y - 2*x)] end proc):
Gives("root", x - y, Newtope:-Sqrt, (y - x)^2):
Gives("no root", FAIL, Newtope:-Sqrt, x):
Gives("square-free", [-6, [[x + 2*y, 1], [x - y, 2]]], Newtope:-Squarefree, expand(-6*(x + 2*y)*(x - y)^2)):
Gives("factors", [-6, [[x - 1, 1], [x + 1, 2], [x^2 + 1, 1]]], Newtope:-Factors, -6*(x^4 - 1)*(x + 1)):
Gives("factors in two variables", [1, [[x - y, 1], [x + y, 1]]], Newtope:-Factors, x^2 - y^2):
Gives("factors in a field", [1, [[x + a, 1], [x + a + 1, 1]]],
    Newtope:-Factors, x^2 + x + 1, ring = "GF(4)", method = "berlekamp"):
Gives("factors of a constant", [6, []], Newtope:-Factors, 6):
Gives("irreducible", true, Newtope:-IsIrreducible, 2*x^2 + 2):
Gives("reducible", false, Newtope:-IsIrreducible, x^2 + 1, ring = "GF(5)"):
Gives("roots", [[-3, 2], [1/2, 1]], Newtope:-Roots, (2*x - 1)*(x + 3)^2):
Gives("integer roots", [[-3, 2]], Newtope:-Roots, (2*x - 1)*(x + 3)^2, ring = "ZZ"):
Gives("roots in a field", [[a, 1], [a + 1, 1]], Newtope:-Roots, x^2 + x + 1, ring = "GF(4)"):
Gives("no roots", [], Newtope:-Roots, x^2 + 1):
Gives("degree", 2, Newtope:-Degree, x^2 + x*y + 1, x):
Gives("degree of zero", -infinity, Newtope:-Degree, 0, x):
Gives("coefficient", y, Newtope:-CoefficientOf, x^2 + x*y + 1, x, 1):
Gives("derivative", 2*x + y, Newtope:-Derivative, x^2 + x*y + 1, x):
Gives("absent variable", 0, Newtope:-Derivative, x, y):
Gives("shift", x^2 - 2*x + 1, Newtope:-TaylorShift, x^2, x, -1):
Gives("resultant", 3*y + 10, Newtope:-Resultant, x^2 + x*y + 1, x - 3, x):
Gives("discriminant", y^2 - 4, Newtope:-Discriminant, x^2 + x*y + 1, x):
Gives("substitute", y^2 - x, Newtope:-Substitute, x^2 - y, [x = y, y = x]):
Gives("evaluate", -19/4, Newtope:-Evaluate, x^2 - y, [y = 5, x = 1/2]):
Gives("interpolate", x^40 - y/7, Newtope:-Interpolate, (u, v) -> u^40 - v/7, [x, y], 1000):
Gives("large prime", x + 2^127 - 2, Newtope:-Expand, x - 1, ring = "GF(2^127 - 1)"):
Gives("generator", x^2 + a + 1, Newtope:-Expand, (x + a)^2, ring = "GF(4)"):
Gives("keyword generator", `end` + 1, Newtope:-Expand, `end`^2, ring = "GF(4, end^2 + end + 1)"):
Gives("field box", x^2 + a, Newtope:-Interpolate, u -> u^2 + a, [x], [2], ring = "GF(9)"):
Gives("number field", x^2 + 2*a*x + 2, Newtope:-Expand, (x + a)^2, ring = "QQ(a^2 - 2)"):
Gives("modulus that is not monic", x/30, Newtope:-Expand, t1^3*x, ring = "QQ(1 - 30*t1^3)"):
r := RootOf(_Z^2 - 2):
Gives("RootOf", x - r, Newtope:-Gcd, x^2 - 2, x/r - 1):
Gives("extension", [1, [[x - r, 1], [x + r, 1]]], Newtope:-Factors, x^2 - 2, extension = r):
Gives("RootOf in a finite field", x + 2, Newtope:-Expand, x + r^2, ring = "GF(5)"):
Gives("RootOf from a box", r*x, Newtope:-Interpolate, u -> r*u, [x], 1, extension = r):
Gives("absolute factors",
    [3, [[y, 1], [x - y*RootOf(_Z^2 + 1, index = 1), 5], [x - y*RootOf(_Z^2 + 1, index = 2), 5]]],
    Newtope:-AbsoluteFactors, 3*y*(x^2 + y^2)^5):
Gives("absolute factors over a number field",
    [1, [[a - RootOf(_Z^2 - r, index = 1), 1], [a - RootOf(_Z^2 - r, index = 2), 1]]],
    Newtope:-AbsoluteFactors, a^2 - r):
Gives("absolute factors over a finite field",
    [1, [[x + 2*y*RootOf(_Z^2 + 1), 1], [x + 2*y*RootOf(_Z^2 + 1)^3, 1]]],
    Newtope:-AbsoluteFactors, x^2 + y^2, ring = "GF(3)"):
Gives("absolutely irreducible", true, Newtope:-IsAbsolutelyIrreducible, x^2 + y^2 + 1):
Gives("absolutely reducible", false, Newtope:-IsAbsolutelyIrreducible, x^2 + y^2):
Gives("split", [1, x^2, x + y + 1, [[[[q - z, 1], [q + z, 1]], y/x]]],
    Newtope:-QildSplit, (q^2*x^2 - y^2)*(x + y + 1), q, z, method = "bivariate"):
Gives("qild over a number field", [1, 1, 1, [[z + r, x*y]]], Newtope:-Qild, x*y + r, q, z):
Tally("version", type(Newtope:-Version(), string), Newtope:-Version()):

# A value of a stand-in must not reach a result.
_ntp1_ := 7:
Gives("assigned stand-in", x^2 + 2*x + 1, Newtope:-Expand, (x + 1)^2):

triangle := [[0, 0], [0, 3], [2, 0]]:
doubled := [[0, 0], [0, 6], [4, 0]]:
Gives("Newton polytope", triangle, Newtope:-NewtonPolytope, 1 + x*y + x^2 + y^3, [x, y]):
Gives("face polynomial", x^2 + y^3, Newtope:-FacePolynomial, 1 + x*y + x^2 + y^3, [x, y], [3, 2]):
Gives("vertices", [[0], [2^70]], Newtope:-Vertices, [[2^70], [1], [0]]):
Gives("dimension", 2, Newtope:-Dimension, triangle):
Gives("edges", [[1, 2], [1, 3], [2, 3]], Newtope:-Edges, triangle):
Gives("equations", [[[3, 2], 6]], Newtope:-Equations, [[0, 3], [2, 0]]):
Gives("facets", [[[-1, 0], 0, [1, 2]], [[0, -1], 0, [1, 3]], [[3, 2], 6, [2, 3]]], Newtope:-Facets, triangle):
Gives("face", [[0, 3], [2, 0]], Newtope:-Face, triangle, [3, 2]):
Gives("Minkowski sum", doubled, Newtope:-MinkowskiSum, triangle, triangle):
Gives("sum by names", [[0, 0], [0, 1], [1, 0], [1, 1]], Newtope:-MinkowskiSum, 1 + x, 1 + y, [x, y]):
Gives("zonotope", false, Newtope:-IsZonotope, triangle):
Gives("lattice point count", 7, Newtope:-LatticePointCount, triangle):
Gives("lattice points", [[0, 0], [0, 1]], Newtope:-LatticePoints, triangle, 2):
Gives("edge sequence", [[2, [1, 0]], [1, [-2, 3]], [3, [0, -1]]], Newtope:-EdgeSequence, triangle):
Gives("indecomposable", FAIL, Newtope:-Decompose, triangle):
Gives("decomposable", [triangle, triangle], Newtope:-Decompose, doubled):
Gives("summand count", 2, Newtope:-SummandCount, triangle):
Gives("summands", [[[0, 0]], triangle], Newtope:-Summands, triangle, 10):
Gives("not irreducible", [false, FAIL], Newtope:-PolytopeTest, x*y, [x, y]):
Gives("undecided", [FAIL, FAIL], Newtope:-PolytopeTest, 1 + x^2 + y^2, [x, y]):
Gives("certificate", true, f -> Newtope:-CheckCertificate(f, [x, y], Newtope:-PolytopeTest(f, [x, y])[2]),
    1 + x^2 + y^3):
Shows := proc(words::string, command) evalb(SearchText(words, command(_rest)) > 0) end proc:
Gives("picture", true, Shows, "a&lt;b", Newtope:-PolytopeSvg, 1 + `a<b` + y):
Gives("picture of types", true, Shows, "type (1, 1)", Newtope:-QildSvg, 1 + q*x*y, q):
Gives("picture of summands", true, Shows, "</svg>", Newtope:-SummandsSvg, (1 + x)*(1 + y)):
Fails("differ in length", Newtope:-Vertices, [[1, 2], [3]]):

Gives("dispersion", {4}, Newtope:-DispersionSet, x, x + 4, x):
Gives("no dispersion", FAIL, Newtope:-DispersionSet, x + 4, x, x):
Gives("q-dispersion", {3}, Newtope:-QDispersionSet, 1 - q^2*x, 1 - q^5*x, q, x):
Gives("denominator", n*(n + 1), Newtope:-UniversalDenominator, (n + 2)*u(n + 1) - n*u(n) = 1, u(n)):
Gives("q-denominator", (x - 1)*(q*x - 1),
    Newtope:-UniversalDenominator, (1 - q^2*x)*y(q*x) = (1 - x)*y(x), y(x), method = "abramov"):
Gives("no denominator", 1, Newtope:-UniversalDenominator, y(x + 1) - y(x), y(x)):
Gives("long run", 0 .. 10^12, e -> op([2, 2], Newtope:-UniversalDenominator(e, y(x))),
    (x + 10^12 + 1)*y(x + 1) = x*y(x)):
Gives("rational solutions", [1/2, [1/(n^2 + n)]],
    Newtope:-RationalSolutions, (n + 2)*u(n + 1) - n*u(n) = 1, u(n)):
Gives("polynomial solutions", [1/2, []], Newtope:-PolynomialSolutions, (n + 2)*u(n + 1) - n*u(n) = 1, u(n)):
Gives("no particular solution", [FAIL, [1]], Newtope:-RationalSolutions, y(x + 1) - y(x) = 1/x, y(x)):
Gives("the unknown names the variable", [a/b, []], Newtope:-RationalSolutions, y(a*b) = a, y(a)):
Gives("system", [[0, -1], [[1/x, 0]]],
    Newtope:-RationalSolutions, [(x + 1)*u(x + 1) = x*u(x), v(x + 1) = 2*v(x) + 1], [u(x), v(x)]):
Gives("coupled system", [[0, 0], [[1, 0], [x, 1]]],
    Newtope:-PolynomialSolutions, [u(x + 1) = u(x) + v(x), v(x + 1) = v(x)], [u(x), v(x)]):
Gives("q-system", [[0], [[x]]], Newtope:-RationalSolutions, [u(q*x) = q*u(x)], [u(x)]):
Fails("not linear", Newtope:-RationalSolutions, y(x)*y(x + 1) = 1, y(x)):
Fails("not a polynomial", Newtope:-RationalSolutions, y(x + 1) = z(x), y(x)):
Fails("differ in their variable", Newtope:-RationalSolutions, y(n + 1) = y(n), y(x)):
Fails("an unknown such as", Newtope:-RationalSolutions, y(x + 1) = y(x), y):
Fails("ZZ or QQ", Newtope:-RationalSolutions, y(x + 1) = y(x), y(x), ring = "GF(7)"):
Fails("an equation for each", Newtope:-RationalSolutions, [u(x + 1) = v(x)], [u(x), v(x)]):
Fails("first order", Newtope:-RationalSolutions, [u(x + 2) = u(x)], [u(x)]):
Fails("must be linear", Newtope:-RationalSolutions, [u(x + 1) = u(x)^2], [u(x)]):
Fails("one shifted unknown",
    Newtope:-RationalSolutions, [u(x + 1) = v(x + 1), v(x + 1) = u(x)], [u(x), v(x)]):

Newtope:-Gcd(x^3 + q*x*y + 1, x^2*y + q*x + y^3, method = "subresultant"):
Gives("methods", ["subresultant"], Newtope:-LastMethods):

# The library's own names have values here, which must not reach a result.
z, a, _ntp1_ := 3, 5, 7:
Gives("z has a value", [-1, x^2, 1, [[q^2*t^2 - 1, y/x]]], Newtope:-Qild, x^2 - q^2*y^2, q, t):
Gives("a has a value", [1, [[x + 1, 1]]], Newtope:-AbsoluteFactors, x + 1):
unassign('z', 'a', '_ntp1_'):

Fails("not a polynomial", Newtope:-Expand, x + 0.5):
Fails("not a polynomial", Newtope:-Expand, Pi*x):
Fails("not a polynomial", Newtope:-Expand, I*x):
Fails("not a polynomial", Newtope:-Expand, sin(x)):
Fails("not among the variables", Newtope:-Expand, x + y, variables = [x]):
Fails("unknown option", Newtope:-Expand, x, colour = 1):
Fails("'%1'", Newtope:-Expand, x, method = "%1"):
Fails("speed", Newtope:-Gcd, 1/speed + 1, speed):
Fails("zero", Newtope:-DivideExact, x, 0):
Fails("reducible", Newtope:-Expand, x, ring = "GF(4, a^2 + 1)"):
Fails("a is not a variable", Newtope:-Derivative, a*x, a, ring = "GF(4)"):
Fails("is the generator", Newtope:-Expand, a*x, variables = [a, x], ring = "GF(4)"):
Fails("without a value", Newtope:-Expand, x, ring = "GF(4, passed^2 + passed + 1)"):
Fails("not among the variables", Newtope:-Evaluate, x + y, [x = 1]):
Fails("one constant", Newtope:-Interpolate, u -> u*t, [x], 1):
Fails("zero polynomial", Newtope:-Roots, 0):
Fails("one variable", Newtope:-Roots, x - y):
Fails("GF(2)", Newtope:-Factors, x^2 - 1, method = "brent-zimmermann"):
Fails("reducible over QQ", Newtope:-Expand, x + RootOf(_Z^4 + 4)):
Fails("one generator", Newtope:-Expand, r*x + RootOf(_Z^2 - 3)):
Fails("one generator", Newtope:-Expand, r*x, ring = "QQ(a^2 - 2)"):
Fails("not the root of a polynomial", Newtope:-Expand, RootOf(_Z^2 - t)*x):
Fails("already in use", Newtope:-Qild, x + z, q, z):
Fails("time limit", Newtope:-Expand, (1 + x + y + z + t)^200, time_limit = 0.05):

printf("%d passed, %d failed\n", passed, failed):
if failed > 0 then `quit`(1) end if:
