#pragma once

#include <filesystem>
#include <string_view>
#include <vector>

#include <suffice/input.hpp>

namespace suffice::text {

/// Receives documents piece by piece, so that none has to fit in memory.
class DocumentSink {
public:
    virtual ~DocumentSink() = default;
    /// The name may be empty. `format` is what the file turned out to be, never `automatic`.
    virtual void begin(std::string_view name, std::string_view description, InputFormat format) = 0;
    virtual void append(std::string_view letters) = 0;
    virtual void end() = 0;
};

struct InputFile {
    std::filesystem::path path;
    /// The user did not name this file, so doubt about its format is a warning and no error.
    bool found_in_folder = false;
};

/// The inputs in their given order, with each folder replaced by its files in sorted order.
/// Throws IoError for a missing input, and InputError for a folder that yields no file.
std::vector<InputFile> list_files(const std::vector<std::filesystem::path>& inputs,
                                  const InputOptions& options, const WarningHandler& on_warning);

/// Reads one file, or standard input for `-`. Throws InputError or IoError.
void read_documents(const InputFile& file, const InputOptions& options, DocumentSink& sink,
                    const WarningHandler& on_warning);

class InputBuffer;

/// Reads the bytes of any source as if they were those of a file that the user named.
void read_documents(InputBuffer input, const InputOptions& options, DocumentSink& sink,
                    const WarningHandler& on_warning);

}  // namespace suffice::text
