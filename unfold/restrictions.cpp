#include "unfold/restrictions.hpp"

#include <cmath>

#include "term/traverse.hpp"
#include "term/unify.hpp"
#include "unfold/identity.hpp"
#include "unfold/references.hpp"

namespace burnish {

namespace {

// Whether a term is a lambda with a variable that is not declared free, and occurs outside it too.
bool shares_a_variable(Term lambda, Term clause) {
  if (lambda.arity() < 2 || lambda.name().text() != ">>") return false;
  const bool has_free = lambda.arg(0).is(atoms::slash, 2);
  if (!has_free && !lambda.arg(0).is_cons() && lambda.arg(0) != atoms::nil) return false;
  bool shares = lambda.arity() > 2;
  for_each_subterm(clause, [&](Term part) {
    shares = shares || (part.is_variable() && occurs_in(part, lambda) &&
                        !(has_free && occurs_in(part, lambda.arg(0).arg(0))));
    return part != lambda;
  });
  return shares;
}

}  // namespace

Restrictions::Restrictions(const Program& program, const AssertionTable& assertions)
    : program_(program),
      program_reason_(program.irregularity),
      program_span_(program.irregularity_span),
      may_compile_lambdas_(!program.imports.empty()) {
  const auto note_change = [&](const Reference& reference) {
    if (reference.use != Reference::Use::change || !reference.predicate.name) return;
    changed_.insert(reference.predicate);
    reasons_.emplace(reference.predicate, "the program changes its clauses");
  };
  for (const Item& item : program.items) {
    examine(item);
    if (item.kind != Item::Kind::directive) continue;
    const Term goal = goal_of_directive(item.sentence.term);
    if (!goal) continue;
    for_each_reference(program, assertions, goal, note_change);
    // Running a goal may load library(yall).
    may_compile_lambdas_ = may_compile_lambdas_ || !goal.is("initialization", 1);
  }
  for (const Predicate& predicate : program.predicates()) {
    for (const Clause& clause : predicate.clauses)
      for_each_reference(program, assertions, clause.body, note_change);
    if (assertions.is_fixed(predicate.key)) {
      reasons_.emplace(predicate.key, "it is a builtin that cannot be redefined");
    } else if (predicate.meta_declaration && !predicate.clauses.empty()) {
      reasons_.emplace(predicate.key, "its arguments are qualified with a module");
    }
  }
  for (const PredicateKey key : holders_of_identity(program, assertions)) {
    reasons_.emplace(
        key, "it may hold a term that is changed in place, or a variable that wakes a goal");
  }
}

void Restrictions::examine(const Item& item) {
  const auto keep_program = [&](std::string reason) {
    if (!program_reason_.empty()) return;
    program_reason_ = std::move(reason);
    program_span_ = item.sentence.span;
  };
  for_each_subterm(item.sentence.term, [&](Term part) {
    if (part.is("string", 1) && program_.find(key_of(part)) != nullptr &&
        is_half_replaced(key_of(part), program_.final_syntax->dialect)) {
      keep_program("it defines string/1, which only some of its calls reach");
    } else if (part.is("reset", 3) && program_.find(key_of(part)) == nullptr) {
      keep_program("it captures continuations");
    } else if (part.is_real() && part.real_value() == 0 && std::signbit(part.real_value()) &&
               program_.final_syntax->dialect != Dialect::swi) {
      keep_program("GNU Prolog unifies -0.0 with 0.0");
    } else if (part.is(atoms::equals, 2) && item.kind == Item::Kind::clause &&
               Substitution().unify(part.arg(0), part.arg(1)) == Unified::cyclic) {
      reasons_.emplace(item.predicate,
                       "compilers differ on its unification that makes a cyclic term");
    } else if (part.is(atoms::soft_arrow, 2) && item.kind == Item::Kind::clause &&
               program_.final_syntax->dialect != Dialect::swi) {
      reasons_.emplace(item.predicate,
                       "what GNU Prolog does with *-> depends on the cuts in its condition");
    } else if (item.kind == Item::Kind::clause && may_compile_lambdas_ &&
               shares_a_variable(part, item.sentence.term)) {
      reasons_.emplace(item.predicate,
                       "a library may compile its lambda as it loads, which stops it sharing a "
                       "variable with the clause");
    }
    return true;
  });
}

bool Restrictions::may_unfold(PredicateKey key) const {
  const Predicate* predicate = program_.find(key);
  return program_reason_.empty() && predicate != nullptr && predicate->is_plain() &&
         !predicate->clauses.empty() && !reasons_.contains(key);
}

std::string Restrictions::reason(PredicateKey key) const {
  const Predicate* predicate = program_.find(key);
  if (predicate == nullptr) return {};
  if (!predicate->is_plain()) return predicate->irregularity;
  const auto found = reasons_.find(key);
  return found == reasons_.end() ? std::string() : found->second;
}

}  // namespace burnish
