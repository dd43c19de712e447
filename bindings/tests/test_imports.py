"""No module of the Python package imports one that imports it, even late and within a function."""

import ast
import graphlib

import pytest
from hosts import BINDINGS

MODULES = {path.stem: path.read_text("utf-8") for path in BINDINGS.glob("python/src/newtope/*.py")}


def imports(node):
    """The modules of the package that this code may load. An import for annotations alone loads none."""
    if isinstance(node, ast.ImportFrom) and node.level:
        names = [node.module] if node.module else [alias.name for alias in node.names]
        return {name if name in MODULES else "__init__" for name in names}
    is_for_annotations = isinstance(node, ast.If) and ast.unparse(node.test) == "TYPE_CHECKING"
    return set().union(*map(imports, node.orelse if is_for_annotations else ast.iter_child_nodes(node)))


def order_of(modules):
    graph = {name: imports(ast.parse(text)) for name, text in modules.items()}
    return list(graphlib.TopologicalSorter(graph).static_order())


def test_the_imports_have_no_circle():
    order = order_of(MODULES)
    assert order.index("_raw") < order.index("_polynomial") < order.index("_ring") < order.index("__init__")


@pytest.mark.parametrize(
    "line", ["from . import _ring", "def f():\n from ._ring import Ring", "from . import Ring"]
)
def test_a_circle_would_be_seen(line):
    with pytest.raises(graphlib.CycleError):
        order_of({**MODULES, "_polynomial": f"{MODULES['_polynomial']}\n{line}"})
