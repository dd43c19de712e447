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
    FAILS(ntp_ring_new("GF(2^128 + 1)[x]", &ring), NTP_COMPOSITE_CHARACTERISTIC, "not prime");
    FAILS(ntp_ring_new("GF(2^2, a^2 + 1)[x]", &ring), NTP_REDUCIBLE_MODULUS, "a^2 + 1 is reducible");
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

static void conversions(void) {
    ntp_poly *half = poly_in("QQ[x]", "x/2"), *element = poly_in("GF(4)[x]", "a*x"), *out = NULL;
    ntp_ring *integers = ring_of("ZZ[x]"), *field = ring_of("GF(4)[x]");

    SAYS("GF(2^2, a^2 + a + 1)[x]", ntp_ring_to_string, field);
    FAILS(ntp_poly_convert(half, integers, NULL, &out), NTP_INEXACT_DIVISION, "fraction");
    CHECK(ntp_poly_convert(half, field, NULL, &out) == NTP_INEXACT_DIVISION);
    FAILS(ntp_poly_convert(element, integers, NULL, &out), NTP_INVALID_ARGUMENT, "not one in ZZ");
    FAILS(ntp_poly_derivative(element, "a", NULL, &out), NTP_INVALID_ARGUMENT, "a is not a variable");
    CHECK(!out);
    ntp_poly_free(half);
    ntp_poly_free(element);
    ntp_ring_free(integers);
    ntp_ring_free(field);
}

static void roots_and_remainders(void) {
    ntp_poly *a = poly_in("ZZ[x,y]", "(y - x)^2"), *b = poly_in("ZZ[x,y]", "x^2 - y^2");
    ntp_poly *zero = poly_in("ZZ[x,y]", "0"), *out[3] = {NULL, NULL, NULL};

    FAILS(ntp_poly_sqrt(b, NULL, &out[0]), NTP_NOT_A_SQUARE, "square");
    FAILS(ntp_poly_div_rem(a, zero, NULL, &out[0], &out[1]), NTP_DIVISION_BY_ZERO, "zero");
    CHECK(!out[0] && !out[1]);
    GIVES("x - y", ntp_poly_sqrt, a, NULL);
    SAYS("x^2 - y^2", ntp_poly_to_text, b, NULL);
    OK(ntp_poly_div_rem(a, b, NULL, &out[0], &out[1]));
    WAS("1", out[0]);
    WAS("-2*x*y + 2*y^2", out[1]);
    OK(ntp_poly_gcd_cofactors(b, a, NULL, &out[0], &out[1], &out[2]));
    WAS("x - y", out[0]);
    WAS("x + y", out[1]);
    WAS("x - y", out[2]);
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

static void version(void) {
    char numbers[40];
    sprintf(numbers, "%d.%d.%d", NEWTOPE_VERSION_MAJOR, NEWTOPE_VERSION_MINOR, NEWTOPE_VERSION_PATCH);
    CHECK(strcmp(ntp_version(), NEWTOPE_VERSION) == 0 && strcmp(numbers, NEWTOPE_VERSION) == 0);
}

int main(void) {
    version();
    CHECK(strcmp(ntp_last_error(), "") == 0 && strchr(ntp_version(), '.'));
    rings();
    arithmetic();
    conversions();
    roots_and_remainders();
    terms();
    return 0;
}
