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
Tally("version", type(Newtope:-Version(), string), Newtope:-Version()):

# A value of a stand-in must not reach a result.
_ntp1_ := 7:
Gives("assigned stand-in", x^2 + 2*x + 1, Newtope:-Expand, (x + 1)^2):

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
Fails("already in use", Newtope:-Qild, x + z, q, z):
Fails("time limit", Newtope:-Expand, (1 + x + y + z + t)^200, time_limit = 0.05):

printf("%d passed, %d failed\n", passed, failed):
if failed > 0 then `quit`(1) end if:
