"""Converts to and from SymPy. Neither direction goes through SymPy's printer or its parser."""

from __future__ import annotations

import itertools
import numbers
import re
from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, Any

import sympy

from . import _raw
from ._errors import InvalidArgumentError, RingMismatchError
from ._integers import to_digits
from ._options import run, unlimited

if TYPE_CHECKING:
    from . import Polynomial, Ring, Solutions

_DECIMAL_BITS = 2000
_NAME = re.compile(r"(?:`(?P<quoted>(?:\\.|[^`\\])*)`|(?P<plain>[^[]+))(?:\[(?P<index>[^]]*)\])?")


def _literal(integer: int) -> str:
    # Python is slow to print a long integer in decimal, and refuses a very long one.
    return str(integer) if integer.bit_length() < _DECIMAL_BITS else hex(integer)


def _spell(symbol: Any) -> str:
    """The name of a symbol in backquotes, so that it is never read as an expression."""
    if isinstance(symbol, sympy.Indexed):
        for entry in symbol.indices:
            if not (entry.is_Integer or entry.is_Symbol and str(entry).isidentifier()):
                raise InvalidArgumentError(f"the index of {symbol} holds more than integers and names")
        return f"{_spell(symbol.base.label)}[{','.join(map(str, symbol.indices))}]"
    if not isinstance(symbol, sympy.Symbol) or not symbol.is_commutative:
        raise InvalidArgumentError(f"{symbol} is not a commuting symbol")
    return "`" + re.sub(r"([`\\])", r"\\\1", symbol.name) + "`"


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


def _check_domain(domain: Any, ring: Ring | None) -> None:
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
    if not re.match(rf"GF\({to_digits(int(ground.mod))}[)^]", ring.base):
        raise RingMismatchError(f"a Poly over {domain} has no meaning over {ring.base}")


def to_text(expression: Any, ring: Ring | None) -> str:
    if isinstance(expression, sympy.Poly):
        _check_domain(expression.domain, ring)
        expression = expression.as_expr()
    if not isinstance(expression, sympy.Basic | numbers.Rational):
        raise TypeError(f"a {type(expression).__name__} is not a SymPy expression")
    pieces: list[str] = []
    symbols: dict[str, Any] = {}
    # A stack, since a Horner form is as deep as its degree.
    stack = [expression]
    while stack:
        node = stack.pop()
        if isinstance(node, str):
            pieces.append(node)
        elif isinstance(node, numbers.Rational):
            below = "" if node.denominator == 1 else f"/{_literal(int(node.denominator))}"
            pieces.append(f"({_literal(int(node.numerator))}{below})")
        elif isinstance(node, sympy.Symbol | sympy.Indexed):
            pieces.append(name := _spell(node))
            if symbols.setdefault(name, node) != node:
                raise InvalidArgumentError(f"two different symbols have the name {name}")
        elif isinstance(node, sympy.Add | sympy.Mul):
            sign = "+" if node.is_Add else "*"
            stack += [")", *[piece for part in node.args for piece in (sign, part)][1:], "("]
        elif isinstance(node, sympy.Pow) and node.exp.is_Integer:
            stack += [")", node.exp, "^", node.base, "("]
        else:
            raise InvalidArgumentError(f"{node} is not a polynomial with rational coefficients")
    return "".join(pieces)


def _symbols_by_name(symbols: Iterable[Any]) -> Callable[[str], Any]:
    """The symbol of each name as the library prints it: one of `symbols`, or else a plain one."""
    with unlimited():
        given = {run(_raw.ntp_poly_to_text, run(_raw.ntp_poly_read, _spell(each))): each for each in symbols}
    return lambda name: given[name] if name in given else _symbol(name)


def to_expression(poly: Polynomial, symbols: Iterable[Any]) -> Any:
    named = _symbols_by_name(symbols)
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
        general += _symbols_by_name(given)(constant) * column
    return general if found.is_system else general[0]
