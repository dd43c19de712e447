"""Writes the examples of every C function, and the tables of calls that the tests stop.

c-tests/nulls.c runs the examples with null in each pointer, with each method and with negative exponents.
bindings/tests/replay_maple.c runs them through Maple's declarations. c-tests/example.h has their terms.
"""

from typing import Any

from description import STOPS, Description, DescriptionError, Example, Operation
from header import Function, Header, Type
from scalars import TEXT, VOID
from writing import NOTICE, WIDTH, quoted, wrapped

OPTIONS = Type("ntp_options", 1, const=True)
# A null in a parameter of one of these names has a meaning.
OPTIONAL = {"q", "params", "poll", "progress", "data"}
# c-tests/nulls.c and misuse.c call these by hand: they take options, but never succeed or never run.
NOT_COMPUTING = {"ntp_provoke_panic", "ntp_options_cancel", "ntp_options_resume"}
ARRAY_ROOM = 16


def _is_output(header: Header, kind: Type) -> bool:
    is_address = kind.pointers == 1 and kind.base in ("void", *header.handles)
    return kind.pointers > 0 and not kind.const and not is_address


def _has_arrays(function: Function) -> bool:
    return any(name.endswith("capacity") for name in function.parameters)


def _outputs(header: Header, function: Function) -> dict[str, Type]:
    return {name: kind for name, kind in function.parameters.items() if _is_output(header, kind)}


def _variants(header: Header, name: str) -> list[Function]:
    found = [
        header.functions[each] for each in (f"ntp_{name}", f"ntp_{name}_with") if each in header.functions
    ]
    if not found:
        raise DescriptionError(f"the header has no function ntp_{name}")
    return found


def _text(value: Any) -> str:
    """A handle is given by a text. That of a matrix has semicolons between its rows."""
    is_matrix = isinstance(value, list)
    return quoted("; ".join(" ".join(map(str, row)) for row in value) if is_matrix else value)


def _free(kind: Type, name: str) -> str:
    return f"{'ntp_string' if kind.base == 'char' else kind.base}_free({name});"


class _Helpers:
    """The functions that make and show handles, each after those that it calls."""

    def __init__(self, description: Description, header: Header) -> None:
        self.description = description
        self.header = header
        self.definitions: dict[str, list[str]] = {}

    def make(self, kind: Type, text: str, maker: str | None = None) -> str:
        handle = self.description.handles.get(kind.base.removeprefix("ntp_"))
        maker = maker or (handle.made_by if handle else None)
        if maker is None:
            return f"make_{kind.base}({text})"
        function = self.header.functions[f"ntp_{maker}"]
        first, *others, _ = function.parameters.values()
        body = [f"HANDLE({kind.base}) made = 0;"]
        body += [] if first == TEXT else [f"HANDLE({first.base}) given = {self.make(first, 'text')};"]
        body.append(
            f"OK({function.name}({'text' if first == TEXT else 'given'}, {'0, ' * len(others)}&made));"
        )
        body += [] if first == TEXT else [_free(first, "given")]
        self._define(f"HANDLE({kind.base}) by_{maker}(const char *text)", [*body, "return made;"])
        return f"by_{maker}({text})"

    def show(self, kind: Type, name: str, expected: str) -> str:
        handle = self.description.handles.get(kind.base.removeprefix("ntp_"))
        if kind.base in ("char", "ntp_poly", "ntp_matrix"):
            return f"show_{kind.base}({name}, {expected});"
        if handle is None or handle.shown_by is None:
            return f"CHECK({name});"
        function = self.header.functions[f"ntp_{handle.shown_by}"]
        _, *others, last = function.parameters.values()
        body = [
            f"HANDLE({last.base}) shown = 0;",
            f"OK({function.name}(handle, {'0, ' * len(others)}&shown));",
        ]
        body += [self.show(last, "shown", "expected"), _free(last, "shown")]
        self._define(f"void show_{kind.base}(HANDLE({kind.base}) handle, const char *expected)", body)
        return f"show_{kind.base}({name}, {expected});"

    def _define(self, head: str, body: list[str]) -> None:
        self.definitions[head] = [f"static {head} {{", *(f"    {line}" for line in body), "}", ""]


