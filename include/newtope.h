/* newtope: q-integer linear decomposition and sparse polynomial arithmetic. LGPL-3.0-or-later.
 * Generated from src/ffi by scripts/generate. Do not edit.
 *
 * - A call that can fail returns a status. Its outputs come last and are written only on success;
 *   after a failure, ntp_last_error() names the cause.
 * - Handles are immutable, so threads may share them, and each keeps what it needs alive, so they
 *   may be freed in any order. Free every handle and string that you receive, once. Freeing null
 *   is allowed.
 * - A null `options` means the defaults. Any other null gives NTP_INVALID_ARGUMENT, unless the
 *   function says otherwise.
 * - A function that ends in _with is its namesake within the limits of `options`. A setter of options
 *   may not run while a call or another setter uses them.
 * - Strings are UTF-8 and end in a zero byte. Arrays are aligned, and hold as many values as their
 *   count or capacity says.
 */

#ifndef NEWTOPE_H
#define NEWTOPE_H

#include <stddef.h>
#include <stdint.h>

// The version of this header. `ntp_version` gives that of the library that is loaded.
#define NEWTOPE_VERSION "0.1.0"
#define NEWTOPE_VERSION_MAJOR 0
#define NEWTOPE_VERSION_MINOR 1
#define NEWTOPE_VERSION_PATCH 0

// The outcome of a call. Later releases may add values.
typedef enum ntp_status {
  // Success.
  NTP_OK = 0,
  // An argument is null, out of range, or outside the operation's domain.
  NTP_INVALID_ARGUMENT = 1,
  // The text is not a polynomial of the ring, or not a ring.
  NTP_PARSE_ERROR = 2,
  // The polynomials belong to different rings.
  NTP_RING_MISMATCH = 3,
  // The divisor is zero.
  NTP_DIVISION_BY_ZERO = 4,
  // The divisor does not divide.
  NTP_INEXACT_DIVISION = 5,
  // The characteristic of a finite field is not prime.
  NTP_COMPOSITE_CHARACTERISTIC = 6,
  // `ntp_options_cancel` was called.
  NTP_CANCELLED = 7,
  // The poll callback asked to stop.
  NTP_INTERRUPTED = 8,
  // The time limit passed.
  NTP_TIME_LIMIT = 9,
  // The work does not fit the memory budget.
  NTP_MEMORY_LIMIT = 10,
  // Something is past a fixed limit, or does not fit the type that it was asked for in.
  NTP_SIZE_LIMIT = 11,
  // The method that was asked for by name cannot decide this input.
  NTP_UNDECIDED = 12,
  // A bug in the library, which stays usable.
  NTP_INTERNAL_ERROR = 13,
  // The modulus of an extension field is not irreducible.
  NTP_REDUCIBLE_MODULUS = 14,
  // The polynomial is not a square.
  NTP_NOT_A_SQUARE = 15,
} ntp_status;

// A term order, numbered as in FLINT.
typedef enum ntp_order {
  // Lexicographic.
  NTP_LEX = 0,
  // By total degree, then lexicographic.
  NTP_DEGLEX = 1,
  // By total degree, then reverse lexicographic.
  NTP_DEGREVLEX = 2,
} ntp_order;

// A polynomial as a unit times classes of conjugate factors. A class stands for its polynomial at
// every root of its minimal polynomial. Their ring has the generator as a last variable, and QQ in
// place of ZZ.
typedef struct ntp_absolute_factors ntp_absolute_factors;

// A product of runs, each the product of s^j(poly)^multiplicity over j = from..to.
typedef struct ntp_denominator ntp_denominator;

// A polynomial as its content, the unit, times powers of primitive parts.
typedef struct ntp_factors ntp_factors;

// One state of an interpolation. It asks for the values at a batch of points, which give the next
// state, until it asks for none and has the result.
typedef struct ntp_interpolation ntp_interpolation;

// A place among the lattice points of a polytope, in lexicographic order.
typedef struct ntp_lattice_points ntp_lattice_points;

// Rows of integers of any size, all of one length.
typedef struct ntp_matrix ntp_matrix;

// The settings of calls. Calls on many threads may share one, but no setter may run meanwhile.
// `ntp_options_cancel` and `ntp_options_resume` may run at any time, even during a setter.
typedef struct ntp_options ntp_options;

// A polynomial, whose exponents may be negative. Terms count from the leading one, at index 0.
typedef struct ntp_poly ntp_poly;

// The convex hull of some lattice points, with its vertices, edges and affine hull.
typedef struct ntp_polytope ntp_polytope;

// The identity p = content * x^monomial * rest * product of part(x^type), where the variables x are
// all but q and the parameters, in the ring's order.
typedef struct ntp_qild ntp_qild;

// A linear equation for y under the shift s, which takes x to x + 1 or to q x. All variables but x are
// generic parameters.
typedef struct ntp_recurrence ntp_recurrence;

// A polynomial ring. Rings of the same description are interchangeable.
typedef struct ntp_ring ntp_ring;

// The roots of a polynomial in its ring of coefficients, ascending.
typedef struct ntp_roots ntp_roots;

// A particular solution, if there is one, and a basis of those of the homogeneous equation. A scalar
// solution has the one component 0.
typedef struct ntp_solutions ntp_solutions;

// A place among the Minkowski summands of a polygon.
typedef struct ntp_summands ntp_summands;

// Returns nonzero to stop the call. It must return: no `longjmp`, no exception.
typedef int32_t (*ntp_poll_callback)(void *data);

// Learns that `done` of the `total` steps of a stage are done; `total` is 0 if unknown. `stage`
// lasts until the callback returns, which it must.
typedef void (*ntp_progress_callback)(void *data, const char *stage, uint64_t done, uint64_t total);

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

// The name of the generator.
enum ntp_status ntp_absolute_factors_generator(const struct ntp_absolute_factors *factors,
                                               char **out);

// The unit: a constant, which is 0 for zero.
enum ntp_status ntp_absolute_factors_unit(const struct ntp_absolute_factors *factors,
                                          struct ntp_poly **out);

// The number of classes.
enum ntp_status ntp_absolute_factors_count(const struct ntp_absolute_factors *factors, size_t *out);

// The polynomial of a class.
enum ntp_status ntp_absolute_factors_poly(const struct ntp_absolute_factors *factors,
                                          size_t index,
                                          struct ntp_poly **out);

// The monic minimal polynomial of a class. For a class of one conjugate it is the generator.
enum ntp_status ntp_absolute_factors_minpoly(const struct ntp_absolute_factors *factors,
                                             size_t index,
                                             struct ntp_poly **out);

