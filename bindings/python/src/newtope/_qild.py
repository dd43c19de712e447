"""The result of a q-integer linear decomposition."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from . import _polynomial, _raw
from ._call import call
from ._result import Result
from ._terms import vector


@dataclass(frozen=True, init=False)
class Qild(Result):
    """The identity p = content * x^monomial * rest * the product of poly(x^type).

    x is `variables`. Each of `parts` is a pair (type, poly), with poly written in `variable`.
    """

    content: _polynomial.Polynomial
    monomial: tuple[int, ...]
    rest: _polynomial.Polynomial
    parts: tuple[tuple[tuple[int, ...], _polynomial.Polynomial], ...]
    variables: tuple[str, ...]
    variable: str
    is_q_integer_linear: bool

    _TO_TEXT, _TO_JSON = _raw.ntp_qild_to_text, _raw.ntp_qild_to_json

    def __init__(self) -> None:
        raise TypeError("a Qild comes from Polynomial.qild")

    @classmethod
    def _of(cls, handle: Any) -> Qild:
        def poly(accessor: Any, *index: int) -> _polynomial.Polynomial:
            return _polynomial.Polynomial._of(call(accessor, handle, *index))

        dimension = call(_raw.ntp_qild_dimension, handle)
        qild = cls.__new__(cls)
        vars(qild).update(
            _handle=handle,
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
        return qild
