// Turns rules into steps. A cut only removes answers, so it is left out, and every choice becomes a
// fork: (C -> T ; E) is analysed as (C, T ; E), where E starts by refuting C if that is a test. A
// goal whose bindings are undone, as in \+ G, is a branch that leads nowhere. Work waits on a
// stack, since goals may be nested to any depth.
#include <algorithm>
#include <functional>
#include <iterator>
#include <utility>

#include "analysis/code.hpp"
#include "analysis/guards.hpp"
#include "analysis/tables.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

using Kind = Step::Kind;

// Each is refuted in all later rules, so their number is bounded.
constexpr std::size_t max_rule_guards = 16;

template <class Visit>
void for_each_term(const Goal& root, Visit visit) {
  SmallVector<const Goal*> pending{&root};
  while (!pending.empty()) {
    const Goal& goal = *pending.back();
    pending.pop_back();
    if (goal.term) visit(goal.term);
    for (const Goal& part : goal.parts) pending.push_back(&part);
  }
}

class RuleCompiler {
 public:
  RuleCompiler(Store& store, const AssertionTable& assertions, const DefinitionSource& source,
               Equations equations, Code& code)
      : store_(store),
        assertions_(assertions),
        source_(source),
        equations_(equations),
        code_(code),
        guards_(store, assertions, source) {}

  void compile(const Rule& rule) {
    const StepId start = here();
    code_.starts.push_back(start);
    limit_ = rule.head.variable_limit();
    for_each_term(rule.body, [&](Term term) { limit_ = std::max(limit_, term.variable_limit()); });

    const auto [head, equations] = flatten(store_, rule.head, limit_);
    if (!failed_guards_.empty()) emit(Kind::pass, {}, head);
    for (const Term tests : failed_guards_)
      emit(Kind::refute, substitute(store_, tests, head.args()));
    emit(equations ? Kind::unify : Kind::pass, equations, head);
    code_.bodies.push_back(here());
    for (expand(rule.body); !tasks_.empty();) {
      const Task task = std::move(tasks_.back());
      tasks_.pop_back();
      task();
    }
    repeat(equations);
    emit_end(Kind::exit, head);
    find_aliasing(std::span(code_.steps).subspan(start), limit_);
    allocate_slots(store_, code_.steps, start, limit_);
  }

  // The rules from now on run only where this one did not reach a cut.
  void pass_guard_of(const Rule& rule) {
    if (failed_guards_.size() == max_rule_guards) return;
    if (const auto tests = guards_.of_rule(rule))
      failed_guards_.push_back(tuple_of(store_, *tests));
  }

  bool sums_up_tables = false;

 private:
  using Task = std::function<void()>;

  StepId here() const { return static_cast<StepId>(code_.steps.size()); }
  Term new_variable() { return Term::variable(limit_++); }

  StepId emit(Kind kind, Term term = {}, Term observed = {}) {
    const StepId id = here();
    const auto rule = static_cast<std::uint32_t>(code_.starts.size() - 1);
    code_.steps.push_back({kind, rule, term, observed, {id + 1}});
    if (kind == Kind::unify) code_.steps.back().aliasing = ~EquationSet{0};
    return id;
  }
  void emit_end(Kind kind, Term term = {}) { code_.steps[emit(kind, term)].next = {}; }

  // The tasks run in this order, ahead of all that are waiting.
  void schedule(std::vector<Task> tasks) {
    std::move(tasks.rbegin(), tasks.rend(), std::back_inserter(tasks_));
  }
  Task task_for(const Goal& goal) {
    return [this, &goal] { expand(goal); };
  }
  std::vector<Task> tasks_for(std::span<const Goal> goals) {
    std::vector<Task> tasks;
    tasks.reserve(goals.size());
    for (const Goal& goal : goals) tasks.push_back(task_for(goal));
    return tasks;
  }
  Task sequence(std::vector<Task> tasks) {
    return [this, tasks = std::move(tasks)] { schedule(tasks); };
  }
  Task step(Kind kind, Term term = {}) {
    return [this, kind, term] { emit(kind, term); };
  }

  Term tuple_if(const std::optional<Tests>& tests) {
    return tests ? tuple_of(store_, *tests) : Term();
  }
  // By branch: the tests that have failed if the branch after it is tried.
  std::vector<Term> cut_guards(std::span<const Goal> branches) {
    std::vector<Term> guards;
    guards.reserve(branches.size());
    for (const Goal& branch : branches) guards.push_back(tuple_if(guards_.before_cut(branch)));
    return guards;
  }

