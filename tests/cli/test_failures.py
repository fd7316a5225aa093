"""Exit codes, messages, and what a failed run leaves behind."""

import os
import re
import resource
import subprocess
from pathlib import Path

import pytest

from conftest import Sample
from program import (bytes_index, command, output, random_dna, refusal, run, sequence_index, write)


def test_help_lists_commands_and_each_has_its_own() -> None:
    names = re.findall(r"^  (\w+) ", output("--help"), re.MULTILINE)
    assert names[:2] == ["build", "search"]
    for name in names:
        text = output(name, "--help")
        assert f"Usage: suffice {name}" in text and text == output("help", name)
    assert re.fullmatch(r"suffice \d+\.\d+\.\d+\n", output("--version"))
    assert b"Usage" in run(status=2).stderr


@pytest.mark.parametrize("words, cause", [
    ("serach", "unknown command"),
    ("search", "INDEX is missing"),
    ("search INDEX", "PATTERN"),
    ("search INDEX ACGT --mis 1", "unknown option '--mis'"),
    ("search INDEX ACGT -m", "--mismatches"),
    ("search INDEX ACGT -m -1", "whole number"),
    ("search INDEX ACGT -m 1x", "whole number"),
    ("search INDEX ACGT -m 4294967296", "whole number"),
    ("search INDEX ACGT -m 1 -m 2", "twice"),
    ("search INDEX ACGT -m 4", "4 letters"),
    ("search INDEX ACGT -m 1 -e 1", "exclude"),
    ("search INDEX ACGT --all-starts", "--edits"),
    ("search INDEX ACGT --max-hits 0", "from 1"),
    ("search INDEX ACGT --strand up", "both, forward, reverse"),
    ("search INDEX ACGT --equate-il", "protein"),
    ("search INDEX ACGT -m 1 --method binary", "exact"),
    ("search INDEX ACGT --columns start,size", "'size'"),
    ("search INDEX ACGT --columns end,end", "twice"),
    ("search INDEX ACGT --columns end --format bed", "tsv or jsonl"),
    ("search INDEX ACGT --context 3 --format sam", "--context"),
    ("search INDEX ACGT --unmatched -", "standard output"),
    ("search INDEX reads.fa", "-q"),
    ("count INDEX ACGT --format sam", "tsv, jsonl, pretty"),
    ("info INDEX more", "unexpected"),
    ("build a.fa", "--output is missing"),
    ("build a.fa -o -", "standard output"),
    ("build a.fa -o a.sfx --text-field body", "jsonl"),
])
def test_wrong_usage(sample: Sample, words: str, cause: str) -> None:
    assert cause in refusal(*words.replace("INDEX", str(sample.index)).split(), status=2)


def test_empty_pattern(sample: Sample) -> None:
    assert "empty" in refusal("search", sample.index, "ACGT", "", status=2)


@pytest.mark.parametrize("words", [
    "search ACGT", "count ACGT", "next A", "extract", "info", "verify", "dump --table pos"])
def test_bad_index_files(sample: Sample, words: str) -> None:
    name, *rest = words.split()
    whole = sample.index.read_bytes()
    os.mkdir("folder.sfx")
    for path, cause in [
        (Path("missing.sfx"), "No such file"),
        (Path("folder.sfx"), "folder|directory"),
        (write("nothing.sfx", b""), "empty"),
        (write("half.sfx", whole[:len(whole) // 2]), "cut"),
        (write("foreign.sfx", sample.genome_file.read_bytes()), "not a.* index"),
    ]:
        message = refusal(name, path, *rest, status=1)
        assert str(path) in message and re.search(cause, message) and message.count("\n") == 1


def test_missing_query_file(sample: Sample) -> None:
    assert "absent.fq" in refusal("search", sample.index, "-q", "absent.fq", status=1)


@pytest.mark.parametrize("flag", ["-o", "--unmatched"])
def test_output_never_overwrites_an_input(flag: str) -> None:
    index = bytes_index("some text")
    before = index.read_bytes()
    queries = write("queries", "text\n")
    Path("soft").symlink_to(index)
    os.link(queries, "hard")
    for target in ["./index.sfx", "soft", "queries", "hard"]:
        assert "overwrite" in refusal("search", index, "-q", queries, flag, target, status=2)
    with queries.open() as source:
        run("search", index, "-q", "-", flag, queries, stdin=source, status=2)
    refusal("search", index, "text", "-o", "new", "--unmatched", "./new", status=2)
    assert index.read_bytes() == before and queries.read_text() == "text\n"


def test_output_follows_links_and_keeps_permissions() -> None:
    index = bytes_index("some text")
    write("real", "older").chmod(0o600)
    Path("link").symlink_to("real")
    assert output("count", index, "text", "-o", "link") == ""
    assert Path("link").is_symlink() and Path("real").stat().st_mode & 0o777 == 0o600
    assert Path("real").read_text() == output("count", index, "text", "-o", "-")
    assert "no/folder" in refusal("count", index, "text", "-o", "no/folder", status=1)


@pytest.mark.parametrize("threads", [1, 4])
def test_failed_run_keeps_the_older_result(sample: Sample, threads: int) -> None:
    broken = write("broken.fq", sample.reads_file.read_text() + "@last\nACGT\n+\nII\n")
    older = write("hits.tsv", "older")
    message = refusal("search", sample.index, "-q", broken, "-o", older, "--unmatched", "left",
                      "--threads", threads, status=1)
    assert "broken.fq" in message
    done = run("search", sample.index, "A", "C", "-o", older, "--threads", threads, status=1,
               preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000)))
    assert b"hits.tsv" in done.stderr and b"too large" in done.stderr
    assert older.read_text() == "older"
    assert sorted(os.listdir()) == ["broken.fq", "hits.tsv"]


@pytest.mark.parametrize("words", [
    "search A C G", "count A", "extract", "info", "dump --table pos"])
def test_full_disk(sample: Sample, words: str) -> None:
    name, *rest = words.split()
    with open("/dev/full", "wb") as full:
        assert b"No space left" in run(name, sample.index, *rest, stdout=full, status=1).stderr


@pytest.mark.parametrize("words", ["search A C G T --threads 4", "dump --table pos"])
def test_closed_pipe_ends_quietly(words: str) -> None:
    name, *rest = words.split()
    index = sequence_index({"a": random_dna(200_000, 1)})
    with subprocess.Popen(command(name, index, *rest), stdout=subprocess.PIPE,
                          stderr=subprocess.PIPE) as process:
        assert process.stdout and process.stderr
        process.stdout.read(10_000)
        process.stdout.close()
        assert process.stderr.read() == b""
    assert process.returncode == 0


def test_messages_cannot_command_the_terminal() -> None:
    assert "\\x1b[2J\\n" in refusal("info", "\x1b[2J\n", status=1)
