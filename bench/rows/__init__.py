"""Every row by name, in the order of the page. A row is a function from a Run to its figures."""

from bench.figures import Row
from bench.rows import building, cliffs, compact, large, library, repeats, searching, shards

DEFAULT_ROWS: dict[str, Row] = {**searching.ROWS, **library.ROWS, **building.ROWS, **large.ROWS,
                                **repeats.ROWS, **compact.ROWS, **shards.ROWS, **cliffs.ROWS}
ROWS: dict[str, Row] = {**DEFAULT_ROWS, **large.LARGE_ROWS}
