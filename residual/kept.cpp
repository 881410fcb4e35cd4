#include "residual/kept.hpp"

#include <algorithm>

#include "program/expansion.hpp"
#include "program/scopes.hpp"
#include "residual/hooks.hpp"
#include "syntax/quasi_quotation.hpp"

namespace burnish {
namespace {

using Use = Reference::Use;

struct Code {
  Residual* residual;
  const Procedure* procedure;
};
using Specialized = std::unordered_map<PredicateKey, Code>;

// The closure of references over the program's own clauses and the residual code.
class ReferenceClosure {
 public:
  ReferenceClosure(const Program& program, const AssertionTable& assertions,
                   const Restrictions& restrictions, const Specialized& specialized)
      : program_(program),
        assertions_(assertions),
        restrictions_(restrictions),
        specialized_(specialized) {}

  Kept kept;

  void from_goal(Term goal, Span span) {
    for_each_reference(program_, assertions_, goal,
                       [&](const Reference& reference) { follow(reference, span); });
  }

  // Something may reach the predicate by its name.
  void add(PredicateKey key, bool is_inspected = false) {
    if (specialized_.contains(key))
      (is_inspected ? kept.fixed_entries : kept.called_entries).insert(key);
    require(key);
  }

  void require(PredicateKey key) {
    if (const auto entry = specialized_.find(key); entry != specialized_.end()) {
      kept.reached_entries.insert(key);
      add_code(entry->second);
    } else if (const Predicate* predicate = program_.find(key);
               predicate != nullptr && kept.as_they_are.insert(key).second) {
      pending_.push_back(predicate);
    }
  }

  void close() {
    while (!pending_.empty() || !pending_code_.empty()) {
      if (!pending_code_.empty()) {
        const Code code = pending_code_.front();
        pending_code_.pop_front();
        scan(code);
        continue;
      }
      const Predicate* predicate = pending_.back();
      pending_.pop_back();
      for (const Clause& clause : predicate->clauses)
        from_goal(clause.body, program_.items[clause.item].sentence.span);
    }
  }

 private:
  void add_code(Code code) {
    if (scanned_.insert(code.procedure).second) pending_code_.push_back(code);
  }

  void scan(Code code) {
    const Predicate* source = program_.find(code.procedure->source);
    const Span span = source == nullptr || source->clauses.empty()
                          ? Span()
                          : program_.items[source->clauses.front().item].sentence.span;
    for (const Rule& rule : code.procedure->rules) {
      for_each_goal(rule.body, [&](const Goal& goal) {
        if (const Procedure* callee = code.residual->callee(goal)) {
          if (callee->is_entry) kept.reached_entries.insert(callee->source);
          add_code({code.residual, callee});
        } else if (goal.kind == Goal::Kind::call) {
          from_goal(goal.term, span);
        }
      });
    }
  }

  void follow(const Reference& reference, Span span) {
    const bool is_inspected = reference.use == Use::inspect;
    if (reference.use == Use::unknown && restrictions_.is_changed(reference.predicate)) return;
    if (reference.use != Use::unknown && reference.predicate.name)
      return add(reference.predicate, is_inspected);
    if (kept.reaches_all && (!is_inspected || all_are_inspected_)) return;
    kept.reaches_all = reference.goal;
    kept.reaches_all_span = span;
    all_are_inspected_ = is_inspected;
    for (const Predicate& predicate : program_.predicates()) add(predicate.key, is_inspected);
  }

