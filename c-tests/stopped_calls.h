/* Generated from interface/ by scripts/generate. Do not edit. */
/* Each row has a name, a method and a call. long_calls.h explains the tables. */

#define LONG_CALLS(X)                                                                                        \
    X(poly_absolute_factor_1, "auto", ntp_poly_absolute_factor(in(NORM(2000, 1200)), options, OUTPUT(0)))    \
    X(poly_absolute_factor_2, "auto", ntp_poly_absolute_factor(over("GF(5)[x,y]", NORM(20000, 12000)), options, OUTPUT(0))) \
    X(poly_is_absolutely_irreducible, "auto", ntp_poly_is_absolutely_irreducible(in(NORM(2000, 1200)), options, OUTPUT(0))) \
    X(poly_mul, "auto", ntp_poly_mul(scattered[0], scattered[1], options, OUTPUT(0)))                        \
    X(poly_pow, "auto", ntp_poly_pow(scattered[0], 2, options, OUTPUT(0)))                                   \
    X(poly_divide_exact, "auto", ntp_poly_divide_exact(in("x^4000000000 - y^4000000000"), in("x - y"), options, OUTPUT(0))) \
    X(poly_div_rem, "auto", ntp_poly_div_rem(in("x^4000000000"), in("x - y"), options, OUTPUT(0), OUTPUT(1))) \
    X(poly_sqrt, "auto", ntp_poly_sqrt(near_square, options, OUTPUT(0)))                                     \
    X(poly_gcd_1, "auto", ntp_poly_gcd(in(ROOTS(1022117)), in(ROOTS(1009) "*" ROOTS(1013)), options, OUTPUT(0))) \
    X(poly_gcd_2, "auto", ntp_poly_gcd(over(ROOT_TWO, ROOTS(1022117) "*(x + a)"), over(ROOT_TWO, ROOTS(1009) "*" ROOTS(1013) "*(y - a)"), options, OUTPUT(0))) \
    X(poly_gcd_cofactors, "auto", ntp_poly_gcd_cofactors(in(ROOTS(10007)), in(ROOTS(1)), options, OUTPUT(0), OUTPUT(1), OUTPUT(2))) \
    X(poly_lcm, "auto", ntp_poly_lcm(in(ROOTS(10007)), in(ROOTS(1) "*(x + y)"), options, OUTPUT(0)))         \
    X(poly_gcdx, "auto", ntp_poly_gcdx(modular, over("GF(2^255 - 19)[x]", "(x^100003 + x^5003 + 7)*(x^250007 + 5*x^77 + 3)"), options, OUTPUT(0), OUTPUT(1), OUTPUT(2))) \
    X(poly_squarefree, "auto", ntp_poly_squarefree(in(ROOTS(10007) "*" ROOTS(1)), options, OUTPUT(0)))       \
    X(poly_factor_1, "auto", ntp_poly_factor(in(TWO_FACTORS), options, OUTPUT(0)))                           \
    X(poly_factor_2, "auto", ntp_poly_factor(over(ROOT_TWO, TWO_FACTORS " + a*x"), options, OUTPUT(0)))      \
    X(poly_is_irreducible, "auto", ntp_poly_is_irreducible(modular, options, OUTPUT(0)))                     \
    X(poly_roots, "auto", ntp_poly_roots(modular, options, OUTPUT(0)))                                       \
    X(interpolation_advance, "auto", ntp_interpolation_advance(grid, GRID, grid_values, options, OUTPUT(0))) \
    X(poly_newton_polytope, "auto", ntp_poly_newton_polytope(cloudy, options, OUTPUT(0)))                    \
    X(polytope_from_points, "auto", ntp_polytope_from_points(cloud, options, OUTPUT(0)))                     \
    X(polytope_facets, "auto", ntp_polytope_facets(cross, options, OUTPUT(0), OUTPUT(1)))                    \
    X(polytope_minkowski_sum, "auto", ntp_polytope_minkowski_sum(curve, curve, options, OUTPUT(0)))          \
    X(lattice_points_take, "auto", ntp_lattice_points_take(first_point, SIZE_MAX, options, OUTPUT(0), OUTPUT(1))) \
    X(poly_qild_1, "auto", ntp_poly_qild(in("(x^4000000000 - 1)*y + (x - 1)*(1 + y^2)"), NULL, NULL, options, OUTPUT(0))) \
    X(poly_qild_2, "auto", ntp_poly_qild(far_lines, NULL, NULL, options, OUTPUT(0)))                         \
    X(poly_qild_3, "newton", ntp_poly_qild(in(LARGE_CONTENT), NULL, NULL, options, OUTPUT(0)))               \
    X(poly_qild_4, "bivariate", ntp_poly_qild(in(LARGE_CONTENT), NULL, NULL, options, OUTPUT(0)))            \
    X(poly_qild_5, "resultant", ntp_poly_qild(in(LARGE_CONTENT), NULL, NULL, options, OUTPUT(0)))            \
    X(poly_qild_6, "factor", ntp_poly_qild(in(TWO_FACTORS), NULL, NULL, options, OUTPUT(0)))                 \
    X(poly_is_q_integer_linear, "auto", ntp_poly_is_q_integer_linear(in(LARGE_CONTENT), NULL, NULL, options, OUTPUT(0))) \
    X(qild_split, "auto", ntp_qild_split(one_part, options, OUTPUT(0)))                                      \
    X(recurrence_parse, "auto", ntp_recurrence_parse(DENSE "*u(x + 1) = u(x)", options, OUTPUT(0)))          \
    X(recurrence_system, "auto", ntp_recurrence_system(1, LIST(in(ROOTS(10007)), in("0")), LIST(in(ROOTS(1)), in("1")), "x", NULL, options, OUTPUT(0))) \
    X(recurrence_universal_denominator, "auto", ntp_recurrence_universal_denominator(wide_ends, options, OUTPUT(0))) \
    X(recurrence_rational_solutions, "auto", ntp_recurrence_rational_solutions(far_ends, options, OUTPUT(0))) \
    X(recurrence_polynomial_solutions, "auto", ntp_recurrence_polynomial_solutions(high_degree, options, OUTPUT(0))) \
    X(poly_dispersion_set, "auto", ntp_poly_dispersion_set(in(TWO_FACTORS), in(TWO_FACTORS), "x", "", options, OUTPUT(0))) \
    X(denominator_expand, "auto", ntp_denominator_expand(long_run, options, OUTPUT(0)))                      \
    X(poly_parse, "auto", ntp_poly_parse(ring, DENSE, options, OUTPUT(0)))                                   \
    X(poly_read, "auto", ntp_poly_read(DENSE, options, OUTPUT(0)))                                           \
    X(poly_to_text, "auto", ntp_poly_to_text(wordy, options, OUTPUT(0)))                                     \
    X(poly_to_latex, "auto", ntp_poly_to_latex(wordy, options, OUTPUT(0)))                                   \
    X(polytope_decompose, "auto", ntp_polytope_decompose(lens, options, OUTPUT(0), OUTPUT(1)))               \
    X(polytope_summand_count, "auto", ntp_polytope_summand_count(lens, options, OUTPUT(0)))                  \
    X(poly_summands_svg, "auto", ntp_poly_summands_svg(on_lens, options, OUTPUT(0)))                         \
    X(poly_polytope_test, "auto", ntp_poly_polytope_test(on_lens, options, OUTPUT(0), OUTPUT(1), OUTPUT(2))) \
    X(poly_check_certificate, "auto", ntp_poly_check_certificate(on_lens, identity, lens_vertices, options, OUTPUT(0))) \
    X(poly_taylor_shift, "auto", ntp_poly_taylor_shift(scattered[0], "q", in("1"), options, OUTPUT(0)))      \
    X(poly_resultant, "auto", ntp_poly_resultant(scattered[0], scattered[1], "x", options, OUTPUT(0)))       \
    X(poly_discriminant, "auto", ntp_poly_discriminant(scattered[0], "x", options, OUTPUT(0)))               \
    X(poly_substitute, "auto", ntp_poly_substitute(in("x*y"), "x,y", 2, (const ntp_poly **)scattered, options, OUTPUT(0))) \
    X(poly_evaluate, "auto", ntp_poly_evaluate(scattered[0], 3, LIST(in("3"), in("5"), in("7")), options, OUTPUT(0)))

