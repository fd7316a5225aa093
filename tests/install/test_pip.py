"""pip installs the Python module from a git URL. tests/python covers that from the checkout."""

import sys
from pathlib import Path

from steps import HITS, QUERY, caching, genome, run

SCRIPT = """
import importlib.metadata, sys, suffice
assert suffice.__file__.startswith(sys.prefix)
assert importlib.metadata.version("suffice") == suffice.__version__
suffice.build(sys.argv[1], "genome.sfx")
index = suffice.Index.open("genome.sfx")
for hit in index.search(sys.argv[2], edits=1):
    print(f"{index.document(hit.document).name}:{hit.start}-{hit.end}")
"""


def test_install_from_a_git_url(git_url: str, tmp_path: Path) -> None:
    run(sys.executable, "-m", "venv", "--system-site-packages", "--without-pip", tmp_path / "venv")
    python = tmp_path / "venv/bin/python"
    run(python, "-m", "pip", "install", "--no-build-isolation", "--no-index", "--no-cache-dir",
        f"git+{git_url}#subdirectory=tools/python",
        env={**caching(tmp_path), "CMAKE_ARGS": "-DSUFFICE_WERROR=ON"})
    assert run(python, "-c", SCRIPT, genome(tmp_path), QUERY, cwd=tmp_path).split() == HITS
