#include "engine/classic/matcher.hpp"

#include <algorithm>
#include <utility>

#include <suffice/classic.hpp>

namespace suffice::classic {
namespace {

using text::Symbol;

template <typename Letters>
std::vector<std::size_t> longest_borders(const Letters& pattern) {
    std::vector<std::size_t> borders(pattern.size());
    for (std::size_t at = 1, length = 0; at < pattern.size(); ++at) {
        while (length > 0 && pattern[length] != pattern[at]) length = borders[length - 1];
        if (pattern[length] == pattern[at]) ++length;
        borders[at] = length;
    }
    return borders;
}

class NaiveMatcher final : public Matcher {
public:
    explicit NaiveMatcher(std::vector<Symbol> pattern) : pattern_(std::move(pattern)) {}

    void reset() override { window_.clear(); }

    void feed(std::span<const Symbol> piece, std::vector<std::size_t>& ends) override {
        const std::size_t kept = window_.size();
        window_.insert(window_.end(), piece.begin(), piece.end());
        std::size_t start = 0;
        for (; start + pattern_.size() <= window_.size(); ++start) {
            std::size_t length = 0;
            while (length < pattern_.size() && pattern_[length] == window_[start + length])
                ++length;
            comparisons_ += std::min(length + 1, pattern_.size());
            if (length == pattern_.size()) ends.push_back(start + length - kept);
        }
        window_.erase(window_.begin(), window_.begin() + start);
    }

    [[nodiscard]] std::uint64_t comparisons() const override { return comparisons_; }

private:
    std::vector<Symbol> pattern_;
    std::vector<Symbol> window_;  ///< From the first start that has not been tried.
    std::uint64_t comparisons_ = 0;
};

class KmpMatcher final : public Matcher {
public:
    explicit KmpMatcher(std::vector<Symbol> pattern)
        : pattern_(std::move(pattern)), borders_(longest_borders(pattern_)) {}

    void reset() override { matched_ = 0; }

    // A comparison either is a symbol's last or shortens the match, which grows by one a symbol.
    void feed(std::span<const Symbol> piece, std::vector<std::size_t>& ends) override {
        std::size_t matched = matched_;
        std::uint64_t fallbacks = 0;
        for (std::size_t at = 0; at < piece.size(); ++at) {
            bool equal = false;
            while (!(equal = pattern_[matched] == piece[at]) && matched > 0) {
                matched = borders_[matched - 1];
                ++fallbacks;
            }
            matched += equal ? 1 : 0;
            if (matched < pattern_.size()) continue;
            ends.push_back(at + 1);
            matched = borders_.back();
        }
        matched_ = matched;
        comparisons_ += piece.size() + fallbacks;
    }

    [[nodiscard]] std::uint64_t comparisons() const override { return comparisons_; }

private:
    std::vector<Symbol> pattern_;
    std::vector<std::size_t> borders_;
    std::size_t matched_ = 0;  ///< The longest proper prefix of the pattern that ends the text.
    std::uint64_t comparisons_ = 0;
};

}  // namespace

std::unique_ptr<Matcher> naive_matcher(std::vector<Symbol> pattern) {
    return std::make_unique<NaiveMatcher>(std::move(pattern));
}

std::unique_ptr<Matcher> kmp_matcher(std::vector<Symbol> pattern) {
    return std::make_unique<KmpMatcher>(std::move(pattern));
}

}  // namespace suffice::classic

std::vector<std::size_t> suffice::border_table(std::string_view pattern) {
    return classic::longest_borders(pattern);
}
