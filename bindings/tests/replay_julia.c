/* The calls of the Julia package for inputs of its test suite. Handles are freed in no particular
 * order, as finalizers free them. */
#include "replay.h"

/* output(String, ...) */
#define SAYS(expected, function, ...)       \
    do {                                    \
        char *text = NULL;                  \
        OK(function(__VA_ARGS__, &text));   \
        CHECK(strcmp(text, expected) == 0); \
        ntp_string_free(text);              \
    } while (0)

/* compute, then show */
#define GIVES(expected, function, ...)    \
    do {                                  \
        ntp_poly *poly = NULL;            \
        OK(function(__VA_ARGS__, &poly)); \
        shows(expected, poly);            \
    } while (0)

static void shows(const char *expected, ntp_poly *poly) {
    SAYS(expected, ntp_poly_to_text, poly, NULL);
    ntp_poly_free(poly);
}

static ntp_poly *poly_in(const char *spec, const char *text) {
    ntp_ring *ring = NULL;
    ntp_poly *poly = NULL;
    OK(ntp_ring_new(spec, &ring));
    OK(ntp_poly_parse(ring, text, NULL, &poly));
    ntp_ring_free(ring);
    return poly;
}

static void rings(void) {
    ntp_ring *field = NULL, *rationals = NULL;
    ntp_poly *half = NULL;
    OK(ntp_ring_new("GF(7)[a, b] degrevlex", &field));
    SAYS("GF(7)[a,b] degrevlex", ntp_ring_to_string, field);
    SAYS("GF(7)", ntp_ring_base, field);
    COUNTS(NTP_DEGREVLEX, int, ntp_ring_order, field);
    COUNTS(2, size_t, ntp_ring_variable_count, field);
    SAYS("b", ntp_ring_variable, field, 1);

    /* F(1 // 2) goes by way of QQ. */
    COUNTS(1, size_t, ntp_ring_coefficient_width, field);
    OK(ntp_ring_new("QQ[a,b] degrevlex", &rationals));
    OK(ntp_poly_from_limbs(rationals, 1, (int64_t[]){0, 0}, (int64_t[]){1, 1}, (uint64_t[]){1, 2}, NULL,
                           &half));
    ntp_ring_free(rationals);
    GIVES("4", ntp_poly_convert, half, field, NULL);
    ntp_ring_free(field);
    ntp_poly_free(half);
}

static void arithmetic(void) {
    ntp_poly *a = poly_in("ZZ[q,x,y]", "2*y^2 - 2*x^2"), *b = poly_in("ZZ[q,x,y]", "x - y");
    GIVES("-2*x^2 + x + 2*y^2 - y", ntp_poly_add, a, b, NULL);
    GIVES("0", ntp_poly_sub, a, a, NULL);
    GIVES("-x + y", ntp_poly_neg, b, NULL);
    GIVES("x^2 - 2*x*y + y^2", ntp_poly_mul, b, b, NULL);
    GIVES("x^2 - 2*x*y + y^2", ntp_poly_pow, b, 2, NULL);
    GIVES("-2*x - 2*y", ntp_poly_divide_exact, a, b, NULL);
    GIVES("x - y", ntp_poly_gcd, a, b, NULL);
    GIVES("-2", ntp_poly_content, a, NULL);
    GIVES("x^2 - y^2", ntp_poly_primitive_part, a, NULL);
    GIVES("q^(-1)", ntp_poly_read, "(q)^(-1)", NULL);
    COUNTS(0, int32_t, ntp_poly_equal, a, b);
    SAYS("x - y", ntp_poly_to_string, b);

    ntp_poly *out[3] = {NULL, NULL, NULL};
    FAILS(ntp_poly_sqrt(b, NULL, &out[0]), NTP_NOT_A_SQUARE, "square");
    OK(ntp_poly_div_rem(a, b, NULL, &out[0], &out[1]));
    shows("-2*x - 2*y", out[0]);
    shows("0", out[1]);
    OK(ntp_poly_gcd_cofactors(a, b, NULL, &out[0], &out[1], &out[2]));
    shows("x - y", out[0]);
    shows("-2*x - 2*y", out[1]);
    shows("1", out[2]);
    ntp_poly_free(a);
    ntp_poly_free(b);
}

