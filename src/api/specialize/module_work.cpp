#include "api/specialize/module_work.hpp"

#include <optional>
#include <utility>

#include "residual/collect.hpp"
#include "residual/passes.hpp"
#include "residual/reanalysis.hpp"

namespace burnish {
namespace {

constexpr const char* default_domain = "pattern";
// Each call pattern of a version is a copy of its code until equal ones are merged.
constexpr std::size_t max_variants = 8;
// An attempt at a larger module is so dear that a level of thrift is skipped.
constexpr std::size_t max_versions_for_all_levels = 1000;
constexpr std::size_t max_reanalysed_procedures = 2000;

std::vector<std::pair<std::string, std::uint64_t>> counters_of(const Specializer& specializer,
                                                               const AnalysisStatistics& analysis,
                                                               const Residual& residual) {
  const UnfoldStatistics& unfolding = specializer.statistics();
  return {{"steps", specializer.steps()},
          {"versions", unfolding.versions},
          {"computed_goals", unfolding.computed_goals},
          {"peak_ancestors", unfolding.peak_ancestors},
          {"evaluations", unfolding.evaluations},
          {"joins", unfolding.joins},
          {"jumps", unfolding.jumps},
          {"shaped_answers", unfolding.shaped_answers},
          {"conjunctions", residual.conjunctions},
          {"checks_deferred", residual.checks_deferred},
          {"whistles", unfolding.whistles},
          {"generalizations", unfolding.generalizations},
          {"budgets_spent", unfolding.budgets_spent},
          {"clause_scans", analysis.clause_scans},
          {"widenings", analysis.widenings},
          {"goals_decided", residual.goals_decided},
          {"reanalyses", residual.reanalyses},
          {"decided_by_reanalysis", residual.decided_by_reanalysis},
          {"conditionals_made", residual.local.conditionals_made},
          {"exclusive_choices", residual.local.exclusive_choices},
          {"negations_removed", residual.local.negations_removed},
          {"tests_decided", residual.local.tests_decided},
          {"calls_reused", residual.local.calls_reused},
          {"builtins_cheapened", residual.local.builtins_cheapened},
          {"expressions_joined", residual.local.expressions_joined},
          {"increments_split", residual.local.increments_split},
          {"flags_removed", residual.local.flags_removed},
          {"unifications_joined", residual.local.unifications_joined},
          {"results_unread", residual.global.results_unread},
          {"wrappers_removed", residual.global.wrappers_removed},
          {"generators_inlined", residual.global.generators_inlined},
          {"tables_flattened", residual.global.tables_flattened},
          {"walks_skipped", residual.global.walks_skipped},
          {"clauses_factored", residual.global.clauses_factored},
          {"residual_predicates", residual.procedures.size()}};
}

bool solve_unless_overgrown(Analysis& analysis) {
  try {
    analysis.solve();
    return true;
  } catch (const Specializer::Overgrown&) {
    return false;
  }
}

// Takes the analysis, so that its memory serves the later passes.
AnalysisStatistics simplify(Residual& residual, std::unique_ptr<IncrementalAnalysis> analysis,
                            std::span<const Entry> entries) {
  if (residual.procedures.size() > max_reanalysed_procedures) {
    const AnalysisStatistics counts = std::exchange(analysis, nullptr)->statistics();
    simplify_procedures(residual, [] { return false; });
    return counts;
  }
  Reanalyser reanalyser(residual, *analysis, entries);
  simplify_procedures(residual, [&] { return reanalyser.decide_goals(); });
  return analysis->statistics();
}

// Nothing if the code would grow too much.
std::optional<ModuleResult> specialize_with(Thrift thrift, Consultation& definitions,
                                            const ModuleTask& task,
                                            const SpecializeRequest& request, Run& run,
                                            std::size_t& versions) {
  UnfoldOptions unfolding = request.unfolding;
  unfolding.records_derivations = request.traces;
  Specializer specializer(definitions, task.module, unfolding, thrift);
  const AnalysisOptions options{.domain = request.domain.empty() ? default_domain : request.domain,
                                .max_variants = max_variants};
  auto analysis =
      make_incremental_analysis(definitions.store, definitions.assertions, specializer, options);
  specializer.stop_when_overgrown();
  const bool has_ended = run.timed("specialize", [&] {
    for (const Entry& entry : task.entries) analysis->add_entry(specializer.add_entry(entry));
    return solve_unless_overgrown(*analysis);
  });
  versions = specializer.statistics().versions;
  if (!has_ended || specializer.is_overgrown()) return std::nullopt;

  ModuleResult result{std::make_unique<Residual>(definitions.store, definitions.assertions),
                      thrift};
  Residual& residual = *result.residual;
  run.timed("collect", [&] { collect(residual, *analysis, specializer, task.entries); });
  for (Procedure& procedure : residual.procedures) {
    procedure.qualifies_arguments =
        procedure.is_entry && definitions.is_declared_meta(procedure.source);
  }
  if (request.traces)
    result.goals = record_goals(residual, *analysis, specializer, task.entries.size());
  if (request.explains || request.traces) result.remarks = specializer.remarks(*analysis);
  const AnalysisStatistics counts =
      run.timed("simplify", [&] { return simplify(residual, std::move(analysis), task.entries); });
  run.timed("clean_up", [&] { make_clauses(residual, request.unfolding.keep_loops); });

  // A record in the cache tells what all the attempts have read, not what the last one has.
  residual.last_item_read = definitions.last_item_read();

  const std::size_t size = size_of_code(residual);
  const auto pays = [&](std::size_t kept) {
    return request.unfolding.rule == UnfoldRule::eager ||
           is_worth_its_size(size + kept, specializer.input_size(), specializer.unfolded());
  };
  if (!pays(0) && !thrift.is_utmost()) return std::nullopt;
  result.pays_beside_originals = thrift.calls_originals() || pays(specializer.input_size());
  result.statistics = counters_of(specializer, counts, residual);
  result.has_spent_budget = specializer.statistics().budgets_spent > 0;
  return result;
}

}  // namespace

ModuleResult specialize_module(Consultation& definitions, const ModuleTask& task,
                               const SpecializeRequest& request, Run& run) {
  for (Thrift thrift = task.thrift;; thrift.raise()) {
    std::size_t versions = 0;
    if (auto result = specialize_with(thrift, definitions, task, request, run, versions))
      return std::move(*result);
    if (versions > max_versions_for_all_levels && thrift.level() == 0) thrift.raise();
  }
}

}  // namespace burnish
