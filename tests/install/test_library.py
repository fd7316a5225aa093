"""Another CMake project uses the library."""

import json
import re
import shlex
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from steps import HITS, JOBS, QUERY, ROOT, caching, genome, run

# What only the program, the tests or the bindings need.
UNNEEDED = ["CLI11", "doctest", "MPI", "Python", "pybind11"]


def check_outside_project(folder: Path, *arguments: str) -> dict[str, list[str]]:
    """Builds and runs it. Returns the compiler's flags for each target."""
    run("cmake", "-S", ROOT / "tests/install/outside", "-B", folder, "-G", "Unix Makefiles",
        "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON", *arguments,
        *(f"-DCMAKE_DISABLE_FIND_PACKAGE_{name}=ON" for name in UNNEEDED), env=caching(folder))
    run("cmake", "--build", folder, "--parallel", JOBS, env=caching(folder))
    assert run(folder / "outside", genome(folder), folder / "genome.sfx", QUERY).split() == HITS

    targets = {}
    for entry in json.loads((folder / "compile_commands.json").read_text()):
        words = shlex.split(entry["command"])
        output = words.index("-o")
        targets[words[output + 1].split("/")[1].removesuffix(".dir")] = words[1:output]
    return targets


def test_find_package(prefix: Path, tmp_path: Path) -> None:
    targets = check_outside_project(tmp_path, f"-DCMAKE_PREFIX_PATH={prefix}",
                                    "-DCMAKE_DISABLE_FIND_PACKAGE_cereal=ON")
    assert targets["bystander"] == []
    assert targets["outside"] == ["-isystem", str(prefix / "include"), "-std=gnu++20"]


def test_fetch_content(git_url: str, tmp_path: Path) -> None:
    targets = check_outside_project(tmp_path, f"-DFETCH_URL={git_url}",
                                    "-DCMAKE_BUILD_TYPE=Release", "-DSUFFICE_WERROR=ON")
    assert set(targets) == {"suffice", "outside", "bystander"}
    assert targets["bystander"] == ["-O3", "-DNDEBUG"]
    assert [flag for flag in targets["outside"] if not flag.endswith("/include")] == [
        "-O3", "-DNDEBUG", "-std=gnu++20"]
    run("cmake", "--install", tmp_path, "--prefix", tmp_path / "prefix")
    assert not (tmp_path / "prefix").exists()
    assert not (tmp_path / "CPackConfig.cmake").exists()


def test_each_public_header_is_installed_and_compiles_alone(prefix: Path) -> None:
    headers = sorted((prefix / "include/suffice").iterdir())
    public = [*ROOT.glob("format/include/suffice/*"), *ROOT.glob("engine/*/include/suffice/*")]
    assert [header.name for header in headers] == sorted(header.name for header in public)

    def compile_alone(header: Path) -> None:
        run("c++", "-std=c++20", "-Wall", "-Wextra", "-Wpedantic", "-Werror", "-fsyntax-only",
            "-I", prefix / "include", "-xc++", "-", input=f"#include <suffice/{header.name}>\n")

    with ThreadPoolExecutor(int(JOBS)) as pool:
        list(pool.map(compile_alone, headers))


def test_the_manuals_examples_compile(prefix: Path) -> None:
    """The blocks of a page follow each other in one function."""
    program = "#include <fmt/core.h>\n#include <iostream>\n#include <suffice/suffice.hpp>\n"
    for number, page in enumerate([ROOT / "README.md", *ROOT.glob("docs/*.md")]):
        code = "".join(re.findall(r"```cpp\n(.*?)```", page.read_text(), re.DOTALL))
        program += f"void page_{number}() {{\n{code}}}\n"
    assert "index.search(" in program
    run("c++", "-std=c++20", "-fsyntax-only", "-I", prefix / "include", "-xc++", "-", input=program)


def test_no_test_oracle_is_shipped(prefix: Path) -> None:
    """sdsl-lite is under the GPL, which would bind whoever passes these files on."""
    [library] = prefix.glob("lib*/**/libsuffice.a")
    program = prefix / "bin/suffice"
    contents = run("nm", "--demangle", library, program) + run("readelf", "--dynamic", program)
    assert "suffice::Index::open" in contents
    for oracle in ("sdsl", "divsufsort", "edlib"):
        assert oracle not in contents
