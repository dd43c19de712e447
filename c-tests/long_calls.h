/* Calls that do not end in any time or memory that a test would grant, however fast the library
 * becomes. An operation joins the tests of limits by a line in LONG_CALLS. */
#ifndef LONG_CALLS_H
#define LONG_CALLS_H

#include "guest.h"

/* Eight terms, but n^3 once ROOTS(1) is divided out. The GCD of ROOTS(m*n) and ROOTS(m)*ROOTS(n)
 * has 8*m^3 for coprime m < n, so no method can be quick. */
#define ROOTS(n) "(q^" #n " - 1)*(x^" #n " - 1)*(y^" #n " - 1)"
/* Of degree 500,010 in one variable, where sparsity is no help: the factors modulo a prime are dense,
 * and in a large field even the roots take hundreds of dense squarings. */
#define TWO_FACTORS "(x^200003 + x^77777 - 3*x^1234 + x + 1)*(x^300007 - 2*x^99991 + x^4321 + 2*x + 1)"
#define LIST(...) ((const ntp_poly *[]){__VA_ARGS__})

/* A name and a call. Results go to the outputs below, and `in` reads a short text. */
#define LONG_CALLS(X)                                                                                        \
    X(parse, ntp_poly_parse(ring, "(1+q+x+y)^90 * (1+q^91+x^91+y^91)^90", options, &poly))                   \
    X(to_text, ntp_poly_to_text(wordy, options, &printed_text))                                              \
    X(mul, ntp_poly_mul(scattered[0], scattered[1], options, &poly))                                         \
    X(pow, ntp_poly_pow(scattered[0], 2, options, &poly))                                                    \
    X(divide, ntp_poly_divide_exact(in("x^4000000000 - y^4000000000"), in("x - y"), options, &poly))         \
    X(div_rem, ntp_poly_div_rem(in("x^4000000000"), in("x - y"), options, &poly, &others[0]))                \
    X(sqrt, ntp_poly_sqrt(near_square, options, &poly))                                                      \
    X(gcd, ntp_poly_gcd(in(ROOTS(1022117)), in(ROOTS(1009) "*" ROOTS(1013)), options, &poly))                \
    X(gcd_cofactors,                                                                                         \
      ntp_poly_gcd_cofactors(in(ROOTS(10007)), in(ROOTS(1)), options, &poly, &others[0], &others[1]))        \
    X(squarefree, ntp_poly_squarefree(in(ROOTS(10007) "*" ROOTS(1)), options, &factors))                     \
    X(factor, ntp_poly_factor(in(TWO_FACTORS), options, &factors))                                           \
    X(is_irreducible, ntp_poly_is_irreducible(modular, options, &verdict))                                   \
    X(roots, ntp_poly_roots(modular, options, &roots))                                                       \
    X(denominator, ntp_recurrence_universal_denominator(wide_ends, options, &denominator))                   \
    X(rsolve, ntp_recurrence_rational_solutions(far_ends, options, &solutions))                              \
    X(taylor_shift, ntp_poly_taylor_shift(scattered[0], "q", in("1"), options, &poly))                       \
    X(substitute, ntp_poly_substitute(in("x*y"), "x,y", 2, (const ntp_poly **)scattered, options, &poly))    \
    X(evaluate, ntp_poly_evaluate(scattered[0], 3, LIST(in("3"), in("5"), in("7")), options, &poly))         \
    X(resultant, ntp_poly_resultant(scattered[0], scattered[1], "x", options, &poly))                        \
    X(discriminant, ntp_poly_discriminant(scattered[0], "x", options, &poly))                                \
    X(advance, ntp_interpolation_advance(grid, GRID, grid_values, options, &state))                          \
    X(facets, ntp_polytope_facets(cross, options, &matrices[0], &matrices[1]))                               \
    X(lattice_points, ntp_lattice_points_take(first_point, SIZE_MAX, options, &matrices[0], &later_point))   \
    X(qild, ntp_poly_qild(in("(x^4000000000 - 1)*y + (x - 1)*(1 + y^2)"), NULL, NULL, options, &qild))       \
    X(shared_qild, ntp_poly_qild(far_lines, NULL, NULL, options, &qild))

enum { GRID = 135000 };

static ntp_ring *ring;
static ntp_poly *scattered[2], *far_lines, *near_square, *wordy, *modular, *bits[2], *inputs[8];
static ntp_interpolation *grid;
static const ntp_poly *grid_values[GRID];
static ntp_recurrence *wide_ends, *far_ends;
static ntp_polytope *cross;
static ntp_lattice_points *first_point;
static size_t input_count;

/* The outputs. */
static ntp_poly *poly, *others[2];
static ntp_qild *qild;
static ntp_factors *factors;
static ntp_roots *roots;
static ntp_denominator *denominator;
static ntp_solutions *solutions;
static int32_t verdict = -1;
static ntp_interpolation *state;
static ntp_matrix *matrices[2];
static ntp_lattice_points *later_point;
static char *printed_text;

static inline const ntp_poly *in(const char *text) {
    CHECK(input_count < COUNT(inputs));
    OK(ntp_poly_parse(ring, text, NULL, &inputs[input_count]));
    return inputs[input_count++];
}

static inline void release_inputs(void) {
    while (input_count) ntp_poly_free(inputs[--input_count]);
}

#define DEFINE(name, call) static ntp_status long_##name(const ntp_options *options) { return call; }
LONG_CALLS(DEFINE)