// A row for each class: the multiplicity, and the number of conjugates.
enum ntp_status ntp_absolute_factors_shape(const struct ntp_absolute_factors *factors,
                                           struct ntp_matrix **out);

// The number of integers in one coefficient of the arrays below: 1 over ZZ and GF(p); over QQ a
// numerator and then a denominator; over GF(p^k) those of the powers of the generator, constant first;
// over a number field those, and then their common denominator.
enum ntp_status ntp_ring_coefficient_width(const struct ntp_ring *ring,
                                           size_t *out);

// The words of one monomial in FLINT's packed layout, with fields of 8 to 64 bits or a multiple of 64.
enum ntp_status ntp_ring_packed_words(const struct ntp_ring *ring,
                                      size_t bits,
                                      size_t *out);

// The sum of `length` terms, which may come in any order, repeat a monomial or be zero.
// `exponents` has one entry per variable, term after term. `words` has one per integer of the
// coefficients; where the characteristic is between 2^63 and 2^64 they are read as unsigned.
enum ntp_status ntp_poly_from_words(const struct ntp_ring *ring,
                                    size_t length,
                                    const int64_t *exponents,
                                    const int64_t *words,
                                    const struct ntp_options *options,
                                    struct ntp_poly **out);

// As `ntp_poly_from_words`, for integers of any size. `sizes` has each integer's number of limbs,
// negated if it is negative. `limbs` has the limbs of each in turn, least significant first.
enum ntp_status ntp_poly_from_limbs(const struct ntp_ring *ring,
                                    size_t length,
                                    const int64_t *exponents,
                                    const int64_t *sizes,
                                    const uint64_t *limbs,
                                    const struct ntp_options *options,
                                    struct ntp_poly **out);

// As `ntp_poly_from_words`, with FLINT's packed exponents. Refuses, naming the term: terms out of
// order, a repeated monomial, a zero coefficient, a wrong degree field, an overflow or unused bit.
enum ntp_status ntp_poly_from_packed_words(const struct ntp_ring *ring,
                                           size_t length,
                                           size_t bits,
                                           const uint64_t *packed,
                                           const int64_t *words,
                                           const struct ntp_options *options,
                                           struct ntp_poly **out);

// As `ntp_poly_from_packed_words`, with the coefficients of `ntp_poly_from_limbs`.
enum ntp_status ntp_poly_from_packed_limbs(const struct ntp_ring *ring,
                                           size_t length,
                                           size_t bits,
                                           const uint64_t *packed,
                                           const int64_t *sizes,
                                           const uint64_t *limbs,
                                           const struct ntp_options *options,
                                           struct ntp_poly **out);

// All exponents, term after term, if they fit.
enum ntp_status ntp_poly_to_exponents(const struct ntp_poly *poly,
                                      size_t capacity,
                                      int64_t *exponents);

// As `ntp_poly_to_exponents`, within the limits of `options`.
// A call that is stopped may have written a part of the array.
enum ntp_status ntp_poly_to_exponents_with(const struct ntp_poly *poly,
                                           size_t capacity,
                                           const struct ntp_options *options,
                                           int64_t *exponents);

// A field width that holds the exponents: the one they are stored in.
enum ntp_status ntp_poly_packed_bits(const struct ntp_poly *poly, size_t *out);

// All exponents in FLINT's packed layout, at any width that holds them. None may be negative.
enum ntp_status ntp_poly_to_packed(const struct ntp_poly *poly,
                                   size_t bits,
                                   size_t capacity,
                                   uint64_t *packed);

// As `ntp_poly_to_packed`, within the limits of `options`.
// A call that is stopped may have written a part of the array.
enum ntp_status ntp_poly_to_packed_with(const struct ntp_poly *poly,
                                        size_t bits,
                                        size_t capacity,
                                        const struct ntp_options *options,
                                        uint64_t *packed);

// All coefficients as words, or `NTP_SIZE_LIMIT` if one does not fit.
enum ntp_status ntp_poly_to_words(const struct ntp_poly *poly, size_t capacity, int64_t *words);

// As `ntp_poly_to_words`, within the limits of `options`.
// A call that is stopped may have written a part of the array.
enum ntp_status ntp_poly_to_words_with(const struct ntp_poly *poly,
                                       size_t capacity,
                                       const struct ntp_options *options,
                                       int64_t *words);

// The number of limbs that `ntp_poly_to_limbs` writes.
enum ntp_status ntp_poly_limb_count(const struct ntp_poly *poly, size_t *out);

// As `ntp_poly_limb_count`, within the limits of `options`.
enum ntp_status ntp_poly_limb_count_with(const struct ntp_poly *poly,
                                         const struct ntp_options *options,
                                         size_t *out);

// All coefficients as sizes and limbs.
enum ntp_status ntp_poly_to_limbs(const struct ntp_poly *poly,
                                  size_t size_capacity,
                                  size_t limb_capacity,
                                  int64_t *sizes,
                                  uint64_t *limbs);

// As `ntp_poly_to_limbs`, within the limits of `options`.
// A call that is stopped may have written a part of the arrays.
enum ntp_status ntp_poly_to_limbs_with(const struct ntp_poly *poly,
                                       size_t size_capacity,
                                       size_t limb_capacity,
                                       const struct ntp_options *options,
                                       int64_t *sizes,
                                       uint64_t *limbs);

// The greatest exponent of a variable, if it fits. The zero polynomial has none.
enum ntp_status ntp_poly_degree(const struct ntp_poly *poly, const char *variable, int64_t *out);

// As `ntp_poly_degree`, within the limits of `options`.
enum ntp_status ntp_poly_degree_with(const struct ntp_poly *poly,
                                     const char *variable,
                                     const struct ntp_options *options,
                                     int64_t *out);

// Replaces `count` variables, whose names are separated by commas, by `images`, all at once.
enum ntp_status ntp_poly_substitute(const struct ntp_poly *poly,
                                    const char *variables,
                                    size_t count,
                                    const struct ntp_poly *const *images,
                                    const struct ntp_options *options,
                                    struct ntp_poly **out);

// The value, as a constant, at a point of `count` constants: one for each variable, in order.
enum ntp_status ntp_poly_evaluate(const struct ntp_poly *poly,
                                  size_t count,
                                  const struct ntp_poly *const *point,
                                  const struct ntp_options *options,
                                  struct ntp_poly **out);

// The number of runs.
enum ntp_status ntp_denominator_count(const struct ntp_denominator *denominator, size_t *out);

// The irreducible polynomial of a run.
enum ntp_status ntp_denominator_poly(const struct ntp_denominator *denominator,
                                     size_t index,
                                     struct ntp_poly **out);

// A row for each run: from, to and the multiplicity.
enum ntp_status ntp_denominator_runs(const struct ntp_denominator *denominator,
                                     struct ntp_matrix **out);

