#include <doctest/doctest.h>

#include <algorithm>
#include <cstring>
#include <set>

#include <suffice/build.hpp>
#include <suffice/draw.hpp>

#include "engine/api/shard_list.hpp"
#include "engine/verify/checks.hpp"
#include "format/checksum.hpp"
#include "tests/support/built_index.hpp"
#include "tests/support/indexed_corpus.hpp"
#include "tests/support/random_text.hpp"

namespace suffice::testing {
namespace {

std::vector<std::uint64_t> whole_table(const Index& index, Table table) {
    return index.table(table, 0, index.info().letters + index.document_count());
}

/// An index file whose bits can be flipped under checksums that still hold.
class Forger {
public:
    explicit Forger(std::string bytes) : bytes_(std::move(bytes)) {
        std::memcpy(&header_, bytes_.data(), sizeof header_);
        sections_.resize(header_.section_count);
        std::memcpy(sections_.data(), &bytes_[table_offset()], bytes_.size() - table_offset());
    }

    [[nodiscard]] const std::vector<format::SectionEntry>& sections() const { return sections_; }

    [[nodiscard]] std::string flipped(std::size_t section, std::uint64_t bit) const {
        std::string bytes = bytes_;
        const auto checksum = [&](std::size_t offset, std::size_t size) {
            return format::checksum(std::as_bytes(std::span(bytes).subspan(offset, size)));
        };
        format::SectionEntry entry = sections_[section];
        char& byte = bytes[entry.offset + bit / 8];
        byte = static_cast<char>(byte ^ 1 << bit % 8);
        entry.checksum = checksum(
            entry.offset, format::padded_bytes(format::payload_bytes(entry.count, entry.width)));
        std::memcpy(&bytes[table_offset() + section * sizeof entry], &entry, sizeof entry);
        format::Header header = header_;
        header.table_checksum = checksum(table_offset(), bytes.size() - table_offset());
        header.checksum = format::checksum(
            std::as_bytes(std::span(&header, 1)).first(offsetof(format::Header, checksum)));
        std::memcpy(bytes.data(), &header, sizeof header);
        return bytes;
    }

private:
    [[nodiscard]] std::size_t table_offset() const {
        return bytes_.size() - sections_.size() * sizeof(format::SectionEntry);
    }

