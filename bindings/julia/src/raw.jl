# Generated from interface/ by scripts/generate. Do not edit.

# `locate_library` sets this, and `ccall` reads it when it links a function.
libnewtope::String = ""

const NTP_OK = 0
const NTP_INVALID_ARGUMENT = 1
const NTP_PARSE_ERROR = 2
const NTP_RING_MISMATCH = 3
const NTP_DIVISION_BY_ZERO = 4
const NTP_INEXACT_DIVISION = 5
const NTP_COMPOSITE_CHARACTERISTIC = 6
const NTP_CANCELLED = 7
const NTP_INTERRUPTED = 8
const NTP_TIME_LIMIT = 9
const NTP_MEMORY_LIMIT = 10
const NTP_SIZE_LIMIT = 11
const NTP_UNDECIDED = 12
const NTP_INTERNAL_ERROR = 13
const NTP_REDUCIBLE_MODULUS = 14
const NTP_NOT_A_SQUARE = 15
const NTP_LEX = 0
const NTP_DEGLEX = 1
const NTP_DEGREVLEX = 2

const ntp_status = Dict{Cint,Symbol}(
    NTP_OK => :ok,
    NTP_INVALID_ARGUMENT => :invalid_argument,
    NTP_PARSE_ERROR => :parse_error,
    NTP_RING_MISMATCH => :ring_mismatch,
    NTP_DIVISION_BY_ZERO => :division_by_zero,
    NTP_INEXACT_DIVISION => :inexact_division,
    NTP_COMPOSITE_CHARACTERISTIC => :composite_characteristic,
    NTP_CANCELLED => :cancelled,
    NTP_INTERRUPTED => :interrupted,
    NTP_TIME_LIMIT => :time_limit,
    NTP_MEMORY_LIMIT => :memory_limit,
    NTP_SIZE_LIMIT => :size_limit,
    NTP_UNDECIDED => :undecided,
    NTP_INTERNAL_ERROR => :internal_error,
    NTP_REDUCIBLE_MODULUS => :reducible_modulus,
    NTP_NOT_A_SQUARE => :not_a_square,
)

const ntp_order = Dict{Cint,Symbol}(
    NTP_LEX => :lex,
    NTP_DEGLEX => :deglex,
    NTP_DEGREVLEX => :degrevlex,
)

abstract type ntp_absolute_factors end
abstract type ntp_denominator end
abstract type ntp_factors end
abstract type ntp_interpolation end
abstract type ntp_lattice_points end
abstract type ntp_matrix end
abstract type ntp_options end
abstract type ntp_poly end
abstract type ntp_polytope end
abstract type ntp_qild end
abstract type ntp_recurrence end
abstract type ntp_ring end
abstract type ntp_roots end
abstract type ntp_solutions end
abstract type ntp_summands end

# The C pointer to the top-level function `f`.
macro ntp_poll_callback(f)
    return esc(:(@cfunction($f, Int32, (Ptr{Cvoid},))))
end

# The C pointer to the top-level function `f`.
macro ntp_progress_callback(f)
    return esc(:(@cfunction($f, Cvoid, (Ptr{Cvoid}, Cstring, UInt64, UInt64))))
end

ntp_absolute_factors_generator(factors_, out_) =
    ccall((:ntp_absolute_factors_generator, libnewtope), Cint, (Ptr{ntp_absolute_factors}, Ptr{Ptr{UInt8}}), factors_, out_)

ntp_absolute_factors_unit(factors_, out_) =
    ccall((:ntp_absolute_factors_unit, libnewtope), Cint, (Ptr{ntp_absolute_factors}, Ptr{Ptr{ntp_poly}}), factors_, out_)

ntp_absolute_factors_count(factors_, out_) =
    ccall((:ntp_absolute_factors_count, libnewtope), Cint, (Ptr{ntp_absolute_factors}, Ptr{Csize_t}), factors_, out_)

ntp_absolute_factors_poly(factors_, index_, out_) =
    ccall((:ntp_absolute_factors_poly, libnewtope), Cint, (Ptr{ntp_absolute_factors}, Csize_t, Ptr{Ptr{ntp_poly}}), factors_, index_, out_)

ntp_absolute_factors_minpoly(factors_, index_, out_) =
    ccall((:ntp_absolute_factors_minpoly, libnewtope), Cint, (Ptr{ntp_absolute_factors}, Csize_t, Ptr{Ptr{ntp_poly}}), factors_, index_, out_)

ntp_absolute_factors_shape(factors_, out_) =
    ccall((:ntp_absolute_factors_shape, libnewtope), Cint, (Ptr{ntp_absolute_factors}, Ptr{Ptr{ntp_matrix}}), factors_, out_)

ntp_ring_coefficient_width(ring_, out_) =
    ccall((:ntp_ring_coefficient_width, libnewtope), Cint, (Ptr{ntp_ring}, Ptr{Csize_t}), ring_, out_)

ntp_ring_packed_words(ring_, bits_, out_) =
    ccall((:ntp_ring_packed_words, libnewtope), Cint, (Ptr{ntp_ring}, Csize_t, Ptr{Csize_t}), ring_, bits_, out_)

ntp_poly_from_words(ring_, length_, exponents_, words_, options_, out_) =
    ccall((:ntp_poly_from_words, libnewtope), Cint, (Ptr{ntp_ring}, Csize_t, Ptr{Int64}, Ptr{Int64}, Ptr{ntp_options}, Ptr{Ptr{ntp_poly}}), ring_, length_, exponents_, words_, options_, out_)

ntp_poly_from_limbs(ring_, length_, exponents_, sizes_, limbs_, options_, out_) =
    ccall((:ntp_poly_from_limbs, libnewtope), Cint, (Ptr{ntp_ring}, Csize_t, Ptr{Int64}, Ptr{Int64}, Ptr{UInt64}, Ptr{ntp_options}, Ptr{Ptr{ntp_poly}}), ring_, length_, exponents_, sizes_, limbs_, options_, out_)

ntp_poly_from_packed_words(ring_, length_, bits_, packed_, words_, options_, out_) =
    ccall((:ntp_poly_from_packed_words, libnewtope), Cint, (Ptr{ntp_ring}, Csize_t, Csize_t, Ptr{UInt64}, Ptr{Int64}, Ptr{ntp_options}, Ptr{Ptr{ntp_poly}}), ring_, length_, bits_, packed_, words_, options_, out_)

ntp_poly_from_packed_limbs(ring_, length_, bits_, packed_, sizes_, limbs_, options_, out_) =
    ccall((:ntp_poly_from_packed_limbs, libnewtope), Cint, (Ptr{ntp_ring}, Csize_t, Csize_t, Ptr{UInt64}, Ptr{Int64}, Ptr{UInt64}, Ptr{ntp_options}, Ptr{Ptr{ntp_poly}}), ring_, length_, bits_, packed_, sizes_, limbs_, options_, out_)

ntp_poly_to_exponents(poly_, capacity_, exponents_) =
    ccall((:ntp_poly_to_exponents, libnewtope), Cint, (Ptr{ntp_poly}, Csize_t, Ptr{Int64}), poly_, capacity_, exponents_)

ntp_poly_to_exponents_with(poly_, capacity_, options_, exponents_) =
    ccall((:ntp_poly_to_exponents_with, libnewtope), Cint, (Ptr{ntp_poly}, Csize_t, Ptr{ntp_options}, Ptr{Int64}), poly_, capacity_, options_, exponents_)

