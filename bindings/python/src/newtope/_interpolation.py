"""Drives the library's states of an interpolation, so that the black box runs outside any C call."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from . import _raw
from ._call import call
from ._options import run

if TYPE_CHECKING:
    from ._polynomial import Operand
    from ._ring import Ring


def interpolate(ring: Ring, black_box: Callable[..., Operand], degrees: list[int]) -> Any:
    def value_at(state: Any, point: int) -> Any:
        handles = (call(_raw.ntp_interpolation_coordinate, state, point, i) for i in range(len(degrees)))
        return ring._operand(black_box(*(ring._element(handle)._value() for handle in handles)))

    state = run(_raw.ntp_interpolation_new, ring._handle, len(degrees), degrees)
    while count := call(_raw.ntp_interpolation_point_count, state):
        values = [value_at(state, point) for point in range(count)]
        state = run(_raw.ntp_interpolation_advance, state, count, values)
    return call(_raw.ntp_interpolation_result, state)
