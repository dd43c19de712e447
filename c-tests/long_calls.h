/* Calls that do not end in any time or memory that a test would grant, however fast the library
 * becomes. An operation joins the tests of limits by a line in LONG_CALLS. */
#ifndef LONG_CALLS_H
#define LONG_CALLS_H

#include "guest.h"

#define COMMON "(q^1000003*x^999331 + x^1234567*y^777 + y^1111111*q + q^5*x^3 + 1)"

/* A name and a call. Results go to `poly` or `qild`, and `in` reads a short text. */
#define LONG_CALLS(X)                                                                                  \
    X(parse, ntp_poly_parse(ring, "(1+q+x+y)^90 * (1+q^91+x^91+y^91)^90", options, &poly))             \
    X(mul, ntp_poly_mul(scattered[0], scattered[1], options, &poly))                                   \
    X(pow, ntp_poly_pow(scattered[0], 2, options, &poly))                                              \
    X(divide, ntp_poly_divide_exact(in("x^4000000000 - y^4000000000"), in("x - y"), options, &poly))   \
    X(gcd, ntp_poly_gcd(in(COMMON "*(q^700001 + x^600011*y + 2)"),                                     \
                        in(COMMON "*(x^900007 + q*y^400009 + 3)"), options, &poly))                    \
    X(qild, ntp_poly_qild(in("(x^4000000000 - 1)*y + (x - 1)*(1 + y^2)"), NULL, NULL, options, &qild)) \
    X(shared_qild, ntp_poly_qild(far_lines, NULL, NULL, options, &qild))

static ntp_ring *ring;
static ntp_poly *scattered[2], *far_lines, *poly, *inputs[8];
static ntp_qild *qild;
static size_t input_count;

static inline const ntp_poly *in(const char *text) {
    CHECK(input_count < COUNT(inputs));
    OK(ntp_poly_parse(ring, text, NULL, &inputs[input_count]));
    return inputs[input_count++];
}

#define DEFINE(name, call) static ntp_status long_##name(const ntp_options *options) { return call; }
LONG_CALLS(DEFINE)

#define ENTRY(name, call) {#name, long_##name},
static const struct long_call {
    const char *name;
    ntp_status (*start)(const ntp_options *);
} long_calls[] = {LONG_CALLS(ENTRY)};

/* Makes a call, which must be stopped and so must write no result. */
static inline ntp_status run(const struct long_call *call, const ntp_options *options) {
    ntp_status status = call->start(options);
    CHECK(status != NTP_OK && !poly && !qild);
    while (input_count) ntp_poly_free(inputs[--input_count]);
    return status;
}

/* Two of these have 10^10 pairs of terms, and hardly any two pairs have the same product. */
static inline ntp_poly *scatter(void) {
    enum { TERMS = 100000 };
    int64_t(*exponents)[3] = calloc(TERMS, sizeof *exponents), *words = calloc(TERMS, sizeof *words);
    ntp_poly *result = NULL;

    for (int term = 0; term < TERMS; term++) {
        exponents[term][0] = TERMS - term;
        exponents[term][1] = rand() % 250000;
        exponents[term][2] = rand() % 250000;
        words[term] = 1 + rand() % 100;
    }
    OK(ntp_poly_from_words(ring, TERMS, exponents[0], words, NULL, &result));
    free(exponents);
    free(words);
    return result;
}

static inline void prepare_long_calls(void) {
    ring = ring_of("ZZ[q,x,y]");
    scattered[0] = scatter();
    scattered[1] = scatter();
    far_lines = many_lines(2000000000);
}

static inline void release_long_calls(void) {
    ntp_poly_free(scattered[0]);
    ntp_poly_free(scattered[1]);
    ntp_poly_free(far_lines);
    ntp_ring_free(ring);
}

#endif
