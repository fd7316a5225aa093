"""Each call gives what a scan of the text does."""

from pathlib import Path
from typing import Any

import pytest

import scanning
import suffice

LAYOUTS = [{"profile": "full"}, {"profile": "fm", "sample_rate": 4}, {"profile": "compact"},
           {"shard_size": 100}]


@pytest.fixture(params=LAYOUTS, ids=str)
def any_index(request: pytest.FixtureRequest, genome: Path) -> suffice.Index:
    suffice.build(genome, "any.sfx", **request.param)
    return suffice.Index.open("any.sfx")


def test_search_and_count(any_index: suffice.Index, documents: list[str],
                          queries: list[str]) -> None:
    cases: list[tuple[dict[str, Any], list[list[scanning.Row]]]] = [
        ({"mismatches": most}, [scanning.hamming_hits(documents, query, most) for query in queries])
        for most in (0, 1, 2)]
    cases.append(({"edits": 1, "all_starts": True},
                  [list(scanning.edit_starts(documents, query, 1)) for query in queries]))
    for options, expected in cases:
        assert any(expected)
        assert any_index.search(queries, **options) == expected
        assert [any_index.search(query, **options) for query in queries] == expected
        assert any_index.count(queries, **options) == [len(hits) for hits in expected]
        assert any_index.count(queries[0], **options) == len(expected[0])


def test_a_batch_of_many_slices_keeps_its_order(index: suffice.Index, queries: list[str]) -> None:
    for call, options in ((index.search, {}), (index.count, {}), (index.match, {"min_length": 7}),
                          (index.match_coverage, {"min_length": 5})):
        assert call(queries * 2000, **options) == [call(one, **options) for one in queries] * 2000
        assert call([]) == []


def test_each_search_option_reaches_the_library(index: suffice.Index, documents: list[str]) -> None:
    query = documents[0][10:16]
    hits = index.search(query, mismatches=2)

    def kept(**options: Any) -> list[suffice.Hit]:
        found = index.search(query, mismatches=2, **options)
        assert 0 < len(found) < len(hits)
        return found

    def letters(hit: suffice.Hit) -> str:
        span = documents[hit.document][hit.start:hit.end]
        return span if hit.strand == "+" else scanning.reverse_complement(span)

    assert kept(strand="forward") == [hit for hit in hits if hit.strand == "+"]
    assert kept(strand="reverse") == [hit for hit in hits if hit.strand == "-"]
    assert kept(best=True) == [hit for hit in hits if hit.distance == 0]
    assert kept(max_hits=2) == hits[:2]
    assert kept(exact_prefix=3) == [hit for hit in hits if letters(hit)[:3] == query[:3]]
    assert kept(exact_suffix=3) == [hit for hit in hits if letters(hit)[3:] == query[3:]]
    assert index.count("GAN", iupac=True) == sum(index.count(["GAA", "GAC", "GAG", "GAT"])) > 0
    with pytest.raises(suffice.ArgumentError, match="exact hits only"):
        index.search(query, edits=1, method="binary")
    for hit in hits:
        columns = "".join("=X"[a != b] for a, b in zip(query, letters(hit)))
        assert index.alignment(query, hit, mismatches=2) == columns[::int(hit.strand + "1")]

    Path("protein").write_text("MKLV")
    suffice.build("protein", "protein.sfx", alphabet="protein")
    suffice.build("protein", "bytes.sfx", alphabet="bytes")
    assert suffice.Index.open("protein.sfx").count(["KIV", "KAV"], equate_il=True) == [1, 0]
    assert suffice.Index.open("bytes.sfx").count(["klv", "kiv"], ignore_case=True) == [1, 0]


def test_documents(any_index: suffice.Index, documents: list[str]) -> None:
    assert (any_index.alphabet, any_index.document_count) == ("dna", len(documents))
    for number, text in enumerate(documents):
        assert any_index.document(number)._asdict() == {
            "name": f"chr{number}", "description": f"part {number}", "length": len(text)}
        assert any_index.extract(number) == any_index.extract(f"chr{number}") == text
    assert any_index.extract("chr2", 5, 9) == documents[2][5:9]
    assert any_index.extract_bytes(b"chr2", 5) == documents[2][5:].encode()


