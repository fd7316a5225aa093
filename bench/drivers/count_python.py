"""As count_suffice.cpp, but from a list of str to a list of int, through the Python module."""

import sys
import time
from pathlib import Path

import suffice  # type: ignore[import]  # From the build folder.


def main(patterns_file: str, length_word: str, index_file: str) -> None:
    joined, length = Path(patterns_file).read_text(), int(length_word)
    patterns = [joined[start:start + length] for start in range(0, len(joined), length)]
    index = suffice.Index.open(index_file)
    times: list[float] = []
    while len(times) < 20 and sum(times) < 2:
        start = time.perf_counter()
        counts = index.count(patterns, strand="forward", method="backward")
        times.append(time.perf_counter() - start)
    print(min(times), *counts, sep="\n")


if __name__ == "__main__":
    main(*sys.argv[1:])
