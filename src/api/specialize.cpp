#include "api/specialize.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "api/deep_stack.hpp"
#include "api/explain.hpp"
#include "api/input.hpp"
#include "program/write_program.hpp"
#include "residual/assemble.hpp"
#include "residual/collect.hpp"
#include "residual/leftovers.hpp"
#include "residual/passes.hpp"
#include "syntax/writer.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

// What the residual code reaches by name is known only once it exists, and may change the entries.
// After this many rounds of that, all entry predicates are made right for every call.
constexpr int max_careful_rounds = 2;
constexpr const char* default_domain = "pattern";
// Each call pattern of a version is a copy of its code until equal ones are merged.
constexpr std::size_t max_variants = 8;
constexpr std::size_t max_entries_named = 20;
constexpr std::size_t max_entry_text = 400;

class Pipeline {
 public:
  Pipeline(Input& input, const SpecializeRequest& request, SpecializeResult& result)
      : input_(input),
        request_(request),
        result_(result),
        restrictions_(input.program, input.assertions) {
    for (const Entry& entry : input.entries) {
      const PredicateKey key = key_of(entry.goal);
      entry_predicates_.insert(key);
      if (!restrictions_.may_unfold(key) || (is_general(entry) && has_only_facts(key)))
        fixed_.insert(key);
      if (request_.keep_general) general_.insert(key);
    }
  }

  void run() {
    for (int round = 0;; ++round) {
      Residual residual(input_.store, input_.assertions);
      while (!specialize_entries(residual)) thrift_.raise();
      const Kept kept = find_kept(residual, input_.program, restrictions_, entry_predicates_);
      if (!revise_entries(kept, round)) return finish(residual, kept);
    }
  }

 private:
  bool has_only_facts(PredicateKey key) const {
    return std::ranges::all_of(input_.program.find(key)->clauses,
                               [](const Clause& c) { return c.body == atoms::truth; });
  }

  // The entries to specialize for. Of one predicate's, the general one comes last.
  std::vector<Entry> working_entries() {
    std::unordered_map<PredicateKey, std::size_t> counts;
    for (const Entry& entry : input_.entries) ++counts[key_of(entry.goal)];
    for (const Entry& entry : input_.entries) {
      if (is_general(entry) && counts[key_of(entry.goal)] > 1) general_.insert(key_of(entry.goal));
    }
    std::vector<Entry> entries;
    std::vector<Entry> general;
    PredicateSet listed;
    for (Entry entry : input_.entries) {
      const PredicateKey key = key_of(entry.goal);
      if (fixed_.contains(key)) continue;
      const bool has_general = general_.contains(key);
      if ((has_general || counts[key] > 1) && !has_testable_precondition(entry)) {
        entry = {entry.source, entry.goal, {}, std::vector<Facts>(entry.facts.size())};
      }
      if (has_general && listed.insert(key).second)
        general.push_back(is_general(entry) ? entry : general_entry(input_, key));
      if (!has_general || !is_general(entry)) entries.push_back(std::move(entry));
    }
    entries.insert(entries.end(), general.begin(), general.end());
    return entries;
  }

  // False, with nothing done, if the code would grow too much.
  bool specialize_entries(Residual& residual) {
    const std::vector<Entry> entries = working_entries();
    Specializer specializer(input_.store, input_.program, input_.assertions, restrictions_,
                            request_.unfolding, thrift_);
    const AnalysisOptions options{
        .domain = request_.domain.empty() ? default_domain : request_.domain,
        .max_variants = max_variants};
    const auto analysis = make_analysis(input_.store, input_.assertions, specializer, options);
    for (const Entry& entry : entries) {
      analysis->add_entry(specializer.add_entry(entry));
      if (is_general(entry)) general_.insert(key_of(entry.goal));
    }
    analysis->solve();
    if (specializer.is_overgrown()) return false;
    collect(residual, *analysis, specializer, entries);
    clean_up(residual, request_.unfolding.keep_loops);

    const UnfoldStatistics& unfolding = specializer.statistics();
    result_.statistics = {{"steps", unfolding.steps},
                          {"versions", unfolding.versions},
                          {"evaluations", unfolding.evaluations},
                          {"joins", unfolding.joins},
                          {"jumps", unfolding.jumps},
                          {"conjunctions", residual.conjunctions},
                          {"whistles", unfolding.whistles},
                          {"generalizations", unfolding.generalizations},
                          {"budgets_spent", unfolding.budgets_spent},
                          {"clause_scans", analysis->statistics().clause_scans},
                          {"widenings", analysis->statistics().widenings},
                          {"goals_decided", residual.goals_decided},
                          {"residual_predicates", residual.procedures.size()}};
    has_spent_budget_ = unfolding.budgets_spent > 0;
    if (request_.explains) remarks_ = specializer.remarks(*analysis);
    return true;
  }

