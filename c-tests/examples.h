/* Generated from interface/ by scripts/generate. Do not edit. */

static const char *const all_methods[] = {
    "abramov", "array", "barkatou", "berlekamp", "bivariate", "bma", "brent-zimmermann", "brown",
    "cantor-zassenhaus", "collins", "critical-points", "factor", "fps", "heap", "hensel", "kaltofen",
    "kronecker", "newton", "niederreiter", "polytope", "resultant", "shadow", "subresultant", "valuations",
    "van-hoeij", "wang", "zassenhaus", "zippel", NULL
};

static void show_ntp_absolute_factors(HANDLE(ntp_absolute_factors) handle, const char *expected) {
    HANDLE(char) shown = 0;
    OK(ntp_absolute_factors_to_text(handle, 0, &shown));
    show_char(shown, expected);
    ntp_string_free(shown);
}

static HANDLE(ntp_absolute_factors) by_poly_absolute_factor(const char *text) {
    HANDLE(ntp_absolute_factors) made = 0;
    HANDLE(ntp_poly) given = make_ntp_poly(text);
    OK(ntp_poly_absolute_factor(given, 0, &made));
    ntp_poly_free(given);
    return made;
}

static HANDLE(ntp_ring) by_ring_new(const char *text) {
    HANDLE(ntp_ring) made = 0;
    OK(ntp_ring_new(text, &made));
    return made;
}

static void show_ntp_factors(HANDLE(ntp_factors) handle, const char *expected) {
    HANDLE(char) shown = 0;
    OK(ntp_factors_to_text(handle, 0, &shown));
    show_char(shown, expected);
    ntp_string_free(shown);
}

static void show_ntp_roots(HANDLE(ntp_roots) handle, const char *expected) {
    HANDLE(char) shown = 0;
    OK(ntp_roots_to_json(handle, &shown));
    show_char(shown, expected);
    ntp_string_free(shown);
}

static HANDLE(ntp_factors) by_poly_factor(const char *text) {
    HANDLE(ntp_factors) made = 0;
    HANDLE(ntp_poly) given = make_ntp_poly(text);
    OK(ntp_poly_factor(given, 0, &made));
    ntp_poly_free(given);
    return made;
}

static HANDLE(ntp_roots) by_poly_roots(const char *text) {
    HANDLE(ntp_roots) made = 0;
    HANDLE(ntp_poly) given = make_ntp_poly(text);
    OK(ntp_poly_roots(given, 0, &made));
    ntp_poly_free(given);
    return made;
}

static void show_ntp_polytope(HANDLE(ntp_polytope) handle, const char *expected) {
    HANDLE(ntp_matrix) shown = 0;
    OK(ntp_polytope_vertices(handle, &shown));
    show_ntp_matrix(shown, expected);
    ntp_matrix_free(shown);
}

static HANDLE(ntp_polytope) by_polytope_from_points(const char *text) {
    HANDLE(ntp_polytope) made = 0;
    HANDLE(ntp_matrix) given = make_ntp_matrix(text);
    OK(ntp_polytope_from_points(given, 0, &made));
    ntp_matrix_free(given);
    return made;
}

static HANDLE(ntp_lattice_points) by_polytope_lattice_points(const char *text) {
    HANDLE(ntp_lattice_points) made = 0;
    HANDLE(ntp_polytope) given = by_polytope_from_points(text);
    OK(ntp_polytope_lattice_points(given, 0, &made));
    ntp_polytope_free(given);
    return made;
}

static HANDLE(ntp_qild) by_poly_qild(const char *text) {
    HANDLE(ntp_qild) made = 0;
    HANDLE(ntp_poly) given = make_ntp_poly(text);
    OK(ntp_poly_qild(given, 0, 0, 0, &made));
    ntp_poly_free(given);
    return made;
}

static HANDLE(ntp_polytope) by_poly_newton_polytope(const char *text) {
    HANDLE(ntp_polytope) made = 0;
    HANDLE(ntp_poly) given = make_ntp_poly(text);
    OK(ntp_poly_newton_polytope(given, 0, &made));
    ntp_poly_free(given);
    return made;
}

static void show_ntp_qild(HANDLE(ntp_qild) handle, const char *expected) {
    HANDLE(char) shown = 0;
    OK(ntp_qild_to_text(handle, 0, &shown));
    show_char(shown, expected);
    ntp_string_free(shown);
}

static HANDLE(ntp_qild) by_qild_split(const char *text) {
    HANDLE(ntp_qild) made = 0;
    HANDLE(ntp_qild) given = by_poly_qild(text);
    OK(ntp_qild_split(given, 0, &made));
    ntp_qild_free(given);
    return made;
}

static void show_ntp_solutions(HANDLE(ntp_solutions) handle, const char *expected) {
    HANDLE(char) shown = 0;
    OK(ntp_solutions_to_text(handle, 0, &shown));
    show_char(shown, expected);
    ntp_string_free(shown);
}

static void show_ntp_recurrence(HANDLE(ntp_recurrence) handle, const char *expected) {
    HANDLE(ntp_solutions) shown = 0;
    OK(ntp_recurrence_rational_solutions(handle, 0, &shown));
    show_ntp_solutions(shown, expected);
    ntp_solutions_free(shown);
}

static HANDLE(ntp_recurrence) by_recurrence_parse(const char *text) {
    HANDLE(ntp_recurrence) made = 0;
    OK(ntp_recurrence_parse(text, 0, &made));
    return made;
}

static void show_ntp_denominator(HANDLE(ntp_denominator) handle, const char *expected) {
    HANDLE(char) shown = 0;
    OK(ntp_denominator_to_text(handle, 0, &shown));
    show_char(shown, expected);
    ntp_string_free(shown);
}

static HANDLE(ntp_denominator) by_recurrence_universal_denominator(const char *text) {
    HANDLE(ntp_denominator) made = 0;
    HANDLE(ntp_recurrence) given = by_recurrence_parse(text);
    OK(ntp_recurrence_universal_denominator(given, 0, &made));
    ntp_recurrence_free(given);
    return made;
}

static HANDLE(ntp_solutions) by_recurrence_rational_solutions(const char *text) {
    HANDLE(ntp_solutions) made = 0;
    HANDLE(ntp_recurrence) given = by_recurrence_parse(text);
    OK(ntp_recurrence_rational_solutions(given, 0, &made));
    ntp_recurrence_free(given);
    return made;
}

static void show_ntp_ring(HANDLE(ntp_ring) handle, const char *expected) {
    HANDLE(char) shown = 0;
    OK(ntp_ring_to_string(handle, &shown));
    show_char(shown, expected);
    ntp_string_free(shown);
}

static HANDLE(ntp_summands) by_polytope_summands(const char *text) {
    HANDLE(ntp_summands) made = 0;
    HANDLE(ntp_polytope) given = by_polytope_from_points(text);
    OK(ntp_polytope_summands(given, 0, &made));
    ntp_polytope_free(given);
    return made;
}

static void try_ntp_poly_absolute_factor(void) {
    const struct example example = {"ntp_poly_absolute_factor", "ZZ[q,x,y]", 3, "cantor-zassenhaus berlekamp niederreiter brent-zimmermann zassenhaus van-hoeij polytope zippel hensel wang kaltofen", REFUSED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("3*x^2 + 3*y^2"));
        HANDLE(ntp_absolute_factors) out = 0;
        int status = ntp_poly_absolute_factor(REQUIRED(1, poly), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_ntp_absolute_factors(out, "3 * product(x - y*a, a = RootOf(a^2 + 1))");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(poly);
        ntp_absolute_factors_free(out);
    }
}

static void try_ntp_poly_is_absolutely_irreducible(void) {
    const struct example example = {"ntp_poly_is_absolutely_irreducible", "ZZ[q,x,y]", 3, "cantor-zassenhaus berlekamp niederreiter brent-zimmermann zassenhaus van-hoeij polytope zippel hensel wang kaltofen", REFUSED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("x^2 + y^2 + 1"));
        TYPE(int32_t) out = 0;
        int status = ntp_poly_is_absolutely_irreducible(REQUIRED(1, poly), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            CHECK(out == 1);
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(poly);
    }
}

static void try_ntp_absolute_factors_to_text(void) {
    const struct example example = {"ntp_absolute_factors_to_text", "ZZ[q,x,y]", 3, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_absolute_factors) factors = by_poly_absolute_factor("x^2 + y^2");
        HANDLE(char) out = 0;
        int status = ntp_absolute_factors_to_text(REQUIRED(1, factors), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_char(out, "product(x - y*a, a = RootOf(a^2 + 1))");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_absolute_factors_free(factors);
        ntp_string_free(out);
    }
}

static void try_ntp_absolute_factors_to_json(void) {
    const struct example example = {"ntp_absolute_factors_to_json", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_absolute_factors) factors = by_poly_absolute_factor("x^2 + y^2");
        HANDLE(char) out = 0;
        int status = ntp_absolute_factors_to_json(REQUIRED(1, factors), REQUIRED(2, &out));
        if (judge(status)) {
            show_char(out, "...\"minpoly\": \"a^2 + 1\"...");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_absolute_factors_free(factors);
        ntp_string_free(out);
    }
}

static void try_ntp_absolute_factors_to_json_with(void) {
    const struct example example = {"ntp_absolute_factors_to_json_with", "ZZ[q,x,y]", 3, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_absolute_factors) factors = by_poly_absolute_factor("x^2 + y^2");
        HANDLE(char) out = 0;
        int status = ntp_absolute_factors_to_json_with(REQUIRED(1, factors), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_char(out, "...\"minpoly\": \"a^2 + 1\"...");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_absolute_factors_free(factors);
        ntp_string_free(out);
    }
}

static void try_ntp_absolute_factors_to_latex(void) {
    const struct example example = {"ntp_absolute_factors_to_latex", "ZZ[q,x,y]", 3, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_absolute_factors) factors = by_poly_absolute_factor("x^2 - 2*y^2");
        HANDLE(char) out = 0;
        int status = ntp_absolute_factors_to_latex(REQUIRED(1, factors), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_char(out, "\\prod_{a^{2} - 2 = 0}\\left(x - y a\\right)");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_absolute_factors_free(factors);
        ntp_string_free(out);
    }
}

static void try_ntp_absolute_factors_generator(void) {
    const struct example example = {"ntp_absolute_factors_generator", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_absolute_factors) factors = by_poly_absolute_factor("x^2 + y^2");
        HANDLE(char) out = 0;
        int status = ntp_absolute_factors_generator(REQUIRED(1, factors), REQUIRED(2, &out));
        if (judge(status)) {
            show_char(out, "a");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_absolute_factors_free(factors);
        ntp_string_free(out);
    }
}

static void try_ntp_absolute_factors_unit(void) {
    const struct example example = {"ntp_absolute_factors_unit", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_absolute_factors) factors = by_poly_absolute_factor("3*x^2 + 3*y^2");
        HANDLE(ntp_poly) out = 0;
        int status = ntp_absolute_factors_unit(REQUIRED(1, factors), REQUIRED(2, &out));
        if (judge(status)) {
            show_ntp_poly(out, "3");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_absolute_factors_free(factors);
        ntp_poly_free(out);
    }
}

static void try_ntp_absolute_factors_count(void) {
    const struct example example = {"ntp_absolute_factors_count", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_absolute_factors) factors = by_poly_absolute_factor("y*(x^2 + y^2)");
        TYPE(size_t) out = 0;
        int status = ntp_absolute_factors_count(REQUIRED(1, factors), REQUIRED(2, &out));
        if (judge(status)) {
            CHECK(out == 2);
        }
        CHECK(status == NTP_OK || (!out));
        ntp_absolute_factors_free(factors);
    }
}

static void try_ntp_absolute_factors_poly(void) {
    const struct example example = {"ntp_absolute_factors_poly", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_absolute_factors) factors = by_poly_absolute_factor("x^2 + y^2");
        HANDLE(ntp_poly) out = 0;
        int status = ntp_absolute_factors_poly(REQUIRED(1, factors), 0, REQUIRED(2, &out));
        if (judge(status)) {
            show_ntp_poly(out, "x - y*a");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_absolute_factors_free(factors);
        ntp_poly_free(out);
    }
}

static void try_ntp_absolute_factors_minpoly(void) {
    const struct example example = {"ntp_absolute_factors_minpoly", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_absolute_factors) factors = by_poly_absolute_factor("x^2 + y^2");
        HANDLE(ntp_poly) out = 0;
        int status = ntp_absolute_factors_minpoly(REQUIRED(1, factors), 0, REQUIRED(2, &out));
        if (judge(status)) {
            show_ntp_poly(out, "a^2 + 1");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_absolute_factors_free(factors);
        ntp_poly_free(out);
    }
}

static void try_ntp_absolute_factors_shape(void) {
    const struct example example = {"ntp_absolute_factors_shape", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_absolute_factors) factors = by_poly_absolute_factor("y*(x^2 + y^2)^5");
        HANDLE(ntp_matrix) out = 0;
        int status = ntp_absolute_factors_shape(REQUIRED(1, factors), REQUIRED(2, &out));
        if (judge(status)) {
            show_ntp_matrix(out, "1 1; 5 2");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_absolute_factors_free(factors);
        ntp_matrix_free(out);
    }
}

static void try_ntp_poly_add(void) {
    const struct example example = {"ntp_poly_add", "ZZ[q,x,y]", 4, NULL, ACCEPTED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) a = make_ntp_poly(subject("x + 1"));
        HANDLE(ntp_poly) b = make_ntp_poly("y - 1");
        HANDLE(ntp_poly) out = 0;
        int status = ntp_poly_add(REQUIRED(1, a), REQUIRED(2, b), OPTIONAL(3, trial_options), REQUIRED(4, &out));
        if (judge(status)) {
            show_ntp_poly(out, "x + y");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(a);
        ntp_poly_free(b);
        ntp_poly_free(out);
    }
}

static void try_ntp_poly_sub(void) {
    const struct example example = {"ntp_poly_sub", "ZZ[q,x,y]", 4, NULL, ACCEPTED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) a = make_ntp_poly(subject("x + 1"));
        HANDLE(ntp_poly) b = make_ntp_poly("y + 1");
        HANDLE(ntp_poly) out = 0;
        int status = ntp_poly_sub(REQUIRED(1, a), REQUIRED(2, b), OPTIONAL(3, trial_options), REQUIRED(4, &out));
        if (judge(status)) {
            show_ntp_poly(out, "x - y");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(a);
        ntp_poly_free(b);
        ntp_poly_free(out);
    }
}

static void try_ntp_poly_neg(void) {
    const struct example example = {"ntp_poly_neg", "ZZ[q,x,y]", 3, NULL, ACCEPTED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("x - 1"));
        HANDLE(ntp_poly) out = 0;
        int status = ntp_poly_neg(REQUIRED(1, poly), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_ntp_poly(out, "-x + 1");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(poly);
        ntp_poly_free(out);
    }
}

