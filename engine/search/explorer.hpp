#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "engine/search/costs.hpp"
#include "engine/search/route.hpp"

namespace suffice::search {

/// Rows whose suffixes may be where letter `offset` of a pattern lies.
struct Lead {
    fm::Rows rows;
    std::uint32_t offset = 0;
};

/// One search along a route, and its outcome.
struct Exploration {
    static constexpr std::uint32_t spare_levels = 6;

    fm::Rows start;  ///< Of the letters before the first step, which went leftwards.
    std::uint32_t first_step = 0;
    bool indels = false;
    /// By in_repeat and spare errors: a branch with no more rows than this becomes a lead.
    std::array<std::array<std::uint64_t, spare_levels>, 2> narrow{};
    std::int64_t budget = 0;  ///< Visits and leads. Below zero the leads are incomplete.
    std::vector<Lead> leads;
};

/// Follows many routes through the index at once. All their branches share one stack,
/// and are visited a few hundred at a time, so that their cache misses overlap.
class Explorer {
public:
    Explorer(const fm::FmIndex& index, const Matching& matching)
        : index_(index), matching_(matching) {}

    void explore(std::span<const Step> steps, std::span<Exploration> explorations);

private:
    /// The last column of a branch's alignment.
    enum class Column : std::uint8_t { match, substitution, query_only, text_only };

    struct Branch {
        fm::Rows range;       ///< In the tree of the step's direction: rows, or digits of `node`.
        fm::Row other_first;  ///< The first row in the other tree.
        std::uint32_t exploration;
        std::uint32_t step;
        std::uint32_t errors;
        std::uint16_t node;
        Symbol last_symbol;
        Column last;
    };

    void octal_round();
    void compressed_round();
    /// Takes the top of the stack.
    std::span<const Branch> take_round(std::size_t most);
    /// Takes the ranks of each digit at both ends of the branch's range.
    template <std::size_t arity>
    void visit(const Branch& branch, const std::array<std::uint64_t, arity>& before,
               const std::array<std::uint64_t, arity>& through);
    void take_symbol(Branch child, Symbol symbol, bool matches);
    void leave_letter_out(Branch branch);
    void advance(Branch branch, Column column);
    void arrive(const Branch& branch);

    [[nodiscard]] const succinct::DigitSequence& digits_of(const Branch& branch) const {
        return (steps_[branch.step].rightwards ? index_.reverse : index_.forward).digits();
    }

    const fm::FmIndex& index_;
    const Matching& matching_;
    std::span<const Step> steps_;
    std::span<Exploration> explorations_;
    std::vector<Branch> waiting_;
    std::vector<Branch> round_;
};

}  // namespace suffice::search
