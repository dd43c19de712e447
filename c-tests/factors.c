/* Factorisations, the test of irreducibility, roots, and the accessors of their results. */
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

/* Checks the factorisation, and the test of irreducibility on the same input. */
static void factors_as(const char *expected, int32_t is_irreducible, const char *spec, const char *text) {
    ntp_poly *poly = poly_in(spec, text);
    ntp_factors *factors = NULL;
    int32_t verdict = -1;

    CASE("%s in %s", text, spec);
    OK(ntp_poly_factor(poly, NULL, &factors));
    OK(ntp_poly_is_irreducible(poly, NULL, &verdict));
    ntp_poly_free(poly);
    product_is(expected, factors);
    CHECK(verdict == is_irreducible);
}

static void irreducible_factors(void) {
    factors_as("2 * (x - 1) * (x + 1) * (x^2 + 1)", 0, "ZZ[x]", "2*x^4 - 2");
    factors_as("1/4 * (2*x - 1) * (2*x + 1)", 0, "QQ[x]", "x^2 - 1/4");
    factors_as("3 * (x + 3) * (x + 5) * (x + 6)", 0, "GF(7)[x]", "3*x^3 - 3");
    factors_as("(x + a) * (x + a + 1)", 0, "GF(4)[x]", "x^2 + x + 1");
    factors_as("(y + 1)^2", 0, "GF(2)[x,y]", "y^2 + 1");
    /* The content is not factored, and does not count. */
    factors_as("-6 * (x^4 + 1)", 1, "ZZ[x]", "-6*x^4 - 6");
    factors_as("7", 0, "ZZ[x]", "7");
    factors_as("1", 0, "GF(7)[]", "1");
    factors_as("0", 0, "ZZ[x]", "0");
}

static void accessors_of_irreducibles(void) {
    ntp_poly *poly = poly_in("QQ[x]", "x^(2^64)*(x^2 - 1)^3/2");
    ntp_factors *factors = NULL;
    int64_t multiplicity = 0;
    size_t count = 0;

    CASE("accessors of irreducibles");
    OK(ntp_poly_factor(poly, NULL, &factors));
    ntp_poly_free(poly);
    OK(ntp_factors_count(factors, &count));
    OK(ntp_factors_multiplicity(factors, 2, &multiplicity));
    CHECK(count == 3 && multiplicity == 3);
    GIVES("1/2", ntp_factors_unit, factors);
    GIVES("x", ntp_factors_poly, factors, 0);
    GIVES("x - 1", ntp_factors_poly, factors, 1);
    GIVES("x + 1", ntp_factors_poly, factors, 2);
    SAYS("18446744073709551616", ntp_factors_multiplicity_string, factors, 0);
    ntp_factors_free(factors);
}

static void methods(void) {
    enum { YES = NTP_OK, NO = NTP_UNDECIDED, OTHER = NTP_INVALID_ARGUMENT };
    /* Both factors are irreducible in each ring. */
    const char *specs[] = {"ZZ[x]", "QQ[x]", "GF(2)[x]", "GF(2^5)[x]"};
    const char *product = "(x^3 + x + 1)^2 * (x^4 + x + 1)";
    const struct {
        const char *name;
        int status[4];
    } table[] = {
        {"cantor-zassenhaus", {YES, YES, YES, YES}}, {"berlekamp", {YES, YES, YES, YES}},
        {"niederreiter", {YES, YES, YES, NO}},       {"brent-zimmermann", {NO, NO, YES, NO}},
        {"zassenhaus", {YES, YES, NO, NO}},          {"van-hoeij", {YES, YES, NO, NO}},
        {"brown", {OTHER, OTHER, OTHER, OTHER}},
    };
    ntp_options *options = NULL;

    OK(ntp_options_new(&options));
    for (size_t i = 0; i < COUNT(table); i++) {
        OK(ntp_options_set_method(options, table[i].name));
        for (size_t j = 0; j < COUNT(specs); j++) {
            ntp_poly *poly = poly_in(specs[j], product), *quartic = poly_in(specs[j], "x^4 + x + 1");
            ntp_status status = (ntp_status)table[i].status[j];
            ntp_factors *factors = NULL;
            ntp_roots *roots = NULL;
            int32_t verdict = -1;

            CASE("%s in %s", table[i].name, specs[j]);
            if (status == NTP_OK) {
                OK(ntp_poly_factor(poly, options, &factors));
                product_is(product, factors);
                OK(ntp_poly_is_irreducible(quartic, options, &verdict));
                CHECK(verdict == 1);
            } else {
                FAILS(ntp_poly_factor(poly, options, &factors), status, table[i].name);
                FAILS(ntp_poly_is_irreducible(quartic, options, &verdict), status, table[i].name);
                CHECK(!factors && verdict == -1);
            }
            FAILS(ntp_poly_roots(poly, options, &roots), NTP_INVALID_ARGUMENT, "no method");
            ntp_poly_free(poly);
            ntp_poly_free(quartic);
        }
    }
    ntp_options_free(options);
}