def test_cursor(any_index: suffice.Index, documents: list[str]) -> None:
    places = scanning.places(documents)
    for word in ("A", "GT", documents[2][:9]):
        cursor = any_index.cursor().extend_right(word[3:]).extend_left(word[:3])
        assert (cursor.length, cursor.count()) == (len(word), len(places[word]))
        assert [(hit.document, hit.start) for hit in cursor.locate()] == places[word]
        assert {letter: longer.count() for letter, longer in cursor.left_extensions().items()} == {
            letter: len(places[letter + word]) for letter in "ACGT" if letter + word in places}
        assert {letter: longer.count() for letter, longer in cursor.right_extensions().items()} == {
            letter: len(places[word + letter]) for letter in "ACGT" if word + letter in places}


def test_repeats(index: suffice.Index, documents: list[str]) -> None:
    places = scanning.places(documents)
    maximal = {word: found for word, found in places.items() if len(found) > 1 and all(
        len(places.get(longer, [])) < len(found)
        for letter in "ACGT" for longer in (letter + word, word + letter))}

    def listed(*kind: Any, **options: Any) -> dict[str, list[tuple[int, int]]]:
        repeats = index.repeats(*kind, **options)
        assert repeats and all(repeat.count == len(repeat.occurrences) for repeat in repeats)
        return {index.extract(*repeat.occurrences[0][:3]):
                [(hit.document, hit.start) for hit in repeat.occurrences] for repeat in repeats}

    assert listed() == maximal
    assert listed(min_length=3, max_length=4, min_count=3, max_count=5) == {
        word: found for word, found in maximal.items()
        if 3 <= len(word) <= 4 and 3 <= len(found) <= 5}
    assert set(listed("supermaximal")) == {
        word for word in maximal if sum(word in other for other in maximal) == 1}
    assert list(listed("longest")) == [max(maximal, key=len)]
    assert {index.extract(*repeat.occurrences[0][:3])[:length]: repeat.count
            for repeat in index.repeats("frequent", min_count=4, all_occurrences=False)
            for length in range(repeat.min_length, repeat.length + 1)} == {
        word: len(found) for word, found in places.items() if len(found) >= 4}


def test_repeat_pairs_and_spans(index: suffice.Index, documents: list[str]) -> None:
    pairs = [suffice.RepeatPair(length=length, document=one, start=start, other_document=other,
                                other_start=other_start, strand="+")
             for one, text in enumerate(documents) for other, other_text in enumerate(documents)
             for start, other_start, length in scanning.maximal_matches(text, other_text, 6)
             if (one, start) < (other, other_start)]
    assert pairs and sorted(index.repeat_pairs(min_length=6)) == sorted(pairs)
    assert {pair.strand for pair in index.repeat_pairs(min_length=4, strand="both")} == {"+", "-"}
    assert {(span.document, at) for span in index.repeated_spans(min_length=6)
            for at in range(span.start, span.end)} == {
        (number, start + offset) for pair in pairs for number, start in (pair[1:3], pair[3:5])
        for offset in range(pair.length)}


def test_matches(index: suffice.Index, documents: list[str]) -> None:
    query = documents[2][10:40] + "A" + scanning.reverse_complement(documents[3][:20])
    mems = [suffice.Match(query_start=at if strand == "+" else len(query) - at - length,
                          document=number, start=start, length=length, strand=strand)
            for strand, letters in scanning.strands_of(query)
            for number, text in enumerate(documents)
            for at, start, length in scanning.maximal_matches(letters, text, 8)]
    assert sorted(index.match(query, min_length=8, threads=2)) == sorted(mems)

    spans = {mem: set(range(mem.query_start, mem.query_start + mem.length)) for mem in mems}
    smems = {mem for mem in mems if not any(spans[mem] < other for other in spans.values())}
    assert set(index.match(query, "smem", min_length=8)) == smems != set(mems)
    assert index.match_coverage([query, "ACGT"], min_length=8) == [
        (len(set().union(*spans.values())), max(mems, key=lambda mem: mem.length)), (0, None)]

    places = scanning.places(documents)
    assert index.matching_statistics(query, strand="forward") == [
        max(end - start for end in range(start + 1, len(query) + 1) if query[start:end] in places)
        for start in range(len(query))]
