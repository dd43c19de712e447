# Generated from interface/ by scripts/generate. Do not edit.
# ruff: noqa: E501, I001
# fmt: off
from __future__ import annotations

import operator
from collections.abc import Iterable
from typing import TYPE_CHECKING, cast

from . import _raw
from ._integers import from_digits
from ._matrices import rows_of, to_matrix
from ._options import run
from ._wrapper import Wrapper, name_list, wrap

if TYPE_CHECKING:
    from . import AbsoluteFactors, Denominator, Factors, Polynomial, Polytope, Qild, Roots, Solutions
    from ._polynomial import Name, Operand


class PolytopeOperations(Wrapper):
    """The plain operations of `Polytope`."""

    def face(self, normal: Iterable[int]) -> Polytope:
        """The face where a normal is greatest."""
        return cast("Polytope", wrap(run(_raw.ntp_polytope_face, self._handle, to_matrix([normal])), self))

    def is_zonotope(self) -> bool:
        """Whether the polytope is a Minkowski sum of segments."""
        return bool(run(_raw.ntp_polytope_is_zonotope, self._handle))

    def lattice_point_count(self) -> int:
        """The number of lattice points."""
        return from_digits(run(_raw.ntp_polytope_lattice_point_count, self._handle))

    def summand_count(self) -> int:
        """The number of a polygon's summands up to translation, with the point and the polygon itself."""
        return from_digits(run(_raw.ntp_polytope_summand_count, self._handle))


class RecurrenceOperations(Wrapper):
    """The plain operations of `Recurrence`."""

    def universal_denominator(self) -> Denominator:
        """A multiple of the denominator of every rational solution, in factors. Its methods are
        `critical-points`, `valuations`, `abramov` and `barkatou`."""
        return cast("Denominator", wrap(run(_raw.ntp_recurrence_universal_denominator, self._handle), self))

    def rational_solutions(self) -> Solutions:
        """All rational solutions, each checked by substitution. Its methods are `critical-points`,
        `valuations`, `abramov` and `barkatou`."""
        return cast("Solutions", wrap(run(_raw.ntp_recurrence_rational_solutions, self._handle), self))

    def polynomial_solutions(self) -> Solutions:
        """All solutions that are polynomials in x."""
        return cast("Solutions", wrap(run(_raw.ntp_recurrence_polynomial_solutions, self._handle), self))


class DenominatorOperations(Wrapper):
    """The plain operations of `Denominator`."""

    def expand(self) -> Polynomial:
        """The product as one polynomial. A product that cannot fit the memory budget is refused at once."""
        return cast("Polynomial", wrap(run(_raw.ntp_denominator_expand, self._handle), self))