static void terms(void) {
    ntp_poly *p = poly_in("ZZ[q,x,y]", "x - 2^64"), *wide = poly_in("ZZ[x]", "x^(2^70)");
    ntp_ring *ring = NULL;
    int64_t exponents[6], sizes[2];
    uint64_t limbs[3], packed[2];
    size_t bits = 0;
    OK(ntp_poly_ring(p, &ring));
    COUNTS(2, size_t, ntp_poly_length, p);
    OK(ntp_poly_to_exponents(p, 6, exponents));
    COUNTS(3, size_t, ntp_poly_limb_count, p);
    OK(ntp_poly_to_limbs(p, 2, 3, sizes, limbs));
    CHECK(exponents[1] == 1 && sizes[1] == -2 && limbs[1] == 0 && limbs[2] == 1);
    GIVES("x - 18446744073709551616", ntp_poly_from_limbs, ring, 2, exponents, sizes, limbs, NULL);

    OK(ntp_poly_packed_bits(p, &bits));
    COUNTS(1, size_t, ntp_ring_packed_words, ring, bits);
    OK(ntp_poly_to_packed(p, bits, 2, packed));
    GIVES("x - 18446744073709551616", ntp_poly_from_packed_limbs, ring, 2, bits, packed, sizes, limbs, NULL);

    FAILS(ntp_poly_to_exponents(wide, 1, exponents), NTP_SIZE_LIMIT, "fit");
    SAYS("1180591620717411303424", ntp_poly_exponent_string, wide, 0, 0);
    ntp_poly_free(p);
    ntp_poly_free(wide);
    ntp_ring_free(ring);
}

static void in_a_variable(void) {
    const char *spec = "ZZ[q,x,y]";
    ntp_poly *p = poly_in(spec, "x^2 + x*y + 1"), *y = poly_in(spec, "y"), *two = poly_in(spec, "2");
    COUNTS(2, int64_t, ntp_poly_degree, p, "x");
    GIVES("y", ntp_poly_coefficient_of, p, "x", 1, NULL);
    GIVES("2*x + y", ntp_poly_derivative, p, "x", NULL);
    GIVES("y + 2", ntp_poly_taylor_shift, y, "y", two, NULL);
    GIVES("4", ntp_poly_resultant, p, two, "x", NULL);
    GIVES("y^2 - 4", ntp_poly_discriminant, p, "x", NULL);
    GIVES("y^2 + 2*y + 1", ntp_poly_substitute, p, "x,y", 2, (ntp_poly *[]){y, two}, NULL);
    GIVES("9", ntp_poly_evaluate, p, 3, (ntp_poly *[]){two, two, two}, NULL);
    ntp_poly_free(y);
    ntp_poly_free(p);
    ntp_poly_free(two);
}

static void factorisation(void) {
    ntp_poly *p = poly_in("ZZ[q,x,y]", "-6*(x + 2*y)*(x - y)^2");
    ntp_factors *factors = NULL;
    char *json = NULL;
    OK(ntp_poly_squarefree(p, NULL, &factors));
    ntp_poly_free(p);
    COUNTS(2, size_t, ntp_factors_count, factors);
    SAYS("2", ntp_factors_multiplicity_string, factors, 1);
    GIVES("x - y", ntp_factors_poly, factors, 1);
    GIVES("-6", ntp_factors_unit, factors);
    SAYS("-6 * (x + 2*y) * (x - y)^2", ntp_factors_to_text, factors, NULL);
    OK(ntp_factors_to_json(factors, &json));
    CHECK(strstr(json, "\"multiplicity\""));
    ntp_string_free(json);
    ntp_factors_free(factors);
}

