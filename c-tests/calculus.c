/* Operations with respect to named variables. */
#include "check.h"

#define RING "ZZ[x,y]"

static void degrees(void) {
    ntp_poly *p = poly_in(RING, "x^(2^63)/y^2"), *zero = poly_in(RING, "0"), *out = NULL;
    int64_t degree = 0;

    OK(ntp_poly_degree(p, "y", &degree));
    FAILS(ntp_poly_degree(p, "x", &degree), NTP_SIZE_LIMIT, "int64_t");
    FAILS(ntp_poly_degree(p, "t", &degree), NTP_INVALID_ARGUMENT, "t is not a variable");
    FAILS(ntp_poly_degree(zero, "x", &degree), NTP_INVALID_ARGUMENT, "no degree");
    FAILS(ntp_poly_derivative(p, "x", NULL, &out), NTP_INVALID_ARGUMENT, "negative");
    CHECK(degree == -2 && !out);
    ntp_poly_free(p);
    ntp_poly_free(zero);
}

static void in_one_variable(void) {
    ntp_poly *p = poly_in(RING, "x^2 + x*y + 1"), *line = poly_in(RING, "x - 3"), *y = poly_in(RING, "y");

    GIVES("y", ntp_poly_coefficient_of, p, "x", 1, NULL);
    GIVES("0", ntp_poly_coefficient_of, p, "x", UINT64_MAX, NULL);
    GIVES("2*x + y", ntp_poly_derivative, p, "x", NULL);
    GIVES("x^2 + 3*x*y + 2*y^2 + 1", ntp_poly_taylor_shift, p, "x", y, NULL);
    GIVES("3*y + 10", ntp_poly_resultant, p, line, "x", NULL);
    GIVES("y^2 - 4", ntp_poly_discriminant, p, "x", NULL);
    ntp_poly_free(p);
    ntp_poly_free(line);
    ntp_poly_free(y);
}

static void substitution(void) {
    ntp_poly *p = poly_in(RING, "x^2 - y"), *x = poly_in(RING, "x"), *y = poly_in(RING, "y");
    ntp_poly *two = poly_in(RING, "2"), *five = poly_in(RING, "5"), *foreign = poly_in("QQ[x,y]", "2");
    const ntp_poly *images[] = {x, y}, *point[] = {two, five}, *mixed[] = {two, foreign};
    ntp_poly *out = NULL;

    GIVES("-x + y^2", ntp_poly_substitute, p, "y, x", 2, images, NULL);
    GIVES("x^2 - y", ntp_poly_substitute, p, "", 0, NULL, NULL);
    GIVES("-1", ntp_poly_evaluate, p, 2, point, NULL);
    FAILS(ntp_poly_substitute(p, "x", 2, images, NULL, &out), NTP_INVALID_ARGUMENT, "2 images for 1");
    FAILS(ntp_poly_substitute(p, "x,x", 2, images, NULL, &out), NTP_INVALID_ARGUMENT, "two values");
    FAILS(ntp_poly_evaluate(p, 1, point, NULL, &out), NTP_INVALID_ARGUMENT, "2 constants");
    FAILS(ntp_poly_evaluate(p, 2, images, NULL, &out), NTP_INVALID_ARGUMENT, "2 constants");
    FAILS(ntp_poly_evaluate(p, 2, mixed, NULL, &out), NTP_RING_MISMATCH, "QQ[x,y]");
    FAILS(ntp_poly_taylor_shift(p, "x", foreign, NULL, &out), NTP_RING_MISMATCH, "QQ[x,y]");
    FAILS(ntp_poly_resultant(p, foreign, "x", NULL, &out), NTP_RING_MISMATCH, "QQ[x,y]");
    CHECK(!out);
    ntp_poly *owned[] = {p, x, y, two, five, foreign};
    for (size_t i = 0; i < COUNT(owned); i++) ntp_poly_free(owned[i]);
}

int main(void) {
    degrees();
    in_one_variable();
    substitution();
    return 0;
}