static void try_ntp_poly_mul(void) {
    const struct example example = {"ntp_poly_mul", "ZZ[q,x,y]", 4, "heap array kronecker", ACCEPTED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) a = make_ntp_poly(subject("x + y"));
        HANDLE(ntp_poly) b = make_ntp_poly("x - y");
        HANDLE(ntp_poly) out = 0;
        int status = ntp_poly_mul(REQUIRED(1, a), REQUIRED(2, b), OPTIONAL(3, trial_options), REQUIRED(4, &out));
        if (judge(status)) {
            show_ntp_poly(out, "x^2 - y^2");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(a);
        ntp_poly_free(b);
        ntp_poly_free(out);
    }
}

static void try_ntp_poly_pow(void) {
    const struct example example = {"ntp_poly_pow", "ZZ[q,x,y]", 3, "heap array kronecker fps", ACCEPTED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("x + 1"));
        HANDLE(ntp_poly) out = 0;
        int status = ntp_poly_pow(REQUIRED(1, poly), 2, OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_ntp_poly(out, "x^2 + 2*x + 1");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(poly);
        ntp_poly_free(out);
    }
}

static void try_ntp_poly_divide_exact(void) {
    const struct example example = {"ntp_poly_divide_exact", "ZZ[q,x,y]", 4, "heap array kronecker", REFUSED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) a = make_ntp_poly(subject("x^2 - y^2"));
        HANDLE(ntp_poly) b = make_ntp_poly("x - y");
        HANDLE(ntp_poly) out = 0;
        int status = ntp_poly_divide_exact(REQUIRED(1, a), REQUIRED(2, b), OPTIONAL(3, trial_options), REQUIRED(4, &out));
        if (judge(status)) {
            show_ntp_poly(out, "x + y");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(a);
        ntp_poly_free(b);
        ntp_poly_free(out);
    }
}

static void try_ntp_poly_div_rem(void) {
    const struct example example = {"ntp_poly_div_rem", "ZZ[q,x,y]", 5, "heap array kronecker", REFUSED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) a = make_ntp_poly(subject("x^2 + y"));
        HANDLE(ntp_poly) b = make_ntp_poly("x - 1");
        HANDLE(ntp_poly) quotient = 0;
        HANDLE(ntp_poly) remainder = 0;
        int status = ntp_poly_div_rem(REQUIRED(1, a), REQUIRED(2, b), OPTIONAL(3, trial_options), REQUIRED(4, &quotient), REQUIRED(5, &remainder));
        if (judge(status)) {
            show_ntp_poly(quotient, "x + 1");
            show_ntp_poly(remainder, "y + 1");
        }
        CHECK(status == NTP_OK || (!quotient && !remainder));
        ntp_poly_free(a);
        ntp_poly_free(b);
        ntp_poly_free(quotient);
        ntp_poly_free(remainder);
    }
}

static void try_ntp_poly_sqrt(void) {
    const struct example example = {"ntp_poly_sqrt", "ZZ[q,x,y]", 3, "heap", REFUSED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("x^2 - 2*x*y + y^2"));
        HANDLE(ntp_poly) out = 0;
        int status = ntp_poly_sqrt(REQUIRED(1, poly), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_ntp_poly(out, "x - y");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(poly);
        ntp_poly_free(out);
    }
}

static void try_ntp_poly_gcd(void) {
    const struct example example = {"ntp_poly_gcd", "ZZ[q,x,y]", 4, "brown zippel bma hensel subresultant", REFUSED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) a = make_ntp_poly(subject("x^2 - y^2"));
        HANDLE(ntp_poly) b = make_ntp_poly("x^3 - y^3");
        HANDLE(ntp_poly) out = 0;
        int status = ntp_poly_gcd(REQUIRED(1, a), REQUIRED(2, b), OPTIONAL(3, trial_options), REQUIRED(4, &out));
        if (judge(status)) {
            show_ntp_poly(out, "x - y");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(a);
        ntp_poly_free(b);
        ntp_poly_free(out);
    }
}

static void try_ntp_poly_gcd_cofactors(void) {
    const struct example example = {"ntp_poly_gcd_cofactors", "ZZ[q,x,y]", 6, "brown zippel bma hensel subresultant", REFUSED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) a = make_ntp_poly(subject("x^2 - y^2"));
        HANDLE(ntp_poly) b = make_ntp_poly("2*y - 2*x");
        HANDLE(ntp_poly) gcd = 0;
        HANDLE(ntp_poly) a_cofactor = 0;
        HANDLE(ntp_poly) b_cofactor = 0;
        int status = ntp_poly_gcd_cofactors(REQUIRED(1, a), REQUIRED(2, b), OPTIONAL(3, trial_options), REQUIRED(4, &gcd), REQUIRED(5, &a_cofactor), REQUIRED(6, &b_cofactor));
        if (judge(status)) {
            show_ntp_poly(gcd, "x - y");
            show_ntp_poly(a_cofactor, "x + y");
            show_ntp_poly(b_cofactor, "-2");
        }
        CHECK(status == NTP_OK || (!gcd && !a_cofactor && !b_cofactor));
        ntp_poly_free(a);
        ntp_poly_free(b);
        ntp_poly_free(gcd);
        ntp_poly_free(a_cofactor);
        ntp_poly_free(b_cofactor);
    }
}

static void try_ntp_poly_lcm(void) {
    const struct example example = {"ntp_poly_lcm", "ZZ[q,x,y]", 4, "brown zippel bma hensel subresultant", REFUSED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) a = make_ntp_poly(subject("x^2 - y^2"));
        HANDLE(ntp_poly) b = make_ntp_poly("x*y - y^2");
        HANDLE(ntp_poly) out = 0;
        int status = ntp_poly_lcm(REQUIRED(1, a), REQUIRED(2, b), OPTIONAL(3, trial_options), REQUIRED(4, &out));
        if (judge(status)) {
            show_ntp_poly(out, "x^2*y - y^3");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(a);
        ntp_poly_free(b);
        ntp_poly_free(out);
    }
}

static void try_ntp_poly_gcdx(void) {
    const struct example example = {"ntp_poly_gcdx", "ZZ[q,x,y]", 6, NULL, REFUSED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) a = make_ntp_poly(subject("x^2 + 1"));
        HANDLE(ntp_poly) b = make_ntp_poly("x + 1");
        HANDLE(ntp_poly) gcd = 0;
        HANDLE(ntp_poly) s = 0;
        HANDLE(ntp_poly) t = 0;
        int status = ntp_poly_gcdx(REQUIRED(1, a), REQUIRED(2, b), OPTIONAL(3, trial_options), REQUIRED(4, &gcd), REQUIRED(5, &s), REQUIRED(6, &t));
        if (judge(status)) {
            show_ntp_poly(gcd, "1");
            show_ntp_poly(s, "1/2");
            show_ntp_poly(t, "-1/2*x + 1/2");
        }
        CHECK(status == NTP_OK || (!gcd && !s && !t));
        ntp_poly_free(a);
        ntp_poly_free(b);
        ntp_poly_free(gcd);
        ntp_poly_free(s);
        ntp_poly_free(t);
    }
}

static void try_ntp_poly_content(void) {
    const struct example example = {"ntp_poly_content", "ZZ[q,x,y]", 3, NULL, ACCEPTED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("6 - 4*x"));
        HANDLE(ntp_poly) out = 0;
        int status = ntp_poly_content(REQUIRED(1, poly), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_ntp_poly(out, "-2");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(poly);
        ntp_poly_free(out);
    }
}

static void try_ntp_poly_primitive_part(void) {
    const struct example example = {"ntp_poly_primitive_part", "ZZ[q,x,y]", 3, NULL, ACCEPTED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("6 - 4*x"));
        HANDLE(ntp_poly) out = 0;
        int status = ntp_poly_primitive_part(REQUIRED(1, poly), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_ntp_poly(out, "2*x - 3");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(poly);
        ntp_poly_free(out);
    }
}

static void try_ntp_poly_from_words(void) {
    const struct example example = {"ntp_poly_from_words", "ZZ[q,x,y]", 5, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_ring) ring = by_ring_new("ZZ[x,y]");
        TYPE(int64_t) exponents[] = {0, 1, 2, 0};
        TYPE(int64_t) words[] = {-3, 5};
        HANDLE(ntp_poly) out = 0;
        int status = ntp_poly_from_words(REQUIRED(1, ring), 2, REQUIRED(2, exponents), REQUIRED(3, words), OPTIONAL(4, trial_options), REQUIRED(5, &out));
        if (judge(status)) {
            show_ntp_poly(out, "5*x^2 - 3*y");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_ring_free(ring);
        ntp_poly_free(out);
    }
}

static void try_ntp_poly_from_limbs(void) {
    const struct example example = {"ntp_poly_from_limbs", "ZZ[q,x,y]", 6, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_ring) ring = by_ring_new("ZZ[x,y]");
        TYPE(int64_t) exponents[] = {2, 1};
        TYPE(int64_t) sizes[] = {-2};
        TYPE(uint64_t) limbs[] = {0, 1};
        HANDLE(ntp_poly) out = 0;
        int status = ntp_poly_from_limbs(REQUIRED(1, ring), 1, REQUIRED(2, exponents), REQUIRED(3, sizes), REQUIRED(4, limbs), OPTIONAL(5, trial_options), REQUIRED(6, &out));
        if (judge(status)) {
            show_ntp_poly(out, "-18446744073709551616*x^2*y");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_ring_free(ring);
        ntp_poly_free(out);
    }
}

static void try_ntp_poly_from_packed_words(void) {
    const struct example example = {"ntp_poly_from_packed_words", "ZZ[q,x,y]", 5, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_ring) ring = by_ring_new("ZZ[x,y]");
        TYPE(uint64_t) packed[] = {513};
        TYPE(int64_t) words[] = {5};
        HANDLE(ntp_poly) out = 0;
        int status = ntp_poly_from_packed_words(REQUIRED(1, ring), 1, 8, REQUIRED(2, packed), REQUIRED(3, words), OPTIONAL(4, trial_options), REQUIRED(5, &out));
        if (judge(status)) {
            show_ntp_poly(out, "5*x^2*y");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_ring_free(ring);
        ntp_poly_free(out);
    }
}

static void try_ntp_poly_from_packed_limbs(void) {
    const struct example example = {"ntp_poly_from_packed_limbs", "ZZ[q,x,y]", 6, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_ring) ring = by_ring_new("ZZ[x,y]");
        TYPE(uint64_t) packed[] = {513};
        TYPE(int64_t) sizes[] = {-1};
        TYPE(uint64_t) limbs[] = {5};
        HANDLE(ntp_poly) out = 0;
        int status = ntp_poly_from_packed_limbs(REQUIRED(1, ring), 1, 8, REQUIRED(2, packed), REQUIRED(3, sizes), REQUIRED(4, limbs), OPTIONAL(5, trial_options), REQUIRED(6, &out));
        if (judge(status)) {
            show_ntp_poly(out, "-5*x^2*y");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_ring_free(ring);
        ntp_poly_free(out);
    }
}

static void try_ntp_poly_to_exponents(void) {
    const struct example example = {"ntp_poly_to_exponents", "ZZ[q,x,y]", 2, NULL, ACCEPTED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("x^2 + q/y"));
        TYPE(int64_t) exponents[16] = {0};
        int status = ntp_poly_to_exponents(REQUIRED(1, poly), 6, REQUIRED(2, exponents));
        if (judge(status)) {
            CHECK(exponents[0] == 1 && exponents[1] == 0 && exponents[2] == -1 && exponents[3] == 0 && exponents[4] == 2 && exponents[5] == 0);
        }
        CHECK(status == NTP_OK || (is_blank(exponents, sizeof exponents)));
        ntp_poly_free(poly);
    }
}

static void try_ntp_poly_to_exponents_with(void) {
    const struct example example = {"ntp_poly_to_exponents_with", "ZZ[q,x,y]", 3, NULL, ACCEPTED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("x^2 + q/y"));
        TYPE(int64_t) exponents[16] = {0};
        int status = ntp_poly_to_exponents_with(REQUIRED(1, poly), 6, OPTIONAL(2, trial_options), REQUIRED(3, exponents));
        if (judge(status)) {
            CHECK(exponents[0] == 1 && exponents[1] == 0 && exponents[2] == -1 && exponents[3] == 0 && exponents[4] == 2 && exponents[5] == 0);
        }
        CHECK(status == NTP_OK || (is_blank(exponents, sizeof exponents)));
        ntp_poly_free(poly);
    }
}

static void try_ntp_poly_to_limbs(void) {
    const struct example example = {"ntp_poly_to_limbs", "ZZ[q,x,y]", 3, NULL, ACCEPTED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("2^64*x - 3"));
        TYPE(int64_t) sizes[16] = {0};
        TYPE(uint64_t) limbs[16] = {0};
        int status = ntp_poly_to_limbs(REQUIRED(1, poly), 2, 3, REQUIRED(2, sizes), REQUIRED(3, limbs));
        if (judge(status)) {
            CHECK(sizes[0] == 2 && sizes[1] == -1);
            CHECK(limbs[0] == 0 && limbs[1] == 1 && limbs[2] == 3);
        }
        CHECK(status == NTP_OK || (is_blank(sizes, sizeof sizes) && is_blank(limbs, sizeof limbs)));
        ntp_poly_free(poly);
    }
}

static void try_ntp_poly_to_limbs_with(void) {
    const struct example example = {"ntp_poly_to_limbs_with", "ZZ[q,x,y]", 4, NULL, ACCEPTED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("2^64*x - 3"));
        TYPE(int64_t) sizes[16] = {0};
        TYPE(uint64_t) limbs[16] = {0};
        int status = ntp_poly_to_limbs_with(REQUIRED(1, poly), 2, 3, OPTIONAL(2, trial_options), REQUIRED(3, sizes), REQUIRED(4, limbs));
        if (judge(status)) {
            CHECK(sizes[0] == 2 && sizes[1] == -1);
            CHECK(limbs[0] == 0 && limbs[1] == 1 && limbs[2] == 3);
        }
        CHECK(status == NTP_OK || (is_blank(sizes, sizeof sizes) && is_blank(limbs, sizeof limbs)));
        ntp_poly_free(poly);
    }
}

static void try_ntp_poly_to_packed(void) {
    const struct example example = {"ntp_poly_to_packed", "ZZ[q,x,y]", 2, NULL, REFUSED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("q^2*x^3*y^4"));
        TYPE(uint64_t) packed[16] = {0};
        int status = ntp_poly_to_packed(REQUIRED(1, poly), 8, 1, REQUIRED(2, packed));
        if (judge(status)) {
            CHECK(packed[0] == 131844);
        }
        CHECK(status == NTP_OK || (is_blank(packed, sizeof packed)));
        ntp_poly_free(poly);
    }
}