ntp_poly_packed_bits(poly_, out_) =
    ccall((:ntp_poly_packed_bits, libnewtope), Cint, (Ptr{ntp_poly}, Ptr{Csize_t}), poly_, out_)

ntp_poly_to_packed(poly_, bits_, capacity_, packed_) =
    ccall((:ntp_poly_to_packed, libnewtope), Cint, (Ptr{ntp_poly}, Csize_t, Csize_t, Ptr{UInt64}), poly_, bits_, capacity_, packed_)

ntp_poly_to_packed_with(poly_, bits_, capacity_, options_, packed_) =
    ccall((:ntp_poly_to_packed_with, libnewtope), Cint, (Ptr{ntp_poly}, Csize_t, Csize_t, Ptr{ntp_options}, Ptr{UInt64}), poly_, bits_, capacity_, options_, packed_)

ntp_poly_to_words(poly_, capacity_, words_) =
    ccall((:ntp_poly_to_words, libnewtope), Cint, (Ptr{ntp_poly}, Csize_t, Ptr{Int64}), poly_, capacity_, words_)

ntp_poly_to_words_with(poly_, capacity_, options_, words_) =
    ccall((:ntp_poly_to_words_with, libnewtope), Cint, (Ptr{ntp_poly}, Csize_t, Ptr{ntp_options}, Ptr{Int64}), poly_, capacity_, options_, words_)

ntp_poly_limb_count(poly_, out_) =
    ccall((:ntp_poly_limb_count, libnewtope), Cint, (Ptr{ntp_poly}, Ptr{Csize_t}), poly_, out_)

ntp_poly_limb_count_with(poly_, options_, out_) =
    ccall((:ntp_poly_limb_count_with, libnewtope), Cint, (Ptr{ntp_poly}, Ptr{ntp_options}, Ptr{Csize_t}), poly_, options_, out_)

ntp_poly_to_limbs(poly_, size_capacity_, limb_capacity_, sizes_, limbs_) =
    ccall((:ntp_poly_to_limbs, libnewtope), Cint, (Ptr{ntp_poly}, Csize_t, Csize_t, Ptr{Int64}, Ptr{UInt64}), poly_, size_capacity_, limb_capacity_, sizes_, limbs_)

ntp_poly_to_limbs_with(poly_, size_capacity_, limb_capacity_, options_, sizes_, limbs_) =
    ccall((:ntp_poly_to_limbs_with, libnewtope), Cint, (Ptr{ntp_poly}, Csize_t, Csize_t, Ptr{ntp_options}, Ptr{Int64}, Ptr{UInt64}), poly_, size_capacity_, limb_capacity_, options_, sizes_, limbs_)

ntp_poly_degree(poly_, variable_, out_) =
    ccall((:ntp_poly_degree, libnewtope), Cint, (Ptr{ntp_poly}, Cstring, Ptr{Int64}), poly_, variable_, out_)

ntp_poly_degree_with(poly_, variable_, options_, out_) =
    ccall((:ntp_poly_degree_with, libnewtope), Cint, (Ptr{ntp_poly}, Cstring, Ptr{ntp_options}, Ptr{Int64}), poly_, variable_, options_, out_)

ntp_poly_substitute(poly_, variables_, count_, images_, options_, out_) =
    ccall((:ntp_poly_substitute, libnewtope), Cint, (Ptr{ntp_poly}, Cstring, Csize_t, Ptr{Ptr{ntp_poly}}, Ptr{ntp_options}, Ptr{Ptr{ntp_poly}}), poly_, variables_, count_, images_, options_, out_)

ntp_poly_evaluate(poly_, count_, point_, options_, out_) =
    ccall((:ntp_poly_evaluate, libnewtope), Cint, (Ptr{ntp_poly}, Csize_t, Ptr{Ptr{ntp_poly}}, Ptr{ntp_options}, Ptr{Ptr{ntp_poly}}), poly_, count_, point_, options_, out_)

ntp_denominator_count(denominator_, out_) =
    ccall((:ntp_denominator_count, libnewtope), Cint, (Ptr{ntp_denominator}, Ptr{Csize_t}), denominator_, out_)

ntp_denominator_poly(denominator_, index_, out_) =
    ccall((:ntp_denominator_poly, libnewtope), Cint, (Ptr{ntp_denominator}, Csize_t, Ptr{Ptr{ntp_poly}}), denominator_, index_, out_)

ntp_denominator_runs(denominator_, out_) =
    ccall((:ntp_denominator_runs, libnewtope), Cint, (Ptr{ntp_denominator}, Ptr{Ptr{ntp_matrix}}), denominator_, out_)

ntp_factors_to_string(factors_, out_) =
    ccall((:ntp_factors_to_string, libnewtope), Cint, (Ptr{ntp_factors}, Ptr{Ptr{UInt8}}), factors_, out_)

ntp_factors_unit(factors_, out_) =
    ccall((:ntp_factors_unit, libnewtope), Cint, (Ptr{ntp_factors}, Ptr{Ptr{ntp_poly}}), factors_, out_)

ntp_factors_count(factors_, out_) =
    ccall((:ntp_factors_count, libnewtope), Cint, (Ptr{ntp_factors}, Ptr{Csize_t}), factors_, out_)

ntp_factors_poly(factors_, index_, out_) =
    ccall((:ntp_factors_poly, libnewtope), Cint, (Ptr{ntp_factors}, Csize_t, Ptr{Ptr{ntp_poly}}), factors_, index_, out_)

ntp_factors_multiplicity(factors_, index_, out_) =
    ccall((:ntp_factors_multiplicity, libnewtope), Cint, (Ptr{ntp_factors}, Csize_t, Ptr{Int64}), factors_, index_, out_)

ntp_factors_multiplicity_string(factors_, index_, out_) =
    ccall((:ntp_factors_multiplicity_string, libnewtope), Cint, (Ptr{ntp_factors}, Csize_t, Ptr{Ptr{UInt8}}), factors_, index_, out_)

ntp_absolute_factors_free(absolute_factors_) =
    ccall((:ntp_absolute_factors_free, libnewtope), Cvoid, (Ptr{ntp_absolute_factors},), absolute_factors_)

ntp_factors_free(factors_) =
    ccall((:ntp_factors_free, libnewtope), Cvoid, (Ptr{ntp_factors},), factors_)

ntp_roots_free(roots_) =
    ccall((:ntp_roots_free, libnewtope), Cvoid, (Ptr{ntp_roots},), roots_)

ntp_interpolation_free(interpolation_) =
    ccall((:ntp_interpolation_free, libnewtope), Cvoid, (Ptr{ntp_interpolation},), interpolation_)

ntp_polytope_free(polytope_) =
    ccall((:ntp_polytope_free, libnewtope), Cvoid, (Ptr{ntp_polytope},), polytope_)

ntp_lattice_points_free(lattice_points_) =
    ccall((:ntp_lattice_points_free, libnewtope), Cvoid, (Ptr{ntp_lattice_points},), lattice_points_)

ntp_qild_free(qild_) =
    ccall((:ntp_qild_free, libnewtope), Cvoid, (Ptr{ntp_qild},), qild_)

ntp_recurrence_free(recurrence_) =
    ccall((:ntp_recurrence_free, libnewtope), Cvoid, (Ptr{ntp_recurrence},), recurrence_)

ntp_denominator_free(denominator_) =
    ccall((:ntp_denominator_free, libnewtope), Cvoid, (Ptr{ntp_denominator},), denominator_)

ntp_solutions_free(solutions_) =
    ccall((:ntp_solutions_free, libnewtope), Cvoid, (Ptr{ntp_solutions},), solutions_)

