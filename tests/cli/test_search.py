"""What search, count and next find."""

from collections import Counter

import pytest

from conftest import Sample
from program import (build, bytes_index, hits, output, refusal, reverse_complement, rows, run,
                     sequence_index, write)


@pytest.mark.parametrize("profile", ["full", "fm", "compact"])
@pytest.mark.parametrize("text, words, expected", [
    ("CCCGATTACACCC", "GATTACA --edits 1", ["3-10 + 0"]),
    ("CCCGATTACACCC", "GATTACA --edits 1 --all-starts", ["2-10 + 1", "3-10 + 0", "4-10 + 1"]),
    ("CCCGATTACACCC", "GATTACA --edits 0 --all-starts", ["3-10 + 0"]),
    ("CCCGATTACACCC", "AATTACA --edits 1", ["3-10 + 1"]),
    ("CCCGATACACCC", "GATTACA --edits 1", ["3-9 + 1"]),
    ("CACACAC", "CACA --edits 1", ["0-4 + 0", "2-6 + 0"]),
    ("AAACCTGATCAAA", "GATCAGG --edits 1", ["3-10 - 0"]),
    ("GACNTCA", "GACTTCA --mismatches 1", ["0-7 + 1"]),
    ("TTGAATTCAA", "GAATTC", ["2-8 + 0", "2-8 - 0"]),
    ("TTGAATTCAA", "gaattc --strand reverse", ["2-8 - 0"]),
    ("GATTCAAAA", "GATTC -e 1 --strand forward", ["0-5 + 0"]),
    ("AAAACTTAG", "CTTAG -e 1 --strand forward", ["4-9 + 0"]),
    ("TTGACAGGTT", "GAYAGC --iupac -m 1 --strand forward", ["2-8 + 1"]),
    ("CCUGAGGUAGCC", "TGAGGTAG", ["2-10 + 0"]),
    ("CACACAC", "CAC", ["0-3 + 0", "2-5 + 0", "4-7 + 0"]),
    ("CATTACAGGGATTACC", "GATTACA -m 1 --exact-prefix 1", ["9-16 + 1"]),
    ("CATTACAGGGATTACC", "GATTACA -m 1 --exact-suffix 1", ["0-7 + 1"]),
    ("CATTACAGGGATTACA", "GATTACA -m 1 --best", ["9-16 + 0"]),
])
def test_dna_examples(text: str, words: str, expected: list[str], profile: str) -> None:
    index = sequence_index({"t": text}, "--profile", profile)
    assert hits(index, *words.split()) == [f"t {hit}" for hit in expected]
    assert rows("count", index, *words.split()) == [[words.split()[0], str(len(expected))]]


def test_text() -> None:
    index = bytes_index("the monkey has money")
    assert hits(index, "monkey", "--edits", 1) == ["t 4-10 + 0", "t 15-20 + 1"]
    assert hits(index, "MONKEY") == []
    assert hits(index, "MONKEY", "--ignore-case") == ["t 4-10 + 0"]


def test_protein() -> None:
    index = sequence_index({"p": "MKTAFAK", "q": "PEPTIDE"}, alphabet="protein")
    assert hits(index, "MKTWFAK", "-m", 1) == ["p 0-7 + 1"]
    assert hits(index, "PEPTLDE") == []
    assert hits(index, "PEPTLDE", "--equate-il") == ["q 0-7 + 0"]


@pytest.mark.parametrize("limit", [[], ["--max-hits", "1"]])
def test_no_hit_crosses_documents(limit: list[str]) -> None:
    index = sequence_index({"a": "TTTTACG", "b": "GATCCCC", "c": "CCACGGATCC"})
    assert hits(index, "ACGGAT", *limit) == ["c 2-8 + 0"]


@pytest.mark.parametrize("rate", [1, 2, 3, 4, 5, 16, 64])
def test_sampled_positions_at_terminators(rate: int) -> None:
    index = sequence_index(dict(zip("abcd", ["GAC", "GAC", "TAC", "GAC"])),
                           "--profile", "fm", "--sample-rate", rate)
    assert hits(index, "AC") == [f"{name} 1-3 + 0" for name in "abcd"]


