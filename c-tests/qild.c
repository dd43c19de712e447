/* The decomposition, through every typed accessor. */
#include "check.h"

static void accessors(void) {
    ntp_poly *p = poly_in("QQ[x,t,a,y]", "-3/2*(t + a)*x^2*(t*x - a*y^2)*(x*y + 1)*(x + y + t)");
    ntp_qild *qild = NULL;
    ntp_poly *rest = NULL;
    size_t count = 0;
    int64_t vector[2];
    int32_t linear = 1;

    OK(ntp_poly_is_q_integer_linear(p, "t", "a", NULL, &linear));
    CHECK(!linear);
    OK(ntp_poly_qild(p, "t", "a", NULL, &qild));
    ntp_poly_free(p);

    OK(ntp_qild_dimension(qild, &count));
    CHECK(count == 2);
    SAYS("y", ntp_qild_axis, qild, 1);
    SAYS("z", ntp_qild_variable, qild);
    GIVES("-3/2*t - 3/2*a", ntp_qild_content, qild);
    OK(ntp_qild_monomial(qild, 2, vector));
    CHECK(vector[0] == 3 && vector[1] == 0);
    OK(ntp_qild_part_count(qild, &count));
    CHECK(count == 2);
    OK(ntp_qild_type(qild, 0, 2, vector));
    CHECK(vector[0] == -1 && vector[1] == 2);
    GIVES("t - a*z", ntp_qild_part, qild, 0);
    GIVES("z + 1", ntp_qild_part, qild, 1);
    linear = 1;
    OK(ntp_qild_is_q_integer_linear(qild, &linear));
    CHECK(!linear);
    FAILS(ntp_qild_part(qild, 2, &p), NTP_INVALID_ARGUMENT, "no part");
    FAILS(ntp_qild_type(qild, 0, 1, vector), NTP_INVALID_ARGUMENT, "room for 1");

    OK(ntp_qild_rest(qild, &rest));
    ntp_qild_free(qild);
    SAYS("x + t + y", ntp_poly_to_string, rest);
    ntp_poly_free(rest);
}

static void texts_and_huge_types(void) {
    ntp_poly *p = poly_in("ZZ[q,x,y]", "q*x^(10^20) + y");
    ntp_qild *qild = NULL;
    int64_t vector[2] = {7, 7};

    OK(ntp_poly_qild(p, NULL, NULL, NULL, &qild));
    FAILS(ntp_qild_type(qild, 0, 2, vector), NTP_SIZE_LIMIT, "int64_t");
    CHECK(vector[0] == 7 && vector[1] == 7);
    SAYS("-100000000000000000000", ntp_qild_type_string, qild, 0, 0);
    SAYS("100000000000000000000", ntp_qild_monomial_string, qild, 0);
    SAYS("x^100000000000000000000 * (q + (x^(-100000000000000000000)*y))", ntp_qild_to_string, qild);
    SAYS("{\"content\": \"1\", \"monomial\": [100000000000000000000, 0], \"rest\": \"1\", "
         "\"variable\": \"z\", \"parts\": [{\"type\": [-100000000000000000000, 1], \"poly\": \"q + z\"}], "
         "\"is_q_integer_linear\": true, \"variables\": [\"x\", \"y\"], \"ring\": \"ZZ[q,x,y]\"}",
         ntp_qild_to_json, qild);
    ntp_qild_free(qild);
    ntp_poly_free(p);
}

int main(void) {
    accessors();
    texts_and_huge_types();
    return 0;
}
