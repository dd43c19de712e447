# Generated from interface/ by scripts/generate. Do not edit.

"""
    absolute_factor(poly)

The factorisation over the algebraic closure, with one class of conjugates for each irreducible factor. Its
methods are `cantor-zassenhaus`, `berlekamp`, `niederreiter`, `brent-zimmermann`, `zassenhaus`, `van-hoeij`,
`polytope`, `zippel`, `hensel`, `wang` and `kaltofen`.

```jldoctest
julia> Newtope.absolute_factor(Newtope.Ring("ZZ[q,x,y]")("3*x^2 + 3*y^2"))
3 * product(x - y*a, a = RootOf(a^2 + 1))
```
"""
function absolute_factor(poly::Polynomial)
    found = outputs((Handle{ntp_absolute_factors},), ntp_poly_absolute_factor, poly.handle, active_options())
    return wrap(found[1], poly)
end

"""
    is_absolutely_irreducible(poly)

Whether the polynomial is irreducible over the algebraic closure. Unlike the polytope test, this decides. Its
methods are `cantor-zassenhaus`, `berlekamp`, `niederreiter`, `brent-zimmermann`, `zassenhaus`, `van-hoeij`,
`polytope`, `zippel`, `hensel`, `wang` and `kaltofen`.

```jldoctest
julia> Newtope.is_absolutely_irreducible(Newtope.Ring("ZZ[q,x,y]")("x^2 + y^2 + 1"))
true
```
"""
function is_absolutely_irreducible(poly::Polynomial)
    found = outputs((Int32,), ntp_poly_is_absolutely_irreducible, poly.handle, active_options())
    return found[1] == 1
end

"""
    to_json(factors)

The object that `newtope absfactor --json` prints.
"""
function to_json(factors::AbsoluteFactors)
    found = outputs((String,), ntp_absolute_factors_to_json_with, factors.handle, active_options())
    return found[1]
end

"""
    to_latex(factors)

The product as LaTeX for math mode.

```jldoctest
julia> Newtope.to_latex(Newtope.absolute_factor(Newtope.Ring("ZZ[q,x,y]")("x^2 - 2*y^2")))
"\\\\prod_{a^{2} - 2 = 0}\\\\left(x - y a\\\\right)"
```
"""
function to_latex(factors::AbsoluteFactors)
    found = outputs((String,), ntp_absolute_factors_to_latex, factors.handle, active_options())
    return found[1]
end

"""
    gcd_cofactors(a, b)

The GCD, and each operand divided by it. All three are 0 for two zeros. Its methods are `brown`, `zippel`,
`bma`, `hensel` and `subresultant`.

```jldoctest
julia> Newtope.gcd_cofactors(Newtope.Ring("ZZ[q,x,y]")("x^2 - y^2"), Newtope.Ring("ZZ[q,x,y]")("2*y - 2*x"))
(x - y, x + y, -2)
```
"""
function gcd_cofactors(a::Polynomial, b)
    found = outputs((Handle{ntp_poly}, Handle{ntp_poly}, Handle{ntp_poly},), ntp_poly_gcd_cofactors, a.handle, operand(a, b).handle, active_options())
    return wrap(found[1], a), wrap(found[2], a), wrap(found[3], a)
end

"""
    content(poly)

The constant that leaves the primitive part: the signed content over ZZ and QQ, and otherwise the leading
coefficient.

```jldoctest
julia> Newtope.content(Newtope.Ring("ZZ[q,x,y]")("6 - 4*x"))
-2
```
"""
function content(poly::Polynomial)
    found = outputs((Handle{ntp_poly},), ntp_poly_content, poly.handle, active_options())
    return wrap(found[1], poly)
end

"""
    primitive_part(poly)

The polynomial divided by its content.

```jldoctest
julia> Newtope.primitive_part(Newtope.Ring("ZZ[q,x,y]")("6 - 4*x"))
2*x - 3
```
"""
function primitive_part(poly::Polynomial)
    found = outputs((Handle{ntp_poly},), ntp_poly_primitive_part, poly.handle, active_options())
    return wrap(found[1], poly)
