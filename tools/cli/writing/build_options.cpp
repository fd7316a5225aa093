#include "tools/cli/writing/build_options.hpp"

#include <fmt/core.h>

#include <suffice/error.hpp>

namespace suffice::cli {
namespace {

constexpr Option include_option{.name = "--include",
                                .takes = Takes::text,
                                .value_name = "GLOB",
                                .repeats = true,
                                .help = "In folders, read only files that match; may be repeated"};
constexpr Option exclude_option{.name = "--exclude",
                                .takes = Takes::text,
                                .value_name = "GLOB",
                                .repeats = true,
                                .help = "In folders, leave out what matches; may be repeated"};
constexpr Option text_field_option{.name = "--text-field",
                                   .takes = Takes::text,
                                   .value_name = "NAME",
                                   .help = "jsonl: the member with the document (default: text)"};
constexpr Option id_field_option{.name = "--id-field",
                                 .takes = Takes::text,
                                 .value_name = "NAME",
                                 .help = "jsonl: the member with its name (default: id)"};
constexpr std::array sorter_names{Choice{"induced", Sorter::induced}, Choice{"skew", Sorter::skew}};
constexpr Option sorter_option{
    .name = "--sorter",
    .takes = Takes::choice,
    .choices = sorter_names,
    .help = "induced (default), or the slower skew; both give the same file"};
constexpr Option memory_option{
    .name = "--memory",
    .takes = Takes::size,
    .value_name = "SIZE",
    .help = "Use at most this much, such as 500M or 2G (default: what is free)"};
constexpr Option temp_dir_option{
    .name = "--temp-dir",
    .takes = Takes::path,
    .value_name = "DIR",
    .help = "For what does not fit in memory (default: the folder of INDEX)"};

InputOptions input_options(const Arguments& arguments) {
    InputOptions input;
    input.format = arguments.choice<InputFormat>(input_format_option).value_or(input.format);
    for (const Option& field : {text_field_option, id_field_option}) {
        if (arguments.has(field) && input.format != InputFormat::jsonl) {
            throw ArgumentError(fmt::format("{} needs --input-format jsonl", field.name));
        }
    }
    const auto include = arguments.texts(include_option);
    const auto exclude = arguments.texts(exclude_option);
    input.include.assign(include.begin(), include.end());
    input.exclude.assign(exclude.begin(), exclude.end());
    input.text_field = arguments.text(text_field_option, input.text_field);
    input.id_field = arguments.text(id_field_option, input.id_field);
    return input;
}

}  // namespace

OptionGroup input_group() {
    return {"Input",
            {inputs_option, input_format_option, alphabet_option, include_option, exclude_option,
             text_field_option, id_field_option}};
}

OptionGroup work_group() {
    return {"Work", {memory_option, temp_dir_option, threads_option, sorter_option}};
}

BuildOptions build_options(const Arguments& arguments) {
    BuildOptions options;
    options.profile = arguments.choice<Profile>(profile_option).value_or(options.profile);
    if (arguments.text(alphabet_option) != "auto") {
        options.alphabet = arguments.choice<Alphabet>(alphabet_option);
    }
    options.input = input_options(arguments);
    options.sample_rate = arguments.small_number(sample_rate_option);
    options.sorter = arguments.choice<Sorter>(sorter_option).value_or(options.sorter);
    options.threads = arguments.small_number(threads_option);
    options.memory = arguments.size(memory_option);
    options.temp_dir = arguments.text(temp_dir_option);
    options.overwrite = arguments.has(force_option);
    options.shard_size = arguments.size(shard_size_option);
    return options;
}

}  // namespace suffice::cli