def test_hex_patterns() -> None:
    index = bytes_index(b"a\0b\xffa\0")
    for pattern in ["6100", "61 00", "0x61,0x00", r"\x61\x00"]:
        assert hits(index, "--hex", pattern) == ["t 0-2 + 0", "t 4-6 + 0"]
    assert hits(index, "--hex", "-q", write("q", "62FF\n")) == ["t 2-4 + 0"]
    for pattern in ["610", "6g", "6 1"]:
        assert "hexadecimal" in refusal("search", index, "--hex", pattern, status=2)


@pytest.mark.parametrize("pattern", ["[a,b]", "{}", "++", "%%", "count", "-", "--edits", "a=b"])
def test_patterns_are_taken_literally(pattern: str) -> None:
    index = bytes_index(f"<{pattern}>")
    mark = ["--"] if pattern == "--edits" else []
    assert hits(index, *mark, pattern)[0] == f"t 1-{1 + len(pattern)} + 0"


def test_mismatches_equal_a_scan(sample: Sample) -> None:
    queries = [read[:9] for read in list(sample.reads.values())[:8]]
    expected = []
    for query in queries:
        for name, text in sample.documents.items():
            for start in range(len(text) - 8):
                for strand, letters in [("+", query), ("-", reverse_complement(query))]:
                    distance = sum(ours != theirs or ours == "N" for ours, theirs
                                   in zip(letters, text[start:start + 9].upper()))
                    if distance <= 2:
                        expected.append(f"{name} {start}-{start + 9} {strand} {distance}")
    assert len(expected) > 100
    assert hits(sample.index, *queries, "-m", 2) == expected


@pytest.mark.parametrize("errors, methods", [
    ("-m0", "backward binary lcp-lr child"),
    ("-m2", "schemes backtrack"), ("-e1", "schemes backtrack")])
def test_method_and_profile_change_nothing(sample: Sample, errors: str, methods: str) -> None:
    words = ["-q", str(sample.reads_file), errors]
    expected = output("search", sample.index, *words)
    assert expected.count("\n") > 500
    for profile in ["fm", "compact"]:
        assert output("search", build(sample.genome_file, "--profile", profile), *words) == expected
    for method in methods.split():
        assert output("search", sample.index, *words, "--method", method) == expected


@pytest.mark.parametrize("alphabet, letters", [
    ("dna", "ACGTacgtNNRYnuUU-GATTACA"), ("protein", "MKtafXBZ*mkwUO-x"), ("bytes", "AazbC-*")])
def test_compact_gives_the_text_back(alphabet: str, letters: str) -> None:
    text = write("text.fa", f">a one\n{letters * 9}\n>empty\n>b\n{letters[::-1] * 3}\n".encode())
    word = letters[1:4]
    commands = [["extract"], ["extract", "b:3-17"], ["next", word], ["next", word, "--before"],
                ["dump", "--table", "pos"], ["dump", "--table", "bwt"], ["dump", "--table", "lcp"],
                *(["search", word, "-e1", "--format", form] for form in ["jsonl", "pretty"])]
    answers = []
    for profile in ["full", "compact"]:
        index = build(text, "--profile", profile, "--alphabet", alphabet)
        answers.append([output(name, index, *words) for name, *words in commands])
    assert answers[0] == answers[1]
    assert letters in answers[1][0] and all(answers[1])


def test_counts_agree_with_rows(sample: Sample) -> None:
    words = [str(sample.index), "-q", str(sample.reads_file), "-e", "2"]
    found = rows("search", *words)
    total = Counter(row[0] for row in found)
    assert rows("count", *words) == [[name, str(total[name])] for name in sample.reads]
    by_distance = Counter((row[0], row[5]) for row in found)
    assert rows("count", *words, "--by", "distance") == [
        [name, distance, str(by_distance[name, distance])]
        for name in sample.reads for distance in "012"]
    by_document = Counter((row[0], row[1]) for row in found)
    assert rows("count", *words, "--by", "document") == [
        [*key, str(count)] for key, count in by_document.items()]


