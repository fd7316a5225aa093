"""Building the index of chrX: time, space and memory."""

from functools import partial

from bench import corpora, program
from bench.figures import Figure, Row, Run, limited, speedup
from bench.peers import Bowtie, Peer, Vmatch
from bench.queries import FEW_READS
from bench.rows.searching import Work


def against(profile: str, peer: Peer, command: str, run: Run,
            floor: float, goal: float, space: float) -> list[Figure]:
    theirs = peer.build("chrx.fa", run.reuse_peers)
    ours = program.build("chrx.fa", profile)
    # The files cannot be compared, but what they answer can.
    Work("", FEW_READS, 0).beside(peer, ours.index, run)
    letters = corpora.letter_count("chrx.fa")
    return [
        speedup(f"build `{profile}`, 2 threads", command, theirs, ours.seconds, floor, goal),
        limited(f"file size of `{profile}`, per letter", ours.index.stat().st_size / letters,
                " bytes", space),
        limited(f"peak memory to build `{profile}`, per letter", ours.peak_bytes / letters,
                " bytes", 12),
    ]


ROWS: dict[str, Row] = {
    "build-full": partial(against, "full", Vmatch(), "mkvtree -dna -pl -allout",
                          floor=1.7, goal=3, space=13),
    "build-fm": partial(against, "fm", Bowtie(), "bowtie-build --threads 2",
                        floor=6, goal=10, space=3),
}
