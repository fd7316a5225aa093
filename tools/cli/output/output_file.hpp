#pragma once

#include <exception>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include <suffice/draft_file.hpp>

#include "tools/cli/output/buffer.hpp"

namespace suffice::cli {

/// Whoever reads standard output has had enough. Not a failure.
struct ClosedPipe : std::exception {};

/// Throws ArgumentError if `output` names the same file as one of `others`, where `-` is standard
/// input.
void refuse_to_overwrite(const std::string& output, std::span<const std::string> others);

/// Where results go. A regular file takes its name only in finish(), so a run that fails or is
/// killed leaves what stood there before. Failures are IoErrors.
class OutputFile {
public:
    /// Standard output if `path` is empty or `-`. `inputs` are the files that the run reads.
    explicit OutputFile(const std::string& path = {}, std::span<const std::string> inputs = {});
    OutputFile(const OutputFile&) = delete;
    OutputFile& operator=(const OutputFile&) = delete;
    ~OutputFile();

    [[nodiscard]] bool is_terminal() const;
    /// A terminal, unless NO_COLOR is set or TERM is dumb.
    [[nodiscard]] bool shows_colour() const;

    /// Unbuffered.
    void write(std::string_view bytes);
    /// Writes and clears `buffer` if it holds enough for an efficient write.
    void write_if_full(Buffer& buffer);
    void finish();

    /// Large enough to make a system call's cost vanish, and small enough to stay in cache.
    static constexpr std::size_t write_size = std::size_t{256} << 10;

private:
    void open_draft(const std::string& path);
    [[noreturn]] void fail() const;

    int descriptor_ = 1;
    bool in_place_ = false;  ///< The descriptor was opened here, and is not the draft's.
    std::string name_ = "standard output";
    std::optional<DraftFile> draft_;
};

}  // namespace suffice::cli
