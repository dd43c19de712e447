"""An exception for each status."""

from . import _raw


class Error(Exception):
    """The base of the library's exceptions."""


class NoteWarning(UserWarning):
    """A call gave its answer, but something in its input may not be what was meant."""


class InvalidArgumentError(Error, ValueError):
    """An argument is out of range, or outside the operation's domain."""


class ParseError(Error, ValueError):
    """The text is not a polynomial of the ring, or not a ring."""


class RingMismatchError(Error, ValueError):
    """The polynomials belong to different rings."""


class DivisionByZeroError(Error, ZeroDivisionError):
    """The divisor is zero."""


class InexactDivisionError(Error, ArithmeticError):
    """The divisor does not divide."""


class CompositeCharacteristicError(Error, ValueError):
    """The characteristic of a finite field is not prime."""


class ReducibleModulusError(Error, ValueError):
    """The modulus of an extension field is not irreducible."""


class NotASquareError(Error, ArithmeticError):
    """The polynomial is not a square."""


class CancelledError(Error):
    """`Options.cancel` was called."""


class TimeLimitError(Error):
    """The time limit passed."""


class MemoryLimitError(Error, MemoryError):
    """The work does not fit the memory budget."""


class SizeLimitError(Error, OverflowError):
    """Something is past a fixed limit."""


class UndecidedError(Error):
    """The method that was asked for by name cannot decide this input."""


class InternalError(Error):
    """A bug in the library, which stays usable."""


BY_STATUS: dict[int, type[BaseException]] = {
    _raw.NTP_INVALID_ARGUMENT: InvalidArgumentError,
    _raw.NTP_PARSE_ERROR: ParseError,
    _raw.NTP_RING_MISMATCH: RingMismatchError,
    _raw.NTP_DIVISION_BY_ZERO: DivisionByZeroError,
    _raw.NTP_INEXACT_DIVISION: InexactDivisionError,
    _raw.NTP_COMPOSITE_CHARACTERISTIC: CompositeCharacteristicError,
    _raw.NTP_CANCELLED: CancelledError,
    _raw.NTP_INTERRUPTED: KeyboardInterrupt,
    _raw.NTP_TIME_LIMIT: TimeLimitError,
    _raw.NTP_MEMORY_LIMIT: MemoryLimitError,
    _raw.NTP_SIZE_LIMIT: SizeLimitError,
    _raw.NTP_UNDECIDED: UndecidedError,
    _raw.NTP_INTERNAL_ERROR: InternalError,
    _raw.NTP_REDUCIBLE_MODULUS: ReducibleModulusError,
    _raw.NTP_NOT_A_SQUARE: NotASquareError,
}
