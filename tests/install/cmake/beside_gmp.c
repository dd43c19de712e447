/* Linked statically with both newtope and GMP. Each must keep its own GMP. */
#include <gmp.h>
#include <newtope.h>
#include <stdlib.h>

static size_t allocations;

static void *counted(size_t size) {
    allocations++;
    return malloc(size);
}

int main(void) {
    ntp_poly *poly = NULL;
    mpz_t own;

    mp_set_memory_functions(counted, NULL, NULL);
    if (ntp_poly_read("(3^500*x + 1)^9", NULL, &poly) != NTP_OK || allocations > 0) return 1;
    mpz_init_set_ui(own, 1);
    return allocations == 0 || ntp_provoke_panic(NULL) != NTP_INTERNAL_ERROR;
}
