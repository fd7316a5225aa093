"""Build a full-text index once, then search it exactly or approximately.

    suffice.build("genome.fa.gz", "genome.sfx")
    index = suffice.Index.open("genome.sfx")
    hits = index.search("GATTACAGATTACA", edits=2)
"""

from ._core import Cursor, Index, __version__, add, build, merge
from ._errors import (ArgumentError, CorruptIndexError, Error, IncompatibleIndexError, InputError,
                      InputWarning, IoError, ResourceError)
from ._records import (BuildSummary, Document, Hit, IndexInfo, Match, MatchCoverage, Repeat,
                       RepeatPair)

__all__ = [
    "ArgumentError", "BuildSummary", "CorruptIndexError", "Cursor", "Document", "Error", "Hit",
    "IncompatibleIndexError", "Index", "IndexInfo", "InputError", "InputWarning", "IoError",
    "Match", "MatchCoverage", "Repeat", "RepeatPair", "ResourceError", "__version__", "add",
    "build", "merge",
]

# Tracebacks and pickles then hold the public names.
for _name in __all__:
    if isinstance(globals()[_name], type):
        globals()[_name].__module__ = __name__
