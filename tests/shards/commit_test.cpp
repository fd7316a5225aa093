// Stops every kind of change at each of its writes, syncs, links and renames in turn. This program
// defines those functions itself, so the library calls them in the place of the C library's.
#include <doctest/doctest.h>
#include <fcntl.h>
#include <linux/fs.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <functional>
#include <map>
#include <string>
#include <vector>

#include <suffice/suffice.hpp>

#include "tests/support/scratch_folder.hpp"

namespace {

/// Asked before each call for an error to fail it with, or 0.
std::function<int(long call, bool exchanges)> fault;

template <typename... Arguments>
long faulty(long call, bool exchanges, Arguments... arguments) {
    if (const int error = fault ? fault(call, exchanges) : 0) {
        errno = error;
        return -1;
    }
    return syscall(call, arguments...);
}

}  // namespace

// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name): the C library's are reserved.
extern "C" {
ssize_t pwrite(int file, const void* bytes, size_t size, off_t offset) {
    return faulty(SYS_pwrite64, false, file, bytes, size, offset);
}
int fsync(int file) { return static_cast<int>(faulty(SYS_fsync, false, file)); }
int linkat(int from_folder, const char* from, int to_folder, const char* to, int flags) noexcept {
    return static_cast<int>(faulty(SYS_linkat, false, from_folder, from, to_folder, to, flags));
}
int link(const char* from, const char* to) noexcept {
    return linkat(AT_FDCWD, from, AT_FDCWD, to, 0);
}
int renameat2(int from_folder, const char* from, int to_folder, const char* to,
              unsigned flags) noexcept {
    return static_cast<int>(
        faulty(SYS_renameat2, flags == RENAME_EXCHANGE, from_folder, from, to_folder, to, flags));
}
int rename(const char* from, const char* to) noexcept {
    return renameat2(AT_FDCWD, from, AT_FDCWD, to, 0);
}
}
// NOLINTEND(readability-inconsistent-declaration-parameter-name)

namespace suffice {
namespace {

namespace fs = std::filesystem;
using Files = std::map<std::string, std::string>;

enum class Verb : std::uint8_t { build, add, merge };

struct Change {
    const char* name;
    std::uint64_t old_shard_size;
    Verb verb;
    std::uint64_t shard_size;
};

constexpr Change changes[] = {
    {"add to a file", 0, Verb::add, 0},       {"add to a folder", 8, Verb::add, 0},
    {"merge into a file", 8, Verb::merge, 0}, {"merge into shards", 8, Verb::merge, 100},
    {"split a file", 0, Verb::merge, 8},      {"folder over folder", 8, Verb::build, 8},
    {"folder over file", 0, Verb::build, 8},  {"file over folder", 8, Verb::build, 0},
};

/// An index in a folder of its own, and a change to make to it.
class Stage {
public:
    explicit Stage(const Change& change) : change_(change) {
        build({inputs_.write("old.fa", ">a\nGATTACA\n>b\nCCGGTTA\n")}, index(),
              {.profile = Profile::fm, .threads = 1, .shard_size = change.old_shard_size});
        inputs_.write("new.fa", ">a\nGATTACA\n>c\nTTTTGGG\n");
        fs::copy(home_.path(), inputs_ / "backup", fs::copy_options::recursive);
    }

    [[nodiscard]] fs::path index() const { return home_ / "index"; }

    void apply() const {
        const BuildOptions options{.profile = Profile::fm,
                                   .threads = 1,
                                   .overwrite = true,
                                   .shard_size = change_.shard_size};
        if (change_.verb == Verb::build) build({inputs_ / "new.fa"}, index(), options);
        if (change_.verb == Verb::add) add(index(), {inputs_ / "new.fa"}, options);
        if (change_.verb == Verb::merge) merge(index(), {}, options);
    }

    void restore() const {
        fs::remove_all(home_.path());
        fs::copy(inputs_ / "backup", home_.path(), fs::copy_options::recursive);
    }

