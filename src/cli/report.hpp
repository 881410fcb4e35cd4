// What the commands say on standard error, and how they end.
#pragma once

#include <string_view>

#include "api/run_options.hpp"
#include "term/diagnostic.hpp"

namespace burnish {

inline constexpr int exit_done = 0;
inline constexpr int exit_failed = 1;  // bad input, a failed check, or output that was not written
inline constexpr int exit_bad_usage = 2;

void report_text(std::string_view text);
// Allocates nothing, so that it can report a lack of memory.
void report_error(std::string_view message);
void report_diagnostics(const Diagnostics& diagnostics, bool hide_notes);
void report_statistics(const std::vector<std::pair<std::string, std::uint64_t>>& statistics);
void report_phases(const std::vector<PhaseTime>& phases);

}  // namespace burnish
