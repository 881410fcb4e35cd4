#include "analysis/domains/sharing/state.hpp"

#include "term/traverse.hpp"

namespace burnish::sharing {

bool settle(State& state, const Budget& budget) {
  state.sharing.open_small_pools(budget);
  state.sharing.tidy();
  state.sharing.prune(state.unfree);
  state.ground = state.sharing.ground();
  state.nonvar |= state.ground;
  state.nonlinear = (state.nonlinear & state.unfree) - state.ground;
  return state.nonvar.is_within(state.unfree);
}

Occurrences occurrences_in(const State& state, Term term) {
  Occurrences found;
  SmallVector<Term> pending{term};
  SmallVector<Term> repeated;
  Visits<Term> visits;
  while (!pending.empty()) {
    const Term part = pending.back();
    pending.pop_back();
    if (part.is_ground()) continue;
    if (part.is_variable()) {
      if (state.ground.contains(part.variable_id())) continue;
      found.is_linear = found.is_linear && !found.variables.contains(part.variable_id());
      found.variables.insert(part.variable_id());
    } else if (visits.is_repeat(part)) {
      repeated.push_back(part);
    } else {
      pending.insert(pending.end(), part.args().begin(), part.args().end());
    }
  }
  // A subterm that was met again and skipped repeats all its variables.
  for (Visits<Term> revisits; found.is_linear && !repeated.empty();) {
    const Term part = repeated.back();
    repeated.pop_back();
    if (part.is_variable()) {
      found.is_linear = state.ground.contains(part.variable_id());
    } else if (!part.is_ground() && !revisits.is_repeat(part)) {
      repeated.insert(repeated.end(), part.args().begin(), part.args().end());
    }
  }
  found.is_linear = found.is_linear && !found.variables.meets(state.nonlinear) &&
                    state.sharing.are_independent(found.variables);
  return found;
}

void make_ground(State& state, const VariableSet& variables) {
  state.unfree |= state.sharing.sharers(variables);
  state.sharing.remove(variables);
}

void instantiate_freely(State& state, const VariableSet& variables, Budget& budget) {
  const VariableSet open = variables - state.ground;
  const VariableSet sharers = state.sharing.sharers(open);
  const VariableSet free = sharers - state.unfree;
  state.unfree |= sharers;
  state.nonlinear |= sharers;
  if (open.size() > budget.width) {
    ++budget.overruns;
    return state.sharing.collapse(open);
  }
  Related related = state.sharing.take(open);
  if (related.pooled.empty()) {
    if (std::optional<Unions> unions = unions_of(related.listed, free, budget)) {
      for (VariableSet& group : unions->groups) state.sharing.add(std::move(group));
      return;
    }
  }
  append(related.pooled, related.listed);
  state.sharing.add_pool({{}, std::move(related.pooled)}, related.context);
}

}  // namespace burnish::sharing
