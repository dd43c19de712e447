"""Runs signal handlers and the progress function during a call, and keeps what they raise.

ctypes prints and drops an exception that leaves a callback. A pending signal raises on entry to a
Python function, before any `try` in it. So the poll callback is the `send` of a generator, which
is entered inside its `try`.
"""

from collections.abc import Callable, Generator
from typing import Any

from . import _raw
from ._call import call

Progress = Callable[[str, int, int], object]


def _poll(progress: Progress | None, report: Any, raised: list[BaseException]) -> Generator[int, Any, None]:
    try:
        while True:
            yield 0
            if progress is not None and report.args:
                _, stage, done, total = report.args
                progress(stage.decode(), done, total)
    except GeneratorExit:
        return
    except BaseException as error:
        raised.append(error)
    while True:
        yield 1


def watched(options: Any, progress: Progress | None, function: Any, *arguments: Any) -> Any:
    """`call(function, *arguments)`, with the callbacks set on `options`, which only this call uses."""
    raised: list[BaseException] = []
    # An exception's __init__ stores its arguments without entering Python code.
    report: Any = Exception()
    poll = _poll(progress, report, raised)
    try:
        next(poll)
        on_poll = _raw.ntp_poll_callback(poll.send)
        call(_raw.ntp_options_set_poll, options, on_poll, None)
        if progress is not None:
            on_progress = _raw.ntp_progress_callback(report.__init__)
            call(_raw.ntp_options_set_progress, options, on_progress, None)
        return call(function, *arguments)
    finally:
        poll.close()
        if raised:
            raise raised.pop() from None
