/* Polynomials in bulk, and the validation of what is imported. */
#include "check.h"

#define EQUAL(array, expected) CHECK(memcmp(array, expected, sizeof(expected)) == 0)

static void words(void) {
    /* Out of order, with a repeat, a zero and a negative exponent. */
    const int64_t exponents[] = {0, -1, 2, 0, 1, 1, 2, 0, 5, 5}, values[] = {INT64_MIN, 3, -1, 4, 0};
    const int64_t sorted_exponents[] = {2, 0, 1, 1, 0, -1}, sorted_values[] = {7, -1, INT64_MIN};
    ntp_ring *ring = ring_of("ZZ[x,y]");
    ntp_poly *p = NULL;
    int64_t read[6];
    uint64_t packed[3];

    OK(ntp_poly_from_words(ring, 5, exponents, values, NULL, &p));
    SAYS("7*x^2 - x*y - 9223372036854775808*y^(-1)", ntp_poly_to_string, p);
    OK(ntp_poly_to_exponents(p, 6, read));
    EQUAL(read, sorted_exponents);
    OK(ntp_poly_to_words(p, 3, read));
    FAILS(ntp_poly_to_exponents(p, 5, read), NTP_INVALID_ARGUMENT, "room for 5");
    FAILS(ntp_poly_to_words(p, 2, read + 1), NTP_INVALID_ARGUMENT, "room for 2");
    EQUAL(read, sorted_values);
    FAILS(ntp_poly_to_packed(p, 32, 3, packed), NTP_INVALID_ARGUMENT, "negative");
    GIVES("0", ntp_poly_from_words, ring, 0, NULL, NULL, NULL);
    FAILS(ntp_poly_from_words(ring, SIZE_MAX, exponents, values, NULL, &p), NTP_INVALID_ARGUMENT, "long");
    ntp_poly_free(p);
    ntp_ring_free(ring);
}

static void fractions_and_residues(void) {
    const int64_t exponents[] = {1, 0}, values[] = {2, -4, -2, 0};
    ntp_ring *rationals = ring_of("QQ[x]"), *small = ring_of("GF(7)[x]");
    ntp_ring *large = ring_of("GF(18446744073709551557)[x]");
    ntp_poly *p = NULL;
    size_t width = 0;

    OK(ntp_ring_coefficient_width(rationals, &width));
    CHECK(width == 2);
    GIVES("-1/2*x", ntp_poly_from_words, rationals, 1, exponents, values, NULL);
    CHECK(ntp_poly_from_words(rationals, 2, exponents, values, NULL, &p) == NTP_DIVISION_BY_ZERO);
    GIVES("2*x + 3", ntp_poly_from_words, small, 2, exponents, values, NULL);
    /* Unsigned here, so -4 is 2^64 - 4, which is 55 above the modulus. */
    GIVES("2*x + 55", ntp_poly_from_words, large, 2, exponents, values, NULL);
    ntp_ring_free(rationals);
    ntp_ring_free(small);
    ntp_ring_free(large);
}

static void limbs(void) {
    const int64_t exponents[] = {1, 0}, sizes[] = {-2, 1};
    const uint64_t digits[] = {5, 1, UINT64_MAX}, packed[] = {1, 0};
    const char *text = "-18446744073709551621*x + 18446744073709551615";
    ntp_ring *ring = ring_of("ZZ[x]");
    ntp_poly *p = poly_in("ZZ[x]", text);
    int64_t read_sizes[2] = {0, 0};
    uint64_t read_digits[3];
    size_t count = 0;

    GIVES(text, ntp_poly_from_limbs, ring, 2, exponents, sizes, digits, NULL);
    GIVES(text, ntp_poly_from_packed_limbs, ring, 2, 64, packed, sizes, digits, NULL);
    FAILS(ntp_poly_to_words(p, 2, read_sizes), NTP_SIZE_LIMIT, "limbs");
    FAILS(ntp_poly_to_limbs(p, 2, 2, read_sizes, read_digits), NTP_INVALID_ARGUMENT, "room for 2");
    CHECK(read_sizes[0] == 0 && read_sizes[1] == 0);
    OK(ntp_poly_limb_count(p, &count));
    CHECK(count == 3);
    OK(ntp_poly_to_limbs(p, 2, 3, read_sizes, read_digits));
    EQUAL(read_sizes, sizes);
    EQUAL(read_digits, digits);
    ntp_poly_free(p);
    ntp_ring_free(ring);
}

