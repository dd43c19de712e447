/* The notes and the methods of a call, and the calls that leave them alone. */
#include "guest.h"

static int is_clear(void) { return !ntp_last_notes()[0] && !ntp_last_methods()[0]; }

static void *on_another_thread(void *unused) {
    CHECK(is_clear());
    return unused;
}

static void notes(void) {
    ntp_poly *poly = NULL;
    pthread_t thread;

    CHECK(is_clear());
    OK(ntp_poly_read("x^2 + I", NULL, &poly));
    SAYS("I + x^2", ntp_poly_to_string, poly);
    CHECK(strstr(ntp_last_notes(), "I is read as a variable") && !strchr(ntp_last_notes(), '\n'));
    CHECK(pthread_create(&thread, NULL, on_another_thread, NULL) == 0 && pthread_join(thread, NULL) == 0);
    SAYS("I + x^2", ntp_poly_to_text, poly, NULL);
    CHECK(is_clear());
    ntp_poly_free(poly);
}

static void methods(void) {
    const char *names[] = {"brown", "zippel", "subresultant"};
    ntp_poly *a = poly_in("ZZ[x,y,z]", "(x*y + z^2 + 1)*(x^2 + y*z + 3)");
    ntp_poly *b = poly_in("ZZ[x,y,z]", "(x*y + z^2 + 1)*(x*z + y^2 + 5)");
    ntp_options *options = on_threads(2);

    for (size_t i = 0; i < COUNT(names); i++) {
        CASE("%s", names[i]);
        OK(ntp_options_set_method(options, names[i]));
        GIVES("x*y + z^2 + 1", ntp_poly_gcd, a, b, options);
        CHECK(strcmp(ntp_last_methods(), names[i]) == 0);
    }
    ntp_options_free(options);
    ntp_poly_free(a);
    ntp_poly_free(b);
}

int main(void) {
    notes();
    methods();
    return 0;
}
