#include <doctest/doctest.h>
#include <sys/resource.h>

#include <algorithm>
#include <csignal>
#include <set>
#include <stdexcept>

#include <suffice/build.hpp>

#include "engine/build/metadata.hpp"
#include "engine/text/documents.hpp"
#include "tests/support/scratch_folder.hpp"

namespace suffice {
namespace {

using doctest::Contains;

struct Workshop {
    BuildSummary build_from(std::string_view content, BuildOptions options = {}) {
        warnings.clear();
        options.overwrite = true;
        options.on_warning = [&](std::string_view line) { warnings += std::string(line) + "\n"; };
        return build({folder.write("input", content)}, output, options);
    }

    Alphabet alphabet_of(const std::string& sequence) {
        return build_from(">s\n" + sequence + "\n").alphabet;
    }

    [[nodiscard]] bool warned(std::string_view words) const {
        return warnings.find(words) != std::string::npos;
    }

    [[nodiscard]] std::set<std::string> files() const {
        std::set<std::string> names;
        for (const auto& entry : std::filesystem::directory_iterator(folder.path())) {
            names.insert(entry.path().filename().string());
        }
        return names;
    }

    testing::ScratchFolder folder;
    std::filesystem::path output = folder / "index.sfx";
    std::string warnings;
};

/// Makes writes fail as on a full disk.
class FileSizeLimit {
public:
    explicit FileSizeLimit(rlim_t bytes) : handler_(std::signal(SIGXFSZ, SIG_IGN)) {
        getrlimit(RLIMIT_FSIZE, &before_);
        const rlimit limit{bytes, before_.rlim_max};
        setrlimit(RLIMIT_FSIZE, &limit);
    }
    FileSizeLimit(const FileSizeLimit&) = delete;
    FileSizeLimit& operator=(const FileSizeLimit&) = delete;
    ~FileSizeLimit() {
        setrlimit(RLIMIT_FSIZE, &before_);
        std::signal(SIGXFSZ, handler_);
    }

private:
    void (*handler_)(int);
    rlimit before_{};
};

TEST_CASE_FIXTURE(Workshop, "the summary counts documents, letters and bytes") {
    const BuildSummary summary = build_from(">a\nACGT\nAC\n>e\n>b\nGG\n");
    CHECK(summary.documents == 3);
    CHECK(summary.letters == 8);
    CHECK(summary.file_bytes == std::filesystem::file_size(output));
    CHECK(warnings == "");
}

TEST_CASE_FIXTURE(Workshop, "sequences are told apart by their letters") {
    std::string ambiguous;
    for (int copy = 0; copy < 20; ++copy) ambiguous += "ARYSWKMBDHVN";
    for (const std::string& dna : std::vector<std::string>{
             "ACGT", "acgtn", "NNNNNNNN", "CCUGAGGUAGCC", "AC-----GT..--", "ACGTRYACGTKM",
             ambiguous, "ACGTXXXXXXXXXXXX", std::string(500, 'N') + "A", "----"}) {
        CAPTURE(dna);
        CHECK(alphabet_of(dna) == Alphabet::dna);
        CHECK(warnings == "");
    }
    for (const char* protein : {"MKTAFAK", "mktayak", "MKV*", "XXXX", "GAGAGAGAPL", "M---KL-E"}) {
        CAPTURE(protein);
        CHECK(alphabet_of(protein) == Alphabet::protein);
        CHECK(warnings == "");
    }
    CHECK(build_from("@r\nACGT\n+\nEFIL\n").alphabet == Alphabet::dna);
    CHECK(build_from("ACGTACGT").alphabet == Alphabet::bytes);
}

TEST_CASE_FIXTURE(Workshop, "letters that can never be found are warned of") {
    CHECK(alphabet_of("ACGTACGTACGTEACGT") == Alphabet::dna);
    CHECK(warned("outside the dna alphabet (1, most often 'E')"));
    CHECK(build_from("ACGT\nACGT\n", {.alphabet = Alphabet::dna}).letters == 10);
    CHECK(warned("(2, most often byte 0x0a)"));
    build_from("MKL11", {.alphabet = Alphabet::protein});
    CHECK(warned("outside the protein alphabet (2, most often '1')"));
    CHECK(build_from(">a\nACGT\n", {.alphabet = Alphabet::bytes}).alphabet == Alphabet::bytes);
    CHECK(warnings == "");
}

TEST_CASE_FIXTURE(Workshop, "sequences mixed with text are bytes, with a warning") {
    const auto summary = build({folder.write("a.fa", ">a\nACGT\n"), folder.write("notes", "hello")},
                               output, {.on_warning = [&](auto line) { warnings = line; }});
    CHECK(summary.alphabet == Alphabet::bytes);
    CHECK(warned("mixes FASTA"));
}

TEST_CASE_FIXTURE(Workshop, "unnamed documents get their numbers, and duplicates a warning") {
    const BuildSummary summary = build_from(">x\nA\n>\nC\n>y\nG\n>y\nT\n>x\nA\n");
    CHECK(warned("2 documents have the name of an earlier one, the first being 'y'"));
    format::Container container(output);
    const text::Documents documents(container, summary.letters + summary.documents);
    REQUIRE(documents.count() == 5);
    CHECK(documents.name(1) == "1");
    CHECK(documents.name(4) == "x");
}

TEST_CASE_FIXTURE(Workshop, "the sample rate belongs to the fm profile") {
    const auto stored_rate = [&](std::uint32_t rate) {
        build_from("text", {.profile = Profile::fm, .sample_rate = rate});
        format::Container container(output);
        CHECK_FALSE(container.has("lcp"));
        return building::read_metadata(container).fm.sample_rate;
    };
    CHECK(stored_rate(0) == 3);
    CHECK(stored_rate(65536) == 65536);
    CHECK_THROWS_AS(stored_rate(65537), ArgumentError);
    CHECK_THROWS_WITH_AS(build_from("text", {.sample_rate = 4}), Contains("--profile fm"),
                         ArgumentError);
}

TEST_CASE_FIXTURE(Workshop, "progress rises from 0 and stays below 1") {
    for (const Profile profile : {Profile::full, Profile::fm}) {
        std::vector<double> shares;
        build_from("text", {.profile = profile,
                            .on_progress = [&](auto, double done) { shares.push_back(done); }});
        REQUIRE(shares.size() >= 4);
        CHECK(shares.front() == 0);
        CHECK(shares.back() < 1);
        CHECK(std::ranges::is_sorted(shares));
    }
}

TEST_CASE_FIXTURE(Workshop, "a hopeless output is refused before anything is read") {
    const auto input = folder.write("input", "text");
    BuildOptions options{.on_progress = [](auto, double) { FAIL("the build began"); }};
    folder.write("index.sfx", "precious");
    CHECK_THROWS_WITH_AS(build({input}, output, options), Contains("--force"), IoError);

    options.overwrite = true;
    std::filesystem::create_symlink(input, folder / "alias");
    CHECK_THROWS_AS(build({input}, folder / "missing/index.sfx", options), IoError);
    CHECK_THROWS_AS(build({input}, folder.path(), options), IoError);
    CHECK_THROWS_AS(build({input}, "-", options), ArgumentError);
    CHECK_THROWS_AS(build({}, output, options), ArgumentError);
    CHECK_THROWS_WITH_AS(build({input}, input, options), Contains("both an input"), ArgumentError);
    CHECK_THROWS_AS(build({folder / "alias"}, input, options), ArgumentError);
    CHECK_THROWS_AS(build({folder.path()}, input, options), ArgumentError);
    CHECK(testing::read_file(input) == "text");
    CHECK(testing::read_file(output) == "precious");
}

TEST_CASE_FIXTURE(Workshop, "a failed build leaves no file, and keeps an existing index") {
    std::set<std::string> expected{"input"};
    std::string before;
    SUBCASE("nothing stood there") {}
    SUBCASE("an index stood there") {
        build_from("old");
        before = testing::read_file(output);
        expected.insert("index.sfx");
    }
    CHECK_THROWS_WITH_AS(build_from(""), Contains("nothing to index"), InputError);
    CHECK_THROWS_WITH_AS(build_from(">a\n>b\n"), Contains("every document is empty"), InputError);
    CHECK_THROWS_AS(build_from("@r\nACGT\n+\nII"), InputError);
    for (const double limit : {0.01, 0.5, 0.8, 0.95}) {
        const auto cancel = [&](auto, double done) {
            if (done > limit) throw std::range_error("cancelled");
        };
        CHECK_THROWS_AS(build_from("text", {.on_progress = cancel}), std::range_error);
    }
    for (const unsigned threads : {1, 2}) {
        const FileSizeLimit limit(2'000'000);
        CHECK_THROWS_WITH_AS(build_from(std::string(1'900'000, 'a'), {.threads = threads}),
                             Contains("cannot write"), IoError);
    }
    CHECK(files() == expected);
    if (!before.empty()) CHECK(testing::read_file(output) == before);
}

}  // namespace
}  // namespace suffice
