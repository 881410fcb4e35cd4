#include "cli/check.hpp"

#include <fmt/core.h>

#include <stdexcept>

#include "cli/check/compare.hpp"
#include "cli/interruption.hpp"
#include "cli/report.hpp"
#include "cli/scratch.hpp"

namespace burnish {
namespace {

std::string format_seconds(double seconds) {
  if (seconds >= 1) return fmt::format("{:.2f} s", seconds);
  if (seconds >= 1e-3) return fmt::format("{:.2f} ms", seconds * 1e3);
  return fmt::format("{:.2f} us", seconds * 1e6);
}

std::string summarize(const QueryOutcome& outcome) {
  std::string text = fmt::format("{} answer{}", outcome.answers, outcome.answers == 1 ? "" : "s");
  if (outcome.last_event.kind == EventKind::exhausted) return text;
  return text + ", then " + describe(outcome.last_event);
}

void require_readable_queries(const Script& script, const Verdict& verdict) {
  for (std::size_t i = 0; i < script.queries.size(); ++i) {
    if (verdict.queries[i].status != QueryStatus::malformed) continue;
    throw std::runtime_error(fmt::format("malformed query `{}`: {}", script.queries[i].goal,
                                         verdict.queries[i].last_event.text));
  }
}

void print_speed_ups(const Comparison& comparison, const Verdict& verdict,
                     const PrologOptions& prolog) {
  const std::vector<Query>& queries = comparison.original.queries;
  Script timed{comparison.original.files, {}, comparison.original.module};
  for (std::size_t i = 0; i < queries.size(); ++i) {
    if (verdict.queries[i].status == QueryStatus::compared) timed.queries.push_back(queries[i]);
  }
  const std::vector<double> before = time_script(timed, prolog);
  timed.files = comparison.residual_files;
  const std::vector<double> after = time_script(timed, prolog);

  for (std::size_t i = 0, next = 0; i < queries.size(); ++i) {
    const QueryOutcome& outcome = verdict.queries[i];
    fmt::print("?- {}.\n", queries[i].text());
    if (outcome.status != QueryStatus::compared) {
      fmt::print("  skipped: the original {}\n", describe(outcome.last_event));
      continue;
    }
    fmt::print("  same behaviour: {}\n", summarize(outcome));
    if (before[next] > 0 && after[next] > 0) {
      fmt::print("  speed-up {:.2f}: {} before, {} after\n", before[next] / after[next],
                 format_seconds(before[next]), format_seconds(after[next]));
    }
    ++next;
  }
  fmt::print("no difference found: {} compared, {} skipped\n", verdict.count(QueryStatus::compared),
             verdict.count(QueryStatus::skipped));
}

int check_residual(const CheckOptions& options, const SpecializeResult& residual) {
  const DeferredInterruptions interruptions;
  const ScratchFolder scratch;
  Comparison comparison{{options.request.files, {}, residual.module},
                        {scratch.write("residual.pl", residual.text)}};
  for (const std::string& goal : options.queries) comparison.original.queries.push_back({goal});
  PrologOptions prolog{options.request.dialect, options.time_limit_seconds, options.max_answers};
  // swipl searches the last one first.
  for (const auto& [alias, folder] : options.request.loading.search_paths) {
    prolog.search_paths.insert(prolog.search_paths.begin(), fmt::format("{}={}", alias, folder));
  }
  const Verdict verdict = compare_programs(comparison, prolog);
  require_readable_queries(comparison.original, verdict);
  if (verdict.difference) {
    fmt::print("the programs differ\n{}", verdict.difference->report);
    if (verdict.difference->query && !options.request.keep_general) {
      fmt::print("note: the residual program is only for calls that are instances of an entry\n");
    }
    return exit_failed;
  }
  print_speed_ups(comparison, verdict, prolog);
  return exit_done;
}

}  // namespace

int run_check(const CheckOptions& options) {
  const SpecializeResult residual = specialize(options.request);
  report_diagnostics(residual.diagnostics, false);
  return residual.diagnostics.has_errors() ? exit_failed : check_residual(options, residual);
}

}  // namespace burnish
