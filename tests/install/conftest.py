import re
import shutil
from pathlib import Path

import pytest

pytest.register_assert_rewrite("steps")

from steps import BUILD, ROOT, run  # noqa: E402


@pytest.fixture(scope="session")
def prefix(tmp_path_factory: pytest.TempPathFactory) -> Path:
    """An installation that has been moved, and has a space in its path."""
    folder = tmp_path_factory.mktemp("install")
    run("cmake", "--install", BUILD, "--prefix", folder / "first")
    return (folder / "first").rename(folder / "moved prefix")


@pytest.fixture(scope="session")
def flags(prefix: Path) -> dict[str, set[str]]:
    """The long options of each command, by its --help."""
    program = prefix / "bin/suffice"
    commands = re.findall(r"^  (\w+) ", run(program, "--help"), re.MULTILINE)
    assert "search" in commands
    return {command: set(re.findall(r"^  (?:-\w, )?(--[a-z-]+)", run(program, command, "--help"),
                                    re.MULTILINE))
            for command in commands}


@pytest.fixture(scope="session")
def git_url(tmp_path_factory: pytest.TempPathFactory) -> str:
    """A repository of the working tree as it stands, committed or not."""
    folder = tmp_path_factory.mktemp("repository")
    names = run("git", "ls-files", "-z", "--cached", "--others", "--exclude-standard", cwd=ROOT)
    for name in names.split("\0"):
        if (ROOT / name).is_file():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, folder / name)
    run("git", "init", "--initial-branch=main", cwd=folder)
    run("git", "add", ".", cwd=folder)
    run("git", "-c", "user.name=test", "-c", "user.email=", "commit", "--no-gpg-sign",
        "-m", "Snapshot", cwd=folder)
    return folder.as_uri()
