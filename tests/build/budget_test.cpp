#include "engine/build/budget.hpp"

#include <doctest/doctest.h>

#include <filesystem>
#include <fstream>

#include <suffice/error.hpp>

#include "engine/build/free_memory.hpp"
#include "engine/sort/large_array.hpp"
#include "tests/support/scratch_folder.hpp"

namespace suffice::building {
namespace {

/// A folder that stands in for the root of the file system.
struct MockSystem {
    MockSystem() {
        set("proc/meminfo", "MemTotal: 9000 kB\nMemFree: 10 kB\nMemAvailable: 8000 kB");
    }

    void set(const std::string& name, std::string_view content) const {
        std::filesystem::create_directories((root.path() / name).parent_path());
        std::ofstream(root.path() / name) << content << "\n";
    }

    [[nodiscard]] std::uint64_t free() const { return free_memory(root.path()); }

    testing::ScratchFolder root;
};

TEST_CASE_FIXTURE(MockSystem, "the tightest control group of version 2 counts") {
    CHECK(free() == 8000 * 1024);
    set("proc/self/cgroup", "0::/jobs/one");
    set("sys/fs/cgroup/jobs/one/memory.max", "max");
    CHECK(free() == 8000 * 1024);
    set("sys/fs/cgroup/jobs/memory.max", "5000");
    set("sys/fs/cgroup/jobs/memory.current", "3000");
    set("sys/fs/cgroup/jobs/memory.stat", "anon 2300\ninactive_file 500\nactive_file 200");
    CHECK(free() == 2700);
    set("sys/fs/cgroup/jobs/one/memory.high", "1000");
    CHECK(free() == 1000);
    set("sys/fs/cgroup/jobs/one/memory.current", "1200");
    CHECK(free() == 0);
}

TEST_CASE_FIXTURE(MockSystem, "a control group of version 1 counts, in a container too") {
    set("proc/self/cgroup", "5:cpu:/other\n4:blkio,memory:/docker/abc\n0::/");
    set("sys/fs/cgroup/memory/other/memory.limit_in_bytes", "1");
    set("sys/fs/cgroup/memory/memory.limit_in_bytes", "9223372036854771712");
    CHECK(free() == 8000 * 1024);
    set("sys/fs/cgroup/memory/memory.limit_in_bytes", "7000");
    set("sys/fs/cgroup/memory/memory.usage_in_bytes", "3000");
    set("sys/fs/cgroup/memory/memory.stat", "inactive_file 1\ntotal_inactive_file 1000");
    CHECK(free() == 5000);
}

TEST_CASE("a disk that is too small is refused with the amount and the way out") {
    const testing::ScratchFolder folder;
    const Budget budget({}, folder.path() / "index.sfx");
    constexpr std::uint64_t exbibyte = std::uint64_t{1} << 60;
    CHECK_NOTHROW(budget.check_disks(1, 1));
    CHECK_THROWS_WITH_AS(budget.check_disks(exbibyte - 1, 0),
                         doctest::Contains("index needs at least 1073741824G; make room"),
                         ResourceError);
    CHECK_THROWS_WITH_AS(budget.check_disks(1, exbibyte), doctest::Contains("--temp-dir"),
                         ResourceError);
}

TEST_CASE("an allowance counts the pages that are held") {
    {
        const sort::Allowance allowance(1000);
        sort::LargeArray<char> first(600);
        CHECK_THROWS_AS(sort::LargeArray<char>(401), sort::AllowanceExceeded);
        CHECK_THROWS_AS(first.resize(1001), sort::AllowanceExceeded);
        first = {};
        CHECK_NOTHROW(sort::LargeArray<char>(1000));
    }
    CHECK_NOTHROW(sort::LargeArray<char>(2000));
}

}  // namespace
}  // namespace suffice::building
