"""Damage ends a command with a message or goes unnoticed. tests/reliability goes deeper."""

import random
import resource
import struct
import subprocess
from pathlib import Path

import pytest
from xxhash import xxh3_64_intdigest as checksum

from freeze import documents, inputs
from program import build, command, profiles, write

QUERY = documents("ACGT", "")[0][20:50]
COMMANDS = [
    "info", "verify --deep", "extract", "extract two:5-50", "dump --rows 500-600",
    "dump --table lcp", "dump --table documents", "next A", "count ACG QUERY --by document",
    "search ACGT QUERY --format pretty", "search QUERY -m 2 --format jsonl --context 9",
    "search QUERY -e 3 --format sam", "repeats --kind pairs", "repeats --kind maximal",
    "match -q in --kind smem", "draw tree --depth 2"]


def damaged(sound: bytes, chance: random.Random) -> bytes:
    """Overwrites part of a section, and repairs the checksums."""
    file = bytearray(sound)
    table = len(file) - 64 * file[12]
    entry = chance.randrange(table, len(file), 64)
    start, = struct.unpack_from("<Q", file, entry + 32)
    end, = struct.unpack_from("<Q", file, entry + 96) if entry + 64 < len(file) else [table]
    count, width = struct.unpack_from("<QI", file, entry + 40)
    first = start + chance.randrange(count * width // 8 + 1)
    size = min(chance.choice([1, 8, 10_000]), end - first)
    file[first:first + size] = chance.choice([bytes(size), b"\xff" * size, chance.randbytes(size)])
    struct.pack_into("<Q", file, entry + 56, checksum(file[start:end]))
    struct.pack_into("<Q", file, 24, checksum(file[table:]))
    struct.pack_into("<Q", file, 56, checksum(file[:56]))
    return bytes(file)


def cap_memory() -> None:
    resource.setrlimit(resource.RLIMIT_DATA, (256 << 20, 256 << 20))


def status_of(words: str, index: Path) -> int:
    name, *rest = words.replace("QUERY", QUERY).split()
    place = 1 if name == "draw" else 0
    threads = ["--threads", "2"] if name in ["count", "search", "match"] else []
    done = subprocess.run(command(name, *rest[:place], index, *rest[place:], *threads),
                          stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, timeout=60,
                          preexec_fn=cap_memory)
    message = done.stderr.decode("latin-1")
    assert done.returncode in [0, 1, 2] and "out of memory" not in message, (words, message)
    assert ("suffice: error: " in message) == (done.returncode != 0), (words, message)
    return done.returncode


@pytest.mark.parametrize("profile", profiles())
def test_commands_survive_damage(profile: str) -> None:
    index = build(write("in", inputs()["dna"]), "--profile", profile)
    served = [words for words in COMMANDS if status_of(words, index) == 0]
    assert served == COMMANDS if profile == "full" else len(served) > len(COMMANDS) / 2
    sound, chance = index.read_bytes(), random.Random(1)
    statuses = set()
    for _ in range(12):
        index.write_bytes(damaged(sound, chance))
        statuses |= {status_of(words, index) for words in served}
    assert statuses >= {0, 1}
