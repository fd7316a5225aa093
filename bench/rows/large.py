"""Builds under a memory cap, and builds too large for the default run."""

import itertools
import os
import random
import shutil
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from bench import cache, corpora, timing
from bench.figures import Figure, Row, Run, duration, number
from bench.program import PROGRAM
from bench.queries import COMPLEMENT
from bench.timing import RowFailed

BASES = bytes(b"ACGT"[value % 4] for value in range(256))
CHROMOSOMES = 24
WORD = 60


@dataclass(frozen=True)
class Cost:
    seconds: float
    cpu_seconds: float
    peak_bytes: int


def build(source: Path, index: Path, options: Sequence[str], cap: int | None = None) -> Cost:
    """Runs once, and fails if the peak is above the cap."""
    report = index.with_suffix(".time")
    limit = ["--memory", str(cap)] if cap else []
    seconds = timing.run(["/usr/bin/time", "-f", "%U %S %M", "-o", report,
                          PROGRAM, "build", source, "-o", index, *options, *limit])
    user, system, kibibytes = map(float, report.read_text().split())
    if cap and kibibytes * 1024 > cap:
        raise RowFailed(f"the build took {kibibytes:.0f} KiB under --memory {cap}")
    return Cost(seconds, user + system, int(kibibytes) * 1024)


def output(*words: str | Path, folder: Path) -> bytes:
    timing.run([PROGRAM, *words], folder / "output")
    return (folder / "output").read_bytes()


@contextmanager
def workshop() -> Iterator[Path]:
    """A folder that is deleted afterwards."""
    with tempfile.TemporaryDirectory(dir=cache.folder("scratch")) as folder:
        yield Path(folder)


def capped(run: Run) -> list[Figure]:
    letters = corpora.letter_count("chrx.fa")
    timing.warm(corpora.path("chrx.fa"))
    figures = []
    for profile in ("fm", "compact"):
        with workshop() as folder:
            for share in (0, 3, 1.5):
                index = folder / f"{share}.sfx"
                cost = build(corpora.path("chrx.fa"), index,
                             ["--profile", profile, "--threads", "2"], int(share * letters))
                if share == 0:
                    uncapped = cost
                elif index.read_bytes() != (folder / "0.sfx").read_bytes():
                    raise RowFailed(f"a cap of {share} bytes a letter changed the file")
                figures.append(Figure("capped", {
                    "profile": f"`{profile}`", "cap, bytes a letter": f"{share or 'none'}",
                    "peak": number(cost.peak_bytes / letters), "time": duration(cost.seconds),
                    "times that in memory": number(cost.seconds / uncapped.seconds)}))
    return figures


def large_build(title: str, letters: int, options: str, cost: Cost, index: Path) -> Figure:
    return Figure("large-builds", {
        "text": title, "letters": f"{letters:,}", "options": f"`{options}`",
        "wall time": duration(cost.seconds), "CPU time": duration(cost.cpu_seconds),
        "peak memory": f"{number(cost.peak_bytes / 2**30)} GiB",
        "file": f"{number(index.stat().st_size / 2**30)} GiB"})


