#include <fmt/core.h>

#include "tools/manual/completed.hpp"
#include "tools/manual/writers.hpp"

namespace suffice::manual {
namespace {

constexpr std::string_view fish_opening = R"fish(function __suffice_runs
    set -l words (commandline -opc)
    test "$words[2]" = "$argv[1]"
end

complete -c suffice -f
complete -c suffice -n __suffice_runs -l help -d 'List the commands'
complete -c suffice -n __suffice_runs -l version -d 'Print the version'
complete -c suffice -n __suffice_runs -a help -d 'List the commands, or the options of one'
)fish";

std::string fish_word(std::string_view text) { return '\'' + escaped(text, "'\\") + '\''; }

/// The arguments of `complete` that offer the option; none for a positional one that is free text.
std::string fish_offer(const cli::Option& option) {
    std::string offer;
    if (!option.is_positional()) {
        offer = fmt::format(" -l {}", option.name.substr(2));
        if (option.letter != 0) offer += fmt::format(" -s {}", option.letter);
        if (option.takes != cli::Takes::nothing) offer += takes_file(option) ? " -r" : " -x";
    }
    if (takes_file(option)) offer += " -F";
    if (!option.choices.empty()) offer += " -a " + fish_word(cli::join_names(option.choices, " "));
    return offer;
}

}  // namespace

std::string fish_completion(const cli::Program& program) {
    std::string script(fish_opening);
    for (const cli::Command& command : commands_of(program)) {
        script += fmt::format(
            "\ncomplete -c suffice -n '__suffice_runs; or __suffice_runs help' -a {} -d {}\n",
            command.name, fish_word(command.summary));
        for (const cli::Option& option : offered_options(command)) {
            if (const std::string offer = fish_offer(option); !offer.empty()) {
                script += fmt::format("complete -c suffice -n '__suffice_runs {}'{} -d {}\n",
                                      command.name, offer, fish_word(option.help));
            }
        }
    }
    return script;
}

}  // namespace suffice::manual
