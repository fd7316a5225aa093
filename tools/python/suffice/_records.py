"""What calls return. The extension fills these by position, so the order of fields binds it."""

from typing import Literal, NamedTuple

Alphabet = Literal["dna", "protein", "bytes"]
Profile = Literal["full", "fm", "compact"]
Strand = Literal["+", "-"]


class Hit(NamedTuple):
    """A span of one document: 0-based, end-exclusive, on the forward text."""

    document: int
    start: int
    end: int
    strand: Strand
    distance: int


class Document(NamedTuple):
    name: str
    description: str
    length: int


class Repeat(NamedTuple):
    """A string of the forward strand. A frequent one stands for its prefixes from min_length on."""

    length: int
    min_length: int
    count: int  # type: ignore[assignment]  # Hides tuple.count.
    occurrences: list[Hit]


class RepeatPair(NamedTuple):
    """Two spans with the same letters, or on strand - with reverse-complement letters."""

    length: int
    document: int
    start: int
    other_document: int
    other_start: int
    strand: Strand


class Match(NamedTuple):
    """Letters of a query that equal a document's, or on strand - their reverse complement."""

    query_start: int
    document: int
    start: int
    length: int
    strand: Strand


class MatchCoverage(NamedTuple):
    """How many of a query's letters lie in matches, and the longest match if there is any."""

    covered: int
    longest: Match | None


class BuildSummary(NamedTuple):
    alphabet: Alphabet
    profile: Profile
    documents: int
    letters: int
    file_bytes: int
    shards: int


class IndexInfo(NamedTuple):
    format_version: int
    profile: Profile
    alphabet: Alphabet
    documents: int
    letters: int
    sample_rate: int
    bwt_runs: int
    file_bytes: int
    shards: int
    sections: dict[str, int]
