"""Peak memory of one step, measured in a child process."""

import ctypes
import multiprocessing
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any


def _kilobytes(field: str) -> int:
    found = re.search(rf"{field}:\s*(\d+)", Path("/proc/self/status").read_text())
    assert found
    return int(found[1])


def peak_bytes(prepare: Callable[[], Callable[[], Any]], cap: float | None = None) -> int | None:
    """How far the resident memory rises during the step that `prepare` returns, if that ends in time."""

    def measure() -> None:
        step = prepare()
        ctypes.CDLL(None).malloc_trim(0)  # Freed pages would be reused unseen.
        Path("/proc/self/clear_refs").write_text("5")  # Resets the peak.
        before = _kilobytes("VmRSS")
        step()
        theirs.send(1024 * (_kilobytes("VmHWM") - before))

    ours, theirs = multiprocessing.Pipe()
    child = multiprocessing.get_context("fork").Process(target=measure)
    child.start()
    theirs.close()
    peak: int | None = ours.recv() if ours.poll(cap) else None
    child.kill()
    child.join()
    return peak