ntp_poly_free(poly_) =
    ccall((:ntp_poly_free, libnewtope), Cvoid, (Ptr{ntp_poly},), poly_)

ntp_ring_free(ring_) =
    ccall((:ntp_ring_free, libnewtope), Cvoid, (Ptr{ntp_ring},), ring_)

ntp_summands_free(summands_) =
    ccall((:ntp_summands_free, libnewtope), Cvoid, (Ptr{ntp_summands},), summands_)

ntp_interpolation_new(ring_, count_, degrees_, options_, out_) =
    ccall((:ntp_interpolation_new, libnewtope), Cint, (Ptr{ntp_ring}, Csize_t, Ptr{UInt64}, Ptr{ntp_options}, Ptr{Ptr{ntp_interpolation}}), ring_, count_, degrees_, options_, out_)

ntp_interpolation_point_count(state_, out_) =
    ccall((:ntp_interpolation_point_count, libnewtope), Cint, (Ptr{ntp_interpolation}, Ptr{Csize_t}), state_, out_)

ntp_interpolation_coordinate(state_, point_, variable_, out_) =
    ccall((:ntp_interpolation_coordinate, libnewtope), Cint, (Ptr{ntp_interpolation}, Csize_t, Csize_t, Ptr{Ptr{ntp_poly}}), state_, point_, variable_, out_)

ntp_interpolation_advance(state_, count_, values_, options_, out_) =
    ccall((:ntp_interpolation_advance, libnewtope), Cint, (Ptr{ntp_interpolation}, Csize_t, Ptr{Ptr{ntp_poly}}, Ptr{ntp_options}, Ptr{Ptr{ntp_interpolation}}), state_, count_, values_, options_, out_)

ntp_interpolation_result(state_, out_) =
    ccall((:ntp_interpolation_result, libnewtope), Cint, (Ptr{ntp_interpolation}, Ptr{Ptr{ntp_poly}}), state_, out_)

ntp_matrix_from_words(rows_, columns_, entries_, out_) =
    ccall((:ntp_matrix_from_words, libnewtope), Cint, (Csize_t, Csize_t, Ptr{Int64}, Ptr{Ptr{ntp_matrix}}), rows_, columns_, entries_, out_)

ntp_matrix_from_words_with(rows_, columns_, entries_, options_, out_) =
    ccall((:ntp_matrix_from_words_with, libnewtope), Cint, (Csize_t, Csize_t, Ptr{Int64}, Ptr{ntp_options}, Ptr{Ptr{ntp_matrix}}), rows_, columns_, entries_, options_, out_)

ntp_matrix_from_string(rows_, columns_, text_, out_) =
    ccall((:ntp_matrix_from_string, libnewtope), Cint, (Csize_t, Csize_t, Cstring, Ptr{Ptr{ntp_matrix}}), rows_, columns_, text_, out_)

ntp_matrix_from_string_with(rows_, columns_, text_, options_, out_) =
    ccall((:ntp_matrix_from_string_with, libnewtope), Cint, (Csize_t, Csize_t, Cstring, Ptr{ntp_options}, Ptr{Ptr{ntp_matrix}}), rows_, columns_, text_, options_, out_)

ntp_matrix_free(matrix_) =
    ccall((:ntp_matrix_free, libnewtope), Cvoid, (Ptr{ntp_matrix},), matrix_)

ntp_matrix_rows(matrix_, out_) =
    ccall((:ntp_matrix_rows, libnewtope), Cint, (Ptr{ntp_matrix}, Ptr{Csize_t}), matrix_, out_)

ntp_matrix_columns(matrix_, out_) =
    ccall((:ntp_matrix_columns, libnewtope), Cint, (Ptr{ntp_matrix}, Ptr{Csize_t}), matrix_, out_)

ntp_matrix_entries(matrix_, capacity_, out_) =
    ccall((:ntp_matrix_entries, libnewtope), Cint, (Ptr{ntp_matrix}, Csize_t, Ptr{Int64}), matrix_, capacity_, out_)

ntp_matrix_entry_string(matrix_, row_, column_, out_) =
    ccall((:ntp_matrix_entry_string, libnewtope), Cint, (Ptr{ntp_matrix}, Csize_t, Csize_t, Ptr{Ptr{UInt8}}), matrix_, row_, column_, out_)

ntp_poly_absolute_factor(poly_, options_, out_) =
    ccall((:ntp_poly_absolute_factor, libnewtope), Cint, (Ptr{ntp_poly}, Ptr{ntp_options}, Ptr{Ptr{ntp_absolute_factors}}), poly_, options_, out_)

ntp_poly_is_absolutely_irreducible(poly_, options_, out_) =
    ccall((:ntp_poly_is_absolutely_irreducible, libnewtope), Cint, (Ptr{ntp_poly}, Ptr{ntp_options}, Ptr{Int32}), poly_, options_, out_)

ntp_absolute_factors_to_text(factors_, options_, out_) =
    ccall((:ntp_absolute_factors_to_text, libnewtope), Cint, (Ptr{ntp_absolute_factors}, Ptr{ntp_options}, Ptr{Ptr{UInt8}}), factors_, options_, out_)

ntp_absolute_factors_to_json(factors_, out_) =
    ccall((:ntp_absolute_factors_to_json, libnewtope), Cint, (Ptr{ntp_absolute_factors}, Ptr{Ptr{UInt8}}), factors_, out_)

ntp_absolute_factors_to_json_with(factors_, options_, out_) =
    ccall((:ntp_absolute_factors_to_json_with, libnewtope), Cint, (Ptr{ntp_absolute_factors}, Ptr{ntp_options}, Ptr{Ptr{UInt8}}), factors_, options_, out_)

ntp_absolute_factors_to_latex(factors_, options_, out_) =
    ccall((:ntp_absolute_factors_to_latex, libnewtope), Cint, (Ptr{ntp_absolute_factors}, Ptr{ntp_options}, Ptr{Ptr{UInt8}}), factors_, options_, out_)

ntp_poly_add(a_, b_, options_, out_) =
    ccall((:ntp_poly_add, libnewtope), Cint, (Ptr{ntp_poly}, Ptr{ntp_poly}, Ptr{ntp_options}, Ptr{Ptr{ntp_poly}}), a_, b_, options_, out_)

ntp_poly_sub(a_, b_, options_, out_) =
    ccall((:ntp_poly_sub, libnewtope), Cint, (Ptr{ntp_poly}, Ptr{ntp_poly}, Ptr{ntp_options}, Ptr{Ptr{ntp_poly}}), a_, b_, options_, out_)

ntp_poly_neg(poly_, options_, out_) =
    ccall((:ntp_poly_neg, libnewtope), Cint, (Ptr{ntp_poly}, Ptr{ntp_options}, Ptr{Ptr{ntp_poly}}), poly_, options_, out_)

ntp_poly_mul(a_, b_, options_, out_) =
    ccall((:ntp_poly_mul, libnewtope), Cint, (Ptr{ntp_poly}, Ptr{ntp_poly}, Ptr{ntp_options}, Ptr{Ptr{ntp_poly}}), a_, b_, options_, out_)

ntp_poly_pow(poly_, exponent_, options_, out_) =
    ccall((:ntp_poly_pow, libnewtope), Cint, (Ptr{ntp_poly}, UInt64, Ptr{ntp_options}, Ptr{Ptr{ntp_poly}}), poly_, exponent_, options_, out_)

