#include "engine/shards/cutter.hpp"

#include <algorithm>
#include <cstring>
#include <utility>

namespace suffice::shards {
namespace {

struct LabelRecord {
    std::uint64_t name_bytes;
    std::uint64_t description_bytes;
    std::uint64_t letters;
    std::uint64_t format;
};

class SpoolReader {
public:
    explicit SpoolReader(const building::Letters& spool, std::uint64_t first = 0)
        : spool_(spool), next_(first) {}

    [[nodiscard]] bool at_end() const { return unread_.empty() && next_ == spool_.size(); }

    /// Hands the next `count` bytes, piece by piece, to `target.append`.
    template <typename Target>
    void pass(std::uint64_t count, Target& target) {
        while (count > 0) {
            if (unread_.empty()) refill();
            const std::string_view piece = unread_.substr(0, count);
            target.append(piece);
            unread_.remove_prefix(piece.size());
            count -= piece.size();
        }
    }

private:
    void refill() {
        buffer_.resize(std::min<std::uint64_t>(spool_.piece_size, spool_.size() - next_));
        spool_.read(next_, buffer_);
        next_ += buffer_.size();
        unread_ = buffer_;
    }

    const building::Letters& spool_;
    std::uint64_t next_;
    std::string buffer_;
    std::string_view unread_;
};

}  // namespace

Cutter::Cutter(std::uint64_t shard_size, std::uint64_t first_document,
               std::filesystem::path temp_dir, ShardHandler on_shard)
    : shard_size_(shard_size == 0 ? ~std::uint64_t{0} : shard_size),
      next_document_(first_document),
      temp_dir_(std::move(temp_dir)),
      on_shard_(std::move(on_shard)) {
    start_shard();
}

void Cutter::begin(std::string_view name, std::string_view description, InputFormat format) {
    name_ = name;
    if (name.empty()) name_ = std::to_string(next_document_);
    description_ = description;
    format_ = format;
}

void Cutter::append(std::string_view letters) {
    if (letters.empty()) return;
    if (ended_letters_ > 0 && letters_.size() + letters.size() > shard_size_) cut();
    letters_.append(letters);
}

void Cutter::end() {
    const LabelRecord record{name_.size(), description_.size(), letters_.size() - ended_letters_,
                             static_cast<std::uint64_t>(format_)};
    labels_.append({reinterpret_cast<const char*>(&record), sizeof record});
    labels_.append(name_);
    labels_.append(description_);
    ended_letters_ = letters_.size();
    ++next_document_;
}

void Cutter::finish() {
    if (ended_letters_ > 0) cut();
}

void Cutter::start_shard() {
    for (building::Letters* const spool : {&letters_, &labels_}) {
        *spool = {};
        spool->spill(temp_dir_);
    }
    ended_letters_ = 0;
}

/// The ended documents make a shard, and the open one starts the next.
void Cutter::cut() {
    letters_.finish();
    labels_.finish();
    on_shard_([this](text::DocumentSink& sink) { replay(sink); });
    const building::Letters old_letters = std::move(letters_);
    const std::uint64_t open_start = ended_letters_;
    start_shard();
    SpoolReader(old_letters, open_start).pass(old_letters.size() - open_start, letters_);
}

void Cutter::replay(text::DocumentSink& sink) const {
    SpoolReader letters(letters_);
    std::string label;
    for (SpoolReader labels(labels_); !labels.at_end(); label.clear()) {
        LabelRecord record{};
        labels.pass(sizeof record, label);
        std::memcpy(&record, label.data(), sizeof record);
        labels.pass(record.name_bytes + record.description_bytes, label);
        const auto words = std::string_view(label).substr(sizeof record);
        sink.begin(words.substr(0, record.name_bytes), words.substr(record.name_bytes),
                   static_cast<InputFormat>(record.format));
        letters.pass(record.letters, sink);
        sink.end();
    }
}

}  // namespace suffice::shards
