#include <suffice/build.hpp>

#include "engine/build/builder.hpp"

namespace suffice {

BuildSummary build(const std::vector<std::filesystem::path>& inputs,
                   const std::filesystem::path& output, const BuildOptions& options) {
    return building::build_index(inputs, output, options);
}

}  // namespace suffice