static void try_ntp_poly_to_packed_with(void) {
    const struct example example = {"ntp_poly_to_packed_with", "ZZ[q,x,y]", 3, NULL, REFUSED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("q^2*x^3*y^4"));
        TYPE(uint64_t) packed[16] = {0};
        int status = ntp_poly_to_packed_with(REQUIRED(1, poly), 8, 1, OPTIONAL(2, trial_options), REQUIRED(3, packed));
        if (judge(status)) {
            CHECK(packed[0] == 131844);
        }
        CHECK(status == NTP_OK || (is_blank(packed, sizeof packed)));
        ntp_poly_free(poly);
    }
}

static void try_ntp_poly_to_words(void) {
    const struct example example = {"ntp_poly_to_words", "ZZ[q,x,y]", 2, NULL, ACCEPTED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("7*x - 3"));
        TYPE(int64_t) words[16] = {0};
        int status = ntp_poly_to_words(REQUIRED(1, poly), 2, REQUIRED(2, words));
        if (judge(status)) {
            CHECK(words[0] == 7 && words[1] == -3);
        }
        CHECK(status == NTP_OK || (is_blank(words, sizeof words)));
        ntp_poly_free(poly);
    }
}

static void try_ntp_poly_to_words_with(void) {
    const struct example example = {"ntp_poly_to_words_with", "ZZ[q,x,y]", 3, NULL, ACCEPTED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("7*x - 3"));
        TYPE(int64_t) words[16] = {0};
        int status = ntp_poly_to_words_with(REQUIRED(1, poly), 2, OPTIONAL(2, trial_options), REQUIRED(3, words));
        if (judge(status)) {
            CHECK(words[0] == 7 && words[1] == -3);
        }
        CHECK(status == NTP_OK || (is_blank(words, sizeof words)));
        ntp_poly_free(poly);
    }
}

static void try_ntp_poly_limb_count(void) {
    const struct example example = {"ntp_poly_limb_count", "ZZ[q,x,y]", 2, NULL, ACCEPTED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("2^64*x - 3"));
        TYPE(size_t) out = 0;
        int status = ntp_poly_limb_count(REQUIRED(1, poly), REQUIRED(2, &out));
        if (judge(status)) {
            CHECK(out == 3);
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(poly);
    }
}

static void try_ntp_poly_limb_count_with(void) {
    const struct example example = {"ntp_poly_limb_count_with", "ZZ[q,x,y]", 3, NULL, ACCEPTED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("2^64*x - 3"));
        TYPE(size_t) out = 0;
        int status = ntp_poly_limb_count_with(REQUIRED(1, poly), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            CHECK(out == 3);
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(poly);
    }
}

static void try_ntp_ring_coefficient_width(void) {
    const struct example example = {"ntp_ring_coefficient_width", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_ring) ring = by_ring_new("QQ[x]");
        TYPE(size_t) out = 0;
        int status = ntp_ring_coefficient_width(REQUIRED(1, ring), REQUIRED(2, &out));
        if (judge(status)) {
            CHECK(out == 2);
        }
        CHECK(status == NTP_OK || (!out));
        ntp_ring_free(ring);
    }
}

static void try_ntp_ring_packed_words(void) {
    const struct example example = {"ntp_ring_packed_words", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_ring) ring = by_ring_new("ZZ[x,y,z]");
        TYPE(size_t) out = 0;
        int status = ntp_ring_packed_words(REQUIRED(1, ring), 32, REQUIRED(2, &out));
        if (judge(status)) {
            CHECK(out == 2);
        }
        CHECK(status == NTP_OK || (!out));
        ntp_ring_free(ring);
    }
}

static void try_ntp_poly_packed_bits(void) {
    const struct example example = {"ntp_poly_packed_bits", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("x^(2^40)"));
        TYPE(size_t) out = 0;
        int status = ntp_poly_packed_bits(REQUIRED(1, poly), REQUIRED(2, &out));
        if (judge(status)) {
            CHECK(out == 64);
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(poly);
    }
}

static void try_ntp_poly_squarefree(void) {
    const struct example example = {"ntp_poly_squarefree", "ZZ[q,x,y]", 3, "brown zippel bma hensel subresultant", REFUSED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("2*y^3 - 3*x*y^2 + x^3"));
        HANDLE(ntp_factors) out = 0;
        int status = ntp_poly_squarefree(REQUIRED(1, poly), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_ntp_factors(out, "(x + 2*y) * (x - y)^2");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(poly);
        ntp_factors_free(out);
    }
}

static void try_ntp_poly_factor(void) {
    const struct example example = {"ntp_poly_factor", "ZZ[q,x,y]", 3, "cantor-zassenhaus berlekamp niederreiter brent-zimmermann zassenhaus van-hoeij polytope zippel hensel wang kaltofen", REFUSED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("2*x^2 - 2*y^2"));
        HANDLE(ntp_factors) out = 0;
        int status = ntp_poly_factor(REQUIRED(1, poly), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_ntp_factors(out, "2 * (x - y) * (x + y)");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(poly);
        ntp_factors_free(out);
    }
}

static void try_ntp_poly_is_irreducible(void) {
    const struct example example = {"ntp_poly_is_irreducible", "ZZ[q,x,y]", 3, "cantor-zassenhaus berlekamp niederreiter brent-zimmermann zassenhaus van-hoeij polytope zippel hensel wang kaltofen", REFUSED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("2*x + 2"));
        TYPE(int32_t) out = 0;
        int status = ntp_poly_is_irreducible(REQUIRED(1, poly), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            CHECK(out == 1);
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(poly);
    }
}

static void try_ntp_poly_roots(void) {
    const struct example example = {"ntp_poly_roots", "ZZ[q,x,y]", 3, "", REFUSED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("(2*x - 1)*(x + 3)^2"));
        HANDLE(ntp_roots) out = 0;
        int status = ntp_poly_roots(REQUIRED(1, poly), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_ntp_roots(out, "...-3...");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(poly);
        ntp_roots_free(out);
    }
}

static void try_ntp_factors_to_text(void) {
    const struct example example = {"ntp_factors_to_text", "ZZ[q,x,y]", 3, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_factors) factors = by_poly_factor("2*x^2 - 2");
        HANDLE(char) out = 0;
        int status = ntp_factors_to_text(REQUIRED(1, factors), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_char(out, "2 * (x - 1) * (x + 1)");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_factors_free(factors);
        ntp_string_free(out);
    }
}

static void try_ntp_factors_to_json(void) {
    const struct example example = {"ntp_factors_to_json", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_factors) factors = by_poly_factor("2*x^2 - 2");
        HANDLE(char) out = 0;
        int status = ntp_factors_to_json(REQUIRED(1, factors), REQUIRED(2, &out));
        if (judge(status)) {
            show_char(out, "...\"unit\": \"2\"...");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_factors_free(factors);
        ntp_string_free(out);
    }
}

static void try_ntp_factors_to_json_with(void) {
    const struct example example = {"ntp_factors_to_json_with", "ZZ[q,x,y]", 3, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_factors) factors = by_poly_factor("2*x^2 - 2");
        HANDLE(char) out = 0;
        int status = ntp_factors_to_json_with(REQUIRED(1, factors), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_char(out, "...\"unit\": \"2\"...");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_factors_free(factors);
        ntp_string_free(out);
    }
}

static void try_ntp_roots_to_json(void) {
    const struct example example = {"ntp_roots_to_json", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_roots) roots = by_poly_roots("x^2");
        HANDLE(char) out = 0;
        int status = ntp_roots_to_json(REQUIRED(1, roots), REQUIRED(2, &out));
        if (judge(status)) {
            show_char(out, "...\"multiplicity\": 2...");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_roots_free(roots);
        ntp_string_free(out);
    }
}

static void try_ntp_roots_to_json_with(void) {
    const struct example example = {"ntp_roots_to_json_with", "ZZ[q,x,y]", 3, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_roots) roots = by_poly_roots("x^2");
        HANDLE(char) out = 0;
        int status = ntp_roots_to_json_with(REQUIRED(1, roots), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_char(out, "...\"multiplicity\": 2...");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_roots_free(roots);
        ntp_string_free(out);
    }
}

static void try_ntp_factors_to_latex(void) {
    const struct example example = {"ntp_factors_to_latex", "ZZ[q,x,y]", 3, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_factors) factors = by_poly_factor("2*x*(x - 1)^2");
        HANDLE(char) out = 0;
        int status = ntp_factors_to_latex(REQUIRED(1, factors), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_char(out, "2 x \\left(x - 1\\right)^{2}");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_factors_free(factors);
        ntp_string_free(out);
    }
}

static void try_ntp_roots_to_latex(void) {
    const struct example example = {"ntp_roots_to_latex", "ZZ[q,x,y]", 3, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_roots) roots = by_poly_roots("(x + 3)^2");
        HANDLE(char) out = 0;
        int status = ntp_roots_to_latex(REQUIRED(1, roots), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_char(out, "...-3...");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_roots_free(roots);
        ntp_string_free(out);
    }
}

static void try_ntp_factors_to_string(void) {
    const struct example example = {"ntp_factors_to_string", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_factors) factors = by_poly_factor("x^2 - 1");
        HANDLE(char) out = 0;
        int status = ntp_factors_to_string(REQUIRED(1, factors), REQUIRED(2, &out));
        if (judge(status)) {
            show_char(out, "(x - 1) * (x + 1)");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_factors_free(factors);
        ntp_string_free(out);
    }
}

static void try_ntp_factors_unit(void) {
    const struct example example = {"ntp_factors_unit", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_factors) factors = by_poly_factor("2 - 2*x^2");
        HANDLE(ntp_poly) out = 0;
        int status = ntp_factors_unit(REQUIRED(1, factors), REQUIRED(2, &out));
        if (judge(status)) {
            show_ntp_poly(out, "-2");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_factors_free(factors);
        ntp_poly_free(out);
    }
}

static void try_ntp_factors_count(void) {
    const struct example example = {"ntp_factors_count", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_factors) factors = by_poly_factor("x^2 - 1");
        TYPE(size_t) out = 0;
        int status = ntp_factors_count(REQUIRED(1, factors), REQUIRED(2, &out));
        if (judge(status)) {
            CHECK(out == 2);
        }
        CHECK(status == NTP_OK || (!out));
        ntp_factors_free(factors);
    }
}

static void try_ntp_factors_poly(void) {
    const struct example example = {"ntp_factors_poly", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_factors) factors = by_poly_factor("x^2 - 1");
        HANDLE(ntp_poly) out = 0;
        int status = ntp_factors_poly(REQUIRED(1, factors), 1, REQUIRED(2, &out));
        if (judge(status)) {
            show_ntp_poly(out, "x + 1");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_factors_free(factors);
        ntp_poly_free(out);
    }
}

static void try_ntp_factors_multiplicity(void) {
    const struct example example = {"ntp_factors_multiplicity", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_factors) factors = by_poly_factor("(x + 1)^3");
        TYPE(int64_t) out = 0;
        int status = ntp_factors_multiplicity(REQUIRED(1, factors), 0, REQUIRED(2, &out));
        if (judge(status)) {
            CHECK(out == 3);
        }
        CHECK(status == NTP_OK || (!out));
        ntp_factors_free(factors);
    }
}

static void try_ntp_factors_multiplicity_string(void) {
    const struct example example = {"ntp_factors_multiplicity_string", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_factors) factors = by_poly_factor("(x + 1)^3");
        HANDLE(char) out = 0;
        int status = ntp_factors_multiplicity_string(REQUIRED(1, factors), 0, REQUIRED(2, &out));
        if (judge(status)) {
            show_char(out, "3");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_factors_free(factors);
        ntp_string_free(out);
    }
}

static void try_ntp_roots_count(void) {
    const struct example example = {"ntp_roots_count", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_roots) roots = by_poly_roots("x^2 - 4");
        TYPE(size_t) out = 0;
        int status = ntp_roots_count(REQUIRED(1, roots), REQUIRED(2, &out));
        if (judge(status)) {
            CHECK(out == 2);
        }
        CHECK(status == NTP_OK || (!out));
        ntp_roots_free(roots);
    }
}

static void try_ntp_roots_value(void) {
    const struct example example = {"ntp_roots_value", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_roots) roots = by_poly_roots("x^2 - 4");
        HANDLE(ntp_poly) out = 0;
        int status = ntp_roots_value(REQUIRED(1, roots), 0, REQUIRED(2, &out));
        if (judge(status)) {
            show_ntp_poly(out, "-2");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_roots_free(roots);
        ntp_poly_free(out);
    }
}

static void try_ntp_roots_multiplicity(void) {
    const struct example example = {"ntp_roots_multiplicity", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_roots) roots = by_poly_roots("(x + 1)^3");
        TYPE(int64_t) out = 0;
        int status = ntp_roots_multiplicity(REQUIRED(1, roots), 0, REQUIRED(2, &out));
        if (judge(status)) {
            CHECK(out == 3);
        }
        CHECK(status == NTP_OK || (!out));
        ntp_roots_free(roots);
    }
}

static void try_ntp_roots_multiplicity_string(void) {
    const struct example example = {"ntp_roots_multiplicity_string", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_roots) roots = by_poly_roots("(x + 1)^3");
        HANDLE(char) out = 0;
        int status = ntp_roots_multiplicity_string(REQUIRED(1, roots), 0, REQUIRED(2, &out));
        if (judge(status)) {
            show_char(out, "3");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_roots_free(roots);
        ntp_string_free(out);
    }
}

static void try_ntp_interpolation_new(void) {
    const struct example example = {"ntp_interpolation_new", "ZZ[q,x,y]", 4, "newton zippel bma", UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_ring) ring = by_ring_new("ZZ[x]");
        TYPE(uint64_t) degrees[] = {5};
        HANDLE(ntp_interpolation) out = 0;
        int status = ntp_interpolation_new(REQUIRED(1, ring), 1, REQUIRED(2, degrees), OPTIONAL(3, trial_options), REQUIRED(4, &out));
        if (judge(status)) {
            CHECK(out);
        }
        CHECK(status == NTP_OK || (!out));
        ntp_ring_free(ring);
        ntp_interpolation_free(out);
    }
}

static void try_ntp_interpolation_advance(void) {
    const struct example example = {"ntp_interpolation_advance", "ZZ[q,x,y]", 5, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_interpolation) state = make_ntp_interpolation("first");
        HANDLE(ntp_poly) values_0 = make_ntp_poly("7");
        INPUT(ntp_poly) values[] = {REQUIRED(2, values_0)};
        HANDLE(ntp_interpolation) out = 0;
        int status = ntp_interpolation_advance(REQUIRED(1, state), 1, REQUIRED(3, values), OPTIONAL(4, trial_options), REQUIRED(5, &out));
        if (judge(status)) {
            CHECK(out);
        }
        CHECK(status == NTP_OK || (!out));
        ntp_interpolation_free(state);
        ntp_poly_free(values_0);
        ntp_interpolation_free(out);
    }
}

