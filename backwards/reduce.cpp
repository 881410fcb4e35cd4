#include "backwards/reduce.hpp"

#include <algorithm>

#include "backwards/formula.hpp"
#include "backwards/needs.hpp"
#include "program/goal.hpp"

namespace burnish {
namespace {

// A larger body counts as an unknown goal. This also bounds the depth of all walks over actions.
constexpr std::size_t max_body_goals = 1000;
constexpr std::uint32_t max_body_size = 2'000'000;
// The occurrences of variables are counted in terms up to this size.
constexpr std::uint32_t max_counted_size = 2000;

using TermSet = std::unordered_set<Term>;

void insert_variables(TermSet& set, Term term) {
  for_each_variable(term, [&](VariableId id) { set.insert(Term::variable(id)); });
}

TermSet single_variables(Term term) {
  TermSet single;
  if (term.size() > max_counted_size) return single;
  TermSet met;
  for (std::vector<Term> pending{term}; !pending.empty();) {
    const Term next = pending.back();
    pending.pop_back();
    if (next.is_ground()) continue;
    pending.insert(pending.end(), next.args().begin(), next.args().end());
    if (!next.is_variable()) continue;
    if (met.insert(next).second) {
      single.insert(next);
    } else {
      single.erase(next);
    }
  }
  return single;
}

// Whether call/1 accepts the goal, however it is instantiated.
bool is_known_body(Term goal) {
  bool is_known = true;
  for_each_subterm(goal, [&](Term part) {
    is_known = is_known && part.is_callable();
    return is_control_construct(part);
  });
  return is_known;
}

template <class... Parts>
Action group(Action::Kind kind, Parts... parts) {
  Action action{kind};
  (action.parts.push_back(std::move(parts)), ...);
  return action;
}

Action point(Term goal, Term need = atoms::truth) {
  return {Action::Kind::point, {}, goal, for_all_aspects(need)};
}

class Reducer {
 public:
  explicit Reducer(const ReductionContext& context) : context_(context), store_(context.store) {}

  ActionRule rule(Term head, Term body) {
    insert_variables(seen_, head);
    if (body.size() <= max_body_size) {
      Action action = reduce_goal(goal_from_term(store_, body));
      if (goals_ <= max_body_goals) return {head, std::move(action), commitment(head)};
    }
    return {head, point(body, atoms::fail)};
  }

 private:
  using Kind = Action::Kind;

  Action reduce_goal(const Goal& goal) {
    if (++goals_ > max_body_goals) return {};
    switch (goal.kind) {
      case Goal::Kind::conjunction:
      case Goal::Kind::disjunction: {
        Action action{goal.kind == Goal::Kind::conjunction ? Kind::sequence : Kind::choice};
        for (const Goal& part : goal.parts) action.parts.push_back(reduce_goal(part));
        return action;
      }
      case Goal::Kind::cut:
        if (local_depth_ == 0) before_cut_ = binders_.size();
        return {};
      case Goal::Kind::unify: {
        Action action = point(goal.term);
        action.gives = goal.term;
        pass(goal.term);
        return action;
      }
      case Goal::Kind::if_then_else:
      case Goal::Kind::soft_if: {
        Action condition = tested(goal.parts[0], goal_to_term(store_, goal.parts[0]));
        Action then = group(Kind::sequence, std::move(condition), reduce_goal(goal.parts[1]));
        return group(Kind::choice, std::move(then), reduce_goal(goal.parts[2]));
      }
      case Goal::Kind::negation: {
        const Term whole = goal_to_term(store_, goal);
        if (!is_known_body(whole)) return unknown(whole);
        return group(Kind::aside, tested(goal.parts[0], whole));
      }
      default:
        return reduce_call(goal.term);
    }
  }

  void pass(Term goal) {
    insert_variables(seen_, goal);
    binders_.push_back(goal);
  }

  Action unknown(Term goal) {
    pass(goal);
    return point(goal, atoms::fail);
  }

  // A goal of which it matters whether it succeeds, or with what first. That cannot depend on a
  // later binding if all that it could bind is ground or its own.
  Action tested(const Goal& goal, Term blamed, Term copied = {}) {
    const TermSet old = seen_;
    const std::size_t first = binders_.size();
    if (copied) pass(copied);
    ++local_depth_;
    Action inner = reduce_goal(goal);
    --local_depth_;
    std::vector<Term> variables =
        variables_of(store_.callable(atoms::comma, std::span(binders_).subspan(first)));
    std::erase_if(variables, [&](Term variable) { return !old.contains(variable); });
    Action check = point(blamed);
    check.needs[Aspect::bind_ins] = formula::ground(store_, store_.list(variables));
    return group(Kind::sequence, std::move(check), std::move(inner));
  }

