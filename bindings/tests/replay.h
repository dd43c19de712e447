/* What the replays share. test_replays.py writes host.h from the host's own declarations. */
#include <stdlib.h>
#include <string.h>

#include "host.h"

#define CHECK(condition)                                                    \
    do {                                                                    \
        if (!(condition)) {                                                 \
            fprintf(stderr, "%s:%d: %s\n", __FILE__, __LINE__, #condition); \
            exit(1);                                                        \
        }                                                                   \
    } while (0)
#define OK(call) CHECK((call) == NTP_OK)
#define FAILS(call, status, cause) CHECK((call) == (status) && strstr(ntp_last_error(), cause))

/* Checks the number of this type that `function(..., &number)` returns. */
#define COUNTS(expected, type, function, ...) \
    do {                                      \
        type number = 0;                      \
        OK(function(__VA_ARGS__, &number));   \
        CHECK(number == (expected));          \
    } while (0)
