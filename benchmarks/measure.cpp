#include "measure.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <numeric>
#include <stdexcept>

#include "cli/check/compare.hpp"
#include "cli/scratch.hpp"
#include "harness/judge.hpp"

namespace burnish {
namespace {

constexpr PrologOptions prolog{.max_answers = 10'000};

double total_seconds(const Script& script) {
  const std::vector<double> seconds = time_script(script, prolog);
  if (std::find(seconds.begin(), seconds.end(), 0.0) != seconds.end()) {
    throw std::runtime_error("a query could not be timed");
  }
  return std::accumulate(seconds.begin(), seconds.end(), 0.0);
}

void require_same_behaviour(const Comparison& comparison) {
  const Verdict verdict = compare_programs(comparison, prolog);
  if (verdict.difference) throw std::runtime_error("\n" + verdict.difference->report);
  for (const QueryOutcome& query : verdict.queries) {
    if (query.status == QueryStatus::compared) continue;
    throw std::runtime_error("the original " + describe(query.last_event));
  }
}

}  // namespace

ResultTable::ResultTable() {
  fmt::print("{:<24}{:>14}{:>12}{:>10}\n", "problem", "specialize ms", "code bytes", "speed-up");
}

void ResultTable::measure(const std::string& name, const std::function<Problem()>& read) {
  ++problems_;
  try {
    add_row(name, read());
  } catch (const std::runtime_error& failure) {
    ++failures_;
    fmt::print("{:<24}FAILED: {}\n", name, failure.what());
  }
  std::fflush(stdout);
}

void ResultTable::add_row(const std::string& name, const Problem& problem) {
  const auto start = std::chrono::steady_clock::now();
  const SpecializeResult result = specialize_or_throw(problem.request);
  const std::chrono::duration<double, std::milli> taken = std::chrono::steady_clock::now() - start;

  const ScratchFolder scratch;
  const std::vector<std::string>& original = problem.request.files;
  const std::vector<std::string> residual{scratch.write("residual.pl", result.text)};
  require_same_behaviour({{original, problem.checked, result.module}, residual});

  // Taking turns keeps a spell of noise from falling on one side only.
  double before = HUGE_VAL;
  double after = HUGE_VAL;
  for (int turn = 0; turn < 2; ++turn) {
    before = std::min(before, total_seconds({original, problem.timed, result.module}));
    after = std::min(after, total_seconds({residual, problem.timed, result.module}));
  }
  const double speed_up = before / after;
  const std::string by_hand =
      problem.ideal.empty()
          ? ""
          : fmt::format("  (by hand {:.2f})",
                        before / total_seconds({original, problem.ideal, result.module}));
  const std::size_t bytes = code_of(result.text).size();
  fmt::print("{:<24}{:>14.1f}{:>12}{:>10.2f}{}\n", name, taken.count(), bytes, speed_up, by_hand);
  bytes_ += bytes;
  log_speed_ups_ += std::log(speed_up);
}

int ResultTable::finish() const {
  const double mean = std::exp(log_speed_ups_ / std::max(1.0, static_cast<double>(problems_)));
  fmt::print("{} of {} behave the same; {} bytes of code; geometric mean speed-up {:.2f}\n",
             problems_ - failures_, problems_, bytes_, mean);
  return problems_ > 0 && failures_ == 0 ? 0 : 1;
}

}  // namespace burnish
