// Abstract unification of a variable with a term, with no occurs check.
//
// Each run-time variable that is left gets the union of some groups from either side. A side gives
// only one group if the other is linear, or if either is free. These rules hold for cyclic terms.
//
//   X = f(Y, Z) from {X} {Y} {Z}    gives {X,Y} {X,Z}, and also {X,Y,Z} unless X is linear
#include <algorithm>

#include "analysis/domains/sharing/state.hpp"

namespace burnish::sharing {
namespace {

struct Side {
  VariableSet variables;
  VariableSet sharers;
  bool is_linear = false;
  bool is_free = false;
  bool may_merge = false;  // whether several of its run-time variables may come to share
  Groups listed;
  Groups pooled;
};

Side side_of(const State& state, Occurrences occurrences, bool is_free) {
  VariableSet sharers = state.sharing.sharers(occurrences.variables);
  return {std::move(occurrences.variables), std::move(sharers), occurrences.is_linear, is_free};
}

class Binding {
 public:
  Binding(State& state, Side left, Side right, Budget& budget)
      : state_(state),
        left_(std::move(left)),
        right_(std::move(right)),
        budget_(budget),
        free_((left_.sharers | right_.sharers) - state.unfree),
        is_independent_(!left_.sharers.meets(right_.variables)) {
    if (left_.is_free || right_.is_free) return;
    left_.may_merge = !right_.is_linear || (left_.is_linear && !is_independent_);
    right_.may_merge = !left_.is_linear;
  }

  // `only_selects` says that the right side is a compound of free variables, and the left is bound.
  void update_modes(bool only_selects) {
    const bool spares_left =
        right_.is_free || (only_selects && right_.is_linear && is_independent_);
    if (!spares_left) state_.unfree |= left_.sharers;
    if (!left_.is_free) state_.unfree |= right_.sharers;
    if (!right_.is_linear) state_.nonlinear |= left_.sharers;
    if (!left_.is_linear) state_.nonlinear |= right_.sharers;
    state_.nonlinear |= left_.sharers & right_.sharers;
  }

  void update_sharing() {
    const VariableSet variables = left_.variables | right_.variables;
    if (variables.size() > budget_.width) {
      ++budget_.overruns;
      return state_.sharing.collapse(variables);
    }
    const Related related = state_.sharing.take(variables);
    for (Side* side : {&left_, &right_}) {
      side->listed = meeting(related.listed, side->variables);
      side->pooled = meeting(related.pooled, side->variables);
      if (side->may_merge && !side->pooled.empty()) pool_all(*side);
    }
    if (!combine_listed()) pool_all(left_);
    combine_pooled(related.context);
  }

 private:
  void pool_all(Side& side) {
    if (!side.listed.empty()) ++budget_.overruns;
    append(side.pooled, side.listed);
    side.listed.clear();
  }

  std::optional<Groups> offers(const Side& side) const {
    if (!side.may_merge) return side.listed;
    std::optional<Unions> unions = unions_of(side.listed, free_, budget_);
    return unions ? std::optional(std::move(unions->groups)) : std::nullopt;
  }

  bool combine_listed() {
    if (left_.listed.empty() || right_.listed.empty()) return true;
    const std::optional<Groups> left = offers(left_);
    const std::optional<Groups> right = left ? offers(right_) : std::nullopt;
    if (!left || !right) return false;
    if (left->size() * right->size() > 4 * (budget_.groups + left->size() + right->size())) {
      return false;
    }
    // Different groups with a free variable in common exclude each other. Unions from dependent
    // sides may have that variable from the same group.
    const bool are_whole = is_independent_ || (!left_.may_merge && !right_.may_merge);
    for (const VariableSet& first : *left) {
      const VariableSet barred = are_whole ? first & free_ : VariableSet();
      for (const VariableSet& second : *right) {
        if (!second.meets(barred) || first == second) state_.sharing.add(first | second);
      }
    }
    return true;
  }

  // Any union of groups from both sides is a union of pairs.
  void combine_pooled(const VariableSet& context) {
    if (left_.pooled.empty() && right_.pooled.empty()) return;
    const std::size_t pairs = left_.pooled.size() * (right_.listed.size() + right_.pooled.size()) +
                              left_.listed.size() * right_.pooled.size();
    if (pairs > budget_.generators()) {
      ++budget_.overruns;
      return state_.sharing.add_pool({left_.sharers | right_.sharers, {}}, context);
    }
    Groups generators;
    generators.reserve(pairs);
    append_pairs(generators, left_.pooled, right_.pooled);
    append_pairs(generators, left_.pooled, right_.listed);
    append_pairs(generators, left_.listed, right_.pooled);
    state_.sharing.add_pool({{}, std::move(generators)}, context);
  }

  State& state_;
  Side left_;
  Side right_;
  Budget& budget_;
  VariableSet free_;  // before the binding
  bool is_independent_;
};

bool is_free_term(const State& state, Term term) {
  return term.is_variable() && state.is_free(term.variable_id());
}

}  // namespace

void bind(State& state, VariableId variable, Term term, Budget& budget) {
  const VariableSet target(variable);
  const bool was_nonvar = state.nonvar.contains(variable);
  if (!term.is_variable() || state.nonvar.contains(term.variable_id())) state.nonvar |= target;
  if (term.is_variable() && was_nonvar) state.nonvar.insert(term.variable_id());

  Occurrences right = occurrences_in(state, term);
  if (state.ground.contains(variable)) return make_ground(state, right.variables);
  Occurrences left{target, !state.nonlinear.contains(variable)};
  if (right.variables.contains(variable)) {
    // After X = f(X, Y), the variables of X are those of Y, each without end.
    right.variables -= target;
    right.is_linear = false;
    left.is_linear = state.is_free(variable);
  }
  if (right.variables.empty()) return make_ground(state, target);

  const bool only_selects =
      was_nonvar && term.is_compound() &&
      std::ranges::all_of(term.args(), [&](Term part) { return is_free_term(state, part); });
  Binding binding(state, side_of(state, std::move(left), state.is_free(variable)),
                  side_of(state, std::move(right), is_free_term(state, term)), budget);
  binding.update_modes(only_selects);
  binding.update_sharing();
}

}  // namespace burnish::sharing
