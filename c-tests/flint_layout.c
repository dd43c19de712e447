/* The packed layout and the conversions against FLINT itself. Both C99 and C++. */
#include "newtope_flint.h"

#include "check.h"

static const char *names[] = {"a", "b", "c", "d", "e", "f", "g", "h", "i"};
static const char *orders[] = {"lex", "deglex", "degrevlex"};
/* Both sides of the edges of a small fmpz, of a signed word and of a limb. */
static const char *edges[] = {"4611686018427387903", "4611686018427387904", "9223372036854775807",
                              "9223372036854775808", "18446744073709551615", "18446744073709551616"};
static gmp_randstate_t state;

static ntp_ring *ring_for(const char *base, const mpoly_ctx_struct *ctx) {
    char spec[100];
    int end = sprintf(spec, "%s[", base);
    for (slong i = 0; i < ctx->nvars; i++) end += sprintf(spec + end, "%s%s", i ? "," : "", names[i]);
    sprintf(spec + end, "] %s", orders[ctx->ord]);
    return ring_of(spec);
}

static void random_fmpz(fmpz_t out, ulong bits) {
    mpz_t value;
    mpz_init(value);
    mpz_urandomb(value, state, bits);
    fmpz_set_mpz(out, value);
    mpz_clear(value);
}

/* The first term fills a field of `bits` bits, and the others leave room for a degree. */
static void random_poly(fmpz_mpoly_t a, ulong bits, ulong coefficient_bits, const fmpz_mpoly_ctx_t ctx) {
    fmpz exponents[COUNT(names)] = {0}, *pointers[COUNT(names)];
    fmpz_t c;

    fmpz_init_set_ui(c, 1);
    for (size_t v = 0; v < COUNT(names); v++) pointers[v] = exponents + v;
    fmpz_mul_2exp(exponents, c, bits - 1);
    fmpz_sub_ui(exponents, exponents, 1);
    fmpz_mpoly_zero(a, ctx);
    for (int term = 0; term < 8; term++) {
        fmpz_mpoly_set_coeff_fmpz_fmpz(a, c, pointers, ctx);
        for (slong v = 0; v < ctx->minfo->nvars; v++) random_fmpz(exponents + v, bits - 5);
        random_fmpz(c, coefficient_bits);
        if (term % 2) fmpz_neg(c, c);
    }
    for (size_t v = 0; v < COUNT(names); v++) fmpz_clear(exponents + v);
    fmpz_clear(c);
}

/* FLINT's own functions widen fields until they fill their words, so this repacks without them. */
static void set_width(fmpz_mpoly_t a, ulong bits, const fmpz_mpoly_ctx_t ctx) {
    fmpz_mpoly_t b;
    fmpz_mpoly_init3(b, a->length, bits, ctx);
    CHECK(mpoly_repack_monomials(b->exps, bits, a->exps, a->bits, a->length, ctx->minfo));
    for (slong i = 0; i < a->length; i++) fmpz_set(b->coeffs + i, a->coeffs + i);
    b->length = a->length;
    fmpz_mpoly_swap(a, b, ctx);
    fmpz_mpoly_clear(b, ctx);
}

/* Text is the independent path: what it gives must pack to FLINT's words. Frees `text`. */
static ntp_poly *parse_and_compare(const ntp_ring *ring, char *text, size_t bits, size_t length,
                                   const ulong *expected, const mpoly_ctx_struct *ctx) {
    size_t each = 0;
    ntp_poly *parsed = NULL;
    OK(ntp_ring_packed_words(ring, bits, &each));
    CHECK(each == (size_t)mpoly_words_per_exp(bits, ctx));
    uint64_t *packed = (uint64_t *)calloc(each * length + 1, 8);
    OK(ntp_poly_parse(ring, text, NULL, &parsed));
    OK(ntp_poly_to_packed(parsed, bits, each * length, packed));
    CHECK(!length || memcmp(packed, expected, 8 * each * length) == 0);
    free(packed);
    flint_free(text);
    return parsed;
}