  const Program& program_;
  const AssertionTable& assertions_;
  const Restrictions& restrictions_;
  const Specialized& specialized_;
  std::vector<const Predicate*> pending_;
  std::deque<Code> pending_code_;
  std::unordered_set<const Procedure*> scanned_;
  bool all_are_inspected_ = false;
};

// A directive sees only the clauses above it, but specialized code has seen them all.
void fix_entries_run_early(const Program& program, const AssertionTable& assertions,
                           const Restrictions& restrictions, const Specialized& specialized,
                           Kept& kept) {
  const Specialized none;
  for (std::size_t i = 0; i < program.items.size(); ++i) {
    const Item& item = program.items[i];
    const Term goal = goal_of_item(program, i);
    const Term bare = goal ? goal_of_directive(item.sentence.term) : goal;
    if (!goal || bare.is("initialization", 1) ||
        (bare.is("initialization", 2) && !bare.arg(1).is("now", 0)))
      continue;
    ReferenceClosure reach(program, assertions, restrictions, none);
    reach.from_goal(goal, item.sentence.span);
    reach.close();
    const auto continues_below = [&](PredicateKey key) {
      const std::vector<Clause>& clauses = program.find(key)->clauses;
      return !clauses.empty() && clauses.back().item > i;
    };
    if (std::ranges::none_of(reach.kept.as_they_are, continues_below)) continue;
    for (const PredicateKey key : reach.kept.as_they_are) {
      const auto entry = specialized.find(key);
      if (entry != specialized.end() && program.find(key)->clauses.front().item < i &&
          entry->second.residual->last_item_read > i) {
        kept.fixed_entries.insert(key);
      }
    }
  }
}

// A hook runs amid the load, as a directive does. And it sees residual clauses too.
void fix_entries_for_hooks(std::span<Residual* const> residuals, const Program& program,
                           const Restrictions& restrictions, const Specialized& specialized,
                           Kept& kept) {
  const std::vector<ExpansionHook> hooks = expansion_hooks(program);
  const Specialized none;
  ReferenceClosure reach(program, residuals.front()->assertions, restrictions, none);
  for (const ExpansionHook& hook : hooks) reach.from_goal(hook.clause.body, {});
  reach.close();
  for (const PredicateKey key : reach.kept.as_they_are) {
    if (specialized.contains(key)) kept.fixed_entries.insert(key);
  }
  for (Residual* residual : residuals) {
    for (const PredicateKey key : entries_open_to_hooks(*residual, hooks))
      kept.fixed_entries.insert(key);
  }
}

}  // namespace

Kept find_kept(std::span<Residual* const> residuals, const Program& program,
               const Restrictions& restrictions, std::span<const PredicateKey> required) {
  const AssertionTable& assertions = residuals.front()->assertions;
  Specialized specialized;
  for (Residual* residual : residuals) {
    for (const Procedure& procedure : residual->procedures) {
      if (procedure.is_entry) specialized.emplace(procedure.source, Code{residual, &procedure});
    }
  }
  ReferenceClosure reach(program, assertions, restrictions, specialized);
  for (const PredicateKey key : required) reach.require(key);
  reach.close();
  const Term any_goal = Term::variable(0);
  for (std::size_t i = 0; i < program.items.size(); ++i) {
    const Sentence& sentence = program.items[i].sentence;
    if (const Term goal = goal_of_item(program, i)) reach.from_goal(goal, sentence.span);
    // What a quasi quotation stands for may be any goal.
    if (holds_quasi_quotation(sentence.term)) reach.from_goal(any_goal, sentence.span);
  }
  for (const Predicate& predicate : program.predicates()) {
    if (!predicate.is_plain() || !restrictions.program_reason().empty()) reach.add(predicate.key);
  }
  for (const Scopes::Module& module : program.scopes->modules()) {
    for (const PredicateKey hook : assertions.hooks())
      reach.add(program.scopes->linked(module.name, hook));
    for (const PredicateKey key : module.contested) reach.add(key);
    if (!module.irregularity.empty()) reach.from_goal(any_goal, module.irregularity_span);
  }
  reach.close();
  fix_entries_run_early(program, assertions, restrictions, specialized, reach.kept);
  fix_entries_for_hooks(residuals, program, restrictions, specialized, reach.kept);
  return std::move(reach.kept);
}

}  // namespace burnish
