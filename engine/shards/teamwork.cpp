#include "engine/shards/teamwork.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cereal/archives/binary.hpp>
#include <cereal/types/array.hpp>
#include <cereal/types/string.hpp>
#include <cereal/types/vector.hpp>
#include <numeric>
#include <sstream>
#include <utility>

#include <suffice/error.hpp>

#include "engine/build/budget.hpp"
#include "engine/shards/census_taker.hpp"
#include "format/system_error.hpp"

namespace suffice::shards {
namespace {

namespace fs = std::filesystem;

struct SharedFile {
    std::string path;
    bool found_in_folder = false;

    void serialize(auto& archive) { archive(path, found_in_folder); }
};

/// What rank 0 settles for all.
struct Briefing {
    std::string drafts_folder;
    std::string drafts_prefix;
    std::vector<SharedFile> files;
    std::vector<std::size_t> starts;

    void serialize(auto& archive) { archive(drafts_folder, drafts_prefix, files, starts); }
};

/// What a member finds in its share, and what it makes of it.
struct ShareReport {
    std::string host;
    Drafted drafted;

    void serialize(auto& archive) {
        building::Census& census = drafted.census;
        archive(host, drafted.keys, drafted.resumed, census.counts, census.documents,
                census.sequence_records);
    }
};

struct SharedSummary : BuildSummary {
    void serialize(auto& archive) {
        archive(alphabet, profile, documents, letters, file_bytes, shards, resumed_shards);
    }
};

template <typename Message>
std::vector<Message> exchange_messages(Team& team, const Message& ours) {
    std::ostringstream out;
    cereal::BinaryOutputArchive{out}(ours);
    std::vector<Message> all;
    for (const std::string& bytes : team.exchange(out.view())) {
        std::istringstream in(bytes);
        cereal::BinaryInputArchive{in}(all.emplace_back());
    }
    return all;
}

Briefing make_briefing(const std::vector<text::InputFile>& files, const Drafts& drafts,
                       std::size_t members) {
    Briefing briefing{drafts.folder, drafts.prefix, {}, {}};
    std::vector<std::uint64_t> sizes;
    for (const text::InputFile& file : files) {
        std::error_code error;
        if (file.path == "-" || !fs::is_regular_file(file.path, error)) {
            throw ArgumentError(file.path.string() +
                                ": is a stream, which ranks cannot share; save it as files");
        }
        sizes.push_back(fs::file_size(file.path, error));
        if (error) format::throw_system_error(file.path, "open", error.value());
        briefing.files.push_back({file.path, file.found_in_folder});
    }
    briefing.starts = share_out(sizes, members);
    return briefing;
}

std::string host_name() {
    std::array<char, 256> name{};
    gethostname(name.data(), name.size() - 1);
    return name.data();
}

Drafted sum_of(std::span<const ShareReport> reports) {
    Drafted all;
    for (const auto& [host, drafted] : reports) {
        all.keys.insert(all.keys.end(), drafted.keys.begin(), drafted.keys.end());
        all.census += drafted.census;
        all.resumed += drafted.resumed;
    }
    return all;
}

/// The ranks [first, last) whose shares a member builds. A shard needs a letter, so a share without
/// any goes to the last member before it that has some, or else to the first.
std::pair<std::size_t, std::size_t> shares_to_build(std::span<const ShareReport> survey,
                                                    std::size_t rank) {
    const auto has_letters = [](const ShareReport& share) {
        return share.drafted.census.letters() > 0;
    };
    if (!has_letters(survey[rank])) return {rank, rank};
    const auto next = std::ranges::find_if(survey.subspan(rank + 1), has_letters);
    return {std::ranges::any_of(survey.first(rank), has_letters) ? rank : 0, next - survey.begin()};
}

}  // namespace

std::vector<std::size_t> share_out(std::span<const std::uint64_t> file_sizes, std::size_t members) {
    const double total = std::accumulate(file_sizes.begin(), file_sizes.end(), 0.0);
    std::vector<std::size_t> starts{0};
    double before = 0;
    for (std::size_t file = 0; file < file_sizes.size() && starts.size() < members; ++file) {
        // A file goes to the next member if most of it lies past this one's part, or if that member
        // would else be left without any.
        const auto size = static_cast<double>(file_sizes[file]);
        const double part_end =
            total * static_cast<double>(starts.size()) / static_cast<double>(members);
        const bool few_left = file_sizes.size() - file <= members - starts.size();
        if (file > 0 && (before + size / 2 > part_end || few_left)) starts.push_back(file);
        before += size;
    }
    starts.resize(members + 1, file_sizes.size());
    return starts;
}

Drafted draft_as_team(Team& team, std::vector<text::InputFile> files, Drafts drafts,
                      BuildOptions options, const ShardReader& read_shard) {
    const std::size_t rank = team.rank();
    if (rank == 0 && files.size() < team.size() && options.on_warning) {
        options.on_warning(fmt::format(
            "only {} of {} ranks have work, as each reads whole files; split the input into more",
            files.size(), team.size()));
    }
    const Briefing briefing = std::move(
        exchange_messages(team, make_briefing(std::exchange(files, {}), drafts, team.size()))[0]);
    drafts = {briefing.drafts_folder, briefing.drafts_prefix};
    const auto read_shares = [&](std::size_t first, std::size_t last, text::DocumentSink& sink,
                                 const WarningHandler& on_warning) {
        for (std::size_t at = briefing.starts[first]; at < briefing.starts[last]; ++at) {
            const SharedFile& file = briefing.files[at];
            text::read_documents({file.path, file.found_in_folder}, options.input, sink,
                                 on_warning);
        }
    };

    CensusTaker taker;
    read_shares(rank, rank + 1, taker, options.on_warning);
    const auto survey = exchange_messages(team, ShareReport{host_name(), {{}, taker.census}});
    const building::Census census = sum_of(survey).census;
    const Alphabet alphabet = building::choose_alphabet(census, options.alphabet, {});
    if (options.memory == 0) {
        options.memory = building::Budget::default_cap() /
                         std::ranges::count(survey, survey[rank].host, &ShareReport::host);
    }

    const auto shares = shares_to_build(survey, rank);
    const DraftJob job{drafts, options,
                       sum_of(std::span(survey).first(shares.first)).census.documents,
                       [&](const building::Census&) { return alphabet; }, read_shard};
    const Drafted ours = draft_shards(
        [&](text::DocumentSink& sink) { read_shares(shares.first, shares.second, sink, {}); }, job);
    Drafted all = sum_of(exchange_messages(team, ShareReport{{}, ours}));
    if (all.keys.empty()) all.census = census;
    if (all.census != census) {
        throw InputError("the input changed while it was read; build again when it is at rest");
    }
    return all;
}

BuildSummary share_summary(Team& team, const BuildSummary& summary) {
    return exchange_messages(team, SharedSummary{summary}).front();
}

}  // namespace suffice::shards
