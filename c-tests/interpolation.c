/* The states of an interpolation, with ntp_poly_evaluate as the black box. */
#include "check.h"

static size_t wanted(const ntp_interpolation *state) {
    size_t count = 0;
    OK(ntp_interpolation_point_count(state, &count));
    return count;
}

/* Replaces a state in two variables by the next, unless that fails. */
static ntp_status step(ntp_interpolation **state, const ntp_poly *secret) {
    size_t count = wanted(*state);
    ntp_poly **values = calloc(count, sizeof *values);
    ntp_interpolation *next = NULL;

    for (size_t i = 0; i < count; i++) {
        ntp_poly *point[2];
        for (size_t j = 0; j < 2; j++) OK(ntp_interpolation_coordinate(*state, i, j, &point[j]));
        OK(ntp_poly_evaluate(secret, 2, (const ntp_poly *const *)point, NULL, &values[i]));
        for (size_t j = 0; j < 2; j++) ntp_poly_free(point[j]);
    }
    ntp_status status = ntp_interpolation_advance(*state, count, (const ntp_poly **)values, NULL, &next);
    if (!status) {
        ntp_interpolation_free(*state);
        *state = next;
    }
    while (count) ntp_poly_free(values[--count]);
    free(values);
    return status;
}

/* Interpolates within the degrees 9 and 4, and checks any result. */
static ntp_status recover(const char *spec, const char *text, const char *method) {
    const uint64_t degrees[] = {9, 4};
    ntp_ring *ring = ring_of(spec);
    ntp_poly *secret = poly_in(spec, text), *found = NULL;
    ntp_options *options = NULL;
    ntp_interpolation *state = NULL;

    CASE("%s in %s by %s", text, spec, method);
    OK(ntp_options_new(&options));
    OK(ntp_options_set_method(options, method));
    ntp_status status = ntp_interpolation_new(ring, 2, degrees, options, &state);
    ntp_options_free(options);
    ntp_ring_free(ring);
    while (!status && wanted(state)) status = step(&state, secret);
    if (!status) OK(ntp_interpolation_result(state, &found));
    ntp_interpolation_free(state);
    CHECK(status || same(found, secret));
    ntp_poly_free(found);
    ntp_poly_free(secret);
    return status;
}

static void misuse(void) {
    const uint64_t degrees[] = {1}, huge[] = {UINT32_MAX};
    ntp_ring *ring = ring_of("ZZ[x]");
    ntp_poly *x = poly_in("ZZ[x]", "x"), *one = poly_in("ZZ[x]", "1"), *foreign = poly_in("QQ[x]", "1");
    const ntp_poly *values[] = {x, one, foreign};
    ntp_interpolation *state = NULL, *next = NULL;
    ntp_poly *out = NULL;

    CASE("misuse");
    FAILS(ntp_interpolation_new(ring, 0, NULL, NULL, &state), NTP_INVALID_ARGUMENT, "0 degrees for 1");
    FAILS(ntp_interpolation_new(ring, 1, huge, NULL, &state), NTP_SIZE_LIMIT, "2^32");
    OK(ntp_interpolation_new(ring, 1, degrees, NULL, &state));
    CHECK(wanted(state) == 2);
    FAILS(ntp_interpolation_result(state, &out), NTP_INVALID_ARGUMENT, "more values");
    FAILS(ntp_interpolation_coordinate(state, 2, 0, &out), NTP_INVALID_ARGUMENT, "no point");
    FAILS(ntp_interpolation_coordinate(state, 0, 1, &out), NTP_INVALID_ARGUMENT, "no variable");
    FAILS(ntp_interpolation_advance(state, 1, values + 1, NULL, &next), NTP_INVALID_ARGUMENT, "for 2 points");
    FAILS(ntp_interpolation_advance(state, 2, values, NULL, &next), NTP_INVALID_ARGUMENT, "not a constant");
    FAILS(ntp_interpolation_advance(state, 2, values + 1, NULL, &next), NTP_RING_MISMATCH, "QQ[x]");
    CHECK(!out && !next);
    ntp_interpolation_free(state);
    ntp_poly_free(x);
    ntp_poly_free(one);
    ntp_poly_free(foreign);
    ntp_ring_free(ring);
}

int main(void) {
    const char *methods[] = {"auto", "newton", "zippel", "bma"};
    for (size_t i = 0; i < COUNT(methods); i++) {
        OK(recover("ZZ[x,y]", "x^9*y - 10^30*y^4 + 1", methods[i]));
        OK(recover("QQ[x,y]", "x^9/7 - y/3", methods[i]));
        OK(recover("GF(2^127 - 1)[x,y]", "x^9*y - 2", methods[i]));
        OK(recover("GF(2^20)[x,y]", "a*x^9 + y^4 + a^7", methods[i]));
    }
    FAILS(recover("ZZ[x,y]", "x^10", "newton"), NTP_INVALID_ARGUMENT, "within these degrees");
    FAILS(recover("ZZ[x,y]", "x^10", "bma"), NTP_UNDECIDED, "within these degrees");
    FAILS(recover("GF(7)[x,y]", "x", "auto"), NTP_INVALID_ARGUMENT, "size of the field");
    misuse();
    return 0;
}
