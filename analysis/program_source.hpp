// A program's own clauses as definitions.
//
// The goals that a call is given become its parts (see GoalArguments), so these definitions are for
// analysis, not for writing back. A predicate that is not plain, such as a dynamic one, gets a last
// rule that may answer anything. A goal that is not known may call every predicate that it can
// name.
#pragma once

#include <optional>
#include <unordered_map>
#include <unordered_set>

#include "analysis/goal_arguments.hpp"
#include "analysis/incremental.hpp"
#include "program/program.hpp"
#include "term/workers.hpp"

namespace burnish {

// The predicates that goals may call unseen, told without regard to which ones there are.
struct Reach {
  bool is_everything = false;
  std::vector<Atom> names;  // without modules
};

class ProgramSource final : public DefinitionSource {
 public:
  // The arguments must outlive the source. A program that is linked from several modules needs a
  // resolver.
  ProgramSource(Store& store, const Program& program, const AssertionTable& assertions,
                const GoalResolver* resolver = nullptr)
      : store_(store),
        program_(program),
        assertions_(assertions),
        resolver_(resolver),
        arguments_(store, program, assertions, resolver),
        known_predicates_(program.predicates().size()) {}

  bool defines(PredicateKey predicate) const override;
  // Rule i is clause i.
  const Definition& define(PredicateKey predicate, std::span<const Facts> arguments) override;
  HiddenCalls hidden_calls(Term goal) override;
  bool has_plain_entry_variables() const override { return true; }

  // Makes all definitions. After it, several threads may use `defines`, `define` and `reach_of`.
  void define_all(Workers& workers);
  // `hidden_calls` in two steps.
  Reach reach_of(Term goal);
  HiddenCalls calls_within(const Reach& reach) const;

  // Calls that cover those which a goal outside the clauses makes, such as a directive.
  std::vector<Entry> entries_within(Term goal);
  // The same for hooks, multifile predicates, and clauses that an expansion may add.
  std::vector<Entry> entries_from_outside();

  // To be told of predicates whose clauses in the program were edited, new ones included. What it
  // gives must go to IncrementalAnalysis::reanalyse before the analysis is used again.
  Change follow_edits(std::span<const PredicateKey> edited);

  // The first goal that was found to reach every predicate, if any.
  Term unknown_goal() const { return unknown_goal_; }

  // Off, goals that are not known are taken to call nothing of the program.
  bool follows_unknown_goals = true;

 private:
  Definition definition_of(PredicateKey predicate);
  Rule rule_of(const Predicate& predicate, const Clause& clause);
  void qualify_arguments(Rule& rule, Term declaration);
  Rule open_rule(PredicateKey predicate);
  Entry entry_for(Term goal);
  Entry entry_for(PredicateKey predicate);
  bool is_asserted(PredicateKey predicate);
  bool add_asserted(Term body, std::unordered_set<PredicateKey>& found) const;
  void follow_assertions(std::span<const PredicateKey> edited, Change& change);
  void follow_new_predicates(Change& change);
  void find_asserted();
  PredicateKey unlinked(PredicateKey predicate) const;
  bool is_library(PredicateKey predicate) const;
  bool has_unseen_files() const;

  Store& store_;
  const Program& program_;
  const AssertionTable& assertions_;
  const GoalResolver* resolver_;
  GoalArguments arguments_;
  std::unordered_map<PredicateKey, Definition> definitions_;
  std::optional<std::unordered_set<PredicateKey>> asserted_;
  std::unordered_set<PredicateKey> asserters_;
  std::size_t known_predicates_;
  Term unknown_goal_;
};

}  // namespace burnish
