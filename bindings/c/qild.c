/* Decomposes a polynomial, and reads the result through the typed accessors. */
#include <inttypes.h>
#include <newtope.h>
#include <stdio.h>

static ntp_status print_poly(const ntp_poly *poly) {
    char *text = NULL;
    ntp_status status = ntp_poly_to_string(poly, &text);
    if (!status) puts(text);
    ntp_string_free(text);
    return status;
}

static ntp_status print_part(const ntp_qild *qild, size_t index) {
    int64_t type[2];
    ntp_poly *part = NULL;
    ntp_status status = ntp_qild_type(qild, index, 2, type);
    if (!status) status = ntp_qild_part(qild, index, &part);
    if (!status) {
        printf("type (%" PRId64 ", %" PRId64 "): ", type[0], type[1]);
        status = print_poly(part);
    }
    ntp_poly_free(part);
    return status;
}

int main(void) {
    ntp_ring *ring = NULL;
    ntp_poly *poly = NULL, *rest = NULL;
    ntp_qild *qild = NULL;
    size_t parts = 0;

    /* A failed call writes nothing, and freeing null is allowed, so one exit serves every path. */
    ntp_status status = ntp_ring_new("ZZ[q,x,y]", &ring);
    if (!status) status = ntp_poly_parse(ring, "(q*x*y^2 - 1)*(x^2 + q*y)*(x + y + q)", NULL, &poly);
    if (!status) status = ntp_poly_qild(poly, "q", NULL, NULL, &qild);
    if (!status) status = ntp_qild_part_count(qild, &parts);
    for (size_t i = 0; !status && i < parts; i++) status = print_part(qild, i);
    if (!status) status = ntp_qild_rest(qild, &rest);
    if (!status) {
        printf("rest: ");
        status = print_poly(rest);
    }

    if (status) fprintf(stderr, "newtope: %s\n", ntp_last_error());
    ntp_poly_free(rest);
    ntp_qild_free(qild);
    ntp_poly_free(poly);
    ntp_ring_free(ring);
    return status != NTP_OK;
}
