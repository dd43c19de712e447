/* Number fields, absolute factorisation, and the split and the methods of the decomposition. */
#include "check.h"

static ntp_options *by_method(const char *method) {
    ntp_options *options = NULL;
    OK(ntp_options_new(&options));
    OK(ntp_options_set_method(options, method));
    return options;
}

static void product_is(const char *expected, ntp_factors *factors) {
    SAYS(expected, ntp_factors_to_text, factors, NULL);
    ntp_factors_free(factors);
}

static void rings(void) {
    const struct {
        const char *spec;
        ntp_status status;
        const char *cause;
    } refused[] = {
        {"QQ(a^2 - 4)[x]", NTP_REDUCIBLE_MODULUS, "reducible over QQ"},
        {"QQ(a^2 - 2)[a,x]", NTP_INVALID_ARGUMENT, "generates the field"},
        {"QQ(a*b - 2)[x]", NTP_INVALID_ARGUMENT, "one name"},
        {"QQ(a^65 - 2)[x]", NTP_SIZE_LIMIT, "degree 64"},
    };
    ntp_ring *ring = ring_of("QQ(1 - t^3/2)[x,y] deglex");
    size_t count = 0;

    SAYS("QQ(t^3 - 2)[x,y] deglex", ntp_ring_to_string, ring);
    SAYS("QQ(t^3 - 2)", ntp_ring_base, ring);
    OK(ntp_ring_variable_count(ring, &count));
    CHECK(count == 2);
    OK(ntp_ring_coefficient_width(ring, &count));
    CHECK(count == 4);
    GIVES("1/2*t^2*x + 2", ntp_poly_parse, ring, "x/t + t^3", NULL);
    ntp_ring_free(ring);

    for (size_t i = 0; i < COUNT(refused); i++) {
        ring = NULL;
        CASE("%s", refused[i].spec);
        FAILS(ntp_ring_new(refused[i].spec, &ring), refused[i].status, refused[i].cause);
        CHECK(!ring);
    }
}

static void arrays(void) {
    const int64_t exponents[] = {1, 0}, given[] = {-6, -4, -12, 5, 0, 1}, reduced[] = {3, 2, 6, 5, 0, 1};
    const int64_t over_zero[] = {1, 1, 0};
    ntp_ring *ring = ring_of("QQ(a^2 - 2)[x]");
    ntp_poly *poly = NULL, *copy = NULL;
    int64_t words[6] = {0}, sizes[3] = {0};
    uint64_t limbs[3] = {0}, packed[2] = {0};
    size_t count = 0;

    CASE("words");
    OK(ntp_poly_from_words(ring, 2, exponents, given, NULL, &poly));
    SAYS("(1/3*a + 1/2)*x + 5", ntp_poly_to_string, poly);
    FAILS(ntp_poly_to_words(poly, 5, words), NTP_INVALID_ARGUMENT, "room for 5");
    OK(ntp_poly_to_words(poly, 6, words));
    CHECK(memcmp(words, reduced, sizeof words) == 0);
    OK(ntp_poly_to_packed(poly, 8, 2, packed));
    OK(ntp_poly_from_packed_words(ring, 2, 8, packed, words, NULL, &copy));
    CHECK(same(poly, copy));
    ntp_poly_free(copy);

    SAYS("1/3*a + 1/2", ntp_poly_coefficient_string, poly, 0);
    OK(ntp_poly_coefficient(poly, 1, words));
    CHECK(ntp_poly_coefficient(poly, 0, words) == NTP_INVALID_ARGUMENT && words[0] == 5);
    ntp_poly_free(poly);
    FAILS(ntp_poly_from_words(ring, 1, exponents, over_zero, NULL, &poly), NTP_DIVISION_BY_ZERO, "zero");

    CASE("limbs");
    OK(ntp_poly_parse(ring, "-2^64*a*x/3", NULL, &poly));
    FAILS(ntp_poly_to_words(poly, 6, words), NTP_SIZE_LIMIT, "fit");
    OK(ntp_poly_limb_count(poly, &count));
    OK(ntp_poly_to_limbs(poly, 3, 3, sizes, limbs));
    CHECK(count == 3 && sizes[0] == 0 && sizes[1] == -2 && sizes[2] == 1);
    CHECK(limbs[0] == 0 && limbs[1] == 1 && limbs[2] == 3);
    OK(ntp_poly_from_limbs(ring, 1, exponents, sizes, limbs, NULL, &copy));
    CHECK(same(poly, copy));
    ntp_poly_free(copy);
    ntp_poly_free(poly);
    ntp_ring_free(ring);
}

