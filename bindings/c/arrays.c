/* Squares a polynomial that comes and goes as arrays, without any text. */
#include <inttypes.h>
#include <newtope.h>
#include <stdio.h>
#include <stdlib.h>

static ntp_status print_terms(const ntp_poly *poly, size_t length) {
    int64_t *exponents = calloc(2 * length + 1, sizeof *exponents);
    int64_t *words = calloc(length + 1, sizeof *words);
    ntp_status status = exponents && words ? NTP_OK : NTP_MEMORY_LIMIT;

    if (!status) status = ntp_poly_to_exponents(poly, 2 * length, exponents);
    /* After NTP_SIZE_LIMIT, ntp_poly_to_limbs would take coefficients of any size. */
    if (!status) status = ntp_poly_to_words(poly, length, words);
    for (size_t i = 0; !status && i < length; i++)
        printf("%" PRId64 " at (%" PRId64 ", %" PRId64 ")\n", words[i], exponents[2 * i],
               exponents[2 * i + 1]);
    free(exponents);
    free(words);
    return status;
}

int main(void) {
    /* -5*y + 3*x^2. The terms may come in any order. */
    const int64_t exponents[] = {0, 1, 2, 0}, words[] = {-5, 3};
    ntp_ring *ring = NULL;
    ntp_poly *poly = NULL, *square = NULL;
    size_t length = 0;

    ntp_status status = ntp_ring_new("ZZ[x,y]", &ring);
    if (!status) status = ntp_poly_from_words(ring, 2, exponents, words, NULL, &poly);
    if (!status) status = ntp_poly_mul(poly, poly, NULL, &square);
    if (!status) status = ntp_poly_length(square, &length);
    if (!status) status = print_terms(square, length);

    if (status) fprintf(stderr, "newtope: %s\n", ntp_last_error());
    ntp_poly_free(square);
    ntp_poly_free(poly);
    ntp_ring_free(ring);
    return status != NTP_OK;
}
