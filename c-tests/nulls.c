/* Null in every pointer of every function. tests/c_programs.rs checks that none is left out. */
#include "check.h"

static struct outputs {
    ntp_poly *poly, *second, *third;
    ntp_ring *ring;
    ntp_qild *qild;
    ntp_factors *factors;
    ntp_absolute_factors *absolute;
    ntp_roots *roots;
    ntp_recurrence *recurrence;
    ntp_denominator *denominator;
    ntp_solutions *solutions;
    ntp_interpolation *state;
    ntp_matrix *matrices[2];
    ntp_polytope *polytopes[2];
    ntp_lattice_points *points;
    ntp_summands *summands;
    ntp_options *options;
    char *string;
    size_t size;
    int32_t flag;
    ntp_order order;
    int64_t words[8];
    uint64_t limbs[8];
} out, blank;

/* The pointer that is null in this try, counting from 1, and the pointers met so far. */
static int hole, met, required;

static int is_hole(int is_required) {
    if (++met != hole) return 0;
    required = is_required;
    return 1;
}

/* A required and an optional pointer. */
#define R(pointer) (is_hole(1) ? NULL : (pointer))
#define O(pointer) (is_hole(0) ? NULL : (pointer))

static void judge(ntp_status status) {
    if (required) {
        FAILS(status, NTP_INVALID_ARGUMENT, "is null");
        CHECK(memcmp(&out, &blank, sizeof out) == 0);
    } else {
        OK(status);
    }
    ntp_poly_free(out.poly);
    ntp_poly_free(out.second);
    ntp_poly_free(out.third);
    ntp_factors_free(out.factors);
    ntp_absolute_factors_free(out.absolute);
    ntp_roots_free(out.roots);
    ntp_recurrence_free(out.recurrence);
    ntp_denominator_free(out.denominator);
    ntp_solutions_free(out.solutions);
    ntp_interpolation_free(out.state);
    for (int i = 0; i < 2; i++) {
        ntp_matrix_free(out.matrices[i]);
        ntp_polytope_free(out.polytopes[i]);
    }
    ntp_lattice_points_free(out.points);
    ntp_summands_free(out.summands);
    ntp_ring_free(out.ring);
    ntp_qild_free(out.qild);
    ntp_options_free(out.options);
    ntp_string_free(out.string);
    memset(&out, 0, sizeof out);
}

