#include <optional>
#include <utility>

#include <suffice/build.hpp>

#include "engine/api/index_writer.hpp"
#include "engine/build/builder.hpp"
#include "engine/shards/teamwork.hpp"

namespace suffice {

using shards::Destination;

BuildSummary build(const std::vector<std::filesystem::path>& inputs,
                   const std::filesystem::path& output, const BuildOptions& options) {
    building::check_arguments(output, options);
    // Else an add that is under way would bring back what this build replaces.
    std::optional<shards::PathLock> lock;
    std::error_code absent;
    if (options.overwrite && std::filesystem::is_regular_file(output, absent)) {
        lock.emplace(output, options.on_warning);
    }
    if (!involves_shards(output, options)) return building::build_index(inputs, output, options);
    lock.reset();

    Destination destination(output, Destination::Leftovers::keep, options.on_warning);
    destination.check_free(options.overwrite);
    return write_index(building::source_of(files_beside(destination, inputs, options), options),
                       destination, options);
}

BuildSummary build(const std::vector<std::filesystem::path>& inputs,
                   const std::filesystem::path& output, const BuildOptions& options, Team& team) {
    if (team.rank() != 0) {
        shards::draft_as_team(team, {}, {}, options, read_index_file);
        return shards::share_summary(team, {});
    }
    building::check_arguments(output, options);
    Destination destination(output, Destination::Leftovers::keep, options.on_warning);
    destination.check_free(options.overwrite);
    auto files = files_beside(destination, inputs, options);
    const std::string source = building::name_of(files);
    const shards::Drafted drafted = shards::draft_as_team(
        team, std::move(files), destination.drafts(), options, read_index_file);
    return shards::share_summary(team, publish_drafts(drafted, destination, source, options));
}

}  // namespace suffice
