/* A child of a process that has used the pool inherits none of its threads, and must not wait for them. */
#include <sys/wait.h>
#include <unistd.h>

#include "guest.h"

static ntp_options *options;
static ntp_poly *lines;

static void use_pool(void) {
    FAILS(ntp_provoke_panic(options), NTP_INTERNAL_ERROR, "provoked");
    CHECK(thread_count() > 1);
    still_works(options);
}

static void in_child(void (*test)(void)) {
    int status = -1;
    pid_t child = fork();
    if (child == 0) {
        /* Turns a deadlock into a failure. */
        alarm(120);
        /* What the parent's other threads held is lost to any child. */
        VALGRIND_CLO_CHANGE("--leak-check=no");
        CHECK(thread_count() == 1);
        test();
        _exit(0);
    }
    CHECK(waitpid(child, &status, 0) == child && status == 0);
}

static void decompose_and_fork_again(void) {
    decompose_lines(lines, options);
    CHECK(thread_count() > 1);
    in_child(use_pool);
}

static void *keep_pool_busy(void *busy) {
    ntp_status status;
    while ((status = ntp_provoke_panic(busy)) == NTP_INTERNAL_ERROR) {}
    CHECK(status == NTP_CANCELLED);
    return NULL;
}

/* The child inherits whatever locks the call of another thread holds. */
static void during_calls(void) {
    ntp_options *busy = on_threads(2);
    pthread_t thread;
    CHECK(pthread_create(&thread, NULL, keep_pool_busy, busy) == 0);
    for (int i = 0; i < (under_valgrind() ? 1 : 50); i++) in_child(use_pool);
    ntp_options_cancel(busy);
    CHECK(pthread_join(thread, NULL) == 0);
    ntp_options_free(busy);
}

int main(void) {
    options = on_threads(2);
    lines = many_lines(2);
    use_pool();
    in_child(decompose_and_fork_again);
    during_calls();
    use_pool();
    ntp_poly_free(lines);
    ntp_options_free(options);
    return 0;
}
