"""docs/format.md is true: a reader that follows it gets the input and its tables back."""

import os
from bisect import bisect_left, bisect_right
from itertools import groupby, product
from pathlib import Path

import pytest

from format_reader import BYTES, COMPACT, DNA, FULL, PROTEIN, Index, WaveletTree, shards
from freeze import inputs
from program import build, profiles, write

ALPHABETS = ["dna", "protein", "bytes"]


def built(alphabet: str, *words: str) -> tuple[Path, list[tuple[bytes, bytes, bytes]]]:
    """An index, and the documents that it should hold."""
    content = inputs()[alphabet]
    lines = content.split(b"\n")[:-1]
    if alphabet == "bytes":
        documents = [(b"in:%d" % number, b"", line) for number, line in enumerate(lines, 1)]
    else:
        documents = [(*title[1:].partition(b" ")[::2], letters)
                     for title, letters in zip(lines[::2], lines[1::2])]
    return build(write("in", content), "--alphabet", alphabet, "--input-format",
                 "lines" if alphabet == "bytes" else "fasta", *words), documents


def symbols_of(letters: bytes, alphabet: int) -> list[int]:
    if alphabet == BYTES:
        return [1 + byte for byte in letters]
    if alphabet == PROTEIN:
        return [byte - 64 if chr(byte).isalpha() else 24 for byte in letters.upper()]
    return [{"A": 1, "C": 2, "G": 3, "T": 5, "U": 5}.get(chr(byte), 4) for byte in letters.upper()]


class Sorted:
    """The suffixes of some documents, sorted naively."""

    def __init__(self, documents: list[bytes], alphabet: int) -> None:
        # Terminators are negative, to differ and to sort first.
        keys = [symbol for number, letters in enumerate(documents)
                for symbol in [*symbols_of(letters, alphabet), number - len(documents)]]
        self.text = [max(key, 0) for key in keys]
        self.pos = sorted(range(len(keys)), key=lambda start: keys[start:])
        self.suffixes = [keys[start:] for start in self.pos]
        self.bwt = [self.text[start - 1] for start in self.pos]


def check_qgrams(index: Index, truth: Sorted) -> None:
    never = {0, {DNA: 4, PROTEIN: 24}.get(index.alphabet)}
    digits = sorted(set(truth.text) - never)
    firsts = [bisect_left(truth.suffixes, list(gram)) for gram in product(digits, repeat=index.q)]
    starts_gram = [set(suffix[:index.q]) <= set(digits) for suffix in truth.suffixes]
    assert index.file["qgrams"] == [
        32 * first + min(31, [*starts_gram[:first][::-1], True].index(True))
        for first in [*firsts, index.size]]


def check_full_tables(index: Index, truth: Sorted) -> None:
    assert [index.file["rank"][start] for start in truth.pos] == list(range(index.size))
    lcp = [0, *(len(os.path.commonprefix(pair))
                for pair in zip(truth.suffixes, truth.suffixes[1:]))]
    assert index.byte_table("lcp") == lcp and max(lcp) > 255
    assert index.file["lcp.minima"] == [min(lcp[at:at + 64]) for at in range(0, len(lcp), 64)]
    groups = -(-len(lcp) // 1024)
    assert index.file["lcp.sparse"] == [min(lcp[1024 * at:1024 * (at + 2**level)])
                                        for level in range(groups.bit_length())
                                        for at in range(groups)]


@pytest.mark.parametrize("profile", profiles())
@pytest.mark.parametrize("alphabet", ALPHABETS)
def test_reader_agrees_with_the_input(alphabet: str, profile: str) -> None:
    path, documents = built(alphabet, "--profile", profile)
    index = Index(path)
    assert (index.alphabet, index.profile) == (ALPHABETS.index(alphabet), profiles().index(profile))
    assert index.documents() == documents
    shift = (index.size // len(documents)).bit_length()
    assert index.file["documents.buckets"] == [
        min(bisect_right(index.starts, at << shift), len(documents)) - 1
        for at in range((index.size >> shift) + 2)]

    truth = Sorted([letters for *_, letters in documents], index.alphabet)
    assert index.pos == truth.pos
    assert index.runs == len(list(groupby(truth.bwt)))
    for start, length in product(range(0, 400, 37), [1, 3, 12]):
        pattern = truth.text[start:start + length]
        assert list(index.rows(pattern)) == [
            row for row, suffix in enumerate(truth.suffixes) if suffix[:length] == pattern]
    check_qgrams(index, truth)
    if index.profile != COMPACT:
        reverse = WaveletTree(index, "reverse_bwt")
        assert [reverse.descend(row)[0] for row in range(index.size)] == Sorted(
            [letters[::-1] for *_, letters in documents], index.alphabet).bwt
    if index.profile == FULL:
        check_full_tables(index, truth)


def test_reader_follows_the_manifest() -> None:
    path, documents = built("dna", "--shard-size", "500")
    assert len(shards(path)) == 3
    assert [document for shard in shards(path) for document in shard.documents()] == documents
