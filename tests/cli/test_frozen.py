"""Indexes of every released format still give their answers, and a newer format is refused."""

import json
from pathlib import Path

import pytest

from freeze import FROZEN, answer, format_version
from program import bytes_index, profiles, refusal, run, write

INDEXES = sorted(FROZEN.glob("*/*.sfx"))


@pytest.mark.parametrize("index", INDEXES, ids=[str(path.relative_to(FROZEN)) for path in INDEXES])
def test_frozen_index_gives_its_answers(index: Path) -> None:
    assert format_version(index) == int(index.parent.name)
    run("verify", index, "--deep")
    answers = json.loads((index.parent / "answers.json").read_text())[index.name]
    assert {question: answer(index, question) for question in answers} == answers


def test_every_version_and_profile_is_frozen() -> None:
    version = format_version(bytes_index("text"))
    needed = [f"{number}/dna-shards.sfx" for number in range(1, version + 1)]
    needed += [f"{version}/{alphabet}-{profile}.sfx"
               for alphabet in ["dna", "protein", "bytes"] for profile in profiles()]
    assert [name for name in needed if FROZEN / name not in INDEXES] == [], "run freeze.py"


def test_newer_format_is_refused_by_its_number() -> None:
    index = bytes_index("text")
    newer, content = format_version(index) + 1, index.read_bytes()
    write("newer.sfx", content[:8] + newer.to_bytes(4, "little") + content[12:])
    message = refusal("count", "newer.sfx", "t", status=1)
    assert f"newer.sfx: has format version {newer}" in message and "upgrade" in message