static void extension_field(void) {
    const int64_t exponents[] = {1, 0}, values[] = {-1, 4, 0, 0, 0, 1}, reduced[] = {2, 1, 0, 0, 0, 1};
    const int64_t vanishing[] = {1, 0, 0, 3, 0, -3}, sizes[] = {1, 1, 0, 0, 0, 1};
    const uint64_t packed[] = {1, 0}, digits[] = {2, 1, 1};
    const char *text = "(t + 2)*x + t^2";
    ntp_ring *ring = ring_of("GF(3^3, t^3 - t + 1)[x]");
    ntp_poly *p = NULL, *none = NULL;
    int64_t read[6];
    uint64_t read_digits[3];
    size_t width = 0;

    OK(ntp_ring_coefficient_width(ring, &width));
    CHECK(width == 3);
    OK(ntp_poly_from_words(ring, 2, exponents, values, NULL, &p));
    SAYS("t + 2", ntp_poly_coefficient_string, p, 0);
    FAILS(ntp_poly_coefficient(p, 0, read), NTP_INVALID_ARGUMENT, "not an integer");
    FAILS(ntp_poly_to_words(p, 5, read), NTP_INVALID_ARGUMENT, "room for 5");
    OK(ntp_poly_to_words(p, 6, read));
    EQUAL(read, reduced);
    OK(ntp_poly_to_limbs(p, 6, 3, read, read_digits));
    EQUAL(read, sizes);
    EQUAL(read_digits, digits);
    WAS(text, p);
    GIVES(text, ntp_poly_from_packed_limbs, ring, 2, 64, packed, sizes, digits, NULL);
    FAILS(ntp_poly_from_packed_words(ring, 2, 64, packed, vanishing, NULL, &none), NTP_INVALID_ARGUMENT,
          "term 1 has a zero");
    ntp_ring_free(ring);
}

static void large_prime(void) {
    const int64_t exponents[] = {1, 0}, values[] = {3, -1}, sizes[] = {1, 2};
    const uint64_t digits[] = {3, UINT64_MAX - 1, UINT64_MAX >> 1};
    const char *text = "3*x + 170141183460469231731687303715884105726";
    ntp_ring *ring = ring_of("GF(2^127 - 1)[x]");
    ntp_poly *p = NULL;
    int64_t read[2];
    uint64_t read_digits[3];

    /* Words are signed again here. */
    OK(ntp_poly_from_words(ring, 2, exponents, values, NULL, &p));
    FAILS(ntp_poly_to_words(p, 2, read), NTP_SIZE_LIMIT, "limbs");
    OK(ntp_poly_to_limbs(p, 2, 3, read, read_digits));
    EQUAL(read, sizes);
    EQUAL(read_digits, digits);
    WAS(text, p);
    GIVES(text, ntp_poly_from_limbs, ring, 2, exponents, sizes, digits, NULL);
    ntp_ring_free(ring);
}

static void widths(void) {
    ntp_ring *ring = ring_of("ZZ[x,y,z]");
    ntp_poly *p = poly_in("ZZ[x,y,z]", "x^128*z"), *huge = poly_in("ZZ[x]", "x^(2^63)");
    uint64_t packed = 0;
    int64_t exponent = 0;
    size_t count = 0;

    OK(ntp_ring_packed_words(ring, 128, &count));
    CHECK(count == 6);
    FAILS(ntp_ring_packed_words(ring, 7, &count), NTP_INVALID_ARGUMENT, "not 7");
    FAILS(ntp_ring_packed_words(ring, 65, &count), NTP_INVALID_ARGUMENT, "not 65");
    FAILS(ntp_poly_to_packed(p, 8, 1, &packed), NTP_SIZE_LIMIT, "8 bits");
    FAILS(ntp_poly_to_exponents(huge, 1, &exponent), NTP_SIZE_LIMIT, "64 bits");
    CHECK(packed == 0 && exponent == 0);
    OK(ntp_poly_to_packed(p, 12, 1, &packed));
    CHECK(packed == 0x080000001);
    ntp_poly_free(p);
    ntp_poly_free(huge);
    ntp_ring_free(ring);
}

static void refusals(void) {
    static const struct {
        const char *ring;
        size_t bits;
        uint64_t packed[4];
        int64_t values[2];
        const char *cause;
    } faults[] = {
        {"ZZ[x,y]", 8, {0x0001, 0x0100}, {1, 1}, "term 1 is out of order"},
        {"ZZ[x,y] degrevlex", 8, {0x010100, 0x010001}, {1, 1}, "term 1 is out of order"},
        {"ZZ[x,y]", 8, {0x0101, 0x0101}, {1, 1}, "term 1 repeats"},
        {"ZZ[x,y]", 8, {0x0100, 0x0001}, {1, 0}, "term 1 has a zero"},
        {"GF(7)[x,y]", 8, {0x0100, 0x0001}, {7, 1}, "term 0 has a zero"},
        {"ZZ[x,y]", 8, {0x0100, 0x0080}, {1, 1}, "term 1 has an overflow bit"},
        {"ZZ[x,y]", 8, {0x010000, 0x0001}, {1, 1}, "term 0 has an overflow bit, or a bit outside"},
        {"ZZ[x]", 128, {0, UINT64_C(1) << 63, 1, 0}, {1, 1}, "term 0 has an overflow bit"},
        {"ZZ[x,y] deglex", 8, {0x804040, 0}, {1, 1}, "term 0 has an overflow bit"},
        {"ZZ[x,y] deglex", 8, {0x030101, 0}, {1, 1}, "term 0 has a degree field"},
    };
    for (size_t i = 0; i < COUNT(faults); i++) {
        ntp_ring *ring = ring_of(faults[i].ring);
        ntp_poly *p = NULL;
        CASE("fault %zu", i);
        ntp_status status =
            ntp_poly_from_packed_words(ring, 2, faults[i].bits, faults[i].packed, faults[i].values, NULL, &p);
        FAILS(status, NTP_INVALID_ARGUMENT, faults[i].cause);
        CHECK(!p);
        ntp_ring_free(ring);
    }
}

int main(void) {
    words();
    fractions_and_residues();
    limbs();
    extension_field();
    large_prime();
    widths();
    refusals();
    return 0;
}
