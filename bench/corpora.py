"""The texts to index, by name: those of tools/corpus, and some generated ones."""

import functools
from collections.abc import Callable, Iterable
from pathlib import Path

from bench import cache

TENTH = 7_000_000  # Of chrX's letters.


def fasta(sequences: Iterable[bytes]) -> bytes:
    """Records are named by their numbers, which is how vmatch reports them."""
    return b"".join(b">%d\n%s\n" % record for record in enumerate(sequences))


def _chrx() -> bytes:
    return b"".join(documents("chrx.fa").values())


def _short_documents() -> bytes:
    text = _chrx().replace(b"N", b"")
    return fasta(text[start:start + 60] for start in range(0, 60_000_000, 60))


def _fibonacci() -> bytes:
    shorter, longer = b"A", b"AC"
    while len(longer) < TENTH:
        shorter, longer = longer, longer + shorter
    return fasta([longer[:TENTH]])


GENERATED: dict[str, Callable[[], bytes]] = {
    "chrx-tenth.fa": lambda: fasta([_chrx()[:TENTH]]),
    "chrx-known.fa": lambda: fasta([_chrx().replace(b"N", b"")]),
    "short-documents.fa": _short_documents,
    "one-letter.fa": lambda: fasta([b"A" * TENTH]),
    "fibonacci.fa": _fibonacci,
}


def path(name: str) -> Path:
    if name in GENERATED:
        return cache.generated(cache.folder("generated") / name, GENERATED[name])
    return cache.fetched(name)


@functools.cache
def documents(name: str) -> dict[str, bytes]:
    """The records of a FASTA corpus by name, in upper case; any other is one document."""
    content = path(name).read_bytes()
    if not name.endswith(".fa"):
        return {name: content}
    records = (record.partition(b"\n") for record in content[1:].split(b"\n>"))
    return {header.split()[0].decode(): lines.replace(b"\n", b"").upper()
            for header, _, lines in records}


def letter_count(name: str) -> int:
    return sum(map(len, documents(name).values()))


def letters_file(name: str) -> Path:
    """The bare letters of a corpus of one document, for libraries that read no FASTA."""
    return cache.generated(cache.folder("generated") / f"{name}.letters",
                           lambda: b"".join(documents(name).values()))
