"""Sharded builds, add and merge, beside a single build of the same documents."""

import fcntl
import json
import os
import resource
import shutil
import signal
import subprocess
import threading
import time
from pathlib import Path

import pytest

from conftest import Sample
from program import Word, command, fasta, output, random_dna, refusal, rows, run, write

MANIFEST = "suffice.manifest"


def genomes(name: str, first: int, count: int) -> Path:
    return write(name, fasta({f"g{seed} strain": random_dna(100, seed)
                              for seed in range(first, first + count)}))


def files(index: str) -> dict[str, bytes]:
    path = Path(index)
    if path.is_file():
        return {"": path.read_bytes()}
    return {file.name: file.read_bytes() for file in path.iterdir()}


def built(*words: Word) -> dict[str, bytes]:
    run("build", *words, "-o", "expected", "--force")
    return files("expected")


def fact(index: str, name: str) -> object:
    return json.loads(output("info", index, "--json"))[name]


def shard_lengths(index: str) -> list[object]:
    return sorted((fact(str(shard), "letters") for shard in Path(index).glob("shard-*")), key=str)


@pytest.mark.parametrize("words", [
    "search -q READS -e 2", "search -q READS -e 4 --best --format sam",
    "search -q READS -m 3 --max-hits 2 --format jsonl --context 5",
    "search ACGTAC --format pretty", "count -q READS -e 2 --best", "count ACG --by document",
    "next ACG", "next ACG --before", "extract", "extract chr3:5-40 chr1", "dump --table documents",
    "match -q READS --kind mem", "match -q READS --kind smem", "match -q READS --kind mum",
    "match -q READS --kind longest"])
def test_commands_give_the_rows_of_one_file(sample: Sample, words: str) -> None:
    run("build", sample.genome_file, "-o", "shards", "--shard-size", "4K")
    assert fact("shards", "shards") == 3
    name, *rest = words.replace("READS", str(sample.reads_file)).split()
    one, many = run(name, sample.index, *rest), run(name, "shards", *rest)
    assert one.stdout.count(b"\n") > 2
    assert (many.stdout, many.stderr) == (one.stdout, one.stderr)


@pytest.mark.parametrize("words", ["repeats --kind pairs", "repeats --kind longest", "dump",
                                   "dump --table lcp", "draw tree"])
def test_what_shards_cannot_answer_names_merge(words: str) -> None:
    run("build", genomes("a.fa", 0, 2), "-o", "shards", "--shard-size", "100")
    assert "suffice merge" in refusal(*words.split(), "shards", status=1)


def test_shards_are_cut_at_document_ends_and_do_not_depend_on_the_run() -> None:
    text = write("a.fa", fasta({f"d{at}": "A" * size + "C" * (size > 0)
                                for at, size in enumerate([0, 3, 5, 0, 1, 29, 0, 6, 0])}))
    expected = built(text, "--shard-size", "10")
    assert shard_lengths("expected") == [10, 2, 30, 7]
    run("build", "-", "-o", "piped", "--shard-size", "10", "--threads", "1",
        input=text.read_bytes())
    assert files("piped") == expected
    assert output("verify", "piped", "--deep") == "piped: ok\n"


@pytest.mark.parametrize("late, alphabet", [(">p\n" + "MKLEFPQ" * 50, "protein"),
                                            ("plain words\n", "bytes")])
def test_the_last_input_can_decide_the_alphabet(late: str, alphabet: str) -> None:
    inputs = [write("a.fa", ">\nACGTnnacgu\n>\nACGTRY\n>\nGGCC\n"), write("b", late)]
    run("build", *inputs, "-o", "shards", "--shard-size", "8")
    assert fact("shards", "alphabet") == alphabet
    assert len(files("shards")) == 5
    run("merge", "shards")
    assert files("shards") == built(*inputs)


@pytest.mark.parametrize("options", [[], ["--profile", "fm", "--sample-rate", "7"],
                                     ["--profile", "compact"]])