static void irreducibles_and_roots(void) {
    ntp_poly *p = poly_in("ZZ[q,x,y]", "-6*(x^4 - 1)*(x + 1)");
    ntp_poly *rational = poly_in("QQ[x]", "(2*x - 1)*(x + 3)^2");
    ntp_factors *factors = NULL;
    ntp_roots *roots = NULL;
    char *json = NULL;
    OK(ntp_poly_factor(p, NULL, &factors));
    COUNTS(0, int32_t, ntp_poly_is_irreducible, p, NULL);
    ntp_poly_free(p);
    SAYS("-6 * (x - 1) * (x + 1)^2 * (x^2 + 1)", ntp_factors_to_text, factors, NULL);
    ntp_factors_free(factors);

    OK(ntp_poly_roots(rational, NULL, &roots));
    ntp_poly_free(rational);
    COUNTS(2, size_t, ntp_roots_count, roots);
    SAYS("2", ntp_roots_multiplicity_string, roots, 0);
    GIVES("1/2", ntp_roots_value, roots, 1);
    OK(ntp_roots_to_json(roots, &json));
    CHECK(strstr(json, "\"1/2\""));
    ntp_string_free(json);
    ntp_roots_free(roots);
}

/* A polynomial from its terms, and then from its values. */
static void extension_field(void) {
    ntp_ring *field = NULL;
    ntp_poly *p = NULL, *point = NULL, *answers[64];
    ntp_interpolation *state = NULL, *next = NULL;
    size_t wanted = 0;
    /* The Nemo extension spells every power of a modulus. */
    OK(ntp_ring_new("GF(3^2, 1*t^0+0*t^1+1*t^2)[`x`] lex", &field));
    SAYS("GF(3^2, t^2 + 1)", ntp_ring_base, field);
    COUNTS(2, size_t, ntp_ring_coefficient_width, field);
    OK(ntp_poly_from_limbs(field, 2, (int64_t[]){1, 0}, (int64_t[]){1, 1, 1, 0}, (uint64_t[]){2, 1, 1}, NULL,
                           &p));
    OK(ntp_interpolation_new(field, 1, (uint64_t[]){2}, NULL, &state));
    ntp_ring_free(field);
    for (;; state = next) {
        OK(ntp_interpolation_point_count(state, &wanted));
        if (!wanted) break;
        CHECK(wanted <= 64);
        for (size_t i = 0; i < wanted; i++) {
            OK(ntp_interpolation_coordinate(state, i, 0, &point));
            OK(ntp_poly_evaluate(p, 1, &point, NULL, &answers[i]));
            ntp_poly_free(point);
        }
        OK(ntp_interpolation_advance(state, wanted, answers, NULL, &next));
        ntp_interpolation_free(state);
        while (wanted) ntp_poly_free(answers[--wanted]);
    }
    GIVES("(t + 2)*x + 1", ntp_interpolation_result, state);
    ntp_interpolation_free(state);
    ntp_poly_free(p);
}

static void number_field(void) {
    ntp_ring *field = NULL;
    ntp_poly *p = NULL;
    int64_t sizes[6];
    uint64_t limbs[5];
    OK(ntp_ring_new("QQ(1 - 30*t1^3)[x]", &field));
    SAYS("QQ(30*t1^3 - 1)", ntp_ring_base, field);
    ntp_ring_free(field);

    /* over_one_denominator, of [1 // 2, 1 // 3] and of 5. */
    OK(ntp_ring_new("QQ(a^2 - 2)[x]", &field));
    COUNTS(3, size_t, ntp_ring_coefficient_width, field);
    OK(ntp_poly_from_limbs(field, 2, (int64_t[]){1, 0}, (int64_t[]){1, 1, 1, 1, 0, 1},
                           (uint64_t[]){3, 2, 6, 5, 1}, NULL, &p));
    ntp_ring_free(field);
    COUNTS(5, size_t, ntp_poly_limb_count, p);
    OK(ntp_poly_to_limbs(p, 6, 5, sizes, limbs));
    CHECK(sizes[4] == 0 && memcmp(limbs, (uint64_t[]){3, 2, 6, 5, 1}, sizeof limbs) == 0);
    shows("(1/3*a + 1/2)*x + 5", p);
}

