"""The version of pickles. Every format that was ever written must stay readable."""

import pickle
from typing import Any

FORMAT = 1
State = tuple[Any, ...]


def pack(*fields: Any) -> State:
    return (FORMAT, *fields)


def unpack(state: State) -> State:
    if state[0] != FORMAT:
        raise pickle.UnpicklingError(f"this pickle has format {state[0]}, which needs a newer newtope")
    return state[1:]