def test_add_then_merge_gives_the_file_of_one_build(options: list[str]) -> None:
    inputs = [genomes("a.fa", 0, 3), write("b.fa", ">\nACGTNNacgt\n>e\n"), genomes("c.fa", 3, 4)]
    run("build", inputs[0], "-o", "index", *options)
    first = os.stat("index").st_ino
    run("add", "index", inputs[1])
    run("add", "index/", inputs[2], "--shard-size", "200")
    assert fact("index", "shards") == 4
    assert first in [shard.stat().st_ino for shard in Path("index").iterdir()]
    run("merge", "index", "-o", "copy")
    assert "--force" in refusal("merge", "index", "-o", "copy", status=1)
    run("merge", "index", "-o", "copy", "--force")
    run("merge", "index", "--shard-size", "400")
    assert files("index") == built(*inputs, *options, "--shard-size", "400")
    run("merge", "index")
    run("merge", "index")
    assert files("index") == files("copy") == built(*inputs, *options)
    assert sorted(os.listdir()) == ["a.fa", "b.fa", "c.fa", "copy", "expected", "index"]


def test_add_keeps_the_shard_size_and_warns_of_names_that_repeat() -> None:
    text = genomes("a.fa", 0, 2)
    assert b"duplicate" not in run("build", text, "-o", "index", "--shard-size", "100").stderr
    os.symlink("index", "link")
    assert b"2 documents have the name of an earlier one, the first being 'g0'" in run(
        "add", "link", text).stderr
    assert fact("index", "shards") == 4
    assert rows("count", "index", random_dna(100, 1))[0][1] == "2"
    assert b"duplicate" in run("build", text, text, "-o", "twice", "--shard-size", "100").stderr


def test_add_refuses_what_does_not_fit() -> None:
    text = genomes("a.fa", 0, 2)
    before = built(text)
    protein = write("p.fa", ">p\nMKLEFPQ\n")
    assert "--alphabet dna" in refusal("add", "expected", protein, status=1)
    assert "alphabet dna" in refusal("add", "expected", protein, "--alphabet", "protein", status=2)
    assert "nothing to index" in refusal("add", "expected", write("e.fa", ">e\n"), status=1)
    assert "both an input" in refusal("add", "expected", "expected", status=2)
    assert "not a Suffice index" in refusal("add", text, protein, status=1)
    assert "No such file" in refusal("add", "absent", text, status=1)
    assert files("expected") == before
    assert sorted(os.listdir()) == ["a.fa", "e.fa", "expected", "p.fa"]
    run("add", "expected", protein, "--alphabet", "dna")


def test_missing_foreign_and_damaged_parts_are_errors() -> None:
    text = genomes("a.fa", 0, 3)
    sound = built(text, "--shard-size", "100")
    shard, other, _ = sorted(Path("expected").glob("shard-*"))
    assert "overwrite" in refusal("count", "expected", "ACG", "-o", shard, status=2)
    shard.unlink()
    assert f"{shard.name}: shard" in refusal("count", "expected", "ACG", status=1)
    shutil.copy(other, shard)
    assert "foreign" in refusal("count", "expected", "ACG", status=1)
    shard.write_bytes(sound[shard.name][:64] + b"\xff" + sound[shard.name][65:])
    assert shard.name in refusal("verify", "expected", status=1)
    assert "checksum" in refusal("merge", "expected", status=1)
    for at in range(0, len(sound[MANIFEST]), 23):
        changed = bytearray(sound[MANIFEST])
        changed[at] ^= 1
        write(f"expected/{MANIFEST}", bytes(changed))
        assert MANIFEST in refusal("info", "expected", status=1)
    assert built(text, "--shard-size", "100") == sound


def test_force_and_merge_spare_other_files() -> None:
    old, new = genomes("a.fa", 0, 3), genomes("b.fa", 3, 2)
    run("build", old, "-o", "index", "--shard-size", "100")
    notes = {write(f"index/{name}", "mine").name: b"mine" for name in ["notes", "shard-1.sfx"]}
    assert "--force" in refusal("build", new, "-o", "index", "--shard-size", "100", status=1)
    run("build", new, "-o", "index", "--shard-size", "100", "--force")
    assert files("index") == built(new, "--shard-size", "100") | notes
    assert b"stays a folder" in run("merge", "index").stderr
    assert len(files("index")) == 4 and built(new)[""] in files("index").values()
    assert rows("repeats", "index", "--kind", "longest", "--min-length", "1")
    write("papers/notes", "mine")
    assert "other files" in refusal("build", new, "-o", "papers", "--shard-size", "9", "--force",
                                    status=1)
    assert files("papers") == {"notes": b"mine"}


