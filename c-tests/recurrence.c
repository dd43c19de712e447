/* Difference and q-difference equations, the dispersion, and the accessors of their results. */
#include "check.h"

/* Checks the number of this type that `function(..., &number)` returns. */
#define COUNTS(expected, type, function, ...) \
    do {                                      \
        type number = 99;                     \
        OK(function(__VA_ARGS__, &number));   \
        CHECK(number == (expected));          \
    } while (0)

/* Checks the two polynomials that `function(..., &numerator, &denominator)` returns, and frees them. */
#define QUOTIENT(above, below, function, ...)                \
    do {                                                     \
        ntp_poly *numerator = NULL, *denominator = NULL;     \
        OK(function(__VA_ARGS__, &numerator, &denominator)); \
        WAS(above, numerator);                               \
        WAS(below, denominator);                             \
    } while (0)

#define LIST(...) ((const ntp_poly *[]){__VA_ARGS__})

static ntp_poly *inputs[32];
static size_t input_count;

/* A polynomial that lives until release_inputs. */
static const ntp_poly *in(const char *spec, const char *text) {
    CHECK(input_count < COUNT(inputs));
    return inputs[input_count++] = poly_in(spec, text);
}

static void release_inputs(void) {
    while (input_count) ntp_poly_free(inputs[--input_count]);
}

static ntp_recurrence *equation(const char *text) {
    ntp_recurrence *recurrence = NULL;
    CASE("%s", text);
    OK(ntp_recurrence_parse(text, NULL, &recurrence));
    return recurrence;
}

/* These two free the equation, which its results must outlive. */
static ntp_solutions *solved(ntp_recurrence *recurrence) {
    ntp_solutions *solutions = NULL;
    OK(ntp_recurrence_rational_solutions(recurrence, NULL, &solutions));
    ntp_recurrence_free(recurrence);
    return solutions;
}

static ntp_denominator *bounded(ntp_recurrence *recurrence) {
    ntp_denominator *denominator = NULL;
    OK(ntp_recurrence_universal_denominator(recurrence, NULL, &denominator));
    ntp_recurrence_free(recurrence);
    return denominator;
}

static void general_is(const char *expected, ntp_solutions *solutions) {
    SAYS(expected, ntp_solutions_to_text, solutions, NULL);
    ntp_solutions_free(solutions);
}

static void kind_is(const char *x, const char *q, int32_t is_system, const ntp_recurrence *recurrence) {
    SAYS(x, ntp_recurrence_variable, recurrence);
    SAYS(q, ntp_recurrence_q, recurrence);
    COUNTS(is_system, int32_t, ntp_recurrence_is_system, recurrence);
}

static void rows_are(size_t rows, size_t columns, const int64_t *expected, ntp_matrix *matrix) {
    int64_t words[6];
    COUNTS(rows, size_t, ntp_matrix_rows, matrix);
    COUNTS(columns, size_t, ntp_matrix_columns, matrix);
    OK(ntp_matrix_entries(matrix, COUNT(words), words));
    CHECK(memcmp(words, expected, rows * columns * sizeof *words) == 0);
    ntp_matrix_free(matrix);
}

static void from_text(void) {
    const struct {
        const char *text, *variable, *q;
        int32_t is_system;
        const char *general;
    } table[] = {
        {"(n + 3)*u(n + 1) - n*u(n) = 1", "n", "", 0, "1/3 + C1*(1/(n^3 + 3*n^2 + 2*n))"},
        {"f(t*p) - f(t) = a*t", "t", "p", 0, "a*t/(p - 1) + C1"},
        {"y(x + 1) = 2*y(x)", "x", "", 0, "0"},
        {"Y(x + 1) = [[1, 1], [0, 1]]*Y(x)", "x", "", 1, "C1*[1, 0] + C2*[x, 1]"},
        {"Y(q*x) = [[q, 0], [0, 2]]*Y(x) + [0, 1]", "x", "q", 1, "[0, -1] + C1*[x, 0]"},
    };
    for (size_t i = 0; i < COUNT(table); i++) {
        ntp_recurrence *recurrence = equation(table[i].text);
        kind_is(table[i].variable, table[i].q, table[i].is_system, recurrence);
        general_is(table[i].general, solved(recurrence));
    }
}

