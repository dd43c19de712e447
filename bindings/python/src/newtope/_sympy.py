"""Converts to and from SymPy. Neither direction goes through SymPy's printer or its parser."""

from __future__ import annotations

import itertools
import re
from collections.abc import Callable, Iterable, Sequence
from typing import TYPE_CHECKING, Any

import sympy
from sympy.core.function import AppliedUndef

from . import _raw
from ._errors import InexactDivisionError, InvalidArgumentError, RingMismatchError
from ._foreign import characteristic, quoted
from ._names import sorted_names
from ._numbers import is_exact, ratio, type_name
from ._options import run
from ._wrapper import wrap

if TYPE_CHECKING:
    from . import Polynomial, Qild, Ring, Solutions

_DECIMAL_BITS = 2000
_NAME = re.compile(r"(?:`(?P<quoted>(?:\\.|[^`\\])*)`|(?P<plain>[^[]+))(?:\[(?P<index>[^]]*)\])?")


def _literal(integer: int) -> str:
    # Python is slow to print a long integer in decimal, and refuses a very long one.
    return str(integer) if integer.bit_length() < _DECIMAL_BITS else hex(integer)


def spell(symbol: Any) -> str:
    """The name of a symbol in backquotes, so that it is never read as an expression."""
    if isinstance(symbol, sympy.Indexed):
        for entry in symbol.indices:
            if not (entry.is_Integer or entry.is_Symbol and str(entry).isidentifier()):
                raise InvalidArgumentError(f"the index of {symbol} holds more than integers and names")
        return f"{spell(symbol.base.label)}[{','.join(map(str, symbol.indices))}]"
    if not isinstance(symbol, sympy.Symbol) or not symbol.is_commutative:
        raise InvalidArgumentError(f"{symbol} is not a commuting symbol")
    return quoted(symbol.name)


def _symbol(name: str) -> Any:
    found = _NAME.fullmatch(name)
    if not found or not re.fullmatch(r"((0|-?[1-9]\d*|[^\W\d]\w*),)*|,", (found["index"] or "") + ","):
        raise InvalidArgumentError(f"SymPy has no counterpart of the name {name}")
    symbol = sympy.Symbol(found["plain"] or re.sub(r"\\(.)", r"\1", found["quoted"]))
    if found["index"] is None:
        return symbol
    entries = found["index"].split(",")
    index = [sympy.Integer(e) if re.fullmatch(r"-?\d+", e) else sympy.Symbol(e) for e in entries]
    return sympy.Indexed(sympy.IndexedBase(symbol), *index)


def check_domain(domain: Any, ring: Ring | None) -> None:
    """Refuses a Poly whose coefficients would lose their meaning as an expression that is read in `ring`."""
    ground = domain
    # A domain such as GF(5)[y] or GF(5)(y) has its modulus further in.
    while ground.is_Composite:
        ground = ground.domain
    if ground.is_FiniteExtension:
        raise InvalidArgumentError(f"a Poly over {domain} would lose its modulus: give an expression")
    if not ground.is_FiniteField:
        return
    if ring is None:
        raise InvalidArgumentError(f"give the ring for a Poly over {domain}")
    if characteristic(ring.base) != ground.mod:
        raise RingMismatchError(f"a Poly over {domain} has no meaning over {ring.base}")


def _text(expression: Any, symbols: dict[str, Any], is_equation: bool = False) -> str:
    """The expression in our notation. Its symbols are added to `symbols`, under their names."""
    if not isinstance(expression, sympy.Basic) and not is_exact(expression):
        raise TypeError(f"a {type_name(expression)} is not a SymPy expression")
    pieces: list[str] = []
    # A stack, since a Horner form is as deep as its degree.
    stack = [expression]
    while stack:
        node = stack.pop()
        if isinstance(node, str):
            pieces.append(node)
        elif isinstance(node, sympy.Symbol | sympy.Indexed):
            pieces.append(name := spell(node))
            if symbols.setdefault(name, node) != node:
                raise InvalidArgumentError(f"two different symbols have the name {name}")
        elif isinstance(node, sympy.Add | sympy.Mul):
            sign = "+" if node.is_Add else "*"
            stack += [")", *[piece for part in node.args for piece in (sign, part)][1:], "("]
        elif isinstance(node, sympy.Pow) and (node.exp.is_Integer or is_equation and node.base.is_Symbol):
            stack += (
                [")", node.exp, "^(", node.base]
                if node.base.is_Symbol
                else [")", node.exp, "^", node.base, "("]
            )
        elif is_exact(node):
            above, below = ratio(node)
            pieces.append(f"({_literal(above)})" if below == 1 else f"({_literal(above)}/{_literal(below)})")
        elif is_equation and isinstance(node, AppliedUndef) and len(node.args) == 1:
            stack += [")", node.args[0], f"{quoted(node.func.__name__)}("]
        else:
            kind = "rational function" if is_equation else "polynomial"
            raise InvalidArgumentError(f"{node} is not a {kind} with rational coefficients")
    return "".join(pieces)


