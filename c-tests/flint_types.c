/* The converters for fmpz_poly, nmod_poly and fmpq_mpoly, against what FLINT prints and reads. */
#include "newtope_flint.h"

#include "check.h"

enum { ROUNDS = 60 };

/* Checks that a converted polynomial is the one of FLINT's text, and frees that text. */
static void is_written(const ntp_poly *poly, const char *spec, char *text) {
    ntp_poly *expected = poly_in(spec, text);
    CHECK(same(poly, expected));
    ntp_poly_free(expected);
    flint_free(text);
}

static void integers(flint_rand_t random) {
    const char *spec = "ZZ[t] deglex";
    ntp_ring *ring = ring_of(spec);
    fmpz_poly_t a, back;

    fmpz_poly_init(a);
    fmpz_poly_init(back);
    for (int round = 0; round < ROUNDS; round++) {
        ntp_poly *poly = NULL;
        CASE("fmpz_poly, round %d", round);
        fmpz_poly_randtest(a, random, round % 12, 1 + 3 * round);
        OK(ntp_poly_from_fmpz_poly(ring, a, NULL, &poly));
        is_written(poly, spec, fmpz_poly_get_str_pretty(a, "t"));
        OK(ntp_poly_to_fmpz_poly(poly, back));
        CHECK(fmpz_poly_equal(a, back));
        ntp_poly_free(poly);
    }
    fmpz_poly_clear(a);
    fmpz_poly_clear(back);
    ntp_ring_free(ring);
}

static void residues(flint_rand_t random, ulong modulus) {
    char spec[40];
    nmod_poly_t a, back;

    snprintf(spec, sizeof spec, "GF(%lu)[t]", modulus);
    ntp_ring *ring = ring_of(spec);
    nmod_poly_init(a, modulus);
    nmod_poly_init(back, modulus);
    for (int round = 0; round < ROUNDS; round++) {
        ntp_poly *poly = NULL;
        CASE("%s, round %d", spec, round);
        nmod_poly_randtest(a, random, round % 12);
        OK(ntp_poly_from_nmod_poly(ring, a, NULL, &poly));
        is_written(poly, spec, nmod_poly_get_str_pretty(a, "t"));
        OK(ntp_poly_to_nmod_poly(poly, back));
        CHECK(nmod_poly_equal(a, back));
        ntp_poly_free(poly);
    }
    nmod_poly_clear(a);
    nmod_poly_clear(back);
    ntp_ring_free(ring);
}

static void rationals(flint_rand_t random, const char *spec, ordering_t order) {
    const char *names[] = {"x", "y", "z"};
    ntp_ring *ring = ring_of(spec);
    fmpq_mpoly_ctx_t ctx;
    fmpq_mpoly_t a, back;

    fmpq_mpoly_ctx_init(ctx, 3, order);
    fmpq_mpoly_init(a, ctx);
    fmpq_mpoly_init(back, ctx);
    for (int round = 0; round < ROUNDS; round++) {
        ntp_poly *poly = NULL;
        CASE("%s, round %d", spec, round);
        fmpq_mpoly_randtest_bits(a, random, round % 12, 1 + 3 * round, 1 + 2 * round, ctx);
        OK(ntp_poly_from_fmpq_mpoly(ring, a, ctx, NULL, &poly));
        is_written(poly, spec, fmpq_mpoly_get_str_pretty(a, names, ctx));
        OK(ntp_poly_to_fmpq_mpoly(poly, ctx, back));
        CHECK(fmpq_mpoly_is_canonical(back, ctx) && fmpq_mpoly_equal(a, back, ctx));
        ntp_poly_free(poly);
    }
    fmpq_mpoly_clear(a, ctx);
    fmpq_mpoly_clear(back, ctx);
    fmpq_mpoly_ctx_clear(ctx);
    ntp_ring_free(ring);
}

