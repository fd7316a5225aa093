#include <algorithm>

#include <suffice/bwt.hpp>
#include <suffice/error.hpp>

#include "tools/cli/commands/commands.hpp"
#include "tools/cli/frame/shared_options.hpp"
#include "tools/cli/output/output_file.hpp"

namespace suffice::cli {
namespace {

constexpr std::array direction_names{Choice{"encode", true}, Choice{"decode", false}};
constexpr Option direction_option{.name = "ACTION",
                                  .takes = Takes::choice,
                                  .value_name = "ACTION",
                                  .choices = direction_names,
                                  .required = true,
                                  .help = "Which way to go"};
constexpr Option coded_file_option{
    .name = "FILE", .takes = Takes::path, .help = "Any file (default, or -: standard input)"};
constexpr std::array stage_names{Choice{"bwt", 0}, Choice{"mtf", 1}, Choice{"rle", 2}};
constexpr Option stages_option{.name = "--stages",
                               .takes = Takes::text,
                               .value_name = "A,B,...",
                               .choices = stage_names,
                               .help = "encode: by default all, and always in the order of"};
constexpr Option plain_option{
    .name = "--plain", .help = "The bare transform as in a textbook, with $ as the terminator"};

BwtStages chosen_stages(const Arguments& arguments) {
    if (!arguments.has(stages_option)) return {};
    const std::string list = arguments.text(stages_option);
    std::array<bool, stage_names.size()> chosen{};
    for (std::size_t start = 0; start <= list.size();) {
        const std::string name = list.substr(start, list.find(',', start) - start);
        const int stage = parse_choice(stages_option, name);
        if (std::count(chosen.begin() + stage, chosen.end(), true) > 0) {
            throw ArgumentError("--stages takes each stage once, in the order bwt,mtf,rle");
        }
        chosen[stage] = true;
        start += name.size() + 1;
    }
    return {chosen[0], chosen[1], chosen[2]};
}

void run_bwt(const Arguments& arguments) {
    const bool encodes = *arguments.choice<bool>(direction_option);
    const bool is_plain = arguments.has(plain_option);
    if (arguments.has(stages_option) && (is_plain || !encodes)) {
        throw ArgumentError(
            "--stages is only for encode without --plain; a stream names its stages itself");
    }
    const BwtStages stages = chosen_stages(arguments);
    const std::string input = arguments.text(coded_file_option, "-");
    OutputFile output(arguments.text(output_option), {&input, 1});
    const auto write = [&](std::string_view bytes) { output.write(bytes); };
    if (is_plain) {
        write(encodes ? encode_plain_bwt(input) : decode_plain_bwt(input));
        if (output.is_terminal()) write("\n");
    } else if (!encodes) {
        decode_bwt_stream(input, write);
    } else if (output.is_terminal()) {
        throw ArgumentError(
            "a coded stream is not for a terminal; add -o FILE, or --plain to see the transform");
    } else {
        encode_bwt_stream(input, write, stages);
    }
    output.finish();
}

}  // namespace

Command bwt_command() {
    return {.name = "bwt",
            .summary = "Code a file by Burrows-Wheeler transform, move-to-front and run lengths",
            .example = "encode book.txt -o book.bwt",
            .groups = {{"Arguments",
                        {direction_option, coded_file_option, stages_option, plain_option,
                         output_option}}},
            .run = run_bwt};
}

}  // namespace suffice::cli
