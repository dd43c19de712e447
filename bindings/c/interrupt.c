/* Runs calls as an interactive host does: Ctrl-C or a limit stops one, and the next one works. */
#define _POSIX_C_SOURCE 200809L
#include <newtope.h>
#include <signal.h>
#include <stdio.h>

static ntp_options *options;

static void on_interrupt(int signal) {
    (void)signal;
    ntp_options_cancel(options);
}

static void evaluate(const char *text) {
    ntp_poly *poly = NULL;
    char *expanded = NULL;
    ntp_status status = ntp_poly_read(text, options, &poly);
    if (!status) status = ntp_poly_to_string(poly, &expanded);
    puts(status ? ntp_last_error() : expanded);
    /* A cancellation lasts until it is undone. */
    if (status == NTP_CANCELLED) ntp_options_resume(options);
    ntp_string_free(expanded);
    ntp_poly_free(poly);
}

int main(void) {
    const char *endless = "(x^4000000000 - 1)/(x - 1)";
    struct sigaction action = {.sa_handler = on_interrupt};

    if (ntp_options_new(&options) || sigaction(SIGINT, &action, NULL)) return 1;

    raise(SIGINT); /* In place of the user's Ctrl-C. */
    evaluate(endless);

    if (ntp_options_set_time_limit(options, 0.05)) return 1;
    evaluate(endless);

    if (ntp_options_set_time_limit(options, 0)) return 1;
    evaluate("(x + 1)^2");

    signal(SIGINT, SIG_DFL);
    ntp_options_free(options);
    return 0;
}
