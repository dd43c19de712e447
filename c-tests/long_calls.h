/* Calls that do not end in any time or memory that a test would grant, however fast the library
 * becomes. An operation joins the tests of limits by a line in LONG_CALLS, or else in brief_calls.h.
 * tests/c_programs.rs checks that none is left out. */
#ifndef LONG_CALLS_H
#define LONG_CALLS_H

#include "guest.h"

/* Eight terms, but n^3 once ROOTS(1) is divided out. The GCD of ROOTS(m*n) and ROOTS(m)*ROOTS(n)
 * has 8*m^3 for coprime m < n, so no method can be quick. */
#define ROOTS(n) "(q^" #n " - 1)*(x^" #n " - 1)*(y^" #n " - 1)"
/* Of degree 500,010 in one variable, where sparsity is no help: the factors modulo a prime are dense,
 * and in a large field even the roots take hundreds of dense squarings. */
#define TWO_FACTORS "(x^200003 + x^77777 - 3*x^1234 + x + 1)*(x^300007 - 2*x^99991 + x^4321 + 2*x + 1)"
/* Its lines in the direction of x have a GCD like that of ROOTS, so every method has much to find. */
#define LARGE_CONTENT \
    "(x^1022117 - 1)*(q^1022117 - 1)*(1 + y^2) + (x^1009 - 1)*(x^1013 - 1)*(q^1009 - 1)*(q^1013 - 1)*y"
/* Irreducible where 2 is no square, with two conjugate factors. Over ZZ only those take long. */
#define NORM(n, m) "(x^" #n " + y^(" #n " - 1) + x*y + 1)^2 - 2*(x^" #m "*y^7 + 3)^2"
#define DENSE "(1+q+x+y)^90 * (1+q^91+x^91+y^91)^90"
#define ROOT_TWO "QQ(a^2 - 2)[q,x,y]"
#define LIST(...) ((const ntp_poly *[]){__VA_ARGS__})

/* A name and a call, or with BY a name, a method and a call. Results go to the outputs below. `in` and
 * `over` read a short text. */
#define LONG_CALLS(X, BY)                                                                                    \
    X(parse, ntp_poly_parse(ring, DENSE, options, &poly))                                                    \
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
    X(shared_qild, ntp_poly_qild(far_lines, NULL, NULL, options, &qild))                                     \
    BY(qild_newton, "newton", ntp_poly_qild(in(LARGE_CONTENT), NULL, NULL, options, &qild))                  \
    BY(qild_bivariate, "bivariate", ntp_poly_qild(in(LARGE_CONTENT), NULL, NULL, options, &qild))            \
    BY(qild_resultant, "resultant", ntp_poly_qild(in(LARGE_CONTENT), NULL, NULL, options, &qild))            \
    BY(qild_factor, "factor", ntp_poly_qild(in(TWO_FACTORS), NULL, NULL, options, &qild))                    \
    X(is_linear, ntp_poly_is_q_integer_linear(in(LARGE_CONTENT), NULL, NULL, options, &verdict))             \
    X(split, ntp_qild_split(one_part, options, &qild))                                                       \
    X(absolute, ntp_poly_absolute_factor(in(NORM(2000, 1200)), options, &absolute))                          \
    X(absolute_modular, ntp_poly_absolute_factor(over("GF(5)[x,y]", NORM(20000, 12000)), options, &absolute))\
    X(is_absolute, ntp_poly_is_absolutely_irreducible(in(NORM(2000, 1200)), options, &verdict))              \
    X(algebraic_gcd, ntp_poly_gcd(over(ROOT_TWO, ROOTS(1022117) "*(x + a)"),                                 \
                                  over(ROOT_TWO, ROOTS(1009) "*" ROOTS(1013) "*(y - a)"), options, &poly))   \
    X(algebraic_factor, ntp_poly_factor(over(ROOT_TWO, TWO_FACTORS " + a*x"), options, &factors))            \
    X(read, ntp_poly_read(DENSE, options, &poly))                                                            \
    X(equation, ntp_recurrence_parse(DENSE "*u(x + 1) = u(x)", options, &recurrence))                        \
    X(system, ntp_recurrence_system(1, LIST(in(ROOTS(10007)), in("0")), LIST(in(ROOTS(1)), in("1")), "x",    \
                                    NULL, options, &recurrence))                                             \
    X(dispersion, ntp_poly_dispersion_set(in(TWO_FACTORS), in(TWO_FACTORS), "x", "", options, &matrices[0])) \
    X(polynomial_solutions, ntp_recurrence_polynomial_solutions(high_degree, options, &solutions))           \
    X(expand, ntp_denominator_expand(long_run, options, &poly))                                              \
    X(hull, ntp_polytope_from_points(cloud, options, &polytopes[0]))                                         \
    X(newton_polytope, ntp_poly_newton_polytope(cloudy, options, &polytopes[0]))                             \
    X(minkowski_sum, ntp_polytope_minkowski_sum(curve, curve, options, &polytopes[0]))                       \
    X(decompose, ntp_polytope_decompose(lens, options, &polytopes[0], &polytopes[1]))                        \
    X(summand_count, ntp_polytope_summand_count(lens, options, &printed_text))                               \
    X(summands_svg, ntp_poly_summands_svg(on_lens, options, &printed_text))                                  \
    X(polytope_test, ntp_poly_polytope_test(on_lens, options, &verdict, &matrices[0], &matrices[1]))         \
    X(certificate, ntp_poly_check_certificate(on_lens, identity, lens_vertices, options, &verdict))