static void split(void) {
    ntp_poly *p = poly_in("ZZ[q,x,y]", "(q^2*x^2 - y^2)*(x + y + 1)");
    ntp_qild *whole = NULL, *found = NULL;
    ntp_factors *factors = NULL;
    OK(ntp_poly_qild(p, "q", "", NULL, &whole));
    OK(ntp_qild_split(whole, NULL, &found));
    ntp_qild_free(whole);
    OK(ntp_qild_part_factors(found, 0, &factors));
    GIVES("q^2 - z^2", ntp_qild_part, found, 0);
    ntp_qild_free(found);
    SAYS("(q - z) * (q + z)", ntp_factors_to_text, factors, NULL);
    ntp_factors_free(factors);
    ntp_poly_free(p);
}

static void decomposition(void) {
    ntp_poly *p = poly_in("ZZ[q,x,y]", "2*(q + 1)*(1 - q*x/y)*(x + y + q)");
    ntp_qild *qild = NULL;
    char *json = NULL;
    COUNTS(0, int32_t, ntp_poly_is_q_integer_linear, p, "q", "", NULL);
    OK(ntp_poly_qild(p, "q", "", NULL, &qild));
    ntp_poly_free(p);
    COUNTS(2, size_t, ntp_qild_dimension, qild);
    COUNTS(1, size_t, ntp_qild_part_count, qild);
    SAYS("-1", ntp_qild_type_string, qild, 0, 0);
    GIVES("q - z", ntp_qild_part, qild, 0);
    GIVES("-2*q - 2", ntp_qild_content, qild);
    SAYS("-1", ntp_qild_monomial_string, qild, 1);
    GIVES("q + x + y", ntp_qild_rest, qild);
    SAYS("y", ntp_qild_axis, qild, 1);
    SAYS("z", ntp_qild_variable, qild);
    COUNTS(0, int32_t, ntp_qild_is_q_integer_linear, qild);
    SAYS("(-2*q - 2) * x*y^(-1) * (q + x + y) * (q - (x^(-1)*y))", ntp_qild_to_text, qild, NULL);
    OK(ntp_qild_to_json(qild, &json));
    CHECK(strstr(json, "\"parts\""));
    ntp_string_free(json);
    ntp_qild_free(qild);
}

static void cancellation(void) {
    ntp_poly *x = poly_in("ZZ[x]", "x"), *out = NULL;
    ntp_options *options = NULL;
    OK(ntp_options_new(&options));
    OK(ntp_options_set_threads(options, 1));
    OK(ntp_options_set_seed(options, 0));
    OK(ntp_options_set_method(options, "auto"));
    OK(ntp_options_set_time_limit(options, 0.0));
    OK(ntp_options_set_memory_limit(options, 0));
    ntp_options_cancel(options);
    FAILS(ntp_poly_mul(x, x, options, &out), NTP_CANCELLED, "cancelled");
    ntp_options_resume(options);
    GIVES("x^2", ntp_poly_mul, x, x, options);
    ntp_options_free(options);
    ntp_poly_free(x);
}

/* rows_of */
static void has_rows(size_t rows, size_t columns, const int64_t *expected, ntp_matrix *matrix) {
    int64_t words[12];
    COUNTS(rows, size_t, ntp_matrix_rows, matrix);
    COUNTS(columns, size_t, ntp_matrix_columns, matrix);
    OK(ntp_matrix_entries(matrix, rows * columns, words));
    CHECK(memcmp(words, expected, rows * columns * sizeof *words) == 0);
    ntp_matrix_free(matrix);
}
#define ROWS(rows, columns, matrix, ...) has_rows(rows, columns, (int64_t[]){__VA_ARGS__}, matrix)

