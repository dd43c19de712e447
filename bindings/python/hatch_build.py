"""Puts the crate into the sdist, and builds the library and the command for the wheel with Cargo."""

import json
import re
import shutil
import subprocess
import sysconfig
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

# What Cargo needs of the repository. In an sdist it lies in the folder `crate`.
CRATE_FILES = "Cargo.toml", "Cargo.lock", "build.rs", "src", "examples", "README.md"
LIBRARIES = "libnewtope.so", "libnewtope.dylib", "newtope.dll"


def build(crate: Path) -> tuple[Path, Path]:
    """The shared library and the command."""
    if not shutil.which("cargo"):
        raise RuntimeError("building newtope needs Rust, but cargo is not on the PATH")
    # The checkout's ordinary release build, so that nothing is compiled twice. Cargo says where the
    # results are, which honours its environment and its configuration files.
    command = ["cargo", "build", "--release", "--locked", "--message-format=json-render-diagnostics"]
    output = subprocess.run(command, cwd=crate, check=True, stdout=subprocess.PIPE).stdout
    messages = [json.loads(line) for line in output.splitlines()]
    files = [Path(file) for message in messages for file in message.get("filenames", [])]
    programs = [Path(message["executable"]) for message in messages if message.get("executable")]
    return next(file for file in files if file.name in LIBRARIES), programs[0]


def platform_tag(binaries: list[Path]) -> str:
    """The platform, as manylinux if the binaries ask for a version of glibc. They need no other library but
    libgcc_s, which manylinux allows."""
    platform = sysconfig.get_platform().replace("-", "_").replace(".", "_")
    minors = [
        int(minor) for binary in binaries for minor in re.findall(rb"GLIBC_2\.(\d+)", binary.read_bytes())
    ]
    return platform.replace("linux", f"manylinux_2_{max(minors)}") if minors else platform


# The number of its type parameters differs between versions of hatchling.
class CargoHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        root = Path(self.root).resolve()
        is_sdist = (root / "crate").is_dir()
        crate = root / "crate" if is_sdist else root.parents[1]
        if self.target_name == "sdist":
            build_data["force_include"].update({str(crate / name): f"crate/{name}" for name in CRATE_FILES})
            return
        if version != "standard":
            raise RuntimeError("newtope cannot be installed as editable, because its library is compiled")
        library, command = build(crate)
        build_data["force_include"][str(library)] = f"newtope/{library.name}"
        build_data["shared_scripts"][str(command)] = command.name
        # A wheel from the sdist is one to publish. One from a checkout claims no more than this machine.
        tag = platform_tag([library, command] if is_sdist else [])
        # ctypes ties the wheel to the platform, but to no version of Python.
        build_data.update(pure_python=False, tag=f"py3-none-{tag}")
