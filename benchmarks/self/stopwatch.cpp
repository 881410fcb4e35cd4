#include "stopwatch.hpp"

#include <algorithm>
#include <sstream>
#include <stdexcept>

#include "cli/process.hpp"

namespace burnish {
namespace {

constexpr double bytes_per_megabyte = 1e6;
constexpr std::size_t max_quoted_output = 2000;

std::vector<std::pair<std::string, double>> statistics_in(const std::string& text) {
  std::vector<std::pair<std::string, double>> statistics;
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line);) {
    std::istringstream words(line);
    std::string name;
    double value = 0;
    if (words >> name >> value && name.ends_with(':') && words.eof())
      statistics.emplace_back(name.substr(0, name.size() - 1), value);
  }
  return statistics;
}

}  // namespace

double ProcessCost::statistic(std::string_view name) const {
  const auto found = std::ranges::find(statistics, name, &std::pair<std::string, double>::first);
  return found == statistics.end() ? 0 : found->second;
}

std::vector<std::pair<std::string, double>> ProcessCost::phases() const {
  constexpr std::string_view suffix = "_microseconds";
  std::vector<std::pair<std::string, double>> times;
  for (const auto& [name, value] : statistics) {
    if (name.ends_with(suffix))
      times.emplace_back(name.substr(0, name.size() - suffix.size()), value / 1e3);
  }
  return times;
}

ProcessCost cost_of(const CommandLine& command) {
  const ProcessResult result = run_process({command});
  if (!result.succeeded()) {
    std::string message;
    for (const std::string& word : command) message += word + ' ';
    message += result.ending == Ending::timed_out ? "takes too long" : "fails";
    throw std::runtime_error(message + '\n' + result.err.substr(0, max_quoted_output));
  }
  return {result.seconds, result.cpu_seconds,
          static_cast<double>(result.peak_bytes) / bytes_per_megabyte, statistics_in(result.err)};
}

ProcessCost median_cost(std::vector<ProcessCost> runs) {
  std::ranges::sort(runs, {}, &ProcessCost::seconds);
  return runs.at((runs.size() - 1) / 2);
}

std::vector<ProcessCost> median_costs(const std::vector<CommandLine>& commands,
                                      std::size_t rounds) {
  std::vector<std::vector<ProcessCost>> runs(commands.size());
  for (std::size_t round = 0; round < rounds; ++round) {
    for (std::size_t i = 0; i < commands.size(); ++i) runs[i].push_back(cost_of(commands[i]));
  }
  std::vector<ProcessCost> medians(commands.size());
  std::ranges::transform(runs, medians.begin(), median_cost);
  return medians;
}

}  // namespace burnish
