/* Square-free factorisation, and the accessors of its result. */
#include "check.h"

static ntp_factors *squarefree(const char *spec, const char *text, size_t expected) {
    ntp_poly *poly = poly_in(spec, text);
    ntp_factors *factors = NULL;
    size_t count = 0;

    CASE("%s in %s", text, spec);
    OK(ntp_poly_squarefree(poly, NULL, &factors));
    ntp_poly_free(poly);
    OK(ntp_factors_count(factors, &count));
    CHECK(count == expected);
    return factors;
}

static void accessors(void) {
    ntp_factors *factors = squarefree("ZZ[x,y]", "-6*(x + 1)^2*y^(2^64)", 2);
    ntp_poly *first = NULL;
    int64_t multiplicity = 0;
    char *json = NULL;

    GIVES("-6", ntp_factors_unit, factors);
    OK(ntp_factors_poly(factors, 0, &first));
    OK(ntp_factors_multiplicity(factors, 0, &multiplicity));
    FAILS(ntp_factors_multiplicity(factors, 1, &multiplicity), NTP_SIZE_LIMIT, "int64_t");
    CHECK(multiplicity == 2);
    SAYS("18446744073709551616", ntp_factors_multiplicity_string, factors, 1);
    FAILS(ntp_factors_poly(factors, 2, &first), NTP_INVALID_ARGUMENT, "no factor");
    OK(ntp_factors_to_json(factors, &json));
    CHECK(strstr(json, "\"multiplicity\"") && strstr(json, "18446744073709551616"));
    ntp_string_free(json);
    ntp_factors_free(factors);
    WAS("x + 1", first);
}

static void product_is(const char *expected, ntp_factors *factors) {
    SAYS(expected, ntp_factors_to_string, factors);
    ntp_factors_free(factors);
}

int main(void) {
    accessors();
    product_is("0", squarefree("ZZ[x]", "0", 0));
    product_is("(x + 2*y) * (x - y)^2", squarefree("ZZ[x,y]", "2*y^3 - 3*x*y^2 + x^3", 2));
    product_is("(x + a)^2", squarefree("GF(4)[x]", "x^2 + a + 1", 1));
    return 0;
}
