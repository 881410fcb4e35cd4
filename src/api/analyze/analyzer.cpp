#include "api/analyze/analyzer.hpp"

#include <algorithm>
#include <stdexcept>

#include "analysis/value_table.hpp"
#include "api/analyze/library_code.hpp"
#include "api/analyze/trust.hpp"
#include "api/reload.hpp"
#include "term/traverse.hpp"
#include "unfold/references.hpp"

namespace burnish {
namespace {

ArgumentPattern argument_pattern(const modular::PatternSummary& summary) {
  ArgumentPattern pattern{.text = summary.text};
  for (std::size_t i = 0; i < summary.facts.size(); ++i) {
    if (implies(summary.facts[i], Facts::ground)) pattern.ground.push_back(i + 1);
    if (implies(summary.facts[i], Facts::free)) pattern.free.push_back(i + 1);
  }
  return pattern;
}

}  // namespace

Analyzer::Analyzer(Input& input, const AnalyzeRequest& request, bool may_follow)
    : input_(input),
      request_(request),
      may_follow_(may_follow),
      scopes_(input.program.scopes),
      only_module_(request.module.empty() ? Atom() : input.store.atom(request.module)) {}

void Analyzer::run(Run& run, AnalyzeResult& result) {
  run_ = &run;
  result_ = &result;
  if (!check_request()) return;
  const modular::Job job = run.timed("prepare", [&] { return prepare(); });
  run.timed("analyse", [&] {
    if (may_follow_ && !resolver_ && !has_qualifiers(input_.program)) {
      engine_ = make_incremental_analysis(input_.store, input_.assertions, job.source, job.options);
      enter(job.entries);
      return take_outcome();
    }
    const bool is_modular = resolver_ && (only_module_ || !request_.is_flattened);
    outcome_ = is_modular ? modular::analyze_by_module(job) : modular::analyze_flattened(job);
  });
  run.timed("report", [&] { report(job.source); });
}

bool Analyzer::follow(Run& run, AnalyzeResult& result) {
  run_ = &run;
  result_ = &result;
  // The source would not notice that such a goal is gone.
  if (!engine_ || source_->unknown_goal()) return false;
  const auto edited = run.timed("read", [&] {
    return reload_clauses(input_, request_.files, request_.loading, result.diagnostics);
  });
  if (!edited) return false;
  scopes_ = input_.program.scopes;
  engine_->reanalyse(source_->follow_edits(*edited), Reanalysis::bottom_up);
  modular::Job job{input_.store, input_.program, input_.assertions, *source_, run.workers()};
  add_entries(job);
  if (!enter(job.entries)) return false;
  take_outcome();
  entry_nodes_.clear();
  nodes_.clear();
  report(*source_);
  return true;
}

// False if an earlier entry is gone.
bool Analyzer::enter(const std::vector<Entry>& entries) {
  entry_numbers_.clear();
  for (const Entry& entry : entries) {
    const Term key = input_.store.list(entry.precondition, entry.goal);
    const auto [place, is_new] = engine_entries_.try_emplace(key);
    if (is_new) place->second = engine_->add_entry(entry);
    entry_numbers_.push_back(place->second);
  }
  return std::unordered_set(entry_numbers_.begin(), entry_numbers_.end()).size() ==
         engine_entries_.size();
}

void Analyzer::take_outcome() {
  engine_->solve();
  modular::Summary summary = modular::summarize(*engine_, engine_entries_.size());
  outcome_ = {.nodes = std::move(summary.nodes),
              .statistics = engine_->statistics(),
              .modules_analyzed = 1};
  for (const std::size_t number : entry_numbers_)
    outcome_.entry_nodes.emplace_back(summary.entries[number]);
  for (const auto count : {&AnalysisStatistics::clause_scans, &AnalysisStatistics::steps,
                           &AnalysisStatistics::operations, &AnalysisStatistics::cache_hits})
    outcome_.statistics.*count -= earlier_counts_.*count;
  earlier_counts_ = engine_->statistics();
}

bool Analyzer::check_request() {
  try {
    make_named_value_table(input_.store, request_.analysis.domain);
  } catch (const std::invalid_argument& problem) {
    result_->diagnostics.error("domain", {}, problem.what());
  }
  if (only_module_ && scopes_->find(only_module_) == nullptr) {
    result_->diagnostics.error("module", {},
                               "the program has no module '" + request_.module + "' of its own");
  }
  return !result_->diagnostics.has_errors();
}

modular::Job Analyzer::prepare() {
  const Digest trusted =
      run_->cache() != nullptr ? digest_of_assertions(input_, request_.assertion_files) : Digest();
  std::vector<modular::LibraryCode> libraries = link();
  ProgramSource& source = source_.emplace(input_.store, input_.program, input_.assertions,
                                          resolver_ ? &*resolver_ : nullptr);
  source.follows_unknown_goals = request_.follows_unknown_goals;
  modular::Job job{input_.store,    input_.program,    input_.assertions,      source,
                   run_->workers(), request_.analysis, request_.success_policy};
  job.libraries = std::move(libraries);
  job.only_module = only_module_;
  job.cache = run_->cache();
  job.assertions_digest = trusted;
  if (job.cache != nullptr) job.module_assertions_digest = digest_of_module_assertions(input_);
  job.on_progress = [this](std::size_t done, std::size_t total) {
    run_->report({"analyse", done, total});
  };
  add_entries(job);
  return job;
}

std::vector<modular::LibraryCode> Analyzer::link() {
  const bool is_project = scopes_->modules().size() > 1;
  const bool uses_libraries = request_.dialect == Dialect::swi &&
                              (request_.libraries == LibraryUse::source ||
                               (request_.libraries == LibraryUse::automatic && is_project));
  if (!is_project && !uses_libraries) {
    unlink();
    return {};
  }
  if (only_module_) trust_modules(input_);
  GoalResolver& resolver = resolver_.emplace(input_.program, input_.assertions);
  if (!uses_libraries) return {};
  return add_library_code(input_, resolver, request_.loading.library_paths);
}

// A program of one module is analysed as it is written, but linking has resolved its qualifiers.
void Analyzer::unlink() {
  if (request_.dialect != Dialect::swi || !has_qualifiers(input_.program)) return;
  Diagnostics repeated;
  Sources& sources = input_.sources;
  // Standard input cannot be read twice.
  Program program =
      request_.files.size() == 1 && request_.loading.texts.empty()
          ? load_program(input_.store, sources, sources.files().front(), request_.loading, repeated)
          : load_program(input_.store, sources, request_.files, request_.loading, repeated);
  if (!repeated.has_errors() && program.items.size() == input_.program.items.size())
    input_.program = std::move(program);
}

void Analyzer::add_entries(modular::Job& job) {
  std::vector<Entry>& entries = job.entries;
  for (const Entry& entry : input_.entries) {
    const PredicateKey key = key_of(entry.goal);
    if (job.source.defines(key) && is_reported(key)) entries.push_back(entry);
  }
  job.enters_exports = only_module_ && only_module_ != scopes_->home() &&
                       (entries.empty() || !input_.has_stated_entries);
  if (job.enters_exports) {
    entries.clear();
    for (const PredicateKey exported : scopes_->find(only_module_)->exports) {
      const PredicateKey key = scopes_->linked(only_module_, exported);
      if (job.source.defines(key)) entries.push_back(general_entry(input_, key));
    }
  }
  stated_entries_ = entries.size();
  for (const Entry& entry : job.source.entries_from_outside()) entries.push_back(entry);
  for (std::size_t i = 0; i < input_.program.items.size(); ++i) {
    const Term goal = goal_of_item(input_.program, i);
    if (!goal) continue;
    for (const Entry& entry : job.source.entries_within(goal)) entries.push_back(entry);
  }
}

bool Analyzer::is_reported(PredicateKey key) const {
  const Atom module = scopes_->module_of(key);
  return only_module_ ? module == only_module_ : scopes_->find(module) != nullptr;
}

void Analyzer::report(ProgramSource& source) {
  const Term in_directive = source.unknown_goal();
  explain_unknown_goal(in_directive ? key_of(in_directive) : outcome_.unknown_goal);
  for (std::size_t i = 0; i < stated_entries_; ++i) {
    if (const auto node = outcome_.entry_nodes[i]) entry_nodes_.insert(&outcome_.nodes[*node]);
  }
  for (const modular::NodeSummary& node : outcome_.nodes) {
    if (is_reported(node.predicate)) nodes_[node.predicate].push_back(&node);
  }
  result_->module = scopes_->home().text();
  std::vector<const Predicate*> reported;
  for (const Predicate& predicate : input_.program.predicates()) {
    if (is_reported(predicate.key)) reported.push_back(&predicate);
  }
  for (const Predicate* predicate : reported) add_patterns(predicate->key);
  result_->findings = find_dead_code(input_, source, reported, nodes_);
  add_statistics();
  result_->text = text();
}

void Analyzer::explain_unknown_goal(PredicateKey goal) {
  if (!goal.name) return;
  result_->diagnostics.note("unknown-goal", {},
                            "every predicate is analysed for all calls too, because " +
                                indicator_text(input_, unlinked(input_, goal)) +
                                " may reach any of them; see --ignore-unknown-goals");
}

void Analyzer::add_patterns(PredicateKey key) {
  const auto found = nodes_.find(key);
  if (found == nodes_.end()) return;
  const std::string indicator = indicator_text(input_, unlinked(input_, key));
  const std::string head = head_text(input_, unlinked(input_, key));
  const std::string module(scopes_->module_of(key).text());
  for (const modular::NodeSummary* node : found->second) {
    InferredPattern pattern{indicator,
                            head,
                            entry_nodes_.contains(node),
                            argument_pattern(node->call),
                            std::nullopt,
                            module,
                            std::string(unlinked(input_, key).name.text()),
                            key.arity};
    if (node->success) pattern.success = argument_pattern(*node->success);
    result_->patterns.push_back(std::move(pattern));
  }
}

void Analyzer::add_statistics() {
  const AnalysisStatistics& counts = outcome_.statistics;
  result_->statistics = {{"clause_scans", counts.clause_scans},
                         {"modules_analyzed", outcome_.modules_analyzed},
                         {"predicates", nodes_.size()},
                         {"patterns", result_->patterns.size()},
                         {"nodes", counts.nodes},
                         {"steps", counts.steps},
                         {"operations", counts.operations},
                         {"cache_hits", counts.cache_hits},
                         {"widenings", counts.widenings},
                         {"restarts", counts.restarts}};
  if (resolver_) result_->statistics.emplace_back("library_summaries", outcome_.library_summaries);
}

std::string Analyzer::text() {
  if (request_.format == ReportFormat::json) return json_report(*result_, request_.analysis.domain);
  if (request_.format == ReportFormat::prolog) return prolog_report(input_, *scopes_, nodes_);
  return text_report(*result_);
}

}  // namespace burnish
