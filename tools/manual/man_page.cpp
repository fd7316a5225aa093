#include <fmt/core.h>

#include "tools/cli/frame/help.hpp"
#include "tools/manual/writers.hpp"

namespace suffice::manual {
namespace {

constexpr std::string_view man_opening = R"(.SH SYNOPSIS
.B suffice
.I COMMAND
.RI [ ARGUMENT ...]
.br
.B suffice
.RI [ COMMAND ]
.B \-\-help
.br
.B suffice \-\-version
.SH DESCRIPTION
Suffice indexes a genome, a proteome or any collection of text into a memory-mapped file.
From that file it finds every place where a query occurs:
exactly, with up to K mismatches, or with up to K edits.
.PP
Positions count from 0, exclude their end, and refer to the forward text.
Results go to standard output, and all else to standard error.
An input named \- is standard input.
Words after \-\- are never taken for options.
)";

constexpr std::string_view man_closing = R"(.SH EXIT STATUS
0 on success, with hits or without; 1 on failure; 2 on wrong usage.
.SH ENVIRONMENT
.TP
.B NO_COLOR
Unless empty, turns colour off.
.TP
.B SUFFICE_CPU
The most that is used of the processor's instructions: scalar, popcnt or avx2.
No result depends on it.
.SH SEE ALSO
The manual, with recipes, file formats and the rules of matching, is installed in
.I share/doc/suffice
under the same prefix as this page.
)";

/// Text that roff prints as it is, even at the start of a line.
std::string roff(std::string_view text) {
    std::string result = "\\&";
    for (const char character : text) {
        switch (character) {
            case '\\':
                result += "\\e";
                break;
            case '-':
                result += "\\-";
                break;
            case '\'':
                result += "\\(aq";
                break;
            default:
                result += character;
        }
    }
    return result;
}

std::string man_section(const cli::Program& program, const cli::Command& command) {
    std::string section = fmt::format(".SS {} {}\n{}.\n", program.name,
                                      roff(cli::synopsis(command)), roff(command.summary));
    for (const cli::OptionGroup& group : command.groups) {
        section += fmt::format(".PP\n{}:\n", roff(group.heading));
        for (const cli::Option& option : group.options) {
            section += fmt::format(".TP\n\\fB{}\\fR\n{}\n", roff(cli::option_term(option)),
                                   roff(cli::option_text(option)));
        }
    }
    return section + fmt::format(".PP\nExample:\n.IP\n{} {} {}\n", program.name, command.name,
                                 roff(command.example));
}

}  // namespace

std::string man_page(const cli::Program& program) {
    std::string page = fmt::format(
        ".TH SUFFICE 1 \"\" \"{0} {1}\" \"User Commands\"\n.nh\n.ad l\n.SH NAME\n{0} \\- {2}\n{3}",
        program.name, SUFFICE_VERSION, program.summary, man_opening);
    for (const cli::CommandGroup& group : program.commands) {
        page += fmt::format(".SH COMMANDS: {}\n", roff(group.heading));
        for (const cli::Command& command : group.commands) page += man_section(program, command);
    }
    return page.append(man_closing);
}

}  // namespace suffice::manual
