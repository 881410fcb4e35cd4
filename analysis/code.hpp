// Rules in the flat form that the engine runs: steps joined by edges that all lead forwards.
//
//   p(X, f(Y)) :- ( q(X) ; r(g(Y)) ).      0 unify  S1 = f(S2)      4 unify S3 = g(S2), forget S2
//                                          1 fork   to 4            5 call  r(S3), forget S3
//                                            or on, forget S2       6 pass  to 7
//                                          2 call   q(S0)           7 exit
//                                          3 pass   to 7
//
// Variables are renamed to slots. A rule's arguments have the first ones, and every other variable
// is forgotten on the edge where it dies, after which its slot can serve again. So a call pattern
// is the state at a rule's first step, and the state at its exit is a success pattern.
#pragma once

#include <algorithm>
#include <limits>
#include <unordered_map>
#include <vector>

#include "analysis/analysis.hpp"
#include "analysis/domain.hpp"

namespace burnish {

using StepId = std::uint32_t;
inline constexpr StepId no_step = std::numeric_limits<StepId>::max();

// A bit for each equation of a step. The last bit stands for all further ones too.
using EquationSet = std::uint32_t;
inline EquationSet equation_bit(std::size_t index) {
  return EquationSet{1} << std::min<std::size_t>(index,
                                                 std::numeric_limits<EquationSet>::digits - 1);
}

struct Edge {
  StepId target = no_step;
  Term dying;  // a tuple of slots, or no term
};

struct Step {
  enum class Kind : std::uint8_t {
    pass,         // does nothing; a fork if it has two edges, a dead end if it has none
    unify,        // the arguments of `term`, two by two
    call,         // `term`, which the source defines and whose arguments are distinct variables
    builtin,      // `term`, which is known by its assertions
    refute,       // keeps the states in which the tests in `term` may not all succeed
    instantiate,  // the variables of `term`, in any way
    answer,       // a dead end, where `term` is copied for the `collect` step that follows
    collect,      // makes the unused variable `term` the list of those copies
    exit,
  };

  Kind kind = Kind::pass;
  std::uint32_t rule = 0;
  Term term;
  Term observed;  // its variables are live here too. Either term may be absent.
  Edge next;
  Edge alternative;
  EquationSet aliasing = 0;  // the equations that may unify two variables that were in use
};

// Where the analysis of one goal can be read.
struct Site {
  Term variables;         // those of the step's `observed`, as the rule numbers them
  StepId before = 0;      // has the state before the goal
  StepId call = no_step;  // if the source defines the goal
  StepId after = 0;       // is reached exactly if the goal can succeed
};

struct Code {
  std::vector<Step> steps;
  std::vector<StepId> starts;  // by rule
  std::vector<StepId> bodies;  // by rule: the step after the head
  std::unordered_map<const Goal*, Site> sites;
};

// A goal whose arguments are distinct variables, and the equations that give them their values.
struct FlatGoal {
  Term goal;
  Term equations;  // a tuple of their sides, or no term
};
// Numbers new variables from `limit`, and raises it.
FlatGoal flatten(Store& store, Term goal, VariableId& limit);

Code compile(Store& store, const AssertionTable& assertions, const DefinitionSource& source,
             Equations equations, const Definition& definition);

// Clears the bits of `aliasing` that are needless in the steps of one rule, whose variables are
// below `limit`.
void find_aliasing(std::span<Step> steps, VariableId limit);

// Renames the variables of the last rule, whose steps begin at `start`, to slots, and notes on each
// edge those that die there. The variables are below `limit`, and get slots in order of appearance.
void allocate_slots(Store& store, std::vector<Step>& steps, StepId start, VariableId limit);

// A term that only holds others together.
inline Term tuple_of(Store& store, std::span<const Term> terms) {
  return store.callable(atoms::braces, terms);
}

}  // namespace burnish