// The product as an expression.
enum ntp_status ntp_factors_to_string(const struct ntp_factors *factors, char **out);

// The unit: a constant, which is not factored. It is 0 for zero.
enum ntp_status ntp_factors_unit(const struct ntp_factors *factors, struct ntp_poly **out);

// The number of factors.
enum ntp_status ntp_factors_count(const struct ntp_factors *factors, size_t *out);

// The polynomial of the factor at `index`.
enum ntp_status ntp_factors_poly(const struct ntp_factors *factors,
                                 size_t index,
                                 struct ntp_poly **out);

// The multiplicity of a factor, if it fits.
enum ntp_status ntp_factors_multiplicity(const struct ntp_factors *factors,
                                         size_t index,
                                         int64_t *out);

// The multiplicity of a factor, in decimal.
enum ntp_status ntp_factors_multiplicity_string(const struct ntp_factors *factors,
                                                size_t index,
                                                char **out);

// Frees an `ntp_absolute_factors`. Whatever was taken from it stays valid.
void ntp_absolute_factors_free(struct ntp_absolute_factors *absolute_factors);

// Frees an `ntp_factors`. Whatever was taken from it stays valid.
void ntp_factors_free(struct ntp_factors *factors);

// Frees an `ntp_roots`. Whatever was taken from it stays valid.
void ntp_roots_free(struct ntp_roots *roots);

// Frees an `ntp_interpolation`. Whatever was taken from it stays valid.
void ntp_interpolation_free(struct ntp_interpolation *interpolation);

// Frees an `ntp_polytope`. Whatever was taken from it stays valid.
void ntp_polytope_free(struct ntp_polytope *polytope);

// Frees an `ntp_lattice_points`. Whatever was taken from it stays valid.
void ntp_lattice_points_free(struct ntp_lattice_points *lattice_points);

// Frees an `ntp_qild`. Whatever was taken from it stays valid.
void ntp_qild_free(struct ntp_qild *qild);

// Frees an `ntp_recurrence`. Whatever was taken from it stays valid.
void ntp_recurrence_free(struct ntp_recurrence *recurrence);

// Frees an `ntp_denominator`. Whatever was taken from it stays valid.
void ntp_denominator_free(struct ntp_denominator *denominator);

// Frees an `ntp_solutions`. Whatever was taken from it stays valid.
void ntp_solutions_free(struct ntp_solutions *solutions);

// Frees an `ntp_poly`. Whatever was taken from it stays valid.
void ntp_poly_free(struct ntp_poly *poly);

// Frees an `ntp_ring`. Whatever was taken from it stays valid.
void ntp_ring_free(struct ntp_ring *ring);

// Frees an `ntp_summands`. Whatever was taken from it stays valid.
void ntp_summands_free(struct ntp_summands *summands);

// The first state, for a polynomial of at most these `count` degrees, one for each variable. The
// method and the seed of `options` hold for all later states.
enum ntp_status ntp_interpolation_new(const struct ntp_ring *ring,
                                      size_t count,
                                      const uint64_t *degrees,
                                      const struct ntp_options *options,
                                      struct ntp_interpolation **out);

// The number of points whose values are wanted: 0 once there is a result.
enum ntp_status ntp_interpolation_point_count(const struct ntp_interpolation *state, size_t *out);

// One coordinate of a point, as a constant of the ring. Over ZZ and QQ it is an integer below 2^50.
enum ntp_status ntp_interpolation_coordinate(const struct ntp_interpolation *state,
                                             size_t point,
                                             size_t variable,
                                             struct ntp_poly **out);

// The next state, given `count` constants of the ring: the value at each point.
enum ntp_status ntp_interpolation_advance(const struct ntp_interpolation *state,
                                          size_t count,
                                          const struct ntp_poly *const *values,
                                          const struct ntp_options *options,
                                          struct ntp_interpolation **out);

// The polynomial, from a state that wants no values.
enum ntp_status ntp_interpolation_result(const struct ntp_interpolation *state,
                                         struct ntp_poly **out);

// The matrix with these entries, row after row.
enum ntp_status ntp_matrix_from_words(size_t rows,
                                      size_t columns,
                                      const int64_t *entries,
                                      struct ntp_matrix **out);

// As `ntp_matrix_from_words`, within the limits of `options`.
enum ntp_status ntp_matrix_from_words_with(size_t rows,
                                           size_t columns,
                                           const int64_t *entries,
                                           const struct ntp_options *options,
                                           struct ntp_matrix **out);

// The matrix whose entries are decimal integers of any size, between spaces or commas.
enum ntp_status ntp_matrix_from_string(size_t rows,
                                       size_t columns,
                                       const char *text,
                                       struct ntp_matrix **out);

// As `ntp_matrix_from_string`, within the limits of `options`.
enum ntp_status ntp_matrix_from_string_with(size_t rows,
                                            size_t columns,
                                            const char *text,
                                            const struct ntp_options *options,
                                            struct ntp_matrix **out);

// Frees a matrix.
void ntp_matrix_free(struct ntp_matrix *matrix);

// The number of rows.
enum ntp_status ntp_matrix_rows(const struct ntp_matrix *matrix, size_t *out);

// The length of each row.
enum ntp_status ntp_matrix_columns(const struct ntp_matrix *matrix, size_t *out);

// All entries, row after row, if they fit.
enum ntp_status ntp_matrix_entries(const struct ntp_matrix *matrix, size_t capacity, int64_t *out);

// One entry, in decimal.
enum ntp_status ntp_matrix_entry_string(const struct ntp_matrix *matrix,
                                        size_t row,
                                        size_t column,
                                        char **out);

// The factorisation over the algebraic closure, with one class of conjugates for each irreducible
// factor. Its methods are `cantor-zassenhaus`, `berlekamp`, `niederreiter`, `brent-zimmermann`,
// `zassenhaus`, `van-hoeij`, `polytope`, `zippel`, `hensel`, `wang` and `kaltofen`.
enum ntp_status ntp_poly_absolute_factor(const struct ntp_poly *poly,
                                         const struct ntp_options *options,
                                         struct ntp_absolute_factors **out);

// Whether the polynomial is irreducible over the algebraic closure. Unlike the polytope test, this
// decides. The answer is 1 or 0. Its methods are `cantor-zassenhaus`, `berlekamp`, `niederreiter`,
// `brent-zimmermann`, `zassenhaus`, `van-hoeij`, `polytope`, `zippel`, `hensel`, `wang` and
// `kaltofen`.
enum ntp_status ntp_poly_is_absolutely_irreducible(const struct ntp_poly *poly,
                                                   const struct ntp_options *options,
                                                   int32_t *out);

