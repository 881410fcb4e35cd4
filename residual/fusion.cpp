// Conjunctive specialization. Where a pure procedure builds a term that only the next goal reads,
// the two become one procedure, and the term is never built.
//
//     app(X, Y, I), app(I, Z, R)        f([], Y, Z, R) :- app(Y, Z, R).
//                                       f([H|T], Y, Z, [H|R]) :- f(T, Y, Z, R).
//
// The new clauses are the producer's, so answers keep their order. In each, the consumer takes the
// steps that have only one clause to choose; those are unifications, which may jump over pure
// goals. A pair is identified by its two procedures and its link alone, so what a step adds is
// split off, and it cannot grow.
#include <algorithm>
#include <map>
#include <optional>
#include <unordered_set>

#include "residual/passes.hpp"
#include "term/traverse.hpp"
#include "term/unify.hpp"
#include "unfold/control.hpp"
#include "unfold/versions.hpp"

namespace burnish {
namespace {

using Kind = Goal::Kind;

constexpr std::size_t max_consumer_steps = 8;
constexpr std::size_t max_fused_clauses = 16;
constexpr std::size_t max_fused_goals = 24;
constexpr std::size_t max_fusion_depth = 4;
constexpr std::size_t max_link_distance = 6;
constexpr std::size_t spare_fusions = 32;

struct Link {
  const Procedure* producer;
  std::size_t output;
  const Procedure* consumer;
  std::size_t input;
  friend auto operator<=>(const Link&, const Link&) = default;
};

struct Fused {
  Procedure* procedure = nullptr;
  bool is_finished = false;
  bool is_useful = false;
  // Nothing is left of the consumer, so after the producer it is pure and has at most one answer.
  bool absorbs = true;
  bool was_assumed_to_absorb = false;
};

class Fuser {
 public:
  explicit Fuser(Residual& residual)
      : residual_(residual),
        store_(residual.store),
        fusions_left_(spare_fusions + residual.procedures.size()) {}

  void run() {
    find_pure_procedures();
    for (std::size_t i = 0, count = residual_.procedures.size(); i < count && !pure_.empty(); ++i) {
      for (Rule& clause : residual_.procedures[i].rules) {
        Rule changed = clause;
        if (fold_within(changed, changed.body)) clause = std::move(changed);
      }
    }
  }

 private:
  // Made of unifications and calls of each other alone, so pure whatever they are called with.
  void find_pure_procedures() {
    std::unordered_map<const Procedure*, std::vector<const Procedure*>> callers;
    std::vector<const Procedure*> impure;
    for (const Procedure& procedure : residual_.procedures) {
      pure_.insert(&procedure);
      for (const Rule& clause : procedure.rules) {
        for_each_goal(clause.body, [&](const Goal& goal) {
          if (const Procedure* callee = residual_.callee(goal)) {
            callers[callee].push_back(&procedure);
          } else if (!is_unification(goal) && goal.kind != Kind::conjunction &&
                     goal.kind != Kind::disjunction) {
            impure.push_back(&procedure);
          }
        });
      }
    }
    while (!impure.empty()) {
      const Procedure* procedure = impure.back();
      impure.pop_back();
      if (pure_.erase(procedure) > 0)
        impure.insert(impure.end(), callers[procedure].begin(), callers[procedure].end());
    }
  }

  bool is_pure(const Goal& goal) {
    return is_unification(goal) || pure_.contains(residual_.callee(goal));
  }

  bool fold_within(Rule& clause, Goal& goal) {
    bool has_folded = goal.kind == Kind::conjunction && goal.parts.size() <= max_fused_goals &&
                      fold(clause, goal.parts, 0) > 0;
    if (goal.kind == Kind::meta_call) return false;
    for (Goal& part : goal.parts) has_folded = fold_within(clause, part) || has_folded;
    return has_folded;
  }

  // Fuses pairs of `goals`, nearest first, whose consumer is not before `first_consumer`.
  std::size_t fold(const Rule& clause, std::vector<Goal>& goals, std::size_t first_consumer) {
    std::size_t folds = 0;
    for (std::size_t second = std::max<std::size_t>(first_consumer, 1); second < goals.size();
         ++second) {
      for (std::size_t first = second;
           first-- > 0 && second - first <= max_link_distance && is_pure(goals[first]);) {
        const std::optional<Link> link = link_between(clause, goals[first], goals[second]);
        if (!link || !may_fold(*link, first + 1 == second)) continue;
        goals[first] = Goal::call(fused_call(*link, goals[first].term, goals[second].term));
        goals.erase(goals.begin() + static_cast<std::ptrdiff_t>(second--));
        ++folds;
        ++residual_.conjunctions;
        break;
      }
    }
    return folds;
  }