end

"""
    squarefree(poly)

The square-free factorisation, which has one factor for each multiplicity, ascending. Its methods are `brown`,
`zippel`, `bma`, `hensel` and `subresultant`.

```jldoctest
julia> Newtope.squarefree(Newtope.Ring("ZZ[q,x,y]")("2*y^3 - 3*x*y^2 + x^3"))
(x + 2*y) * (x - y)^2
```
"""
function squarefree(poly::Polynomial)
    found = outputs((Handle{ntp_factors},), ntp_poly_squarefree, poly.handle, active_options())
    return wrap(found[1], poly)
end

"""
    factor(poly)

The factorisation into irreducibles, which ascend by their terms from the leading one. Its methods are
`cantor-zassenhaus`, `berlekamp`, `niederreiter`, `brent-zimmermann`, `zassenhaus`, `van-hoeij`, `polytope`,
`zippel`, `hensel`, `wang` and `kaltofen`.

```jldoctest
julia> Newtope.factor(Newtope.Ring("ZZ[q,x,y]")("2*x^2 - 2*y^2"))
2 * (x - y) * (x + y)
```
"""
function factor(poly::Polynomial)
    found = outputs((Handle{ntp_factors},), ntp_poly_factor, poly.handle, active_options())
    return wrap(found[1], poly)
end

"""
    is_irreducible(poly)

Whether the factorisation has a single factor, and that once. The content does not count. Its methods are
`cantor-zassenhaus`, `berlekamp`, `niederreiter`, `brent-zimmermann`, `zassenhaus`, `van-hoeij`, `polytope`,
`zippel`, `hensel`, `wang` and `kaltofen`.

```jldoctest
julia> Newtope.is_irreducible(Newtope.Ring("ZZ[q,x,y]")("2*x + 2"))
true
```
"""
function is_irreducible(poly::Polynomial)
    found = outputs((Int32,), ntp_poly_is_irreducible, poly.handle, active_options())
    return found[1] == 1
end

"""
    roots(poly)

The roots in the ring of coefficients, ascending, of a nonzero polynomial in one variable.
"""
function roots(poly::Polynomial)
    found = outputs((Handle{ntp_roots},), ntp_poly_roots, poly.handle, active_options())
    return wrap(found[1], poly)
end

"""
    to_json(factors)

The object that `newtope factor --json` prints.
"""
function to_json(factors::Factors)
    found = outputs((String,), ntp_factors_to_json_with, factors.handle, active_options())
    return found[1]
end

"""
    to_json(roots)

The object that `newtope roots --json` prints.
"""
function to_json(roots::Roots)
    found = outputs((String,), ntp_roots_to_json_with, roots.handle, active_options())
    return found[1]
end

"""
    to_latex(factors)

The product as LaTeX for math mode.

```jldoctest
julia> Newtope.to_latex(Newtope.factor(Newtope.Ring("ZZ[q,x,y]")("2*x*(x - 1)^2")))
"2 x \\\\left(x - 1\\\\right)^{2}"
```
"""
function to_latex(factors::Factors)
    found = outputs((String,), ntp_factors_to_latex, factors.handle, active_options())
    return found[1]
end

"""
    to_latex(roots)

The list of values and multiplicities as LaTeX for math mode.
"""
function to_latex(roots::Roots)
    found = outputs((String,), ntp_roots_to_latex, roots.handle, active_options())
    return found[1]
end

"""
    newton_polytope(poly)

The convex hull of the exponents of a nonzero polynomial. It knows the names of its coordinates.

```jldoctest
julia> Newtope.newton_polytope(Newtope.Ring("ZZ[x,y]")("1 + x*y + x^2 + y^3"))
Polytope([[0, 0], [0, 3], [2, 0]])
```
"""
function newton_polytope(poly::Polynomial)
    found = outputs((Handle{ntp_polytope},), ntp_poly_newton_polytope, poly.handle, active_options())
    return wrap(found[1], poly)
end

