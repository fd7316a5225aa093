#include "engine/text/documents.hpp"

namespace suffice::text {
namespace {

/// Buckets are a little longer than the mean document.
unsigned bucket_shift(std::uint64_t size, std::uint64_t documents) {
    return succinct::width_for(size / documents);
}

}  // namespace

Documents::Documents(format::Container& container, std::uint64_t size)
    : size_(size),
      starts_(container, "documents.starts"),
      first_in_bucket_(container, "documents.buckets"),
      label_starts_(container, "documents.label_starts"),
      labels_(container.claim_array<char>("documents.labels")) {
    container.expect(starts_.size() >= 2 && count() <= size, "documents.starts");
    bucket_shift_ = bucket_shift(size, count());
    container.expect(first_in_bucket_.size() == (size >> bucket_shift_) + 2, "documents.buckets");
    container.expect(label_starts_.size() == 2 * count() + 1, "documents.label_starts");
}

std::string_view Documents::label(std::uint64_t number) const {
    const std::uint64_t end = std::min<std::uint64_t>(label_starts_[number + 1], labels_.size());
    const std::uint64_t start = std::min(label_starts_[number], end);
    return {labels_.data() + start, end - start};
}

void DocumentList::add(std::string_view name, std::string_view description, std::uint64_t length) {
    starts_.push_back(starts_.back() + length + 1);
    for (const std::string_view label : {name, description}) {
        labels_ += label;
        label_starts_.push_back(labels_.size());
    }
}

std::string_view DocumentList::name(std::uint64_t document) const {
    const std::uint64_t start = label_starts_[2 * document];
    return std::string_view(labels_).substr(start, label_starts_[2 * document + 1] - start);
}

void DocumentList::forget_labels() {
    std::vector<std::uint64_t>().swap(label_starts_);
    std::string().swap(labels_);
}

void DocumentList::write(format::ContainerWriter& container) const {
    const std::uint64_t size = starts_.back();
    succinct::write_packed(container, "documents.starts", starts_, size);

    const unsigned shift = bucket_shift(size, count());
    succinct::PackedWriter buckets(container, "documents.buckets", count());
    std::uint64_t document = 0;
    for (std::uint64_t bucket = 0; bucket < (size >> shift) + 2; ++bucket) {
        while (document + 1 < count() && starts_[document + 1] <= bucket << shift) ++document;
        buckets.push(document);
    }
    buckets.finish();

    succinct::write_packed(container, "documents.label_starts", label_starts_, labels_.size());
    container.write("documents.labels", labels_);
}

}  // namespace suffice::text
