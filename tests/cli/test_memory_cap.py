"""However many hits there are, a search fits under a cap that could not hold them."""

import resource
import subprocess
from pathlib import Path

import pytest

from program import Word, build, command, fasta, profiles, random_dna, rows, write

CAP = 64 << 20
HIT_BYTES = 32
LETTERS = random_dna(5_000_000, 1)


def rows_under_cap(index: Path, *words: Word) -> int:
    """The cap is that of `ulimit -d`, which counts all memory but the mapped index."""
    with subprocess.Popen(
            command("search", index, *words, "--columns", "strand", "--threads", 2),
            stdout=subprocess.PIPE,
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_DATA, (CAP, CAP))) as process:
        assert process.stdout
        lines = sum(piece.count(b"\n") for piece in iter(process.stdout.read1, b""))
    assert process.returncode == 0
    return lines - 1


@pytest.mark.parametrize("options", [*(f"--profile {name}" for name in profiles()),
                                     "--shard-size 3M"])
def test_floods_of_hits(options: str) -> None:
    half = len(LETTERS) // 2
    index = build(write("text.fa", fasta({"a": LETTERS[:half], "b": LETTERS[half:]})),
                  *options.split())
    assert rows_under_cap(index, "A") == LETTERS.count("A") + LETTERS.count("T") > CAP / HIT_BYTES
    for flood in ["ACGTAC --mismatches 4", "ACGTAC --edits 3 --all-starts"]:
        [[_, count]] = rows("count", index, *flood.split())
        assert rows_under_cap(index, *flood.split()) == int(count) > CAP / HIT_BYTES