static void try_ntp_interpolation_point_count(void) {
    const struct example example = {"ntp_interpolation_point_count", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_interpolation) state = make_ntp_interpolation("first");
        TYPE(size_t) out = 0;
        int status = ntp_interpolation_point_count(REQUIRED(1, state), REQUIRED(2, &out));
        if (judge(status)) {
            CHECK(out == 1);
        }
        CHECK(status == NTP_OK || (!out));
        ntp_interpolation_free(state);
    }
}

static void try_ntp_interpolation_coordinate(void) {
    const struct example example = {"ntp_interpolation_coordinate", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_interpolation) state = make_ntp_interpolation("first");
        HANDLE(ntp_poly) out = 0;
        int status = ntp_interpolation_coordinate(REQUIRED(1, state), 0, 0, REQUIRED(2, &out));
        if (judge(status)) {
            show_ntp_poly(out, "...");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_interpolation_free(state);
        ntp_poly_free(out);
    }
}

static void try_ntp_interpolation_result(void) {
    const struct example example = {"ntp_interpolation_result", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_interpolation) state = make_ntp_interpolation("last");
        HANDLE(ntp_poly) out = 0;
        int status = ntp_interpolation_result(REQUIRED(1, state), REQUIRED(2, &out));
        if (judge(status)) {
            show_ntp_poly(out, "7");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_interpolation_free(state);
        ntp_poly_free(out);
    }
}

static void try_ntp_options_new(void) {
    const struct example example = {"ntp_options_new", "ZZ[q,x,y]", 1, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_options) out = 0;
        int status = ntp_options_new(REQUIRED(1, &out));
        if (judge(status)) {
            CHECK(out);
        }
        CHECK(status == NTP_OK || (!out));
        ntp_options_free(out);
    }
}

static void try_ntp_options_set_threads(void) {
    const struct example example = {"ntp_options_set_threads", "ZZ[q,x,y]", 1, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_options) options = make_ntp_options("");
        int status = ntp_options_set_threads(REQUIRED(1, options), 1);
        judge(status);
        ntp_options_free(options);
    }
}

static void try_ntp_options_set_seed(void) {
    const struct example example = {"ntp_options_set_seed", "ZZ[q,x,y]", 1, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_options) options = make_ntp_options("");
        int status = ntp_options_set_seed(REQUIRED(1, options), 7);
        judge(status);
        ntp_options_free(options);
    }
}

static void try_ntp_options_set_method(void) {
    const struct example example = {"ntp_options_set_method", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_options) options = make_ntp_options("");
        int status = ntp_options_set_method(REQUIRED(1, options), REQUIRED(2, "brown"));
        judge(status);
        ntp_options_free(options);
    }
}

static void try_ntp_options_set_time_limit(void) {
    const struct example example = {"ntp_options_set_time_limit", "ZZ[q,x,y]", 1, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_options) options = make_ntp_options("");
        int status = ntp_options_set_time_limit(REQUIRED(1, options), 0.5);
        judge(status);
        ntp_options_free(options);
    }
}

static void try_ntp_options_set_memory_limit(void) {
    const struct example example = {"ntp_options_set_memory_limit", "ZZ[q,x,y]", 1, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_options) options = make_ntp_options("");
        int status = ntp_options_set_memory_limit(REQUIRED(1, options), 1000000);
        judge(status);
        ntp_options_free(options);
    }
}

static void try_ntp_options_set_poll(void) {
    const struct example example = {"ntp_options_set_poll", "ZZ[q,x,y]", 3, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_options) options = make_ntp_options("");
        int status = ntp_options_set_poll(REQUIRED(1, options), OPTIONAL(2, POLL), OPTIONAL(3, DATA));
        judge(status);
        ntp_options_free(options);
    }
}

static void try_ntp_options_set_progress(void) {
    const struct example example = {"ntp_options_set_progress", "ZZ[q,x,y]", 3, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_options) options = make_ntp_options("");
        int status = ntp_options_set_progress(REQUIRED(1, options), OPTIONAL(2, PROGRESS), OPTIONAL(3, DATA));
        judge(status);
        ntp_options_free(options);
    }
}

static void try_ntp_poly_newton_polytope(void) {
    const struct example example = {"ntp_poly_newton_polytope", "ZZ[x,y]", 3, "", ACCEPTED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("1 + x*y + x^2 + y^3"));
        HANDLE(ntp_polytope) out = 0;
        int status = ntp_poly_newton_polytope(REQUIRED(1, poly), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_ntp_polytope(out, "0 0; 0 3; 2 0");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(poly);
        ntp_polytope_free(out);
    }
}

static void try_ntp_polytope_from_points(void) {
    const struct example example = {"ntp_polytope_from_points", "ZZ[x,y]", 3, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_matrix) points = make_ntp_matrix("2 0; 0 0; 1 1; 0 3");
        HANDLE(ntp_polytope) out = 0;
        int status = ntp_polytope_from_points(REQUIRED(1, points), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_ntp_polytope(out, "0 0; 0 3; 2 0");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_matrix_free(points);
        ntp_polytope_free(out);
    }
}

static void try_ntp_polytope_dimension(void) {
    const struct example example = {"ntp_polytope_dimension", "ZZ[x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_polytope) polytope = by_polytope_from_points("0 0; 0 3; 2 0");
        TYPE(size_t) out = 0;
        int status = ntp_polytope_dimension(REQUIRED(1, polytope), REQUIRED(2, &out));
        if (judge(status)) {
            CHECK(out == 2);
        }
        CHECK(status == NTP_OK || (!out));
        ntp_polytope_free(polytope);
    }
}

static void try_ntp_polytope_vertices(void) {
    const struct example example = {"ntp_polytope_vertices", "ZZ[x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_polytope) polytope = by_polytope_from_points("0 0; 0 3; 2 0");
        HANDLE(ntp_matrix) out = 0;
        int status = ntp_polytope_vertices(REQUIRED(1, polytope), REQUIRED(2, &out));
        if (judge(status)) {
            show_ntp_matrix(out, "0 0; 0 3; 2 0");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_polytope_free(polytope);
        ntp_matrix_free(out);
    }
}

static void try_ntp_polytope_edges(void) {
    const struct example example = {"ntp_polytope_edges", "ZZ[x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_polytope) polytope = by_polytope_from_points("0 0; 0 3; 2 0");
        HANDLE(ntp_matrix) out = 0;
        int status = ntp_polytope_edges(REQUIRED(1, polytope), REQUIRED(2, &out));
        if (judge(status)) {
            show_ntp_matrix(out, "0 1; 0 2; 1 2");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_polytope_free(polytope);
        ntp_matrix_free(out);
    }
}

static void try_ntp_polytope_equations(void) {
    const struct example example = {"ntp_polytope_equations", "ZZ[x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_polytope) polytope = by_polytope_from_points("0 3; 2 0");
        HANDLE(ntp_matrix) out = 0;
        int status = ntp_polytope_equations(REQUIRED(1, polytope), REQUIRED(2, &out));
        if (judge(status)) {
            show_ntp_matrix(out, "3 2 6");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_polytope_free(polytope);
        ntp_matrix_free(out);
    }
}

static void try_ntp_polytope_facets(void) {
    const struct example example = {"ntp_polytope_facets", "ZZ[x,y]", 4, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_polytope) polytope = by_polytope_from_points("0 0; 0 3; 2 0");
        HANDLE(ntp_matrix) facets = 0;
        HANDLE(ntp_matrix) incidences = 0;
        int status = ntp_polytope_facets(REQUIRED(1, polytope), OPTIONAL(2, trial_options), REQUIRED(3, &facets), REQUIRED(4, &incidences));
        if (judge(status)) {
            show_ntp_matrix(facets, "-1 0 0; 0 -1 0; 3 2 6");
            show_ntp_matrix(incidences, "0 0; 0 1; 1 0; 1 2; 2 1; 2 2");
        }
        CHECK(status == NTP_OK || (!facets && !incidences));
        ntp_polytope_free(polytope);
        ntp_matrix_free(facets);
        ntp_matrix_free(incidences);
    }
}

static void try_ntp_polytope_face(void) {
    const struct example example = {"ntp_polytope_face", "ZZ[x,y]", 4, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_polytope) polytope = by_polytope_from_points("0 0; 0 3; 2 0");
        HANDLE(ntp_matrix) normal = make_ntp_matrix("3 2");
        HANDLE(ntp_polytope) out = 0;
        int status = ntp_polytope_face(REQUIRED(1, polytope), REQUIRED(2, normal), OPTIONAL(3, trial_options), REQUIRED(4, &out));
        if (judge(status)) {
            show_ntp_polytope(out, "0 3; 2 0");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_polytope_free(polytope);
        ntp_matrix_free(normal);
        ntp_polytope_free(out);
    }
}

static void try_ntp_poly_face_polynomial(void) {
    const struct example example = {"ntp_poly_face_polynomial", "ZZ[x,y]", 4, NULL, ACCEPTED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("1 + x*y + x^2 + y^3"));
        HANDLE(ntp_matrix) normal = make_ntp_matrix("3 2");
        HANDLE(ntp_poly) out = 0;
        int status = ntp_poly_face_polynomial(REQUIRED(1, poly), REQUIRED(2, normal), OPTIONAL(3, trial_options), REQUIRED(4, &out));
        if (judge(status)) {
            show_ntp_poly(out, "x^2 + y^3");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(poly);
        ntp_matrix_free(normal);
        ntp_poly_free(out);
    }
}

static void try_ntp_polytope_minkowski_sum(void) {
    const struct example example = {"ntp_polytope_minkowski_sum", "ZZ[x,y]", 4, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_polytope) a = by_polytope_from_points("0 0; 0 3; 2 0");
        HANDLE(ntp_polytope) b = by_polytope_from_points("0 0; 0 3; 2 0");
        HANDLE(ntp_polytope) out = 0;
        int status = ntp_polytope_minkowski_sum(REQUIRED(1, a), REQUIRED(2, b), OPTIONAL(3, trial_options), REQUIRED(4, &out));
        if (judge(status)) {
            show_ntp_polytope(out, "0 0; 0 6; 4 0");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_polytope_free(a);
        ntp_polytope_free(b);
        ntp_polytope_free(out);
    }
}

static void try_ntp_polytope_is_zonotope(void) {
    const struct example example = {"ntp_polytope_is_zonotope", "ZZ[x,y]", 3, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_polytope) polytope = by_polytope_from_points("0 0; 0 1; 1 0; 1 1");
        TYPE(int32_t) out = 0;
        int status = ntp_polytope_is_zonotope(REQUIRED(1, polytope), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            CHECK(out == 1);
        }
        CHECK(status == NTP_OK || (!out));
        ntp_polytope_free(polytope);
    }
}

static void try_ntp_polytope_lattice_point_count(void) {
    const struct example example = {"ntp_polytope_lattice_point_count", "ZZ[x,y]", 3, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_polytope) polytope = by_polytope_from_points("0 0; 0 3; 2 0");
        HANDLE(char) out = 0;
        int status = ntp_polytope_lattice_point_count(REQUIRED(1, polytope), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_char(out, "7");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_polytope_free(polytope);
        ntp_string_free(out);
    }
}

static void try_ntp_polytope_lattice_points(void) {
    const struct example example = {"ntp_polytope_lattice_points", "ZZ[x,y]", 3, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_polytope) polytope = by_polytope_from_points("0 0; 0 3; 2 0");
        HANDLE(ntp_lattice_points) out = 0;
        int status = ntp_polytope_lattice_points(REQUIRED(1, polytope), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            CHECK(out);
        }
        CHECK(status == NTP_OK || (!out));
        ntp_polytope_free(polytope);
        ntp_lattice_points_free(out);
    }
}

static void try_ntp_lattice_points_take(void) {
    const struct example example = {"ntp_lattice_points_take", "ZZ[x,y]", 4, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_lattice_points) place = by_polytope_lattice_points("0 0; 0 3; 2 0");
        HANDLE(ntp_matrix) points = 0;
        HANDLE(ntp_lattice_points) rest = 0;
        int status = ntp_lattice_points_take(REQUIRED(1, place), 2, OPTIONAL(2, trial_options), REQUIRED(3, &points), REQUIRED(4, &rest));
        if (judge(status)) {
            show_ntp_matrix(points, "0 0; 0 1");
            CHECK(rest);
        }
        CHECK(status == NTP_OK || (!points && !rest));
        ntp_lattice_points_free(place);
        ntp_matrix_free(points);
        ntp_lattice_points_free(rest);
    }
}

static void try_ntp_poly_polytope_svg(void) {
    const struct example example = {"ntp_poly_polytope_svg", "ZZ[x,y]", 3, NULL, ACCEPTED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("1 + x + y"));
        HANDLE(char) out = 0;
        int status = ntp_poly_polytope_svg(REQUIRED(1, poly), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_char(out, "...</svg>...");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(poly);
        ntp_string_free(out);
    }
}

static void try_ntp_poly_qild_svg(void) {
    const struct example example = {"ntp_poly_qild_svg", "ZZ[x,y]", 4, NULL, ACCEPTED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("1 + x*y"));
        HANDLE(ntp_qild) qild = by_poly_qild("1 + x*y");
        HANDLE(char) out = 0;
        int status = ntp_poly_qild_svg(REQUIRED(1, poly), REQUIRED(2, qild), OPTIONAL(3, trial_options), REQUIRED(4, &out));
        if (judge(status)) {
            show_char(out, "...type (1, 1)...");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(poly);
        ntp_qild_free(qild);
        ntp_string_free(out);
    }
}

