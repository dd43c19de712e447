/* What the C tests share: checks that name their line, and short forms of common calls. */
#ifndef CHECK_H
#define CHECK_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "newtope.h"

/* The case that a table or a loop has reached, for the message of a failed check. */
static char current_case[200];
#define CASE(...) snprintf(current_case, sizeof current_case, __VA_ARGS__)

static inline void check_at(int holds, const char *what, const char *file, int line) {
    if (!holds) {
        fprintf(stderr, "%s:%d: %s [%s] (last error: %s)\n", file, line, what, current_case,
                ntp_last_error());
        exit(1);
    }
}

#define CHECK(condition) check_at(!!(condition), #condition, __FILE__, __LINE__)
#define OK(call) CHECK((call) == NTP_OK)
#define FAILS(call, status, cause) CHECK((call) == (status) && strstr(ntp_last_error(), cause))

/* Checks the string that `function(..., &string)` returns, and frees it. */
#define SAYS(expected, function, ...)         \
    do {                                      \
        char *said = NULL;                    \
        OK(function(__VA_ARGS__, &said));     \
        CHECK(strcmp(said, (expected)) == 0); \
        ntp_string_free(said);                \
    } while (0)

/* Checks the polynomial that `function(..., &poly)` returns, and frees it. */
#define GIVES(expected, function, ...)             \
    do {                                           \
        ntp_poly *given = NULL;                    \
        OK(function(__VA_ARGS__, &given));         \
        SAYS(expected, ntp_poly_to_string, given); \
        ntp_poly_free(given);                      \
    } while (0)

/* Checks a polynomial, and frees it. */
#define WAS(expected, poly)                       \
    do {                                          \
        SAYS(expected, ntp_poly_to_string, poly); \
        ntp_poly_free(poly);                      \
    } while (0)

#define COUNT(array) (sizeof(array) / sizeof *(array))

static inline ntp_ring *ring_of(const char *spec) {
    ntp_ring *ring = NULL;
    OK(ntp_ring_new(spec, &ring));
    return ring;
}

static inline ntp_poly *poly_in(const char *spec, const char *text) {
    ntp_ring *ring = ring_of(spec);
    ntp_poly *poly = NULL;
    OK(ntp_poly_parse(ring, text, NULL, &poly));
    ntp_ring_free(ring);
    return poly;
}

static inline int same(const ntp_poly *a, const ntp_poly *b) {
    int32_t equal = 0;
    OK(ntp_poly_equal(a, b, &equal));
    return equal;
}

#endif
