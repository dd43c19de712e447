/* Prints the decomposition of its argument. Both C99 and C++. */
#include <newtope.h>
#include <stdio.h>

int main(int argc, char **argv) {
    ntp_poly *poly = NULL;
    ntp_qild *qild = NULL;
    char *text = NULL;

    if (argc != 2 || ntp_poly_read(argv[1], NULL, &poly) || ntp_poly_qild(poly, "q", NULL, NULL, &qild) ||
        ntp_qild_to_string(qild, &text)) {
        fprintf(stderr, "host: %s\n", ntp_last_error());
        return 1;
    }
    puts(text);
    ntp_string_free(text);
    ntp_qild_free(qild);
    ntp_poly_free(poly);
    return 0;
}
