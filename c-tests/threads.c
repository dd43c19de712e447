/* Many threads at once on shared handles. */
#include "guest.h"

enum { THREADS = 16 };

static ntp_ring *ring;
static ntp_poly *a, *b, *product, *lines;
static ntp_qild *qild;
static ntp_options *options;
static pthread_barrier_t barrier;

static void round_of_calls(void) {
    ntp_poly *p = NULL, *quotient = NULL, *gcd = NULL;
    OK(ntp_poly_mul(a, b, options, &p));
    OK(ntp_poly_divide_exact(product, b, options, &quotient));
    OK(ntp_poly_gcd(product, a, options, &gcd));
    CHECK(same(p, product) && same(quotient, a) && same(gcd, a));
    GIVES("x^2 - y^2", ntp_poly_parse, ring, "(x - y)*(x + y)", options);
    GIVES("q*z - 1", ntp_qild_part, qild, 0);
    ntp_poly_free(p);
    ntp_poly_free(quotient);
    ntp_poly_free(gcd);
}

static void *work(void *argument) {
    int index = (int)(intptr_t)argument;
    char name[32];
    ntp_poly *own = NULL;

    /* Every thread fails before any looks at its message. */
    sprintf(name, "unknown%dname", index);
    CHECK(ntp_last_error()[0] == 0 && ntp_poly_parse(ring, name, options, &own) == NTP_PARSE_ERROR);
    pthread_barrier_wait(&barrier);
    CHECK(strstr(ntp_last_error(), name));

    if (index < (under_valgrind() ? 2 : 6)) decompose_lines(lines, options);
    for (int round = 0; round < (under_valgrind() ? 2 : 40); round++) {
        round_of_calls();
        if (index % 4 == 1) FAILS(ntp_provoke_panic(options), NTP_INTERNAL_ERROR, "provoked");
    }
    OK(ntp_poly_neg(a, options, &own));
    return own;
}

int main(void) {
    pthread_t threads[THREADS];

    options = on_threads(3);
    ring = ring_of("ZZ[q,x,y]");
    a = poly_in("ZZ[q,x,y]", "(2^100*q + x + y)^3");
    b = poly_in("ZZ[q,x,y]", "q*x*y^2 - 1");
    lines = many_lines(2);
    OK(ntp_poly_mul(a, b, NULL, &product));
    OK(ntp_poly_qild(product, NULL, NULL, NULL, &qild));

    CHECK(pthread_barrier_init(&barrier, NULL, THREADS) == 0);
    for (intptr_t i = 0; i < THREADS; i++) CHECK(pthread_create(&threads[i], NULL, work, (void *)i) == 0);
    for (int i = 0; i < THREADS; i++) {
        /* A handle outlives the thread that made it. */
        void *negated = NULL;
        CHECK(pthread_join(threads[i], &negated) == 0);
        GIVES("0", ntp_poly_add, a, negated, NULL);
        ntp_poly_free(negated);
    }
    ntp_ring_free(ring);
    ntp_poly_free(a);
    ntp_poly_free(b);
    ntp_poly_free(product);
    ntp_poly_free(lines);
    ntp_qild_free(qild);
    ntp_options_free(options);
    return 0;
}
