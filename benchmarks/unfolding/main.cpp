// Times unfolding with an ancestor stack, with a list of ancestors for each goal, and as it is by
// default. Prints Markdown tables.
#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <chrono>
#include <stdexcept>

#include "cli/process.hpp"
#include "harness/judge.hpp"
#include "tool/problem.hpp"
#include "workloads.hpp"

namespace burnish {
namespace {

constexpr const char* unfolding_usage = R"(usage: unfolding [OPTION...]
  --dppd FOLDER  also the workload `advisor`, from there
  --times FILE   CiaoPP's times, in the place of those in ciaopp.tsv
  --rounds N     how often each workload runs; the median counts
  --quick        the smaller workloads, and one round
)";

struct UnfoldingArguments {
  std::string dppd_folder;
  std::string times = benchmarks_path("unfolding/ciaopp.tsv");
  std::size_t rounds = 9;
  bool is_quick = false;
};

struct UnfoldingCost {
  double specializing = 0;  // milliseconds of unfolding and of the fixpoint over its code
  double total = 0;         // with reading, the passes and writing
  std::uint64_t peak_ancestors = 0;
  std::string code;
};

UnfoldingCost unfold_once(const Workload& workload, const UnfoldOptions& options) {
  SpecializeRequest request{{workload.file}, {workload.entry}};
  request.unfolding = options;
  const auto start = std::chrono::steady_clock::now();
  const SpecializeResult result = specialize_or_throw(request);
  const std::chrono::duration<double, std::milli> time = std::chrono::steady_clock::now() - start;
  UnfoldingCost cost{.total = time.count(), .code = code_of(result.text)};
  for (const PhaseTime& phase : result.phases)
    cost.specializing += phase.phase == "specialize" ? 1000 * phase.seconds : 0;
  for (const auto& [name, value] : result.statistics)
    cost.peak_ancestors += name == "peak_ancestors" ? value : 0;
  return cost;
}

// The ways take turns, so that a slow spell of the machine falls on all of them.
std::vector<UnfoldingCost> median_unfolding(const Workload& workload,
                                            const std::vector<UnfoldOptions>& ways,
                                            std::size_t rounds) {
  std::vector<std::vector<UnfoldingCost>> runs(ways.size());
  for (std::size_t i = 0; i < rounds * ways.size(); ++i)
    runs[i % ways.size()].push_back(unfold_once(workload, ways[i % ways.size()]));
  std::vector<UnfoldingCost> medians;
  for (std::vector<UnfoldingCost>& costs : runs) {
    std::ranges::sort(costs, {}, &UnfoldingCost::specializing);
    medians.push_back(costs[rounds / 2]);
  }
  return medians;
}

UnfoldingCost cost_of_facts(const Workload& workload, std::size_t rounds) {
  UnfoldingCost cost = median_unfolding(workload, {UnfoldOptions()}, rounds).front();
  if (cost.code.find(":-") != std::string::npos)
    throw std::runtime_error(workload.name + " does not unfold to facts");
  return cost;
}

void compare_ancestors(const std::vector<Workload>& workloads, std::size_t rounds) {
  fmt::print(
      "| Workload | Lists, ms | Stack, ms | Lists / stack | Ancestors held, lists | Ancestors "
      "held, stack | Stack and machine, ms |\n| --- | --- | --- | --- | --- | --- | --- |\n");
  const UnfoldOptions lists{.steps_before_machine = SIZE_MAX, .keeps_ancestor_lists = true};
  const UnfoldOptions stack{.steps_before_machine = SIZE_MAX};
  for (const Workload& workload : workloads) {
    const auto costs = median_unfolding(workload, {lists, stack, UnfoldOptions()}, rounds);
    if (costs[0].code != costs[1].code)
      throw std::runtime_error(workload.name + " has another residual program with lists");
    fmt::print("| `{}` | {:.2f} | {:.2f} | {:.2f} | {} | {} | {:.2f} |\n", workload.name,
               costs[0].specializing, costs[1].specializing,
               costs[0].specializing / costs[1].specializing, costs[0].peak_ancestors,
               costs[1].peak_ancestors, costs[2].specializing);
  }
}

void compare_with_ciaopp(const std::vector<Workload>& workloads,
                         const UnfoldingArguments& arguments) {
  const std::map<std::string, double> times = read_times(arguments.times);
  fmt::print(
      "\n| Workload | Specializing, ms | All phases, ms | CiaoPP, ms | CiaoPP / specializing |\n"
      "| --- | --- | --- | --- | --- |\n");
  for (const Workload& workload : workloads) {
    const auto theirs = times.find(workload.name);
    if (theirs == times.end()) continue;
    const UnfoldingCost cost = cost_of_facts(workload, arguments.rounds);
    fmt::print("| `{}` | {:.2f} | {:.2f} | {:.0f} | {:.0f} |\n", workload.name, cost.specializing,
               cost.total, theirs->second, theirs->second / cost.specializing);
  }
}

// The median CPU time of the goal alone, each time in a new process.
double milliseconds_in_swipl(const Workload& workload, std::size_t rounds) {
  const std::string goal = "statistics(cputime, T0), " + workload.entry +
                           ", statistics(cputime, T1), Time is 1000 * (T1 - T0), print(Time)";
  std::vector<double> times;
  for (std::size_t i = 0; i < rounds; ++i) {
    const ProcessResult result =
        run_process({{"swipl", "-f", "none", "-g", goal, "-t", "halt", workload.file}});
    if (!result.succeeded()) throw std::runtime_error("swipl failed: " + result.err);
    times.push_back(std::stod(result.out));
  }
  std::ranges::sort(times);
  return times[rounds / 2];
}

void compare_with_swipl(const Workload& workload, std::size_t rounds) {
  const UnfoldingCost cost = cost_of_facts(workload, rounds);
  const double running = milliseconds_in_swipl(workload, rounds);
  fmt::print(
      "\n| Workload | Specializing, ms | All phases, ms | Running in SWI-Prolog, ms | All phases / "
      "running |\n| --- | --- | --- | --- | --- |\n| `{}` | {:.1f} | {:.1f} | {:.1f} | {:.2f} |\n",
      workload.name, cost.specializing, cost.total, running, cost.total / running);
}

UnfoldingArguments read_unfolding_arguments(const std::vector<std::string>& words) {
  UnfoldingArguments arguments;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const bool has_value = i + 1 < words.size();
    if (words[i] == "--quick") {
      arguments.is_quick = true;
      arguments.rounds = 1;
    } else if (words[i] == "--dppd" && has_value) {
      arguments.dppd_folder = words[++i];
    } else if (words[i] == "--times" && has_value) {
      arguments.times = words[++i];
    } else if (words[i] == "--rounds" && has_value) {
      const std::string& text = words[++i];
      const char* const end = text.data() + text.size();
      arguments.rounds = 0;
      if (std::from_chars(text.data(), end, arguments.rounds).ptr != end || arguments.rounds == 0)
        throw std::invalid_argument("expected a number from 1 on, not " + text);
    } else {
      throw std::invalid_argument(words[i] + " is not known, or needs a value");
    }
  }
  return arguments;
}

}  // namespace
}  // namespace burnish

int main(int argc, char** argv) {
  using namespace burnish;
  try {
    const UnfoldingArguments arguments = read_unfolding_arguments({argv + 1, argv + argc});
    const std::vector<Workload> workloads =
        unfolding_workloads(arguments.dppd_folder, arguments.is_quick);
    compare_ancestors(workloads, arguments.rounds);
    compare_with_ciaopp(workloads, arguments);
    compare_with_swipl(naive_reverse(arguments.is_quick ? 200 : 1500), arguments.rounds);
    return 0;
  } catch (const std::invalid_argument& problem) {
    static_cast<void>(std::fprintf(stderr, "unfolding: %s\n%s", problem.what(), unfolding_usage));
    return 2;
  } catch (const std::exception& problem) {
    static_cast<void>(std::fprintf(stderr, "unfolding: %s\n", problem.what()));
    return 1;
  }
}
