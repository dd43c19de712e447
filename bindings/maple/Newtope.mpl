# newtope for Maple, on plain define_external. LGPL-3.0-or-later. See docs/maple.md.
#
# The library never sees the user's names: the i-th variable of a call is `_ntp<i>_` there, and the
# generator of a field follows the variables. An unknown function is `y`. So any name works, and Maple
# parses nothing but the library's polynomials in those stand-ins.

Newtope := module()
export
# Block exports: Generated from interface/ by scripts/generate. Do not edit.
    IsAbsolutelyIrreducible, Gcd, GcdCofactors, Lcm, Gcdx, Content, PrimitivePart, Squarefree, Factors,
    IsIrreducible, Face, IsZonotope, LatticePointCount, PolytopeSvg, SummandCount, SummandsSvg, TotalDegree,
    CoefficientOf, Derivative, TaylorShift, Resultant, Discriminant,
# End of block exports.
    Expand, DivideExact, DivRem, Sqrt, AbsoluteFactors, Roots, Degree, Substitute, Evaluate, Interpolate,
    Qild, QildSplit, IsQIntegerLinear, NewtonPolytope, FacePolynomial, PolytopeTest, CheckCertificate,
    QildSvg, Vertices, Dimension, Edges, Equations, Facets, MinkowskiSum, LatticePoints, EdgeSequence,
    Decompose, Summands, DispersionSet, QDispersionSet, UniversalDenominator, RationalSolutions,
    PolynomialSolutions, LastMethods, Version;
local Constants, Declarations, MethodsRun, External, Spelled, Check, Report, Call, Receive, Own, Outputs,
    CallHandles, CallString, NaturalKey, Names, Place, StandIn, Text, ReadSettings, SetOptions, Open, Run,
    FromText, ToMaple, Apply, Roles, Monomial, NameOf, Words, FactorList, ValueAt, ToLibrary,
    Conjugates, OnQild, QildList, ReadBase, RootBase, ChooseVariables, OnHull, Hull, VerticesOf, ToMatrix,
    RowsOf, Relabel, Shifts, OnRecurrence, SystemText, SolutionList, Quotient;
option package;
description "q-integer linear decomposition and sparse polynomial arithmetic";

MethodsRun := [];

# ---- Commands. Each gives Run its polynomials, its options and a body. The body receives the
# ---- call's scope and the handles of the polynomials.

# Block commands: Generated from interface/ by scripts/generate. Do not edit.

IsAbsolutelyIrreducible := proc(poly::algebraic)
    description "Whether the polynomial is irreducible over the algebraic closure. Unlike the polytope test, this decides. Its methods are `cantor-zassenhaus`, `berlekamp`, `niederreiter`, `brent-zimmermann`, `zassenhaus`, `van-hoeij`, `polytope`, `zippel`, `hensel`, `wang` and `kaltofen`.";
    Run([poly], [_rest], proc(scope, poly_handle)
        evalb(Outputs(scope, "ntp_poly_is_absolutely_irreducible", 1, poly_handle, scope["options"]) = 1)
    end proc)
end proc;

Gcd := proc(a::algebraic, b::algebraic)
    description "The GCD. It has a positive leading coefficient over ZZ, is monic over a field, and is 0 for two zeros. Its methods are `brown`, `zippel`, `bma`, `hensel` and `subresultant`.";
    Run([a, b], [_rest], proc(scope, a_handle, b_handle)
        Apply(scope, "ntp_poly_gcd", 1, a_handle, b_handle)
    end proc)
end proc;

GcdCofactors := proc(a::algebraic, b::algebraic)
    description "The GCD, and each operand divided by it. All three are 0 for two zeros. Its methods are `brown`, `zippel`, `bma`, `hensel` and `subresultant`.";
    Run([a, b], [_rest], proc(scope, a_handle, b_handle)
        Apply(scope, "ntp_poly_gcd_cofactors", 3, a_handle, b_handle)
    end proc)
end proc;

Lcm := proc(a::algebraic, b::algebraic)
    description "The least common multiple. It is normalised as the GCD is, and is 0 if either operand is. Its methods are `brown`, `zippel`, `bma`, `hensel` and `subresultant`.";
    Run([a, b], [_rest], proc(scope, a_handle, b_handle)
        Apply(scope, "ntp_poly_lcm", 1, a_handle, b_handle)
    end proc)
end proc;

Gcdx := proc(a::algebraic, b::algebraic)
    description "The monic GCD g of two polynomials in one variable, and the s and t of least degree with g = s a + t b. Over ZZ all three are over QQ.";
    Run([a, b], [_rest], proc(scope, a_handle, b_handle)
        Apply(scope, "ntp_poly_gcdx", 3, a_handle, b_handle)
    end proc)
end proc;

Content := proc(poly::algebraic)
    description "The constant that leaves the primitive part: the signed content over ZZ and QQ, and otherwise the leading coefficient.";
    Run([poly], [_rest], proc(scope, poly_handle)
        Apply(scope, "ntp_poly_content", 1, poly_handle)
    end proc)
end proc;

PrimitivePart := proc(poly::algebraic)
    description "The polynomial divided by its content.";
    Run([poly], [_rest], proc(scope, poly_handle)
        Apply(scope, "ntp_poly_primitive_part", 1, poly_handle)
    end proc)
end proc;

Squarefree := proc(poly::algebraic)
    description "The square-free factorisation, which has one factor for each multiplicity, ascending. Its methods are `brown`, `zippel`, `bma`, `hensel` and `subresultant`.";
    Run([poly], [_rest], proc(scope, poly_handle)
        FactorList(scope, CallHandles(scope, "ntp_poly_squarefree", "ntp_factors_free", 1, poly_handle, scope["options"]))
    end proc)
end proc;

Factors := proc(poly::algebraic)
    description "The factorisation into irreducibles, which ascend by their terms from the leading one. Its methods are `cantor-zassenhaus`, `berlekamp`, `niederreiter`, `brent-zimmermann`, `zassenhaus`, `van-hoeij`, `polytope`, `zippel`, `hensel`, `wang` and `kaltofen`.";
    Run([poly], [_rest], proc(scope, poly_handle)
        FactorList(scope, CallHandles(scope, "ntp_poly_factor", "ntp_factors_free", 1, poly_handle, scope["options"]))
    end proc)
end proc;

IsIrreducible := proc(poly::algebraic)
    description "Whether the factorisation has a single factor, and that once. The content does not count. Its methods are `cantor-zassenhaus`, `berlekamp`, `niederreiter`, `brent-zimmermann`, `zassenhaus`, `van-hoeij`, `polytope`, `zippel`, `hensel`, `wang` and `kaltofen`.";
    Run([poly], [_rest], proc(scope, poly_handle)
        evalb(Outputs(scope, "ntp_poly_is_irreducible", 1, poly_handle, scope["options"]) = 1)
    end proc)
end proc;

Face := proc(polytope::list(list(integer)), normal::list(integer))
    description "The face where a normal is greatest.";
    OnHull(polytope, [_rest], proc(scope, polytope_handle)
        VerticesOf(scope, CallHandles(scope, "ntp_polytope_face", "ntp_polytope_free", 1, polytope_handle, ToMatrix(scope, [normal]), scope["options"]))
    end proc)
end proc;

IsZonotope := proc(polytope::list(list(integer)))
    description "Whether the polytope is a Minkowski sum of segments.";
    OnHull(polytope, [_rest], proc(scope, polytope_handle)
        evalb(Outputs(scope, "ntp_polytope_is_zonotope", 1, polytope_handle, scope["options"]) = 1)
    end proc)
end proc;

LatticePointCount := proc(polytope::list(list(integer)))
    description "The number of lattice points.";
    OnHull(polytope, [_rest], proc(scope, polytope_handle)
        parse(CallString(scope, "ntp_polytope_lattice_point_count", polytope_handle, scope["options"]))
    end proc)
end proc;

PolytopeSvg := proc(poly::algebraic)
    description "An SVG picture of the support and its hull. More than two variables are drawn as a shadow.";
    Run([poly], [_rest], proc(scope, poly_handle)
        Relabel(scope, CallString(scope, "ntp_poly_polytope_svg", poly_handle, scope["options"]))
    end proc)
end proc;

SummandCount := proc(polytope::list(list(integer)))
    description "The number of a polygon's summands up to translation, with the point and the polygon itself.";
    OnHull(polytope, [_rest], proc(scope, polytope_handle)
        parse(CallString(scope, "ntp_polytope_summand_count", polytope_handle, scope["options"]))
    end proc)
end proc;

SummandsSvg := proc(poly::algebraic)
    description "An SVG picture of the Newton polygon as a sum of two, or of it alone if it is none.";
    Run([poly], [_rest], proc(scope, poly_handle)
        Relabel(scope, CallString(scope, "ntp_poly_summands_svg", poly_handle, scope["options"]))
    end proc)
end proc;

TotalDegree := proc(poly::algebraic)
    description "The total degree, which is the greatest sum of the exponents of a term. The zero polynomial has none.";
    Run([poly], [_rest], proc(scope, poly_handle)
        parse(CallString(scope, "ntp_poly_total_degree", poly_handle, scope["options"]))
    end proc)
end proc;

CoefficientOf := proc(poly::algebraic, variable::name, power::nonnegint)
    description "The coefficient of a power of one variable, which is a polynomial in the others.";
    Run([poly, variable], [_rest], proc(scope, poly_handle)
        Apply(scope, "ntp_poly_coefficient_of", 1, poly_handle, NameOf(scope, variable), power)
    end proc)
end proc;

Derivative := proc(poly::algebraic, variable::name)
    description "The partial derivative with respect to a variable.";
    Run([poly, variable], [_rest], proc(scope, poly_handle)
        Apply(scope, "ntp_poly_derivative", 1, poly_handle, NameOf(scope, variable))
    end proc)
