// Drives workers through rounds of equal length.
#include "timing.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <deque>
#include <stdexcept>

#include "cli/process.hpp"
#include "problem.hpp"
#include "worker.hpp"

namespace burnish {
namespace {

std::string quoted_atom(const std::string& text) {
  std::string atom = "'";
  for (const char c : text) {
    if (c == '\'' || c == '\\') atom += '\\';
    atom += c;
  }
  return atom + "'";
}

std::string setup_and_goal(const Query& query, const std::string& qualifier) {
  return fmt::format("{0}({1}), {0}({2})", qualifier, query.setup.empty() ? "true" : query.setup,
                     query.goal);
}

std::string qualifier_of(const Script& script) {
  return script.module.empty() ? "" : quoted_atom(script.module) + ":";
}

double seconds_of_one_run(const Worker& worker, long runs) {
  return worker.ask(fmt::format("run({})", runs)) / static_cast<double>(runs);
}

long runs_in_a_round(const Worker& worker, double round_seconds) {
  for (long runs = 1;; runs *= 8) {
    const double each = seconds_of_one_run(worker, runs);
    if (each * static_cast<double>(runs) >= round_seconds / 8) {
      return std::lround(std::ceil(round_seconds / each));
    }
  }
}

void lower_in_fresh_processes(const std::vector<Contestant>& contestants, const Effort& effort,
                              std::vector<double>& best) {
  std::deque<Worker> workers;
  for (const Contestant& contestant : contestants) workers.emplace_back(contestant.arguments);
  std::vector<long> runs;
  for (std::size_t i = 0; i < workers.size(); ++i) {
    for (const std::string& command : contestants[i].preparation) workers[i].ask(command);
    runs.push_back(runs_in_a_round(workers[i], effort.round_seconds));
  }
  for (int round = 0; round < effort.rounds; ++round) {
    for (std::size_t i = 0; i < workers.size(); ++i) {
      best[i] = std::min(best[i], seconds_of_one_run(workers[i], runs[i]));
    }
  }
}

Script counting_script(const Script& script) {
  Script counting{{benchmarks_path("tool/worker_swi.pl")}, {}, script.module};
  counting.files.insert(counting.files.end(), script.files.begin(), script.files.end());
  for (const Query& query : script.queries) {
    counting.queries.push_back(
        {"user:'$bench_write_inferences'(" + setup_and_goal(query, qualifier_of(script)) + ")"});
  }
  return counting;
}

double written_count(const Trace& trace) {
  const auto output =
      std::find_if(trace.events.rbegin(), trace.events.rend(),
                   [](const Event& event) { return event.kind == EventKind::output; });
  if (!trace.ends_with(EventKind::exhausted) || output == trace.events.rend()) {
    throw std::runtime_error("the inferences of a query could not be counted");
  }
  return std::stod(output->text.substr(output->text.rfind('\n') + 1));
}

}  // namespace

Contestant in_swi(const Script& script) {
  Contestant contestant{{"swipl", "-q", "-f", "none", "--no-packs", "--no-tty", "-g",
                         "'$bench_serve'", "-t", "halt(1)", benchmarks_path("tool/worker_swi.pl")}};
  for (const std::string& file : script.files) {
    contestant.preparation.push_back("load(" + quoted_atom(file) + ")");
  }
  for (const Query& query : script.queries) {
    contestant.preparation.push_back("add(" + setup_and_goal(query, qualifier_of(script)) + ")");
  }
  return contestant;
}

Contestant as_native(const std::string& executable, const std::vector<Query>& queries) {
  Contestant contestant{{executable}};
  for (const Query& query : queries) {
    contestant.preparation.push_back("add(" + setup_and_goal(query, "") + ")");
  }
  return contestant;
}

std::optional<std::string> compile_native(const std::vector<std::string>& files,
                                          const std::string& executable) {
  if (!is_installed("gplc")) throw std::runtime_error("gplc is not in PATH; try --no-native");
  // As in the comparison, a program's own version of a builtin is ignored.
  Command command{
      {"gplc", "--no-top-level", "--no-redef-error", "--global-size", "262144", "-o", executable}};
  // GNU Prolog initializes the last file first, and the worker must start after the program.
  command.arguments.push_back(benchmarks_path("tool/worker_gnu.pl"));
  command.arguments.push_back(benchmarks_path("tool/worker_gnu.c"));
  command.arguments.insert(command.arguments.end(), files.begin(), files.end());
  const ProcessResult result = run_process(command);
  if (result.succeeded()) return std::nullopt;
  return result.out + result.err;
}

std::vector<double> best_seconds(const std::vector<Contestant>& contestants, const Effort& effort) {
  std::vector<double> best(contestants.size(), HUGE_VAL);
  for (int i = 0; i < effort.processes; ++i) lower_in_fresh_processes(contestants, effort, best);
  return best;
}

std::vector<double> count_inferences(const std::vector<Script>& scripts) {
  std::vector<Script> counting(scripts.size());
  std::transform(scripts.begin(), scripts.end(), counting.begin(), counting_script);
  std::vector<double> counts;
  for (const Transcript& transcript : run_scripts(counting, {.time_limit_seconds = 60})) {
    if (transcript.queries.empty()) throw std::runtime_error("a program did not load");
    counts.push_back(0);
    for (const Trace& trace : transcript.queries) counts.back() += written_count(trace);
  }
  return counts;
}

}  // namespace burnish
