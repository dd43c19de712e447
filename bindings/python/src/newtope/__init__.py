"""q-integer linear decomposition and sparse polynomial arithmetic."""

from . import _raw
from ._absolute import AbsoluteFactors
from ._denominator import Denominator
from ._errors import (
    CancelledError,
    CompositeCharacteristicError,
    DivisionByZeroError,
    Error,
    InexactDivisionError,
    InternalError,
    InvalidArgumentError,
    MemoryLimitError,
    NotASquareError,
    NoteWarning,
    ParseError,
    ReducibleModulusError,
    RingMismatchError,
    SizeLimitError,
    TimeLimitError,
    UndecidedError,
)
from ._factors import Factors
from ._functions import (
    Decomposition,
    absolute_factor,
    content,
    discriminant,
    dispersion_set,
    div_rem,
    divide_exact,
    expand,
    factor,
    factor_list,
    gcd,
    gcd_cofactors,
    gcdx,
    is_absolutely_irreducible,
    is_irreducible,
    is_q_integer_linear,
    lcm,
    newton_polytope,
    primitive_part,
    qild,
    qild_list,
    resultant,
    roots,
    rsolve,
    sqrt,
    squarefree,
    squarefree_list,
)
from ._options import Options
from ._polynomial import Polynomial
from ._polytope import Polytope
from ._qild import Qild
from ._recurrence import Recurrence
from ._ring import Ring
from ._roots import Roots
from ._solutions import Solutions
from ._verdict import Verdict

__all__ = [
    "AbsoluteFactors",
    "CancelledError",
    "CompositeCharacteristicError",
    "Decomposition",
    "Denominator",
    "DivisionByZeroError",
    "Error",
    "Factors",
    "InexactDivisionError",
    "InternalError",
    "InvalidArgumentError",
    "MemoryLimitError",
    "NotASquareError",
    "NoteWarning",
    "Options",
    "ParseError",
    "Polynomial",
    "Polytope",
    "Qild",
    "Recurrence",
    "ReducibleModulusError",
    "Ring",
    "RingMismatchError",
    "Roots",
    "SizeLimitError",
    "Solutions",
    "TimeLimitError",
    "UndecidedError",
    "Verdict",
    "absolute_factor",
    "content",
    "discriminant",
    "dispersion_set",
    "div_rem",
    "divide_exact",
    "expand",
    "factor",
    "factor_list",
    "gcd",
    "gcd_cofactors",
    "gcdx",
    "is_absolutely_irreducible",
    "is_irreducible",
    "is_q_integer_linear",
    "lcm",
    "newton_polytope",
    "primitive_part",
    "qild",
    "qild_list",
    "resultant",
    "roots",
    "rsolve",
    "sqrt",
    "squarefree",
    "squarefree_list",
]

__version__: str = _raw.ntp_version().decode()

# Pickles and tracebacks then hold public names alone, so the private modules are free to move.
for _name in __all__:
    globals()[_name].__module__ = __name__
