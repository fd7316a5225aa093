"""Whatever stops a command that writes, the old result or the new one is there, whole."""

import os
import random
import resource
import shutil
import signal
import subprocess
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import pytest

from program import PROGRAM, command, fasta, profiles, random_dna, run, write

FAULTS = PROGRAM.parent / "tests/reliability/libfaults.so"
TARGET = Path("out/target")

FILE = "build old.fa -o out/target"
FOLDER = FILE + " --shard-size 300"
REPLACE = "build new.fa -o out/target --force --threads 1"
# What makes the old target, and what changes it.
OPERATIONS = {
    "first build": ("", "build new.fa -o out/target --threads 1"),
    **{profile: (FILE, f"{REPLACE} --profile {profile}") for profile in profiles()},
    "first shards": ("", "build new.fa -o out/target --threads 1 --shard-size 300"),
    "shards over shards": (FOLDER, REPLACE + " --shard-size 300"),
    "shards over a file": (FILE, REPLACE + " --shard-size 300"),
    "a file over shards": (FOLDER, REPLACE),
    "add to a file": (FILE, "add out/target new.fa --threads 1"),
    "add to shards": (FOLDER, "add out/target new.fa --threads 1"),
    "merge": (FOLDER, "merge out/target --threads 1"),
    "results": ("count old.sfx A -o out/target", "search old.sfx A -o out/target"),
}


def files_below(folder: Path) -> dict[str, bytes]:
    return {str(path.relative_to(folder)): path.read_bytes()
            for path in folder.rglob("*") if path.is_file()}


def content() -> dict[str, bytes] | bytes | None:
    """What a reader of the target sees."""
    if TARGET.is_file():
        return TARGET.read_bytes()
    files = files_below(TARGET)
    manifest = files.get("suffice.manifest")
    return manifest and {name: data for name, data in files.items()
                         if name == "suffice.manifest" or data[56:64] in manifest
                         and name.startswith("shard-")}


def leftovers() -> set[str]:
    """Apart from finished shards, which are kept so that a build can resume."""
    seen = content()
    wanted = {"target", *(f"target/{name}" for name in (seen if isinstance(seen, dict) else []))}
    return {name for name in files_below(Path("out")) if "draft-" not in name} - wanted


@dataclass
class Outcome:
    status: int
    message: str
    steps: list[list[str]]


class Operation:
    def __init__(self, before: str, change: str, variables: dict[str, str], size: int = 200):
        for seed, name in enumerate(["old", "new"]):
            write(f"{name}.fa", fasta({f"{name}{number}": random_dna(size, 2 * seed + number)
                                       for number in range(2)}))
        run("build", "old.fa", "-o", "old.sfx")
        os.mkdir("out")
        if before:
            run(*before.split())
        shutil.copytree("out", "start")
        self.words, self.old = change.split(), content()
        self.environment = {**os.environ, "LD_PRELOAD": str(FAULTS), "FAULT_LOG": "steps",
                            **variables}
        self.sound = self.attempt()
        self.new = content()

    def reset(self) -> None:
        shutil.rmtree("out")
        shutil.copytree("start", "out")

    def attempt(self, **variables: str) -> Outcome:
        done = subprocess.run(command(*self.words), env={**self.environment, **variables},
                              stderr=subprocess.PIPE, text=True, timeout=60)
        return Outcome(done.returncode, done.stderr,
                       [line.split() for line in Path("steps").read_text().splitlines()])

    def at_every_step(self, fault: str) -> Iterator[tuple[str, Outcome]]:
        for number, (call, _) in enumerate(self.sound.steps):
            self.reset()
            print("step", number, call)
            yield call, self.attempt(FAULT=fault, FAULT_STEP=str(number))

    def check_recovery(self) -> None:
        """If the change has not happened, the same command makes it."""
        assert content() in [self.old, self.new]
        if content() == self.old:
            assert self.attempt().status == 0 and content() == self.new


@pytest.fixture(params=[(name, system) for name in OPERATIONS for system in ["local", "nfs"]
                        if (name, system) != ("shards over a file", "nfs")], ids="-".join)
