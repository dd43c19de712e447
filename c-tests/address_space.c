/* Under `ulimit -v` or `ulimit -d` a call that needs too much gives a status. GMP would abort. */
#include <sys/wait.h>
#include <unistd.h>

#include "long_calls.h"

static void too_much(int resource) {
    ntp_options *options = on_threads(2);
    ntp_poly *poly = NULL;
    /* A budget above the cap must not lift it. */
    OK(ntp_options_set_memory_limit(options, SIZE_MAX));
    prepare_long_calls();
    for (size_t i = 0; i < COUNT(long_calls); i++) {
        CASE("%s, resource %d", long_calls[i].name, resource);
        OK(ntp_options_set_method(options, long_calls[i].method));
        cap(resource, 24 << 20);
        CHECK(run(&long_calls[i], options) == NTP_MEMORY_LIMIT);
        OK(ntp_options_set_method(options, "auto"));
        still_works(options);
    }
    CASE("large integers, resource %d", resource);
    FAILS(ntp_poly_read("2^8000000*(1 + x + y)^60", options, &poly), NTP_MEMORY_LIMIT, "memory");
    still_works(options);
}

/* The budget has room for a table of powers, but not for the integers that its entries point to. */
static void large_elements(int resource) {
    const char *spec = "GF(2^521 - 1)[x,y]";
    ntp_poly *a = poly_in(spec, "x^1000000*y + x + y^2"), *b = poly_in(spec, "x^2 + y + 1");
    ntp_poly *poly = NULL;
    cap(resource, 100 << 20);
    FAILS(ntp_poly_gcd(a, b, on_threads(1), &poly), NTP_MEMORY_LIMIT, "memory");
}

static void no_room_for_threads(int resource) {
    ntp_options *options = on_threads(64);
    ntp_poly *lines = many_lines(2);
    cap(resource, 1 << 20);
    FAILS(ntp_provoke_panic(options), NTP_INTERNAL_ERROR, "provoked");
    CHECK(thread_count() == 1);
    cap(resource, 256 << 20);
    decompose_lines(lines, options);
}

static void in_child(void (*test)(int), int resource) {
    int status = -1;
    pid_t child = fork();
    if (child == 0) {
        test(resource);
        _exit(0);
    }
    CHECK(waitpid(child, &status, 0) == child && status == 0);
}

int main(void) {
    in_child(too_much, RLIMIT_AS);
    in_child(too_much, RLIMIT_DATA);
    in_child(large_elements, RLIMIT_AS);
    in_child(no_room_for_threads, RLIMIT_AS);
    return 0;
}