static void from_arrays(void) {
    const char *spec = "QQ[x,q]";
    const ntp_poly *zero = in(spec, "0"), *one = in(spec, "1"), *x = in(spec, "x"), *q = in(spec, "q");
    ntp_recurrence *recurrence = NULL;
    ntp_solutions *solutions = NULL;
    ntp_poly *above = NULL, *below = NULL;

    CASE("a scalar equation");
    OK(ntp_recurrence_scalar(2, LIST(in(spec, "-x/2"), in(spec, "(x + 3)/2")), one, "x", "", NULL,
                             &recurrence));
    kind_is("x", "", 0, recurrence);
    solutions = solved(recurrence);
    /* Results are in the ring of the coefficients. */
    OK(ntp_solutions_basis(solutions, 0, 0, &above, &below));
    CHECK(same(above, one));
    general_is("2/3 + C1*(1/(x^3 + 3*x^2 + 2*x))", solutions);
    ntp_poly_free(above);
    WAS("x^3 + 3*x^2 + 2*x", below);

    CASE("a scalar q-difference equation of order 2");
    OK(ntp_recurrence_scalar(3, LIST(in(spec, "-q^2"), zero, one), zero, "x", "q", NULL, &recurrence));
    kind_is("x", "q", 0, recurrence);
    general_is("C1*x", solved(recurrence));

    CASE("a system");
    OK(ntp_recurrence_system(2, LIST(x, zero, zero, zero, in(spec, "2"), one),
                             LIST(in(spec, "x + 1"), one, one, one, one, in(spec, "3")), "x", "", NULL,
                             &recurrence));
    kind_is("x", "", 1, recurrence);
    general_is("[0, -1/3] + C1*[1/x, 0]", solved(recurrence));

    CASE("a q-difference system");
    OK(ntp_recurrence_system(1, LIST(one, zero), LIST(q, one), "x", "q", NULL, &recurrence));
    kind_is("x", "q", 1, recurrence);
    release_inputs();
    general_is("C1*[1/x]", solved(recurrence));
}

static void accessors_of_solutions(void) {
    ntp_solutions *solutions = solved(equation("s(n + 1) - s(n) = 1/((n + 1)*(n + 2))"));
    ntp_poly *above = NULL, *below = NULL;

    COUNTS(1, size_t, ntp_solutions_dimension, solutions);
    COUNTS(1, size_t, ntp_solutions_size, solutions);
    COUNTS(1, int32_t, ntp_solutions_has_particular, solutions);
    QUOTIENT("1", "1", ntp_solutions_basis, solutions, 0, 0);
    QUOTIENT("-1", "n + 1", ntp_solutions_particular, solutions, 0);
    SAYS("{\"basis\": [{\"num\": \"1\", \"den\": \"1\"}], "
         "\"particular\": {\"num\": \"-1\", \"den\": \"n + 1\"}, \"ring\": \"ZZ[n]\"}",
         ntp_solutions_to_json, solutions);
    FAILS(ntp_solutions_basis(solutions, 1, 0, &above, &below), NTP_INVALID_ARGUMENT, "no solution");
    FAILS(ntp_solutions_basis(solutions, 0, 1, &above, &below), NTP_INVALID_ARGUMENT, "no component");
    FAILS(ntp_solutions_particular(solutions, 1, &above, &below), NTP_INVALID_ARGUMENT, "no component");
    ntp_solutions_free(solutions);

    solutions = solved(equation("Y(x + 1) = [[2, 0], [0, x/(x + 1)]]*Y(x) + [1, 0]"));
    COUNTS(1, size_t, ntp_solutions_dimension, solutions);
    COUNTS(2, size_t, ntp_solutions_size, solutions);
    QUOTIENT("0", "1", ntp_solutions_basis, solutions, 0, 0);
    QUOTIENT("1", "x", ntp_solutions_basis, solutions, 0, 1);
    QUOTIENT("-1", "1", ntp_solutions_particular, solutions, 0);
    QUOTIENT("0", "1", ntp_solutions_particular, solutions, 1);
    ntp_solutions_free(solutions);

    /* The harmonic numbers are not rational, but the homogeneous equation keeps its basis. */
    solutions = solved(equation("y(x + 1) - y(x) = 1/(x + 1)"));
    COUNTS(1, size_t, ntp_solutions_dimension, solutions);
    COUNTS(0, int32_t, ntp_solutions_has_particular, solutions);
    FAILS(ntp_solutions_particular(solutions, 0, &above, &below), NTP_INVALID_ARGUMENT, "no particular");
    general_is("no solution", solutions);
    CHECK(!above && !below);
}

static void polynomial_solutions(void) {
    ntp_recurrence *recurrence = equation("(n + 3)*u(n + 1) - n*u(n) = 1");
    ntp_solutions *solutions = NULL;

    OK(ntp_recurrence_polynomial_solutions(recurrence, NULL, &solutions));
    ntp_recurrence_free(recurrence);
    COUNTS(0, size_t, ntp_solutions_dimension, solutions);
    general_is("1/3", solutions);
}

