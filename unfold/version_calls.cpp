// Calls of versions, and how a version hands its results to the caller.
#include <algorithm>

#include "term/unify.hpp"

#include "unfold/control.hpp"
#include "unfold/unfolder.hpp"

namespace burnish {
namespace {

bool is_part_wise(Term answer, std::size_t index) {
  return !is_untouched(answer.arg(index)) && answer.arg(index) != Term::variable(index);
}

bool returns_parts(const GoalPattern& pattern) {
  for (std::size_t i = 0; pattern.answer && i < pattern.answer.arity(); ++i) {
    if (is_part_wise(pattern.answer, i)) return true;
  }
  return false;
}

bool has_lambda(Term goal) {
  bool found = false;
  for_each_subterm(goal, [&](Term part) {
    found = found || part.is(">>", 2);
    return !found && !part.is_ground();
  });
  return found;
}

}  // namespace

PatternCall Unfolder::pattern_call(Term general, Term goal, const VariableFacts& facts) {
  PatternCall call = call_pattern(store_, general, goal, facts);
  if (call.arguments.size() <= max_arity || call.arguments.size() <= goal.arity()) return call;
  return call_pattern(store_, store_.callable(goal.name(), numbered_variables(goal.arity())), goal,
                      facts);
}

// `call.arguments` are for the variables of the pattern's goal, and then for those of its answer.
Goal Unfolder::version_call(PatternCall call) {
  std::vector<Atom> names;
  for (const Term argument : call.arguments)
    names.push_back(argument.is_variable() ? state_.name_of(argument) : Atom());
  const VersionId id =
      context_.versions.find_or_add(std::move(call.pattern), parent_, std::move(names));
  const Version& callee = context_.versions[id];
  const Term head = store_.callable(callee.name, parameters_of(callee.pattern));
  return Goal::call(substitute(store_, head, call.arguments));
}

void Unfolder::emit_version_call(Term general, Term goal, const StopCause& cause, Frame& frame) {
  PatternCall call = pattern_call(general, goal, state_);
  const AnswerShape shape = shape_to_use(call.pattern);
  if (shape.answer) {
    const std::size_t count = call.arguments.size();
    call.pattern.answer = shape.answer;
    while (call.arguments.size() < shape.answer.variable_limit())
      call.arguments.push_back(state_.new_variable());
    for (std::size_t i = 0; i < count; ++i) {
      if (is_part_wise(shape.answer, i))
        unify(call.arguments[i], substitute(store_, shape.answer.arg(i), call.arguments), frame);
    }
  }
  Goal code = version_call(std::move(call));
  journal_.stop(cause, goal, code.term.name(), ancestors_.size());
  emit(std::move(code), frame);
  state_.path.code_trace += goal.name().hash();
  if (!shape.has_answers) frame.failed = true;
}

// A last call must stay one, so it hands back parts only if its caller does. It may still leave out
// the variables of a lambda.
AnswerShape Unfolder::shape_to_use(const GoalPattern& pattern) {
  if (context_.shapes == nullptr || allowance_.root_only || trial() ||
      is_most_general(pattern.goal) || std::ranges::count(pattern.fresh, true) == 0) {
    return {};
  }
  const auto has_goals_left = [](const Frame* frame) {
    return std::ranges::any_of(frame->pending, [](Term goal) { return bool(goal); });
  };
  if (context_.infers_shapes || returns_parts(context_.versions[version_].pattern) || guards_ > 0 ||
      std::ranges::any_of(frames_, has_goals_left)) {
    return context_.shapes->of(pattern);
  }
  const Term answer = has_lambda(pattern.goal) ? context_.shapes->of(pattern).answer : Term();
  if (!answer || std::ranges::none_of(answer.args(), is_untouched)) return {};
  std::vector<Term> values = numbered_variables(answer.arity());
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (is_untouched(answer.arg(i))) values[i] = answer.arg(i);
  }
  return {true, store_.compound(answer.name(), values)};
}

// The values of the goal's variables at each exit.
std::vector<Term> Unfolder::values_at(const Exits& exits) {
  const std::vector<Term> variables =
      numbered_variables(context_.versions[version_].pattern.fresh.size());
  const State::Mark start = state_.mark();
  std::vector<Term> found;
  for (const Exit& exit : exits) {
    state_.apply(exit.delta);
    Term values = state_.resolve(store_.compound(atoms::comma, variables));
    for (const Term variable : variables) {
      const std::size_t index = variable.variable_id();
      if (values.arg(index) != variable || !state_.is_fresh(variable)) continue;
      const Term without = replace_argument(store_, values, index, untouched(store_, index));
      if (!occurs_in(variable, without)) values = without;
    }
    found.push_back(values);
    state_.undo(start);
  }
  return found;
}

// Assigns the fresh arguments at the end of an exit's code. False if unfolding has not borne out
// the shape of the version's answer.
bool Unfolder::return_results(Goal& code) {
  const GoalPattern& pattern = context_.versions[version_].pattern;
  const auto count = static_cast<VariableId>(pattern.fresh.size());
  const auto assign = [&](Term parameter, Term value) {
    code.parts.push_back({Goal::Kind::assign, store_.compound(atoms::equals, {parameter, value})});
  };
  std::vector<Term> values;
  for (const Term variable : numbered_variables(count)) values.push_back(state_.resolve(variable));
  for (VariableId id = 0; id < count; ++id) {
    const Term variable = Term::variable(id);
    const Term shape = pattern.answer ? pattern.answer.arg(id) : variable;
    if (shape == variable) {
      if (state_.is_fresh(variable) && values[id] != variable) assign(variable, values[id]);
    } else if (!is_untouched(shape) && !match(shape, Term(values[id]), values)) {
      return false;
    }
  }
  for (VariableId id = count; id < values.size(); ++id) {
    if (values[id] != Term::variable(id)) assign(Term::variable(id), values[id]);
  }
  return true;
}

}  // namespace burnish
