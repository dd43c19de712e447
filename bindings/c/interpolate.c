/* Recovers a polynomial over GF(P) from a function that can only evaluate it. */
#include <newtope.h>
#include <stdio.h>
#include <stdlib.h>

enum { P = 1000003 };

/* The determinant of the matrix with rows (x^2, y) and (7, x*y). */
static int64_t black_box(int64_t x, int64_t y) { return x * x % P * x % P * y - 7 * y; }

static ntp_status value_at(const ntp_ring *ring, const ntp_interpolation *state, size_t index,
                           ntp_poly **out) {
    const int64_t exponents[2] = {0, 0};
    int64_t point[2] = {0, 0};
    ntp_status status = NTP_OK;

    for (size_t i = 0; !status && i < 2; i++) {
        ntp_poly *coordinate = NULL;
        status = ntp_interpolation_coordinate(state, index, i, &coordinate);
        /* Zero has no term, so it writes no word. */
        if (!status) status = ntp_poly_to_words(coordinate, 1, &point[i]);
        ntp_poly_free(coordinate);
    }
    int64_t value = black_box(point[0], point[1]);
    return status ? status : ntp_poly_from_words(ring, 1, exponents, &value, NULL, out);
}

/* Replaces a state that wants `count` values by the next. */
static ntp_status advance(const ntp_ring *ring, ntp_interpolation **state, size_t count) {
    ntp_poly **values = calloc(count, sizeof *values);
    ntp_interpolation *next = NULL;
    ntp_status status = values ? NTP_OK : NTP_MEMORY_LIMIT;

    for (size_t i = 0; !status && i < count; i++) status = value_at(ring, *state, i, &values[i]);
    if (!status) status = ntp_interpolation_advance(*state, count, (const ntp_poly **)values, NULL, &next);
    for (size_t i = 0; values && i < count; i++) ntp_poly_free(values[i]);
    free(values);
    ntp_interpolation_free(*state);
    *state = next;
    return status;
}

int main(void) {
    const uint64_t degrees[] = {100, 100};
    ntp_ring *ring = NULL;
    ntp_interpolation *state = NULL;
    ntp_poly *poly = NULL;
    char *text = NULL;
    size_t count = 0;

    ntp_status status = ntp_ring_new("GF(1000003)[x,y]", &ring);
    if (!status) status = ntp_interpolation_new(ring, 2, degrees, NULL, &state);
    while (!status && !(status = ntp_interpolation_point_count(state, &count)) && count)
        status = advance(ring, &state, count);
    if (!status) status = ntp_interpolation_result(state, &poly);
    if (!status) status = ntp_poly_to_string(poly, &text);
    if (!status) puts(text);

    if (status) fprintf(stderr, "newtope: %s\n", ntp_last_error());
    ntp_string_free(text);
    ntp_poly_free(poly);
    ntp_interpolation_free(state);
    ntp_ring_free(ring);
    return status != NTP_OK;
}
