// The analysis of an input that has been read, up to its report.
#pragma once

#include <unordered_set>

#include "analysis/modular/project_analysis.hpp"
#include "api/analyze/report.hpp"
#include "api/run.hpp"

namespace burnish {

class Analyzer {
 public:
  // With `may_follow`, it keeps its engine if the program allows.
  Analyzer(Input& input, const AnalyzeRequest& request, bool may_follow = false);

  void run(Run& run, AnalyzeResult& result);
  // After `run`: reads the program again, and follows its edits. After false it is of no more use.
  bool follow(Run& run, AnalyzeResult& result);

 private:
  bool check_request();
  modular::Job prepare();
  std::vector<modular::LibraryCode> link();
  void unlink();
  void add_entries(modular::Job& job);
  bool is_reported(PredicateKey key) const;
  void report(ProgramSource& source);
  void explain_unknown_goal(PredicateKey goal);
  void add_patterns(PredicateKey key);
  void add_statistics();
  std::string text();
  bool enter(const std::vector<Entry>& entries);
  void take_outcome();

  Input& input_;
  const AnalyzeRequest& request_;
  bool may_follow_;
  Run* run_ = nullptr;
  AnalyzeResult* result_ = nullptr;
  std::shared_ptr<const Scopes> scopes_;
  Atom only_module_;
  std::optional<GoalResolver> resolver_;  // unless the program stands alone
  std::optional<ProgramSource> source_;
  std::size_t stated_entries_ = 0;  // the first of the job's
  modular::Outcome outcome_;
  std::unordered_set<const modular::NodeSummary*> entry_nodes_;
  NodesByPredicate nodes_;

  std::unique_ptr<IncrementalAnalysis> engine_;
  std::unordered_map<Term, std::size_t> engine_entries_;
  std::vector<std::size_t> entry_numbers_;  // in the engine, by entry of the job
  AnalysisStatistics earlier_counts_;
};

}  // namespace burnish
