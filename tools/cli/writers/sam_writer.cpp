#include "tools/cli/writers/sam_writer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <limits>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include "tools/cli/output/messages.hpp"
#include "tools/cli/writers/bases.hpp"
#include "tools/cli/writers/counting.hpp"
#include "tools/cli/writers/document_names.hpp"
#include "tools/cli/writers/hit_details.hpp"
#include "tools/cli/writers/sam_fields.hpp"

namespace suffice::cli {
namespace {

constexpr unsigned reverse_flag = 16;
constexpr unsigned secondary_flag = 256;
constexpr std::size_t max_held_hits = std::size_t{1} << 16;

/// The least distance among a query's hits, and how many have it.
struct BestHits {
    std::uint32_t distance = std::numeric_limits<std::uint32_t>::max();
    std::uint64_t count = 0;

    void add(std::span<const Hit> hits) {
        for (const Hit& hit : hits) {
            if (hit.distance < distance) *this = {hit.distance, 0};
            count += hit.distance == distance;
        }
    }
};

/// Never fewer than the search counts. `read` is in upper case.
std::size_t most_mismatches(std::string_view read, std::string_view text) {
    const auto match = [=](std::size_t at) -> std::uint8_t {
        const auto base = static_cast<std::uint8_t>(read[at]);
        const std::uint8_t known =
            ((base | 2) == 'C' ? 1 : 0) | (base == 'G' ? 1 : 0) | (base == 'T' ? 1 : 0);
        return base == static_cast<std::uint8_t>(text[at] & ~0x20) ? known : 0;
    };
    return read.size() - count_places(read.size(), match);
}

/// The primary record is the first best hit, so hits are held back until the best is known.
class SamWriter final : public HitWriter {
public:
    explicit SamWriter(const WriterContext& context)
        : context_(context), names_(context.index, append_reference_name) {}

    void begin(const Query& query) override {
        query_ = &query;
        name_.clear();
        append_read_name(name_, query.name);
        for (std::string& bases : bases_) bases.clear();
        best_ = {};
        holding_ = true;
        primary_due_ = true;
    }

    void write(std::span<const Hit> hits) override {
        if (holding_ && held_.size() + hits.size() <= max_held_hits) {
            held_.insert(held_.end(), hits.begin(), hits.end());
            return;
        }
        if (holding_) {
            best_.add(held_);
            best_.add(hits);
            if (best_.count < 2 || (best_.distance > 0 && !context_.options.best)) look_ahead();
            release_held();
        }
        for (const Hit& hit : hits) write_record(hit);
    }

    void end() override {
        if (!holding_) return;
        best_.add(held_);
        release_held();
    }

    void write_none(const Query& query, bool /*skipped*/) override {
        begin(query);
        Buffer& rows = context_.outlet.rows;
        rows.append(name_.view());
        rows.append("\t4\t*\t0\t0\t*");
        append_read(rows, Strand::forward);
        rows.append('\n');
        context_.outlet.end_row();
    }

private:
    /// There are too many hits to hold, and a better one may follow: search once more to know.
    void look_ahead() {
        best_ = {};
        const std::array<std::string_view, 1> query{query_->letters};
        context_.index.search(query, context_.options,
                              [this](std::size_t, std::span<const Hit> hits) { best_.add(hits); });
    }

    void release_held() {
        for (const Hit& hit : held_) write_record(hit);
        held_.clear();
        holding_ = false;
    }

    void write_record(const Hit& hit) {
        const bool primary = hit.distance == best_.distance && std::exchange(primary_due_, false);
        Buffer& rows = context_.outlet.rows;
        const Buffer& document = names_[hit.document];
        char* at = put(rows.reserve(name_.size() + document.size() + 64), name_);
        *at++ = '\t';
        at = put_number(at, (hit.strand == Strand::reverse ? reverse_flag : 0) |
                                (primary ? 0 : secondary_flag));
        *at++ = '\t';
        at = put(at, document);
        *at++ = '\t';
        at = put_number(at, hit.start + 1);
        rows.commit(primary && best_.count == 1 ? put(at, "\t255\t") : put(at, "\t0\t"));
        append_alignment(rows, hit);
        rows.append('\n');
        context_.outlet.end_row();
    }