/* Makes the call as it is, and then with null for each pointer in turn. */
#define EACH(call)                           \
    for (hole = 0; hole <= met; hole++) {    \
        met = required = 0;                  \
        CASE("%s, pointer %d", #call, hole); \
        judge(call);                         \
    }

static int32_t on_poll(void *data) { return data != NULL; }

static void on_progress(void *data, const char *stage, uint64_t done, uint64_t total) {
    (void)data, (void)stage, (void)done, (void)total;
}

static void without_status(void) {
    ntp_poly_free(NULL);
    ntp_ring_free(NULL);
    ntp_qild_free(NULL);
    ntp_factors_free(NULL);
    ntp_absolute_factors_free(NULL);
    ntp_roots_free(NULL);
    ntp_recurrence_free(NULL);
    ntp_denominator_free(NULL);
    ntp_solutions_free(NULL);
    ntp_interpolation_free(NULL);
    ntp_matrix_free(NULL);
    ntp_polytope_free(NULL);
    ntp_lattice_points_free(NULL);
    ntp_summands_free(NULL);
    ntp_options_free(NULL);
    ntp_string_free(NULL);
    ntp_options_cancel(NULL);
    ntp_options_resume(NULL);
    CHECK(strcmp(ntp_string_view(NULL), "") == 0 && strcmp(ntp_last_error(), "") == 0);
    CHECK(ntp_provoke_panic(NULL) == NTP_INTERNAL_ERROR);
}

static void in_a_variable(const ntp_poly *poly, const ntp_poly *one, const ntp_options *options) {
    const ntp_poly *ones[] = {one, one, one}, *holed[] = {one, NULL, one};

    EACH(ntp_poly_degree(R(poly), R("x"), R(out.words)));
    EACH(ntp_poly_degree_with(R(poly), R("x"), O(options), R(out.words)));
    EACH(ntp_poly_coefficient_of(R(poly), R("x"), 1, O(options), R(&out.poly)));
    EACH(ntp_poly_derivative(R(poly), R("x"), O(options), R(&out.poly)));
    EACH(ntp_poly_taylor_shift(R(poly), R("x"), R(one), O(options), R(&out.poly)));
    EACH(ntp_poly_resultant(R(poly), R(poly), R("x"), O(options), R(&out.poly)));
    EACH(ntp_poly_discriminant(R(poly), R("x"), O(options), R(&out.poly)));
    EACH(ntp_poly_substitute(R(poly), R("x"), 1, R(ones), O(options), R(&out.poly)));
    EACH(ntp_poly_evaluate(R(poly), 3, R(ones), O(options), R(&out.poly)));
    CASE("null within an array");
    FAILS(ntp_poly_substitute(poly, "q,x", 2, holed, options, &out.poly), NTP_INVALID_ARGUMENT, "is null");
    FAILS(ntp_poly_evaluate(poly, 3, holed, options, &out.poly), NTP_INVALID_ARGUMENT, "is null");
}

static void factorisation(const ntp_poly *poly, const ntp_options *options) {
    ntp_factors *factors = NULL;

    OK(ntp_poly_squarefree(poly, NULL, &factors));
    EACH(ntp_poly_squarefree(R(poly), O(options), R(&out.factors)));
    EACH(ntp_factors_to_json(R(factors), R(&out.string)));
    EACH(ntp_factors_to_json_with(R(factors), O(options), R(&out.string)));
    EACH(ntp_factors_to_string(R(factors), R(&out.string)));
    EACH(ntp_factors_to_text(R(factors), O(options), R(&out.string)));
    EACH(ntp_factors_unit(R(factors), R(&out.poly)));
    EACH(ntp_factors_count(R(factors), R(&out.size)));
    EACH(ntp_factors_poly(R(factors), 0, R(&out.poly)));
    EACH(ntp_factors_multiplicity(R(factors), 0, R(out.words)));
    EACH(ntp_factors_multiplicity_string(R(factors), 0, R(&out.string)));
    ntp_factors_free(factors);
}

static void absolute_factorisation(const ntp_poly *poly, const ntp_options *options) {
    ntp_absolute_factors *factors = NULL;

    OK(ntp_poly_absolute_factor(poly, NULL, &factors));
    EACH(ntp_poly_absolute_factor(R(poly), O(options), R(&out.absolute)));
    EACH(ntp_poly_is_absolutely_irreducible(R(poly), O(options), R(&out.flag)));
    EACH(ntp_absolute_factors_to_json(R(factors), R(&out.string)));
    EACH(ntp_absolute_factors_to_json_with(R(factors), O(options), R(&out.string)));
    EACH(ntp_absolute_factors_to_text(R(factors), O(options), R(&out.string)));
    EACH(ntp_absolute_factors_generator(R(factors), R(&out.string)));
    EACH(ntp_absolute_factors_unit(R(factors), R(&out.poly)));
    EACH(ntp_absolute_factors_count(R(factors), R(&out.size)));
    EACH(ntp_absolute_factors_poly(R(factors), 0, R(&out.poly)));
    EACH(ntp_absolute_factors_minpoly(R(factors), 0, R(&out.poly)));
    EACH(ntp_absolute_factors_shape(R(factors), R(&out.matrices[0])));
    ntp_absolute_factors_free(factors);
}

static void in_one_variable(const ntp_options *options) {
    ntp_poly *poly = poly_in("ZZ[x]", "x^2 - 1");
    ntp_roots *roots = NULL;

    EACH(ntp_poly_factor(R(poly), O(options), R(&out.factors)));
    EACH(ntp_poly_is_irreducible(R(poly), O(options), R(&out.flag)));
    EACH(ntp_poly_roots(R(poly), O(options), R(&out.roots)));
    OK(ntp_poly_roots(poly, NULL, &roots));
    EACH(ntp_roots_to_json(R(roots), R(&out.string)));
    EACH(ntp_roots_to_json_with(R(roots), O(options), R(&out.string)));
    EACH(ntp_roots_count(R(roots), R(&out.size)));
    EACH(ntp_roots_value(R(roots), 0, R(&out.poly)));
    EACH(ntp_roots_multiplicity(R(roots), 0, R(out.words)));
    EACH(ntp_roots_multiplicity_string(R(roots), 0, R(&out.string)));
    ntp_roots_free(roots);
    ntp_poly_free(poly);
}

static void recurrences(const ntp_poly *poly, const ntp_poly *one, const ntp_options *options) {
    const ntp_poly *ones[] = {one, one}, *holed[] = {one, NULL};
    ntp_recurrence *recurrence = NULL;
    ntp_denominator *denominator = NULL;
    ntp_solutions *solutions = NULL;

    EACH(ntp_poly_dispersion_set(R(poly), R(poly), R("x"), O("q"), O(options), R(&out.matrices[0])));
    EACH(ntp_recurrence_parse(R("y(x + 1) = y(x)"), O(options), R(&out.recurrence)));
    EACH(ntp_recurrence_scalar(2, R(ones), R(one), R("x"), O("q"), O(options), R(&out.recurrence)));
    EACH(ntp_recurrence_system(1, R(ones), R(ones), R("x"), O("q"), O(options), R(&out.recurrence)));
    CASE("null within an array");
    FAILS(ntp_recurrence_scalar(2, holed, one, "x", "q", NULL, &recurrence), NTP_INVALID_ARGUMENT, "is null");
    FAILS(ntp_recurrence_system(1, holed, ones, "x", "q", NULL, &recurrence), NTP_INVALID_ARGUMENT,
          "is null");
    FAILS(ntp_recurrence_system(1, ones, holed, "x", "q", NULL, &recurrence), NTP_INVALID_ARGUMENT,
          "is null");

    OK(ntp_recurrence_parse("(x + 1)*y(x + 1) = x*y(x)", NULL, &recurrence));
    OK(ntp_recurrence_universal_denominator(recurrence, NULL, &denominator));
    OK(ntp_recurrence_rational_solutions(recurrence, NULL, &solutions));
    EACH(ntp_recurrence_variable(R(recurrence), R(&out.string)));
    EACH(ntp_recurrence_q(R(recurrence), R(&out.string)));
    EACH(ntp_recurrence_is_system(R(recurrence), R(&out.flag)));
    EACH(ntp_recurrence_universal_denominator(R(recurrence), O(options), R(&out.denominator)));
    EACH(ntp_recurrence_rational_solutions(R(recurrence), O(options), R(&out.solutions)));
    EACH(ntp_recurrence_polynomial_solutions(R(recurrence), O(options), R(&out.solutions)));
    EACH(ntp_denominator_to_json(R(denominator), R(&out.string)));
    EACH(ntp_denominator_to_json_with(R(denominator), O(options), R(&out.string)));
    EACH(ntp_denominator_to_text(R(denominator), O(options), R(&out.string)));
    EACH(ntp_denominator_count(R(denominator), R(&out.size)));
    EACH(ntp_denominator_poly(R(denominator), 0, R(&out.poly)));
    EACH(ntp_denominator_runs(R(denominator), R(&out.matrices[0])));
    EACH(ntp_denominator_expand(R(denominator), O(options), R(&out.poly)));
    EACH(ntp_solutions_to_json(R(solutions), R(&out.string)));
    EACH(ntp_solutions_to_json_with(R(solutions), O(options), R(&out.string)));
    EACH(ntp_solutions_to_text(R(solutions), O(options), R(&out.string)));
    EACH(ntp_solutions_dimension(R(solutions), R(&out.size)));
    EACH(ntp_solutions_size(R(solutions), R(&out.size)));
    EACH(ntp_solutions_has_particular(R(solutions), R(&out.flag)));
    EACH(ntp_solutions_basis(R(solutions), 0, 0, R(&out.poly), R(&out.second)));
    EACH(ntp_solutions_particular(R(solutions), 0, R(&out.poly), R(&out.second)));
    ntp_solutions_free(solutions);
    ntp_denominator_free(denominator);
    ntp_recurrence_free(recurrence);
}

/* The constant 1, for which each state wants one value. */
static void interpolation(const ntp_ring *ring, const ntp_poly *one, const ntp_options *options) {
    const uint64_t degrees[] = {0, 0, 0};
    const ntp_poly *none = NULL;
    ntp_interpolation *state = NULL, *next = NULL;
    size_t count = 0;

    EACH(ntp_interpolation_new(R(ring), 3, R(degrees), O(options), R(&out.state)));
    OK(ntp_interpolation_new(ring, 3, degrees, NULL, &state));
    EACH(ntp_interpolation_point_count(R(state), R(&out.size)));
    EACH(ntp_interpolation_coordinate(R(state), 0, 0, R(&out.poly)));
    EACH(ntp_interpolation_advance(R(state), 1, R(&one), O(options), R(&out.state)));
    FAILS(ntp_interpolation_advance(state, 1, &none, options, &next), NTP_INVALID_ARGUMENT, "is null");
    do {
        OK(ntp_interpolation_advance(state, 1, &one, NULL, &next));
        ntp_interpolation_free(state);
        state = next;
        OK(ntp_interpolation_point_count(state, &count));
    } while (count);
    EACH(ntp_interpolation_result(R(state), R(&out.poly)));
    ntp_interpolation_free(state);
}

static void geometry(const ntp_options *options) {
    const int64_t ones[] = {1, 1};
    ntp_poly *poly = poly_in("ZZ[x,y]", "(1 + x)*(1 + y)");
    ntp_qild *qild = NULL;
    ntp_matrix *row = NULL;
    ntp_polytope *square = NULL;
    ntp_lattice_points *points = NULL;
    ntp_summands *summands = NULL;

    OK(ntp_poly_qild(poly, NULL, NULL, NULL, &qild));
    OK(ntp_matrix_from_words(1, 2, ones, &row));
    OK(ntp_poly_newton_polytope(poly, NULL, &square));
    OK(ntp_polytope_lattice_points(square, NULL, &points));
    OK(ntp_polytope_summands(square, NULL, &summands));
    EACH(ntp_matrix_from_words(1, 2, R(ones), R(&out.matrices[0])));
    EACH(ntp_matrix_from_words_with(1, 2, R(ones), O(options), R(&out.matrices[0])));
    EACH(ntp_matrix_from_string(1, 2, R("1 1"), R(&out.matrices[0])));
    EACH(ntp_matrix_from_string_with(1, 2, R("1 1"), O(options), R(&out.matrices[0])));
    EACH(ntp_matrix_rows(R(row), R(&out.size)));
    EACH(ntp_matrix_columns(R(row), R(&out.size)));
    EACH(ntp_matrix_entries(R(row), 8, R(out.words)));
    EACH(ntp_matrix_entry_string(R(row), 0, 0, R(&out.string)));
    EACH(ntp_poly_newton_polytope(R(poly), O(options), R(&out.polytopes[0])));
    EACH(ntp_poly_face_polynomial(R(poly), R(row), O(options), R(&out.poly)));
    EACH(ntp_poly_polytope_test(R(poly), O(options), R(&out.flag), R(&out.matrices[0]), R(&out.matrices[1])));
    EACH(ntp_poly_check_certificate(R(poly), R(row), R(row), O(options), R(&out.flag)));
    EACH(ntp_poly_polytope_svg(R(poly), O(options), R(&out.string)));
    EACH(ntp_poly_qild_svg(R(poly), R(qild), O(options), R(&out.string)));
    EACH(ntp_poly_summands_svg(R(poly), O(options), R(&out.string)));
    EACH(ntp_polytope_from_points(R(row), O(options), R(&out.polytopes[0])));
    EACH(ntp_polytope_dimension(R(square), R(&out.size)));
    EACH(ntp_polytope_variable_count(R(square), R(&out.size)));
    EACH(ntp_polytope_variable(R(square), 0, R(&out.string)));
    EACH(ntp_polytope_with_variables(R(square), R("u,v"), R(&out.polytopes[0])));
    EACH(ntp_polytope_vertices(R(square), R(&out.matrices[0])));
    EACH(ntp_polytope_edges(R(square), R(&out.matrices[0])));
    EACH(ntp_polytope_equations(R(square), R(&out.matrices[0])));
    EACH(ntp_polytope_facets(R(square), O(options), R(&out.matrices[0]), R(&out.matrices[1])));
    EACH(ntp_polytope_face(R(square), R(row), O(options), R(&out.polytopes[0])));
    EACH(ntp_polytope_minkowski_sum(R(square), R(square), O(options), R(&out.polytopes[0])));
    EACH(ntp_polytope_is_zonotope(R(square), O(options), R(&out.flag)));
    EACH(ntp_polytope_lattice_point_count(R(square), O(options), R(&out.string)));
    EACH(ntp_polytope_lattice_points(R(square), O(options), R(&out.points)));
    EACH(ntp_lattice_points_take(R(points), 2, O(options), R(&out.matrices[0]), R(&out.points)));
    EACH(ntp_polytope_edge_sequence(R(square), O(options), R(&out.matrices[0])));
    EACH(ntp_polytope_decompose(R(square), O(options), R(&out.polytopes[0]), R(&out.polytopes[1])));
    EACH(ntp_polytope_summand_count(R(square), O(options), R(&out.string)));
    EACH(ntp_polytope_summands(R(square), O(options), R(&out.summands)));
    EACH(ntp_summands_next(R(summands), O(options), R(&out.polytopes[0]), R(&out.summands)));
    ntp_summands_free(summands);
    ntp_lattice_points_free(points);
    ntp_polytope_free(square);
    ntp_matrix_free(row);
    ntp_qild_free(qild);
    ntp_poly_free(poly);
}

int main(void) {
    const int64_t ones[] = {1, 1, 1};
    const uint64_t limbs[] = {1};
    ntp_ring *ring = ring_of("ZZ[q,a,x]");
    ntp_poly *poly = poly_in("ZZ[q,a,x]", "q*x + a"), *one = poly_in("ZZ[q,a,x]", "1");
    ntp_options *options = NULL, *settable = NULL;
    ntp_qild *qild = NULL, *split = NULL;

    without_status();
    OK(ntp_options_new(&options));
    OK(ntp_options_new(&settable));
    OK(ntp_poly_qild(poly, "q", "a", NULL, &qild));
    OK(ntp_qild_split(qild, NULL, &split));

    EACH(ntp_poly_add(R(poly), R(poly), O(options), R(&out.poly)));
    EACH(ntp_poly_sub(R(poly), R(poly), O(options), R(&out.poly)));
    EACH(ntp_poly_neg(R(poly), O(options), R(&out.poly)));
    EACH(ntp_poly_mul(R(poly), R(poly), O(options), R(&out.poly)));
    EACH(ntp_poly_pow(R(poly), 1, O(options), R(&out.poly)));
    EACH(ntp_poly_divide_exact(R(poly), R(poly), O(options), R(&out.poly)));
    EACH(ntp_poly_gcd(R(poly), R(poly), O(options), R(&out.poly)));
    EACH(ntp_poly_content(R(poly), O(options), R(&out.poly)));
    EACH(ntp_poly_primitive_part(R(poly), O(options), R(&out.poly)));
    EACH(ntp_poly_sqrt(R(one), O(options), R(&out.poly)));
    EACH(ntp_poly_div_rem(R(poly), R(poly), O(options), R(&out.poly), R(&out.second)));
    EACH(ntp_poly_gcd_cofactors(R(poly), R(poly), O(options), R(&out.poly), R(&out.second), R(&out.third)));
    EACH(ntp_ring_coefficient_width(R(ring), R(&out.size)));
    EACH(ntp_ring_packed_words(R(ring), 8, R(&out.size)));
    EACH(ntp_poly_from_words(R(ring), 1, R(ones), R(ones), O(options), R(&out.poly)));
    EACH(ntp_poly_from_limbs(R(ring), 1, R(ones), R(ones), R(limbs), O(options), R(&out.poly)));
    EACH(ntp_poly_from_packed_words(R(ring), 1, 8, R(limbs), R(ones), O(options), R(&out.poly)));
    EACH(ntp_poly_from_packed_limbs(R(ring), 1, 8, R(limbs), R(ones), R(limbs), O(options), R(&out.poly)));
    EACH(ntp_poly_to_exponents(R(poly), 8, R(out.words)));
    EACH(ntp_poly_to_exponents_with(R(poly), 8, O(options), R(out.words)));
    EACH(ntp_poly_packed_bits(R(poly), R(&out.size)));
    EACH(ntp_poly_to_packed(R(poly), 8, 8, R(out.limbs)));
    EACH(ntp_poly_to_packed_with(R(poly), 8, 8, O(options), R(out.limbs)));
    EACH(ntp_poly_to_words(R(poly), 8, R(out.words)));
    EACH(ntp_poly_to_words_with(R(poly), 8, O(options), R(out.words)));
    EACH(ntp_poly_limb_count(R(poly), R(&out.size)));
    EACH(ntp_poly_limb_count_with(R(poly), O(options), R(&out.size)));
    EACH(ntp_poly_to_limbs(R(poly), 8, 8, R(out.words), R(out.limbs)));
    EACH(ntp_poly_to_limbs_with(R(poly), 8, 8, O(options), R(out.words), R(out.limbs)));
    EACH(ntp_options_new(R(&out.options)));
    EACH(ntp_options_set_threads(R(settable), 1));
    EACH(ntp_options_set_seed(R(settable), 0));
    EACH(ntp_options_set_method(R(settable), R("auto")));
    EACH(ntp_options_set_time_limit(R(settable), 0));
    EACH(ntp_options_set_memory_limit(R(settable), 0));
    EACH(ntp_options_set_poll(R(settable), O(on_poll), O(&out)));
    EACH(ntp_options_set_progress(R(settable), O(on_progress), O(&out)));
    EACH(ntp_poly_parse(R(ring), R("x"), O(options), R(&out.poly)));
    EACH(ntp_poly_read(R("x"), O(options), R(&out.poly)));
    EACH(ntp_poly_convert(R(poly), R(ring), O(options), R(&out.poly)));
    EACH(ntp_poly_to_string(R(poly), R(&out.string)));
    EACH(ntp_poly_to_text(R(poly), O(options), R(&out.string)));
    EACH(ntp_poly_ring(R(poly), R(&out.ring)));
    EACH(ntp_poly_length(R(poly), R(&out.size)));
    EACH(ntp_poly_equal(R(poly), R(poly), R(&out.flag)));
    EACH(ntp_poly_coefficient(R(poly), 0, R(out.words)));
    EACH(ntp_poly_coefficient_string(R(poly), 0, R(&out.string)));
    EACH(ntp_poly_exponents(R(poly), 0, 8, R(out.words)));
    EACH(ntp_poly_exponent_string(R(poly), 0, 0, R(&out.string)));
    EACH(ntp_poly_qild(R(poly), O("q"), O("a"), O(options), R(&out.qild)));
    EACH(ntp_poly_is_q_integer_linear(R(poly), O("q"), O("a"), O(options), R(&out.flag)));
    EACH(ntp_qild_split(R(qild), O(options), R(&out.qild)));
    EACH(ntp_qild_part_factors(R(split), 0, R(&out.factors)));
    EACH(ntp_qild_to_json(R(qild), R(&out.string)));
    EACH(ntp_qild_to_json_with(R(qild), O(options), R(&out.string)));
    EACH(ntp_qild_to_string(R(qild), R(&out.string)));
    EACH(ntp_qild_to_text(R(qild), O(options), R(&out.string)));
    EACH(ntp_qild_is_q_integer_linear(R(qild), R(&out.flag)));
    EACH(ntp_qild_content(R(qild), R(&out.poly)));
    EACH(ntp_qild_rest(R(qild), R(&out.poly)));
    EACH(ntp_qild_dimension(R(qild), R(&out.size)));
    EACH(ntp_qild_axis(R(qild), 0, R(&out.string)));
    EACH(ntp_qild_variable(R(qild), R(&out.string)));
    EACH(ntp_qild_monomial(R(qild), 8, R(out.words)));
    EACH(ntp_qild_monomial_string(R(qild), 0, R(&out.string)));
    EACH(ntp_qild_part_count(R(qild), R(&out.size)));
    EACH(ntp_qild_part(R(qild), 0, R(&out.poly)));
    EACH(ntp_qild_type(R(qild), 0, 8, R(out.words)));
    EACH(ntp_qild_type_string(R(qild), 0, 0, R(&out.string)));
    EACH(ntp_ring_new(R("ZZ[x]"), R(&out.ring)));
    EACH(ntp_ring_new_with(R("ZZ[x]"), O(options), R(&out.ring)));
    EACH(ntp_ring_to_string(R(ring), R(&out.string)));
    EACH(ntp_ring_base(R(ring), R(&out.string)));
    EACH(ntp_ring_order(R(ring), R(&out.order)));
    EACH(ntp_ring_variable_count(R(ring), R(&out.size)));
    EACH(ntp_ring_variable(R(ring), 0, R(&out.string)));
    in_a_variable(poly, one, options);
    factorisation(poly, options);
    absolute_factorisation(poly, options);
    in_one_variable(options);
    recurrences(poly, one, options);
    interpolation(ring, one, options);
    geometry(options);

    ntp_ring_free(ring);
    ntp_poly_free(one);
    ntp_poly_free(poly);
    ntp_qild_free(qild);
    ntp_qild_free(split);
    ntp_options_free(options);
    ntp_options_free(settable);
    return 0;
}
