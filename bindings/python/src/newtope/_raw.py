# Generated from include/newtope.h by scripts/generate. Do not edit.
# ruff: noqa: E501
# fmt: off
import ctypes as c

from ._library import declare, owner

NTP_OK = 0
NTP_INVALID_ARGUMENT = 1
NTP_PARSE_ERROR = 2
NTP_RING_MISMATCH = 3
NTP_DIVISION_BY_ZERO = 4
NTP_INEXACT_DIVISION = 5
NTP_COMPOSITE_CHARACTERISTIC = 6
NTP_CANCELLED = 7
NTP_INTERRUPTED = 8
NTP_TIME_LIMIT = 9
NTP_MEMORY_LIMIT = 10
NTP_SIZE_LIMIT = 11
NTP_UNDECIDED = 12
NTP_INTERNAL_ERROR = 13
NTP_LEX = 0
NTP_DEGLEX = 1
NTP_DEGREVLEX = 2

ntp_string = owner("ntp_string", c.c_char_p)
ntp_options = owner("ntp_options", c.c_void_p)
ntp_poly = owner("ntp_poly", c.c_void_p)
ntp_qild = owner("ntp_qild", c.c_void_p)
ntp_ring = owner("ntp_ring", c.c_void_p)

ntp_poll_callback = c.CFUNCTYPE(c.c_int32, c.c_void_p)
ntp_progress_callback = c.CFUNCTYPE(None, c.c_void_p, c.c_char_p, c.c_uint64, c.c_uint64)