/* Each converter fails with its own status, and leaves its output alone. */
static void refusals(void) {
    const struct {
        const char *spec, *text;
        ntp_status integers, residues, rationals;
    } cases[] = {
        {"ZZ[x,y]", "x", NTP_RING_MISMATCH, NTP_RING_MISMATCH, NTP_RING_MISMATCH},
        {"GF(5)[x]", "x", NTP_RING_MISMATCH, NTP_RING_MISMATCH, NTP_RING_MISMATCH},
        {"GF(49)[x]", "x", NTP_RING_MISMATCH, NTP_RING_MISMATCH, NTP_RING_MISMATCH},
        {"QQ[x] deglex", "x", NTP_RING_MISMATCH, NTP_RING_MISMATCH, NTP_RING_MISMATCH},
        {"ZZ[x]", "x + 1/x", NTP_INVALID_ARGUMENT, NTP_RING_MISMATCH, NTP_RING_MISMATCH},
        {"GF(7)[x]", "x + 1/x", NTP_RING_MISMATCH, NTP_INVALID_ARGUMENT, NTP_RING_MISMATCH},
        {"QQ[x]", "x + 1/x", NTP_RING_MISMATCH, NTP_RING_MISMATCH, NTP_INVALID_ARGUMENT},
        {"ZZ[x]", "x^(2^55)", NTP_MEMORY_LIMIT, NTP_RING_MISMATCH, NTP_RING_MISMATCH},
        {"GF(7)[x]", "x^(2^62)", NTP_RING_MISMATCH, NTP_MEMORY_LIMIT, NTP_RING_MISMATCH},
        {"ZZ[x]", "x^(2^70)", NTP_SIZE_LIMIT, NTP_RING_MISMATCH, NTP_RING_MISMATCH},
    };
    ntp_ring *other = ring_of("GF(5)[x]");
    ntp_poly *out = NULL;
    fmpz_poly_t a;
    nmod_poly_t b;
    fmpq_mpoly_t c;
    fmpq_mpoly_ctx_t ctx;

    fmpz_poly_init(a);
    nmod_poly_init(b, 7);
    fmpq_mpoly_ctx_init(ctx, 1, ORD_LEX);
    fmpq_mpoly_init(c, ctx);
    fmpz_poly_one(a);
    nmod_poly_one(b);
    fmpq_mpoly_one(c, ctx);
    for (size_t i = 0; i < COUNT(cases); i++) {
        ntp_poly *poly = poly_in(cases[i].spec, cases[i].text);
        CASE("%s in %s", cases[i].text, cases[i].spec);
        CHECK(ntp_poly_to_fmpz_poly(poly, a) == cases[i].integers && fmpz_poly_is_one(a));
        CHECK(ntp_poly_to_nmod_poly(poly, b) == cases[i].residues && nmod_poly_is_one(b));
        CHECK(ntp_poly_to_fmpq_mpoly(poly, ctx, c) == cases[i].rationals && fmpq_mpoly_is_one(c, ctx));
        CHECK(ntp_poly_to_fmpz_poly(poly, NULL) == NTP_INVALID_ARGUMENT);
        CHECK(ntp_poly_to_nmod_poly(poly, NULL) == NTP_INVALID_ARGUMENT);
        CHECK(ntp_poly_to_fmpq_mpoly(poly, NULL, c) == NTP_INVALID_ARGUMENT);
        ntp_poly_free(poly);
    }
    CHECK(ntp_poly_from_fmpz_poly(other, a, NULL, &out) == NTP_RING_MISMATCH);
    CHECK(ntp_poly_from_nmod_poly(other, b, NULL, &out) == NTP_RING_MISMATCH);
    CHECK(ntp_poly_from_fmpq_mpoly(other, c, ctx, NULL, &out) == NTP_RING_MISMATCH);
    CHECK(ntp_poly_from_fmpz_poly(other, NULL, NULL, &out) == NTP_INVALID_ARGUMENT);
    CHECK(ntp_poly_from_nmod_poly(NULL, b, NULL, &out) == NTP_INVALID_ARGUMENT);
    CHECK(ntp_poly_from_fmpq_mpoly(other, NULL, ctx, NULL, &out) == NTP_INVALID_ARGUMENT && !out);
    fmpz_poly_clear(a);
    nmod_poly_clear(b);
    fmpq_mpoly_clear(c, ctx);
    fmpq_mpoly_ctx_clear(ctx);
    ntp_ring_free(other);
}

int main(void) {
    flint_rand_t random;
#if __FLINT_RELEASE < 30200
#define flint_rand_init flint_randinit
#define flint_rand_clear flint_randclear
#endif
    flint_rand_init(random);
    integers(random);
    residues(random, 2);
    residues(random, 18446744073709551557u);
    rationals(random, "QQ[x,y,z]", ORD_LEX);
    rationals(random, "QQ[x,y,z] degrevlex", ORD_DEGREVLEX);
    refusals();
    flint_rand_clear(random);
    flint_cleanup_master();
    return 0;
}
