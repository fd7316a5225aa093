"""Builds under --memory: the measured peak, the bytes, and the refusals."""

import gzip
import os
import random
import re
import resource
import subprocess
from pathlib import Path

import pytest

from program import build, command, fasta, random_dna, refusal, run, write

MEBIBYTE = 1 << 20
BASES = bytes(b"ACGT"[value % 4] for value in range(256))


def genome() -> bytes:
    return b">a\n" + random.Random(1).randbytes(5_000_000).translate(BASES) + b"\n"


def hard_to_sort() -> bytes:
    """Every other suffix is LMS, and each LMS substring occurs just twice."""
    half = bytearray(random.Random(2).randbytes(1_000_000))
    half[::2] = half[::2].translate(bytes(value // 2 + 1 for value in range(256)))
    half[1::2] = half[1::2].translate(bytes(value // 3 + 140 for value in range(256)))
    return bytes(half * 2)


def check_capped(mebibytes: int, source: str, *words: str, given: bytes | None = None) -> None:
    """GNU time measures: our own child would count our pages."""
    expected = build(source, *words).read_bytes()
    os.makedirs("temp", exist_ok=True)
    subprocess.run(["/usr/bin/time", "-f", "%M", "-o", "peak", *command(
        "build", "-" if given else source, *words, "-o", "capped.sfx", "--force",
        "--memory", f"{mebibytes}M", "--temp-dir", "temp")], input=given, check=True)
    assert int(Path("peak").read_text()) * 1024 <= mebibytes * MEBIBYTE
    assert Path("capped.sfx").read_bytes() == expected
    assert os.listdir("temp") == []


def needed(mebibytes: int, *words: str) -> tuple[int, str]:
    message = refusal("build", *words, "-o", "refused.sfx", "--memory", f"{mebibytes}M", status=1)
    assert not Path("refused.sfx").exists() and f"the cap is {mebibytes}M" in message
    amount = re.search(r"give --memory (\d+)M", message)
    assert amount, message
    return int(amount[1]), message


@pytest.mark.parametrize("profile", ["fm", "compact"])
def test_a_compressed_pipe_stays_under_the_cap(profile: str) -> None:
    write("a.fa", genome())
    check_capped(34, "a.fa", "--profile", profile, given=gzip.compress(genome(), 1))


@pytest.mark.parametrize("profile", ["full", "fm", "compact"])
def test_the_amount_that_a_refusal_names_is_enough(profile: str) -> None:
    write("a.fa", genome()[:2_000_000])
    amount, message = needed(21, "a.fa", "--profile", profile)
    assert ("--profile fm" in message) == (profile == "full")
    check_capped(amount, "a.fa", "--profile", profile)


def test_the_skew_sorter_keeps_the_cap() -> None:
    write("a.fa", genome()[:1_000_000])
    amount, message = needed(30, "a.fa", "--profile", "fm", "--sorter", "skew")
    assert "drop --sorter skew" in message
    check_capped(amount, "a.fa", "--profile", "fm", "--sorter", "skew")


def test_names_count_too() -> None:
    write("a.fa", fasta({f"read{number:060}": "GATTACA" for number in range(100_000)}))
    amount, message = needed(24, "a.fa", "--profile", "fm")
    assert "100000 documents" in message
    check_capped(amount, "a.fa", "--profile", "fm")


def test_a_sort_that_outgrows_its_share_is_done_another_way() -> None:
    write("hard", hard_to_sort())
    words = ["hard", "--input-format", "text"]
    check_capped(36, *words, "--profile", "fm")
    usual, _ = needed(21, *words)
    enough, message = needed(usual, *words)
    assert "repeats" in message
    check_capped(enough, *words)


def test_a_failed_temporary_write_is_reported_and_leaves_nothing() -> None:
    write("a.fa", genome())
    done = run("build", "a.fa", "-o", "a.sfx", "--profile", "fm", "--memory", "34M", status=1,
               preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (MEBIBYTE, MEBIBYTE)))
    assert b"cannot write a temporary file" in done.stderr and b"--temp-dir" in done.stderr
    assert os.listdir() == ["a.fa"]


def test_sizes_and_the_folder_are_checked_first() -> None:
    source = write("a.fa", fasta({"a": random_dna(100, 1)}))
    for size in ["1g", "0.5GiB", "64MB", "65536K", "67108864"]:
        build(source, "--memory", size)
    for size in ["", "0", "G", "1X", "1GG", "1e9", "nan", "1 G", "99999999999T"]:
        assert "such as" in refusal("build", source, "-o", "a.sfx", "--memory", size, status=2)
    assert "nowhere: cannot create a temporary file" in refusal(
        "build", source, "-o", "a.sfx", "--temp-dir", "nowhere", status=1)
