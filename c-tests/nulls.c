/* Every function gives the answer of its example. It is then tried with null in each pointer, with negative
 * exponents and with each method, and must do as its description says. */
#include "check.h"

/* The pointer that is null in this trial, counting from 1, and whether the function needs it. */
static int hole, is_required;
/* The method of this trial or null, and whether its first operand has negative exponents. */
static const char *method;
static int is_laurent;

static int32_t on_poll(void *data) { return data != NULL; }

static void on_progress(void *data, const char *stage, uint64_t done, uint64_t total) {
    (void)data, (void)stage, (void)done, (void)total;
}

static int is_hole(int place, int required) {
    if (place == hole) is_required = required;
    return place == hole;
}

#define HANDLE(type) type *
#define INPUT(type) const type *
#define TYPE(type) type
#define REQUIRED(place, pointer) (is_hole(place, 1) ? NULL : (pointer))
#define OPTIONAL(place, pointer) (is_hole(place, 0) ? NULL : (pointer))
#define POLL on_poll
#define PROGRESS on_progress
#define DATA &hole

#include "example.h"

static int begin(const struct example *example, int trial) {
    int after_holes = trial - example->pointers - 1;
    current = example;
    hole = trial;
    is_required = 0;
    is_laurent = after_holes == 0 && example->negative_exponents != UNTRIED;
    method = after_holes > 0 && example->methods ? all_methods[after_holes - 1] : NULL;
    CASE("%s, trial %d, method %s", example->function, trial, method ? method : "auto");
    OK(ntp_options_set_method(trial_options, method ? method : "auto"));
    return after_holes <= 0 || method;
}

static const char *subject(const char *text) {
    static char shifted[200];
    snprintf(shifted, sizeof shifted, is_laurent ? "(%s)/x^99" : "%s", text);
    return shifted;
}

static int has_method(void) {
    char list[400], word[50];
    snprintf(list, sizeof list, " %s ", current->methods);
    snprintf(word, sizeof word, " %s ", method);
    return strstr(list, word) != NULL;
}

static int judge(int status) {
    if (is_required) {
        FAILS(status, NTP_INVALID_ARGUMENT, "is null");
    } else if (is_laurent && current->negative_exponents == REFUSED) {
        FAILS(status, NTP_INVALID_ARGUMENT, "negative");
    } else if (method && !has_method()) {
        FAILS(status, NTP_INVALID_ARGUMENT, "has no method");
    } else {
        CHECK(status == NTP_OK || (method && status == NTP_UNDECIDED));
    }
    /* A null that has a meaning may change the answer, and so may the negative exponents. */
    return status == NTP_OK && (hole == 0 || method);
}

int main(void) {
    CHECK(strcmp(ntp_string_view(NULL), "") == 0 && strcmp(ntp_last_error(), "") == 0);
    CHECK(ntp_provoke_panic(NULL) == NTP_INTERNAL_ERROR);
    trial_options = make_ntp_options("");
    try_all();
    ntp_options_free(trial_options);
    return 0;
}
