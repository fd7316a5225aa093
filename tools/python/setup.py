"""Has CMake compile the extension, with the library, from the checkout around this folder."""
# mypy: disable-error-code="import, misc"

import os
import re
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

ROOT = Path(__file__).resolve().parent.parent.parent


def project_version() -> str:
    lists = ROOT / "CMakeLists.txt"
    found = lists.exists() and re.search(r"project\(suffice VERSION (\S+)", lists.read_text())
    if not found:
        sys.exit(f"{ROOT} is no checkout of Suffice; install tools/python from within a whole one")
    return found[1]


class CMakeBuild(build_ext):
    def build_extension(self, extension: Extension) -> None:
        jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL") or str(len(os.sched_getaffinity(0)))
        # Beside build/, so that ccache meets the same relative paths as there.
        with tempfile.TemporaryDirectory(prefix="build-python-", dir=ROOT) as folder:
            subprocess.check_call([
                "cmake", "-S", ROOT, "-B", folder, f"-DPython_EXECUTABLE={sys.executable}",
                "-DSUFFICE_PYTHON=ON", "-DSUFFICE_PROGRAM=OFF", "-DSUFFICE_TESTS=OFF",
                "-DSUFFICE_INSTALL=OFF", *shlex.split(os.environ.get("CMAKE_ARGS", ""))])
            subprocess.check_call(["cmake", "--build", folder, "--parallel", jobs])
            [module] = Path(folder, "python/suffice").glob("_core.*.so")
            target = Path(self.get_ext_fullpath(extension.name))
            target.parent.mkdir(parents=True, exist_ok=True)
            self.copy_file(str(module), str(target))


setup(version=project_version(), ext_modules=[Extension("suffice._core", sources=[])],
      cmdclass={"build_ext": CMakeBuild})
