/* Rings, arithmetic and terms. */
#include "check.h"

static void rings(void) {
    ntp_poly *p = NULL;
    ntp_ring *ring = NULL;
    ntp_order order = NTP_LEX;
    size_t count = 0;

    OK(ntp_ring_new(" GF(7) [x[1,2], y] degrevlex", &ring));
    SAYS("GF(7)[x[1,2],y] degrevlex", ntp_ring_to_string, ring);
    SAYS("GF(7)", ntp_ring_base, ring);
    SAYS("x[1,2]", ntp_ring_variable, ring, 0);
    OK(ntp_ring_order(ring, &order));
    OK(ntp_ring_variable_count(ring, &count));
    CHECK(order == NTP_DEGREVLEX && count == 2);

    OK(ntp_poly_read("y/2", NULL, &p));
    GIVES("4*y", ntp_poly_convert, p, ring, NULL);
    ntp_ring_free(ring);
    OK(ntp_poly_ring(p, &ring));
    ntp_poly_free(p);
    SAYS("QQ[y]", ntp_ring_to_string, ring);
    ntp_ring_free(ring);

    FAILS(ntp_ring_new("GF(15)[x]", &ring), NTP_COMPOSITE_CHARACTERISTIC, "15");
    FAILS(ntp_ring_new("RR[x]", &ring), NTP_PARSE_ERROR, "RR");
    FAILS(ntp_poly_read("x +\n 1.5", NULL, &p), NTP_PARSE_ERROR, "line 2, column 2");
    FAILS(ntp_poly_read("x\xb2", NULL, &p), NTP_PARSE_ERROR, "UTF-8");
    FAILS(ntp_poly_read("(x + y + z + 1)^100000000", NULL, &p), NTP_MEMORY_LIMIT, "memory");
}

static void arithmetic(void) {
    ntp_poly *a = poly_in("ZZ[x,y]", "2y^2 - 2x^2"), *b = poly_in("ZZ[x,y]", "x - y");
    ntp_poly *zero = poly_in("ZZ[x,y]", "0"), *untouched = a;
    ntp_options *options = NULL;

    OK(ntp_options_new(&options));
    GIVES("-2*x^2 + x + 2*y^2 - y", ntp_poly_add, a, b, options);
    GIVES("-x + y", ntp_poly_sub, zero, b, options);
    GIVES("x^2 - 2*x*y + y^2", ntp_poly_mul, b, b, options);
    GIVES("x^2 - 2*x*y + y^2", ntp_poly_pow, b, 2, options);
    GIVES("-2*x - 2*y", ntp_poly_divide_exact, a, b, options);
    GIVES("-2", ntp_poly_content, a, options);
    GIVES("x^2 - y^2", ntp_poly_primitive_part, a, options);
    OK(ntp_options_set_method(options, "brown"));
    OK(ntp_options_set_seed(options, 3));
    GIVES("x - y", ntp_poly_gcd, a, b, options);
    CHECK(same(a, a) && !same(a, b));

    FAILS(ntp_poly_mul(a, b, options, &untouched), NTP_INVALID_ARGUMENT, "brown");
    FAILS(ntp_poly_divide_exact(b, a, NULL, &untouched), NTP_INEXACT_DIVISION, "not exact");
    FAILS(ntp_poly_divide_exact(b, zero, NULL, &untouched), NTP_DIVISION_BY_ZERO, "zero");
    CHECK(untouched == a);
    ntp_options_free(options);
    ntp_poly_free(a);
    ntp_poly_free(b);
    ntp_poly_free(zero);
}

static void terms(void) {
    ntp_poly *p = poly_in("QQ[x,y]", "x^(2^64)/3 - 5x^2/y + 2^64");
    int64_t value = 0, exponents[2];
    size_t length = 0;

    OK(ntp_poly_length(p, &length));
    OK(ntp_poly_coefficient(p, 1, &value));
    OK(ntp_poly_exponents(p, 1, 2, exponents));
    CHECK(length == 3 && value == -5 && exponents[0] == 2 && exponents[1] == -1);
    SAYS("1/3", ntp_poly_coefficient_string, p, 0);
    SAYS("18446744073709551616", ntp_poly_exponent_string, p, 0, 0);
    FAILS(ntp_poly_coefficient(p, 0, &value), NTP_INVALID_ARGUMENT, "not an integer");
    FAILS(ntp_poly_coefficient(p, 2, &value), NTP_SIZE_LIMIT, "int64_t");
    FAILS(ntp_poly_coefficient(p, 3, &value), NTP_INVALID_ARGUMENT, "no term");
    ntp_poly_free(p);
}

int main(void) {
    CHECK(strcmp(ntp_last_error(), "") == 0 && strchr(ntp_version(), '.'));
    rings();
    arithmetic();
    terms();
    return 0;
}
