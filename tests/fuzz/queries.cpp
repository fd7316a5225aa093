// The query reader, in every format. The input's length picks the alphabet.

#include <suffice/error.hpp>

#include "engine/text/input/query_parser.hpp"

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const char* bytes, std::size_t size) {
    using namespace suffice;
    for (const QueryFormat format : {QueryFormat::automatic, QueryFormat::fasta, QueryFormat::fastq,
                                     QueryFormat::lines, QueryFormat::table}) {
        try {
            text::QueryParser parser(text::InputBuffer::from_memory("in", {bytes, size}),
                                     {.alphabet = static_cast<Alphabet>(size % 3),
                                      .hex = size % 7 == 0,
                                      .on_warning = [](std::string_view) {},
                                      .format = format});
            Query query;
            // A few compressed bytes may stand for any number of queries.
            for (int left = 10'000; left > 0 && parser.next(query); --left) {
                // The SAM writer relies on this.
                if (!query.qualities.empty() && query.qualities.size() != query.letters.size()) {
                    std::abort();
                }
            }
        } catch (const InputError&) {
            // How a reader refuses.
        } catch (const std::bad_alloc&) {
            // A decompressor was denied its window.
        }
    }
    return 0;
}
