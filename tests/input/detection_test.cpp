#include "tests/input/reading.hpp"

namespace suffice::testing {
namespace {

using namespace std::string_literals;

TEST_CASE("ordinary text is never taken for sequences, and is delivered exactly") {
    for (const std::string& bytes : {
             ""s,
             "\n\n"s,
             "> To be, or not to be.\n\nThat is the question\n"s,
             "> Are you coming?\n> Tell me soon.\nYes\n"s,
             "> a quote alone\n"s,
             ">>> import os\n>>> os.sep\n'/'\n"s,
             ">From the start, it was clear.\nI do not agree with that\n"s,
             "# Title\n\n> note\n\nSome words follow here.\n"s,
             "@echo off\r\nREM\r\nset x=1\r\n"s,
             "@@ -1,2 +1,2 @@\n cat\n+dog\n"s,
             "@article{key,\n title={A}\n}\n"s,
             "@r@\nexpression E;\n@@\n- f(E)\n+ g(E)\n"s,
             "; comment\nmov ax, 1\n"s,
             "# only\n# comments\n"s,
             "Write the file like this, with one record after the other:\n\n>a\nACGT\n"s,
             "ACGTACGT\nACGT\n"s,
             "BZh is how bzip2 files begin\n"s,
             "\xef\xbb\xbf"
             "caf\xe9\r\n"s,
             "a\0b\xff"
             "a\0"s,
         }) {
        CAPTURE(bytes);
        const Reading reading = documents_in(bytes);
        CHECK(reading.format == InputFormat::text);
        CHECK(reading.summary() == "in=" + bytes + ";");
        CHECK(reading.warnings.empty());
    }
}

TEST_CASE("sequences are known without an extension") {
    for (const char* bytes :
         {">e\n", ">n\nNNNN\n>e\n>c\nTTGACCA\n", ">p\nMKTAFAK\n", ">p\nmktafak\n",
          ">p some protein\nMKVLEEFLQP WEIRLKPQED\nMKV\n", "> a x>y\nACGT\n"}) {
        CAPTURE(bytes);
        CHECK(documents_in(bytes).format == InputFormat::fasta);
    }
    const std::string long_read(400'000, 'A');
    const std::string fastq = "@r\n" + long_read + "\n+\n" + long_read;
    CHECK(documents_in(fastq).format == InputFormat::fastq);
}

TEST_CASE("a damaged sequence file is never indexed as text") {
    const std::string line = "ACGTTGCAGGATCCATTGACCAGGTTACAGATTACA\n";
    for (const std::string& bytes : {
             ">a\n" + line + "ACGT$ACGT\n",
             ">a\n" + line + "Connection reset by peer\n" + line,
             line + ">a\n" + line,
             "@r\n" + line,
             "@r\n" + line + "+\nIII\n",
             "@r\n" + line + "+other\n" + line,
             "@r\n" + line + "IIII#IIII,\n@s\n" + line,
             "+\nIIII\n@r\nACGT\n+\nIIII\n"s,
         }) {
        CAPTURE(bytes);
        CHECK(documents_in(bytes).error == Has{"in: line "});
        CHECK(documents_in(bytes, InputFormat::text).summary() == "in=" + bytes + ";");
    }
    CHECK(documents_in(line + ">a\n" + line).error == Has{"--input-format"});
}

TEST_CASE("the extension settles doubt, and never overrules clear content") {
    const auto read_as = [](const char* name, std::string_view bytes) {
        return documents_in(text::InputBuffer::from_memory(name, bytes));
    };
    CHECK(read_as("x", ">p one\nmkv\n").error == Has{"--input-format"});
    CHECK(read_as("x.FA", ">p one\nmkv\n").summary() == "p=mkv;");
    CHECK(read_as("x.fa", "@r\nAC\n+\nII\n").summary() == "r=AC;");
    CHECK(read_as("x.fa.gz", "<html>Not found</html>\n").error == Has{"--input-format"});
    CHECK(read_as("x.fa", "").summary() == "x.fa=;");
}

TEST_CASE("a UTF-16 text is indexed as it is, with a warning") {
    const std::string wide = widen("some words\n", 2, false, true);
    const Reading reading = documents_in(wide);
    CHECK(reading.summary() == "in=" + wide + ";");
    CHECK(reading.warnings == Has{"in: looks like UTF-16"});
}

TEST_CASE("lines are documents named after their place") {
    for (const std::string& saved : saved_forms(" one \n\n>two\n")) {
        CHECK(documents_in(saved, InputFormat::lines).summary() == "in:1= one ;in:2=;in:3=>two;");
    }
    CHECK(documents_in("a\rb\nc\n", InputFormat::lines).summary() == "in:1=a\rb;in:2=c;");
}

TEST_CASE("JSONL gives text and id of each object") {
    const auto read = [](std::string_view bytes) {
        return documents_in(bytes, InputFormat::jsonl);
    };
    CHECK(read(R"({"text":"a\ud83d\ude00b"})").summary() == "in:1=a😀b;");
    for (const std::string& saved : saved_forms(R"({"m":{"id":1},"id":"x","text":"a\n\u0041"})"
                                                "\n\n"
                                                R"({"text":"","id":7})"
                                                "\n")) {
        CHECK(read(saved).summary() == "x=a\nA;7=;");
    }
    CHECK(read("{\"text\":\"a\"}\n{\"body\":\"b\"}").error ==
          Has{"line 2: the member \"text\" is missing"});
    CHECK(read(R"({"text":null})").error == Has{"--text-field"});
    CHECK(read(R"({"text":"a","id":[]})").error == Has{"--id-field"});
    CHECK(read(R"({"text":"\ude00"})").error == Has{"surrogate"});
    CHECK(read("{\"text\":\"caf\xe9\"}").error == Has{"UTF-8"});
    CHECK(read(R"({"text":"a)").error == Has{"one object a line"});
    CHECK(read(R"([{"text":"a"}])").error == Has{"one object a line"});

    const Reading chosen =
        documents_in(trickle("{\"url\":\"u\",\"body\":\"b\"}\n{\"body\":\"c\"}", 5),
                     {.format = InputFormat::jsonl, .text_field = "body", .id_field = "url"});
    CHECK(chosen.summary() == "u=b;in:2=c;");
    CHECK(chosen.warnings == Has{"line 2: no member \"url\""});
}

}  // namespace
}  // namespace suffice::testing
