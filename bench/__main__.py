"""Runs benchmark rows, prints their figures and keeps them for docs/performance.md."""

import argparse
import fnmatch
import sys

from bench import report, results
from bench.figures import Run
from bench.rows import DEFAULT_ROWS, ROWS
from bench.timing import RowFailed


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="tools/dev bench", description=__doc__)
    parser.add_argument("rows", nargs="*", metavar="ROW",
                        help="a name, or a pattern such as 'cliff-*'; "
                             "without any, run every row but the large ones, and then report")
    parser.add_argument("--list", action="store_true", help="print the rows' names")
    parser.add_argument("--report", action="store_true",
                        help="rewrite the page from the kept results, after running any ROW given")
    parser.add_argument("--reuse-peers", action="store_true",
                        help="take peer programs' times and answers from their last run; "
                             "keeps no results")
    parser.add_argument("--reuse-indexes", action="store_true",
                        help="search indexes that an older build of Suffice wrote; "
                             "keeps no results")
    arguments = parser.parse_args()
    for pattern in arguments.rows:
        if not fnmatch.filter(ROWS, pattern):
            parser.error(f"no row matches '{pattern}'; --list names them")
    return arguments


def run_row(name: str, run: Run) -> bool:
    print(f"## {name}", flush=True)
    try:
        figures = ROWS[name](run)
    except RowFailed as failure:
        results.drop(name)
        print(f"bench: {name} FAILED: {failure}", file=sys.stderr)
        return False
    if run == Run():
        results.keep(name, figures)
    print("\n".join(report.tables(figures).values()), flush=True)
    return True


def main() -> int:
    arguments = parse_arguments()
    if arguments.list:
        print("\n".join(ROWS))
        return 0
    run = Run(arguments.reuse_peers, arguments.reuse_indexes)
    everything = not arguments.rows and not arguments.report
    names = [name for name in (DEFAULT_ROWS if everything else ROWS)
             if everything or any(fnmatch.fnmatch(name, pattern) for pattern in arguments.rows)]
    failed = [name for name in names if not run_row(name, run)]
    if failed:
        print(f"bench: failed rows: {' '.join(failed)}", file=sys.stderr)
        return 1
    if arguments.report or (everything and run == Run()):
        report.write(list(ROWS))
    return 0


if __name__ == "__main__":
    sys.exit(main())
