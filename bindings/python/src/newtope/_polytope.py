"""Hulls of lattice points."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Any

from . import _raw
from ._call import call
from ._integers import from_digits, to_digits
from ._matrices import Row, Rows, rows_of, to_matrix
from ._operations import PolytopeOperations
from ._options import run, unlimited
from ._pickling import State, pack, unpack
from ._wrapper import name_list

# Batches of lattice points double up to this, so the first comes at once and the rest share calls.
_LARGEST_BATCH = 1024


def _points_after(place: Any) -> Iterator[Row]:
    count = 1
    while True:
        batch, place = run(_raw.ntp_lattice_points_take, place, count)
        points = rows_of(batch)
        yield from points
        if len(points) < count:
            return
        count = min(2 * count, _LARGEST_BATCH)


def _summands_after(place: Any) -> Iterator[Polytope]:
    while True:
        summand, place = run(_raw.ntp_summands_next, place)
        if not summand:
            return
        yield Polytope._of(summand)


class Polytope(PolytopeOperations, handle=_raw.ntp_polytope):
    """The immutable convex hull of some lattice points, of which there is at least one.

    `variables` names the coordinates, as those of a Newton polytope are named. Equality ignores the names.
    """

    def __init__(self, points: Iterable[Iterable[int]], variables: Iterable[object] = ()) -> None:
        self._handle = run(_raw.ntp_polytope_from_points, to_matrix(points))
        if names := name_list(variables):
            self._handle = call(_raw.ntp_polytope_with_variables, self._handle, names)

    @cached_property
    def _vertices(self) -> Rows:
        return rows_of(call(_raw.ntp_polytope_vertices, self._handle))

    @property
    def vertices(self) -> Rows:
        """The vertices, in lexicographic order."""
        return self._vertices

    @property
    def variables(self) -> tuple[str, ...]:
        """The name of each coordinate. The hull of bare points has none."""
        count = call(_raw.ntp_polytope_variable_count, self._handle)
        return tuple(call(_raw.ntp_polytope_variable, self._handle, index) for index in range(count))

    @property
    def dimension(self) -> int:
        """The dimension of the affine hull."""
        return int(call(_raw.ntp_polytope_dimension, self._handle))

    @property
    def edges(self) -> tuple[tuple[int, int], ...]:
        """Ascending pairs of indices into `vertices`."""
        return tuple((start, end) for start, end in rows_of(call(_raw.ntp_polytope_edges, self._handle)))

    @property
    def equations(self) -> tuple[tuple[Row, int], ...]:
        """The affine hull, as pairs of a normal and its value on the polytope."""
        return tuple((row[:-1], row[-1]) for row in rows_of(call(_raw.ntp_polytope_equations, self._handle)))

    def facets(self) -> list[tuple[Row, int, tuple[int, ...]]]:
        """For each facet: its primitive outward normal, the value there, and its indices into `vertices`."""
        facets, incidences = map(rows_of, run(_raw.ntp_polytope_facets, self._handle))
        indices: list[list[int]] = [[] for _ in facets]
        for facet, vertex in incidences:
            indices[facet].append(vertex)
        return [(row[:-1], row[-1], tuple(own)) for row, own in zip(facets, indices, strict=True)]

    def __add__(self, other: Polytope) -> Polytope:
        """The Minkowski sum. If both have `variables`, coordinates are matched by name."""
        if not isinstance(other, Polytope):
            return NotImplemented
        return self._of(run(_raw.ntp_polytope_minkowski_sum, self._handle, other._handle))

    def lattice_points(self) -> Iterator[Row]:
        """The lattice points in lexicographic order, found as they are asked for."""
        return _points_after(run(_raw.ntp_polytope_lattice_points, self._handle))

    def edge_sequence(self) -> list[tuple[int, tuple[int, int]]]:
        """A polygon's edges, anticlockwise from its least vertex: a number of steps, and the step."""
        rows = rows_of(run(_raw.ntp_polytope_edge_sequence, self._handle))
        return [(steps, (x, y)) for steps, x, y in rows]

    def decompose(self) -> tuple[Polytope, Polytope] | None:
        """Two polygons, neither a point, whose sum this polygon is, if there are any."""
        first, second = run(_raw.ntp_polytope_decompose, self._handle)
        return (self._of(first), self._of(second)) if first else None

    def summands(self) -> Iterator[Polytope]:
        """A polygon's summands, found as they are asked for. Each touches both axes."""
        return _summands_after(run(_raw.ntp_polytope_summands, self._handle))

    def __eq__(self, other: object) -> bool:
        return self.vertices == other.vertices if isinstance(other, Polytope) else NotImplemented

    def __hash__(self) -> int:
        return hash(self.vertices)

    def _digits(self) -> list[list[str]]:
        """The vertices in a form that prints and pickles past Python's limit on digits."""
        return [list(map(to_digits, vertex)) for vertex in self.vertices]

    def __repr__(self) -> str:
        points = (f"({', '.join(vertex)}{',' * (len(vertex) == 1)})" for vertex in self._digits())
        return f"Polytope([{', '.join(points)}])"

    def __getstate__(self) -> State:
        return pack(self._digits(), self.variables)

    def __setstate__(self, state: State) -> None:
        # The first release stored no names.
        vertices, *variables = unpack(state)
        with unlimited():
            Polytope.__init__(self, (map(from_digits, vertex) for vertex in vertices), *variables)