ntp_poly_divide_exact(a_, b_, options_, out_) =
    ccall((:ntp_poly_divide_exact, libnewtope), Cint, (Ptr{ntp_poly}, Ptr{ntp_poly}, Ptr{ntp_options}, Ptr{Ptr{ntp_poly}}), a_, b_, options_, out_)

ntp_poly_div_rem(a_, b_, options_, quotient_, remainder_) =
    ccall((:ntp_poly_div_rem, libnewtope), Cint, (Ptr{ntp_poly}, Ptr{ntp_poly}, Ptr{ntp_options}, Ptr{Ptr{ntp_poly}}, Ptr{Ptr{ntp_poly}}), a_, b_, options_, quotient_, remainder_)

ntp_poly_sqrt(poly_, options_, out_) =
    ccall((:ntp_poly_sqrt, libnewtope), Cint, (Ptr{ntp_poly}, Ptr{ntp_options}, Ptr{Ptr{ntp_poly}}), poly_, options_, out_)

ntp_poly_gcd(a_, b_, options_, out_) =
    ccall((:ntp_poly_gcd, libnewtope), Cint, (Ptr{ntp_poly}, Ptr{ntp_poly}, Ptr{ntp_options}, Ptr{Ptr{ntp_poly}}), a_, b_, options_, out_)

ntp_poly_gcd_cofactors(a_, b_, options_, gcd_, a_cofactor_, b_cofactor_) =
    ccall((:ntp_poly_gcd_cofactors, libnewtope), Cint, (Ptr{ntp_poly}, Ptr{ntp_poly}, Ptr{ntp_options}, Ptr{Ptr{ntp_poly}}, Ptr{Ptr{ntp_poly}}, Ptr{Ptr{ntp_poly}}), a_, b_, options_, gcd_, a_cofactor_, b_cofactor_)

ntp_poly_lcm(a_, b_, options_, out_) =
    ccall((:ntp_poly_lcm, libnewtope), Cint, (Ptr{ntp_poly}, Ptr{ntp_poly}, Ptr{ntp_options}, Ptr{Ptr{ntp_poly}}), a_, b_, options_, out_)

ntp_poly_gcdx(a_, b_, options_, gcd_, s_, t_) =
    ccall((:ntp_poly_gcdx, libnewtope), Cint, (Ptr{ntp_poly}, Ptr{ntp_poly}, Ptr{ntp_options}, Ptr{Ptr{ntp_poly}}, Ptr{Ptr{ntp_poly}}, Ptr{Ptr{ntp_poly}}), a_, b_, options_, gcd_, s_, t_)

ntp_poly_content(poly_, options_, out_) =
    ccall((:ntp_poly_content, libnewtope), Cint, (Ptr{ntp_poly}, Ptr{ntp_options}, Ptr{Ptr{ntp_poly}}), poly_, options_, out_)

ntp_poly_primitive_part(poly_, options_, out_) =
    ccall((:ntp_poly_primitive_part, libnewtope), Cint, (Ptr{ntp_poly}, Ptr{ntp_options}, Ptr{Ptr{ntp_poly}}), poly_, options_, out_)

ntp_poly_squarefree(poly_, options_, out_) =
    ccall((:ntp_poly_squarefree, libnewtope), Cint, (Ptr{ntp_poly}, Ptr{ntp_options}, Ptr{Ptr{ntp_factors}}), poly_, options_, out_)

ntp_poly_factor(poly_, options_, out_) =
    ccall((:ntp_poly_factor, libnewtope), Cint, (Ptr{ntp_poly}, Ptr{ntp_options}, Ptr{Ptr{ntp_factors}}), poly_, options_, out_)

ntp_poly_is_irreducible(poly_, options_, out_) =
    ccall((:ntp_poly_is_irreducible, libnewtope), Cint, (Ptr{ntp_poly}, Ptr{ntp_options}, Ptr{Int32}), poly_, options_, out_)

ntp_poly_roots(poly_, options_, out_) =
    ccall((:ntp_poly_roots, libnewtope), Cint, (Ptr{ntp_poly}, Ptr{ntp_options}, Ptr{Ptr{ntp_roots}}), poly_, options_, out_)

ntp_factors_to_text(factors_, options_, out_) =
    ccall((:ntp_factors_to_text, libnewtope), Cint, (Ptr{ntp_factors}, Ptr{ntp_options}, Ptr{Ptr{UInt8}}), factors_, options_, out_)

ntp_factors_to_json(factors_, out_) =
    ccall((:ntp_factors_to_json, libnewtope), Cint, (Ptr{ntp_factors}, Ptr{Ptr{UInt8}}), factors_, out_)

ntp_factors_to_json_with(factors_, options_, out_) =
    ccall((:ntp_factors_to_json_with, libnewtope), Cint, (Ptr{ntp_factors}, Ptr{ntp_options}, Ptr{Ptr{UInt8}}), factors_, options_, out_)

ntp_roots_to_json(roots_, out_) =
    ccall((:ntp_roots_to_json, libnewtope), Cint, (Ptr{ntp_roots}, Ptr{Ptr{UInt8}}), roots_, out_)

ntp_roots_to_json_with(roots_, options_, out_) =
    ccall((:ntp_roots_to_json_with, libnewtope), Cint, (Ptr{ntp_roots}, Ptr{ntp_options}, Ptr{Ptr{UInt8}}), roots_, options_, out_)

ntp_factors_to_latex(factors_, options_, out_) =
    ccall((:ntp_factors_to_latex, libnewtope), Cint, (Ptr{ntp_factors}, Ptr{ntp_options}, Ptr{Ptr{UInt8}}), factors_, options_, out_)

ntp_roots_to_latex(roots_, options_, out_) =
    ccall((:ntp_roots_to_latex, libnewtope), Cint, (Ptr{ntp_roots}, Ptr{ntp_options}, Ptr{Ptr{UInt8}}), roots_, options_, out_)

ntp_poly_newton_polytope(poly_, options_, out_) =
    ccall((:ntp_poly_newton_polytope, libnewtope), Cint, (Ptr{ntp_poly}, Ptr{ntp_options}, Ptr{Ptr{ntp_polytope}}), poly_, options_, out_)

ntp_polytope_face(polytope_, normal_, options_, out_) =
    ccall((:ntp_polytope_face, libnewtope), Cint, (Ptr{ntp_polytope}, Ptr{ntp_matrix}, Ptr{ntp_options}, Ptr{Ptr{ntp_polytope}}), polytope_, normal_, options_, out_)

ntp_poly_face_polynomial(poly_, normal_, options_, out_) =
    ccall((:ntp_poly_face_polynomial, libnewtope), Cint, (Ptr{ntp_poly}, Ptr{ntp_matrix}, Ptr{ntp_options}, Ptr{Ptr{ntp_poly}}), poly_, normal_, options_, out_)

ntp_polytope_minkowski_sum(a_, b_, options_, out_) =
    ccall((:ntp_polytope_minkowski_sum, libnewtope), Cint, (Ptr{ntp_polytope}, Ptr{ntp_polytope}, Ptr{ntp_options}, Ptr{Ptr{ntp_polytope}}), a_, b_, options_, out_)

ntp_polytope_is_zonotope(polytope_, options_, out_) =
    ccall((:ntp_polytope_is_zonotope, libnewtope), Cint, (Ptr{ntp_polytope}, Ptr{ntp_options}, Ptr{Int32}), polytope_, options_, out_)

