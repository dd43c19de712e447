"""Loads the shared library, for the generated declarations."""

import ctypes
import sys
from functools import partial
from pathlib import Path
from typing import Any

_FILE = {"darwin": "libnewtope.dylib", "win32": "newtope.dll"}.get(sys.platform, "libnewtope.so")
# CDLL releases the GIL during each call.
_library = ctypes.CDLL(str(Path(__file__).with_name(_FILE)))


def declare(name: str, result: Any, *parameters: Any) -> Any:
    function = _library[name]
    function.restype, function.argtypes = result, parameters
    return function


def owner(name: str, pointer: type) -> Any:
    """A type of pointer that frees its target when it is collected."""
    free = declare(f"{name}_free", None, ctypes.c_void_p)
    # This is `free(self)` without a Python frame, in which a Ctrl-C would be printed and lost.
    return type(name, (pointer,), {"__del__": property(partial(partial, free))})
