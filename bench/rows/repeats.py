"""Repeats and maximal matches beside vmatch, on one thread."""

from collections.abc import Iterator
from pathlib import Path

from bench import answers, cache, corpora, program, timing
from bench.figures import Figure, Row, Run, speedup
from bench.peers import Vmatch
from bench.timing import Command

Span = tuple[int, int, int, str]  # Length, start in the index, the other start, strand.


def _rows(output: Path) -> Iterator[list[str]]:
    with open(output) as lines:
        yield from (line.split() for line in lines if not line.startswith("#"))


def _vmatch(*words: str | Path) -> tuple[float, list[Span]]:
    """Every corpus here is one document, so places need no name."""
    output = cache.scratch("vmatch.out")
    seconds = timing.best_time(["vmatch", "-noevalue", "-noscore", "-noidentity", *words], output)
    return seconds, [(int(length), int(start), int(other), "+" if strand == "D" else "-")
                     for length, _, start, strand, _, _, other, _ in _rows(output)]


def _suffice(*words: str | Path) -> tuple[float, Iterator[list[str]]]:
    output = cache.scratch("repeats.tsv")
    command: Command = [program.PROGRAM, *words, "--threads", "1"]
    return timing.best_time(command, output), _rows(output)


def pairs(run: Run) -> list[Figure]:
    theirs, expected = _vmatch("-l", "200", Vmatch().index("chrx.fa"))
    ours, rows = _suffice("repeats", run.index("chrx.fa"), "--kind", "pairs", "--min-length", "200")
    answers.require_equal(((int(length), int(start), int(other), strand)
                           for length, _, start, _, other, strand in rows), expected)
    return [speedup("repeated pairs of 200 or more", "vmatch -l 200", theirs, ours, 1.5, 5)]


def mems(run: Run) -> list[Figure]:
    query = corpora.path("ecoli-k12.fa")
    theirs, expected = _vmatch("-l", "20", "-d", "-p", "-q", query, Vmatch().index("ecoli.fa"))
    ours, rows = _suffice("match", run.index("ecoli.fa"), "-q", query, "--min-length", "20")
    answers.require_equal(((int(length), int(start), int(query_start), strand)
                           for _, query_start, _, start, length, strand in rows), expected)
    return [speedup("MEMs of 20 or more, two E. coli", "vmatch -l 20 -d -p -q",
                    theirs, ours, 1.5, 5)]


ROWS: dict[str, Row] = {"pairs": pairs, "mems": mems}
