"""Seeded queries, cut from random places of a corpus."""

import itertools
import random
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from bench import cache, corpora

DNA = b"ACGT"
PROTEIN = b"ACDEFGHIKLMNPQRSTVWY"
ENGLISH = b"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ ,.;'-"
COMPLEMENT = bytes.maketrans(b"ACGT", b"TGCA")

Errors = Literal["mismatches", "edits"]


def fasta_file(name: str, sequences: Iterable[bytes]) -> Path:
    return cache.generated(cache.folder("queries") / f"{name}.fa",
                           lambda: corpora.fasta(sequences))


def places(corpus: str, length: int, rng: random.Random) -> Iterator[bytes]:
    """Substrings without end. One that spans two documents holds a newline."""
    text = b"\n".join(corpora.documents(corpus).values())
    while True:
        start = rng.randrange(len(text) - length + 1)
        yield text[start:start + length]


def substrings_file(corpus: str, count: int, length: int) -> Path:
    """Substrings that occur on the forward strand, one after the other with nothing between."""
    name = f"{Path(corpus).stem}-{count}x{length}.substrings"
    matchable = (place for place in places(corpus, length, random.Random(name))
                 if not (corpus.endswith(".fa") and place.translate(None, DNA)))
    return cache.generated(cache.folder("queries") / name,
                           lambda: b"".join(itertools.islice(matchable, count)))


@dataclass(frozen=True)
class Reads:
    """Reads of one length, each with 0 to `errors` errors. Half of DNA reads are reversed."""

    corpus: str
    count: int
    length: int
    errors: int = 0
    kind: Errors = "mismatches"
    letters: bytes = DNA  # Places that hold any other letter are passed over.

    @property
    def name(self) -> str:
        return f"{Path(self.corpus).stem}-{self.count}x{self.length}-{self.errors}-{self.kind}"

    def file(self) -> Path:
        """FASTA, but one pattern a line for English, whose spaces FASTA would drop."""
        if self.letters == ENGLISH:
            return cache.generated(cache.folder("queries") / f"{self.name}.txt",
                                   lambda: b"".join(read + b"\n" for read in self.sequences()))
        return fasta_file(self.name, self.sequences())

    def sequences(self) -> Iterator[bytes]:
        rng = random.Random(self.name)
        for place in itertools.islice(self._places(rng), self.count):
            read = self._with_errors(place, rng)
            reverse = self.letters == DNA and rng.random() < 0.5
            yield read.translate(COMPLEMENT)[::-1] if reverse else read

    def _places(self, rng: random.Random) -> Iterator[bytes]:
        """Each is longer than a read by the letters that deletions may use up."""
        for place in places(self.corpus, self.length + self.errors, rng):
            # Indentation is layout, not a phrase that anyone would look for.
            if not place.translate(None, self.letters) and b"  " not in place:
                yield place

    def _with_errors(self, place: bytes, rng: random.Random) -> bytes:
        read = bytearray(place)
        columns = rng.sample(range(self.length), rng.randint(0, self.errors))
        for at in sorted(columns, reverse=True):
            operation = rng.choice("XID") if self.kind == "edits" else "X"
            if operation == "X":
                read[at] = rng.choice(self.letters.replace(read[at:at + 1], b""))
            elif operation == "I":
                read.insert(at, rng.choice(self.letters))
            else:
                del read[at]
        return bytes(read[:self.length])


READS = Reads("chrx.fa", 200_000, 100, 3)
FEW_READS = Reads("chrx.fa", 10_000, 100, 3)
EDITED_READS = Reads("chrx.fa", 200_000, 100, 4, "edits")
GUIDES = Reads("chrx.fa", 1000, 20, 3)