  // A variable that is an argument of both goals, and occurs nowhere else.
  std::optional<Link> link_between(const Rule& clause, const Goal& first, const Goal& second) {
    const Procedure* producer = residual_.callee(first);
    const Procedure* consumer = residual_.callee(second);
    if (producer == nullptr || consumer == nullptr ||
        first.term.arity() + second.term.arity() > max_arity)
      return std::nullopt;
    // The first argument is the one that the producer is indexed on.
    for (std::size_t output = 1; output < first.term.arity(); ++output) {
      const Term variable = first.term.arg(output);
      const auto input = std::ranges::find(second.term.args(), variable);
      if (!variable.is_variable() || input == second.term.args().end() ||
          occurs_in(variable, clause.head))
        continue;
      std::size_t mentions = 0;
      for_each_goal(clause.body, [&](const Goal& goal) {
        if (!goal.term) return;
        for (const Term arg : goal.term.args()) mentions += occurs_in(variable, arg) ? 1 : 0;
      });
      if (mentions == 2)
        return Link{producer, output, consumer,
                    static_cast<std::size_t>(input - second.term.args().begin())};
    }
    return std::nullopt;
  }

  bool may_fold(const Link& link, bool is_adjacent) {
    if (!fused_.contains(link)) {
      if (fusions_left_ == 0 || in_progress_.size() == max_fusion_depth ||
          !is_complete(link.producer) || !is_complete(link.consumer))
        return false;
      --fusions_left_;
      build(link);
    }
    Fused& fused = fused_.at(link);
    const bool is_own = !in_progress_.empty() && in_progress_.back() == &fused;
    if (!fused.is_finished) {
      if (!is_adjacent && !is_own) return false;
      fused.was_assumed_to_absorb = fused.was_assumed_to_absorb || !is_adjacent;
      fused.is_useful = true;
    } else if (!fused.is_useful || (!is_adjacent && !fused.absorbs)) {
      return false;
    }
    if (in_progress_.empty() || is_own) return true;
    Fused& outer = *in_progress_.back();
    outer.is_useful = true;
    outer.absorbs = outer.absorbs && fused.is_finished && fused.absorbs;
    return true;
  }

  bool is_complete(const Procedure* procedure) const {
    return procedure->rules.size() <= max_fused_clauses &&
           std::ranges::none_of(in_progress_,
                                [&](const Fused* fused) { return fused->procedure == procedure; });
  }

  Term fused_call(const Link& link, Term producer, Term consumer) {
    std::vector<Term> args;
    for (std::size_t i = 0; i < producer.arity(); ++i) {
      if (i != link.output) args.push_back(producer.arg(i));
    }
    for (std::size_t i = 0; i < consumer.arity(); ++i) {
      if (i != link.input) args.push_back(consumer.arg(i));
    }
    return store_.callable(fused_.at(link).procedure->name, args);
  }

  Term open_call(const Procedure& procedure, Rule& rule) {
    std::vector<Term> args;
    for (std::size_t i = 0; i < procedure.rules.front().head.arity(); ++i)
      args.push_back(add_variable(rule));
    return store_.compound(procedure.name, args);
  }

  void build(const Link& link) {
    Fused& fused = fused_[link];
    Procedure& procedure = residual_.add(link.producer->source);
    fused.procedure = &procedure;
    if (pure_.contains(link.consumer)) pure_.insert(&procedure);
    in_progress_.push_back(&fused);
    for (const Rule& clause : link.producer->rules) {
      if (std::optional<Rule> made = fuse_clause(link, clause, fused))
        procedure.rules.push_back(std::move(*made));
    }
    in_progress_.pop_back();
    fused.is_finished = true;

    Rule apart;
    const Term producer = open_call(*link.producer, apart);
    const Term consumer = replace_argument(store_, open_call(*link.consumer, apart), link.input,
                                           producer.arg(link.output));
    apart.head = fused_call(link, producer, consumer);
    apart.body = Goal::of(Kind::conjunction, {Goal::call(producer), Goal::call(consumer)});
    const Term goals = store_.compound(atoms::comma, {meaning_of(*link.producer, producer, apart),
                                                      meaning_of(*link.consumer, consumer, apart)});
    procedure.meaning = store_.compound(
        atoms::equals, {apart.head, conjunction_of(store_, operands(goals, atoms::comma))});
    // Others may have come to call it in the meantime.
    if (!fused.is_useful || (fused.was_assumed_to_absorb && !fused.absorbs)) {
      fused.is_useful = false;
      procedure.rules = {std::move(apart)};
    }
  }

