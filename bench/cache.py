"""The data folder, outside git: corpora, queries, indexes, answers and results."""

import functools
import subprocess
from collections.abc import Callable
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


@functools.cache
def fetched(name: str) -> Path:
    """A corpus that tools/corpus knows, or without a name the data folder itself."""
    return Path(subprocess.check_output([ROOT / "tools/corpus", name], text=True).rstrip("\n"))


def folder(name: str) -> Path:
    path = fetched("") / name
    path.mkdir(parents=True, exist_ok=True)
    return path


def scratch(name: str) -> Path:
    """A path that any later row may overwrite."""
    return folder("scratch") / name


def generated(path: Path, content: Callable[[], bytes]) -> Path:
    """Writes the file unless it exists. An interrupted run leaves no half of it."""
    if not path.exists():
        partial = path.with_name(path.name + ".partial")
        partial.write_bytes(content())
        partial.rename(path)
    return path