static void try_ntp_matrix_from_words(void) {
    const struct example example = {"ntp_matrix_from_words", "ZZ[x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        TYPE(int64_t) entries[] = {4, -5};
        HANDLE(ntp_matrix) out = 0;
        int status = ntp_matrix_from_words(2, 1, REQUIRED(1, entries), REQUIRED(2, &out));
        if (judge(status)) {
            show_ntp_matrix(out, "4; -5");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_matrix_free(out);
    }
}

static void try_ntp_matrix_from_words_with(void) {
    const struct example example = {"ntp_matrix_from_words_with", "ZZ[x,y]", 3, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        TYPE(int64_t) entries[] = {4, -5};
        HANDLE(ntp_matrix) out = 0;
        int status = ntp_matrix_from_words_with(2, 1, REQUIRED(1, entries), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_ntp_matrix(out, "4; -5");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_matrix_free(out);
    }
}

static void try_ntp_matrix_from_string(void) {
    const struct example example = {"ntp_matrix_from_string", "ZZ[x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_matrix) out = 0;
        int status = ntp_matrix_from_string(1, 2, REQUIRED(1, "4, -5"), REQUIRED(2, &out));
        if (judge(status)) {
            show_ntp_matrix(out, "4 -5");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_matrix_free(out);
    }
}

static void try_ntp_matrix_from_string_with(void) {
    const struct example example = {"ntp_matrix_from_string_with", "ZZ[x,y]", 3, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_matrix) out = 0;
        int status = ntp_matrix_from_string_with(1, 2, REQUIRED(1, "4, -5"), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_ntp_matrix(out, "4 -5");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_matrix_free(out);
    }
}

static void try_ntp_polytope_variable_count(void) {
    const struct example example = {"ntp_polytope_variable_count", "ZZ[x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_polytope) polytope = by_poly_newton_polytope("1 + x");
        TYPE(size_t) out = 0;
        int status = ntp_polytope_variable_count(REQUIRED(1, polytope), REQUIRED(2, &out));
        if (judge(status)) {
            CHECK(out == 2);
        }
        CHECK(status == NTP_OK || (!out));
        ntp_polytope_free(polytope);
    }
}

static void try_ntp_polytope_variable(void) {
    const struct example example = {"ntp_polytope_variable", "ZZ[x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_polytope) polytope = by_poly_newton_polytope("1 + x");
        HANDLE(char) out = 0;
        int status = ntp_polytope_variable(REQUIRED(1, polytope), 1, REQUIRED(2, &out));
        if (judge(status)) {
            show_char(out, "y");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_polytope_free(polytope);
        ntp_string_free(out);
    }
}

static void try_ntp_polytope_with_variables(void) {
    const struct example example = {"ntp_polytope_with_variables", "ZZ[x,y]", 3, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_polytope) polytope = by_polytope_from_points("0 0; 0 3; 2 0");
        HANDLE(ntp_polytope) out = 0;
        int status = ntp_polytope_with_variables(REQUIRED(1, polytope), REQUIRED(2, "u,v"), REQUIRED(3, &out));
        if (judge(status)) {
            show_ntp_polytope(out, "0 0; 0 3; 2 0");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_polytope_free(polytope);
        ntp_polytope_free(out);
    }
}

static void try_ntp_matrix_rows(void) {
    const struct example example = {"ntp_matrix_rows", "ZZ[x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_matrix) matrix = make_ntp_matrix("0 0; 0 3; 2 0");
        TYPE(size_t) out = 0;
        int status = ntp_matrix_rows(REQUIRED(1, matrix), REQUIRED(2, &out));
        if (judge(status)) {
            CHECK(out == 3);
        }
        CHECK(status == NTP_OK || (!out));
        ntp_matrix_free(matrix);
    }
}

static void try_ntp_matrix_columns(void) {
    const struct example example = {"ntp_matrix_columns", "ZZ[x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_matrix) matrix = make_ntp_matrix("0 0; 0 3; 2 0");
        TYPE(size_t) out = 0;
        int status = ntp_matrix_columns(REQUIRED(1, matrix), REQUIRED(2, &out));
        if (judge(status)) {
            CHECK(out == 2);
        }
        CHECK(status == NTP_OK || (!out));
        ntp_matrix_free(matrix);
    }
}

static void try_ntp_matrix_entries(void) {
    const struct example example = {"ntp_matrix_entries", "ZZ[x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_matrix) matrix = make_ntp_matrix("0 0; 0 3; 2 0");
        TYPE(int64_t) out[16] = {0};
        int status = ntp_matrix_entries(REQUIRED(1, matrix), 6, REQUIRED(2, out));
        if (judge(status)) {
            CHECK(out[0] == 0 && out[1] == 0 && out[2] == 0 && out[3] == 3 && out[4] == 2 && out[5] == 0);
        }
        CHECK(status == NTP_OK || (is_blank(out, sizeof out)));
        ntp_matrix_free(matrix);
    }
}

static void try_ntp_matrix_entry_string(void) {
    const struct example example = {"ntp_matrix_entry_string", "ZZ[x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_matrix) matrix = make_ntp_matrix("0 0; 0 3; 2 0");
        HANDLE(char) out = 0;
        int status = ntp_matrix_entry_string(REQUIRED(1, matrix), 1, 1, REQUIRED(2, &out));
        if (judge(status)) {
            show_char(out, "3");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_matrix_free(matrix);
        ntp_string_free(out);
    }
}

static void try_ntp_poly_qild(void) {
    const struct example example = {"ntp_poly_qild", "ZZ[q,x,y]", 5, "shadow newton bivariate resultant factor", ACCEPTED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("(q*x*y^2 - 1)*(x + y + q)"));
        HANDLE(ntp_qild) out = 0;
        int status = ntp_poly_qild(REQUIRED(1, poly), OPTIONAL(2, "q"), OPTIONAL(3, ""), OPTIONAL(4, trial_options), REQUIRED(5, &out));
        if (judge(status)) {
            show_ntp_qild(out, "(q + x + y) * (q*(x*y^2) - 1)");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(poly);
        ntp_qild_free(out);
    }
}

static void try_ntp_poly_is_q_integer_linear(void) {
    const struct example example = {"ntp_poly_is_q_integer_linear", "ZZ[q,x,y]", 5, "shadow newton bivariate resultant factor", ACCEPTED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("x + y + 1"));
        TYPE(int32_t) out = 0;
        int status = ntp_poly_is_q_integer_linear(REQUIRED(1, poly), OPTIONAL(2, "q"), OPTIONAL(3, "y"), OPTIONAL(4, trial_options), REQUIRED(5, &out));
        if (judge(status)) {
            CHECK(out == 1);
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(poly);
    }
}

static void try_ntp_qild_split(void) {
    const struct example example = {"ntp_qild_split", "ZZ[q,x,y]", 3, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_qild) qild = by_poly_qild("x^2*y^2 - q^2");
        HANDLE(ntp_qild) out = 0;
        int status = ntp_qild_split(REQUIRED(1, qild), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_ntp_qild(out, "...(q - (x*y)) * (q + (x*y))...");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_qild_free(qild);
        ntp_qild_free(out);
    }
}

static void try_ntp_qild_to_text(void) {
    const struct example example = {"ntp_qild_to_text", "ZZ[q,x,y]", 3, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_qild) qild = by_poly_qild("q*x*y - 1");
        HANDLE(char) out = 0;
        int status = ntp_qild_to_text(REQUIRED(1, qild), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_char(out, "...q*(x*y) - 1...");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_qild_free(qild);
        ntp_string_free(out);
    }
}

static void try_ntp_qild_to_json(void) {
    const struct example example = {"ntp_qild_to_json", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_qild) qild = by_poly_qild("q*x*y - 1");
        HANDLE(char) out = 0;
        int status = ntp_qild_to_json(REQUIRED(1, qild), REQUIRED(2, &out));
        if (judge(status)) {
            show_char(out, "...\"type\": [1, 1]...");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_qild_free(qild);
        ntp_string_free(out);
    }
}

static void try_ntp_qild_to_json_with(void) {
    const struct example example = {"ntp_qild_to_json_with", "ZZ[q,x,y]", 3, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_qild) qild = by_poly_qild("q*x*y - 1");
        HANDLE(char) out = 0;
        int status = ntp_qild_to_json_with(REQUIRED(1, qild), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_char(out, "...\"type\": [1, 1]...");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_qild_free(qild);
        ntp_string_free(out);
    }
}

static void try_ntp_qild_to_latex(void) {
    const struct example example = {"ntp_qild_to_latex", "ZZ[q,x,y]", 3, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_qild) qild = by_poly_qild("q*x^2*y^2 - 1");
        HANDLE(char) out = 0;
        int status = ntp_qild_to_latex(REQUIRED(1, qild), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_char(out, "...q \\left(x y\\right)^{2} - 1...");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_qild_free(qild);
        ntp_string_free(out);
    }
}

static void try_ntp_qild_to_string(void) {
    const struct example example = {"ntp_qild_to_string", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_qild) qild = by_poly_qild("q*x*y - 1");
        HANDLE(char) out = 0;
        int status = ntp_qild_to_string(REQUIRED(1, qild), REQUIRED(2, &out));
        if (judge(status)) {
            show_char(out, "...q*(x*y) - 1...");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_qild_free(qild);
        ntp_string_free(out);
    }
}

static void try_ntp_qild_is_q_integer_linear(void) {
    const struct example example = {"ntp_qild_is_q_integer_linear", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_qild) qild = by_poly_qild("q*x*y - 1");
        TYPE(int32_t) out = 0;
        int status = ntp_qild_is_q_integer_linear(REQUIRED(1, qild), REQUIRED(2, &out));
        if (judge(status)) {
            CHECK(out == 1);
        }
        CHECK(status == NTP_OK || (!out));
        ntp_qild_free(qild);
    }
}

static void try_ntp_qild_content(void) {
    const struct example example = {"ntp_qild_content", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_qild) qild = by_poly_qild("2*q*(x + 1)");
        HANDLE(ntp_poly) out = 0;
        int status = ntp_qild_content(REQUIRED(1, qild), REQUIRED(2, &out));
        if (judge(status)) {
            show_ntp_poly(out, "2*q");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_qild_free(qild);
        ntp_poly_free(out);
    }
}

static void try_ntp_qild_rest(void) {
    const struct example example = {"ntp_qild_rest", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_qild) qild = by_poly_qild("x + y + q");
        HANDLE(ntp_poly) out = 0;
        int status = ntp_qild_rest(REQUIRED(1, qild), REQUIRED(2, &out));
        if (judge(status)) {
            show_ntp_poly(out, "q + x + y");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_qild_free(qild);
        ntp_poly_free(out);
    }
}

static void try_ntp_qild_dimension(void) {
    const struct example example = {"ntp_qild_dimension", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_qild) qild = by_poly_qild("x + y");
        TYPE(size_t) out = 0;
        int status = ntp_qild_dimension(REQUIRED(1, qild), REQUIRED(2, &out));
        if (judge(status)) {
            CHECK(out == 2);
        }
        CHECK(status == NTP_OK || (!out));
        ntp_qild_free(qild);
    }
}

static void try_ntp_qild_axis(void) {
    const struct example example = {"ntp_qild_axis", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_qild) qild = by_poly_qild("x + y");
        HANDLE(char) out = 0;
        int status = ntp_qild_axis(REQUIRED(1, qild), 1, REQUIRED(2, &out));
        if (judge(status)) {
            show_char(out, "y");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_qild_free(qild);
        ntp_string_free(out);
    }
}

static void try_ntp_qild_variable(void) {
    const struct example example = {"ntp_qild_variable", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_qild) qild = by_poly_qild("x + y");
        HANDLE(char) out = 0;
        int status = ntp_qild_variable(REQUIRED(1, qild), REQUIRED(2, &out));
        if (judge(status)) {
            show_char(out, "z");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_qild_free(qild);
        ntp_string_free(out);
    }
}

static void try_ntp_qild_monomial(void) {
    const struct example example = {"ntp_qild_monomial", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_qild) qild = by_poly_qild("x^3*(y + 1)");
        TYPE(int64_t) out[16] = {0};
        int status = ntp_qild_monomial(REQUIRED(1, qild), 2, REQUIRED(2, out));
        if (judge(status)) {
            CHECK(out[0] == 3 && out[1] == 0);
        }
        CHECK(status == NTP_OK || (is_blank(out, sizeof out)));
        ntp_qild_free(qild);
    }
}

static void try_ntp_qild_monomial_string(void) {
    const struct example example = {"ntp_qild_monomial_string", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_qild) qild = by_poly_qild("x^3*(y + 1)");
        HANDLE(char) out = 0;
        int status = ntp_qild_monomial_string(REQUIRED(1, qild), 0, REQUIRED(2, &out));
        if (judge(status)) {
            show_char(out, "3");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_qild_free(qild);
        ntp_string_free(out);
    }
}

static void try_ntp_qild_part_count(void) {
    const struct example example = {"ntp_qild_part_count", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_qild) qild = by_poly_qild("(x + 1)*(y + 1)");
        TYPE(size_t) out = 0;
        int status = ntp_qild_part_count(REQUIRED(1, qild), REQUIRED(2, &out));
        if (judge(status)) {
            CHECK(out == 2);
        }
        CHECK(status == NTP_OK || (!out));
        ntp_qild_free(qild);
    }
}

static void try_ntp_qild_part(void) {
    const struct example example = {"ntp_qild_part", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_qild) qild = by_poly_qild("q*x*y^2 - 1");
        HANDLE(ntp_poly) out = 0;
        int status = ntp_qild_part(REQUIRED(1, qild), 0, REQUIRED(2, &out));
        if (judge(status)) {
            show_ntp_poly(out, "q*z - 1");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_qild_free(qild);
        ntp_poly_free(out);
    }
}

static void try_ntp_qild_part_factors(void) {
    const struct example example = {"ntp_qild_part_factors", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_qild) qild = by_qild_split("x^2*y^2 - q^2");
        HANDLE(ntp_factors) out = 0;
        int status = ntp_qild_part_factors(REQUIRED(1, qild), 0, REQUIRED(2, &out));
        if (judge(status)) {
            show_ntp_factors(out, "(q - z) * (q + z)");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_qild_free(qild);
        ntp_factors_free(out);
    }
}

static void try_ntp_qild_type(void) {
    const struct example example = {"ntp_qild_type", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_qild) qild = by_poly_qild("q*x*y^2 - 1");
        TYPE(int64_t) out[16] = {0};
        int status = ntp_qild_type(REQUIRED(1, qild), 0, 2, REQUIRED(2, out));
        if (judge(status)) {
            CHECK(out[0] == 1 && out[1] == 2);
        }
        CHECK(status == NTP_OK || (is_blank(out, sizeof out)));
        ntp_qild_free(qild);
    }
}

static void try_ntp_qild_type_string(void) {
    const struct example example = {"ntp_qild_type_string", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_qild) qild = by_poly_qild("q*x*y^2 - 1");
        HANDLE(char) out = 0;
        int status = ntp_qild_type_string(REQUIRED(1, qild), 0, 1, REQUIRED(2, &out));
        if (judge(status)) {
            show_char(out, "2");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_qild_free(qild);
        ntp_string_free(out);
    }
}

static void try_ntp_recurrence_parse(void) {
    const struct example example = {"ntp_recurrence_parse", "ZZ[q,x,y]", 3, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_recurrence) out = 0;
        int status = ntp_recurrence_parse(REQUIRED(1, "(x + 2)*y(x + 1) - x*y(x) = 1"), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_ntp_recurrence(out, "1/2 + C1*(1/(x^2 + x))");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_recurrence_free(out);
    }
}

