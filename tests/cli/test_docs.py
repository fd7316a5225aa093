"""The manual's commands run, and print what it shows."""

import os
import re
import subprocess
from pathlib import Path

import pytest

from program import PROGRAM, ROOT, output

RECIPES = (ROOT / "docs/recipes.md").read_text().split("\n## ")[1:]


@pytest.mark.parametrize("recipe", RECIPES, ids=[recipe.split("\n")[0] for recipe in RECIPES])
def test_recipe(recipe: str, request: pytest.FixtureRequest) -> None:
    """A block of text after a block of commands is what those print."""
    if "tools/corpus" in recipe:
        request.getfixturevalue("data")
    for folder in ["engine", "tools"]:
        Path(folder).symlink_to(ROOT / folder)
    os.mkdir("bin")
    Path("bin/suffice").symlink_to(PROGRAM)
    environment = {**os.environ, "PATH": f"{Path('bin').resolve()}:{os.environ['PATH']}"}
    blocks = re.findall(r"```sh\n(.*?)```\n(?:\n```text\n(.*?)```)?", recipe, re.DOTALL)
    assert blocks
    for commands, shown in blocks:
        printed = subprocess.check_output(["bash", "-euo", "pipefail", "-c", commands],
                                          env=environment, text=True)
        assert printed.split() == shown.split() if shown else printed


def test_every_flag_is_in_the_manual() -> None:
    manual = "".join(page.read_text() for page in (ROOT / "docs").glob("*.md"))
    for name in re.findall(r"^  (\w+) ", output("--help"), re.MULTILINE):
        assert f"suffice {name}" in manual
        for flag in re.findall(r"--[a-z-]+", output(name, "--help")):
            assert flag in manual, name
