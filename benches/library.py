"""The calls of libnewtope.so that the benchmarks time."""

import ctypes
from typing import Any

from workloads import Context, Poly

Handle = ctypes.c_void_p

LONGEST_COMPARED = 300_000  # Longer results are compared by their number of terms.


def read(text: object, ctx: Context) -> Poly:
    """A FLINT polynomial from the library's text."""
    return type(ctx.gen(0))(str(text), ctx)


class Library:
    """The library, with the ring that matches a FLINT context."""

    def __init__(self, path: str, threads: int, ctx: Context) -> None:
        self.dll, self.ctx = ctypes.CDLL(path), ctx
        self.dll.ntp_last_error.restype = ctypes.c_char_p
        self.options = self.new("ntp_options_new")
        self.call("ntp_options_set_threads", self.options, ctypes.c_size_t(threads))
        ground = f"GF({ctx.modulus()})" if hasattr(ctx, "modulus") else "ZZ"
        self.ring = self.new("ntp_ring_new", f"{ground}[{','.join(ctx.names())}]".encode())

    def call(self, name: str, *args: Any) -> None:
        if getattr(self.dll, name)(*args):
            raise RuntimeError(f"{name}: {self.dll.ntp_last_error().decode()}")

    def new(self, name: str, *args: Any) -> Handle:
        out = Handle()
        self.call(name, *args, ctypes.byref(out))
        return out

    def text(self, name: str, handle: Handle) -> str:
        return ctypes.string_at(self.new(name, handle)).decode()

    def parse(self, poly: Poly) -> Handle:
        return self.new("ntp_poly_parse", self.ring, str(poly).encode(), self.options)

    def equals(self, handle: Handle, poly: Poly) -> bool:
        if len(poly) > LONGEST_COMPARED:
            return self.new("ntp_poly_length", handle).value == len(poly)
        return bool(read(self.text("ntp_poly_to_string", handle), self.ctx) == poly)
