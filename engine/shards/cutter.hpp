#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <string>

#include "engine/build/letters.hpp"
#include "engine/text/document_reader.hpp"

namespace suffice::shards {

/// Hands the same documents to a sink as often as it is called.
using Replay = std::function<void(text::DocumentSink& sink)>;

/// Cuts a stream of documents into shards, each with as many as fit in `shard_size` letters. Every
/// shard has a letter, and a longer document stands alone. A shard waits in temporary files, so the
/// memory taken does not depend on its size.
class Cutter final : public text::DocumentSink {
public:
    using ShardHandler = std::function<void(const Replay& documents)>;

    /// Unnamed documents get their numbers as names, counting from `first_document`.
    Cutter(std::uint64_t shard_size, std::uint64_t first_document, std::filesystem::path temp_dir,
           ShardHandler on_shard);

    void begin(std::string_view name, std::string_view description, InputFormat format) override;
    void append(std::string_view letters) override;
    void end() override;
    /// Hands over the last shard, unless no document had a letter.
    void finish();

    /// The number that the next document would have.
    [[nodiscard]] std::uint64_t next_document() const { return next_document_; }

private:
    void start_shard();
    void cut();
    void replay(text::DocumentSink& sink) const;

    std::uint64_t shard_size_;
    std::uint64_t next_document_;
    std::filesystem::path temp_dir_;
    ShardHandler on_shard_;

    building::Letters letters_;
    building::Letters labels_;         ///< Of the ended documents: a record, name and description.
    std::uint64_t ended_letters_ = 0;  ///< Those after them are the open document's.
    std::string name_;
    std::string description_;
    InputFormat format_ = InputFormat::text;
};

}  // namespace suffice::shards
