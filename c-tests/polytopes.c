/* Matrices, polytopes, summands, the polytope test and the pictures. */
#include "check.h"

static ntp_matrix *matrix_of(size_t rows, size_t columns, const char *text) {
    ntp_matrix *matrix = NULL;
    OK(ntp_matrix_from_string(rows, columns, text, &matrix));
    return matrix;
}

static ntp_polytope *hull_of(size_t rows, size_t columns, const char *text) {
    ntp_matrix *points = matrix_of(rows, columns, text);
    ntp_polytope *hull = NULL;
    OK(ntp_polytope_from_points(points, NULL, &hull));
    ntp_matrix_free(points);
    return hull;
}

/* Checks a matrix against text such as "1 2; 3 4; ", and frees it. */
static void had_rows(const char *expected, ntp_matrix *matrix) {
    char text[200] = "", *entry = NULL;
    size_t rows = 0, columns = 0;
    OK(ntp_matrix_rows(matrix, &rows));
    OK(ntp_matrix_columns(matrix, &columns));
    for (size_t i = 0; i < rows * columns; i++) {
        OK(ntp_matrix_entry_string(matrix, i / columns, i % columns, &entry));
        CHECK(strlen(text) + strlen(entry) + 2 < sizeof text);
        strcat(strcat(text, entry), (i + 1) % columns ? " " : "; ");
        ntp_string_free(entry);
    }
    CASE("expected %.80s, got %.80s", expected, text);
    CHECK(strcmp(text, expected) == 0);
    ntp_matrix_free(matrix);
}

/* Checks the matrix that `function(..., &matrix)` returns. */
#define ROWS(expected, function, ...)       \
    do {                                    \
        ntp_matrix *matrix = NULL;          \
        OK(function(__VA_ARGS__, &matrix)); \
        had_rows(expected, matrix);         \
    } while (0)

static void had_vertices(const char *expected, ntp_polytope *polytope) {
    ROWS(expected, ntp_polytope_vertices, polytope);
    ntp_polytope_free(polytope);
}

static void matrices(void) {
    const int64_t words[] = {1, -2, INT64_MIN, INT64_MAX};
    int64_t read[4] = {0};
    ntp_matrix *small = NULL, *none = NULL, *wide = matrix_of(1, 2, "-18446744073709551616, 7");
    char *entry = NULL;

    OK(ntp_matrix_from_words(2, 2, words, &small));
    OK(ntp_matrix_entries(small, 4, read));
    CHECK(memcmp(read, words, sizeof words) == 0);
    CHECK(ntp_matrix_entries(small, 3, read) == NTP_INVALID_ARGUMENT);
    CHECK(ntp_matrix_entries(wide, 4, read) == NTP_SIZE_LIMIT);
    FAILS(ntp_matrix_entry_string(small, 2, 0, &entry), NTP_INVALID_ARGUMENT, "row");
    FAILS(ntp_matrix_entry_string(small, 0, 2, &entry), NTP_INVALID_ARGUMENT, "column");
    FAILS(ntp_matrix_from_string(2, 2, "1 2 3", &none), NTP_INVALID_ARGUMENT, "2 rows of 2");
    FAILS(ntp_matrix_from_string(1, 2, "1 2 3", &none), NTP_INVALID_ARGUMENT, "1 rows of 2");
    CHECK(ntp_matrix_from_string(1, 1, "0.5", &none) == NTP_PARSE_ERROR && !none && !entry);
    had_rows("-18446744073709551616 7; ", wide);
    ntp_matrix_free(small);
}

static void faces(void) {
    ntp_poly *poly = poly_in("GF(7)[x,y]", "1 + x*y + 2*x^2 + y^3");
    ntp_matrix *normal = matrix_of(1, 2, "3 2"), *facets = NULL, *incidences = NULL;
    ntp_polytope *triangle = NULL, *side = NULL;
    size_t dimension = 0;

    OK(ntp_poly_newton_polytope(poly, NULL, &triangle));
    GIVES("2*x^2 + y^3", ntp_poly_face_polynomial, poly, normal, NULL);
    ntp_poly_free(poly);
    ROWS("0 1; 0 2; 1 2; ", ntp_polytope_edges, triangle);
    ROWS("", ntp_polytope_equations, triangle);
    OK(ntp_polytope_facets(triangle, NULL, &facets, &incidences));
    had_rows("-1 0 0; 0 -1 0; 3 2 6; ", facets);
    had_rows("0 0; 0 1; 1 0; 1 2; 2 1; 2 2; ", incidences);
    OK(ntp_polytope_face(triangle, normal, NULL, &side));
    had_vertices("0 0; 0 3; 2 0; ", triangle);
    OK(ntp_polytope_dimension(side, &dimension));
    CHECK(dimension == 1);
    ROWS("3 2 6; ", ntp_polytope_equations, side);
    had_vertices("0 3; 2 0; ", side);
    ntp_matrix_free(normal);
}

