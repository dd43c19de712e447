"""The base of every class that holds a handle.

A polynomial gives factors, which hold polynomials, so the classes need each other. They meet here and do
not import each other: each registers the type of its handle, and `wrap` finds the class of any handle.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, TypeVar

from ._errors import MemoryLimitError
from ._options import Options

# A browser takes seconds to typeset more than this, and the budget ends work on a far longer text at once.
_LONGEST_LATEX = 20_000
_LATEX_WORK_BYTES = 1 << 20

_Own = TypeVar("_Own", bound="Wrapper")
_CLASSES: dict[type, type[Wrapper]] = {}


class Wrapper:
    _handle: Any

    def __init_subclass__(cls, handle: type | None = None) -> None:
        super().__init_subclass__()
        if handle is not None:
            _CLASSES[handle] = cls

    @classmethod
    def _of(cls: type[_Own], handle: Any, source: Any = None) -> _Own:
        """The object of a new handle, which an operation on `source` gave."""
        wrapper = cls.__new__(cls)
        vars(wrapper).update(cls._read(handle, source), _handle=handle)
        return wrapper

    @staticmethod
    def _read(handle: Any, source: Any) -> dict[str, Any]:
        """The attributes that are read from a handle at once."""
        return {}

    def _repr_latex_(self) -> str | None:
        """What a notebook shows. Without it, as for a long or an unpickled result, that is the `repr`."""
        typeset = getattr(self, "to_latex", None) if "_handle" in vars(self) else None
        try:
            with Options(memory_limit=_LATEX_WORK_BYTES):
                latex = typeset() if typeset else ""
        except MemoryLimitError:
            return None
        return f"$\\displaystyle {latex}$" if 0 < len(latex) <= _LONGEST_LATEX else None

    def _operand(self, other: Any) -> Any:
        """The handle of a further operand."""
        return other._handle


def wrap(handle: Any, source: Any = None) -> Any:
    return _CLASSES[type(handle)]._of(handle, source)


def name_list(names: object) -> str:
    """One name or several, between commas. A variable stands for its name."""
    return (
        ",".join(map(str, names))
        if isinstance(names, Iterable) and not isinstance(names, str)
        else str(names)
    )
