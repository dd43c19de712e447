"""Runs the examples of every C function through Maple's declarations, under valgrind.

The replay never sees newtope.h. Its prototypes are the module's declarations, so it passes what Maple
would pass, and each call prints the function's name.
"""

import subprocess
from pathlib import Path

import newtope
from hosts import BINDINGS, HEADER, called, declarations

LIBRARY = Path(newtope.__file__).parent


def prototypes():
    lines = ["#include <stddef.h>", "#include <stdint.h>", "#include <stdio.h>"]
    lines += [f"#define {name} {value}" for enum in HEADER.enums.values() for name, value in enum.items()]
    for name, (result, *kinds) in declarations("maple").items():
        lines.append(f"{result} {name}({', '.join(kinds) or 'void'});")
        lines.append(f'#define {name}(...) (puts("{name}"), {name}(__VA_ARGS__))')
    return "\n".join(lines) + "\n"


def test_the_replay_is_right_leaks_nothing_and_covers_the_binding(tmp_path):
    (tmp_path / "host.h").write_text(prototypes())
    program = tmp_path / "replay"
    flags = ["-std=c99", "-g", "-Wall", "-Wextra", "-Werror", f"-I{tmp_path}", f"-L{LIBRARY}"]
    flags.append(f"-I{BINDINGS.parent / 'c-tests'}")
    code = Path(__file__).with_name("replay_maple.c")
    subprocess.run(["cc", *flags, code, "-o", program, "-lnewtope", f"-Wl,-rpath,{LIBRARY}"], check=True)
    valgrind = ["valgrind", "-q", "--error-exitcode=1", "--leak-check=full"]
    done = subprocess.run([*valgrind, program], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
    assert set(done.stdout.split()) >= called("maple")