ntp_polytope_lattice_point_count(polytope_, options_, out_) =
    ccall((:ntp_polytope_lattice_point_count, libnewtope), Cint, (Ptr{ntp_polytope}, Ptr{ntp_options}, Ptr{Ptr{UInt8}}), polytope_, options_, out_)

ntp_polytope_lattice_points(polytope_, options_, out_) =
    ccall((:ntp_polytope_lattice_points, libnewtope), Cint, (Ptr{ntp_polytope}, Ptr{ntp_options}, Ptr{Ptr{ntp_lattice_points}}), polytope_, options_, out_)

ntp_poly_polytope_svg(poly_, options_, out_) =
    ccall((:ntp_poly_polytope_svg, libnewtope), Cint, (Ptr{ntp_poly}, Ptr{ntp_options}, Ptr{Ptr{UInt8}}), poly_, options_, out_)

ntp_poly_qild_svg(poly_, qild_, options_, out_) =
    ccall((:ntp_poly_qild_svg, libnewtope), Cint, (Ptr{ntp_poly}, Ptr{ntp_qild}, Ptr{ntp_options}, Ptr{Ptr{UInt8}}), poly_, qild_, options_, out_)

ntp_poly_qild(poly_, q_, params_, options_, out_) =
    ccall((:ntp_poly_qild, libnewtope), Cint, (Ptr{ntp_poly}, Cstring, Cstring, Ptr{ntp_options}, Ptr{Ptr{ntp_qild}}), poly_, q_, params_, options_, out_)

ntp_poly_is_q_integer_linear(poly_, q_, params_, options_, out_) =
    ccall((:ntp_poly_is_q_integer_linear, libnewtope), Cint, (Ptr{ntp_poly}, Cstring, Cstring, Ptr{ntp_options}, Ptr{Int32}), poly_, q_, params_, options_, out_)

ntp_qild_split(qild_, options_, out_) =
    ccall((:ntp_qild_split, libnewtope), Cint, (Ptr{ntp_qild}, Ptr{ntp_options}, Ptr{Ptr{ntp_qild}}), qild_, options_, out_)

ntp_qild_to_text(qild_, options_, out_) =
    ccall((:ntp_qild_to_text, libnewtope), Cint, (Ptr{ntp_qild}, Ptr{ntp_options}, Ptr{Ptr{UInt8}}), qild_, options_, out_)

ntp_qild_to_json(qild_, out_) =
    ccall((:ntp_qild_to_json, libnewtope), Cint, (Ptr{ntp_qild}, Ptr{Ptr{UInt8}}), qild_, out_)

ntp_qild_to_json_with(qild_, options_, out_) =
    ccall((:ntp_qild_to_json_with, libnewtope), Cint, (Ptr{ntp_qild}, Ptr{ntp_options}, Ptr{Ptr{UInt8}}), qild_, options_, out_)

ntp_qild_to_latex(qild_, options_, out_) =
    ccall((:ntp_qild_to_latex, libnewtope), Cint, (Ptr{ntp_qild}, Ptr{ntp_options}, Ptr{Ptr{UInt8}}), qild_, options_, out_)

ntp_recurrence_universal_denominator(recurrence_, options_, out_) =
    ccall((:ntp_recurrence_universal_denominator, libnewtope), Cint, (Ptr{ntp_recurrence}, Ptr{ntp_options}, Ptr{Ptr{ntp_denominator}}), recurrence_, options_, out_)

ntp_recurrence_rational_solutions(recurrence_, options_, out_) =
    ccall((:ntp_recurrence_rational_solutions, libnewtope), Cint, (Ptr{ntp_recurrence}, Ptr{ntp_options}, Ptr{Ptr{ntp_solutions}}), recurrence_, options_, out_)

ntp_recurrence_polynomial_solutions(recurrence_, options_, out_) =
    ccall((:ntp_recurrence_polynomial_solutions, libnewtope), Cint, (Ptr{ntp_recurrence}, Ptr{ntp_options}, Ptr{Ptr{ntp_solutions}}), recurrence_, options_, out_)

ntp_poly_dispersion_set(a_, b_, variable_, q_, options_, out_) =
    ccall((:ntp_poly_dispersion_set, libnewtope), Cint, (Ptr{ntp_poly}, Ptr{ntp_poly}, Cstring, Cstring, Ptr{ntp_options}, Ptr{Ptr{ntp_matrix}}), a_, b_, variable_, q_, options_, out_)

ntp_denominator_expand(denominator_, options_, out_) =
    ccall((:ntp_denominator_expand, libnewtope), Cint, (Ptr{ntp_denominator}, Ptr{ntp_options}, Ptr{Ptr{ntp_poly}}), denominator_, options_, out_)

ntp_denominator_to_text(denominator_, options_, out_) =
    ccall((:ntp_denominator_to_text, libnewtope), Cint, (Ptr{ntp_denominator}, Ptr{ntp_options}, Ptr{Ptr{UInt8}}), denominator_, options_, out_)

ntp_denominator_to_json(denominator_, out_) =
    ccall((:ntp_denominator_to_json, libnewtope), Cint, (Ptr{ntp_denominator}, Ptr{Ptr{UInt8}}), denominator_, out_)

ntp_denominator_to_json_with(denominator_, options_, out_) =
    ccall((:ntp_denominator_to_json_with, libnewtope), Cint, (Ptr{ntp_denominator}, Ptr{ntp_options}, Ptr{Ptr{UInt8}}), denominator_, options_, out_)

ntp_solutions_to_text(solutions_, options_, out_) =
    ccall((:ntp_solutions_to_text, libnewtope), Cint, (Ptr{ntp_solutions}, Ptr{ntp_options}, Ptr{Ptr{UInt8}}), solutions_, options_, out_)

ntp_solutions_to_json(solutions_, out_) =
    ccall((:ntp_solutions_to_json, libnewtope), Cint, (Ptr{ntp_solutions}, Ptr{Ptr{UInt8}}), solutions_, out_)

ntp_solutions_to_json_with(solutions_, options_, out_) =
    ccall((:ntp_solutions_to_json_with, libnewtope), Cint, (Ptr{ntp_solutions}, Ptr{ntp_options}, Ptr{Ptr{UInt8}}), solutions_, options_, out_)

ntp_denominator_to_latex(denominator_, options_, out_) =
    ccall((:ntp_denominator_to_latex, libnewtope), Cint, (Ptr{ntp_denominator}, Ptr{ntp_options}, Ptr{Ptr{UInt8}}), denominator_, options_, out_)

ntp_solutions_to_latex(solutions_, options_, out_) =
    ccall((:ntp_solutions_to_latex, libnewtope), Cint, (Ptr{ntp_solutions}, Ptr{ntp_options}, Ptr{Ptr{UInt8}}), solutions_, options_, out_)

ntp_poly_convert(poly_, ring_, options_, out_) =
    ccall((:ntp_poly_convert, libnewtope), Cint, (Ptr{ntp_poly}, Ptr{ntp_ring}, Ptr{ntp_options}, Ptr{Ptr{ntp_poly}}), poly_, ring_, options_, out_)

ntp_poly_to_text(poly_, options_, out_) =
    ccall((:ntp_poly_to_text, libnewtope), Cint, (Ptr{ntp_poly}, Ptr{ntp_options}, Ptr{Ptr{UInt8}}), poly_, options_, out_)

ntp_poly_to_latex(poly_, options_, out_) =
    ccall((:ntp_poly_to_latex, libnewtope), Cint, (Ptr{ntp_poly}, Ptr{ntp_options}, Ptr{Ptr{UInt8}}), poly_, options_, out_)

