#include "tests/reliability/damage.hpp"

#include <doctest/doctest.h>
#include <unistd.h>

#include <cstring>
#include <fstream>

#include <suffice/build.hpp>

#include "engine/shards/manifest.hpp"
#include "tests/reliability/every_call.hpp"
#include "tests/reliability/frozen.hpp"
#include "tests/support/scratch_folder.hpp"

namespace suffice::testing {
namespace {

constexpr std::uint64_t rounds = 100;
constexpr std::array all_profiles = {Profile::full, Profile::fm, Profile::compact};

/// SIGALRM ends a test that hangs.
struct Deadline {
    Deadline() { alarm(60); }
    Deadline(const Deadline&) = delete;
    Deadline& operator=(const Deadline&) = delete;
    ~Deadline() { alarm(0); }
};

/// Built here, so that the sanitizers see the builder too.
std::string sound_index(const std::string& text, Profile profile) {
    const ScratchFolder folder;
    const InputFormat format = text == "bytes" ? InputFormat::lines : InputFormat::fasta;
    build({frozen(text + ".txt")}, folder / "index",
          {.profile = profile, .input = {.format = format}, .threads = 1});
    return read_file(folder / "index");
}

std::string damage_some(std::string& file, std::mt19937_64& random) {
    std::string changes = damage(file, random);
    while (random() % 3 == 0) changes += ", " + damage(file, random);
    return changes;
}

/// Returns whether the index could be opened.
bool try_every_call(const std::filesystem::path& path, std::uint64_t seed) {
    const Deadline deadline;
    std::optional<Index> index;
    try {
        index = Index::open(path);
    } catch (const CorruptIndexError&) {
        return false;
    } catch (const IncompatibleIndexError&) {
        return false;
    }
    for (const CallGroup& group : every_call()) {
        INFO(std::string(group.name));
        CHECK_NOTHROW(group.make(*index, seed));
    }
    return true;
}

/// `--rand-seed=N` gives other damage.
std::uint64_t first_seed() { return std::uint64_t{doctest::getContextOptions()->rand_seed} << 32; }

TEST_CASE("every call has results on a sound index, so damage has work to derail") {
    ScratchFolder folder;
    for (const std::string text : {"dna", "protein", "bytes"}) {
        const auto index = Index::open(folder.write(text, sound_index(text, Profile::full)));
        for (const CallGroup& group : every_call()) {
            INFO(text, ": ", std::string(group.name));
            CHECK(group.make(index, 1) + group.make(index, 2) > 0);
        }
    }
}

TEST_CASE("no call crashes, hangs or allocates wildly on a damaged index") {
    ScratchFolder folder;
    std::uint64_t seed = first_seed();
    for (const std::string text : {"dna", "protein", "bytes"}) {
        for (const Profile profile : all_profiles) {
            const std::string sound = sound_index(text, profile);
            std::uint64_t opened = 0;
            for (std::uint64_t round = 0; round < rounds; ++round) {
                std::mt19937_64 random(++seed);
                std::string file = sound;
                const std::string changes = damage_some(file, random);
                if (round % 8 != 0) repair_checksums(file);
                INFO(text, ", profile ", static_cast<int>(profile), ", seed ", seed, ": ", changes);
                opened += try_every_call(folder.write("index", file), seed) ? 1 : 0;
            }
            CHECK(opened > rounds / 3);
        }
    }
}

TEST_CASE("nor on a damaged shard that the manifest lists, nor does merging it") {
    std::uint64_t opened = 0;
    for (std::uint64_t seed = first_seed(); seed < first_seed() + rounds; ++seed) {
        std::mt19937_64 random(seed);
        ScratchFolder folder;
        std::filesystem::copy(frozen("dna-shards.sfx"), folder / "index");
        shards::Manifest manifest = shards::read_manifest(folder / "index");
        std::uint64_t& identity = manifest.shards[random() % manifest.shards.size()];
        std::string file = read_file(folder / "index" / shards::shard_name(identity));
        const std::string changes = damage_some(file, random);
        INFO("seed ", seed, ": ", changes);
        repair_checksums(file);
        std::memcpy(&identity, &file[offsetof(format::Header, checksum)], sizeof identity);
        folder.write("index/" + shards::shard_name(identity), file);
        shards::write_manifest(folder / "index", manifest);
        if (!try_every_call(folder / "index", seed)) continue;
        ++opened;
        const Deadline deadline;
        try {
            merge(folder / "index", {}, {.threads = 1});
        } catch (const Error&) {
            continue;
        }
        CHECK_NOTHROW(Index::open(folder / "index").verify({.deep = true}));
    }
    CHECK(opened > rounds / 3);
}

TEST_CASE("in every profile, verify names the section of any changed byte") {
    ScratchFolder folder;
    for (const Profile profile : all_profiles) {
        const std::string sound = sound_index("dna", profile);
        std::size_t at = sizeof(format::Header);
        for (const SectionInfo& section : Index::open(folder.write("a", sound)).info().sections) {
            const std::string blame = "section " + section.name + " ";
            for (const std::size_t end = at + section.bytes; at < end; ++at) {
                std::fstream file(folder / "a", std::ios::in | std::ios::out | std::ios::binary);
                file.seekp(at).put(static_cast<char>(sound[at] ^ 1 << at % 8)).flush();
                CHECK_THROWS_WITH_AS(Index::open(folder / "a").verify(),
                                     doctest::Contains(blame.c_str()), CorruptIndexError);
                file.seekp(at).put(sound[at]);
            }
        }
    }
}

}  // namespace
}  // namespace suffice::testing
