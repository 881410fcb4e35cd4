// Reads the arguments, chooses the problems, and writes the reports.
#include "run.hpp"

#include <fmt/core.h>
#include <fnmatch.h>

#include <algorithm>
#include <csignal>
#include <map>
#include <stdexcept>

#include "baseline.hpp"
#include "cli/scratch.hpp"
#include "measure.hpp"

namespace burnish {
namespace {

constexpr const char* bench_usage = R"(usage: bench [FILE...] [OPTION...]
  FILE...            case files to measure in the place of benchmarks/
  --dppd FOLDER      also the DPPD problems
  --classic FOLDER   also the programs of SWI-Prolog/bench
  --only NAME...     only these problems or groups; * and ? are wildcards
  --skip [NAME...]   not these; by default processalgebra and regexp1
  --no-native        no timing in GNU Prolog
  --quick            fewer rounds, and --no-native
  --show             print each residual program
  --json FILE        write the figures as JSON
  --chart FILE       write the speed-ups as SVG
  --check-baseline   only compare inferences and code size with the baseline
  --update-baseline  only write them to the baseline
  --baseline FILE    in the place of benchmarks/baseline.tsv
)";

constexpr Effort quick_effort{.processes = 1, .seconds = 0.12};

using Names = std::vector<std::string>;

// Each option with the words that follow it. The files are under the empty name.
class BenchArguments {
 public:
  explicit BenchArguments(const Names& arguments) {
    std::string option;
    for (const std::string& argument : arguments) {
      if (argument.starts_with("--")) {
        words_.try_emplace(option = argument);
      } else {
        const bool is_full = words_[option].size() >= most_words(option);
        words_[is_full ? "" : option].push_back(argument);
      }
    }
    for (const auto& [name, words] : words_) {
      if ((most_words(name) == 1 || name == "--only") && words.empty()) {
        throw std::runtime_error(name + " needs a value");
      }
    }
  }

  bool has(const std::string& option) const { return words_.contains(option); }
  Names words(const std::string& option) const { return has(option) ? words_.at(option) : Names(); }
  const std::string& value(const std::string& option) const { return words_.at(option).front(); }

 private:
  static std::size_t most_words(const std::string& option) {
    const auto is_among = [&](const Names& names) { return std::ranges::count(names, option) > 0; };
    if (is_among({"", "--only", "--skip"})) return SIZE_MAX;
    if (is_among({"--dppd", "--classic", "--json", "--chart", "--baseline"})) return 1;
    if (is_among({"--no-native", "--quick", "--show", "--check-baseline", "--update-baseline",
                  "--help"})) {
      return 0;
    }
    throw std::runtime_error("unknown option " + option + "; try --help");
  }

  std::map<std::string, Names> words_;
};

bool is_named(const ListedProblem& problem, const Names& patterns) {
  return std::ranges::any_of(patterns, [&](const std::string& pattern) {
    return pattern == problem.group || fnmatch(pattern.c_str(), problem.name.c_str(), 0) == 0;
  });
}

Suite all_problems(const BenchArguments& arguments) {
  Suite suite;
  const auto add = [&](const Suite& more) { suite.insert(suite.end(), more.begin(), more.end()); };
  for (const std::string& file : arguments.words("")) suite.push_back(listed_case_file(file));
  if (suite.empty()) add(own_suite());
  if (arguments.has("--dppd")) add(dppd_suite(arguments.value("--dppd")));
  if (arguments.has("--classic")) add(classic_suite(arguments.value("--classic")));
  return suite;
}

Suite chosen_problems(const BenchArguments& arguments) {
  Suite suite = all_problems(arguments);
  const Names only = arguments.words("--only");
  for (const std::string& name : only) {
    if (std::ranges::none_of(suite, [&](const auto& one) { return is_named(one, {name}); })) {
      throw std::runtime_error("no problem or group is named " + name);
    }
  }
  const Names skipped =
      arguments.has("--skip") ? arguments.words("--skip") : Names{"processalgebra", "regexp1"};
  std::erase_if(suite, [&](const ListedProblem& problem) {
    if (!only.empty() && !is_named(problem, only)) return true;
    if (!is_named(problem, skipped)) return false;
    fmt::print("Left out: {}\n", problem.name);
    return true;
  });
  if (suite.empty()) throw std::runtime_error("no problem is left");
  return suite;
}

std::vector<Group> measure_all(const Suite& suite, const MeasureOptions& options) {
  std::vector<Group> groups;
  for (const ListedProblem& problem : suite) {
    if (groups.empty() || groups.back().name != problem.group) {
      groups.push_back({problem.group});
      fmt::print("{}", table_heading(problem.group));
    }
    groups.back().results.push_back(measure(problem, options));
    fmt::print("{}", table_row(groups.back().results.back()));
    std::fflush(stdout);
  }
  return groups;
}

bool report_on(const Suite& suite, const BenchArguments& arguments) {
  const bool is_quick = arguments.has("--quick");
  const std::vector<Group> groups =
      measure_all(suite, {is_quick ? quick_effort : Effort(),
                          !is_quick && !arguments.has("--no-native"), arguments.has("--show")});
  for (const Group& group : groups) fmt::print("{}", table_summary(group));
  if (arguments.has("--json")) write_whole_file(arguments.value("--json"), json_report(groups));
  if (arguments.has("--chart")) write_whole_file(arguments.value("--chart"), svg_chart(groups));
  return std::ranges::all_of(groups, [](const Group& group) { return group.failures() == 0; });
}

bool carry_out(const BenchArguments& arguments) {
  if (arguments.has("--help")) {
    fmt::print("{}", bench_usage);
    return true;
  }
  const Suite suite = chosen_problems(arguments);
  const std::string baseline =
      arguments.has("--baseline") ? arguments.value("--baseline") : benchmarks_path("baseline.tsv");
  if (arguments.has("--check-baseline")) return meets_baseline(suite, baseline);
  if (!arguments.has("--update-baseline")) return report_on(suite, arguments);
  update_baseline(
      suite, baseline,
      arguments.has("--only") || arguments.has("--skip") || !arguments.words("").empty());
  return true;
}

}  // namespace

int run_bench(const std::vector<std::string>& arguments) {
  // A worker that dies is the failure of one problem.
  std::signal(SIGPIPE, SIG_IGN);
  try {
    return carry_out(BenchArguments(arguments)) ? 0 : 1;
  } catch (const std::runtime_error& failure) {
    fmt::print(stderr, "bench: {}\n", failure.what());
    return 2;
  }
}

}  // namespace burnish
