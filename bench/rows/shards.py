"""Shards beside one file, MPI ranks beside one process, and the figures that size a cluster."""

import filecmp
import shutil
from pathlib import Path

from bench import cache, corpora, program, timing
from bench.figures import Figure, Row, Run, duration, number
from bench.program import PROGRAM
from bench.queries import EDITED_READS, ENGLISH, FEW_READS, Reads

PIECES = 8
PIECE = 2**20 * 4
READS = Reads("chrx.fa", 50_000, 100, 3)
# One machine: shared memory between the ranks, and loopback for mpirun's own messages.
MPIRUN: timing.Command = [
    "mpirun", "--allow-run-as-root", "--oversubscribe", "--mca", "pml", "ob1",
    "--mca", "btl", "self,vader", "--mca", "oob_tcp_if_include", "lo",
    "-n", "2", PROGRAM.with_name("suffice-mpi")]


def _pieces() -> list[Path]:
    """The start of chrX, as files of one record each."""
    def record(at: int) -> bytes:
        text = b"".join(corpora.documents("chrx.fa").values())
        return b">piece%d\n%s\n" % (at, text[at * PIECE:(at + 1) * PIECE])

    def file(at: int) -> Path:
        return cache.generated(cache.folder("generated") / f"piece-{at}.fa", lambda: record(at))

    return [file(at) for at in range(PIECES)]


def _cleared(name: str) -> Path:
    path = cache.scratch(name)
    shutil.rmtree(path, ignore_errors=True)
    path.unlink(missing_ok=True)
    return path


def _build(index: Path, inputs: list[Path], *options: str) -> timing.Command:
    return ["build", *inputs, "-o", index, "--profile", "fm", "--force", *options]


def _expect_same(one: Path, other: Path) -> None:
    if not filecmp.cmp(one, other, shallow=False):
        raise timing.RowFailed(f"{one} and {other} differ")


def _beside(work: str, base: str, theirs: float, ours: float, unit: str = "s") -> Figure:
    shown = duration if unit == "s" else lambda value: f"{number(value / 2**20)} {unit}"
    return Figure("shards", {"work": work, "takes": shown(ours), "beside": base,
                             "which takes": shown(theirs), "ratio": f"{number(ours / theirs)}×"})


def _answers(work: str, base: str, theirs: timing.Command, ours: timing.Command) -> Figure:
    expected, found = cache.scratch("expected.tsv"), cache.scratch("found.tsv")
    figure = _beside(work, base, timing.best_time([*theirs, "-o", expected]),
                     timing.best_time([*ours, "-o", found]))
    _expect_same(expected, found)
    return figure


def shards(_: Run) -> list[Figure]:
    pieces, one, many = _pieces(), _cleared("one.sfx"), _cleared("many.sfx")
    whole, whole_peak = timing.time_and_memory([PROGRAM, *_build(one, pieces)])
    parts, parts_peak = timing.time_and_memory(
        [PROGRAM, *_build(many, pieces, "--shard-size", str(PIECE))])
    figures = [_beside(f"build {PIECES} shards", "one file", whole, parts),
               _beside("its peak memory", "one file", whole_peak, parts_peak, "MiB")]
    searches: dict[str, timing.Command] = {
        "50,000 reads, exact": ["-q", READS.file()],
        "50,000 reads, 3 mismatches": ["-q", READS.file(), "-m", "3"],
        "10,000 reads, 4 edits, `--best`": ["-q", FEW_READS.file(), "-e", "4", "--best"]}
    for work, words in searches.items():
        figures.append(_answers(f"{work}, in {PIECES} shards", "one file",
                                [PROGRAM, "search", one, *words, "--threads", "1"],
                                [PROGRAM, "search", many, *words, "--threads", "1"]))

    grown = _cleared("grown.sfx")
    timing.run([PROGRAM, *_build(grown, pieces[:-1])])
    added = timing.run([PROGRAM, "add", grown, pieces[-1]])
    merged = timing.run([PROGRAM, "merge", grown])
    _expect_same(one, grown)
    return [*figures,
            _beside("`add` the last record to a file of the others", "a build", whole, added),
            _beside("`merge` the two", "a build", whole, merged)]


def opening(_: Run) -> list[Figure]:
    records = [READS.file()]
    one, many = _cleared("one.sfx"), _cleared("many.sfx")
    timing.run([PROGRAM, *_build(one, records)])
    timing.run([PROGRAM, *_build(many, records, "--shard-size", "10000")])
    return [_answers("open 500 small shards and count one pattern", "one file",
                     [PROGRAM, "count", one, "GATTACA"], [PROGRAM, "count", many, "GATTACA"])]


def ranks(_: Run) -> list[Figure]:
    pieces, alone, together = _pieces(), _cleared("alone.sfx"), _cleared("together.sfx")
    options = ["--shard-size", str(PIECE), "--threads", "1"]
    built = _beside(f"build {PIECES} shards on 2 ranks", "one process",
                    timing.best_time([PROGRAM, *_build(alone, pieces, *options)]),
                    timing.best_time([*MPIRUN, *_build(together, pieces, *options)]))
    _expect_same(alone / "suffice.manifest", together / "suffice.manifest")
    search: timing.Command = ["search", alone, "-q", EDITED_READS.file(), "-e", "4",
                              "--threads", "1"]
    return [built, _answers("200,000 reads, 4 edits, on 2 ranks", "one process",
                            [PROGRAM, *search], [*MPIRUN, *search])]


def one_shard(_: Run) -> list[Figure]:
    built = program.build("english.txt", "compact")
    letters = corpora.letter_count("english.txt")
    phrases = Reads("english.txt", 50_000, 32, letters=ENGLISH)
    seconds = timing.best_time([PROGRAM, "count", built.index, "-q", phrases.file(),
                                "--threads", "1"])
    return [Figure("one-shard", {
        "build time, per letter": duration(built.seconds / letters),
        "peak memory, per letter": f"{number(built.peak_bytes / letters)} bytes",
        "size, per letter": f"{number(built.index.stat().st_size / letters)} bytes",
        "count of 32 letters": duration(seconds / phrases.count)})]


ROWS: dict[str, Row] = {"shards": shards, "shards-open": opening, "shards-mpi": ranks,
                        "shards-sizing": one_shard}
