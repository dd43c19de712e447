/* What the tests of the library's conduct in a host share. */
#ifndef GUEST_H
#define GUEST_H

#include <pthread.h>
#include <sys/resource.h>
#include <time.h>
#include <unistd.h>
#include <valgrind/valgrind.h>

#include "check.h"
#include "tasks.h"

static inline int under_valgrind(void) { return RUNNING_ON_VALGRIND != 0; }

static inline double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + 1e-9 * time.tv_nsec;
}

/* Leaves `room` bytes beyond what is mapped now. */
static inline void cap(int resource, size_t room) {
    size_t all = 0, data = 0;
    struct rlimit limit;
    FILE *statm = fopen("/proc/self/statm", "r");

    CHECK(statm && fscanf(statm, "%zu %*u %*u %*u %*u %zu", &all, &data) == 2);
    fclose(statm);
    CHECK(getrlimit(resource, &limit) == 0);
    limit.rlim_cur = (resource == RLIMIT_AS ? all : data) * sysconf(_SC_PAGESIZE) + room;
    CHECK(setrlimit(resource, &limit) == 0);
}

static inline ntp_options *on_threads(size_t threads) {
    ntp_options *options = NULL;
    OK(ntp_options_new(&options));
    OK(ntp_options_set_threads(options, threads));
    return options;
}

/* The sum of (x - 1)*y^j for j up to 40,000: enough terms for a decomposition to use the pool. In
 * two of them x has about the exponent `reach`, and the rest gains that many terms for each. */
static inline ntp_poly *many_lines(int64_t reach) {
    enum { TERMS = 80002 };
    int64_t(*exponents)[3] = calloc(TERMS, sizeof *exponents), *words = calloc(TERMS, sizeof *words);
    ntp_ring *ring = ring_of("ZZ[q,x,y]");
    ntp_poly *poly = NULL;

    for (int64_t term = 0; term < TERMS; term++) {
        int64_t j = (TERMS - 1 - term) % (TERMS / 2), upper = term < TERMS / 2;
        exponents[term][1] = !upper ? 0 : j == 10000 ? reach : j == 30000 ? reach + 1 : 1;
        exponents[term][2] = j;
        words[term] = upper ? 1 : -1;
    }
    OK(ntp_poly_from_words(ring, TERMS, exponents[0], words, NULL, &poly));
    free(exponents);
    free(words);
    ntp_ring_free(ring);
    return poly;
}

/* Checks the decomposition of many_lines(2). */
static inline void decompose_lines(const ntp_poly *lines, const ntp_options *options) {
    ntp_qild *qild = NULL;
    ntp_poly *rest = NULL;
    size_t parts = 0, terms = 0;

    OK(ntp_poly_qild(lines, NULL, NULL, options, &qild));
    OK(ntp_qild_part_count(qild, &parts));
    OK(ntp_qild_rest(qild, &rest));
    OK(ntp_poly_length(rest, &terms));
    CHECK(parts == 1 && terms == 40004);
    GIVES("z - 1", ntp_qild_part, qild, 0);
    ntp_poly_free(rest);
    ntp_qild_free(qild);
}

/* Checks that the library still computes, with integers large enough for GMP. */
static inline void still_works(const ntp_options *options) {
    ntp_poly *a = poly_in("ZZ[x,y]", "(3^200*x + y)*(x + 7^150*y + 1)^2");
    ntp_poly *b = poly_in("ZZ[x,y]", "(5^170*x - y)*(x + 7^150*y + 1)");
    ntp_poly *expected = poly_in("ZZ[x,y]", "x + 7^150*y + 1"), *gcd = NULL;

    OK(ntp_poly_gcd(a, b, options, &gcd));
    CHECK(same(gcd, expected));
    ntp_poly_free(a);
    ntp_poly_free(b);
    ntp_poly_free(expected);
    ntp_poly_free(gcd);
}

#endif
