#include "analysis/program_source.hpp"

#include "term/traverse.hpp"

namespace burnish {
namespace {

using Use = ArgumentUse::Kind;

// What follows `Module:` names a predicate that this program need not define.
bool is_known_closure(Term term) { return term.is_callable() && !term.is(atoms::colon, 2); }

ArgumentUse declared_use(Term specifier) {
  if (specifier == atoms::caret) return {Use::quantified_goal};
  if (specifier.is("//", 0)) return {Use::grammar_body};
  if (!specifier.is_small_integer() || specifier.small_value() < 0 || specifier.small_value() > 9) {
    return {};
  }
  return {Use::goal, static_cast<std::uint32_t>(specifier.small_value())};
}

std::vector<Term> new_variables(std::uint32_t count, VariableId& variable_count) {
  std::vector<Term> variables(count);
  for (Term& variable : variables) variable = Term::variable(variable_count++);
  return variables;
}

}  // namespace

bool ProgramSource::defines(PredicateKey predicate) const {
  return program_.find(predicate) != nullptr && assertions_.origin(predicate) != Origin::fixed;
}

const Definition& ProgramSource::define(PredicateKey predicate,
                                        std::span<const Facts> /*arguments*/) {
  const auto [place, is_new] = definitions_.try_emplace(predicate);
  Definition& definition = place->second;
  if (!is_new) return definition;
  const Predicate* source = program_.find(predicate);
  if (source != nullptr) {
    for (const Clause& clause : source->clauses) definition.rules.push_back(rule_of(clause));
  }
  if (source == nullptr || !source->is_plain() || !program_.irregularity.empty()) {
    definition.rules.push_back(open_rule(predicate));
  }
  return definition;
}

Rule ProgramSource::rule_of(const Clause& clause) {
  Rule rule{clause.head, goal_from_term(store_, clause.body), clause.variable_count};
  if (clause.item < program_.items.size()) {
    rule.variable_names = program_.items[clause.item].sentence.variable_names;
  }
  std::vector<Goal*> pending{&rule.body};
  while (!pending.empty()) {
    Goal& goal = *pending.back();
    pending.pop_back();
    if (goal.kind == Goal::Kind::call) expose_goals(goal, rule.variable_count);
    for (Goal& part : goal.parts) pending.push_back(&part);
  }
  return rule;
}

// Head :- call(_, Head), which may bind the arguments to anything.
Rule ProgramSource::open_rule(PredicateKey predicate) {
  Rule rule;
  rule.head = store_.callable(predicate.name, new_variables(predicate.arity, rule.variable_count));
  const Term unknown = Term::variable(rule.variable_count++);
  rule.body = Goal::call(store_.compound(atoms::call, {unknown, rule.head}));
  return rule;
}

void ProgramSource::expose_goals(Goal& call, VariableId& variable_count) {
  if (call.term.name() == atoms::call && call.term.arity() > 1 && !defines(key_of(call.term)) &&
      is_known_closure(call.term.arg(0))) {
    const Term goal = add_arguments(store_, call.term.arg(0), call.term.args().subspan(1));
    call.term = store_.compound(atoms::call, {goal});
  }
  const std::vector<ArgumentUse> uses = argument_uses(key_of(call.term));
  for (std::uint32_t i = 0; i < uses.size(); ++i) {
    const Term goal = called_goal(call.term.arg(i), uses[i], variable_count);
    if (!goal) continue;
    call.kind = Goal::Kind::meta_call;
    call.parts.push_back(goal_from_term(store_, goal));
    call.parts.back().argument = i;
  }
}

std::vector<ArgumentUse> ProgramSource::argument_uses(PredicateKey predicate) const {
  const std::span<const ArgumentUse> asserted = assertions_.argument_uses(predicate);
  std::vector<ArgumentUse> uses(asserted.begin(), asserted.end());
  const Predicate* own = program_.find(predicate);
  if (uses.empty() && own != nullptr && own->meta_declaration) {
    for (const Term specifier : own->meta_declaration.args()) {
      uses.push_back(declared_use(specifier));
    }
  }
  return uses;
}

// No term if the argument is no goal, or not known.
Term ProgramSource::called_goal(Term argument, ArgumentUse use, VariableId& variable_count) {
  if (use.kind == Use::quantified_goal) {
    while (argument.is(atoms::caret, 2)) argument = argument.arg(1);
  } else if (use.kind == Use::grammar_body) {
    const bool is_nonterminal = !is_control_construct(argument) && !argument.is_cons() &&
                                argument != atoms::nil && argument != atoms::cut &&
                                !argument.is(atoms::braces, 1);
    if (!is_nonterminal) return {};
    use.extra = 2;
  } else if (use.kind != Use::goal) {
    return {};
  }
  if (!is_known_closure(argument)) return {};
  if (use.extra == 0) return argument;
  return add_arguments(store_, argument, new_variables(use.extra, variable_count));
}

}  // namespace burnish
