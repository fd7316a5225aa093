"""The other searchers: how each builds its index, is run, and words its answer."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from pathlib import Path

from bench import answers, cache, corpora, timing
from bench.answers import Hit
from bench.queries import Reads
from bench.timing import Command


class Peer(ABC):
    name: str

    @abstractmethod
    def build_command(self, corpus: Path, index: Path) -> Command:
        """Builds an index whose files begin with the path `index`."""

    @abstractmethod
    def search_command(self, reads: Reads, errors: int) -> Command:
        """Writes all hits to standard output, on one thread."""

    @abstractmethod
    def parse(self, lines: Iterable[str], reads: Reads) -> Iterator[Hit]:
        """The hits in the output of search_command."""

    def check(self, ours: Iterable[Hit], theirs: Iterable[Hit], corpus: str) -> None:
        answers.require_equal(ours, theirs)

    def _folder(self, corpus: str) -> Path:
        return cache.folder(f"indexes/{self.name}-{Path(corpus).stem}")

    def build(self, corpus: str, reuse: bool) -> float:
        """Builds the cached index anew, and returns the seconds taken."""
        folder = self._folder(corpus)
        if not (reuse and (folder / "seconds").exists()):
            (folder / "complete").unlink(missing_ok=True)
            timing.warm(corpora.path(corpus))
            taken = timing.run(self.build_command(corpora.path(corpus), folder / "index"))
            (folder / "seconds").write_text(str(taken))
            (folder / "complete").touch()
        return float((folder / "seconds").read_text())

    def index(self, corpus: str) -> Path:
        """The cached index, built on first use, and in the page cache."""
        folder = self._folder(corpus)
        if not (folder / "complete").exists():
            self.build(corpus, reuse=False)
        timing.warm(*folder.iterdir())
        return folder / "index"

    def answer(self, reads: Reads, errors: int) -> Path:
        return cache.folder("answers") / f"{self.name}-k{errors}-{reads.name}.tsv"

    def search(self, reads: Reads, errors: int, reuse: bool) -> tuple[float, Path]:
        """The seconds taken, and the file of the normalised answer."""
        answer = self.answer(reads, errors)
        seconds = answer.with_suffix(".seconds")
        if not (reuse and seconds.exists()):
            seconds.unlink(missing_ok=True)
            output = cache.scratch(f"{self.name}.out")
            taken = timing.best_time(self.search_command(reads, errors), output)
            with open(output) as lines:
                answers.write(answer, self.parse(lines, reads))
            seconds.write_text(str(taken))
        return float(seconds.read_text()), answer


class Bowtie(Peer):
    name = "bowtie"

    def build_command(self, corpus: Path, index: Path) -> Command:
        return ["bowtie-build", "--threads", "2", "-q", corpus, index]

    def search_command(self, reads: Reads, errors: int) -> Command:
        # Sequences and qualities are left out: Suffice does not write them either.
        return ["bowtie", "-v", str(errors), "-a", "--suppress", "5,6,7", "-f",
                "-x", self.index(reads.corpus), reads.file()]

    def parse(self, lines: Iterable[str], reads: Reads) -> Iterator[Hit]:
        for line in lines:
            query, strand, document, start, mismatches = line.split("\t")
            yield Hit(int(query), document.split()[0], int(start), int(start) + reads.length,
                      strand, mismatches.count(">"))

    def check(self, ours: Iterable[Hit], theirs: Iterable[Hit], corpus: str) -> None:
        answers.require_equal(answers.without_n(ours, corpus), theirs)


class Vmatch(Peer):
    """Run for exact hits only."""

    name = "vmatch"

    def build_command(self, corpus: Path, index: Path) -> Command:
        return ["mkvtree", "-db", corpus, "-dna", "-pl", "-allout", "-indexname", index]

    def search_command(self, reads: Reads, errors: int) -> Command:
        return ["vmatch", "-complete", "-d", "-p", "-noevalue", "-noscore", "-noidentity",
                "-q", reads.file(), self.index(reads.corpus)]

    def parse(self, lines: Iterable[str], reads: Reads) -> Iterator[Hit]:
        names = list(corpora.documents(reads.corpus))
        for line in lines:
            if not line.startswith("#"):
                length, document, start, strand, _, query, _, distance = line.split()
                yield Hit(int(query), names[int(document)], int(start), int(start) + int(length),
                          "+" if strand == "D" else "-", int(distance))


class Yara(Peer):
    name = "yara"
    UNMAPPED, REVERSE = 4, 16  # SAM flags

    def build_command(self, corpus: Path, index: Path) -> Command:
        return ["yara_indexer", corpus, "-o", index]

    def search_command(self, reads: Reads, errors: int) -> Command:
        percent = str(errors * 100 // reads.length)
        return ["yara_mapper", "-e", percent, "-s", percent, "-y", "full", "-sa", "record",
                "-t", "1", self.index(reads.corpus), reads.file()]

    def parse(self, lines: Iterable[str], reads: Reads) -> Iterator[Hit]:
        """Secondary records have no CIGAR, so every span is given the read's length."""
        for line in lines:
            if line.startswith("@"):
                continue
            query, flags, document, position, *rest = line.split("\t")
            if not int(flags) & self.UNMAPPED:
                distance = next(int(tag[5:]) for tag in rest if tag.startswith("NM:i:"))
                start = int(position) - 1
                yield Hit(int(query), document, start, start + reads.length,
                          "-" if int(flags) & self.REVERSE else "+", distance)

    def check(self, ours: Iterable[Hit], theirs: Iterable[Hit], corpus: str) -> None:
        answers.require_covered(ours, answers.without_n(theirs, corpus))
