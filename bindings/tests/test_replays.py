"""Replays the call sequences of the Maple binding from C, under valgrind.

A replay never sees newtope.h. Its prototypes are the host's declarations, so it passes what the
host would pass, and each call prints the function's name.
"""

import subprocess
from pathlib import Path

import newtope
import pytest
from hosts import HEADER, called, declarations

LIBRARY = Path(newtope.__file__).parent


def prototypes(host):
    lines = ["#include <stddef.h>", "#include <stdint.h>", "#include <stdio.h>"]
    lines += [f"typedef struct {name} {name};" for name in HEADER.handles]
    lines += [f"#define {name} {value}" for enum in HEADER.enums.values() for name, value in enum.items()]
    for name, (result, *kinds) in declarations(host).items():
        lines.append(f"{result} {name}({', '.join(kinds) or 'void'});")
        lines.append(f'#define {name}(...) (puts("{name}"), {name}(__VA_ARGS__))')
    return "\n".join(lines) + "\n"


@pytest.mark.parametrize("host", ["maple"])
def test_the_replay_is_right_leaks_nothing_and_covers_the_binding(host, tmp_path):
    (tmp_path / "host.h").write_text(prototypes(host))
    program = tmp_path / "replay"
    flags = ["-std=c99", "-g", "-Wall", "-Wextra", "-Werror", f"-I{tmp_path}", f"-L{LIBRARY}"]
    code = Path(__file__).with_name(f"replay_{host}.c")
    subprocess.run(["cc", *flags, code, "-o", program, "-lnewtope", f"-Wl,-rpath,{LIBRARY}"], check=True)
    valgrind = ["valgrind", "-q", "--error-exitcode=1", "--leak-check=full"]
    done = subprocess.run([*valgrind, program], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
    assert set(done.stdout.split()) == called(host)
