#include "residual/rules.hpp"

#include <algorithm>

#include "program/goal.hpp"
#include "term/traverse.hpp"
#include "term/unify.hpp"

namespace burnish {
namespace {

bool throws_for_no_match(const Item& item) {
  const Term clause = item.sentence.term;
  if (!clause.is(atoms::neck, 2) || !clause.arg(1).is("throw", 1)) return false;
  const Term error = clause.arg(1).arg(0);
  return error.is("error", 2) && error.arg(0).is("existence_error", 2) &&
         error.arg(0).arg(0).is("matching_rule", 0);
}

// Moves the tests that open a guard into the head.
class HeadFolder {
 public:
  HeadFolder(Store& store, Term head)
      : store_(store), head_(head), open_(head.args().begin(), head.args().end()), seen_(open_) {}

  // The guard that is left. Nothing if the system might take one of its unifications for a match.
  std::optional<std::vector<Term>> fold(std::span<const Term> guard, Term body) {
    while (const std::size_t count = fold_first(guard, body)) guard = guard.subspan(count);
    for (const Term goal : guard) {
      if (goal.is(atoms::equals, 2) || is_control_construct(goal)) return std::nullopt;
      if (goal.is_compound() && !goal.is(atoms::colon, 2)) break;
    }
    matches_.insert(matches_.end(), guard.begin(), guard.end());
    return matches_;
  }
  Term resolve(Term term) const { return patterns_.resolve(store_, term); }

 private:
  // The number of goals that it takes.
  std::size_t fold_first(std::span<const Term> guard, Term body) {
    if (guard.empty()) return 0;
    const Term test = guard[0];
    if (test.is(atoms::identical, 2) && test.arg(1).is_ground() && open_.erase(test.arg(0)) > 0) {
      patterns_.bind(test.arg(0), test.arg(1));
      return 1;
    }
    if (guard.size() < 2 || !test.is("nonvar", 1) || !open_.contains(test.arg(0)) ||
        !guard[1].is(atoms::equals, 2) || guard[1].arg(0) != test.arg(0))
      return 0;
    const Term variable = test.arg(0);
    const Term pattern = guard[1].arg(1);
    const auto is_new = [&](Term arg) { return arg.is_variable() && seen_.insert(arg).second; };
    if (pattern.is_variable() || !std::ranges::all_of(pattern.args(), is_new)) return 0;
    const auto reads_it = [&](Term goal) { return occurs_in(variable, goal); };
    if (!reads_it(body) && std::ranges::none_of(guard.subspan(2), reads_it)) {
      patterns_.bind(variable, pattern);
      open_.insert(pattern.args().begin(), pattern.args().end());
    } else if (std::ranges::count(head_.args(), variable) > 0) {
      matches_.push_back(guard[1]);
    } else {
      return 0;
    }
    open_.erase(variable);
    return 2;
  }

  Store& store_;
  Term head_;
  std::unordered_set<Term> open_;  // the head's variables, which nothing is asked of yet
  std::unordered_set<Term> seen_;
  Substitution patterns_;
  std::vector<Term> matches_;  // `Argument = Pattern`, where the rule needs the argument whole
};

Term head_of(Term clause) { return clause.is(atoms::neck, 2) ? clause.arg(0) : clause; }

// The last clause has no other to give way to, so its head may as well unify in its body.
Term rule_for_every_call(Store& store, Term clause) {
  const Term head = head_of(clause);
  VariableId next = clause.variable_limit();
  std::vector<Term> args;
  std::vector<Term> goals;
  for (const Term arg : head.args()) {
    const bool is_new = arg.is_variable() && std::ranges::count(args, arg) == 0;
    args.push_back(is_new ? arg : Term::variable(next++));
    if (!is_new) goals.push_back(store.compound(atoms::equals, {args.back(), arg}));
  }
  if (clause != head) goals.push_back(clause.arg(1));
  return store.compound(atoms::single_sided_neck,
                        {store.callable(head.name(), args), conjunction_of(store, goals)});
}

// No term if the clause does not commit, or its head unifies.
Term rule_of(Store& store, Term clause, bool is_last) {
  const Term head = head_of(clause);
  if (!is_most_general(head)) return is_last ? rule_for_every_call(store, clause) : Term();
  std::vector<Term> goals;
  if (clause != head) goals = operands(clause.arg(1), atoms::comma);
  auto neck = std::ranges::find(goals, Term(atoms::cut));
  auto rest = neck;
  if (neck != goals.end()) {
    ++rest;
  } else if (is_last) {
    neck = rest = goals.begin();
  } else if (!goals.empty() && goals.back().is("throw", 1)) {
    neck = --rest;
  } else {
    return {};
  }
  const Term body = conjunction_of(store, {rest, goals.end()});
  HeadFolder folder(store, head);
  std::optional<std::vector<Term>> left = folder.fold({goals.begin(), neck}, body);
  if (!left) return {};
  left->insert(left->begin(), head);
  return folder.resolve(
      store.compound(atoms::single_sided_neck, {conjunction_of(store, *left), body}));
}

bool takes_every_call(Term rule) {
  return !rule.arg(0).is(atoms::comma, 2) && is_most_general(rule.arg(0));
}

}  // namespace

void restore_rules(Store& store, std::vector<Item>& items, std::size_t first,
                   const Predicate* source) {
  if (store.dialect() != Dialect::swi || items.size() < first + 2) return;
  if ((source == nullptr || !source->has_rules) && !throws_for_no_match(items.back())) return;
  std::vector<Term> rules;
  for (std::size_t i = first; i < items.size(); ++i) {
    rules.push_back(rule_of(store, items[i].sentence.term, i + 1 == items.size()));
    if (!rules.back()) return;
  }
  // Where no head asks for anything, clauses are as good.
  if (std::ranges::all_of(
          rules,
          [](Term rule) { return is_most_general(operands(rule.arg(0), atoms::comma).front()); }) &&
      !throws_for_no_match(items.back()))
    return;
  if (!takes_every_call(rules.back())) {
    const Term head = head_of(items.back().sentence.term);
    rules.push_back(store.compound(atoms::single_sided_neck, {head, atoms::fail}));
    items.push_back(items.back());
  }
  for (std::size_t i = 0; i < rules.size(); ++i) {
    Sentence& sentence = items[first + i].sentence;
    sentence.term = rules[i];
    if (sentence.variable_names.size() < rules[i].variable_limit())
      sentence.variable_names.resize(rules[i].variable_limit());
  }
}

}  // namespace burnish