    /// Everything from CIGAR on.
    void append_alignment(Buffer& rows, const Hit& hit) {
        const std::size_t length = query_->letters.size();
        const bool identical = hit.distance == 0 && !context_.options.iupac;
        const std::string text =
            identical ? "" : context_.index.extract(hit.document, hit.start, hit.end);
        const std::string alignment = gapped_alignment(hit, text);
        if (alignment.empty()) {
            rows.append_number(length);
            rows.append('M');
        } else {
            append_cigar(rows, alignment);
        }
        append_read(rows, hit.strand);
        if (identical) {
            rows.append("\tNM:i:0\tMD:Z:");
            rows.append_number(length);
        } else {
            tags_.append(rows, bases(hit.strand), text, alignment);
        }
    }

    /// With M for matches and substitutions alike. Empty if the hit needs no gaps.
    [[nodiscard]] std::string gapped_alignment(const Hit& hit, std::string_view text) {
        const bool same_length = hit.end - hit.start == query_->letters.size();
        if (context_.options.edits == 0 || (same_length && hit.distance < 2)) return {};
        const bool pinned = context_.options.exact_prefix > 0 || context_.options.exact_suffix > 0;
        if (same_length && !pinned && most_mismatches(bases(hit.strand), text) == hit.distance) {
            return {};
        }
        std::string alignment = context_.index.alignment(query_->letters, hit, context_.options);
        for (char& step : alignment) step = step == '=' || step == 'X' ? 'M' : step;
        return alignment;
    }

    /// The fields for a mate, then SEQ and QUAL. Secondary records have them too, for samtools
    /// calmd complains of any record without.
    void append_read(Buffer& rows, Strand strand) {
        const std::string& qualities = query_->qualities;
        char* at = rows.reserve(query_->letters.size() + qualities.size() + 16);
        at = put(at, "\t*\t0\t0\t");
        at = query_->letters.empty() ? put(at, "*") : put(at, bases(strand));
        *at++ = '\t';
        if (qualities.empty()) *at++ = '*';
        rows.commit(strand == Strand::forward
                        ? put(at, qualities)
                        : std::reverse_copy(qualities.begin(), qualities.end(), at));
    }

    std::string_view bases(Strand strand) {
        std::string& bases = bases_[static_cast<std::size_t>(strand)];
        if (bases.empty()) assign_bases(bases, query_->letters, strand == Strand::reverse);
        return bases;
    }

    WriterContext context_;
    DocumentNames names_;
    DifferenceTags tags_;
    const Query* query_ = nullptr;
    Buffer name_;
    std::array<std::string, 2> bases_;  ///< For each strand; empty until needed.
    std::vector<Hit> held_;
    BestHits best_;
    bool holding_ = false;
    bool primary_due_ = false;
};

}  // namespace

// The command line is left out of @PG, so that the output is the same for any --threads.
Buffer sam_header(const Index& index) {
    if (index.alphabet() != Alphabet::dna) {
        throw ArgumentError(
            "SAM holds only nucleotides, and this index is not dna; use another --format");
    }
    Buffer header("@HD\tVN:1.6\tSO:unsorted\tGO:query\n");
    std::unordered_map<std::string, std::uint64_t> numbers;
    for (std::uint64_t number = 0; number < index.document_count(); ++number) {
        const Document document = index.document(number);
        if (document.length == 0) continue;  // SAM has no empty references.
        Buffer name;
        append_reference_name(name, document.name);
        if (const auto [first, added] = numbers.emplace(name.view(), number); !added) {
            throw InputError(fmt::format(
                "documents {} and {} have the duplicate name {}, which SAM does not allow; rename "
                "one and rebuild the index, or use another --format",
                first->second, number, quoted_name(name.view())));
        }
        header.append(fmt::format("@SQ\tSN:{}\tLN:{}\n", name.view(), document.length));
    }
    header.append("@PG\tID:suffice\tPN:suffice\tVN:" SUFFICE_VERSION "\n");
    return header;
}

std::unique_ptr<HitWriter> make_sam_writer(const WriterContext& context) {
    return std::make_unique<SamWriter>(context);
}

}  // namespace suffice::cli
