"""Which of the project's files a C++ file includes."""

import functools
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

INCLUDE = re.compile(r'\s*#\s*include\s*([<"])([^>"]+)[>"]')


@functools.cache
def public_folders() -> list[Path]:
    return [Path("format/include"), *sorted(Path("engine").glob("*/include"))]


def is_public(header: Path) -> bool:
    return any(header.is_relative_to(folder) for folder in public_folders())


def included_by(file: Path) -> Iterator[tuple[int, Path]]:
    """Line numbers and files. System headers are left out."""
    for number, line in enumerate(file.read_text().splitlines(), 1):
        if match := INCLUDE.match(line):
            beside = [file.parent] if match[1] == '"' else []
            for folder in (*beside, Path(), *public_folders()):
                if (folder / match[2]).is_file():
                    yield number, (folder / match[2]).resolve().relative_to(Path.cwd())
                    break


def closure(files: Iterable[Path]) -> set[Path]:
    """The files, and all that they include at any depth."""
    found: set[Path] = set()
    waiting = list(files)
    while waiting:
        file = waiting.pop()
        if file not in found:
            found.add(file)
            waiting.extend(header for _, header in included_by(file))
    return found