// The product as an expression.
enum ntp_status ntp_absolute_factors_to_text(const struct ntp_absolute_factors *factors,
                                             const struct ntp_options *options,
                                             char **out);

// The object that `newtope absfactor --json` prints.
enum ntp_status ntp_absolute_factors_to_json(const struct ntp_absolute_factors *factors,
                                             char **out);

// As `ntp_absolute_factors_to_json`, within the limits of `options`.
enum ntp_status ntp_absolute_factors_to_json_with(const struct ntp_absolute_factors *factors,
                                                  const struct ntp_options *options,
                                                  char **out);

// The product as LaTeX for math mode.
enum ntp_status ntp_absolute_factors_to_latex(const struct ntp_absolute_factors *factors,
                                              const struct ntp_options *options,
                                              char **out);

// The sum.
enum ntp_status ntp_poly_add(const struct ntp_poly *a,
                             const struct ntp_poly *b,
                             const struct ntp_options *options,
                             struct ntp_poly **out);

// The difference.
enum ntp_status ntp_poly_sub(const struct ntp_poly *a,
                             const struct ntp_poly *b,
                             const struct ntp_options *options,
                             struct ntp_poly **out);

// The negative.
enum ntp_status ntp_poly_neg(const struct ntp_poly *poly,
                             const struct ntp_options *options,
                             struct ntp_poly **out);

// The product. Its methods are `heap`, `array` and `kronecker`.
enum ntp_status ntp_poly_mul(const struct ntp_poly *a,
                             const struct ntp_poly *b,
                             const struct ntp_options *options,
                             struct ntp_poly **out);

// A power, with 0^0 = 1. Its methods are `heap`, `array`, `kronecker` and `fps`.
enum ntp_status ntp_poly_pow(const struct ntp_poly *poly,
                             uint64_t exponent,
                             const struct ntp_options *options,
                             struct ntp_poly **out);

// The quotient of an exact division. It fails if the divisor does not divide. Its methods are `heap`,
// `array` and `kronecker`.
enum ntp_status ntp_poly_divide_exact(const struct ntp_poly *a,
                                      const struct ntp_poly *b,
                                      const struct ntp_options *options,
                                      struct ntp_poly **out);

// The quotient and the remainder. The leading term of the divisor reduces no term of the remainder.
// Its methods are `heap`, `array` and `kronecker`.
enum ntp_status ntp_poly_div_rem(const struct ntp_poly *a,
                                 const struct ntp_poly *b,
                                 const struct ntp_options *options,
                                 struct ntp_poly **quotient,
                                 struct ntp_poly **remainder);

// The square root, which over ZZ and QQ has a positive leading coefficient. It fails if there is none.
// Its method is `heap`.
enum ntp_status ntp_poly_sqrt(const struct ntp_poly *poly,
                              const struct ntp_options *options,
                              struct ntp_poly **out);

// The GCD. It has a positive leading coefficient over ZZ, is monic over a field, and is 0 for two
// zeros. Its methods are `brown`, `zippel`, `bma`, `hensel` and `subresultant`.
enum ntp_status ntp_poly_gcd(const struct ntp_poly *a,
                             const struct ntp_poly *b,
                             const struct ntp_options *options,
                             struct ntp_poly **out);

// The GCD, and each operand divided by it. All three are 0 for two zeros. Its methods are `brown`,
// `zippel`, `bma`, `hensel` and `subresultant`.
enum ntp_status ntp_poly_gcd_cofactors(const struct ntp_poly *a,
                                       const struct ntp_poly *b,
                                       const struct ntp_options *options,
                                       struct ntp_poly **gcd,
                                       struct ntp_poly **a_cofactor,
                                       struct ntp_poly **b_cofactor);

// The least common multiple. It is normalised as the GCD is, and is 0 if either operand is. Its
// methods are `brown`, `zippel`, `bma`, `hensel` and `subresultant`.
enum ntp_status ntp_poly_lcm(const struct ntp_poly *a,
                             const struct ntp_poly *b,
                             const struct ntp_options *options,
                             struct ntp_poly **out);

// The monic GCD g of two polynomials in one variable, and the s and t of least degree with g = s a + t
// b. Over ZZ all three are over QQ.
enum ntp_status ntp_poly_gcdx(const struct ntp_poly *a,
                              const struct ntp_poly *b,
                              const struct ntp_options *options,
                              struct ntp_poly **gcd,
                              struct ntp_poly **s,
                              struct ntp_poly **t);

// The constant that leaves the primitive part: the signed content over ZZ and QQ, and otherwise the
// leading coefficient.
enum ntp_status ntp_poly_content(const struct ntp_poly *poly,
                                 const struct ntp_options *options,
                                 struct ntp_poly **out);

// The polynomial divided by its content.
enum ntp_status ntp_poly_primitive_part(const struct ntp_poly *poly,
                                        const struct ntp_options *options,
                                        struct ntp_poly **out);

// The square-free factorisation, which has one factor for each multiplicity, ascending. Its methods
// are `brown`, `zippel`, `bma`, `hensel` and `subresultant`.
enum ntp_status ntp_poly_squarefree(const struct ntp_poly *poly,
                                    const struct ntp_options *options,
                                    struct ntp_factors **out);

// The factorisation into irreducibles, which ascend by their terms from the leading one. Its methods
// are `cantor-zassenhaus`, `berlekamp`, `niederreiter`, `brent-zimmermann`, `zassenhaus`, `van-hoeij`,
// `polytope`, `zippel`, `hensel`, `wang` and `kaltofen`.
enum ntp_status ntp_poly_factor(const struct ntp_poly *poly,
                                const struct ntp_options *options,
                                struct ntp_factors **out);

// Whether the factorisation has a single factor, and that once. The content does not count. The answer
// is 1 or 0. Its methods are `cantor-zassenhaus`, `berlekamp`, `niederreiter`, `brent-zimmermann`,
// `zassenhaus`, `van-hoeij`, `polytope`, `zippel`, `hensel`, `wang` and `kaltofen`.
enum ntp_status ntp_poly_is_irreducible(const struct ntp_poly *poly,
                                        const struct ntp_options *options,
                                        int32_t *out);

// The roots in the ring of coefficients, ascending, of a nonzero polynomial in one variable.
enum ntp_status ntp_poly_roots(const struct ntp_poly *poly,
                               const struct ntp_options *options,
                               struct ntp_roots **out);

// The product as an expression.
enum ntp_status ntp_factors_to_text(const struct ntp_factors *factors,
                                    const struct ntp_options *options,
                                    char **out);

// The object that `newtope factor --json` prints.
enum ntp_status ntp_factors_to_json(const struct ntp_factors *factors, char **out);

