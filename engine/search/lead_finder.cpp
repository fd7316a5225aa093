#include "engine/search/lead_finder.hpp"

#include <algorithm>

#include "engine/search/exact_lookup.hpp"
#include "engine/search/verifier.hpp"

namespace suffice::search {
namespace {

/// Bounds the leads that one pattern can hold in memory.
constexpr std::uint64_t max_visits = 1 << 22;

std::uint64_t rows_in(std::span<const Lead> leads) {
    std::uint64_t rows = 0;
    for (const Lead& lead : leads) rows += lead.rows.size();
    return rows;
}

}  // namespace

void LeadFinder::look_up_seeds(std::span<const Pattern> patterns) {
    patterns_ = patterns;
    seeds_.clear();
    lookups_.clear();
    for (const Pattern& pattern : patterns) {
        const std::size_t first = lookups_.size();
        if (method_ == Method::backtrack) {
            lookups_.push_back({});  // its one search starts from the empty string
        } else {
            const Scheme scheme(pattern, costs_.leftward_head(pattern));
            for (std::uint32_t search = 0; search < scheme.searches(); ++search) {
                lookups_.push_back({pattern[scheme.seed(search)]});
            }
        }
        seeds_.push_back({first, lookups_.size()});
    }
    look_up(target_, matching_, method_, costs_.early_stop(patterns.front()), lookups_);
    weigh_seeds();
    if (method_ != Method::backtrack) recut_heavy_seeds();
    exploration_of_.assign(lookups_.size(), unexplored);
}

void LeadFinder::weigh_seeds() {
    for (Seeds& seeds : seeds_) {
        seeds.rows = 0;
        for (std::size_t seed = seeds.first; seed < seeds.last; ++seed) {
            seeds.rows += lookups_[seed].rows.size();
        }
    }
}

void LeadFinder::recut_heavy_seeds() {
    bool any = false;
    for (std::size_t number = 0; number < seeds_.size(); ++number) {
        Seeds& seeds = seeds_[number];
        const Pattern& pattern = patterns_[number];
        if (seeds.rows <= seeds.last - seeds.first || !costs_.may_recut(pattern)) continue;
        recutter_.offer(std::span(lookups_).subspan(seeds.first, seeds.last - seeds.first),
                        costs_.rows_worth_recutting(pattern));
        any = seeds.recut = true;
    }
    if (!any) return;
    recutter_.recut(target_.fm, matching_.single_symbols(), costs_.early_stop(patterns_.front()));
    weigh_seeds();
}

Scheme LeadFinder::scheme_of(std::size_t pattern_number) {
    const Pattern& pattern = patterns_[pattern_number];
    const Seeds& seeds = seeds_[pattern_number];
    Scheme scheme(pattern, costs_.leftward_head(pattern));
    if (!seeds.recut) return scheme;
    cuts_.clear();
    for (std::size_t seed = seeds.first; seed < seeds.last; ++seed) {
        cuts_.push_back(
            static_cast<std::uint32_t>(lookups_[seed].letters.data() - pattern.letters.data()));
    }
    scheme.cut_at(cuts_);
    return scheme;
}

void LeadFinder::find_leads(std::size_t first, std::size_t last, ExactRows exact_rows) {
    steps_.clear();
    explorations_used_ = 0;
    for (std::size_t pattern = first; pattern < last; ++pattern) {
        if (seeds_[pattern].rows == 0) continue;
        method_ == Method::backtrack ? plan_backtracking(pattern) : plan_schemes(pattern);
    }
    explorer_.explore(steps_, std::span(explorations_).first(explorations_used_));
    findings_.clear();
    leads_.clear();
    for (std::size_t pattern = first; pattern < last; ++pattern) {
        if (seeds_[pattern].rows > 0) collect(pattern, exact_rows);
    }
}

// A search may spend what verifying its seed's rows would cost, or its part of a scan. So at worst
// a pattern takes twice as long as the better of those.
void LeadFinder::plan_schemes(std::size_t pattern_number) {
    const Pattern& pattern = patterns_[pattern_number];
    const Seeds& seeds = seeds_[pattern_number];
    const std::uint64_t candidate_cost = costs_.candidate(pattern);
    const auto is_heavy = [&](const fm::Lookup& lookup) {
        return lookup.rows.size() * candidate_cost > Costs::heavy_seed &&
               (pattern.errors > 0 || lookup.skipped > 0);
    };
    const auto lookups = std::span(lookups_).subspan(seeds.first, seeds.last - seeds.first);
    const std::uint64_t heavy = std::ranges::count_if(lookups, is_heavy);
    if (heavy == 0) return;

    decltype(Exploration::narrow) narrow;
    for (std::uint32_t spare = 0; spare < Exploration::spare_levels; ++spare) {
        narrow[0][spare] = costs_.narrow_branch(pattern, false, spare);
        narrow[1][spare] = costs_.narrow_branch(pattern, true, spare);
    }
    const std::uint64_t most = std::min(max_visits, costs_.scan(pattern) / Costs::visit) / heavy;
    const Scheme scheme = scheme_of(pattern_number);
    for (std::uint32_t search = 0; search < lookups.size(); ++search) {
        if (!is_heavy(lookups[search])) continue;
        const fm::Lookup& lookup = lookups[search];
        scheme.legs(search, Verifier::max_share_errors(pattern), legs_);
        // Without a reverse BWT to keep in step, a search can go on from where its lookup ended.
        const auto done = static_cast<std::uint32_t>(
            target_.fm.is_compact() ? lookup.letters.size() - lookup.skipped : 0);
        if (done >= longest_scheme_route || (legs_.empty() && lookup.skipped == 0)) continue;
        const std::uint64_t budget = lookup.rows.size() * candidate_cost / Costs::visit;
        Exploration& exploration =
            add_exploration(pattern, seeds.first + search, std::min(budget, most));
        exploration.narrow = narrow;
        exploration.first_step += done;
        if (done > 0) exploration.start = lookup.rows;
        add_scheme_route(pattern, scheme.seed(search), legs_, costs_.chance_length(), steps_);
    }
}

void LeadFinder::plan_backtracking(std::size_t pattern_number) {
    const Pattern& pattern = patterns_[pattern_number];
    const std::uint64_t budget = pattern.length() + costs_.scan(pattern) / Costs::visit;
    add_exploration(pattern, seeds_[pattern_number].first, std::min(budget, max_visits))
        .narrow = {};
    if (!add_backtracking_route(pattern, target_, matching_, steps_)) {
        --explorations_used_;
        seeds_[pattern_number].rows = 0;
    }
}

Exploration& LeadFinder::add_exploration(const Pattern& pattern, std::size_t seed,
                                         std::uint64_t budget) {
    if (explorations_used_ == explorations_.size()) explorations_.emplace_back();
    exploration_of_[seed] = explorations_used_;
    Exploration& exploration = explorations_[explorations_used_++];
    exploration.start = {0, target_.fm.rows()};
    exploration.first_step = static_cast<std::uint32_t>(steps_.size());
    exploration.indels = pattern.indels;
    exploration.budget = static_cast<std::int64_t>(budget);
    exploration.leads.clear();
    return exploration;
}

void LeadFinder::collect(std::size_t pattern_number, ExactRows exact_rows) {
    const Pattern& pattern = patterns_[pattern_number];
    const Seeds& seeds = seeds_[pattern_number];
    const bool backtracks = method_ == Method::backtrack;
    const Share whole{{0, pattern.length()}, pattern.errors};
    if (pattern.errors == 0 && !backtracks && lookups_[seeds.first].skipped == 0) {
        findings_.push_back({pattern_number, Finding::Kind::exact, whole, seeds.rows});
        if (exact_rows == ExactRows::locate) collect_seed(seeds.first, 0);
        return;
    }

    const std::size_t earlier_findings = findings_.size();
    const std::size_t earlier_leads = leads_.size();
    const Scheme scheme = scheme_of(pattern_number);
    std::uint64_t total = 0;
    for (std::uint32_t search = 0; search < seeds.last - seeds.first; ++search) {
        if (lookups_[seeds.first + search].rows.empty()) continue;
        const Share share =
            backtracks ? whole : scheme.share(search, Verifier::max_share_errors(pattern));
        if (findings_.size() == earlier_findings || findings_.back().share != share) {
            findings_.push_back({pattern_number, Finding::Kind::candidates, share});
        }
        // Backtracking needs its seed only when it ran out of budget, and then a scan follows.
        const std::uint64_t rows = collect_seed(seeds.first + search, scheme.seed(search).first);
        findings_.back().rows += rows;
        total += rows;
    }
    if (total >= target_.fm.rows() || total * costs_.candidate(pattern) > costs_.scan(pattern)) {
        findings_.resize(earlier_findings);
        leads_.resize(earlier_leads);
        findings_.push_back({pattern_number, Finding::Kind::anywhere, whole});
    }
}

std::uint64_t LeadFinder::collect_seed(std::size_t seed, std::uint32_t offset) {
    const fm::Lookup& lookup = lookups_[seed];
    if (exploration_of_[seed] != unexplored) {
        const Exploration& exploration = explorations_[exploration_of_[seed]];
        const std::uint64_t rows = rows_in(exploration.leads);
        if (exploration.budget >= 0 && rows < lookup.rows.size()) {
            leads_.insert(leads_.end(), exploration.leads.begin(), exploration.leads.end());
            return rows;
        }
    }
    leads_.push_back({lookup.rows, offset + static_cast<std::uint32_t>(lookup.skipped)});
    return lookup.rows.size();
}

}  // namespace suffice::search