static void over_a_number_field(void) {
    const char *spec = "QQ(a^2 - 2)[x]";
    ntp_poly *f = poly_in(spec, "x^4 + 1"), *g = poly_in(spec, "a*(x^2 - a*x + 1)*(x - a)");
    ntp_poly *other = poly_in("QQ(a^2 - 3)[x]", "x"), *out = NULL;
    ntp_ring *rationals = ring_of("QQ[x]");
    ntp_factors *factors = NULL;
    ntp_roots *roots = NULL;

    CASE("%s", spec);
    GIVES("x^2 - a*x + 1", ntp_poly_gcd, f, g, NULL);
    GIVES("a", ntp_poly_content, g, NULL);
    OK(ntp_poly_factor(f, NULL, &factors));
    product_is("(x^2 - a*x + 1) * (x^2 + a*x + 1)", factors);
    OK(ntp_poly_roots(g, NULL, &roots));
    GIVES("a", ntp_roots_value, roots, 0);
    GIVES("x^4 + 1", ntp_poly_convert, f, rationals, NULL);
    FAILS(ntp_poly_convert(g, rationals, NULL, &out), NTP_INVALID_ARGUMENT, "not one in QQ");
    FAILS(ntp_poly_add(f, other, NULL, &out), NTP_RING_MISMATCH, "differ");
    CHECK(!out);
    ntp_roots_free(roots);
    ntp_ring_free(rationals);
    ntp_poly_free(other);
    ntp_poly_free(g);
    ntp_poly_free(f);
}

static void accessors(void) {
    ntp_poly *poly = poly_in("ZZ[x,y]", "3*y^(2^64)*(x^2 + y^2)^2"), *minpoly = NULL;
    ntp_absolute_factors *found = NULL;
    ntp_matrix *shape = NULL;
    ntp_ring *ring = NULL;
    size_t count = 0;

    CASE("accessors");
    OK(ntp_poly_absolute_factor(poly, NULL, &found));
    ntp_poly_free(poly);
    SAYS("a", ntp_absolute_factors_generator, found);
    GIVES("3", ntp_absolute_factors_unit, found);
    OK(ntp_absolute_factors_count(found, &count));
    CHECK(count == 2);
    GIVES("y", ntp_absolute_factors_poly, found, 0);
    GIVES("a", ntp_absolute_factors_minpoly, found, 0);
    GIVES("x - y*a", ntp_absolute_factors_poly, found, 1);
    OK(ntp_absolute_factors_minpoly(found, 1, &minpoly));
    FAILS(ntp_absolute_factors_poly(found, 2, &poly), NTP_INVALID_ARGUMENT, "no factor");
    FAILS(ntp_absolute_factors_minpoly(found, 2, &poly), NTP_INVALID_ARGUMENT, "no factor");
    SAYS("{\"unit\": \"3\", \"factors\": ["
         "{\"poly\": \"y\", \"multiplicity\": 18446744073709551616, \"conjugates\": 1, \"minpoly\": \"a\"}, "
         "{\"poly\": \"x - y*a\", \"multiplicity\": 2, \"conjugates\": 2, \"minpoly\": \"a^2 + 1\"}], "
         "\"generator\": \"a\", \"ring\": \"QQ[x,y,a]\"}",
         ntp_absolute_factors_to_json, found);
    OK(ntp_absolute_factors_shape(found, &shape));
    ntp_absolute_factors_free(found);

    OK(ntp_matrix_rows(shape, &count));
    CHECK(count == 2);
    SAYS("18446744073709551616", ntp_matrix_entry_string, shape, 0, 0);
    SAYS("1", ntp_matrix_entry_string, shape, 0, 1);
    SAYS("2", ntp_matrix_entry_string, shape, 1, 1);
    OK(ntp_poly_ring(minpoly, &ring));
    SAYS("QQ[x,y,a]", ntp_ring_to_string, ring);
    WAS("a^2 + 1", minpoly);
    ntp_ring_free(ring);
    ntp_matrix_free(shape);
}

