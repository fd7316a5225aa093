"""What crosses between Python and C++: texts, paths, errors, and the lives of objects."""

import os
import pickle
from collections.abc import Callable
from pathlib import Path
from typing import Any

import pytest

import suffice


def test_any_bytes_survive_in_paths_names_and_text() -> None:
    name, text = b"caf\xe9", b"\x00\xff na\xc3\xafve \xe9"
    Path(os.fsdecode(name)).write_bytes(text)
    suffice.build(name, Path(os.fsdecode(b"\xff.sfx")), alphabet="bytes")
    index = suffice.Index.open(b"\xff.sfx")
    assert os.fsencode(index.document(0).name) == name
    assert index.extract_bytes(name) == index.extract_bytes(index.document(0).name) == text
    assert index.search(index.extract(0)) == [(0, 0, len(text), "+", 0)]
    assert index.search("naïve") == [(0, 3, 9, "+", 0)]
    assert index.count(iter([b"\x00\xff", bytearray(b"\xe9"), "\udce9", "é"])) == [1, 1, 1, 0]
    cursor = index.cursor().extend_right("na")
    [letter] = cursor.right_extensions()
    assert cursor.extend_right(letter).count() == cursor.extend_right("ï").count() == 1
    with pytest.raises(suffice.IoError, match="absent\udcff"):
        suffice.Index.open(b"absent\xff")


@pytest.mark.parametrize("call, error, words", [
    (lambda index: index.search(""), suffice.ArgumentError, "empty"),
    (lambda index: index.count(["ACGT", ""]), ValueError, "empty"),
    (lambda index: index.count([], edits=1, mismatches=1), ValueError, "cannot be combined"),
    (lambda index: index.search("ACGT", edits=-1), ValueError, "edits must be from 0"),
    (lambda index: index.search("ACGT", edits=1 << 32), ValueError, "edits must be from 0"),
    (lambda index: index.search("ACGT", edits=1.0), TypeError, "edits must be int, not float"),
    (lambda index: index.search("ACGT", strand="+"), ValueError, "both, forward, reverse, not"),
    (lambda index: index.search(None), TypeError, "query must be str or bytes, not NoneType"),
    (lambda index: index.count(["ACGT", 7]), TypeError, "query must be str or bytes, not int"),
    (lambda index: index.count(str(1 / 0) for _ in "x"), ZeroDivisionError, "zero"),
    (lambda index: index.count("\ud800"), UnicodeEncodeError, "surrogates"),
    (lambda index: index.document(4), ValueError, "document"),
    (lambda index: index.extract("chrZ"), ValueError, "no document is named 'chrZ'"),
    (lambda index: index.extract(0, 5, 1000), ValueError, "no span"),
    (lambda index: index.repeat_pairs(threads=5000), ValueError, "threads must be from 0"),
    (lambda index: suffice.Index.open("absent"), OSError, "absent"),
    (lambda index: suffice.Index.open("a\0b"), ValueError, "null byte"),
    (lambda index: suffice.Index.open(__file__), suffice.CorruptIndexError, "test_values.py"),
    (lambda index: suffice.build(__file__, "a", input_format="fastq"), suffice.InputError, "py"),
    (lambda index: suffice.build([], "a"), ValueError, "no input"),
    (lambda index: suffice.Index(), TypeError, "constructor"),
])
def test_refusal(index: suffice.Index, call: Callable[[Any], object], error: type[Exception],
                 words: str) -> None:
    with pytest.raises(error, match=words):
        call(index)


def test_errors_of_an_index(genome: Path) -> None:
    suffice.build(genome, "a.sfx", profile="fm")
    with pytest.raises(suffice.IncompatibleIndexError, match="full"):
        suffice.Index.open("a.sfx").repeats()
    Path("b.sfx").write_bytes(Path("a.sfx").read_bytes().replace(b"chr2", b"chr9"))
    with pytest.raises(suffice.CorruptIndexError, match="b.sfx"):
        suffice.Index.open("b.sfx").verify()


def test_a_cursor_outlives_its_index(genome: Path, documents: list[str]) -> None:
    suffice.build(genome, "a.sfx")
    cursor = suffice.Index.open("a.sfx").cursor()
    os.remove("a.sfx")
    assert cursor.extend_left("A").count() == "".join(documents).count("A")


def test_indexes_results_and_errors_can_be_sent_to_other_processes(genome: Path) -> None:
    suffice.build(genome, "a.sfx")
    index = suffice.Index.open("a.sfx")
    hits = index.search("ACG")
    sent = pickle.dumps((index, hits, suffice.IoError("full")))
    os.chdir("..")
    copy, copied_hits, error = pickle.loads(sent)
    assert hits and copy.search("ACG") == copied_hits == hits
    assert (type(error), str(error)) == (suffice.IoError, "full")