"""
    face(polytope, normal)

The face where a normal is greatest.

```jldoctest
julia> Newtope.face(Newtope.Polytope([[0, 0], [0, 3], [2, 0]]), [3, 2])
Polytope([[0, 3], [2, 0]])
```
"""
function face(polytope::Polytope, normal)
    found = outputs((Handle{ntp_polytope},), ntp_polytope_face, polytope.handle, to_matrix([normal]), active_options())
    return wrap(found[1], polytope)
end

"""
    face_polynomial(poly, normal)

The terms on the face of the Newton polytope where a normal is greatest.

```jldoctest
julia> Newtope.face_polynomial(Newtope.Ring("ZZ[x,y]")("1 + x*y + x^2 + y^3"), [3, 2])
x^2 + y^3
```
"""
function face_polynomial(poly::Polynomial, normal)
    found = outputs((Handle{ntp_poly},), ntp_poly_face_polynomial, poly.handle, to_matrix([normal]), active_options())
    return wrap(found[1], poly)
end

"""
    is_zonotope(polytope)

Whether the polytope is a Minkowski sum of segments.

```jldoctest
julia> Newtope.is_zonotope(Newtope.Polytope([[0, 0], [0, 1], [1, 0], [1, 1]]))
true
```
"""
function is_zonotope(polytope::Polytope)
    found = outputs((Int32,), ntp_polytope_is_zonotope, polytope.handle, active_options())
    return found[1] == 1
end

"""
    lattice_point_count(polytope)

The number of lattice points.

```jldoctest
julia> Newtope.lattice_point_count(Newtope.Polytope([[0, 0], [0, 3], [2, 0]]))
7
```
"""
function lattice_point_count(polytope::Polytope)
    found = outputs((String,), ntp_polytope_lattice_point_count, polytope.handle, active_options())
    return parse(BigInt, found[1])
end

"""
    polytope_svg(poly)

An SVG picture of the support and its hull. More than two variables are drawn as a shadow.
"""
function polytope_svg(poly::Polynomial)
    found = outputs((String,), ntp_poly_polytope_svg, poly.handle, active_options())
    return found[1]
end

"""
    qild(poly; q = "q", params = ())

The q-integer linear decomposition of a nonzero polynomial in characteristic 0, in the variables other than q
and the parameters. Its methods are `shadow`, `newton`, `bivariate`, `resultant` and `factor`.

```jldoctest
julia> Newtope.qild(Newtope.Ring("ZZ[q,x,y]")("(q*x*y^2 - 1)*(x + y + q)"); q = "q", params = "")
(q + x + y) * (q*(x*y^2) - 1)
```
"""
function qild(poly::Polynomial; q::Name = "q", params = ())
    found = outputs((Handle{ntp_qild},), ntp_poly_qild, poly.handle, string(q), name_list(params), active_options())
    return wrap(found[1], poly)
end

"""
    is_q_integer_linear(poly; q = "q", params = ())

Whether every irreducible factor is q-integer linear. This usually costs far less than the decomposition. Its
methods are `shadow`, `newton`, `bivariate`, `resultant` and `factor`.

```jldoctest
julia> Newtope.is_q_integer_linear(Newtope.Ring("ZZ[q,x,y]")("x + y + 1"); q = "q", params = "y")
true
```
"""
function is_q_integer_linear(poly::Polynomial; q::Name = "q", params = ())
    found = outputs((Int32,), ntp_poly_is_q_integer_linear, poly.handle, string(q), name_list(params), active_options())
    return found[1] == 1
end

"""
    to_json(qild)

The object that `newtope qild --json` prints.
"""
function to_json(qild::Qild)
    found = outputs((String,), ntp_qild_to_json_with, qild.handle, active_options())
    return found[1]
end

"""
    to_latex(qild)

The product as LaTeX for math mode.
"""
function to_latex(qild::Qild)
    found = outputs((String,), ntp_qild_to_latex, qild.handle, active_options())
    return found[1]
end

