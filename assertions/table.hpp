// All that Burnish knows about predicates that it does not unfold. No assertion means: may do
// anything.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "assertions/assertion.hpp"
#include "assertions/evaluation.hpp"
#include "syntax/sentence.hpp"
#include "term/diagnostic.hpp"

namespace burnish {

// Where a described predicate comes from, which decides whether a program's own clauses replace it.
enum class Origin : std::uint8_t {
  fixed,        // a builtin whose redefinition the dialect refuses
  replaceable,  // a builtin or a library predicate that the program may define for itself
  user,         // described by the user's assertions only
};

// A goal to specialize or analyse for. Each variable stands for any term that meets the
// precondition.
struct Entry {
  Sentence source;                 // the whole specification; `goal` has its first variables
  Term goal;                       // its variables are numbered from 0
  std::vector<Term> precondition;  // a conjunction: ground(X), var(X), indep(X, Y), types, ...
  std::vector<Facts> facts;        // by variable of the goal: what the precondition says of it
  Condition condition;             // the precondition, parsed
  Atom module;                     // of `Module:Goal`, or none
};

class TypeTable;

class AssertionTable {
 public:
  // Starts with the built-in assertions for the store's dialect. The store must outlive the table.
  explicit AssertionTable(Store& store);
  ~AssertionTable();

  // Takes a sentence for which `is_assertion` holds, or reports what is wrong with it.
  void add(const Sentence& assertion, Diagnostics& diagnostics);
  // Takes a clause of a predicate that `:- regtype` has declared, before or after.
  void add_type_clause(Term head, Term body, Span span, Diagnostics& diagnostics);
  std::vector<PredicateKey> declared_types() const;
  // Reports conditions that name no known property or type. Call it after the last addition.
  void finish(Diagnostics& diagnostics);
  // Drops the built-in assertions about a predicate that the program defines for itself.
  void forget_builtin(PredicateKey key);
  // The evaluator must outlive the table.
  void add_evaluator(PredicateKey key, const HostEvaluator& evaluator);

  // From now on, evaluates no goal that has or makes a float or a rational, or may divide.
  void leave_fractions_to_run_time();
  bool evaluates_fractions() const;

  const std::vector<Entry>& entries() const;
  // Reads `Goal` or `Goal : Precondition`.
  std::optional<Entry> parse_entry(const Sentence& specification, Diagnostics& diagnostics) const;

  // Nothing if no assertion mentions the predicate.
  std::optional<Origin> origin(PredicateKey key) const;
  // Whether the dialect refuses a redefinition. Unlike `origin`, this also knows the few builtins
  // that may do anything and have no argument to say so, such as GNU Prolog's listing/0.
  bool is_fixed(PredicateKey key) const;
  // Predicates that the system calls by name if the program defines them, such as portray/1.
  // `argument_uses` does not account for those calls.
  const std::vector<PredicateKey>& hooks() const;
  // By argument. Empty if all are data.
  std::span<const ArgumentUse> argument_uses(PredicateKey key) const;
  // From all assertions whose condition is certain to hold.
  Properties properties(Term goal, const VariableFacts& facts) const;
  // The goal's answers, if it has `eval` and an evaluator that gives them.
  std::optional<Answers> evaluate(Term goal, const EvaluationContext& context) const;

  // What holds after the goal succeeds, from the `:- trust success` assertions that apply.
  struct Success {
    bool is_impossible = false;                    // `=> fail`, as for throw/1 and halt/0
    std::vector<std::pair<Term, Facts>> facts;     // about subterms of the goal
    std::vector<std::pair<Term, Term>> identical;  // subterms of the goal that are now ==
    // A subterm of the goal, and others that between them have all of its variables.
    std::vector<std::pair<Term, std::vector<Term>>> covered;
  };
  Success success(Term goal, const VariableFacts& facts) const;

  // The assertions themselves, for abstract domains that decide conditions in their own way.
  std::span<const CompAssertion> comp_assertions(PredicateKey key) const;
  std::span<const SuccessAssertion> success_assertions(PredicateKey key) const;
  const TypeTable& types() const;
  // All that have an `origin` or are fixed, in order of first mention.
  std::vector<PredicateKey> predicates() const;

 private:
  struct Contents;
  std::unique_ptr<Contents> contents_;
};

}  // namespace burnish