class PolynomialOperations(Wrapper):
    """The plain operations of `Polynomial`."""

    def absolute_factor(self) -> AbsoluteFactors:
        """The factorisation over the algebraic closure, with one class of conjugates for each irreducible
        factor. Its methods are `cantor-zassenhaus`, `berlekamp`, `niederreiter`, `brent-zimmermann`,
        `zassenhaus`, `van-hoeij`, `polytope`, `zippel`, `hensel`, `wang` and `kaltofen`."""
        return cast("AbsoluteFactors", wrap(run(_raw.ntp_poly_absolute_factor, self._handle), self))

    def is_absolutely_irreducible(self) -> bool:
        """Whether the polynomial is irreducible over the algebraic closure. Unlike the polytope test, this
        decides. Its methods are `cantor-zassenhaus`, `berlekamp`, `niederreiter`, `brent-zimmermann`,
        `zassenhaus`, `van-hoeij`, `polytope`, `zippel`, `hensel`, `wang` and `kaltofen`."""
        return bool(run(_raw.ntp_poly_is_absolutely_irreducible, self._handle))

    def sqrt(self) -> Polynomial:
        """The square root, which over ZZ and QQ has a positive leading coefficient. It fails if there is
        none. Its method is `heap`."""
        return cast("Polynomial", wrap(run(_raw.ntp_poly_sqrt, self._handle), self))

    def gcd(self, other: Operand) -> Polynomial:
        """The GCD. It has a positive leading coefficient over ZZ, is monic over a field, and is 0 for two
        zeros. Its methods are `brown`, `zippel`, `bma`, `hensel` and `subresultant`."""
        return cast("Polynomial", wrap(run(_raw.ntp_poly_gcd, self._handle, self._operand(other)), self))

    def gcd_cofactors(self, other: Operand) -> tuple[Polynomial, Polynomial, Polynomial]:
        """The GCD, and each operand divided by it. All three are 0 for two zeros. Its methods are `brown`,
        `zippel`, `bma`, `hensel` and `subresultant`."""
        found = run(_raw.ntp_poly_gcd_cofactors, self._handle, self._operand(other))
        return cast("Polynomial", wrap(found[0], self)), cast("Polynomial", wrap(found[1], self)), cast("Polynomial", wrap(found[2], self))

    def lcm(self, other: Operand) -> Polynomial:
        """The least common multiple. It is normalised as the GCD is, and is 0 if either operand is. Its
        methods are `brown`, `zippel`, `bma`, `hensel` and `subresultant`."""
        return cast("Polynomial", wrap(run(_raw.ntp_poly_lcm, self._handle, self._operand(other)), self))

    def gcdx(self, other: Operand) -> tuple[Polynomial, Polynomial, Polynomial]:
        """The monic GCD g of two polynomials in one variable, and the s and t of least degree with g = s a +
        t b. Over ZZ all three are over QQ."""
        found = run(_raw.ntp_poly_gcdx, self._handle, self._operand(other))
        return cast("Polynomial", wrap(found[0], self)), cast("Polynomial", wrap(found[1], self)), cast("Polynomial", wrap(found[2], self))

    def content(self) -> Polynomial:
        """The constant that leaves the primitive part: the signed content over ZZ and QQ, and otherwise the
        leading coefficient."""
        return cast("Polynomial", wrap(run(_raw.ntp_poly_content, self._handle), self))

    def primitive_part(self) -> Polynomial:
        """The polynomial divided by its content."""
        return cast("Polynomial", wrap(run(_raw.ntp_poly_primitive_part, self._handle), self))

    def squarefree(self) -> Factors:
        """The square-free factorisation, which has one factor for each multiplicity, ascending. Its methods
        are `brown`, `zippel`, `bma`, `hensel` and `subresultant`."""
        return cast("Factors", wrap(run(_raw.ntp_poly_squarefree, self._handle), self))

    def factor(self) -> Factors:
        """The factorisation into irreducibles, which ascend by their terms from the leading one. Its methods
        are `cantor-zassenhaus`, `berlekamp`, `niederreiter`, `brent-zimmermann`, `zassenhaus`, `van-hoeij`,
        `polytope`, `zippel`, `hensel`, `wang` and `kaltofen`."""
        return cast("Factors", wrap(run(_raw.ntp_poly_factor, self._handle), self))

    def is_irreducible(self) -> bool:
        """Whether the factorisation has a single factor, and that once. The content does not count. Its
        methods are `cantor-zassenhaus`, `berlekamp`, `niederreiter`, `brent-zimmermann`, `zassenhaus`,
        `van-hoeij`, `polytope`, `zippel`, `hensel`, `wang` and `kaltofen`."""
        return bool(run(_raw.ntp_poly_is_irreducible, self._handle))

    def roots(self) -> Roots:
        """The roots in the ring of coefficients, ascending, of a nonzero polynomial in one variable."""
        return cast("Roots", wrap(run(_raw.ntp_poly_roots, self._handle), self))

    def newton_polytope(self) -> Polytope:
        """The convex hull of the exponents of a nonzero polynomial. It knows the names of its coordinates."""
        return cast("Polytope", wrap(run(_raw.ntp_poly_newton_polytope, self._handle), self))

    def face_polynomial(self, normal: Iterable[int]) -> Polynomial:
        """The terms on the face of the Newton polytope where a normal is greatest."""
        return cast("Polynomial", wrap(run(_raw.ntp_poly_face_polynomial, self._handle, to_matrix([normal])), self))

    def polytope_svg(self) -> str:
        """An SVG picture of the support and its hull. More than two variables are drawn as a shadow."""
        return str(run(_raw.ntp_poly_polytope_svg, self._handle))

    def qild(self, q: Name = "q", params: Iterable[Name] = ()) -> Qild:
        """The q-integer linear decomposition of a nonzero polynomial in characteristic 0, in the variables
        other than q and the parameters. Its methods are `shadow`, `newton`, `bivariate`, `resultant` and
        `factor`."""
        return cast("Qild", wrap(run(_raw.ntp_poly_qild, self._handle, str(q), name_list(params)), self))

    def is_q_integer_linear(self, q: Name = "q", params: Iterable[Name] = ()) -> bool:
        """Whether every irreducible factor is q-integer linear. This usually costs far less than the
        decomposition. Its methods are `shadow`, `newton`, `bivariate`, `resultant` and `factor`."""
        return bool(run(_raw.ntp_poly_is_q_integer_linear, self._handle, str(q), name_list(params)))

    def dispersion_set(self, other: Operand, variable: Name, q: Name | None = None) -> tuple[int, ...]:
        """Every h >= 0, ascending, for which the first polynomial and the second at x + h have a common
        factor in x. With a q the second is taken at q^h x, and the factor x does not count. Without one, x
        may have no negative exponent."""
        return rows_of(run(_raw.ntp_poly_dispersion_set, self._handle, self._operand(other), str(variable), None if q is None else str(q)))[0]

    def to_latex(self) -> str:
        """The expanded form as LaTeX for math mode."""
        return str(run(_raw.ntp_poly_to_latex, self._handle))

    def summands_svg(self) -> str:
        """An SVG picture of the Newton polygon as a sum of two, or of it alone if it is none."""
        return str(run(_raw.ntp_poly_summands_svg, self._handle))

    def total_degree(self) -> int:
        """The total degree, which is the greatest sum of the exponents of a term. The zero polynomial has
        none."""
        return from_digits(run(_raw.ntp_poly_total_degree, self._handle))

    def coefficient_of(self, variable: Name, power: int) -> Polynomial:
        """The coefficient of a power of one variable, which is a polynomial in the others."""
        return cast("Polynomial", wrap(run(_raw.ntp_poly_coefficient_of, self._handle, str(variable), operator.index(power)), self))

    def derivative(self, variable: Name) -> Polynomial:
        """The partial derivative with respect to a variable."""
        return cast("Polynomial", wrap(run(_raw.ntp_poly_derivative, self._handle, str(variable)), self))

    def taylor_shift(self, variable: Name, shift: Operand) -> Polynomial:
        """The polynomial with `variable + shift` in place of the variable."""
        return cast("Polynomial", wrap(run(_raw.ntp_poly_taylor_shift, self._handle, str(variable), self._operand(shift)), self))

    def resultant(self, other: Operand, variable: Name) -> Polynomial:
        """The resultant with respect to a variable, which is the determinant of Sylvester's matrix. Its
        methods are `subresultant` and `collins`."""
        return cast("Polynomial", wrap(run(_raw.ntp_poly_resultant, self._handle, self._operand(other), str(variable)), self))

    def discriminant(self, variable: Name) -> Polynomial:
        """The discriminant with respect to a variable. Its methods are `subresultant` and `collins`."""
        return cast("Polynomial", wrap(run(_raw.ntp_poly_discriminant, self._handle, str(variable)), self))
