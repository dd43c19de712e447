/* The host's GMP, signal handlers and signal masks stay its own. */
#include <gmp.h>
#include <signal.h>
#include <unistd.h>

#include "guest.h"

static size_t host_allocations;

static void *host_allocate(size_t size) {
    host_allocations++;
    return malloc(size);
}

static void *host_reallocate(void *block, size_t old_size, size_t size) {
    (void)old_size;
    host_allocations++;
    return realloc(block, size);
}

static void host_free(void *block, size_t size) {
    (void)size;
    host_allocations++;
    free(block);
}

static void use_library(void) {
    ntp_options *options = on_threads(3);
    ntp_poly *out = NULL;

    still_works(options);
    FAILS(ntp_provoke_panic(options), NTP_INTERNAL_ERROR, "provoked");
    OK(ntp_options_set_time_limit(options, 0.01));
    FAILS(ntp_poly_read("(x^4000000000 - 1)/(x - 1)", options, &out), NTP_TIME_LIMIT, "time");
    ntp_options_free(options);
}

static void check_gmp(void) {
    void *(*allocate)(size_t), *(*reallocate)(void *, size_t, size_t);
    void (*release)(void *, size_t);
    mpz_t own;

    mp_get_memory_functions(&allocate, &reallocate, &release);
    CHECK(allocate == host_allocate && reallocate == host_reallocate && release == host_free);
    CHECK(host_allocations == 0);
    mpz_init_set_ui(own, 1);
    mpz_clear(own);
    CHECK(host_allocations > 0);
}

static volatile sig_atomic_t handled;

static void on_signal(int signal) { handled = signal; }

/* With the signal blocked here, only a thread of the pool could take it. */
static void check_pool_takes_no_signal(void) {
    sigset_t set;
    CHECK(thread_count() > 1);
    sigemptyset(&set);
    sigaddset(&set, SIGINT);
    CHECK(pthread_sigmask(SIG_BLOCK, &set, NULL) == 0 && kill(getpid(), SIGINT) == 0);
    usleep(100000);
    CHECK(!handled && pthread_sigmask(SIG_UNBLOCK, &set, NULL) == 0);
    for (int wait = 0; wait < 1000 && !handled; wait++) usleep(1000);
    CHECK(handled == SIGINT);
}

struct signals {
    struct sigaction actions[NSIG];
    sigset_t mask;
    stack_t stack;
};

static void read_signals(struct signals *out) {
    /* The signals that the C library reserves fail, and stay zero. */
    for (int s = 1; s < NSIG; s++) sigaction(s, NULL, &out->actions[s]);
    CHECK(pthread_sigmask(SIG_BLOCK, NULL, &out->mask) == 0 && sigaltstack(NULL, &out->stack) == 0);
}

int main(void) {
    static struct signals at_start, before, after;
    sigset_t blocked;

    read_signals(&at_start);
    CHECK(signal(SIGINT, on_signal) != SIG_ERR && signal(SIGFPE, on_signal) != SIG_ERR);
    sigemptyset(&blocked);
    sigaddset(&blocked, SIGUSR1);
    CHECK(pthread_sigmask(SIG_SETMASK, &blocked, NULL) == 0);
    mp_set_memory_functions(host_allocate, host_reallocate, host_free);

    read_signals(&before);
    use_library();
    read_signals(&after);

    check_gmp();
    check_pool_takes_no_signal();
    CHECK((after.stack.ss_flags & SS_DISABLE) != 0);
    for (int s = 1; s < NSIG; s++) {
        CASE("signal %d", s);
        /* No handler survives exec, so one at the start would come from loading the library. */
        CHECK(at_start.actions[s].sa_handler == SIG_DFL || at_start.actions[s].sa_handler == SIG_IGN);
        CHECK(after.actions[s].sa_handler == before.actions[s].sa_handler);
        CHECK(after.actions[s].sa_flags == before.actions[s].sa_flags);
        CHECK(sigismember(&after.mask, s) == sigismember(&before.mask, s));
    }
    return 0;
}
