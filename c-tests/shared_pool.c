/* The calls of a host share one pool. None waits for another, and a long jump out of one harms no other. */
#include <setjmp.h>
#include <signal.h>
#include <sys/time.h>

#include "guest.h"

/* Two of these have 10^10 pairs of terms, so their product keeps every thread busy for minutes. */
static ntp_poly *scattered(void) {
    enum { TERMS = 100000 };
    int64_t(*exponents)[2] = calloc(TERMS, sizeof *exponents), *words = calloc(TERMS, sizeof *words);
    ntp_ring *ring = ring_of("ZZ[x,y]");
    ntp_poly *poly = NULL;

    for (int term = 0; term < TERMS; term++) {
        exponents[term][0] = term / 300;
        exponents[term][1] = term % 300 * 1000003;
        words[term] = 1 + term % 7;
    }
    OK(ntp_poly_from_words(ring, TERMS, exponents[0], words, NULL, &poly));
    free(exponents);
    free(words);
    ntp_ring_free(ring);
    return poly;
}

static ntp_status endless_call(const ntp_poly *poly, ntp_options *options) {
    ntp_poly *product = NULL;
    OK(ntp_options_set_method(options, "heap"));
    return ntp_poly_mul(poly, poly, options, &product);
}

static ntp_poly *operand;

static void *hold_the_pool(void *options) {
    CHECK(endless_call(operand, options) == NTP_CANCELLED);
    return NULL;
}

/* The first call is cancelled only once the others have returned, so they cannot have waited for it. */
static void limited_beside_endless(void) {
    ntp_options *endless = on_threads(2), *limited = on_threads(2), *plain = on_threads(2);
    ntp_poly *lines = many_lines(2);
    pthread_t thread;

    CHECK(pthread_create(&thread, NULL, hold_the_pool, endless) == 0);
    while (thread_count() < 3) usleep(1000);
    OK(ntp_options_set_time_limit(limited, 0.2));
    CHECK(endless_call(operand, limited) == NTP_TIME_LIMIT);
    decompose_lines(lines, plain);
    ntp_options_cancel(endless);
    CHECK(pthread_join(thread, NULL) == 0);
}

static sigjmp_buf escape;
static ntp_options *interrupted;

static void jump(int signal) { siglongjmp(escape, signal); }

static void cancel(int signal) {
    (void)signal;
    ntp_options_cancel(interrupted);
}

/* Raises one signal as soon as the call has workers, which is when it holds signals back. */
static int32_t raise_among_workers(void *raised) {
    sigset_t mask;
    pthread_sigmask(SIG_BLOCK, NULL, &mask);
    if (sigismember(&mask, SIGUSR1) && !(*(int *)raised)++) raise(SIGUSR1);
    return 0;
}

static void overwrite_stack(void) {
    volatile char frame[200000];
    for (size_t i = 0; i < sizeof frame; i++) frame[i] = (char)0xa5;
    usleep(20000);
}

static void signal_among_workers(void (*handler)(int)) {
    static ntp_poly *own;
    static int raised;

    raised = 0;
    own = scattered();
    interrupted = on_threads(3);
    CHECK(signal(SIGUSR1, handler) != SIG_ERR);
    OK(ntp_options_set_poll(interrupted, raise_among_workers, &raised));
    if (sigsetjmp(escape, 1) == 0) CHECK(endless_call(own, interrupted) == NTP_CANCELLED && handler == cancel);

    /* All that the abandoned call borrowed is now gone. */
    ntp_poly_free(own);
    ntp_options_free(interrupted);
    overwrite_stack();
    own = many_lines(2);
    decompose_lines(own, on_threads(3));
    still_works(NULL);
}

int main(void) {
    /* Turns waiting for the endless call into a failure. */
    alarm(120);
    operand = scattered();
    limited_beside_endless();
    signal_among_workers(cancel);
    for (int i = 0; i < 5; i++) signal_among_workers(jump);
    return 0;
}