  // An argument decides nothing if it is a variable that only tests look at before the last cut.
  // If it is a functor over such variables, only the functor counts.
  Action commitment(Term head) {
    if (!before_cut_) return {};
    TermSet idle = single_variables(head);
    for (const Term goal : std::span(binders_).first(*before_cut_)) {
      for_each_variable(goal, [&](VariableId id) { idle.erase(Term::variable(id)); });
    }
    const auto is_idle = [&](Term term) { return idle.contains(term); };
    std::vector<Term> needs;
    for (VariableId i = 0; i < head.arity(); ++i) {
      const Term pattern = head.arg(i);
      if (is_idle(pattern)) continue;
      const bool is_shallow = pattern.is_callable() && std::ranges::all_of(pattern.args(), is_idle);
      needs.push_back(formula::typed(store_, Term::variable(i), is_shallow ? "nonvar" : "ground"));
    }
    Action check = point(atoms::cut);
    check.needs[Aspect::bind_ins] = formula::all(store_, needs);
    return check;
  }

  Action reduce_call(Term goal) {
    const PredicateKey key = key_of(goal);
    const std::optional<Origin> origin = context_.assertions.origin(key);
    const bool is_own = context_.program.find(key) != nullptr;
    if (is_own && origin == Origin::fixed) return unknown(goal);
    if (!is_own && origin && origin != Origin::user) {
      if (std::optional<Action> action = reduce_meta_call(goal)) return std::move(*action);
    }
    TermSet fresh;
    if (origin) fresh = single_variables(goal);
    std::erase_if(fresh, [&](Term variable) { return seen_.contains(variable); });

    Action action = point(goal);
    action.needs = asserted_needs(store_, context_.assertions, goal, fresh);
    action.gives = asserted_result(store_, context_.assertions, goal);
    action.callee = context_.procedure(key);
    if (action.callee != nullptr) action.kind = Kind::call;
    // A test has a need of its own, under which no binding changes its outcome.
    insert_variables(seen_, goal);
    if (!origin || !context_.assertions.properties(goal, NoFacts()).binds_nothing) pass(goal);
    return action;
  }

  std::optional<Action> reduce_meta_call(Term goal) {
    const auto negated = [&](Term inner) { return store_.compound(atoms::negation, {inner}); };
    if (goal.name() == atoms::call && goal.arity() > 0) return reduce_closure(goal);
    if (goal.is("findall", 3)) return reduce_findall(goal);
    Term meaning;
    if (goal.is("not", 1)) {
      meaning = negated(goal.arg(0));
    } else if (goal.is("forall", 2)) {
      meaning = negated(store_.compound(
          atoms::comma, {store_.compound(atoms::call, {goal.arg(0)}), negated(goal.arg(1))}));
    } else if (goal.is("once", 1) || goal.is("ignore", 1)) {
      meaning = store_.compound(atoms::arrow, {goal.arg(0), atoms::truth});
      if (goal.is("ignore", 1))
        meaning = store_.compound(atoms::semicolon, {meaning, atoms::truth});
    } else {
      return std::nullopt;
    }
    return is_known_body(meaning) ? reduce_goal(goal_from_term(store_, meaning)) : unknown(goal);
  }

  Action reduce_closure(Term goal) {
    Term called = goal.arg(0);
    if (!called.is_callable() || called.is(atoms::colon, 2)) return unknown(goal);
    if (goal.arity() > 1) called = add_arguments(store_, called, goal.args().subspan(1));
    if (!is_known_body(called)) return unknown(goal);
    const Goal inner = goal_from_term(store_, called);
    return has_transparent_cut(inner) ? tested(inner, goal) : reduce_goal(inner);
  }

  Action reduce_findall(Term goal) {
    if (!is_known_body(goal.arg(1))) return unknown(goal);
    const Term answers = goal.arg(2);
    const Term is_list = formula::typed(store_, answers, "list");
    Action check = point(goal);
    if (!answers.is_variable() || seen_.contains(answers)) {
      check.needs[Aspect::error_free] = check.needs[Aspect::bind_ins] = is_list;
    }
    Action search = tested(goal_from_term(store_, goal.arg(1)), goal, goal.arg(0));
    Action collect = point(goal);
    collect.gives = is_list;
    pass(answers);
    return group(Kind::sequence, std::move(check), group(Kind::aside, std::move(search)),
                 std::move(collect));
  }

  const ReductionContext& context_;
  Store& store_;
  TermSet seen_;                           // the variables of the head and of the goals so far
  std::vector<Term> binders_;              // the goals so far, but for tests
  std::optional<std::size_t> before_cut_;  // how many of them precede the clause's last cut
  std::size_t local_depth_ = 0;            // of the constructs around that keep a cut local
  std::size_t goals_ = 0;
};

}  // namespace

ActionRule reduce(const ReductionContext& context, Term head, Term body) {
  return Reducer(context).rule(head, body);
}

}  // namespace burnish
