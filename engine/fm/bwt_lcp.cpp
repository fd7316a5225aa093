#include "engine/fm/bwt_lcp.hpp"

#include <algorithm>
#include <deque>
#include <vector>

// The rows of the strings of one length are found from those of the strings one shorter, breadth
// first. The row after a string's last shares less than the whole string with the row above it. So
// the first string to end there has length lcp + 1, and later ones need not be followed.

namespace suffice::fm {
namespace {

/// The intervals of strings of one length. A queue for each first symbol keeps them in row order,
/// so that each length is one sweep over the BWT.
class IntervalQueues {
public:
    [[nodiscard]] bool empty() const { return symbols_.empty(); }

    void push(Symbol symbol, Rows rows) {
        if (queues_[symbol].empty()) symbols_.push_back(symbol);
        queues_[symbol].push_back(rows);
    }

    template <typename Visit>
    void drain(const Visit& visit) {
        std::ranges::sort(symbols_);
        for (const Symbol symbol : symbols_) {
            for (auto& queue = queues_[symbol]; !queue.empty(); queue.pop_front()) {
                visit(queue.front());
            }
        }
        symbols_.clear();
    }

private:
    std::vector<std::deque<Rows>> queues_{text::max_symbols};
    std::vector<Symbol> symbols_;  ///< Those whose queue is in use.
};

/// The strings of length 1. Each terminator is a symbol of its own.
IntervalQueues single_symbols(const WaveletShape& shape, std::vector<bool>& known) {
    IntervalQueues queues;
    const auto add = [&](Symbol symbol, Rows rows) {
        known[rows.last] = true;
        queues.push(symbol, rows);
    };
    for (Row row = 0; row < shape.rows_of(text::terminator).last; ++row) {
        add(text::terminator, {row, row + 1});
    }
    for (Symbol symbol = 1; std::size_t{symbol} < shape.symbol_count(); ++symbol) {
        if (!shape.rows_of(symbol).empty()) add(symbol, shape.rows_of(symbol));
    }
    return queues;
}

}  // namespace

BwtLcp::BwtLcp(const WaveletTree& bwt) : low_(bwt.shape().rows()), high_(bwt.shape().rows()) {
    std::vector<bool> known(bwt.shape().rows() + 1);
    known.front() = known.back() = true;
    IntervalQueues current = single_symbols(bwt.shape(), known);
    IntervalQueues longer;
    std::vector<SymbolRows> steps;
    for (std::uint64_t lcp = 1; !current.empty(); ++lcp) {
        current.drain([&](Rows rows) {
            if (rows.size() == 1) {
                steps.assign(1, bwt.access(rows.first));
            } else {
                bwt.backward_steps(rows, steps);
            }
            for (const SymbolRows& step : steps) {
                const Row row = step.rows.last;
                if (step.symbol == text::terminator || known[row]) continue;
                known[row] = true;
                low_[row] = static_cast<std::uint32_t>(lcp);
                if (lcp >> 32 != 0) high_[row] = static_cast<std::uint16_t>(lcp >> 32);
                longer.push(step.symbol, step.rows);
            }
        });
        std::swap(current, longer);
    }
}

}  // namespace suffice::fm
