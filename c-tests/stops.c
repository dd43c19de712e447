/* Every way to stop a call stops every long call promptly, with its own status. */
#include <signal.h>
#include <sys/time.h>
#include <unistd.h>

#include "long_calls.h"

/* A loaded machine may delay any one try, but hardly all of them. */
enum { TRIES = 5 };

static ntp_options *options;
static pthread_t caller;
/* When the stop is due, and when it was in fact asked for. */
static volatile double due, asked;

static void *cancel_when_due(void *unused) {
    while (now() < due) usleep(1000);
    asked = now();
    ntp_options_cancel(options);
    return unused;
}

static ntp_status by_thread(const struct long_call *call) {
    pthread_t thread;
    CHECK(pthread_create(&thread, NULL, cancel_when_due, NULL) == 0);
    ntp_status status = run(call, options);
    CHECK(pthread_join(thread, NULL) == 0);
    return status;
}

static void on_timer(int signal) {
    (void)signal;
    asked = now();
    ntp_options_cancel(options);
}

static double time_left(void) {
    double left = due - now();
    return left > 1e-3 ? left : 1e-3;
}

static ntp_status by_signal(const struct long_call *call) {
    struct itimerval timer = {{0, 0}, {0, (suseconds_t)(1e6 * time_left())}};
    CHECK(signal(SIGALRM, on_timer) != SIG_ERR && setitimer(ITIMER_REAL, &timer, NULL) == 0);
    return run(call, options);
}

static int32_t is_due(void *data) {
    CHECK(data == &caller && pthread_equal(pthread_self(), caller));
    return now() >= due;
}

static ntp_status by_poll(const struct long_call *call) {
    OK(ntp_options_set_poll(options, is_due, &caller));
    return run(call, options);
}

static ntp_status by_time(const struct long_call *call) {
    OK(ntp_options_set_time_limit(options, time_left()));
    return run(call, options);
}

/* A poll shows that the budget still held, so the last one is no later than the moment it broke. */
static int32_t note_time(void *unused) {
    (void)unused;
    asked = now();
    return 0;
}

static ntp_status by_memory(const struct long_call *call) {
    OK(ntp_options_set_memory_limit(options, under_valgrind() ? 2 << 20 : 8 << 20));
    OK(ntp_options_set_poll(options, note_time, NULL));
    asked = now();
    return run(call, options);
}

static const struct stop {
    const char *name;
    ntp_status (*apply)(const struct long_call *);
    ntp_status status;
} stops[] = {
    {"another thread", by_thread, NTP_CANCELLED}, {"a signal handler", by_signal, NTP_CANCELLED},
    {"the poll", by_poll, NTP_INTERRUPTED},       {"the time limit", by_time, NTP_TIME_LIMIT},
    {"the memory limit", by_memory, NTP_MEMORY_LIMIT},
};

static void stops_promptly(const struct long_call *call, const struct stop *stop, double delay) {
    const double allowed = under_valgrind() ? 20 : 0.1;
    double latency = allowed;
    for (int try = 0; try < TRIES && latency >= allowed; try++) {
        CASE("%s, by %s after %g s", call->name, stop->name, delay);
        options = on_threads(2);
        asked = due = now() + delay;
        CHECK(stop->apply(call) == stop->status);
        latency = now() - asked;
        ntp_options_free(options);
    }
    CASE("%s, by %s after %g s, took %g s", call->name, stop->name, delay, latency);
    CHECK(latency < allowed);
}

static void cancel_lasts_until_resume(void) {
    CASE("resume");
    options = on_threads(2);
    ntp_options_cancel(options);
    for (size_t i = 0; i < COUNT(long_calls); i++) CHECK(run(&long_calls[i], options) == NTP_CANCELLED);
    ntp_options_resume(options);
    still_works(options);
    ntp_options_free(options);
}

static void on_progress(void *data, const char *stage, uint64_t done, uint64_t total) {
    CHECK(pthread_equal(pthread_self(), caller) && stage[0] && (total == 0 || done <= total));
    if (++*(int *)data == 3) ntp_options_cancel(options);
}

static void reports_progress(const struct long_call *call) {
    int reports = 0;
    CASE("progress of %s", call->name);
    options = on_threads(2);
    OK(ntp_options_set_progress(options, on_progress, &reports));
    double start = now();
    CHECK(run(call, options) == NTP_CANCELLED);
    /* Reports come 10 ms apart or more. */
    CHECK(reports == 3 && now() - start >= 0.02);
    ntp_options_free(options);
}

int main(void) {
    caller = pthread_self();
    prepare_long_calls();
    for (const struct long_call *call = long_calls; call < long_calls + COUNT(long_calls); call++) {
        for (const struct stop *stop = stops; stop < stops + COUNT(stops); stop++) {
            /* Once in the preparations, and once in the main loop. */
            if (!under_valgrind()) stops_promptly(call, stop, 0.005);
            stops_promptly(call, stop, 0.12);
        }
        reports_progress(call);
    }
    CASE("some long call uses the pool");
    CHECK(under_valgrind() || thread_count() > 1);
    cancel_lasts_until_resume();
    release_long_calls();
    return 0;
}
