/* The calls of the Julia package for inputs of its test suite. Handles are freed in no particular
 * order, as finalizers free them. */
#include "replay.h"

/* output(String, ...) */
#define SAYS(expected, function, ...)       \
    do {                                    \
        char *text = NULL;                  \
        OK(function(__VA_ARGS__, &text));   \
        CHECK(strcmp(text, expected) == 0); \
        ntp_string_free(text);              \
    } while (0)

/* compute, then show */
#define GIVES(expected, function, ...)            \
    do {                                          \
        ntp_poly *poly = NULL;                    \
        OK(function(__VA_ARGS__, &poly));         \
        SAYS(expected, ntp_poly_to_string, poly); \
        ntp_poly_free(poly);                      \
    } while (0)

static ntp_poly *poly_in(const char *spec, const char *text) {
    ntp_ring *ring = NULL;
    ntp_poly *poly = NULL;
    OK(ntp_ring_new(spec, &ring));
    OK(ntp_poly_parse(ring, text, NULL, &poly));
    ntp_ring_free(ring);
    return poly;
}

static void rings(void) {
    ntp_ring *field = NULL, *rationals = NULL;
    ntp_poly *half = NULL;
    OK(ntp_ring_new("GF(7)[a, b] degrevlex", &field));
    SAYS("GF(7)[a,b] degrevlex", ntp_ring_to_string, field);
    SAYS("GF(7)", ntp_ring_base, field);
    COUNTS(NTP_DEGREVLEX, int, ntp_ring_order, field);
    COUNTS(2, size_t, ntp_ring_variable_count, field);
    SAYS("b", ntp_ring_variable, field, 1);

    /* F(1 // 2) goes by way of QQ. */
    COUNTS(1, size_t, ntp_ring_coefficient_width, field);
    OK(ntp_ring_new("QQ[a,b] degrevlex", &rationals));
    OK(ntp_poly_from_limbs(rationals, 1, (int64_t[]){0, 0}, (int64_t[]){1, 1}, (uint64_t[]){1, 2}, NULL,
                           &half));
    ntp_ring_free(rationals);
    GIVES("4", ntp_poly_convert, half, field, NULL);
    ntp_ring_free(field);
    ntp_poly_free(half);
}

static void arithmetic(void) {
    ntp_poly *a = poly_in("ZZ[q,x,y]", "2*y^2 - 2*x^2"), *b = poly_in("ZZ[q,x,y]", "x - y");
    GIVES("-2*x^2 + x + 2*y^2 - y", ntp_poly_add, a, b, NULL);
    GIVES("0", ntp_poly_sub, a, a, NULL);
    GIVES("-x + y", ntp_poly_neg, b, NULL);
    GIVES("x^2 - 2*x*y + y^2", ntp_poly_mul, b, b, NULL);
    GIVES("x^2 - 2*x*y + y^2", ntp_poly_pow, b, 2, NULL);
    GIVES("-2*x - 2*y", ntp_poly_divide_exact, a, b, NULL);
    GIVES("x - y", ntp_poly_gcd, a, b, NULL);
    GIVES("-2", ntp_poly_content, a, NULL);
    GIVES("x^2 - y^2", ntp_poly_primitive_part, a, NULL);
    GIVES("q^(-1)", ntp_poly_read, "(q)^(-1)", NULL);
    COUNTS(0, int32_t, ntp_poly_equal, a, b);
    ntp_poly_free(a);
    ntp_poly_free(b);
}

static void terms(void) {
    ntp_poly *p = poly_in("ZZ[q,x,y]", "x - 2^64"), *wide = poly_in("ZZ[x]", "x^(2^70)");
    ntp_ring *ring = NULL;
    int64_t exponents[6], sizes[2];
    uint64_t limbs[3], packed[2];
    size_t bits = 0;
    OK(ntp_poly_ring(p, &ring));
    COUNTS(2, size_t, ntp_poly_length, p);
    OK(ntp_poly_to_exponents(p, 6, exponents));
    COUNTS(3, size_t, ntp_poly_limb_count, p);
    OK(ntp_poly_to_limbs(p, 2, 3, sizes, limbs));
    CHECK(exponents[1] == 1 && sizes[1] == -2 && limbs[1] == 0 && limbs[2] == 1);
    GIVES("x - 18446744073709551616", ntp_poly_from_limbs, ring, 2, exponents, sizes, limbs, NULL);

    OK(ntp_poly_packed_bits(p, &bits));
    COUNTS(1, size_t, ntp_ring_packed_words, ring, bits);
    OK(ntp_poly_to_packed(p, bits, 2, packed));
    GIVES("x - 18446744073709551616", ntp_poly_from_packed_limbs, ring, 2, bits, packed, sizes, limbs, NULL);

    FAILS(ntp_poly_to_exponents(wide, 1, exponents), NTP_SIZE_LIMIT, "fit");
    SAYS("1180591620717411303424", ntp_poly_exponent_string, wide, 0, 0);
    ntp_poly_free(p);
    ntp_poly_free(wide);
    ntp_ring_free(ring);
}

static void decomposition(void) {
    ntp_poly *p = poly_in("ZZ[q,x,y]", "2*(q + 1)*(1 - q*x/y)*(x + y + q)");
    ntp_qild *qild = NULL;
    char *json = NULL;
    COUNTS(0, int32_t, ntp_poly_is_q_integer_linear, p, "q", "", NULL);
    OK(ntp_poly_qild(p, "q", "", NULL, &qild));
    ntp_poly_free(p);
    COUNTS(2, size_t, ntp_qild_dimension, qild);
    COUNTS(1, size_t, ntp_qild_part_count, qild);
    SAYS("-1", ntp_qild_type_string, qild, 0, 0);
    GIVES("q - z", ntp_qild_part, qild, 0);
    GIVES("-2*q - 2", ntp_qild_content, qild);
    SAYS("-1", ntp_qild_monomial_string, qild, 1);
    GIVES("q + x + y", ntp_qild_rest, qild);
    SAYS("y", ntp_qild_axis, qild, 1);
    SAYS("z", ntp_qild_variable, qild);
    COUNTS(0, int32_t, ntp_qild_is_q_integer_linear, qild);
    SAYS("(-2*q - 2) * x*y^(-1) * (q + x + y) * (q - (x^(-1)*y))", ntp_qild_to_string, qild);
    OK(ntp_qild_to_json(qild, &json));
    CHECK(strstr(json, "\"parts\""));
    ntp_string_free(json);
    ntp_qild_free(qild);
}

static void cancellation(void) {
    ntp_poly *x = poly_in("ZZ[x]", "x"), *out = NULL;
    ntp_options *options = NULL;
    OK(ntp_options_new(&options));
    OK(ntp_options_set_threads(options, 1));
    OK(ntp_options_set_seed(options, 0));
    OK(ntp_options_set_method(options, "auto"));
    OK(ntp_options_set_time_limit(options, 0.0));
    OK(ntp_options_set_memory_limit(options, 0));
    ntp_options_cancel(options);
    FAILS(ntp_poly_mul(x, x, options, &out), NTP_CANCELLED, "cancelled");
    ntp_options_resume(options);
    GIVES("x^2", ntp_poly_mul, x, x, options);
    ntp_options_free(options);
    ntp_poly_free(x);
}

int main(void) {
    CHECK(strchr(ntp_version(), '.'));
    rings();
    arithmetic();
    terms();
    decomposition();
    cancellation();
    return 0;
}
