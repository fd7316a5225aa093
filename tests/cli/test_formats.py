"""TSV columns, BED, JSONL and pretty."""

import json
import random
import re

from conftest import Sample
from program import (build, bytes_index, on_terminal, output, reverse_complement, rows, run,
                     sequence_index, write)

HOSTILE = b'a\tb\nc\rd\\e"f\x1b[2J\x7f\xc2\x9b\xff\xc0\x80\xed\xa0\x80\xc3\xa9\xf0\x9f\x98\x80\xe2'


def test_tsv_bed_and_jsonl() -> None:
    index = sequence_index({"t": "AAACCTGATCAAA"})
    words = ["search", str(index), "GATCAGC", "-m", "1"]
    assert output(*words) == (
        "#query\tdocument\tstart\tend\tstrand\tdistance\nGATCAGC\tt\t3\t10\t-\t1\n")
    assert output(*words, "--format", "bed") == "t\t3\t10\tGATCAGC\t1\t-\n"
    assert json.loads(output(*words, "--format", "jsonl")) == {
        "query": "GATCAGC", "document": "t", "start": 3, "end": 10, "strand": "-", "distance": 1}
    assert json.loads(output("count", *words[1:], "--format", "jsonl")) == {
        "query": "GATCAGC", "count": 1}


def test_context_stops_at_the_ends_of_a_document() -> None:
    index = sequence_index({"a": "TTTT", "t": "ccGATTACAggggg", "z": "TTTT"})
    assert rows("search", index, "GATTACA", "--context", 3)[0][6:] == ["cc", "GATTACA", "ggg"]
    assert rows("search", index, "GATTACA", "--columns", "after,pattern") == [["ggggg", "GATTACA"]]


def test_cigar_and_text_explain_each_hit(sample: Sample) -> None:
    found = rows("search", sample.index, "-q", sample.reads_file, "-e", 3,
                 "--columns", "pattern,document,start,end,strand,distance,cigar,text")
    assert {"=", "X", "I", "D"} <= set("".join(row[6] for row in found))
    for pattern, document, start, end, strand, distance, cigar, text in found:
        assert text == sample.documents[document][int(start):int(end)]
        steps = "".join(step * int(size) for size, step in re.findall(r"(\d+)(\D)", cigar))
        assert len(steps) - steps.count("=") == int(distance)
        query = iter(pattern if strand == "+" else reverse_complement(pattern))
        letters = iter(text.upper())
        for step in steps:
            ours = "-" if step == "D" else next(query)
            theirs = "-" if step == "I" else next(letters)
            assert (step == "=") == (ours == theirs != "N")
        assert not list(query) and not list(letters)


def test_lines_and_columns() -> None:
    chance = random.Random(1)
    texts = {name: "".join(chance.choices("ab\nc", weights, k=30_000)) for name, weights
             in [("many", [1, 1, 50, 100]), ("few", [10, 10, 1, 5000]), ("none", [1, 1, 0, 99])]}
    index = build(*(write(name, text) for name, text in texts.items()), "--alphabet", "bytes")
    found = rows("search", index, "a", "b", "\ncc", "--columns", "document,start,line,column")
    assert len(found) > 1000
    for name, start, line, column in found:
        before = texts[name][:int(start)]
        assert int(line) == before.count("\n") + 1
        assert int(column) == len(before) - before.rfind("\n")


def test_users_text_stays_text() -> None:
    index = bytes_index(HOSTILE, name="tab\there\n")
    words: list[str | bytes] = ["search", str(index), HOSTILE, "--columns", "query,document,text"]
    escaped = r'a\tb\nc\rd\\e"f\x1b[2J\x7f\xc2\x9b\xff\xc0\x80\xed\xa0\x80é😀\xe2'
    assert rows(*words) == [[escaped, r"tab\there\n", escaped]]
    decoded = HOSTILE.decode(errors="replace")
    assert json.loads(output(*words, "--format", "jsonl")) == {
        "query": decoded, "document": "tab\there\n", "text": decoded}
    shown = on_terminal("search", index, HOSTILE + b"!", "-e", 1, NO_COLOR="1")
    assert "[2J" in shown and not re.search("[\0-\t\v-\x1f\x7f-\x9f]", shown)


def test_pretty_alignment() -> None:
    index = sequence_index({"t": "CCCGATACACCC"})
    words = ["search", str(index), "GATGACA", "GGGGGG", "-e", "1", "--context", "2"]
    plain = ("GATGACA\n"
             "t:3-9  +  1 error\n"
             "  query    GATGACA\n"
             "           ||| |||\n"
             "  text   CCGAT-ACACC\n"
             "\n")
    assert output(*words, "--strand", "forward", "--format", "pretty") == (
        plain + "GGGGGG\nno hits\n\n")
    coloured = on_terminal(*words)
    assert "GAT\x1b[1;31mG\x1b[0mACA" in coloured
    assert re.sub("\x1b\\[[0-9;]*m", "", coloured).startswith(plain)
    assert on_terminal(*words, NO_COLOR="1").startswith(plain)
    assert on_terminal(*words, TERM="dumb").startswith(plain)


def test_pretty_text_shows_the_line() -> None:
    index = bytes_index("first\n  the monkey has\r\nlast", name="src/a.txt")
    assert output("search", index, "monkey", "--format", "pretty") == (
        "monkey\nsrc/a.txt:2:7: the monkey has\n\n")


def test_only_a_terminal_gets_pretty() -> None:
    index = bytes_index("text")
    assert on_terminal("count", index, "t").split() == ["query", "count", "t", "2"]
    assert on_terminal("search", index, "x", "--columns", "start") == "#start\n2\n"
    assert on_terminal("count", index, "t", "-o", "counts") == ""
    assert open("counts", "rb").read() == run("count", index, "t").stdout