static void absolute_factorisation(void) {
    ntp_poly *p = poly_in("ZZ[q,x,y]", "3*y*(x^2 + y^2)^5");
    ntp_absolute_factors *found = NULL;
    ntp_matrix *shape = NULL;
    char *json = NULL;
    COUNTS(0, int32_t, ntp_poly_is_absolutely_irreducible, p, NULL);
    OK(ntp_poly_absolute_factor(p, NULL, &found));
    ntp_poly_free(p);
    OK(ntp_absolute_factors_shape(found, &shape));
    ROWS(2, 2, shape, 1, 1, 5, 2);
    COUNTS(2, size_t, ntp_absolute_factors_count, found);
    GIVES("x - y*a", ntp_absolute_factors_poly, found, 1);
    GIVES("a^2 + 1", ntp_absolute_factors_minpoly, found, 1);
    SAYS("a", ntp_absolute_factors_generator, found);
    GIVES("3", ntp_absolute_factors_unit, found);
    SAYS("3 * y * product(x - y*a, a = RootOf(a^2 + 1))^5", ntp_absolute_factors_to_text, found, NULL);
    OK(ntp_absolute_factors_to_json(found, &json));
    CHECK(strstr(json, "\"minpoly\""));
    ntp_string_free(json);
    ntp_absolute_factors_free(found);
}

static void has_vertices(size_t count, const int64_t *expected, ntp_polytope *polygon) {
    ntp_matrix *vertices = NULL;
    OK(ntp_polytope_vertices(polygon, &vertices));
    has_rows(count, 2, expected, vertices);
    ntp_polytope_free(polygon);
}
#define VERTICES(count, polygon, ...) has_vertices(count, (int64_t[]){__VA_ARGS__}, polygon)

static void polytopes(void) {
    ntp_matrix *normal = NULL, *first = NULL, *second = NULL;
    ntp_polytope *triangle = NULL, *side = NULL;
    ntp_lattice_points *place = NULL, *rest = NULL;
    ntp_poly *p = poly_in("ZZ[x,y]", "1 + x*y + x^2 + y^3");
    OK(ntp_matrix_from_words(1, 2, (int64_t[]){3, 2}, &normal));
    GIVES("x^2 + y^3", ntp_poly_face_polynomial, p, normal, NULL);
    OK(ntp_poly_newton_polytope(p, NULL, &triangle));
    COUNTS(2, size_t, ntp_polytope_dimension, triangle);
    COUNTS(0, int32_t, ntp_polytope_is_zonotope, triangle, NULL);
    OK(ntp_polytope_edges(triangle, &first));
    ROWS(3, 2, first, 0, 1, 0, 2, 1, 2);
    OK(ntp_polytope_facets(triangle, NULL, &first, &second));
    ROWS(3, 3, first, -1, 0, 0, 0, -1, 0, 3, 2, 6);
    ROWS(6, 2, second, 0, 0, 0, 1, 1, 0, 1, 2, 2, 1, 2, 2);
    OK(ntp_polytope_face(triangle, normal, NULL, &side));
    OK(ntp_polytope_equations(side, &first));
    ROWS(1, 3, first, 3, 2, 6);
    VERTICES(2, side, 0, 3, 2, 0);
    SAYS("7", ntp_polytope_lattice_point_count, triangle, NULL);
    OK(ntp_polytope_lattice_points(triangle, NULL, &place));
    OK(ntp_lattice_points_take(place, 2, NULL, &first, &rest));
    ROWS(2, 2, first, 0, 0, 0, 1);
    ntp_lattice_points_free(rest);
    ntp_lattice_points_free(place);
    ntp_polytope_free(triangle);
    ntp_matrix_free(normal);
    OK(ntp_matrix_from_string(2, 1, "0 1180591620717411303424", &first));
    FAILS(ntp_matrix_entries(first, 2, (int64_t[]){0, 0}), NTP_SIZE_LIMIT, "fit");
    SAYS("1180591620717411303424", ntp_matrix_entry_string, first, 1, 0);
    ntp_matrix_free(first);
    ntp_poly_free(p);
}