class _Trial:
    """The statements around one call of a function on its example."""

    def __init__(self, helpers: _Helpers, function: Function, example: Example) -> None:
        self.helpers = helpers
        self.before: list[str] = []
        self.right: list[str] = []
        self.untouched: list[str] = []
        self.after: list[str] = []
        self.pointers = 0
        outputs = _outputs(helpers.header, function)
        inputs = [
            name for name, kind in function.parameters.items() if kind != OPTIONS and name not in outputs
        ]
        if (len(inputs), len(outputs)) != (len(example.given), len(example.gives)):
            raise DescriptionError(f"the example of {function.name} must give {inputs}, and get {[*outputs]}")
        values = dict(zip([*inputs, *outputs], example.given + example.gives, strict=True))
        self.arguments = [
            self._pointer("trial_options", is_optional=True)
            if kind == OPTIONS
            else self._output(name, kind, values[name], _has_arrays(function))
            if name in outputs
            else self._input(name, kind, values[name])
            for name, kind in function.parameters.items()
        ]

    def _pointer(self, expression: str, is_optional: bool = False) -> str:
        self.pointers += 1
        return f"{'OPTIONAL' if is_optional else 'REQUIRED'}({self.pointers}, {expression})"

    def _handle(self, name: str, kind: Type, value: Any) -> str:
        maker, value = next(iter(value.items())) if isinstance(value, dict) else (None, value)
        text = f"subject({_text(value)})" if kind.base == "ntp_poly" and not self.before else _text(value)
        self.before.append(f"HANDLE({kind.base}) {name} = {self.helpers.make(kind, text, maker)};")
        self.after.append(_free(kind, name))
        return self._pointer(name)

    def _input(self, name: str, kind: Type, value: Any) -> str:
        header = self.helpers.header
        if kind.base in header.handles and kind.pointers == 1:
            return self._handle(name, kind, value)
        if kind.base in header.handles:
            entries = [self._handle(f"{name}_{index}", kind, entry) for index, entry in enumerate(value)]
            self.before.append(f"INPUT({kind.base}) {name}[] = {{{', '.join(entries)}}};")
        elif kind == TEXT:
            return self._pointer(quoted(value), name in OPTIONAL)
        elif kind.base in ("void", *header.callbacks):
            return self._pointer(value, is_optional=True)
        elif kind.pointers:
            self.before.append(f"TYPE({kind.base}) {name}[] = {{{', '.join(map(str, value))}}};")
        else:
            return str(value)
        return self._pointer(name)

    def _output(self, name: str, kind: Type, expected: Any, is_array: bool) -> str:
        if is_array:
            self.before.append(f"TYPE({kind.base}) {name}[{ARRAY_ROOM}] = {{0}};")
            self.right += [f"CHECK({' && '.join(f'{name}[{i}] == {n}' for i, n in enumerate(expected))});"]
            self.untouched.append(f"is_blank({name}, sizeof {name})")
            return self._pointer(name)
        if kind.pointers == 2:
            self.before.append(f"HANDLE({kind.base}) {name} = 0;")
            self.right.append(self.helpers.show(kind, name, _text(expected)))
            self.after.append(_free(kind, name))
        else:
            self.before.append(f"TYPE({kind.base}) {name} = 0;")
            self.right.append(f"CHECK({name} == {int(expected)});")
        self.untouched.append(f"!{name}")
        return self._pointer(f"&{name}")


def _test(helpers: _Helpers, function: Function, example: Example, operation: Operation | None) -> list[str]:
    trial = _Trial(helpers, function, example)
    methods = operation.methods if operation and OPTIONS in function.parameters.values() else None
    negative = "UNTRIED"
    if operation and next(iter(function.parameters.values())) == Type("ntp_poly", 1, const=True):
        negative = "ACCEPTED" if operation.takes_negative_exponents else "REFUSED"
    method_list = "NULL" if methods is None else quoted(" ".join(methods))
    fields = [quoted(function.name), quoted(example.ring), str(trial.pointers), method_list, negative]
    body = [*trial.before, f"int status = {function.name}({', '.join(trial.arguments)});"]
    body += (
        ["if (judge(status)) {", *(f"    {line}" for line in trial.right), "}"]
        if trial.right
        else ["judge(status);"]
    )
    body += [f"CHECK(status == NTP_OK || ({' && '.join(trial.untouched)}));"] * bool(trial.untouched)
    return [
        f"static void try_{function.name}(void) {{",
        f"    const struct example example = {{{', '.join(fields)}}};",
        "    for (int trial = 0; begin(&example, trial); trial++) {",
        *(f"        {line}" for line in body + trial.after),
        "    }",
        "}",
        "",
    ]


def examples(description: Description, header: Header) -> str:
    helpers = _Helpers(description, header)
    tests: dict[str, list[str]] = {}
    for topic in description.topics.values():
        entries = {**{each.name: each.example for each in topic.operations}, **topic.accessors}
        for name, example in entries.items():
            for function in _variants(header, name):
                tests[function.name] = _test(helpers, function, example, description.operations.get(name))
    for name, function in header.functions.items():
        if function.result.base == "ntp_status" and name not in {*tests, *NOT_COMPUTING}:
            raise DescriptionError(f"{name} needs an entry among the operations or the accessors")
    methods = sorted({method for each in description.operations.values() for method in each.methods or []})
    releases = [f"{name}(0);" for name, function in header.functions.items() if function.result == VOID]
    lines = [f"/* {NOTICE} */", "", "static const char *const all_methods[] = {"]
    lines += [*wrapped(", ".join([*map(quoted, methods), "NULL"]), "    "), "};", ""]
    lines += [line for definition in (*helpers.definitions.values(), *tests.values()) for line in definition]
    lines += ["static void try_all(void) {", *(f"    try_{name}();" for name in tests)]
    lines += [
        "    /* Each function without a status ignores null. */",
        *(f"    {line}" for line in releases),
        "}",
    ]
    return "\n".join(lines) + "\n"


def stops(description: Description, header: Header) -> str:
    rows: dict[str, list[str]] = {duration: [] for duration in STOPS}
    unstopped = {name for name, each in header.functions.items() if OPTIONS in each.parameters.values()}
    for operation in description.operations.values():
        function = _variants(header, operation.name)[-1]
        place = "ARRAY" if _has_arrays(function) else "OUTPUT"
        outputs = ", ".join(f"{place}({index})" for index in range(len(_outputs(header, function))))
        for number, stop in enumerate(operation.stops, 1):
            name = operation.name + f"_{number}" * (len(operation.stops) > 1)
            call = f"{function.name}({stop.inputs}, options, {outputs})"
            rows[stop.duration].append(f"    X({name}, {quoted(stop.method)}, {call})")
            unstopped.discard(function.name)
    if unstopped := unstopped - NOT_COMPUTING:
        raise DescriptionError(f"{min(unstopped)} takes options, so it needs one of the keys {STOPS}")
    lines = [
        f"/* {NOTICE} */",
        "/* Each row has a name, a method and a call. long_calls.h explains the tables. */",
    ]
    for duration, table in rows.items():
        *continued, last = f"#define {duration.upper()}_CALLS(X)", *table
        lines += ["", *(f"{line:{WIDTH - 2}} \\" for line in continued), last]
    return "\n".join(lines) + "\n"
