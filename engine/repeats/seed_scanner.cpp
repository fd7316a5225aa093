#include "engine/repeats/seed_scanner.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace suffice::repeats {
namespace {

constexpr std::uint64_t chunk_seeds = 2048;
constexpr std::size_t occurrences_ahead = 16;
constexpr std::uint64_t longest_seed = 128;

/// The length from which a string is unlikely to occur by chance.
std::uint64_t rare_length(const Source& source) {
    const fm::WaveletShape& shape = *source.fm.shape;
    double letters = 0;
    double squares = 0;
    for (std::size_t number = 0; number < shape.symbol_count(); ++number) {
        const auto symbol = static_cast<Symbol>(number);
        if (!text::can_match(source.text.alphabet(), symbol)) continue;
        const auto count = static_cast<double>(shape.rows_of(symbol).size());
        letters += count;
        squares += count * count;
    }
    const double choices = std::max(2.0, letters * letters / std::max(squares, 1.0));
    return static_cast<std::uint64_t>(std::log(letters + 1) / std::log(choices)) + 2;
}

/// Longer seeds are more to look up, and shorter ones have more occurrences to reject.
std::uint64_t seed_length_for(const MatchJob& job) {
    const std::uint64_t half = std::min(job.min_length / 2, longest_seed);
    return std::min(job.min_length, std::max(rare_length(job.source), half));
}

text::SymbolTable lookup_symbols(Alphabet alphabet) {
    text::SymbolTable symbols = text::symbols_of(alphabet);
    for (unsigned value = 0; value < 256; ++value) {
        Symbol& symbol = symbols[static_cast<char>(value)];
        if (!text::can_match(alphabet, symbol)) symbol = fm::no_symbol;
    }
    return symbols;
}

}  // namespace

SeedScanner::SeedScanner(const MatchJob& job, Wanted wanted)
    : job_(job),
      source_(job.source),
      wanted_(wanted),
      seed_length_(seed_length_for(job)),
      stride_(std::min<std::uint64_t>(job.min_length - seed_length_, job.queries.letters().size()) +
              1),
      // About where both ways cost the same. It is at least the seed's length, so a lookup that
      // stops early is never frequent.
      most_rare_rows_(8 * std::min(job.min_length, longest_seed)),
      symbols_(lookup_symbols(source_.text.alphabet())),
      locator_(source_.fm),
      extender_(source_, job.queries) {}

std::uint64_t SeedScanner::chunk_count() const {
    return job_.queries.letters().size() / (chunk_seeds * stride_) + 1;
}

void SeedScanner::scan(std::uint64_t chunk) {
    look_up_seeds(chunk);
    locate_rare_seeds();
    leads_.clear();
    std::size_t next = 0;
    for (std::size_t seed = 0; seed < seeds_.size(); ++seed) {
        if (is_frequent(seed)) {
            const std::size_t first = seed;
            while (seed + 1 < seeds_.size() && is_frequent(seed + 1) &&
                   seeds_[seed + 1].strand == seeds_[first].strand) {
                ++seed;
            }
            walk_left(first, seed);
            continue;
        }
        const fm::Lookup& lookup = lookups_[seed];
        for (const std::size_t end = next + lookup.rows.size(); next < end; ++next) {
            const Position ahead =
                positions_[std::min(next + occurrences_ahead, positions_.size() - 1)];
            source_.prefetch_text(ahead - std::min<std::uint64_t>(ahead, 16));
            extend_occurrence(seeds_[seed], positions_[next] + seed_length_ - lookup.skipped);
        }
    }
    std::ranges::sort(leads_, {}, [](const Lead& lead) {
        return std::pair(lead.match.start, lead.match.position);
    });
}

void SeedScanner::look_up_seeds(std::uint64_t chunk) {
    const std::uint64_t first = chunk * chunk_seeds * stride_;
    const std::uint64_t last = first + chunk_seeds * stride_;
    const auto strands = job_.queries.strands();
    seeds_.clear();
    lookups_.clear();
    for (auto strand = std::ranges::upper_bound(strands, first, {}, &QueryStrand::end);
         strand != strands.end() && strand->start < last; ++strand) {
        const std::uint64_t earlier_seeds = (first - std::min(first, strand->start)) / stride_;
        for (std::uint64_t offset = strand->start + (earlier_seeds + 1) * stride_ - 1;
             offset < last && offset + seed_length_ <= strand->end; offset += stride_) {
            seeds_.push_back({static_cast<std::size_t>(strand - strands.begin()), offset});
            lookups_.push_back({.letters = job_.queries.letters().substr(offset, seed_length_)});
        }
    }
    fm::backward_search(source_.fm, symbols_, {.min_letters = 1, .steps_per_row = 4}, lookups_);
}

