#include "analysis/goal_arguments.hpp"

#include <algorithm>

#include "assertions/format_calls.hpp"
#include "syntax/grammar.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

using Use = ArgumentUse::Kind;

Term unquantified(Term term) {
  while (term.is(atoms::caret, 2)) term = term.arg(1);
  return term;
}

ArgumentUse declared_use(Term specifier) {
  if (specifier == atoms::caret) return {Use::quantified_goal};
  if (specifier.is("//", 0)) return {Use::grammar_body};
  if (!specifier.is_small_integer() || specifier.small_value() < 0 || specifier.small_value() > 9) {
    return {};
  }
  return {Use::goal, static_cast<std::uint32_t>(specifier.small_value())};
}

// The goal in the module that the qualifiers of `model` lead to.
Term qualified_as(Store& store, Term model, Term goal) {
  Term module;
  for (; model.is(atoms::colon, 2); model = model.arg(1)) module = model.arg(0);
  return module ? store.compound(atoms::colon, {module, goal}) : goal;
}

bool is_rule(Term clause) {
  return clause.is(atoms::neck, 2) || clause.is(atoms::single_sided_neck, 2);
}

bool is_lambda_call(Term goal) { return goal.arity() >= 2 && goal.name().text() == ">>"; }

// How many arguments the body of a lambda gets, if its parameters are known.
std::optional<std::uint32_t> lambda_extra(Term call) {
  const Term head = call.arg(0);
  const auto parameters = list_elements(head.is(atoms::slash, 2) ? head.arg(1) : head);
  const std::uint32_t given = call.arity() - 2;
  if (!parameters) return std::nullopt;
  return given - std::min(given, static_cast<std::uint32_t>(parameters->size()));
}

}  // namespace

Term unqualified(Term term) {
  while (term.is(atoms::colon, 2)) term = term.arg(1);
  return term;
}

std::vector<Term> new_variables(std::uint32_t count, VariableId& variable_count) {
  std::vector<Term> variables(count);
  for (Term& variable : variables) variable = Term::variable(variable_count++);
  return variables;
}

void GoalArguments::expose(Goal& body, VariableId& variable_count, bool is_transparent) const {
  if (resolver_ != nullptr) return expose_in_modules(body, variable_count, is_transparent);
  std::vector<Goal*> pending{&body};
  while (!pending.empty()) {
    Goal& goal = *pending.back();
    pending.pop_back();
    if (goal.kind == Goal::Kind::call) expose_call(goal, variable_count);
    for (Goal& part : goal.parts) pending.push_back(&part);
  }
}

void GoalArguments::expose_in_modules(Goal& body, VariableId& variable_count,
                                      bool is_transparent) const {
  std::vector<std::pair<Goal*, Atom>> pending{{&body, resolver_->home()}};
  while (!pending.empty()) {
    auto [goal, module] = pending.back();
    pending.pop_back();
    if (goal->kind == Goal::Kind::call) {
      const GoalResolver::Meaning meaning = resolver_->resolve(module, goal->term);
      goal->term = meaning.goal;
      module = is_transparent ? Atom() : meaning.module;
      expose_call(*goal, variable_count);
    }
    for (Goal& part : goal->parts) pending.emplace_back(&part, module);
  }
}

void GoalArguments::expose_call(Goal& call, VariableId& variable_count) const {
  if (const Term goal = in_place(call.term, variable_count)) {
    call.term = store_.compound(atoms::call, {goal});
  }
  const std::vector<ArgumentUse> all_uses = uses(call.term);
  for (std::uint32_t i = 0; i < all_uses.size(); ++i) {
    Term goal = called_goal(call.term.arg(i), all_uses[i], variable_count);
    if (!goal) continue;
    if (is_lambda_call(call.term)) {
      // A lambda that was compiled has variables of its own.
      const Canonical own = canonical(store_, goal);
      goal = shift_variables(store_, own.term, variable_count);
      variable_count += static_cast<VariableId>(own.variables.size());
    }
    call.kind = Goal::Kind::meta_call;
    call.parts.push_back(goal_from_term(store_, goal));
    call.parts.back().argument = i;
  }
}

