"""Work far from the main rows, where a sudden slowness could hide. It has no peers."""

from functools import partial
from pathlib import Path

from bench import answers, corpora, program, queries
from bench.figures import Figure, Row, Run, duration, number
from bench.queries import ENGLISH, PROTEIN, Reads

TANDEM_UNITS = [b"A", b"CA", b"AT", b"CAG", b"GATA", b"AAAG", b"TTAGGG"]


def both_profiles(title: str, corpus: str, query_file: Path, count: int,
                  kind: str, errors: int, run: Run) -> tuple[Figure, Path]:
    full, fm = (program.search(run.index(corpus, profile), query_file, kind, errors)
                for profile in ("full", "fm"))
    answers.require_same_bytes(full.answer, fm.answer)
    rows = answers.row_count(full.answer)
    return Figure("search-cliffs", {
        "work": title, "errors": f"{kind} ≤ {errors}" if errors else "none",
        "queries": f"{count:,}", "rows": f"{rows:,}",
        "`full`": duration(full.seconds), "`fm`": duration(fm.seconds),
        "`full` per query": duration(full.seconds / count),
    }), full.answer


def planted(title: str, read_sets: list[Reads], run: Run) -> list[Figure]:
    """Each read is searched with as many errors as it may have, and so must be found."""
    figures = []
    for reads in read_sets:
        figure, answer = both_profiles(f"{title} of {reads.length:,}", reads.corpus, reads.file(),
                                       reads.count, reads.kind, reads.errors, run)
        answers.require_every_query(answer, len(set(reads.sequences()))
                                    if reads.letters == ENGLISH else reads.count)
        figures.append(figure)
    return figures


def edited(length: int, counts_by_edits: dict[int, int], corpus: str = "chrx.fa",
           letters: bytes = queries.DNA) -> list[Reads]:
    return [Reads(corpus, count, length, edits, "edits", letters)
            for edits, count in counts_by_edits.items()]


def low_complexity(run: Run) -> list[Figure]:
    figures = []
    for length, kind, errors in ((20, "mismatches", 3), (36, "edits", 2), (100, "edits", 8)):
        file = queries.fasta_file(f"tandem-{length}",
                                  ((unit * length)[:length] for unit in TANDEM_UNITS))
        figures.append(both_profiles(f"poly-A and tandem repeats of {length}", "chrx.fa", file,
                                     len(TANDEM_UNITS), kind, errors, run)[0])
    return figures


def scaling(run: Run) -> list[Figure]:
    return [both_profiles(f"reads of 100, in {title}", corpus,
                          Reads("chrx-tenth.fa", count, 100, 4, "edits").file(),
                          count, "edits", 4, run)[0]
            for title, corpus, count in (("a tenth of chrX", "chrx-tenth.fa", 20_000),
                                         ("ten times the text", "chrx.fa", 20_000),
                                         ("a tenth of chrX", "chrx-tenth.fa", 200_000))]


def timed_builds(titles: dict[str, str], run: Run) -> list[Figure]:
    figures = []
    for corpus, title in titles.items():
        full, fm = (program.build(corpus, profile) for profile in ("full", "fm"))
        for build in (full, fm):
            program.verify(build.index, "--deep")
        letters = corpora.letter_count(corpus)
        figures.append(Figure("build-cliffs", {
            "text": title, "letters": f"{letters:,}",
            "`full`": duration(full.seconds), "`fm`": duration(fm.seconds),
            "`full` per letter": duration(full.seconds / letters),
            "file bytes per letter": number(full.index.stat().st_size / letters),
            "peak bytes per letter": number(full.peak_bytes / letters),
        }))
    return figures


def short_documents(run: Run) -> list[Figure]:
    corpus = "short-documents.fa"
    return (timed_builds({corpus: "a million documents of 60"}, run)
            + planted("in a million documents, reads", edited(50, {2: 50_000}, corpus), run))


ROWS: dict[str, Row] = {
    "cliff-reads-36": partial(planted, "reads", edited(36, {1: 50_000, 2: 20_000, 3: 5000})),
    "cliff-reads-150": partial(planted, "reads", edited(150, {6: 20_000, 12: 2000})),
    "cliff-reads-250": partial(planted, "reads", edited(250, {10: 10_000, 20: 1000})),
    "cliff-reads-1000": partial(planted, "reads", edited(1000, {40: 1000, 80: 200})),
    "cliff-guides": partial(planted, "guides", [
        Reads("chrx.fa", count, 20, errors) for errors, count in ((4, 500), (5, 200), (6, 50))]),
    "cliff-peptides": partial(planted, "peptides", edited(
        15, {1: 100_000, 2: 50_000, 3: 5000}, "proteins.fa", PROTEIN)),
    "cliff-phrases": partial(planted, "English phrases", edited(
        24, {1: 50_000, 2: 20_000, 3: 5000}, "english.txt", ENGLISH)),
    "cliff-low-complexity": low_complexity,
    "cliff-scaling": scaling,
    "cliff-builds": partial(timed_builds, {
        "one-letter.fa": "one repeated letter", "fibonacci.fa": "a Fibonacci string",
        "chrx-tenth.fa": "a tenth of chrX", "chrx.fa": "chrX"}),
    "cliff-documents": short_documents,
}
