"""Threads change nothing, and memory does not grow with queries or hits."""

import hashlib
import subprocess
import time
from pathlib import Path

import pytest

from conftest import Sample
from program import Word, bytes_index, command, rows, run, write


def digest_and_peak(*words: Word) -> tuple[str, int, int]:
    """The output's digest and size, and the process's peak memory, with a reader that lags."""
    digest, size, peak = hashlib.sha1(), 0, 0
    with subprocess.Popen(command(*words), stdout=subprocess.PIPE) as process:
        assert process.stdout
        time.sleep(0.2)
        while piece := process.stdout.read(1 << 20):
            digest.update(piece)
            size += len(piece)
            # Not the usage that wait() reports, which includes this process's at the fork.
            for line in Path(f"/proc/{process.pid}/status").read_text().splitlines():
                if line.startswith("VmHWM:"):
                    peak = int(line.split()[1]) * 1024
    assert process.returncode == 0
    return digest.hexdigest(), size, peak


@pytest.mark.parametrize("words", [
    "search", "search --format sam", "search --format pretty", "search --format jsonl --context 5",
    "search --max-hits 1", "count", "count --by document"])
def test_any_thread_count_gives_the_same_bytes(sample: Sample, words: str) -> None:
    name, *rest = words.split()
    results = set()
    for threads in [1, 2, 7]:
        done = run(name, sample.index, "-q", sample.reads_file, "-e", 2, *rest,
                   "--unmatched", "left", "--threads", threads)
        results.add((done.stdout, done.stderr, Path("left").read_bytes()))
    assert len(results) == 1
    assert len(done.stdout) > 10_000 and Path("left").stat().st_size > 10_000


def test_floods_of_hits_keep_order_in_bounded_memory() -> None:
    index = bytes_index("ab" * 200_000, name="n" * 250)
    words = ["a", "x", "b", "ab", "ba", "y", "aba", "bab"]
    digest, size, _ = digest_and_peak("search", index, *words, "--threads", 1)
    assert size > 300 << 20
    again, _, peak = digest_and_peak("search", index, *words, "--threads", 3)
    assert again == digest
    assert 0 < peak < size / 2


def test_floods_of_queries_take_bounded_memory() -> None:
    queries = write("queries", ("x" * 199 + "\n") * 400_000)
    _, size, peak = digest_and_peak("count", bytes_index("ab"), "-q", queries, "--threads", 2)
    assert size > 80_000_000
    assert 0 < peak < size * 0.8


def test_numbers_of_every_width() -> None:
    found = rows("search", bytes_index("a" * 120_000), "a", "--columns", "start,end")
    assert found == [[str(start), str(start + 1)] for start in range(120_000)]
