"""The programs and the outputs of each earlier release, against today's library."""

import json
import os
import re
import subprocess
import sys
import tarfile
from pathlib import Path

import header
import newtope
import pytest

ROOT = Path(__file__).resolve().parents[2]
RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/programs.tar.gz"))
LIBRARY = Path(newtope.__file__).with_name("libnewtope.so")
COMMAND = os.environ["NEWTOPE_COMMAND"]


def output_of(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, stdin=subprocess.DEVNULL, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module", params=RELEASES, ids=lambda release: release.name)
def release(request):
    return request.param


@pytest.fixture(scope="module")
def programs(release, tmp_path_factory):
    folder = tmp_path_factory.mktemp("release")
    with tarfile.open(release / "programs.tar.gz") as archive:
        archive.extractall(folder, filter="data")
    return folder


def test_there_is_a_release():
    assert RELEASES[0].name == "0.1.0"


def test_c_keeps_its_symbols_types_and_constants(programs):
    old, new = (header.parse((root / "include/newtope.h").read_text("utf-8")) for root in (programs, ROOT))

    def signatures(found):
        functions = {**found.functions, **found.callbacks}
        return {name: (each.result, *each.parameters.values()) for name, each in functions.items()}

    assert signatures(old).items() <= signatures(new).items()
    assert all(members.items() <= new.enums[name].items() for name, members in old.enums.items())
    assert set(old.functions) <= set(output_of("nm", "--dynamic", "--defined-only", LIBRARY).split())


@pytest.mark.parametrize("headers", ["released", "current"])
def test_the_c_examples_print_what_they_did(programs, headers, tmp_path):
    include = (programs if headers == "released" else ROOT) / "include"
    flags = [
        "-std=c99",
        "-Wall",
        "-Werror",
        f"-I{include}",
        f"-L{LIBRARY.parent}",
        f"-Wl,-rpath,{LIBRARY.parent}",
    ]
    examples = sorted(programs.glob("bindings/c/*.c"))
    assert examples
    for source in examples:
        output_of("cc", source, "-o", tmp_path / "example", *flags, "-lnewtope", "-lflint", "-lgmp")
        assert output_of(tmp_path / "example") == source.with_suffix(".out").read_text("utf-8"), source.name

    folder, glue = programs / "bindings/c/gp", tmp_path / "glue.so"
    output_of("cc", "-shared", "-fPIC", folder / "glue.c", "-o", glue, *flags, "-lnewtope")
    printed = output_of(
        "gp", "-q", "-f", "newtope.gp", "example.gp", cwd=folder, env={**os.environ, "NEWTOPE_GLUE": glue}
    )
    assert printed == (folder / "example.out").read_text("utf-8")


def test_the_python_tests_pass(programs):
    options = ["-q", "-c", "bindings/pytest.ini", "--doctest-glob=python.md"]
    output_of(
        sys.executable, "-m", "pytest", *options, "bindings/python/tests", "docs/python.md", cwd=programs
    )


def test_the_julia_tests_pass(programs):
    """Their last set needs Nemo, which the tests cannot install."""
    script = (programs / "bindings/julia/test/runtests.jl").read_text("utf-8").replace("import Nemo\n", "")
    (programs / "tests.jl").write_text(script[: script.index('    @testset "Nemo"')] + "end\n", "utf-8")
    environment = {
        "NEWTOPE_LIBRARY": str(LIBRARY),
        "JULIA_DEPOT_PATH": f"{ROOT}/target/julia-depot:",
        "JULIA_LOAD_PATH": f"{ROOT}/bindings/julia:@stdlib",
    }
    julia = output_of(ROOT / "scripts/julia").strip()
    output_of(
        julia, "--startup-file=no", "--optimize=0", programs / "tests.jl", env={**os.environ, **environment}
    )


def test_the_command_keeps_its_flags(release):
    for name, *flags in map(str.split, (release / "flags.txt").read_text("utf-8").splitlines()):
        lines = re.findall(r"^ +((?:-\w, )?--[\w-]+)", output_of(COMMAND, name, "--help"), flags=re.M)
        assert set(flags) <= {flag for line in lines for flag in line.split(", ")}, name


def restricted(new, old):
    """Today's JSON without the keys that have been added since."""
    if isinstance(old, dict) and isinstance(new, dict):
        return {key: restricted(value, old[key]) for key, value in new.items() if key in old}
    if isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        return list(map(restricted, new, old))
    return new


def stored_outputs(release):
    return [json.loads(line) for line in (release / "outputs.jsonl").read_text("utf-8").splitlines()]


def test_the_command_prints_what_it_did(release):
    for case in stored_outputs(release):
        printed = output_of(COMMAND, *case["arguments"])
        if "--json" in case["arguments"]:
            old = json.loads(case["output"])
            assert restricted(json.loads(printed), old) == old, case["arguments"]
        else:
            assert printed == case["output"], case["arguments"]


def test_stored_polynomials_read_back(release):
    answers = [
        json.loads(case["output"]) for case in stored_outputs(release) if "--json" in case["arguments"]
    ]
    stored = [
        (answer["ring"], entry["poly"])
        for answer in answers
        for entry in (answer, *answer.get("factors", []))
        if "ring" in answer and "poly" in entry and "minpoly" not in entry
    ]
    assert stored and [(ring, str(newtope.Ring(ring)(text))) for ring, text in stored] == stored
