"""Runs clang-tidy on each folder as one translation unit.

Nearly all of its time goes into library headers, and so it reads them once a folder.
"""

import functools
import hashlib
import json
import os
import re
import shlex
import subprocess
from collections import defaultdict
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from tools.lint import includes

TIDY = "clang-tidy-16"
UNITS = Path("build/lint")  # The generated units, and a stamp for each that was clean.


def units(files: Iterable[Path]) -> list[list[Path]]:
    """Groups files by folder. Public headers go with the folder that owns them."""
    groups = defaultdict(list)
    for file in files:
        # In a folder of several programs, their mains would clash.
        alone = file.name != "main.cpp" and re.search(
            r"\nint main\(|LLVMFuzzerTestOneInput\(", file.read_text())
        folder = file.parents[2] if includes.is_public(file) else file.parent
        groups[file if alone else folder].append(file)
    return list(groups.values())


@functools.cache
def build_flags() -> dict[Path, list[str]]:
    """The definitions and include paths with which the build compiles each file."""
    entries = json.loads(Path("build/compile_commands.json").read_text())
    return {Path(entry["file"]).resolve():
            [word for word in shlex.split(entry["command"].replace(" -isystem ", " -isystem"))
             if word.startswith(("-D", "-I", "-isystem"))]
            for entry in entries}


def flags(unit: list[Path]) -> list[str]:
    own = [f"-I{folder.resolve()}" for folder in (Path(), *includes.public_folders())]
    built = [flag for file in unit for flag in build_flags().get(file.resolve(), [])]
    return ["-std=c++20", "-w", *dict.fromkeys(own + built)]


def fingerprint(unit: list[Path], command: list[str]) -> str:
    digest = hashlib.sha256(subprocess.check_output([TIDY, "--version"]))
    digest.update(shlex.join(command).encode())
    for file in [Path(".clang-tidy"), *sorted(includes.closure(unit))]:
        digest.update(file.read_bytes())
    return digest.hexdigest()


def check_unit(unit: list[Path]) -> bool:
    source = UNITS / ("-".join(unit[0].parts) + ".cpp")
    # Findings in included files are hidden unless the header filter names them.
    reported = "(^|/)(" + "|".join(re.escape(str(file)) for file in unit) + ")$"
    command = [TIDY, "--quiet", "--config-file=.clang-tidy", f"--header-filter={reported}",
               str(source), "--", "-fno-caret-diagnostics", *flags(unit)]
    stamp = UNITS / f"{fingerprint(unit, command)}.clean"
    if stamp.exists():
        return True
    source.write_text("".join(f'#include "{file}"\n' for file in unit))
    done = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    if done.returncode != 0:
        print(done.stdout, end="", flush=True)
        return False
    stamp.touch()
    return True


def check(files: Iterable[Path]) -> bool:
    UNITS.mkdir(parents=True, exist_ok=True)
    largest_first = sorted(units(files), key=len, reverse=True)
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        return all(list(pool.map(check_unit, largest_first)))
