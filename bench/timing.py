"""Times whole processes, by one rule for Suffice and for its peers."""

import shlex
import subprocess
import time
from collections.abc import Sequence
from pathlib import Path

from bench import cache

Command = Sequence[str | Path]

MOST_RUNS = 20
SECONDS_FOR_RUNS = 2.0
TURNS = 11


class RowFailed(Exception):
    """A program failed, or two answers differ."""


def run(command: Command, output: Path | None = None) -> float:
    """Runs the command with its standard output in a file, and returns the seconds it took."""
    with open(output or cache.scratch("stdout"), "wb") as out:
        start = time.perf_counter()
        done = subprocess.run(command, stdout=out, stderr=subprocess.PIPE, check=False)
        seconds = time.perf_counter() - start
    if done.returncode != 0:
        raise RowFailed(f"{shlex.join(map(str, command))} ended with {done.returncode}: "
                        + done.stderr.decode(errors="replace"))
    return seconds


def best_time(command: Command, output: Path | None = None) -> float:
    """The least time of as many runs as begin within SECONDS_FOR_RUNS."""
    times = [run(command, output)]
    while len(times) < MOST_RUNS and sum(times) < SECONDS_FOR_RUNS:
        times.append(run(command, output))
    return min(times)


def in_turns(one: tuple[Command, Path], other: tuple[Command, Path]) -> tuple[float, float]:
    """The times of the turn with the median ratio. A machine's speed drifts by as much as close
    rivals differ, and the least times would favour whichever met a quiet moment."""
    turns = [(run(*one), run(*other)) for _ in range(TURNS)]
    return sorted(turns, key=lambda turn: turn[0] / turn[1])[TURNS // 2]


def time_and_memory(command: Command) -> tuple[float, int]:
    """Seconds and peak resident bytes. GNU time measures: our own child would count our pages."""
    report = cache.scratch("memory")
    seconds = best_time(["/usr/bin/time", "-f", "%M", "-o", report, *command])
    return seconds, int(report.read_text()) * 1024


def warm(*files: Path) -> None:
    """Brings files into the page cache."""
    for file in files:
        with open(file, "rb", buffering=0) as stream:
            while stream.read(8 << 20):
                pass
