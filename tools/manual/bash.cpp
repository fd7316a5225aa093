#include <fmt/core.h>

#include "tools/manual/completed.hpp"
#include "tools/manual/writers.hpp"

namespace suffice::manual {
namespace {

constexpr std::string_view bash_logic = R"bash(
_suffice() {
    local typed=$2 offer='' flag='' options_ended='' word
    local -a flags=() places=()
    local -A values=()
    local -i place=0 repeats=0
    COMPREPLY=()
    _suffice_tables "${COMP_WORDS[1]}"

    # Bash splits --flag=value at the sign.
    for word in "${COMP_WORDS[@]:2:COMP_CWORD > 2 ? COMP_CWORD - 2 : 0}"; do
        if [[ $flag ]]; then
            [[ $word == = ]] || flag=''
        elif [[ $options_ended || $word != -?* ]]; then
            place+=1
        elif [[ $word == -- ]]; then
            options_ended=yes
        elif [[ ${values[$word]+known} ]]; then
            flag=$word
        fi
    done

    if ((COMP_CWORD == 1)); then
        _suffice_tables help
        offer="${places[0]} help --help --version"
    elif [[ $flag ]]; then
        offer=${values[$flag]}
    elif [[ $typed == -* && ! $options_ended ]]; then
        offer=${flags[*]}
    elif ((repeats && place >= ${#places[@]})); then
        offer=${places[-1]}
    else
        offer=${places[place]-}
    fi

    if [[ $offer == / ]]; then
        compopt -o default
    else
        mapfile -t COMPREPLY < <(compgen -W "$offer" -- "$typed")
    fi
}

complete -F _suffice suffice
)bash";

std::string bash_offer(const cli::Option& option) {
    return takes_file(option) ? "/" : cli::join_names(option.choices, " ");
}

std::string bash_table(const cli::Command& command) {
    std::string flags;
    std::string values;
    std::string places;
    bool repeats = false;
    for (const cli::Option& option : offered_options(command)) {
        if (option.is_positional()) {
            places += fmt::format(" '{}'", bash_offer(option));
            repeats = option.repeats;
            continue;
        }
        flags += fmt::format(" {}", option.name);
        if (option.takes == cli::Takes::nothing) continue;
        values += fmt::format(" [{}]='{}'", option.name, bash_offer(option));
        if (option.letter != 0) {
            values += fmt::format(" [-{}]='{}'", option.letter, bash_offer(option));
        }
    }
    return fmt::format(
        "        {})\n            flags=({} )\n            values=({} )\n"
        "            places=({} ) repeats={:d} ;;\n",
        command.name, flags, values, places, repeats);
}

}  // namespace

std::string bash_completion(const cli::Program& program) {
    std::string tables;
    std::string names;
    for (const cli::Command& command : commands_of(program)) {
        tables += bash_table(command);
        names += fmt::format(" {}", command.name);
    }
    return fmt::format(
        "# Sets a command's flags, and the words that each flag and place takes: / means a file.\n"
        "_suffice_tables() {{\n    case $1 in\n{}        help) places=('{}') ;;\n    esac\n}}\n{}",
        tables, names, bash_logic);
}

}  // namespace suffice::manual
