#include "engine/repeats/coverage.hpp"

#include <bit>

#include "engine/repeats/interval_scan.hpp"
#include "engine/repeats/maximal_matches.hpp"
#include "engine/repeats/reverse_strands.hpp"

namespace suffice::repeats {

Coverage::Coverage(const Source& source, std::uint64_t length)
    : source_(source), length_(length), starts_(source.text.size() / 64 + 1) {}

void Coverage::add_forward(std::uint64_t min_count) {
    const esa::EnhancedSuffixArray& tables = source_.tables;
    const IntervalScan scan(source_);
    for (Row row = 0; (row = scan.next_sharing(row + 1, length_)) < tables.size();) {
        const Rows rows{row - 1, tables.minima().next_smaller(row, length_)};
        row = rows.last;
        if (rows.size() < min_count) continue;
        for (Row copy = rows.first; copy < rows.last; ++copy) mark(tables.pos(copy));
    }
}

void Coverage::add_reverse(unsigned threads) {
    for_reverse_strands(source_.text, [&](const QueryText& queries, std::span<const Position> at) {
        find_spans({source_, queries, length_, threads}, [&](std::span<const StrandMatch> spans) {
            std::uint64_t next = 0;
            for (const StrandMatch& span : spans) {
                const QueryStrand& strand = queries.strands()[span.strand];
                for (next = std::max(next, span.start); next + length_ <= span.end(); ++next) {
                    mark(at[strand.query] + strand.query_start(next, length_));
                }
            }
        });
    });
}

void Coverage::for_each_span(const std::function<void(Position, Position)>& visit) const {
    Position start = 0;
    Position end = 0;
    for (std::size_t word = 0; word < starts_.size(); ++word) {
        for (std::uint64_t bits = starts_[word]; bits != 0; bits &= bits - 1) {
            const Position next = word * 64 + std::countr_zero(bits);
            if (next > end) {
                if (end != 0) visit(start, end);
                start = next;
            }
            end = next + length_;
        }
    }
    if (end != 0) visit(start, end);
}

}  // namespace suffice::repeats