static void absolute_factors(void) {
    const struct {
        const char *spec, *text;
        int32_t is_irreducible;
        const char *product;
    } table[] = {
        {"ZZ[x,y]", "0", 0, "0"},
        {"ZZ[x,y]", "-6", 0, "-6"},
        /* The Newton polygon does not decide this one. */
        {"ZZ[x,y]", "2*x^2 + 2*y^2 + 2", 1, "2 * (x^2 + y^2 + 1)"},
        {"QQ[x]", "x^3/2 - 1", 0, "1/2 * product(x - a, a = RootOf(a^3 - 2))"},
        {"ZZ[a,b]", "(a^2 - 2*b^2)^3", 0, "product(a - b*a1, a1 = RootOf(a1^2 - 2))^3"},
        {"ZZ[x,y]", "(x^2 + 1)^2 - 2*y^2", 0, "product(x^2 + y*a + 1, a = RootOf(a^2 - 2))"},
        {"GF(3)[x,y]", "x^2 + y^2", 0, "product(x + 2*y*a, a = RootOf(a^2 + 1))"},
        {"GF(4)[x,y]", "x^2 + x*y + a*y^2", 0, "product(x + y*a1, a1 = RootOf(a1^2 + a1 + a))"},
        {"QQ(a^2 - 2)[x,y]", "x^2 - a*y^2", 0, "product(x - y*a1, a1 = RootOf(a1^2 - a))"},
    };
    for (size_t i = 0; i < COUNT(table); i++) {
        ntp_poly *poly = poly_in(table[i].spec, table[i].text);
        ntp_absolute_factors *found = NULL;
        int32_t verdict = -1;

        CASE("%s in %s", table[i].text, table[i].spec);
        OK(ntp_poly_absolute_factor(poly, NULL, &found));
        SAYS(table[i].product, ntp_absolute_factors_to_text, found, NULL);
        OK(ntp_poly_is_absolutely_irreducible(poly, NULL, &verdict));
        CHECK(verdict == table[i].is_irreducible);
        ntp_absolute_factors_free(found);
        ntp_poly_free(poly);
    }
}

static void refusals(void) {
    const struct {
        const char *text, *method;
        ntp_status status;
        const char *cause;
    } table[] = {
        {"x + 1/y", "auto", NTP_INVALID_ARGUMENT, "negative exponents"},
        {"x^2 + 1", "bivariate", NTP_INVALID_ARGUMENT, "no method 'bivariate'"},
        {"x^4 + x + 1", "brent-zimmermann", NTP_UNDECIDED, "GF(2)"},
    };
    for (size_t i = 0; i < COUNT(table); i++) {
        ntp_poly *poly = poly_in("ZZ[x,y]", table[i].text);
        ntp_options *options = by_method(table[i].method);
        ntp_absolute_factors *found = NULL;
        int32_t verdict = -1;

        CASE("%s by %s", table[i].text, table[i].method);
        FAILS(ntp_poly_absolute_factor(poly, options, &found), table[i].status, table[i].cause);
        FAILS(ntp_poly_is_absolutely_irreducible(poly, options, &verdict), table[i].status, table[i].cause);
        CHECK(!found && verdict == -1);
        ntp_options_free(options);
        ntp_poly_free(poly);
    }
}