"""
    universal_denominator(recurrence)

A multiple of the denominator of every rational solution, in factors. Its methods are `critical-points`,
`valuations`, `abramov` and `barkatou`.

```jldoctest
julia> Newtope.universal_denominator(Newtope.Recurrence("(x + 2)*y(x + 1) - x*y(x) = 1"))
product((x + j), j = 0..1)
```
"""
function universal_denominator(recurrence::Recurrence)
    found = outputs((Handle{ntp_denominator},), ntp_recurrence_universal_denominator, recurrence.handle, active_options())
    return wrap(found[1], recurrence)
end

"""
    rational_solutions(recurrence)

All rational solutions, each checked by substitution. Its methods are `critical-points`, `valuations`,
`abramov` and `barkatou`.

```jldoctest
julia> Newtope.rational_solutions(Newtope.Recurrence("(x + 2)*y(x + 1) - x*y(x) = 1"))
1/2 + C1*(1/(x^2 + x))
```
"""
function rational_solutions(recurrence::Recurrence)
    found = outputs((Handle{ntp_solutions},), ntp_recurrence_rational_solutions, recurrence.handle, active_options())
    return wrap(found[1], recurrence)
end

"""
    polynomial_solutions(recurrence)

All solutions that are polynomials in x.

```jldoctest
julia> Newtope.polynomial_solutions(Newtope.Recurrence("(x + 2)*y(x + 1) - x*y(x) = 1"))
1/2
```
"""
function polynomial_solutions(recurrence::Recurrence)
    found = outputs((Handle{ntp_solutions},), ntp_recurrence_polynomial_solutions, recurrence.handle, active_options())
    return wrap(found[1], recurrence)
end

"""
    dispersion_set(a, b, variable; q = nothing)

Every h >= 0, ascending, for which the first polynomial and the second at x + h have a common factor in x.
With a q the second is taken at q^h x, and the factor x does not count. Without one, x may have no negative
exponent.
"""
function dispersion_set(a::Polynomial, b, variable::Name; q = nothing)
    found = outputs((Handle{ntp_matrix},), ntp_poly_dispersion_set, a.handle, operand(a, b).handle, string(variable), optional_name(q), active_options())
    return rows_of(found[1])[1]
end

"""
    expand(denominator)

The product as one polynomial. A product that cannot fit the memory budget is refused at once.

```jldoctest
julia> Newtope.expand(Newtope.universal_denominator(Newtope.Recurrence("(x + 2)*y(x + 1) - x*y(x) = 1")))
x^2 + x
```
"""
function expand(denominator::Denominator)
    found = outputs((Handle{ntp_poly},), ntp_denominator_expand, denominator.handle, active_options())
    return wrap(found[1], denominator)
end

"""
    to_json(denominator)

The object that `newtope denominator --json` prints.
"""
function to_json(denominator::Denominator)
    found = outputs((String,), ntp_denominator_to_json_with, denominator.handle, active_options())
    return found[1]
end

"""
    to_json(solutions)

The object that `newtope rsolve --json` prints.
"""
function to_json(solutions::Solutions)
    found = outputs((String,), ntp_solutions_to_json_with, solutions.handle, active_options())
    return found[1]
end

"""
    to_latex(denominator)

The product as LaTeX for math mode.

```jldoctest
julia> Newtope.to_latex(Newtope.universal_denominator(Newtope.Recurrence("(x + 2)*y(x + 1) - x*y(x) = 1")))
"\\\\prod_{j = 0}^{1}\\\\left(x + j\\\\right)"
```
"""
function to_latex(denominator::Denominator)
    found = outputs((String,), ntp_denominator_to_latex, denominator.handle, active_options())
    return found[1]
end

"""
    to_latex(solutions)

The general solution as LaTeX for math mode.
"""
function to_latex(solutions::Solutions)
    found = outputs((String,), ntp_solutions_to_latex, solutions.handle, active_options())
    return found[1]
end

"""
    to_latex(poly)

The expanded form as LaTeX for math mode.

```jldoctest
julia> Newtope.to_latex(Newtope.Ring("ZZ[q,x,y]")("x^12*y - 5"))
"x^{12} y - 5"
```
"""
function to_latex(poly::Polynomial)
    found = outputs((String,), ntp_poly_to_latex, poly.handle, active_options())
    return found[1]
