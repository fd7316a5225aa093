"""Building from the files that people have, and inspecting the result."""

import bz2
import gzip
import json
import lzma
import os
import resource
import struct
import subprocess
import zlib
from pathlib import Path

import pytest

from program import (build, bytes_index, command, hits, on_terminal, output, random_dna, refusal,
                     rows, run, sequence_index, write)

RECORD = b">a\nCCCGATTACACCC\n"


def bgzf(content: bytes) -> bytes:
    def block(part: bytes) -> bytes:
        packed = zlib.compress(part)[2:-4]
        return (b"\x1f\x8b\x08\x04\0\0\0\0\0\xff\x06\0BC\x02\0"
                + struct.pack("<H", len(packed) + 25) + packed
                + struct.pack("<II", zlib.crc32(part), len(part)))
    return block(content) + block(b"")


def zstd(content: bytes) -> bytes:
    """A frame of one stored block, for fewer than 256 bytes."""
    return (b"\x28\xb5\x2f\xfd\x20" + bytes([len(content)])
            + (len(content) << 3 | 1).to_bytes(3, "little") + content)


def documents(index: Path) -> list[str]:
    return output("dump", index, "--table", "documents").splitlines()


def test_summary_is_one_line_and_progress_needs_a_terminal() -> None:
    done = run("build", "-", "-o", "a.sfx", input=RECORD)
    assert done.stdout == b"" and done.stderr.count(b"\n") == 1 and b"\r" not in done.stderr
    assert b"a.sfx: 1 document, 13 letters, alphabet dna, profile full" in done.stderr
    shown = on_terminal("build", write("a.fa", RECORD), "-o", "b.sfx")
    assert "%" in shown and shown.split("\r")[-1].startswith("suffice: built: b.sfx")


def test_threads_give_the_same_file() -> None:
    genome = {"a": random_dna(50_000, 1)}
    assert (sequence_index(genome, "--threads", 1).read_bytes()
            == sequence_index(genome, "--threads", 3).read_bytes())


def test_existing_files_are_kept() -> None:
    index = build(write("a.fa", RECORD))
    before = index.read_bytes()
    assert "--force" in refusal("build", write("b.fa", ">b\nACGT\n"), "-o", index, status=1)
    assert "absent.fa" in refusal("build", "absent.fa", "-o", index, "--force", status=1)
    assert "overwrite" in refusal("build", "a.fa", "-o", "./a.fa", "--force", status=2)
    assert index.read_bytes() == before and Path("a.fa").read_bytes() == RECORD
    assert sorted(os.listdir()) == ["a.fa", "b.fa", "index.sfx"]


def test_odd_header() -> None:
    index = build(write("a.fa", "> a x>y\nGATTACA\n"))
    assert rows("search", index, "GATT", "--columns", "document,description") == [["a", "x>y"]]


def test_joined_gzip_members() -> None:
    joined = b"".join(map(gzip.compress, [RECORD, b"", b">b\nACGT\n"]))
    assert documents(build(write("joined", joined))) == ["a\t13", "b\t4"]


@pytest.mark.parametrize("packed", [
    gzip.compress(RECORD), bgzf(RECORD), lzma.compress(RECORD), bz2.compress(RECORD), zstd(RECORD),
], ids=["gzip", "bgzf", "xz", "bzip2", "zstd"])
def test_compressed_input_is_read_whole_or_refused(packed: bytes) -> None:
    assert "cut.data" in refusal("build", write("cut.data", packed[:-4]), "-o", "x.sfx", status=1)
    assert os.listdir() == ["cut.data"]
    assert documents(build(write("whole.data", packed))) == ["a\t13"]


def test_folder_with_long_lines_latin_1_and_a_loop() -> None:
    write("src/long.txt", "x" * 300_000 + "needle")
    write("src/sub/latin.txt", b"caf\xe9 needle")
    write("src/skip.log", "needle")
    Path("src/sub/loop").symlink_to("..")
    done = run("build", "src", "-o", "all.sfx", "--exclude", "*.log")
    assert b"src/sub/loop" in done.stderr
    assert hits(Path("all.sfx"), "needle") == [
        "src/long.txt 300000-300006 + 0", "src/sub/latin.txt 5-11 + 0"]
    assert documents(build("src", "--include", "[s]*", "--include", "lat*")) == [
        "src/skip.log\t6", "src/sub/latin.txt\t11"]


