#include "analysis/program_source.hpp"

#include <algorithm>

#include "program/linked_names.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

// The goal of an open rule. Nothing describes it, so it may bind its arguments in any way.
constexpr std::string_view any_answer = "$any_answer";

bool is_module_sensitive(Term specifier) {
  return specifier.is_small_integer() || specifier == atoms::colon || specifier == atoms::caret ||
         specifier.is("//", 0);
}

Term asserted_head(Term clause) {
  clause = unqualified(clause);
  return clause.is(atoms::neck, 2) ? unqualified(clause.arg(0)) : clause;
}

Reach named_by(std::span<const Term> terms) {
  if (!std::ranges::all_of(terms, &Term::is_ground)) return {.is_everything = true};
  Reach reach;
  std::unordered_set<Atom> seen;
  for (const Term term : terms) {
    for_each_subterm(term, [&](Term part) {
      if (part.is_callable() && seen.insert(part.name()).second) reach.names.push_back(part.name());
      return true;
    });
  }
  return reach;
}

}  // namespace

bool ProgramSource::defines(PredicateKey predicate) const {
  return program_.find(predicate) != nullptr && assertions_.origin(predicate) != Origin::fixed;
}

const Definition& ProgramSource::define(PredicateKey predicate,
                                        std::span<const Facts> /*arguments*/) {
  if (const auto known = definitions_.find(predicate); known != definitions_.end())
    return known->second;
  return definitions_.emplace(predicate, definition_of(predicate)).first->second;
}

void ProgramSource::define_all(Workers& workers) {
  constexpr std::size_t batch = 64;
  find_asserted();
  std::vector<std::pair<const PredicateKey, Definition>*> places;
  for (const Predicate& predicate : program_.predicates()) {
    const auto [place, is_new] = definitions_.try_emplace(predicate.key);
    if (is_new) places.push_back(&*place);
  }
  workers.for_each((places.size() + batch - 1) / batch, [&](std::size_t index) {
    for (std::size_t i = index * batch; i < std::min(places.size(), (index + 1) * batch); ++i)
      places[i]->second = definition_of(places[i]->first);
  });
}

Definition ProgramSource::definition_of(PredicateKey predicate) {
  Definition definition;
  const Predicate* source = program_.find(predicate);
  if (source != nullptr) {
    for (const Clause& clause : source->clauses)
      definition.rules.push_back(rule_of(*source, clause));
  }
  definition.is_fixed = source != nullptr && source->is_plain() && program_.irregularity.empty() &&
                        (is_library(predicate) || !is_asserted(predicate));
  if (!definition.is_fixed) definition.rules.push_back(open_rule(predicate));
  return definition;
}

Rule ProgramSource::rule_of(const Predicate& predicate, const Clause& clause) {
  Rule rule{clause.head, goal_from_term(store_, clause.body), clause.variable_count};
  if (clause.item < program_.items.size()) {
    rule.variable_names = program_.items[clause.item].sentence.variable_names;
  }
  // Any irregular predicate may be transparent.
  arguments_.expose(rule.body, rule.variable_count, !predicate.irregularity.empty());
  if (predicate.meta_declaration && store_.dialect() == Dialect::swi) {
    qualify_arguments(rule, predicate.meta_declaration);
  }
  return rule;
}

// The clause of a meta-predicate sees Module:Argument, unless its caller has written a module.
void ProgramSource::qualify_arguments(Rule& rule, Term declaration) {
  std::vector<Goal> goals;
  for (std::uint32_t i = 0; i < declaration.arity(); ++i) {
    if (!is_module_sensitive(declaration.arg(i))) continue;
    const Term given = Term::variable(rule.variable_count++);
    const Term seen = rule.head.arg(i);
    const Term module = Term::variable(rule.variable_count++);
    const auto equation = [&](Term value) {
      return Goal{Goal::Kind::unify, store_.compound(atoms::equals, {seen, value})};
    };
    goals.push_back(Goal::call(store_.compound(store_.atom(any_answer), {module})));
    goals.push_back(
        Goal::of(Goal::Kind::disjunction,
                 {equation(store_.compound(atoms::colon, {module, given})), equation(given)}));
    rule.head = replace_argument(store_, rule.head, i, given);
  }
  goals.push_back(std::move(rule.body));
  rule.body = Goal::of(Goal::Kind::conjunction, std::move(goals));
}

Rule ProgramSource::open_rule(PredicateKey predicate) {
  Rule rule;
  rule.head = store_.callable(predicate.name, new_variables(predicate.arity, rule.variable_count));
  rule.body = Goal::call(store_.compound(store_.atom(any_answer), {rule.head}));
  return rule;
}

HiddenCalls ProgramSource::hidden_calls(Term goal) {
  const Reach reach = reach_of(goal);
  if (reach.is_everything && !unknown_goal_) unknown_goal_ = goal;
  return calls_within(reach);
}