end proc;

TaylorShift := proc(poly::algebraic, variable::name, shift::algebraic)
    description "The polynomial with `variable + shift` in place of the variable.";
    Run([poly, shift, variable], [_rest], proc(scope, poly_handle, shift_handle)
        Apply(scope, "ntp_poly_taylor_shift", 1, poly_handle, NameOf(scope, variable), shift_handle)
    end proc)
end proc;

Resultant := proc(a::algebraic, b::algebraic, variable::name)
    description "The resultant with respect to a variable, which is the determinant of Sylvester's matrix. Its methods are `subresultant` and `collins`.";
    Run([a, b, variable], [_rest], proc(scope, a_handle, b_handle)
        Apply(scope, "ntp_poly_resultant", 1, a_handle, b_handle, NameOf(scope, variable))
    end proc)
end proc;

Discriminant := proc(poly::algebraic, variable::name)
    description "The discriminant with respect to a variable. Its methods are `subresultant` and `collins`.";
    Run([poly, variable], [_rest], proc(scope, poly_handle)
        Apply(scope, "ntp_poly_discriminant", 1, poly_handle, NameOf(scope, variable))
    end proc)
end proc;
# End of block commands.

Expand := proc(f::algebraic)
    Run([f], [_rest], proc(scope, a) ToMaple(scope, a) end proc)
end proc;

DivideExact := proc(f::algebraic, g::algebraic)
    # Over the rationals unless told otherwise, as Maple's own division is.
    Run([f, g], ["ring" = "QQ", _rest], proc(scope, a, b)
        try
            return Apply(scope, "ntp_poly_divide_exact", 1, a, b)
        catch:
            if scope["status"] = Constants["NTP_INEXACT_DIVISION"] then return FAIL end if;
            error
        end try
    end proc)
end proc;

DivRem := proc(f::algebraic, g::algebraic)
    Run([f, g], ["ring" = "QQ", _rest], proc(scope, a, b) Apply(scope, "ntp_poly_div_rem", 2, a, b) end proc)
end proc;

Sqrt := proc(f::algebraic)
    Run([f], [_rest], proc(scope, a)
        try
            return Apply(scope, "ntp_poly_sqrt", 1, a)
        catch:
            if scope["status"] = Constants["NTP_NOT_A_SQUARE"] then return FAIL end if;
            error
        end try
    end proc)
end proc;

# The result has the shape of `evala(AFactors(f))`, so every conjugate has an entry.
AbsoluteFactors := proc(f::algebraic)
    Run([f], [_rest], proc(scope, a)
        local result, rows, found, item, minimal, r, t, i;
        result := CallHandles(scope, "ntp_poly_absolute_factor", "ntp_absolute_factors_free", 1,
            a, scope["options"]);
        rows := RowsOf(scope, CallHandles(scope, "ntp_absolute_factors_shape", "ntp_matrix_free", 1, result));
        # t is local and has no value, so it differs from every name of the user's.
        scope["back"] := [op(scope["back"]),
            [CallString(scope, "ntp_absolute_factors_generator", result), t]];
        found := [];
        for i to Outputs(scope, "ntp_absolute_factors_count", 1, result) do
            item := ToMaple(scope,
                CallHandles(scope, "ntp_absolute_factors_poly", "ntp_poly_free", 1, result, i - 1));
            minimal := ToMaple(scope,
                CallHandles(scope, "ntp_absolute_factors_minpoly", "ntp_poly_free", 1, result, i - 1));
            found := [op(found),
                seq([subs(t = r, item), rows[i][1]], r in Conjugates(scope, minimal, t, rows[i][2]))]
        end do;
        [ToMaple(scope, CallHandles(scope, "ntp_absolute_factors_unit", "ntp_poly_free", 1, result)), found]
    end proc)
end proc;

Roots := proc(f::algebraic)
    # Over the rationals unless told otherwise, as Maple's own `roots` is.
    Run([f], ["ring" = "QQ", _rest], proc(scope, a)
        local result, i;
        result := CallHandles(scope, "ntp_poly_roots", "ntp_roots_free", 1, a, scope["options"]);
        [seq([ToMaple(scope, CallHandles(scope, "ntp_roots_value", "ntp_poly_free", 1, result, i)),
            parse(CallString(scope, "ntp_roots_multiplicity_string", result, i))],
            i = 0 .. Outputs(scope, "ntp_roots_count", 1, result) - 1)]
    end proc)
end proc;

# The variable x goes among the polynomials, so that the ring has it even if f does not.
Degree := proc(f::algebraic, x::name)
    Run([f, x], [_rest], proc(scope, a)
        if Outputs(scope, "ntp_poly_length", 1, a) = 0 then return -infinity end if;
        Outputs(scope, "ntp_poly_degree_with", 1, a, NameOf(scope, x), scope["options"])
    end proc)
end proc;

Substitute := proc(f::algebraic, images::list(name = algebraic))
    Run([f, op(map(rhs, images)), op(map(lhs, images))], [_rest], proc(scope, a)
        local handles, spelled, item;
        handles := [_rest];
        spelled := StringTools:-Join([seq(NameOf(scope, lhs(item)), item in images)], ",");
        # The images come first, and the library reads no further.
        Apply(scope, "ntp_poly_substitute", 1, a, spelled, nops(images), Words(handles))
    end proc)
end proc;

Evaluate := proc(f::algebraic, values::list(name = algebraic))
    Run([f, op(map(rhs, values))], [_rest, "variables" = map(lhs, values)], proc(scope, a)
        local handles;
        handles := [_rest];
        Apply(scope, "ntp_poly_evaluate", 1, a, nops(handles), Words(handles))
    end proc)
end proc;

Interpolate := proc(box, unknowns::list(name), degrees::{nonnegint, list(nonnegint)})
    Run([], ["ring" = "QQ", _rest, "variables" = unknowns], proc(scope)
        local bounds, current, wanted, answers, i;
        bounds := `if`(type(degrees, 'list'), degrees, [seq(degrees, i = 1 .. nops(unknowns))]);
        current := CallHandles(scope, "ntp_interpolation_new", "ntp_interpolation_free", 1,
            scope["ring"], nops(bounds), Words(bounds), scope["options"]);
        do
            wanted := Outputs(scope, "ntp_interpolation_point_count", 1, current);
            if wanted = 0 then break end if;
            answers := [seq(ValueAt(scope, box, current, i), i = 0 .. wanted - 1)];
            current := CallHandles(scope, "ntp_interpolation_advance", "ntp_interpolation_free", 1,
                current, wanted, Words(answers), scope["options"])
        end do;
        ToMaple(scope, CallHandles(scope, "ntp_interpolation_result", "ntp_poly_free", 1, current))
    end proc)
end proc;

Qild := proc(f::algebraic, q::name, z::name)
    OnQild(f, q, z, [_rest], proc(scope, result)
        local i;
        QildList(scope, result,
            [seq(ToMaple(scope, CallHandles(scope, "ntp_qild_part", "ntp_poly_free", 1, result, i)),
                i = 0 .. Outputs(scope, "ntp_qild_part_count", 1, result) - 1)])
    end proc)
end proc;

QildSplit := proc(f::algebraic, q::name, z::name)
    OnQild(f, q, z, [_rest], proc(scope, whole)
        local result, i;
        result := CallHandles(scope, "ntp_qild_split", "ntp_qild_free", 1, whole, scope["options"]);
        # A part is primitive, so its unit is 1.
        QildList(scope, result, [seq(op(2, FactorList(scope,
            CallHandles(scope, "ntp_qild_part_factors", "ntp_factors_free", 1, result, i))),
            i = 0 .. Outputs(scope, "ntp_qild_part_count", 1, result) - 1)])
    end proc)
end proc;

IsQIntegerLinear := proc(f::algebraic, q::name)
    Run([f], [_rest], proc(scope, a)
        evalb(Outputs(scope, "ntp_poly_is_q_integer_linear", 1, a, Roles(scope, q), scope["options"]) = 1)
    end proc)
end proc;

NewtonPolytope := proc(f::algebraic, unknowns::list(name))
    Run([f], [_rest, "variables" = unknowns], proc(scope, a)
        VerticesOf(scope,
            CallHandles(scope, "ntp_poly_newton_polytope", "ntp_polytope_free", 1, a, scope["options"]))
    end proc)
end proc;

FacePolynomial := proc(f::algebraic, unknowns::list(name), direction::list(integer))
    Run([f], [_rest, "variables" = unknowns], proc(scope, a)
        Apply(scope, "ntp_poly_face_polynomial", 1, a, ToMatrix(scope, [direction]))
    end proc)
end proc;

PolytopeTest := proc(f::algebraic, unknowns::list(name))
    Run([f], [_rest, "variables" = unknowns], proc(scope, a)
        local verdict, projection, corners;
        verdict, projection, corners := Receive(scope, "ntp_poly_polytope_test",
            ["", "ntp_matrix_free", "ntp_matrix_free"], a, scope["options"]);
        if verdict = 1 then
            [true, [RowsOf(scope, projection), RowsOf(scope, corners)]]
        else
            [`if`(verdict = 0, false, FAIL), FAIL]
        end if
    end proc)
end proc;

CheckCertificate := proc(f::algebraic, unknowns::list(name),
        certificate::[list(list(integer)), list(list(integer))])
    Run([f], [_rest, "variables" = unknowns], proc(scope, a)
        evalb(Outputs(scope, "ntp_poly_check_certificate", 1,
            a, ToMatrix(scope, certificate[1]), ToMatrix(scope, certificate[2]), scope["options"]) = 1)
    end proc)
end proc;

