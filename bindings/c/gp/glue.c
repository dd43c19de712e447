/* The part of newtope.gp that GP's `install` cannot do alone: it takes outputs through pointers, and it
 * defers GP's signals, whose handlers would otherwise leave the library by a long jump. */
#define _GNU_SOURCE
#include <newtope.h>
#include <pari/pari.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The pieces of a reply. They are static, so an error of GP while they are copied leaks nothing. */
enum { EXPRESSION, NAMES, NOTES, METHODS, PIECES };
static char *pieces[PIECES];
static FILE *streams[PIECES];

static ntp_options *options;
static ntp_status status;
static const char *refusal;

/* Each of these skips its work after a failure. */
#define TRY(call) (status = status ? status : (call))
#define PUT(text) fputs(text, streams[EXPRESSION])
#define PUT_STRING(piece, function, ...)                                     \
    do {                                                                     \
        char *text = NULL;                                                   \
        if (!TRY(function(__VA_ARGS__, &text))) fputs(text, streams[piece]); \
        ntp_string_free(text);                                               \
    } while (0)
#define PUT_POLY(function, ...)                                  \
    do {                                                         \
        ntp_poly *poly = NULL;                                   \
        TRY(function(__VA_ARGS__, &poly));                       \
        PUT_STRING(EXPRESSION, ntp_poly_to_text, poly, options); \
        ntp_poly_free(poly);                                     \
    } while (0)
#define PUT_VECTOR(length, function, ...)                        \
    do {                                                         \
        PUT("[");                                                \
        for (size_t axis = 0; axis < length; axis++) {           \
            PUT(axis ? "," : "");                                \
            PUT_STRING(EXPRESSION, function, __VA_ARGS__, axis); \
        }                                                        \
        PUT("]");                                                \
    } while (0)

static void put_qild(const ntp_qild *qild) {
    size_t dimension = 0, parts = 0;
    TRY(ntp_qild_dimension(qild, &dimension));
    TRY(ntp_qild_part_count(qild, &parts));

    PUT("[");
    PUT_POLY(ntp_qild_content, qild);
    PUT(",");
    PUT_VECTOR(dimension, ntp_qild_monomial_string, qild);
    PUT(",");
    PUT_POLY(ntp_qild_rest, qild);
    PUT(",[");
    for (size_t part = 0; part < parts; part++) {
        PUT(part ? ",[" : "[");
        PUT_VECTOR(dimension, ntp_qild_type_string, qild, part);
        PUT(",");
        PUT_POLY(ntp_qild_part, qild, part);
        PUT("]");
    }
    PUT("],");
    PUT_VECTOR(dimension, ntp_qild_axis, qild);
    PUT(",");
    PUT_STRING(EXPRESSION, ntp_qild_variable, qild);
    PUT("]");
}

/* Lists every name that the expression may hold, a line each. */
static void put_names(const ntp_poly *poly, const ntp_qild *qild) {
    ntp_ring *ring = NULL;
    char *base = NULL;
    size_t count = 0;

    TRY(ntp_poly_ring(poly, &ring));
    TRY(ntp_ring_variable_count(ring, &count));
    /* A text can imply a number field, whose generator would be one more name. */
    TRY(ntp_ring_base(ring, &base));
    if (base && strchr(base, '(')) refusal = "the coefficients must be rational numbers";
    ntp_string_free(base);
    for (size_t index = 0; index < count; index++) {
        PUT_STRING(NAMES, ntp_ring_variable, ring, index);
        fputs("\n", streams[NAMES]);
    }
    PUT_STRING(NAMES, ntp_qild_variable, qild);
    ntp_ring_free(ring);
}

/* While PARI blocks its signals, its handlers only record the one that came. */
static int32_t signal_is_pending(void *unused) {
    (void)unused;
    return PARI_SIGINT_pending != 0;
}

static void decompose(const char *text) {
    ntp_poly *poly = NULL;
    ntp_qild *qild = NULL;

    options = NULL;
    TRY(ntp_options_new(&options));
    TRY(ntp_options_set_poll(options, signal_is_pending, NULL));
    if (!TRY(ntp_poly_read(text, options, &poly))) fprintf(streams[NOTES], "%s\n", ntp_last_notes());
    if (!TRY(ntp_poly_qild(poly, "q", NULL, options, &qild))) {
        fputs(ntp_last_notes(), streams[NOTES]);
        fputs(ntp_last_methods(), streams[METHODS]);
        put_names(poly, qild);
        put_qild(qild);
    }
    ntp_qild_free(qild);
    ntp_poly_free(poly);
    ntp_options_free(options);
}

/* Fills the pieces, and returns null or the cause of a failure. */
static const char *write_pieces(const char *text) {
    size_t lengths[PIECES];
    int has_room = 1;

    status = NTP_OK;
    refusal = NULL;
    for (int i = 0; i < PIECES; i++) {
        free(pieces[i]);
        pieces[i] = NULL;
        streams[i] = open_memstream(&pieces[i], &lengths[i]);
        has_room &= streams[i] != NULL;
    }
    if (has_room) decompose(text);
    for (int i = 0; i < PIECES; i++) {
        if (!streams[i]) continue;
        has_room &= !ferror(streams[i]);
        has_room &= fclose(streams[i]) == 0;
    }
    return status ? ntp_last_error() : has_room ? refusal : "there is no memory for the answer";
}

/* Returns the strings [expression, names, notes, methods], or raises an error of GP. */
GEN glue_qild(const char *text) {
    const char *failure;
    GEN reply;

    BLOCK_SIGINT_START
    failure = write_pieces(text);
    /* This raises a signal that has waited, now that no handle is alive. */
    BLOCK_SIGINT_END
    if (failure) pari_err(e_USER, mkvec2(strtoGENstr("newtope: "), strtoGENstr(failure)));
    reply = cgetg(PIECES + 1, t_VEC);
    for (int i = 0; i < PIECES; i++) gel(reply, i + 1) = strtoGENstr(pieces[i]);
    return reply;
}
