/* No answer depends on the host's floating-point state, and the host gets that state back. */
#include <fenv.h>

#include "guest.h"

/* Each family gives the text of an answer, from inputs that reach its floating-point kernels. */
static char *text_of(ntp_poly *poly, const ntp_options *options) {
    char *text = NULL;
    OK(ntp_poly_to_text(poly, options, &text));
    ntp_poly_free(poly);
    return text;
}

static ntp_poly *parsed(const char *spec, const char *text, const ntp_options *options) {
    ntp_ring *ring = ring_of(spec);
    ntp_poly *poly = NULL;
    OK(ntp_poly_parse(ring, text, options, &poly));
    ntp_ring_free(ring);
    return poly;
}

static ntp_poly *dense(const char *spec, int64_t length) {
    int64_t *exponents = calloc(length, sizeof *exponents), *words = calloc(length, sizeof *words);
    ntp_ring *ring = ring_of(spec);
    ntp_poly *poly = NULL;
    uint64_t state = 1;

    for (int64_t term = 0; term < length; term++) {
        state = state * 6364136223846793005u + 1442695040888963407u;
        exponents[term] = length - 1 - term;
        words[term] = (int64_t)(state >> 4);
    }
    OK(ntp_poly_from_words(ring, length, exponents, words, NULL, &poly));
    free(exponents);
    free(words);
    ntp_ring_free(ring);
    return poly;
}

static char *square(const char *spec, int64_t length, const ntp_options *options) {
    ntp_poly *poly = dense(spec, length), *result = NULL, *back = NULL;
    OK(ntp_poly_mul(poly, poly, options, &result));
    if (length < 100000) {
        OK(ntp_poly_divide_exact(result, poly, options, &back));
        CHECK(same(back, poly));
    }
    ntp_poly_free(back);
    ntp_poly_free(poly);
    return text_of(result, options);
}

static char *long_square(const ntp_options *options) { return square("GF(2^61 - 1)[x]", 400000, options); }
static char *integer_square(const ntp_options *options) { return square("ZZ[x]", 3000, options); }
static char *extension_square(const ntp_options *options) { return text_of(parsed("GF(2^31 - 1, a^2 + 1)[x]", "(x + a + 2)^900*(x^2 + 3*a)^400", options), options); }

static char *power(const ntp_options *options) {
    return text_of(parsed("GF(2^49 - 81)[x,y,z]", "(1 + 3^29*x + 5^20*y + z)^14*(7^17 + x + y + z)^14", options), options);
}

static char *gcd(const ntp_options *options) {
    ntp_poly *a = parsed("ZZ[x,y,z]", "(3^40*x + y^2 - z + 1)^6*(x*y + 5*z^3 + 2)^5", options), *result = NULL;
    ntp_poly *b = parsed("ZZ[x,y,z]", "(3^40*x + y^2 - z + 1)^4*(x - 7*y*z + 3)^7", options);
    OK(ntp_poly_gcd(a, b, options, &result));
    ntp_poly_free(a);
    ntp_poly_free(b);
    return text_of(result, options);
}

static char *discriminant(const ntp_options *options) {
    ntp_poly *poly = parsed("ZZ[x,y]", "(x + 2*y + 3)^9 + (5*x - y)^8 + 1", options), *result = NULL;
    OK(ntp_poly_discriminant(poly, "x", options, &result));
    ntp_poly_free(poly);
    return text_of(result, options);
}

