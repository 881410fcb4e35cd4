#include "unfold/unfolder.hpp"

#include <algorithm>

#include "unfold/control.hpp"

namespace burnish {
namespace {

// Choices within choices use the C++ stack, and so does every later walk over the code.
constexpr std::size_t max_nested_choices = 1200;
// The static machine does the long computations, so code takes few steps for each goal.
constexpr std::size_t few_goals = 64;
constexpr std::size_t share_for_code = 8;
constexpr std::size_t least_steps_for_code = 1'000'000;
constexpr std::size_t steps_for_each_goal = 300;

}  // namespace

Unfolder::Unfolder(UnfoldContext& context, VersionId version, const Allowance& allowance)
    : context_(context),
      store_(context.store),
      version_(version),
      parent_(version),
      allowance_(allowance),
      state_(context.store),
      ancestors_(context.store, context.embedding,
                 std::min(allowance.speculation, context.max_speculation),
                 context.options.keeps_ancestor_lists),
      journal_(context.options.records_derivations && !context.infers_shapes) {}

void Unfolder::start(std::span<const Facts> arguments) {
  const Version& version = context_.versions[version_];
  const std::vector<Term> parameters = parameters_of(version.pattern);
  std::vector<Facts> facts(version.variable_names.size(), Facts::none);
  for (std::size_t i = 0; i < arguments.size(); ++i)
    facts[parameters[i].variable_id()] = arguments[i];
  for (std::size_t i = 0; i < facts.size(); ++i) {
    const bool is_fresh = i >= version.pattern.fresh.size() || version.pattern.fresh[i];
    state_.new_variable(version.variable_names[i], is_fresh ? Facts::fresh : facts[i]);
  }
}

Exits Unfolder::run_root(Goal& code) {
  const Term goal = context_.versions[version_].pattern.goal;
  root_is_call_ = !is_control_construct(goal) && context_.unfoldable(goal) != nullptr;
  const Term root = root_is_call_ ? goal : store_.compound(atoms::call, {goal});
  return run({&root, 1}, code);
}

Exits Unfolder::call_instead(Term general, const StopCause& cause, Goal& code) {
  const Version& version = context_.versions[version_];
  const State::Mark before = state_.mark();
  parent_ = version.parent;
  Frame frame{code};
  emit_version_call(general, version.pattern.goal, cause, frame);
  const Term answer = version.pattern.answer;
  for (std::size_t i = 0; answer && context_.shapes == nullptr && i < answer.arity(); ++i) {
    if (!is_untouched(answer.arg(i))) unify(Term::variable(i), answer.arg(i), frame);
  }
  State::Delta delta = state_.changes_since(before);
  state_.undo(before);
  return frame.failed ? Exits() : Exits{{&code, std::move(delta)}};
}

Resultants Unfolder::delegate(Term general, const StopCause& cause) {
  start({});
  Goal code;
  const Exits exits = call_instead(general, cause, code);
  return finish(code, exits);
}

std::optional<std::vector<Term>> Unfolder::answers(Term general) {
  start({});
  Goal code;
  try {
    return values_at(general ? call_instead(general, {}, code) : run_root(code));
  } catch (const Overflow&) {
    return std::nullopt;
  }
}

std::optional<Resultants> Unfolder::unfold(std::span<const Facts> arguments) {
  start(arguments);
  Goal code;
  Exits exits;
  try {
    exits = run_root(code);
  } catch (const Overflow&) {
    return std::nullopt;
  }
  Resultants result = finish(code, exits);
  for (const Exit& exit : exits) result.characteristic_tree += mix_hash(0, exit.delta.path.trace);
  result.tally = measure(result.rule.body);
  result.tally.gain = state_.tally.gain;
  bool is_too_large = result.tally.size > allowance_.code_size;
  for_each_goal(result.rule.body, [&](const Goal& part) {
    is_too_large =
        is_too_large || (part.term && written_size(part.term) > context_.options.max_term_size);
  });
  if (is_too_large && !allowance_.root_only) return std::nullopt;
  return result;
}

// Hands the values of fresh arguments to the caller, and numbers the variables that are left from
// 0.
Resultants Unfolder::finish(Goal& code, const Exits& exits) {
  const Version& version = context_.versions[version_];
  const State::Mark start = state_.mark();
  bool lacks_shape = false;
  for (const Exit& exit : exits) {
    state_.apply(exit.delta);
    lacks_shape = !return_results(*exit.code) || lacks_shape;
    state_.undo(start);
  }
  simplify_control(code);

  Rule rule{Term(), std::move(code)};
  std::unordered_map<VariableId, Term> numbers;
  const auto renumber = [&](Term term) {
    return map_variables(store_, term, [&](VariableId id) {
      const auto [place, added] = numbers.try_emplace(id, Term::variable(rule.variable_count));
      if (added) {
        ++rule.variable_count;
        rule.variable_names.push_back(state_.name_of(Term::variable(id)));
      }
      return place->second;
    });
  };
  rule.head = renumber(store_.callable(version.name, parameters_of(version.pattern)));
  for_each_goal(rule.body, [&](Goal& goal) {
    if (goal.term) goal.term = renumber(goal.term);
  });
  return {.rule = std::move(rule), .lacks_shape = lacks_shape, .derivation = journal_.derivation()};
}

// Adds the goals' code to `code`. The state stays as it was, and the exits start from it.
Exits Unfolder::run(std::span<const Term> goals, Goal& code) {
  if (nesting_ > max_nested_choices && !allowance_.root_only) throw Overflow();
  const State::Mark start = state_.mark();
  const std::size_t first_ancestor = ancestors_.size();
  const std::size_t nesting = nesting_;
  const std::size_t copies = copies_;
  const std::size_t straight_from = straight_from_;
  const std::size_t guards = guards_;
  const std::size_t depth = frames_.size();
  Frame frame{code};
  frames_.push_back(&frame);
  push_goals(goals, frame);
  do {
    nesting_ = nesting + 1;
    copies_ = copies;
    straight_from_ = straight_from;
    try {
      run_pending(frame);
    } catch (const Loop& caught) {
      Loop loop = caught;
      if (!loop.is_computed) loop.index = ancestors_[loop.index].trial.value_or(loop.index);
      if (loop.index < first_ancestor) throw Loop(loop);
      frames_.resize(depth + 1);
      guards_ = guards;
      retreat(loop, frame);
    }
  } while (!frame.failed && !frame.pending.empty());
  nesting_ = nesting;
  copies_ = copies;
  straight_from_ = straight_from;
  ancestors_.truncate(first_ancestor);
  frames_.pop_back();

  State::Delta common = state_.changes_since(start);
  state_.undo(start);
  if (frame.failed) return {};
  if (frame.exits.empty()) return {{&code, std::move(common)}};
  for (Exit& exit : frame.exits) {
    exit.delta.changes.insert(exit.delta.changes.begin(), common.changes.begin(),
                              common.changes.end());
    state_.work += 1 + exit.delta.changes.size() / 8;
  }
  return std::move(frame.exits);
}

// The same for goals after which their caller goes on.
Exits Unfolder::run_guard(std::span<const Term> goals, Goal& code) {
  ++guards_;
  Exits exits = run(goals, code);
  --guards_;
  return exits;
}

void Unfolder::run_pending(Frame& frame) {
  while (!frame.failed && !frame.pending.empty()) {
    charge();
    const Term goal = frame.pending.back();
    if (goal && !frame.exits.empty() && !should_stay_apart(frame)) {
      close_choice(frame);
      continue;
    }
    frame.pending.pop_back();
    if (!goal) {
      leave(frame);
    } else if (frame.exits.empty()) {
      step(goal, frame);
    } else {
      unfold_at_exits(goal, frame);
    }
  }
}

void Unfolder::step(Term goal, Frame& frame) {
  if (goal == atoms::truth) return;
  if (goal == atoms::fail || goal == atoms::falsity) return fail(frame);
  if (goal == atoms::cut) return emit({Goal::Kind::cut}, frame);
  if (goal.is(atoms::equals, 2)) return unify(goal.arg(0), goal.arg(1), frame);
  if (goal.is(atoms::comma, 2)) return push_goals(operands(goal, atoms::comma), frame);
  if (goal.is(atoms::negation, 1))
    return conditional(goal.arg(0), atoms::fail, atoms::truth, frame);
  if (is_arrow(goal) || (is_alternative(goal) && is_arrow(goal.arg(0)))) {
    const Term arrow = is_arrow(goal) ? goal : goal.arg(0);
    const Term otherwise = is_arrow(goal) ? Term(atoms::fail) : goal.arg(1);
    if (arrow.name() == atoms::arrow)
      return conditional(arrow.arg(0), arrow.arg(1), otherwise, frame);
    return soft_conditional(arrow.arg(0), arrow.arg(1), otherwise, frame);
  }
  if (is_alternative(goal)) {
    std::vector<Term> alternatives;
    for (; is_alternative(goal) && !is_arrow(goal.arg(0)); goal = goal.arg(1))
      alternatives.push_back(goal.arg(0));
    alternatives.push_back(goal);
    return disjunction(alternatives, frame);
  }
  goal = state_.resolve(goal);
  if (const PreparedPredicate* predicate = context_.unfoldable(goal))
    return call(goal, *predicate, frame);
  builtin(goal, frame);
}

void Unfolder::go_back_to(const Ancestor& ancestor, Frame& frame) {
  state_.undo(ancestor.state);
  state_.tally = ancestor.tally;
  journal_.truncate(ancestor.journal_length);
  frame.code.parts.resize(ancestor.code_length);
  frame.pending.resize(ancestor.pending_length);
  frame.exits.clear();
  frame.failed = false;
}

// Takes back all that was done since an ancestor of this frame was selected, and calls it instead.
void Unfolder::retreat(const Loop& loop, Frame& frame) {
  if (loop.is_computed) return adopt_computed(loop.index, frame);
  const Ancestor ancestor = ancestors_[loop.index];
  ancestors_.truncate(loop.index);
  go_back_to(ancestor, frame);
  if (!is_root(loop.index) && loop.index < straight_from_) {
    context_.stay_calls.add(ancestor.goal, state_, {loop.general, loop.cause});
  }
  if (ancestor.trial) return emit_builtin(context_.definitions.identify(ancestor.goal), frame);
  emit_version_call(loop.general, ancestor.goal, loop.cause, frame);
}

void Unfolder::unify(Term left, Term right, Frame& frame) {
  if (!state_.unify(left, right, frame.code)) fail(frame);
}

void Unfolder::charge() {
  state_.work += 1 + context_.embedding.take_work();
  if ((state_.work > allowance_.steps || goals_emitted_ > allowance_.goals) &&
      !allowance_.root_only)
    throw Overflow();
  if (goals_emitted_ > few_goals && !allowance_.root_only &&
      state_.work > std::max(allowance_.steps / share_for_code, least_steps_for_code) +
                        steps_for_each_goal * goals_emitted_) {
    run_out_of_steps();
  }
}

// Ends a hopeless attempt early. It is charged as if it had gone on.
void Unfolder::run_out_of_steps() {
  state_.work = std::max(state_.work, allowance_.steps + 1);
  throw Overflow();
}

void Unfolder::push_goals(std::span<const Term> goals, Frame& frame) {
  frame.pending.insert(frame.pending.end(), goals.rbegin(), goals.rend());
}

}  // namespace burnish
