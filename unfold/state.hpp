// What unfolding knows at one point of the code that it is emitting.
//
// A variable is fresh until emitted code mentions it, and seen from then on. Binding a fresh
// variable costs nothing. Binding a seen one is emitted where it happens, and is known from there
// on, so no binding ever reaches a goal to its left.
//
//     p(X) :- var(X), q(X, Y), r(Y).     q(f(Z), Z).
//     p(X) :- var(X), X = f(Z), r(Z).
#pragma once

#include <vector>

#include "program/goal.hpp"
#include "term/facts.hpp"
#include "term/traverse.hpp"
#include "unfold/profit.hpp"

namespace burnish {

// A summary of the way from the root to here. The traces are sums, so that the difference of two
// describes the stretch between them.
struct Path {
  std::uint32_t clock = 0;       // goals emitted and choices left open
  std::uint32_t code_clock = 0;  // the same, but for choices that only unify
  std::uint32_t bindings = 0;    // a measure of the unifications emitted
  std::uint64_t trace = 0;       // the clauses and evaluations used: the characteristic path
  std::uint64_t code_trace = 0;  // the predicates emitted
  bool nothing_bound = true;     // variables that came in free are still free
};

class State final : public VariableFacts {
 public:
  struct Variable {
    Term value;
    Facts facts = Facts::fresh;
    bool is_seen() const { return !implies(facts, Facts::fresh); }
  };
  struct Mark {
    std::size_t trail = 0;
    VariableId variables = 0;
    Path path;
  };
  // How a later state differs from an earlier one.
  struct Delta {
    std::vector<std::pair<VariableId, Variable>> changes;
    Path path;
  };

  // The facts as they were at a mark.
  class Earlier final : public VariableFacts {
   public:
    Earlier(const State& state, const Mark& mark);
    Facts of(VariableId variable) const override;

   private:
    const State& state_;
    std::unordered_map<VariableId, Facts> changed_;
  };

  explicit State(Store& store) : store_(store) {}

  Path path;
  Tally tally;           // never less than that of the code that remains; `undo` leaves it
  std::size_t work = 0;  // never taken back

  Term new_variable(Atom name = Atom(), Facts facts = Facts::fresh);
  VariableId variable_count() const { return static_cast<VariableId>(variables_.size()); }
  const Variable& variable(Term variable) const { return variables_[variable.variable_id()]; }
  Atom name_of(Term variable) const { return names_[variable.variable_id()]; }
  void suggest_name(Term term, Atom name);

  Facts of(VariableId variable) const override;
  Facts facts(Term resolved) const;
  bool is_fresh(Term term) const { return term.is_variable() && !variable(term).is_seen(); }

  Term dereference(Term term) const;
  Term resolve(Term term);

  // Unifies, and adds to `code` what must be unified at run time. After a failure, undo.
  bool unify(Term left, Term right, Goal& code);
  // The same for a clause head, whose variables get their values in `slots`.
  bool unify_head(Term head, Term goal, std::span<Term> slots, std::span<const Atom> names,
                  Goal& code);
  // A part of that clause, with new variables for the slots that are still empty.
  Term instantiate(Term term, std::span<Term> slots, std::span<const Atom> names);

  // Emitted code now mentions the variables of this resolved term.
  void expose(Term resolved);
  // Each of these records what emitted code has made true, and is false if it cannot be.
  bool learn(Term term, Facts learnt);
  bool learn_identical(Term left, Term right);
  void set(Term changed, Variable record);

  Mark mark() const { return {trail_.size(), variable_count(), path}; }
  void undo(const Mark& mark);
  Delta changes_since(const Mark& mark);
  void apply(const Delta& delta);

 private:
  using Pairs = SmallVector<std::pair<Term, Term>>;

  bool bind_all(Term left, Term right);
  void bind(Term unbound, Term value);
  void bind_functors_of_cycles();
  bool emit_bindings(Goal& code);
  bool occurs(Term unbound, Term term);

  Store& store_;
  std::vector<Variable> variables_;
  std::vector<Atom> names_;
  std::vector<std::pair<VariableId, Variable>> trail_;
  // Of the unification in progress: the seen variables that it bound, and what would make a cycle.
  std::vector<Term> bound_;
  Pairs cyclic_;
};

}  // namespace burnish