  void expand(const Goal& goal) {
    switch (goal.kind) {
      case Goal::Kind::cut:
        return;
      case Goal::Kind::conjunction:
        return schedule(tasks_for(goal.parts));
      case Goal::Kind::disjunction:
      case Goal::Kind::selection:
        if (sums_up_tables && emit_table(goal)) return;
        return choose(tasks_for(goal.parts), cut_guards(goal.parts));
      case Goal::Kind::if_then_else:
      case Goal::Kind::soft_if:
        return choose(
            {sequence(tasks_for(std::span(goal.parts).first(2))), task_for(goal.parts[2])},
            {tuple_if(guards_.of_condition(goal.parts[0]))});
      case Goal::Kind::negation:
        if (const Term tests = tuple_if(guards_.of_condition(goal.parts[0]))) {
          schedule({step(Kind::refute, tests)});
        }
        return explore(task_for(goal.parts[0]));
      case Goal::Kind::meta_call:
        return expand_meta_call(goal);
      case Goal::Kind::unify:
      case Goal::Kind::assign:
      case Goal::Kind::call: {
        const StepId before = here();
        StepId call = no_step;
        if (goal.kind == Goal::Kind::call) {
          call = emit_call(goal.term);
        } else {
          emit(Kind::unify, goal.term, goal.term);
        }
        code_.sites.emplace(&goal, Site{goal.term, before, call, here()});
      }
    }
  }

  bool emit_table(const Goal& choice) {
    const std::optional<TableSummary> table = summarize_table(store_, assertions_, choice);
    if (!table) return false;
    const Term nothing = tuple_of(store_, {});
    const StepId before = emit(Kind::pass, {}, nothing);
    emit(Kind::instantiate, table->variables);
    for (const Term test : table->tests) emit(Kind::builtin, test);
    code_.sites.reserve(code_.sites.size() + choice.parts.size());
    for_each_goal(choice, [&](const Goal& goal) {
      if (goal.parts.empty()) code_.sites.emplace(&goal, Site{nothing, before, no_step, here()});
    });
    return true;
  }

  // The first step observes the goal. Returns the `call` step, if there is one.
  StepId emit_call(Term goal) {
    if (!source_.defines(key_of(goal))) {
      emit(goal.is(atoms::equals, 2) ? Kind::unify : Kind::builtin, goal, goal);
      return no_step;
    }
    const auto [flat, equations] = flatten(store_, goal, limit_);
    if (equations) emit(Kind::unify, equations, goal);
    const StepId call = emit(Kind::call, flat, flat);
    repeat(equations);
    return call;
  }

  void repeat(Term equations) {
    if (!equations || equations_ != Equations::repeated) return;
    code_.steps[emit(Kind::unify, equations)].aliasing = 0;
  }

  void choose(std::vector<Task> branches, const std::vector<Term>& guards = {}) {
    if (branches.empty()) return emit_end(Kind::pass);
    std::vector<Task> tasks;
    for (std::size_t i = 0; i + 1 < branches.size(); ++i) {
      tasks.emplace_back([this] { open_.push_back(emit(Kind::pass)); });
      tasks.push_back(std::move(branches[i]));
      tasks.emplace_back([this] {
        const StepId fork = std::exchange(open_.back(), emit(Kind::pass));
        code_.steps[fork].alternative.target = here();
      });
      if (i < guards.size() && guards[i]) tasks.push_back(step(Kind::refute, guards[i]));
    }
    tasks.push_back(std::move(branches.back()));
    tasks.emplace_back([this, jumps = branches.size() - 1] {
      emit(Kind::pass);  // keeps the end of the last branch apart from the join
      for (std::size_t i = 0; i < jumps; ++i) code_.steps[close()].next.target = here();
    });
    schedule(std::move(tasks));
  }

  // Runs a branch for its calls alone, and goes on from the state before it.
  void explore(Task branch, Term answer = {}) {
    open_.push_back(emit(Kind::pass));
    schedule({std::move(branch), [this, answer] {
                emit_end(answer ? Kind::answer : Kind::pass, answer);
                code_.steps[close()].alternative.target = here();
              }});
  }

  StepId close() {
    const StepId id = open_.back();
    open_.pop_back();
    return id;
  }

  void expand_meta_call(const Goal& goal) {
    std::vector<Term> terms;
    for_each_term(goal, [&](Term term) { terms.push_back(term); });
    const Term variables = tuple_of(store_, variables_of(tuple_of(store_, terms)));
    code_.sites.emplace(&goal, Site{variables, emit(Kind::pass, {}, variables)});
    tasks_.emplace_back([this, &goal] { code_.sites.at(&goal).after = here(); });
    if (!is_builtin(key_of(goal.term)) || !expand_known_meta_call(goal)) {
      explore_then_call(goal, variables);
    }
  }