def _read(ring: Any, texts: Iterable[str]) -> list[Polynomial]:
    return [wrap(run(_raw.ntp_poly_parse, ring, text)) for text in texts]


def read_expressions(
    expressions: Sequence[Any], variables: Iterable[Any] = ()
) -> tuple[list[Polynomial], list[Any]]:
    """The polynomials in one ring over ZZ or if need be QQ, with the `variables` too; and its symbols."""
    symbols: dict[str, Any] = {}
    texts = [_text(expression, symbols) for expression in expressions]
    names = [each if isinstance(each, str) else _text(each, symbols) for each in variables]
    listed = ",".join(sorted_names([*symbols, *names]))
    try:
        polys = _read(run(_raw.ntp_ring_new_with, f"ZZ[{listed}]"), texts)
    except InexactDivisionError:
        polys = _read(run(_raw.ntp_ring_new_with, f"QQ[{listed}]"), texts)
    return polys, list(symbols.values())


def read_expression(expression: Any, ring: Ring | None) -> Polynomial:
    """The polynomial in `ring`, or else in the ring of its own symbols. A Poly counts as its expression."""
    if isinstance(expression, sympy.Poly):
        check_domain(expression.domain, ring)
        expression = expression.as_expr()
    return read_expressions([expression])[0][0] if ring is None else ring(_text(expression, {}))


def equation_text(equation: Any, unknown: Any) -> tuple[str, list[Any]]:
    """An equation in our notation, and its symbols."""
    if unknown is not None and {call.func for call in equation.atoms(AppliedUndef)} != {
        getattr(unknown, "func", None)
    }:
        raise InvalidArgumentError(f"{unknown} is not the one unknown function of the equation")
    symbols: dict[str, Any] = {}
    sides = equation.args if isinstance(equation, sympy.Eq) else [equation]
    return " = ".join(_text(side, symbols, is_equation=True) for side in sides), list(symbols.values())


def symbols_by_name(symbols: Iterable[Any], names: Iterable[str] | None = None) -> Callable[[str], Any]:
    """The symbol of each name as the library prints it: one of `symbols`, or else a plain one."""
    symbols = list(symbols)
    spelled = map(spell, symbols) if names is None else names
    given = {sorted_names([name])[0]: each for name, each in zip(spelled, symbols, strict=True)}

    def named(name: str) -> Any:
        if name in given:
            return given[name]
        # The solutions of a q-recurrence have the variable q^n.
        if power := re.fullmatch(r"([^`^]+)\^([^`^]+)", name):
            return named(power[1]) ** named(power[2])
        return _symbol(name)

    return named


def product(unit: Any, powers: Iterable[tuple[Any, int]]) -> Any:
    """A product that stays one: SymPy would multiply a number into a single sum."""
    rest = sympy.Mul(*(base**exponent for base, exponent in powers))
    return (
        sympy.Mul(unit, rest, evaluate=False) if rest.is_Add and unit.is_Number and unit != 1 else unit * rest
    )


def decomposition(found: Qild, symbols: Sequence[Any]) -> Any:
    """The product that a decomposition prints."""
    named = symbols_by_name(symbols)

    def monomial(exponents: Iterable[int]) -> Any:
        return sympy.Mul(*(named(name) ** e for name, e in zip(found.variables, exponents, strict=True)))

    own = named(found.variable)
    parts = [
        to_expression(poly, symbols).xreplace({own: monomial(direction)}) for direction, poly in found.parts
    ]
    unit, content = to_expression(found.content, symbols).as_coeff_Mul()
    factors = [content, monomial(found.monomial), to_expression(found.rest, symbols), *parts]
    return product(unit, [(factor, 1) for factor in factors])


def to_expression(poly: Polynomial, symbols: Iterable[Any]) -> Any:
    named = symbols_by_name(symbols)
    variables = list(map(named, poly.ring.variables))
    # The generator is one more symbol: SymPy's expressions know no finite field, and a number field
    # does not say which root it means.
    generator = named(poly.ring.generator) if poly.ring.generator else sympy.S.One
    terms = (
        sympy.Mul(
            sympy.Rational(number.numerator, number.denominator),
            generator**power,
            *(variable**e for variable, e in zip(variables, exponents, strict=True) if e),
        )
        for exponents, coefficient in poly.terms()
        for power, number in enumerate(coefficient if isinstance(coefficient, tuple) else [coefficient])
    )
    return sympy.Add(*terms)


def to_general_solution(found: Solutions, symbols: Iterable[Any]) -> Any:
    if found.particular is None:
        return None
    given = list(symbols)
    vectors: list[Any] = [y if found.is_system else (y,) for y in (found.particular, *found.basis)]
    taken = vectors[0][0][0].ring.variables
    constants = (f"C{index}" for index in itertools.count(1) if f"C{index}" not in taken)
    general, *basis = (
        sympy.Matrix([to_expression(above, given) / to_expression(below, given) for above, below in vector])
        for vector in vectors
    )
    for constant, column in zip(constants, basis, strict=False):
        general += symbols_by_name(given)(constant) * column
    return general if found.is_system else general[0]
