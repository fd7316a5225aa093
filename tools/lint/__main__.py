"""Runs every linter on the files below the given folders, and fails if any of them objects."""

import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path

from tools.lint import layers, tidy

Check = Callable[[list[Path]], bool]


def program(*command: str) -> Check:
    return lambda files: subprocess.run([*command, *files]).returncode == 0


def files_below(folder: str) -> list[Path]:
    """What git tracks or would add."""
    names = subprocess.check_output(
        ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard", "--", folder],
        text=True)
    files = [Path(name) for name in names.split("\0") if Path(name).is_file()]
    if not files:
        sys.exit(f"lint: no files in {folder}; name folders by their path from the root")
    return files


def is_shell(file: Path) -> bool:
    with open(file, "rb") as stream:
        first_line = stream.readline(80).rstrip()
    return file.suffix in (".sh", ".bash") or (
        first_line.startswith(b"#!") and first_line.endswith(b"sh"))


def main(folders: list[str]) -> int:
    files = sorted({file for folder in folders or ["."] for file in files_below(folder)})
    cpp = [file for file in files if file.suffix in (".cpp", ".hpp")]
    python = [file for file in files if file.suffix in (".py", ".pyi")]
    checks: list[tuple[str, Check, list[Path]]] = [
        ("layers", layers.check, cpp),
        ("clang-format", program("clang-format-16", "--dry-run", "--Werror"), cpp),
        ("shellcheck", program("shellcheck"), [file for file in files if is_shell(file)]),
        ("flake8", program(sys.executable, "-m", "flake8"), python),
        ("mypy", program(sys.executable, "-m", "mypy", "--strict", "--explicit-package-bases",
                         "--no-error-summary"),
         [file for file in python if not file.is_relative_to("tests")]),
        ("clang-tidy", tidy.check, cpp),
    ]
    status = 0
    for name, check, subjects in checks:
        if subjects:
            start = time.monotonic()
            passed = check(subjects)
            print(f"{name}: {'clean' if passed else 'FAILED'}, {len(subjects)} files, "
                  f"{time.monotonic() - start:.0f} s", flush=True)
            if not passed:
                status = 1
    return status


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