static void accessors_of_denominators(void) {
    ntp_denominator *denominator = bounded(equation("(x + 2)^2*(x + 9)*y(x + 1) = x^2*(x + 5)*y(x)"));
    ntp_matrix *runs = NULL;
    ntp_poly *poly = NULL;

    COUNTS(2, size_t, ntp_denominator_count, denominator);
    OK(ntp_denominator_poly(denominator, 1, &poly));
    FAILS(ntp_denominator_poly(denominator, 2, &poly), NTP_INVALID_ARGUMENT, "no run");
    OK(ntp_denominator_runs(denominator, &runs));
    SAYS("product((x + j), j = 0..1)^2 * product((x + j), j = 2..8)", ntp_denominator_to_text, denominator,
         NULL);
    ntp_denominator_free(denominator);
    rows_are(2, 3, (int64_t[]){0, 1, 2, 2, 8, 1}, runs);
    WAS("x", poly);

    denominator = bounded(equation("(1 - q^2*x)*y(q*x) = (1 - x)*y(x)"));
    GIVES("q*x^2 - q*x - x + 1", ntp_denominator_expand, denominator, NULL);
    SAYS("{\"factors\": [{\"poly\": \"x - 1\", \"from\": 0, \"to\": 1, \"multiplicity\": 1}], "
         "\"variable\": \"x\", \"q\": \"q\", \"ring\": \"ZZ[q,x]\"}",
         ntp_denominator_to_json, denominator);
    ntp_denominator_free(denominator);

    denominator = bounded(equation("y(x + 1) = y(x)"));
    COUNTS(0, size_t, ntp_denominator_count, denominator);
    OK(ntp_denominator_runs(denominator, &runs));
    rows_are(0, 3, (int64_t[]){0}, runs);
    GIVES("1", ntp_denominator_expand, denominator, NULL);
    ntp_denominator_free(denominator);
}

static void a_run_longer_than_a_word(void) {
    ntp_denominator *denominator = bounded(equation("(x + 2^64 + 1)*y(x + 1) = x*y(x)"));
    ntp_matrix *runs = NULL;
    ntp_poly *poly = NULL;

    OK(ntp_denominator_runs(denominator, &runs));
    SAYS("18446744073709551616", ntp_matrix_entry_string, runs, 0, 1);
    FAILS(ntp_denominator_expand(denominator, NULL, &poly), NTP_MEMORY_LIMIT, "memory");
    CHECK(!poly);
    ntp_matrix_free(runs);
    ntp_denominator_free(denominator);
}

static void methods(void) {
    const struct {
        const char *name;
        int visits_every_shift;
    } table[] = {{"critical-points", 0}, {"valuations", 1}, {"abramov", 0}, {"barkatou", 1}};
    ntp_recurrence *near = equation("(x + 2)*y(x + 1) = x*y(x)");
    ntp_recurrence *far = equation("(x + 10^12)*y(x + 1) = x*y(x)");
    ntp_denominator *denominator = NULL;
    ntp_solutions *solutions = NULL;
    ntp_options *options = NULL;

    OK(ntp_options_new(&options));
    for (size_t i = 0; i < COUNT(table); i++) {
        const char *name = table[i].name;
        CASE("%s", name);
        OK(ntp_options_set_method(options, name));
        OK(ntp_recurrence_rational_solutions(near, options, &solutions));
        general_is("C1*(1/(x^2 + x))", solutions);
        FAILS(ntp_recurrence_polynomial_solutions(near, options, &solutions), NTP_INVALID_ARGUMENT, name);
        if (table[i].visits_every_shift) {
            FAILS(ntp_recurrence_universal_denominator(far, options, &denominator), NTP_UNDECIDED, name);
        } else {
            OK(ntp_recurrence_universal_denominator(far, options, &denominator));
            SAYS("product((x + j), j = 0..999999999999)", ntp_denominator_to_text, denominator, NULL);
            ntp_denominator_free(denominator);
        }
    }
    CASE("a method of another operation");
    OK(ntp_options_set_method(options, "brown"));
    FAILS(ntp_recurrence_universal_denominator(near, options, &denominator), NTP_INVALID_ARGUMENT, "brown");
    FAILS(ntp_recurrence_rational_solutions(near, options, &solutions), NTP_INVALID_ARGUMENT, "brown");
    ntp_options_free(options);
    ntp_recurrence_free(near);
    ntp_recurrence_free(far);
}

static void dispersion(void) {
    const struct {
        const char *f, *g, *q;
        size_t count;
        int64_t shifts[2];
    } table[] = {
        /* It is g that moves. */
        {"x + 4", "x", NULL, 1, {4}},
        {"x + 4", "x", "", 1, {4}},
        {"x", "x + 4", NULL, 0, {0}},
        {"(x + 3)*(x + q + 5)", "x*(x + q)", NULL, 2, {3, 5}},
        {"x*(q^6*x^2 - 1)", "x*(x - 1)", "q", 1, {3}},
    };
    for (size_t i = 0; i < COUNT(table); i++) {
        const ntp_poly *f = in("ZZ[q,x]", table[i].f), *g = in("ZZ[q,x]", table[i].g);
        ntp_matrix *shifts = NULL;

        CASE("dispersion of %s and %s", table[i].f, table[i].g);
        OK(ntp_poly_dispersion_set(f, g, "x", table[i].q, NULL, &shifts));
        rows_are(1, table[i].count, table[i].shifts, shifts);
        release_inputs();
    }
}