/* The same steps for fmpz_mpoly and nmod_mpoly. */
#define ROUND_TRIP(type, ring, a, text, ctx)                                                       \
    do {                                                                                           \
        size_t bytes = 8 * (size_t)(a->length * mpoly_words_per_exp(a->bits, ctx->minfo));         \
        ntp_poly *parsed = parse_and_compare(ring, text, a->bits, a->length, a->exps, ctx->minfo); \
        ntp_poly *imported = NULL;                                                                 \
        type##_t back;                                                                             \
        type##_init(back, ctx);                                                                    \
        OK(ntp_poly_from_##type(ring, a, ctx, NULL, &imported));                                   \
        CHECK(same(imported, parsed));                                                             \
        OK(ntp_poly_to_##type(parsed, ctx, back));                                                 \
        CHECK(type##_is_canonical(back, ctx) && type##_equal(back, a, ctx));                       \
        OK(ntp_poly_to_##type(imported, ctx, back));                                               \
        CHECK(type##_is_canonical(back, ctx) && type##_equal(back, a, ctx));                       \
        CHECK(!bytes || (back->bits == a->bits && memcmp(back->exps, a->exps, bytes) == 0));       \
        type##_clear(back, ctx);                                                                   \
        ntp_poly_free(parsed);                                                                     \
        ntp_poly_free(imported);                                                                   \
    } while (0)

static void over_integers(const fmpz_mpoly_t a, const fmpz_mpoly_ctx_t ctx) {
    ntp_ring *ring = ring_for("ZZ", ctx->minfo);
    ROUND_TRIP(fmpz_mpoly, ring, a, fmpz_mpoly_get_str_pretty(a, names, ctx), ctx);
    ntp_ring_free(ring);
}

/* The monomials of `shape`, with the greatest residues. */
static void over_field(ulong p, const fmpz_mpoly_t shape, const fmpz_mpoly_ctx_t integers) {
    const mpoly_ctx_struct *layout = integers->minfo;
    char base[32];
    nmod_mpoly_ctx_t ctx;
    nmod_mpoly_t a;
    fmpz_mpoly_t lift;

    sprintf(base, "GF(%lu)", p);
    ntp_ring *ring = ring_for(base, layout);
    nmod_mpoly_ctx_init(ctx, layout->nvars, layout->ord, p);
    nmod_mpoly_init3(a, shape->length, shape->bits, ctx);
    a->length = shape->length;
    for (slong i = 0; i < a->length; i++) a->coeffs[i] = p - 1 - (ulong)i % (p - 1);
    for (slong i = 0; i < a->length * mpoly_words_per_exp(a->bits, layout); i++) a->exps[i] = shape->exps[i];
    /* FLINT 2.9 prints residues from 2^63 on as negative words, so the text comes from a lift. */
    fmpz_mpoly_init(lift, integers);
    fmpz_mpoly_set(lift, shape, integers);
    for (slong i = 0; i < a->length; i++) fmpz_set_ui(lift->coeffs + i, a->coeffs[i]);
    ROUND_TRIP(nmod_mpoly, ring, a, fmpz_mpoly_get_str_pretty(lift, names, integers), ctx);
    fmpz_mpoly_clear(lift, integers);
    nmod_mpoly_clear(a, ctx);
    nmod_mpoly_ctx_clear(ctx);
    ntp_ring_free(ring);
}

static void every_width(slong variables, ordering_t order) {
    const ulong moduli[] = {2, 2147483647, 9223372036854775783u, 9223372036854775837u, 18446744073709551557u};
    const ulong coefficient_bits[] = {20, 63, 64, 300};
    fmpz_mpoly_ctx_t ctx;
    fmpz_mpoly_t a;

    fmpz_mpoly_ctx_init(ctx, variables, order);
    fmpz_mpoly_init(a, ctx);
    CASE("zero, %ld variables, %s", variables, orders[order]);
    over_integers(a, ctx);
    over_field(7, a, ctx);
    for (ulong bits = 8, turn = (ulong)variables; bits <= 256; bits += bits < 64 ? 1 : 64, turn++) {
        CASE("%lu bits, %ld variables, %s", bits, variables, orders[order]);
        random_poly(a, bits, coefficient_bits[turn % COUNT(coefficient_bits)], ctx);
        set_width(a, bits, ctx);
        over_integers(a, ctx);
        over_field(moduli[turn % COUNT(moduli)], a, ctx);
    }
    fmpz_mpoly_clear(a, ctx);
    fmpz_mpoly_ctx_clear(ctx);
}

static void edge_coefficients(void) {
    fmpz_mpoly_ctx_t ctx;
    fmpz_mpoly_t a;

    fmpz_mpoly_ctx_init(ctx, 1, ORD_LEX);
    fmpz_mpoly_init(a, ctx);
    for (size_t i = 0; i < 2 * COUNT(edges); i++) {
        CASE("a^2 %c %s*a - 1", "+-"[i % 2], edges[i / 2]);
        CHECK(fmpz_mpoly_set_str_pretty(a, current_case, names, ctx) == 0);
        over_integers(a, ctx);
    }
    fmpz_mpoly_clear(a, ctx);
    fmpz_mpoly_ctx_clear(ctx);
}

int main(void) {
    const slong variables[] = {0, 1, 2, 3, 8, 9};
    gmp_randinit_default(state);
    for (size_t i = 0; i < COUNT(variables); i++)
        for (int order = 0; order < 3; order++) every_width(variables[i], (ordering_t)order);
    edge_coefficients();
    gmp_randclear(state);
    flint_cleanup_master();
    return 0;
}