ntp_polytope_summand_count(polytope_, options_, out_) =
    ccall((:ntp_polytope_summand_count, libnewtope), Cint, (Ptr{ntp_polytope}, Ptr{ntp_options}, Ptr{Ptr{UInt8}}), polytope_, options_, out_)

ntp_polytope_summands(polytope_, options_, out_) =
    ccall((:ntp_polytope_summands, libnewtope), Cint, (Ptr{ntp_polytope}, Ptr{ntp_options}, Ptr{Ptr{ntp_summands}}), polytope_, options_, out_)

ntp_poly_summands_svg(poly_, options_, out_) =
    ccall((:ntp_poly_summands_svg, libnewtope), Cint, (Ptr{ntp_poly}, Ptr{ntp_options}, Ptr{Ptr{UInt8}}), poly_, options_, out_)

ntp_poly_total_degree(poly_, options_, out_) =
    ccall((:ntp_poly_total_degree, libnewtope), Cint, (Ptr{ntp_poly}, Ptr{ntp_options}, Ptr{Ptr{UInt8}}), poly_, options_, out_)

ntp_poly_coefficient_of(poly_, variable_, power_, options_, out_) =
    ccall((:ntp_poly_coefficient_of, libnewtope), Cint, (Ptr{ntp_poly}, Cstring, UInt64, Ptr{ntp_options}, Ptr{Ptr{ntp_poly}}), poly_, variable_, power_, options_, out_)

ntp_poly_derivative(poly_, variable_, options_, out_) =
    ccall((:ntp_poly_derivative, libnewtope), Cint, (Ptr{ntp_poly}, Cstring, Ptr{ntp_options}, Ptr{Ptr{ntp_poly}}), poly_, variable_, options_, out_)

ntp_poly_taylor_shift(poly_, variable_, shift_, options_, out_) =
    ccall((:ntp_poly_taylor_shift, libnewtope), Cint, (Ptr{ntp_poly}, Cstring, Ptr{ntp_poly}, Ptr{ntp_options}, Ptr{Ptr{ntp_poly}}), poly_, variable_, shift_, options_, out_)

ntp_poly_resultant(a_, b_, variable_, options_, out_) =
    ccall((:ntp_poly_resultant, libnewtope), Cint, (Ptr{ntp_poly}, Ptr{ntp_poly}, Cstring, Ptr{ntp_options}, Ptr{Ptr{ntp_poly}}), a_, b_, variable_, options_, out_)

ntp_poly_discriminant(poly_, variable_, options_, out_) =
    ccall((:ntp_poly_discriminant, libnewtope), Cint, (Ptr{ntp_poly}, Cstring, Ptr{ntp_options}, Ptr{Ptr{ntp_poly}}), poly_, variable_, options_, out_)

ntp_options_new(out_) =
    ccall((:ntp_options_new, libnewtope), Cint, (Ptr{Ptr{ntp_options}},), out_)

ntp_options_free(options_) =
    ccall((:ntp_options_free, libnewtope), Cvoid, (Ptr{ntp_options},), options_)

ntp_options_set_threads(options_, threads_) =
    ccall((:ntp_options_set_threads, libnewtope), Cint, (Ptr{ntp_options}, Csize_t), options_, threads_)

ntp_options_set_seed(options_, seed_) =
    ccall((:ntp_options_set_seed, libnewtope), Cint, (Ptr{ntp_options}, UInt64), options_, seed_)

ntp_options_set_method(options_, method_) =
    ccall((:ntp_options_set_method, libnewtope), Cint, (Ptr{ntp_options}, Cstring), options_, method_)

ntp_options_set_time_limit(options_, seconds_) =
    ccall((:ntp_options_set_time_limit, libnewtope), Cint, (Ptr{ntp_options}, Cdouble), options_, seconds_)

ntp_options_set_memory_limit(options_, bytes_) =
    ccall((:ntp_options_set_memory_limit, libnewtope), Cint, (Ptr{ntp_options}, Csize_t), options_, bytes_)

ntp_options_set_poll(options_, poll_, data_) =
    ccall((:ntp_options_set_poll, libnewtope), Cint, (Ptr{ntp_options}, Ptr{Cvoid}, Ptr{Cvoid}), options_, poll_, data_)

ntp_options_set_progress(options_, progress_, data_) =
    ccall((:ntp_options_set_progress, libnewtope), Cint, (Ptr{ntp_options}, Ptr{Cvoid}, Ptr{Cvoid}), options_, progress_, data_)

ntp_options_cancel(options_) =
    ccall((:ntp_options_cancel, libnewtope), Cvoid, (Ptr{ntp_options},), options_)

ntp_options_resume(options_) =
    ccall((:ntp_options_resume, libnewtope), Cvoid, (Ptr{ntp_options},), options_)

ntp_poly_parse(ring_, text_, options_, out_) =
    ccall((:ntp_poly_parse, libnewtope), Cint, (Ptr{ntp_ring}, Cstring, Ptr{ntp_options}, Ptr{Ptr{ntp_poly}}), ring_, text_, options_, out_)

ntp_poly_read(text_, options_, out_) =
    ccall((:ntp_poly_read, libnewtope), Cint, (Cstring, Ptr{ntp_options}, Ptr{Ptr{ntp_poly}}), text_, options_, out_)

ntp_poly_to_string(poly_, out_) =
    ccall((:ntp_poly_to_string, libnewtope), Cint, (Ptr{ntp_poly}, Ptr{Ptr{UInt8}}), poly_, out_)

ntp_poly_ring(poly_, out_) =
    ccall((:ntp_poly_ring, libnewtope), Cint, (Ptr{ntp_poly}, Ptr{Ptr{ntp_ring}}), poly_, out_)

ntp_poly_length(poly_, out_) =
    ccall((:ntp_poly_length, libnewtope), Cint, (Ptr{ntp_poly}, Ptr{Csize_t}), poly_, out_)

ntp_poly_bytes(poly_, out_) =
    ccall((:ntp_poly_bytes, libnewtope), Cint, (Ptr{ntp_poly}, Ptr{Csize_t}), poly_, out_)

ntp_poly_equal(a_, b_, out_) =
    ccall((:ntp_poly_equal, libnewtope), Cint, (Ptr{ntp_poly}, Ptr{ntp_poly}, Ptr{Int32}), a_, b_, out_)

ntp_poly_coefficient(poly_, term_, out_) =
    ccall((:ntp_poly_coefficient, libnewtope), Cint, (Ptr{ntp_poly}, Csize_t, Ptr{Int64}), poly_, term_, out_)

ntp_poly_coefficient_string(poly_, term_, out_) =
    ccall((:ntp_poly_coefficient_string, libnewtope), Cint, (Ptr{ntp_poly}, Csize_t, Ptr{Ptr{UInt8}}), poly_, term_, out_)

ntp_poly_exponents(poly_, term_, capacity_, out_) =
    ccall((:ntp_poly_exponents, libnewtope), Cint, (Ptr{ntp_poly}, Csize_t, Csize_t, Ptr{Int64}), poly_, term_, capacity_, out_)

ntp_poly_exponent_string(poly_, term_, variable_, out_) =
    ccall((:ntp_poly_exponent_string, libnewtope), Cint, (Ptr{ntp_poly}, Csize_t, Csize_t, Ptr{Ptr{UInt8}}), poly_, term_, variable_, out_)

ntp_polytope_edge_sequence(polytope_, options_, out_) =
    ccall((:ntp_polytope_edge_sequence, libnewtope), Cint, (Ptr{ntp_polytope}, Ptr{ntp_options}, Ptr{Ptr{ntp_matrix}}), polytope_, options_, out_)