def test_jsonl() -> None:
    lines = write("a.jsonl", r'{"text":"a\ud83d\ude00b","id":"x","body":"zb","key":"y"}')
    assert hits(build(lines, "--input-format", "jsonl"), "b") == ["x 5-6 + 0"]
    assert hits(build(lines, "--input-format", "jsonl", "--text-field", "body",
                      "--id-field", "key"), "b") == ["y 1-2 + 0"]


def test_two_builds_in_one_folder_with_few_file_handles() -> None:
    for number in range(200):
        write(f"texts/{number:03}", f"file <{number}>")
    builds = [subprocess.Popen(
        command("build", "texts", "-o", name),
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_NOFILE, (32, 32)))
        for name in ["a.sfx", "b.sfx"]]
    assert [process.wait() for process in builds] == [0, 0]
    assert sorted(os.listdir()) == ["a.sfx", "b.sfx", "texts"]
    assert Path("a.sfx").read_bytes() == Path("b.sfx").read_bytes()
    assert hits(Path("a.sfx"), "<199>") == ["texts/199 5-10 + 0"]


def test_dump() -> None:
    index = bytes_index("malayalam")

    def table(name: str, *words: str) -> str:
        return " ".join(output("dump", index, "--table", name, *words).splitlines())

    assert table("pos") == "9 5 1 7 3 6 2 8 0 4"
    assert table("lcp") == "0 0 3 1 1 0 2 0 1 0"
    assert table("rank") == "8 2 6 4 9 1 5 3 7 0"
    assert table("bwt") == "m y m l l a a a $ a"
    assert len(table("child").split()) == 10
    assert table("pos", "--rows", "2-5") == "1 7 3"
    assert table("pos", "--rows", "8-100") == "0 4"
    assert "0-10" in refusal("dump", index, "--table", "pos", "--rows", "11-12", status=2)
    assert output("dump", bytes_index("$\n"), "--table", "bwt") == "\\n\n\\x24\n$\n"


def test_missing_table_names_the_profile() -> None:
    index = sequence_index({"a": "GATTACA"}, "--profile", "fm")
    assert "full" in refusal("dump", index, "--table", "child", status=1)


def test_info() -> None:
    index = sequence_index({"a": "GATTACA", "b": "CAT"})
    info = json.loads(output("info", index, "--json"))
    assert (info["alphabet"], info["profile"]) == ("dna", "full")
    assert (info["documents"], info["letters"]) == (2, 10)
    assert 0 < sum(part["bytes"] for part in info["sections"]) <= info["file_bytes"]
    assert info["file_bytes"] == index.stat().st_size
    assert all(part["name"] in output("info", index) for part in info["sections"])


def test_verify_finds_a_changed_byte() -> None:
    index = sequence_index({"a": random_dna(20_000, 1)})
    assert output("verify", index, "--deep") == "index.sfx: ok\n"
    changed = bytearray(index.read_bytes())
    changed[len(changed) // 2] ^= 1
    assert "changed.sfx" in refusal("verify", write("changed.sfx", bytes(changed)), status=1)


def test_extract_sequences() -> None:
    index = sequence_index({"r about": "CCugagGUAGNRY", "r:1-2": "TTTT", "e": "", "w": "A" * 61})
    assert output("extract", index, "r:2-10") == ">r:2-10\nugagGUAG\n"
    assert output("extract", index, "r:1-2", "r:1-2:1-3", "r:0-0", "--raw") == "TTTT\nTT\n\n"
    assert output("extract", index) == (
        f">r about\nCCugagGUAGNRY\n>r:1-2\nTTTT\n>e\n>w\n{'A' * 60}\nA\n")
    assert "'absent'" in refusal("extract", index, "r", "absent:1-2", status=1)
    assert "0-13" in refusal("extract", index, "r:5-14", status=2)
    assert "0-13" in refusal("extract", index, "r:5-4", status=2)


def test_extract_bytes() -> None:
    content = bytes(range(256)) * 2000
    index = bytes_index(content)
    assert run("extract", index).stdout == content
    assert on_terminal("extract", index, "t:7-11", "t:27-28") == "\\x07\\x08\t\n\n\\x1b\n"
