#include <unistd.h>

#include <array>

#include "tests/input/reading.hpp"

namespace suffice::testing {
namespace {

const QueryFileOptions for_protein{.alphabet = Alphabet::protein};
const QueryFileOptions for_bytes{.alphabet = Alphabet::bytes};
const QueryFileOptions for_hex{.alphabet = Alphabet::bytes, .hex = true};

TEST_CASE("lists and tables give the same queries however they were saved") {
    for (const std::string& saved : saved_forms("# probes\nACGT\n\n  gattaca \t\n")) {
        CHECK(queries_in(trickle(saved, 1)).summary() == "ACGT=ACGT;gattaca=gattaca;");
    }
    for (const std::string& saved : saved_forms("name,sequence\np,ACGT\n")) {
        CHECK(queries_in(trickle(saved, 1)).summary() == "p=ACGT;");
    }
    for (const std::string& saved : saved_forms(" a b \n\n#c\n")) {
        CHECK(queries_in(trickle(saved, 1), for_bytes).summary() == " a b = a b ;#c=#c;");
    }
}

TEST_CASE("empty files, names and records") {
    CHECK(queries_in("").summary().empty());
    CHECK(queries_in("\n# none\n").summary().empty());
    CHECK(queries_in("name,sequence\n").summary().empty());
    CHECK(queries_in(">\nAC\n>e\n>\nGT\n").summary() == "0=AC;e=;2=GT;");
    CHECK(queries_in("name,sequence\n,AC\ne,\n").summary() == "0=AC;e=;");
}

TEST_CASE("a listed sequence may be laid out, but a name is never joined to it") {
    CHECK(queries_in("ACG TAC G\n").summary() == "ACG TAC G=ACGTACG;");
    CHECK(queries_in("5'-ACGT-3'\n").summary() == "5'-ACGT-3'=ACGT;");
    CHECK(queries_in("ACGT\nfwd ACGTACGTACGTACGTACGTACGTACGTACGT\n").error ==
          Has{"line 2: this is not one"});
    CHECK(queries_in("ACGT\np1\tACGT\n").error == Has{"line 2"});
    CHECK(queries_in("ACGT\n>a\nACGT\n").error == Has{"line 2"});
    CHECK(queries_in("PEPTIDE\nMKV\n", for_protein).summary() == "PEPTIDE=PEPTIDE;MKV=MKV;");
    CHECK(queries_in("PATTERN\n", for_protein).summary() == "PATTERN=PATTERN;");
    CHECK(queries_in("Sequence\nACGT\n").summary() == "ACGT=ACGT;");
    CHECK(queries_in("My two reads\n>a\nACGT\n").summary() == "a=ACGT;");
}

TEST_CASE("tables are read by their header, or without one by their content") {
    for (const char* table : {
             "p\tACGT\nq\tGGAT\n",
             "p,ACGT,55.1\nq,GGAT,60\n",
             "ACGT\tp\nGGAT\tq\n",
             "name\tsequence\np\tACGT\nq\tGGAT\n",
             "#sequence\tGC\tname\nACGT\t50\tp\nGGAT\t50\tq\n",
             "Tm;Sequence (5'-3');Sequence Name\n55,1;5'-ACG T-3';p\n;;\n60,0; GGAT ;q\n",
             "primer,sequence,note\n\"p\",\"ACGT\",\"a, \"\"b\"\"\nc\"\nq,GGAT,\n",
             "Sequence,GC,ID\nACGT,50,p\nGGAT,50,q\n",
             "Well,Tag\np,ACGT\nq,GGAT\n",
             "Nom;Amorce\np;ACGT\nq;GGAT\n",
             "sep=;\nname;seq\np;ACGT\nq;GGAT\n",
             "Primers for the lab,,\n,,\nname,oligo,tm\np,ACGT,1\nq,GGAT,2\n",
             "Details,,Values\nname,oligo,tm\np,ACGT,1\nq,GGAT,2\n",
             "Primers for the lab\n\np\tACGT\n# r\tTT\nq\tGGAT\n",
         }) {
        CAPTURE(std::string(table));
        CHECK(queries_in(table).summary() == "p=ACGT;q=GGAT;");
    }
    CHECK(queries_in("name,sequence\n\"a,\"\"b\"\"\",AC\n").summary() == "a,\"b\"=AC;");
    CHECK(queries_in("id,forward,reverse\ng,AC,GT\n").summary() == "g/forward=AC;g/reverse=GT;");
    CHECK(queries_in("NAME,PEPTIDE\np,MKV\n", for_protein).summary() == "p=MKV;");
}

TEST_CASE("a first row of data is not lost as a header") {
    CHECK(queries_in("forward\tACGT\nreverse\tGG\n").summary() == "forward=ACGT;reverse=GG;");
    CHECK(queries_in("seq\tACGT\n").summary() == "seq=ACGT;");
    CHECK(queries_in("CAT\tACGT\n").summary() == "CAT=ACGT;");
    CHECK(queries_in("seq\tMKVLE\n", for_protein).summary() == "seq=MKVLE;");
    CHECK(queries_in("p1\tPEPTIDE\n", for_protein).summary() == "p1=PEPTIDE;");
    CHECK(queries_in("seq1\tmkvle\n", for_protein).summary() == "seq1=mkvle;");
    CHECK(queries_in("p\tAC?T\nq\tACGT\n").warnings == Has{"line 1: the row holds no sequence"});
}

TEST_CASE("a broken table is refused with its line") {
    CHECK(queries_in("name,sequence\np,AC\nq\n").error ==
          Has{"line 3: the row ends before column 2"});
    CHECK(queries_in("name,sequence\np,CAT,AC\n").error == Has{"line 2: the row has more than 2"});
    CHECK(queries_in("name,sequence\n\"p,AC\nq,GT\n").error == Has{"opened in line 2"});
    CHECK(queries_in("x,y\n1,2\n").error == Has{"no column holds sequences"});
}

TEST_CASE("for a bytes index a line is a pattern, and any other reading is announced") {
    for (const std::string line : {"> quote", ">>> x", ">a", "@Override", "a,b", "name;sequence",
                                   " ", "\"x\"", "a\rb", "\tindented"}) {
        const Reading reading = queries_in(line + "\n", for_bytes);
        REQUIRE(reading.records.size() == 1);
        CHECK(reading.records.front().letters == line);
        CHECK(reading.warnings.empty());
    }
    CHECK(queries_in("@a\n@b\n+c\nd\n", for_bytes).records.size() == 4);

    const auto check = [](const char* bytes, const char* automatic, QueryFormat other,
                          const char* chosen) {
        const Reading guessed = queries_in(bytes, for_bytes);
        CHECK(guessed.summary() == automatic);
        CHECK(guessed.warnings == Has{"--query-format"});
        const Reading told = queries_in(bytes, {.alphabet = Alphabet::bytes, .format = other});
        CHECK(told.summary() == chosen);
        CHECK(told.warnings.empty());
    };
    check(">q\n# 1, b\n", "q=# 1, b;", QueryFormat::lines, ">q=>q;# 1, b=# 1, b;");
    check("@q\na b\n+\nIII\n", "q=a b;", QueryFormat::lines, "@q=@q;a b=a b;+=+;III=III;");
    check("q\t\"a \n", "q\t\"a =q\t\"a ;", QueryFormat::table, "q=\"a ;");
}

TEST_CASE("hexadecimal patterns") {
    const std::string bytes("a\0\xff", 3);
    for (const std::string line :
         {"6100ff", "61 00 FF", "0x61, 0x00, 0xff", "\\x61\\x00\\xff", "61:00:ff"}) {
        const Reading reading = queries_in(line + "\r\n", for_hex);
        REQUIRE(reading.records.size() == 1);
        CHECK(reading.records.front().name == line);
        CHECK(reading.records.front().letters == bytes);
    }
    CHECK(queries_in("seq\t6100ff\n", for_hex).summary() == "seq=" + bytes + ";");
    CHECK(queries_in("name\thex\nm\t6100ff\n", for_hex).summary() == "m=" + bytes + ";");
    CHECK(queries_in(">m\n6100\nff\n", for_hex).summary() == "m=" + bytes + ";");
    CHECK(queries_in("61\n610\n", for_hex).error ==
          Has{"line 2: a hexadecimal digit stands alone"});
    CHECK(queries_in("6g\n", for_hex).error == Has{"line 1: 'g' is no hexadecimal"});
}

TEST_CASE("a query is delivered while its pipe is still open") {
    for (const std::string_view bytes : {"A\n", "@r\nA\n+\nI\n", ">r\nA\n>s\n", "r\tA\n"}) {
        std::array<int, 2> ends{};
        REQUIRE(::pipe(ends.data()) == 0);
        REQUIRE(::write(ends[1], bytes.data(), bytes.size()) == std::ssize(bytes));
        ::alarm(10);  // Ends the test, should the reader wait for more.
        QueryReader reader("/dev/fd/" + std::to_string(ends[0]));
        Query query;
        CHECK(reader.next(query));
        CHECK(query.letters == "A");
        ::alarm(0);
        for (const int end : ends) ::close(end);
    }
}

TEST_CASE("a query file that cannot be read is named") {
    CHECK_THROWS_WITH_AS(QueryReader("/no/such.fa"), doctest::Contains("/no/such.fa: cannot open"),
                         IoError);
    CHECK_THROWS_WITH_AS(QueryReader("/"), doctest::Contains("/: cannot read"), IoError);
}

}  // namespace
}  // namespace suffice::testing
