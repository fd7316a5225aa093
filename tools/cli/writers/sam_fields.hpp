#pragma once

#include <string_view>

#include "tools/cli/output/buffer.hpp"

namespace suffice::cli {

/// What SAM does not allow in these names becomes an underscore.
void append_reference_name(Buffer& out, std::string_view name);
/// Also cut to SAM's 254 characters.
void append_read_name(Buffer& out, std::string_view name);

/// Builds the NM and MD tags from the letters, as SAM defines them and samtools checks them: an
/// ambiguity code differs from every base, even where the search let it match.
class DifferenceTags {
public:
    /// `read` holds normal bases along the forward text. `alignment` has M, I and D, and is empty
    /// if there are no gaps.
    void append(Buffer& out, std::string_view read, std::string_view text,
                std::string_view alignment);

private:
    void compare(std::string_view read, std::string_view text);
    void end_matches();

    Buffer md_;
    std::uint64_t matches_ = 0;
    std::uint64_t differences_ = 0;
};

}  // namespace suffice::cli