#define BRIEF_CALLS(X)                                                                                       \
    X(absolute_factors_to_text, "auto", ntp_absolute_factors_to_text(lengthy.absolute, options, OUTPUT(0)))  \
    X(absolute_factors_to_json, "auto", ntp_absolute_factors_to_json_with(lengthy.absolute, options, OUTPUT(0))) \
    X(absolute_factors_to_latex, "auto", ntp_absolute_factors_to_latex(lengthy.absolute, options, OUTPUT(0))) \
    X(poly_add, "auto", ntp_poly_add(scattered[0], scattered[1], options, OUTPUT(0)))                        \
    X(poly_sub, "auto", ntp_poly_sub(scattered[0], scattered[1], options, OUTPUT(0)))                        \
    X(poly_neg, "auto", ntp_poly_neg(scattered[0], options, OUTPUT(0)))                                      \
    X(poly_content, "auto", ntp_poly_content(fractions, options, OUTPUT(0)))                                 \
    X(poly_primitive_part, "auto", ntp_poly_primitive_part(fractions, options, OUTPUT(0)))                   \
    X(poly_from_words, "auto", ntp_poly_from_words(ring, BULK, bulk.exponents, bulk.words, options, OUTPUT(0))) \
    X(poly_from_limbs, "auto", ntp_poly_from_limbs(ring, BULK, bulk.exponents, bulk.sizes, bulk.limbs, options, OUTPUT(0))) \
    X(poly_from_packed_words, "auto", ntp_poly_from_packed_words(ring, BULK, 21, bulk.packed, bulk.words, options, OUTPUT(0))) \
    X(poly_from_packed_limbs, "auto", ntp_poly_from_packed_limbs(ring, BULK, 21, bulk.packed, bulk.sizes, bulk.limbs, options, OUTPUT(0))) \
    X(factors_to_text, "auto", ntp_factors_to_text(lengthy.factors, options, OUTPUT(0)))                     \
    X(factors_to_json, "auto", ntp_factors_to_json_with(lengthy.factors, options, OUTPUT(0)))                \
    X(roots_to_json, "auto", ntp_roots_to_json_with(lengthy.roots, options, OUTPUT(0)))                      \
    X(factors_to_latex, "auto", ntp_factors_to_latex(lengthy.factors, options, OUTPUT(0)))                   \
    X(roots_to_latex, "auto", ntp_roots_to_latex(lengthy.roots, options, OUTPUT(0)))                         \
    X(interpolation_new, "auto", ntp_interpolation_new(small_field, 3, (const uint64_t[]){150, 150, 150}, options, OUTPUT(0))) \
    X(polytope_face, "auto", ntp_polytope_face(parabola, normals[0], options, OUTPUT(0)))                    \
    X(poly_face_polynomial, "auto", ntp_poly_face_polynomial(scattered[0], normals[1], options, OUTPUT(0)))  \
    X(polytope_is_zonotope, "auto", ntp_polytope_is_zonotope(zonogon, options, OUTPUT(0)))                   \
    X(polytope_lattice_point_count, "auto", ntp_polytope_lattice_point_count(cross, options, OUTPUT(0)))     \
    X(polytope_lattice_points, "auto", ntp_polytope_lattice_points(cross, options, OUTPUT(0)))               \
    X(poly_polytope_svg, "auto", ntp_poly_polytope_svg(scattered[0], options, OUTPUT(0)))                    \
    X(poly_qild_svg, "auto", ntp_poly_qild_svg(scattered[0], one_part, options, OUTPUT(0)))                  \
    X(matrix_from_words, "auto", ntp_matrix_from_words_with(BULK, 3, bulk.exponents, options, OUTPUT(0)))    \
    X(matrix_from_string, "auto", ntp_matrix_from_string_with(BULK, 1, bulk.text, options, OUTPUT(0)))       \
    X(qild_to_text, "auto", ntp_qild_to_text(lengthy.qild, options, OUTPUT(0)))                              \
    X(qild_to_json, "auto", ntp_qild_to_json_with(lengthy.qild, options, OUTPUT(0)))                         \
    X(qild_to_latex, "auto", ntp_qild_to_latex(lengthy.qild, options, OUTPUT(0)))                            \
    X(recurrence_scalar, "auto", ntp_recurrence_scalar(1, LIST(scattered[0]), scattered[1], "x", NULL, options, OUTPUT(0))) \
    X(denominator_to_text, "auto", ntp_denominator_to_text(lengthy.denominator, options, OUTPUT(0)))         \
    X(denominator_to_json, "auto", ntp_denominator_to_json_with(lengthy.denominator, options, OUTPUT(0)))    \
    X(solutions_to_text, "auto", ntp_solutions_to_text(lengthy.solutions, options, OUTPUT(0)))               \
    X(solutions_to_json, "auto", ntp_solutions_to_json_with(lengthy.solutions, options, OUTPUT(0)))          \
    X(denominator_to_latex, "auto", ntp_denominator_to_latex(lengthy.denominator, options, OUTPUT(0)))       \
    X(solutions_to_latex, "auto", ntp_solutions_to_latex(lengthy.solutions, options, OUTPUT(0)))             \
    X(ring_new, "auto", ntp_ring_new_with("GF(1000003^200)[x]", options, OUTPUT(0)))                         \
    X(poly_convert, "auto", ntp_poly_convert(scattered[0], other_ring, options, OUTPUT(0)))                  \
    X(polytope_edge_sequence, "auto", ntp_polytope_edge_sequence(parabola, options, OUTPUT(0)))              \
    X(polytope_summands, "auto", ntp_polytope_summands(lens, options, OUTPUT(0)))                            \
    X(poly_coefficient_of, "auto", ntp_poly_coefficient_of(far_lines, "q", 0, options, OUTPUT(0)))           \
    X(poly_derivative, "auto", ntp_poly_derivative(scattered[0], "x", options, OUTPUT(0)))

#define COPYING_CALLS(X)                                                                                     \
    X(poly_to_exponents, "auto", ntp_poly_to_exponents_with(scattered[0], 3 * BULK, options, ARRAY(0)))      \
    X(poly_to_limbs, "auto", ntp_poly_to_limbs_with(scattered[0], BULK, BULK, options, ARRAY(0), ARRAY(1)))  \
    X(poly_to_packed, "auto", ntp_poly_to_packed_with(scattered[0], 21, BULK, options, ARRAY(0)))            \
    X(poly_to_words, "auto", ntp_poly_to_words_with(scattered[0], BULK, options, ARRAY(0)))                  \
    X(poly_limb_count, "auto", ntp_poly_limb_count_with(scattered[0], options, OUTPUT(0)))                   \
    X(summands_next, "auto", ntp_summands_next(last_summand, options, OUTPUT(0), OUTPUT(1)))                 \
    X(poly_degree, "auto", ntp_poly_degree_with(scattered[0], "x", options, OUTPUT(0)))                      \
    X(poly_total_degree, "auto", ntp_poly_total_degree(scattered[0], options, OUTPUT(0)))
