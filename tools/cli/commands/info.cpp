#include <fmt/core.h>

#include <algorithm>

#include <suffice/index.hpp>

#include "tools/cli/commands/commands.hpp"
#include "tools/cli/frame/shared_options.hpp"
#include "tools/cli/output/escape.hpp"
#include "tools/cli/output/messages.hpp"
#include "tools/cli/output/output_file.hpp"

namespace suffice::cli {
namespace {

constexpr Option json_option{.name = "--json", .help = "One JSON object, for scripts"};

double bits_per_symbol(std::uint64_t bytes, const IndexInfo& info) {
    return 8 * static_cast<double>(bytes) /
           static_cast<double>(std::max<std::uint64_t>(info.letters, 1));
}

std::string section_name(const SectionInfo& section, Escape escape) {
    Buffer name;
    append_escaped(name, section.name, escape);
    return std::string(name.view());
}

std::string info_as_json(const IndexInfo& info) {
    std::string sections;
    for (const SectionInfo& section : info.sections) {
        sections += fmt::format(R"({}{{"name":"{}","bytes":{},"bits_per_symbol":{:.3f}}})",
                                sections.empty() ? "" : ",", section_name(section, Escape::json),
                                section.bytes, bits_per_symbol(section.bytes, info));
    }
    return fmt::format(
        R"({{"format_version":{},"profile":"{}","alphabet":"{}","documents":{},"letters":{},)"
        R"("sample_rate":{},"bwt_runs":{},"shards":{},"file_bytes":{},)"
        R"("bits_per_symbol":{:.3f},"sections":[{}]}})"
        "\n",
        info.format_version, name_of(info.profile, profile_names),
        name_of(info.alphabet, alphabet_names), info.documents, info.letters, info.sample_rate,
        info.bwt_runs, info.shards, info.file_bytes, bits_per_symbol(info.file_bytes, info),
        sections);
}

std::string info_as_text(const IndexInfo& info) {
    std::string text;
    const auto add_fact = [&](std::string_view name, std::string_view value) {
        text += fmt::format("{:<16}{}\n", name, value);
    };
    add_fact("format version", std::to_string(info.format_version));
    add_fact("profile", name_of(info.profile, profile_names));
    add_fact("alphabet", name_of(info.alphabet, alphabet_names));
    add_fact("documents", with_commas(info.documents));
    add_fact("letters", with_commas(info.letters));
    add_fact("sample rate", std::to_string(info.sample_rate));
    add_fact("BWT runs", with_commas(info.bwt_runs));
    add_fact("shards", with_commas(info.shards));
    add_fact("size", readable_size(info.file_bytes));

    text += fmt::format("\n{:<24}{:>18}{:>18}\n", "section", "bytes", "bits per symbol");
    const auto add_size = [&](std::string_view name, std::uint64_t bytes) {
        text += fmt::format("{:<24}{:>18}{:>18.3f}\n", name, with_commas(bytes),
                            bits_per_symbol(bytes, info));
    };
    for (const SectionInfo& section : info.sections) {
        add_size(section_name(section, Escape::display), section.bytes);
    }
    add_size("whole file", info.file_bytes);
    return text;
}

void run_info(const Arguments& arguments) {
    const IndexInfo info = Index::open(arguments.text(index_option)).info();
    OutputFile output(arguments.text(output_option), arguments.texts(index_option));
    output.write(arguments.has(json_option) ? info_as_json(info) : info_as_text(info));
    output.finish();
}

}  // namespace

Command info_command() {
    return {.name = "info",
            .summary = "Show what an index holds, and the size of each section",
            .example = "genome.sfx",
            .groups = {{"Arguments", {index_option, json_option, output_option}}},
            .run = run_info};
}

}  // namespace suffice::cli