/* Defines a family that gives the JSON of `function` on one polynomial. */
#define JSON_FAMILY(name, type, poly, function, ...)                     \
    static char *name(const ntp_options *options) {                      \
        ntp_poly *input = poly;                                          \
        type *result = NULL;                                             \
        char *json = NULL;                                               \
        OK(function(input, __VA_ARGS__, &result));                       \
        OK(type##_to_json(result, &json));                               \
        type##_free(result);                                             \
        ntp_poly_free(input);                                            \
        return json;                                                     \
    }

/* A Swinnerton-Dyer polynomial, whose modular factors are recombined by lattice reduction. */
#define MANY_LOCAL_FACTORS(x)                                                                           \
    "(" x "^16 - 136*" x "^14 + 6476*" x "^12 - 141912*" x "^10 + 1513334*" x "^8 - 7453176*" x "^6 + " \
    "13950764*" x "^4 - 5596840*" x "^2 + 46225)"

JSON_FAMILY(modular_factors, ntp_factors, dense("GF(2^49 - 81)[x]", 300), ntp_poly_factor, options)
JSON_FAMILY(roots, ntp_roots, dense("GF(2^61 - 1)[x]", 1000), ntp_poly_roots, options)
JSON_FAMILY(integer_factors, ntp_factors,
            parsed("ZZ[x]", MANY_LOCAL_FACTORS("x") "*" MANY_LOCAL_FACTORS("(x + 1)") "*" MANY_LOCAL_FACTORS("(x - 2)"), options),
            ntp_poly_factor, options)
JSON_FAMILY(multivariate_factors, ntp_factors,
            parsed("ZZ[x,y,z]", "((x + y + z + 1)^5 + 2)*((x - 3*y + z)^5 + x + 7^30)", options), ntp_poly_factor, options)
JSON_FAMILY(algebraic_factors, ntp_factors, parsed("QQ(a^3 - 2)[x,y]", "x^6 - 4*(y + 1)^6", options),
            ntp_poly_factor, options)
JSON_FAMILY(absolute_factors, ntp_absolute_factors, parsed("ZZ[x,y]", "(x^2 + y)^3 - 2*(y^2 + x + 1)^3", options),
            ntp_poly_absolute_factor, options)
JSON_FAMILY(decomposition, ntp_qild, parsed("ZZ[q,x,y]", "(q*x*y^2 - 3)^9*(x - q^2*y)^8*(x + y + q)^7", options),
            ntp_poly_qild, NULL, NULL, options)

static char *summands(const ntp_options *options) {
    ntp_poly *poly = parsed("ZZ[x,y]", "(1 + x^30*y + x*y^40)*(x^9 + y^6 + x^24*y^12)^2*(1 + x)^7", options);
    ntp_polytope *polygon = NULL;
    char *count = NULL;
    OK(ntp_poly_newton_polytope(poly, options, &polygon));
    OK(ntp_polytope_summand_count(polygon, options, &count));
    ntp_polytope_free(polygon);
    ntp_poly_free(poly);
    return count;
}

static char *picture(const ntp_options *options) {
    ntp_poly *poly = parsed("ZZ[x,y]", "1 + x^7*y + x^3*y^11", options);
    char *svg = NULL;
    OK(ntp_poly_summands_svg(poly, options, &svg));
    ntp_poly_free(poly);
    return svg;
}

static char *solutions(const ntp_options *options) {
    ntp_recurrence *equation = NULL;
    ntp_solutions *found = NULL;
    char *json = NULL;
    OK(ntp_recurrence_parse("(n + 30)*(n^2 + a)*u(n + 1) = n*((n - 4)^2 + a)*u(n)", options, &equation));
    OK(ntp_recurrence_rational_solutions(equation, options, &found));
    OK(ntp_solutions_to_json(found, &json));
    ntp_solutions_free(found);
    ntp_recurrence_free(equation);
    return json;
}

#define FAMILY(name) {#name, name}
static const struct {
    const char *name;
    char *(*answer)(const ntp_options *);
} families[] = {
    FAMILY(long_square),      FAMILY(integer_square),    FAMILY(extension_square), FAMILY(power),
    FAMILY(gcd),              FAMILY(discriminant),      FAMILY(modular_factors),  FAMILY(roots),
    FAMILY(integer_factors),  FAMILY(multivariate_factors), FAMILY(algebraic_factors), FAMILY(absolute_factors),
    FAMILY(decomposition),    FAMILY(summands),          FAMILY(picture),          FAMILY(solutions),
};

static int host_mode, polls;

/* Whether the vector unit rounds as the host asked. `fegetround` may read the x87 unit alone. */
static int rounds_as_host(void) {
    volatile double one = 1, tiny = 1e-30;
    int traps = fedisableexcept(FE_ALL_EXCEPT);
    volatile int up = one + tiny > 1, down = -one - tiny < -1, inward = one - tiny < 1;
    feclearexcept(FE_ALL_EXCEPT);
    feenableexcept(traps);
    return host_mode == (up ? FE_UPWARD : down ? FE_DOWNWARD : inward ? FE_TOWARDZERO : FE_TONEAREST);
}

static int32_t poll_in_host_state(void *data) {
    (void)data;
    polls++;
    CHECK(rounds_as_host());
    return 0;
}

int main(void) {
    /* The first call makes the pool's threads, which inherit the state of that moment. */
    const int modes[] = {FE_UPWARD, FE_TONEAREST, FE_DOWNWARD, FE_TOWARDZERO};
    for (size_t i = 0; i < COUNT(families); i++) {
        char *first = NULL;
        for (size_t run = 0; run < 2 * COUNT(modes); run++) {
            ntp_options *options = on_threads(2 - run % 2);
            CASE("%s, run %zu", families[i].name, run);
            OK(ntp_options_set_poll(options, poll_in_host_state, NULL));
            CHECK(fesetround(host_mode = modes[run / 2]) == 0 && feclearexcept(FE_ALL_EXCEPT) == 0);
            /* An inexact result now kills the process, where the processor can trap. */
            if (host_mode == FE_TOWARDZERO) feenableexcept(FE_ALL_EXCEPT);

            char *answer = families[i].answer(options);
            CHECK(fetestexcept(FE_ALL_EXCEPT) == 0 && rounds_as_host());
            fedisableexcept(FE_ALL_EXCEPT);
            CHECK(!first || strcmp(first, answer) == 0);
            if (first) ntp_string_free(answer);
            else first = answer;
            ntp_options_free(options);
        }
        ntp_string_free(first);
    }
    CHECK(polls > 0);
    return 0;
}