// As `ntp_factors_to_json`, within the limits of `options`.
enum ntp_status ntp_factors_to_json_with(const struct ntp_factors *factors,
                                         const struct ntp_options *options,
                                         char **out);

// The object that `newtope roots --json` prints.
enum ntp_status ntp_roots_to_json(const struct ntp_roots *roots, char **out);

// As `ntp_roots_to_json`, within the limits of `options`.
enum ntp_status ntp_roots_to_json_with(const struct ntp_roots *roots,
                                       const struct ntp_options *options,
                                       char **out);

// The product as LaTeX for math mode.
enum ntp_status ntp_factors_to_latex(const struct ntp_factors *factors,
                                     const struct ntp_options *options,
                                     char **out);

// The list of values and multiplicities as LaTeX for math mode.
enum ntp_status ntp_roots_to_latex(const struct ntp_roots *roots,
                                   const struct ntp_options *options,
                                   char **out);

// The convex hull of the exponents of a nonzero polynomial. It knows the names of its coordinates.
enum ntp_status ntp_poly_newton_polytope(const struct ntp_poly *poly,
                                         const struct ntp_options *options,
                                         struct ntp_polytope **out);

// The face where a normal is greatest. `normal` is a matrix of one row.
enum ntp_status ntp_polytope_face(const struct ntp_polytope *polytope,
                                  const struct ntp_matrix *normal,
                                  const struct ntp_options *options,
                                  struct ntp_polytope **out);

// The terms on the face of the Newton polytope where a normal is greatest. `normal` is a matrix of one
// row.
enum ntp_status ntp_poly_face_polynomial(const struct ntp_poly *poly,
                                         const struct ntp_matrix *normal,
                                         const struct ntp_options *options,
                                         struct ntp_poly **out);

// The Minkowski sum. Coordinates are matched by name if both operands have names, and otherwise by
// position. The sum has the names of the first operand that has them all, or else all in natural
// order.
enum ntp_status ntp_polytope_minkowski_sum(const struct ntp_polytope *a,
                                           const struct ntp_polytope *b,
                                           const struct ntp_options *options,
                                           struct ntp_polytope **out);

// Whether the polytope is a Minkowski sum of segments. The answer is 1 or 0.
enum ntp_status ntp_polytope_is_zonotope(const struct ntp_polytope *polytope,
                                         const struct ntp_options *options,
                                         int32_t *out);

// The number of lattice points. The answer is in decimal, since it may have any size.
enum ntp_status ntp_polytope_lattice_point_count(const struct ntp_polytope *polytope,
                                                 const struct ntp_options *options,
                                                 char **out);

// The lattice points in lexicographic order, which are found as they are asked for.
enum ntp_status ntp_polytope_lattice_points(const struct ntp_polytope *polytope,
                                            const struct ntp_options *options,
                                            struct ntp_lattice_points **out);

// An SVG picture of the support and its hull. More than two variables are drawn as a shadow.
enum ntp_status ntp_poly_polytope_svg(const struct ntp_poly *poly,
                                      const struct ntp_options *options,
                                      char **out);

// An SVG picture of the Newton polytope, with the edges that give each type of the decomposition
// marked.
enum ntp_status ntp_poly_qild_svg(const struct ntp_poly *poly,
                                  const struct ntp_qild *qild,
                                  const struct ntp_options *options,
                                  char **out);

// The q-integer linear decomposition of a nonzero polynomial in characteristic 0, in the variables
// other than q and the parameters. `q` is a name that the ring need not have, or null for "q".
// `params` is names of the ring between commas, or null. Its methods are `shadow`, `newton`,
// `bivariate`, `resultant` and `factor`.
enum ntp_status ntp_poly_qild(const struct ntp_poly *poly,
                              const char *q,
                              const char *params,
                              const struct ntp_options *options,
                              struct ntp_qild **out);

// Whether every irreducible factor is q-integer linear. This usually costs far less than the
// decomposition. `q` is a name that the ring need not have, or null for "q". `params` is names of the
// ring between commas, or null. The answer is 1 or 0. Its methods are `shadow`, `newton`, `bivariate`,
// `resultant` and `factor`.
enum ntp_status ntp_poly_is_q_integer_linear(const struct ntp_poly *poly,
                                             const char *q,
                                             const char *params,
                                             const struct ntp_options *options,
                                             int32_t *out);

// The same decomposition, with each part split into irreducible factors.
enum ntp_status ntp_qild_split(const struct ntp_qild *qild,
                               const struct ntp_options *options,
                               struct ntp_qild **out);

// The product as an expression, which expands back to the polynomial.
enum ntp_status ntp_qild_to_text(const struct ntp_qild *qild,
                                 const struct ntp_options *options,
                                 char **out);

// The object that `newtope qild --json` prints.
enum ntp_status ntp_qild_to_json(const struct ntp_qild *qild, char **out);

// As `ntp_qild_to_json`, within the limits of `options`.
enum ntp_status ntp_qild_to_json_with(const struct ntp_qild *qild,
                                      const struct ntp_options *options,
                                      char **out);

// The product as LaTeX for math mode.
enum ntp_status ntp_qild_to_latex(const struct ntp_qild *qild,
                                  const struct ntp_options *options,
                                  char **out);

// A multiple of the denominator of every rational solution, in factors. Its methods are
// `critical-points`, `valuations`, `abramov` and `barkatou`.
enum ntp_status ntp_recurrence_universal_denominator(const struct ntp_recurrence *recurrence,
                                                     const struct ntp_options *options,
                                                     struct ntp_denominator **out);

// All rational solutions, each checked by substitution. Its methods are `critical-points`,
// `valuations`, `abramov` and `barkatou`.
enum ntp_status ntp_recurrence_rational_solutions(const struct ntp_recurrence *recurrence,
                                                  const struct ntp_options *options,
                                                  struct ntp_solutions **out);

// All solutions that are polynomials in x.
enum ntp_status ntp_recurrence_polynomial_solutions(const struct ntp_recurrence *recurrence,
                                                    const struct ntp_options *options,
                                                    struct ntp_solutions **out);

// Every h >= 0, ascending, for which the first polynomial and the second at x + h have a common factor
// in x. With a q the second is taken at q^h x, and the factor x does not count. Without one, x may
// have no negative exponent. `q` is null or empty if there is none. The answer is a matrix of one row.
enum ntp_status ntp_poly_dispersion_set(const struct ntp_poly *a,
                                        const struct ntp_poly *b,
                                        const char *variable,
                                        const char *q,
                                        const struct ntp_options *options,
                                        struct ntp_matrix **out);

// The product as one polynomial. A product that cannot fit the memory budget is refused at once.
enum ntp_status ntp_denominator_expand(const struct ntp_denominator *denominator,
                                       const struct ntp_options *options,
                                       struct ntp_poly **out);

