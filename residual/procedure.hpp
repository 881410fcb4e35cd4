// The residual program while it is being cleaned up.
#pragma once

#include <deque>
#include <functional>
#include <unordered_map>
#include <unordered_set>
#include <utility>
#include <vector>

#include "assertions/table.hpp"
#include "program/goal.hpp"
#include "program/predicate_key.hpp"

namespace burnish {

// A residual predicate. Until it is lowered to clauses it has one rule, whose body has no cut
// outside a selection, so that it can stand in the place of any call.
struct Procedure {
  Atom name;  // unique among procedures, and no name of the program, until the last pass
  std::vector<Rule> rules;
  PredicateKey source;    // the predicate that it comes from
  bool is_entry = false;  // it takes that predicate's name and place
  // `Head = Goal`: the goal that a call stands for. None for a part of another procedure.
  Term meaning;
  std::vector<Atom> meaning_names;
  bool is_whole_call =
      false;  // without a meaning: it stands for a call of `source`, not a part of one
  bool qualifies_arguments = false;  // an entry that is declared a meta-predicate
};

// How often each pass within a clause or a predicate has applied.
struct LocalCounts {
  std::size_t conditionals_made = 0;
  std::size_t exclusive_choices = 0;
  std::size_t negations_removed = 0;
  std::size_t tests_decided = 0;
  std::size_t calls_reused = 0;
  std::size_t builtins_cheapened = 0;
  std::size_t expressions_joined = 0;
  std::size_t increments_split = 0;
  std::size_t flags_removed = 0;
  std::size_t unifications_joined = 0;
  friend bool operator==(const LocalCounts&, const LocalCounts&) = default;
};

// The same for the passes across predicates.
struct GlobalCounts {
  std::size_t results_unread = 0;  // procedures that lost a result
  std::size_t wrappers_removed = 0;
  std::size_t generators_inlined = 0;
  std::size_t tables_flattened = 0;
  std::size_t walks_skipped = 0;
  std::size_t clauses_factored = 0;
};

class Residual {
 public:
  Residual(Store& terms, const AssertionTable& table) : store(terms), assertions(table) {}

  Store& store;
  const AssertionTable& assertions;
  std::deque<Procedure> procedures;
  std::size_t last_item_read = 0;  // of the program
  std::size_t conjunctions = 0;    // pairs of goals made one
  std::size_t goals_decided = 0;   // by what the analysis found

  std::size_t reanalyses = 0;
  std::size_t decided_by_reanalysis = 0;
  std::size_t checks_deferred = 0;
  LocalCounts local;
  GlobalCounts global;
  // By argument of an entry predicate: what holds at every call from outside.
  std::unordered_map<PredicateKey, std::vector<Facts>> entry_facts;

  // A procedure with a new name.
  Procedure& add(PredicateKey source);
  // Takes one that has its name already. False if the name is taken.
  bool adopt(Procedure procedure);
  // The procedure that a goal calls, or null.
  Procedure* callee(const Goal& goal);
  // Keeps those that the entries reach, in the order in which a reader would meet them.
  void remove_unreached();
  // Where in `procedures` the callee is.
  std::optional<std::uint32_t> callee_index(const Goal& goal) const;

 private:
  std::unordered_map<Atom, std::size_t> index_;
  std::size_t names_made_ = 0;
};

// Replaces each term of a goal or a rule.
template <class Map>
void map_terms(Goal& goal, const Map& map) {
  for_each_goal(goal, [&](Goal& part) {
    if (part.term) part.term = map(part.term);
  });
}

Term add_variable(Rule& rule, Atom name = Atom());
// Numbers the variables from 0 again, in order of first occurrence.
void renumber(Store& store, Rule& rule);
// The term of a meta-call holds its goals too. This makes it agree with them after they have
// changed.
void update_meta_calls(Store& store, Goal& body);

// Replaces each call and each head. `map` must leave alone what is no call of a procedure.
void map_calls(Residual& residual, const std::function<Term(Term)>& map);
// Nodes of the procedures that are more than tables of facts.
std::size_t size_of_code(const Residual& residual);
// Each procedure after those that it calls, but for recursion.
std::vector<Procedure*> callees_first(Residual& residual);
// Whether an index takes two arguments of heads for the same.
bool have_same_key(Term left, Term right);
// Whether each index that finds a clause with the head `special` finds one with `general` too.
bool is_indexed_with(Term general, Term special);
// Those that bagof/3 and the like call: their variables, and the order of these, decide its
// answers.
std::unordered_set<Atom> procedures_with_fixed_arguments(const Residual& residual);

inline bool is_unification(const Goal& goal) {
  return goal.kind == Goal::Kind::unify || goal.kind == Goal::Kind::assign;
}

}  // namespace burnish
