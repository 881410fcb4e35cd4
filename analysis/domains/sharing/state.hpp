// The values of the domain `shfr`, and the operations that combine sharing groups.
#pragma once

#include "analysis/domains/sharing/sharing.hpp"

namespace burnish::sharing {

// Each set is empty for unused variables. A term is linear if no variable is at two places in it,
// and a cyclic term repeats what its cycle holds.
struct State {
  Sharing sharing;
  VariableSet ground;     // follows from `sharing`
  VariableSet nonvar;     // certainly; holds `ground`
  VariableSet unfree;     // perhaps bound; holds `nonvar` and `nonlinear`
  VariableSet nonlinear;  // perhaps; holds nothing of `ground`

  bool is_free(VariableId variable) const { return !unfree.contains(variable); }
  friend bool operator==(const State&, const State&) = default;
};

// Lets the parts of a changed state inform each other, and tells whether any state is left.
bool settle(State& state, const Budget& budget);

// The variables of a term that are not ground, and whether the term is linear.
struct Occurrences {
  VariableSet variables;
  bool is_linear = true;
};
Occurrences occurrences_in(const State& state, Term term);

// These leave the state in need of `settle`.
void bind(State& state, VariableId variable, Term term, Budget& budget);
void make_ground(State& state, const VariableSet& variables);
void instantiate_freely(State& state, const VariableSet& variables, Budget& budget);
// `success` must speak of `arguments` under the caller's names.
void return_from_call(State& state, const VariableSet& arguments, const State& success,
                      Budget& budget);

}  // namespace burnish::sharing