// The product as an expression.
enum ntp_status ntp_denominator_to_text(const struct ntp_denominator *denominator,
                                        const struct ntp_options *options,
                                        char **out);

// The object that `newtope denominator --json` prints.
enum ntp_status ntp_denominator_to_json(const struct ntp_denominator *denominator, char **out);

// As `ntp_denominator_to_json`, within the limits of `options`.
enum ntp_status ntp_denominator_to_json_with(const struct ntp_denominator *denominator,
                                             const struct ntp_options *options,
                                             char **out);

// The general solution as an expression, or `no solution`.
enum ntp_status ntp_solutions_to_text(const struct ntp_solutions *solutions,
                                      const struct ntp_options *options,
                                      char **out);

// The object that `newtope rsolve --json` prints.
enum ntp_status ntp_solutions_to_json(const struct ntp_solutions *solutions, char **out);

// As `ntp_solutions_to_json`, within the limits of `options`.
enum ntp_status ntp_solutions_to_json_with(const struct ntp_solutions *solutions,
                                           const struct ntp_options *options,
                                           char **out);

// The product as LaTeX for math mode.
enum ntp_status ntp_denominator_to_latex(const struct ntp_denominator *denominator,
                                         const struct ntp_options *options,
                                         char **out);

// The general solution as LaTeX for math mode.
enum ntp_status ntp_solutions_to_latex(const struct ntp_solutions *solutions,
                                       const struct ntp_options *options,
                                       char **out);

// The same polynomial in another ring, with its variables matched by name.
enum ntp_status ntp_poly_convert(const struct ntp_poly *poly,
                                 const struct ntp_ring *ring,
                                 const struct ntp_options *options,
                                 struct ntp_poly **out);

// The expanded form, in descending order.
enum ntp_status ntp_poly_to_text(const struct ntp_poly *poly,
                                 const struct ntp_options *options,
                                 char **out);

// The expanded form as LaTeX for math mode.
enum ntp_status ntp_poly_to_latex(const struct ntp_poly *poly,
                                  const struct ntp_options *options,
                                  char **out);

// The number of a polygon's summands up to translation, with the point and the polygon itself. The
// answer is in decimal, since it may have any size.
enum ntp_status ntp_polytope_summand_count(const struct ntp_polytope *polytope,
                                           const struct ntp_options *options,
                                           char **out);

// The summands of a polygon, each moved to touch both axes. They are found as they are asked for.
enum ntp_status ntp_polytope_summands(const struct ntp_polytope *polytope,
                                      const struct ntp_options *options,
                                      struct ntp_summands **out);

// An SVG picture of the Newton polygon as a sum of two, or of it alone if it is none.
enum ntp_status ntp_poly_summands_svg(const struct ntp_poly *poly,
                                      const struct ntp_options *options,
                                      char **out);

// The total degree, which is the greatest sum of the exponents of a term. The zero polynomial has
// none. The answer is in decimal, since it may have any size.
enum ntp_status ntp_poly_total_degree(const struct ntp_poly *poly,
                                      const struct ntp_options *options,
                                      char **out);

// The coefficient of a power of one variable, which is a polynomial in the others.
enum ntp_status ntp_poly_coefficient_of(const struct ntp_poly *poly,
                                        const char *variable,
                                        uint64_t power,
                                        const struct ntp_options *options,
                                        struct ntp_poly **out);

// The partial derivative with respect to a variable.
enum ntp_status ntp_poly_derivative(const struct ntp_poly *poly,
                                    const char *variable,
                                    const struct ntp_options *options,
                                    struct ntp_poly **out);

// The polynomial with `variable + shift` in place of the variable.
enum ntp_status ntp_poly_taylor_shift(const struct ntp_poly *poly,
                                      const char *variable,
                                      const struct ntp_poly *shift,
                                      const struct ntp_options *options,
                                      struct ntp_poly **out);

// The resultant with respect to a variable, which is the determinant of Sylvester's matrix. Its
// methods are `subresultant` and `collins`.
enum ntp_status ntp_poly_resultant(const struct ntp_poly *a,
                                   const struct ntp_poly *b,
                                   const char *variable,
                                   const struct ntp_options *options,
                                   struct ntp_poly **out);

// The discriminant with respect to a variable. Its methods are `subresultant` and `collins`.
enum ntp_status ntp_poly_discriminant(const struct ntp_poly *poly,
                                      const char *variable,
                                      const struct ntp_options *options,
                                      struct ntp_poly **out);

// The defaults: every core for large work, no time limit, and half the machine's memory.
enum ntp_status ntp_options_new(struct ntp_options **out);

// Frees options that no call is using.
void ntp_options_free(struct ntp_options *options);

// Uses at most this many threads, the caller's included. 0 means one per core.
enum ntp_status ntp_options_set_threads(struct ntp_options *options, size_t threads);

// Seeds the random choices, which affect the time alone.
enum ntp_status ntp_options_set_seed(struct ntp_options *options, uint64_t seed);

// Names the algorithm, as the command's `--method` does. "auto" lets the library choose.
enum ntp_status ntp_options_set_method(struct ntp_options *options, const char *method);

// Stops each call with `NTP_TIME_LIMIT` after this long. 0 removes the limit.
enum ntp_status ntp_options_set_time_limit(struct ntp_options *options, double seconds);

// Bounds the bytes that each call holds at once, with `NTP_MEMORY_LIMIT`. 0 restores the default.
enum ntp_status ntp_options_set_memory_limit(struct ntp_options *options, size_t bytes);

// Calls `poll(data)` on the calling thread about every 10 ms, and stops with `NTP_INTERRUPTED` if
// it asks. Null removes it.
enum ntp_status ntp_options_set_poll(struct ntp_options *options,
                                     ntp_poll_callback poll,
                                     void *data);

// Calls `progress` on the calling thread about every 10 ms. Null removes it.
enum ntp_status ntp_options_set_progress(struct ntp_options *options,
                                         ntp_progress_callback progress,
                                         void *data);

// Stops every call that uses `options` with `NTP_CANCELLED`, now and until `ntp_options_resume`.
// Safe from any thread, and from a signal handler. Null is ignored.
void ntp_options_cancel(const struct ntp_options *options);

// Undoes `ntp_options_cancel`. Null is ignored.
void ntp_options_resume(const struct ntp_options *options);

// Reads and expands an expression in the variables of `ring`.
enum ntp_status ntp_poly_parse(const struct ntp_ring *ring,
                               const char *text,
                               const struct ntp_options *options,
                               struct ntp_poly **out);