static ntp_roots *roots_of(const char *spec, const char *text, size_t expected) {
    ntp_poly *poly = poly_in(spec, text);
    ntp_roots *roots = NULL;
    size_t count = SIZE_MAX;

    CASE("roots of %s in %s", text, spec);
    OK(ntp_poly_roots(poly, NULL, &roots));
    ntp_poly_free(poly);
    OK(ntp_roots_count(roots, &count));
    CHECK(count == expected);
    return roots;
}

static void accessors_of_roots(void) {
    ntp_roots *roots = roots_of("ZZ[x,y]", "y^(2^64)*(y + 3)^2", 2);
    ntp_poly *first = NULL, *expected = poly_in("ZZ[x,y]", "-3");
    int64_t multiplicity = 0;
    char *digits = NULL;

    OK(ntp_roots_value(roots, 0, &first));
    GIVES("0", ntp_roots_value, roots, 1);
    OK(ntp_roots_multiplicity(roots, 0, &multiplicity));
    FAILS(ntp_roots_multiplicity(roots, 1, &multiplicity), NTP_SIZE_LIMIT, "int64_t");
    SAYS("18446744073709551616", ntp_roots_multiplicity_string, roots, 1);
    FAILS(ntp_roots_value(roots, 2, &first), NTP_INVALID_ARGUMENT, "no root");
    FAILS(ntp_roots_multiplicity(roots, 2, &multiplicity), NTP_INVALID_ARGUMENT, "no root");
    FAILS(ntp_roots_multiplicity_string(roots, 2, &digits), NTP_INVALID_ARGUMENT, "no root");
    SAYS("{\"roots\": [{\"value\": \"-3\", \"multiplicity\": 2}, "
         "{\"value\": \"0\", \"multiplicity\": 18446744073709551616}], \"ring\": \"ZZ[x,y]\"}",
         ntp_roots_to_json, roots);
    ntp_roots_free(roots);
    CHECK(multiplicity == 2 && !digits && same(first, expected));
    ntp_poly_free(first);
    ntp_poly_free(expected);
}

static void roots_lie_in_the_ring(void) {
    const struct {
        const char *spec, *text;
        size_t count;
        const char *values[3];
    } table[] = {
        {"ZZ[x]", "(2*x - 1)*(x + 3)*(x^2 + 1)", 1, {"-3"}},
        {"QQ[x]", "(2*x - 1)*(x + 3)*(x^2 + 1)", 2, {"-3", "1/2"}},
        {"GF(7)[x]", "x^3 - 1", 3, {"1", "2", "4"}},
        {"GF(4)[x]", "x^3 - 1", 3, {"1", "a", "a + 1"}},
        {"GF(2)[x]", "x^2 + x + 1", 0, {NULL}},
        {"ZZ[x]", "7", 0, {NULL}},
    };
    for (size_t i = 0; i < COUNT(table); i++) {
        ntp_roots *roots = roots_of(table[i].spec, table[i].text, table[i].count);
        for (size_t j = 0; j < table[i].count; j++) GIVES(table[i].values[j], ntp_roots_value, roots, j);
        ntp_roots_free(roots);
    }
}

static void refusals(void) {
    ntp_poly *zero = poly_in("ZZ[x]", "0"), *two = poly_in("ZZ[x,y]", "x - y");
    ntp_poly *laurent = poly_in("ZZ[x]", "x + 1/x");
    ntp_factors *factors = NULL;
    ntp_roots *roots = NULL;
    int32_t verdict = -1;

    CASE("refusals");
    FAILS(ntp_poly_roots(zero, NULL, &roots), NTP_INVALID_ARGUMENT, "zero polynomial");
    FAILS(ntp_poly_roots(two, NULL, &roots), NTP_INVALID_ARGUMENT, "one variable");
    FAILS(ntp_poly_roots(laurent, NULL, &roots), NTP_INVALID_ARGUMENT, "negative exponent");
    FAILS(ntp_poly_factor(laurent, NULL, &factors), NTP_INVALID_ARGUMENT, "negative exponent");
    FAILS(ntp_poly_is_irreducible(laurent, NULL, &verdict), NTP_INVALID_ARGUMENT, "negative exponent");
    CHECK(!factors && !roots && verdict == -1);
    ntp_poly_free(zero);
    ntp_poly_free(two);
    ntp_poly_free(laurent);
}

int main(void) {
    accessors();
    product_is("0", squarefree("ZZ[x]", "0", 0));
    product_is("(x + 2*y) * (x - y)^2", squarefree("ZZ[x,y]", "2*y^3 - 3*x*y^2 + x^3", 2));
    product_is("(x + a)^2", squarefree("GF(4)[x]", "x^2 + a + 1", 1));
    irreducible_factors();
    accessors_of_irreducibles();
    methods();
    accessors_of_roots();
    roots_lie_in_the_ring();
    refusals();
    return 0;
}
