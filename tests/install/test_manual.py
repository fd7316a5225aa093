"""The installed man page and completions, in the programs that read them."""

import os
import pty
import re
import select
import shlex
import subprocess
from pathlib import Path

import pytest

from steps import run

# What is typed before the Tab key, and the line that results.
COMPLETIONS = {
    "sea": "search",
    "help ver": "help verify",
    "search gen": "search genome.sfx",
    "search genome.sfx gen": "search genome.sfx gen",
    "search genome.sfx --mis": "search genome.sfx --mismatches",
    "search genome.sfx --strand r": "search genome.sfx --strand reverse",
    "search genome.sfx --strand=r": "search genome.sfx --strand=reverse",
    "search genome.sfx --edits gen": "search genome.sfx --edits gen",
    "search --edits 2 --best gen": "search --edits 2 --best genome.sfx",
    "search genome.sfx -q rea": "search genome.sfx -q reads 1.fq",
    "build genome.sfx rea": "build genome.sfx reads 1.fq",
    "bwt en": "bwt encode",
}
SHELLS = {
    "bash": (["bash", "--norc"], "source {}/bash-completion/completions/suffice"),
    "zsh": (["zsh", "-f"], "fpath+=({}/zsh/site-functions); autoload compinit; compinit -uD"),
}


@pytest.fixture
def folder(tmp_path: Path) -> Path:
    (tmp_path / "genome.sfx").touch()
    (tmp_path / "reads 1.fq").touch()
    return tmp_path


def type_into(shell: list[str], lines: list[str], folder: Path) -> None:
    """Types each line at a terminal, once the shell has shown its prompt."""
    keyboard, terminal = pty.openpty()
    environment = {"PATH": os.environ["PATH"], "HOME": str(folder), "TERM": "dumb", "PS1": "@@ "}
    process = subprocess.Popen(["setsid", "--ctty", *shell, "-i"], cwd=folder, env=environment,
                               stdin=terminal, stdout=terminal, stderr=terminal)
    try:
        for number, line in enumerate(lines):
            os.write(keyboard, f"{line}\necho done$(({number}))\n".encode())
            screen = b""
            while not re.search(rb"done%d\s.*@@ " % number, screen, re.DOTALL):
                assert select.select([keyboard], [], [], 60)[0], screen
                screen += os.read(keyboard, 4096)
    finally:
        process.kill()
        process.wait()
        os.close(keyboard)
        os.close(terminal)


@pytest.mark.parametrize("name", SHELLS)
def test_tab_completes(name: str, prefix: Path, folder: Path) -> None:
    shell, load = SHELLS[name]
    type_into(shell, [load.format(shlex.quote(str(prefix / "share"))),
                      'suffice() { echo "$*" >>lines; }',
                      *(f"suffice {typed}\t" for typed in COMPLETIONS)], folder)
    lines = [line.rstrip("=") for line in (folder / "lines").read_text().splitlines()]
    assert lines == list(COMPLETIONS.values())


def test_fish_completes(prefix: Path, folder: Path, flags: dict[str, set[str]]) -> None:
    def offers(typed: str) -> set[str]:
        printed = run("fish", "--no-config", "-c", "source $argv[1]; complete -C $argv[2]",
                      prefix / "share/fish/vendor_completions.d/suffice.fish", f"suffice {typed}",
                      cwd=folder, env={"PATH": os.environ["PATH"], "HOME": str(folder)})
        return {line.split("\t")[0] for line in printed.splitlines()}

    assert offers("") == {*flags, "help"}
    assert offers("search gen") == {"genome.sfx"}
    assert offers("search genome.sfx --strand ") == {"both", "forward", "reverse"}
    assert offers("search genome.sfx --edits ") == set()
    for command, expected in flags.items():
        assert offers(f"{command} --") == {*expected, "--help"}


def test_man_page_has_every_flag(prefix: Path, flags: dict[str, set[str]]) -> None:
    shown = subprocess.run(["man", "--warnings=w", "-M", prefix / "share/man", "suffice"],
                           capture_output=True, text=True, env={**os.environ, "MANWIDTH": "100"})
    assert (shown.returncode, shown.stderr) == (0, "")
    sections = dict(re.findall(r"^   suffice (\w+)(.*?)Example:", shown.stdout, re.M | re.DOTALL))
    assert set(sections) == set(flags)
    for command, expected in flags.items():
        assert expected <= set(re.findall(r"--[a-z-]+", sections[command]))
