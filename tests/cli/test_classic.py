"""The classical algorithms: draw, scan, align, bwt, debruijn, the skew sorter, the whole dump."""

import gzip
import json
import random
import re
import shlex
import subprocess
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import pytest

from conftest import Sample
from program import (ROOT, Word, build, bytes_index, fasta, on_terminal, output, random_dna,
                     refusal, rows, run, sequence_index, write)


def drawn(*words: Word) -> Any:
    """The graph as Graphviz reads it, which it must do without a warning."""
    done = subprocess.run(["dot", "-Tjson"], input=run("draw", *words).stdout, capture_output=True)
    assert (done.returncode, done.stderr) == (0, b"")
    return json.loads(done.stdout)


def shown(items: Any) -> list[str]:
    return ["/".join(step["text"] for step in item.get("_ldraw_", []) if step["op"] == "T")
            for item in items]


@pytest.mark.parametrize("profile", ["full", "fm", "compact"])
def test_skew_gives_the_same_file(sample: Sample, profile: str) -> None:
    every_byte = write("bytes", bytes(range(256)) + random.Random(1).randbytes(5000))
    for text in [sample.genome_file, sample.reads_file, every_byte]:
        induced = build(text, "--profile", profile).read_bytes()
        assert build(text, "--profile", profile, "--sorter", "skew").read_bytes() == induced
        assert output("verify", "index.sfx", "--deep") == "index.sfx: ok\n"


def test_classroom_table() -> None:
    table = rows("dump", bytes_index("malayalam"))
    assert table[2] == ["2", "1", "3", "2", "m", "alayalam$"]
    assert [row[5] for row in table] == sorted("malayalam$"[at:] for at in range(10))
    assert json.loads(output("info", "index.sfx", "--json"))["bwt_runs"] == 7
    without_child = [[*row[:3], "-", *row[4:]] for row in table]
    assert rows("dump", build("t", "--profile", "fm"), "--rows", "2-9") == without_child[2:9]

    two = build(write("a", "$\t"), write("b", "z" * 41))
    assert [row[5] for row in rows("dump", two)][:4] == ["$", "$", "\\t$", "\\x24\\t$"]
    assert rows("dump", two)[-1][5] == "z" * 40 + "..."


def test_drawings_of_a_text() -> None:
    tree = drawn("tree", "malayalam")
    assert sorted(filter(None, shown(tree["objects"]))) == list("0123456789")
    assert sum(edge.get("style") == "dashed" for edge in tree["edges"]) == 4
    assert "rows 1-3/lcp 3" in shown(drawn("intervals", "malayalam")["objects"])
    assert "mymllaaa$a" in shown(drawn("wavelet", "malayalam")["objects"])[0]
    for text in ["abaaab", "abaaab$"]:
        graph = drawn("dawg", text)
        assert (len(graph["objects"]), len(graph["edges"])) == (9, 13)
    assert len(drawn("dawg", "abaaab", "--compact")["objects"]) == 5


def test_labels_are_escaped() -> None:
    labels = shown(drawn("tree", b'"\\N&lt; $\n\xff')["edges"])
    assert '"\\x5cN&lt;␣\\x24\\x0a\\xff$' in labels


def test_drawings_of_an_index(sample: Sample) -> None:
    count = int(rows("count", sample.index, "GATT", "--strand", "forward")[0][1])
    for kind in ["tree", "dawg", "wavelet"]:
        below = shown(drawn(kind, sample.index, "--prefix", "gatt", "--depth", 1)["objects"])[1:]
        assert sum(int(label.split("×")[1]) if "×" in label else 1 for label in below) == count
    assert "--depth 4" in refusal("draw", "tree", sample.index, status=2)
    assert "no suffix" in refusal("draw", "tree", "abc", "--prefix", "ac", status=2)
    assert "--literal" in refusal("draw", "tree", "absent.sfx", status=1)
    assert "full" in refusal("draw", "tree", build(sample.genome_file, "--profile", "fm"), status=1)


@pytest.mark.parametrize("words", [
    "", "--strand reverse", "--format bed", "--format jsonl"])
def test_scan_gives_the_rows_of_search(sample: Sample, words: str) -> None:
    asked = ["GAATTC", "acg", "AN", "T", "GGGGGGGGGGGGGGGG", *words.split()]
    expected = output("search", sample.index, *asked)
    packed = gzip.compress(sample.genome_file.read_bytes())
    assert output("scan", "-", *asked, input=packed) == expected
    assert output("scan", sample.genome_file, *asked, "--method", "naive") == expected


def test_scan_keeps_many_rows_in_order() -> None:
    genome = write("genome.fa", fasta({"": "AC", "long": random_dna(1_100_000, 1)}))
    assert run("scan", genome, *"ACG").stdout == run("search", build(genome), *"ACG").stdout