// Reads an expression in the ring of its own variables, over ZZ or, if a fraction occurs, QQ.
enum ntp_status ntp_poly_read(const char *text,
                              const struct ntp_options *options,
                              struct ntp_poly **out);

// The expanded form, in descending order.
enum ntp_status ntp_poly_to_string(const struct ntp_poly *poly, char **out);

// A new handle to the polynomial's ring.
enum ntp_status ntp_poly_ring(const struct ntp_poly *poly, struct ntp_ring **out);

// The number of terms.
enum ntp_status ntp_poly_length(const struct ntp_poly *poly, size_t *out);

// About how many bytes the terms take. A host with a garbage collector can report that to it.
enum ntp_status ntp_poly_bytes(const struct ntp_poly *poly, size_t *out);

// 1 if the rings and the polynomials are equal, else 0.
enum ntp_status ntp_poly_equal(const struct ntp_poly *a, const struct ntp_poly *b, int32_t *out);

// The coefficient of a term, if it is an integer that fits.
enum ntp_status ntp_poly_coefficient(const struct ntp_poly *poly, size_t term, int64_t *out);

// The coefficient of a term as text, such as "-3/2" or "a + 1".
enum ntp_status ntp_poly_coefficient_string(const struct ntp_poly *poly, size_t term, char **out);

// The exponents of a term, one per variable, if they fit.
enum ntp_status ntp_poly_exponents(const struct ntp_poly *poly,
                                   size_t term,
                                   size_t capacity,
                                   int64_t *out);

// One exponent of a term, in decimal.
enum ntp_status ntp_poly_exponent_string(const struct ntp_poly *poly,
                                         size_t term,
                                         size_t variable,
                                         char **out);

// The edges of a polytope in at most two coordinates, anticlockwise from the least vertex. Each has a
// row with its number of primitive steps and the two coordinates of the step.
enum ntp_status ntp_polytope_edge_sequence(const struct ntp_polytope *polytope,
                                           const struct ntp_options *options,
                                           struct ntp_matrix **out);

// Two polygons, neither a point, whose Minkowski sum this is. Both are null if there are none.
enum ntp_status ntp_polytope_decompose(const struct ntp_polytope *polytope,
                                       const struct ntp_options *options,
                                       struct ntp_polytope **first,
                                       struct ntp_polytope **second);

// The next summand, or null at the end, and the place after it. A summand touches both axes, so its
// lattice points are the possible support of a factor.
enum ntp_status ntp_summands_next(const struct ntp_summands *place,
                                  const struct ntp_options *options,
                                  struct ntp_polytope **summand,
                                  struct ntp_summands **rest);

// Absolute irreducibility from the exponents alone. `verdict` is 1 for irreducible, 0 for a constant
// or a proper multiple of a variable, and -1 for undecided. With 1, the matrices are the certificate:
// two rows of a projection and the vertices of its polygon; or one row that is constant on the base
// of a pyramid, and its apex; or no rows, for a multiple of one variable. Otherwise they have no rows.
enum ntp_status ntp_poly_polytope_test(const struct ntp_poly *poly,
                                       const struct ntp_options *options,
                                       int32_t *verdict,
                                       struct ntp_matrix **projection,
                                       struct ntp_matrix **vertices);

// 1 if the two matrices prove the polynomial absolutely irreducible, else 0.
enum ntp_status ntp_poly_check_certificate(const struct ntp_poly *poly,
                                           const struct ntp_matrix *projection,
                                           const struct ntp_matrix *vertices,
                                           const struct ntp_options *options,
                                           int32_t *out);

// The hull of the rows of `points`, of which there is at least one.
enum ntp_status ntp_polytope_from_points(const struct ntp_matrix *points,
                                         const struct ntp_options *options,
                                         struct ntp_polytope **out);

// The dimension of the affine hull.
enum ntp_status ntp_polytope_dimension(const struct ntp_polytope *polytope, size_t *out);

// The number of names of coordinates. A Newton polytope has its ring's, and the hull of bare points none.
enum ntp_status ntp_polytope_variable_count(const struct ntp_polytope *polytope,
                                            size_t *out);

// The name of a coordinate.
enum ntp_status ntp_polytope_variable(const struct ntp_polytope *polytope,
                                      size_t index,
                                      char **out);

// The same polytope with a name for each coordinate. The names are separated by commas.
enum ntp_status ntp_polytope_with_variables(const struct ntp_polytope *polytope,
                                            const char *variables,
                                            struct ntp_polytope **out);

// A row for each vertex, in lexicographic order.
enum ntp_status ntp_polytope_vertices(const struct ntp_polytope *polytope, struct ntp_matrix **out);

// A row for each edge: the indices of two vertices, ascending.
enum ntp_status ntp_polytope_edges(const struct ntp_polytope *polytope, struct ntp_matrix **out);

// A row for each equation of the affine hull: a normal, and then its value on the polytope.
enum ntp_status ntp_polytope_equations(const struct ntp_polytope *polytope,
                                       struct ntp_matrix **out);

// A row of `facets` for each: a primitive outward normal, and then its greatest value. A row of
// `incidences` for each vertex on each facet: the index of the facet, and that of the vertex.
enum ntp_status ntp_polytope_facets(const struct ntp_polytope *polytope,
                                    const struct ntp_options *options,
                                    struct ntp_matrix **facets,
                                    struct ntp_matrix **incidences);

// The next `count` points as rows, or fewer at the end, and the place after them.
enum ntp_status ntp_lattice_points_take(const struct ntp_lattice_points *place,
                                        size_t count,
                                        const struct ntp_options *options,
                                        struct ntp_matrix **points,
                                        struct ntp_lattice_points **rest);

// The factors of a part, in a result of `ntp_qild_split`.
enum ntp_status ntp_qild_part_factors(const struct ntp_qild *qild,
                                      size_t part,
                                      struct ntp_factors **out);

// The product as an expression, which expands back to the polynomial.
enum ntp_status ntp_qild_to_string(const struct ntp_qild *qild, char **out);

// 1 if the rest is 1, else 0.
enum ntp_status ntp_qild_is_q_integer_linear(const struct ntp_qild *qild, int32_t *out);

// The sign, the rational content and every factor in q and the parameters alone.
enum ntp_status ntp_qild_content(const struct ntp_qild *qild, struct ntp_poly **out);

// The product of the factors that are not q-integer linear.
enum ntp_status ntp_qild_rest(const struct ntp_qild *qild, struct ntp_poly **out);

// The number of variables x, which is the length of the monomial and of each type.
enum ntp_status ntp_qild_dimension(const struct ntp_qild *qild, size_t *out);

// The name of one of the variables x.
enum ntp_status ntp_qild_axis(const struct ntp_qild *qild, size_t axis, char **out);

