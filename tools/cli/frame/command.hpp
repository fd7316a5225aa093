#pragma once

#include <string_view>
#include <vector>

#include "tools/cli/frame/arguments.hpp"
#include "tools/cli/frame/option.hpp"

namespace suffice::cli {

/// Options that help shows under one heading.
struct OptionGroup {
    std::string_view heading;
    std::vector<Option> options;
};

struct Command {
    std::string_view name;
    std::string_view summary;
    std::string_view example;  ///< The arguments of a typical call.
    /// Positional arguments are filled in the order in which they stand here.
    std::vector<OptionGroup> groups;
    /// Reports failure by throwing: ArgumentError is wrong usage.
    void (*run)(const Arguments& arguments);

    /// Those of all groups.
    [[nodiscard]] std::vector<Option> options() const {
        std::vector<Option> all;
        for (const OptionGroup& group : groups) {
            all.insert(all.end(), group.options.begin(), group.options.end());
        }
        return all;
    }
};

/// Commands that help shows under one heading.
struct CommandGroup {
    std::string_view heading;
    std::vector<Command> commands;
};

struct Program {
    std::string_view name;
    std::string_view summary;
    std::vector<CommandGroup> commands;
};

}  // namespace suffice::cli
