"""Runs build/suffice."""

import functools
import hashlib
from dataclasses import dataclass
from pathlib import Path

from bench import cache, corpora, timing

PROGRAM = cache.ROOT / "build/suffice"


@dataclass(frozen=True)
class Build:
    index: Path
    seconds: float
    peak_bytes: int


@dataclass(frozen=True)
class Search:
    answer: Path  # Overwritten by the next search of the same index.
    seconds: float


@functools.cache
def fingerprint() -> str:
    return hashlib.sha256(PROGRAM.read_bytes()).hexdigest()


def _index_path(corpus: str, profile: str) -> Path:
    return cache.folder("indexes/suffice") / f"{Path(corpus).stem}-{profile}.sfx"


def build(corpus: str, profile: str) -> Build:
    """Builds the cached index anew, on two threads."""
    path = _index_path(corpus, profile)
    timing.warm(corpora.path(corpus))
    seconds, peak_bytes = timing.time_and_memory(
        [PROGRAM, "build", corpora.path(corpus), "-o", path, "--profile", profile,
         "--threads", "2", "--force"])
    path.with_suffix(".builder").write_text(fingerprint())
    return Build(path, seconds, peak_bytes)


def index(corpus: str, profile: str, reuse: bool) -> Path:
    """The cached index, in the page cache. It is rebuilt if another program built it."""
    path = _index_path(corpus, profile)
    builder = path.with_suffix(".builder")
    if not (path.exists() and builder.exists() and (reuse or builder.read_text() == fingerprint())):
        build(corpus, profile)
    # Unlike a plain read, this maps the file as a search does, and so keeps its huge pages.
    verify(path)
    return path


def verify(index: Path, *options: str) -> None:
    timing.run([PROGRAM, "verify", index, *options])


def search_command(index: Path, queries: Path, kind: str, errors: int,
                   threads: int = 1) -> timing.Command:
    allowed = [f"--{kind}", str(errors)] if errors else []
    return [PROGRAM, "search", index, "-q", queries, *allowed, "--threads", str(threads)]


def search(index: Path, queries: Path, kind: str, errors: int) -> Search:
    answer = cache.scratch(f"{index.stem}.tsv")
    return Search(answer, timing.best_time(search_command(index, queries, kind, errors), answer))
