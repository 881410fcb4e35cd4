// The ends of a run-time choice, and how they become one state again.
//
//     ( X > 0 -> Env = [sign-1, x-X] ; Env = [sign-0, x-X] )
//     ( X > 0 -> J = 1 ; J = 0 )          and Env is known to be [sign-J, x-X]
#pragma once

#include "unfold/state.hpp"

namespace burnish {

// A place where emitted code succeeds.
struct Exit {
  Goal* code;  // the conjunction that ends there
  State::Delta delta;
};
using Exits = std::vector<Exit>;

// Makes `state`, from which the exits' deltas start, true at all of them. What they know of a fresh
// variable is generalized, and each assigns the parts in which it differs. Variables from
// `first_local` on were made inside the choice.
void join(Store& store, State& state, const Exits& exits, VariableId first_local);

// Whether the goal is better unfolded once for each exit than once after a join.
bool is_decided_by_exits(Store& store, State& state, const Exits& exits, Term goal);

}  // namespace burnish
