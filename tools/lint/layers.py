"""Checks that includes point down the list of layers."""

from collections.abc import Iterable
from pathlib import Path

from tools.lint import includes

# From the top. A folder may include itself and the lines below, but not the others on its line.
LAYERS = [
    ["bench"],
    ["tests"],
    ["tools"],
    ["engine/api"],
    ["engine/shards"],
    ["engine/build", "engine/search", "engine/repeats", "engine/classic", "engine/verify"],
    ["engine/esa", "engine/fm", "engine/align"],
    ["engine/sort", "engine/text"],
    ["engine/succinct"],
    ["format"],
]
DEPTHS = {folder: depth for depth, folders in enumerate(LAYERS) for folder in folders}


def layer_of(file: Path) -> str | None:
    return next((folder for folder in DEPTHS if file.is_relative_to(folder)), None)


def fault(file: Path, header: Path) -> str | None:
    source, target = layer_of(file), layer_of(header)
    if source is None or target is None:
        return "only folders listed in tools/lint/layers.py may hold C++"
    if includes.is_public(file) and not includes.is_public(header):
        return "a public header may include only public headers"
    if source == target:
        return None
    if DEPTHS[target] <= DEPTHS[source]:
        return f"{target} is not below {source}"
    if source == "tools" and not includes.is_public(header):
        return "tools may include only public headers and its own"
    return None


def check(files: Iterable[Path]) -> bool:
    faults = [f"{file}:{line}: error: includes {header}, but {reason}"
              for file in files for line, header in includes.included_by(file)
              if (reason := fault(file, header))]
    for message in faults:
        print(message)
    return not faults