def operation(request: pytest.FixtureRequest) -> Operation:
    name, system = request.param
    made = Operation(*OPERATIONS[name], {"FAULT_NFS": "1"} if system == "nfs" else {})
    assert made.sound.status == 0 and made.new not in [None, made.old] and not leftovers()
    assert {"create", "write", "rename"} <= {call for call, _ in made.sound.steps}
    return made


def test_files_are_synced_before_they_are_renamed(operation: Operation) -> None:
    """So that a power cut, too, leaves the old index or the new. Results do without."""
    results = operation.words[0] == "search"
    unsynced, folder_synced = set(), True
    for call, inode in operation.sound.steps:
        if call == "write":
            unsynced.add(inode)
        elif call.startswith("sync"):
            unsynced.discard(inode)
        if call in ["rename", "sync-folder"]:
            assert inode not in unsynced or results
            folder_synced = call == "sync-folder"
    assert folder_synced or results


@pytest.mark.parametrize("fault, cause", [("error", "Input/output"), ("full", "No space left")])
def test_each_step_fails_in_turn(operation: Operation, fault: str, cause: str) -> None:
    for call, outcome in operation.at_every_step(fault):
        if outcome.status == 0:
            assert content() == operation.new and call not in ["write", "sync"]
        else:
            assert outcome.status == 1 and cause in outcome.message and "out" in outcome.message
            assert content() == operation.old and not leftovers()


def test_short_writes_are_completed(operation: Operation) -> None:
    for number, (call, _) in enumerate(operation.sound.steps):
        if call == "write":
            operation.reset()
            assert operation.attempt(FAULT="short", FAULT_STEP=str(number)).status == 0
            assert content() == operation.new


def test_kill_before_each_step(operation: Operation) -> None:
    for _, outcome in operation.at_every_step(str(int(signal.SIGKILL))):
        assert outcome.status == -signal.SIGKILL
        operation.check_recovery()


def test_ctrl_c_before_each_step(operation: Operation) -> None:
    for _, outcome in operation.at_every_step(str(int(signal.SIGINT))):
        assert outcome.status == -signal.SIGINT
        assert content() in [operation.old, operation.new] and not leftovers()


@pytest.mark.parametrize("number", [signal.SIGKILL, signal.SIGINT, signal.SIGTERM, signal.SIGHUP])
@pytest.mark.parametrize("name", ["full", "add to shards", "merge"])
def test_signal_at_random_moments(name: str, number: signal.Signals) -> None:
    before, change = OPERATIONS[name]
    operation = Operation(before, change.replace("--threads 1", "--threads 2"),
                          {} if number == signal.SIGKILL else {"FAULT_NFS": "1"}, size=50_000)
    operation.reset()
    start = time.monotonic()
    operation.attempt()
    duration, chance = time.monotonic() - start, random.Random(number)
    for _ in range(6):
        operation.reset()
        with subprocess.Popen(command(*operation.words), env=operation.environment) as process:
            time.sleep(chance.uniform(0, duration))
            process.send_signal(number)
        assert process.returncode in [0, -number]
        assert number == signal.SIGKILL or not leftovers()
        operation.check_recovery()


def test_an_ignored_signal_stays_ignored() -> None:
    operation = Operation(*OPERATIONS["full"], {"FAULT_NFS": "1"})
    operation.reset()
    run(*operation.words, preexec_fn=lambda: signal.signal(signal.SIGHUP, signal.SIG_IGN),
        env={**operation.environment, "FAULT": str(int(signal.SIGHUP)), "FAULT_STEP": "2"})
    assert content() == operation.new


@pytest.mark.parametrize("name", OPERATIONS)
def test_file_size_limit(name: str) -> None:
    """The kernel's own refusal, in the middle of a write."""
    operation = Operation(*OPERATIONS[name], {})
    operation.reset()
    done = run(*operation.words, status=1,
               preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000)))
    assert b"too large" in done.stderr and content() == operation.old and not leftovers()