ntp_polytope_decompose(polytope_, options_, first_, second_) =
    ccall((:ntp_polytope_decompose, libnewtope), Cint, (Ptr{ntp_polytope}, Ptr{ntp_options}, Ptr{Ptr{ntp_polytope}}, Ptr{Ptr{ntp_polytope}}), polytope_, options_, first_, second_)

ntp_summands_next(place_, options_, summand_, rest_) =
    ccall((:ntp_summands_next, libnewtope), Cint, (Ptr{ntp_summands}, Ptr{ntp_options}, Ptr{Ptr{ntp_polytope}}, Ptr{Ptr{ntp_summands}}), place_, options_, summand_, rest_)

ntp_poly_polytope_test(poly_, options_, verdict_, projection_, vertices_) =
    ccall((:ntp_poly_polytope_test, libnewtope), Cint, (Ptr{ntp_poly}, Ptr{ntp_options}, Ptr{Int32}, Ptr{Ptr{ntp_matrix}}, Ptr{Ptr{ntp_matrix}}), poly_, options_, verdict_, projection_, vertices_)

ntp_poly_check_certificate(poly_, projection_, vertices_, options_, out_) =
    ccall((:ntp_poly_check_certificate, libnewtope), Cint, (Ptr{ntp_poly}, Ptr{ntp_matrix}, Ptr{ntp_matrix}, Ptr{ntp_options}, Ptr{Int32}), poly_, projection_, vertices_, options_, out_)

ntp_polytope_from_points(points_, options_, out_) =
    ccall((:ntp_polytope_from_points, libnewtope), Cint, (Ptr{ntp_matrix}, Ptr{ntp_options}, Ptr{Ptr{ntp_polytope}}), points_, options_, out_)

ntp_polytope_dimension(polytope_, out_) =
    ccall((:ntp_polytope_dimension, libnewtope), Cint, (Ptr{ntp_polytope}, Ptr{Csize_t}), polytope_, out_)

ntp_polytope_variable_count(polytope_, out_) =
    ccall((:ntp_polytope_variable_count, libnewtope), Cint, (Ptr{ntp_polytope}, Ptr{Csize_t}), polytope_, out_)

ntp_polytope_variable(polytope_, index_, out_) =
    ccall((:ntp_polytope_variable, libnewtope), Cint, (Ptr{ntp_polytope}, Csize_t, Ptr{Ptr{UInt8}}), polytope_, index_, out_)

ntp_polytope_with_variables(polytope_, variables_, out_) =
    ccall((:ntp_polytope_with_variables, libnewtope), Cint, (Ptr{ntp_polytope}, Cstring, Ptr{Ptr{ntp_polytope}}), polytope_, variables_, out_)

ntp_polytope_vertices(polytope_, out_) =
    ccall((:ntp_polytope_vertices, libnewtope), Cint, (Ptr{ntp_polytope}, Ptr{Ptr{ntp_matrix}}), polytope_, out_)

ntp_polytope_edges(polytope_, out_) =
    ccall((:ntp_polytope_edges, libnewtope), Cint, (Ptr{ntp_polytope}, Ptr{Ptr{ntp_matrix}}), polytope_, out_)

ntp_polytope_equations(polytope_, out_) =
    ccall((:ntp_polytope_equations, libnewtope), Cint, (Ptr{ntp_polytope}, Ptr{Ptr{ntp_matrix}}), polytope_, out_)

ntp_polytope_facets(polytope_, options_, facets_, incidences_) =
    ccall((:ntp_polytope_facets, libnewtope), Cint, (Ptr{ntp_polytope}, Ptr{ntp_options}, Ptr{Ptr{ntp_matrix}}, Ptr{Ptr{ntp_matrix}}), polytope_, options_, facets_, incidences_)

ntp_lattice_points_take(place_, count_, options_, points_, rest_) =
    ccall((:ntp_lattice_points_take, libnewtope), Cint, (Ptr{ntp_lattice_points}, Csize_t, Ptr{ntp_options}, Ptr{Ptr{ntp_matrix}}, Ptr{Ptr{ntp_lattice_points}}), place_, count_, options_, points_, rest_)

ntp_qild_part_factors(qild_, part_, out_) =
    ccall((:ntp_qild_part_factors, libnewtope), Cint, (Ptr{ntp_qild}, Csize_t, Ptr{Ptr{ntp_factors}}), qild_, part_, out_)

ntp_qild_to_string(qild_, out_) =
    ccall((:ntp_qild_to_string, libnewtope), Cint, (Ptr{ntp_qild}, Ptr{Ptr{UInt8}}), qild_, out_)

ntp_qild_is_q_integer_linear(qild_, out_) =
    ccall((:ntp_qild_is_q_integer_linear, libnewtope), Cint, (Ptr{ntp_qild}, Ptr{Int32}), qild_, out_)

ntp_qild_content(qild_, out_) =
    ccall((:ntp_qild_content, libnewtope), Cint, (Ptr{ntp_qild}, Ptr{Ptr{ntp_poly}}), qild_, out_)

ntp_qild_rest(qild_, out_) =
    ccall((:ntp_qild_rest, libnewtope), Cint, (Ptr{ntp_qild}, Ptr{Ptr{ntp_poly}}), qild_, out_)

ntp_qild_dimension(qild_, out_) =
    ccall((:ntp_qild_dimension, libnewtope), Cint, (Ptr{ntp_qild}, Ptr{Csize_t}), qild_, out_)

ntp_qild_axis(qild_, axis_, out_) =
    ccall((:ntp_qild_axis, libnewtope), Cint, (Ptr{ntp_qild}, Csize_t, Ptr{Ptr{UInt8}}), qild_, axis_, out_)

ntp_qild_variable(qild_, out_) =
    ccall((:ntp_qild_variable, libnewtope), Cint, (Ptr{ntp_qild}, Ptr{Ptr{UInt8}}), qild_, out_)

ntp_qild_monomial(qild_, capacity_, out_) =
    ccall((:ntp_qild_monomial, libnewtope), Cint, (Ptr{ntp_qild}, Csize_t, Ptr{Int64}), qild_, capacity_, out_)

ntp_qild_monomial_string(qild_, axis_, out_) =
    ccall((:ntp_qild_monomial_string, libnewtope), Cint, (Ptr{ntp_qild}, Csize_t, Ptr{Ptr{UInt8}}), qild_, axis_, out_)

ntp_qild_part_count(qild_, out_) =
    ccall((:ntp_qild_part_count, libnewtope), Cint, (Ptr{ntp_qild}, Ptr{Csize_t}), qild_, out_)

ntp_qild_part(qild_, part_, out_) =
    ccall((:ntp_qild_part, libnewtope), Cint, (Ptr{ntp_qild}, Csize_t, Ptr{Ptr{ntp_poly}}), qild_, part_, out_)

ntp_qild_type(qild_, part_, capacity_, out_) =
    ccall((:ntp_qild_type, libnewtope), Cint, (Ptr{ntp_qild}, Csize_t, Csize_t, Ptr{Int64}), qild_, part_, capacity_, out_)

ntp_qild_type_string(qild_, part_, axis_, out_) =
    ccall((:ntp_qild_type_string, libnewtope), Cint, (Ptr{ntp_qild}, Csize_t, Csize_t, Ptr{Ptr{UInt8}}), qild_, part_, axis_, out_)

