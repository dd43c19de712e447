"""The rows of each family of the race: the inputs, the rival, and the check of our answer."""

import json
import math
import os
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from operator import mul, truediv
from pathlib import Path
from typing import Any

import flint
import workloads as w
from library import Handle, Library, read
from workloads import Poly

PRIME = 2**31 - 1


@dataclass
class Row:
    """One race. `accept(library, result, summary)` sees the rival's summary, or None past the cap."""

    name: str
    function: str
    kind: str
    inputs: list[Poly]
    rival: Callable[[], Any]
    accept: Callable[[Library, Handle, Any], bool]
    summarise: Callable[[Any], Any] = lambda _: None
    extra: tuple[Any, ...] = ()


def poly_row(name: str, function: str, a: Poly, b: Poly, operation: Callable[[Poly, Poly], Poly]) -> Row:
    rival = partial(operation, a, b)
    return Row(name, function, "poly", [a, b], rival, lambda lib, r, _: lib.equals(r, rival()))


def gcd_row(name: str, a: Poly, b: Poly, planted: Poly) -> Row:
    def accept(lib: Library, result: Handle, terms: int | None) -> bool:
        found = read(lib.text("ntp_poly_to_string", result), lib.ctx)
        divides = a % found == 0 and b % found == 0 and found % planted == 0
        return divides and terms in (None, len(found))

    return Row(name, "ntp_poly_gcd", "poly", [a, b], lambda: a.gcd(b), accept, len)


def factor_row(name: str, f: Poly, at_least: int = 1, rival: Callable[[], Any] | None = None) -> Row:
    def accept(lib: Library, result: Handle, count: int | None) -> bool:
        answer = json.loads(lib.text("ntp_factors_to_json", result))
        powers = [(read(g["poly"], lib.ctx), g["multiplicity"]) for g in answer["factors"]]
        product = math.prod((g**e for g, e in powers), start=read(answer["unit"], lib.ctx))
        found = sum(e for g, e in powers if not g.is_constant())
        return bool(product == f) and found >= at_least and count in (None, found)

    return Row(
        name,
        "ntp_poly_factor",
        "factors",
        [f],
        rival or f.factor,
        accept,
        lambda r: sum(int(e) for _, e in r[1]),
    )


def univariate_row(name: str, coefficients: list[int], modulus: int = 0) -> Row:
    f = w.context(["x"], modulus).from_dict({(i,): c for i, c in enumerate(coefficients) if c})
    dense = flint.nmod_poly(coefficients, modulus) if modulus else flint.fmpz_poly(coefficients)
    return factor_row(name, f, rival=dense.factor)


def qild_row(name: str, p: Poly, planted: dict[w.Vector, Poly], rival: Callable[[], Any]) -> Row:
    ctx = p.context()

    def accept(lib: Library, result: Handle, _: None) -> bool:
        answer = json.loads(lib.text("ntp_qild_to_json", result))
        line = w.context(["q", answer["variable"]])
        parts = {tuple(g["type"]): read(g["poly"], line) for g in answer["parts"]}
        product = read(answer["content"], ctx) * read(answer["rest"], ctx)
        shift = answer["monomial"]
        for direction, part in parts.items():
            product *= w.along(ctx, part, direction)
            top = int(part.degrees()[1])
            shift = [s + min(0, e) * top for s, e in zip(shift, direction, strict=True)]
        complete = all(t in parts and parts[t].degrees()[1] >= g.degrees()[1] for t, g in planted.items())
        return complete and product * ctx.term(exp_vec=(0, *shift)) == p

    return Row(name, "ntp_poly_qild", "qild", [p], rival, accept, extra=(b"q", None))


def qild(seed: int) -> Iterator[Row]:
    """Rival: FLINT's full factorisation, which is how its users get this decomposition."""
    for row in w.QILD_ROWS:
        p, _, parts = w.qild(w.rng_for(seed, row), *row)
        yield qild_row(str(row), p, parts, p.factor)