end

"""
    summand_count(polytope)

The number of a polygon's summands up to translation, with the point and the polygon itself.

```jldoctest
julia> Newtope.summand_count(Newtope.Polytope([[0, 0], [0, 6], [4, 0]]))
3
```
"""
function summand_count(polytope::Polytope)
    found = outputs((String,), ntp_polytope_summand_count, polytope.handle, active_options())
    return parse(BigInt, found[1])
end

"""
    summands_svg(poly)

An SVG picture of the Newton polygon as a sum of two, or of it alone if it is none.
"""
function summands_svg(poly::Polynomial)
    found = outputs((String,), ntp_poly_summands_svg, poly.handle, active_options())
    return found[1]
end

"""
    total_degree(poly)

The total degree, which is the greatest sum of the exponents of a term. The zero polynomial has none.

```jldoctest
julia> Newtope.total_degree(Newtope.Ring("ZZ[q,x,y]")("x^3 + x*y^4 + q"))
5
```
"""
function total_degree(poly::Polynomial)
    found = outputs((String,), ntp_poly_total_degree, poly.handle, active_options())
    return parse(BigInt, found[1])
end

"""
    coefficient_of(poly, variable, power)

The coefficient of a power of one variable, which is a polynomial in the others.

```jldoctest
julia> Newtope.coefficient_of(Newtope.Ring("ZZ[q,x,y]")("x^2 + x*y + 1"), "x", 1)
y
```
"""
function coefficient_of(poly::Polynomial, variable::Name, power::Integer)
    found = outputs((Handle{ntp_poly},), ntp_poly_coefficient_of, poly.handle, string(variable), UInt64(power), active_options())
    return wrap(found[1], poly)
end

"""
    derivative(poly, variable)

The partial derivative with respect to a variable.

```jldoctest
julia> Newtope.derivative(Newtope.Ring("ZZ[q,x,y]")("x^3*y + x"), "x")
3*x^2*y + 1
```
"""
function derivative(poly::Polynomial, variable::Name)
    found = outputs((Handle{ntp_poly},), ntp_poly_derivative, poly.handle, string(variable), active_options())
    return wrap(found[1], poly)
end

"""
    taylor_shift(poly, variable, shift)

The polynomial with `variable + shift` in place of the variable.

```jldoctest
julia> Newtope.taylor_shift(Newtope.Ring("ZZ[q,x,y]")("x^2"), "x", Newtope.Ring("ZZ[q,x,y]")("-1"))
x^2 - 2*x + 1
```
"""
function taylor_shift(poly::Polynomial, variable::Name, shift)
    found = outputs((Handle{ntp_poly},), ntp_poly_taylor_shift, poly.handle, string(variable), operand(poly, shift).handle, active_options())
    return wrap(found[1], poly)
end

"""
    resultant(a, b, variable)

The resultant with respect to a variable, which is the determinant of Sylvester's matrix. Its methods are
`subresultant` and `collins`.

```jldoctest
julia> Newtope.resultant(Newtope.Ring("ZZ[q,x,y]")("x^2 + y^2 - 1"), Newtope.Ring("ZZ[q,x,y]")("x - y"), "x")
2*y^2 - 1
```
"""
function resultant(a::Polynomial, b, variable::Name)
    found = outputs((Handle{ntp_poly},), ntp_poly_resultant, a.handle, operand(a, b).handle, string(variable), active_options())
    return wrap(found[1], a)
end

"""
    discriminant(poly, variable)

The discriminant with respect to a variable. Its methods are `subresultant` and `collins`.

```jldoctest
julia> Newtope.discriminant(Newtope.Ring("ZZ[q,x,y]")("x^3 + q*x + y"), "x")
-4*q^3 - 27*y^2
```
"""
function discriminant(poly::Polynomial, variable::Name)
    found = outputs((Handle{ntp_poly},), ntp_poly_discriminant, poly.handle, string(variable), active_options())
    return wrap(found[1], poly)
end
