#include <suffice/draw.hpp>

#include "tools/cli/commands/commands.hpp"
#include "tools/cli/frame/shared_options.hpp"
#include "tools/cli/frame/text_or_file.hpp"
#include "tools/cli/output/output_file.hpp"

namespace suffice::cli {
namespace {

constexpr std::array drawing_names{
    Choice{"tree", Drawing::tree}, Choice{"intervals", Drawing::intervals},
    Choice{"dawg", Drawing::dawg}, Choice{"wavelet", Drawing::wavelet}};
constexpr Option drawing_option{.name = "KIND",
                                .takes = Takes::choice,
                                .value_name = "KIND",
                                .choices = drawing_names,
                                .required = true,
                                .help = "What to draw"};
constexpr Option subject_option{.name = "TEXT|INDEX",
                                .takes = Takes::text,
                                .required = true,
                                .help = "A short text, or an index made by build"};
constexpr Option drawn_prefix_option{.name = "--prefix",
                                     .takes = Takes::text,
                                     .value_name = "TEXT",
                                     .help = "Only the suffixes that start with this"};
constexpr Option drawn_depth_option{.name = "--depth",
                                    .takes = Takes::number,
                                    .value_name = "N",
                                    .least = 1,
                                    .help = "Only N edges down from the top"};
constexpr Option compact_dawg_option{.name = "--compact",
                                     .help = "dawg: leave out the nodes with only one way on"};

Drawing chosen_drawing(const Arguments& arguments) {
    const Drawing drawing = *arguments.choice<Drawing>(drawing_option);
    if (!arguments.has(compact_dawg_option)) return drawing;
    if (drawing != Drawing::dawg) throw ArgumentError("--compact is only for draw dawg");
    return Drawing::compact_dawg;
}

void run_draw(const Arguments& arguments) {
    const Drawing drawing = chosen_drawing(arguments);
    const DrawOptions options{arguments.text(drawn_prefix_option),
                              arguments.small_number(drawn_depth_option)};
    std::string subject = arguments.text(subject_option);
    const bool is_index = names_a_file(subject, arguments);
    OutputFile output(arguments.text(output_option),
                      arguments.texts(subject_option).first(is_index ? 1 : 0));
    // Textbooks write the terminator out.
    if (!is_index && !arguments.has(literal_option) && subject.ends_with('$')) subject.pop_back();
    output.write(is_index ? draw(drawing, Index::open(subject), options)
                          : draw(drawing, subject, options));
    output.finish();
}

}  // namespace

Command draw_command() {
    return {.name = "draw",
            .summary = "Draw a suffix tree, word graph or wavelet tree for Graphviz",
            .example = "tree malayalam | dot -Tsvg > tree.svg",
            .groups = {{"Arguments",
                        {drawing_option, subject_option, drawn_prefix_option, drawn_depth_option,
                         compact_dawg_option, literal_option, output_option}}},
            .run = run_draw};
}

}  // namespace suffice::cli
