"""What a user does to install Suffice and to try it."""

import gzip
import os
import subprocess
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
BUILD = ROOT / "build"
JOBS = str(len(os.sched_getaffinity(0)))

QUERY = "GATTACA"
HITS = ["one:3-10", "two:3-9"]  # With one edit.


def run(*command: str | Path, **options: Any) -> str:
    """Its standard output. `options` go to subprocess.run."""
    done = subprocess.run(command, capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def genome(folder: Path) -> Path:
    path = folder / "genome.fa.gz"
    path.write_bytes(gzip.compress(b">one\nCCCGATTACACCC\n>two\nCCCGATACACCC\n"))
    return path


def caching(folder: Path) -> dict[str, str]:
    """An environment in which a checkout below `folder` reuses the objects of the main build."""
    return {**os.environ, "CMAKE_CXX_COMPILER_LAUNCHER": "ccache", "CCACHE_BASEDIR": str(folder),
            "TMPDIR": str(folder)}
