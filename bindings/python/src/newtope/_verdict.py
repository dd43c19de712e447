"""The result of the polytope test."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ._matrices import Rows, rows_of
from ._pickling import State, pack, unpack


@dataclass(frozen=True)
class Verdict:
    """What the exponents say of absolute irreducibility. It is true only if that is proved.

    `irreducible` is None if they do not decide. If it is True, `certificate` is the pair
    (projection, vertices) that `Polynomial.check_certificate` takes.
    """

    irreducible: bool | None
    certificate: tuple[Rows, Rows] | None

    @classmethod
    def _of(cls, verdict: int, projection: Any, vertices: Any) -> Verdict:
        if verdict == 1:
            return cls(True, (rows_of(projection), rows_of(vertices)))
        return cls(False if verdict == 0 else None, None)

    def __bool__(self) -> bool:
        return self.irreducible is True

    def __getstate__(self) -> State:
        return pack(self.irreducible, self.certificate)

    def __setstate__(self, state: State) -> None:
        irreducible, certificate = unpack(state)
        vars(self).update(irreducible=irreducible, certificate=certificate)
