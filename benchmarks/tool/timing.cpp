// Drives workers through many short rounds.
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

constexpr double turn_seconds = 0.002;
constexpr int fewest_rounds = 5;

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

long runs_in_a_turn(const Worker& worker) {
  for (long runs = 1;; runs *= 8) {
    const double each = seconds_of_one_run(worker, runs);
    if (each * static_cast<double>(runs) >= turn_seconds / 4) {
      return std::lround(std::ceil(turn_seconds / each));
    }
  }
}

// The seconds of one run, for each contestant.
using Round = std::vector<double>;

void add_rounds_in_fresh_processes(const std::vector<Contestant>& contestants, const Effort& effort,
                                   std::vector<Round>& rounds) {
  std::deque<Worker> workers;
  for (const Contestant& contestant : contestants) workers.emplace_back(contestant.arguments);
  std::vector<long> runs;
  for (std::size_t i = 0; i < workers.size(); ++i) {
    for (const std::string& command : contestants[i].preparation) workers[i].ask(command);
    runs.push_back(runs_in_a_turn(workers[i]));
  }
  double spent = 0;
  for (int count = 0; count < fewest_rounds || spent < effort.seconds; ++count) {
    Round& round = rounds.emplace_back();
    for (std::size_t i = 0; i < workers.size(); ++i) {
      round.push_back(seconds_of_one_run(workers[i], runs[i]));
      spent += round.back() * static_cast<double>(runs[i]);
    }
  }
}

double median_ratio_to_previous(const std::vector<Round>& rounds, std::size_t contestant) {
  std::vector<double> ratios;
  ratios.reserve(rounds.size());
  for (const Round& round : rounds) ratios.push_back(round[contestant] / round[contestant - 1]);
  std::sort(ratios.begin(), ratios.end());
  return ratios[ratios.size() / 2];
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

std::vector<double> time_in_turns(const std::vector<Contestant>& contestants,
                                  const Effort& effort) {
  std::vector<Round> rounds;
  for (int i = 0; i < effort.processes; ++i)
    add_rounds_in_fresh_processes(contestants, effort, rounds);
  std::vector<double> seconds{HUGE_VAL};
  for (const Round& round : rounds) seconds.front() = std::min(seconds.front(), round.front());
  for (std::size_t i = 1; i < contestants.size(); ++i) {
    seconds.push_back(seconds.back() * median_ratio_to_previous(rounds, i));
  }
  return seconds;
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
