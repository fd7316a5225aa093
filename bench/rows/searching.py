"""Whole-process searches of chrX."""

from dataclasses import dataclass
from functools import partial
from pathlib import Path

from bench import answers, cache, program, timing
from bench.figures import Figure, Row, Run, duration, limited, number, speedup
from bench.peers import Bowtie, Peer, Vmatch, Yara
from bench.queries import EDITED_READS, FEW_READS, GUIDES, READS, Reads


@dataclass(frozen=True)
class Work:
    title: str
    reads: Reads
    errors: int

    def search(self, index: Path) -> program.Search:
        return program.search(index, self.reads.file(), self.reads.kind, self.errors)

    def command(self, index: Path, threads: int = 1) -> timing.Command:
        return program.search_command(index, self.reads.file(), self.reads.kind, self.errors,
                                      threads)

    def beside(self, peer: Peer, index: Path, run: Run) -> tuple[float, program.Search]:
        """The peer's seconds and our search, once their answers agree."""
        seconds, theirs = peer.search(self.reads, self.errors, run.reuse_peers)
        ours = self.search(index)
        peer.check(answers.read(ours.answer), answers.read(theirs), self.reads.corpus)
        return seconds, ours


EXACT = Work("200,000 reads, exact", READS, 0)
MISMATCHES = Work("200,000 reads, 3 mismatches", READS, 3)
EDITS = Work("200,000 reads, 4 edits", EDITED_READS, 4)
OFF_TARGETS = Work("1,000 guides, 3 mismatches", GUIDES, 3)


def against(work: Work, peer: Peer, command: str, run: Run,
            floor: float, goal: float) -> list[Figure]:
    theirs, ours = work.beside(peer, run.index("chrx.fa"), run)
    return [speedup(work.title, command, theirs, ours.seconds, floor, goal)]


def time_alike(one: timing.Command, other: timing.Command) -> tuple[float, float]:
    """Times two commands that must write the same bytes."""
    outputs = cache.scratch("one.tsv"), cache.scratch("other.tsv")
    seconds = timing.in_turns((one, outputs[0]), (other, outputs[1]))
    answers.require_same_bytes(*outputs)
    return seconds


def two_threads(run: Run) -> list[Figure]:
    index = run.index("chrx.fa")
    figures = []
    for work in (MISMATCHES, EDITS):
        one, two = time_alike(work.command(index), work.command(index, threads=2))
        figures.append(speedup(f"{work.title}, 2 threads", "suffice --threads 1",
                               one, two, floor=1.7, goal=1.9))
    return figures


def fm_against_full(run: Run) -> list[Figure]:
    indexes = run.index("chrx.fa"), run.index("chrx.fa", "fm")
    figures = []
    for work in (EXACT, MISMATCHES, EDITS, OFF_TARGETS):
        full, fm = time_alike(*map(work.command, indexes))
        figures.append(limited(f"time of `fm` over `full`: {work.title}", fm / full, "×", 2.5))
    return figures


def sam_against_tsv(run: Run) -> list[Figure]:
    figures = []
    tsv, sam = cache.scratch("hits.tsv"), cache.scratch("hits.sam")
    for work in (EXACT, MISMATCHES, EDITS):
        search = work.command(run.index("chrx.fa"))
        tsv_seconds, sam_seconds = timing.in_turns((search, tsv),
                                                   ([*search, "--format", "sam"], sam))
        with open(sam, "rb") as lines:
            mapped = sum(line[:1] != b"@" and line.split(b"\t", 2)[1] != b"4" for line in lines)
        if mapped != answers.row_count(tsv):
            raise timing.RowFailed("SAM and TSV have different numbers of hits")
        figures.append(limited(f"time of SAM over TSV: {work.title}",
                               sam_seconds / tsv_seconds, "×", 1.5))
    return figures


def bowtie_agreement(run: Run) -> list[Figure]:
    index = run.index("chrx.fa")
    figures = []
    for errors in range(4):
        _, ours = Work("", FEW_READS, errors).beside(Bowtie(), index, run)
        figures.append(Figure("agreement", {
            "mismatches": str(errors), "reads": f"{FEW_READS.count:,}",
            "Suffice's rows": f"{answers.row_count(ours.answer):,}",
            "Bowtie's rows": f"{answers.row_count(Bowtie().answer(FEW_READS, errors)):,}",
        }))
    return figures


def one_query(run: Run) -> list[Figure]:
    """Nearly all of this time is starting the process and opening the index."""
    figures = []
    for title, errors in (("exact", 0), ("4 edits", 4)):
        seconds = []
        for corpus in ("ecoli.fa", "chrx.fa"):
            reads = Reads(corpus, 1, 100, errors, "edits")
            search = Work(title, reads, errors).search(run.index(corpus))
            answers.require_every_query(search.answer, reads.count)
            seconds.append(search.seconds)
        figures.append(Figure("open", {
            "one read of 100 bases": title, "E. coli": duration(seconds[0]),
            "chrX": duration(seconds[1]), "ratio": f"{number(seconds[1] / seconds[0])}×",
        }))
    return figures


ROWS: dict[str, Row] = {
    "exact": partial(against, EXACT, Vmatch(), "vmatch -complete -d -p", floor=3, goal=8),
    "mismatches": partial(against, MISMATCHES, Bowtie(), "bowtie -v 3 -a", floor=40, goal=100),
    "edits": partial(against, EDITS, Yara(), "yara_mapper -e 4 -s 4 -y full -sa record",
                     floor=10, goal=25),
    "guides": partial(against, OFF_TARGETS, Bowtie(), "bowtie -v 3 -a", floor=12, goal=30),
    "threads": two_threads,
    "fm": fm_against_full,
    "sam": sam_against_tsv,
    "agreement": bowtie_agreement,
    "open": one_query,
}