QildSvg := proc(f::algebraic, q::name)
    Run([f], [_rest], proc(scope, a)
        local result;
        result := CallHandles(scope, "ntp_poly_qild", "ntp_qild_free", 1,
            a, Roles(scope, q), scope["options"]);
        Relabel(scope, CallString(scope, "ntp_poly_qild_svg", a, result, scope["options"]))
    end proc)
end proc;

# Here and below a polytope is a list of points, and OnHull gives the body the handle of their hull.
Vertices := proc(points::list(list(integer)))
    OnHull(points, [_rest], VerticesOf)
end proc;

Dimension := proc(points::list(list(integer)))
    OnHull(points, [_rest], proc(scope, a) Outputs(scope, "ntp_polytope_dimension", 1, a) end proc)
end proc;

Edges := proc(points::list(list(integer)))
    OnHull(points, [_rest], proc(scope, a)
        local rows, row;
        rows := RowsOf(scope, CallHandles(scope, "ntp_polytope_edges", "ntp_matrix_free", 1, a));
        [seq([row[1] + 1, row[2] + 1], row in rows)]
    end proc)
end proc;

Equations := proc(points::list(list(integer)))
    OnHull(points, [_rest], proc(scope, a)
        local rows, row;
        rows := RowsOf(scope, CallHandles(scope, "ntp_polytope_equations", "ntp_matrix_free", 1, a));
        [seq([row[1 .. -2], row[-1]], row in rows)]
    end proc)
end proc;

Facets := proc(points::list(list(integer)))
    OnHull(points, [_rest], proc(scope, a)
        local normals, incidences, rows, members, pair, i;
        normals, incidences := CallHandles(scope, "ntp_polytope_facets", "ntp_matrix_free", 2,
            a, scope["options"]);
        rows := RowsOf(scope, normals);
        members := table([seq(i = [], i = 1 .. nops(rows))]);
        for pair in RowsOf(scope, incidences) do
            members[pair[1] + 1] := [op(members[pair[1] + 1]), pair[2] + 1]
        end do;
        [seq([rows[i][1 .. -2], rows[i][-1], members[i]], i = 1 .. nops(rows))]
    end proc)
end proc;

# A list of points has no names, so polynomials come with one list of variables for the coordinates of both.
MinkowskiSum := proc(points::{algebraic, list(list(integer))}, others::{algebraic, list(list(integer))})
    local given;
    given := [_rest];
    if not type([points, others], '[list, list]') then
        if given = [] or not type([points, others, given[1]], '[algebraic, algebraic, list(name)]') then
            error "expected two lists of points, or two polynomials and a list of variables"
        end if;
        return MinkowskiSum(NewtonPolytope(points, op(given)), NewtonPolytope(others, op(given)),
            op(subsop(1 = NULL, given)))
    end if;
    OnHull(points, given, proc(scope, a)
        VerticesOf(scope, CallHandles(scope, "ntp_polytope_minkowski_sum", "ntp_polytope_free", 1,
            a, Hull(scope, others), scope["options"]))
    end proc)
end proc;

LatticePoints := proc(points::list(list(integer)), most::nonnegint)
    OnHull(points, [_rest], proc(scope, a)
        local current, taken;
        current := CallHandles(scope, "ntp_polytope_lattice_points", "ntp_lattice_points_free", 1,
            a, scope["options"]);
        taken, current := Receive(scope, "ntp_lattice_points_take", ["ntp_matrix_free", "ntp_lattice_points_free"],
            current, min(most, 2^63 - 1), scope["options"]);
        RowsOf(scope, taken)
    end proc)
end proc;

EdgeSequence := proc(points::list(list(integer)))
    OnHull(points, [_rest], proc(scope, a)
        local rows, row;
        rows := RowsOf(scope,
            CallHandles(scope, "ntp_polytope_edge_sequence", "ntp_matrix_free", 1, a, scope["options"]));
        [seq([row[1], row[2 .. 3]], row in rows)]
    end proc)
end proc;

Decompose := proc(points::list(list(integer)))
    OnHull(points, [_rest], proc(scope, a)
        local halves;
        halves := [CallHandles(scope, "ntp_polytope_decompose", "ntp_polytope_free", 2, a, scope["options"])];
        if halves[1] = 0 then return FAIL end if;
        [VerticesOf(scope, halves[1]), VerticesOf(scope, halves[2])]
    end proc)
end proc;

Summands := proc(points::list(list(integer)), most::nonnegint)
    OnHull(points, [_rest], proc(scope, a)
        local current, summand, found, count, i;
        current := CallHandles(scope, "ntp_polytope_summands", "ntp_summands_free", 1, a, scope["options"]);
        found := table();
        count := 0;
        while count < most do
            summand, current := Receive(scope, "ntp_summands_next", ["ntp_polytope_free", "ntp_summands_free"],
                current, scope["options"]);
            if summand = 0 then break end if;
            count := count + 1;
            found[count] := VerticesOf(scope, summand)
        end do;
        [seq(found[i], i = 1 .. count)]
    end proc)
end proc;

DispersionSet := proc(f::algebraic, g::algebraic, x::name)
    Run([f, g, x], [_rest], proc(scope, a, b) Shifts(scope, a, b, x, "") end proc)
end proc;

QDispersionSet := proc(f::algebraic, g::algebraic, q::name, x::name)
    Run([f, g, q, x], [_rest], proc(scope, a, b) Shifts(scope, a, b, x, NameOf(scope, q)) end proc)
end proc;

# Here and below OnRecurrence gives the body the handle of the equation, and its variable.
UniversalDenominator := proc(problem, unknown)
    OnRecurrence(problem, unknown, [_rest], proc(scope, a, x)
        local result, rows, spelled, image, total, moved, first, last, i, j, k;
        result := CallHandles(scope, "ntp_recurrence_universal_denominator", "ntp_denominator_free", 1,
            a, scope["options"]);
        rows := RowsOf(scope, CallHandles(scope, "ntp_denominator_runs", "ntp_matrix_free", 1, result));
        spelled := CallString(scope, "ntp_recurrence_q", a);
        # j is local and has no value, so it differs from every name of the user's.
        image := `if`(spelled = "", x + j, FromText(scope, spelled)^j*x);
        # The image replaces the stand-in, since a substitution for x itself would reach into an index.
        scope["back"] := subsop(Place(scope, x) = [NameOf(scope, x), image], scope["back"]);
        total := 1;
        for i to Outputs(scope, "ntp_denominator_count", 1, result) do
            moved := ToMaple(scope,
                CallHandles(scope, "ntp_denominator_poly", "ntp_poly_free", 1, result, i - 1));
            first, last := rows[i][1], rows[i][2];
            # A run may be far too long to write out.
            if last - first < 1000 then
                total := total*mul(subs(j = k, moved)^rows[i][3], k = first .. last)
            else
                total := total*Product(moved, j = first .. last)^rows[i][3]
            end if
        end do;
        total
    end proc)
end proc;

RationalSolutions := proc(problem, unknown)
    OnRecurrence(problem, unknown, [_rest], proc(scope, a)
        SolutionList(scope, type(unknown, 'list'), CallHandles(scope,
            "ntp_recurrence_rational_solutions", "ntp_solutions_free", 1, a, scope["options"]))
    end proc)
end proc;

PolynomialSolutions := proc(problem, unknown)
    OnRecurrence(problem, unknown, [_rest], proc(scope, a)
        SolutionList(scope, type(unknown, 'list'), CallHandles(scope,
            "ntp_recurrence_polynomial_solutions", "ntp_solutions_free", 1, a, scope["options"]))
    end proc)
end proc;

LastMethods := proc()
    MethodsRun
end proc;

Version := proc()
    External("ntp_version")()
end proc;

# A factorisation in the shape of `sqrfree` and `factors`.
FactorList := proc(scope, result::integer)
    local i;
    [ToMaple(scope, CallHandles(scope, "ntp_factors_unit", "ntp_poly_free", 1, result)),
        [seq([ToMaple(scope, CallHandles(scope, "ntp_factors_poly", "ntp_poly_free", 1, result, i)),
            parse(CallString(scope, "ntp_factors_multiplicity_string", result, i))],
            i = 0 .. Outputs(scope, "ntp_factors_count", 1, result) - 1)]]
end proc;

# The list of the n roots of a monic irreducible polynomial in t.
Conjugates := proc(scope, minimal, t::name, n::posint)
    local text, size, i;
    if n = 1 then return [-coeff(minimal, t, 0)] end if;
    text := CallString(scope, "ntp_ring_base", scope["ring"]);
    if SearchText("GF(", text) = 0 then return [seq(RootOf(minimal, t, 'index' = i), i = 1 .. n)] end if;
    # An index selects a complex root. In a finite field the Frobenius map gives the others from one.
    size := parse(StringTools:-Split(text, "(,)")[2]);
    [seq(RootOf(minimal, t)^(size^i), i = 0 .. n - 1)]
end proc;

# Gives the body the handle of the decomposition, whose parts' variable comes back as z.
OnQild := proc(f, q::name, z::name, given::list, body)
    if z = q or member(z, Names(f)) then
        error "the name %1 of the parts' variable is already in use", z
    end if;
    Run([f], given, proc(scope, a)
        local result;
        result := CallHandles(scope, "ntp_poly_qild", "ntp_qild_free", 1,
            a, Roles(scope, q), scope["options"]);
        scope["back"] := [op(scope["back"]), [CallString(scope, "ntp_qild_variable", result), z]];
        body(scope, result)
    end proc)
end proc;

# [content, monomial, rest, parts], where each of `parts` is paired with the monomial of its type.
QildList := proc(scope, result::integer, parts::list)
    local axes, i;
    axes := [seq(FromText(scope, CallString(scope, "ntp_qild_axis", result, i)),
        i = 0 .. Outputs(scope, "ntp_qild_dimension", 1, result) - 1)];
    [ToMaple(scope, CallHandles(scope, "ntp_qild_content", "ntp_poly_free", 1, result)),
        Monomial(scope, axes, "ntp_qild_monomial_string", result),
        ToMaple(scope, CallHandles(scope, "ntp_qild_rest", "ntp_poly_free", 1, result)),
        [seq([parts[i], Monomial(scope, axes, "ntp_qild_type_string", result, i - 1)], i = 1 .. nops(parts))]]
