"""The result of a q-integer linear decomposition."""

from __future__ import annotations

import itertools
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from . import _raw
from ._call import call
from ._factors import Factors
from ._options import run
from ._polynomial import Polynomial
from ._result import Result
from ._terms import vector


@dataclass(frozen=True, init=False)
class Qild(Result, handle=_raw.ntp_qild):
    """The identity p = content * x^monomial * rest * the product of poly(x^type).

    x is `variables`. Each of `parts` is a pair (type, poly), with poly written in `variable`.
    `part_factors` is None, or in a result of `split` has the `Factors` of each part's polynomial.
    """

    content: Polynomial
    monomial: tuple[int, ...]
    rest: Polynomial
    parts: tuple[tuple[tuple[int, ...], Polynomial], ...]
    variables: tuple[str, ...]
    variable: str
    is_q_integer_linear: bool
    # The default also serves the pickles that lack this field.
    part_factors: tuple[Factors, ...] | None = field(default=None, repr=False)

    _TO_TEXT, _TO_JSON = _raw.ntp_qild_to_text, _raw.ntp_qild_to_json_with
    _TO_LATEX = _raw.ntp_qild_to_latex
    _ITEMS = "parts"

    def __init__(self) -> None:
        raise TypeError("a Qild comes from Polynomial.qild")

    @staticmethod
    def _read(handle: Any, source: Any) -> dict[str, Any]:
        def poly(accessor: Any, *index: int) -> Polynomial:
            return Polynomial._of(call(accessor, handle, *index))

        dimension = call(_raw.ntp_qild_dimension, handle)
        return dict(
            content=poly(_raw.ntp_qild_content),
            monomial=vector(_raw.ntp_qild_monomial_string, dimension, handle),
            rest=poly(_raw.ntp_qild_rest),
            parts=tuple(
                (vector(_raw.ntp_qild_type_string, dimension, handle, part), poly(_raw.ntp_qild_part, part))
                for part in range(call(_raw.ntp_qild_part_count, handle))
            ),
            variables=tuple(call(_raw.ntp_qild_axis, handle, axis) for axis in range(dimension)),
            variable=call(_raw.ntp_qild_variable, handle),
            is_q_integer_linear=bool(call(_raw.ntp_qild_is_q_integer_linear, handle)),
        )

    @cached_property
    def _handle(self) -> Any:
        # A pickle holds no handle, but its text expands to the polynomial, which gives another.
        ring = self.rest.ring
        params = ",".join(name for name in ring.variables if name not in self.variables)
        # q is a parameter like any other. One that the ring lacks only keeps `variable` off its name.
        names = (f"z{index or ''}" for index in itertools.count())
        q = next(name for name in names if name not in (*ring.variables, ring.generator, self.variable))
        return run(_raw.ntp_poly_qild, ring(str(self))._handle, q, params)

    def split(self) -> Qild:
        """The same decomposition with `part_factors`, which it also prints with."""
        if self.part_factors is not None:
            return self
        handle = run(_raw.ntp_qild_split, self._handle)
        found = Qild._of(handle)
        factors = (call(_raw.ntp_qild_part_factors, handle, part) for part in range(len(found.parts)))
        vars(found).update(part_factors=tuple(map(Factors._of, factors)))
        return found
