/* dlclose while the pool's threads, and a host thread that has used the library, are still alive.
 * The library is not linked: its path is the argument. */
#undef NDEBUG
#include <assert.h>
#include <dlfcn.h>
#include <pthread.h>
#include <string.h>

#include "newtope.h"
#include "tasks.h"

static void *library;
static pthread_barrier_t barrier;

#define CALL(name, ...) (__extension__(__typeof__(&name)) dlsym(library, #name))(__VA_ARGS__)

static void use_library(void) {
    ntp_options *options = NULL;
    ntp_poly *poly = NULL;
    char *text = NULL;

    assert(CALL(ntp_options_new, &options) == NTP_OK && CALL(ntp_options_set_threads, options, 3) == NTP_OK);
    assert(CALL(ntp_provoke_panic, options) == NTP_INTERNAL_ERROR);
    assert(CALL(ntp_poly_read, "(x + 1)^2", options, &poly) == NTP_OK);
    assert(CALL(ntp_poly_to_string, poly, &text) == NTP_OK && strcmp(text, "x^2 + 2*x + 1") == 0);
    CALL(ntp_string_free, text);
    CALL(ntp_poly_free, poly);
    CALL(ntp_options_free, options);
}

/* Ends after the dlclose, so its thread-local destructors run then. */
static void *outlive(void *unused) {
    use_library();
    pthread_barrier_wait(&barrier);
    pthread_barrier_wait(&barrier);
    return unused;
}

int main(int argc, char **argv) {
    assert(argc == 2 && !dlopen(argv[1], RTLD_NOW | RTLD_NOLOAD));
    assert(pthread_barrier_init(&barrier, NULL, 2) == 0);
    for (int round = 0; round < 10; round++) {
        pthread_t thread;
        library = dlopen(argv[1], RTLD_NOW);
        assert(library && pthread_create(&thread, NULL, outlive, NULL) == 0);
        pthread_barrier_wait(&barrier);
        assert(dlclose(library) == 0);
        pthread_barrier_wait(&barrier);
        assert(pthread_join(thread, NULL) == 0);
    }
    /* All loads share one pool. A joined thread may be listed a moment longer. */
    assert(thread_count() >= 3 && thread_count() <= 5);
    assert(dlopen(argv[1], RTLD_NOW | RTLD_NOLOAD));
    return 0;
}
