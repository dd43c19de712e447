/* The deepest inputs on a thread with 256 KiB of stack. An overflow would kill the process. */
#include "long_calls.h"

static void brackets(const ntp_options *options) {
    enum { DEPTH = 90000 };
    char *text = calloc(2 * DEPTH + 2, 1);
    memset(text, '(', DEPTH);
    text[DEPTH] = 'x';
    memset(text + DEPTH + 1, ')', DEPTH);
    GIVES("x", ntp_poly_read, text, options);
    free(text);
}

/* A GCD recurses over the variables. It may give up, but it must come back. */
static void variables(int count, ntp_options *options) {
    char *sum = calloc(count, 16), *text = calloc(2 * count + 2, 16);
    ntp_poly *common = NULL, *a = NULL, *b = NULL, *gcd = NULL;

    CASE("%d variables", count);
    for (int i = 0, end = 0; i < count; i++) end += sprintf(sum + end, "%sx%d", i ? "*" : "1 + ", i);
    OK(ntp_poly_read(sum, NULL, &common));
    sprintf(text, "(%s)*(%s + x0)", sum, sum);
    OK(ntp_poly_read(text, NULL, &a));
    sprintf(text, "(%s)*(%s + x1)", sum, sum);
    OK(ntp_poly_read(text, NULL, &b));
    ntp_status status = ntp_poly_gcd(a, b, options, &gcd);
    CHECK(status == NTP_OK ? same(gcd, common) : status == NTP_SIZE_LIMIT || status == NTP_TIME_LIMIT);
    ntp_poly_free(common);
    ntp_poly_free(a);
    ntp_poly_free(b);
    ntp_poly_free(gcd);
    free(sum);
    free(text);
}

/* GMP keeps its temporaries on the stack up to some size. */
static void integers(int digits, const ntp_options *options) {
    char text[100], *printed = NULL;
    ntp_poly *p = NULL, *reread = NULL;

    CASE("%d digits", digits);
    sprintf(text, "(11^%d*x + 1)^2 / 7^%d", digits, digits);
    OK(ntp_poly_read(text, options, &p));
    OK(ntp_poly_to_string(p, &printed));
    OK(ntp_poly_read(printed, options, &reread));
    CHECK(same(p, reread));
    ntp_string_free(printed);
    ntp_poly_free(p);
    ntp_poly_free(reread);
}

static void *work(void *unused) {
    ntp_options *options = on_threads(2);
    ntp_poly *lines = many_lines(2);

    brackets(options);
    for (int digits = 1000; digits < (under_valgrind() ? 10000 : 300000); digits *= 3)
        integers(digits, options);
    decompose_lines(lines, options);
    FAILS(ntp_provoke_panic(options), NTP_INTERNAL_ERROR, "provoked");

    OK(ntp_options_set_time_limit(options, 0.5));
    variables(6, options);
    variables(100, options);
    variables(1000, options);
    OK(ntp_options_set_time_limit(options, 0.05));
    prepare_long_calls();
    for (size_t i = 0; i < COUNT(long_calls); i++) {
        CASE("%s", long_calls[i].name);
        OK(ntp_options_set_method(options, long_calls[i].method));
        CHECK(run(&long_calls[i], options) == NTP_TIME_LIMIT);
    }
    release_long_calls();
    ntp_poly_free(lines);
    ntp_options_free(options);
    return unused;
}

int main(void) {
    pthread_attr_t attributes;
    pthread_t thread;
    CHECK(pthread_attr_init(&attributes) == 0 && pthread_attr_setstacksize(&attributes, 256 << 10) == 0);
    CHECK(pthread_create(&thread, &attributes, work, NULL) == 0 && pthread_join(thread, NULL) == 0);
    pthread_attr_destroy(&attributes);
    return 0;
}
