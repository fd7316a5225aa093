"""CPack's packages."""

import gzip
import re
from pathlib import Path

import pytest

from steps import BUILD, HITS, QUERY, genome, run


@pytest.fixture(scope="module")
def packages() -> dict[str, Path]:
    written = re.findall(r"package: (.*\.deb) generated", run("cpack", cwd=BUILD))
    return {Path(file).name.split("_")[0]: Path(file) for file in written}


@pytest.fixture(scope="module")
def unpacked(packages: dict[str, Path], tmp_path_factory: pytest.TempPathFactory) -> Path:
    folder = tmp_path_factory.mktemp("unpacked")
    for package in packages.values():
        run("dpkg-deb", "--extract", package, folder)
    return folder / "usr"


def names_in(depends: str) -> set[str]:
    return set(re.findall(r"(?:^|[,|] )([a-z0-9.+-]+)", depends))


def dependencies(package: Path) -> set[str]:
    return names_in(run("dpkg-deb", "--field", package, "Depends"))


def owner(file_name: str) -> str:
    """The installed package that holds a library."""
    return run("dpkg-query", "--search", f"*-linux-gnu*/{file_name}").split(":")[0]


def test_the_unpacked_program_builds_and_searches(unpacked: Path, tmp_path: Path) -> None:
    program = unpacked / "bin/suffice"
    run(program, "build", genome(tmp_path), "-o", tmp_path / "genome.sfx")
    run(program, "verify", tmp_path / "genome.sfx", "--deep")
    rows = run(program, "search", tmp_path / "genome.sfx", QUERY, "--edits", "1").splitlines()[1:]
    assert ["{1}:{2}-{3}".format(*row.split("\t")) for row in rows] == HITS


def test_files_stand_where_debian_looks(unpacked: Path) -> None:
    assert b".TH SUFFICE 1" in gzip.decompress(
        (unpacked / "share/man/man1/suffice.1.gz").read_bytes())
    for file in ("share/bash-completion/completions/suffice", "include/suffice/suffice.hpp",
                 "share/zsh/vendor-completions/_suffice", "share/doc/suffice/docs/commands.md",
                 "share/fish/vendor_completions.d/suffice.fish"):
        assert (unpacked / file).is_file()


def test_the_program_depends_on_what_it_loads(packages: dict[str, Path], unpacked: Path) -> None:
    loaded = re.findall(r"NEEDED.*\[(.*)\]", run("readelf", "--dynamic", unpacked / "bin/suffice"))
    assert dependencies(packages["suffice"]) == {owner(library) for library in loaded}


def test_the_library_depends_on_what_it_links(packages: dict[str, Path], unpacked: Path) -> None:
    direct = dependencies(packages["libsuffice-dev"])
    # libboost-iostreams-dev only points to the package of the current version.
    brought = direct | names_in(run("dpkg-query", "--show", "--showformat=${Depends}, ", *direct))
    loaded = re.findall(r"NEEDED.*\[(.*\.so)",
                        run("readelf", "--dynamic", unpacked / "bin/suffice"))
    linked = {name for name in loaded if not re.match(r"ld-|lib(c|m|gcc_s|stdc\+\+)\.", name)}
    assert linked
    assert {owner(library) for library in linked} <= brought
