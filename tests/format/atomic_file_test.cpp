#include "format/atomic_file.hpp"

#include <doctest/doctest.h>

#include <iterator>

#include <suffice/error.hpp>

#include "tests/support/scratch_folder.hpp"

namespace suffice::format {
namespace {

void put(AtomicFile& file, std::string_view content) {
    file.write(0, std::as_bytes(std::span(content)));
}

std::ptrdiff_t files_in(const testing::ScratchFolder& folder) {
    return std::distance(std::filesystem::directory_iterator(folder.path()), {});
}

}  // namespace

TEST_CASE("a file is replaced only on commit, and nothing else is left") {
    testing::ScratchFolder folder;
    const auto path = folder.write("target", "old");
    {
        AtomicFile abandoned(path, IfExists::replace);
        put(abandoned, "lost");
    }
    AtomicFile file(path, IfExists::replace);
    put(file, "new");
    CHECK(testing::read_file(path) == "old");
    file.commit();
    CHECK(testing::read_file(path) == "new");
    CHECK(files_in(folder) == 1);
}

TEST_CASE("a file that must not be replaced is kept, even if it appears meanwhile") {
    testing::ScratchFolder folder;
    {
        AtomicFile file(folder / "target", IfExists::refuse);
        put(file, "mine");
        folder.write("target", "theirs");
        CHECK_THROWS_WITH_AS(file.commit(), doctest::Contains("already exists"), IoError);
    }
    CHECK_THROWS_AS(AtomicFile(folder / "target", IfExists::refuse), IoError);
    CHECK(testing::read_file(folder / "target") == "theirs");
    CHECK(files_in(folder) == 1);
}

TEST_CASE("a missing folder is reported before anything is written") {
    const testing::ScratchFolder folder;
    CHECK_THROWS_WITH_AS(AtomicFile(folder / "no/target", IfExists::replace),
                         doctest::Contains("No such file"), IoError);
}

}  // namespace suffice::format
