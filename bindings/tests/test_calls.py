"""The calls that the bindings make, against the header."""

import re
from fnmatch import fnmatch

import pytest
from hosts import HEADER, arguments, called, calls, source
from newtope import _errors

# What a binding has no need to call. A new function fails a test until it is bound or listed here.
UNUSED = [
    "ntp_provoke_panic",
    # Narrower forms of what the bindings read and write at any size.
    *["ntp_poly_to_words", "ntp_poly_from_packed_words"],
    *["ntp_poly_coefficient", "ntp_poly_coefficient_string", "ntp_poly_exponents"],
    *["ntp_qild_monomial", "ntp_qild_type", "ntp_factors_multiplicity", "ntp_roots_multiplicity"],
    # Results are printed within the limits.
    *["ntp_qild_to_string", "ntp_factors_to_string"],
    # Their namesakes take options.
    *["ntp_ring_new", "ntp_poly_degree", "ntp_matrix_from_words", "ntp_matrix_from_string"],
    *["ntp_poly_to_exponents", "ntp_poly_to_packed", "ntp_poly_to_limbs", "ntp_poly_limb_count"],
]
UNUSED_BY = {
    # Each call has options of its own, printing too, and generated types free the handles.
    "python": [
        "ntp_poly_bytes",
        "ntp_string_view",
        "ntp_options_resume",
        "ntp_poly_to_string",
        "ntp_*_free",
        "*_to_json",
    ],
    # The declarations free the handles. A task that yields in a callback could leave the call's thread.
    "julia": [
        "ntp_poly_from_words",
        "ntp_poly_to_words_with",
        "*_to_json",
        "ntp_string_view",
        *(f"{handle}_free" for handle in HEADER.handles),
        "ntp_options_set_progress",
    ],
    "maple": [
        # Plain define_external has no callbacks, and runs one call at a time.
        *["ntp_options_set_poll", "ntp_options_set_progress", "ntp_options_cancel", "ntp_options_resume"],
        # The operators of an expression, which Expand reads.
        *["ntp_poly_add", "ntp_poly_sub", "ntp_poly_neg", "ntp_poly_mul", "ntp_poly_pow"],
        # No object outlives a command, and Maple takes its own expressions apart.
        "ntp_ring_packed_words",
        *["ntp_ring_order", "ntp_ring_variable*", "ntp_ring_to_string", "ntp_ring_*_width"],
        *["ntp_poly_read", "ntp_poly_convert", "ntp_poly_ring", "ntp_poly_equal"],
        *["ntp_poly_*limb*", "ntp_poly_*packed*", "ntp_poly_to_exponents*", "ntp_poly_exponent_string"],
        *["ntp_qild_to_*", "ntp_qild_is_q_integer_linear", "ntp_factors_to_*", "ntp_roots_to_*"],
        *["ntp_denominator_to_*", "ntp_denominator_expand", "ntp_solutions_to_*"],
        *["ntp_absolute_factors_to_*", "ntp_poly_to_latex", "ntp_poly_bytes"],
        # Equations travel as text, and the unknown that a command is given tells their kind.
        *["ntp_recurrence_scalar", "ntp_recurrence_*system", "ntp_recurrence_variable"],
        # Matrices travel as text, as polynomials do.
        *["ntp_poly_from_words", "ntp_poly_to_words_with"],
        *["ntp_matrix_from_words*", "ntp_matrix_entries", "ntp_polytope_*variable*"],
        # Results are printed within the command's limits.
        "ntp_poly_to_string",
    ],
}


@pytest.mark.parametrize("host", UNUSED_BY)
def test_a_binding_covers_the_header(host):
    unused = {f for f in HEADER.functions if any(fnmatch(f, pattern) for pattern in UNUSED + UNUSED_BY[host])}
    assert called(host) == set(HEADER.functions) - unused


def test_python_has_an_exception_for_every_status():
    assert {0, *_errors.BY_STATUS} == set(HEADER.enums["ntp_status"].values())


def maple_calls():
    text = source("maple")

    def count(given):
        return sum(2 if argument.startswith("Roles(") else 1 for argument in given)

    for helper, (_, *given) in calls(text, "Call|CallString|Outputs|CallHandles|Apply|Monomial"):
        function, *rest = given[helper == "Monomial" :]
        if helper == "CallHandles":
            yield (release := rest.pop(0).strip('"')), 1
        if not function.startswith('"'):
            continue
        if helper == "CallHandles":
            output = list(HEADER.functions[function.strip('"')].parameters.values())[-1]
            assert release == f"{output.base}_free"
        outputs = int(rest.pop(0)) if helper in ("Outputs", "CallHandles", "Apply") else 0
        yield (
            function.strip('"'),
            count(rest) + outputs + {"CallString": 1, "Apply": 1, "Monomial": 2}.get(helper, 0),
        )
    for _, (_, function, releases, *rest) in calls(text, "Receive"):
        names = re.findall(r'"(\w*)"', releases)
        yield from ((name, 1) for name in names)
        if function.startswith('"'):
            outputs = list(HEADER.functions[function.strip('"')].parameters.values())[-len(names) :]
            assert names == [f"{kind.base}_free" if kind.pointers == 2 else "" for kind in outputs]
            yield function.strip('"'), count(rest) + len(names)
    for found in re.finditer(r'External\("(\w+)"\)', text):
        yield found[1], count(arguments(text, found.end())[0])


def test_every_call_of_maple_has_the_headers_arity():
    found = [(name, arity) for name, arity in maple_calls() if name.startswith("ntp_")]
    assert found == [(name, len(HEADER.functions[name].parameters)) for name, _ in found]
    # Every mention of a function is a call that was counted.
    mentions = [name for name in re.findall(r"\bntp_\w+", source("maple")) if name in HEADER.functions]
    assert sorted(mentions) == sorted(name for name, _ in found)
