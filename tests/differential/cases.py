"""Seeded cases of awkward shapes, and the smaller cases that a failure is shrunk through."""

import itertools
import random
import re
from dataclasses import dataclass, replace

RINGS = [
    *["ZZ"] * 6, "QQ", "QQ", "GF(2)", "GF(2)", "GF(2)", "GF(3)", "GF(3)", "GF(5)", "GF(7)", "GF(101)",
    "GF(32003)", "GF(2147483647)", "GF(4294967311)", "GF(1125899906842597)", "GF(2305843009213693951)",
    "GF(18446744073709551557)", "GF(18446744073709551629)", "GF(2^127-1)", "GF(2^2)", "GF(2^3)", "GF(2^33)",
    "GF(2^70)", "GF(3^2)", "GF(5^3)", "GF(3^12)", "GF(32003^2)",
]  # fmt: skip
NUMBER_FIELDS = [
    "QQ(a^2-2)", "QQ(a^2+1)", "QQ(a^2+a+1)", "QQ(2*a^2-3)", "QQ(a^3-2)", "QQ(a^3-a-1)", "QQ(a^4+1)",
    "QQ(a^4-10*a^2+1)", "QQ(a^5-a-1)",
]  # fmt: skip
SUITED_SHARE = 0.8
NUMBER_FIELD_SHARE = 0.12
PRODUCTS = ["heap", "array", "kronecker"]
GCDS = ["brown", "zippel", "bma", "hensel", "subresultant"]
FACTORINGS = ["polytope", "zippel", "hensel", "wang", "kaltofen"]
UNIVARIATE = ["cantor-zassenhaus", "berlekamp", "niederreiter", "brent-zimmermann", "zassenhaus", "van-hoeij"]
# Each operation has its share of the cases, and its methods.
OPERATIONS = {
    "add": (1, []), "mul": (2, PRODUCTS), "pow": (1, [*PRODUCTS, "fps"]), "divide_exact": (2, PRODUCTS),
    "sqrt": (1, []), "gcd": (5, GCDS), "resultant": (1, ["subresultant", "collins"]), "squarefree": (2, GCDS),
    "factor": (9, FACTORINGS), "is_irreducible": (2, FACTORINGS),
    "qild": (3, ["newton", "bivariate", "factor"]),
}  # fmt: skip
BOUNDARIES = [2**bits + step for bits in (31, 32, 50, 62, 63, 64, 127, 128) for step in (-1, 0, 1)]


@dataclass(frozen=True)
class Case:
    """An input is a product of (terms, power). A term is a coefficient's text and its exponents."""

    ring: str
    variables: int
    order: str
    operation: str
    method: str
    inputs: tuple

    @property
    def names(self):
        return [f"x{i}" for i in range(1, self.variables + 1)]

    @property
    def is_algebraic(self):
        return self.ring in NUMBER_FIELDS

    @property
    def texts(self):
        def term(coefficient, exponents):
            powers = [f"*{x}^{e}" for x, e in zip(self.names, exponents, strict=True) if e]
            return f"({coefficient})" + "".join(powers)

        def product(powers):
            return "*".join(f"({'+'.join(term(*t) for t in terms)})^{e}" for terms, e in powers) or "1"

        return [product(powers) for powers in self.inputs]

    def __str__(self):
        return f"{self.operation} by {self.method} in {self.ring}{self.names} {self.order}: {self.texts}"


class Shapes:
    """Draws the polynomials of one case."""

    def __init__(self, rng, ring, variables, degree):
        self.rng, self.ring, self.variables, self.degree = rng, ring, variables, degree
        self.size = rng.choice([1, 1, 3, 100, 2**20, 2**70, None])

    def coefficient(self):
        rng = self.rng
        value = rng.choice([1, -1]) * (
            rng.randint(1, self.size) if self.size else rng.choice([1, *BOUNDARIES])
        )
        if self.ring in NUMBER_FIELDS and rng.random() < 0.6:
            return f"{value}*a^{rng.randrange(5)}/{rng.choice([1, 1, 2, 3])}+{rng.randrange(3)}"
        if self.ring == "QQ" and rng.random() < 0.5:
            return f"{value}/{rng.randint(1, 12)}"
        if re.match(r"GF\(\d+\^\d+\)", self.ring) and rng.random() < 0.6:
            return f"{value}*a^{rng.randrange(5)}+{rng.randrange(3)}"
        return str(value)

    def terms(self, support):
        return tuple((self.coefficient(), tuple(exponents)) for exponents in support)

    def sparse(self):
        rng, chance = self.rng, min(1, 3 / self.variables) * self.rng.choice([0.6, 1])
        support = [
            [rng.randint(0, self.degree) * (rng.random() < chance) for _ in range(self.variables)]
            for _ in range(rng.randint(2, 7))
        ]
        return self.terms(support)

    def dense(self):
        top = min(self.degree, [60, 7, 4, 2][self.variables - 1] if self.variables < 5 else 1)
        degree, axes = self.rng.randint(1, top), range(self.variables + 1)
        multisets = itertools.combinations_with_replacement(axes, degree)
        return self.terms([multiset.count(axis) for axis in axes[1:]] for multiset in multisets)

    def in_one_monomial(self):
        """A polynomial in one monomial. The first variable is among its coefficients, as q is."""
        rng, top = self.rng, self.rng.randint(1, 4)
        step = [0, *(rng.randint(-2, 3) for _ in range(self.variables - 1))]
        along = [[max(0, -s) * top + k * s for s in step] for k in range(top + 1)]
        return self.terms([rng.randrange(3), *point[1:]] for point in along)

    def inflated(self, strides):
        return tuple((c, tuple(e * s for e, s in zip(es, strides, strict=True))) for c, es in self.sparse())

    def homogeneous(self):
        terms = self.sparse()
        total = max(sum(exponents[1:]) for _, exponents in terms)
        return tuple((c, (total - sum(exponents[1:]), *exponents[1:])) for c, exponents in terms)

    def factors(self, count):
        """Some factors are nearly equal to the one before, or have its leading terms."""
        rng, found = self.rng, []
        strides = [rng.choice([1, 2, 2, 3, 4]) for _ in range(self.variables)]
        kinds = [self.sparse] * 3 + [
            self.dense,
            self.in_one_monomial,
            self.homogeneous,
            lambda: self.inflated(strides),
        ]
        usual = rng.choice(kinds)
        for _ in range(count):
            if found and rng.random() < 0.2:
                terms = sorted(found[-1][0], key=lambda term: term[1])
                terms = (*terms[rng.randrange(2) :], *self.terms([terms[0][1]]))
            else:
                terms = (usual if rng.random() < 0.7 else rng.choice(kinds))()
            found.append((terms, rng.choice([1] * 9 + [2, 2, 3]) if len(terms) < 12 else 1))
        return tuple(found)


