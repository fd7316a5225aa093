// Also runs under ThreadSanitizer, with only the sources that opening and searching need.

#include <doctest/doctest.h>

#include <atomic>
#include <future>
#include <latch>

#include <suffice/index.hpp>
#include <suffice/suffix_tree.hpp>

#include "tests/reliability/frozen.hpp"
#include "tests/support/scratch_folder.hpp"

namespace suffice::testing {
namespace {

using Answers = std::vector<std::uint64_t>;

void add_hits(const std::vector<Hit>& hits, Answers& answers) {
    for (const Hit& hit : hits) answers.insert(answers.end(), {hit.document, hit.start, hit.end});
}

/// Includes the calls that compute something once and keep it.
Answers answers_of(const Index& index, const std::optional<SuffixTree>& tree = {}) {
    Answers answers;
    if (index.info().shards == 1) answers = index.table(Table::lcp, 0, 500);
    if (tree) answers.push_back(tree->longest_common_extension({0, 0}, {2, 0}));
    const std::string query = index.extract(0, 10, 40);
    for (const SearchOptions& options : {SearchOptions{},
                                         {.mismatches = 3},
                                         {.edits = 4, .method = Method::schemes},
                                         {.edits = 1, .method = Method::backtrack}}) {
        const std::vector<Hit> hits = index.search(query, options);
        add_hits(hits, answers);
        answers.push_back(index.count(query, options));
        answers.push_back(index.alignment(query, hits.at(0), options).size());
    }
    add_hits(index.cursor().extend_right(query[1]).extend_left(query[0]).locate(), answers);
    return answers;
}

std::optional<SuffixTree> tree_of(const Index& index) {
    if (index.info().profile != Profile::full || index.info().shards > 1) return {};
    return SuffixTree(index);
}

TEST_CASE("threads that share an index get the answers of one thread") {
    for (const auto& entry : std::filesystem::directory_iterator(frozen(""))) {
        if (entry.path().extension() != ".sfx") continue;
        INFO(entry.path().string());
        const auto shared = Index::open(entry.path());
        const auto tree = tree_of(shared);
        std::array<std::future<Answers>, 4> threads;
        std::latch start(threads.size());
        for (auto& thread : threads) {
            thread = std::async(std::launch::async, [&] {
                start.arrive_and_wait();
                return answers_of(Index(shared), tree);
            });
        }
        // Only now, so that the threads are also the first to need the process's own tables.
        for (auto& thread : threads) thread.wait();
        const auto alone = Index::open(entry.path());
        for (auto& thread : threads) CHECK(thread.get() == answers_of(alone, tree_of(alone)));
    }
}

TEST_CASE("an open index outlives the replacement and the removal of its file") {
    const std::array files = {frozen("dna-full.sfx"), frozen("protein-fm.sfx")};
    const std::array expected = {answers_of(Index::open(files[0])),
                                 answers_of(Index::open(files[1]))};
    ScratchFolder folder;
    const auto path = folder.write("index", read_file(files[0]));
    const auto first = Index::open(path);

    std::atomic<bool> enough = false;
    auto writer = std::async(std::launch::async, [&] {
        for (std::size_t turn = 1; turn == 1 || !enough; ++turn) {
            std::filesystem::rename(folder.write("new", read_file(files[turn % 2])), path);
        }
    });
    for (int round = 0; round < 30; ++round) {
        Answers answers;
        CHECK_NOTHROW(answers = answers_of(Index::open(path)));
        CHECK((answers == expected[0] || answers == expected[1]));
    }
    enough = true;
    writer.get();
    std::filesystem::remove(path);
    CHECK(answers_of(first) == expected[0]);
}

}  // namespace
}  // namespace suffice::testing
