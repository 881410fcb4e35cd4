// usage: reanalysis [--quick] [FILE...]
// Edits one clause of a large program at a time, and prints for each method how many times as fast
// as an analysis from scratch the reanalysis is, at the median. Files are analysed from goal/0, or
// else from their default entries. Without files, the program is generated.
#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <filesystem>
#include <random>

#include "analysis/program_source.hpp"
#include "api/input.hpp"
#include "cli/scratch.hpp"

namespace burnish {
namespace {

template <class Work>
double seconds_of(Work work) {
  const auto start = std::chrono::steady_clock::now();
  work();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

double quantile(std::vector<double> values, double share) {
  std::ranges::sort(values);
  return values[static_cast<std::size_t>(share * static_cast<double>(values.size() - 1))];
}

// Recursive predicates over lists, each calling the next and one anywhere below.
std::string generated_program(std::size_t predicates) {
  std::mt19937 random(predicates);
  std::string text = "goal :- p0([a, b], [], _).\n";
  for (std::size_t i = 0; i < predicates; ++i) {
    text += fmt::format(
        "p{0}([], A, A).\n"
        "p{0}([k{0}|T], A, R) :- p{1}(T, [k{0}|A], S), p{0}(T, S, R).\n"
        "p{0}([f(X, Y)|T], A, [Z|R]) :- p{2}(X, Y, Z), p{0}(T, A, R).\n",
        i, i + 1, i + 1 + random() % (predicates - i));
  }
  return text + fmt::format("p{}(_, A, A).\n", predicates);
}

class EditedProgram {
 public:
  EditedProgram(Input& input, const std::string& domain)
      : input_(input), source_(input.store, input.program, input.assertions) {
    source_.follows_unknown_goals = false;
    analysis_ = make_incremental_analysis(input.store, input.assertions, source_, {domain});
    for (const Entry& entry : input.entries) analysis_->add_entry(entry);
    analysis_->solve();
  }

  // Each clause of a predicate that is reached, as often as there are nodes for it.
  std::vector<std::pair<PredicateKey, std::size_t>> clauses() const {
    std::vector<std::pair<PredicateKey, std::size_t>> all;
    for (const NodeId node : analysis_->reachable_nodes()) {
      const PredicateKey key = analysis_->predicate(node);
      for (std::size_t i = 0; i < input_.program.find(key)->clauses.size(); ++i)
        all.emplace_back(key, i);
    }
    return all;
  }

  double seconds_to_follow(PredicateKey edited, Reanalysis method) {
    return seconds_of([&] { analysis_->reanalyse(source_.follow_edits({&edited, 1}), method); });
  }

 private:
  Input& input_;
  ProgramSource source_;
  std::unique_ptr<IncrementalAnalysis> analysis_;
};

void compare_methods(const std::string& name, Input& input, const std::string& domain,
                     std::size_t edits) {
  std::optional<EditedProgram> program;
  std::vector<double> scratch;
  for (int run = 0; run < 3; ++run) {
    program.reset();
    scratch.push_back(seconds_of([&] { program.emplace(input, domain); }));
  }
  const auto candidates = program->clauses();  // NOLINT(bugprone-unchecked-optional-access)
  std::mt19937 random(edits);
  std::array<std::vector<double>, 5> times;
  for (std::size_t edit = 0; edit < edits && program; ++edit) {
    const auto [key, index] = candidates[random() % candidates.size()];
    std::vector<Clause>& clauses = input.program.find_or_add(key).clauses;
    const Clause clause = clauses[index];
    const auto place = static_cast<std::ptrdiff_t>(index);
    for (const Reanalysis deletion : {Reanalysis::bottom_up, Reanalysis::top_down}) {
      clauses.erase(clauses.begin() + place);
      times[deletion == Reanalysis::top_down ? 2 : 1].push_back(
          program->seconds_to_follow(key, deletion));
      clauses.insert(clauses.begin() + place, clause);
      times[0].push_back(program->seconds_to_follow(key, Reanalysis::addition));
    }
    const Term test = input.store.compound("nonvar", {clause.head});
    clauses[index].body = input.store.compound(atoms::comma, {test, clause.body});
    times[3].push_back(program->seconds_to_follow(key, Reanalysis::bottom_up));
    clauses[index] = clause;
    times[4].push_back(program->seconds_to_follow(key, Reanalysis::local));
  }
  const double whole = quantile(scratch, 0.5);
  fmt::print("| {} | `{}` | {:.0f} |", name, domain, whole * 1e3);
  for (const std::vector<double>& seconds : times)
    fmt::print(" {:.0f} ({:.0f}) |", whole / quantile(seconds, 0.5),
               whole / quantile(seconds, 0.9));
  fmt::print("\n");
}

bool measure_file(const std::string& name, const std::string& file, std::size_t edits) {
  Diagnostics diagnostics;
  auto input = read_input(Dialect::swi, {file}, {}, {"goal"}, diagnostics);
  if (!input) input = read_input(Dialect::swi, {file}, {}, {}, diagnostics = {});
  if (!input || input->entries.empty()) {
    fmt::print(stderr, "reanalysis: cannot analyse {}\n", file);
    return false;
  }
  for (const char* domain : {"def", "shfr"}) compare_methods(name, *input, domain, edits);
  return true;
}

int run_reanalysis(std::vector<std::string> files) {
  const bool is_quick = std::erase(files, "--quick") > 0;
  const std::size_t edits = is_quick ? 3 : 41;
  fmt::print(
      "| Program | Domain | From scratch, ms | Addition | Deletion, bottom-up | Deletion, top-down "
      "| Replacement | Local change |\n| --- | --- | --- | --- | --- | --- | --- | --- |\n");
  bool has_measured_all = true;
  for (const std::string& file : files)
    has_measured_all &= measure_file(std::filesystem::path(file).stem(), file, edits);
  if (!files.empty()) return has_measured_all ? 0 : 1;
  const std::size_t predicates = is_quick ? 50 : 4000;
  const ScratchFolder folder;
  return measure_file(fmt::format("{} clauses", 3 * predicates),
                      folder.write("generated.pl", generated_program(predicates)), edits)
             ? 0
             : 1;
}

}  // namespace
}  // namespace burnish

int main(int argc, char** argv) try {
  return burnish::run_reanalysis({argv + 1, argv + argc});
} catch (const std::exception& problem) {
  static_cast<void>(std::fputs(problem.what(), stderr));
  return 1;
}