def qild_floor(seed: int) -> Iterator[Row]:
    """Rival: FLINT dividing by the parts, which it is told. That only checks an answer."""
    for row in w.QILD_ROWS:
        p, _, parts = w.qild(w.rng_for(seed, row), *row)
        divisors = [w.along(p.context(), g, t) for t, g in parts.items()]

        def divide(p: Poly = p, divisors: list[Poly] = divisors) -> None:
            for divisor in divisors:
                p = p / divisor

        if len(p) >= 10_000:
            yield qild_row(str(row), p, parts, divide)


def arithmetic(_seed: int) -> Iterator[Row]:
    for modulus in (0, PRIME):
        for name, (a, b) in w.products(modulus).items():
            yield poly_row(f"mul {name} mod {modulus}", "ntp_poly_mul", a, b, mul)
        for name, (a, b) in w.products(modulus, sparse_power=8).items():
            yield poly_row(f"div {name} mod {modulus}", "ntp_poly_divide_exact", a * b, a, truediv)


def gcd(seed: int) -> Iterator[Row]:
    for modulus in (0, PRIME, 2):
        for name in w.GCD_ROWS:
            if modulus and name.startswith("big"):
                continue
            a, b, g = w.gcd(w.rng_for(seed, name), name, modulus)
            yield gcd_row(f"{name} mod {modulus}", a, b, g)
            if name in ("small-8", "sparse-10", "dense-3"):
                yield gcd_row(f"{name} coprime mod {modulus}", a, b + 1, g**0)


def factor(seed: int) -> Iterator[Row]:
    for modulus in (0, PRIME, 2):
        for name in w.FACTOR_ROWS:
            if modulus and name.startswith("big"):
                continue
            f = w.factor(w.rng_for(seed, name), name, modulus)
            yield factor_row(f"{name} mod {modulus}", f, 2)
            if name in ("sparse-5", "dense-3"):
                yield factor_row(f"{name} plus 1 mod {modulus}", f + 1)


def sparse_bivariate(seed: int) -> Iterator[Row]:
    for modulus in (2, 32003, 0):
        for row in w.SPARSE_BIVARIATE_ROWS:
            yield factor_row(
                f"{row} mod {modulus}", w.sparse_bivariate(w.rng_for(seed, row), *row, modulus), 2
            )


def univariate(seed: int) -> Iterator[Row]:
    for modulus, degree in ((3, 3000), (17, 200), (17, 2000), (PRIME, 200), (PRIME, 2000), (2**61 - 1, 1000)):
        rng = w.rng_for(seed, modulus, degree)
        coefficients = [rng.randrange(modulus) for _ in range(degree)] + [1]
        yield univariate_row(f"degree {degree} mod {modulus}", coefficients, modulus)


def hard_univariate(_seed: int) -> Iterator[Row]:
    """The collection of Zimmermann and van Hoeij, from the folder that HARD_UNIVARIATE names.

    Each file has the number of coefficients, and then those from the constant up.
    """
    folder = os.environ.get("HARD_UNIVARIATE")
    if not folder:
        raise SystemExit("set HARD_UNIVARIATE to the folder of the polynomials: see docs/performance.md")
    for path in sorted(Path(folder).glob("*.txt")):
        yield univariate_row(path.stem, [int(c) for c in path.read_text().split()[1:]])


# family: (rows, least geometric mean, least single ratio)
FAMILIES: dict[str, tuple[Callable[[int], Iterator[Row]], float, float]] = {
    "qild": (qild, 15, 2),
    "qild-floor": (qild_floor, 0.5, 0.25),
    "arithmetic": (arithmetic, 1.5, 0.8),
    "gcd": (gcd, 1.5, 0.7),
    "univariate": (univariate, 4, 1.5),
    "hard-univariate": (hard_univariate, 1, 0.3),
    "factor": (factor, 1.5, 0.5),
    "sparse-bivariate": (sparse_bivariate, 50, 1),
}
