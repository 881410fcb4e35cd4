// Puts a procedure's body in the place of its call, where there is only one call or the body is
// tiny. A body has no cut outside a selection, so that is always right.
#include <algorithm>
#include <unordered_set>

#include "residual/passes.hpp"
#include "term/traverse.hpp"
#include "unfold/control.hpp"

namespace burnish {
namespace {

using Kind = Goal::Kind;

constexpr std::size_t max_tiny_size = 24;
constexpr std::size_t max_generated = 12;
// Alternatives of generators that may be copied into one procedure.
constexpr std::size_t max_generated_copies = 64;
// Beyond these a clause is no quicker, and harder to read and to compile.
constexpr std::size_t max_goals_after_inlining = 120;

std::size_t goal_count(const Goal& body) {
  std::size_t count = 0;
  for_each_goal(body, [&](const Goal&) { ++count; });
  return count;
}

bool is_tiny(const Goal& body) {
  std::size_t size = 0;
  std::size_t calls = 0;
  for_each_goal(body, [&](const Goal& goal) {
    size += goal.term ? goal.term.size() : 0;
    if (goal.kind != Kind::conjunction && !goal.is_fail() && !is_unification(goal))
      calls += goal.kind == Kind::call ? 1 : 2;
  });
  return calls <= 1 &&
         (size <= max_tiny_size || (body.kind == Kind::call && size <= 2 * body.term.arity() + 1));
}

//     digit(X) :- ( X = 0 ; X = 1 ; X = 2 ).        where X is fresh
bool is_small_generator(const Goal& body) {
  return body.kind == Kind::disjunction && body.parts.size() <= max_generated &&
         std::ranges::all_of(body.parts, [](const Goal& part) {
           return part.kind == Kind::assign && part.term.arg(1).is_atomic();
         });
}

// A choice that opens a body is best left as the clauses of a predicate.
bool opens_with_choice(const Goal& body) {
  const Goal* first = &body;
  if (body.kind == Kind::conjunction && !body.parts.empty()) {
    first = &*std::find_if_not(body.parts.begin(), body.parts.end() - 1, is_unification);
  }
  return first->kind == Kind::selection || (first->kind == Kind::disjunction && !first->is_fail());
}

class Inliner {
 public:
  explicit Inliner(Residual& residual) : residual_(residual) {}

  void run() {
    for (Procedure& procedure : residual_.procedures) count_calls(procedure.rules.front().body, 1);
    for (Procedure* procedure : callees_first(residual_)) {
      caller_ = procedure;
      Rule& rule = procedure->rules.front();
      size_ = goal_count(rule.body);
      generator_budget_ = max_generated_copies;
      has_changed_ = false;
      expand(rule.body, rule.body.kind == Kind::call ? Place::whole_body : Place::inside);
      if (has_changed_) {
        update_meta_calls(residual_.store, rule.body);
        simplify_unifications(residual_, rule);
      }
      bool is_recursive = false;
      for_each_goal(rule.body, [&](const Goal& goal) {
        is_recursive = is_recursive || residual_.callee(goal) == procedure;
      });
      if (!is_recursive) ready_.insert(procedure);
    }
    // A call back to a procedure that was not finished then may be one of a mere alias.
    only_tiny_ = true;
    for (Procedure& procedure : residual_.procedures) {
      caller_ = &procedure;
      has_changed_ = false;
      expand(procedure.rules.front().body, Place::inside);
      if (!has_changed_) continue;
      update_meta_calls(residual_.store, procedure.rules.front().body);
      simplify_unifications(residual_, procedure.rules.front());
    }
  }

 private:
  enum class Place : std::uint8_t { whole_body, inside, meta_argument };

  void count_calls(const Goal& body, int change) {
    for_each_goal(body, [&](const Goal& goal) {
      if (const Procedure* callee = residual_.callee(goal)) calls_[callee] += change;
    });
  }

  bool should_inline(const Procedure& callee, Term call, Place place) {
    if (&callee == caller_ || !ready_.contains(&callee)) return false;
    const Goal& body = callee.rules.front().body;
    if (place == Place::meta_argument) {
      // The goal must stay a single one, with the free variables that it has.
      if (call.arity() == 0 && (body.is_true() || body.is_fail())) return true;
      return body.kind == Kind::call &&
             variables_of(body.term) == variables_of(callee.rules.front().head) &&
             !body.term.is(atoms::caret, 2) && !body.term.is(atoms::colon, 2) &&
             is_most_general(call);
    }
    if (is_tiny(body)) return true;
    if (only_tiny_) return false;
    const bool fits = size_ + goal_count(body) <= max_goals_after_inlining;
    // SWI-Prolog backtracks within a clause in less than half the time.
    if (residual_.store.dialect() == Dialect::swi && fits && place == Place::inside &&
        is_small_generator(body) &&
        (calls_[&callee] == 1 || generator_budget_ >= body.parts.size())) {
      if (calls_[&callee] > 1) generator_budget_ -= body.parts.size();
      ++residual_.global.generators_inlined;
      return true;
    }
    if (calls_[&callee] != 1) return false;
    return place == Place::whole_body || (!opens_with_choice(body) && fits);
  }

  void expand(Goal& goal, Place place) {
    for (Goal& part : goal.parts)
      expand(part, goal.kind == Kind::meta_call ? Place::meta_argument : Place::inside);
    const Procedure* callee = residual_.callee(goal);
    if (callee == nullptr || !should_inline(*callee, goal.term, place)) return;

    const Rule& definition = callee->rules.front();
    Rule& rule = caller_->rules.front();
    std::vector<Term> values(definition.variable_count);
    Goal code;
    for (std::size_t i = 0; i < goal.term.arity(); ++i) {
      const VariableId parameter = definition.head.arg(i).variable_id();
      values[parameter] = goal.term.arg(i);
      if (!values[parameter].is_compound()) continue;
      // The body may use the argument many times, and a selection needs a variable to index on.
      values[parameter] = add_variable(rule, definition.variable_names[parameter]);
      code.parts.push_back(
          {Kind::unify,
           residual_.store.compound(atoms::equals, {values[parameter], goal.term.arg(i)})});
    }
    for (VariableId id = 0; id < values.size(); ++id) {
      if (!values[id]) values[id] = add_variable(rule, definition.variable_names[id]);
      Atom& name =
          values[id].is_variable() ? rule.variable_names[values[id].variable_id()] : unused_name_;
      if (!name) name = definition.variable_names[id];
    }
    Goal body = definition.body;
    map_terms(body, [&](Term term) { return substitute(residual_.store, term, values); });
    if (--calls_[callee] > 0) count_calls(body, 1);
    size_ += goal_count(body);
    has_changed_ = true;
    body.argument = goal.argument;
    if (code.is_true()) {
      goal = std::move(body);
    } else {
      append_goal(code, std::move(body));
      goal = std::move(code);
    }
  }

  Residual& residual_;
  std::unordered_map<const Procedure*, int> calls_;
  std::unordered_set<const Procedure*> ready_;
  Procedure* caller_ = nullptr;
  std::size_t size_ = 0;
  std::size_t generator_budget_ = 0;
  bool has_changed_ = false;
  bool only_tiny_ = false;
  Atom unused_name_;
};

}  // namespace

void inline_procedures(Residual& residual) {
  Inliner(residual).run();
  residual.remove_unreached();
}

}  // namespace burnish
