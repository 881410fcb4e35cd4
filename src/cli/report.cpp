#include "cli/report.hpp"

#include <fmt/core.h>

#include <cstdio>

namespace burnish {

void report_text(std::string_view text) {
  // There is nowhere to report a failure of standard error.
  static_cast<void>(std::fwrite(text.data(), 1, text.size(), stderr));
}

void report_error(std::string_view message) {
  report_text("burnish: error: ");
  report_text(message);
  report_text("\n");
}

void report_diagnostics(const Diagnostics& diagnostics, bool hide_notes) {
  for (const Diagnostic& diagnostic : diagnostics.all()) {
    if (hide_notes && diagnostic.severity == Severity::note) continue;
    report_text(format_diagnostic(diagnostic));
  }
}

void report_statistics(const std::vector<std::pair<std::string, std::uint64_t>>& statistics) {
  for (const auto& [name, value] : statistics)
    report_text(name + ": " + std::to_string(value) + '\n');
}

void report_phases(const std::vector<PhaseTime>& phases) {
  for (const auto& [phase, seconds] : phases)
    report_text(fmt::format("{}_microseconds: {:.0f}\n", phase, seconds * 1e6));
}

}  // namespace burnish
