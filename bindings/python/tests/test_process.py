"""What needs a process of its own: signals, memory, the installed package and the examples."""

import importlib.metadata
import platform
import signal
import subprocess
import sys
import time
from pathlib import Path

import newtope
import pytest

EXAMPLES = Path(__file__).parents[1] / "examples"


def python(*arguments):
    return subprocess.run([sys.executable, *arguments], capture_output=True, text=True, timeout=120)


INTERRUPTED = """
import signal, newtope
signal.signal(signal.SIGINT, signal.default_int_handler)  # A background job starts with it ignored.
small = newtope.Polynomial("1 + x + y + z + t")
large = small**35
wordy = newtope.Polynomial("(1 + " + "x" * 20000 + " + y + z)^100")  # Gigabytes as text.
for _ in range({rounds}):
    try:
        print("ready", flush=True)
        for _ in range(10**7):
            {work}
    except KeyboardInterrupt:
        print(small * 2, flush=True)
"""


@pytest.mark.parametrize(
    ("work", "rounds"),
    [
        ("large * large", 3),
        ("with newtope.Options(progress=lambda *report: None): large * large", 3),
        ("str(wordy)", 10),
        # Here the signal lands anywhere in the binding, the freeing of handles included.
        ("str(small * small)", 200),
    ],
)
def test_ctrl_c_raises_at_once_and_prints_nothing(work, rounds):
    command = [sys.executable, "-c", INTERRUPTED.format(work=work, rounds=rounds)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as child:
        try:
            for _ in range(rounds):
                assert child.stdout.readline() == "ready\n"
                time.sleep(0.3 / rounds)
                child.send_signal(signal.SIGINT)
                sent = time.monotonic()
                assert child.stdout.readline() == "2*t + 2*x + 2*y + 2*z + 2\n"
                assert time.monotonic() - sent < 2
            assert (child.stdout.read(), child.wait()) == ("", 0)
        finally:
            child.kill()


def test_handles_and_strings_are_freed():
    script = """
import resource, newtope
poly = newtope.Polynomial("(1 + x + y + z)^30")
def resident():
    return int(open("/proc/self/statm").read().split()[1]) * resource.getpagesize()
before = resident()
for _ in range(300):
    str(-poly)
print(resident() - before)
"""
    # Kept, the polynomials would take over 25 MB, and the strings more.
    assert int(python("-c", script).stdout) < 8 << 20


def test_the_package_is_installed_from_a_platform_wheel():
    distribution = importlib.metadata.distribution("newtope")
    wheel = distribution.read_text("WHEEL")
    assert f"Tag: py3-none-linux_{platform.machine()}" in wheel and "Root-Is-Purelib: false" in wheel
    assert {"libnewtope.so", "py.typed", "COPYING.LESSER"} <= {file.name for file in distribution.files}
    assert Path(newtope.__file__) == distribution.locate_file("newtope/__init__.py")
    assert distribution.version == newtope.__version__


def test_sympy_is_optional():
    done = python(
        "-c", "import sys; sys.modules['sympy'] = None; import newtope as n; print(n.Ring('ZZ[x]'))"
    )
    assert done.stdout == "ZZ[x]\n", done.stderr


def test_the_sympy_example():
    done = python(EXAMPLES / "qild.py")
    assert done.stdout == "rest: q + x + y\ntype (-1, 1): q - z\n", done.stderr


def test_the_dask_example():
    done = python(EXAMPLES / "dask_batch.py")
    assert (done.returncode, done.stdout) == (0, "".join(f"[({k}, 1)]\n" for k in range(1, 9))), done.stderr