end proc;

# The handle of the black box's value at one of the points that a state of an interpolation wants.
ValueAt := proc(scope, box, current::integer, which::nonnegint)
    local coordinates, answer, j;
    coordinates := [seq(ToMaple(scope,
        CallHandles(scope, "ntp_interpolation_coordinate", "ntp_poly_free", 1, current, which, j)),
        j = 0 .. nops(scope["variables"]) - 1)];
    answer := [box(op(coordinates))];
    if nops(answer) <> 1 or Names(answer) minus {op(scope["generator"])} <> {} then
        error "the black box must give one constant, but gave %1", answer
    end if;
    ToLibrary(scope, answer[1])
end proc;

# The stand-ins of q and of the parameters. No ring has stand-in 0, which serves an absent q.
Roles := proc(scope, q)
    local x;
    NameOf(scope, q), StringTools:-Join([seq(NameOf(scope, x), x in scope["params"])], ",")
end proc;

# The product of the axes, to the exponents that an accessor gives in decimal.
Monomial := proc(scope, axes::list, accessor::string)
    local leading, j;
    leading := [_rest];
    mul(axes[j]^parse(CallString(scope, accessor, op(leading), j - 1)), j = 1 .. nops(axes))
end proc;

# ---- Difference equations.

# Maple shifts the first polynomial and the library the second, so they change places.
Shifts := proc(scope, a::integer, b::integer, x::name, q::string)
    local rows;
    rows := RowsOf(scope, CallHandles(scope, "ntp_poly_dispersion_set", "ntp_matrix_free", 1,
        b, a, NameOf(scope, x), q, scope["options"]));
    `if`(rows[1] = [], FAIL, {op(rows[1])})
end proc;

OnRecurrence := proc(problem, unknown, given::list, body)
    local forms, unknowns, heads, applied, points, x, item;
    if type([problem, unknown], '[{algebraic, `=`}, anyfunc(name)]') then
        forms, unknowns := [problem], [unknown]
    elif type([problem, unknown], '[list({algebraic, `=`}), list(anyfunc(name))]') then
        forms, unknowns := problem, unknown
    else
        error "expected an equation and an unknown such as y(x), or a list of each"
    end if;
    heads := {seq(op(0, item), item in unknowns)};
    if nops({seq(op(item), item in unknowns)}) <> 1 or nops(heads) <> nops(unknowns)
        or nops(forms) <> nops(unknowns) then
        error "a system needs different unknowns in one variable, and an equation for each"
    end if;
    x := op(unknowns[1]);
    forms := [seq(`if`(type(item, '`=`'), lhs(item) - rhs(item), item), item in forms)];
    applied := select(proc(e) member(op(0, e), heads) end proc, indets(forms, 'function'));
    points := {seq(op(item), item in applied)};
    Run([op(Names([forms, points, x]))], given, proc(scope)
        local text;
        # The reader of equations takes no ring, so a field would be ignored in silence.
        if not member(CallString(scope, "ntp_ring_base", scope["ring"]), {"ZZ", "QQ"}) then
            error "the ring of a difference equation must be ZZ or QQ"
        end if;
        if type(unknown, 'list') then
            text := SystemText(scope, forms, unknowns, applied, points minus {x})
        else
            scope["unknown"] := heads;
            # The first term tells the library which name is the variable.
            text := cat("0*", Text(scope, unknown), "+", Text(scope, forms[1]))
        end if;
        body(scope,
            CallHandles(scope, "ntp_recurrence_parse", "ntp_recurrence_free", 1, text, scope["options"]), x)
    end proc)
end proc;

# Solves the i-th form for the shifted i-th unknown, and writes the system with a matrix. `applied` are
# the values of the unknowns that occur, and `later` their arguments other than the variable.
SystemText := proc(scope, forms::list, unknowns::list, applied::set, later::set)
    local x, n, u, marks, values, form, row, left, rows, right, i, k;
    x, n := op(unknowns[1]), nops(unknowns);
    if nops(later) <> 1 or not (later[1] = x + 1 or type(later[1]/x, 'name')) then
        error "a system must be of first order, with one shift: to %1, or by a factor q", x + 1
    end if;
    marks := [seq(u[k], k = 1 .. n + 1)];
    rows, right := [], [];
    for i to n do
        values := [op(unknowns), subsop(1 = later[1], unknowns[i])];
        form := subs([seq(values[k] = marks[k], k = 1 .. n + 1)], forms[i]);
        row := [seq(normal(diff(form, marks[k])), k = 1 .. n + 1)];
        left := normal(form - add(row[k]*marks[k], k = 1 .. n + 1));
        if row[-1] = 0 or has([row, left], [op(marks), op(applied)]) then
            error "equation %1 must be linear, with %2 as its one shifted unknown", i, values[-1]
        end if;
        rows := [op(rows), cat("[",
            StringTools:-Join([seq(Text(scope, -row[k]/row[-1]), k = 1 .. n)], ","), "]")];
        right := [op(right), Text(scope, -left/row[-1])]
    end do;
    cat("y(", Text(scope, later[1]), ")=[", StringTools:-Join(rows, ","), "]*y(", Text(scope, x), ")+[",
        StringTools:-Join(right, ","), "]")
end proc;

# [particular solution or FAIL, basis]. A solution of a system is a list.
SolutionList := proc(scope, several::truefalse, result::integer)
    local last, particular, basis, item, i, j;
    last := Outputs(scope, "ntp_solutions_size", 1, result) - 1;
    basis := [seq([seq(Quotient(scope,
        CallHandles(scope, "ntp_solutions_basis", "ntp_poly_free", 2, result, i, j)), j = 0 .. last)],
        i = 0 .. Outputs(scope, "ntp_solutions_dimension", 1, result) - 1)];
    if not several then basis := [seq(item[1], item in basis)] end if;
    if Outputs(scope, "ntp_solutions_has_particular", 1, result) = 0 then return [FAIL, basis] end if;
    particular := [seq(Quotient(scope,
        CallHandles(scope, "ntp_solutions_particular", "ntp_poly_free", 2, result, j)), j = 0 .. last)];
    [`if`(several, particular, particular[1]), basis]
end proc;

Quotient := proc(scope, above::integer, below::integer)
    ToMaple(scope, above)/ToMaple(scope, below)
end proc;

# ---- Polytopes and matrices, which are lists of rows in Maple.

OnHull := proc(points::list, given::list, body)
    Run([], given, proc(scope) body(scope, Hull(scope, points)) end proc)
end proc;

Hull := proc(scope, points::list)
    CallHandles(scope, "ntp_polytope_from_points", "ntp_polytope_free", 1,
        ToMatrix(scope, points), scope["options"])
end proc;

VerticesOf := proc(scope, polytope::integer)
    RowsOf(scope, CallHandles(scope, "ntp_polytope_vertices", "ntp_matrix_free", 1, polytope))
end proc;

ToMatrix := proc(scope, rows::list)
    local text, row, item;
    if nops({op(map(nops, rows))}) > 1 then error "the rows of %1 differ in length", rows end if;
    text := StringTools:-Join([seq(seq(sprintf("%d", item), item in row), row in rows)], ",");
    CallHandles(scope, "ntp_matrix_from_string_with", "ntp_matrix_free", 1,
        nops(rows), `if`(rows = [], 0, nops(rows[1])), text, scope["options"])
end proc;

RowsOf := proc(scope, handle::integer)
    local columns, i, j;
    columns := Outputs(scope, "ntp_matrix_columns", 1, handle);
    [seq([seq(parse(CallString(scope, "ntp_matrix_entry_string", handle, i, j)), j = 0 .. columns - 1)],
        i = 0 .. Outputs(scope, "ntp_matrix_rows", 1, handle) - 1)]
end proc;

# A picture with the user's names, escaped for XML, in place of the stand-ins.
Relabel := proc(scope, picture::string)
    local text, spelled, pair, i;
    text := picture;
    for i to nops(scope["variables"]) do
        spelled := sprintf("%a", scope["variables"][i]);
        for pair in [["&", "&amp;"], ["<", "&lt;"], [">", "&gt;"], ["\"", "&quot;"]] do
            spelled := StringTools:-SubstituteAll(spelled, pair[1], pair[2])
        end do;
        text := StringTools:-SubstituteAll(text, StandIn(i), spelled)
    end do;
    text
end proc;

# ---- One command's scope: a table of its ring, its options and what it must free.

Run := proc(polys::list, given::list, body)
    local scope, result, owned, note, i;
    scope := table(["owned" = 0, "names" = [], "status" = 0, "unknown" = {}, "notes" = [], "methods" = []]);
    try
        result := [body(scope, Open(scope, polys, given))]
    finally
        for i from scope["owned"] by -1 to 1 do
            owned := scope["owned", i];
            External(owned[1])(owned[2])
        end do
    end try;
    MethodsRun := scope["methods"];
    # As a parameter, so that a % in the note is not read as a format.
    for note in scope["notes"] do WARNING("newtope: %1", Spelled(scope, note)) end do;
    op(result)
end proc;

