/* The inputs of the calls that the tests stop. stopped_calls.h has the calls themselves, in three tables.
 *
 *   LONG_CALLS     do not end in any time or memory that a test would grant, however fast the library becomes.
 *   BRIEF_CALLS    last about as long as their input is large, report progress, and outgrow a small budget.
 *   COPYING_CALLS  report progress, and need no memory but the caller's.
 *
 * brief_calls.h has the further inputs of the last two. */
#ifndef LONG_CALLS_H
#define LONG_CALLS_H

#include "guest.h"
#include "stopped_calls.h"

/* This has eight terms, but n^3 once ROOTS(1) is divided out. The GCD of ROOTS(m*n) and ROOTS(m)*ROOTS(n)
 * has 8*m^3 for coprime m < n, so no method can be quick. */
#define ROOTS(n) "(q^" #n " - 1)*(x^" #n " - 1)*(y^" #n " - 1)"
/* This has degree 500,010 in one variable, where sparsity is no help: the factors modulo a prime are
 * dense, and in a large field even the roots take hundreds of dense squarings. */
#define TWO_FACTORS "(x^200003 + x^77777 - 3*x^1234 + x + 1)*(x^300007 - 2*x^99991 + x^4321 + 2*x + 1)"
/* Its lines in the direction of x have a GCD like that of ROOTS, so every method has much to find. */
#define LARGE_CONTENT \
    "(x^1022117 - 1)*(q^1022117 - 1)*(1 + y^2) + (x^1009 - 1)*(x^1013 - 1)*(q^1009 - 1)*(q^1013 - 1)*y"
/* This has two conjugate factors, and is irreducible where 2 is no square. Over ZZ only those take long. */
#define NORM(n, m) "(x^" #n " + y^(" #n " - 1) + x*y + 1)^2 - 2*(x^" #m "*y^7 + 3)^2"
#define DENSE "(1+q+x+y)^90 * (1+q^91+x^91+y^91)^90"
#define ROOT_TWO "QQ(a^2 - 2)[q,x,y]"
#define LIST(...) ((const ntp_poly *[]){__VA_ARGS__})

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

/* A call that is stopped writes no output, so one array has room for those of any type. */
#define UNTOUCHED 0x5555555555555555u
static uint64_t outputs[] = {UNTOUCHED, UNTOUCHED, UNTOUCHED, UNTOUCHED};
#define OUTPUT(index) ((void *)&outputs[index])

/* These two read a short text, whose polynomial lasts until the call is over. */
static inline const ntp_poly *over(const char *spec, const char *text) {
    CHECK(input_count < COUNT(inputs));
    return inputs[input_count++] = poly_in(spec, text);
}

static inline const ntp_poly *in(const char *text) { return over("ZZ[q,x,y]", text); }

static inline void release_inputs(void) {
    while (input_count) ntp_poly_free(inputs[--input_count]);
}

#define DEFINE(name, method, call) static ntp_status start_##name(const ntp_options *options) { return call; }
LONG_CALLS(DEFINE)

#define ENTRY(name, method, call) {#name, method, start_##name},
static const struct long_call {
    const char *name, *method;
    ntp_status (*start)(const ntp_options *);
} long_calls[] = {LONG_CALLS(ENTRY)};

static inline ntp_options *options_for(const struct long_call *call) {
    ntp_options *options = on_threads(2);
    OK(ntp_options_set_method(options, call->method));
    return options;
}

/* Makes a call, which must be stopped and so must write no result. */
static inline ntp_status run(const struct long_call *call, const ntp_options *options) {
    ntp_status status = call->start(options);
    for (size_t i = 0; i < COUNT(outputs); i++) CHECK(outputs[i] == UNTOUCHED);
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
