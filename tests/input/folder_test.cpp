#include <sys/stat.h>

#include "tests/input/reading.hpp"
#include "tests/support/scratch_folder.hpp"

namespace suffice::testing {
namespace {

namespace fs = std::filesystem;

TEST_CASE("folders are walked in sorted order, through include and exclude") {
    ScratchFolder folder;
    fs::create_directories(folder / "b/deep");
    for (const char* name : {"c.h", "b/z.c", "b/deep/y.c", "a.c", "B.c", ".hidden"})
        folder.write(name, "");
    const auto listed = [&folder](const InputOptions& options) {
        std::string names;
        for (const auto& file : text::list_files({folder.path()}, options, {})) {
            names += file.path.lexically_relative(folder.path()).string() + ' ';
        }
        return names;
    };
    CHECK(listed({}) == ".hidden B.c a.c b/deep/y.c b/z.c c.h ");
    CHECK(listed({.include = {"*.h", "y*"}}) == "b/deep/y.c c.h ");
    CHECK(listed({.include = {"*.c"}, .exclude = {"deep"}}) == "B.c a.c b/z.c ");
    CHECK(listed({.include = {"b/*"}}) == "b/deep/y.c b/z.c ");
    CHECK(listed({.include = {"**/?.c"}, .exclude = {"b/", "a.c/"}}) == "B.c a.c ");
    CHECK(documents_at(folder.path(), {.include = {"*.rs"}}).error == Has{"check --include"});
    CHECK(documents_at(folder / "a.c", {.include = {"*.rs"}}).records.size() == 1);
}

TEST_CASE("long lines, Latin-1 and link loops: every file is read, and the rest is listed") {
    ScratchFolder folder;
    const std::string long_line(1'000'000, 'x');
    folder.write("a", long_line);
    folder.write("b\xe9", "caf\xe9");
    fs::create_symlink("a", folder / "c");
    fs::create_directory_symlink(".", folder / "loop");
    fs::create_symlink("self", folder / "self");
    fs::create_symlink("nowhere", folder / "dangling");
    REQUIRE(::mkfifo((folder / "pipe").c_str(), 0600) == 0);

    const Reading reading = documents_at(folder.path());
    REQUIRE(reading.records.size() == 3);
    CHECK((reading.records[0].letters == long_line));
    CHECK(reading.records[1].name == (folder / "b\xe9").string());
    CHECK(reading.records[1].letters == "caf\xe9");
    for (const std::string name : {"loop", "self", "dangling", "pipe"}) {
        CHECK(reading.warnings == Has{"/" + name + ": skipped"});
    }
}

TEST_CASE("in a folder, how a file begins never stops the build") {
    for (const std::string bytes : {">out\nrun(1);\n", "> Ready?\nNO\n", "@x\nfoo\n+\n", ">word\n",
                                    "\x1f\x8b\x08 is how gzip begins, and this is none"}) {
        ScratchFolder folder;
        const fs::path path = folder.write("file", bytes);
        const Reading reading = documents_at(folder.path());
        CHECK(reading.summary() == path.string() + "=" + bytes + ";");
        CHECK(reading.warnings == Has{path.string()});
    }
}

TEST_CASE("in a folder, sequence files are still read as such, and damaged ones refused") {
    ScratchFolder folder;
    folder.write("a", ">a\nACGT\n");
    folder.write("b", "@b\nGG\n+\nII\n");
    CHECK(documents_at(folder.path()).summary() == "a=ACGT;b=GG;");
    folder.write("d.gz", "\x1f\x8b\x08");
    CHECK(documents_at(folder.path()).error == Has{"d.gz: byte 3"});
    folder.write("c.fa", ">c\nACGT$ACGT\n");
    CHECK(documents_at(folder.path()).error == Has{"c.fa: line 2"});
}

TEST_CASE("inputs that hold nothing to read are named") {
    const ScratchFolder folder;
    CHECK(documents_at(folder.path()).error == Has{"holds no file"});
    CHECK(documents_at(folder / "absent").error == Has{"absent: cannot open: No such file"});
    CHECK_THROWS_AS(text::list_files({"-", "-"}, {}, {}), ArgumentError);
}

}  // namespace
}  // namespace suffice::testing