def genome_pieces(rng: random.Random) -> Iterator[bytes]:
    """Half is random bases, and half is cut from 20 million bases of repeats: 200 families of
    copies that differ in a tenth of their bases. There are a few runs of N."""
    repeats = bytearray()
    for _ in range(200):
        repeats += rng.randbytes(5000).translate(BASES) * 20
    for _ in range(len(repeats) // 10):
        repeats[rng.randrange(len(repeats))] = BASES[rng.getrandbits(2)]
    for piece in itertools.count():
        length = rng.randrange(300, 6000)
        start = rng.randrange(len(repeats) - length)
        yield bytes(repeats[start:start + length])
        yield rng.randbytes(length).translate(BASES)
        if piece % 1000 == 0:
            yield b"N" * 100_000


def write_genome(path: Path, length: int, word: bytes) -> None:
    """Chromosomes of one length, numbered from 0. The last ends with `word`."""
    pieces = genome_pieces(random.Random(length))
    with open(path, "wb", buffering=1 << 20) as fasta:
        for chromosome in range(CHROMOSOMES):
            end = word if chromosome == CHROMOSOMES - 1 else b""
            fasta.write(b">%d\n" % chromosome)
            left = length - len(end)
            while left > 0:
                left -= fasta.write(next(pieces)[:left])
            fasta.write(end + b"\n")


def find_word(index: Path, length: int, word: bytes) -> None:
    last, start = CHROMOSOMES - 1, length - len(word)
    changed = word[:20] + word[20:22].translate(COMPLEMENT) + word[22:]
    for query, options, strand, distance in (
            (word, "", "+", 0), (word.translate(COMPLEMENT)[::-1], "", "-", 0),
            (changed, "--mismatches 2", "+", 2),
            (word[:15] + word[16:45] + word[46:], "--edits 2", "+", 2)):
        found = output("search", index, query.decode(), *options.split(), folder=index.parent)
        if found.decode().splitlines()[1:] != [
                f"{query.decode()}\t{last}\t{start}\t{length}\t{strand}\t{distance}"]:
            raise RowFailed(f"the planted word was not found as it should be: {found!r}")
    if word not in output("extract", index, f"{last}:{start}-{length}", folder=index.parent):
        raise RowFailed("extract does not give the planted word")


def genome(letters: int, options: str) -> list[Figure]:
    length = letters // CHROMOSOMES
    word = random.Random("word").randbytes(WORD).translate(BASES)
    with workshop() as folder:
        fasta, index = folder / "genome.fa", folder / "genome.sfx"
        write_genome(fasta, length, word)
        cost = build(fasta, index, options.split())
        find_word(index, length, word)
        return [large_build("a synthetic genome", length * CHROMOSOMES, options, cost, index)]


def scan_count(text: bytes, pattern: bytes) -> int:
    """Unlike bytes.count, this counts occurrences that overlap."""
    count, at = 0, text.find(pattern)
    while at >= 0:
        count, at = count + 1, text.find(pattern, at + 1)
    return count


def scan_tree(tree: Path, patterns: list[bytes]) -> tuple[int, list[int]]:
    """The bytes of all files, and each pattern's count."""
    size, counts = 0, [0] * len(patterns)
    for folder, _, names in os.walk(tree):
        for name in names:
            text = Path(folder, name).read_bytes()
            size += len(text)
            counts = [count + scan_count(text, pattern) for count, pattern in zip(counts, patterns)]
    return size, counts


def evict(file: Path) -> None:
    with open(file, "rb") as stream:
        os.posix_fadvise(stream.fileno(), 0, 0, os.POSIX_FADV_DONTNEED)


def query_times(index: Path, words: list[str]) -> Figure:
    command: timing.Command = [PROGRAM, words[0], index, *words[1:], "--threads", "1"]
    evict(index)
    cold = timing.run(command, index.parent / "output")
    warm = timing.best_time(command, index.parent / "output")
    return Figure("linux-queries", {
        "command": f"`{' '.join(words)}`",
        "rows": f"{len((index.parent / 'output').read_bytes().splitlines()) - 1:,}",
        "cold": duration(cold), "warm": duration(warm)})


def linux(run: Run) -> list[Figure]:
    patterns = ["spin_lock_irqsave", "EXPORT_SYMBOL_GPL(", "Linus Torvalds", "0x00, 0x00, 0x00",
                "SPDX-License-Identifier", "return -ENOMEM;", "start_kernel", "no such words here"]
    options = "--profile compact --input-format text"
    with workshop() as folder:
        tree, index = folder / "linux", folder / "linux.sfx"
        tree.mkdir()
        timing.run(["tar", "-xf", corpora.path("linux.tar.xz"), "-C", tree])
        cost = build(tree, index, options.split(), cap=2 << 30)
        size, expected = scan_tree(tree, [pattern.encode() for pattern in patterns])
        shutil.rmtree(tree)
        rows = output("count", index, *patterns, folder=folder).splitlines()[1:]
        if [int(row.split(b"\t")[1]) for row in rows] != expected:
            raise RowFailed(f"the counts {rows} differ from a scan's, {expected}")
        return [large_build("the Linux 6.1 source tree", size,
                            f"{options} --memory 2G", cost, index),
                *(query_times(index, words.split()) for words in (
                    "count spin_lock_irqsave", "search start_kernel", "search spin_lock_irqsave",
                    "search copy_from_user_nofault --edits 2"))]


ROWS: dict[str, Row] = {"build-capped": capped}

# Each takes minutes and tens of gigabytes of disk, and so runs only when it is named.
LARGE_ROWS: dict[str, Row] = {
    "large-genome": lambda run: genome(3_100_000_000, "--profile fm"),
    # One thread makes two blocks, each with more than 2^31 suffixes in 32-bit entries.
    "large-past-32-bits": lambda run: genome(
        4_320_000_000, "--profile compact --threads 1 --memory 14G"),
    "large-linux": linux,
}