static void try_ntp_recurrence_scalar(void) {
    const struct example example = {"ntp_recurrence_scalar", "ZZ[q,x,y]", 8, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) coefficients_0 = make_ntp_poly(subject("-x"));
        HANDLE(ntp_poly) coefficients_1 = make_ntp_poly("x + 2");
        INPUT(ntp_poly) coefficients[] = {REQUIRED(1, coefficients_0), REQUIRED(2, coefficients_1)};
        HANDLE(ntp_poly) right = make_ntp_poly("1");
        HANDLE(ntp_recurrence) out = 0;
        int status = ntp_recurrence_scalar(2, REQUIRED(3, coefficients), REQUIRED(4, right), REQUIRED(5, "x"), OPTIONAL(6, ""), OPTIONAL(7, trial_options), REQUIRED(8, &out));
        if (judge(status)) {
            show_ntp_recurrence(out, "1/2 + C1*(1/(x^2 + x))");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(coefficients_0);
        ntp_poly_free(coefficients_1);
        ntp_poly_free(right);
        ntp_recurrence_free(out);
    }
}

static void try_ntp_recurrence_system(void) {
    const struct example example = {"ntp_recurrence_system", "ZZ[q,x,y]", 10, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) numerators_0 = make_ntp_poly(subject("q"));
        HANDLE(ntp_poly) numerators_1 = make_ntp_poly("0");
        INPUT(ntp_poly) numerators[] = {REQUIRED(1, numerators_0), REQUIRED(2, numerators_1)};
        HANDLE(ntp_poly) denominators_0 = make_ntp_poly("1");
        HANDLE(ntp_poly) denominators_1 = make_ntp_poly("1");
        INPUT(ntp_poly) denominators[] = {REQUIRED(4, denominators_0), REQUIRED(5, denominators_1)};
        HANDLE(ntp_recurrence) out = 0;
        int status = ntp_recurrence_system(1, REQUIRED(3, numerators), REQUIRED(6, denominators), REQUIRED(7, "x"), OPTIONAL(8, "q"), OPTIONAL(9, trial_options), REQUIRED(10, &out));
        if (judge(status)) {
            show_ntp_recurrence(out, "C1*[x]");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(numerators_0);
        ntp_poly_free(numerators_1);
        ntp_poly_free(denominators_0);
        ntp_poly_free(denominators_1);
        ntp_recurrence_free(out);
    }
}

static void try_ntp_recurrence_universal_denominator(void) {
    const struct example example = {"ntp_recurrence_universal_denominator", "ZZ[q,x,y]", 3, "critical-points valuations abramov barkatou", UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_recurrence) recurrence = by_recurrence_parse("(x + 2)*y(x + 1) - x*y(x) = 1");
        HANDLE(ntp_denominator) out = 0;
        int status = ntp_recurrence_universal_denominator(REQUIRED(1, recurrence), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_ntp_denominator(out, "product((x + j), j = 0..1)");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_recurrence_free(recurrence);
        ntp_denominator_free(out);
    }
}

static void try_ntp_recurrence_rational_solutions(void) {
    const struct example example = {"ntp_recurrence_rational_solutions", "ZZ[q,x,y]", 3, "critical-points valuations abramov barkatou", UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_recurrence) recurrence = by_recurrence_parse("(x + 2)*y(x + 1) - x*y(x) = 1");
        HANDLE(ntp_solutions) out = 0;
        int status = ntp_recurrence_rational_solutions(REQUIRED(1, recurrence), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_ntp_solutions(out, "1/2 + C1*(1/(x^2 + x))");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_recurrence_free(recurrence);
        ntp_solutions_free(out);
    }
}

static void try_ntp_recurrence_polynomial_solutions(void) {
    const struct example example = {"ntp_recurrence_polynomial_solutions", "ZZ[q,x,y]", 3, "", UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_recurrence) recurrence = by_recurrence_parse("(x + 2)*y(x + 1) - x*y(x) = 1");
        HANDLE(ntp_solutions) out = 0;
        int status = ntp_recurrence_polynomial_solutions(REQUIRED(1, recurrence), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_ntp_solutions(out, "1/2");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_recurrence_free(recurrence);
        ntp_solutions_free(out);
    }
}

static void try_ntp_poly_dispersion_set(void) {
    const struct example example = {"ntp_poly_dispersion_set", "ZZ[q,x,y]", 6, "", ACCEPTED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) a = make_ntp_poly(subject("1 - q^5*x"));
        HANDLE(ntp_poly) b = make_ntp_poly("1 - q^2*x");
        HANDLE(ntp_matrix) out = 0;
        int status = ntp_poly_dispersion_set(REQUIRED(1, a), REQUIRED(2, b), REQUIRED(3, "x"), OPTIONAL(4, "q"), OPTIONAL(5, trial_options), REQUIRED(6, &out));
        if (judge(status)) {
            show_ntp_matrix(out, "3");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(a);
        ntp_poly_free(b);
        ntp_matrix_free(out);
    }
}

static void try_ntp_denominator_expand(void) {
    const struct example example = {"ntp_denominator_expand", "ZZ[q,x,y]", 3, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_denominator) denominator = by_recurrence_universal_denominator("(x + 2)*y(x + 1) - x*y(x) = 1");
        HANDLE(ntp_poly) out = 0;
        int status = ntp_denominator_expand(REQUIRED(1, denominator), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_ntp_poly(out, "x^2 + x");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_denominator_free(denominator);
        ntp_poly_free(out);
    }
}

static void try_ntp_denominator_to_text(void) {
    const struct example example = {"ntp_denominator_to_text", "ZZ[q,x,y]", 3, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_denominator) denominator = by_recurrence_universal_denominator("(x + 2)*y(x + 1) - x*y(x) = 1");
        HANDLE(char) out = 0;
        int status = ntp_denominator_to_text(REQUIRED(1, denominator), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_char(out, "product((x + j), j = 0..1)");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_denominator_free(denominator);
        ntp_string_free(out);
    }
}

static void try_ntp_denominator_to_json(void) {
    const struct example example = {"ntp_denominator_to_json", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_denominator) denominator = by_recurrence_universal_denominator("(x + 2)*y(x + 1) - x*y(x) = 1");
        HANDLE(char) out = 0;
        int status = ntp_denominator_to_json(REQUIRED(1, denominator), REQUIRED(2, &out));
        if (judge(status)) {
            show_char(out, "...\"from\": 0...");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_denominator_free(denominator);
        ntp_string_free(out);
    }
}

static void try_ntp_denominator_to_json_with(void) {
    const struct example example = {"ntp_denominator_to_json_with", "ZZ[q,x,y]", 3, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_denominator) denominator = by_recurrence_universal_denominator("(x + 2)*y(x + 1) - x*y(x) = 1");
        HANDLE(char) out = 0;
        int status = ntp_denominator_to_json_with(REQUIRED(1, denominator), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_char(out, "...\"from\": 0...");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_denominator_free(denominator);
        ntp_string_free(out);
    }
}

static void try_ntp_solutions_to_text(void) {
    const struct example example = {"ntp_solutions_to_text", "ZZ[q,x,y]", 3, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_solutions) solutions = by_recurrence_rational_solutions("(x + 2)*y(x + 1) - x*y(x) = 1");
        HANDLE(char) out = 0;
        int status = ntp_solutions_to_text(REQUIRED(1, solutions), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_char(out, "1/2 + C1*(1/(x^2 + x))");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_solutions_free(solutions);
        ntp_string_free(out);
    }
}

static void try_ntp_solutions_to_json(void) {
    const struct example example = {"ntp_solutions_to_json", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_solutions) solutions = by_recurrence_rational_solutions("(x + 2)*y(x + 1) - x*y(x) = 1");
        HANDLE(char) out = 0;
        int status = ntp_solutions_to_json(REQUIRED(1, solutions), REQUIRED(2, &out));
        if (judge(status)) {
            show_char(out, "...\"particular\"...");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_solutions_free(solutions);
        ntp_string_free(out);
    }
}

static void try_ntp_solutions_to_json_with(void) {
    const struct example example = {"ntp_solutions_to_json_with", "ZZ[q,x,y]", 3, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_solutions) solutions = by_recurrence_rational_solutions("(x + 2)*y(x + 1) - x*y(x) = 1");
        HANDLE(char) out = 0;
        int status = ntp_solutions_to_json_with(REQUIRED(1, solutions), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_char(out, "...\"particular\"...");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_solutions_free(solutions);
        ntp_string_free(out);
    }
}

static void try_ntp_denominator_to_latex(void) {
    const struct example example = {"ntp_denominator_to_latex", "ZZ[q,x,y]", 3, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_denominator) denominator = by_recurrence_universal_denominator("(x + 2)*y(x + 1) - x*y(x) = 1");
        HANDLE(char) out = 0;
        int status = ntp_denominator_to_latex(REQUIRED(1, denominator), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_char(out, "\\prod_{j = 0}^{1}\\left(x + j\\right)");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_denominator_free(denominator);
        ntp_string_free(out);
    }
}

static void try_ntp_solutions_to_latex(void) {
    const struct example example = {"ntp_solutions_to_latex", "ZZ[q,x,y]", 3, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_solutions) solutions = by_recurrence_rational_solutions("(x + 2)*y(x + 1) - x*y(x) = 1");
        HANDLE(char) out = 0;
        int status = ntp_solutions_to_latex(REQUIRED(1, solutions), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_char(out, "...\\frac{1}{x^{2} + x}...");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_solutions_free(solutions);
        ntp_string_free(out);
    }
}

static void try_ntp_recurrence_variable(void) {
    const struct example example = {"ntp_recurrence_variable", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_recurrence) recurrence = by_recurrence_parse("u(n + 1) = u(n)");
        HANDLE(char) out = 0;
        int status = ntp_recurrence_variable(REQUIRED(1, recurrence), REQUIRED(2, &out));
        if (judge(status)) {
            show_char(out, "n");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_recurrence_free(recurrence);
        ntp_string_free(out);
    }
}

static void try_ntp_recurrence_q(void) {
    const struct example example = {"ntp_recurrence_q", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_recurrence) recurrence = by_recurrence_parse("y(t*x) = y(x)");
        HANDLE(char) out = 0;
        int status = ntp_recurrence_q(REQUIRED(1, recurrence), REQUIRED(2, &out));
        if (judge(status)) {
            show_char(out, "t");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_recurrence_free(recurrence);
        ntp_string_free(out);
    }
}

static void try_ntp_recurrence_is_system(void) {
    const struct example example = {"ntp_recurrence_is_system", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_recurrence) recurrence = by_recurrence_parse("Y(x + 1) = [[2]]*Y(x)");
        TYPE(int32_t) out = 0;
        int status = ntp_recurrence_is_system(REQUIRED(1, recurrence), REQUIRED(2, &out));
        if (judge(status)) {
            CHECK(out == 1);
        }
        CHECK(status == NTP_OK || (!out));
        ntp_recurrence_free(recurrence);
    }
}

static void try_ntp_denominator_count(void) {
    const struct example example = {"ntp_denominator_count", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_denominator) denominator = by_recurrence_universal_denominator("(x + 2)*y(x + 1) - x*y(x) = 1");
        TYPE(size_t) out = 0;
        int status = ntp_denominator_count(REQUIRED(1, denominator), REQUIRED(2, &out));
        if (judge(status)) {
            CHECK(out == 1);
        }
        CHECK(status == NTP_OK || (!out));
        ntp_denominator_free(denominator);
    }
}

static void try_ntp_denominator_poly(void) {
    const struct example example = {"ntp_denominator_poly", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_denominator) denominator = by_recurrence_universal_denominator("(x + 2)*y(x + 1) - x*y(x) = 1");
        HANDLE(ntp_poly) out = 0;
        int status = ntp_denominator_poly(REQUIRED(1, denominator), 0, REQUIRED(2, &out));
        if (judge(status)) {
            show_ntp_poly(out, "x");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_denominator_free(denominator);
        ntp_poly_free(out);
    }
}

static void try_ntp_denominator_runs(void) {
    const struct example example = {"ntp_denominator_runs", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_denominator) denominator = by_recurrence_universal_denominator("(x + 2)*y(x + 1) - x*y(x) = 1");
        HANDLE(ntp_matrix) out = 0;
        int status = ntp_denominator_runs(REQUIRED(1, denominator), REQUIRED(2, &out));
        if (judge(status)) {
            show_ntp_matrix(out, "0 1 1");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_denominator_free(denominator);
        ntp_matrix_free(out);
    }
}

static void try_ntp_solutions_dimension(void) {
    const struct example example = {"ntp_solutions_dimension", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_solutions) solutions = by_recurrence_rational_solutions("(x + 2)*y(x + 1) - x*y(x) = 1");
        TYPE(size_t) out = 0;
        int status = ntp_solutions_dimension(REQUIRED(1, solutions), REQUIRED(2, &out));
        if (judge(status)) {
            CHECK(out == 1);
        }
        CHECK(status == NTP_OK || (!out));
        ntp_solutions_free(solutions);
    }
}

static void try_ntp_solutions_size(void) {
    const struct example example = {"ntp_solutions_size", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_solutions) solutions = by_recurrence_rational_solutions("(x + 2)*y(x + 1) - x*y(x) = 1");
        TYPE(size_t) out = 0;
        int status = ntp_solutions_size(REQUIRED(1, solutions), REQUIRED(2, &out));
        if (judge(status)) {
            CHECK(out == 1);
        }
        CHECK(status == NTP_OK || (!out));
        ntp_solutions_free(solutions);
    }
}

static void try_ntp_solutions_has_particular(void) {
    const struct example example = {"ntp_solutions_has_particular", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_solutions) solutions = by_recurrence_rational_solutions("(x + 2)*y(x + 1) - x*y(x) = 1");
        TYPE(int32_t) out = 0;
        int status = ntp_solutions_has_particular(REQUIRED(1, solutions), REQUIRED(2, &out));
        if (judge(status)) {
            CHECK(out == 1);
        }
        CHECK(status == NTP_OK || (!out));
        ntp_solutions_free(solutions);
    }
}

static void try_ntp_solutions_basis(void) {
    const struct example example = {"ntp_solutions_basis", "ZZ[q,x,y]", 3, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_solutions) solutions = by_recurrence_rational_solutions("(x + 2)*y(x + 1) - x*y(x) = 1");
        HANDLE(ntp_poly) numerator = 0;
        HANDLE(ntp_poly) denominator = 0;
        int status = ntp_solutions_basis(REQUIRED(1, solutions), 0, 0, REQUIRED(2, &numerator), REQUIRED(3, &denominator));
        if (judge(status)) {
            show_ntp_poly(numerator, "1");
            show_ntp_poly(denominator, "x^2 + x");
        }
        CHECK(status == NTP_OK || (!numerator && !denominator));
        ntp_solutions_free(solutions);
        ntp_poly_free(numerator);
        ntp_poly_free(denominator);
    }
}

