#include <optional>
#include <utility>

#include <suffice/build.hpp>

#include "engine/api/index_writer.hpp"
#include "engine/build/builder.hpp"

namespace suffice {

BuildSummary merge(const std::filesystem::path& index, const std::filesystem::path& output,
                   const BuildOptions& options) {
    using shards::Destination;
    Index::open(index);  // What is no index is refused before anything is made or locked.
    std::error_code absent;
    const bool in_place = output.empty() || std::filesystem::equivalent(index, output, absent);
    if (!in_place) building::check_arguments(output, {});
    std::optional<Destination> destination;
    if (in_place || involves_shards(output, options) ||
        std::filesystem::is_regular_file(output, absent)) {
        destination.emplace(in_place ? index : output, Destination::Leftovers::remove,
                            options.on_warning);
        if (!in_place) destination->check_free(options.overwrite);
    }

    Index locked = Index::open(index);  // Another writer may have changed it meanwhile.
    const IndexInfo info = locked.info();
    if (in_place && options.shard_size == 0 && std::filesystem::is_regular_file(index, absent)) {
        return {info.alphabet, info.profile, info.documents, info.letters, info.file_bytes};
    }
    const BuildOptions alike = options_like(info, options);
    building::DocumentSource source = stored_documents(std::move(locked), index);
    return destination ? write_index(std::move(source), *destination, alike)
                       : building::build_index(std::move(source), output, alike);
}

}  // namespace suffice