# Makes the options and the ring, and returns the handles of the polynomials.
Open := proc(scope, polys::list, given::list)
    local settings, occurring, algebraics, base, variables, spec, i, f;
    settings := table(["ring" = `if`(hastype(polys, 'fraction'), "QQ", "ZZ"), "order" = "lex",
        "params" = [], "method" = "auto", "threads" = 0, "seed" = 0, "memory_limit" = 0,
        "time_limit" = 0, "extension" = 0]);
    ReadSettings(settings, given);
    scope["options"] := CallHandles(scope, "ntp_options_new", "ntp_options_free", 1);
    SetOptions(scope, settings);
    occurring := Names([polys, settings["params"]]);
    base := ReadBase(scope, settings["ring"], occurring);
    algebraics := indets([polys, settings["extension"]], 'RootOf');
    if algebraics <> {} then base := RootBase(scope, base, algebraics) end if;
    variables := ChooseVariables(settings, occurring, scope["generator"]);
    scope["variables"] := variables;
    scope["names"] := [op(variables), op(scope["generator"])];
    scope["params"] := settings["params"];
    scope["back"] := [seq([StandIn(i), scope["names"][i]], i = 1 .. nops(scope["names"]))];
    spec := cat(StringTools:-Join(base, StandIn(nops(variables) + 1)), "[",
        StringTools:-Join([seq(StandIn(i), i = 1 .. nops(variables))], ","), "] ", settings["order"]);
    scope["ring"] := CallHandles(scope, "ntp_ring_new_with", "ntp_ring_free", 1, spec, scope["options"]);
    seq(ToLibrary(scope, f), f in polys)
end proc;

# Lists the generator, if there is one, in scope["generator"]. Returns the description of the
# coefficients, cut at each place where the generator's name stood.
ReadBase := proc(scope, given::string, occurring::set)
    local text, first, last, spelled, generator, x;
    text := CallString(scope, "ntp_ring_base",
        CallHandles(scope, "ntp_ring_new_with", "ntp_ring_free", 1, cat(given, "[]"), scope["options"]));
    scope["generator"] := [];
    if SearchText("QQ(", text) = 1 then
        first := 4
    elif SearchText(", ", text) > 0 then
        first := SearchText(", ", text) + 2
    else
        return [text]
    end if;
    # The modulus begins with the name, or over QQ perhaps with a positive integer before it.
    while StringTools:-IsDigit(text[first]) or text[first] = "*" do first := first + 1 end do;
    last := first;
    while not member(text[last + 1], {" ", "^", ")"}) do last := last + 1 end do;
    spelled := text[first .. last];
    generator := convert(spelled, 'symbol');
    # The input may hold a local name of this spelling.
    for x in occurring do
        if type(x, 'symbol') and convert(x, 'string') = spelled then generator := x end if
    end do;
    if not type(generator, 'name') or type(generator, 'constant') or eval(generator) <> generator then
        error "the generator %1 must be a name without a value", spelled
    end if;
    scope["generator"] := [generator];
    [text[1 .. first - 1],
        op(StringTools:-Split(StringTools:-SubstituteAll(text[last + 1 .. -1], spelled, "@"), "@"))]
end proc;

# As ReadBase, for the field that a RootOf generates over the coefficients that ReadBase returned.
RootBase := proc(scope, base::list, algebraics::set)
    local modulus, k, opening, powers, i;
    if nops(algebraics) > 1 or nops(base) > 1 then
        error "a field has one generator, but found %1", algebraics union {op(scope["generator"])}
    end if;
    modulus := expand(op(1, algebraics[1]));
    if not type(modulus, 'polynom(rational, _Z)') then
        error "%1 is not the root of a polynomial with rational coefficients", algebraics[1]
    end if;
    k := degree(modulus, _Z);
    opening := `if`(member(base[1], {"ZZ", "QQ"}), "QQ(", sprintf("%s^%d, ", base[1][1 .. -2], k));
    powers := [seq(sprintf("%s*@^%d", Text(scope, coeff(modulus, _Z, i)), i), i = 0 .. k)];
    scope["generator"] := [algebraics[1]];
    StringTools:-Split(cat(opening, StringTools:-Join(powers, "+"), ")"), "@")
end proc;

# The variables, greatest first. `generator` lists at most one name or RootOf, which is not among them.
ChooseVariables := proc(settings, occurring::set, generator::list)
    local needed, declared, pairs, x;
    needed := occurring minus {op(generator)};
    if not assigned(settings["variables"]) then
        pairs := sort([seq([NaturalKey(x), x], x in needed)], proc(a, b) lexorder(a[1], b[1]) end proc);
        return [seq(x[2], x in pairs)]
    end if;
    declared := settings["variables"];
    if nops({op(declared)}) < nops(declared) then error "a variable is declared twice in %1", declared end if;
    for x in generator do
        if member(x, declared) then error "%1 is the generator of the field, not a variable", x end if
    end do;
    for x in needed do
        if not member(x, declared) then error "%1 is not among the variables", x end if
    end do;
    declared
end proc;

# Enters the equations `given` in the table `settings`. Of two for one key the later counts.
ReadSettings := proc(settings, given::list)
    local kinds, item, key;
    kinds := table(["ring" = 'string', "order" = 'string', "method" = 'string',
        "variables" = 'list(name)', "params" = '{list(name), set(name)}', "threads" = 'nonnegint',
        "seed" = 'nonnegint', "memory_limit" = 'nonnegint', "time_limit" = 'numeric',
        "extension" = 'RootOf']);
    for item in given do
        if not type(item, '{symbol, string} = anything') then
            error "expected an option such as threads = 1, but received %1", item
        end if;
        key := convert(lhs(item), 'string');
        if not assigned(kinds[key]) then error "unknown option %1", key end if;
        if not type(rhs(item), kinds[key]) then
            error "the option %1 must be of type %2, but received %3", key, kinds[key], rhs(item)
        end if;
        settings[key] := rhs(item)
    end do;
    NULL
end proc;

SetOptions := proc(scope, settings)
    Call(scope, "ntp_options_set_threads", scope["options"], settings["threads"]);
    Call(scope, "ntp_options_set_seed", scope["options"], settings["seed"]);
    Call(scope, "ntp_options_set_method", scope["options"], settings["method"]);
    Call(scope, "ntp_options_set_time_limit", scope["options"], evalf(settings["time_limit"]));
    Call(scope, "ntp_options_set_memory_limit", scope["options"], settings["memory_limit"])
end proc;

# ---- Expressions to and from text.

# The position of a name among the variables and the generator, or 0.
Place := proc(scope, x)
    local position;
    if member(x, scope["names"], 'position') then position else 0 end if
end proc;

StandIn := proc(place::nonnegint)
    sprintf("_ntp%d_", place)
end proc;

NameOf := proc(scope, x)
    StandIn(Place(scope, x))
end proc;

# The set of names. Unlike indets, it does not look inside an index.
Names := proc(e)
    local part;
    if type(e, 'name') then
        {e}
    elif type(e, '{list, set, `+`, `*`, `^`}') then
        `union`({}, seq(Names(part), part in [op(e)]))
    else
        {}
    end if
end proc;

# Sorts x2 before x10, as the library does, by padding each run of digits.
NaturalKey := proc(x::name)
    local text, key, run, i;
    text := cat(sprintf("%a", x), " ");
    key := "";
    run := "";
    for i to length(text) do
        if StringTools:-IsDigit(text[i]) then
            run := cat(run, text[i])
        elif run = "" then
            key := cat(key, text[i])
        else
            key := cat(key, sprintf("%06d", length(run)), run, text[i]);
            run := ""
        end if
    end do;
    key
end proc;

Text := proc(scope, e)
    local part, below, above;
    if type(e, 'integer') then
        sprintf("(%d)", e)
    elif type(e, 'fraction') then
        sprintf("(%d/%d)", numer(e), denom(e))
    elif (type(e, 'name') and not type(e, 'constant')) or member(e, scope["generator"]) then
        NameOf(scope, e)
    elif type(e, '`+`') then
        cat("(", StringTools:-Join([seq(Text(scope, part), part in [op(e)])], "+"), ")")
    elif type(e, '`*`') then
        # Divisors go last, where the library divides the product before them.
        below, above := selectremove(type, [op(e)], 'anything^negint');
        cat("(1", seq(cat("*", Text(scope, part)), part in above),
            seq(cat("/", Text(scope, 1/part)), part in below), ")")
    elif type(e, 'anything^integer') then
        sprintf("(%s^(%d))", Text(scope, op(1, e)), op(2, e))
    elif type(e, 'anyfunc(anything)') and member(op(0, e), scope["unknown"]) then
        cat("y(", Text(scope, op(e)), ")")
    else
        error "%1 is not a polynomial with rational coefficients", e
    end if
end proc;

# Neither parse nor subs evaluates, so a value that a stand-in happens to have does no harm.
FromText := proc(scope, text::string)
    local pair;
    subs([seq(parse(pair[1]) = pair[2], pair in scope["back"])], parse(text))
end proc;

ToLibrary := proc(scope, e)
    CallHandles(scope, "ntp_poly_parse", "ntp_poly_free", 1, scope["ring"], Text(scope, e), scope["options"])
end proc;

ToMaple := proc(scope, poly::integer)
    FromText(scope, CallString(scope, "ntp_poly_to_text", poly, scope["options"]))
end proc;

# The `count` polynomials, as expressions, of a function whose last input is the options.
Apply := proc(scope, cname::string, count::posint)
    local handles, handle;
    handles := [CallHandles(scope, cname, "ntp_poly_free", count, _rest, scope["options"])];
    seq(ToMaple(scope, handle), handle in handles)
end proc;

# ---- Foreign calls. A handle is its address, as an integer.

# Links a function on its first use.
External := proc(cname::string)
    local file;
    option remember;
    file := cat("", getenv("NEWTOPE_LIBRARY"));
    Declarations[cname](`if`(file = "", "libnewtope.so", file))
end proc;

# A C array of 64-bit integers. One entry more keeps it from being empty.
Words := proc(integers::list)
    Array([op(integers), 0], 'datatype' = 'integer'[8])
end proc;

