// Clause bodies as trees of control constructs. Unlike a term, a tree cannot turn a disjunction
// into an if-then-else by accident, and it can hold the two constructs that only unfolding makes.
#pragma once

#include <vector>

#include "program/predicate_key.hpp"
#include "term/store.hpp"

namespace burnish {

// What is known of a call in the place where it stands.
struct Traits {
  bool harmless =
      false;  // ends, with no effect and no error: where its answers go unused, it can go
  bool semidet = false;    // leaves no choice point
  bool test = false;       // binds nothing
  bool builtin = false;    // is known by assertions, so it does not run the program's own loops
  bool dead_end = false;   // never succeeds
  bool not_fails = false;  // has an answer unless it throws
  friend bool operator==(const Traits&, const Traits&) = default;
};

struct Goal {
  enum class Kind : std::uint8_t {
    call,   // `term`, which is callable
    unify,  // `term` is Left = Right
    // `term` is Variable = Value, where the variable is fresh (see Facts), so that the goal cannot
    // fail and can move anywhere ahead of the variable's next use.
    assign,
    cut,
    conjunction,   // of `parts`; `true` if there are none
    disjunction,   // of `parts`; `fail` if there are none
    if_then_else,  // `parts` are the condition, then and else. A cut in the condition is local to
                   // it.
    soft_if,       // the same for *->
    negation,      // of parts[0]
    // A call of a nameless predicate that shares the clause's variables. `parts` are its clauses,
    // and a cut in them is local to it. If clause indexing may choose among them, `term` is the
    // variable that it looks at first.
    selection,
    // `term` calls goals that it is given. Each of `parts` takes the place of the argument that it
    // names, below any `Variable^`.
    meta_call,
  };

  Kind kind = Kind::conjunction;
  Term term;
  std::vector<Goal> parts;
  std::uint32_t argument = 0;  // in a part of a meta_call, from 0
  Traits traits;               // of a call

  // Of a selection: the predicate whose clauses it has. It is only for people to read.
  PredicateKey source;

  static Goal truth() { return {}; }
  static Goal failure() { return {Kind::disjunction}; }
  static Goal call(Term goal) { return {Kind::call, goal}; }
  static Goal of(Kind kind, std::vector<Goal> parts) { return {kind, Term(), std::move(parts)}; }

  bool is_true() const { return kind == Kind::conjunction && parts.empty(); }
  bool is_fail() const { return kind == Kind::disjunction && parts.empty(); }
  friend bool operator==(const Goal&, const Goal&) = default;
};

// A clause whose body is a tree. Its variables are numbered from 0.
struct Rule {
  Term head;
  Goal body;
  VariableId variable_count = 0;
  std::vector<Atom> variable_names;  // by variable, where there is one
};

// Reads a body as Prolog does. A variable or a number as a goal becomes call(Goal). Makes no
// assignment, selection or meta_call.
Goal goal_from_term(Store& store, Term body);
// The goal must hold no selection.
Term goal_to_term(Store& store, const Goal& goal);

Term conjunction_of(Store& store, std::span<const Term> goals);

inline bool is_alternative(Term term) {
  return term.is(atoms::semicolon, 2) || term.is(atoms::bar, 2);
}
inline bool is_arrow(Term term) {
  return term.is(atoms::arrow, 2) || term.is(atoms::soft_arrow, 2);
}
// Whether a term is `,`, `;`, `|`, `->`, `*->` or `\+` with its goals.
bool is_control_construct(Term term);
// Whether the goal has a cut that would cut the clause around it.
bool has_transparent_cut(const Goal& goal);
bool has_transparent_cut(Term body);

// Calls `visit` on a goal and on all goals within it, from left to right.
template <class Tree, class Visit>
void for_each_goal(Tree& goal, const Visit& visit) {
  visit(goal);
  for (auto& part : goal.parts) for_each_goal(part, visit);
}

}  // namespace burnish
