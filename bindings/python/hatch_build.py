"""Builds the shared library with Cargo, and puts it in the wheel."""

import json
import shutil
import subprocess
import sysconfig
from pathlib import Path

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


def build_library(crate: Path) -> str:
    if not shutil.which("cargo"):
        raise RuntimeError("building newtope needs Rust, but cargo is not on the PATH")
    # The checkout's ordinary release build, so that nothing is compiled twice. Cargo says where the
    # result is, which honours CARGO_TARGET_DIR and its configuration files.
    command = ["cargo", "build", "--release", "--locked", "--message-format=json-render-diagnostics"]
    output = subprocess.run(command, cwd=crate, check=True, stdout=subprocess.PIPE).stdout
    for line in output.splitlines():
        for file in json.loads(line).get("filenames", []):
            if Path(file).name == "libnewtope.so":
                return file
    raise RuntimeError("cargo built no libnewtope.so: only Linux is supported")


class CargoHook(BuildHookInterface):
    def initialize(self, version, build_data):
        if (self.target_name, version) != ("wheel", "standard"):
            raise RuntimeError("newtope builds only as a wheel, from a checkout of the whole repository")
        crate = Path(self.root).resolve().parents[1]
        build_data["force_include"][build_library(crate)] = "newtope/libnewtope.so"
        for name in ("COPYING", "COPYING.LESSER"):
            build_data["extra_metadata"][str(crate / name)] = name
        # ctypes ties the wheel to the platform, but to no version of Python.
        platform = sysconfig.get_platform().replace("-", "_").replace(".", "_")
        build_data.update(pure_python=False, tag=f"py3-none-{platform}")
