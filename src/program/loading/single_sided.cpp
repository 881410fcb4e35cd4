#include "program/loading/single_sided.hpp"

#include <algorithm>

#include "program/goal.hpp"
#include "program/loading/indicators.hpp"
#include "term/traverse.hpp"

namespace burnish::loading {
namespace {

// Where an argument is known to be bound, the tests of its parts become a head that is indexed.
constexpr std::size_t max_tested_by_parts = 16;

struct Match {
  Term variable;
  Term pattern;
};

// The arguments of the call, and what is asked of them.
class Matcher {
 public:
  Matcher(Store& store, VariableId variable_count) : store_(store), next_(variable_count) {}

  // The term with a variable for each argument. What these must match is noted for later.
  Term skeleton(Term term) {
    if (term.arity() == 0) return term;
    std::vector<Term> args;
    for (const Term arg : term.args()) {
      const bool is_new = arg.is_variable() && seen_.insert(arg).second;
      args.push_back(is_new ? arg : Term::variable(next_++));
      if (!is_new) matches_.push_back({args.back(), arg});
    }
    return store_.callable(term.name(), args);
  }
  void require(Match match) { matches_.push_back(match); }

  std::vector<Term> tests() {
    std::vector<Term> goals;
    for (std::size_t done = 0; done < matches_.size();) {
      const auto [variable, pattern] = matches_[done++];
      if (pattern.is_variable() || (pattern.is_ground() && pattern.size() > max_tested_by_parts)) {
        goals.push_back(store_.compound(atoms::identical, {variable, pattern}));
      } else {
        goals.push_back(store_.compound("nonvar", {variable}));
        goals.push_back(store_.compound(atoms::equals, {variable, skeleton(pattern)}));
      }
    }
    return goals;
  }
  VariableId variable_count() const { return next_; }

 private:
  Store& store_;
  VariableId next_;
  std::unordered_set<Term> seen_;
  std::vector<Match> matches_;
};

std::optional<Match> match_of_argument(Term goal, Term head) {
  if (!goal.is(atoms::equals, 2) || goal.arg(0).is_variable() == goal.arg(1).is_variable())
    return std::nullopt;
  const std::size_t side = goal.arg(0).is_variable() ? 0 : 1;
  if (std::ranges::count(head.args(), goal.arg(side)) == 0) return std::nullopt;
  return Match{goal.arg(side), goal.arg(1 - side)};
}

// Whether the argument and the variables of its pattern occur nowhere else in what is matched.
bool stands_alone(const Match& match, Term head, std::span<const Match> earlier) {
  const auto holds_argument = [&](Term term) { return occurs_in(match.variable, term); };
  const auto is_apart = [&](const Match& other) { return other.variable != match.variable; };
  return std::ranges::count_if(head.args(), holds_argument) == 1 &&
         std::ranges::all_of(earlier, is_apart) &&
         std::ranges::none_of(variables_of(match.pattern),
                              [&](Term variable) { return occurs_in(variable, head); });
}

bool has_match_of_argument(Term goal, Term head) {
  bool found = false;
  for_each_subterm(goal, [&](Term part) {
    found = found || match_of_argument(part, head);
    return is_control_construct(part) || part.is(atoms::colon, 2);
  });
  return found;
}

// SWI-Prolog makes `Argument = Pattern` at the start of a guard a part of the head, so that it
// binds nothing of the caller's. Takes these out of the guard. Nothing, if it is in doubt which
// ones the system takes, or what they mean then.
std::optional<std::vector<Match>> take_leading_matches(std::vector<Term>& guard, Term head) {
  std::erase(guard, Term(atoms::truth));
  std::vector<Match> matches;
  for (const Term goal : guard) {
    const std::optional<Match> match = match_of_argument(goal, head);
    if (!match) break;
    if (!stands_alone(*match, head, matches)) return std::nullopt;
    matches.push_back(*match);
  }
  guard.erase(guard.begin(), guard.begin() + std::ssize(matches));
  for (const Term goal : guard) {
    if (has_match_of_argument(goal, head)) return std::nullopt;
    const bool is_plain_call = goal.is_compound() && !goal.is(atoms::equals, 2) &&
                               !goal.is(atoms::colon, 2) && !is_control_construct(goal);
    if (is_plain_call) break;
  }
  return matches;
}

std::optional<Clause> translate_rule(Store& store, const Clause& rule, Term sentence) {
  const bool has_guard = sentence.arg(0).is(atoms::comma, 2);
  std::vector<Term> guard;
  if (has_guard) guard = operands(rule.body.arg(0), atoms::comma);
  const auto matches = take_leading_matches(guard, rule.head);
  if (!matches) return std::nullopt;

  Matcher matcher(store, rule.variable_count);
  const Term head = matcher.skeleton(rule.head);
  for (const Match& match : *matches) matcher.require(match);
  std::vector<Term> goals = matcher.tests();
  goals.insert(goals.end(), guard.begin(), guard.end());
  goals.emplace_back(atoms::cut);
  const Term body = has_guard ? rule.body.arg(1) : rule.body;
  if (body != atoms::truth) goals.push_back(body);
  return Clause{head, conjunction_of(store, goals), matcher.variable_count(), rule.item};
}

bool always_applies(const Clause& clause) {
  return (clause.body.is(atoms::comma, 2) ? clause.body.arg(0) : clause.body) == atoms::cut;
}

Clause clause_for_no_match(Store& store, Atom module, PredicateKey key, std::size_t item) {
  std::vector<Term> args;
  for (VariableId id = 0; id < key.arity; ++id) args.push_back(Term::variable(id));
  const Term head = store.callable(key.name, args);
  const bool is_qualified = module && module.text() != "user";
  const Term goal = is_qualified ? store.compound(atoms::colon, {module, head}) : head;
  const Term formal = store.compound("existence_error", {store.atom("matching_rule"), goal});
  const Term error = store.compound("error", {formal, Term::variable(key.arity)});
  return {head, store.compound("throw", {error}), key.arity + 1, item, true};
}

}  // namespace

std::string_view translate_rules(Store& store, const Program& program, Predicate& predicate) {
  if (program.find({store.atom("nonvar"), 1}) != nullptr ||
      program.find({store.atom("throw"), 1}) != nullptr) {
    return "it has `=>` rules, and the program defines a builtin that they stand for";
  }
  std::vector<Clause> clauses;
  for (const Clause& rule : predicate.clauses) {
    const Term sentence = program.items[rule.item].sentence.term;
    if (strip_module(sentence).module) return "one of its `=>` rules is qualified with a module";
    if (!sentence.is(atoms::single_sided_neck, 2)) return "it mixes `=>` rules with other clauses";
    const std::optional<Clause> clause = translate_rule(store, rule, sentence);
    if (!clause) return "a unification in the guard of a `=>` rule may be compiled into its head";
    clauses.push_back(*clause);
  }
  if (std::ranges::none_of(clauses, always_applies))
    clauses.push_back(
        clause_for_no_match(store, program.module, predicate.key, clauses.back().item));
  predicate.clauses = std::move(clauses);
  return {};
}

}  // namespace burnish::loading