# A message of the library, with the user's names in place of the stand-ins.
Spelled := proc(scope, message::string)
    local text, i;
    text := message;
    for i to nops(scope["names"]) do
        text := StringTools:-SubstituteAll(text, StandIn(i), sprintf("%a", scope["names"][i]))
    end do;
    text
end proc;

Check := proc(scope, code::integer)
    scope["status"] := code;
    if code <> Constants["NTP_OK"] then
        # As a parameter, so that a % in the message is not read as a format.
        error "newtope: %1", Spelled(scope, External("ntp_last_error")())
    end if;
    NULL
end proc;

# Adds the new notes and methods of the last call to those of the command.
Report := proc(scope)
    local entry, item;
    for entry in [["notes", External("ntp_last_notes")(), "\n"],
        ["methods", External("ntp_last_methods")(), ","]] do
        for item in StringTools:-Split(entry[2], entry[3]) do
            if item <> "" and not member(item, scope[entry[1]]) then
                scope[entry[1]] := [op(scope[entry[1]]), item]
            end if
        end do
    end do;
    NULL
end proc;

Call := proc(scope, cname::string)
    Check(scope, External(cname)(_rest))
end proc;

# Calls a function whose last parameters are outputs, and returns those. For each output `releases` has the
# function that Run frees it with at the end, or "" for a number.
Receive := proc(scope, cname::string, releases::list(string))
    local first, second, third, code, i;
    first, second, third := 0, 0, 0;
    # An interrupt that came during a long call is raised just after it, when the outputs have no owner yet.
    try
        if nops(releases) = 1 then
            code := External(cname)(_rest, 'first')
        elif nops(releases) = 2 then
            code := External(cname)(_rest, 'first', 'second')
        else
            code := External(cname)(_rest, 'first', 'second', 'third')
        end if
    finally
        for i to nops(releases) do
            if releases[i] <> "" then Own(scope, releases[i], op(i, [first, second, third])) end if
        end do
    end try;
    Check(scope, code);
    # Only a function that takes options has notes and methods of its own. They are its last input.
    if nops([_rest]) > 0 and op(-1, [_rest]) = scope["options"] then Report(scope) end if;
    op(1 .. nops(releases), [first, second, third])
end proc;

# The entries are numbered, since a growing list would be copied for each point of an interpolation.
Own := proc(scope, release::string, handle::integer)
    scope["owned", scope["owned"] + 1] := [release, handle];
    scope["owned"] := scope["owned"] + 1;
    NULL
end proc;

Outputs := proc(scope, cname::string, count::posint)
    Receive(scope, cname, ["" $ count], _rest)
end proc;

CallHandles := proc(scope, cname::string, release::string, count::posint)
    Receive(scope, cname, [release $ count], _rest)
end proc;

CallString := proc(scope, cname::string)
    External("ntp_string_view")(Receive(scope, cname, ["ntp_string_free"], _rest))
end proc;