enum { GRID = 135000 };

static ntp_ring *ring;
static ntp_poly *scattered[2], *far_lines, *near_square, *wordy, *modular, *bits[2], *cloudy, *on_lens;
static ntp_poly *inputs[8];
static ntp_qild *one_part;
static ntp_interpolation *grid;
static const ntp_poly *grid_values[GRID];
static ntp_recurrence *wide_ends, *far_ends, *high_degree;
static ntp_denominator *long_run;
static ntp_matrix *cloud, *identity, *lens_vertices;
static ntp_polytope *cross, *curve, *lens;
static ntp_lattice_points *first_point;
static size_t input_count;

/* The outputs. */
static ntp_poly *poly, *others[2];
static ntp_qild *qild;
static ntp_factors *factors;
static ntp_absolute_factors *absolute;
static ntp_roots *roots;
static ntp_recurrence *recurrence;
static ntp_denominator *denominator;
static ntp_solutions *solutions;
static int32_t verdict = -1;
static ntp_interpolation *state;
static ntp_matrix *matrices[2];
static ntp_polytope *polytopes[2];
static ntp_summands *summands;
static ntp_lattice_points *later_point;
static char *printed_text;

static inline const ntp_poly *over(const char *spec, const char *text) {
    CHECK(input_count < COUNT(inputs));
    return inputs[input_count++] = poly_in(spec, text);
}

static inline const ntp_poly *in(const char *text) { return over("ZZ[q,x,y]", text); }

static inline void release_inputs(void) {
    while (input_count) ntp_poly_free(inputs[--input_count]);
}

#define DEFINE(name, call) static ntp_status long_##name(const ntp_options *options) { return call; }
#define DEFINE_BY(name, method, call) DEFINE(name, call)
LONG_CALLS(DEFINE, DEFINE_BY)

#define ENTRY_BY(name, method, call) {#name, method, long_##name},
#define ENTRY(name, call) ENTRY_BY(name, "auto", call)
static const struct long_call {
    const char *name, *method;
    ntp_status (*start)(const ntp_options *);
} long_calls[] = {LONG_CALLS(ENTRY, ENTRY_BY)};

static inline ntp_options *options_for(const struct long_call *call) {
    ntp_options *options = on_threads(2);
    OK(ntp_options_set_method(options, call->method));
    return options;
}

