"""The repeats and match commands."""

import json
import os
from collections import Counter
from pathlib import Path

import pytest

from conftest import Sample
from program import (Word, build, bytes_index, fasta, output, random_dna, refusal,
                     reverse_complement, rows, run, sequence_index, write)


def lines(*words: Word) -> list[str]:
    return [" ".join(row) for row in rows(*words)]


def test_kinds_of_repeat() -> None:
    index = bytes_index("mississippi")
    assert lines("repeats", index, "--kind", "maximal") == [
        "4 2 t:1,t:4 issi", "1 4 t:1,t:4,t:7,t:10 i", "1 2 t:8,t:9 p", "1 4 t:2,t:3,t:5,t:6 s"]
    assert [row[3] for row in rows("repeats", index, "--kind", "supermaximal")] == ["issi", "p"]
    assert lines("repeats", index, "--kind", "longest", "--brief") == ["4 2 t 4"]
    assert lines("repeats", index, "--kind", "frequent", "--min-length", 3) == [
        "3 4 2 t 4", "3 3 2 t 5"]
    assert output("repeats", index, "--kind", "pairs", "--min-length", 2) == (
        "#length\tdocument\tstart\tother_document\tother_start\tstrand\n4\tt\t1\tt\t4\t+\n")
    assert output("repeats", index, "--format", "bed", "--min-length", 2) == "t\t1\t8\n"


def test_jsonl_lists_positions() -> None:
    index = bytes_index('a"\tbXa"\tb', name="x,y")
    assert json.loads(output("repeats", index, "--format", "jsonl")) == {
        "length": 4, "count": 2, "letters": 'a"\tb',
        "positions": [{"document": "x,y", "start": 0}, {"document": "x,y", "start": 5}]}


def test_reverse_pairs() -> None:
    index = sequence_index({"a": "NAACCAGN", "b": "CTGGTT", "c": "GAATTC"})
    pairs = ("repeats", index, "--kind", "pairs", "--min-length", 6)
    assert lines(*pairs) == []
    assert lines(*pairs, "--strand", "both") == ["6 a 1 b 0 -", "6 c 0 c 0 -"]
    assert output(*pairs, "--strand", "both", "--format", "bed") == "a\t1\t7\nb\t0\t6\nc\t0\t6\n"


def test_kmer_table(sample: Sample) -> None:
    counts = Counter(text[start:start + 7].upper() for text in sample.documents.values()
                     for start in range(len(text) - 6))
    table = [[kmer, str(count)] for kmer, count in sorted(counts.items()) if "N" not in kmer]
    kmers = ("repeats", sample.index, "--kind", "frequent", "--length", 7)
    assert rows(*kmers) == table
    assert rows(*kmers, "--min-count", 3, "--max-count", 4) == [
        row for row in table if row[1] in ("3", "4")]


def test_kinds_of_match() -> None:
    index = sequence_index({"a": "GATTACAGG", "b": "CTTACAT"})
    queries = write("q.fa", fasta({"q": "CGATTACAC", "r": "NCCTGTAN", "none": "GGGG", "empty": ""}))
    match = ("match", index, "-q", queries, "--min-length", 5, "--kind")
    assert lines(*match, "mem") == ["q 1 a 0 7 +", "q 3 b 1 5 +", "r 1 a 3 6 -"]
    assert lines(*match, "smem") == lines(*match, "mum") == ["q 1 a 0 7 +", "r 1 a 3 6 -"]
    assert lines(*match, "mem", "--strand", "reverse") == ["r 1 a 3 6 -"]
    assert lines(*match, "longest") == ["q 9 7 0.7778 1 a 0 7 +", "r 8 6 0.7500 1 a 3 6 -",
                                        "none 4 0 0.0000 0 * 0 0 *", "empty 0 0 0.0000 0 * 0 0 *"]
    first = output(*match, "longest", "--format", "jsonl").splitlines()[0]
    assert json.loads(first)["share"] == 0.7778
    assert lines("match", index, "ATTNC", "--kind", "longest", "--per-letter") == [
        "ATTNC 0 3", "ATTNC 1 2", "ATTNC 2 1", "ATTNC 3 0", "ATTNC 4 1"]


@pytest.mark.parametrize("kind", ["mem", "smem", "mum", "longest"])
def test_threads_change_nothing(sample: Sample, kind: str) -> None:
    """The long query is above the limit of search."""
    long = "".join(random_dna(400_000, 9) + reverse_complement(text)
                   for text in sample.documents.values())
    queries = write("q.fa", fasta({**sample.reads, "long": long}))
    match = ("match", sample.index, "-q", queries, "--kind", kind)
    alone = output(*match, "--threads", 1)
    assert "\nlong\t" in alone and "\nread1\t" in alone
    assert output(*match, "--threads", 3) == alone


