#include <fmt/core.h>
#include <unistd.h>

#include <chrono>
#include <mutex>

#include <suffice/build.hpp>

#include "tools/cli/commands/commands.hpp"
#include "tools/cli/frame/shared_options.hpp"
#include "tools/cli/output/messages.hpp"
#include "tools/cli/output/output_file.hpp"

namespace suffice::cli {
namespace {

constexpr Option inputs_option{
    .name = "INPUT",
    .takes = Takes::path,
    .required = true,
    .repeats = true,
    .help = "A file, compressed or not, or a folder; - is standard input"};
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
constexpr Option new_index_option{.name = "--output",
                                  .letter = 'o',
                                  .takes = Takes::path,
                                  .value_name = "INDEX",
                                  .required = true,
                                  .help = "The file to make, by custom ending in .sfx"};
constexpr Option profile_option{.name = "--profile",
                                .takes = Takes::choice,
                                .choices = profile_names,
                                .help =
                                    "full (default) holds every table; fm searches in a fraction "
                                    "of the space; compact is smaller than the text, and slower"};
constexpr Option sample_rate_option{
    .name = "--sample-rate",
    .takes = Takes::number,
    .value_name = "N",
    .least = 1,
    .help = "fm, compact: keep every N-th position; larger is smaller and slower"};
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
constexpr Option force_option{.name = "--force", .help = "Replace INDEX if it exists"};

/// One line on standard error that is redrawn for each stage, if that is a terminal.
class ProgressLine {
public:
    ProgressLine() = default;
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;
    ~ProgressLine() { draw({}); }

    void show(std::string_view stage, double done) {
        if (!on_terminal_) return;
        const std::lock_guard lock(mutex_);
        draw(fmt::format("{:3.0f}% {}", 100 * done, stage));
    }

    void warn_above(std::string_view message) {
        const std::lock_guard lock(mutex_);
        const std::string line = line_;
        draw({});
        warn(message);
        draw(line);
    }

private:
    void draw(const std::string& line) {
        if (line == line_) return;
        print_messages(fmt::format("\r{}\r{}", std::string(line_.size(), ' '), line));
        line_ = line;
    }

    bool on_terminal_ = ::isatty(STDERR_FILENO) != 0;
    std::mutex mutex_;
    std::string line_;
};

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
    return options;
}

BuildSummary build_with_progress(std::span<const std::string> inputs, const std::string& output,
                                 BuildOptions options) {
    ProgressLine progress;
    options.on_progress = [&](std::string_view stage, double done) { progress.show(stage, done); };
    options.on_warning = [&](std::string_view message) { progress.warn_above(message); };
    return build({inputs.begin(), inputs.end()}, output, options);
}

void run_build(const Arguments& arguments) {
    const BuildOptions options = build_options(arguments);
    const std::string output = arguments.text(new_index_option);
    if (output == "-") throw ArgumentError("an index cannot go to standard output; name a file");
    refuse_to_overwrite(output, arguments.texts(inputs_option));
    const auto start = std::chrono::steady_clock::now();
    const BuildSummary built = build_with_progress(arguments.texts(inputs_option), output, options);
    const std::chrono::duration<double> time = std::chrono::steady_clock::now() - start;
    report("built",
           fmt::format("{}: {}, {}, alphabet {}, profile {}, {}, {:.1f} s", output,
                       counted(built.documents, "document"), counted(built.letters, "letter"),
                       name_of(built.alphabet, alphabet_names),
                       name_of(options.profile, profile_names), readable_size(built.file_bytes),
                       time.count()));
}

}  // namespace

Command build_command() {
    return {.name = "build",
            .summary = "Index genomes, proteins or any files",
            .example = "genome.fa.gz -o genome.sfx",
            .groups = {{"Input",
                        {inputs_option, input_format_option, alphabet_option, include_option,
                         exclude_option, text_field_option, id_field_option}},
                       {"Index",
                        {new_index_option, profile_option, sample_rate_option, sorter_option,
                         force_option, threads_option, memory_option, temp_dir_option}}},
            .run = run_build};
}

}  // namespace suffice::cli
