/* What GP's `install` cannot do alone: it has no way to take an output through a pointer. Only
 * strings cross, so this needs no header of PARI, and no error of GP can jump over a live handle. */
#define _POSIX_C_SOURCE 200809L
#include <newtope.h>
#include <stdio.h>
#include <stdlib.h>

static char *answer;
static FILE *stream;
static ntp_status status;

/* Each skips its work after a failure. */
#define TRY(call) (status = status ? status : (call))
#define PUT_STRING(function, ...)                                    \
    do {                                                             \
        char *text = NULL;                                           \
        if (!TRY(function(__VA_ARGS__, &text))) fputs(text, stream); \
        ntp_string_free(text);                                       \
    } while (0)
#define PUT_POLY(function, ...)               \
    do {                                      \
        ntp_poly *poly = NULL;                \
        TRY(function(__VA_ARGS__, &poly));    \
        PUT_STRING(ntp_poly_to_string, poly); \
        ntp_poly_free(poly);                  \
    } while (0)
#define PUT_VECTOR(length, function, ...)              \
    do {                                               \
        fputs("[", stream);                            \
        for (size_t axis = 0; axis < length; axis++) { \
            fputs(axis ? "," : "", stream);            \
            PUT_STRING(function, __VA_ARGS__, axis);   \
        }                                              \
        fputs("]", stream);                            \
    } while (0)

static void put_qild(const ntp_qild *qild) {
    size_t dimension = 0, parts = 0;
    TRY(ntp_qild_dimension(qild, &dimension));
    TRY(ntp_qild_part_count(qild, &parts));

    fputs("[", stream);
    PUT_POLY(ntp_qild_content, qild);
    fputs(",", stream);
    PUT_VECTOR(dimension, ntp_qild_monomial_string, qild);
    fputs(",", stream);
    PUT_POLY(ntp_qild_rest, qild);
    fputs(",[", stream);
    for (size_t part = 0; part < parts; part++) {
        fputs(part ? ",[" : "[", stream);
        PUT_VECTOR(dimension, ntp_qild_type_string, qild, part);
        fputs(",", stream);
        PUT_POLY(ntp_qild_part, qild, part);
        fputs("]", stream);
    }
    fputs("],", stream);
    PUT_VECTOR(dimension, ntp_qild_axis, qild);
    fputs(",", stream);
    PUT_STRING(ntp_qild_variable, qild);
    fputs("]", stream);
}

/* Returns a status, and keeps the answer as an expression of GP. */
int glue_qild(const char *text) {
    ntp_poly *poly = NULL;
    ntp_qild *qild = NULL;
    size_t length = 0;

    free(answer);
    answer = NULL;
    stream = open_memstream(&answer, &length);
    if (!stream) return status = NTP_MEMORY_LIMIT;
    status = ntp_poly_read(text, NULL, &poly);
    if (!TRY(ntp_poly_qild(poly, "q", NULL, NULL, &qild))) put_qild(qild);
    if (ferror(stream)) status = NTP_MEMORY_LIMIT;
    if (fclose(stream)) status = NTP_MEMORY_LIMIT;
    ntp_qild_free(qild);
    ntp_poly_free(poly);
    return status;
}

/* The last answer, or the cause of the last failure. */
const char *glue_answer(void) { return status ? ntp_last_error() : answer; }
