// The format test files of Biopython, htslib and GenomeTools, from the folder SUFFICE_FORMATS_DIR.

#include <cstdlib>
#include <sstream>

#include "tests/input/reading.hpp"
#include "tests/support/scratch_folder.hpp"

namespace suffice::testing {
namespace {

std::filesystem::path formats_folder() {
    const char* folder = std::getenv("SUFFICE_FORMATS_DIR");
    return folder == nullptr ? "" : folder;
}

/// Reads by content alone, as documents and as queries, which must agree.
Reading read_public(const std::string& name) {
    const std::string bytes = read_file(formats_folder() / name);
    Reading documents = documents_in(bytes);
    CHECK((documents_at(formats_folder() / name).summary() == documents.summary()));
    Reading numbered = documents;
    for (std::size_t i = 0; i < numbered.records.size(); ++i) {
        if (numbered.records[i].name.empty()) numbered.records[i].name = std::to_string(i);
    }
    CHECK((queries_in(bytes).summary() == numbered.summary()));
    return documents;
}

struct PublicFile {
    const char* name;
    std::size_t records;
    std::size_t letters;
};

void check_counts(const std::string& folder, std::initializer_list<PublicFile> files) {
    for (const PublicFile& file : files) {
        const std::string name = folder + file.name;
        CAPTURE(name);
        const Reading reading = read_public(name);
        std::size_t letters = 0;
        for (const Query& record : reading.records) letters += record.letters.size();
        CHECK(reading.error == "");
        CHECK(reading.records.size() == file.records);
        CHECK(letters == file.letters);
    }
}

TEST_SUITE("public files" * doctest::skip(formats_folder().empty())) {
    TEST_CASE("valid public files give their records and letters") {
        check_counts("biopython/Quality/", {{"example.fastq", 3, 75},
                                            {"example.fastq.gz", 3, 75},
                                            {"example.fastq.bgz", 3, 75},
                                            {"example_dos.fastq", 3, 75},
                                            {"example_dos.fastq.bgz", 3, 75},
                                            {"example.fasta", 3, 75},
                                            {"wrapping_original_sanger.fastq", 3, 410},
                                            {"wrapping_as_sanger.fastq", 3, 410},
                                            {"longreads_original_sanger.fastq", 10, 3665},
                                            {"longreads_as_sanger.fastq", 10, 3665},
                                            {"misc_dna_original_sanger.fastq", 4, 153},
                                            {"misc_rna_original_sanger.fastq", 4, 153},
                                            {"sanger_full_range_original_sanger.fastq", 2, 188},
                                            {"solexa_full_range_original_solexa.fastq", 2, 136},
                                            {"illumina_full_range_original_illumina.fastq", 2, 126},
                                            {"tricky.fastq", 4, 144},
                                            {"zero_length.fastq", 5, 280}});
        check_counts("biopython/Fasta/", {{"aster.pro", 1, 107},
                                          {"f001", 1, 79},
                                          {"f002", 3, 1517},
                                          {"flowers.pro.gz", 3, 1377},
                                          {"protein_lib.fa", 12, 2267},
                                          {"dups.fasta", 5, 24},
                                          {"fa01", 2, 760}});
        check_counts("htslib/", {{"faidx.fa", 6, 130},
                                 {"fastqs.fq", 105, 18914},
                                 {"minimal.fa", 1, 1},
                                 {"minimal.fq", 1, 1},
                                 {"multiline.fa", 2, 78},
                                 {"multiline.fq", 2, 78},
                                 {"longline.fq", 1, 4}});
        check_counts("genometools/", {{"Atinsert.fna", 21, 11797},
                                      {"at1MB", 1952, 770425},
                                      {"U89959_genomic.fas", 1, 106973},
                                      {"Random159.fna", 2, 157},
                                      {"Random160.fna", 2, 158},
                                      {"tRNA.dos.fas", 10, 728},
                                      {"sw100K1.fsa", 12, 5223},
                                      {"Duplicate.fna", 2, 1750},
                                      {"Random.fna", 1, 10003},
                                      {"RandomN.fna", 1, 10000},
                                      {"TTT-small.fna", 1, 7},
                                      {"empty_seq.fas", 1, 0},
                                      {"TTT-small-wrongchar.fna", 2, 14}});
    }

    TEST_CASE("public files with the same records read the same") {
        const auto check_same = [](const std::string& stem,
                                   std::initializer_list<const char*> endings) {
            const std::string first = read_public(stem + *endings.begin()).summary();
            for (const char* ending : endings) CHECK(read_public(stem + ending).summary() == first);
        };
        check_same("biopython/Quality/example",
                   {".fasta", ".fastq", ".fastq.gz", ".fastq.bgz", "_dos.fastq", "_dos.fastq.bgz"});
        check_same("biopython/Fasta/aster", {".pro", "_no_wrap.pro", "_blast.pro", "_pearson.pro"});
        check_same("htslib/multiline", {".fa", ".fq"});
        for (const std::string stem :
             {"biopython/Quality/wrapping", "biopython/Quality/longreads"}) {
            check_same(stem, {"_original_sanger.fastq", "_as_sanger.fastq"});
            std::istringstream unwrapped(read_file(formats_folder() / (stem + "_as_sanger.fastq")));
            const Reading wrapped =
                queries_in(read_file(formats_folder() / (stem + "_original_sanger.fastq")));
            for (const Query& query : wrapped.records) {
                std::string line;
                for (int i = 0; i < 4; ++i) std::getline(unwrapped, line);
                CHECK(query.qualities == line);
            }
        }
    }

    TEST_CASE("names and lengths are those of htslib's indexes") {
        for (const std::string name : {"htslib/faidx.fa", "htslib/fastqs.fq"}) {
            std::istringstream index(read_file(formats_folder() / (name + ".expected.fai")));
            for (const Query& record : read_public(name).records) {
                std::string line;
                std::getline(index, line);
                CHECK(line.starts_with(record.name + '\t' + std::to_string(record.letters.size()) +
                                       '\t'));
            }
            CHECK(index.peek() == EOF);
        }
    }

    TEST_CASE("faulty public files are refused, by name and by content alone") {
        std::vector<std::filesystem::path> faulty;
        for (const auto& entry :
             std::filesystem::directory_iterator(formats_folder() / "biopython/Quality")) {
            if (entry.path().filename().string().starts_with("error_"))
                faulty.push_back(entry.path());
        }
        CHECK(faulty.size() == 22);
        for (const auto& path : faulty) {
            CAPTURE(path);
            CHECK(documents_at(path).error == Has{path.string() + ": line "});
            CHECK(documents_in(read_file(path)).error == Has{"in: line "});
            CHECK(queries_in(read_file(path)).error == Has{"in: line "});
        }
        const auto corrupt = formats_folder() / "genometools/corrupt.fas";
        CHECK(documents_at(corrupt).error == Has{"--input-format"});
        CHECK(documents_at(corrupt, {.format = InputFormat::fasta}).error == Has{"no '>' header"});
    }
}

}  // namespace
}  // namespace suffice::testing