@pytest.mark.parametrize("words, cause", [
    ("repeats --min-length 0", "--min-length"),
    ("repeats --min-count 3 --max-count 2", "least count"),
    ("repeats --length 3", "frequent"),
    ("repeats --kind pairs --min-count 3", "--min-count"),
    ("repeats --kind maximal --strand both", "reverse strand"),
    ("repeats --kind pairs --strand reverse", "dna"),
    ("repeats --kind longest --format bed", "--kind longest"),
    ("match", "-q FILE"),
    ("match abc --per-letter", "longest"),
    ("match abc --strand reverse", "dna"),
])
def test_wrong_usage(words: str, cause: str) -> None:
    name, *rest = words.split()
    assert cause in refusal(name, bytes_index("abcabc"), *rest, status=2)


@pytest.mark.parametrize("profile", ["fm", "compact"])
def test_other_profiles_are_told_what_to_build(profile: str) -> None:
    index = sequence_index({"a": "GATTACA"}, "--profile", profile)
    assert "--profile full" in refusal("repeats", index, status=1)
    assert "--profile full" in refusal("match", index, "GATT", status=1)


def test_one_letter_ten_million_times() -> None:
    """Recursion would overflow the stack here, and quadratic work would never end."""
    size = 10_000_000
    index = sequence_index({"a": "A" * size})
    assert lines("repeats", index, "--kind", "supermaximal", "--brief") == [f"{size - 1} 2 a 1"]
    assert lines("repeats", index, "--max-count", 2, "--brief") == [f"{size - 1} 2 a 1"]
    assert output("repeats", index, "--format", "bed") == f"a\t0\t{size}\n"
    run("repeats", index, "--kind", "pairs", "-o", os.devnull)
    assert lines("match", index, "-q", "text.fa", "--kind", "mum") == [f"a 0 a 0 {size} +"]
    assert len(rows("match", index, "-q", "text.fa", "--min-length", size - 10)) == 21


class GenomeTools:
    """Their test files and expected results, which number records from 0."""

    def __init__(self) -> None:
        if "SUFFICE_FORMATS_DIR" not in os.environ:
            pytest.skip("SUFFICE_FORMATS_DIR is not set")
        self.folder = Path(os.environ["SUFFICE_FORMATS_DIR"]) / "genometools"

    def numbered(self, name: str) -> Path:
        first, *records = ("\n" + (self.folder / name).read_text()).split("\n>")
        assert not first
        return write(name, fasta({str(number): record.partition("\n")[2]
                                  for number, record in enumerate(records)}))

    def expected(self, name: str) -> list[list[str]]:
        text = (self.folder / "expected" / name).read_text()
        return sorted(line.split() for line in text.splitlines() if not line.startswith("#"))


@pytest.mark.parametrize("text, result", [("Atinsert.fna", "Atinsert-8-8"),
                                          ("Duplicate.fna", "Duplicate.fna.result")])
def test_pairs_of_gt_repfind(text: str, result: str) -> None:
    files = GenomeTools()
    found = rows("repeats", build(files.numbered(text)), "--kind", "pairs", "--min-length", 8)
    assert files.expected(result) == sorted(
        [length, document, start, "F", length, other, other_start]
        for length, document, start, other, other_start, _ in found)


def test_matches_of_gt_seed_extend() -> None:
    """Their starts count from 1, and along the reverse strand of the query."""
    files = GenomeTools()
    index = build(files.numbered("at1MB"))
    assert files.expected("see-ext-at1MB-maxmat250.matches") == sorted(
        [length, document, str(int(start) + 1), "F", other, str(int(other_start) + 1)]
        for length, document, start, other, other_start, _
        in rows("repeats", index, "--kind", "pairs", "--min-length", 250))

    match = ("match", index, "-q", files.numbered("U89959_genomic.fas"), "--min-length", 30)
    size = int(rows(*match, "--kind", "longest")[0][1])
    assert files.expected("see-ext-at1MB-u8-maxmat30.matches") == sorted(
        [length, document, str(int(start) + 1), "F" if strand == "+" else "P", query,
         str(1 + (int(at) if strand == "+" else size - int(at) - int(length)))]
        for query, at, document, start, length, strand in rows(*match))
