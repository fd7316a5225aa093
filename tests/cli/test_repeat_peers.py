"""Repeats and matches of two E. coli genomes equal those of other tools, where installed."""

import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path

import pytest

from program import Word, fasta, rows, run

LETTERS = 1_000_000  # Of each genome, to keep the peers quick.


@dataclass
class Genomes:
    text: Path
    query: Path
    index: Path


@pytest.fixture(scope="module")
def genomes(data: Path, tmp_path_factory: pytest.TempPathFactory) -> Genomes:
    folder = tmp_path_factory.mktemp("genomes")
    made = Genomes(folder / "ecoli.fa", folder / "ecoli-k12.fa", folder / "ecoli.sfx")
    for file in (made.text, made.query):
        letters = (data / file.name).read_text().partition("\n")[2].replace("\n", "")
        file.write_text(fasta({"0": letters[:LETTERS]}))
    run("build", made.text, "-o", made.index)
    return made


def peer(name: str, *words: Word) -> list[list[str]]:
    if not shutil.which(name):
        pytest.skip(f"{name} is not installed")
    printed = subprocess.check_output([name, *map(str, words)], text=True)
    return [line.split() for line in printed.splitlines() if not line.startswith("#")]


def vmatch(genomes: Genomes, *words: Word) -> list[tuple[str, ...]]:
    peer("mkvtree", "-db", genomes.text, "-dna", "-pl", "-allout", "-indexname", "v")
    return sorted((row[0], row[2], row[6], "+" if row[3] == "D" else "-")
                  for row in peer("vmatch", *words, "v"))


def pairs(genomes: Genomes, *words: Word) -> list[tuple[str, ...]]:
    found = rows("repeats", genomes.index, "--kind", "pairs", "--min-length", 18, *words)
    assert len(found) > 100
    return sorted((length, start, other, strand) for length, _, start, _, other, strand in found)


def test_pairs_of_vmatch(genomes: Genomes) -> None:
    assert pairs(genomes, "--strand", "both") == vmatch(genomes, "-l", 18, "-d", "-p")


def test_supermaximal_repeats_of_vmatch(genomes: Genomes) -> None:
    """It lists every two occurrences of each."""
    found = []
    for length, _, positions, _ in rows("repeats", genomes.index, "--kind", "supermaximal",
                                        "--min-length", 15):
        starts = [position.removeprefix("0:") for position in positions.split(",")]
        found += [(length, start, other, "+")
                  for at, start in enumerate(starts) for other in starts[at + 1:]]
    assert found and sorted(found) == vmatch(genomes, "-supermax", "-l", 15)


def test_pairs_of_gt_repfind(genomes: Genomes) -> None:
    peer("gt", "suffixerator", "-db", genomes.text, "-indexname", "g", "-dna", "-tis", "-suf",
         "-lcp", "-ssp")
    assert pairs(genomes) == sorted((row[0], row[2], row[6], "+")
                                    for row in peer("gt", "repfind", "-l", 18, "-ii", "g"))


@pytest.mark.parametrize("kind, flag", [("mem", "-maxmatch"), ("mum", "-mum")])
def test_matches_of_mummer(genomes: Genomes, kind: str, flag: str) -> None:
    """It counts from 1, and along the reverse strand of the query."""
    expected = []
    for row in peer("mummer", flag, "-n", "-b", "-l", 16, genomes.text, genomes.query):
        if row[0] == ">":
            strand = "-" if row[-1] == "Reverse" else "+"
            continue
        start, along, length = map(int, row)
        at = along - 1 if strand == "+" else LETTERS - (along - 1) - length
        expected.append(["0", str(at), "0", str(start - 1), str(length), strand])
    found = rows("match", genomes.index, "-q", genomes.query, "--kind", kind, "--min-length", 16)
    assert found and sorted(found) == sorted(expected)
