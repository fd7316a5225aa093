"""The installed stubs describe the module, and the manual's examples pass both."""

import ast
import re
import subprocess
import sys
import typing
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pytest

import suffice
from suffice import _core, _records

STUB = ast.parse(Path(suffice.__file__).with_name("_core.pyi").read_text())
MANUAL = Path(__file__).resolve().parents[2] / "docs/python.md"


def scopes() -> Iterator[tuple[Any, list[ast.stmt]]]:
    yield _core, STUB.body
    for node in STUB.body:
        if isinstance(node, ast.ClassDef):
            yield getattr(_core, node.name), node.body


def parameters(function: ast.FunctionDef) -> str:
    """Names, order, defaults and the star, without the types."""
    bare = ast.parse(ast.unparse(function)).body[0]
    assert isinstance(bare, ast.FunctionDef)
    for argument in bare.args.args + bare.args.kwonlyargs:
        argument.annotation = None
    return ast.unparse(bare.args)


def test_the_stub_has_the_modules_names_and_signatures() -> None:
    for scope, body in scopes():
        declared = [node for node in body if isinstance(node, (ast.FunctionDef, ast.ClassDef))]
        assert {node.name for node in declared} == {
            name for name in dir(scope) if not name.startswith("_")}
        for node in declared:
            if isinstance(node, ast.FunctionDef):
                bound = getattr(scope, node.name)
                decorators = [ast.unparse(decorator) for decorator in node.decorator_list]
                assert isinstance(bound, property) == ("property" in decorators)
                if not isinstance(bound, property):
                    # pybind11 begins each docstring with the signature.
                    [real] = ast.parse(f"def {bound.__doc__.splitlines()[0]}: ...").body
                    assert isinstance(real, ast.FunctionDef)
                    assert parameters(real) == parameters(node), node.name


def test_the_stub_has_the_modules_choices(index: Any) -> None:
    aliases = {ast.unparse(node.targets[0]): re.findall(r"'(.*?)'", ast.unparse(node.value))
               for node in STUB.body if isinstance(node, ast.Assign)}
    build: Any = suffice.build
    for words, call in [
        (aliases["_Strands"], lambda: index.search("A", strand="?")),
        (aliases["_Method"], lambda: index.search("A", method="?")),
        (aliases["_RepeatKind"], lambda: index.repeats("?")),
        (aliases["_MatchKind"], lambda: index.match("A", "?")),
        (aliases["_InputFormat"], lambda: build("a", "b", input_format="?")),
        (typing.get_args(_records.Profile), lambda: build("a", "b", profile="?")),
        (["auto", *typing.get_args(_records.Alphabet)], lambda: build("a", "b", alphabet="?")),
    ]:
        with pytest.raises(suffice.ArgumentError, match=f"one of {', '.join(words)}, not"):
            call()


def test_the_manuals_examples_run_and_type_check(genome: Path) -> None:
    Path("genome.fa").symlink_to(genome)
    examples = "".join(re.findall(r"```python\n(.*?)```", MANUAL.read_text(), re.DOTALL))
    Path("examples.py").write_text(examples)
    assert subprocess.check_output([sys.executable, "examples.py"])

    Path("misuse.py").write_text('from examples import index\nindex.search("A", strand="up")\n'
                                 'one: int = index.count(["A"])\nmany: int = index.count("A")\n')
    report = subprocess.run([sys.executable, "-m", "mypy", "--strict", "examples.py", "misuse.py"],
                            capture_output=True, text=True).stdout
    assert re.findall(r"^(\S+): error", report, re.MULTILINE) == ["misuse.py:2", "misuse.py:3"]