def interrupt_build(text: bytes) -> None:
    """Kills a build that waits for more input, once it has finished three shards."""
    words = command("build", "-", "-o", "index", "--shard-size", "1M", "--profile", "fm")
    with subprocess.Popen(words, stdin=subprocess.PIPE) as child:
        assert child.stdin
        child.stdin.write(text)
        child.stdin.flush()
        while len(list(Path("index").glob("draft-*"))) < 3:
            assert child.poll() is None
            time.sleep(0.01)
        child.send_signal(signal.SIGKILL)
        child.wait()


@pytest.mark.parametrize("change, resumed", [("nothing", 3), ("letter", 2), ("draft", 2),
                                             ("option", 0)])
def test_an_interrupted_build_resumes_from_the_shards_that_fit(change: str, resumed: int) -> None:
    text = fasta({f"d{at}": random_dna(1000, at) * 1000 for at in range(4)}).encode()
    interrupt_build(text)
    assert "has not ended" in refusal("count", "index", "ACGT", status=1)
    if change == "letter":
        text = text[:100] + b"N" + text[101:]
    if change == "draft":
        with next(Path("index").glob("draft-*")).open("r+b") as draft:
            draft.seek(1000)
            draft.write(b"damage")
    options = ["--shard-size", "1M", "--profile", "fm"]
    options += ["--sample-rate", "9"] * (change == "option")
    said = run("build", "-", "-o", "index", *options, input=text).stderr.decode()
    assert f"{resumed} resumed" in said if resumed else "resumed" not in said
    assert files("index") == built(write("a.fa", text), *options)


def test_a_failed_build_keeps_only_finished_shards_even_among_its_inputs() -> None:
    refusal("build", write("empty.fa", ">e\n"), "-o", "index", "--shard-size", "100", status=1)
    assert not Path("index").exists()
    genomes("in/a.fa", 0, 3)
    write("in/z.fa.gz", b"\x1f\x8b\x08\x00")
    refusal("build", "in", "-o", "in/index", "--shard-size", "100", status=1)
    os.remove("in/z.fa.gz")
    assert b"2 resumed" in run("build", "in", "-o", "in/index", "--shard-size", "100").stderr
    assert files("in/index") == built("in/a.fa", "--shard-size", "100")


def test_hundreds_of_shards_need_few_descriptors() -> None:
    def limit() -> None:
        resource.setrlimit(resource.RLIMIT_NOFILE, (32, 32))

    text = genomes("a.fa", 0, 200)
    run("build", text, "-o", "index", "--shard-size", "1", "--profile", "fm", preexec_fn=limit)
    query = random_dna(100, 199)
    assert rows("search", "index", query, preexec_fn=limit) == [
        [query, "g199", "0", "100", "+", "0"]]
    run("merge", "index", preexec_fn=limit)
    assert files("index") == built(text, "--profile", "fm")


def test_a_writer_waits_for_the_lock() -> None:
    built(genomes("a.fa", 0, 1))
    with open("expected") as held:
        fcntl.flock(held, fcntl.LOCK_EX)
        child = subprocess.Popen(command("add", "expected", genomes("b.fa", 1, 1)),
                                 stderr=subprocess.PIPE)
        assert child.stderr and b"waiting for another writer" in child.stderr.readline()
        assert fact("expected", "documents") == 1
    child.communicate()
    assert fact("expected", "documents") == 2


def test_writers_take_turns_and_readers_see_whole_indexes() -> None:
    run("build", genomes("a.fa", 0, 1), "-o", "index")
    failures: list[bytes] = []
    index, more = Path("index").resolve(), genomes("b.fa", 1, 1).resolve()

    def change() -> None:
        for _ in range(10):
            for words in [("add", index, more), ("merge", index)]:
                done = subprocess.run(command(*words), stderr=subprocess.PIPE)
                failures.extend([done.stderr] * (done.returncode != 0))

    writers = [threading.Thread(target=change) for _ in range(2)]
    for writer in writers:
        writer.start()
    seen = [1]
    while any(writer.is_alive() for writer in writers):
        seen.append(output("extract", "index").count(">"))
    assert failures == []
    assert seen == sorted(seen)
    assert fact("index", "documents") == 21
    assert [name for name in os.listdir() if not name.endswith(".fa")] == ["index"]
