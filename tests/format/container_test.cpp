#include "format/container.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cstring>
#include <numeric>
#include <vector>

#include <suffice/error.hpp>

#include "tests/support/sections.hpp"

namespace suffice::format {
namespace {

using testing::ScratchFolder;

std::string small_container() {
    const ScratchFolder folder;
    ContainerWriter writer(folder / "small", IfExists::refuse);
    writer.write("numbers", std::vector<std::uint32_t>{3, 1, 4, 1, 5});
    writer.write("nothing", std::string_view());
    writer.write("remark", std::string_view("may be skipped"), Need::optional);
    writer.commit();
    return testing::read_file(folder / "small");
}

/// What opening and verifying these bytes throws; empty if nothing.
std::string complaint_about(ScratchFolder& folder, std::string_view bytes) {
    try {
        Container(folder.write("changed", bytes)).verify();
    } catch (const Error& error) {
        return error.what();
    }
    return "";
}

bool mentions(const std::string& message, std::string_view words) {
    return message.find(words) != std::string::npos;
}

}  // namespace

TEST_CASE("sections come back aligned and whole, also when longer than one write") {
    std::vector<std::uint64_t> values(1'200'000);
    std::iota(values.begin(), values.end(), 7);
    Container container = testing::written_by([&](ContainerWriter& writer) {
        writer.write("odd", std::string_view("abc"));
        writer.write("long", values);
    });
    CHECK_NOTHROW(container.verify());
    const auto read = container.claim_array<std::uint64_t>("long");
    CHECK(reinterpret_cast<std::uintptr_t>(read.data()) % 64 == 0);
    CHECK(std::ranges::equal(read, values));
    CHECK_THROWS_AS(container.claim_array<std::uint32_t>("long"), CorruptIndexError);
    CHECK_THROWS_AS(container.claim("absent"), CorruptIndexError);
}

TEST_CASE("an unknown section is skipped if optional, and refused by name if required") {
    ScratchFolder folder;
    Container container(folder.write("small", small_container()));
    container.claim("numbers");
    CHECK_THROWS_WITH_AS(container.refuse_unknown_sections(), doctest::Contains("nothing"),
                         IncompatibleIndexError);
    container.claim("nothing");
    CHECK_NOTHROW(container.refuse_unknown_sections());
}

TEST_CASE("a file of any other length is refused at open") {
    ScratchFolder folder;
    const std::string bytes = small_container();
    CHECK(complaint_about(folder, bytes).empty());
    CHECK(mentions(complaint_about(folder, ""), "is empty"));
    for (std::size_t length = 1; length < bytes.size(); ++length) {
        CHECK(mentions(complaint_about(folder, bytes.substr(0, length)), "cut off"));
    }
    CHECK(mentions(complaint_about(folder, bytes + '\0'), "too long"));
}

TEST_CASE("any changed byte is found, and its place is named") {
    ScratchFolder folder;
    const std::string bytes = small_container();
    const std::vector<std::string> places = {"header", "numbers", "nothing", "remark", "table"};
    for (std::size_t at = 0; at < bytes.size(); ++at) {
        std::string changed = bytes;
        changed[at] ^= 0x10;
        CAPTURE(at);
        CHECK(mentions(complaint_about(folder, changed),
                       places[std::min(at / 64, places.size() - 1)]));
    }
}

TEST_CASE("a newer format version is refused by its number") {
    ScratchFolder folder;
    std::string bytes = small_container();
    const std::uint32_t newer = 77;
    std::memcpy(&bytes[offsetof(Header, version)], &newer, sizeof newer);
    CHECK_THROWS_WITH_AS(Container(folder.write("newer", bytes)), doctest::Contains("version 77"),
                         IncompatibleIndexError);
}

TEST_CASE("a missing or foreign file is refused") {
    ScratchFolder folder;
    CHECK_THROWS_WITH_AS(Container(folder / "none"), doctest::Contains("No such file"), IoError);
    CHECK(mentions(complaint_about(folder, ">chr1\nACGT\n"), "not a Suffice index"));
}

}  // namespace suffice::format