static void summands(void) {
    ntp_matrix *rows = NULL;
    ntp_polytope *triangle = NULL, *doubled = NULL, *first = NULL, *second = NULL;
    ntp_summands *place = NULL, *rest = NULL;
    OK(ntp_matrix_from_words(3, 2, (int64_t[]){0, 0, 0, 3, 2, 0}, &rows));
    OK(ntp_polytope_from_points(rows, NULL, &triangle));
    ntp_matrix_free(rows);
    OK(ntp_polytope_edge_sequence(triangle, NULL, &rows));
    ROWS(3, 3, rows, 2, 1, 0, 1, -2, 3, 3, 0, -1);
    OK(ntp_polytope_minkowski_sum(triangle, triangle, NULL, &doubled));
    OK(ntp_polytope_decompose(doubled, NULL, &first, &second));
    VERTICES(3, first, 0, 0, 0, 3, 2, 0);
    VERTICES(3, second, 0, 0, 0, 3, 2, 0);
    VERTICES(3, doubled, 0, 0, 0, 6, 4, 0);
    OK(ntp_polytope_decompose(triangle, NULL, &first, &second));
    CHECK(!first && !second);
    SAYS("2", ntp_polytope_summand_count, triangle, NULL);
    OK(ntp_polytope_summands(triangle, NULL, &place));
    for (int i = 0; i < 3; i++, place = rest) {
        OK(ntp_summands_next(place, NULL, &first, &rest));
        ntp_summands_free(place);
        if (i < 2) VERTICES(i ? 3 : 1, first, 0, 0, 0, 3, 2, 0);
    }
    CHECK(!first);
    ntp_summands_free(place);
    ntp_polytope_free(triangle);
}

static void verdict_and_pictures(void) {
    ntp_matrix *projection = NULL, *vertices = NULL;
    ntp_qild *qild = NULL;
    char *svg[3] = {NULL, NULL, NULL};
    int32_t verdict = 0;
    ntp_poly *p = poly_in("ZZ[x,y]", "1 + x*y + x^2 + y^3");
    OK(ntp_poly_polytope_test(p, NULL, &verdict, &projection, &vertices));
    CHECK(verdict == 1);
    COUNTS(1, int32_t, ntp_poly_check_certificate, p, projection, vertices, NULL);
    ntp_matrix_free(projection);
    ntp_matrix_free(vertices);
    OK(ntp_poly_qild(p, "q", "", NULL, &qild));
    OK(ntp_poly_polytope_svg(p, NULL, &svg[0]));
    OK(ntp_poly_qild_svg(p, qild, NULL, &svg[1]));
    OK(ntp_poly_summands_svg(p, NULL, &svg[2]));
    for (int i = 0; i < 3; i++) {
        CHECK(strstr(svg[i], "</svg>"));
        ntp_string_free(svg[i]);
    }
    ntp_qild_free(qild);
    ntp_poly_free(p);
}

/* basis_component and particular_component */
#define QUOTIENT(above, below, function, ...)          \
    do {                                               \
        ntp_poly *pair[2] = {NULL, NULL};              \
        OK(function(__VA_ARGS__, &pair[0], &pair[1])); \
        shows(above, pair[0]);                         \
        shows(below, pair[1]);                         \
    } while (0)

/* Recurrence([-x, x + 2], 1, x) */
static ntp_recurrence *scalar_equation(void) {
    const char *spec = "ZZ[q,x,y]";
    ntp_poly *polys[] = {poly_in(spec, "-x"), poly_in(spec, "x + 2"), poly_in(spec, "1")};
    ntp_recurrence *equation = NULL;
    OK(ntp_recurrence_scalar(2, polys, polys[2], "x", NULL, NULL, &equation));
    for (int i = 0; i < 3; i++) ntp_poly_free(polys[i]);
    return equation;
}