    [[nodiscard]] std::string content() const {
        const Index opened = Index::open(index());
        opened.verify();
        std::string all = std::to_string(opened.info().shards);
        for (std::uint64_t number = 0; number < opened.document_count(); ++number) {
            all += ' ' + opened.extract(number, 0, opened.document(number).length);
        }
        return all;
    }

    [[nodiscard]] Files files() const {
        Files all;
        for (const auto& entry : fs::recursive_directory_iterator(home_.path())) {
            all[entry.path()] = entry.is_directory() ? "" : testing::read_file(entry.path());
        }
        return all;
    }

private:
    Change change_;
    testing::ScratchFolder inputs_;
    testing::ScratchFolder home_;
};

/// What a change does when nothing goes wrong.
struct Rehearsal {
    explicit Rehearsal(const Stage& stage)
        : old_content(stage.content()), old_files(stage.files()) {
        fault = [this](long, bool) { return ++calls, 0; };
        stage.apply();
        fault = {};
        new_content = stage.content();
        new_files = stage.files();
        REQUIRE(new_content != old_content);
    }

    int calls = 0;
    std::string old_content;
    std::string new_content;
    Files old_files;
    Files new_files;
};

TEST_CASE("a change that fails leaves the old index, and can be made again") {
    for (const Change& change : changes) {
        const Stage stage(change);
        const Rehearsal expected(stage);
        int failures = 0;
        for (int doomed = 0; doomed < expected.calls; ++doomed) {
            INFO(std::string(change.name), ", call ", doomed);
            stage.restore();
            fault = [left = doomed](long, bool) mutable { return left-- == 0 ? ENOSPC : 0; };
            try {
                stage.apply();
            } catch (const IoError&) {
                ++failures;
                CHECK(stage.content() == expected.old_content);
                // Only a build keeps its finished shards.
                if (change.verb != Verb::build) CHECK((stage.files() == expected.old_files));
                stage.apply();
            }
            fault = {};
            CHECK((stage.files() == expected.new_files));
        }
        CHECK(failures > expected.calls / 2);
    }
}

TEST_CASE("a change that is killed leaves the old index or the new, and the next tidies up") {
    constexpr int killed = 42;
    for (const Change& change : changes) {
        const Stage stage(change);
        const Rehearsal expected(stage);
        for (int doomed = 0; doomed < expected.calls; ++doomed) {
            INFO(std::string(change.name), ", call ", doomed);
            stage.restore();
            const pid_t child = fork();
            if (child == 0) {
                fault = [left = doomed](long, bool) mutable {
                    if (left-- == 0) _exit(killed);
                    return 0;
                };
                stage.apply();
                _exit(0);
            }
            int status = 0;
            REQUIRE(waitpid(child, &status, 0) == child);
            REQUIRE(WEXITSTATUS(status) == killed);
            if (stage.content() == expected.new_content) continue;
            CHECK(stage.content() == expected.old_content);
            stage.apply();
            Files left = stage.files();
            // A file is named a moment before its rename; outside our folder that name may stay.
            std::erase_if(left, [](const auto& file) {
                return file.first.ends_with(".tmp") &&
                       file.first.find("/index/") == std::string::npos;
            });
            CHECK((left == expected.new_files));
        }
    }
}

TEST_CASE("where a file and a folder cannot be exchanged, each stays what it is") {
    fault = [](long, bool exchanges) { return exchanges ? EINVAL : 0; };
    const Stage adding(changes[0]);
    adding.apply();
    CHECK(adding.content() == "1 GATTACA CCGGTTA GATTACA TTTTGGG");
    CHECK(adding.files().size() == 1);

    const Stage merging(changes[2]);
    merging.apply();
    CHECK(merging.content() == "1 GATTACA CCGGTTA");
    CHECK(merging.files().size() == 3);

    const Stage splitting(changes[4]);
    CHECK_THROWS_WITH_AS(splitting.apply(), doctest::Contains("cannot exchange"), IoError);
    CHECK(splitting.files().size() == 1);
    fault = {};
}

}  // namespace
}  // namespace suffice
