#include "engine/search/searcher.hpp"

#include <algorithm>

namespace suffice::search {
namespace {

constexpr std::size_t seeds_per_batch = 4096;
constexpr std::size_t letters_per_batch = 1 << 18;
/// A group is as many of a batch's tasks as may hold their leads in memory together.
constexpr std::uint64_t weight_per_group = 1 << 18;
constexpr std::size_t hits_per_call = 4096;

std::vector<Strand> strands_to_search(Alphabet alphabet, Strands strands) {
    if (alphabet != Alphabet::dna || strands == Strands::forward) return {Strand::forward};
    if (strands == Strands::reverse) return {Strand::reverse};
    return {Strand::forward, Strand::reverse};
}

Verifier make_verifier(const Target& target, TextWindow& window, const SearchOptions& options) {
    return {target.text, window, Matching::of(target.text.alphabet(), options), options.all_starts};
}

}  // namespace

Searcher::Searcher(const Target& target, const SearchOptions& options, const Costs& costs)
    : target_(target),
      options_(options),
      strands_(strands_to_search(target.text.alphabet(), options.strands)),
      finder_(target, Matching::of(target.text.alphabet(), options), options.method, costs),
      candidates_(target),
      window_(target),
      verifiers_{make_verifier(target, window_, options), make_verifier(target, window_, options)} {
}

/// Returns how many of the tasks make the next batch.
std::size_t Searcher::make_patterns(std::span<const Task> tasks) {
    std::size_t count = 0;
    std::size_t letters = 0;
    for (std::size_t seeds = 0;
         count < tasks.size() && seeds < seeds_per_batch && letters < letters_per_batch; ++count) {
        seeds += strands_.size() * (tasks[count].errors + 1);
        letters += tasks[count].letters.size();
    }
    if (strands_.back() == Strand::reverse) opposite_letters_.resize(letters);
    char* opposite = opposite_letters_.data();
    patterns_.clear();
    for (const Task& task : tasks.first(count)) {
        for (const Strand strand : strands_) {
            std::string_view on_strand = task.letters;
            if (strand == Strand::reverse) {
                text::reverse_complement(task.letters, opposite);
                on_strand = {opposite, task.letters.size()};
                opposite += task.letters.size();
            }
            patterns_.emplace_back(on_strand, strand, task.errors, options_);
        }
    }
    return count;
}

/// Calls finish(number of the batch's first task) whenever the finder holds a group's findings.
template <typename Finish>
void Searcher::for_each_group(std::span<const Task> tasks, ExactRows exact_rows,
                              const Finish& finish) {
    exact_rows_ = exact_rows;
    for (std::size_t first_task = 0; first_task < tasks.size();) {
        const std::size_t batch_size = make_patterns(tasks.subspan(first_task));
        finder_.look_up_seeds(patterns_);
        for (std::size_t first = 0, last = 0; first < patterns_.size(); first = last) {
            std::uint64_t weight = 0;
            while (last < patterns_.size() && weight < weight_per_group) {
                for (const std::size_t end = last + strands_.size(); last < end; ++last) {
                    weight += finder_.weight(last);
                }
            }
            finder_.find_leads(first, last, exact_rows);
            finish(first_task);
        }
        first_task += batch_size;
    }
}

/// Takes one pattern's findings off the front.
void Searcher::verify(std::span<const Finding>& findings, Verifier& verifier) {
    const std::size_t number = findings.front().pattern;
    const Pattern& pattern = patterns_[number];
    verifier.begin(pattern);
    for (; !findings.empty() && findings.front().pattern == number;
         findings = findings.subspan(1)) {
        const Finding& finding = findings.front();
        if (finding.kind == Finding::Kind::anywhere) verifier.check_everything();
        for (std::uint64_t left = finding.rows; left > 0;) {
            if (!window_.shows_everything()) expect_text(findings, finding.rows - left);
            const std::span<Diagonal> taken =
                candidates_.take(left, Verifier::first_read(pattern, finding.share));
            left -= taken.size();
            finding.kind == Finding::Kind::exact ? verifier.accept(taken)
                                                 : verifier.check(taken, finding.share);
        }
    }
}

/// Has the text of newly located candidates read back in one batch, whichever patterns they belong
/// to. The first of them follows `rows_done` rows of the first finding.
void Searcher::expect_text(std::span<const Finding> findings, std::uint64_t rows_done) {
    std::span<const Diagonal> located = candidates_.top_up();
    for (; !located.empty(); findings = findings.subspan(1), rows_done = 0) {
        const Finding& finding = findings.front();
        if (finding.kind == Finding::Kind::exact && exact_rows_ == ExactRows::count) continue;
        const auto own = located.first(std::min(located.size(), finding.rows - rows_done));
        located = located.subspan(own.size());
        if (finding.kind == Finding::Kind::exact) continue;
        for (const Diagonal candidate : own) {
            if (!window_.expect(Verifier::text_around(patterns_[finding.pattern], candidate)))
                return;
        }
    }
}

void Searcher::search(std::span<const Task> tasks, const Sink& sink) {
    const std::size_t strand_bit = strands_.size() - 1;
    for_each_group(tasks, ExactRows::locate, [&](std::size_t first_task) {
        candidates_.begin(finder_.leads());
        for (std::span<const Finding> findings = finder_.findings(); !findings.empty();) {
            const std::size_t task = findings.front().pattern >> strand_bit;
            std::array<bool, 2> verified{};
            while (!findings.empty() && findings.front().pattern >> strand_bit == task) {
                const std::size_t strand = findings.front().pattern & strand_bit;
                verify(findings, verifiers_[strand]);
                verified[strand] = true;
            }
            report(first_task + task, verified, sink);
        }
    });
}

/// Merges the strands' starts into hits.
void Searcher::report(std::size_t task, std::array<bool, 2> verified, const Sink& sink) {
    std::array<std::span<const Match>, 2> starts;
    for (std::size_t strand = 0; strand < starts.size(); ++strand) {
        if (verified[strand]) starts[strand] = verifiers_[strand].next();
    }
    hits_.clear();
    text::Extent extent;
    while (!starts[0].empty() || !starts[1].empty()) {
        const bool second =
            starts[0].empty() ||
            (!starts[1].empty() && starts[1].front().start() < starts[0].front().start());
        const std::size_t strand = second ? 1 : 0;
        const Match match = starts[strand].front();
        starts[strand] = starts[strand].subspan(1);
        if (match.start() >= extent.end) extent = target_.text.documents().extent_at(match.start());
        const Position end = verifiers_[strand].end_of(match, extent.end);
        if (match.start() >= extent.start && end <= extent.end) {  // else the index is damaged
            hits_.push_back({extent.document, match.start() - extent.start, end - extent.start,
                             strands_[strand], match.distance()});
        }
        if (hits_.size() == hits_per_call) {
            if (!sink(task, hits_)) return;
            hits_.clear();
        }
        if (starts[strand].empty()) starts[strand] = verifiers_[strand].next();
    }
    if (!hits_.empty()) sink(task, hits_);
}

void Searcher::count(std::span<const Task> tasks, std::span<std::uint64_t> counts) {
    const std::size_t strand_bit = strands_.size() - 1;
    for_each_group(tasks, ExactRows::count, [&](std::size_t first_task) {
        candidates_.begin(finder_.leads());
        for (std::span<const Finding> findings = finder_.findings(); !findings.empty();) {
            std::uint64_t& count = counts[first_task + (findings.front().pattern >> strand_bit)];
            if (findings.front().kind == Finding::Kind::exact) {
                count += findings.front().rows;
                findings = findings.subspan(1);
                continue;
            }
            Verifier& verifier = verifiers_.front();
            verify(findings, verifier);
            for (auto starts = verifier.next(); !starts.empty(); starts = verifier.next()) {
                count += starts.size();
            }
        }
    });
}

}  // namespace suffice::search
