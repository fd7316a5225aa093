#include "tools/cli/writers/hit_details.hpp"

#include <algorithm>
#include <cstring>

#include "tools/cli/writers/counting.hpp"

namespace suffice::cli {
namespace {

LinePlace place_after(LinePlace place, std::string_view text) {
    const std::uint64_t breaks = count_places(
        text.size(), [=](std::size_t at) -> std::uint8_t { return text[at] == '\n' ? 1 : 0; });
    if (breaks == 0) return {place.line, place.column + text.size()};
    return {place.line + breaks, text.size() - text.rfind('\n')};
}

}  // namespace

std::size_t first_run(std::string_view alignment) {
    // Runs of matches are long, so first compare eight steps at a time with their neighbours.
    std::size_t run = 1;
    while (run + 8 <= alignment.size() &&
           std::memcmp(&alignment[run - 1], &alignment[run], 8) == 0) {
        run += 8;
    }
    return std::min(alignment.find_first_not_of(alignment.front(), run), alignment.size());
}

void append_cigar(Buffer& out, std::string_view alignment) {
    while (!alignment.empty()) {
        const std::size_t run = first_run(alignment);
        out.append_number(run);
        out.append(alignment.front());
        alignment.remove_prefix(run);
    }
}

Excerpt::Excerpt(const Index& index, const Hit& hit, std::uint64_t context)
    : start_(std::min(context, hit.start)), length_(hit.end - hit.start) {
    const std::uint64_t end =
        context == 0 ? hit.end
                     : std::clamp(index.document(hit.document).length, hit.end, hit.end + context);
    letters_ = index.extract(hit.document, hit.start - start_, end);
}

LinePlace LineFinder::find(std::uint64_t document, std::uint64_t position) {
    if (index_.alphabet() != Alphabet::bytes) return {1, position + 1};
    const std::uint64_t marked = position / spacing * spacing;
    if (document != last_document_ || last_position_ < marked || last_position_ > position) {
        last_document_ = document;
        last_position_ = marked;
        last_place_ = mark(document, position / spacing);
    }
    last_place_ = place_after(last_place_, index_.extract(document, last_position_, position));
    last_position_ = position;
    return last_place_;
}

LinePlace LineFinder::mark(std::uint64_t document, std::uint64_t number) {
    if (number == 0) return {};
    std::vector<LinePlace>& marks = marks_.try_emplace(document, 1).first->second;
    while (marks.size() <= number) {
        const std::uint64_t end = marks.size() * spacing;
        marks.push_back(place_after(marks.back(), index_.extract(document, end - spacing, end)));
    }
    return marks[number];
}

}  // namespace suffice::cli
