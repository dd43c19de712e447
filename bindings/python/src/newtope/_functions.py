"""Functions that take the polynomials of any library, and give back the same kind.

An operand is a `Polynomial`, a text, a SymPy expression, `Poly` or `PolyElement`, or a polynomial of
python-flint or Sage. A variable is given as its name, or as such an operand.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import Any, NamedTuple

from . import _bridge
from ._errors import InexactDivisionError, InvalidArgumentError
from ._factors import Factors
from ._kinds import Expression, Kind, operands
from ._polynomial import Polynomial
from ._polytope import Polytope
from ._qild import Qild
from ._recurrence import Recurrence
from ._ring import Ring


class Decomposition(NamedTuple):
    """The identity f = content * x^monomial * rest * the product of poly(x^type), as `Qild` has it."""

    content: Any
    monomial: tuple[int, ...]
    rest: Any
    parts: list[tuple[tuple[int, ...], Any]]
    variables: tuple[str, ...]
    variable: str


def _apply(method: str, values: Sequence[Any], *variables: Any) -> Any:
    kind, (first, *others) = operands(values, variables)
    found = getattr(first, method)(*others, *map(kind.name, variables))
    if isinstance(found, tuple):
        return tuple(kind.back(entry) if isinstance(entry, Polynomial) else entry for entry in found)
    return kind.back(found) if isinstance(found, Polynomial) else found


def gcd(f: Any, g: Any) -> Any:
    """The greatest common divisor."""
    return _apply("gcd", [f, g])


def gcd_cofactors(f: Any, g: Any) -> Any:
    """The GCD, and f and g divided by it."""
    return _apply("gcd_cofactors", [f, g])


def gcdx(f: Any, g: Any) -> Any:
    """The monic GCD in one variable, and s and t with GCD = s*f + t*g. Over ZZ all three are over QQ."""
    return _apply("gcdx", [f, g])


def lcm(f: Any, g: Any) -> Any:
    """The least common multiple."""
    return _apply("lcm", [f, g])


def divide_exact(f: Any, g: Any) -> Any:
    """The quotient, which must be exact."""
    return _apply("__truediv__", [f, g])


def div_rem(f: Any, g: Any) -> Any:
    """The quotient and the remainder."""
    return _apply("__divmod__", [f, g])


def expand(f: Any) -> Any:
    """The polynomial, multiplied out."""
    return _apply("__pos__", [f])


def sqrt(f: Any) -> Any:
    """The square root, which must exist."""
    return _apply("sqrt", [f])


def content(f: Any) -> Any:
    """The constant that leaves the primitive part."""
    return _apply("content", [f])


def primitive_part(f: Any) -> Any:
    """The polynomial divided by its content."""
    return _apply("primitive_part", [f])


def resultant(f: Any, g: Any, variable: Any) -> Any:
    """The resultant with respect to a variable."""
    return _apply("resultant", [f, g], variable)


def discriminant(f: Any, variable: Any) -> Any:
    """The discriminant with respect to a variable."""
    return _apply("discriminant", [f], variable)


def dispersion_set(f: Any, g: Any, variable: Any, q: Any = None) -> tuple[int, ...]:
    """Every h >= 0 for which f(x) and g(x + h), or with a q g(q^h x), have a common factor."""
    return tuple(_apply("dispersion_set", [f, g], variable, *([] if q is None else [q])))


def is_irreducible(f: Any) -> bool:
    """Whether there is just one irreducible factor, constants aside."""
    return bool(_apply("is_irreducible", [f]))


def is_absolutely_irreducible(f: Any) -> bool:
    """Whether f is irreducible over the algebraic closure of its coefficients."""
    return bool(_apply("is_absolutely_irreducible", [f]))


def newton_polytope(f: Any) -> Polytope:
    """The convex hull of the exponents."""
    return operands([f])[1][0].newton_polytope()


def roots(f: Any) -> dict[Any, int]:
    """The multiplicity of each root in the ring of coefficients. An expression has its roots in QQ."""
    kind, (poly,) = operands([f])
    if kind.is_expression:
        poly = Ring(f"QQ[{','.join(poly.ring.variables)}]")(poly)
    keeps_numbers = not kind.is_expression
    return {
        root
        if keeps_numbers and isinstance(root, int | Fraction)
        else kind.back(poly.ring(root)): multiplicity
        for root, multiplicity in poly.roots()
    }


def _pairs(kind: Kind, found: Factors) -> tuple[Any, list[tuple[Any, int]]]:
    return kind.back(found.unit), [(kind.back(poly), multiplicity) for poly, multiplicity in found]


def _factored(method: str, f: Any) -> Any:
    try:
        kind, (poly,) = operands([f])
        found = getattr(poly, method)()
    except (InexactDivisionError, InvalidArgumentError):
        # An expression may be a quotient, whose two sides are factored apart.
        above, below = f.as_numer_denom() if hasattr(f, "as_numer_denom") else (f, 1)
        if below == 1:
            raise
        from ._sympy import product

        kind, sides = operands([above, below])
        _, *coprime = sides[0].gcd_cofactors(sides[1])
        (unit, powers), (divisor, divisors) = (_pairs(kind, getattr(side, method)()) for side in coprime)
        return product(unit / divisor, [*powers, *((base, -exponent) for base, exponent in divisors)])
    if kind.is_expression:
        from ._sympy import product

        return product(*_pairs(kind, found))
    return found if kind.is_own else _pairs(kind, found)


def factor(f: Any) -> Any:
    """The factorisation into irreducibles: a product for an expression, a `Factors` for a `Polynomial` or a
    text, and otherwise what `factor_list` gives."""
    return _factored("factor", f)


def factor_list(f: Any) -> tuple[Any, list[tuple[Any, int]]]:
    """The content, and the pairs of an irreducible factor and its multiplicity."""
    kind, (poly,) = operands([f])
    return _pairs(kind, poly.factor())


def squarefree(f: Any) -> Any:
    """The square-free factorisation, in the forms of `factor`."""
    return _factored("squarefree", f)


def squarefree_list(f: Any) -> tuple[Any, list[tuple[Any, int]]]:
    """The content, and for each multiplicity the product of the factors that have it."""
    kind, (poly,) = operands([f])
    return _pairs(kind, poly.squarefree())


def absolute_factor(f: Any) -> Any:
    """The factors over the algebraic closure. For another library's polynomial they are the unit, and a list
    of (poly, minpoly, conjugates, multiplicity) as `AbsoluteFactors` has them."""
    kind, (poly,) = operands([f])
    found = poly.absolute_factor()
    if kind.is_own:
        return found
    return kind.back(found.unit), [
        (kind.back(factor), kind.back(minpoly), *rest) for factor, minpoly, *rest in found
    ]


def _decomposed(method: str, f: Any, q: Any, params: Iterable[Any]) -> tuple[Kind, Any]:
    params = [params] if isinstance(params, str) else list(params)
    kind, (poly,) = operands([f], params)
    return kind, getattr(poly, method)(kind.name(q), list(map(kind.name, params)))


def _listed(kind: Kind, found: Qild) -> Decomposition:
    parts = [(direction, kind.back(poly)) for direction, poly in found]
    return Decomposition(
        kind.back(found.content),
        found.monomial,
        kind.back(found.rest),
        parts,
        found.variables,
        found.variable,
    )


def qild(f: Any, q: Any = "q", params: Iterable[Any] = ()) -> Any:
    """The q-integer linear decomposition: a product for an expression, a `Qild` for a `Polynomial` or a text,
    and otherwise what `qild_list` gives."""
    kind, found = _decomposed("qild", f, q, params)
    if isinstance(kind, Expression):
        from ._sympy import decomposition

        return decomposition(found, kind.symbols)
    return found if kind.is_own else _listed(kind, found)


def qild_list(f: Any, q: Any = "q", params: Iterable[Any] = ()) -> Decomposition:
    """The pieces of the q-integer linear decomposition. Each part is a polynomial in q, the parameters and
    one more `variable`."""
    return _listed(*_decomposed("qild", f, q, params))


def is_q_integer_linear(f: Any, q: Any = "q", params: Iterable[Any] = ()) -> bool:
    """Whether every irreducible factor is q-integer linear."""
    return bool(_decomposed("is_q_integer_linear", f, q, params)[1])


def rsolve(equation: Any, unknown: Any = None, *, polynomial: bool = False) -> Any:
    """The rational solutions of a linear difference or q-difference equation, or the polynomial ones.

    For a text or a `Recurrence` they are a `Solutions`. For SymPy's `Eq`, or an expression that is to be
    zero, they are the general solution with constants C1, C2, ..., or None. `unknown`, such as y(n), may be
    left out.
    """
    symbols = None
    if _bridge.library_of(equation) == "sympy":
        from ._sympy import equation_text

        equation, symbols = equation_text(equation, unknown)
    if not isinstance(equation, Recurrence):
        equation = Recurrence(equation)
    found = equation.polynomial_solutions() if polynomial else equation.rational_solutions()
    return found if symbols is None else found.to_sympy(symbols)
