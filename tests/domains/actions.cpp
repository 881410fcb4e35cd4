#include "domains/actions.hpp"

#include <numeric>

#include "soundness/facts_text.hpp"

namespace burnish::laws {
namespace {

using Kind = Action::Kind;
constexpr ValueId bottom = ValueId::bottom;
constexpr int last_variable = variable_count - 1;

template <class Items, class Write>
std::string separated(const Items& items, Write write) {
  std::string text;
  for (const auto& item : items) text += (text.empty() ? "" : ", ") + write(item);
  return text;
}

std::string placeholder(VariableId variable) { return "v(" + std::to_string(variable) + ")"; }

std::string operand_text(Term term) {
  if (term.is_variable()) return placeholder(term.variable_id());
  if (term.is_small_integer()) return std::to_string(term.small_value());
  if (term.is_real()) return std::to_string(term.real_value());
  if (term == atoms::nil) return "[]";
  if (term.is_cons())
    return "[" + operand_text(term.arg(0)) + "|" + operand_text(term.arg(1)) + "]";
  const std::string name(term.name().text());
  return term.is_atom() ? name : name + "(" + separated(term.args(), operand_text) + ")";
}

}  // namespace

std::vector<VariableId> first_variables(std::size_t count) {
  std::vector<VariableId> variables(count);
  std::iota(variables.begin(), variables.end(), 0);
  return variables;
}

std::vector<VariableId> ActionMaker::variables(int low, int high, VariableId first) {
  std::vector<VariableId> all = first_variables(variable_count);
  all.erase(all.begin(), all.begin() + first);
  std::vector<VariableId> chosen;
  for (int count = dice_.between(low, high); count > 0 && !all.empty(); --count) {
    chosen.push_back(dice_.pick(all));
    std::erase(all, chosen.back());
  }
  return chosen;
}

Term ActionMaker::term(int depth) {
  if (dice_.chance(depth == 0 ? 85 : 30)) {
    return Term::variable(static_cast<VariableId>(dice_.between(0, last_variable)));
  }
  if (depth == 0 || dice_.chance(15)) {
    return dice_.pick<Term>({atoms::nil, atoms::nil, store_.atom("a"), store_.integer(0),
                             store_.integer(1), store_.real(0.5)});
  }
  if (dice_.chance(25)) return store_.compound("f", {term(depth - 1)});
  const Atom name = dice_.chance(50) ? store_.atom("g") : atoms::cons;
  return store_.compound(name, {term(depth - 1), term(depth - 1)});
}

Action ActionMaker::action(int depth, VariableId kept) {
  const int roll = dice_.between(0, depth > 0 ? 27 : 19);
  if (roll < 10) return {Kind::unify, {term(dice_.chance(85) ? 0 : 1), term(dice_.between(0, 2))}};
  if (roll < 13) return {Kind::instantiate, {}, variables(1, 3)};
  if (roll < 16) {
    return {Kind::assume,
            {},
            variables(1, 1),
            dice_.pick({Facts::ground, Facts::ground, Facts::free, Facts::free, Facts::free,
                        Facts::nonvar, Facts::nonvar, Facts::list, Facts::list, Facts::compound,
                        Facts::atomic, Facts::atom, Facts::number, Facts::integer, Facts::real})};
  }
  if (roll < 17) return {Kind::identical, {term(0), term(dice_.between(0, 1))}};
  if (roll < 18 && dice_.chance(35)) return {Kind::covered, {term(1), term(2)}};
  if (roll < 18) return {Kind::independent, {term(0), term(dice_.between(0, 1))}};
  if (roll < 20) return {Kind::forget, {}, variables(1, 2, kept)};
  if (roll < 25) {
    return {.kind = roll < 24 ? Kind::either : Kind::widened,
            .parts = {actions(depth - 1, kept), actions(depth - 1, kept)}};
  }
  Action made{Kind::call, {}, variables(1, 4)};
  made.parts = {actions(depth - 1, static_cast<VariableId>(made.variables.size()))};
  return made;
}

std::vector<Action> ActionMaker::actions(int depth, VariableId kept) {
  std::vector<Action> made(static_cast<std::size_t>(dice_.between(depth, 2 + 2 * depth)));
  for (Action& one : made) one = action(depth, kept);
  return made;
}

ValueId Lattice::join(ValueId left, ValueId right) {
  if (left == bottom) return right;
  return right == bottom ? left : table_->join(left, right);
}

ValueId Lattice::apply(ValueId value, const Action& action) {
  if (value == bottom) return bottom;
  switch (action.kind) {
    case Kind::unify:
      return table_->unify(value, action.terms);
    case Kind::instantiate:
      return table_->instantiate(value, action.variables);
    case Kind::assume:
      return table_->assume(value, action.variables[0], action.facts);
    case Kind::identical:
      return table_->relate(value, Relation::identical, action.terms[0], action.terms[1]);
    case Kind::independent:
      return table_->relate(value, Relation::independent, action.terms[0], action.terms[1]);
    case Kind::covered:
      return table_->cover(value, action.terms[0], action.terms[1]);
    case Kind::forget:
      return table_->forget(value, action.variables);
    case Kind::call:
      return call(value, action);
    case Kind::either:
    case Kind::widened:
      break;
  }
  const ValueId first = apply(value, action.parts[0]);
  const ValueId both = join(first, apply(value, action.parts[1]));
  const bool widens = action.kind == Kind::widened && first != bottom && both != first;
  return widens ? table_->widen(both, first) : both;
}

ValueId Lattice::apply(ValueId value, const std::vector<Action>& actions) {
  for (const Action& action : actions) value = apply(value, action);
  return value;
}

ValueId Lattice::call(ValueId value, const Action& action) {
  const ValueId end = apply(table_->project(value, action.variables), action.parts[0]);
  if (end == bottom) return bottom;
  const ValueId success = table_->project(end, first_variables(action.variables.size()));
  return table_->extend(value, action.variables, success);
}

std::string Lattice::text(ValueId value) {
  if (value == bottom) return "fail";
  const std::vector<VariableId> all = first_variables(variable_count);
  std::vector<std::string> names;
  for (const VariableId variable : all) names.push_back("V" + std::to_string(variable));
  return table_->describe(value, names);
}

std::string action_text(const Action& action) {
  const std::string terms = separated(action.terms, operand_text);
  const std::string variables = "[" + separated(action.variables, placeholder) + "]";
  switch (action.kind) {
    case Kind::unify:
      return "unify(" + terms + ")";
    case Kind::instantiate:
      return "instantiate(" + variables + ")";
    case Kind::assume:
      return "test((" + facts_text(action.facts, placeholder(action.variables[0])) + "))";
    case Kind::identical:
      return "test(==(" + terms + "))";
    case Kind::independent:
      return "test(indep(" + terms + "))";
    case Kind::covered:
      return "test(covered(" + terms + "))";
    case Kind::forget:
      return "forget(" + variables + ")";
    case Kind::call:
      return "call(" + variables + ", " + actions_text(action.parts[0]) + ")";
    case Kind::either:
    case Kind::widened:
      break;
  }
  return (action.kind == Kind::either ? "either(" : "widened(") +
         separated(action.parts, actions_text) + ")";
}

std::string actions_text(const std::vector<Action>& actions) {
  return "[" + separated(actions, action_text) + "]";
}

}  // namespace burnish::laws
