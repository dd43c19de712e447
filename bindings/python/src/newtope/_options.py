"""The settings of calls, and the calls that take them."""

from __future__ import annotations

import sys
import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

from . import _raw
from ._call import call
from ._callbacks import Progress, watched
from ._errors import NoteWarning
from ._numbers import is_exact, ratio
from ._pickling import State, pack, unpack

_SETTERS = {
    "threads": _raw.ntp_options_set_threads,
    "seed": _raw.ntp_options_set_seed,
    "method": _raw.ntp_options_set_method,
    "time_limit": _raw.ntp_options_set_time_limit,
    "memory_limit": _raw.ntp_options_set_memory_limit,
}


# The modules between a user's line and a call. A cached property runs in functools.
_OWN_FRAMES = ("newtope", "functools")


class Options:
    """Settings for every call in a `with` block, operators included. The innermost block applies.

    `time_limit` is in seconds and `memory_limit` in bytes, each for one call.
    `progress(stage, done, total)` runs about every 10 ms, and stops the call if it raises.
    """

    def __init__(
        self,
        *,
        threads: int | None = None,
        seed: int | None = None,
        method: str | None = None,
        time_limit: float | None = None,
        memory_limit: int | None = None,
        progress: Progress | None = None,
    ) -> None:
        given = dict(
            threads=threads, seed=seed, method=method, time_limit=time_limit, memory_limit=memory_limit
        )
        self._settings = {name: value for name, value in given.items() if value is not None}
        for name, value in self._settings.items():
            kind = {"method": str, "time_limit": int | float}.get(name, int)
            if is_exact(value) and not isinstance(value, int):
                above, below = ratio(value)
                value = self._settings[name] = above if below == 1 else above / below
            if not isinstance(value, kind):
                raise TypeError(f"{name} cannot be a {type(value).__name__}")
        self._progress = progress
        self._cancelled = False
        self._is_silent = False
        self._methods: dict[str, None] = {}
        self._running: dict[int, Any] = {}
        self._new_handle()  # Refuses a bad value here, not at some later call.

    def _new_handle(self) -> Any:
        handle = call(_raw.ntp_options_new)
        for name, value in self._settings.items():
            call(_SETTERS[name], handle, value)
        return handle

    @property
    def methods(self) -> tuple[str, ...]:
        """The distinct methods that the calls under these options have run, in the order of first use."""
        return tuple(self._methods)

    def cancel(self) -> None:
        """Stops every call under these options, now and until `resume`. Any thread may call it."""
        self._cancelled = True
        for handle in self._running.copy().values():
            _raw.ntp_options_cancel(handle)

    def resume(self) -> None:
        """Undoes `cancel`, for the calls that start from now on."""
        self._cancelled = False

    def __enter__(self) -> Options:
        _active.set((*_active.get(), self))
        return self

    def __exit__(self, *exception: object) -> None:
        _active.set(_active.get()[:-1])

    def __repr__(self) -> str:
        return f"Options({', '.join(f'{name}={value!r}' for name, value in self._settings.items())})"

    def __getstate__(self) -> State:
        return pack({**self._settings, "progress": self._progress})

    def __setstate__(self, state: State) -> None:
        Options.__init__(self, **unpack(state)[0])


_active: ContextVar[tuple[Options, ...]] = ContextVar("newtope options", default=(Options(),))  # noqa: B039


@contextmanager
def unlimited() -> Iterator[None]:
    """Lifts the caller's options and silences notes, so that hashing and pickling always work quietly."""
    with Options() as options:
        options._is_silent = True
        yield


def _warn(note: str) -> None:
    """Attributes a note to the nearest caller outside this package."""
    frame: Any = sys._getframe()
    level = 1
    while frame.f_back and frame.f_globals.get("__name__", "").partition(".")[0] in _OWN_FRAMES:
        frame = frame.f_back
        level += 1
    try:
        warnings.warn(note, NoteWarning, stacklevel=level)
    except NoteWarning as warning:
        # The answer is right, so a program that makes every warning an error must still get it. Only a
        # filter that names this category raises.
        if any(
            action == "error" and category is NoteWarning for action, _, category, _, _ in warnings.filters
        ):
            raise
        warnings.showwarning(warning, NoteWarning, frame.f_code.co_filename, frame.f_lineno)


def run(function: Any, *arguments: Any, outputs: tuple[Any, ...] = ()) -> Any:
    """As `call`, for a function whose parameter after `arguments` is the options. It warns of each note.

    `outputs` are the arrays that the function is to fill.
    """
    options = _active.get()[-1]
    # A handle per call, since its callbacks belong to this thread and calls may nest within them.
    handle = options._new_handle()
    try:
        options._running[id(handle)] = handle
        if options._cancelled:
            _raw.ntp_options_cancel(handle)
        # Other threads get no signals, so polling there would only compete for the GIL.
        if options._progress is not None or threading.current_thread() is threading.main_thread():
            found = watched(handle, options._progress, function, *arguments, handle, *outputs)
        else:
            found = call(function, *arguments, handle, *outputs)
    finally:
        options._running.pop(id(handle), None)
    notes = _raw.ntp_last_notes()
    if methods := _raw.ntp_last_methods():
        options._methods.update(dict.fromkeys(methods.decode().split(",")))
    if notes and not options._is_silent:
        for note in notes.decode().split("\n"):
            _warn(note)
    return found
