import random
from pathlib import Path

import pytest

import suffice


@pytest.fixture(autouse=True)
def scratch_folder(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(tmp_path)


@pytest.fixture(scope="session")
def documents() -> list[str]:
    chance = random.Random(1)
    repeat, *others = ("".join(chance.choices("ACGT", k=length)) for length in (25, 60, 40, 70))
    return [others[0] + repeat, "", repeat + others[1] + repeat[3:], others[2]]


@pytest.fixture(scope="session")
def genome(documents: list[str], tmp_path_factory: pytest.TempPathFactory) -> Path:
    path = tmp_path_factory.mktemp("genome") / "genome.fa"
    path.write_text("".join(f">chr{number} part {number}\n{text}\n"
                            for number, text in enumerate(documents)))
    return path


@pytest.fixture(scope="session")
def index(genome: Path) -> suffice.Index:
    suffice.build(genome, genome.with_suffix(".sfx"))
    return suffice.Index.open(genome.with_suffix(".sfx"))


@pytest.fixture(scope="session")
def queries(documents: list[str]) -> list[str]:
    """Pieces of the text, every other one with a change."""
    chance = random.Random(2)
    text = "".join(documents)
    pieces = (text[start:start + chance.randint(5, 11)]
              for start in chance.sample(range(len(text) - 11), 12))
    return [piece[:2] + chance.choice(["", *"ACGT"]) + piece[3:] if number % 2 else piece
            for number, piece in enumerate(pieces)]