  bool is_builtin(PredicateKey key) const {
    const std::optional<Origin> origin = assertions_.origin(key);
    return origin && *origin != Origin::user && !source_.defines(key);
  }

  bool expand_known_meta_call(const Goal& goal) {
    const Term term = goal.term;
    if (term.is("call", 1) || term.is("once", 1)) {
      schedule({argument(goal, 0)});
    } else if (term.is("ignore", 1)) {
      choose({argument(goal, 0), step(Kind::pass)});
    } else if (term.is("not", 1) || term.is(atoms::negation, 1)) {
      explore(argument(goal, 0));
    } else if (term.is("forall", 2)) {
      explore(sequence({argument(goal, 0), argument(goal, 1)}));
    } else if (term.is("catch", 3)) {
      // Throwing undoes the goal's bindings, and the ball is a copy of any term.
      choose(
          {argument(goal, 0), sequence({step(Kind::instantiate, term.arg(1)), argument(goal, 2)})});
    } else if (term.is("findall", 3)) {
      collect_answers(goal);
    } else if ((term.is("bagof", 3) || term.is("setof", 3)) && !goal.parts.empty()) {
      // The call itself binds the goal's free variables, which the answers may share.
      tasks_.emplace_back([this, &goal] { call_itself(goal); });
      collect_answers(goal);
    } else if (term.is("findall", 4) || term.is("bagof", 3) || term.is("setof", 3)) {
      explore_then_call(goal, {});
    } else {
      return false;
    }
    return true;
  }

  // For a goal whose arguments are a template, a goal and a list.
  void collect_answers(const Goal& goal) {
    const Term list = new_variable();
    schedule({step(Kind::collect, list),
              step(Kind::unify, store_.compound(atoms::equals, {list, goal.term.arg(2)}))});
    explore(argument(goal, 1), goal.term.arg(0));
  }

  // An argument that has no part may be any goal.
  Task argument(const Goal& goal, std::uint32_t index) {
    const auto part = std::ranges::find(goal.parts, index, &Goal::argument);
    if (part != goal.parts.end()) return task_for(*part);
    return step(Kind::builtin, store_.compound(atoms::call, {goal.term.arg(index)}));
  }

  // Each part may run at any time, however often, so `variables` may be anything by then. Whatever
  // the parts leave bound is covered by the call of the predicate itself.
  void explore_then_call(const Goal& goal, Term variables) {
    std::vector<Task> tasks;
    for (const Goal& part : goal.parts) {
      tasks.emplace_back([this, &part, variables] {
        explore(variables ? sequence({step(Kind::instantiate, variables), task_for(part)})
                          : task_for(part));
      });
    }
    tasks.emplace_back([this, &goal] { call_itself(goal); });
    schedule(std::move(tasks));
  }

  void call_itself(const Goal& goal) {
    code_.sites.at(&goal).call = emit_call(goal.term);
    instantiate_missing_from_term(goal);
  }

  // A part takes the place of an argument, so it may have variables that the term lacks.
  void instantiate_missing_from_term(const Goal& goal) {
    const Term variables = code_.sites.at(&goal).variables;
    if (variables.arity() != variables_of(goal.term).size()) emit(Kind::instantiate, variables);
  }

  Store& store_;
  const AssertionTable& assertions_;
  const DefinitionSource& source_;
  Equations equations_;
  Code& code_;
  Guards guards_;
  std::vector<Term> failed_guards_;  // tuples of tests, over the numbers of the arguments
  VariableId limit_ = 0;
  std::vector<Task> tasks_;
  std::vector<StepId> open_;  // forks and jumps whose target is not yet known
};

}  // namespace

FlatGoal flatten(Store& store, Term goal, VariableId& limit) {
  std::vector<Term> arguments;
  std::vector<Term> sides;
  std::unordered_set<Term> taken;
  for (const Term argument : goal.args()) {
    const bool is_flat = argument.is_variable() && taken.insert(argument).second;
    arguments.push_back(is_flat ? argument : Term::variable(limit++));
    if (!is_flat) sides.insert(sides.end(), {arguments.back(), argument});
  }
  if (sides.empty()) return {goal, {}};
  return {store.compound(goal.name(), arguments), tuple_of(store, sides)};
}

Code compile(Store& store, const AssertionTable& assertions, const DefinitionSource& source,
             Equations equations, const Definition& definition) {
  Code code;
  RuleCompiler compiler(store, assertions, source, equations, code);
  compiler.sums_up_tables = definition.sums_up_tables;
  for (const Rule& rule : definition.rules) {
    compiler.compile(rule);
    if (definition.is_fixed) compiler.pass_guard_of(rule);
  }
  return code;
}

}  // namespace burnish
