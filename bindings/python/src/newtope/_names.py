"""The order of names."""

from collections.abc import Iterable

from . import _raw
from ._options import run, unlimited
from ._wrapper import wrap


def sorted_names(names: Iterable[str]) -> tuple[str, ...]:
    """The distinct names in the library's natural order. They are declared, so no note is due."""
    with unlimited():
        return tuple(wrap(run(_raw.ntp_poly_read, " + ".join([*names, "0"]))).ring.variables)
