"""The profile `compact`: beside sdsl-lite's compressed index, and beside `full`."""

from functools import partial
from pathlib import Path

from bench import answers, cache, corpora
from bench.figures import Figure, Row, Run, duration, limited, number, speedup
from bench.queries import ENGLISH, FEW_READS, GUIDES, Reads
from bench.rows.library import LENGTH, count_with
from bench.rows.searching import Work
from bench.timing import RowFailed

PEER = "sdsl csa_wt<wt_huff<rrr_vector<63>>,32,64>"
PATTERNS = 50_000
WORKS = (
    Work("10,000 reads, 3 mismatches", FEW_READS, 3),
    Work("10,000 reads, 4 edits", Reads("chrx.fa", 10_000, 100, 4, "edits"), 4),
    Work("1,000 guides, 3 mismatches", GUIDES, 3),
    Work("2,000 English phrases of 24 letters, 2 edits",
         Reads("english.txt", 2000, 24, 2, "edits", letters=ENGLISH), 2),
)


def beside_sdsl(corpus: str, title: str, run: Run) -> list[Figure]:
    csa = cache.folder("indexes/sdsl") / f"{Path(corpus).stem}-compressed.csa"
    index = run.index(corpus, "compact")
    theirs, their_counts = count_with("count_sdsl", corpus, LENGTH, csa,
                                      corpora.letters_file(corpus), "compressed", count=PATTERNS)
    ours, our_counts = count_with("count_suffice", corpus, LENGTH, index, count=PATTERNS)
    if our_counts != their_counts:
        raise RowFailed("the counts differ from sdsl's")
    size = index.stat().st_size
    bits = number(8 * size / corpora.letter_count(corpus))
    return [
        speedup(f"count one of a batch in `compact`, {title}", PEER, theirs, ours, floor=3, goal=8),
        limited(f"file size of `compact` ({bits} bits a letter) over sdsl's, {title}",
                size / csa.stat().st_size, "×", 1.15),
    ]


def beside_full(run: Run) -> list[Figure]:
    figures = []
    for work in WORKS:
        full = work.search(run.index(work.reads.corpus))
        compact = work.search(run.index(work.reads.corpus, "compact"))
        answers.require_same_bytes(full.answer, compact.answer)
        figures.append(Figure("compact", {
            "work": work.title, "`full`": duration(full.seconds),
            "`compact`": duration(compact.seconds),
            "ratio": f"{number(compact.seconds / full.seconds)}×",
        }))
    return figures


ROWS: dict[str, Row] = {
    "compact-chrx": partial(beside_sdsl, "chrx-known.fa", "chrX without its Ns"),
    "compact-english": partial(beside_sdsl, "english.txt", "English"),
    "compact-search": beside_full,
}
