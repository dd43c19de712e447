"""Runs one case in newtope and in its oracle, and compares the answers."""

import ctypes
import json
import math

import flint
import number_fields
import oracle

POWER = 3
NO_ANSWER = {5: "inexact", 15: "no square"}
DECLINED = 12
LIMITS = (9, 10, 11)


class Skipped(Exception):
    pass


class Newtope:
    def __init__(self, path, threads, seconds):
        self.library, self.threads, self.seconds = ctypes.CDLL(path), threads, seconds
        self.library.ntp_last_error.restype = ctypes.c_char_p
        self.library.ntp_last_notes.restype = ctypes.c_char_p
        self.library.ntp_last_methods.restype = ctypes.c_char_p

    def new(self, name, *args):
        """The output of a call, or None where the mathematics has no answer."""
        out = ctypes.c_void_p()
        status = getattr(self.library, f"ntp_{name}")(*args, ctypes.byref(out))
        if status == DECLINED or status in LIMITS:
            raise Skipped("declined" if status == DECLINED else "limit")
        assert status == 0 or status in NO_ANSWER, self.library.ntp_last_error().decode()
        return None if status else out

    def text(self, name, handle):
        return ctypes.string_at(self.new(name, handle)).decode()

    def options(self, method, seed):
        options = self.new("options_new")
        self.library.ntp_options_set_threads(options, ctypes.c_size_t(self.threads))
        self.library.ntp_options_set_seed(options, ctypes.c_uint64(seed))
        self.library.ntp_options_set_time_limit(options, ctypes.c_double(self.seconds))
        assert self.library.ntp_options_set_method(options, method.encode()) == 0
        return options


def compare(ours, case, seed, asking_oracle):
    """Raises AssertionError on a difference, and returns whether the method of the case ran.

    `asking_oracle` is called once newtope has answered.
    """
    ring = ours.new("ring_new", f"{case.ring}[{','.join(case.names)}] {case.order}".encode())
    inputs = [ours.new("poly_parse", ring, text.encode(), None) for text in case.texts]
    has_zero = any(ours.text("poly_to_string", poly) == "0" for poly in inputs)
    if has_zero and case.operation in ("divide_exact", "qild"):
        raise Skipped("zero")
    extra = {"pow": [ctypes.c_uint64(POWER)], "resultant": [b"x1"], "qild": [b"x1", None]}.get(
        case.operation, []
    )
    answer = ours.new(f"poly_{case.operation}", *inputs, *extra, ours.options(case.method, seed))
    ran = ours.library.ntp_last_methods().decode()
    method_ran = case.method in ran.split(",")
    is_explained = case.method == "auto" or case.method in ours.library.ntp_last_notes().decode()
    assert method_ran or is_explained or not ran, f"{ran} ran in place of the method, without a note"
    asking_oracle()
    (compare_with_pari if case.is_algebraic else compare_with_flint)(ours, case, ring, answer, seed)
    return method_ran


def compare_with_pari(ours, case, ring, answer, seed):
    field = number_fields.Field(ours.text("ring_base", ring), case.names, seed)
    polys = [field.read(text) for text in case.texts]
    if case.operation == "is_irreducible":
        assert bool(answer.value) == field.is_irreducible(polys[0])
    elif case.operation in ("factor", "squarefree"):
        factors = json.loads(ours.text("factors_to_json", answer))
        number_fields.compare_factors(factors, field, polys[0], case.operation)
    else:
        found = None if answer is None else field.read(ours.text("poly_to_string", answer))
        number_fields.compare_polys(found, field, polys, case.operation, POWER)


