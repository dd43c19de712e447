/* The inputs of BRIEF_CALLS and COPYING_CALLS, which long_calls.h explains. */
#ifndef BRIEF_CALLS_H
#define BRIEF_CALLS_H

#include "long_calls.h"

enum { BRIEF_BUDGET = 16 << 10, BULK = 100000 };

/* The arrays that an export may begin to fill. */
static uint64_t arrays[2][3 * BULK];
#define ARRAY(index) ((void *)arrays[index])

static ntp_ring *other_ring, *small_field;
static ntp_poly *fractions;
static ntp_matrix *normals[2];
static ntp_polytope *parabola, *zonogon;
static ntp_summands *last_summand;

static struct {
    int64_t exponents[3 * BULK], words[BULK], sizes[BULK];
    uint64_t packed[BULK], limbs[BULK];
    char text[2 * BULK + 1];
} bulk;

/* Results that one long name gives a megabyte of text. */
static struct {
    ntp_factors *factors;
    ntp_absolute_factors *absolute;
    ntp_qild *qild;
    ntp_denominator *denominator;
    ntp_solutions *solutions;
    ntp_roots *roots;
} lengthy;

BRIEF_CALLS(DEFINE)
static const struct long_call brief_calls[] = {BRIEF_CALLS(ENTRY)};

COPYING_CALLS(DEFINE)
static const struct long_call copying_calls[] = {COPYING_CALLS(ENTRY)};

static inline void prepare_lengthy(void) {
    enum { LETTERS = 200000 };
    static char name[LETTERS + 1], text[2 * LETTERS + 100];
    ntp_poly *sum = NULL;
    ntp_recurrence *equation = NULL;

    memset(name, 't', LETTERS);
    sprintf(text, "q + x + (%s + 1)^5", name);
    OK(ntp_poly_read(text, NULL, &sum));
    OK(ntp_poly_factor(sum, NULL, &lengthy.factors));
    OK(ntp_poly_absolute_factor(sum, NULL, &lengthy.absolute));
    OK(ntp_poly_qild(sum, NULL, NULL, NULL, &lengthy.qild));
    sprintf(text, "(x + 1 + (%s + 1)^5)*y(x + 1) = (x + (%s + 1)^5)*y(x)", name, name);
    OK(ntp_recurrence_parse(text, NULL, &equation));
    OK(ntp_recurrence_universal_denominator(equation, NULL, &lengthy.denominator));
    OK(ntp_recurrence_rational_solutions(equation, NULL, &lengthy.solutions));
    OK(ntp_poly_roots(in("x - 2^1500000"), NULL, &lengthy.roots));
    ntp_recurrence_free(equation);
    ntp_poly_free(sum);
}

/* A quadrilateral that has no summands but the point and itself, which takes a search to see. */
static inline void prepare_last_summand(void) {
    const char *text = "1 + x^100003 + x^200000*y^99997 + y^100019";
    ntp_polytope *hull = NULL, *point = NULL;
    ntp_summands *first = NULL;

    OK(ntp_poly_newton_polytope(over("ZZ[x,y]", text), NULL, &hull));
    OK(ntp_polytope_summands(hull, NULL, &first));
    OK(ntp_summands_next(first, NULL, &point, &last_summand));
    ntp_summands_free(first);
    ntp_polytope_free(point);
    ntp_polytope_free(hull);
    release_inputs();
}

/* This needs the inputs of prepare_long_calls. */
static inline void prepare_brief_calls(void) {
    const int64_t zeros[3] = {0};

    other_ring = ring_of("QQ[y,x,q]");
    small_field = ring_of("GF(1021)[x,y,z]");
    fractions = poly_in("QQ[x]", "x^2/3^200000 + x/5^150000 + 1/7^100000");
    OK(ntp_poly_to_exponents(scattered[0], COUNT(bulk.exponents), bulk.exponents));
    OK(ntp_poly_to_packed(scattered[0], 21, BULK, bulk.packed));
    OK(ntp_poly_to_words(scattered[0], BULK, bulk.words));
    OK(ntp_poly_to_limbs(scattered[0], BULK, BULK, bulk.sizes, bulk.limbs));
    for (size_t i = 0; i < 2 * BULK; i++) bulk.text[i] = i % 2 ? ' ' : '7';
    /* The face of the zero normal is everything. */
    for (size_t i = 0; i < 2; i++) OK(ntp_matrix_from_words(1, 2 + i, zeros, &normals[i]));
    parabola = on_parabola(20000, 0);
    zonogon = on_parabola(20000, 1);
    prepare_lengthy();
    prepare_last_summand();
}

static inline void release_brief_calls(void) {
    ntp_ring_free(other_ring);
    ntp_ring_free(small_field);
    ntp_poly_free(fractions);
    for (size_t i = 0; i < 2; i++) ntp_matrix_free(normals[i]);
    ntp_polytope_free(parabola);
    ntp_polytope_free(zonogon);
    ntp_summands_free(last_summand);
    ntp_factors_free(lengthy.factors);
    ntp_absolute_factors_free(lengthy.absolute);
    ntp_qild_free(lengthy.qild);
    ntp_denominator_free(lengthy.denominator);
    ntp_solutions_free(lengthy.solutions);
    ntp_roots_free(lengthy.roots);
}

#endif
