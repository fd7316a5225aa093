// The document reader, in every format.

#include <cstdint>
#include <cstdlib>

#include <suffice/error.hpp>

#include "engine/text/document_reader.hpp"
#include "engine/text/input/input_buffer.hpp"
#include "engine/text/input/limits.hpp"

namespace {

using namespace suffice;

/// Stops at a megabyte: a few compressed bytes may stand for any amount.
class CheckingSink : public text::DocumentSink {
public:
    void begin(std::string_view name, std::string_view description, InputFormat format) override {
        if (open_ || format == InputFormat::automatic || name.size() > text::max_name_length) {
            std::abort();
        }
        open_ = true;
        append(name);
        append(description);
    }
    void append(std::string_view letters) override {
        if (!open_) std::abort();
        (copy_ += letters) += '\n';
        if (copy_.size() > 1 << 20) throw InputError("enough");
    }
    void end() override {
        if (!open_) std::abort();
        open_ = false;
    }

private:
    bool open_ = false;
    std::string copy_;
};

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const char* bytes, std::size_t size) {
    for (const InputFormat format : {InputFormat::automatic, InputFormat::fasta, InputFormat::fastq,
                                     InputFormat::lines, InputFormat::jsonl}) {
        CheckingSink sink;
        try {
            text::read_documents(text::InputBuffer::from_memory("in", {bytes, size}),
                                 {.format = format}, sink, [](std::string_view) {});
        } catch (const InputError&) {
            // How a reader refuses.
        } catch (const std::bad_alloc&) {
            // A decompressor was denied its window.
        }
    }
    return 0;
}
