// The caller's state after a call. A call only instantiates its arguments, so each group afterwards
// is a union of earlier groups, and its part among the arguments is a group of the success pattern.
//
// Two groups that have a variable in common cannot be parts of one union if that variable was free
// before, or is an argument that is linear afterwards.
#include <utility>

#include "analysis/domains/sharing/state.hpp"

namespace burnish::sharing {
namespace {

class Return {
 public:
  Return(State& state, const VariableSet& arguments, const State& success, Budget& budget)
      : state_(state),
        arguments_(arguments),
        budget_(budget),
        related_(state.sharing.take(arguments)),
        free_after_(arguments - success.unfree),
        linear_after_(arguments - success.nonlinear),
        exclusive_((variables_in(related_.listed) - state.unfree) | linear_after_) {}

  void run(const Sharing& success) {
    update_freeness();
    arguments_.for_each([&](VariableId argument) {
      if (success.is_listed_alone(argument)) extend_group(VariableSet(argument));
    });
    for (const VariableSet& group : success.larger_groups()) extend_group(group);
    add_generators();
    for (const Pool& pool : success.pools()) extend_pool(pool);
    state_.nonlinear -= linear_after_;
  }

 private:
  // A run-time variable is known to stay unbound only if it is an argument that does.
  void update_freeness() {
    state_.unfree |= related_.context;
    for (const VariableSet& group : related_.listed) {
      if (!group.meets(free_after_)) state_.unfree |= group;
    }
    state_.unfree -= free_after_;
  }

  // Finds the earlier groups that have no arguments but these, and tells whether any is pooled.
  bool select_parts(const VariableSet& allowed) {
    const VariableSet barred = arguments_ - allowed;
    const auto select = [&](const Groups& groups) {
      for (const VariableSet& group : groups) {
        if (!group.meets(barred)) parts_.push_back(group);
      }
      return parts_.size();
    };
    parts_.clear();
    const std::size_t listed = select(related_.listed);
    return select(related_.pooled) > listed;
  }

  void extend_group(const VariableSet& goal) {
    const bool is_pooled = select_parts(goal);
    const VariableSet reach = variables_in(parts_) | (is_pooled ? related_.context : VariableSet());
    if (!goal.is_within(reach)) return;
    if (!is_pooled && list_unions(goal)) return;
    state_.nonlinear |= reach;
    if (reach.is_within(arguments_)) return state_.sharing.add(goal);
    if (!is_pooled) ++budget_.overruns;
    has_pooled_parts_ = has_pooled_parts_ || is_pooled;
    generate(goal);
  }

  bool list_unions(const VariableSet& goal) {
    std::optional<Unions> unions = unions_of(parts_, exclusive_, budget_);
    if (!unions) return false;
    state_.nonlinear |= unions->overlap;
    for (const VariableSet& part : parts_) {
      if (!part.meets(linear_after_)) state_.nonlinear |= part;
    }
    for (VariableSet& group : unions->groups) {
      if (goal.is_within(group)) state_.sharing.add(std::move(group));
    }
    return true;
  }

  void extend_pool(const Pool& pool) {
    has_pooled_parts_ = select_parts(pool.variables());
    state_.nonlinear |= variables_in(parts_);
    if (has_pooled_parts_) state_.nonlinear |= related_.context;
    for (const VariableSet& generator : pool.generators()) generate(generator);
    add_generators();
  }

  // Every union of parts that holds `goal` holds one of these sets.
  Groups covers_of(const VariableSet& goal) const {
    Groups covers{VariableSet()};
    goal.for_each([&](VariableId argument) {
      Groups lacking;
      std::erase_if(covers, [&](const VariableSet& cover) {
        if (!cover.contains(argument)) lacking.push_back(cover);
        return !cover.contains(argument);
      });
      if (lacking.empty()) return;
      Groups choices = meeting(parts_, VariableSet(argument));
      if (covers.size() + lacking.size() * choices.size() > budget_.groups && choices.size() > 1) {
        ++budget_.overruns;
        for (const VariableSet& choice : choices) choices.front() &= choice;
        choices.resize(1);
      }
      append_pairs(covers, lacking, choices);
    });
    sort_distinct(covers);
    return covers;
  }

  // Each part of a union lies in it together with a cover of some goal that the part meets.
  void generate(const VariableSet& goal) {
    const Groups parts = meeting(parts_, goal);
    if (generators_.size() > budget_.generators()) {
      ++budget_.overruns;
      singles_ |= variables_in(parts);
      return;
    }
    Groups pairs;
    append_pairs(pairs, covers_of(goal), parts);
    const Pool reduced({}, std::move(pairs));
    singles_ |= reduced.singles();
    append(generators_, reduced.larger());
  }

  void add_generators() {
    state_.sharing.add_pool({std::exchange(singles_, {}), std::exchange(generators_, {})},
                            has_pooled_parts_ ? related_.context : VariableSet());
  }

  State& state_;
  const VariableSet& arguments_;
  Budget& budget_;
  Related related_;
  VariableSet free_after_;
  VariableSet linear_after_;
  VariableSet exclusive_;
  Groups parts_;
  // Of the pool that is being made.
  VariableSet singles_;
  Groups generators_;
  bool has_pooled_parts_ = false;
};

}  // namespace

void return_from_call(State& state, const VariableSet& arguments, const State& success,
                      Budget& budget) {
  state.nonvar |= success.nonvar;
  if (arguments.size() <= budget.width) {
    return Return(state, arguments, success, budget).run(success.sharing);
  }
  make_ground(state, success.ground - state.ground);
  state.ground = state.sharing.ground();
  instantiate_freely(state, arguments, budget);
  state.unfree -= arguments - success.unfree;
}

}  // namespace burnish::sharing