ntp_recurrence_parse(equation_, options_, out_) =
    ccall((:ntp_recurrence_parse, libnewtope), Cint, (Cstring, Ptr{ntp_options}, Ptr{Ptr{ntp_recurrence}}), equation_, options_, out_)

ntp_recurrence_scalar(count_, coefficients_, right_, variable_, q_, options_, out_) =
    ccall((:ntp_recurrence_scalar, libnewtope), Cint, (Csize_t, Ptr{Ptr{ntp_poly}}, Ptr{ntp_poly}, Cstring, Cstring, Ptr{ntp_options}, Ptr{Ptr{ntp_recurrence}}), count_, coefficients_, right_, variable_, q_, options_, out_)

ntp_recurrence_system(size_, numerators_, denominators_, variable_, q_, options_, out_) =
    ccall((:ntp_recurrence_system, libnewtope), Cint, (Csize_t, Ptr{Ptr{ntp_poly}}, Ptr{Ptr{ntp_poly}}, Cstring, Cstring, Ptr{ntp_options}, Ptr{Ptr{ntp_recurrence}}), size_, numerators_, denominators_, variable_, q_, options_, out_)

ntp_recurrence_variable(recurrence_, out_) =
    ccall((:ntp_recurrence_variable, libnewtope), Cint, (Ptr{ntp_recurrence}, Ptr{Ptr{UInt8}}), recurrence_, out_)

ntp_recurrence_q(recurrence_, out_) =
    ccall((:ntp_recurrence_q, libnewtope), Cint, (Ptr{ntp_recurrence}, Ptr{Ptr{UInt8}}), recurrence_, out_)

ntp_recurrence_is_system(recurrence_, out_) =
    ccall((:ntp_recurrence_is_system, libnewtope), Cint, (Ptr{ntp_recurrence}, Ptr{Int32}), recurrence_, out_)

ntp_ring_new(spec_, out_) =
    ccall((:ntp_ring_new, libnewtope), Cint, (Cstring, Ptr{Ptr{ntp_ring}}), spec_, out_)

ntp_ring_new_with(spec_, options_, out_) =
    ccall((:ntp_ring_new_with, libnewtope), Cint, (Cstring, Ptr{ntp_options}, Ptr{Ptr{ntp_ring}}), spec_, options_, out_)

ntp_ring_to_string(ring_, out_) =
    ccall((:ntp_ring_to_string, libnewtope), Cint, (Ptr{ntp_ring}, Ptr{Ptr{UInt8}}), ring_, out_)

ntp_ring_base(ring_, out_) =
    ccall((:ntp_ring_base, libnewtope), Cint, (Ptr{ntp_ring}, Ptr{Ptr{UInt8}}), ring_, out_)

ntp_ring_order(ring_, out_) =
    ccall((:ntp_ring_order, libnewtope), Cint, (Ptr{ntp_ring}, Ptr{Cint}), ring_, out_)

ntp_ring_variable_count(ring_, out_) =
    ccall((:ntp_ring_variable_count, libnewtope), Cint, (Ptr{ntp_ring}, Ptr{Csize_t}), ring_, out_)

ntp_ring_variable(ring_, index_, out_) =
    ccall((:ntp_ring_variable, libnewtope), Cint, (Ptr{ntp_ring}, Csize_t, Ptr{Ptr{UInt8}}), ring_, index_, out_)

ntp_roots_count(roots_, out_) =
    ccall((:ntp_roots_count, libnewtope), Cint, (Ptr{ntp_roots}, Ptr{Csize_t}), roots_, out_)

ntp_roots_value(roots_, index_, out_) =
    ccall((:ntp_roots_value, libnewtope), Cint, (Ptr{ntp_roots}, Csize_t, Ptr{Ptr{ntp_poly}}), roots_, index_, out_)

ntp_roots_multiplicity(roots_, index_, out_) =
    ccall((:ntp_roots_multiplicity, libnewtope), Cint, (Ptr{ntp_roots}, Csize_t, Ptr{Int64}), roots_, index_, out_)

ntp_roots_multiplicity_string(roots_, index_, out_) =
    ccall((:ntp_roots_multiplicity_string, libnewtope), Cint, (Ptr{ntp_roots}, Csize_t, Ptr{Ptr{UInt8}}), roots_, index_, out_)

ntp_solutions_dimension(solutions_, out_) =
    ccall((:ntp_solutions_dimension, libnewtope), Cint, (Ptr{ntp_solutions}, Ptr{Csize_t}), solutions_, out_)

ntp_solutions_size(solutions_, out_) =
    ccall((:ntp_solutions_size, libnewtope), Cint, (Ptr{ntp_solutions}, Ptr{Csize_t}), solutions_, out_)

ntp_solutions_has_particular(solutions_, out_) =
    ccall((:ntp_solutions_has_particular, libnewtope), Cint, (Ptr{ntp_solutions}, Ptr{Int32}), solutions_, out_)

ntp_solutions_basis(solutions_, index_, component_, numerator_, denominator_) =
    ccall((:ntp_solutions_basis, libnewtope), Cint, (Ptr{ntp_solutions}, Csize_t, Csize_t, Ptr{Ptr{ntp_poly}}, Ptr{Ptr{ntp_poly}}), solutions_, index_, component_, numerator_, denominator_)

ntp_solutions_particular(solutions_, component_, numerator_, denominator_) =
    ccall((:ntp_solutions_particular, libnewtope), Cint, (Ptr{ntp_solutions}, Csize_t, Ptr{Ptr{ntp_poly}}, Ptr{Ptr{ntp_poly}}), solutions_, component_, numerator_, denominator_)

ntp_last_error() =
    ccall((:ntp_last_error, libnewtope), Cstring, ())

ntp_last_notes() =
    ccall((:ntp_last_notes, libnewtope), Cstring, ())

ntp_last_methods() =
    ccall((:ntp_last_methods, libnewtope), Cstring, ())

ntp_version() =
    ccall((:ntp_version, libnewtope), Cstring, ())

ntp_string_free(string_) =
    ccall((:ntp_string_free, libnewtope), Cvoid, (Ptr{UInt8},), string_)

ntp_string_view(string_) =
    ccall((:ntp_string_view, libnewtope), Cstring, (Cstring,), string_)

ntp_provoke_panic(options_) =
    ccall((:ntp_provoke_panic, libnewtope), Cint, (Ptr{ntp_options},), options_)

release(address::Ptr{ntp_absolute_factors}) = ntp_absolute_factors_free(address)
release(address::Ptr{ntp_denominator}) = ntp_denominator_free(address)
release(address::Ptr{ntp_factors}) = ntp_factors_free(address)
release(address::Ptr{ntp_interpolation}) = ntp_interpolation_free(address)
release(address::Ptr{ntp_lattice_points}) = ntp_lattice_points_free(address)
release(address::Ptr{ntp_matrix}) = ntp_matrix_free(address)
release(address::Ptr{ntp_options}) = ntp_options_free(address)
release(address::Ptr{ntp_poly}) = ntp_poly_free(address)
release(address::Ptr{ntp_polytope}) = ntp_polytope_free(address)
release(address::Ptr{ntp_qild}) = ntp_qild_free(address)
release(address::Ptr{ntp_recurrence}) = ntp_recurrence_free(address)
release(address::Ptr{ntp_ring}) = ntp_ring_free(address)
release(address::Ptr{ntp_roots}) = ntp_roots_free(address)
release(address::Ptr{ntp_solutions}) = ntp_solutions_free(address)
release(address::Ptr{ntp_summands}) = ntp_summands_free(address)
