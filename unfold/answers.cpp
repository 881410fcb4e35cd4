#include "unfold/answers.hpp"

#include <algorithm>
#include <utility>

#include "term/unify.hpp"
#include "unfold/unfolder.hpp"

namespace burnish {
namespace {

constexpr std::size_t max_open = 60;
// Goals that differ in constants alone may be the steps of a program counter.
constexpr std::size_t max_alike_ancestors = 12;
constexpr std::size_t max_parts = 32;
constexpr std::size_t speculation = 20'000;
constexpr std::size_t max_goals = 2'000;
// Rounds within rounds take exponential time, so one question may take only so many steps. Each
// that runs out halves this.
constexpr std::size_t most_steps_of_question = 40'000;
constexpr std::size_t least_steps_of_question = 200;

// As s(s(N)) is. Its one part tells the caller nothing that it could use.
bool is_successor(Term term) {
  if (term.arity() != 1) return false;
  while (term.arity() == 1) term = term.arg(0);
  return term.is_variable();
}

// Parts are worth handing back for a state that the goal was given in the same form, or for the
// constants among them. The top cell of a new tree is best left whole.
Term without_new_cells(Store& store, Term values, Term goal) {
  std::unordered_set<PredicateKey> given;
  for_each_subterm(goal, [&](Term part) {
    if (part.is_compound()) given.insert(key_of(part));
    return true;
  });
  std::unordered_map<Term, Term> wholes;
  return rewrite(store, values, [&](Term part) -> Rewritten {
    const bool is_new_cell = part.arity() > 0 && !given.contains(key_of(part)) &&
                             std::ranges::all_of(part.args(), &Term::is_variable);
    if (part == values || (!is_new_cell && !is_successor(part))) return {part, !part.is_ground()};
    const auto next = static_cast<VariableId>(values.variable_limit() + wholes.size());
    return {wholes.try_emplace(part, Term::variable(next)).first->second, false};
  });
}

// Of a result that grows from round to round, such as a list of any length, all answers share only
// the start. Handing that back in parts saves nothing, and costs the loop its last call.
Term without_growing_results(Store& store, const Generalization& common,
                             const std::vector<bool>& fresh) {
  Term values = common.term;
  for (std::size_t i = 0; i < fresh.size(); ++i) {
    const Term result = values.arg(i);
    if (!fresh[i] || !result.is_compound() || result.arity() == 0) continue;
    const auto goes_on = [&](Term rest) {
      return rest.is_compound() && same_functor(rest, result);
    };
    Term rest = result;
    while (goes_on(rest)) rest = rest.args().back();
    if (rest.is_variable() && std::ranges::any_of(common.differences[rest.variable_id()], goes_on))
      values = replace_argument(store, values, i, Term::variable(common.differences.size() + i));
  }
  return canonical(store, values).term;
}

}  // namespace

AnswerShapes::AnswerShapes(const UnfoldContext& specializing, std::size_t steps)
    : context_(specializing.definitions, specializing.options, specializing.thrift),
      max_steps_(steps),
      question_steps_(most_steps_of_question) {
  context_.shapes = this;
  context_.infers_shapes = true;
  context_.machine_steps_left =
      std::min({context_.machine_steps_left, steps, most_steps_of_question});
}

AnswerShape AnswerShapes::of(const GoalPattern& pattern) {
  const VersionId id = context_.versions.find_or_add(pattern, no_version, {});
  if (context_.versions[id].pattern != pattern) return {};
  const auto [place, is_new] = entries_.try_emplace(id);
  Entry& entry = place->second;
  const bool is_question = is_new && open_.empty();
  if (is_question) question_end_ = std::min(max_steps_, steps() + question_steps_);
  if (is_new) solve(id, entry);
  if (is_question && steps() >= question_end_ && !entry.shape.answer)
    question_steps_ = std::max(question_steps_ / 2, least_steps_of_question);
  entry.is_used = true;
  lowest_used_ = std::min(lowest_used_, entry.relies_on);
  if (!open_.empty() && steps() >= question_end_) throw Overflow();
  return entry.shape.has_answers || !open_.empty() ? entry.shape : AnswerShape();
}

void AnswerShapes::solve(VersionId id, Entry& entry) {
  const std::size_t depth = open_.size();
  const std::size_t first_provisional = provisional_.size();
  const std::size_t outer_lowest = std::exchange(lowest_used_, none);
  open_.push_back(id);
  entry.relies_on = depth;
  for (bool is_stable = false; !is_stable;) {
    entry.is_used = false;
    if (!widen(id, entry) || !entry.is_used) break;
    for (; provisional_.size() > first_provisional; provisional_.pop_back())
      entries_.erase(provisional_.back());
    is_stable = !entry.shape.answer;
  }
  open_.pop_back();
  entry.relies_on = lowest_used_ < depth ? lowest_used_ : none;
  for (std::size_t i = first_provisional; i < provisional_.size(); ++i)
    entries_.at(provisional_[i]).relies_on = entry.relies_on;
  if (entry.relies_on == none) {
    provisional_.resize(first_provisional);
  } else {
    provisional_.push_back(id);
  }
  lowest_used_ = outer_lowest;
}

// Adds the answers of one more unfolding. False if the shape covers them already.
bool AnswerShapes::widen(VersionId id, Entry& entry) {
  std::optional<std::vector<Term>> answers;
  if (steps() < question_end_ && open_.size() <= max_open) {
    const Allowance allowance{UnfoldRule::balanced, false,    question_end_ - steps(), SIZE_MAX,
                              speculation,          max_goals};
    Unfolder unfolder(context_, id, allowance);
    answers = unfolder.answers(general_goal(id));
    context_.statistics.steps += unfolder.steps();
  }
  if (!answers) {
    entry.shape = {};
    return true;
  }
  if (answers->empty()) return false;
  if (entry.values) answers->push_back(entry.values);
  const Term values = without_growing_results(context_.store, generalize(context_.store, *answers),
                                              context_.versions[id].pattern.fresh);
  if (std::exchange(entry.values, values) == values) return false;
  entry.shape = {true, shape_of(context_.versions[id].pattern, values)};
  return true;
}

// The goal to infer the shape of instead, if this one may start an endless chain. Else no term.
Term AnswerShapes::general_goal(VersionId id) {
  const Term goal = context_.versions[id].pattern.goal;
  std::size_t alike = 0;
  for (std::size_t i = open_.size() - 1; i-- > 0;) {
    const Term earlier = context_.versions[open_[i]].pattern.goal;
    if (key_of(earlier) != key_of(goal)) continue;
    const Embedded embedded = context_.embedding.compare(earlier, goal);
    if (embedded == Embedded::no ||
        (embedded == Embedded::but_for_constants && ++alike < max_alike_ancestors)) {
      continue;
    }
    const Term general = generalize(context_.store, std::vector{goal, earlier}).term;
    if (general != goal) return general;
  }
  return {};
}

// A part that is always the value of one of the goal's variables is that variable.
Term AnswerShapes::shape_of(const GoalPattern& pattern, Term values) const {
  values = without_new_cells(context_.store, values, pattern.goal);
  const auto count = static_cast<VariableId>(pattern.fresh.size());
  std::vector<Term> parts(values.variable_limit());
  for (const bool is_fresh : {false, true}) {
    for (VariableId id = 0; id < count; ++id) {
      const Term value = values.arg(id);
      if (pattern.fresh[id] == is_fresh && value.is_variable() && !parts[value.variable_id()])
        parts[value.variable_id()] = Term::variable(id);
    }
  }
  std::vector<Term> answer = numbered_variables(count);
  VariableId next = count;
  for (VariableId id = 0; id < count; ++id) {
    if (!pattern.fresh[id]) continue;
    answer[id] = map_variables(context_.store, values.arg(id), [&](VariableId part) {
      if (!parts[part]) parts[part] = Term::variable(next++);
      return parts[part];
    });
  }
  if (answer == numbered_variables(count) || next - count > max_parts || next > max_arity)
    return {};
  return context_.store.compound(atoms::comma, answer);
}

}  // namespace burnish
