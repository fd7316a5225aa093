"""Answers in one form, that of Suffice's TSV, and the ways of comparing them."""

import filecmp
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from bench import corpora
from bench.timing import RowFailed


class Hit(NamedTuple):
    query: int
    document: str
    start: int
    end: int
    strand: str
    distance: int


def read(path: Path) -> Iterator[Hit]:
    with open(path) as lines:
        for line in lines:
            if not line.startswith("#"):
                query, document, start, end, strand, distance = line.split("\t")
                yield Hit(int(query), document, int(start), int(end), strand, int(distance))


def write(path: Path, hits: Iterable[Hit]) -> None:
    with open(path, "w") as out:
        out.writelines("%d\t%s\t%d\t%d\t%s\t%d\n" % hit for hit in sorted(hits))


def row_count(path: Path) -> int:
    with open(path, "rb") as lines:
        return sum(not line.startswith(b"#") for line in lines)


def without_n(hits: Iterable[Hit], corpus: str) -> Iterator[Hit]:
    """Drops spans that hold an N: Bowtie omits them, and Yara puts random bases there."""
    documents = corpora.documents(corpus)
    return (hit for hit in hits
            if not documents[hit.document][hit.start:hit.end].translate(None, b"ACGT"))


def require_equal(ours: Iterable[Hashable], theirs: Iterable[Hashable]) -> None:
    surplus = Counter(ours)
    if not surplus:
        raise RowFailed("Suffice found nothing")
    surplus.subtract(theirs)
    extra, missing = list(+surplus), list(-surplus)
    if extra or missing:
        raise RowFailed(f"only Suffice has {len(extra)} hits {extra[:3]}; "
                        f"only the peer has {len(missing)} hits {missing[:3]}")


def require_covered(ours: Iterable[Hit], theirs: Iterable[Hit]) -> None:
    """Each of their hits must overlap one of ours that has no larger distance."""
    window = 1024

    def windows(hit: Hit) -> list[tuple[int, str, str, int]]:
        return [(hit.query, hit.document, hit.strand, number)
                for number in range(hit.start // window, (hit.end - 1) // window + 1)]

    near = defaultdict(list)
    for hit in ours:
        for key in windows(hit):
            near[key].append(hit)
    records = list(theirs)
    if not records:
        raise RowFailed("the peer found nothing")
    missing = [hit for hit in records
               if not any(our.start < hit.end and hit.start < our.end
                          and our.distance <= hit.distance
                          for key in windows(hit) for our in near.get(key, ()))]
    if missing:
        raise RowFailed(f"no row covers {len(missing)} of the peer's hits {missing[:3]}")


def require_every_query(path: Path, count: int) -> None:
    with open(path, "rb") as lines:
        found = {line.partition(b"\t")[0] for line in lines if not line.startswith(b"#")}
    if len(found) != count:
        raise RowFailed(f"{path} has hits for {len(found)} of {count} planted queries")


def require_same_bytes(first: Path, second: Path) -> None:
    filecmp.clear_cache()
    if not filecmp.cmp(first, second, shallow=False):
        raise RowFailed(f"{first} and {second} differ")