static void splits_as(const char *expected, const char *spec) {
    ntp_poly *poly = poly_in(spec, "(x^2*y^2 - 2*q^2)^2*(x + y + 1)"), *product = NULL;
    /* The split ignores the method, so the options of the decomposition serve it too. */
    ntp_options *options = by_method("bivariate");
    ntp_qild *whole = NULL, *split = NULL;
    ntp_factors *factors = NULL;
    char *text = NULL;

    CASE("the split in %s", spec);
    OK(ntp_poly_qild(poly, NULL, NULL, options, &whole));
    OK(ntp_qild_split(whole, options, &split));
    FAILS(ntp_qild_part_factors(whole, 0, &factors), NTP_INVALID_ARGUMENT, "not been split");
    ntp_qild_free(whole);
    FAILS(ntp_qild_part_factors(split, 1, &factors), NTP_INVALID_ARGUMENT, "no part");
    OK(ntp_qild_part_factors(split, 0, &factors));
    GIVES("x + y + 1", ntp_qild_rest, split);
    OK(ntp_qild_to_json(split, &text));
    CHECK(strstr(text, "\"multiplicity\": 2"));
    ntp_string_free(text);
    OK(ntp_qild_to_string(split, &text));
    ntp_qild_free(split);

    product = poly_in(spec, text);
    CHECK(strstr(text, ")^2") && same(product, poly));
    product_is(expected, factors);
    ntp_string_free(text);
    ntp_options_free(options);
    ntp_poly_free(product);
    ntp_poly_free(poly);
}

static void methods(const char *spec, const char *text, const char *expected) {
    const char *names[] = {"auto", "shadow", "newton", "bivariate", "resultant", "factor"};
    ntp_poly *poly = poly_in(spec, text), *linear = poly_in(spec, "(q*x - y)*(x + 1)");
    ntp_poly *modular = poly_in("GF(7)[x]", "x + 1");
    ntp_options *options = NULL;
    ntp_qild *qild = NULL;

    for (size_t i = 0; i < COUNT(names); i++) {
        int32_t verdicts[] = {-1, -1};
        CASE("%s in %s", names[i], spec);
        options = by_method(names[i]);
        OK(ntp_poly_qild(poly, NULL, NULL, options, &qild));
        SAYS(expected, ntp_qild_to_text, qild, options);
        ntp_qild_free(qild);
        OK(ntp_poly_is_q_integer_linear(poly, NULL, NULL, options, &verdicts[0]));
        OK(ntp_poly_is_q_integer_linear(linear, NULL, NULL, options, &verdicts[1]));
        CHECK(verdicts[0] == 0 && verdicts[1] == 1);
        FAILS(ntp_poly_qild(modular, NULL, NULL, options, &qild), NTP_INVALID_ARGUMENT, "characteristic 0");
        ntp_options_free(options);
    }
    options = by_method("brown");
    FAILS(ntp_poly_qild(poly, NULL, NULL, options, &qild), NTP_INVALID_ARGUMENT, "no method 'brown'");
    ntp_options_free(options);
    ntp_poly_free(modular);
    ntp_poly_free(linear);
    ntp_poly_free(poly);
}

int main(void) {
    rings();
    arrays();
    over_a_number_field();
    accessors();
    absolute_factors();
    refusals();
    splits_as("(2*q^2 - z^2)^2", "ZZ[q,x,y]");
    splits_as("(q - 1/2*a*z)^2 * (q + 1/2*a*z)^2", "QQ(a^2 - 2)[q,x,y]");
    methods("ZZ[q,x,y]", "2*(q*x*y^2 - 1)*(x + y + q)", "2 * (q + x + y) * (q*(x*y^2) - 1)");
    methods("QQ(a^2 + 1)[q,x,y]", "(2*q + a)*(a*x - q*y^2)*(x + a*y + 1)",
            "(-2*q - a) * x * (x + a*y + 1) * (q*(x^(-1)*y^2) - a)");
    return 0;
}
