"""Reads the description of the operations. interface/README.md explains its keys."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import tomllib

HOSTS = ("python", "julia", "maple")
STOPS = ("long", "brief", "copying")
EXAMPLE_RING = "ZZ[q,x,y]"

_OPERATION_KEYS = {
    *("summary", "operands", "results", "options", "methods", "negative_exponents", "example"),
    *("maple_name", "command", *HOSTS, *STOPS),
}


class DescriptionError(Exception):
    """The description is incomplete, or does not match the header."""


@dataclass(frozen=True)
class Handle:
    """A type that C holds through a pointer. Rust and the hosts call it `class_name`."""

    name: str
    class_name: str
    summary: str
    made_by: str | None
    shown_by: str | None


@dataclass(frozen=True)
class Value:
    """An operand or a result. Its kind is a handle's name, or a key of a table in kinds.py."""

    name: str
    kind: str


@dataclass(frozen=True)
class Example:
    ring: str
    given: list[Any]
    gives: list[Any]


@dataclass(frozen=True)
class Stop:
    """Inputs, in C, on which the tests stop a call."""

    duration: str
    method: str
    inputs: str


@dataclass(frozen=True)
class Operation:
    """`name` is that of its C function, without the prefix."""

    name: str
    summary: str
    operands: list[Value]
    results: list[Value]
    has_variant: bool
    methods: list[str] | None
    takes_negative_exponents: bool
    example: Example
    stops: list[Stop]
    by_hand: dict[str, str]
    maple_name: str
    command: str | None

    @property
    def is_plain(self) -> bool:
        """Whether its C function is generated."""
        return bool(self.operands)

    @property
    def short_name(self) -> str:
        """The name of a plain operation in Rust, Python and Julia."""
        return self.name.removeprefix(f"{self.operands[0].kind}_")

    @property
    def function(self) -> str:
        """The C function of a plain operation that takes options."""
        return f"ntp_{self.name}{'_with' * self.has_variant}"


@dataclass
class Topic:
    title: str
    operations: list[Operation]
    accessors: dict[str, Example]


@dataclass
class Description:
    topics: dict[str, Topic] = field(default_factory=dict)
    handles: dict[str, Handle] = field(default_factory=dict)
    operations: dict[str, Operation] = field(default_factory=dict)

    def generated_for(self, host: str) -> list[Operation]:
        return [operation for operation in self.operations.values() if host not in operation.by_hand]


def camel_case(name: str) -> str:
    return name.title().replace("_", "").replace("-", "")


def _value(entry: str, default_name: str | None = None) -> Value:
    name, _, kind = entry.rpartition(": ")
    return Value(name or default_name or kind, kind)


def _stop(duration: str, entry: str | dict[str, str]) -> Stop:
    return Stop(duration, "auto", entry) if isinstance(entry, str) else Stop(duration, **entry)


def _operation(name: str, ring: str, entries: dict[str, dict[str, Any]]) -> Operation:
    entry = entries[name]
    if unknown := entry.keys() - _OPERATION_KEYS:
        raise DescriptionError(f"{name} has the unknown key {min(unknown)}")
    needed = ["summary", "example", *(["results"] if "operands" in entry else HOSTS)]
    if missing := [key for key in needed if key not in entry]:
        raise DescriptionError(f"{name} needs the key {missing[0]}")
    operands = [_value(operand) for operand in entry.get("operands", [])]
    methods = entry.get("methods")
    short_name = name.removeprefix(f"{operands[0].kind}_") if operands else name
    return Operation(
        name=name,
        summary=entry["summary"],
        operands=operands,
        results=[_value(result, "out") for result in entry.get("results", [])],
        has_variant=entry.get("options") == "in a variant",
        methods=entries[methods]["methods"] if isinstance(methods, str) else methods,
        takes_negative_exponents=entry.get("negative_exponents", False),
        example=Example(ring, *entry["example"]),
        stops=[_stop(duration, inputs) for duration in STOPS for inputs in entry.get(duration, [])],
        by_hand={host: entry[host] for host in HOSTS if host in entry},
        maple_name=entry.get("maple_name", camel_case(short_name)),
        command=entry.get("command"),
    )


def load(folder: Path) -> Description:
    files = {path.stem: tomllib.loads(path.read_text("utf-8")) for path in sorted(folder.glob("*.toml"))}
    entries = {name: entry for file in files.values() for name, entry in file.get("operations", {}).items()}
    description = Description()
    for stem, file in files.items():
        ring = file.get("ring", EXAMPLE_RING)
        operations = [_operation(name, ring, entries) for name in file.get("operations", {})]
        accessors = {name: Example(ring, *example) for name, example in file.get("accessors", {}).items()}
        description.topics[stem] = Topic(file["title"], operations, accessors)
        description.operations.update((operation.name, operation) for operation in operations)
        for name, entry in file.get("handles", {}).items():
            handle = Handle(
                name, entry["class"], entry["summary"], entry.get("made_by"), entry.get("shown_by")
            )
            description.handles[name] = handle
    return description
