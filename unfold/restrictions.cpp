#include "unfold/restrictions.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "program/flags.hpp"
#include "program/linked_names.hpp"
#include "program/scopes.hpp"
#include "term/traverse.hpp"
#include "term/unify.hpp"
#include "unfold/identity.hpp"
#include "unfold/references.hpp"

namespace burnish {

namespace {

bool is_lambda(Term term) {
  if (term.arity() < 2 || term.name().text() != ">>") return false;
  return term.arg(0).is(atoms::slash, 2) || term.arg(0).is_cons() || term.arg(0) == atoms::nil;
}

bool holds(Term term, Term part) {
  bool found = false;
  for_each_subterm(term, [&](Term subterm) {
    found = found || subterm == part;
    return !found && subterm.size() > part.size();
  });
  return found;
}

// Whether a lambda has a variable that is not declared free, and that the clause may bind. Another
// lambda that is only called binds a copy.
bool shares_a_variable(const AssertionTable& assertions, Term lambda, Term clause) {
  const auto free_part = [](Term term) {
    return term.arg(0).is(atoms::slash, 2) ? term.arg(0).arg(0) : Term(atoms::nil);
  };
  if (lambda.arity() > 2) return true;
  Visits<Term> visits;
  for (SmallVector<Term> pending{clause}; !pending.empty();) {
    const Term part = pending.back();
    pending.pop_back();
    if (part.is_variable() && occurs_in(part, lambda) && !occurs_in(part, free_part(lambda)))
      return true;
    if (part == lambda || !part.is_compound() || part.is_ground() || visits.is_repeat(part))
      continue;
    const std::span<const ArgumentUse> uses = assertions.argument_uses(key_of(part));
    for (std::size_t i = 0; i < part.arity(); ++i) {
      const Term arg = part.arg(i);
      const bool is_called = i < uses.size() && uses[i].kind == ArgumentUse::Kind::goal &&
                             is_lambda(arg) && arg.arity() == 2 && !holds(arg, lambda);
      pending.push_back(is_called ? free_part(arg) : arg);
    }
  }
  return false;
}

bool may_bring_goal_expansion(const Import& import) {
  return !import.own_module && std::ranges::count(quiet_libraries(), library_name(import)) == 0;
}

bool is_debugging_goal(Term goal) {
  return goal.is("assertion", 1) || goal.is("debug", 3) || goal.is("debugging", 1);
}

bool sees_its_choice_points(Term goal) {
  return goal.is("deterministic", 1) || goal.is("prolog_current_choice", 1) ||
         goal.is("prolog_cut_to", 1);
}

// Running a goal while the program loads may load any library.
bool may_load_a_library(const Program& program, Term goal) {
  const InModule inner = innermost(Atom(), goal);
  if (inner.goal.is("initialization", 1) || inner.goal.is("initialization", 2)) {
    const bool runs_now = inner.goal.arity() == 2 && inner.goal.arg(1).is("now", 0);
    return runs_now || inner.module;
  }
  const bool declares = inner.goal.is("op", 3) || inner.goal.is("set_prolog_flag", 2) ||
                        inner.goal.is("style_check", 1);
  return !declares || program.find(key_of(inner.goal)) != nullptr;
}

// Some passes walk a goal once for each construct around it. A chain of `,` or of plain `;` is one.
bool nests_too_deeply(const AssertionTable& assertions, Term body) {
  constexpr std::size_t max_nesting_of_goals = 1'000;
  if (body.size() <= max_nesting_of_goals) return false;
  Visits<Term> visits;
  for (std::vector<std::pair<Term, std::size_t>> pending{{body, 0}}; !pending.empty();) {
    const auto [goal, depth] = pending.back();
    pending.pop_back();
    if (depth > max_nesting_of_goals) return true;
    if (!goal.is_compound() || visits.is_repeat(goal)) continue;
    const bool is_chain =
        goal.is(atoms::comma, 2) || (is_alternative(goal) && !is_arrow(goal.arg(0)));
    const std::span<const ArgumentUse> uses = assertions.argument_uses(key_of(goal));
    for (std::size_t i = 0; i < goal.arity(); ++i) {
      if (is_control_construct(goal) ||
          (i < uses.size() && uses[i].kind == ArgumentUse::Kind::goal))
        pending.emplace_back(goal.arg(i), is_chain ? depth : depth + 1);
    }
  }
  return false;
}

}  // namespace

std::span<const std::string_view> quiet_libraries() {
  static constexpr auto names = std::to_array<std::string_view>({"aggregate",
                                                                 "apply",
                                                                 "assoc",
                                                                 "charsio",
                                                                 "csv",
                                                                 "dcg/basics",
                                                                 "dcg/high_order",
                                                                 "debug",
                                                                 "dicts",
                                                                 "dif",
                                                                 "error",
                                                                 "gensym",
                                                                 "hashtable",
                                                                 "heaps",
                                                                 "lists",
                                                                 "main",
                                                                 "nb_set",
                                                                 "occurs",
                                                                 "option",
                                                                 "ordsets",
                                                                 "pairs",
                                                                 "pure_input",
                                                                 "random",
                                                                 "rbtrees",
                                                                 "readutil",
                                                                 "solution_sequences",
                                                                 "sort",
                                                                 "statistics",
                                                                 "strings",
                                                                 "terms",
                                                                 "ugraphs",
                                                                 "utf8",
                                                                 "varnumbers",
                                                                 "when"});
  return names;
}

Restrictions::Restrictions(const Program& program, const AssertionTable& assertions)
    : program_(program),
      program_reason_(program.irregularity),
      program_span_(program.irregularity_span),
      may_expand_goals_(std::ranges::any_of(program.imports, may_bring_goal_expansion)),
      sets_optimise_(sets_flag(program, {"optimise"})) {
  const auto note_change = [&](const Reference& reference) {
    if (reference.use != Reference::Use::change || !reference.predicate.name) return;
    changed_.insert(reference.predicate);
    reasons_.emplace(reference.predicate, "the program changes its clauses");
  };
  for (std::size_t i = 0; i < program.items.size(); ++i) {
    const Term goal = goal_of_item(program, i);
    if (!goal) continue;
    for_each_reference(program, assertions, goal, note_change);
    may_expand_goals_ = may_expand_goals_ || may_load_a_library(program, goal);
  }
  for (const Item& item : program.items) examine(item, assertions);
  for (const Predicate& predicate : program.predicates()) {
    for (const Clause& clause : predicate.clauses) {
      for_each_reference(program, assertions, clause.body, note_change);
      if (nests_too_deeply(assertions, clause.body))
        reasons_.emplace(predicate.key, "its control constructs nest too deeply");
    }
    if (assertions.is_fixed(predicate.key)) {
      reasons_.emplace(predicate.key, "it is a builtin that cannot be redefined");
    } else if (predicate.meta_declaration && program.final_syntax->dialect != Dialect::swi) {
      reasons_.emplace(predicate.key, "its arguments are qualified with a module");
    }
  }
  for (const PredicateKey key : holders_of_identity(program, assertions)) {
    reasons_.emplace(
        key, "it may hold a term that is changed in place, or a variable that wakes a goal");
  }
}

void Restrictions::examine(const Item& item, const AssertionTable& assertions) {
  const auto keep_program = [&](std::string reason) {
    if (!program_reason_.empty()) return;
    program_reason_ = std::move(reason);
    program_span_ = item.sentence.span;
  };
  const auto is_defined = [&](PredicateKey key) {
    return program_.scopes ? !program_.scopes->is_global(key) : program_.find(key) != nullptr;
  };
  for_each_subterm(item.sentence.term, [&](Term part) {
    if (part.is("string", 1) && is_defined(key_of(part)) &&
        is_half_replaced(key_of(part), program_.final_syntax->dialect)) {
      keep_program("it defines string/1, which only some of its calls reach");
    } else if (part.is("reset", 3) && program_.find(key_of(part)) == nullptr) {
      keep_program("it captures continuations");
    } else if (part.is("prolog_frame_attribute", 3) || part.is("prolog_choice_attribute", 3)) {
      keep_program("it inspects the stacks");
    } else if (item.kind == Item::Kind::clause && sees_its_choice_points(part)) {
      reasons_.emplace(item.predicate, "it looks at its own choice points");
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
    } else if (item.kind == Item::Kind::clause && sets_optimise_ && is_debugging_goal(part)) {
      reasons_.emplace(
          item.predicate,
          "the flag optimise removes its debugging goals in some places and not in others");
    } else if (item.kind == Item::Kind::clause && may_expand_goals_ && part.is(atoms::colon, 2) &&
               has_subterm(part.arg(1), is_lambda)) {
      reasons_.emplace(
          item.predicate,
          "a library may compile its lambda as it loads, into another module than it runs in");
    } else if (item.kind == Item::Kind::clause && may_expand_goals_ && is_lambda(part) &&
               shares_a_variable(assertions, part, item.sentence.term)) {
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
