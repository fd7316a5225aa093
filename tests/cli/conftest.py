import os
import random
from dataclasses import dataclass
from pathlib import Path

import pytest

pytest.register_assert_rewrite("program")

from program import fasta, random_dna, reverse_complement, run  # noqa: E402


@pytest.fixture(autouse=True)
def scratch_folder(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(tmp_path)


@pytest.fixture(scope="session")
def data() -> Path:
    """The folder that tools/corpus fills."""
    if "SUFFICE_DATA_DIR" not in os.environ:
        pytest.skip("SUFFICE_DATA_DIR is not set; tools/dev test sets it")
    return Path(os.environ["SUFFICE_DATA_DIR"])


@dataclass
class Sample:
    """A small genome with repeats, lower case and Ns, and reads of it with up to four edits."""

    documents: dict[str, str]
    reads: dict[str, str]
    genome_file: Path
    reads_file: Path
    index: Path


def mutated(letters: str, edits: int, chance: random.Random) -> str:
    for _ in range(edits):
        at = chance.randrange(len(letters))
        letters = letters[:at] + chance.choice(["", *"ACGTN"]) + letters[at + chance.randrange(2):]
    return letters


@pytest.fixture(scope="session")
def sample(tmp_path_factory: pytest.TempPathFactory) -> Sample:
    chance = random.Random(1)
    repeat = random_dna(400, 0)
    documents = {f"chr{number}": random_dna(3000, number) + mutated(repeat, 8, chance).lower()
                 + "NNN" + mutated(repeat, 8, chance) for number in (1, 2, 3)}
    reads = {}
    for number in range(3000):
        text = chance.choice(list(documents.values()))
        start = chance.randrange(len(text) - 60)
        read = mutated(text[start:start + chance.randint(30, 60)], number % 5, chance).upper()
        reads[f"read{number}"] = reverse_complement(read) if number % 2 else read

    folder = tmp_path_factory.mktemp("sample")
    made = Sample(documents, reads,
                  folder / "genome.fa", folder / "reads.fq", folder / "genome.sfx")
    made.genome_file.write_text(fasta(documents))
    made.reads_file.write_text("".join(
        f"@{name}\n{read}\n+\n{''.join(chance.choices('#5?FI', k=len(read)))}\n"
        for name, read in reads.items()))
    run("build", made.genome_file, "-o", made.index)
    return made
