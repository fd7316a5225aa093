"""suffice-mpi on this machine, beside one process."""

import os
import subprocess
import tempfile
from pathlib import Path

import pytest

from conftest import Sample
from program import PROGRAM, Word, fasta, output, random_dna, refusal, run, write

MPI_PROGRAM = PROGRAM.with_name("suffice-mpi")
# Shared memory between the ranks, and loopback for mpirun's own messages.
MPIRUN = ["mpirun", "--allow-run-as-root", "--oversubscribe", "--bind-to", "none",
          "--mca", "pml", "ob1", "--mca", "btl", "self,vader",
          "--mca", "oob_tcp_if_include", "lo", "--mca", "odls_base_sigkill_timeout", "0"]

pytestmark = pytest.mark.skipif(not MPI_PROGRAM.exists(), reason="built without SUFFICE_MPI")


def launch(*words: Word) -> "subprocess.CompletedProcess[bytes]":
    # Jobs that run at once would race to make and remove one session folder.
    with tempfile.TemporaryDirectory() as session:
        return subprocess.run([*MPIRUN, *map(str, words)], capture_output=True, timeout=120,
                              stdin=subprocess.DEVNULL, env={**os.environ, "TMPDIR": session})


def on_ranks(ranks: int, *words: Word, status: int = 0) -> "subprocess.CompletedProcess[bytes]":
    done = launch("-n", ranks, MPI_PROGRAM, *words)
    assert done.returncode == status, done.stderr.decode()
    return done


def write_genomes(count: int) -> None:
    for number in range(count):
        write(f"in/{number}.fa", fasta({f"g{number}": random_dna(300, number),
                                        "": random_dna(200, -number)}))


def check_merges_to_one_build(*options: Word) -> None:
    run("merge", "index", "-o", "merged", "--force")
    run("build", "in", "-o", "expected", "--force", *options)
    assert Path("merged").read_bytes() == Path("expected").read_bytes()


@pytest.mark.parametrize("ranks", [2, 3])
def test_build(ranks: int) -> None:
    write_genomes(6)
    done = on_ranks(ranks, "build", "in", "-o", "index", "--profile", "fm")
    assert done.stderr.count(b"built") == 1
    assert len(os.listdir("index")) == ranks + 1
    check_merges_to_one_build("--profile", "fm")
    on_ranks(ranks, "build", "in", "-o", "index", "--shard-size", "300", "--force")
    assert len(os.listdir("index")) == 12 + 1
    check_merges_to_one_build()


@pytest.mark.parametrize("texts", [[">e\n", ">\nACGT\n", ">\nMKLEFPQ\n"],
                                   [">\nACGT\n", ">\n", "words"], [">\nACGT\n"]])
def test_ranks_agree_on_names_and_alphabet_even_if_some_have_no_letter(texts: list[str]) -> None:
    for number, text in enumerate(texts):
        write(f"in/{number}", text)
    on_ranks(3, "build", "in", "-o", "index")
    check_merges_to_one_build()


@pytest.mark.parametrize("ranks", [2, 3])
@pytest.mark.parametrize("words", [
    "search -e 3", "search -e 3 --best --format sam -o rows --unmatched unmatched",
    "search A -m 0 --max-hits 1 --columns query,start", "count -m 2 --threads 1",
    "count -e 1 --by distance --format jsonl"])
def test_queries(sample: Sample, ranks: int, words: str) -> None:
    def results(done: "subprocess.CompletedProcess[bytes]") -> list[object]:
        written = [path for path in map(Path, ["rows", "unmatched"]) if path.exists()]
        contents = [path.read_bytes() for path in written]
        for path in written:
            path.unlink()
        return [done.stdout, done.stderr, *contents]

    run("build", sample.genome_file, "-o", "index", "--shard-size", "4K")
    name, *rest = words.split()
    common: list[Word] = [*rest, "-q", sample.reads_file]
    assert results(on_ranks(ranks, name, "index", *common)) == results(
        run(name, sample.index, *common))


def test_a_flood_of_rows_crosses_ranks() -> None:
    run("build", write("a.fa", fasta({"a": random_dna(100_000, 1)})), "-o", "index")
    on_ranks(3, "search", "index", *"ACGTACGT", "-o", "rows", "--threads", "1")
    assert Path("rows").read_text() == output("search", "index", *"ACGTACGT")


@pytest.mark.parametrize("ranks", [2, 3])
def test_a_rank_that_fails_publishes_nothing(ranks: int) -> None:
    write_genomes(5)
    write("in/9.fa.gz", b"\x1f\x8b\x08\x00")
    assert b"9.fa.gz" in on_ranks(ranks, "build", "in", "-o", "index", status=1).stderr
    refusal("info", "index", status=1)

    os.remove("in/9.fa.gz")
    run("build", "in/0.fa", "-o", "index", "--shard-size", "300")
    before = output("extract", "index")
    words: list[Word] = [MPI_PROGRAM, "build", "in", "-o", "index", "--force"]
    done = launch("-n", ranks - 1, *words, ":", "-n", 1, *words, "--memory", "1M")
    assert done.returncode == 1 and b"--memory" in done.stderr
    assert output("extract", "index") == before
    on_ranks(ranks, *words[1:])
    check_merges_to_one_build()


@pytest.mark.parametrize("other, cause", [("absent", b"No such file"), ("other", b"another index")])
def test_a_rank_without_the_index_fails_the_job(sample: Sample, other: str, cause: bytes) -> None:
    run("build", write("a.fa", ">a\nACGT\n"), "-o", "other")
    rest: list[Word] = ["-q", sample.reads_file, "-o", "rows"]
    done = launch("-n", 1, MPI_PROGRAM, "search", sample.index, *rest, ":",
                  "-n", 1, MPI_PROGRAM, "search", other, *rest)
    assert done.returncode == 1 and cause in done.stderr
    assert not Path("rows").exists()


def test_help_and_wrong_usage_are_printed_once() -> None:
    assert on_ranks(2, "count", "--help").stdout.count(b"Usage") == 1
    assert on_ranks(2, "search", "--fast", status=2).stderr.count(b"suffice: error") == 1
    assert b"stream" in on_ranks(2, "build", "-", "-o", "index", status=2).stderr