    std::string bytes_;
    format::Header header_;
    std::vector<format::SectionEntry> sections_;
};

/// All that an index says, apart from names and spelling, of which it has no second copy.
std::vector<std::vector<std::uint64_t>> answers(const Index& index, const Corpus& corpus) {
    std::vector all{whole_table(index, Table::pos),
                    whole_table(index, Table::lcp),
                    whole_table(index, Table::bwt),
                    {index.info().bwt_runs}};
    if (index.info().profile == Profile::full) {
        all.push_back(whole_table(index, Table::rank));
        all.push_back(whole_table(index, Table::child));
    }
    for (std::size_t start = 0; start + 6 < 40; ++start) {
        for (const std::uint32_t edits : {0, 1}) {
            const std::string query = corpus.documents[0].substr(start, 2 + start % 5);
            all.back().push_back(index.count(query, {.edits = edits}));
        }
    }
    return all;
}

/// The readers that this folder's damage must not crash or hang.
void read_damaged(const Index& index) {
    CHECK(whole_table(index, Table::lcp).size() == index.info().letters + index.document_count());
    if (index.info().profile == Profile::compact) {
        CHECK(index.search("GATTACAC", {.edits = 2, .exact_suffix = 1}).size() <=
              2 * index.info().letters);
        CHECK(index.extract(0, 0, index.document(0).length).size() == index.document(0).length);
    }
    for (const Drawing drawing : {Drawing::tree, Drawing::dawg, Drawing::wavelet}) {
        try {
            const std::string drawn = draw(drawing, index, {.prefix = "A", .depth = 3});
            CHECK(drawn.starts_with("digraph"));
        } catch (const Error&) {
            continue;
        }
    }
}

/// Whether the message has the section's whole name in its list of suspects.
bool blames(const std::string& message, const std::string& section) {
    const std::string suspects = message.substr(0, message.find(" is wrong") + 1);
    return suspects.find(' ' + section + ' ') != std::string::npos;
}

void check_forgeries(const Corpus& corpus, Profile profile) {
    ScratchFolder folder;
    build(
        write_documents(folder, corpus.documents), folder / "sound.sfx",
        {.profile = profile, .alphabet = corpus.alphabet, .input = {.format = InputFormat::text}});
    const auto sound = answers(Index::open(folder / "sound.sfx"), corpus);
    const Forger forger(read_file(folder / "sound.sfx"));
    RandomText random(corpus.alphabet, 1);
    std::set<std::string> blamed;
    for (std::size_t number = 0; number < forger.sections().size(); ++number) {
        const format::SectionEntry& entry = forger.sections()[number];
        const std::string section = entry.name.data();
        const std::uint64_t bits = entry.count * entry.width;
        for (std::uint64_t trial = 0; trial < std::min<std::uint64_t>(bits, 40); ++trial) {
            const std::uint64_t bit = bits <= 40 ? trial : random.between(0, bits - 1);
            INFO(section, ", bit ", bit);
            std::filesystem::remove(folder / "forged.sfx");
            std::optional<Index> index;
            try {
                index = Index::open(folder.write("forged.sfx", forger.flipped(number, bit)));
            } catch (const CorruptIndexError&) {
                REQUIRE(section == "metadata");
                continue;
            }
            index->verify();
            read_damaged(*index);
            try {
                index->verify({.deep = true});
                REQUIRE(answers(*index, corpus) == sound);
            } catch (const CorruptIndexError& error) {
                INFO(std::string(error.what()));
                CHECK(blames(error.what(), section));
                blamed.insert(section);
            }
        }
    }
    if (profile == Profile::compact) {
        for (const char* section :
             {"bwt.blocks", "bwt.groups", "bwt.coded", "sampled", "samples", "terminators"}) {
            CHECK(blamed.contains(section));
        }
        return;
    }
    for (const char* section :
         {"text", "documents.starts", "bwt", "reverse_bwt", "qgrams", "pos"}) {
        CHECK(blamed.contains(section));
    }
    for (const char* section : {"rank", "lcp", "lcp.large", "lcp.minima", "lcp.sparse", "child"}) {
        CHECK(blamed.contains(section) == (profile == Profile::full));
    }
    CHECK(blamed.contains("pos.marks") == (profile == Profile::fm));
}

TEST_CASE("a flipped bit under sound checksums is blamed on its section, or changes no answer") {
    const std::string repeat =
        RandomText(Alphabet::dna, 3).letters(240) + "GATTACAcattagNRCCGTAAGCTTGACA";
    for (const Alphabet alphabet : {Alphabet::dna, Alphabet::bytes}) {
        const Corpus corpus{
            alphabet, {"ACGGTCAATGCCTAGATCGATTAGCAAGTCCGTATGCAAT", repeat, "", "TT" + repeat}};
        for (const Profile profile : {Profile::full, Profile::fm, Profile::compact}) {
            check_forgeries(corpus, profile);
        }
    }
}

TEST_CASE("sound indexes pass, and give the true lcp and runs whether they store lcp or not") {
    for_each_round("deep verification", 12, [](RandomText& random) {
        const IndexedCorpus indexed(random.corpus(random.between(1, 1500)));
        const Codes text = symbols_of(indexed.corpus().documents, random.alphabet());
        const Column pos = reference_pos(text);
        Codes runs = reference_bwt(text, pos);
        runs.erase(std::unique(runs.begin(), runs.end()), runs.end());
        for (const auto& [layout, index] : indexed.indexes()) {
            INFO(layout.name);
            CHECK_NOTHROW(index.verify({.deep = true}));
            CHECK(whole_table(index, Table::lcp) == reference_lcp(text, pos));
            CHECK(index.info().bwt_runs == runs.size());
        }
    });
}

TEST_CASE("the checks pass with the 64-bit entries of a long text, too") {
    const IndexedCorpus indexed(RandomText(Alphabet::dna, 5).repeat_family(9000));
    const IndexParts& parts = IndexAccess::shards(indexed.indexes().front().index)[0];
    const verify::Audit audit(parts.container);
    const auto symbols = verify::checked_text(audit, parts.text, parts.fm);
    auto pos = verify::proven_pos<std::uint64_t>(symbols.view());
    CHECK_NOTHROW(
        verify::check_bwts(audit, parts.fm, parts.metadata.bwt_runs, symbols.view(), pos.view()));
    CHECK_NOTHROW(verify::check_samples(audit, parts.fm.samples, symbols.view(), pos.view()));
    CHECK_NOTHROW(verify::check_qgrams(audit, parts.fm.qgrams, symbols.view(), pos.view()));
    CHECK_NOTHROW(verify::check_tree_tables(audit, *parts.esa, symbols.view(), std::move(pos)));
}

TEST_CASE("a long run of one letter takes no quadratic time") {
    constexpr std::uint64_t length = 500'000;
    ScratchFolder folder;
    for (const Profile profile : {Profile::full, Profile::fm}) {
        build({folder.write("run", std::string(length, 'a'))}, folder / "run.sfx",
              {.profile = profile, .overwrite = true});
        const Index index = Index::open(folder / "run.sfx");
        CHECK_NOTHROW(index.verify({.deep = true}));
        for (std::uint64_t row = 1; row <= length; row += 10) {
            REQUIRE(index.table(Table::lcp, row, row + 1).front() == row - 1);
        }
    }
}

}  // namespace
}  // namespace suffice::testing