static void lattice_points(void) {
    ntp_polytope *simplex = hull_of(4, 3, "0 0 0, 1 0 0, 0 1 0, 0 0 2");
    ntp_polytope *segment = hull_of(2, 1, "0, 18446744073709551616");
    ntp_lattice_points *start = NULL, *middle = NULL, *end = NULL;
    ntp_matrix *points = NULL;

    SAYS("5", ntp_polytope_lattice_point_count, simplex, NULL);
    SAYS("18446744073709551617", ntp_polytope_lattice_point_count, segment, NULL);
    OK(ntp_polytope_lattice_points(simplex, NULL, &start));
    ntp_polytope_free(simplex);
    ntp_polytope_free(segment);
    OK(ntp_lattice_points_take(start, 3, NULL, &points, &middle));
    had_rows("0 0 0; 0 0 1; 0 0 2; ", points);
    ntp_lattice_points_free(start);
    /* A place is immutable, so it gives the same points again. */
    for (int try = 0; try < 2; try++) {
        OK(ntp_lattice_points_take(middle, 3, NULL, &points, &end));
        had_rows("0 1 0; 1 0 0; ", points);
        ntp_lattice_points_free(end);
    }
    ntp_lattice_points_free(middle);
}

static void sums(void) {
    const char *corners = "0 0; 0 1; 2 0; 2 1; ";
    ntp_polytope *box = hull_of(4, 2, "0 0, 2 0, 0 1, 2 1"), *triangle = hull_of(3, 2, "0 0, 2 0, 0 3");
    ntp_polytope *first = NULL, *second = NULL, *sum = NULL;
    int32_t answers[2] = {-1, -1};

    OK(ntp_polytope_is_zonotope(box, NULL, &answers[0]));
    OK(ntp_polytope_is_zonotope(triangle, NULL, &answers[1]));
    CHECK(answers[0] == 1 && answers[1] == 0);
    ROWS("2 1 0; 1 0 1; 2 -1 0; 1 0 -1; ", ntp_polytope_edge_sequence, box, NULL);
    SAYS("6", ntp_polytope_summand_count, box, NULL);
    OK(ntp_polytope_decompose(box, NULL, &first, &second));
    OK(ntp_polytope_minkowski_sum(first, second, NULL, &sum));
    had_vertices(corners, sum);
    had_vertices(corners, box);
    ntp_polytope_free(first);
    ntp_polytope_free(second);
    OK(ntp_polytope_decompose(triangle, NULL, &first, &second));
    CHECK(!first && !second);
    ntp_polytope_free(triangle);
}

static void summands(void) {
    const char *expected[] = {"0 0; ", "0 0; 0 1; 1 0; ", "0 0; 0 2; 2 0; "};
    ntp_polytope *triangle = hull_of(3, 2, "5 5, 7 5, 5 7"), *summand = NULL;
    ntp_summands *place = NULL, *rest = NULL;

    OK(ntp_polytope_summands(triangle, NULL, &place));
    ntp_polytope_free(triangle);
    for (size_t i = 0; i <= COUNT(expected); i++, place = rest) {
        OK(ntp_summands_next(place, NULL, &summand, &rest));
        ntp_summands_free(place);
        if (i < COUNT(expected)) had_vertices(expected[i], summand);
    }
    CHECK(!summand);
    ntp_summands_free(place);
}

static void verdicts(void) {
    const struct {
        const char *text;
        int32_t verdict;
    } cases[] = {{"2*x", 1}, {"1 + x^2 + y^3", 1}, {"1 + x^2 + y^3 + z^5", 1},
                 {"3", 0},   {"x*(1 + y)", 0},     {"1 + x^2 + y^2", -1}};
    ntp_poly *reducible = poly_in("ZZ[x,y,z]", "(1 + x^2 + y^3)^2");
    ntp_options *options = NULL;

    OK(ntp_options_new(&options));
    OK(ntp_options_set_method(options, "polytope"));
    for (size_t i = 0; i < COUNT(cases); i++) {
        ntp_poly *poly = poly_in("ZZ[x,y,z]", cases[i].text);
        ntp_matrix *projection = NULL, *vertices = NULL;
        int32_t verdict = 2, holds = 2;
        CASE("%s", cases[i].text);
        OK(ntp_poly_polytope_test(poly, options, &verdict, &projection, &vertices));
        OK(ntp_poly_check_certificate(poly, projection, vertices, NULL, &holds));
        CHECK(verdict == cases[i].verdict && holds == (verdict == 1));
        OK(ntp_poly_check_certificate(reducible, projection, vertices, NULL, &holds));
        CHECK(holds == 0);
        ntp_matrix_free(projection);
        ntp_matrix_free(vertices);
        ntp_poly_free(poly);
    }
    ntp_options_free(options);
    ntp_poly_free(reducible);
}