void SeedScanner::locate_rare_seeds() {
    rare_rows_.clear();
    std::size_t count = 0;
    for (std::size_t seed = 0; seed < seeds_.size(); ++seed) {
        if (lookups_[seed].rows.empty() || is_frequent(seed)) continue;
        rare_rows_.push_back(lookups_[seed].rows);
        count += rare_rows_.back().size();
    }
    positions_.resize(count);
    locator_.locate(rare_rows_, positions_);
}

/// The seed's last letters, at least, stand before `seed_end`.
void SeedScanner::extend_occurrence(const Seed& seed, Position seed_end) {
    const QueryStrand& strand = job_.queries.strands()[seed.strand];
    const std::uint64_t offset = seed.offset + seed_length_;
    const std::uint64_t two_seeds = seed_length_ + stride_;
    const std::uint64_t left = job_.queries.match_left(source_.text, offset, seed_end,
                                                       std::min(two_seeds, offset - strand.start));
    if (left < seed_length_ || left == two_seeds) return;
    const std::uint64_t length = left + extender_.extend(offset, strand.end, seed_end);
    if (length < job_.min_length) return;
    leads_.push_back({{seed.strand, offset - left, length, seed_end - left}, {}});
}

/// The longest prefix of the strand from a seed on that occurs, by binary search in its rows.
esa::Locus SeedScanner::longest_match(const Seed& seed, Rows rows) {
    const std::uint64_t offset = seed.offset + seed_length_;
    const std::uint64_t end = job_.queries.strands()[seed.strand].end;
    Row best = rows.first;
    std::uint64_t longest = 0;
    while (!rows.empty() && offset + longest < end) {
        const Row middle = rows.first + rows.size() / 2;
        const Position position = source_.tables.pos(middle) + seed_length_;
        const std::uint64_t length = extender_.extend(offset, end, position);
        if (length > longest) std::tie(best, longest) = std::pair(middle, length);
        const bool is_smaller = offset + length < end &&
                                source_.text[position + length] < job_.queries[offset + length];
        rows = is_smaller ? Rows{middle + 1, rows.last} : Rows{rows.first, middle};
    }
    return esa::prefix_locus(source_.tables, best, seed_length_ + longest);
}

/// Finds the leads at all offsets that belong to a run of frequent seeds, from right to left.
void SeedScanner::walk_left(std::size_t first_seed, std::size_t last_seed) {
    const Seed& seed = seeds_[last_seed];
    const std::uint64_t strand_start = job_.queries.strands()[seed.strand].start;
    const std::uint64_t first_offset = seeds_[first_seed].offset + 1 - stride_;
    esa::Locus locus = longest_match(seed, lookups_[last_seed].rows);
    // Rows known to match for the least length, from which the rest are near.
    Rows inner;
    for (std::uint64_t offset = seed.offset;; --offset) {
        const Symbol left = offset > strand_start ? job_.queries[offset - 1] : unmatchable;
        const Rows extended = step_left(left, locus.rows);
        if (locus.depth >= job_.min_length) {
            Rows rows;
            if (wanted_ == Wanted::all) {
                rows = source_.tables.minima().widen(inner.empty() ? locus.rows : inner,
                                                     job_.min_length);
                inner = step_left(left, rows);
            }
            if (wanted_ == Wanted::all ? inner.size() < rows.size() : extended.empty()) {
                const Position position = source_.tables.pos(locus.rows.first);
                leads_.push_back({{seed.strand, offset, locus.depth, position}, rows});
            }
        }
        if (offset == first_offset) return;
        locus = extended.empty() ? shorten_and_step(left, locus)
                                 : esa::Locus{extended, locus.depth + 1};
    }
}

Rows SeedScanner::step_left(Symbol symbol, Rows rows) const {
    return symbol == unmatchable ? Rows{} : source_.fm.forward.backward_step(symbol, rows);
}

/// The longest string that occurs and is `symbol` followed by a proper prefix of the locus.
esa::Locus SeedScanner::shorten_and_step(Symbol symbol, esa::Locus locus) const {
    while (symbol != unmatchable && locus.depth > 0) {
        const esa::Locus parent = esa::parent_locus(source_.tables, locus.rows);
        if (parent.depth >= locus.depth) break;  // only after damage
        locus = parent;
        const Rows rows = step_left(symbol, locus.rows);
        if (!rows.empty()) return {rows, locus.depth + 1};
    }
    return {{0, source_.tables.size()}, 0};
}

}  // namespace suffice::repeats
