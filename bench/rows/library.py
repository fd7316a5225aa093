"""Library calls, timed inside the programs of bench/drivers."""

import sys
from functools import partial
from pathlib import Path

from bench import cache, corpora, queries, timing
from bench.figures import Figure, Row, Run, duration, limited, speedup
from bench.timing import RowFailed

TITLES = {"chrx.fa": "chrX", "english.txt": "English"}
PATTERNS = 200_000
LENGTH = 32


def drive(driver: str, *arguments: str | Path) -> tuple[float, str]:
    """The seconds that a driver prints first, and the answer that follows."""
    output = cache.scratch("driver.out")
    program: timing.Command = [cache.ROOT / "build/bench" / driver]
    if driver.endswith(".py"):
        program = ["env", f"PYTHONPATH={cache.ROOT / 'build/python'}", sys.executable,
                   cache.ROOT / "bench/drivers" / driver]
    timing.run([*program, *arguments], output)
    seconds, _, answer = output.read_text().partition("\n")
    return float(seconds), answer


def count_with(driver: str, corpus: str, length: int, *arguments: str | Path,
               count: int = PATTERNS) -> tuple[float, str]:
    """Seconds per pattern, and the counts."""
    patterns = queries.substrings_file(corpus, count, length)
    seconds, counts = drive(driver, patterns, str(length), *arguments)
    if len(counts.split()) != count or "0" in counts.split():
        raise RowFailed(f"{driver} missed a substring of {corpus}")
    return seconds / count, counts


def count(corpus: str, run: Run) -> list[Figure]:
    csa = cache.folder("indexes/sdsl") / f"{Path(corpus).stem}.csa"
    theirs, their_counts = count_with("count_sdsl", corpus, LENGTH,
                                      csa, corpora.letters_file(corpus), "plain")
    ours, our_counts = count_with("count_suffice", corpus, LENGTH, run.index(corpus, "fm"))
    if our_counts != their_counts:
        raise RowFailed("the counts differ from sdsl's")
    return [speedup(f"count one of a batch, {TITLES[corpus]}", "sdsl csa_wt<wt_huff<>>",
                    theirs, ours, floor=10, goal=25)]


def count_from_python(run: Run) -> list[Figure]:
    index = run.index("chrx.fa", "fm")
    native, native_counts = count_with("count_suffice", "chrx.fa", LENGTH, index)
    python, python_counts = count_with("count_python.py", "chrx.fa", LENGTH, index)
    if python_counts != native_counts:
        raise RowFailed("the counts from Python differ from those from C++")
    return [limited("a batch count from Python, against the C++ call", python / native, "×", 1.5)]


def sort(corpus: str, run: Run) -> list[Figure]:
    theirs, their_hash = drive("sort_suffixes", corpora.letters_file(corpus), "divsufsort")
    ours, our_hash = drive("sort_suffixes", corpora.letters_file(corpus), "suffice")
    if our_hash != their_hash:
        raise RowFailed("the suffix array differs from libdivsufsort's")
    return [speedup(f"sort suffixes, {TITLES[corpus]}", "libdivsufsort", theirs, ours,
                    floor=1.3, goal=2.1)]


def backward_step(run: Run) -> list[Figure]:
    times = {}
    for corpus, title in TITLES.items():
        # The difference of two lengths leaves out the q-gram table and the work per pattern.
        index = run.index(corpus, "fm")
        short, long = (count_with("count_suffice", corpus, length, index)[0]
                       for length in (LENGTH, 2 * LENGTH))
        times[f"one backward step, {title}"] = (long - short) / LENGTH
    for mebibytes in (32, 256):
        for chains, title in ((32, "32 prefetched chains"), (1, "each waits for the last")):
            times[f"one random read in {mebibytes} MiB, {title}"], _ = drive(
                "random_reads", str(mebibytes), str(chains))
    return [Figure("step", {"what": what, "time": duration(seconds)})
            for what, seconds in times.items()]


ROWS: dict[str, Row] = {
    "count-chrx": partial(count, "chrx.fa"),
    "count-english": partial(count, "english.txt"),
    "count-python": count_from_python,
    "sort-chrx": partial(sort, "chrx.fa"),
    "sort-english": partial(sort, "english.txt"),
    "step": backward_step,
}