static void bad_texts(void) {
    const struct {
        const char *text;
        ntp_status status;
        const char *cause;
    } table[] = {
        {"", NTP_PARSE_ERROR, "empty"},
        {"y(x)*y(x + 1) = 1", NTP_PARSE_ERROR, "not linear"},
        {"y(x + 1/2) = y(x)", NTP_PARSE_ERROR, "not an integer"},
        {"y(x + 1) = y(q*x)", NTP_PARSE_ERROR, "mixes shifts and q-shifts"},
        {"y(x + 1) = z(x)", NTP_PARSE_ERROR, "two unknown functions"},
        {"y(x + 1) = y(x)/0", NTP_DIVISION_BY_ZERO, "zero"},
        {"y(x) - y(x) = 1", NTP_INVALID_ARGUMENT, "coefficients are zero"},
        {"Y(x + 1) = [[1, x], [2, 2*x]]*Y(x)", NTP_INVALID_ARGUMENT, "singular"},
        {"Y(x + 1) = [[1, x, 1], [2, 3, 4]]*Y(x)", NTP_INVALID_ARGUMENT, "square"},
    };
    for (size_t i = 0; i < COUNT(table); i++) {
        ntp_recurrence *recurrence = NULL;
        CASE("%s", table[i].text);
        FAILS(ntp_recurrence_parse(table[i].text, NULL, &recurrence), table[i].status, table[i].cause);
        CHECK(!recurrence);
    }
}

static void bad_polynomials(void) {
    const ntp_poly *x = in("ZZ[x]", "x"), *zero = in("ZZ[x]", "0"), *laurent = in("ZZ[x]", "1 + 1/x");
    const ntp_poly *other = in("QQ[x]", "x"), *modular = in("GF(7)[x]", "x");
    const ntp_status invalid = NTP_INVALID_ARGUMENT;
    ntp_recurrence *out = NULL;
    ntp_matrix *shifts = NULL;

    CASE("bad polynomials");
    FAILS(ntp_recurrence_scalar(0, LIST(x), x, "x", NULL, NULL, &out), invalid, "coefficients are zero");
    FAILS(ntp_recurrence_scalar(1, LIST(x), x, "t", NULL, NULL, &out), invalid, "t is not a variable");
    FAILS(ntp_recurrence_scalar(1, LIST(x), x, "x", "x", NULL, &out), invalid, "must differ");
    FAILS(ntp_recurrence_scalar(1, LIST(modular), modular, "x", NULL, NULL, &out), invalid, "GF(7)");
    FAILS(ntp_recurrence_scalar(1, LIST(other), x, "x", NULL, NULL, &out), NTP_RING_MISMATCH, "differ");
    FAILS(ntp_recurrence_system(0, LIST(x), LIST(x), "x", NULL, NULL, &out), invalid, "empty");
    FAILS(ntp_recurrence_system(1, LIST(zero, x), LIST(x, x), "x", NULL, NULL, &out), invalid, "singular");
    FAILS(ntp_recurrence_system(1, LIST(x, x), LIST(x, zero), "x", NULL, NULL, &out), NTP_DIVISION_BY_ZERO,
          "zero");
    FAILS(ntp_recurrence_system(1, LIST(x, x), LIST(x, other), "x", NULL, NULL, &out), NTP_RING_MISMATCH,
          "differ");
    FAILS(ntp_poly_dispersion_set(x, zero, "x", NULL, NULL, &shifts), invalid, "zero polynomial");
    FAILS(ntp_poly_dispersion_set(x, laurent, "x", NULL, NULL, &shifts), invalid, "negative exponents");
    FAILS(ntp_poly_dispersion_set(x, x, "x", "q", NULL, &shifts), invalid, "q is not a variable");
    FAILS(ntp_poly_dispersion_set(modular, modular, "x", NULL, NULL, &shifts), invalid, "GF(7)");
    FAILS(ntp_poly_dispersion_set(x, other, "x", NULL, NULL, &shifts), NTP_RING_MISMATCH, "differ");
    CHECK(!out && !shifts);
    release_inputs();
}

int main(void) {
    from_text();
    from_arrays();
    accessors_of_solutions();
    polynomial_solutions();
    accessors_of_denominators();
    a_run_longer_than_a_word();
    methods();
    dispersion();
    bad_texts();
    bad_polynomials();
    return 0;
}