static void try_ntp_solutions_particular(void) {
    const struct example example = {"ntp_solutions_particular", "ZZ[q,x,y]", 3, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_solutions) solutions = by_recurrence_rational_solutions("(x + 2)*y(x + 1) - x*y(x) = 1");
        HANDLE(ntp_poly) numerator = 0;
        HANDLE(ntp_poly) denominator = 0;
        int status = ntp_solutions_particular(REQUIRED(1, solutions), 0, REQUIRED(2, &numerator), REQUIRED(3, &denominator));
        if (judge(status)) {
            show_ntp_poly(numerator, "1");
            show_ntp_poly(denominator, "2");
        }
        CHECK(status == NTP_OK || (!numerator && !denominator));
        ntp_solutions_free(solutions);
        ntp_poly_free(numerator);
        ntp_poly_free(denominator);
    }
}

static void try_ntp_ring_new(void) {
    const struct example example = {"ntp_ring_new", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_ring) out = 0;
        int status = ntp_ring_new(REQUIRED(1, "GF(7)[x, y] deglex"), REQUIRED(2, &out));
        if (judge(status)) {
            show_ntp_ring(out, "GF(7)[x,y] deglex");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_ring_free(out);
    }
}

static void try_ntp_ring_new_with(void) {
    const struct example example = {"ntp_ring_new_with", "ZZ[q,x,y]", 3, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_ring) out = 0;
        int status = ntp_ring_new_with(REQUIRED(1, "GF(7)[x, y] deglex"), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_ntp_ring(out, "GF(7)[x,y] deglex");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_ring_free(out);
    }
}

static void try_ntp_poly_parse(void) {
    const struct example example = {"ntp_poly_parse", "ZZ[q,x,y]", 4, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_ring) ring = by_ring_new("ZZ[x]");
        HANDLE(ntp_poly) out = 0;
        int status = ntp_poly_parse(REQUIRED(1, ring), REQUIRED(2, "(x + 1)^2"), OPTIONAL(3, trial_options), REQUIRED(4, &out));
        if (judge(status)) {
            show_ntp_poly(out, "x^2 + 2*x + 1");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_ring_free(ring);
        ntp_poly_free(out);
    }
}

static void try_ntp_poly_read(void) {
    const struct example example = {"ntp_poly_read", "ZZ[q,x,y]", 3, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) out = 0;
        int status = ntp_poly_read(REQUIRED(1, "y + x/2"), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_ntp_poly(out, "1/2*x + y");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(out);
    }
}

static void try_ntp_poly_convert(void) {
    const struct example example = {"ntp_poly_convert", "ZZ[q,x,y]", 4, NULL, ACCEPTED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("x + 8*y"));
        HANDLE(ntp_ring) ring = by_ring_new("GF(7)[y,x]");
        HANDLE(ntp_poly) out = 0;
        int status = ntp_poly_convert(REQUIRED(1, poly), REQUIRED(2, ring), OPTIONAL(3, trial_options), REQUIRED(4, &out));
        if (judge(status)) {
            show_ntp_poly(out, "y + x");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(poly);
        ntp_ring_free(ring);
        ntp_poly_free(out);
    }
}

static void try_ntp_poly_to_text(void) {
    const struct example example = {"ntp_poly_to_text", "ZZ[q,x,y]", 3, NULL, ACCEPTED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("1 + x"));
        HANDLE(char) out = 0;
        int status = ntp_poly_to_text(REQUIRED(1, poly), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_char(out, "x + 1");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(poly);
        ntp_string_free(out);
    }
}

static void try_ntp_poly_to_latex(void) {
    const struct example example = {"ntp_poly_to_latex", "ZZ[q,x,y]", 3, NULL, ACCEPTED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("x^12*y - 5"));
        HANDLE(char) out = 0;
        int status = ntp_poly_to_latex(REQUIRED(1, poly), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_char(out, "x^{12} y - 5");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(poly);
        ntp_string_free(out);
    }
}

static void try_ntp_ring_to_string(void) {
    const struct example example = {"ntp_ring_to_string", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_ring) ring = by_ring_new("Z[x]");
        HANDLE(char) out = 0;
        int status = ntp_ring_to_string(REQUIRED(1, ring), REQUIRED(2, &out));
        if (judge(status)) {
            show_char(out, "ZZ[x]");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_ring_free(ring);
        ntp_string_free(out);
    }
}

static void try_ntp_ring_base(void) {
    const struct example example = {"ntp_ring_base", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_ring) ring = by_ring_new("GF(9)[x]");
        HANDLE(char) out = 0;
        int status = ntp_ring_base(REQUIRED(1, ring), REQUIRED(2, &out));
        if (judge(status)) {
            show_char(out, "GF(3^2, a^2 + 1)");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_ring_free(ring);
        ntp_string_free(out);
    }
}

static void try_ntp_ring_order(void) {
    const struct example example = {"ntp_ring_order", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_ring) ring = by_ring_new("ZZ[x] degrevlex");
        TYPE(ntp_order) out = 0;
        int status = ntp_ring_order(REQUIRED(1, ring), REQUIRED(2, &out));
        if (judge(status)) {
            CHECK(out == 2);
        }
        CHECK(status == NTP_OK || (!out));
        ntp_ring_free(ring);
    }
}

static void try_ntp_ring_variable_count(void) {
    const struct example example = {"ntp_ring_variable_count", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_ring) ring = by_ring_new("ZZ[x,y]");
        TYPE(size_t) out = 0;
        int status = ntp_ring_variable_count(REQUIRED(1, ring), REQUIRED(2, &out));
        if (judge(status)) {
            CHECK(out == 2);
        }
        CHECK(status == NTP_OK || (!out));
        ntp_ring_free(ring);
    }
}

static void try_ntp_ring_variable(void) {
    const struct example example = {"ntp_ring_variable", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_ring) ring = by_ring_new("ZZ[x,y]");
        HANDLE(char) out = 0;
        int status = ntp_ring_variable(REQUIRED(1, ring), 1, REQUIRED(2, &out));
        if (judge(status)) {
            show_char(out, "y");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_ring_free(ring);
        ntp_string_free(out);
    }
}

static void try_ntp_poly_to_string(void) {
    const struct example example = {"ntp_poly_to_string", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("1 + x"));
        HANDLE(char) out = 0;
        int status = ntp_poly_to_string(REQUIRED(1, poly), REQUIRED(2, &out));
        if (judge(status)) {
            show_char(out, "x + 1");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(poly);
        ntp_string_free(out);
    }
}

static void try_ntp_poly_ring(void) {
    const struct example example = {"ntp_poly_ring", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("x"));
        HANDLE(ntp_ring) out = 0;
        int status = ntp_poly_ring(REQUIRED(1, poly), REQUIRED(2, &out));
        if (judge(status)) {
            show_ntp_ring(out, "ZZ[q,x,y]");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(poly);
        ntp_ring_free(out);
    }
}

static void try_ntp_poly_length(void) {
    const struct example example = {"ntp_poly_length", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("x + 1"));
        TYPE(size_t) out = 0;
        int status = ntp_poly_length(REQUIRED(1, poly), REQUIRED(2, &out));
        if (judge(status)) {
            CHECK(out == 2);
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(poly);
    }
}

static void try_ntp_poly_bytes(void) {
    const struct example example = {"ntp_poly_bytes", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("0"));
        TYPE(size_t) out = 0;
        int status = ntp_poly_bytes(REQUIRED(1, poly), REQUIRED(2, &out));
        if (judge(status)) {
            CHECK(out == 0);
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(poly);
    }
}

static void try_ntp_poly_equal(void) {
    const struct example example = {"ntp_poly_equal", "ZZ[q,x,y]", 3, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) a = make_ntp_poly(subject("x + 1"));
        HANDLE(ntp_poly) b = make_ntp_poly("1 + x");
        TYPE(int32_t) out = 0;
        int status = ntp_poly_equal(REQUIRED(1, a), REQUIRED(2, b), REQUIRED(3, &out));
        if (judge(status)) {
            CHECK(out == 1);
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(a);
        ntp_poly_free(b);
    }
}

static void try_ntp_poly_coefficient(void) {
    const struct example example = {"ntp_poly_coefficient", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("3*x - 5"));
        TYPE(int64_t) out = 0;
        int status = ntp_poly_coefficient(REQUIRED(1, poly), 1, REQUIRED(2, &out));
        if (judge(status)) {
            CHECK(out == -5);
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(poly);
    }
}

static void try_ntp_poly_coefficient_string(void) {
    const struct example example = {"ntp_poly_coefficient_string", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("3*x - 5"));
        HANDLE(char) out = 0;
        int status = ntp_poly_coefficient_string(REQUIRED(1, poly), 1, REQUIRED(2, &out));
        if (judge(status)) {
            show_char(out, "-5");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(poly);
        ntp_string_free(out);
    }
}

static void try_ntp_poly_exponents(void) {
    const struct example example = {"ntp_poly_exponents", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("x^2/y"));
        TYPE(int64_t) out[16] = {0};
        int status = ntp_poly_exponents(REQUIRED(1, poly), 0, 3, REQUIRED(2, out));
        if (judge(status)) {
            CHECK(out[0] == 0 && out[1] == 2 && out[2] == -1);
        }
        CHECK(status == NTP_OK || (is_blank(out, sizeof out)));
        ntp_poly_free(poly);
    }
}

static void try_ntp_poly_exponent_string(void) {
    const struct example example = {"ntp_poly_exponent_string", "ZZ[q,x,y]", 2, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("x^2/y"));
        HANDLE(char) out = 0;
        int status = ntp_poly_exponent_string(REQUIRED(1, poly), 0, 2, REQUIRED(2, &out));
        if (judge(status)) {
            show_char(out, "-1");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(poly);
        ntp_string_free(out);
    }
}

static void try_ntp_polytope_edge_sequence(void) {
    const struct example example = {"ntp_polytope_edge_sequence", "ZZ[x,y]", 3, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_polytope) polytope = by_polytope_from_points("0 0; 0 3; 2 0");
        HANDLE(ntp_matrix) out = 0;
        int status = ntp_polytope_edge_sequence(REQUIRED(1, polytope), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_ntp_matrix(out, "2 1 0; 1 -2 3; 3 0 -1");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_polytope_free(polytope);
        ntp_matrix_free(out);
    }
}

static void try_ntp_polytope_decompose(void) {
    const struct example example = {"ntp_polytope_decompose", "ZZ[x,y]", 4, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_polytope) polytope = by_polytope_from_points("0 0; 0 6; 4 0");
        HANDLE(ntp_polytope) first = 0;
        HANDLE(ntp_polytope) second = 0;
        int status = ntp_polytope_decompose(REQUIRED(1, polytope), OPTIONAL(2, trial_options), REQUIRED(3, &first), REQUIRED(4, &second));
        if (judge(status)) {
            show_ntp_polytope(first, "0 0; 0 3; 2 0");
            show_ntp_polytope(second, "0 0; 0 3; 2 0");
        }
        CHECK(status == NTP_OK || (!first && !second));
        ntp_polytope_free(polytope);
        ntp_polytope_free(first);
        ntp_polytope_free(second);
    }
}

static void try_ntp_polytope_summand_count(void) {
    const struct example example = {"ntp_polytope_summand_count", "ZZ[x,y]", 3, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_polytope) polytope = by_polytope_from_points("0 0; 0 6; 4 0");
        HANDLE(char) out = 0;
        int status = ntp_polytope_summand_count(REQUIRED(1, polytope), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_char(out, "3");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_polytope_free(polytope);
        ntp_string_free(out);
    }
}

static void try_ntp_polytope_summands(void) {
    const struct example example = {"ntp_polytope_summands", "ZZ[x,y]", 3, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_polytope) polytope = by_polytope_from_points("0 0; 0 3; 2 0");
        HANDLE(ntp_summands) out = 0;
        int status = ntp_polytope_summands(REQUIRED(1, polytope), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            CHECK(out);
        }
        CHECK(status == NTP_OK || (!out));
        ntp_polytope_free(polytope);
        ntp_summands_free(out);
    }
}

static void try_ntp_summands_next(void) {
    const struct example example = {"ntp_summands_next", "ZZ[x,y]", 4, NULL, UNTRIED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_summands) place = by_polytope_summands("0 0; 0 3; 2 0");
        HANDLE(ntp_polytope) summand = 0;
        HANDLE(ntp_summands) rest = 0;
        int status = ntp_summands_next(REQUIRED(1, place), OPTIONAL(2, trial_options), REQUIRED(3, &summand), REQUIRED(4, &rest));
        if (judge(status)) {
            show_ntp_polytope(summand, "0 0");
            CHECK(rest);
        }
        CHECK(status == NTP_OK || (!summand && !rest));
        ntp_summands_free(place);
        ntp_polytope_free(summand);
        ntp_summands_free(rest);
    }
}

static void try_ntp_poly_summands_svg(void) {
    const struct example example = {"ntp_poly_summands_svg", "ZZ[x,y]", 3, NULL, ACCEPTED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("(1 + x)*(1 + y)"));
        HANDLE(char) out = 0;
        int status = ntp_poly_summands_svg(REQUIRED(1, poly), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_char(out, "...</svg>...");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(poly);
        ntp_string_free(out);
    }
}

static void try_ntp_poly_polytope_test(void) {
    const struct example example = {"ntp_poly_polytope_test", "ZZ[x,y]", 5, "polytope", REFUSED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("1 + x^2 + y^3"));
        TYPE(int32_t) verdict = 0;
        HANDLE(ntp_matrix) projection = 0;
        HANDLE(ntp_matrix) vertices = 0;
        int status = ntp_poly_polytope_test(REQUIRED(1, poly), OPTIONAL(2, trial_options), REQUIRED(3, &verdict), REQUIRED(4, &projection), REQUIRED(5, &vertices));
        if (judge(status)) {
            CHECK(verdict == 1);
            show_ntp_matrix(projection, "...");
            show_ntp_matrix(vertices, "...");
        }
        CHECK(status == NTP_OK || (!verdict && !projection && !vertices));
        ntp_poly_free(poly);
        ntp_matrix_free(projection);
        ntp_matrix_free(vertices);
    }
}

static void try_ntp_poly_check_certificate(void) {
    const struct example example = {"ntp_poly_check_certificate", "ZZ[x,y]", 5, NULL, REFUSED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("1 + x^2 + y^3"));
        HANDLE(ntp_matrix) projection = make_ntp_matrix("1 0; 0 1");
        HANDLE(ntp_matrix) vertices = make_ntp_matrix("0 0; 2 0; 0 3");
        TYPE(int32_t) out = 0;
        int status = ntp_poly_check_certificate(REQUIRED(1, poly), REQUIRED(2, projection), REQUIRED(3, vertices), OPTIONAL(4, trial_options), REQUIRED(5, &out));
        if (judge(status)) {
            CHECK(out == 1);
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(poly);
        ntp_matrix_free(projection);
        ntp_matrix_free(vertices);
    }
}

