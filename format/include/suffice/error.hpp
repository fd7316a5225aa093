#pragma once

#include <stdexcept>

namespace suffice {

/// The base of every error the library throws, apart from std::bad_alloc. what() is one line for
/// the user: the file, the place, the cause and, where there is one, the remedy.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// The caller passed a value that no index or input could make right.
class ArgumentError : public Error {
public:
    using Error::Error;
};

/// The system refused to open, read, write or map a file.
class IoError : public Error {
public:
    using Error::Error;
};

/// The work needs more memory or disk space than it may have. what() says how much.
class ResourceError : public Error {
public:
    using Error::Error;
};

/// A text or query file is malformed, cut off or ambiguous.
class InputError : public Error {
public:
    using Error::Error;
};

/// A file is no index, or an index that was cut, extended or changed.
class CorruptIndexError : public Error {
public:
    using Error::Error;
};

/// The index is sound but cannot serve: its format is newer, or its profile lacks a table.
class IncompatibleIndexError : public Error {
public:
    using Error::Error;
};

}  // namespace suffice
