/* The terms in which examples.h is written. Its user first defines how a host passes things:
 *
 *   HANDLE(t), INPUT(t)   a pointer to t, and one that is only read
 *   TYPE(t)               a number of the type t
 *   REQUIRED(n, pointer)  the n-th pointer of a call, and OPTIONAL for one whose null has a meaning
 *   POLL, PROGRESS, DATA  the arguments of the setters of callbacks
 *
 * It then defines `begin`, `subject` and `judge`. */
#include <stdlib.h>
#include <string.h>

struct example {
    const char *function, *ring;
    int pointers;
    /* The names between spaces, or null if the function ignores the method. */
    const char *methods;
    enum { UNTRIED, ACCEPTED, REFUSED } negative_exponents;
};

static const struct example *current;
static HANDLE(ntp_options) trial_options;

/* Prepares one trial of an example, or returns 0 if it has had them all. */
static int begin(const struct example *example, int trial);
/* The text of the first operand in this trial. */
static const char *subject(const char *text);
/* Checks the status of this trial, and returns whether its outputs must be those of the example. */
static int judge(int status);

static int is_blank(const void *array, size_t bytes) {
    while (bytes && !((const char *)array)[bytes - 1]) bytes--;
    return bytes == 0;
}

static HANDLE(ntp_options) make_ntp_options(const char *unused) {
    HANDLE(ntp_options) options = 0;
    (void)unused;
    OK(ntp_options_new(&options));
    return options;
}

static HANDLE(ntp_poly) make_ntp_poly(const char *text) {
    HANDLE(ntp_ring) ring = 0;
    HANDLE(ntp_poly) poly = 0;
    OK(ntp_ring_new(current->ring, &ring));
    OK(ntp_poly_parse(ring, text, 0, &poly));
    ntp_ring_free(ring);
    return poly;
}

/* The text has a space between two entries, and "; " between two rows. */
static HANDLE(ntp_matrix) make_ntp_matrix(const char *text) {
    HANDLE(ntp_matrix) matrix = 0;
    char entries[200] = {0};
    size_t rows = 1, count = 1;
    for (size_t i = 0; text[i]; i++) {
        rows += text[i] == ';';
        count += text[i] == ' ';
        entries[i] = text[i] == ';' ? ' ' : text[i];
    }
    OK(ntp_matrix_from_string(rows, count / rows, entries, &matrix));
    return matrix;
}

/* The "first" or the "last" state in the interpolation of the constant 7. */
static HANDLE(ntp_interpolation) make_ntp_interpolation(const char *which) {
    HANDLE(ntp_ring) ring = 0;
    HANDLE(ntp_poly) seven = make_ntp_poly("7");
    HANDLE(ntp_interpolation) state = 0;
    INPUT(ntp_poly) values[] = {seven};
    TYPE(uint64_t) degrees[] = {0, 0, 0};
    TYPE(size_t) wanted = strcmp(which, "last") == 0;

    OK(ntp_poly_ring(seven, &ring));
    OK(ntp_interpolation_new(ring, 3, degrees, 0, &state));
    while (wanted) {
        HANDLE(ntp_interpolation) earlier = state;
        OK(ntp_interpolation_advance(earlier, 1, values, 0, &state));
        OK(ntp_interpolation_point_count(state, &wanted));
        ntp_interpolation_free(earlier);
    }
    ntp_poly_free(seven);
    ntp_ring_free(ring);
    return state;
}

/* Dots around the expected text allow more of it. */
static void compare(const char *found, const char *expected) {
    char part[200] = {0};
    int is_part = strncmp(expected, "...", 3) == 0;
    if (is_part && strlen(expected) > 6) memcpy(part, expected + 3, strlen(expected) - 6);
    int matches = is_part ? strstr(found, part) != NULL : strcmp(found, expected) == 0;
    if (!matches) fprintf(stderr, "%s gave %s, not %s\n", current->function, found, expected);
    CHECK(matches);
}

static void show_char(HANDLE(char) string, const char *expected) { compare(ntp_string_view(string), expected); }

static void show_ntp_poly(HANDLE(ntp_poly) poly, const char *expected) {
    HANDLE(char) text = 0;
    OK(ntp_poly_to_text(poly, 0, &text));
    show_char(text, expected);
    ntp_string_free(text);
}

static void show_ntp_matrix(HANDLE(ntp_matrix) matrix, const char *expected) {
    TYPE(size_t) rows = 0, columns = 0;
    char text[200] = "";
    OK(ntp_matrix_rows(matrix, &rows));
    OK(ntp_matrix_columns(matrix, &columns));
    for (TYPE(size_t) i = 0; i < rows * columns; i++) {
        HANDLE(char) entry = 0;
        OK(ntp_matrix_entry_string(matrix, i / columns, i % columns, &entry));
        strcat(strcat(text, i == 0 ? "" : i % columns ? " " : "; "), ntp_string_view(entry));
        ntp_string_free(entry);
    }
    compare(text, expected);
}

#include "examples.h"
