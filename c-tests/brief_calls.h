/* Calls that no input of a quick test makes both last and outgrow megabytes, most of them because their
 * time is about the size of their input. Each reports progress, and needs more than BRIEF_BUDGET bytes. */
#ifndef BRIEF_CALLS_H
#define BRIEF_CALLS_H

#include "long_calls.h"

enum { BRIEF_BUDGET = 16 << 10, BULK = 100000 };

#define BRIEF_CALLS(X)                                                                                       \
    X(add, ntp_poly_add(scattered[0], scattered[1], options, &poly))                                         \
    X(sub, ntp_poly_sub(scattered[0], scattered[1], options, &poly))                                         \
    X(neg, ntp_poly_neg(scattered[0], options, &poly))                                                       \
    X(content, ntp_poly_content(fractions, options, &poly))                                                  \
    X(primitive_part, ntp_poly_primitive_part(fractions, options, &poly))                                    \
    X(convert, ntp_poly_convert(scattered[0], other_ring, options, &poly))                                   \
    X(coefficient_of, ntp_poly_coefficient_of(far_lines, "q", 0, options, &poly))                            \
    X(derivative, ntp_poly_derivative(scattered[0], "x", options, &poly))                                    \
    X(from_words, ntp_poly_from_words(ring, BULK, bulk.exponents, bulk.words, options, &poly))               \
    X(from_limbs, ntp_poly_from_limbs(ring, BULK, bulk.exponents, bulk.sizes, bulk.limbs, options, &poly))   \
    X(packed_words, ntp_poly_from_packed_words(ring, BULK, 21, bulk.packed, bulk.words, options, &poly))     \
    X(packed_limbs,                                                                                          \
      ntp_poly_from_packed_limbs(ring, BULK, 21, bulk.packed, bulk.sizes, bulk.limbs, options, &poly))       \
    X(factors_text, ntp_factors_to_text(lengthy.factors, options, &printed_text))                            \
    X(absolute_text, ntp_absolute_factors_to_text(lengthy.absolute, options, &printed_text))                 \
    X(qild_text, ntp_qild_to_text(lengthy.qild, options, &printed_text))                                     \
    X(denominator_text, ntp_denominator_to_text(lengthy.denominator, options, &printed_text))                \
    X(solutions_text, ntp_solutions_to_text(lengthy.solutions, options, &printed_text))                      \
    X(factors_json, ntp_factors_to_json_with(lengthy.factors, options, &printed_text))                       \
    X(absolute_json, ntp_absolute_factors_to_json_with(lengthy.absolute, options, &printed_text))            \
    X(qild_json, ntp_qild_to_json_with(lengthy.qild, options, &printed_text))                                \
    X(denominator_json, ntp_denominator_to_json_with(lengthy.denominator, options, &printed_text))           \
    X(solutions_json, ntp_solutions_to_json_with(lengthy.solutions, options, &printed_text))                 \
    X(roots_json, ntp_roots_to_json_with(lengthy.roots, options, &printed_text))                             \
    X(matrix_words, ntp_matrix_from_words_with(BULK, 3, bulk.exponents, options, &matrices[0]))              \
    X(matrix_string, ntp_matrix_from_string_with(BULK, 1, bulk.text, options, &matrices[0]))                 \
    X(scalar, ntp_recurrence_scalar(1, LIST(scattered[0]), scattered[1], "x", NULL, options, &recurrence))   \
    X(grid, ntp_interpolation_new(small_field, 3, (const uint64_t[]){150, 150, 150}, options, &state))       \
    X(ring, ntp_ring_new_with("GF(1000003^200)[x]", options, &new_ring))                         \
    X(face_polynomial, ntp_poly_face_polynomial(scattered[0], normals[1], options, &poly))                   \
    X(face, ntp_polytope_face(parabola, normals[0], options, &polytopes[0]))                                 \
    X(edge_sequence, ntp_polytope_edge_sequence(parabola, options, &matrices[0]))                            \
    X(is_zonotope, ntp_polytope_is_zonotope(zonogon, options, &verdict))                                     \
    X(point_count, ntp_polytope_lattice_point_count(cross, options, &printed_text))                          \
    X(first_point, ntp_polytope_lattice_points(cross, options, &later_point))                                \
    X(summands, ntp_polytope_summands(lens, options, &summands))                                             \
    X(polytope_svg, ntp_poly_polytope_svg(scattered[0], options, &printed_text))                             \
    X(qild_svg, ntp_poly_qild_svg(scattered[0], one_part, options, &printed_text))

/* These only read or search, and at most fill the caller's arrays. So no budget stops them. */
#define COPYING_CALLS(X)                                                                                     \
    X(next_summand, ntp_summands_next(last_summand, options, &polytopes[0], &summands))                      \
    X(degree, ntp_poly_degree_with(scattered[0], "x", options, bulk.words))                                  \
    X(to_exponents, ntp_poly_to_exponents_with(scattered[0], 3 * BULK, options, bulk.exponents))             \
    X(to_packed, ntp_poly_to_packed_with(scattered[0], 21, BULK, options, bulk.packed))                      \
    X(to_words, ntp_poly_to_words_with(scattered[0], BULK, options, bulk.words))                             \
    X(limb_count, ntp_poly_limb_count_with(scattered[0], options, &bulk.limb_count))                         \
    X(to_limbs, ntp_poly_to_limbs_with(scattered[0], BULK, BULK, options, bulk.sizes, bulk.limbs))

static ntp_ring *other_ring, *small_field, *new_ring;
static ntp_poly *fractions;
static ntp_matrix *normals[2];
static ntp_polytope *parabola, *zonogon;
static ntp_summands *last_summand;

static struct {
    int64_t exponents[3 * BULK], words[BULK], sizes[BULK];
    uint64_t packed[BULK], limbs[BULK];
    size_t limb_count;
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

/* After prepare_long_calls. */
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
