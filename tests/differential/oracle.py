"""FLINT's own C functions, from the library that python-flint ships. Nothing is freed: a process
runs few cases."""

import ctypes
import re
from functools import cache
from pathlib import Path

import flint

LIBRARY = ctypes.CDLL(str(next(Path(flint.__file__).parent.parent.glob("python_flint.libs/libflint*"))))
ORDERS = ["lex", "deglex", "degrevlex"]
Word = ctypes.c_ulong


def structure():
    """Room for any of FLINT's contexts, polynomials and factorisations."""
    return ctypes.create_string_buffer(2048)


def call(name, *args, result=ctypes.c_int):
    function = getattr(LIBRARY, name)
    function.restype = result
    return function(*args)


def extension_field(p, modulus):
    poly, field = structure(), structure()
    call("nmod_poly_init", poly, Word(p))
    for term in modulus.split(" + "):
        coefficient, has_generator, power = re.fullmatch(r"(\d*)\*?(a?)\^?(\d*)", term).groups()
        call(
            "nmod_poly_set_coeff_ui",
            poly,
            Word(int(power or len(has_generator))),
            Word(int(coefficient or 1)),
        )
    call("fq_nmod_ctx_init_modulus", field, poly, b"a")
    return field


@cache
class Ring:
    """`base` is as newtope prints it, with its modulus."""

    def __init__(self, base, names, order):
        self.context, self.names = structure(), (ctypes.c_char_p * len(names))(*(x.encode() for x in names))
        self.is_field = base != "ZZ"
        if match := re.fullmatch(r"GF\((\d+)\^\d+, (.*)\)", base):
            self.prefix, extra = "fq_nmod", [extension_field(int(match[1]), match[2])]
        elif base.startswith("GF") and int(base[3:-1]) < 2**64:
            self.prefix, extra = "nmod", [Word(int(base[3:-1]))]
        elif base.startswith("GF"):
            self.prefix, extra = "fmpz_mod", [structure()]
            call("fmpz_set_str", extra[0], base[3:-1].encode(), 10)
        else:
            self.prefix, extra = {"ZZ": "fmpz", "QQ": "fmpq"}[base], []
        call(f"{self.prefix}_mpoly_ctx_init", self.context, Word(len(names)), ORDERS.index(order), *extra)

    def call(self, name, *args, result=ctypes.c_int):
        return call(f"{self.prefix}_mpoly_{name}", *args, self.context, result=result)

    def compute(self, name, *args, can_fail=False):
        """The new polynomial that a function writes, or None if it says that it has none."""
        poly = structure()
        self.call("init", poly)
        return poly if self.call(name, poly, *args) or not can_fail else None

    def read(self, text):
        poly = structure()
        self.call("init", poly)
        assert self.call("set_str_pretty", poly, text.encode(), self.names) == 0, text
        return poly

    def text(self, poly):
        return self.call("get_str_pretty", poly, self.names, result=ctypes.c_char_p).decode()

    def normal(self, poly):
        """The same text for associates."""
        if self.is_field:
            return self.text(self.compute("make_monic", poly))
        return self.text(self.compute("neg", poly)) if self.text(poly).startswith("-") else self.text(poly)

    def factors(self, name, poly):
        factors = structure()
        self.call("factor_init", factors)
        assert self.call(name, factors, poly)

        def power(index):
            base = structure()
            self.call("init", base)
            self.call("factor_get_base", base, factors, Word(index))
            return base, self.call("factor_get_exp_si", factors, Word(index), result=ctypes.c_long)

        return [power(index) for index in range(self.call("factor_length", factors, result=ctypes.c_long))]