def test_scan_explains_and_refuses() -> None:
    text = write("t", "aabaabaabaa")
    assert b"borders 0, 1, 2, 5;" in run("scan", text, "aabaabaa", "--explain").stderr
    assert rows("scan", text, "--hex", "62616162") == [
        ["62616162", "t", start, end, "+", "0"] for start, end in ["26", "59"]]
    assert "empty" in refusal("scan", text, "", status=2)
    assert "dna" in refusal("scan", text, "a", "--strand", "reverse", status=2)
    assert "absent" in refusal("scan", "absent", "a", status=1)


def test_align() -> None:
    assert output("align", "GATTACA", "GCTTAC") == "distance 2\n\nGATTACA\n| ||||\nGCTTAC-\n"
    assert output("align", "AGGCTG", "ACCGGTA", "--indel", 2, "--substitution", 3).startswith(
        "distance 9\n")
    first, *alignments = output("align", "AGTGTAGTA", "ACGTGTTT", "--all").split("\n\n")
    assert (first, len(set(alignments))) == ("distance 4", 3)
    assert b"no metric" in run("align", "A", "C", "--substitution", 3).stderr
    assert max(map(len, on_terminal("align", "A" * 100, "A" * 90).split("\n"))) == 80


def test_align_files() -> None:
    genome = write("a.fa", ">a\nacgt\nACGT\n")
    costs = write("costs", "A C G T\nA 0 2 1 2\nC 2 0 2 1\nG 1 2 0 2\nT 2 1 2 0\n")
    assert output("align", genome, "-", "--costs", costs, "--indel", 3,
                  input=b">b\nGCGTACG\n").startswith("distance 4\n")
    assert output("align", genome, "a.fb", "--literal").startswith("distance 1\n")
    assert "'N'" in refusal("align", genome, "ACN", "--costs", costs, status=2)
    assert "second" in refusal("align", write("b.fa", ">a\nA\n>b\nC\n"), "A", status=1)
    assert "absent.fa" in refusal("align", "absent.fa", "A", status=1)


def test_bwt() -> None:
    assert output("bwt", "encode", "--plain", input=b"mississippi") == "ipssm$pissii"
    assert output("bwt", "decode", "--plain", input=b"ipssm$pissii") == "mississippi"
    assert b"ipssm$pissii" in run("bwt", "encode", "--stages", "bwt", input=b"mississippi").stdout
    assert "byte 1" in refusal("bwt", "encode", "--plain", write("t", "a$b"), status=1)
    assert "no text" in refusal("bwt", "decode", "--plain", "t", status=1)
    assert "order" in refusal("bwt", "encode", "t", "--stages", "rle,bwt", status=2)

    packed = write("t.gz", gzip.compress(b"stays packed") * 500)
    stream = run("bwt", "encode", packed).stdout
    assert len(stream) < 500
    assert run("bwt", "decode", input=stream).stdout == packed.read_bytes()
    assert "block 2" in refusal("bwt", "decode", write("cut", stream[:-1]), "-o", "out", status=1)
    assert not Path("out").exists()


def test_debruijn() -> None:
    assert output("debruijn", "--letters", "ACGT", "--order", 2) == "AACAGATCCGCTGGTTA\n"
    assert output("debruijn", "--letters", "01", "--order", 3, "--cyclic") == "00010111\n"
    assert "twice" in refusal("debruijn", "--letters", "ACA", "--order", 2, status=2)
    assert "order 15" in refusal("debruijn", "--order", 16, status=2)


def test_every_shorter_string_is_a_longest_repeat_of_a_de_bruijn_sequence() -> None:
    sequence = output("debruijn", "--order", 8).strip()
    repeats = rows("repeats", sequence_index({"d": sequence}), "--kind", "longest")
    assert len({row[3] for row in repeats}) == len(repeats) == 4 ** 7
    assert sorted(row[:2] for row in repeats) == [["7", "4"]] * (4 ** 7 - 1) + [["7", "5"]]


def test_the_walk_through_is_what_the_commands_give() -> None:
    page = (ROOT / "docs/how-it-works.md").read_text()
    table = page.split("```text\n")[1].split("```")[0]
    assert output("dump", bytes_index("malayalam", "word.txt")).split() == table.split()
    build("word.txt").rename("word.sfx")
    pictures = re.findall(r"^suffice draw (.*) \| dot -Tsvg > (.*)$", page, re.MULTILINE)
    assert len(pictures) == page.count("](pictures/")
    for words, name in pictures:
        graph = drawn(*shlex.split(words))
        labels = "/".join(shown(graph["objects"] + graph["edges"])).split("/")
        texts = ElementTree.parse(ROOT / "docs/pictures" / name).iterfind(".//{*}text")
        assert sorted(str(text.text) for text in texts) == sorted(filter(None, labels))