// The goal that call/N or phrase/2,3 comes to, or no term.
Term GoalArguments::in_place(Term call, VariableId& variable_count) const {
  const bool is_phrase = call.is("phrase", 2) || call.is("phrase", 3);
  if (!is_phrase && (call.name() != atoms::call || call.arity() < 2)) return {};
  const PredicateKey key = key_of(call);
  const bool is_own = program_.find(key) != nullptr && !assertions_.is_fixed(key);
  const Term first = call.arg(0);
  if (resolver_ != nullptr && !is_own && !is_phrase && first.is(atoms::colon, 2) &&
      unqualified(first).is_callable()) {
    const Term goal = add_arguments(store_, unqualified(first), call.args().subspan(1));
    return qualified_as(store_, first, goal);
  }
  if (is_own || !first.is_callable() || first.is(atoms::colon, 2)) return {};
  if (!is_phrase) return add_arguments(store_, first, call.args().subspan(1));
  if (assertions_.argument_uses(key).empty()) return {};
  const Term rest = call.arity() == 3 ? call.arg(2) : Term(atoms::nil);
  return translate_grammar_body(store_, first, call.arg(1), rest, variable_count).value_or(Term());
}

std::vector<ArgumentUse> GoalArguments::uses(Term goal) const {
  if (goal.is(atoms::colon, 2) || goal.is(atoms::caret, 2)) return {{}, {Use::goal}};
  const PredicateKey key = key_of(goal);
  const std::span<const ArgumentUse> asserted = assertions_.argument_uses(key);
  std::vector<ArgumentUse> found(asserted.begin(), asserted.end());
  const Predicate* own = program_.find(key);
  if (found.empty() && own != nullptr && own->meta_declaration) {
    for (const Term specifier : own->meta_declaration.args())
      found.push_back(declared_use(specifier));
  } else if (!found.empty() && is_lambda_call(goal)) {
    if (const auto extra = lambda_extra(goal)) found[1] = {Use::goal, *extra};
  }
  return found;
}

// No term if the argument is no goal, or not known.
Term GoalArguments::called_goal(Term argument, ArgumentUse use, VariableId& variable_count) const {
  if (use.kind == Use::quantified_goal) argument = unquantified(argument);
  const Term bare = unqualified(argument);
  if (!bare.is_callable()) return {};
  if (use.kind == Use::clause) {
    if (!is_rule(bare)) return {};
    const Term head = bare.arg(0);
    const bool has_guard = bare.name() != atoms::neck && head.is(atoms::comma, 2);
    const Term body =
        has_guard ? store_.compound(atoms::comma, {head.arg(1), bare.arg(1)}) : bare.arg(1);
    return store_.compound(atoms::call,
                           {resolver_ != nullptr ? qualified_as(store_, argument, body) : body});
  }
  Term goal;
  if (use.kind == Use::grammar_body) {
    const std::vector<Term> ends = new_variables(2, variable_count);
    goal = translate_grammar_body(store_, bare, ends[0], ends[1], variable_count).value_or(Term());
  } else if (use.kind == Use::goal || use.kind == Use::quantified_goal) {
    goal = use.extra == 0 ? bare
                          : add_arguments(store_, bare, new_variables(use.extra, variable_count));
  }
  if (goal && resolver_ != nullptr) return qualified_as(store_, argument, goal);
  // What follows `Module:` may be another module's predicate, so its answers must not count.
  return goal && bare != argument ? store_.compound(atoms::colon, {argument.arg(0), goal}) : goal;
}

std::vector<Term> GoalArguments::hidden(Term goal) const {
  std::vector<Term> terms;
  const std::vector<ArgumentUse> all_uses = uses(goal);
  for (std::size_t i = 0; i < all_uses.size(); ++i) {
    const Use use = all_uses[i].kind;
    const Term term = goal.arg(i);
    const Term bare = unqualified(use == Use::quantified_goal ? unquantified(term) : term);
    const bool is_called = use == Use::goal || use == Use::quantified_goal ||
                           use == Use::grammar_body || use == Use::clause;
    if (use == Use::anything || (is_called && bare.is_variable())) terms.push_back(bare);
    if (use == Use::format && calls_of_format(bare, goal.arg(i + 1)) != FormatCalls::nothing)
      terms.push_back(goal.arg(i + 1));
  }
  return terms;
}

}  // namespace burnish
