#include "residual/kept.hpp"

#include <algorithm>

#include "program/expansion.hpp"
#include "residual/hooks.hpp"

#include "syntax/quasi_quotation.hpp"

namespace burnish {
namespace {

using Use = Reference::Use;

// The closure of references over the program's own clauses.
class Reach {
 public:
  Reach(const Program& program, const AssertionTable& assertions, const Restrictions& restrictions,
        const PredicateSet& specialized)
      : program_(program),
        assertions_(assertions),
        restrictions_(restrictions),
        specialized_(specialized) {}

  Kept kept;

  void from_goal(Term goal, Span span) {
    for_each_reference(program_, assertions_, goal,
                       [&](const Reference& reference) { follow(reference, span); });
  }

  void add(PredicateKey key, bool is_inspected = false) {
    if (specialized_.contains(key)) {
      (is_inspected ? kept.fixed_entries : kept.called_entries).insert(key);
    } else if (const Predicate* predicate = program_.find(key);
               predicate != nullptr && kept.as_they_are.insert(key).second) {
      pending_.push_back(predicate);
    }
  }

  void close() {
    while (!pending_.empty()) {
      const Predicate* predicate = pending_.back();
      pending_.pop_back();
      for (const Clause& clause : predicate->clauses)
        from_goal(clause.body, program_.items[clause.item].sentence.span);
    }
  }

 private:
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
  const PredicateSet& specialized_;
  std::vector<const Predicate*> pending_;
  bool all_are_inspected_ = false;
};

// A directive sees only the clauses above it, but specialized code has seen them all.
void fix_entries_run_early(const Program& program, const AssertionTable& assertions,
                           const Restrictions& restrictions, const PredicateSet& specialized,
                           Kept& kept) {
  const PredicateSet none;
  for (std::size_t i = 0; i < program.items.size(); ++i) {
    const Item& item = program.items[i];
    const Term goal =
        item.kind == Item::Kind::directive ? goal_of_directive(item.sentence.term) : Term();
    if (!goal || goal.is("initialization", 1) ||
        (goal.is("initialization", 2) && !goal.arg(1).is("now", 0)))
      continue;
    Reach reach(program, assertions, restrictions, none);
    reach.from_goal(goal, item.sentence.span);
    reach.close();
    const auto continues_below = [&](PredicateKey key) {
      const std::vector<Clause>& clauses = program.find(key)->clauses;
      return !clauses.empty() && clauses.back().item > i;
    };
    if (std::ranges::none_of(reach.kept.as_they_are, continues_below)) continue;
    for (const PredicateKey key : reach.kept.as_they_are) {
      if (specialized.contains(key) && program.find(key)->clauses.front().item < i)
        kept.fixed_entries.insert(key);
    }
  }
}

// A hook runs amid the load, as a directive does. And it sees residual clauses too.
void fix_entries_for_hooks(Residual& residual, const Program& program,
                           const Restrictions& restrictions, const PredicateSet& specialized,
                           Kept& kept) {
  const PredicateSet none;
  Reach reach(program, residual.assertions, restrictions, none);
  for (const ExpansionHook& hook : expansion_hooks(program)) reach.from_goal(hook.clause.body, {});
  reach.close();
  for (const PredicateKey key : specialized) {
    if (reach.kept.as_they_are.contains(key)) kept.fixed_entries.insert(key);
  }
  for (const PredicateKey key : entries_open_to_hooks(residual, program))
    kept.fixed_entries.insert(key);
}

}  // namespace

Kept find_kept(Residual& residual, const Program& program, const Restrictions& restrictions,
               const PredicateSet& entries) {
  PredicateSet specialized;
  for (const Procedure& procedure : residual.procedures) {
    if (procedure.is_entry) specialized.insert(procedure.source);
  }
  Reach reach(program, residual.assertions, restrictions, specialized);
  for (const Procedure& procedure : residual.procedures) {
    const Predicate* source = program.find(procedure.source);
    const Span span = source == nullptr || source->clauses.empty()
                          ? Span()
                          : program.items[source->clauses.front().item].sentence.span;
    for (const Rule& rule : procedure.rules) {
      for_each_goal(rule.body, [&](const Goal& goal) {
        if (goal.kind == Goal::Kind::call && residual.callee(goal) == nullptr)
          reach.from_goal(goal.term, span);
      });
    }
  }
  for (const Item& item : program.items) {
    const Term goal =
        item.kind == Item::Kind::directive ? goal_of_directive(item.sentence.term) : Term();
    if (goal) reach.from_goal(goal, item.sentence.span);
    // What a quasi quotation stands for may be any goal.
    if (holds_quasi_quotation(item.sentence.term))
      reach.from_goal(Term::variable(0), item.sentence.span);
  }
  for (const Predicate& predicate : program.predicates()) {
    const bool is_plain_entry =
        entries.contains(predicate.key) && !specialized.contains(predicate.key);
    if (!predicate.is_plain() || is_plain_entry || !restrictions.program_reason().empty()) {
      reach.add(predicate.key);
    }
    // A module declares `public` what others call by a qualified name.
    if (program.module && predicate.is_public && !entries.contains(predicate.key))
      reach.add(predicate.key);
  }
  for (const PredicateKey hook : residual.assertions.hooks()) reach.add(hook);
  for (const PredicateKey key : program.exports) {
    if (!entries.contains(key)) reach.add(key);
  }
  reach.close();
  fix_entries_run_early(program, residual.assertions, restrictions, specialized, reach.kept);
  fix_entries_for_hooks(residual, program, restrictions, specialized, reach.kept);
  return std::move(reach.kept);
}

}  // namespace burnish
