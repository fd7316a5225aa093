"""Answers by brute force, from the definitions in the manual. DNA is upper-case ACGT."""

from collections import defaultdict
from collections.abc import Iterator

Row = tuple[int, int, int, str, int]


def reverse_complement(letters: str) -> str:
    return letters[::-1].translate(str.maketrans("ACGT", "TGCA"))


def strands_of(query: str) -> list[tuple[str, str]]:
    return [("+", query), ("-", reverse_complement(query))]


def hamming_hits(documents: list[str], query: str, most: int) -> list[Row]:
    return [(number, start, start + len(query), strand, distance)
            for number, text in enumerate(documents)
            for start in range(len(text) - len(query) + 1)
            for strand, letters in strands_of(query)
            if (distance := sum(a != b for a, b in zip(letters, text[start:]))) <= most]


def prefix_distances(query: str, text: str) -> list[int]:
    """The edit distance of the query to each prefix of the text."""
    row = list(range(len(text) + 1))
    for letter in query:
        above, row = row, [row[0] + 1]
        for at, other in enumerate(text):
            row.append(min(above[at] + (letter != other), above[at + 1] + 1, row[at] + 1))
    return row


def edit_starts(documents: list[str], query: str, most: int) -> Iterator[Row]:
    for number, text in enumerate(documents):
        for start in range(len(text)):
            for strand, letters in strands_of(query):
                distances = prefix_distances(letters, text[start:start + len(query) + most])
                distance, _, length = min((distance, abs(length - len(query)), length)
                                          for length, distance in enumerate(distances))
                if distance <= most:
                    yield number, start, start + length, strand, distance


def places(documents: list[str]) -> dict[str, list[tuple[int, int]]]:
    """The document and start of each occurrence of each substring."""
    found = defaultdict(list)
    for number, text in enumerate(documents):
        for start in range(len(text)):
            for end in range(start + 1, len(text) + 1):
                found[text[start:end]].append((number, start))
    return dict(found)


def maximal_matches(one: str, other: str, least: int) -> Iterator[tuple[int, int, int]]:
    """The start in each, and the length."""
    for at in range(len(one)):
        for start in range(len(other)):
            if at == 0 or start == 0 or one[at - 1] != other[start - 1]:
                pairs = list(zip(one[at:], other[start:]))
                length = next((n for n, (a, b) in enumerate(pairs) if a != b), len(pairs))
                if length >= least:
                    yield at, start, length
