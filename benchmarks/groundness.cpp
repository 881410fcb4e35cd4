// usage: groundness FOLDER [DOMAIN...]
// Analyses each program of the folder from goal/0, or else (*) from its default entries. Prints the
// time, and how many arguments are ground at all calls of their predicate plus how many are at all
// successes: first with one pattern for each predicate (DOMAIN/1), then with variants.
#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <filesystem>
#include <unordered_map>

#include "analysis/program_source.hpp"
#include "api/input.hpp"

namespace burnish {
namespace {

using Clock = std::chrono::steady_clock;

double milliseconds_since(Clock::time_point start) {
  return std::chrono::duration<double, std::milli>(Clock::now() - start).count();
}

// By argument, what holds in all variants of a predicate.
using Summaries = std::unordered_map<PredicateKey, std::vector<Facts>>;

void include(Summaries& summaries, PredicateKey predicate, const std::vector<Facts>& arguments) {
  std::vector<Facts>& common = summaries.try_emplace(predicate, arguments).first->second;
  for (std::size_t i = 0; i < common.size(); ++i) common[i] = common[i] & arguments[i];
}

std::size_t ground_arguments(const Analysis& analysis) {
  Summaries calls;
  Summaries successes;
  for (const NodeId node : analysis.reachable_nodes()) {
    include(calls, analysis.predicate(node), analysis.call_facts(node));
    if (const auto success = analysis.success_facts(node)) {
      include(successes, analysis.predicate(node), *success);
    }
  }
  std::size_t count = 0;
  for (const Summaries* summaries : {&calls, &successes}) {
    for (const auto& [predicate, arguments] : *summaries) {
      count +=
          std::ranges::count_if(arguments, [](Facts of) { return implies(of, Facts::ground); });
    }
  }
  return count;
}

void measure(Input& input, const AnalysisOptions& options) {
  const Clock::time_point start = Clock::now();
  ProgramSource source(input.store, input.program, input.assertions);
  source.follows_unknown_goals = false;
  const auto analysis = make_analysis(input.store, input.assertions, source, options);
  for (const Entry& entry : input.entries) analysis->add_entry(entry);
  analysis->solve();
  const double time = milliseconds_since(start);
  fmt::print(" {:7} {:6.0f}", ground_arguments(*analysis), time);
}

bool measure_program(const std::filesystem::path& file, const std::vector<std::string>& domains) {
  const Clock::time_point start = Clock::now();
  Diagnostics diagnostics;
  const std::unique_ptr<Input> input = read_input(Dialect::swi, {file}, {}, {}, diagnostics);
  if (!input) {
    fmt::print("{:24} {}\n", file.filename().string(), diagnostics.all().back().message);
    return false;
  }
  const PredicateKey goal{input->store.atom("goal"), 0};
  const bool has_goal = input->program.find(goal) != nullptr;
  if (has_goal) input->entries = {general_entry(*input, goal)};
  fmt::print("{:24} {:7.0f}", file.filename().string() + (has_goal ? "" : " *"),
             milliseconds_since(start));
  for (const std::string& domain : domains) {
    measure(*input, {.domain = domain, .max_variants = 0});
    measure(*input, {.domain = domain});
  }
  fmt::print("\n");
  return true;
}

int measure_folder(const std::filesystem::path& folder, const std::vector<std::string>& domains) {
  std::vector<std::filesystem::path> files;
  for (const auto& entry : std::filesystem::directory_iterator(folder)) {
    const auto extension = entry.path().extension();
    if (extension == ".pl" || extension == ".clpr") files.push_back(entry.path());
  }
  std::ranges::sort(files);
  fmt::print("{:24} {:>7}", "program", "read ms");
  for (const std::string& domain : domains) {
    fmt::print(" {:>7} {:>6} {:>7} {:>6}", domain + "/1", "ms", domain, "ms");
  }
  fmt::print("\n");
  std::size_t read = 0;
  for (const auto& file : files) read += measure_program(file, domains) ? 1 : 0;
  fmt::print("{} of {} programs analysed\n", read, files.size());
  return read == files.size() ? 0 : 1;
}

}  // namespace
}  // namespace burnish

int main(int argc, char** argv) try {
  if (argc < 2) throw std::invalid_argument("usage: groundness FOLDER [DOMAIN...]");
  std::vector<std::string> domains(argv + 2, argv + argc);
  if (domains.empty()) domains = {"epos", "def", "pos"};
  return burnish::measure_folder(argv[1], domains);
} catch (const std::exception& error) {
  std::fprintf(stderr, "groundness: %s\n", error.what());
  return 2;
}