  // The goals of the program that a call stands for, with variables of `scope` for their own ones.
  Term meaning_of(const Procedure& procedure, Term call, Rule& scope) {
    std::vector<Term> values(procedure.meaning ? procedure.meaning.variable_limit() : 0);
    if (!procedure.meaning || !match(procedure.meaning.arg(0), call, values))
      return store_.compound(procedure.source.name, call.args());
    for (Term& value : values) value = value ? value : add_variable(scope);
    return substitute(store_, procedure.meaning.arg(1), values);
  }

  std::optional<Rule> fuse_clause(const Link& link, Rule clause, Fused& fused) {
    const Term consumer = replace_argument(store_, open_call(*link.consumer, clause), link.input,
                                           clause.head.arg(link.output));
    clause.head = fused_call(link, clause.head, consumer);
    clause.body = as_conjunction(std::move(clause.body));
    std::vector<Goal>& goals = clause.body.parts;
    const std::size_t first_consumer = goals.size();
    goals.push_back(Goal::call(consumer));
    for (std::size_t steps = 0; steps < max_consumer_steps && goals.size() > first_consumer;
         ++steps) {
      const Step step = advance(clause, first_consumer);
      if (step == Step::fails) return std::nullopt;
      if (step == Step::waits) break;
    }
    // Its variables may be bound earlier now.
    for_each_goal(clause.body, [](Goal& goal) {
      if (goal.kind == Kind::assign) goal.kind = Kind::unify;
    });
    fold(clause, goals, first_consumer);
    if (goals.size() > first_consumer) fused.absorbs = false;
    simplify_unifications(residual_, clause);
    if (!fold_unifications_into_head(store_, clause)) return std::nullopt;
    return clause;
  }

  enum class Step : std::uint8_t { taken, waits, fails };

  // Unfolds the call at `index`, if only one of its clauses can lead anywhere.
  Step advance(Rule& clause, std::size_t index) {
    std::vector<Goal>& goals = clause.body.parts;
    const Procedure* callee = residual_.callee(goals[index]);
    if (callee == nullptr || !is_complete(callee) ||
        std::ranges::all_of(goals[index].term.args(), &Term::is_variable))
      return Step::waits;
    const Rule* only = nullptr;
    Substitution bindings;
    for (const Rule& candidate : callee->rules) {
      Substitution tried;
      const Unified unified = tried.unify(
          shift_variables(store_, candidate.head, clause.variable_count), goals[index].term);
      if (unified == Unified::cyclic) return Step::waits;
      if (unified == Unified::no || is_hopeless(clause, index, candidate, tried)) continue;
      if (only != nullptr || has_transparent_cut(candidate.body)) return Step::waits;
      only = &candidate;
      bindings = std::move(tried);
    }
    if (only == nullptr) return Step::fails;

    Goal body = as_conjunction(only->body);
    const VariableId offset = clause.variable_count;
    map_terms(body, [&](Term term) { return shift_variables(store_, term, offset); });
    for (VariableId id = 0; id < only->variable_count; ++id)
      add_variable(clause, only->variable_names[id]);
    const auto place = goals.erase(goals.begin() + static_cast<std::ptrdiff_t>(index));
    goals.insert(place, body.parts.begin(), body.parts.end());
    clause.head = bindings.resolve(store_, clause.head);
    map_terms(clause.body, [&](Term term) { return bindings.resolve(store_, term); });
    return Step::taken;
  }

  // Whether, with these bindings, a pure goal to the left or the candidate's first goal matches no
  // clause.
  bool is_hopeless(const Rule& clause, std::size_t index, const Rule& candidate,
                   const Substitution& bindings) {
    const auto matches_nothing = [&](const Goal& goal, VariableId offset) {
      const Procedure* callee = residual_.callee(goal);
      if (callee == nullptr || !is_complete(callee)) return false;
      const Term call = bindings.resolve(store_, shift_variables(store_, goal.term, offset));
      return std::ranges::all_of(callee->rules, [&](const Rule& rule) {
        return Substitution().unify(shift_variables(store_, rule.head, call.variable_limit()),
                                    call) == Unified::no;
      });
    };
    const Goal& body = candidate.body;
    const Goal& opening =
        body.kind == Kind::conjunction && !body.parts.empty() ? body.parts.front() : body;
    return matches_nothing(opening, clause.variable_count) ||
           std::ranges::any_of(std::span(clause.body.parts).first(index),
                               [&](const Goal& goal) { return matches_nothing(goal, 0); });
  }

  Residual& residual_;
  Store& store_;
  std::size_t fusions_left_;
  std::unordered_set<const Procedure*> pure_;
  std::map<Link, Fused> fused_;
  std::vector<Fused*> in_progress_;
};

}  // namespace

void fuse_conjunctions(Residual& residual) {
  Fuser(residual).run();
  residual.remove_unreached();
}

}  // namespace burnish
