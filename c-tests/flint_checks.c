/* What newtope_flint.h refuses, and its arrays of mpz_t. */
#include "newtope_flint.h"

#include "check.h"

static const char *names[] = {"x", "y"};

static void other_rings(const fmpz_mpoly_ctx_t ctx, const nmod_mpoly_ctx_t mod7) {
    const char *specs[] = {"ZZ[x]", "ZZ[x,y,z]", "ZZ[x,y] deglex", "QQ[x,y]", "GF(71)[x,y]", "GF(7)[x]",
                           "GF(7)[x,y] degrevlex", "GF(49)[x,y]", "QQ(a^2 - 2)[x,y]", "QQ(a - 1)[x,y]"};
    fmpz_mpoly_t a;
    nmod_mpoly_t b;

    fmpz_mpoly_init(a, ctx);
    nmod_mpoly_init(b, mod7);
    fmpz_mpoly_one(a, ctx);
    nmod_mpoly_one(b, mod7);
    for (size_t i = 0; i < COUNT(specs); i++) {
        ntp_ring *ring = ring_of(specs[i]);
        ntp_poly *p = poly_in(specs[i], "x"), *out = NULL;
        CASE("%s", specs[i]);
        CHECK(ntp_poly_from_fmpz_mpoly(ring, a, ctx, NULL, &out) == NTP_RING_MISMATCH);
        CHECK(ntp_poly_from_nmod_mpoly(ring, b, mod7, NULL, &out) == NTP_RING_MISMATCH);
        CHECK(ntp_poly_to_fmpz_mpoly(p, ctx, a) == NTP_RING_MISMATCH);
        CHECK(ntp_poly_to_nmod_mpoly(p, mod7, b) == NTP_RING_MISMATCH);
        CHECK(!out && fmpz_mpoly_is_one(a, ctx) && nmod_mpoly_is_one(b, mod7));
        ntp_poly_free(p);
        ntp_ring_free(ring);
    }
    fmpz_mpoly_clear(a, ctx);
    nmod_mpoly_clear(b, mod7);
}

#define REFUSED(call) CHECK((call) == NTP_INVALID_ARGUMENT)

