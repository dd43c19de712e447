/* Polynomials of different rings, and a panic, give a status and leave the library usable. */
#include "guest.h"

typedef ntp_status binary(const ntp_poly *, const ntp_poly *, const ntp_options *, ntp_poly **);

static void other_rings(void) {
    binary *operations[] = {ntp_poly_add, ntp_poly_sub, ntp_poly_mul, ntp_poly_divide_exact, ntp_poly_gcd};
    const char *others[] = {"QQ[x,y]", "GF(7)[x,y]", "ZZ[x]", "ZZ[y,x]", "ZZ[x,z]", "ZZ[x,y] deglex"};
    ntp_poly *a = poly_in("ZZ[x,y]", "x + 1"), *out = NULL;

    /* Zero is tried too, since it invites a short cut before the check. */
    for (size_t i = 0; i < 2 * COUNT(others); i++) {
        ntp_poly *b = poly_in(others[i / 2], i % 2 ? "0" : "x + 1");
        for (size_t j = 0; j < COUNT(operations); j++) {
            CASE("operation %zu with %s", j, others[i / 2]);
            FAILS(operations[j](a, b, NULL, &out), NTP_RING_MISMATCH, others[i / 2]);
            FAILS(operations[j](b, a, NULL, &out), NTP_RING_MISMATCH, others[i / 2]);
        }
        CHECK(!out && !same(a, b));
        ntp_poly_free(b);
    }
    ntp_poly_free(a);
}

static void panics(size_t threads) {
    ntp_options *options = on_threads(threads);
    CASE("%zu threads", threads);
    for (int round = 0; round < 3; round++) {
        FAILS(ntp_provoke_panic(options), NTP_INTERNAL_ERROR, "a bug in newtope");
        still_works(options);
    }
    CHECK(thread_count() == (int)threads);
    ntp_options_free(options);
}

int main(void) {
    other_rings();
    still_works(NULL);
    CHECK(thread_count() == 1);
    panics(1);
    panics(4);
    return 0;
}