#define ENTRY(name, call) {#name, long_##name},
static const struct long_call {
    const char *name;
    ntp_status (*start)(const ntp_options *);
} long_calls[] = {LONG_CALLS(ENTRY)};

/* Makes a call, which must be stopped and so must write no result. */
static inline ntp_status run(const struct long_call *call, const ntp_options *options) {
    ntp_status status = call->start(options);
    CHECK(status != NTP_OK && !poly && !others[0] && !others[1]);
    CHECK(!qild && !factors && !roots && verdict == -1 && !state && !printed_text);
    CHECK(!matrices[0] && !matrices[1] && !later_point && !denominator && !solutions);
    release_inputs();
    return status;
}

/* Two of these have 10^10 pairs of terms, and hardly any two pairs have the same product. */
static inline ntp_poly *scatter(const ntp_ring *parent) {
    enum { TERMS = 100000 };
    int64_t(*exponents)[3] = calloc(TERMS, sizeof *exponents), *words = calloc(TERMS, sizeof *words);
    ntp_poly *result = NULL;

    for (int term = 0; term < TERMS; term++) {
        exponents[term][0] = TERMS - term;
        exponents[term][1] = rand() % 250000;
        exponents[term][2] = rand() % 250000;
        words[term] = 1 + rand() % 100;
    }
    OK(ntp_poly_from_words(parent, TERMS, exponents[0], words, NULL, &result));
    free(exponents);
    free(words);
    return result;
}

/* Its degrees and its value at 1 are those of a square, and the series of its root is integral. */
static inline void prepare_near_square(void) {
    ntp_poly *middle = NULL;
    OK(ntp_poly_mul(scattered[0], in("4*q^3999000000*(x - y)"), NULL, &middle));
    OK(ntp_poly_add(middle, in("q^4000000000 + (x*y)^4000000000 - 1"), NULL, &near_square));
    ntp_poly_free(middle);
    release_inputs();
}

/* One long name makes a gigabyte of text from a small polynomial. */
static inline void prepare_wordy(void) {
    enum { LETTERS = 10000 };
    char spec[LETTERS + 16] = "ZZ[q,x,";
    memset(spec + strlen(spec), 'y', LETTERS);
    ntp_ring *parent = ring_of(strcat(spec, "]"));
    wordy = scatter(parent);
    ntp_ring_free(parent);
}

/* Newton's interpolation takes GRID^2 steps, and more memory than address_space.c leaves. */
static inline void prepare_grid(void) {
    const uint64_t degree = GRID - 1;
    const char *spec = "GF(1000003)[x]";
    ntp_ring *line = ring_of(spec);
    ntp_options *options = on_threads(1);

    OK(ntp_options_set_method(options, "newton"));
    OK(ntp_interpolation_new(line, 1, &degree, options, &grid));
    bits[0] = poly_in(spec, "0");
    bits[1] = poly_in(spec, "1");
    for (size_t i = 0; i < GRID; i++) grid_values[i] = bits[rand() % 2];
    ntp_options_free(options);
    ntp_ring_free(line);
}

/* A cross-polytope with 2^AXES facets, and a triangle with 10^18 lattice points. */
static inline void prepare_polytopes(void) {
    enum { AXES = 24 };
    int64_t points[2 * AXES][AXES] = {{0}};
    ntp_matrix *matrix = NULL;
    ntp_polytope *triangle = NULL;

    for (int i = 0; i < 2 * AXES; i++) points[i][i / 2] = i % 2 ? 1 : -1;
    OK(ntp_matrix_from_words(2 * AXES, AXES, points[0], &matrix));
    OK(ntp_polytope_from_points(matrix, NULL, &cross));
    OK(ntp_poly_newton_polytope(in("1 + x^1000000000 + y^2000000000"), NULL, &triangle));
    OK(ntp_polytope_lattice_points(triangle, NULL, &first_point));
    ntp_polytope_free(triangle);
    ntp_matrix_free(matrix);
    release_inputs();
}

/* The denominator of the first needs the factors of both coefficients. The solution of the second has
 * 10,000 poles, and hundreds of megabytes of digits. */
static inline void prepare_recurrences(void) {
    OK(ntp_recurrence_parse(TWO_FACTORS "*y(x + 1) = (" TWO_FACTORS " + x)*y(x)", NULL, &wide_ends));
    OK(ntp_recurrence_parse("(x + 10000)*y(x + 1) = x*y(x)", NULL, &far_ends));
}

static inline void prepare_long_calls(void) {
    ring = ring_of("ZZ[q,x,y]");
    scattered[0] = scatter(ring);
    scattered[1] = scatter(ring);
    far_lines = many_lines(2000000000);
    modular = poly_in("GF(2^255 - 19)[x]", TWO_FACTORS);
    prepare_near_square();
    prepare_wordy();
    prepare_grid();
    prepare_polytopes();
    prepare_recurrences();
}

static inline void release_long_calls(void) {
    ntp_poly *owned[] = {scattered[0], scattered[1], far_lines, near_square,
                         wordy,        modular,      bits[0],   bits[1]};
    for (size_t i = 0; i < COUNT(owned); i++) ntp_poly_free(owned[i]);
    ntp_interpolation_free(grid);
    ntp_recurrence_free(wide_ends);
    ntp_recurrence_free(far_ends);
    ntp_polytope_free(cross);
    ntp_lattice_points_free(first_point);
    ntp_ring_free(ring);
}

#endif