static void recurrences(void) {
    const char *texts[2][6] = {{"x", "0", "0", "0", "2", "1"}, {"x + 1", "1", "1", "1", "1", "3"}};
    ntp_poly *entries[2][6];
    ntp_recurrence *equation = NULL;
    ntp_solutions *found = NULL;
    char *json = NULL;
    OK(ntp_recurrence_parse("(1 - q^2*x)*y(q*x) = (1 - x)*y(x)", NULL, &equation));
    SAYS("q", ntp_recurrence_q, equation);
    COUNTS(0, int32_t, ntp_recurrence_is_system, equation);
    SAYS("x", ntp_recurrence_variable, equation);
    ntp_recurrence_free(equation);

    equation = scalar_equation();
    SAYS("", ntp_recurrence_q, equation);
    OK(ntp_recurrence_polynomial_solutions(equation, NULL, &found));
    COUNTS(0, size_t, ntp_solutions_dimension, found);
    ntp_solutions_free(found);
    OK(ntp_recurrence_rational_solutions(equation, NULL, &found));
    ntp_recurrence_free(equation);
    SAYS("1/2 + C1*(1/(x^2 + x))", ntp_solutions_to_text, found, NULL);
    OK(ntp_solutions_to_json(found, &json));
    CHECK(strstr(json, "\"particular\""));
    ntp_string_free(json);
    ntp_solutions_free(found);

    for (int i = 0; i < 12; i++) entries[i / 6][i % 6] = poly_in("ZZ[q,x,y]", texts[i / 6][i % 6]);
    OK(ntp_recurrence_system(2, entries[0], entries[1], "x", NULL, NULL, &equation));
    for (int i = 0; i < 12; i++) ntp_poly_free(entries[i / 6][i % 6]);
    OK(ntp_recurrence_rational_solutions(equation, NULL, &found));
    COUNTS(2, size_t, ntp_solutions_size, found);
    QUOTIENT("1", "x", ntp_solutions_basis, found, 0, 0);
    COUNTS(1, int32_t, ntp_solutions_has_particular, found);
    QUOTIENT("-1", "3", ntp_solutions_particular, found, 1);
    ntp_solutions_free(found);
    ntp_recurrence_free(equation);
}

static void denominator_and_dispersion(void) {
    ntp_poly *f = poly_in("ZZ[q,x,y]", "1 - q^5*x"), *g = poly_in("ZZ[q,x,y]", "1 - q^2*x");
    ntp_recurrence *equation = scalar_equation();
    ntp_denominator *bound = NULL;
    ntp_matrix *rows = NULL;
    char *json = NULL;
    OK(ntp_recurrence_universal_denominator(equation, NULL, &bound));
    ntp_recurrence_free(equation);
    OK(ntp_denominator_runs(bound, &rows));
    ROWS(1, 3, rows, 0, 1, 1);
    COUNTS(1, size_t, ntp_denominator_count, bound);
    GIVES("x", ntp_denominator_poly, bound, 0);
    GIVES("x^2 + x", ntp_denominator_expand, bound, NULL);
    SAYS("product((x + j), j = 0..1)", ntp_denominator_to_text, bound, NULL);
    OK(ntp_denominator_to_json(bound, &json));
    CHECK(strstr(json, "\"from\""));
    ntp_string_free(json);
    ntp_denominator_free(bound);

    OK(ntp_poly_dispersion_set(f, g, "x", "q", NULL, &rows));
    ROWS(1, 1, rows, 3);
    /* An empty set is still one row. */
    OK(ntp_poly_dispersion_set(f, g, "x", NULL, NULL, &rows));
    ROWS(1, 0, rows, 0);
    ntp_poly_free(f);
    ntp_poly_free(g);
}

int main(void) {
    CHECK(strchr(ntp_version(), '.'));
    rings();
    arithmetic();
    terms();
    in_a_variable();
    factorisation();
    irreducibles_and_roots();
    extension_field();
    number_field();
    absolute_factorisation();
    decomposition();
    split();
    polytopes();
    summands();
    verdict_and_pictures();
    recurrences();
    denominator_and_dispersion();
    cancellation();
    return 0;
}
