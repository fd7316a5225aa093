"""Rewrites the generated parts of docs/performance.md, and its chart, from the kept results."""

import re
import sys
from collections import defaultdict
from collections.abc import Iterable

from bench import cache, chart, program, results
from bench.figures import Figure

PAGE = cache.ROOT / "docs/performance.md"
GENERATED = re.compile(r"(<!-- generated: (\S+) -->\n)(.*?)(<!-- end -->)", re.DOTALL)
# Their rows are seldom run, so the page keeps these tables until there are new results.
LASTING = {"large-builds", "linux-queries"}


def tables(figures: Iterable[Figure]) -> dict[str, str]:
    """Markdown, by the table's name."""
    lines: dict[str, list[list[str]]] = defaultdict(list)
    for figure in figures:
        if figure.table not in lines:
            lines[figure.table] = [list(figure.cells), ["---"] * len(figure.cells)]
        lines[figure.table].append(list(figure.cells.values()))
    return {name: "".join(f"| {' | '.join(cells)} |\n" for cells in table)
            for name, table in lines.items()}


def _warn(what: str, rows: list[str]) -> None:
    if rows:
        print(f"bench: {what}: {' '.join(rows)}", file=sys.stderr)


def write(rows: list[str]) -> None:
    kept = {row: result for row in rows if (result := results.load(row))}
    if not kept:
        sys.exit("bench: no results are kept; run some rows first")
    _warn("left out, for want of a result", [row for row in rows if row not in kept])
    _warn("measured with another build of the program",
          [row for row, result in kept.items() if result.fingerprint != program.fingerprint()])

    figures = [figure for result in kept.values() for figure in result.figures]
    parts = tables(figures)
    machines = sorted({result.machine for result in kept.values()})
    parts["machine"] = f"Measured on: {'; '.join(machines)}.\n"
    parts["chart"] = "![Suffice's speed as a multiple of each peer's](performance.svg)\n"
    page = PAGE.read_text()
    if homeless := set(parts) - {match[2] for match in GENERATED.finditer(page)}:
        sys.exit(f"bench: add <!-- generated: {homeless.pop()} --> and <!-- end --> to {PAGE}")
    lasting = {match[2]: match[3] for match in GENERATED.finditer(page) if match[2] in LASTING}
    parts = lasting | parts
    PAGE.write_text(GENERATED.sub(
        lambda match: match[1] + parts.get(match[2], "Not measured.\n") + match[4], page))
    PAGE.with_suffix(".svg").write_text(chart.svg([f.bar for f in figures if f.bar]))