def compare_with_flint(ours, case, ring, answer, _seed):
    theirs = oracle.Ring(ours.text("ring_base", ring), tuple(case.names), case.order)
    polys = [theirs.read(text) for text in case.texts]
    if case.operation == "is_irreducible":
        assert bool(answer.value) == ([e for _, e in theirs.factors("factor", polys[0])] == [1])
    elif case.operation == "qild":
        compare_qild(json.loads(ours.text("qild_to_json", answer)), theirs, polys[0], case.names)
    elif case.operation in ("factor", "squarefree"):
        compare_factors(json.loads(ours.text("factors_to_json", answer)), theirs, polys[0], case.operation)
    else:
        found = answer and theirs.read(ours.text("poly_to_string", answer))
        compare_polys(found, theirs, polys, case.operation)


def compare_polys(found, ring, polys, operation):
    name = {"pow": "pow_ui", "divide_exact": "divides"}.get(operation, operation)
    extra = {"pow": [oracle.Word(POWER)], "resultant": [oracle.Word(0)]}.get(operation, [])
    expected = ring.compute(name, *polys, *extra, can_fail=operation not in ("add", "mul"))
    assert (found is None) == (expected is None)
    if expected is not None:
        either = [expected, ring.compute("neg", expected)] if operation == "sqrt" else [expected]
        assert any(ring.call("equal", found, poly) for poly in either), f"FLINT has {ring.text(expected)}"


def compare_factors(answer, ring, poly, operation):
    product = "*".join(
        [f"({answer['unit']})", *(f"({f['poly']})^{f['multiplicity']}" for f in answer["factors"])]
    )
    assert ring.call("equal", ring.read(product), poly), "the product is wrong"
    expected = ring.factors("factor" if operation == "factor" else "factor_squarefree", poly)
    if operation == "squarefree":
        merged = {}
        for base, power in expected:
            merged[power] = ring.compute("mul", merged[power], base) if power in merged else base
        expected = [(base, power) for power, base in merged.items()]
    found = sorted((ring.normal(ring.read(f["poly"])), f["multiplicity"]) for f in answer["factors"])
    expected = sorted((ring.normal(base), power) for base, power in expected)
    assert found == expected, f"FLINT has {expected}"


def direction_of(factor):
    """The type of an irreducible factor whose exponents after the first lie on a line, or None."""
    origin, *others = sorted({tuple(map(int, monomial[1:])) for monomial in factor.monoms()})
    directions = set()
    for point in others:
        step = [a - b for a, b in zip(point, origin, strict=True)]
        scale = math.gcd(*step) * (1 if [e for e in step if e][-1] > 0 else -1)
        directions.add(tuple(e // scale for e in step))
    return () if not directions else directions.pop() if len(directions) == 1 else None


def compare_qild(answer, ring, whole, names):
    """Against FLINT's factors, grouped by their types."""
    context, line = flint.fmpz_mpoly_ctx.get(names), flint.fmpz_mpoly_ctx.get([names[0], answer["variable"]])
    poly, expected = flint.fmpz_mpoly(ring.text(whole), context), {None: context.constant(1)}
    for base, power in ring.factors("factor", whole):
        factor = flint.fmpz_mpoly(ring.text(base), context)
        direction = direction_of(factor)
        expected[direction] = expected.get(direction, 1) * factor**power
    expected.pop((), None)
    found, shift = {None: flint.fmpz_mpoly(answer["rest"], context)}, answer["monomial"]
    for part in answer["parts"]:
        base, steps = flint.fmpz_mpoly(part["poly"], line), part["type"]
        lows = [min(0, step) * int(base.degrees()[1]) for step in steps]
        terms = {
            (q, *(z * s - low for s, low in zip(steps, lows, strict=True))): c for (q, z), c in base.terms()
        }
        found[tuple(steps)], shift = (
            context.from_dict(terms),
            [a + b for a, b in zip(shift, lows, strict=True)],
        )
    assert found.keys() == expected.keys() and all(found[t] in (expected[t], -expected[t]) for t in found)
    content = flint.fmpz_mpoly(answer["content"], context)
    assert math.prod(found.values(), start=content) * context.term(exp_vec=(0, *shift)) == poly
    assert answer["is_q_integer_linear"] == (expected[None] == 1)
