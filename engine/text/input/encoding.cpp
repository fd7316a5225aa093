#include "engine/text/input/encoding.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstring>
#include <utility>

#include <suffice/error.hpp>

namespace suffice::text {
namespace {

char32_t first_unit(std::string_view bytes, Encoding encoding) {
    char32_t unit = 0;
    for (std::size_t i = 0; i < encoding.unit_size; ++i) {
        const std::size_t next = encoding.big_endian ? i : encoding.unit_size - 1 - i;
        unit = unit << 8 | static_cast<unsigned char>(bytes[next]);
    }
    return unit;
}

bool is_mostly_ascii(std::string_view start, Encoding encoding) {
    const std::size_t units = std::min<std::size_t>(start.size() / encoding.unit_size, 256);
    std::size_t ascii = 0;
    for (std::size_t i = 0; i < units; ++i) {
        const char32_t unit = first_unit(start.substr(i * encoding.unit_size), encoding);
        if (unit >= '\t' && unit <= '~') ++ascii;
    }
    return units >= 4 && 4 * ascii > 3 * units;
}

void append_utf8(char32_t code, std::string& out) {
    if (code < 0x80) {
        out += static_cast<char>(code);
        return;
    }
    int trailing = 1 + static_cast<int>(code >= 0x800) + static_cast<int>(code >= 0x10000);
    out += static_cast<char>(0xff80U >> trailing | code >> 6 * trailing);
    while (trailing-- > 0) out += static_cast<char>(0x80 | (code >> 6 * trailing & 0x3f));
}

class WideTextDecoder final : public ByteSource {
public:
    WideTextDecoder(InputBuffer wide, Encoding encoding)
        : wide_(std::move(wide)), encoding_(encoding) {}

    std::size_t read(std::span<char> out) override {
        if (delivered_ == decoded_.size()) decode_window();
        const std::size_t count = decoded_.copy(out.data(), out.size(), delivered_);
        delivered_ += count;
        return count;
    }

private:
    void decode_window() {
        decoded_.clear();
        delivered_ = 0;
        if (wide_.peek(1).empty()) return;
        do {
            append_utf8(next_character(), decoded_);
        } while (wide_.window().size() >= 4 && decoded_.size() < 4096);
    }

    char32_t next_character() {
        const auto is_surrogate = [](char32_t unit, char32_t first) {
            return unit >= first && unit < first + 0x400;
        };
        const char32_t unit = next_unit();
        if (unit == '\n') ++line_;
        if (is_surrogate(unit, 0xd800)) {
            const char32_t low = next_unit();
            if (!is_surrogate(low, 0xdc00)) fail("holds half a surrogate pair");
            return 0x10000 + ((unit - 0xd800) << 10) + (low - 0xdc00);
        }
        if (is_surrogate(unit, 0xdc00) || unit > 0x10ffff) fail("holds an invalid character");
        return unit;
    }

    char32_t next_unit() {
        const std::string_view bytes = wide_.peek(encoding_.unit_size);
        if (bytes.size() < encoding_.unit_size) fail("is cut off within a character");
        wide_.consume(bytes.size());
        return first_unit(bytes, encoding_);
    }

    [[noreturn]] void fail(std::string_view problem) const {
        throw InputError(fmt::format("{}: line {}: the UTF-{} text {}; save it again as UTF-8",
                                     wide_.name(), line_, 8 * encoding_.unit_size, problem));
    }

    InputBuffer wide_;
    Encoding encoding_;
    std::string decoded_;
    std::size_t delivered_ = 0;
    std::uint64_t line_ = 1;
};

class LineEndUnifier final : public ByteSource {
public:
    explicit LineEndUnifier(InputBuffer input) : input_(std::move(input)) {}

    std::size_t read(std::span<char> out) override {
        while (const std::size_t count = input_.read(out)) {
            if (const std::size_t kept = unify({out.data(), count}, out.data())) return kept;
        }
        return 0;
    }

private:
    /// Works in place. A block without CR costs one memchr.
    std::size_t unify(std::string_view rest, char* out) {
        std::size_t kept = 0;
        while (!rest.empty()) {
            if (after_return_ && rest.front() == '\n') rest.remove_prefix(1);
            const std::size_t run = std::min(rest.find('\r'), rest.size());
            if (rest.data() != out + kept) std::memmove(out + kept, rest.data(), run);
            kept += run;
            after_return_ = run < rest.size();
            if (!after_return_) break;
            out[kept++] = '\n';
            rest.remove_prefix(run + 1);
        }
        return kept;
    }

    InputBuffer input_;
    bool after_return_ = false;
};

}  // namespace

Encoding detect_encoding(std::string_view start) {
    for (const Encoding wide :
         {Encoding{4, false}, Encoding{4, true}, Encoding{2, false}, Encoding{2, true}}) {
        if (start.size() < wide.unit_size) continue;
        if (first_unit(start, wide) == 0xfeff || is_mostly_ascii(start, wide)) return wide;
    }
    return {};
}

InputBuffer decode_text(InputBuffer input) {
    // A pipe may hold one short line and no more for now, so wait only if the start looks wide.
    using namespace std::string_view_literals;
    if (input.peek(2).find_first_of("\0\xfe"sv) != std::string_view::npos) input.peek(16);
    const Encoding encoding = detect_encoding(input.window());
    if (encoding.unit_size > 1) {
        std::string name = input.name();
        auto decoder = std::make_unique<WideTextDecoder>(std::move(input), encoding);
        input = InputBuffer(std::move(name), std::move(decoder));
    }
    while (input.starts_with(utf8_mark)) input.consume(utf8_mark.size());
    return input;
}

InputBuffer unify_line_ends(InputBuffer input) {
    std::string name = input.name();
    return {std::move(name), std::make_unique<LineEndUnifier>(std::move(input))};
}

}  // namespace suffice::text
