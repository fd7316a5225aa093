#include "tools/cli/frame/help.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace suffice::cli {
namespace {

constexpr std::size_t help_width = 80;

/// A term, and its explanation wrapped in a column that starts at `indent`.
std::string help_entry(std::string_view term, std::string_view text, std::size_t indent) {
    std::string entry;
    std::string line = fmt::format("  {} ", term);
    bool full = line.size() >= indent;
    while (!text.empty()) {
        const std::string_view word = text.substr(0, text.find(' '));
        text.remove_prefix(std::min(text.size(), word.size() + 1));
        if (full || line.size() + 1 + word.size() > help_width) {
            entry += line.substr(0, line.find_last_not_of(' ') + 1) + '\n';
            line.clear();
            full = false;
        }
        line.resize(std::max(line.size() + 1, indent), ' ');
        line += word;
    }
    return entry + line + '\n';
}

std::string value_label(const Option& option) {
    return option.value_name.empty() ? join_names(option.choices, "|")
                                     : std::string(option.value_name);
}

}  // namespace

std::string option_term(const Option& option) {
    std::string term(option.name);
    if (option.letter != 0) term = fmt::format("-{}, {}", option.letter, term);
    if (!option.is_positional() && option.takes != Takes::nothing)
        term += ' ' + value_label(option);
    return term;
}

std::string option_text(const Option& option) {
    std::string text(option.help);
    if (!option.value_name.empty() && !option.choices.empty()) {
        text += ": " + join_names(option.choices, ", ");
    }
    return text;
}

std::string synopsis(const Command& command) {
    std::string words(command.name);
    for (const OptionGroup& group : command.groups) {
        for (const Option& option : group.options) {
            if (option.is_positional()) {
                const std::string word = std::string(option.name) + (option.repeats ? "..." : "");
                words += option.required ? ' ' + word : " [" + word + ']';
            } else if (option.required) {
                const std::string flag =
                    option.letter != 0 ? std::string{'-', option.letter} : std::string(option.name);
                words += fmt::format(" {} {}", flag, value_label(option));
            }
        }
    }
    return words + " [OPTION...]";
}

std::string program_help(const Program& program) {
    std::string help =
        fmt::format("{}\n\nUsage: {} COMMAND [ARGUMENT...]\n", program.summary, program.name);
    for (const CommandGroup& group : program.commands) {
        help += fmt::format("\n{}:\n", group.heading);
        for (const Command& command : group.commands) {
            help += help_entry(command.name, command.summary, 12);
        }
    }
    return help + fmt::format(
                      "\n'{0} COMMAND --help' lists a command's options; '{0} --version' prints "
                      "the\nversion.\n",
                      program.name);
}

std::string command_help(const Program& program, const Command& command) {
    std::string help =
        fmt::format("{}.\n\nUsage: {} {}\n", command.summary, program.name, synopsis(command));
    for (const OptionGroup& group : command.groups) {
        help += fmt::format("\n{}:\n", group.heading);
        for (const Option& option : group.options) {
            help += help_entry(option_term(option), option_text(option), 26);
        }
    }
    return help +
           fmt::format("\nExample:\n  {} {} {}\n", program.name, command.name, command.example);
}

}  // namespace suffice::cli
