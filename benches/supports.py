"""Seeded supports with the shapes of Tables 8.1 to 8.5 in Abu Salem's thesis."""

import itertools
import math
import random

from workloads import Vector, random_exponent

DEGREE_TOLERANCE = 0.05


def sides(vertices: list[Vector]) -> list[tuple[Vector, Vector]]:
    """Each vertex with the vector to the next."""
    return [(a, (b[0] - a[0], b[1] - a[1])) for a, b in itertools.pairwise([*vertices, vertices[0]])]


def _is_inside(point: Vector, vertices: list[Vector], skipped: int = 0) -> bool:
    """Whether the point is strictly left of all sides but `skipped` many, and on those."""
    turns = [v[0] * (point[1] - a[1]) - v[1] * (point[0] - a[0]) for a, v in sides(vertices)]
    return min(turns) >= 0 and turns.count(0) == skipped


def touching_axes(points: list[Vector]) -> list[Vector]:
    least = [min(column) for column in zip(*points, strict=True)]
    return [tuple(x - low for x, low in zip(point, least, strict=True)) for point in points]


def _draw_polygon(rng: random.Random, degree: int, edges: int, steps: int, others: int) -> list[Vector]:
    """One edge of `steps` steps on the line of the degree, and an arc below that touches both axes."""
    start = rng.randint(steps, degree)
    vertices: list[Vector] = [(start, degree - start), (start - steps, degree - start + steps)]
    width, height = start * rng.uniform(0.5, 1), vertices[1][1] * rng.uniform(0.5, 1)
    for corner in range(edges - 2):
        angle = math.pi / 2 * (corner + rng.uniform(-0.3, 0.3)) / (edges - 3)
        x, y = vertices[-1]
        dx, dy = width * (1 - math.cos(angle)) - x, height * (1 - math.sin(angle)) - y
        length = rng.randint(1, max(1, min(others, int(math.hypot(dx, dy)) // (2 * edges))))
        vertices.append((x + length * round(dx / length), y + length * round(dy / length)))
    return touching_axes(vertices)


def polygon(rng: random.Random, degree: int, edges: int, steps: int, others: int) -> list[Vector]:
    """Anticlockwise vertices. The longest edge has `steps` steps; the rest are drawn with up to `others`."""
    while True:
        vertices = _draw_polygon(rng, degree, edges, steps, others)
        if (
            abs(max(map(sum, vertices)) / degree - 1) <= DEGREE_TOLERANCE
            and all(_is_inside(vertex, vertices, 2) for vertex in vertices)
            and max(math.gcd(*side) for _, side in sides(vertices)) == steps
        ):
            return vertices


def filled(rng: random.Random, vertices: list[Vector], terms: int) -> list[Vector]:
    points, degree = set(vertices), max(map(sum, vertices))
    while len(points) < terms:
        if _is_inside(point := random_exponent(rng, 2, degree), vertices):
            points.add(point)
    return sorted(points)


def in_simplex(rng: random.Random, n: int, degree: int, terms: int) -> list[Vector]:
    return touching_axes(sorted({random_exponent(rng, n, degree) for _ in range(terms)}))


def in_cube(rng: random.Random, n: int, degree: int, terms: int) -> list[Vector]:
    return touching_axes(sorted({tuple(rng.choices(range(degree + 1), k=n)) for _ in range(terms)}))
