#pragma once

#include <doctest/doctest.h>

#include <memory>
#include <ostream>
#include <string>
#include <utility>
#include <vector>

#include <suffice/error.hpp>

#include "engine/text/document_reader.hpp"
#include "engine/text/input/query_parser.hpp"

namespace suffice::testing {

/// Delivers at most `step` bytes a read, as a slow pipe does.
class TrickleSource final : public text::ByteSource {
public:
    TrickleSource(std::string_view bytes, std::size_t step) : rest_(bytes), step_(step) {}

    std::size_t read(std::span<char> out) override {
        const std::size_t count = rest_.copy(out.data(), std::min(out.size(), step_));
        rest_.remove_prefix(count);
        return count;
    }

private:
    std::string_view rest_;
    std::size_t step_;
};

inline text::InputBuffer trickle(std::string_view bytes, std::size_t step,
                                 std::string name = "in") {
    return {std::move(name), std::make_unique<TrickleSource>(bytes, step)};
}

/// Everything a reader delivered.
struct Reading final : text::DocumentSink {
    std::vector<Query> records;
    std::vector<std::string> descriptions;
    InputFormat format = InputFormat::automatic;
    std::string warnings;
    std::string error;

    void begin(std::string_view name, std::string_view description, InputFormat found) override {
        open_ = {std::string(name), {}, {}};
        descriptions.emplace_back(description);
        format = found;
    }
    void append(std::string_view letters) override { open_.letters += letters; }
    void end() override { records.push_back(std::move(open_)); }

    WarningHandler listener() {
        return [this](std::string_view message) { warnings.append(message) += '\n'; };
    }

    /// "name=letters;" for each record, or the error.
    [[nodiscard]] std::string summary() const {
        if (!error.empty()) return error;
        std::string all;
        for (const Query& record : records) all += record.name + '=' + record.letters + ';';
        return all;
    }

private:
    Query open_;
};

template <typename Read>
Reading record_reading(Read read) {
    Reading reading;
    try {
        read(reading);
    } catch (const Error& error) {
        reading.error = error.what();
    }
    return reading;
}

inline Reading documents_in(text::InputBuffer input, const InputOptions& options = {}) {
    return record_reading([&](Reading& reading) {
        text::read_documents(std::move(input), options, reading, reading.listener());
    });
}

inline Reading documents_in(std::string_view bytes, InputFormat format = InputFormat::automatic) {
    return documents_in(text::InputBuffer::from_memory("in", bytes), {.format = format});
}

inline Reading documents_at(const std::filesystem::path& path, const InputOptions& options = {}) {
    return record_reading([&](Reading& reading) {
        for (const auto& file : text::list_files({path}, options, reading.listener())) {
            text::read_documents(file, options, reading, reading.listener());
        }
    });
}

inline Reading queries_in(text::InputBuffer input, QueryFileOptions options = {}) {
    return record_reading([&](Reading& reading) {
        options.on_warning = reading.listener();
        text::QueryParser parser(std::move(input), options);
        for (Query query; parser.next(query);) reading.records.push_back(query);
    });
}

inline Reading queries_in(std::string_view bytes, const QueryFileOptions& options = {}) {
    return queries_in(text::InputBuffer::from_memory("in", bytes), options);
}

/// `ascii` in UTF-16 or UTF-32.
inline std::string widen(std::string_view ascii, std::size_t unit_size, bool big_endian,
                         bool mark) {
    std::string wide;
    const auto add = [&](unsigned unit) {
        for (std::size_t i = 0; i < unit_size; ++i) {
            wide += static_cast<char>(unit >> 8 * (big_endian ? unit_size - 1 - i : i));
        }
    };
    if (mark) add(0xfeff);
    for (const char c : ascii) add(static_cast<unsigned char>(c));
    return wide;
}

/// `clean`, an ASCII text with LF line ends, as editors and systems save it.
inline std::vector<std::string> saved_forms(const std::string& clean) {
    const auto with_ends = [&clean](std::string_view end) {
        std::string text;
        for (const char c : clean) text += c == '\n' ? end : std::string_view(&c, 1);
        return text;
    };
    return {clean,
            clean.substr(0, clean.size() - 1),
            with_ends("\r\n"),
            with_ends("\r"),
            "\xef\xbb\xbf" + clean,
            widen(with_ends("\r\n"), 2, false, true),
            widen(clean, 2, true, true),
            widen(clean, 2, false, false),
            widen(clean, 2, true, false),
            widen(clean, 4, false, true)};
}

/// `CHECK(message == Has{"part"})` shows the whole message where it fails.
struct Has {
    std::string part;

    friend bool operator==(const std::string& text, const Has& has) {
        return text.find(has.part) != std::string::npos;
    }
    friend std::ostream& operator<<(std::ostream& out, const Has& has) {
        return out << "..." << has.part << "...";
    }
};

}  // namespace suffice::testing
