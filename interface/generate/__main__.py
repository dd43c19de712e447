"""Writes the generated files. scripts/generate runs both stages, with cbindgen between them."""

import argparse
import sys
from pathlib import Path

import c_tests
import command
import julia
import manual
import maple
import python
import rust
from description import Description, DescriptionError, load
from header import parse

ROOT = Path(__file__).resolve().parents[2]


def read(path: str) -> str:
    return (ROOT / path).read_text("utf-8")


def rust_files(description: Description) -> dict[str, str]:
    return {
        "src/ffi/handles.rs": rust.formatted(rust.handles(description), ROOT),
        "src/ffi/operations.rs": rust.formatted(rust.exports(description), ROOT),
        "src/bin/newtope/plain.rs": rust.formatted(command.subcommands(description), ROOT),
    }


def host_files(description: Description) -> dict[str, str]:
    """These files also depend on the header, which cbindgen makes from the Rust ones."""
    header = parse(read("include/newtope.h"))
    return {
        "bindings/python/src/newtope/_raw.py": python.declarations(header),
        "bindings/python/src/newtope/_operations.py": python.operations(description),
        "bindings/julia/src/raw.jl": julia.declarations(header),
        "bindings/julia/src/operations.jl": julia.operations(description),
        "bindings/julia/test/examples.jl": julia.tests(description),
        "bindings/maple/Newtope.mpl": maple.module(description, header, read("bindings/maple/Newtope.mpl")),
        "bindings/maple/test.mpl": maple.tests(description, read("bindings/maple/test.mpl")),
        "c-tests/examples.h": c_tests.examples(description, header),
        "c-tests/stopped_calls.h": c_tests.stops(description, header),
        "docs/operations.md": manual.operations(description, read("docs/operations.md")),
        "docs/c.md": manual.c_functions(description, header, read("docs/c.md")),
    }


STAGES = {"rust": rust_files, "hosts": host_files}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("stages", nargs="+", choices=STAGES)
    parser.add_argument("--check", action="store_true", help="write nothing, and fail if a file is stale")
    arguments = parser.parse_args()
    try:
        description = load(ROOT / "interface")
        files = {
            path: text for stage in arguments.stages for path, text in STAGES[stage](description).items()
        }
    except DescriptionError as error:
        print(f"interface: {error}", file=sys.stderr)
        return 1
    stale = [path for path, text in files.items() if not (ROOT / path).exists() or read(path) != text]
    for path in stale:
        if arguments.check:
            print(f"{path} is stale: run scripts/generate", file=sys.stderr)
        else:
            (ROOT / path).write_text(files[path], "utf-8")
    return int(arguments.check and bool(stale))


if __name__ == "__main__":
    sys.exit(main())