  bool revise_entries(const Kept& kept, int round) {
    const std::size_t before = fixed_.size() + general_.size();
    fixed_.insert(kept.fixed_entries.begin(), kept.fixed_entries.end());
    general_.insert(kept.called_entries.begin(), kept.called_entries.end());
    if (fixed_.size() + general_.size() == before) return false;
    if (round >= max_careful_rounds) general_ = entry_predicates_;
    return true;
  }

  void finish(Residual& residual, const Kept& kept) {
    if (request_.explains) {
      result_.explanations =
          explain_remarks(input_.store, *input_.program.final_syntax,
                          find_leftovers(residual, input_.program, restrictions_, kept, remarks_));
    } else {
      explain(kept);
    }
    const Program program = assemble(residual, input_.program, kept.as_they_are);
    result_.text = write_program(input_.store, program, header());
    if (program.module) result_.module = program.module.text();
  }

  std::string header() {
    if (!input_.has_stated_entries) {
      return fmt::format("Specialized by Burnish for all calls of {}.",
                         input_.program.module ? "the exports" : "every predicate");
    }
    std::string text = "Specialized by Burnish for:";
    for (std::size_t i = 0; i < input_.entries.size() && i < max_entries_named; ++i) {
      const Entry& entry = input_.entries[i];
      Term shown = entry.goal;
      if (!entry.precondition.empty())
        shown = input_.store.compound(atoms::colon,
                                      {shown, conjunction_of(input_.store, entry.precondition)});
      std::string goal =
          term_text(input_.store, shown, *input_.program.final_syntax, entry.source.variable_names);
      const std::size_t cut =
          goal.size() > max_entry_text ? goal.rfind(", ", max_entry_text) : std::string::npos;
      text += "\n    " + (cut == std::string::npos ? goal : goal.substr(0, cut) + ", ...");
    }
    if (input_.entries.size() > max_entries_named)
      text += fmt::format("\n    and {} more", input_.entries.size() - max_entries_named);
    return text + (request_.keep_general ? "\nOther calls of these predicates work as before."
                                         : "\nOther calls may not work as before.");
  }

  void explain(const Kept& kept) {
    Diagnostics& diagnostics = result_.diagnostics;
    if (!restrictions_.program_reason().empty()) {
      return diagnostics.note(
          "kept-program", restrictions_.program_span(),
          "the program is kept as it is because " + restrictions_.program_reason());
    }
    for (const Predicate& predicate : input_.program.predicates()) {
      const std::string reason = restrictions_.reason(predicate.key);
      if (reason.empty() || predicate.clauses.empty() || !kept.as_they_are.contains(predicate.key))
        continue;
      diagnostics.note("kept-predicate",
                       input_.program.items[predicate.clauses.front().item].sentence.span,
                       fmt::format("{} is kept as it is because {}",
                                   indicator_text(input_, predicate.key), reason));
    }
    if (kept.reaches_all) {
      const std::string culprit = kept.reaches_all.is_callable()
                                      ? indicator_text(input_, key_of(kept.reaches_all))
                                      : "a goal that is not known";
      diagnostics.note(
          "kept-for-unknown-goal", kept.reaches_all_span,
          fmt::format("all predicates are kept, because {} may reach any of them", culprit));
    }
    if (has_spent_budget_) {
      diagnostics.note("budget", {},
                       "a budget was spent, so some goals stay general; see --max-steps, "
                       "--max-term-size and --max-code-size");
    }
  }

  Input& input_;
  const SpecializeRequest& request_;
  SpecializeResult& result_;
  const Restrictions restrictions_;
  PredicateSet entry_predicates_;
  PredicateSet fixed_;    // entry predicates that stay as they are
  PredicateSet general_;  // entry predicates that must be right for every call
  Thrift thrift_;
  std::vector<Remark> remarks_;
  bool has_spent_budget_ = false;
};

}  // namespace

SpecializeResult specialize(const SpecializeRequest& request) {
  SpecializeResult result;
  run_on_deep_stack([&] {
    const auto input = read_input(request.dialect, request.files, request.assertion_files,
                                  request.entries, result.diagnostics);
    if (!input) return;
    result.files_read = input->files_read;
    Pipeline(*input, request, result).run();
  });
  return result;
}

}  // namespace burnish
