#include "engine/shards/drafter.hpp"

#include <fmt/core.h>

#include <array>
#include <set>

#include <suffice/error.hpp>

#include "engine/build/builder.hpp"
#include "engine/shards/census_taker.hpp"
#include "format/checksum.hpp"
#include "format/container.hpp"

namespace suffice::shards {
namespace {

template <typename... Numbers>
std::uint64_t checksum_of(Numbers... numbers) {
    const std::array words{static_cast<std::uint64_t>(numbers)...};
    return format::checksum(std::as_bytes(std::span(words)));
}

/// Also sums up all of the documents that a shard stores.
class Fingerprinter final : public CensusTaker {
public:
    void begin(std::string_view name, std::string_view description, InputFormat format) override {
        CensusTaker::begin(name, description, format);
        sizes_ = {name.size(), description.size(), 0};
        words_.add(std::as_bytes(std::span(name)));
        words_.add(std::as_bytes(std::span(description)));
    }
    void append(std::string_view letters) override {
        CensusTaker::append(letters);
        sizes_.back() += letters.size();
        words_.add(std::as_bytes(std::span(letters)));
    }
    void end() override {
        CensusTaker::end();
        all_sizes_.add(std::as_bytes(std::span(sizes_)));
    }

    std::uint64_t take() { return checksum_of(words_.take(), all_sizes_.take()); }

private:
    format::RunningChecksum words_;
    format::RunningChecksum all_sizes_;
    std::array<std::uint64_t, 3> sizes_{};
};

bool is_sound(const std::filesystem::path& draft) {
    try {
        format::Container(draft).verify();
        return true;
    } catch (const Error&) {
        return false;
    }
}

class Drafter {
public:
    explicit Drafter(const DraftJob& job) : job_(job) {}

    void add_shard(const Replay& documents) {
        documents(fingerprinter_);
        const Shard& shard =
            shards_.emplace_back(fingerprinter_.take(), job_.alphabet_rule(fingerprinter_.census));
        provide(shard, shards_.size(), documents);
    }

    Drafted finish() {
        Drafted drafted{.keys = {}, .census = fingerprinter_.census};
        for (const Shard& guess : shards_) {
            const Shard shard{guess.fingerprint, shards_.back().alphabet};
            drafted.keys.push_back(key_of(shard));
            provide(shard, drafted.keys.size(), [&](text::DocumentSink& sink) {
                job_.read_shard(job_.drafts.path(key_of(guess)), sink);
            });
            drafted.resumed += resumed_.count(key_of(shard));
        }
        return drafted;
    }

private:
    struct Shard {
        std::uint64_t fingerprint;
        Alphabet alphabet;
    };

    [[nodiscard]] std::uint64_t key_of(const Shard& shard) const {
        return checksum_of(shard.fingerprint, shard.alphabet, job_.options.profile,
                           job_.options.sample_rate, format::version);
    }

    /// `number` counts from 1, for messages.
    void provide(const Shard& shard, std::size_t number, const Replay& documents) {
        const std::uint64_t key = key_of(shard);
        if (!provided_.insert(key).second) return;
        if (is_sound(job_.drafts.path(key))) {
            resumed_.insert(key);
            return;
        }
        BuildOptions options = job_.options;
        options.alphabet = shard.alphabet;
        options.overwrite = true;
        options.on_warning = {};  // Warnings are about the whole collection.
        if (options.on_progress) {
            options.on_progress = [&](std::string_view stage, double done) {
                job_.options.on_progress(fmt::format("of shard {}: {}", number, stage), done);
            };
        }
        building::build_index({.name = fmt::format("shard {}", number), .read = documents},
                              job_.drafts.path(key), options);
    }

    const DraftJob& job_;
    Fingerprinter fingerprinter_;
    std::vector<Shard> shards_;
    std::set<std::uint64_t> provided_;
    std::set<std::uint64_t> resumed_;
};

}  // namespace

Drafted draft_shards(const Replay& read_documents, const DraftJob& job) {
    Drafter drafter(job);
    Cutter cutter(job.options.shard_size, job.first_document,
                  job.options.temp_dir.empty() ? job.drafts.folder : job.options.temp_dir,
                  [&](const Replay& documents) { drafter.add_shard(documents); });
    read_documents(cutter);
    cutter.finish();
    Drafted drafted = drafter.finish();
    drafted.census.documents = cutter.next_document() - job.first_document;
    return drafted;
}

}  // namespace suffice::shards
