from __future__ import annotations

from collections.abc import Callable, Iterable
from os import PathLike
from typing import Literal, overload

from ._records import (Alphabet, BuildSummary, Document, Hit, IndexInfo, Match, MatchCoverage,
                       Profile, Repeat, RepeatPair)

_Text = str | bytes | bytearray
_Path = str | bytes | PathLike[str] | PathLike[bytes]
_Globs = _Text | Iterable[_Text]
_InputFormat = Literal["auto", "fasta", "fastq", "text", "lines", "jsonl"]
_Strands = Literal["both", "forward", "reverse"]
_Method = Literal["auto", "backward", "binary", "lcp-lr", "child", "schemes", "backtrack"]
_RepeatKind = Literal["maximal", "supermaximal", "longest", "frequent"]
_MatchKind = Literal["mem", "smem", "mum"]
_ProgressHandler = Callable[[str, float], object]

__version__: str


def build(
    inputs: _Path | Iterable[_Path], output: _Path, *, profile: Profile = "full",
    sample_rate: int = 0, force: bool = False, alphabet: Alphabet | Literal["auto"] = "auto",
    input_format: _InputFormat = "auto", include: _Globs = (), exclude: _Globs = (),
    text_field: _Text = "text", id_field: _Text = "id", shard_size: int = 0, threads: int = 0,
    memory: int = 0, temp_dir: _Path | None = None, on_progress: _ProgressHandler | None = None,
) -> BuildSummary: ...


def add(
    index: _Path, inputs: _Path | Iterable[_Path], *, alphabet: Alphabet | Literal["auto"] = "auto",
    input_format: _InputFormat = "auto", include: _Globs = (), exclude: _Globs = (),
    text_field: _Text = "text", id_field: _Text = "id", shard_size: int = 0, threads: int = 0,
    memory: int = 0, temp_dir: _Path | None = None, on_progress: _ProgressHandler | None = None,
) -> BuildSummary: ...


def merge(
    index: _Path, output: _Path | None = None, *, force: bool = False, shard_size: int = 0,
    threads: int = 0, memory: int = 0, temp_dir: _Path | None = None,
    on_progress: _ProgressHandler | None = None,
) -> BuildSummary: ...


class Cursor:
    def extend_left(self, letters: _Text) -> Cursor: ...
    def extend_right(self, letters: _Text) -> Cursor: ...
    def left_extensions(self) -> dict[str, Cursor]: ...
    def right_extensions(self) -> dict[str, Cursor]: ...
    @property
    def length(self) -> int: ...
    def count(self) -> int: ...
    def locate(self) -> list[Hit]: ...


class Index:
    @staticmethod
    def open(path: _Path) -> Index: ...
    @property
    def alphabet(self) -> Alphabet: ...
    @property
    def document_count(self) -> int: ...
    def info(self) -> IndexInfo: ...
    def document(self, document: int | _Text) -> Document: ...
    def extract(self, document: int | _Text, start: int = 0, end: int | None = None) -> str: ...

    def extract_bytes(
        self, document: int | _Text, start: int = 0, end: int | None = None,
    ) -> bytes: ...

    def cursor(self) -> Cursor: ...
    def verify(self, *, deep: bool = False) -> None: ...

    # A str is also an iterable of str. The first overload wins, as it does at run time.
    @overload
    def search(  # type: ignore[misc]
        self, query: _Text, *, mismatches: int = 0, edits: int = 0, all_starts: bool = False,
        strand: _Strands = "both", method: _Method = "auto", iupac: bool = False,
        ignore_case: bool = False, equate_il: bool = False, exact_prefix: int = 0,
        exact_suffix: int = 0, best: bool = False, max_hits: int = 0,
    ) -> list[Hit]: ...

    @overload
    def search(
        self, query: Iterable[_Text], *, mismatches: int = 0, edits: int = 0,
        all_starts: bool = False, strand: _Strands = "both", method: _Method = "auto",
        iupac: bool = False, ignore_case: bool = False, equate_il: bool = False,
        exact_prefix: int = 0, exact_suffix: int = 0, best: bool = False, max_hits: int = 0,
    ) -> list[list[Hit]]: ...

    @overload
    def count(  # type: ignore[misc]
        self, query: _Text, *, mismatches: int = 0, edits: int = 0, all_starts: bool = False,
        strand: _Strands = "both", method: _Method = "auto", iupac: bool = False,
        ignore_case: bool = False, equate_il: bool = False, exact_prefix: int = 0,
        exact_suffix: int = 0, best: bool = False, max_hits: int = 0,
    ) -> int: ...

    @overload
    def count(
        self, query: Iterable[_Text], *, mismatches: int = 0, edits: int = 0,
        all_starts: bool = False, strand: _Strands = "both", method: _Method = "auto",
        iupac: bool = False, ignore_case: bool = False, equate_il: bool = False,
        exact_prefix: int = 0, exact_suffix: int = 0, best: bool = False, max_hits: int = 0,
    ) -> list[int]: ...

    def alignment(
        self, query: _Text, hit: Hit, *, mismatches: int = 0, edits: int = 0,
        all_starts: bool = False, strand: _Strands = "both", method: _Method = "auto",
        iupac: bool = False, ignore_case: bool = False, equate_il: bool = False,
        exact_prefix: int = 0, exact_suffix: int = 0, best: bool = False, max_hits: int = 0,
    ) -> str: ...

    def repeats(
        self, kind: _RepeatKind = "maximal", *, min_length: int = 1, max_length: int | None = None,
        min_count: int = 2, max_count: int | None = None, all_occurrences: bool = True,
    ) -> list[Repeat]: ...

    def repeat_pairs(
        self, *, min_length: int = 20, strand: _Strands = "forward", threads: int = 1,
    ) -> list[RepeatPair]: ...

    def repeated_spans(
        self, *, min_length: int = 20, min_count: int = 2, strand: _Strands = "forward",
        threads: int = 1,
    ) -> list[Hit]: ...

    @overload
    def match(  # type: ignore[misc]
        self, query: _Text, kind: _MatchKind = "mem", *, min_length: int = 20,
        strand: _Strands = "both", threads: int = 1,
    ) -> list[Match]: ...

    @overload
    def match(
        self, query: Iterable[_Text], kind: _MatchKind = "mem", *, min_length: int = 20,
        strand: _Strands = "both", threads: int = 1,
    ) -> list[list[Match]]: ...

    @overload
    def match_coverage(  # type: ignore[misc]
        self, query: _Text, *, min_length: int = 20, strand: _Strands = "both", threads: int = 1,
    ) -> MatchCoverage: ...

    @overload
    def match_coverage(
        self, query: Iterable[_Text], *, min_length: int = 20, strand: _Strands = "both",
        threads: int = 1,
    ) -> list[MatchCoverage]: ...

    def matching_statistics(
        self, query: _Text, *, min_length: int = 1, strand: _Strands = "both", threads: int = 1,
    ) -> list[int]: ...
