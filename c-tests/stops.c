/* In a capped address space, every way to stop a call does so promptly and with its own status, and the
 * next call works. */
#include <signal.h>
#include <sys/time.h>
#include <unistd.h>

#include "brief_calls.h"

/* A stop is judged by the processor time that all threads spend after it, which other programs cannot
 * stretch. It includes freeing what the call has made. */
#define ALLOWED_WORK (under_valgrind() ? 20 : 0.1)

/* A page fault or a cold cache may slow any one try, but hardly all of them. */
enum { TRIES = 5 };

static ntp_options *options;
static pthread_t caller;
/* How long after the start the stop is due, and the work that was done when it was asked for. */
static volatile double delay, work_at_stop;
static volatile sig_atomic_t is_due;

static double work_done(void) {
    struct timespec time;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &time);
    return time.tv_sec + 1e-9 * time.tv_nsec;
}

static void *cancel_when_due(void *unused) {
    usleep((useconds_t)(1e6 * delay));
    work_at_stop = work_done();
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

static void mark_due(int signal) {
    (void)signal;
    work_at_stop = work_done();
    is_due = 1;
}

static void cancel_in_handler(int signal) {
    mark_due(signal);
    ntp_options_cancel(options);
}

/* Makes the call, with `handler` to run when the stop is due. */
static ntp_status run_with_timer(const struct long_call *call, void (*handler)(int)) {
    struct itimerval timer = {{0, 0}, {0, (suseconds_t)(1e6 * delay)}};
    is_due = 0;
    CHECK(signal(SIGALRM, handler) != SIG_ERR && setitimer(ITIMER_REAL, &timer, NULL) == 0);
    ntp_status status = run(call, options);
    /* The library may see its time limit pass a moment before the signal comes. */
    while (!is_due) usleep(1000);
    return status;
}

static ntp_status by_signal(const struct long_call *call) { return run_with_timer(call, cancel_in_handler); }

static int32_t stop_if_due(void *data) {
    CHECK(data == &caller && pthread_equal(pthread_self(), caller));
    return is_due;
}

static ntp_status by_poll(const struct long_call *call) {
    OK(ntp_options_set_poll(options, stop_if_due, &caller));
    return run_with_timer(call, mark_due);
}

static ntp_status by_time(const struct long_call *call) {
    OK(ntp_options_set_time_limit(options, delay));
    return run_with_timer(call, mark_due);
}

/* A poll shows that the budget still held, so the last one is no later than the moment it broke. */
static int32_t note_work(void *unused) {
    (void)unused;
    work_at_stop = work_done();
    return 0;
}

static ntp_status by_memory(const struct long_call *call) {
    OK(ntp_options_set_memory_limit(options, under_valgrind() ? 1 << 20 : 8 << 20));
    OK(ntp_options_set_poll(options, note_work, NULL));
    return run(call, options);
}

static void cancel_now(void *unused, const char *stage, uint64_t done, uint64_t total) {
    (void)unused, (void)stage, (void)done, (void)total;
    work_at_stop = work_done();
    ntp_options_cancel(options);
}

/* A brief call could be over before any clock stops it, so its own first report of progress does. */
static ntp_status by_progress(const struct long_call *call) {
    OK(ntp_options_set_progress(options, cancel_now, NULL));
    return run(call, options);
}

static ntp_status by_small_budget(const struct long_call *call) {
    OK(ntp_options_set_memory_limit(options, BRIEF_BUDGET));
    return run(call, options);
}

static const struct stop {
    const char *name;
    ntp_status (*apply)(const struct long_call *);
    ntp_status status;
} cancelling = {"another thread", by_thread, NTP_CANCELLED},
  budget = {"the memory limit", by_memory, NTP_MEMORY_LIMIT},
  other_stops[] = {{"a signal handler", by_signal, NTP_CANCELLED},
                   {"the poll", by_poll, NTP_INTERRUPTED},
                   {"the time limit", by_time, NTP_TIME_LIMIT}},
  brief_stops[] = {{"its progress", by_progress, NTP_CANCELLED},
                   {"a small budget", by_small_budget, NTP_MEMORY_LIMIT}};

static void stops_promptly(const struct long_call *call, const struct stop *stop, double seconds) {
    double late_work = ALLOWED_WORK;
    delay = seconds;
    for (int try = 0; try < TRIES && late_work >= ALLOWED_WORK; try++) {
        CASE("%s, by %s after %g s", call->name, stop->name, seconds);
        options = options_for(call);
        work_at_stop = work_done();
        CHECK(stop->apply(call) == stop->status);
        late_work = work_done() - work_at_stop;
        ntp_options_free(options);
        still_works(NULL);
    }
    CASE("%s, by %s after %g s, worked for %g s more", call->name, stop->name, seconds, late_work);
    CHECK(late_work < ALLOWED_WORK);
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
    options = options_for(call);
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
    prepare_brief_calls();
    /* The cap would hit valgrind itself. This one is wide enough that no call is refused before it starts. */
    if (!under_valgrind()) cap(RLIMIT_AS, (size_t)4 << 30);
    for (size_t i = 0; i < COUNT(long_calls); i++) {
        const struct long_call *call = &long_calls[i];
        /* These stops come during the call's preparations, which under valgrind last until the later ones. */
        if (!under_valgrind()) {
            stops_promptly(call, &cancelling, 0.005);
            for (size_t j = 0; j < COUNT(other_stops); j++) stops_promptly(call, &other_stops[j], 0.005);
        }
        /* These come in the main loop. The other stops are seen at the same checkpoints, so they take turns. */
        stops_promptly(call, &cancelling, 0.12);
        stops_promptly(call, &other_stops[i % COUNT(other_stops)], 0.12);
        stops_promptly(call, &budget, 0);
        reports_progress(call);
    }
    for (size_t i = 0; i < COUNT(brief_calls); i++)
        for (size_t j = 0; j < COUNT(brief_stops); j++) stops_promptly(&brief_calls[i], &brief_stops[j], 0);
    for (size_t i = 0; i < COUNT(copying_calls); i++) stops_promptly(&copying_calls[i], &brief_stops[0], 0);
    CASE("some long call uses the pool");
    CHECK(under_valgrind() || thread_count() > 1);
    cancel_lasts_until_resume();
    release_brief_calls();
    release_long_calls();
    return 0;
}
