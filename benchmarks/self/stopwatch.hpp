// Times commands as whole processes.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace burnish {

using CommandLine = std::vector<std::string>;

struct ProcessCost {
  double seconds = 0;  // of wall time
  double cpu_seconds = 0;
  double megabytes = 0;                                    // resident, at the peak
  std::vector<std::pair<std::string, double>> statistics;  // its lines `NAME: NUMBER`

  // 0 if there is no such line.
  double statistic(std::string_view name) const;
  // From the lines `PHASE_microseconds: NUMBER`, in milliseconds.
  std::vector<std::pair<std::string, double>> phases() const;
};

// Throws std::runtime_error if the command fails.
ProcessCost cost_of(const CommandLine& command);
// The run whose time is the median.
ProcessCost median_cost(std::vector<ProcessCost> runs);
// The commands take turns, so that a slow spell of the machine falls on all of them.
std::vector<ProcessCost> median_costs(const std::vector<CommandLine>& commands, std::size_t rounds);

}  // namespace burnish