// The name of the parts' own variable: "z", unless the ring has that name.
enum ntp_status ntp_qild_variable(const struct ntp_qild *qild, char **out);

// The exponents of the monomial factor, if they fit.
enum ntp_status ntp_qild_monomial(const struct ntp_qild *qild, size_t capacity, int64_t *out);

// One exponent of the monomial factor, in decimal.
enum ntp_status ntp_qild_monomial_string(const struct ntp_qild *qild, size_t axis, char **out);

// The number of parts. They are sorted by type.
enum ntp_status ntp_qild_part_count(const struct ntp_qild *qild, size_t *out);

// The polynomial of a part, in the ring of q, the parameters and then `ntp_qild_variable`.
enum ntp_status ntp_qild_part(const struct ntp_qild *qild, size_t part, struct ntp_poly **out);

// The type of a part, if its entries fit.
enum ntp_status ntp_qild_type(const struct ntp_qild *qild,
                              size_t part,
                              size_t capacity,
                              int64_t *out);

// One entry of the type of a part, in decimal.
enum ntp_status ntp_qild_type_string(const struct ntp_qild *qild,
                                     size_t part,
                                     size_t axis,
                                     char **out);

// Reads an equation such as "(n+3)*u(n+1) - n*u(n) = 1/(n+1)" or "y(q*x) = (1-x)*y(x)", or a system
// such as `Y(x+1) = [[0, 1], [x, 1/x]]*Y(x) + [1, 0]`. Its results are over ZZ.
enum ntp_status ntp_recurrence_parse(const char *equation,
                                     const struct ntp_options *options,
                                     struct ntp_recurrence **out);

// The equation whose left side has `count` coefficients, of y, s(y), s(s(y)), ... It is a
// q-difference equation unless `q` is null or empty.
enum ntp_status ntp_recurrence_scalar(size_t count,
                                      const struct ntp_poly *const *coefficients,
                                      const struct ntp_poly *right,
                                      const char *variable,
                                      const char *q,
                                      const struct ntp_options *options,
                                      struct ntp_recurrence **out);

// The system s(Y) = A Y + G of this size. Both arrays have size * (size + 1) entries: each row of A,
// followed by its entry of G.
enum ntp_status ntp_recurrence_system(size_t size,
                                      const struct ntp_poly *const *numerators,
                                      const struct ntp_poly *const *denominators,
                                      const char *variable,
                                      const char *q,
                                      const struct ntp_options *options,
                                      struct ntp_recurrence **out);

// The name of x.
enum ntp_status ntp_recurrence_variable(const struct ntp_recurrence *recurrence, char **out);

// The name of q, which is empty for a difference equation.
enum ntp_status ntp_recurrence_q(const struct ntp_recurrence *recurrence, char **out);

// 1 if it was given with a matrix, and otherwise 0.
enum ntp_status ntp_recurrence_is_system(const struct ntp_recurrence *recurrence, int32_t *out);

// The ring of a description such as "ZZ[q,x,y]", "QQ[x]", "GF(7)[x,y] degrevlex" or
// "GF(2^2, a^2+a+1)[x]".
enum ntp_status ntp_ring_new(const char *spec, struct ntp_ring **out);

// As `ntp_ring_new`, within the limits of `options`. Proving a large modulus irreducible takes time.
enum ntp_status ntp_ring_new_with(const char *spec,
                                  const struct ntp_options *options,
                                  struct ntp_ring **out);

// The description, which `ntp_ring_new` reads.
enum ntp_status ntp_ring_to_string(const struct ntp_ring *ring, char **out);

// The ring of coefficients: "ZZ", "QQ", "GF(7)", "GF(2^2, a^2 + a + 1)".
enum ntp_status ntp_ring_base(const struct ntp_ring *ring, char **out);

// The term order.
enum ntp_status ntp_ring_order(const struct ntp_ring *ring, enum ntp_order *out);

// The number of variables.
enum ntp_status ntp_ring_variable_count(const struct ntp_ring *ring, size_t *out);

// The name of a variable.
enum ntp_status ntp_ring_variable(const struct ntp_ring *ring, size_t index, char **out);

// The number of distinct roots.
enum ntp_status ntp_roots_count(const struct ntp_roots *roots, size_t *out);

// One root, as a constant polynomial.
enum ntp_status ntp_roots_value(const struct ntp_roots *roots, size_t index, struct ntp_poly **out);

// The multiplicity of a root, if it fits.
enum ntp_status ntp_roots_multiplicity(const struct ntp_roots *roots, size_t index, int64_t *out);

// The multiplicity of a root, in decimal.
enum ntp_status ntp_roots_multiplicity_string(const struct ntp_roots *roots,
                                              size_t index,
                                              char **out);

// The number of solutions in the basis.
enum ntp_status ntp_solutions_dimension(const struct ntp_solutions *solutions, size_t *out);

// The number of components of each solution.
enum ntp_status ntp_solutions_size(const struct ntp_solutions *solutions, size_t *out);

// 1 if there is a particular solution, and otherwise 0.
enum ntp_status ntp_solutions_has_particular(const struct ntp_solutions *solutions, int32_t *out);

// One component of a solution in the basis, in lowest terms.
enum ntp_status ntp_solutions_basis(const struct ntp_solutions *solutions,
                                    size_t index,
                                    size_t component,
                                    struct ntp_poly **numerator,
                                    struct ntp_poly **denominator);

// One component of the particular solution, in lowest terms.
enum ntp_status ntp_solutions_particular(const struct ntp_solutions *solutions,
                                         size_t component,
                                         struct ntp_poly **numerator,
                                         struct ntp_poly **denominator);

// The message of this thread's last failure, or "". Never null. The next failure overwrites it.
const char *ntp_last_error(void);

// The notes of this thread's last call that takes options, a line each, or "". A note is for the user,
// on something that may not be what was meant. Never null. The next such call overwrites it.
const char *ntp_last_notes(void);

// The methods that this thread's last call that takes options ran, between commas, such as "zippel".
// It is "" if the input needed none. Never null. The next such call overwrites it.
const char *ntp_last_methods(void);

// The library's version, such as "0.1.0". Not to be freed.
const char *ntp_version(void);

// Frees a string that the library returned through a `char **`.
void ntp_string_free(char *string);

// Returns `string`, or "" for null. A host that holds pointers as integers, as Maple does, declares
// this to take an integer and return a string, and so reads what a `char **` gave it.
const char *ntp_string_view(const char *string);

// Panics on purpose, on as many threads as `options` allows, and so returns `NTP_INTERNAL_ERROR`.
// It lets a host test how it handles a bug in the library.
enum ntp_status ntp_provoke_panic(const struct ntp_options *options);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* NEWTOPE_H */
