"""Runs the program under test, and reads what it prints."""

import os
import pty
import random
import re
import subprocess
import tty
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = Path(os.environ.get("SUFFICE", ROOT / "build/suffice")).resolve()

Word = str | bytes | int | Path


def command(*words: Word) -> list[str]:
    return [str(PROGRAM),
            *(os.fsdecode(word) if isinstance(word, bytes) else str(word) for word in words)]


def run(*words: Word, status: int = 0, **options: Any) -> "subprocess.CompletedProcess[bytes]":
    """Checks the exit status. `options` go to subprocess.run."""
    options.setdefault("stdout", subprocess.PIPE)
    done = subprocess.run(command(*words), stderr=subprocess.PIPE, timeout=120, **options)
    assert done.returncode == status, done.stderr.decode()
    return done


def output(*words: Word, **options: Any) -> str:
    return run(*words, **options).stdout.decode()


def refusal(*words: Word, status: int) -> str:
    """The message of a run that fails before it prints any result."""
    done = run(*words, status=status)
    assert done.stdout == b""
    assert b"suffice: error: " in done.stderr
    return done.stderr.decode()


def profiles() -> list[str]:
    """All that the program offers, so that no test forgets a new one."""
    return re.findall(r"--profile (\S+)", output("build", "--help"))[0].split("|")


def split_rows(text: str) -> list[list[str]]:
    return [line.split("\t") for line in text.split("\n")[:-1]]


def rows(*words: Word, **options: Any) -> list[list[str]]:
    """The TSV rows below the header."""
    header, *below = split_rows(output(*words, **options))
    assert header[0].startswith("#")
    assert all(len(row) == len(header) for row in below)
    return below


def hits(index: Path, *words: Word) -> list[str]:
    """Each hit as "DOCUMENT START-END STRAND DISTANCE"."""
    return ["{1} {2}-{3} {4} {5}".format(*row) for row in rows("search", index, *words)]


def on_terminal(*words: Word, **variables: str) -> str:
    """Standard output and error, as a terminal gets them."""
    ours, theirs = pty.openpty()
    tty.setraw(theirs)
    environment = {**os.environ, "TERM": "xterm", "NO_COLOR": "", **variables}
    shown = b""
    with subprocess.Popen(command(*words), stdout=theirs, stderr=theirs, env=environment) as child:
        os.close(theirs)
        try:
            while piece := os.read(ours, 1 << 16):
                shown += piece
        except OSError:  # How Linux says that the other end is closed.
            pass
    os.close(ours)
    assert child.returncode == 0, shown
    return shown.decode()


def write(name: str, content: str | bytes) -> Path:
    path = Path(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def fasta(records: dict[str, str]) -> str:
    return "".join(f">{name}\n{letters}\n" for name, letters in records.items())


def build(*words: Word) -> Path:
    run("build", *words, "-o", "index.sfx", "--force")
    return Path("index.sfx")


def sequence_index(records: dict[str, str], *words: Word, alphabet: str = "dna") -> Path:
    return build(write("text.fa", fasta(records)), "--alphabet", alphabet, *words)


def bytes_index(text: str | bytes, name: str = "t") -> Path:
    return build(write(name, text), "--alphabet", "bytes", "--input-format", "text")


def random_dna(length: int, seed: int) -> str:
    return "".join(random.Random(seed).choices("ACGT", k=length))


def reverse_complement(letters: str) -> str:
    return letters.translate(str.maketrans("ACGTacgt", "TGCAtgca"))[::-1]
