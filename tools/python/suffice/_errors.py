"""The library's errors, under their C++ names."""


class Error(Exception):
    """The base of all. The message names the file, the place, the cause and any remedy."""


class ArgumentError(Error, ValueError):
    """A value that no index or input could make right."""


class IoError(Error, OSError):
    """The system refused to open, read, write or map a file."""


class ResourceError(Error):
    """The work needs more memory or disk space than it may have."""


class InputError(Error):
    """An input file is malformed, cut off or ambiguous."""


class CorruptIndexError(Error):
    """A file is no index, or an index that was cut, extended or changed."""


class IncompatibleIndexError(Error):
    """The index is sound but cannot serve: its format is newer, or it lacks a table."""


class InputWarning(UserWarning):
    """Input that was accepted, but may not be what was meant."""