static void pictures(void) {
    ntp_poly *poly = poly_in("ZZ[q,x,y]", "(1 + q*x*y)*(x + y + q)");
    ntp_poly *plane = poly_in("ZZ[x,y]", "(1 + x)*(1 + y)");
    ntp_qild *qild = NULL;
    char *svg[3] = {NULL, NULL, NULL};

    OK(ntp_poly_qild(poly, NULL, NULL, NULL, &qild));
    OK(ntp_poly_polytope_svg(poly, NULL, &svg[0]));
    OK(ntp_poly_qild_svg(poly, qild, NULL, &svg[1]));
    OK(ntp_poly_summands_svg(plane, NULL, &svg[2]));
    CHECK(ntp_poly_qild_svg(plane, qild, NULL, &svg[0]) == NTP_RING_MISMATCH);
    for (size_t i = 0; i < COUNT(svg); i++) {
        CHECK(strstr(svg[i], "<svg") && strstr(svg[i], "</svg>"));
        CHECK((strstr(svg[i], "type (1, 1)") != NULL) == (i == 1));
        ntp_string_free(svg[i]);
    }
    ntp_qild_free(qild);
    ntp_poly_free(plane);
    ntp_poly_free(poly);
}

static void refusals(void) {
    ntp_poly *zero = poly_in("ZZ[x]", "0");
    ntp_matrix *empty = matrix_of(0, 2, ""), *short_normal = matrix_of(1, 2, "1 1");
    ntp_polytope *space = hull_of(2, 3, "0 0 0, 1 1 1"), *line = hull_of(1, 1, "4"), *none = NULL;
    ntp_summands *place = NULL;

    CASE("refusals");
    FAILS(ntp_poly_newton_polytope(zero, NULL, &none), NTP_INVALID_ARGUMENT, "zero");
    FAILS(ntp_polytope_face(space, empty, NULL, &none), NTP_INVALID_ARGUMENT, "0 rows");
    CHECK(ntp_polytope_face(space, short_normal, NULL, &none) == NTP_INVALID_ARGUMENT);
    CHECK(ntp_polytope_from_points(empty, NULL, &none) == NTP_INVALID_ARGUMENT);
    CHECK(ntp_polytope_minkowski_sum(space, line, NULL, &none) == NTP_INVALID_ARGUMENT);
    CHECK(ntp_polytope_summands(space, NULL, &place) == NTP_INVALID_ARGUMENT);
    CHECK(!none && !place);
    ntp_polytope_free(space);
    ntp_polytope_free(line);
    ntp_matrix_free(empty);
    ntp_matrix_free(short_normal);
    ntp_poly_free(zero);
}

static void sums_by_name(void) {
    ntp_poly *f = poly_in("ZZ[y]", "1 + y^2");
    ntp_polytope *bare = hull_of(2, 1, "0, 1"), *along_x = NULL, *along_y = NULL, *sum = NULL;

    CASE("sums by name");
    OK(ntp_poly_newton_polytope(f, NULL, &along_y));
    OK(ntp_polytope_with_variables(bare, "x", &along_x));
    OK(ntp_polytope_minkowski_sum(along_y, along_x, NULL, &sum));
    SAYS("x", ntp_polytope_variable, sum, 0);
    SAYS("y", ntp_polytope_variable, sum, 1);
    SAYS("6", ntp_polytope_lattice_point_count, sum, NULL);
    FAILS(ntp_polytope_with_variables(bare, "x,y", &sum), NTP_INVALID_ARGUMENT, "2 names");
    ntp_polytope_free(sum);
    ntp_polytope_free(along_x);
    ntp_polytope_free(along_y);
    ntp_polytope_free(bare);
    ntp_poly_free(f);
}

int main(void) {
    matrices();
    faces();
    lattice_points();
    sums();
    sums_by_name();
    summands();
    verdicts();
    pictures();
    refusals();
    return 0;
}
