// Takes the figures that do not depend on the machine, and compares them with a file.
#include "baseline.hpp"

#include <fmt/core.h>

#include <cmath>
#include <map>
#include <sstream>
#include <stdexcept>

#include "cli/scratch.hpp"
#include "code_size.hpp"
#include "harness/judge.hpp"
#include "timing.hpp"

namespace burnish {
namespace {

struct Figures {
  long inferences = 0;
  long bytes = 0;
};

using Baseline = std::map<std::string, Figures>;

constexpr std::string_view baseline_heading = "problem\tinferences\tbytes";

std::string key_of(const ListedProblem& listed) { return listed.group + "/" + listed.name; }

Baseline current_figures(const Suite& suite) {
  const ScratchFolder scratch;
  Baseline figures;
  std::vector<Script> scripts;
  for (const ListedProblem& listed : suite) {
    const Problem problem = listed.read();
    const SpecializeResult residual = specialize_or_throw(problem.request);
    figures[key_of(listed)].bytes = static_cast<long>(code_size(residual.text));
    scripts.push_back(
        {{scratch.write(key_of(listed) + ".pl", residual.text)}, problem.timed, residual.module});
  }
  const std::vector<double> counts = count_inferences(scripts);
  for (std::size_t i = 0; i < suite.size(); ++i) {
    figures[key_of(suite[i])].inferences = std::lround(counts[i]);
  }
  return figures;
}

Baseline read_baseline(const std::string& path) {
  Baseline baseline;
  std::istringstream lines(read_whole_file(path));
  int number = 1;
  for (std::string line; std::getline(lines, line); ++number) {
    if (line == baseline_heading) continue;
    std::istringstream row(line);
    std::string key;
    Figures figures;
    if (!(row >> key >> figures.inferences >> figures.bytes)) {
      throw std::runtime_error(fmt::format("{}:{}: expected a name and two numbers", path, number));
    }
    baseline[key] = figures;
  }
  return baseline;
}

bool is_no_worse(const std::string& key, const char* unit, long before, long now) {
  if (now != before) {
    fmt::print("{} {}: {} {}, from {}\n", now > before ? "WORSE " : "better", key, now, unit,
               before);
  }
  return now <= before;
}

}  // namespace

bool meets_baseline(const Suite& suite, const std::string& path) {
  const Baseline baseline = read_baseline(path);
  std::size_t faults = 0;
  for (const auto& [key, now] : current_figures(suite)) {
    const auto row = baseline.find(key);
    if (row == baseline.end()) {
      fmt::print("MISSING {}\n", key);
      ++faults;
      continue;
    }
    const bool is_as_fast = is_no_worse(key, "inferences", row->second.inferences, now.inferences);
    const bool is_as_small = is_no_worse(key, "bytes", row->second.bytes, now.bytes);
    if (!is_as_fast || !is_as_small) ++faults;
  }
  fmt::print("{} of {} problems meet the baseline\n", suite.size() - faults, suite.size());
  if (faults > 0) fmt::print("If the change is intended, run ./dev bench --update-baseline\n");
  return faults == 0;
}

void update_baseline(const Suite& suite, const std::string& path, bool keeps_others) {
  Baseline baseline = current_figures(suite);
  if (keeps_others) baseline.merge(read_baseline(path));
  std::string text = std::string(baseline_heading) + "\n";
  for (const auto& [key, figures] : baseline) {
    text += fmt::format("{}\t{}\t{}\n", key, figures.inferences, figures.bytes);
  }
  write_whole_file(path, text);
}

}  // namespace burnish
