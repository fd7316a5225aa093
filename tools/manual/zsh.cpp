#include <fmt/core.h>

#include "tools/manual/completed.hpp"
#include "tools/manual/writers.hpp"

namespace suffice::manual {
namespace {

constexpr std::string_view zsh_frame = R"zsh(#compdef suffice

local -a commands=(
{}    'help:List the commands, or the options of one'
)

if ((CURRENT == 2)); then
    _arguments '--help[List the commands]' '--version[Print the version]' \
        '1:command:{{_describe command commands}}'
    return
fi

shift words
((CURRENT--))
case $words[1] in
{}    help) _arguments '1:command:{{_describe command commands}}' ;;
esac
)zsh";

std::string zsh_word(std::string_view text) { return '"' + escaped(text, "\"$`\\") + '"'; }

/// The `:message:action` that ends a specification of _arguments.
std::string zsh_value(const cli::Option& option) {
    const std::string label =
        escaped(option.value_name.empty() ? option.name : option.value_name, ":");
    if (takes_file(option)) return fmt::format(":{}:_files", label);
    // Unguarded, free text could begin with a dash, and no flag would be completed in its place.
    if (option.choices.empty()) return fmt::format(": :_guard '^-*' '{}'", label);
    const bool is_list = option.takes != cli::Takes::choice;
    return fmt::format(fmt::runtime(is_list ? ":{}:_sequence compadd - {}" : ":{}:({})"), label,
                       cli::join_names(option.choices, " "));
}

std::vector<std::string> zsh_specifications(const cli::Option& option) {
    const std::string_view again = option.repeats ? "*" : "";
    if (option.is_positional()) return {fmt::format("{}{}", again, zsh_value(option))};
    const bool has_value = option.takes != cli::Takes::nothing;
    const std::string rest =
        fmt::format("[{}]{}", escaped(option.help, "[]:\\"), has_value ? zsh_value(option) : "");
    std::vector all{fmt::format("{}{}{}{}", again, option.name, has_value ? "=" : "", rest)};
    if (option.letter != 0) {
        all.push_back(fmt::format("{}-{}{}{}", again, option.letter, has_value ? "+" : "", rest));
    }
    return all;
}

}  // namespace

std::string zsh_completion(const cli::Program& program) {
    std::string names;
    std::string cases;
    for (const cli::Command& command : commands_of(program)) {
        names += fmt::format("    {}:{}\n", command.name, zsh_word(command.summary));
        cases += fmt::format("    {}) _arguments -S", command.name);
        for (const cli::Option& option : offered_options(command)) {
            for (const std::string& specification : zsh_specifications(option)) {
                cases += " \\\n        " + zsh_word(specification);
            }
        }
        cases += " ;;\n";
    }
    return fmt::format(zsh_frame, names, cases);
}

}  // namespace suffice::manual
