// The command line as a value.
#pragma once

#include <string>
#include <variant>

#include "cli/analyze_command.hpp"
#include "cli/check.hpp"
#include "cli/print_command.hpp"
#include "cli/purity_command.hpp"
#include "cli/specialize_command.hpp"

namespace burnish {

// The text that --help or --version asks for.
struct Information {
  std::string text;
};

struct BadUsage {
  std::string message;
};

using Invocation = std::variant<BadUsage, Information, SpecializeOptions, CheckOptions,
                                AnalyzeOptions, PurityCommandOptions, PrintOptions>;

Invocation parse_arguments(int count, const char* const* arguments);

}  // namespace burnish
