#include "engine/text/stored_text.hpp"

#include <doctest/doctest.h>

#include "tests/support/random_text.hpp"
#include "tests/support/sections.hpp"

namespace suffice::text {
namespace {

struct HeldLetters final : LetterSource {
    explicit HeldLetters(std::string_view letters) : held(letters) {}

    [[nodiscard]] Position size() const override { return held.size(); }
    void read(Position first, std::span<char> letters) const override {
        held.copy(letters.data(), letters.size(), first);
    }

    std::string_view held;
};

void check_stored(Alphabet alphabet, const std::vector<std::string>& documents) {
    DocumentList list;
    std::string letters;
    for (const std::string& document : documents) {
        list.add("name" + std::to_string(list.count()), document.substr(0, 3), document.size());
        letters += document + '\0';
    }
    auto container = testing::written_by([&](format::ContainerWriter& writer) {
        write_text(writer, alphabet, HeldLetters(letters), list);
    });
    const StoredText text(container, alphabet, letters.size());

    Position position = 0;
    for (std::size_t number = 0; number < documents.size(); ++number) {
        const std::string& document = documents[number];
        REQUIRE(text.documents().name(number) == "name" + std::to_string(number));
        REQUIRE(text.documents().description(number) == document.substr(0, 3));
        REQUIRE(text.extract(position, position + document.size()) == document);
        for (std::size_t at = 0; at <= document.size(); ++at, ++position) {
            const bool at_end = at == document.size();
            REQUIRE(text.documents().extent_at(position).document == number);
            REQUIRE(text[position] == (at_end ? terminator : symbols_of(alphabet)[document[at]]));
            if (!at_end) REQUIRE(text.extract(position, position + 1) == document.substr(at, 1));
        }
    }
    CHECK(text[position + 1000] == terminator);
}

}  // namespace

TEST_CASE("the stored text gives back symbols, letters and documents at every position") {
    testing::for_each_round("stored text", 10, [](testing::RandomText& random) {
        check_stored(random.alphabet(), random.corpus(3000).documents);
    });
}

TEST_CASE("dna keeps case, U, IUPAC codes and any other byte") {
    std::string every_byte;
    for (int value = 0; value < 256; ++value) every_byte += static_cast<char>(value);
    check_stored(Alphabet::dna, {"ACGUacguTtNnRYry-*u", "", every_byte, "nU"});
}

}  // namespace suffice::text
