"""One call of a C function: arguments in, and outputs or an exception out."""

from array import array
from typing import Any

from . import _raw
from ._errors import BY_STATUS, Error, InvalidArgumentError


def _argument(kind: Any, value: Any) -> Any:
    if isinstance(value, str):
        if "\0" in value:
            raise InvalidArgumentError("a text cannot hold a zero character")
        # The library then names the place of a lone surrogate, as it does for any bad UTF-8.
        return value.encode(errors="surrogatepass")
    if isinstance(value, array):
        return (kind._type_ * len(value)).from_buffer(value)
    if isinstance(value, list):
        # Never index this array: an entry read from it would free a handle that the list still owns.
        return (kind._type_ * len(value))(*(_argument(kind._type_, entry) for entry in value))
    # ctypes would wrap it around in silence.
    if isinstance(value, int) and kind(value).value != value:
        raise InvalidArgumentError(f"an integer is out of the range of {kind.__name__}")
    return value


def _result(output: Any) -> Any:
    if isinstance(output, _raw.ntp_string):
        return output.value.decode()
    return output if hasattr(type(output), "__del__") else output.value


def call(function: Any, *arguments: Any) -> Any:
    """Calls a function that returns a status. The parameters after `arguments` are its outputs.

    Returns the one output, or a tuple of them: numbers, strings, and handles that free themselves.
    """
    kinds = function.argtypes
    outputs = [kind._type_() for kind in kinds[len(arguments) :]]
    status = function(*map(_argument, kinds, arguments), *outputs)
    if status != _raw.NTP_OK:
        raise BY_STATUS.get(status, Error)(_raw.ntp_last_error().decode())
    return _result(outputs[0]) if len(outputs) == 1 else tuple(map(_result, outputs))
