"""PARI as the oracle over number fields, which FLINT's polynomials lack.

PARI checks identities in any number of variables. Its GCDs and factors are dependable in one variable, so
coprimality and irreducibility are shown on a random line that keeps the total degree: a common or proper
factor would show on every such line.
"""

import math
import random
from functools import cache

# By Hilbert's theorem hardly any line splits an irreducible polynomial.
LINES = 4
MOST_VARIABLES = 20


@cache
def session():
    """PARI starts only in a child process, since it takes over the signals."""
    from cypari import pari

    pari.allocatemem(1 << 27, 1 << 30, silent=True)
    # A variable that is made later has a lower priority, and the generator needs the lowest.
    pari(f"[t, {', '.join(f'x{i}' for i in range(1, MOST_VARIABLES + 1))}, a]")
    return pari


class Field:
    """`base` is as newtope prints it, such as QQ(a^2 - 2)."""

    def __init__(self, base, names, seed):
        self.pari = session()
        self.modulus = self.pari(base[3:-1])
        self.one = self.pari.Mod(1, self.modulus)
        self.variables = [self.pari(name) for name in names]
        self.rng = random.Random(seed)

    def read(self, text):
        # PARI's parser recurses over the terms of a sum, so it gets them one at a time.
        pieces, depth = [""], 0
        for word in text.split(" "):
            if depth == 0 and word in "+-":
                pieces.append("")
            depth += word.count("(") - word.count(")")
            pieces[-1] += word
        return sum(self.pari(piece) for piece in pieces) * self.one

    def quotient(self, a, b):
        """a/b if that is a polynomial, and otherwise None."""
        if a == 0:
            return a
        # The leading coefficients divide in turn, which PARI would do by slow GCDs of fractions.
        for variable in self.variables:
            if (degree := self.pari.poldegree(b, variable)) > 0:
                leading, total = self.pari.polcoef(b, degree, variable), 0
                while a != 0:
                    top = self.pari.poldegree(a, variable)
                    part = self.quotient(self.pari.polcoef(a, top, variable), leading)
                    if top < degree or part is None:
                        return None
                    term = part * variable ** (top - degree)
                    total, a = total + term, a - term * b
                return total
        return a / self.pari.simplify(b)

    def total_degree(self, poly):
        t = self.pari("t")
        return self.pari.poldegree(
            self.pari.substvec(poly, self.variables, [x * t for x in self.variables]), t
        )

    def on_lines(self, *polys):
        """The polynomials on each of some random lines where none of them loses degree."""
        t, degrees = self.pari("t"), [self.total_degree(poly) for poly in polys]
        for _ in range(LINES):
            line = [self.rng.randint(1, 999) * t + self.rng.randint(-999, 999) for _ in self.variables]
            images = [self.pari.simplify(self.pari.substvec(poly, self.variables, line)) for poly in polys]
            if [self.pari.poldegree(image, t) for image in images] == degrees:
                yield images

    def powers(self, poly):
        """The multiplicities of the factors of a polynomial on a line."""
        if self.pari.poldegree(poly, self.pari("t")) <= 0:
            return []
        # PARI wants a monic modulus, which the generator has once it is scaled by the leading coefficient.
        a, scale = self.pari("a"), self.pari.pollead(self.modulus)
        modulus, scaled = (self.pari.subst(f, a, a / scale) for f in (self.modulus, self.pari.liftall(poly)))
        return [int(power) for power in self.pari.nffactor(modulus / self.pari.pollead(modulus), scaled)[1]]

    def is_irreducible(self, poly):
        return poly != 0 and any(self.powers(image) == [1] for (image,) in self.on_lines(poly))

    def are_coprime(self, a, b):
        if a == 0 or b == 0:
            return a + b != 0 and self.total_degree(a + b) == 0
        return any(
            self.pari.poldegree(self.pari.gcd(*pair), self.pari("t")) == 0 for pair in self.on_lines(a, b)
        )

    def is_squarefree(self, poly):
        return any(set(self.powers(image)) <= {1} for (image,) in self.on_lines(poly))

    def has_odd_power(self, poly):
        """Whether it is surely no square. Its leading coefficient on a line counts as a factor."""
        t = self.pari("t")
        for (image,) in self.on_lines(poly):
            leading = self.pari.liftall(self.pari.pollead(image, t))
            if any(power % 2 for power in self.powers(image)) or self.powers(t**2 - leading) == [1]:
                return True
        return False


def compare_polys(found, field, polys, operation, power):
    a, b = polys[0], polys[-1]
    if operation == "divide_exact":
        assert field.quotient(a, b) is None if found is None else found * b == a
    elif operation == "sqrt":
        assert field.has_odd_power(a) if found is None else found * found == a
    elif operation == "gcd" and found == 0:
        assert a == 0 and b == 0
    elif operation == "gcd":
        cofactors = [field.quotient(poly, found) for poly in polys]
        assert all(cofactor is not None for cofactor in cofactors), "it does not divide"
        assert field.are_coprime(*cofactors), "it is not the greatest"
    elif operation == "resultant":
        assert found == field.pari.polresultant(a, b, field.variables[0])
    else:
        assert found == {"add": lambda: a + b, "mul": lambda: a * b, "pow": lambda: a**power}[operation]()


def compare_factors(answer, field, poly, operation):
    powers = [(field.read(factor["poly"]), factor["multiplicity"]) for factor in answer["factors"]]
    product = math.prod((base**power for base, power in powers), start=field.read(answer["unit"]))
    assert product == poly, "the product is wrong"
    assert poly == 0 or field.total_degree(field.read(answer["unit"])) == 0, "the unit is no constant"
    bases = [base for base, _ in powers]
    assert all(field.are_coprime(a, b) for i, a in enumerate(bases) for b in bases[:i]), "a factor repeats"
    assert all(map(field.is_irreducible if operation == "factor" else field.is_squarefree, bases))