# Block declarations: Generated from interface/ by scripts/generate. Do not edit.
Constants := table([
    "NTP_OK" = 0,
    "NTP_INVALID_ARGUMENT" = 1,
    "NTP_PARSE_ERROR" = 2,
    "NTP_RING_MISMATCH" = 3,
    "NTP_DIVISION_BY_ZERO" = 4,
    "NTP_INEXACT_DIVISION" = 5,
    "NTP_COMPOSITE_CHARACTERISTIC" = 6,
    "NTP_CANCELLED" = 7,
    "NTP_INTERRUPTED" = 8,
    "NTP_TIME_LIMIT" = 9,
    "NTP_MEMORY_LIMIT" = 10,
    "NTP_SIZE_LIMIT" = 11,
    "NTP_UNDECIDED" = 12,
    "NTP_INTERNAL_ERROR" = 13,
    "NTP_REDUCIBLE_MODULUS" = 14,
    "NTP_NOT_A_SQUARE" = 15,
    "NTP_LEX" = 0,
    "NTP_DEGLEX" = 1,
    "NTP_DEGREVLEX" = 2
]);
Declarations := table();
Declarations["ntp_absolute_factors_generator"] := proc(file)
    define_external('ntp_absolute_factors_generator', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_absolute_factors_unit"] := proc(file)
    define_external('ntp_absolute_factors_unit', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_absolute_factors_count"] := proc(file)
    define_external('ntp_absolute_factors_count', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_absolute_factors_poly"] := proc(file)
    define_external('ntp_absolute_factors_poly', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_absolute_factors_minpoly"] := proc(file)
    define_external('ntp_absolute_factors_minpoly', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_absolute_factors_shape"] := proc(file)
    define_external('ntp_absolute_factors_shape', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_ring_coefficient_width"] := proc(file)
    define_external('ntp_ring_coefficient_width', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_ring_packed_words"] := proc(file)
    define_external('ntp_ring_packed_words', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_from_words"] := proc(file)
    define_external('ntp_poly_from_words', 'p1'::integer[8], 'p2'::integer[8], 'p3'::ARRAY('datatype' = integer[8]), 'p4'::ARRAY('datatype' = integer[8]), 'p5'::integer[8], 'p6'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_from_limbs"] := proc(file)
    define_external('ntp_poly_from_limbs', 'p1'::integer[8], 'p2'::integer[8], 'p3'::ARRAY('datatype' = integer[8]), 'p4'::ARRAY('datatype' = integer[8]), 'p5'::ARRAY('datatype' = integer[8]), 'p6'::integer[8], 'p7'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_from_packed_words"] := proc(file)
    define_external('ntp_poly_from_packed_words', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::ARRAY('datatype' = integer[8]), 'p5'::ARRAY('datatype' = integer[8]), 'p6'::integer[8], 'p7'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_from_packed_limbs"] := proc(file)
    define_external('ntp_poly_from_packed_limbs', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::ARRAY('datatype' = integer[8]), 'p5'::ARRAY('datatype' = integer[8]), 'p6'::ARRAY('datatype' = integer[8]), 'p7'::integer[8], 'p8'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_to_exponents"] := proc(file)
    define_external('ntp_poly_to_exponents', 'p1'::integer[8], 'p2'::integer[8], 'p3'::ARRAY('datatype' = integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_to_exponents_with"] := proc(file)
    define_external('ntp_poly_to_exponents_with', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::ARRAY('datatype' = integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_packed_bits"] := proc(file)
    define_external('ntp_poly_packed_bits', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_to_packed"] := proc(file)
    define_external('ntp_poly_to_packed', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::ARRAY('datatype' = integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_to_packed_with"] := proc(file)
    define_external('ntp_poly_to_packed_with', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::integer[8], 'p5'::ARRAY('datatype' = integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_to_words"] := proc(file)
    define_external('ntp_poly_to_words', 'p1'::integer[8], 'p2'::integer[8], 'p3'::ARRAY('datatype' = integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_to_words_with"] := proc(file)
    define_external('ntp_poly_to_words_with', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::ARRAY('datatype' = integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_limb_count"] := proc(file)
    define_external('ntp_poly_limb_count', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_limb_count_with"] := proc(file)
    define_external('ntp_poly_limb_count_with', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_to_limbs"] := proc(file)
    define_external('ntp_poly_to_limbs', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::ARRAY('datatype' = integer[8]), 'p5'::ARRAY('datatype' = integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_to_limbs_with"] := proc(file)
    define_external('ntp_poly_to_limbs_with', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::integer[8], 'p5'::ARRAY('datatype' = integer[8]), 'p6'::ARRAY('datatype' = integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_degree"] := proc(file)
    define_external('ntp_poly_degree', 'p1'::integer[8], 'p2'::string, 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_degree_with"] := proc(file)
    define_external('ntp_poly_degree_with', 'p1'::integer[8], 'p2'::string, 'p3'::integer[8], 'p4'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_substitute"] := proc(file)
    define_external('ntp_poly_substitute', 'p1'::integer[8], 'p2'::string, 'p3'::integer[8], 'p4'::ARRAY('datatype' = integer[8]), 'p5'::integer[8], 'p6'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_evaluate"] := proc(file)
    define_external('ntp_poly_evaluate', 'p1'::integer[8], 'p2'::integer[8], 'p3'::ARRAY('datatype' = integer[8]), 'p4'::integer[8], 'p5'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_denominator_count"] := proc(file)
    define_external('ntp_denominator_count', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_denominator_poly"] := proc(file)
    define_external('ntp_denominator_poly', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_denominator_runs"] := proc(file)
    define_external('ntp_denominator_runs', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_factors_to_string"] := proc(file)
    define_external('ntp_factors_to_string', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_factors_unit"] := proc(file)
    define_external('ntp_factors_unit', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_factors_count"] := proc(file)
    define_external('ntp_factors_count', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_factors_poly"] := proc(file)
    define_external('ntp_factors_poly', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_factors_multiplicity"] := proc(file)
    define_external('ntp_factors_multiplicity', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_factors_multiplicity_string"] := proc(file)
    define_external('ntp_factors_multiplicity_string', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_absolute_factors_free"] := proc(file)
    define_external('ntp_absolute_factors_free', 'p1'::integer[8], 'LIB' = file)
end proc;
Declarations["ntp_factors_free"] := proc(file)
    define_external('ntp_factors_free', 'p1'::integer[8], 'LIB' = file)
end proc;
Declarations["ntp_roots_free"] := proc(file)
    define_external('ntp_roots_free', 'p1'::integer[8], 'LIB' = file)
end proc;
Declarations["ntp_interpolation_free"] := proc(file)
    define_external('ntp_interpolation_free', 'p1'::integer[8], 'LIB' = file)
end proc;
Declarations["ntp_polytope_free"] := proc(file)
    define_external('ntp_polytope_free', 'p1'::integer[8], 'LIB' = file)
end proc;
Declarations["ntp_lattice_points_free"] := proc(file)
    define_external('ntp_lattice_points_free', 'p1'::integer[8], 'LIB' = file)
end proc;
Declarations["ntp_qild_free"] := proc(file)
    define_external('ntp_qild_free', 'p1'::integer[8], 'LIB' = file)
end proc;
Declarations["ntp_recurrence_free"] := proc(file)
    define_external('ntp_recurrence_free', 'p1'::integer[8], 'LIB' = file)
end proc;
Declarations["ntp_denominator_free"] := proc(file)
    define_external('ntp_denominator_free', 'p1'::integer[8], 'LIB' = file)
end proc;
Declarations["ntp_solutions_free"] := proc(file)
    define_external('ntp_solutions_free', 'p1'::integer[8], 'LIB' = file)
end proc;
Declarations["ntp_poly_free"] := proc(file)
    define_external('ntp_poly_free', 'p1'::integer[8], 'LIB' = file)
end proc;
Declarations["ntp_ring_free"] := proc(file)
    define_external('ntp_ring_free', 'p1'::integer[8], 'LIB' = file)
end proc;
Declarations["ntp_summands_free"] := proc(file)
    define_external('ntp_summands_free', 'p1'::integer[8], 'LIB' = file)
end proc;
Declarations["ntp_interpolation_new"] := proc(file)
    define_external('ntp_interpolation_new', 'p1'::integer[8], 'p2'::integer[8], 'p3'::ARRAY('datatype' = integer[8]), 'p4'::integer[8], 'p5'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_interpolation_point_count"] := proc(file)
    define_external('ntp_interpolation_point_count', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_interpolation_coordinate"] := proc(file)
    define_external('ntp_interpolation_coordinate', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_interpolation_advance"] := proc(file)
    define_external('ntp_interpolation_advance', 'p1'::integer[8], 'p2'::integer[8], 'p3'::ARRAY('datatype' = integer[8]), 'p4'::integer[8], 'p5'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_interpolation_result"] := proc(file)
    define_external('ntp_interpolation_result', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_matrix_from_words"] := proc(file)
    define_external('ntp_matrix_from_words', 'p1'::integer[8], 'p2'::integer[8], 'p3'::ARRAY('datatype' = integer[8]), 'p4'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_matrix_from_words_with"] := proc(file)
    define_external('ntp_matrix_from_words_with', 'p1'::integer[8], 'p2'::integer[8], 'p3'::ARRAY('datatype' = integer[8]), 'p4'::integer[8], 'p5'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_matrix_from_string"] := proc(file)
    define_external('ntp_matrix_from_string', 'p1'::integer[8], 'p2'::integer[8], 'p3'::string, 'p4'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_matrix_from_string_with"] := proc(file)
    define_external('ntp_matrix_from_string_with', 'p1'::integer[8], 'p2'::integer[8], 'p3'::string, 'p4'::integer[8], 'p5'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_matrix_free"] := proc(file)
    define_external('ntp_matrix_free', 'p1'::integer[8], 'LIB' = file)
end proc;
Declarations["ntp_matrix_rows"] := proc(file)
    define_external('ntp_matrix_rows', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_matrix_columns"] := proc(file)
    define_external('ntp_matrix_columns', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_matrix_entries"] := proc(file)
    define_external('ntp_matrix_entries', 'p1'::integer[8], 'p2'::integer[8], 'p3'::ARRAY('datatype' = integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_matrix_entry_string"] := proc(file)
    define_external('ntp_matrix_entry_string', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_absolute_factor"] := proc(file)
    define_external('ntp_poly_absolute_factor', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_is_absolutely_irreducible"] := proc(file)
    define_external('ntp_poly_is_absolutely_irreducible', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[4]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_absolute_factors_to_text"] := proc(file)
    define_external('ntp_absolute_factors_to_text', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_absolute_factors_to_json"] := proc(file)
    define_external('ntp_absolute_factors_to_json', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_absolute_factors_to_json_with"] := proc(file)
    define_external('ntp_absolute_factors_to_json_with', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_absolute_factors_to_latex"] := proc(file)
    define_external('ntp_absolute_factors_to_latex', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_add"] := proc(file)
    define_external('ntp_poly_add', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_sub"] := proc(file)
    define_external('ntp_poly_sub', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_neg"] := proc(file)
    define_external('ntp_poly_neg', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_mul"] := proc(file)
    define_external('ntp_poly_mul', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_pow"] := proc(file)
    define_external('ntp_poly_pow', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_divide_exact"] := proc(file)
    define_external('ntp_poly_divide_exact', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_div_rem"] := proc(file)
    define_external('ntp_poly_div_rem', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::REF(integer[8]), 'p5'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_sqrt"] := proc(file)
    define_external('ntp_poly_sqrt', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_gcd"] := proc(file)
    define_external('ntp_poly_gcd', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_gcd_cofactors"] := proc(file)
    define_external('ntp_poly_gcd_cofactors', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::REF(integer[8]), 'p5'::REF(integer[8]), 'p6'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_lcm"] := proc(file)
    define_external('ntp_poly_lcm', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_gcdx"] := proc(file)
    define_external('ntp_poly_gcdx', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::REF(integer[8]), 'p5'::REF(integer[8]), 'p6'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_content"] := proc(file)
    define_external('ntp_poly_content', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_primitive_part"] := proc(file)
    define_external('ntp_poly_primitive_part', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_squarefree"] := proc(file)
    define_external('ntp_poly_squarefree', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_factor"] := proc(file)
    define_external('ntp_poly_factor', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_is_irreducible"] := proc(file)
    define_external('ntp_poly_is_irreducible', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[4]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_roots"] := proc(file)
    define_external('ntp_poly_roots', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_factors_to_text"] := proc(file)
    define_external('ntp_factors_to_text', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_factors_to_json"] := proc(file)
    define_external('ntp_factors_to_json', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_factors_to_json_with"] := proc(file)
    define_external('ntp_factors_to_json_with', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_roots_to_json"] := proc(file)
    define_external('ntp_roots_to_json', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_roots_to_json_with"] := proc(file)
    define_external('ntp_roots_to_json_with', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_factors_to_latex"] := proc(file)
    define_external('ntp_factors_to_latex', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_roots_to_latex"] := proc(file)
    define_external('ntp_roots_to_latex', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_newton_polytope"] := proc(file)
    define_external('ntp_poly_newton_polytope', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_polytope_face"] := proc(file)
    define_external('ntp_polytope_face', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_face_polynomial"] := proc(file)
    define_external('ntp_poly_face_polynomial', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_polytope_minkowski_sum"] := proc(file)
    define_external('ntp_polytope_minkowski_sum', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_polytope_is_zonotope"] := proc(file)
    define_external('ntp_polytope_is_zonotope', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[4]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_polytope_lattice_point_count"] := proc(file)
    define_external('ntp_polytope_lattice_point_count', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_polytope_lattice_points"] := proc(file)
    define_external('ntp_polytope_lattice_points', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_polytope_svg"] := proc(file)
    define_external('ntp_poly_polytope_svg', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_qild_svg"] := proc(file)
    define_external('ntp_poly_qild_svg', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_qild"] := proc(file)
    define_external('ntp_poly_qild', 'p1'::integer[8], 'p2'::string, 'p3'::string, 'p4'::integer[8], 'p5'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_is_q_integer_linear"] := proc(file)
    define_external('ntp_poly_is_q_integer_linear', 'p1'::integer[8], 'p2'::string, 'p3'::string, 'p4'::integer[8], 'p5'::REF(integer[4]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_qild_split"] := proc(file)
    define_external('ntp_qild_split', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_qild_to_text"] := proc(file)
    define_external('ntp_qild_to_text', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_qild_to_json"] := proc(file)
    define_external('ntp_qild_to_json', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_qild_to_json_with"] := proc(file)
    define_external('ntp_qild_to_json_with', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_qild_to_latex"] := proc(file)
    define_external('ntp_qild_to_latex', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_recurrence_universal_denominator"] := proc(file)
    define_external('ntp_recurrence_universal_denominator', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_recurrence_rational_solutions"] := proc(file)
    define_external('ntp_recurrence_rational_solutions', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_recurrence_polynomial_solutions"] := proc(file)
    define_external('ntp_recurrence_polynomial_solutions', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_dispersion_set"] := proc(file)
    define_external('ntp_poly_dispersion_set', 'p1'::integer[8], 'p2'::integer[8], 'p3'::string, 'p4'::string, 'p5'::integer[8], 'p6'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_denominator_expand"] := proc(file)
    define_external('ntp_denominator_expand', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_denominator_to_text"] := proc(file)
    define_external('ntp_denominator_to_text', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_denominator_to_json"] := proc(file)
    define_external('ntp_denominator_to_json', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_denominator_to_json_with"] := proc(file)
    define_external('ntp_denominator_to_json_with', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_solutions_to_text"] := proc(file)
    define_external('ntp_solutions_to_text', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_solutions_to_json"] := proc(file)
    define_external('ntp_solutions_to_json', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_solutions_to_json_with"] := proc(file)
    define_external('ntp_solutions_to_json_with', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_denominator_to_latex"] := proc(file)
    define_external('ntp_denominator_to_latex', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_solutions_to_latex"] := proc(file)
    define_external('ntp_solutions_to_latex', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_convert"] := proc(file)
    define_external('ntp_poly_convert', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_to_text"] := proc(file)
    define_external('ntp_poly_to_text', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_to_latex"] := proc(file)
    define_external('ntp_poly_to_latex', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_polytope_summand_count"] := proc(file)
    define_external('ntp_polytope_summand_count', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_polytope_summands"] := proc(file)
    define_external('ntp_polytope_summands', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_summands_svg"] := proc(file)
    define_external('ntp_poly_summands_svg', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_total_degree"] := proc(file)
    define_external('ntp_poly_total_degree', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_coefficient_of"] := proc(file)
    define_external('ntp_poly_coefficient_of', 'p1'::integer[8], 'p2'::string, 'p3'::integer[8], 'p4'::integer[8], 'p5'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_derivative"] := proc(file)
    define_external('ntp_poly_derivative', 'p1'::integer[8], 'p2'::string, 'p3'::integer[8], 'p4'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_taylor_shift"] := proc(file)
    define_external('ntp_poly_taylor_shift', 'p1'::integer[8], 'p2'::string, 'p3'::integer[8], 'p4'::integer[8], 'p5'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_resultant"] := proc(file)
    define_external('ntp_poly_resultant', 'p1'::integer[8], 'p2'::integer[8], 'p3'::string, 'p4'::integer[8], 'p5'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_discriminant"] := proc(file)
    define_external('ntp_poly_discriminant', 'p1'::integer[8], 'p2'::string, 'p3'::integer[8], 'p4'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_options_new"] := proc(file)
    define_external('ntp_options_new', 'p1'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_options_free"] := proc(file)
    define_external('ntp_options_free', 'p1'::integer[8], 'LIB' = file)
end proc;
Declarations["ntp_options_set_threads"] := proc(file)
    define_external('ntp_options_set_threads', 'p1'::integer[8], 'p2'::integer[8], 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_options_set_seed"] := proc(file)
    define_external('ntp_options_set_seed', 'p1'::integer[8], 'p2'::integer[8], 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_options_set_method"] := proc(file)
    define_external('ntp_options_set_method', 'p1'::integer[8], 'p2'::string, 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_options_set_time_limit"] := proc(file)
    define_external('ntp_options_set_time_limit', 'p1'::integer[8], 'p2'::float[8], 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_options_set_memory_limit"] := proc(file)
    define_external('ntp_options_set_memory_limit', 'p1'::integer[8], 'p2'::integer[8], 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_options_set_poll"] := proc(file)
    define_external('ntp_options_set_poll', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_options_set_progress"] := proc(file)
    define_external('ntp_options_set_progress', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_options_cancel"] := proc(file)
    define_external('ntp_options_cancel', 'p1'::integer[8], 'LIB' = file)
end proc;
Declarations["ntp_options_resume"] := proc(file)
    define_external('ntp_options_resume', 'p1'::integer[8], 'LIB' = file)
end proc;
Declarations["ntp_poly_parse"] := proc(file)
    define_external('ntp_poly_parse', 'p1'::integer[8], 'p2'::string, 'p3'::integer[8], 'p4'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_read"] := proc(file)
    define_external('ntp_poly_read', 'p1'::string, 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_to_string"] := proc(file)
    define_external('ntp_poly_to_string', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_ring"] := proc(file)
    define_external('ntp_poly_ring', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_length"] := proc(file)
    define_external('ntp_poly_length', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_bytes"] := proc(file)
    define_external('ntp_poly_bytes', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_equal"] := proc(file)
    define_external('ntp_poly_equal', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[4]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_coefficient"] := proc(file)
    define_external('ntp_poly_coefficient', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_coefficient_string"] := proc(file)
    define_external('ntp_poly_coefficient_string', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_exponents"] := proc(file)
    define_external('ntp_poly_exponents', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::ARRAY('datatype' = integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_exponent_string"] := proc(file)
    define_external('ntp_poly_exponent_string', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_polytope_edge_sequence"] := proc(file)
    define_external('ntp_polytope_edge_sequence', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_polytope_decompose"] := proc(file)
    define_external('ntp_polytope_decompose', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'p4'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_summands_next"] := proc(file)
    define_external('ntp_summands_next', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'p4'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_polytope_test"] := proc(file)
    define_external('ntp_poly_polytope_test', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[4]), 'p4'::REF(integer[8]), 'p5'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_check_certificate"] := proc(file)
    define_external('ntp_poly_check_certificate', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::integer[8], 'p5'::REF(integer[4]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_polytope_from_points"] := proc(file)
    define_external('ntp_polytope_from_points', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_polytope_dimension"] := proc(file)
    define_external('ntp_polytope_dimension', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_polytope_variable_count"] := proc(file)
    define_external('ntp_polytope_variable_count', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_polytope_variable"] := proc(file)
    define_external('ntp_polytope_variable', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_polytope_with_variables"] := proc(file)
    define_external('ntp_polytope_with_variables', 'p1'::integer[8], 'p2'::string, 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_polytope_vertices"] := proc(file)
    define_external('ntp_polytope_vertices', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_polytope_edges"] := proc(file)
    define_external('ntp_polytope_edges', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_polytope_equations"] := proc(file)
    define_external('ntp_polytope_equations', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_polytope_facets"] := proc(file)
    define_external('ntp_polytope_facets', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'p4'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_lattice_points_take"] := proc(file)
    define_external('ntp_lattice_points_take', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::REF(integer[8]), 'p5'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_qild_part_factors"] := proc(file)
    define_external('ntp_qild_part_factors', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_qild_to_string"] := proc(file)
    define_external('ntp_qild_to_string', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_qild_is_q_integer_linear"] := proc(file)
    define_external('ntp_qild_is_q_integer_linear', 'p1'::integer[8], 'p2'::REF(integer[4]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_qild_content"] := proc(file)
    define_external('ntp_qild_content', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_qild_rest"] := proc(file)
    define_external('ntp_qild_rest', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_qild_dimension"] := proc(file)
    define_external('ntp_qild_dimension', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_qild_axis"] := proc(file)
    define_external('ntp_qild_axis', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_qild_variable"] := proc(file)
    define_external('ntp_qild_variable', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_qild_monomial"] := proc(file)
    define_external('ntp_qild_monomial', 'p1'::integer[8], 'p2'::integer[8], 'p3'::ARRAY('datatype' = integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_qild_monomial_string"] := proc(file)
    define_external('ntp_qild_monomial_string', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_qild_part_count"] := proc(file)
    define_external('ntp_qild_part_count', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_qild_part"] := proc(file)
    define_external('ntp_qild_part', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_qild_type"] := proc(file)
    define_external('ntp_qild_type', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::ARRAY('datatype' = integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_qild_type_string"] := proc(file)
    define_external('ntp_qild_type_string', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_recurrence_parse"] := proc(file)
    define_external('ntp_recurrence_parse', 'p1'::string, 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_recurrence_scalar"] := proc(file)
    define_external('ntp_recurrence_scalar', 'p1'::integer[8], 'p2'::ARRAY('datatype' = integer[8]), 'p3'::integer[8], 'p4'::string, 'p5'::string, 'p6'::integer[8], 'p7'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_recurrence_system"] := proc(file)
    define_external('ntp_recurrence_system', 'p1'::integer[8], 'p2'::ARRAY('datatype' = integer[8]), 'p3'::ARRAY('datatype' = integer[8]), 'p4'::string, 'p5'::string, 'p6'::integer[8], 'p7'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_recurrence_variable"] := proc(file)
    define_external('ntp_recurrence_variable', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_recurrence_q"] := proc(file)
    define_external('ntp_recurrence_q', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_recurrence_is_system"] := proc(file)
    define_external('ntp_recurrence_is_system', 'p1'::integer[8], 'p2'::REF(integer[4]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_ring_new"] := proc(file)
    define_external('ntp_ring_new', 'p1'::string, 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_ring_new_with"] := proc(file)
    define_external('ntp_ring_new_with', 'p1'::string, 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_ring_to_string"] := proc(file)
    define_external('ntp_ring_to_string', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_ring_base"] := proc(file)
    define_external('ntp_ring_base', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_ring_order"] := proc(file)
    define_external('ntp_ring_order', 'p1'::integer[8], 'p2'::REF(integer[4]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_ring_variable_count"] := proc(file)
    define_external('ntp_ring_variable_count', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_ring_variable"] := proc(file)
    define_external('ntp_ring_variable', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_roots_count"] := proc(file)
    define_external('ntp_roots_count', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_roots_value"] := proc(file)
    define_external('ntp_roots_value', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_roots_multiplicity"] := proc(file)
    define_external('ntp_roots_multiplicity', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_roots_multiplicity_string"] := proc(file)
    define_external('ntp_roots_multiplicity_string', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_solutions_dimension"] := proc(file)
    define_external('ntp_solutions_dimension', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_solutions_size"] := proc(file)
    define_external('ntp_solutions_size', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_solutions_has_particular"] := proc(file)
    define_external('ntp_solutions_has_particular', 'p1'::integer[8], 'p2'::REF(integer[4]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_solutions_basis"] := proc(file)
    define_external('ntp_solutions_basis', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::REF(integer[8]), 'p5'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_solutions_particular"] := proc(file)
    define_external('ntp_solutions_particular', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'p4'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_last_error"] := proc(file)
    define_external('ntp_last_error', 'RETURN'::string, 'LIB' = file)
end proc;
Declarations["ntp_last_notes"] := proc(file)
    define_external('ntp_last_notes', 'RETURN'::string, 'LIB' = file)
end proc;
Declarations["ntp_last_methods"] := proc(file)
    define_external('ntp_last_methods', 'RETURN'::string, 'LIB' = file)
end proc;
Declarations["ntp_version"] := proc(file)
    define_external('ntp_version', 'RETURN'::string, 'LIB' = file)
end proc;
Declarations["ntp_string_free"] := proc(file)
    define_external('ntp_string_free', 'p1'::integer[8], 'LIB' = file)
end proc;
Declarations["ntp_string_view"] := proc(file)
    define_external('ntp_string_view', 'p1'::integer[8], 'RETURN'::string, 'LIB' = file)
end proc;
Declarations["ntp_provoke_panic"] := proc(file)
    define_external('ntp_provoke_panic', 'p1'::integer[8], 'RETURN'::integer[4], 'LIB' = file)
end proc;
# End of block declarations.

end module:
