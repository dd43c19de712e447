/* The calls of Newtope.mpl for inputs of its test script. Every handle is a 64-bit integer. */
#include "replay.h"

/* CallString */
#define SAYS(expected, function, ...)                           \
    do {                                                        \
        int64_t address = 0;                                    \
        OK(function(__VA_ARGS__, &address));                    \
        CHECK(strcmp(ntp_string_view(address), expected) == 0); \
        ntp_string_free(address);                               \
    } while (0)

/* CallHandles, then ToMaple */
#define GIVES(expected, function, ...)    \
    do {                                  \
        int64_t poly = 0;                 \
        OK(function(__VA_ARGS__, &poly)); \
        becomes(expected, poly);          \
    } while (0)

static int64_t options, ring, a, b;

static void becomes(const char *expected, int64_t poly) {
    SAYS(expected, ntp_poly_to_text, poly, options);
    ntp_poly_free(poly);
}

/* Open */
static void open_scope(const char *spec, const char *f, const char *g) {
    OK(ntp_options_new(&options));
    OK(ntp_options_set_threads(options, 0));
    OK(ntp_options_set_seed(options, 0));
    OK(ntp_options_set_method(options, "auto"));
    OK(ntp_options_set_time_limit(options, 0.0));
    OK(ntp_options_set_memory_limit(options, 0));
    OK(ntp_ring_new_with(spec, options, &ring));
    OK(ntp_poly_parse(ring, f, options, &a));
    b = 0;
    if (g) OK(ntp_poly_parse(ring, g, options, &b));
}

/* The `finally` of Run */
static void close_scope(void) {
    if (b) ntp_poly_free(b);
    ntp_poly_free(a);
    ntp_ring_free(ring);
    ntp_options_free(options);
    options = 0;
}

static void arithmetic(void) {
    open_scope("ZZ[] lex", "(5)", NULL);
    SAYS("5", ntp_poly_to_text, a, options);
    close_scope();

    open_scope("QQ[_ntp1_,_ntp2_] lex", "(((_ntp2_+(1/2))^(2))+(1*(-1)/_ntp1_))",
               "(1*((_ntp2_^(2))+(-1))/(_ntp2_+(-1)))");
    SAYS("_ntp2_^2 + _ntp2_ + 1/4 - _ntp1_^(-1)", ntp_poly_to_text, a, options);
    SAYS("_ntp2_ + 1", ntp_poly_to_text, b, options);
    close_scope();

    open_scope("GF(7)[_ntp1_,_ntp2_] lex", "((_ntp1_^(2))+(1*(-1)*(_ntp2_^(2))))",
               "((_ntp1_^(3))+(1*(-1)*(_ntp2_^(3))))");
    GIVES("_ntp1_ + 6*_ntp2_", ntp_poly_gcd, a, b, options);
    close_scope();

    open_scope("ZZ[_ntp1_] lex", "((6)+(1*(-4)*_ntp1_))", NULL);
    GIVES("-2", ntp_poly_content, a, options);
    GIVES("2*_ntp1_ - 3", ntp_poly_primitive_part, a, options);
    close_scope();

    open_scope("QQ[_ntp1_] lex", "_ntp1_", "(2)");
    GIVES("1/2*_ntp1_", ntp_poly_divide_exact, a, b, options);
    close_scope();
}

static void roots_and_factors(void) {
    int64_t out[3] = {0, 0, 0}, factors = 0;
    open_scope("ZZ[_ntp1_,_ntp2_] lex", "((_ntp2_+(1*(-1)*_ntp1_))^(2))", "(_ntp1_+_ntp2_)");
    GIVES("_ntp1_ - _ntp2_", ntp_poly_sqrt, a, options);
    FAILS(ntp_poly_sqrt(b, options, &out[0]), NTP_NOT_A_SQUARE, "square");
    OK(ntp_poly_div_rem(a, b, options, &out[0], &out[1]));
    becomes("_ntp1_ - 3*_ntp2_", out[0]);
    becomes("4*_ntp2_^2", out[1]);
    OK(ntp_poly_gcd_cofactors(b, b, options, &out[0], &out[1], &out[2]));
    becomes("_ntp1_ + _ntp2_", out[0]);
    becomes("1", out[1]);
    becomes("1", out[2]);
    OK(ntp_poly_squarefree(a, options, &factors));
    GIVES("1", ntp_factors_unit, factors);
    COUNTS(1, int64_t, ntp_factors_count, factors);
    GIVES("_ntp1_ - _ntp2_", ntp_factors_poly, factors, 0);
    SAYS("2", ntp_factors_multiplicity_string, factors, 0);
    ntp_factors_free(factors);
    close_scope();
}

static void irreducibles_and_roots(void) {
    int64_t factors = 0, roots = 0;
    open_scope("ZZ[_ntp1_] lex", "(1*(-6)*((_ntp1_^(4))+(-1))*(_ntp1_+(1)))", "((1*(2)*(_ntp1_^(2)))+(2))");
    OK(ntp_poly_factor(a, options, &factors));
    GIVES("-6", ntp_factors_unit, factors);
    COUNTS(3, int64_t, ntp_factors_count, factors);
    GIVES("_ntp1_ + 1", ntp_factors_poly, factors, 1);
    SAYS("2", ntp_factors_multiplicity_string, factors, 1);
    ntp_factors_free(factors);
    COUNTS(1, int32_t, ntp_poly_is_irreducible, b, options);
    close_scope();

    open_scope("QQ[_ntp1_] lex", "(1*((1*(2)*_ntp1_)+(-1))*((_ntp1_+(3))^(2)))", "(0)");
    FAILS(ntp_poly_roots(b, options, &roots), NTP_INVALID_ARGUMENT, "zero polynomial");
    OK(ntp_poly_roots(a, options, &roots));
    COUNTS(2, int64_t, ntp_roots_count, roots);
    GIVES("-3", ntp_roots_value, roots, 0);
    SAYS("2", ntp_roots_multiplicity_string, roots, 0);
    GIVES("1/2", ntp_roots_value, roots, 1);
    ntp_roots_free(roots);
    close_scope();
}

static void in_a_variable(void) {
    open_scope("ZZ[_ntp1_,_ntp2_] lex", "((_ntp1_^(2))+(1*_ntp1_*_ntp2_)+(1))", "(-1)");
    COUNTS(3, int64_t, ntp_poly_length, a);
    COUNTS(2, int64_t, ntp_poly_degree_with, a, "_ntp1_", options);
    GIVES("_ntp2_", ntp_poly_coefficient_of, a, "_ntp1_", 1, options);
    GIVES("2*_ntp1_ + _ntp2_", ntp_poly_derivative, a, "_ntp1_", options);
    GIVES("_ntp1_^2 + _ntp1_*_ntp2_ - _ntp1_ + 1", ntp_poly_taylor_shift, a, "_ntp2_", b, options);
    GIVES("-1", ntp_poly_resultant, a, b, "_ntp2_", options);
    GIVES("_ntp2_^2 - 4", ntp_poly_discriminant, a, "_ntp1_", options);
    GIVES("-_ntp2_ + 2", ntp_poly_substitute, a, "_ntp1_", 1, (int64_t[]){b, a, 0}, options);
    GIVES("3", ntp_poly_evaluate, a, 2, (int64_t[]){b, b, 0}, options);
    close_scope();
}

/* ReadBase, and then Interpolate for u -> u^2 + a, where the generator has the last stand-in. */
static void extension_field(void) {
    int64_t state = 0, next = 0, wanted = 0, answers[64];
    OK(ntp_ring_new_with("GF(9)[]", options, &ring));
    SAYS("GF(3^2, a^2 + 1)", ntp_ring_base, ring);
    ntp_ring_free(ring);
    open_scope("GF(3^2, _ntp2_^2 + 1)[_ntp1_] lex", "(1*_ntp2_*_ntp1_)", NULL);
    FAILS(ntp_poly_derivative(a, "_ntp2_", options, &next), NTP_INVALID_ARGUMENT, "_ntp2_ is not a variable");
    OK(ntp_interpolation_new(ring, 1, (int64_t[]){2, 0}, options, &state));
    for (;; state = next) {
        OK(ntp_interpolation_point_count(state, &wanted));
        if (!wanted) break;
        CHECK(wanted <= 64);
        for (int64_t i = 0; i < wanted; i++) {
            int64_t coordinate = 0, address = 0;
            char value[64];
            OK(ntp_interpolation_coordinate(state, i, 0, &coordinate));
            OK(ntp_poly_to_text(coordinate, options, &address));
            snprintf(value, sizeof value, "(((%s)^(2))+_ntp2_)", ntp_string_view(address));
            OK(ntp_poly_parse(ring, value, options, &answers[i]));
            ntp_string_free(address);
            ntp_poly_free(coordinate);
        }
        OK(ntp_interpolation_advance(state, wanted, answers, options, &next));
        ntp_interpolation_free(state);
        while (wanted) ntp_poly_free(answers[--wanted]);
    }
    GIVES("_ntp1_^2 + _ntp2_", ntp_interpolation_result, state);
    ntp_interpolation_free(state);
    close_scope();
}

/* RootBase, for RootOf(_Z^2 - 2). */
#define MODULUS "(-2)*_ntp2_^0+(0)*_ntp2_^1+(1)*_ntp2_^2"

static void number_field(void) {
    int64_t factors = 0;
    OK(ntp_ring_new_with("QQ(1 - 30*t1^3)[]", options, &ring));
    SAYS("QQ(30*t1^3 - 1)", ntp_ring_base, ring);
    ntp_ring_free(ring);
    open_scope("QQ(30*_ntp2_^3 - 1)[_ntp1_] lex", "(1*(_ntp2_^(3))*_ntp1_)", "(_ntp2_^(-1))");
    SAYS("1/30*_ntp1_", ntp_poly_to_text, a, options);
    SAYS("30*_ntp2_^2", ntp_poly_to_text, b, options);
    close_scope();

    open_scope("QQ(" MODULUS ")[_ntp1_] lex", "((_ntp1_^(2))+(-2))", "((1*_ntp1_/_ntp2_)+(-1))");
    GIVES("_ntp1_ - _ntp2_", ntp_poly_gcd, a, b, options);
    OK(ntp_poly_factor(a, options, &factors));
    GIVES("_ntp1_ + _ntp2_", ntp_factors_poly, factors, 1);
    ntp_factors_free(factors);
    close_scope();

    open_scope("GF(5^2, " MODULUS ")[_ntp1_] lex", "(_ntp1_+(_ntp2_^(2)))", NULL);
    SAYS("_ntp1_ + 2", ntp_poly_to_text, a, options);
    SAYS("GF(5^2, _ntp2_^2 + 3)", ntp_ring_base, ring);
    close_scope();
    FAILS(ntp_ring_new_with("QQ((4)*_ntp1_^0+(1)*_ntp1_^4)[] lex", options, &ring), NTP_REDUCIBLE_MODULUS, "over QQ");
}

static void failures(void) {
    int64_t out = 0;
    open_scope("QQ[_ntp1_] lex", "((_ntp1_^(2))+(1))", "(_ntp1_+(1))");
    FAILS(ntp_poly_divide_exact(a, b, options, &out), NTP_INEXACT_DIVISION, "not exact");
    FAILS(ntp_options_set_method(options, "%1"), NTP_INVALID_ARGUMENT, "'%1'");
    close_scope();

    open_scope("ZZ[_ntp1_] lex", "((_ntp1_^(-1))+(1))", "(0)");
    FAILS(ntp_poly_gcd(a, b, options, &out), NTP_INVALID_ARGUMENT, "_ntp1_");
    close_scope();
    CHECK(out == 0);
}

static void decomposition(void) {
    int64_t qild = 0;
    open_scope("ZZ[_ntp1_,_ntp2_,_ntp3_] lex",
               "(1*(2)*(_ntp1_+(1))*((1)+(1*(-1)*_ntp1_*_ntp2_/_ntp3_))*(_ntp2_+_ntp3_+_ntp1_))", NULL);
    OK(ntp_poly_qild(a, "_ntp1_", "", options, &qild));
    SAYS("z", ntp_qild_variable, qild);
    COUNTS(2, int64_t, ntp_qild_dimension, qild);
    SAYS("_ntp3_", ntp_qild_axis, qild, 1);
    COUNTS(1, int64_t, ntp_qild_part_count, qild);
    GIVES("_ntp1_ - z", ntp_qild_part, qild, 0);
    SAYS("-1", ntp_qild_type_string, qild, 0, 0);
    GIVES("-2*_ntp1_ - 2", ntp_qild_content, qild);
    SAYS("-1", ntp_qild_monomial_string, qild, 1);
    GIVES("_ntp1_ + _ntp2_ + _ntp3_", ntp_qild_rest, qild);
    ntp_qild_free(qild);
    close_scope();

    open_scope("ZZ[_ntp1_,_ntp2_,_ntp3_] lex", "((1*_ntp2_*_ntp3_)+_ntp1_)", NULL);
    COUNTS(1, int32_t, ntp_poly_is_q_integer_linear, a, "_ntp0_", "_ntp1_", options);
    close_scope();
}

static void split(void) {
    int64_t whole = 0, result = 0, factors = 0;
    open_scope("ZZ[_ntp1_,_ntp2_,_ntp3_] lex",
               "(1*((1*(_ntp1_^(2))*(_ntp2_^(2)))+(1*(-1)*(_ntp3_^(2))))*(_ntp2_+_ntp3_+(1)))", NULL);
    OK(ntp_options_set_method(options, "bivariate"));
    OK(ntp_poly_qild(a, "_ntp1_", "", options, &whole));
    OK(ntp_qild_split(whole, options, &result));
    COUNTS(1, int64_t, ntp_qild_part_count, result);
    OK(ntp_qild_part_factors(result, 0, &factors));
    GIVES("1", ntp_factors_unit, factors);
    GIVES("_ntp1_ + z", ntp_factors_poly, factors, 1);
    GIVES("1", ntp_qild_content, result);
    SAYS("2", ntp_qild_monomial_string, result, 0);
    ntp_factors_free(factors);
    ntp_qild_free(result);
    ntp_qild_free(whole);
    close_scope();
}

/* RowsOf */
static void has_rows(int64_t rows, int64_t columns, const int64_t *expected, int64_t matrix) {
    char entry[24];
    COUNTS(columns, int64_t, ntp_matrix_columns, matrix);
    COUNTS(rows, int64_t, ntp_matrix_rows, matrix);
    for (int64_t i = 0; i < rows * columns; i++) {
        snprintf(entry, sizeof entry, "%lld", (long long)expected[i]);
        SAYS(entry, ntp_matrix_entry_string, matrix, i / columns, i % columns);
    }
    ntp_matrix_free(matrix);
}
#define ROWS(rows, columns, matrix, ...) has_rows(rows, columns, (int64_t[]){__VA_ARGS__}, matrix)

/* AbsoluteFactors, for a last class of two conjugates. */
static void has_class(int64_t count, const int64_t *shape, const char *unit, const char *factor,
                      const char *minimal) {
    int64_t result = 0, rows = 0;
    OK(ntp_poly_absolute_factor(a, options, &result));
    OK(ntp_absolute_factors_shape(result, &rows));
    has_rows(count, 2, shape, rows);
    SAYS("a", ntp_absolute_factors_generator, result);
    COUNTS(count, int64_t, ntp_absolute_factors_count, result);
    GIVES(factor, ntp_absolute_factors_poly, result, count - 1);
    GIVES(minimal, ntp_absolute_factors_minpoly, result, count - 1);
    GIVES(unit, ntp_absolute_factors_unit, result);
    ntp_absolute_factors_free(result);
    COUNTS(0, int32_t, ntp_poly_is_absolutely_irreducible, a, options);
}

static void absolute_factorisation(void) {
    open_scope("ZZ[_ntp1_,_ntp2_] lex", "(1*(3)*_ntp2_*(((_ntp1_^(2))+(_ntp2_^(2)))^(5)))", NULL);
    has_class(2, (int64_t[]){1, 1, 5, 2}, "3", "_ntp1_ - _ntp2_*a", "a^2 + 1");
    close_scope();

    open_scope("QQ(" MODULUS ")[_ntp1_] lex", "((_ntp1_^(2))+(1*(-1)*_ntp2_))", NULL);
    has_class(1, (int64_t[]){1, 2}, "1", "_ntp1_ - a", "a^2 - _ntp2_");
    close_scope();

    open_scope("GF(3)[_ntp1_,_ntp2_] lex", "((_ntp1_^(2))+(_ntp2_^(2)))", NULL);
    has_class(1, (int64_t[]){1, 2}, "1", "_ntp1_ + 2*_ntp2_*a", "a^2 + 1");
    SAYS("GF(3)", ntp_ring_base, ring);
    close_scope();
}

static void has_vertices(int64_t count, const int64_t *expected, int64_t polygon) {
    int64_t vertices = 0;
    OK(ntp_polytope_vertices(polygon, &vertices));
    has_rows(count, 2, expected, vertices);
    ntp_polytope_free(polygon);
}
#define VERTICES(count, polygon, ...) has_vertices(count, (int64_t[]){__VA_ARGS__}, polygon)

static void polytopes(void) {
    int64_t normal = 0, first = 0, second = 0;
    int64_t triangle = 0, side = 0;
    int64_t place = 0, rest = 0;
    open_scope("ZZ[_ntp1_,_ntp2_] lex", "((1)+(1*_ntp1_*_ntp2_)+(_ntp1_^(2))+(_ntp2_^(3)))", NULL);
    OK(ntp_matrix_from_string_with(1, 2, "3,2", options, &normal));
    GIVES("_ntp1_^2 + _ntp2_^3", ntp_poly_face_polynomial, a, normal, options);
    OK(ntp_poly_newton_polytope(a, options, &triangle));
    COUNTS(2, int64_t, ntp_polytope_dimension, triangle);
    COUNTS(0, int32_t, ntp_polytope_is_zonotope, triangle, options);
    OK(ntp_polytope_edges(triangle, &first));
    ROWS(3, 2, first, 0, 1, 0, 2, 1, 2);
    OK(ntp_polytope_facets(triangle, options, &first, &second));
    ROWS(3, 3, first, -1, 0, 0, 0, -1, 0, 3, 2, 6);
    ROWS(6, 2, second, 0, 0, 0, 1, 1, 0, 1, 2, 2, 1, 2, 2);
    OK(ntp_polytope_face(triangle, normal, options, &side));
    OK(ntp_polytope_equations(side, &first));
    ROWS(1, 3, first, 3, 2, 6);
    VERTICES(2, side, 0, 3, 2, 0);
    SAYS("7", ntp_polytope_lattice_point_count, triangle, options);
    OK(ntp_polytope_lattice_points(triangle, options, &place));
    OK(ntp_lattice_points_take(place, 2, options, &first, &rest));
    ROWS(2, 2, first, 0, 0, 0, 1);
    ntp_lattice_points_free(rest);
    OK(ntp_lattice_points_take(place, INT64_MAX, options, &first, &rest));
    ROWS(7, 2, first, 0, 0, 0, 1, 0, 2, 0, 3, 1, 0, 1, 1, 2, 0);
    ntp_lattice_points_free(rest);
    ntp_lattice_points_free(place);
    ntp_polytope_free(triangle);
    ntp_matrix_free(normal);
    close_scope();
}

static void summands(void) {
    int64_t rows = 0;
    int64_t triangle = 0, doubled = 0, first = 0, second = 0;
    int64_t place = 0, rest = 0;
    open_scope("ZZ[] lex", "(0)", NULL);
    OK(ntp_matrix_from_string_with(3, 2, "0,0,0,3,2,0", options, &rows));
    OK(ntp_polytope_from_points(rows, options, &triangle));
    ntp_matrix_free(rows);
    OK(ntp_polytope_edge_sequence(triangle, options, &rows));
    ROWS(3, 3, rows, 2, 1, 0, 1, -2, 3, 3, 0, -1);
    OK(ntp_polytope_minkowski_sum(triangle, triangle, options, &doubled));
    OK(ntp_polytope_decompose(doubled, options, &first, &second));
    VERTICES(3, first, 0, 0, 0, 3, 2, 0);
    VERTICES(3, second, 0, 0, 0, 3, 2, 0);
    VERTICES(3, doubled, 0, 0, 0, 6, 4, 0);
    OK(ntp_polytope_decompose(triangle, options, &first, &second));
    CHECK(!first && !second);
    SAYS("2", ntp_polytope_summand_count, triangle, options);
    OK(ntp_polytope_summands(triangle, options, &place));
    for (int i = 0; i < 3; i++, place = rest) {
        OK(ntp_summands_next(place, options, &first, &rest));
        ntp_summands_free(place);
        if (i < 2) VERTICES(i ? 3 : 1, first, 0, 0, 0, 3, 2, 0);
    }
    CHECK(!first);
    ntp_summands_free(place);
    ntp_polytope_free(triangle);
    close_scope();
}

static void verdict_and_pictures(void) {
    int64_t projection = 0, vertices = 0;
    int64_t qild = 0;
    int64_t svg[3] = {0, 0, 0};
    int32_t verdict = 0;
    open_scope("ZZ[_ntp1_,_ntp2_] lex", "((1)+(1*_ntp1_*_ntp2_)+(_ntp1_^(2))+(_ntp2_^(3)))", NULL);
    OK(ntp_poly_polytope_test(a, options, &verdict, &projection, &vertices));
    CHECK(verdict == 1);
    COUNTS(1, int32_t, ntp_poly_check_certificate, a, projection, vertices, options);
    ntp_matrix_free(projection);
    ntp_matrix_free(vertices);
    OK(ntp_poly_qild(a, "_ntp0_", "", options, &qild));
    OK(ntp_poly_polytope_svg(a, options, &svg[0]));
    OK(ntp_poly_qild_svg(a, qild, options, &svg[1]));
    OK(ntp_poly_summands_svg(a, options, &svg[2]));
    for (int i = 0; i < 3; i++) {
        CHECK(strstr(ntp_string_view(svg[i]), "_ntp2_"));
        ntp_string_free(svg[i]);
    }
    ntp_qild_free(qild);
    close_scope();
}

/* Shifts, which passes the second polynomial first. */
static void dispersion(void) {
    int64_t shifts = 0;
    open_scope("ZZ[_ntp1_] lex", "_ntp1_", "(_ntp1_+(4))");
    OK(ntp_poly_dispersion_set(b, a, "_ntp1_", "", options, &shifts));
    ROWS(1, 1, shifts, 4);
    close_scope();

    open_scope("ZZ[_ntp1_] lex", "(_ntp1_+(4))", "_ntp1_");
    OK(ntp_poly_dispersion_set(b, a, "_ntp1_", "", options, &shifts));
    ROWS(1, 0, shifts, 0);
    close_scope();

    open_scope("ZZ[_ntp1_,_ntp2_] lex", "((1)+(1*(-1)*(_ntp1_^(2))*_ntp2_))",
               "((1)+(1*(-1)*(_ntp1_^(5))*_ntp2_))");
    OK(ntp_poly_dispersion_set(b, a, "_ntp2_", "_ntp1_", options, &shifts));
    ROWS(1, 1, shifts, 3);
    close_scope();
}

/* (n + 2)*u(n + 1) - n*u(n) = 1 */
#define SCALAR "0*y(_ntp1_)+((1*(_ntp1_+(2))*y((_ntp1_+(1))))+(1*(-1)*_ntp1_*y(_ntp1_))+(-1))"

/* UniversalDenominator, for one run of two factors. */
static void has_run(const char *text, const char *q, const char *first) {
    int64_t equation = 0, result = 0, runs = 0;
    OK(ntp_recurrence_parse(text, options, &equation));
    OK(ntp_recurrence_universal_denominator(equation, options, &result));
    OK(ntp_denominator_runs(result, &runs));
    ROWS(1, 3, runs, 0, 1, 1);
    SAYS(q, ntp_recurrence_q, equation);
    COUNTS(1, int64_t, ntp_denominator_count, result);
    GIVES(first, ntp_denominator_poly, result, 0);
    ntp_denominator_free(result);
    ntp_recurrence_free(equation);
}

static void denominators(void) {
    open_scope("ZZ[_ntp1_,_ntp2_] lex", "_ntp1_", "_ntp2_");
    SAYS("ZZ", ntp_ring_base, ring);
    has_run(SCALAR, "", "_ntp1_");
    has_run("0*y(_ntp2_)+((1*((1)+(1*(-1)*(_ntp1_^(2))*_ntp2_))*y((1*_ntp1_*_ntp2_)))"
            "+(1*(-1)*((1)+(1*(-1)*_ntp2_))*y(_ntp2_)))",
            "_ntp1_", "_ntp2_ - 1");
    close_scope();
}

/* CallHandles, then Quotient */
#define QUOTIENT(above, below, function, ...)          \
    do {                                               \
        int64_t pair[2] = {0, 0};                      \
        OK(function(__VA_ARGS__, &pair[0], &pair[1])); \
        becomes(above, pair[0]);                       \
        becomes(below, pair[1]);                       \
    } while (0)

static int64_t solved(const char *text, int is_rational, int64_t size, int64_t dimension) {
    int64_t equation = 0, result = 0;
    OK(ntp_recurrence_parse(text, options, &equation));
    OK(is_rational ? ntp_recurrence_rational_solutions(equation, options, &result)
                   : ntp_recurrence_polynomial_solutions(equation, options, &result));
    ntp_recurrence_free(equation);
    COUNTS(size, int64_t, ntp_solutions_size, result);
    COUNTS(dimension, int64_t, ntp_solutions_dimension, result);
    return result;
}

static void solutions(void) {
    int64_t result = 0;
    open_scope("ZZ[_ntp1_,_ntp2_] lex", "_ntp1_", "_ntp2_");
    result = solved(SCALAR, 1, 1, 1);
    QUOTIENT("1", "_ntp1_^2 + _ntp1_", ntp_solutions_basis, result, 0, 0);
    COUNTS(1, int32_t, ntp_solutions_has_particular, result);
    QUOTIENT("1", "2", ntp_solutions_particular, result, 0);
    ntp_solutions_free(result);
    ntp_solutions_free(solved(SCALAR, 0, 1, 0));

    result = solved("0*y(_ntp1_)+(y((_ntp1_+(1)))+(1*(-1)*y(_ntp1_))+(1*(-1)/_ntp1_))", 1, 1, 1);
    COUNTS(0, int32_t, ntp_solutions_has_particular, result);
    ntp_solutions_free(result);

    /* Without its first term, the other name would be taken for the variable. */
    result = solved("0*y(_ntp1_)+(y((1*_ntp1_*_ntp2_))+(1*(-1)*_ntp1_))", 1, 1, 0);
    QUOTIENT("_ntp1_", "_ntp2_", ntp_solutions_particular, result, 0);
    ntp_solutions_free(result);
    FAILS(ntp_recurrence_parse("0*y(_ntp2_)+(y((_ntp1_+(1)))+(1*(-1)*y(_ntp1_)))", options, &result),
          NTP_PARSE_ERROR, "differ in their variable");

    /* SystemText */
    result = solved("y((_ntp1_+(1)))=[[(1*_ntp1_/(_ntp1_+(1))),(0)],[(0),(2)]]*y(_ntp1_)+[(0),(1)]", 1, 2, 1);
    QUOTIENT("1", "_ntp1_", ntp_solutions_basis, result, 0, 0);
    QUOTIENT("-1", "1", ntp_solutions_particular, result, 1);
    ntp_solutions_free(result);
    result = solved("y((1*_ntp1_*_ntp2_))=[[_ntp1_]]*y(_ntp2_)+[(0)]", 1, 1, 1);
    QUOTIENT("_ntp2_", "1", ntp_solutions_basis, result, 0, 0);
    ntp_solutions_free(result);
    close_scope();
}

int main(void) {
    CHECK(strchr(ntp_version(), '.'));
    CHECK(!ntp_last_notes()[0] && !ntp_last_methods()[0]);
    arithmetic();
    roots_and_factors();
    irreducibles_and_roots();
    in_a_variable();
    extension_field();
    number_field();
    absolute_factorisation();
    failures();
    decomposition();
    split();
    polytopes();
    summands();
    verdict_and_pictures();
    dispersion();
    denominators();
    solutions();
    return 0;
}