@pytest.mark.parametrize("name", ["search", "count"])
def test_max_hits_names_the_queries_cut(name: str) -> None:
    done = run(name, bytes_index("a a a b b c"), "a", "b", "c", "--max-hits", 2)
    assert done.stdout.count(b"\n") == {"search": 6, "count": 4}[name]
    assert b"a\t3\n" not in done.stdout
    assert done.stderr == b"suffice: warning: query 'a' was cut at --max-hits 2\n"


def test_iupac_note_comes_once() -> None:
    index = sequence_index({"t": "TTGACAGGTT"})
    assert run("search", index, "GAYAG", "GANAG").stderr.count(b"--iupac") == 1
    assert run("search", index, "GAYAG", "--iupac").stderr == b""
    assert run("search", index, "gacag", "GAUAG").stderr == b""


def test_a_note_names_marks_that_match_nothing() -> None:
    proteins = sequence_index({"t": "MKTAFIEQLPW"}, alphabet="protein")
    assert run("search", proteins, "MKTAF*", "KT-AF").stderr.count(b"match nothing") == 1
    assert run("search", proteins, "mktaf").stderr == b""
    primers = write("q.csv", "name,sequence\nbold,**GACAG**\n")
    genome = sequence_index({"t": "TTGACAGGTT"})
    assert b"match nothing" in run("count", genome, "-q", primers).stderr
    assert run("search", bytes_index("a*b-c"), "a*b-").stderr == b""


def test_short_queries_in_a_file_are_skipped_and_counted() -> None:
    index = sequence_index({"t": "CCCGATTACACCC"})
    queries = write("q.fa", ">empty\n>good\nGATTACA\n>short\nGA\n")
    done = run("count", index, "-q", queries, "-m", 2)
    assert done.stdout == b"#query\tcount\ngood\t1\n"
    assert b"skipped 2 queries" in done.stderr


def test_patterns_come_before_standard_input() -> None:
    found = rows("count", bytes_index("one two two"), "two", "-q", "-", input=b"one\nthree\n")
    assert found == [["two", "2"], ["one", "1"], ["three", "0"]]


@pytest.mark.parametrize("name", ["search", "count"])
@pytest.mark.parametrize("matched, unmatched", [
    (">a\nGATTACA\n", ">b strain 7\nGGGGGGG\n>empty\n\n"),
    ("@a\nGATTACA\n+\nIIIIIII\n", "@b 1:N:0:ACGT\nGGGGGGG\n+\nABCDEFG\n"),
    ("GATTACA\n", "GGGGGGG\nacgtacgt\n"),
    ("a\tGATTACA\n", "b\tGGGGGGG\n"),
])
def test_unmatched_keep_their_format(name: str, matched: str, unmatched: str) -> None:
    index = sequence_index({"t": "CCCGATTACACCC"})
    left = write("left", "older")
    run(name, index, "-q", write("q", matched + unmatched), "--unmatched", left)
    assert left.read_text() == unmatched


def test_next_in_text() -> None:
    index = bytes_index("to be\nto bo to be")
    assert rows("next", index, "to b") == [["e", "2"], ["o", "1"]]
    assert rows("next", index, "to", "--before") == [[r"\n", "1"], [" ", "1"]]
    assert rows("next", index, "62", "--hex") == [["65", "2"], ["6f", "1"]]
    assert rows("next", index, "absent") == []
    assert rows("next", index, "")[0] == [" ", "4"]


@pytest.mark.parametrize("strand", ["both", "forward", "reverse"])
@pytest.mark.parametrize("side", [[], ["--before"]])
def test_next_agrees_with_count(sample: Sample, strand: str, side: list[str]) -> None:
    longer = [base + "GAT" if side else "GAT" + base for base in "ACGT"]
    counts = rows("count", sample.index, *longer, "--strand", strand)
    assert sorted(rows("next", sample.index, "GAT", "--strand", strand, *side)) == [
        [base, count] for base, (_, count) in zip("ACGT", counts)]
