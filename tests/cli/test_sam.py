"""SAM, as samtools reads it."""

import gzip
import itertools
import subprocess
from pathlib import Path

import pytest

from conftest import Sample
from program import (Word, build, bytes_index, refusal, reverse_complement, rows, run,
                     sequence_index, split_rows, write)


def samtools(*words: str | Path) -> str:
    done = subprocess.run(["samtools", *words], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout


def records(genome: Path, index: Path, *words: Word) -> list[list[str]]:
    """The records of a search, which samtools must read, sort and find NM and MD right in."""
    run("search", index, *words, "--format", "sam", "-o", "out.sam")
    samtools("sort", "-l", "0", "-o", "out.bam", "out.sam")
    samtools("calmd", "out.bam", genome)
    return split_rows(samtools("view", "out.sam"))


@pytest.mark.parametrize("options", ["-m 0", "-m 3", "-e 3", "-e 2 --all-starts", "-e 2 --iupac",
                                     "-e 3 --best", "-m 3 --max-hits 2"])
def test_records_are_the_rows(sample: Sample, options: str) -> None:
    words = ["-q", str(sample.reads_file), *options.split()]
    found = rows("search", sample.index, *words)
    sam = records(sample.genome_file, sample.index, *words)
    mapped = [record for record in sam if record[1] != "4"]
    assert [(record[0], record[2], int(record[3]) - 1, "-" if int(record[1]) & 16 else "+")
            for record in mapped] == [(row[0], row[1], int(row[2]), row[4]) for row in found]
    if "--iupac" not in options:
        assert [record[11] for record in mapped] == [f"NM:i:{row[5]}" for row in found]
    assert [record[0] for record in sam if not int(record[1]) & 256] == list(sample.reads)

    for _, group in itertools.groupby(zip(found, mapped), lambda pair: pair[0][0]):
        ranked = sorted(group, key=lambda pair: int(pair[0][5]))
        tie = len(ranked) > 1 and ranked[0][0][5] == ranked[1][0][5]
        assert not int(ranked[0][1][1]) & 256
        assert ranked[0][1][4] == ("0" if tie else "255")


def test_reads_and_qualities_come_back(sample: Sample) -> None:
    records(sample.genome_file, sample.index, "-q", sample.reads_file, "-e", 2)
    back = subprocess.check_output(["samtools", "fastq", "out.sam"], stderr=subprocess.DEVNULL)
    assert back == sample.reads_file.read_bytes()


def test_primary_is_found_behind_a_flood_of_worse_hits() -> None:
    index = sequence_index({"t": "A" * 150_000 + "CA"})
    sam = records(Path("text.fa"), index, "AAAAC", "CCCCC", "AAAAC", "-m", 1)
    assert len(sam) == 2 * 149_997 + 1
    assert [record[3:5] for record in sam if record[1] == "0"] == [["149997", "255"]] * 2


def test_header_omits_only_empty_documents() -> None:
    index = sequence_index({"n": "NNNN", "e": "", "c": "TTGACCA"})
    assert rows("search", index, "GACC")[0][1:4] == ["c", "2", "6"]
    header = run("search", index, "GACC", "--format", "sam").stdout.decode().splitlines()
    assert [line for line in header if line.startswith("@SQ")] == [
        "@SQ\tSN:n\tLN:4", "@SQ\tSN:c\tLN:7"]


def test_awkward_names_and_reads() -> None:
    index = sequence_index({"t": "GATTACAGATTACARG"})
    queries = write("tab\there.fa", f">{'n' * 255}\ngauuaca\n>@é\nCCCCC\n>empty\n>r\nTACARG\n")
    sam = records(Path("text.fa"), index, "TGTA\tATC", "-q", queries, "-m", 1)
    assert [(record[0], record[1], record[9]) for record in sam] == [
        ("TGTA_ATC", "16", reverse_complement("TGTAATC")), ("TGTA_ATC", "272", "GATTACA"),
        ("n" * 254, "0", "GATTACA"), ("n" * 254, "256", "GATTACA"),
        ("___", "4", "CCCCC"), ("empty", "4", "*"), ("r", "0", "TACARG")]


def test_indexes_that_sam_cannot_describe() -> None:
    twice = build(write("twice.fa", ">same\nACGT\n>same\nGGCC\n"))
    assert "'same'" in refusal("search", twice, "ACG", "--format", "sam", status=1)
    assert "dna" in refusal("search", bytes_index("text"), "t", "--format", "sam", status=2)


def test_real_reads_map_to_their_genomes(data: Path) -> None:
    files = sorted((data / "genomes").iterdir())
    genome = write("genomes.fa", b"\n".join(gzip.decompress(file.read_bytes()) for file in files))
    index = build(*files)
    reads = data / "SRR059298_subset.fastq.gz"

    texts = ["".join(record.splitlines()[1:]) for record in genome.read_text().split(">")[1:]]
    spans = {text[start:start + 72] for text in texts + list(map(reverse_complement, texts))
             for start in range(len(text))}
    letters = gzip.decompress(reads.read_bytes()).decode().splitlines()[1::4]
    assert {len(read) for read in letters} == {72}
    exact = [read in spans and "N" not in read for read in letters]

    primaries = [record for record in records(genome, index, "-q", reads, "-e", 3, "--best")
                 if not int(record[1]) & 256]
    assert [record[11:12] == ["NM:i:0"] for record in primaries] == exact
    assert len(primaries) == 100_000
    assert sum(record[1] != "4" for record in primaries) > 2 * sum(exact) > 50_000