Reach ProgramSource::reach_of(Term goal) {
  if (goal.is(any_answer, 1)) return {};
  const PredicateKey key = key_of(goal);
  // A goal whose module is not known still has a name.
  const std::vector<Atom> meanings =
      resolver_ != nullptr ? resolver_->possible_names(key) : std::vector<Atom>();
  if (!follows_unknown_goals) return {.names = meanings};
  Reach reach;
  const std::optional<Origin> origin = assertions_.origin(key);
  if (!arguments_.uses(goal).empty()) {
    reach = named_by(arguments_.hidden(goal));
  } else if (origin == Origin::user ? !assertions_.properties(goal, NoFacts()).sideff_free
                                    : !origin && !is_asserted(key)) {
    // A library finds the program's predicates through its arguments, but another file knows them.
    reach = has_unseen_files() ? Reach{.is_everything = true} : named_by(goal.args());
  }
  reach.names.insert(reach.names.end(), meanings.begin(), meanings.end());
  return reach;
}

bool ProgramSource::has_unseen_files() const {
  return resolver_ != nullptr ? resolver_->has_unseen_files()
                              : !std::ranges::all_of(program_.imports, &Import::is_library);
}

HiddenCalls ProgramSource::calls_within(const Reach& reach) const {
  HiddenCalls calls{.is_complete = reach.is_everything};
  if (!reach.is_everything && reach.names.empty()) return calls;
  const std::unordered_set<Atom> names(reach.names.begin(), reach.names.end());
  for (const Predicate& predicate : program_.predicates()) {
    const PredicateKey key = predicate.key;
    if ((reach.is_everything || names.contains(unlinked(key).name)) && defines(key) &&
        !is_library(key)) {
      calls.predicates.push_back(key);
    }
  }
  return calls;
}

PredicateKey ProgramSource::unlinked(PredicateKey predicate) const {
  if (resolver_ == nullptr) return predicate;
  return {source_name(store_, predicate.name).name, predicate.arity};
}

bool ProgramSource::is_library(PredicateKey predicate) const {
  return resolver_ != nullptr && resolver_->is_library(predicate);
}

// In whichever module.
bool ProgramSource::is_asserted(PredicateKey predicate) {
  find_asserted();
  return asserted_ && asserted_->contains(unlinked(predicate));
}

void ProgramSource::find_asserted() {
  if (asserted_) return;
  std::unordered_set<PredicateKey> found;
  for (const Predicate& own : program_.predicates()) {
    for (const Clause& clause : own.clauses) {
      if (add_asserted(clause.body, found)) asserters_.insert(own.key);
    }
  }
  for (const Item& item : program_.items) {
    if (item.kind == Item::Kind::directive) add_asserted(item.sentence.term, found);
  }
  asserted_ = std::move(found);
}

// Tells whether the body asserts any known predicate.
bool ProgramSource::add_asserted(Term body, std::unordered_set<PredicateKey>& found) const {
  bool asserts = false;
  for_each_subterm(body, [&](Term part) {
    if (!part.is_compound()) return false;
    const std::span<const ArgumentUse> uses = assertions_.argument_uses(key_of(part));
    if (uses.empty() || uses.front().kind != ArgumentUse::Kind::clause) return true;
    if (const Term head = asserted_head(part.arg(0)); head.is_callable()) {
      found.insert(key_of(head));
      asserts = true;
    }
    return true;
  });
  return asserts;
}

std::vector<Entry> ProgramSource::entries_within(Term goal) {
  VariableId variable_count = goal.variable_limit();
  Goal body = goal_from_term(store_, goal);
  arguments_.expose(body, variable_count);
  std::vector<Entry> entries;
  for_each_goal(body, [&](const Goal& part) {
    if (part.kind != Goal::Kind::call && part.kind != Goal::Kind::meta_call) return;
    if (defines(key_of(part.term))) return entries.push_back(entry_for(part.term));
    for (const PredicateKey key : hidden_calls(part.term).predicates)
      entries.push_back(entry_for(key));
  });
  return entries;
}

std::vector<Entry> ProgramSource::entries_from_outside() {
  const std::vector<PredicateKey>& hooks = assertions_.hooks();
  const bool is_irregular =
      resolver_ != nullptr ? resolver_->has_irregular_module() : !program_.irregularity.empty();
  const bool is_rewritten = follows_unknown_goals && is_irregular;
  std::vector<Entry> entries;
  for (const PredicateKey key : calls_within({.is_everything = true}).predicates) {
    if (is_rewritten || program_.find(key)->is_multifile ||
        std::ranges::count(hooks, unlinked(key)) > 0 ||
        (resolver_ != nullptr && resolver_->is_contested(key))) {
      entries.push_back(entry_for(key));
    }
  }
  return entries;
}

Entry ProgramSource::entry_for(Term goal) { return {{}, canonical(store_, goal).term}; }

Entry ProgramSource::entry_for(PredicateKey predicate) {
  VariableId count = 0;
  return {{}, store_.callable(predicate.name, new_variables(predicate.arity, count))};
}

}  // namespace burnish