def suits(method, ring, variables):
    """Whether a method has a part in such a case. The others must decline, or say what ran in their place."""
    is_rational = ring in ("ZZ", "QQ")
    return {
        "wang": is_rational and variables > 2,
        "kaltofen": variables > 2,
        "zassenhaus": is_rational,
        "van-hoeij": is_rational,
        "brent-zimmermann": ring == "GF(2)",
    }.get(method, True)


def draw(seed, index):
    rng = random.Random(f"{seed} {index}")
    operation = rng.choices(list(OPERATIONS), [entry[0] for entry in OPERATIONS.values()])[0]
    ring = "ZZ" if operation == "qild" else rng.choice(RINGS)
    variables = rng.choice([1, 1, 2, 2, 2, 2, 3, 3, 3, 4, 5, 8, 20])
    degree = rng.choice({1: [3, 10, 60], 2: [2, 4, 8, 14]}.get(variables, [1, 2, 3, 4]))
    if operation != "qild" and rng.random() < NUMBER_FIELD_SHARE:
        # PARI's polynomials are dense, so these stay small.
        ring, variables = rng.choice(NUMBER_FIELDS), min(variables, 3)
        degree = min(degree, [10, 3, 2][variables - 1] if operation != "resultant" else 2)
    elif operation in ("add", "mul", "pow") and rng.random() < 0.3:
        degree = rng.choice([127, 2**15, 2**31, 2**63, 2**64, 2**130])
    elif operation == "resultant":
        variables, degree = min(variables, 3), min(degree, 3)
    shapes = Shapes(rng, ring, variables, degree)
    some = shapes.factors(rng.choice([1, 2, 2, 3, 4 if variables < 4 else 2]))
    if operation in ("add", "mul", "resultant"):
        inputs = (some[:1], shapes.factors(1))
    elif operation in ("gcd", "divide_exact"):
        other = shapes.factors(1) if operation == "gcd" or rng.random() < 0.1 else ()
        inputs = (some[:3] + shapes.factors(1), some[: rng.randint(1, 2)] + other)
    elif operation in ("pow", "sqrt"):
        inputs = (((some[0][0], 2 if operation == "sqrt" and rng.random() < 0.8 else 1),),)
    else:
        inputs = (some[:1] if operation == "is_irreducible" and rng.random() < 0.7 else some,)
    methods = OPERATIONS[operation][1]
    methods = UNIVARIATE if methods is FACTORINGS and variables == 1 else methods
    if rng.random() < SUITED_SHARE:
        methods = [method for method in methods if suits(method, ring, variables)]
    method = rng.choice(methods) if methods and variables < 5 and rng.random() < 0.3 else "auto"
    return Case(ring, variables, rng.choice(["lex", "deglex", "degrevlex"]), operation, method, inputs)


def smaller(case):
    """Cases with one factor or term fewer, or with one power, coefficient or exponent reduced."""

    def variants(items, change):
        for i, item in enumerate(items):
            for changed in change(item):
                yield (*items[:i], *changed, *items[i + 1 :])

    def term(old):
        coefficient, exponents = old
        yield ()
        if coefficient != "1":
            yield (("1", exponents),)
        for halved in variants(exponents, lambda e: [(e // 2,)] * (e > 0)):
            yield ((coefficient, halved),)

    def power(old):
        terms, exponent = old
        yield ()
        if exponent > 1:
            yield ((terms, exponent - 1),)
        yield from (((fewer, exponent),) for fewer in variants(terms, term) if fewer)

    for inputs in variants(case.inputs, lambda powers: ((fewer,) for fewer in variants(powers, power))):
        yield replace(case, inputs=inputs)
