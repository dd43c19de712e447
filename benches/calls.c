/* Times tiny calls against FLINT's, and bulk transfers against a memcpy into fresh memory. Prints a
 * line for each: the kind, the name, our seconds and the rival's. benches/calls.py runs this. */
#include "newtope_flint.h"

#include <malloc.h>
#include <time.h>

#include "check.h"
#include "tasks.h"

enum { ROUNDS = 25, TERMS = 1000000, VARIABLES = 3 };

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + 1e-9 * time.tv_nsec;
}

/* The least time of each side. They take turns, so that a busy spell hits both. */
static void race(const char *kind, const char *name, int repeats, void (*ours)(void), void (*rival)(void)) {
    void (*sides[2])(void) = {ours, rival};
    double best[2] = {1e9, 1e9};
    for (int turn = 0; turn < 2 * ROUNDS; turn++) {
        double start = now();
        for (int i = 0; i < repeats; i++) sides[turn % 2]();
        double each = (now() - start) / repeats;
        if (each < best[turn % 2]) best[turn % 2] = each;
    }
    printf("%s %s %g %g\n", kind, name, best[0], best[1]);
}

static const char *names[] = {"x", "y", "z"};
static const char *text = "3*x^2*y - 5*y*z + 7";
static ntp_ring *ring;
static fmpz_mpoly_ctx_t ctx;

/* a, b, a*b and a*c, on each side. */
static ntp_poly *ours[4];
static fmpz_mpoly_t theirs[4];

/* Each side allocates and frees its result. The answers are compared once, before the race. */
#define TINY(name, our_call, their_call)                     \
    static void our_##name(void) {                           \
        ntp_poly *out = NULL;                                \
        OK(our_call);                                        \
        ntp_poly_free(out);                                  \
    }                                                        \
    static void their_##name(void) {                         \
        fmpz_mpoly_t result;                                 \
        fmpz_mpoly_init(result, ctx);                        \
        their_call;                                          \
        fmpz_mpoly_clear(result, ctx);                       \
    }                                                        \
    static void race_##name(void) {                          \
        ntp_poly *out = NULL;                                \
        fmpz_mpoly_t result;                                 \
        fmpz_mpoly_init(result, ctx);                        \
        OK(our_call);                                        \
        their_call;                                          \
        agree(out, result);                                  \
        race("tiny", #name, 2000, our_##name, their_##name); \
    }

/* Frees both. */
static void agree(ntp_poly *our, fmpz_mpoly_t their) {
    ntp_poly *converted = NULL;
    OK(ntp_poly_from_fmpz_mpoly(ring, their, ctx, NULL, &converted));
    CHECK(same(our, converted));
    ntp_poly_free(converted);
    ntp_poly_free(our);
    fmpz_mpoly_clear(their, ctx);
}

TINY(add, ntp_poly_add(ours[0], ours[1], NULL, &out), fmpz_mpoly_add(result, theirs[0], theirs[1], ctx))
TINY(mul, ntp_poly_mul(ours[0], ours[1], NULL, &out), fmpz_mpoly_mul(result, theirs[0], theirs[1], ctx))
TINY(divide, ntp_poly_divide_exact(ours[2], ours[1], NULL, &out),
     fmpz_mpoly_divides(result, theirs[2], theirs[1], ctx))
TINY(gcd, ntp_poly_gcd(ours[2], ours[3], NULL, &out), fmpz_mpoly_gcd(result, theirs[2], theirs[3], ctx))
TINY(parse, ntp_poly_parse(ring, text, NULL, &out), fmpz_mpoly_set_str_pretty(result, text, names, ctx))

static void tiny_calls(void) {
    const char *texts[] = {text, "x*z + 2*y - 1", "(3*x^2*y - 5*y*z + 7)*(x*z + 2*y - 1)",
                           "(3*x^2*y - 5*y*z + 7)*(x + y*z + 4)"};
    for (size_t i = 0; i < COUNT(texts); i++) {
        OK(ntp_poly_parse(ring, texts[i], NULL, &ours[i]));
        fmpz_mpoly_init(theirs[i], ctx);
        CHECK(fmpz_mpoly_set_str_pretty(theirs[i], texts[i], names, ctx) == 0);
    }
    race_add();
    race_mul();
    race_divide();
    race_gcd();
    race_parse();
    printf("threads %d\n", thread_count() - 1);
}

static int64_t exponents[TERMS][VARIABLES], words[TERMS];
static uint64_t packed[TERMS];
static size_t bits;
static ntp_poly *bulk;

static void *fresh(size_t bytes) {
    void *block = malloc(bytes);
    CHECK(block);
    return block;
}

/* Through a volatile pointer, or the compiler would drop a copy that nothing reads. */
static void (*volatile release)(void *) = free;

static void copy(const void *monomials, size_t bytes) {
    void *first = memcpy(fresh(bytes), monomials, bytes);
    void *second = memcpy(fresh(sizeof words), words, sizeof words);
    release(first);
    release(second);
}

static void copy_plain(void) { copy(exponents, sizeof exponents); }

static void copy_packed(void) { copy(packed, sizeof packed); }

static void import_plain(void) {
    ntp_poly *out = NULL;
    OK(ntp_poly_from_words(ring, TERMS, exponents[0], words, NULL, &out));
    ntp_poly_free(out);
}

static void import_packed(void) {
    ntp_poly *out = NULL;
    OK(ntp_poly_from_packed_words(ring, TERMS, bits, packed, words, NULL, &out));
    ntp_poly_free(out);
}

static void export_words_beside(void *monomials) {
    int64_t *out = fresh(sizeof words);
    OK(ntp_poly_to_words(bulk, TERMS, out));
    CHECK(out[TERMS - 1] == words[TERMS - 1]);
    free(monomials);
    free(out);
}

static void export_plain(void) {
    int64_t *out = fresh(sizeof exponents);
    OK(ntp_poly_to_exponents(bulk, TERMS * VARIABLES, out));
    CHECK(out[0] == exponents[0][0]);
    export_words_beside(out);
}

static void export_packed(void) {
    uint64_t *out = fresh(sizeof packed);
    OK(ntp_poly_to_packed(bulk, bits, TERMS, out));
    CHECK(out[0] == packed[0]);
    export_words_beside(out);
}

static void bulk_calls(void) {
    /* Makes every large block fresh, on both sides. By default malloc recycles some and not others. */
    CHECK(mallopt(M_MMAP_THRESHOLD, 128 << 10));
    for (int term = 0; term < TERMS; term++) {
        int rank = TERMS - 1 - term;
        exponents[term][0] = rank / 10000;
        exponents[term][1] = rank / 100 % 100;
        exponents[term][2] = rank % 100;
        words[term] = (rand() % 2000 - 1000) | 1;
    }
    OK(ntp_poly_from_words(ring, TERMS, exponents[0], words, NULL, &bulk));
    OK(ntp_poly_packed_bits(bulk, &bits));
    OK(ntp_poly_to_packed(bulk, bits, TERMS, packed));
    race("bulk", "import-plain", 1, import_plain, copy_plain);
    race("bulk", "import-packed", 1, import_packed, copy_packed);
    race("bulk", "export-plain", 1, export_plain, copy_plain);
    race("bulk", "export-packed", 1, export_packed, copy_packed);
}

int main(void) {
    printf("flint %s\n", FLINT_VERSION);
    ring = ring_of("ZZ[x,y,z]");
    fmpz_mpoly_ctx_init(ctx, VARIABLES, ORD_LEX);
    tiny_calls();
    bulk_calls();
    return 0;
}
