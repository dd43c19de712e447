/* Runs the generated examples of every function as Maple would call it: a handle is a 64-bit integer, and
 * every integer is signed. test_replays.py writes host.h from the module's own declarations. */
#include <stdio.h>

#include "host.h"

#define CHECK(condition)                                                    \
    do {                                                                    \
        if (!(condition)) {                                                 \
            fprintf(stderr, "%s:%d: %s\n", __FILE__, __LINE__, #condition); \
            exit(1);                                                        \
        }                                                                   \
    } while (0)
#define OK(call) CHECK((call) == NTP_OK)

typedef int32_t maple_int32_t, maple_ntp_order;
typedef int64_t maple_int64_t, maple_uint64_t, maple_size_t;

#define HANDLE(type) int64_t
#define INPUT(type) int64_t
#define TYPE(type) maple_##type
#define REQUIRED(place, pointer) (pointer)
#define OPTIONAL(place, pointer) (pointer)
/* Plain define_external has no callbacks. */
#define POLL 0
#define PROGRESS 0
#define DATA 0

#include "example.h"

static int begin(const struct example *example, int trial) {
    current = example;
    return trial == 0;
}

static const char *subject(const char *text) { return text; }

static int judge(int status) {
    OK(status);
    return 1;
}

int main(void) {
    CHECK(all_methods[0] && strchr(ntp_version(), '.'));
    CHECK(!ntp_last_error()[0] && !ntp_last_notes()[0] && !ntp_last_methods()[0]);
    trial_options = make_ntp_options("");
    try_all();
    ntp_options_free(trial_options);
    return 0;
}
