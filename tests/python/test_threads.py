"""Calls release the GIL, and Ctrl-C ends them."""

import random
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import suffice

# The batch would take hours. With so long a switch interval, the second thread runs only once the
# call has released the GIL.
INTERRUPTED = """
import os, signal, sys, threading, suffice

def interrupt():
    calling.wait()
    os.kill(os.getpid(), signal.SIGINT)

signal.signal(signal.SIGINT, signal.default_int_handler)
index = suffice.Index.open("a.sfx")
queries = [index.extract(0, 0, 3000)] * 3_000_000
sys.setswitchinterval(1000)
calling = threading.Event()
threading.Thread(target=interrupt).start()
try:
    calling.set()
    index.{}
except KeyboardInterrupt:
    print(index.count(queries[0]))
"""


@pytest.mark.parametrize("call", ["count(queries, edits=40)", "search(queries, edits=40)",
                                  "match(queries, min_length=8)", "match_coverage(queries)"])
def test_ctrl_c_from_another_thread_ends_a_long_batch(call: str) -> None:
    Path("a.fa").write_text(">a\n" + "".join(random.Random(1).choices("ACGT", k=20_000)))
    suffice.build("a.fa", "a.sfx")
    assert subprocess.check_output([sys.executable, "-c", INTERRUPTED.format(call)],
                                   timeout=60) == b"1\n"


def test_threads_share_an_index(index: suffice.Index, queries: list[str]) -> None:
    batches = [[query] * 300 for query in queries]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(lambda batch: index.search(batch, edits=1), batches)) == [
            [index.search(query, edits=1)] * 300 for query in queries]
