#include "engine/shards/manifest.hpp"

#include <fmt/core.h>

#include <cereal/archives/binary.hpp>
#include <sstream>

#include <suffice/error.hpp>

#include "format/container.hpp"
#include "format/container_writer.hpp"

namespace suffice::shards {
namespace {

constexpr std::string_view shard_prefix = "shard-";
constexpr std::string_view record_section = "manifest";
constexpr std::string_view list_section = "manifest.shards";

}  // namespace

std::string numbered_name(std::string_view prefix, std::uint64_t number) {
    return fmt::format("{}{:016x}.sfx", prefix, number);
}

bool is_numbered_name(std::string_view name, std::string_view prefix) {
    constexpr std::size_t digits = 16;
    if (!name.starts_with(prefix)) return false;
    name.remove_prefix(prefix.size());
    return name.find_first_not_of("0123456789abcdef") == digits && name.substr(digits) == ".sfx";
}

std::string shard_name(std::uint64_t identity) { return numbered_name(shard_prefix, identity); }

bool is_shard_name(std::string_view name) { return is_numbered_name(name, shard_prefix); }

void write_manifest(const std::filesystem::path& folder, const Manifest& manifest) {
    std::ostringstream record;
    cereal::BinaryOutputArchive{record}(manifest.shard_size);
    format::ContainerWriter container(folder / manifest_name, format::IfExists::replace);
    container.write(record_section, record.view());
    container.write(list_section, manifest.shards);
    container.commit();
}

Manifest read_manifest(const std::filesystem::path& folder) {
    const std::filesystem::path path = folder / manifest_name;
    std::error_code error;
    if (!std::filesystem::exists(path, error) && !error) {
        throw CorruptIndexError(fmt::format(
            "{}: is a folder without {}, so it is no index, or its build has not ended; an "
            "interrupted `suffice build` resumes when run again",
            folder.string(), manifest_name));
    }
    format::Container container(path);
    container.verify();
    const auto bytes = container.claim_array<char>(record_section);
    const auto identities = container.claim_array<std::uint64_t>(list_section);
    container.refuse_unknown_sections();
    container.expect(bytes.size() == sizeof(Manifest::shard_size), record_section);
    container.expect(!identities.empty(), list_section);

    Manifest manifest{.shards = {identities.begin(), identities.end()}};
    std::istringstream record(std::string(bytes.begin(), bytes.end()));
    cereal::BinaryInputArchive{record}(manifest.shard_size);
    return manifest;
}

}  // namespace suffice::shards
