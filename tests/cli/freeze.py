"""Freezes the program's format: writes tiny indexes and their answers to tests/frozen/VERSION.

Run it as `python3 tests/cli/freeze.py` when the format version rises. Never run it for a version
that has been released: those files stand for the ones that users have.
"""

import json
import os
import random
import shutil
import tempfile
from pathlib import Path

from program import ROOT, fasta, profiles, reverse_complement, run, write

FROZEN = ROOT / "tests/frozen"


def format_version(index: Path) -> int:
    return int(json.loads(run("info", index, "--json").stdout)["format_version"])


def documents(letters: str, oddities: str) -> list[str]:
    """With an empty one, a tandem repeat, and a copy too long for a byte of lcp."""
    chance = random.Random(1)
    weights = [1 / (2 + rank) for rank in range(len(letters))]
    copy, one, other = ("".join(chance.choices(letters, weights, k=size))
                        for size in (270, 200, 150))
    return [copy + oddities + one, "", copy + letters[:2] * 40 + one[:60].lower(),
            other + reverse_complement(one[100:160]) + letters[0] * 70]


def inputs() -> dict[str, bytes]:
    def records(texts: list[str]) -> bytes:
        return fasta(dict(zip(["one the first", "empty", "two", "three"], texts))).encode()

    return {"dna": records(documents("ACGT", "NNNNnnRYUUu")),
            "protein": records(documents("LAGVESIKRDTPNQFYMHCW", "XXx*BZU")),
            "bytes": "".join(text + "\n" for text in documents(
                "et aoinshrdluTAOIcmfw.,\0\xff", "\t\x80")).encode("latin-1")}


def questions(alphabet: str, profile: str) -> list[str]:
    """Commands without their index, which together read every section."""
    text = run("extract", f"{alphabet}-full.sfx", "--raw").stdout
    patterns = "--hex " + " ".join(text[start:end].hex() for start, end in [(0, 24), (300, 312)])
    asked = ["extract", "dump --table documents", f"count --hex {text[:1].hex()} {text[:3].hex()}",
             *(f"search {patterns} {errors}" for errors in ["", "--mismatches 2", "--edits 3"])]
    if profile == "full":
        asked += ["repeats --kind pairs --min-length 60", f"search {patterns} --method child",
                  *(f"dump --table {table} --rows 500-520" for table in ["pos", "lcp", "rank"])]
    return asked


def answer(index: Path | str, question: str) -> str:
    name, *rest = question.split()
    return run(name, index, *rest).stdout.decode("latin-1")


def freeze() -> None:
    answers: dict[str, dict[str, str]] = {}
    for alphabet, content in inputs().items():
        source = [write(f"{alphabet}.txt", content), "--alphabet", alphabet,
                  "--input-format", "lines" if alphabet == "bytes" else "fasta"]
        kinds = {profile: ["--profile", profile] for profile in profiles()}
        if alphabet == "dna":
            kinds["shards"] = ["--profile", "fm", "--shard-size", "500"]
        for kind, options in kinds.items():
            index = f"{alphabet}-{kind}.sfx"
            run("build", *source, *options, "-o", index)
            answers[index] = {asked: answer(index, asked) for asked in questions(alphabet, kind)}
            assert answers[index].items() <= answers[f"{alphabet}-full.sfx"].items()
    write("answers.json", json.dumps(answers, indent=1) + "\n")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        freeze()
        folder = FROZEN / str(format_version(Path("dna-full.sfx")))
        shutil.rmtree(folder, ignore_errors=True)
        shutil.copytree(scratch, folder)
        folder.chmod(0o755)
