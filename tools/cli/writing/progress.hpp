#pragma once

#include <functional>
#include <string>
#include <string_view>

#include <suffice/build_types.hpp>

namespace suffice::cli {

/// Calls `work` with handlers that show warnings and progress, and then sums up in the line
/// "suffice: VERB: INDEX: ...". Unless `speaks`, only warnings are shown.
void write_and_report(std::string_view verb, const std::string& index, BuildOptions options,
                      const std::function<BuildSummary(const BuildOptions&)>& work,
                      bool speaks = true);

}  // namespace suffice::cli