ntp_poly_add = declare("ntp_poly_add", c.c_int, ntp_poly, ntp_poly, ntp_options, c.POINTER(ntp_poly))
ntp_poly_sub = declare("ntp_poly_sub", c.c_int, ntp_poly, ntp_poly, ntp_options, c.POINTER(ntp_poly))
ntp_poly_neg = declare("ntp_poly_neg", c.c_int, ntp_poly, ntp_options, c.POINTER(ntp_poly))
ntp_poly_mul = declare("ntp_poly_mul", c.c_int, ntp_poly, ntp_poly, ntp_options, c.POINTER(ntp_poly))
ntp_poly_pow = declare("ntp_poly_pow", c.c_int, ntp_poly, c.c_uint64, ntp_options, c.POINTER(ntp_poly))
ntp_poly_divide_exact = declare("ntp_poly_divide_exact", c.c_int, ntp_poly, ntp_poly, ntp_options, c.POINTER(ntp_poly))
ntp_poly_gcd = declare("ntp_poly_gcd", c.c_int, ntp_poly, ntp_poly, ntp_options, c.POINTER(ntp_poly))
ntp_poly_content = declare("ntp_poly_content", c.c_int, ntp_poly, ntp_options, c.POINTER(ntp_poly))
ntp_poly_primitive_part = declare("ntp_poly_primitive_part", c.c_int, ntp_poly, ntp_options, c.POINTER(ntp_poly))
ntp_ring_coefficient_width = declare("ntp_ring_coefficient_width", c.c_int, ntp_ring, c.POINTER(c.c_size_t))
ntp_ring_packed_words = declare("ntp_ring_packed_words", c.c_int, ntp_ring, c.c_size_t, c.POINTER(c.c_size_t))
ntp_poly_from_words = declare("ntp_poly_from_words", c.c_int, ntp_ring, c.c_size_t, c.POINTER(c.c_int64), c.POINTER(c.c_int64), ntp_options, c.POINTER(ntp_poly))
ntp_poly_from_limbs = declare("ntp_poly_from_limbs", c.c_int, ntp_ring, c.c_size_t, c.POINTER(c.c_int64), c.POINTER(c.c_int64), c.POINTER(c.c_uint64), ntp_options, c.POINTER(ntp_poly))
ntp_poly_from_packed_words = declare("ntp_poly_from_packed_words", c.c_int, ntp_ring, c.c_size_t, c.c_size_t, c.POINTER(c.c_uint64), c.POINTER(c.c_int64), ntp_options, c.POINTER(ntp_poly))
ntp_poly_from_packed_limbs = declare("ntp_poly_from_packed_limbs", c.c_int, ntp_ring, c.c_size_t, c.c_size_t, c.POINTER(c.c_uint64), c.POINTER(c.c_int64), c.POINTER(c.c_uint64), ntp_options, c.POINTER(ntp_poly))
ntp_poly_to_exponents = declare("ntp_poly_to_exponents", c.c_int, ntp_poly, c.c_size_t, c.POINTER(c.c_int64))
ntp_poly_packed_bits = declare("ntp_poly_packed_bits", c.c_int, ntp_poly, c.POINTER(c.c_size_t))
ntp_poly_to_packed = declare("ntp_poly_to_packed", c.c_int, ntp_poly, c.c_size_t, c.c_size_t, c.POINTER(c.c_uint64))
ntp_poly_to_words = declare("ntp_poly_to_words", c.c_int, ntp_poly, c.c_size_t, c.POINTER(c.c_int64))
ntp_poly_limb_count = declare("ntp_poly_limb_count", c.c_int, ntp_poly, c.POINTER(c.c_size_t))
ntp_poly_to_limbs = declare("ntp_poly_to_limbs", c.c_int, ntp_poly, c.c_size_t, c.c_size_t, c.POINTER(c.c_int64), c.POINTER(c.c_uint64))
ntp_options_new = declare("ntp_options_new", c.c_int, c.POINTER(ntp_options))
ntp_options_free = declare("ntp_options_free", None, ntp_options)
ntp_options_set_threads = declare("ntp_options_set_threads", c.c_int, ntp_options, c.c_size_t)
ntp_options_set_seed = declare("ntp_options_set_seed", c.c_int, ntp_options, c.c_uint64)
ntp_options_set_method = declare("ntp_options_set_method", c.c_int, ntp_options, c.c_char_p)
ntp_options_set_time_limit = declare("ntp_options_set_time_limit", c.c_int, ntp_options, c.c_double)
ntp_options_set_memory_limit = declare("ntp_options_set_memory_limit", c.c_int, ntp_options, c.c_size_t)
ntp_options_set_poll = declare("ntp_options_set_poll", c.c_int, ntp_options, ntp_poll_callback, c.c_void_p)
ntp_options_set_progress = declare("ntp_options_set_progress", c.c_int, ntp_options, ntp_progress_callback, c.c_void_p)
ntp_options_cancel = declare("ntp_options_cancel", None, ntp_options)
ntp_options_resume = declare("ntp_options_resume", None, ntp_options)
ntp_poly_parse = declare("ntp_poly_parse", c.c_int, ntp_ring, c.c_char_p, ntp_options, c.POINTER(ntp_poly))
ntp_poly_read = declare("ntp_poly_read", c.c_int, c.c_char_p, ntp_options, c.POINTER(ntp_poly))
ntp_poly_convert = declare("ntp_poly_convert", c.c_int, ntp_poly, ntp_ring, ntp_options, c.POINTER(ntp_poly))
ntp_poly_free = declare("ntp_poly_free", None, ntp_poly)
ntp_poly_to_string = declare("ntp_poly_to_string", c.c_int, ntp_poly, c.POINTER(ntp_string))
ntp_poly_ring = declare("ntp_poly_ring", c.c_int, ntp_poly, c.POINTER(ntp_ring))
ntp_poly_length = declare("ntp_poly_length", c.c_int, ntp_poly, c.POINTER(c.c_size_t))
ntp_poly_equal = declare("ntp_poly_equal", c.c_int, ntp_poly, ntp_poly, c.POINTER(c.c_int32))
ntp_poly_coefficient = declare("ntp_poly_coefficient", c.c_int, ntp_poly, c.c_size_t, c.POINTER(c.c_int64))
ntp_poly_coefficient_string = declare("ntp_poly_coefficient_string", c.c_int, ntp_poly, c.c_size_t, c.POINTER(ntp_string))
ntp_poly_exponents = declare("ntp_poly_exponents", c.c_int, ntp_poly, c.c_size_t, c.c_size_t, c.POINTER(c.c_int64))
ntp_poly_exponent_string = declare("ntp_poly_exponent_string", c.c_int, ntp_poly, c.c_size_t, c.c_size_t, c.POINTER(ntp_string))
ntp_poly_qild = declare("ntp_poly_qild", c.c_int, ntp_poly, c.c_char_p, c.c_char_p, ntp_options, c.POINTER(ntp_qild))
ntp_poly_is_q_integer_linear = declare("ntp_poly_is_q_integer_linear", c.c_int, ntp_poly, c.c_char_p, c.c_char_p, ntp_options, c.POINTER(c.c_int32))
ntp_qild_free = declare("ntp_qild_free", None, ntp_qild)
ntp_qild_to_json = declare("ntp_qild_to_json", c.c_int, ntp_qild, c.POINTER(ntp_string))
ntp_qild_to_string = declare("ntp_qild_to_string", c.c_int, ntp_qild, c.POINTER(ntp_string))
ntp_qild_is_q_integer_linear = declare("ntp_qild_is_q_integer_linear", c.c_int, ntp_qild, c.POINTER(c.c_int32))
ntp_qild_content = declare("ntp_qild_content", c.c_int, ntp_qild, c.POINTER(ntp_poly))
ntp_qild_rest = declare("ntp_qild_rest", c.c_int, ntp_qild, c.POINTER(ntp_poly))
ntp_qild_dimension = declare("ntp_qild_dimension", c.c_int, ntp_qild, c.POINTER(c.c_size_t))
ntp_qild_axis = declare("ntp_qild_axis", c.c_int, ntp_qild, c.c_size_t, c.POINTER(ntp_string))
ntp_qild_variable = declare("ntp_qild_variable", c.c_int, ntp_qild, c.POINTER(ntp_string))
ntp_qild_monomial = declare("ntp_qild_monomial", c.c_int, ntp_qild, c.c_size_t, c.POINTER(c.c_int64))
ntp_qild_monomial_string = declare("ntp_qild_monomial_string", c.c_int, ntp_qild, c.c_size_t, c.POINTER(ntp_string))
ntp_qild_part_count = declare("ntp_qild_part_count", c.c_int, ntp_qild, c.POINTER(c.c_size_t))
ntp_qild_part = declare("ntp_qild_part", c.c_int, ntp_qild, c.c_size_t, c.POINTER(ntp_poly))
ntp_qild_type = declare("ntp_qild_type", c.c_int, ntp_qild, c.c_size_t, c.c_size_t, c.POINTER(c.c_int64))
ntp_qild_type_string = declare("ntp_qild_type_string", c.c_int, ntp_qild, c.c_size_t, c.c_size_t, c.POINTER(ntp_string))
ntp_ring_new = declare("ntp_ring_new", c.c_int, c.c_char_p, c.POINTER(ntp_ring))
ntp_ring_free = declare("ntp_ring_free", None, ntp_ring)
ntp_ring_to_string = declare("ntp_ring_to_string", c.c_int, ntp_ring, c.POINTER(ntp_string))
ntp_ring_base = declare("ntp_ring_base", c.c_int, ntp_ring, c.POINTER(ntp_string))
ntp_ring_order = declare("ntp_ring_order", c.c_int, ntp_ring, c.POINTER(c.c_int))
ntp_ring_variable_count = declare("ntp_ring_variable_count", c.c_int, ntp_ring, c.POINTER(c.c_size_t))
ntp_ring_variable = declare("ntp_ring_variable", c.c_int, ntp_ring, c.c_size_t, c.POINTER(ntp_string))
ntp_last_error = declare("ntp_last_error", c.c_char_p)
ntp_version = declare("ntp_version", c.c_char_p)
ntp_string_free = declare("ntp_string_free", None, ntp_string)
ntp_string_view = declare("ntp_string_view", c.c_char_p, c.c_char_p)
ntp_provoke_panic = declare("ntp_provoke_panic", c.c_int, ntp_options)
