"""The latest figures of each row, kept so that rows can be run apart and reported together."""

import dataclasses
import json
import os
import platform
import re
from pathlib import Path

from bench import cache, program
from bench.figures import Figure


@dataclasses.dataclass(frozen=True)
class Result:
    figures: list[Figure]
    machine: str
    fingerprint: str  # Of the program that was measured.


def _file(row: str) -> Path:
    return cache.folder("results") / f"{row}.json"


def _machine() -> str:
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    kernel = ".".join(platform.release().split(".")[:2])
    return (f"{model[1] if model else platform.machine()}, {len(os.sched_getaffinity(0))} cores, "
            f"{memory / 2**30:.0f} GiB, Linux {kernel}")


def keep(row: str, figures: list[Figure]) -> None:
    result = Result(figures, _machine(), program.fingerprint())
    _file(row).write_text(json.dumps(dataclasses.asdict(result), indent=1))


def drop(row: str) -> None:
    _file(row).unlink(missing_ok=True)


def load(row: str) -> Result | None:
    if not _file(row).exists():
        return None
    fields = json.loads(_file(row).read_text())
    return Result([Figure(**figure) for figure in fields["figures"]],
                  fields["machine"], fields["fingerprint"])
