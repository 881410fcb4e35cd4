#include "api/analyze.hpp"

#include <algorithm>
#include <stdexcept>
#include <unordered_set>

#include "analysis/program_source.hpp"
#include "api/analyze/report.hpp"
#include "api/deep_stack.hpp"
#include "api/input.hpp"
#include "syntax/writer.hpp"
#include "unfold/references.hpp"

namespace burnish {
namespace {

ArgumentPattern argument_pattern(std::span<const Facts> facts, std::string text) {
  ArgumentPattern pattern{.text = std::move(text)};
  for (std::size_t i = 0; i < facts.size(); ++i) {
    if (implies(facts[i], Facts::ground)) pattern.ground.push_back(i + 1);
    if (implies(facts[i], Facts::free)) pattern.free.push_back(i + 1);
  }
  return pattern;
}

class Analyzer {
 public:
  Analyzer(Input& input, const AnalyzeRequest& request, AnalyzeResult& result)
      : input_(input),
        request_(request),
        result_(result),
        source_(input.store, input.program, input.assertions) {
    source_.follows_unknown_goals = request.follows_unknown_goals;
  }

  void run() {
    try {
      analysis_ = make_analysis(input_.store, input_.assertions, source_, request_.analysis);
    } catch (const std::invalid_argument& problem) {
      return result_.diagnostics.error("domain", {}, problem.what());
    }
    solve();
    explain_unknown_goal();
    result_.module = input_.program.module ? input_.program.module.text() : "user";
    for (const Predicate& predicate : input_.program.predicates()) add_patterns(predicate.key);
    result_.findings = find_dead_code(input_, *analysis_, nodes_);
    add_statistics();
    result_.text = report();
  }

 private:
  void solve() {
    std::vector<std::size_t> entries;
    for (const Entry& entry : input_.entries) {
      if (source_.defines(key_of(entry.goal))) entries.push_back(analysis_->add_entry(entry));
    }
    for (const Entry& entry : source_.entries_from_outside()) analysis_->add_entry(entry);
    for (const Item& item : input_.program.items) {
      const Term goal =
          item.kind == Item::Kind::directive ? goal_of_directive(item.sentence.term) : Term();
      if (!goal) continue;
      for (const Entry& entry : source_.entries_within(goal)) analysis_->add_entry(entry);
    }
    analysis_->solve();
    for (const std::size_t entry : entries) entry_nodes_.insert(analysis_->entry_node(entry));
    for (const NodeId node : analysis_->reachable_nodes())
      nodes_[analysis_->predicate(node)].push_back(node);
  }

  void explain_unknown_goal() {
    const Term goal = source_.unknown_goal();
    if (!goal) return;
    result_.diagnostics.note("unknown-goal", {},
                             "every predicate is analysed for all calls too, because " +
                                 indicator_text(input_, key_of(goal)) +
                                 " may reach any of them; see --ignore-unknown-goals");
  }

  void add_patterns(PredicateKey key) {
    const auto found = nodes_.find(key);
    if (found == nodes_.end()) return;
    const std::vector<std::string> names = argument_names(key.arity);
    const std::string indicator = indicator_text(input_, key);
    const std::string head = head_text(input_, key);
    for (const NodeId node : found->second) {
      InferredPattern pattern{
          indicator, head, entry_nodes_.contains(node),
          argument_pattern(analysis_->call_facts(node), analysis_->call_text(node, names))};
      if (const auto facts = analysis_->success_facts(node)) {
        pattern.success =
            argument_pattern(*facts, analysis_->success_text(node, names).value_or(""));
      }
      result_.patterns.push_back(std::move(pattern));
    }
  }

  void add_statistics() {
    const AnalysisStatistics& counts = analysis_->statistics();
    result_.statistics = {{"clause_scans", counts.clause_scans},
                          {"modules_analyzed", 1},
                          {"predicates", nodes_.size()},
                          {"patterns", result_.patterns.size()},
                          {"nodes", counts.nodes},
                          {"steps", counts.steps},
                          {"operations", counts.operations},
                          {"cache_hits", counts.cache_hits},
                          {"widenings", counts.widenings},
                          {"restarts", counts.restarts}};
  }

  std::string report() {
    if (request_.format == ReportFormat::json)
      return json_report(result_, request_.analysis.domain);
    if (request_.format == ReportFormat::prolog) return prolog_report(input_, *analysis_, nodes_);
    return text_report(result_);
  }

  Input& input_;
  const AnalyzeRequest& request_;
  AnalyzeResult& result_;
  ProgramSource source_;
  std::unique_ptr<Analysis> analysis_;
  std::unordered_set<NodeId> entry_nodes_;
  NodesByPredicate nodes_;
};

}  // namespace

std::string head_text(Input& input, PredicateKey key) {
  std::vector<Atom> names;
  for (const std::string& name : argument_names(key.arity)) names.push_back(input.store.atom(name));
  return term_text(input.store, general_entry(input, key).goal, SyntaxSettings(input.store), names);
}

std::vector<std::string> argument_names(std::uint32_t arity) {
  constexpr std::uint32_t letters = 26;
  std::vector<std::string> names;
  names.reserve(arity);
  for (std::uint32_t i = 0; i < arity; ++i) {
    names.push_back(static_cast<char>('A' + i % letters) +
                    (i < letters ? "" : std::to_string(i / letters)));
  }
  return names;
}

AnalyzeResult analyze(const AnalyzeRequest& request) {
  AnalyzeResult result;
  run_on_deep_stack([&] {
    const auto input = read_input(request.dialect, request.files, request.assertion_files,
                                  request.entries, request.loading, result.diagnostics);
    if (!input) return;
    result.files_read = input->files_read;
    Analyzer(*input, request, result).run();
  });
  return result;
}

}  // namespace burnish
