"""The example of each operation whose Python method is generated."""

import newtope
import pytest
from hosts import DESCRIPTION


def operand(kind, value, ring):
    if kind == "poly":
        return newtope.Ring(ring)(value)
    if kind not in DESCRIPTION.handles:
        return value[0] if kind == "normal" else value
    handle = DESCRIPTION.handles[kind]
    maker = DESCRIPTION.operations[handle.made_by]
    if not maker.is_plain:
        return getattr(newtope, handle.class_name)(value)
    return getattr(operand(maker.operands[0].kind, value, ring), maker.short_name)()


def shown(kind, found):
    if kind in ("polytope", "integers"):
        return list(map(list, found.vertices if kind == "polytope" else [found]))
    return found if kind == "bool" else str(found)


@pytest.mark.parametrize("operation", DESCRIPTION.generated_for("python"), ids=lambda each: each.name)
def test_the_example_holds(operation):
    example = operation.example
    pairs = zip(operation.operands, example.given, strict=True)
    subject, *others = (operand(value.kind, given, example.ring) for value, given in pairs)
    found = getattr(subject, operation.short_name)(*others)
    results = found if len(operation.results) > 1 else [found]
    for value, result, expected in zip(operation.results, results, example.gives, strict=True):
        if isinstance(expected, str) and expected.startswith("..."):
            assert expected[3:-3] in shown(value.kind, result)
        else:
            assert shown(value.kind, result) == expected
