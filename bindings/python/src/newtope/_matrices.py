"""Rows of integers to and from the library's matrices."""

import operator
from array import array
from collections.abc import Iterable
from typing import Any

from . import _raw
from ._call import call
from ._errors import InvalidArgumentError, SizeLimitError
from ._integers import to_digits, zeros
from ._options import run
from ._terms import vector

Row = tuple[int, ...]
Rows = tuple[Row, ...]


def to_matrix(given: Iterable[Iterable[int]]) -> Any:
    rows = [list(map(operator.index, row)) for row in given]
    columns = len(rows[0]) if rows else 0
    for row in rows:
        if len(row) != columns:
            raise InvalidArgumentError(f"one row has {columns} entries, and another {len(row)}")
    entries = [entry for row in rows for entry in row]
    try:
        words = array("q", entries)
    except OverflowError:
        return run(_raw.ntp_matrix_from_string_with, len(rows), columns, " ".join(map(to_digits, entries)))
    return run(_raw.ntp_matrix_from_words_with, len(rows), columns, words)


def rows_of(matrix: Any) -> Rows:
    rows, columns = range(call(_raw.ntp_matrix_rows, matrix)), call(_raw.ntp_matrix_columns, matrix)
    words = zeros("q", len(rows) * columns)
    try:
        call(_raw.ntp_matrix_entries, matrix, len(words), words)
    except SizeLimitError:
        return tuple(vector(_raw.ntp_matrix_entry_string, columns, matrix, row) for row in rows)
    return tuple(tuple(words[row * columns : (row + 1) * columns]) for row in rows)