/* Makes a call, which must be stopped and so must write no result. */
static inline ntp_status run(const struct long_call *call, const ntp_options *options) {
    ntp_status status = call->start(options);
    CHECK(status != NTP_OK && !poly && !others[0] && !others[1]);
    CHECK(!qild && !factors && !roots && verdict == -1 && !state && !printed_text);
    CHECK(!matrices[0] && !matrices[1] && !later_point && !denominator && !solutions);
    CHECK(!absolute && !recurrence && !polytopes[0] && !polytopes[1] && !summands);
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

/* Points of which very many are vertices. One copy of them is more than address_space.c leaves. */
static inline void prepare_cloud(void) {
    enum { POINTS = 65000, AXES = 26 };
    int64_t *entries = calloc(POINTS * AXES, sizeof *entries);
    ntp_ring *parent = ring_of("ZZ[a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p,q,r,s,t,u,v,w,x,y,z]");

    for (int i = 0; i < POINTS * AXES; i++) entries[i] = i % AXES ? 1 + rand() % 1000 : POINTS - i / AXES;
    OK(ntp_matrix_from_words(POINTS, AXES, entries, &cloud));
    OK(ntp_poly_from_words(parent, POINTS, entries, entries, NULL, &cloudy));
    ntp_ring_free(parent);
    free(entries);
}

/* The hull of `count` points (i, i^2) and, if it is to be symmetric, of their images in a centre. */
static inline ntp_polytope *on_parabola(int64_t count, int is_symmetric) {
    int64_t(*points)[2] = calloc(2 * count, sizeof *points);
    ntp_matrix *matrix = NULL;
    ntp_polytope *hull = NULL;

    for (int64_t i = 0; i < count; i++) {
        points[i][0] = i, points[i][1] = i * i;
        points[count + i][0] = count - i, points[count + i][1] = count * count - i * i;
    }
    OK(ntp_matrix_from_words(is_symmetric ? 2 * count : count, 2, points[0], &matrix));
    OK(ntp_polytope_from_points(matrix, NULL, &hull));
    ntp_matrix_free(matrix);
    free(points);
    return hull;
}

/* Two chains of STEPS edges with random slopes, so a summand is a solution of a hard subset sum. This
 * takes only about a second, but each further step doubles the 768 MiB that the budget must allow. */
static inline void prepare_lens(void) {
    enum { STEPS = 22, POINTS = 2 * STEPS };
    int64_t points[POINTS][2], ones[POINTS], least = 0;
    ntp_ring *plane = ring_of("ZZ[x,y]");

    /* Anticlockwise from the least vertex, as a certificate lists them. */
    for (int64_t i = 0; i < POINTS; i++) {
        int64_t x = i <= STEPS ? i : POINTS - i, bulge = (x * (STEPS - x) << 40) + rand();
        points[i][0] = x, points[i][1] = i <= STEPS ? -bulge : bulge, ones[i] = 1;
        if (points[i][1] < least) least = points[i][1];
    }
    /* A multiple of y would end the test of irreducibility early. */
    for (int i = 0; i < POINTS; i++) points[i][1] -= least;
    OK(ntp_poly_from_words(plane, POINTS, points[0], ones, NULL, &on_lens));
    OK(ntp_poly_newton_polytope(on_lens, NULL, &lens));
    OK(ntp_matrix_from_words(POINTS, 2, points[0], &lens_vertices));
    OK(ntp_matrix_from_string(2, 2, "1 0 0 1", &identity));
    ntp_ring_free(plane);
}

/* The denominator of the first needs the factors of both coefficients. The solution of the second has
 * 10,000 poles, and hundreds of megabytes of digits, as has the polynomial that solves the third. */
static inline void prepare_recurrences(void) {
    OK(ntp_recurrence_parse(TWO_FACTORS "*y(x + 1) = (" TWO_FACTORS " + x)*y(x)", NULL, &wide_ends));
    OK(ntp_recurrence_parse("(x + 10000)*y(x + 1) = x*y(x)", NULL, &far_ends));
    OK(ntp_recurrence_parse("x*y(x + 1) = (x + 10000)*y(x)", NULL, &high_degree));
    OK(ntp_recurrence_universal_denominator(far_ends, NULL, &long_run));
}

static inline void prepare_long_calls(void) {
    ring = ring_of("ZZ[q,x,y]");
    scattered[0] = scatter(ring);
    scattered[1] = scatter(ring);
    far_lines = many_lines(2000000000);
    curve = on_parabola(4000, 0);
    modular = poly_in("GF(2^255 - 19)[x]", TWO_FACTORS);
    OK(ntp_poly_qild(in(TWO_FACTORS), NULL, NULL, NULL, &one_part));
    prepare_near_square();
    prepare_wordy();
    prepare_grid();
    prepare_polytopes();
    prepare_cloud();
    prepare_lens();
    prepare_recurrences();
}

static inline void release_long_calls(void) {
    ntp_poly *owned[] = {scattered[0], scattered[1], far_lines, near_square, wordy,
                         modular,      bits[0],      bits[1],   cloudy,      on_lens};
    for (size_t i = 0; i < COUNT(owned); i++) ntp_poly_free(owned[i]);
    ntp_interpolation_free(grid);
    ntp_recurrence_free(wide_ends);
    ntp_recurrence_free(far_ends);
    ntp_recurrence_free(high_degree);
    ntp_denominator_free(long_run);
    ntp_qild_free(one_part);
    ntp_matrix_free(cloud);
    ntp_matrix_free(identity);
    ntp_matrix_free(lens_vertices);
    ntp_polytope_free(curve);
    ntp_polytope_free(lens);
    ntp_polytope_free(cross);
    ntp_lattice_points_free(first_point);
    ntp_ring_free(ring);
}

#endif
