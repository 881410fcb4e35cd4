// All that Burnish knows about predicates that it does not unfold. No assertion means: may do
// anything.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "assertions/evaluation.hpp"
#include "syntax/sentence.hpp"
#include "term/diagnostic.hpp"

namespace burnish {

// What `:- trust comp Head : Condition + Properties` says of the calls that meet the condition.
struct Properties {
  bool eval = false;           // may be run at specialization time
  bool sideff_free = false;    // has no effect, and does not depend on the state of the system
  bool error_free = false;     // throws nothing
  bool bind_ins = false;       // a binding may come before or after it, with the same answers
  bool termin = false;         // has finitely many answers, and ends
  bool semidet = false;        // has at most one answer, and leaves no choice point
  bool not_fails = false;      // has an answer unless it throws
  bool binds_nothing = false;  // is a test
};

// How a predicate treats one of its arguments, from `:- trust args Head`.
struct ArgumentUse {
  enum class Kind : std::uint8_t {
    data,             // ?
    goal,             // 0 to 9: called with `extra` more arguments
    quantified_goal,  // ^
    grammar_body,     // //
    clause,           // clause: added to the database, so its body may be called
    head,             // head: a head, or a clause, whose predicate is inspected or changed
    indicator,        // indicator: the same, as Name/Arity or a list or conjunction of them
    format,           // format: a format string, whose `~@` calls a goal in the next argument
    anything,         // anything: it may lead to any predicate being called or inspected
    mutated,          // mutated: changed in place
    suspended,        // suspended: binding one of its variables may later run any code
    stored,           // stored: kept, or fetched, without being copied (global variables)
  };
  Kind kind = Kind::data;
  std::uint32_t extra = 0;
};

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
};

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

  const std::vector<Entry>& entries() const;
  // Reads `Goal` or `Goal : Precondition`.
  std::optional<Entry> parse_entry(const Sentence& specification, Diagnostics& diagnostics) const;

  // Nothing if no assertion mentions the predicate.
  std::optional<Origin> origin(PredicateKey key) const;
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
  };
  Success success(Term goal, const VariableFacts& facts) const;

 private:
  struct Contents;
  std::unique_ptr<Contents> contents_;
};

}  // namespace burnish
