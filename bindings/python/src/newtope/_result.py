"""What results of several polynomials share: their items, their text, their JSON and their pickles."""

from collections.abc import Iterator
from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any, ClassVar

from ._errors import InvalidArgumentError
from ._options import run, unlimited
from ._pickling import State, pack, unpack
from ._wrapper import Wrapper


@dataclass(frozen=True, init=False)
class Result(Wrapper):
    """The base of a frozen dataclass that is read from a handle, which it keeps as `_handle`."""

    _TO_TEXT: ClassVar[Any]
    _TO_JSON: ClassVar[Any]
    _TO_LATEX: ClassVar[Any]
    # The field that it iterates over.
    _ITEMS: ClassVar[str]

    @cached_property
    def _text(self) -> str:
        return str(run(self._TO_TEXT, self._handle))

    @cached_property
    def _json(self) -> str:
        return str(run(self._TO_JSON, self._handle))

    def __iter__(self) -> Iterator[Any]:
        yield from getattr(self, self._ITEMS)

    def __len__(self) -> int:
        return len(getattr(self, self._ITEMS))

    def __getitem__(self, index: int | slice) -> Any:
        return getattr(self, self._ITEMS)[index]

    def __bool__(self) -> bool:
        # A factorisation without factors still has its unit.
        return True

    def __str__(self) -> str:
        return self._text

    def to_json(self) -> str:
        """The object that the command prints with `--json`."""
        return self._json

    def to_latex(self) -> str:
        """The result as LaTeX for math mode."""
        if not hasattr(self, "_handle"):
            raise InvalidArgumentError("a pickle does not hold the LaTeX of a result: compute it again")
        return str(run(self._TO_LATEX, self._handle))

    def __getstate__(self) -> State:
        # A handle cannot be rebuilt without the computation, so its two texts travel too.
        values = {field.name: getattr(self, field.name) for field in fields(self)}
        with unlimited():
            return pack(values, self._text, self._json)

    def __setstate__(self, state: State) -> None:
        values, text, json = unpack(state)
        vars(self).update(values, _text=text, _json=json)