/* The same faults for fmpz_mpoly and nmod_mpoly. FLINT's push_term lets a caller make the first three. */
#define FAULTS(type, spec, text, ctx)                                                               \
    do {                                                                                            \
        const char *causes[] = {"out of order", "repeats", "zero coefficient", "overflow bit"};     \
        const ulong last[][2] = {{3, 0}, {0, 1}, {0, 0}, {0, 0}};                                   \
        ntp_ring *ring = ring_of(spec);                                                             \
        ntp_poly *laurent = poly_in(spec, "x + 1/y"), *p = poly_in(spec, "x"), *out = NULL;         \
        type##_t a;                                                                                 \
        type##_init(a, ctx);                                                                        \
        for (size_t i = 0; i < COUNT(causes); i++) {                                                \
            CASE("%s, %s", text, causes[i]);                                                        \
            CHECK(type##_set_str_pretty(a, text, names, ctx) == 0);                                 \
            type##_push_term_ui_ui(a, i != 2, last[i], ctx);                                        \
            if (i == 3) a->exps[0] |= UWORD(1) << (a->bits - 1);                                    \
            FAILS(ntp_poly_from_##type(ring, a, ctx, NULL, &out), NTP_INVALID_ARGUMENT, causes[i]); \
        }                                                                                           \
        type##_one(a, ctx);                                                                         \
        FAILS(ntp_poly_to_##type(laurent, ctx, a), NTP_INVALID_ARGUMENT, "negative");               \
        REFUSED(ntp_poly_from_##type(NULL, a, ctx, NULL, &out));                                    \
        REFUSED(ntp_poly_from_##type(ring, NULL, ctx, NULL, &out));                                 \
        REFUSED(ntp_poly_from_##type(ring, a, NULL, NULL, &out));                                   \
        REFUSED(ntp_poly_from_##type(ring, a, ctx, NULL, NULL));                                    \
        REFUSED(ntp_poly_to_##type(NULL, ctx, a));                                                  \
        REFUSED(ntp_poly_to_##type(p, NULL, a));                                                    \
        REFUSED(ntp_poly_to_##type(p, ctx, NULL));                                                  \
        CHECK(!out && type##_is_one(a, ctx));                                                       \
        type##_clear(a, ctx);                                                                       \
        ntp_poly_free(laurent);                                                                     \
        ntp_poly_free(p);                                                                           \
        ntp_ring_free(ring);                                                                        \
    } while (0)

static void mpz_arrays(void) {
    const int64_t exponents[] = {0, 1, 2, 3};
    const char *big = "-340282366920938463463374607431768211457";
    ntp_ring *integers = ring_of("ZZ[x]"), *rationals = ring_of("QQ[x]");
    ntp_poly *p = NULL;
    mpz_t in[4], out[4];

    for (int i = 0; i < 4; i++) mpz_inits(in[i], out[i], NULL);
    mpz_set_str(in[0], big, 10);
    mpz_set_si(in[1], 2);
    mpz_set_si(in[3], 5);
    GIVES("5*x^3 + 2*x - 340282366920938463463374607431768211457", ntp_poly_from_mpz, integers, 4, exponents,
          in[0], NULL);
    GIVES("0", ntp_poly_from_mpz, integers, 0, NULL, NULL, NULL);
    REFUSED(ntp_poly_from_mpz(NULL, 1, exponents, in[0], NULL, &p));
    REFUSED(ntp_poly_from_mpz(integers, 1, NULL, in[0], NULL, &p));
    REFUSED(ntp_poly_from_mpz(integers, 1, exponents, NULL, NULL, &p));
    REFUSED(ntp_poly_from_mpz(integers, 1, exponents, in[0], NULL, NULL));
    REFUSED(ntp_poly_from_mpz(rationals, SIZE_MAX, exponents, in[0], NULL, &p));

    OK(ntp_poly_from_mpz(rationals, 2, exponents, in[0], NULL, &p));
    SAYS("-340282366920938463463374607431768211457/2", ntp_poly_to_string, p);
    REFUSED(ntp_poly_to_mpz(NULL, 2, out[0]));
    REFUSED(ntp_poly_to_mpz(p, 2, NULL));
    REFUSED(ntp_poly_to_mpz(p, 1, out[0]));
    CHECK(mpz_sgn(out[0]) == 0);
    OK(ntp_poly_to_mpz(p, 4, out[0]));
    CHECK(mpz_cmp(out[0], in[0]) == 0 && mpz_cmp(out[1], in[1]) == 0 && mpz_sgn(out[2]) == 0);

    for (int i = 0; i < 4; i++) mpz_clears(in[i], out[i], NULL);
    ntp_poly_free(p);
    ntp_ring_free(integers);
    ntp_ring_free(rationals);
}

/* No context of FLINT's here is one of a number field, but arrays serve any width. */
static void mpz_in_a_number_field(void) {
    const int64_t exponent = 1;
    ntp_ring *ring = ring_of("QQ(a^2 - 2)[x]");
    ntp_poly *p = poly_in("QQ(a^2 - 2)[x]", "(1/2 - 2^70*a)*x"), *copy = NULL;
    mpz_t values[3];

    mpz_inits(values[0], values[1], values[2], NULL);
    REFUSED(ntp_poly_to_mpz(p, 2, values[0]));
    OK(ntp_poly_to_mpz(p, 3, values[0]));
    CHECK(mpz_cmp_si(values[0], 1) == 0 && mpz_cmp_d(values[1], -0x1p71) == 0);
    CHECK(mpz_cmp_si(values[2], 2) == 0);
    OK(ntp_poly_from_mpz(ring, 1, &exponent, values[0], NULL, &copy));
    CHECK(same(p, copy));
    mpz_clears(values[0], values[1], values[2], NULL);
    ntp_poly_free(copy);
    ntp_poly_free(p);
    ntp_ring_free(ring);
}

int main(void) {
    fmpz_mpoly_ctx_t ctx;
    nmod_mpoly_ctx_t mod7;

    fmpz_mpoly_ctx_init(ctx, 2, ORD_LEX);
    nmod_mpoly_ctx_init(mod7, 2, ORD_LEX, 7);
    mpz_arrays();
    mpz_in_a_number_field();
    other_rings(ctx, mod7);
    FAULTS(fmpz_mpoly, "ZZ[x,y]", "3*x + y", ctx);
    FAULTS(fmpz_mpoly, "ZZ[x,y]", "3^100*x + y", ctx);
    FAULTS(nmod_mpoly, "GF(7)[x,y]", "3*x + y", mod7);
    fmpz_mpoly_ctx_clear(ctx);
    nmod_mpoly_ctx_clear(mod7);
    flint_cleanup_master();
    return 0;
}
