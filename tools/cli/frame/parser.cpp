// The only file that includes CLI11, which is slow to compile.
#include "tools/cli/frame/parser.hpp"

#include <fmt/core.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>
#include <vector>

#include <suffice/error.hpp>

namespace suffice::cli {
namespace {

void declare_flag(CLI::App& app, const Option& option) {
    std::string names(option.name);
    if (option.letter != 0) names += {',', '-', option.letter};
    CLI::Option* const flag = option.takes == Takes::nothing
                                  ? app.add_flag(names)->disable_flag_override()
                                  : app.add_option(names)->type_name("value");
    flag->take_all();
}

/// Positional arguments are taken from what CLI11 leaves over, because it would read a pattern such
/// as `[a,b]` as a list.
std::vector<std::string> positional_words(const CLI::App& app) {
    std::vector<std::string> words = app.remaining();
    const auto mark = std::find(words.begin(), words.end(), "--");
    for (auto word = words.begin(); word != mark; ++word) {
        if (word->size() > 1 && word->front() == '-') {
            throw ArgumentError(fmt::format(
                "unknown option '{}'; if it is a pattern or a name, put -- before it", *word));
        }
    }
    if (mark != words.end()) words.erase(mark);
    return words;
}

Arguments collect_arguments(const CLI::App& app, const std::vector<Option>& options) {
    Arguments arguments;
    const std::vector<std::string> words = positional_words(app);
    auto word = words.begin();
    for (const Option& option : options) {
        if (option.is_positional()) {
            while (word != words.end() && (option.repeats || !arguments.has(option))) {
                arguments.add(option, *word++);
            }
        } else {
            for (const std::string& value : app.get_option(std::string(option.name))->results()) {
                arguments.add(option, value);
            }
        }
        if (option.required && !arguments.has(option)) {
            throw ArgumentError(fmt::format("{} is missing", option.name));
        }
    }
    if (word != words.end()) throw ArgumentError(fmt::format("unexpected argument '{}'", *word));
    return arguments;
}

}  // namespace

std::optional<Arguments> parse_arguments(const Command& command,
                                         std::span<const std::string> words) {
    const std::vector<Option> options = command.options();
    CLI::App app;
    app.allow_extras();
    for (const Option& option : options) {
        if (!option.is_positional()) declare_flag(app, option);
    }
    try {
        app.parse(std::vector<std::string>(words.rbegin(), words.rend()));
    } catch (const CLI::CallForHelp&) {
        return std::nullopt;
    } catch (const CLI::ParseError& error) {
        throw ArgumentError(error.what());
    }
    return collect_arguments(app, options);
}

}  // namespace suffice::cli