static void try_ntp_poly_degree(void) {
    const struct example example = {"ntp_poly_degree", "ZZ[q,x,y]", 3, NULL, ACCEPTED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("x^2*y + y^3"));
        TYPE(int64_t) out = 0;
        int status = ntp_poly_degree(REQUIRED(1, poly), REQUIRED(2, "x"), REQUIRED(3, &out));
        if (judge(status)) {
            CHECK(out == 2);
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(poly);
    }
}

static void try_ntp_poly_degree_with(void) {
    const struct example example = {"ntp_poly_degree_with", "ZZ[q,x,y]", 4, NULL, ACCEPTED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("x^2*y + y^3"));
        TYPE(int64_t) out = 0;
        int status = ntp_poly_degree_with(REQUIRED(1, poly), REQUIRED(2, "x"), OPTIONAL(3, trial_options), REQUIRED(4, &out));
        if (judge(status)) {
            CHECK(out == 2);
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(poly);
    }
}

static void try_ntp_poly_total_degree(void) {
    const struct example example = {"ntp_poly_total_degree", "ZZ[q,x,y]", 3, NULL, ACCEPTED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("x^3 + x*y^4 + q"));
        HANDLE(char) out = 0;
        int status = ntp_poly_total_degree(REQUIRED(1, poly), OPTIONAL(2, trial_options), REQUIRED(3, &out));
        if (judge(status)) {
            show_char(out, "5");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(poly);
        ntp_string_free(out);
    }
}

static void try_ntp_poly_coefficient_of(void) {
    const struct example example = {"ntp_poly_coefficient_of", "ZZ[q,x,y]", 4, NULL, REFUSED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("x^2 + x*y + 1"));
        HANDLE(ntp_poly) out = 0;
        int status = ntp_poly_coefficient_of(REQUIRED(1, poly), REQUIRED(2, "x"), 1, OPTIONAL(3, trial_options), REQUIRED(4, &out));
        if (judge(status)) {
            show_ntp_poly(out, "y");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(poly);
        ntp_poly_free(out);
    }
}

static void try_ntp_poly_derivative(void) {
    const struct example example = {"ntp_poly_derivative", "ZZ[q,x,y]", 4, NULL, REFUSED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("x^3*y + x"));
        HANDLE(ntp_poly) out = 0;
        int status = ntp_poly_derivative(REQUIRED(1, poly), REQUIRED(2, "x"), OPTIONAL(3, trial_options), REQUIRED(4, &out));
        if (judge(status)) {
            show_ntp_poly(out, "3*x^2*y + 1");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(poly);
        ntp_poly_free(out);
    }
}

static void try_ntp_poly_taylor_shift(void) {
    const struct example example = {"ntp_poly_taylor_shift", "ZZ[q,x,y]", 5, NULL, REFUSED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("x^2"));
        HANDLE(ntp_poly) shift = make_ntp_poly("-1");
        HANDLE(ntp_poly) out = 0;
        int status = ntp_poly_taylor_shift(REQUIRED(1, poly), REQUIRED(2, "x"), REQUIRED(3, shift), OPTIONAL(4, trial_options), REQUIRED(5, &out));
        if (judge(status)) {
            show_ntp_poly(out, "x^2 - 2*x + 1");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(poly);
        ntp_poly_free(shift);
        ntp_poly_free(out);
    }
}

static void try_ntp_poly_resultant(void) {
    const struct example example = {"ntp_poly_resultant", "ZZ[q,x,y]", 5, "subresultant collins", REFUSED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) a = make_ntp_poly(subject("x^2 + y^2 - 1"));
        HANDLE(ntp_poly) b = make_ntp_poly("x - y");
        HANDLE(ntp_poly) out = 0;
        int status = ntp_poly_resultant(REQUIRED(1, a), REQUIRED(2, b), REQUIRED(3, "x"), OPTIONAL(4, trial_options), REQUIRED(5, &out));
        if (judge(status)) {
            show_ntp_poly(out, "2*y^2 - 1");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(a);
        ntp_poly_free(b);
        ntp_poly_free(out);
    }
}

static void try_ntp_poly_discriminant(void) {
    const struct example example = {"ntp_poly_discriminant", "ZZ[q,x,y]", 4, "subresultant collins", REFUSED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("x^3 + q*x + y"));
        HANDLE(ntp_poly) out = 0;
        int status = ntp_poly_discriminant(REQUIRED(1, poly), REQUIRED(2, "x"), OPTIONAL(3, trial_options), REQUIRED(4, &out));
        if (judge(status)) {
            show_ntp_poly(out, "-4*q^3 - 27*y^2");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(poly);
        ntp_poly_free(out);
    }
}

static void try_ntp_poly_substitute(void) {
    const struct example example = {"ntp_poly_substitute", "ZZ[q,x,y]", 7, NULL, REFUSED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("x^2 + y"));
        HANDLE(ntp_poly) images_0 = make_ntp_poly("y + 1");
        HANDLE(ntp_poly) images_1 = make_ntp_poly("x");
        INPUT(ntp_poly) images[] = {REQUIRED(3, images_0), REQUIRED(4, images_1)};
        HANDLE(ntp_poly) out = 0;
        int status = ntp_poly_substitute(REQUIRED(1, poly), REQUIRED(2, "x,y"), 2, REQUIRED(5, images), OPTIONAL(6, trial_options), REQUIRED(7, &out));
        if (judge(status)) {
            show_ntp_poly(out, "x + y^2 + 2*y + 1");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(poly);
        ntp_poly_free(images_0);
        ntp_poly_free(images_1);
        ntp_poly_free(out);
    }
}

static void try_ntp_poly_evaluate(void) {
    const struct example example = {"ntp_poly_evaluate", "ZZ[q,x,y]", 7, NULL, REFUSED};
    for (int trial = 0; begin(&example, trial); trial++) {
        HANDLE(ntp_poly) poly = make_ntp_poly(subject("x^2 + q*y"));
        HANDLE(ntp_poly) point_0 = make_ntp_poly("2");
        HANDLE(ntp_poly) point_1 = make_ntp_poly("3");
        HANDLE(ntp_poly) point_2 = make_ntp_poly("5");
        INPUT(ntp_poly) point[] = {REQUIRED(2, point_0), REQUIRED(3, point_1), REQUIRED(4, point_2)};
        HANDLE(ntp_poly) out = 0;
        int status = ntp_poly_evaluate(REQUIRED(1, poly), 3, REQUIRED(5, point), OPTIONAL(6, trial_options), REQUIRED(7, &out));
        if (judge(status)) {
            show_ntp_poly(out, "19");
        }
        CHECK(status == NTP_OK || (!out));
        ntp_poly_free(poly);
        ntp_poly_free(point_0);
        ntp_poly_free(point_1);
        ntp_poly_free(point_2);
        ntp_poly_free(out);
    }
}

static void try_all(void) {
    try_ntp_poly_absolute_factor();
    try_ntp_poly_is_absolutely_irreducible();
    try_ntp_absolute_factors_to_text();
    try_ntp_absolute_factors_to_json();
    try_ntp_absolute_factors_to_json_with();
    try_ntp_absolute_factors_to_latex();
    try_ntp_absolute_factors_generator();
    try_ntp_absolute_factors_unit();
    try_ntp_absolute_factors_count();
    try_ntp_absolute_factors_poly();
    try_ntp_absolute_factors_minpoly();
    try_ntp_absolute_factors_shape();
    try_ntp_poly_add();
    try_ntp_poly_sub();
    try_ntp_poly_neg();
    try_ntp_poly_mul();
    try_ntp_poly_pow();
    try_ntp_poly_divide_exact();
    try_ntp_poly_div_rem();
    try_ntp_poly_sqrt();
    try_ntp_poly_gcd();
    try_ntp_poly_gcd_cofactors();
    try_ntp_poly_lcm();
    try_ntp_poly_gcdx();
    try_ntp_poly_content();
    try_ntp_poly_primitive_part();
    try_ntp_poly_from_words();
    try_ntp_poly_from_limbs();
    try_ntp_poly_from_packed_words();
    try_ntp_poly_from_packed_limbs();
    try_ntp_poly_to_exponents();
    try_ntp_poly_to_exponents_with();
    try_ntp_poly_to_limbs();
    try_ntp_poly_to_limbs_with();
    try_ntp_poly_to_packed();
    try_ntp_poly_to_packed_with();
    try_ntp_poly_to_words();
    try_ntp_poly_to_words_with();
    try_ntp_poly_limb_count();
    try_ntp_poly_limb_count_with();
    try_ntp_ring_coefficient_width();
    try_ntp_ring_packed_words();
    try_ntp_poly_packed_bits();
    try_ntp_poly_squarefree();
    try_ntp_poly_factor();
    try_ntp_poly_is_irreducible();
    try_ntp_poly_roots();
    try_ntp_factors_to_text();
    try_ntp_factors_to_json();
    try_ntp_factors_to_json_with();
    try_ntp_roots_to_json();
    try_ntp_roots_to_json_with();
    try_ntp_factors_to_latex();
    try_ntp_roots_to_latex();
    try_ntp_factors_to_string();
    try_ntp_factors_unit();
    try_ntp_factors_count();
    try_ntp_factors_poly();
    try_ntp_factors_multiplicity();
    try_ntp_factors_multiplicity_string();
    try_ntp_roots_count();
    try_ntp_roots_value();
    try_ntp_roots_multiplicity();
    try_ntp_roots_multiplicity_string();
    try_ntp_interpolation_new();
    try_ntp_interpolation_advance();
    try_ntp_interpolation_point_count();
    try_ntp_interpolation_coordinate();
    try_ntp_interpolation_result();
    try_ntp_options_new();
    try_ntp_options_set_threads();
    try_ntp_options_set_seed();
    try_ntp_options_set_method();
    try_ntp_options_set_time_limit();
    try_ntp_options_set_memory_limit();
    try_ntp_options_set_poll();
    try_ntp_options_set_progress();
    try_ntp_poly_newton_polytope();
    try_ntp_polytope_from_points();
    try_ntp_polytope_dimension();
    try_ntp_polytope_vertices();
    try_ntp_polytope_edges();
    try_ntp_polytope_equations();
    try_ntp_polytope_facets();
    try_ntp_polytope_face();
    try_ntp_poly_face_polynomial();
    try_ntp_polytope_minkowski_sum();
    try_ntp_polytope_is_zonotope();
    try_ntp_polytope_lattice_point_count();
    try_ntp_polytope_lattice_points();
    try_ntp_lattice_points_take();
    try_ntp_poly_polytope_svg();
    try_ntp_poly_qild_svg();
    try_ntp_matrix_from_words();
    try_ntp_matrix_from_words_with();
    try_ntp_matrix_from_string();
    try_ntp_matrix_from_string_with();
    try_ntp_polytope_variable_count();
    try_ntp_polytope_variable();
    try_ntp_polytope_with_variables();
    try_ntp_matrix_rows();
    try_ntp_matrix_columns();
    try_ntp_matrix_entries();
    try_ntp_matrix_entry_string();
    try_ntp_poly_qild();
    try_ntp_poly_is_q_integer_linear();
    try_ntp_qild_split();
    try_ntp_qild_to_text();
    try_ntp_qild_to_json();
    try_ntp_qild_to_json_with();
    try_ntp_qild_to_latex();
    try_ntp_qild_to_string();
    try_ntp_qild_is_q_integer_linear();
    try_ntp_qild_content();
    try_ntp_qild_rest();
    try_ntp_qild_dimension();
    try_ntp_qild_axis();
    try_ntp_qild_variable();
    try_ntp_qild_monomial();
    try_ntp_qild_monomial_string();
    try_ntp_qild_part_count();
    try_ntp_qild_part();
    try_ntp_qild_part_factors();
    try_ntp_qild_type();
    try_ntp_qild_type_string();
    try_ntp_recurrence_parse();
    try_ntp_recurrence_scalar();
    try_ntp_recurrence_system();
    try_ntp_recurrence_universal_denominator();
    try_ntp_recurrence_rational_solutions();
    try_ntp_recurrence_polynomial_solutions();
    try_ntp_poly_dispersion_set();
    try_ntp_denominator_expand();
    try_ntp_denominator_to_text();
    try_ntp_denominator_to_json();
    try_ntp_denominator_to_json_with();
    try_ntp_solutions_to_text();
    try_ntp_solutions_to_json();
    try_ntp_solutions_to_json_with();
    try_ntp_denominator_to_latex();
    try_ntp_solutions_to_latex();
    try_ntp_recurrence_variable();
    try_ntp_recurrence_q();
    try_ntp_recurrence_is_system();
    try_ntp_denominator_count();
    try_ntp_denominator_poly();
    try_ntp_denominator_runs();
    try_ntp_solutions_dimension();
    try_ntp_solutions_size();
    try_ntp_solutions_has_particular();
    try_ntp_solutions_basis();
    try_ntp_solutions_particular();
    try_ntp_ring_new();
    try_ntp_ring_new_with();
    try_ntp_poly_parse();
    try_ntp_poly_read();
    try_ntp_poly_convert();
    try_ntp_poly_to_text();
    try_ntp_poly_to_latex();
    try_ntp_ring_to_string();
    try_ntp_ring_base();
    try_ntp_ring_order();
    try_ntp_ring_variable_count();
    try_ntp_ring_variable();
    try_ntp_poly_to_string();
    try_ntp_poly_ring();
    try_ntp_poly_length();
    try_ntp_poly_bytes();
    try_ntp_poly_equal();
    try_ntp_poly_coefficient();
    try_ntp_poly_coefficient_string();
    try_ntp_poly_exponents();
    try_ntp_poly_exponent_string();
    try_ntp_polytope_edge_sequence();
    try_ntp_polytope_decompose();
    try_ntp_polytope_summand_count();
    try_ntp_polytope_summands();
    try_ntp_summands_next();
    try_ntp_poly_summands_svg();
    try_ntp_poly_polytope_test();
    try_ntp_poly_check_certificate();
    try_ntp_poly_degree();
    try_ntp_poly_degree_with();
    try_ntp_poly_total_degree();
    try_ntp_poly_coefficient_of();
    try_ntp_poly_derivative();
    try_ntp_poly_taylor_shift();
    try_ntp_poly_resultant();
    try_ntp_poly_discriminant();
    try_ntp_poly_substitute();
    try_ntp_poly_evaluate();
    /* Each function without a status ignores null. */
    ntp_absolute_factors_free(0);
    ntp_factors_free(0);
    ntp_roots_free(0);
    ntp_interpolation_free(0);
    ntp_polytope_free(0);
    ntp_lattice_points_free(0);
    ntp_qild_free(0);
    ntp_recurrence_free(0);
    ntp_denominator_free(0);
    ntp_solutions_free(0);
    ntp_poly_free(0);
    ntp_ring_free(0);
    ntp_summands_free(0);
    ntp_matrix_free(0);
    ntp_options_free(0);
    ntp_options_cancel(0);
    ntp_options_resume(0);
    ntp_string_free(0);
}
