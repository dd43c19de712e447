/* Takes the GCD of two polynomials of FLINT, and returns it to FLINT. Link with -lflint -lgmp too. */
#include <newtope_flint.h>

static ntp_status gcd(const ntp_ring *ring, const fmpz_mpoly_t a, const fmpz_mpoly_t b,
                      const fmpz_mpoly_ctx_t ctx, fmpz_mpoly_t out) {
    ntp_poly *left = NULL, *right = NULL, *result = NULL;
    ntp_status status = ntp_poly_from_fmpz_mpoly(ring, a, ctx, NULL, &left);
    if (!status) status = ntp_poly_from_fmpz_mpoly(ring, b, ctx, NULL, &right);
    if (!status) status = ntp_poly_gcd(left, right, NULL, &result);
    if (!status) status = ntp_poly_to_fmpz_mpoly(result, ctx, out);
    ntp_poly_free(left);
    ntp_poly_free(right);
    ntp_poly_free(result);
    return status;
}

int main(void) {
    const char *names[] = {"x", "y"};
    ntp_ring *ring = NULL;
    fmpz_mpoly_ctx_t ctx;
    fmpz_mpoly_t a, b;

    fmpz_mpoly_ctx_init(ctx, 2, ORD_DEGREVLEX);
    fmpz_mpoly_init(a, ctx);
    fmpz_mpoly_init(b, ctx);
    fmpz_mpoly_set_str_pretty(a, "(2^70*x*y + 1)*(x + y)", names, ctx);
    fmpz_mpoly_set_str_pretty(b, "(2^70*x*y + 1)*(x - y)", names, ctx);

    /* The ring repeats the context: the coefficients, the number of variables and the order. */
    ntp_status status = ntp_ring_new("ZZ[x,y] degrevlex", &ring);
    if (!status) status = gcd(ring, a, b, ctx, a);
    if (status) {
        fprintf(stderr, "newtope: status %d\n", (int)status);
    } else {
        fmpz_mpoly_print_pretty(a, names, ctx);
        putchar('\n');
    }

    ntp_ring_free(ring);
    fmpz_mpoly_clear(a, ctx);
    fmpz_mpoly_clear(b, ctx);
    fmpz_mpoly_ctx_clear(ctx);
    flint_cleanup_master();
    return status != NTP_OK;
}
