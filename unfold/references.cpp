#include "unfold/references.hpp"

#include <algorithm>
#include <array>

#include "assertions/format_calls.hpp"
#include "program/goal.hpp"
#include "program/linked_names.hpp"
#include "program/scopes.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

using Use = Reference::Use;
using Argument = ArgumentUse::Kind;

bool changes_clauses(Term goal) {
  static constexpr std::array names{"retract", "retractall", "abolish", "dynamic"};
  return std::ranges::find(names, goal.name().text()) != names.end();
}

// Specialization keeps these properties of a predicate, and gives a new one none of them.
bool asks_for_declaration(Term goal) {
  static constexpr std::array names{
      "dynamic",  "multifile",     "built_in",       "system",      "foreign",      "tabled",
      "exported", "imported_from", "meta_predicate", "transparent", "thread_local", "autoload"};
  return goal.is("predicate_property", 2) && goal.arg(1).is_callable() &&
         std::ranges::find(names, goal.arg(1).name().text()) != names.end();
}

// Of a lambda whose parameters are known, the arguments that are left over for its body.
std::optional<std::uint32_t> arguments_for_body(Term lambda, std::uint32_t extra) {
  if (lambda.name().text() != ">>" || lambda.arity() < 2) return std::nullopt;
  const Term head = lambda.arg(0);
  const auto parameters = list_elements(head.is(atoms::slash, 2) ? head.arg(1) : head);
  if (!parameters) return std::nullopt;
  const std::size_t given = lambda.arity() - 2 + extra;
  return given - std::min(given, parameters->size());
}

class Scanner {
 public:
  Scanner(const Program& program, const AssertionTable& assertions,
          const std::function<void(const Reference&)>& visit)
      : program_(program),
        scopes_(program.scopes.get()),
        assertions_(assertions),
        visit_(visit),
        module_(scopes_ == nullptr ? Atom() : scopes_->home()) {}

  void scan(Term body) {
    pending_.push_back({body, 0, body, module_});
    while (!pending_.empty()) {
      const Closure next = pending_.back();
      pending_.pop_back();
      origin_ = next.origin;
      module_ = next.module;
      if (next.extra > 0 || !visits_.is_repeat({next.term, module_ ? Term(module_) : next.term}))
        within_qualifiers(next.term, [&](Term goal) { call(goal, next.extra); });
    }
  }

 private:
  struct Closure {
    Term term;
    std::uint32_t extra;
    Term origin;
    Atom module;
  };

  void refer(Use use, PredicateKey predicate = {}) { visit_({use, predicate, origin_}); }
  void push(Term term, std::uint32_t extra = 0) {
    pending_.push_back({term, extra, origin_, module_});
  }

  void format_arguments(FormatCalls calls, Term arguments) {
    if (calls == FormatCalls::anything) refer(Use::call);
    if (calls != FormatCalls::arguments) return;
    for (const Term goal : list_elements(arguments).value_or(std::vector{arguments})) push(goal);
  }

  // A qualifier that is a variable may be any module. One from outside the project may lead to the
  // root's predicates, through `user`.
  template <class Visit>
  void within_qualifiers(Term term, const Visit& visit) {
    Term qualifier;
    for (; term.is(atoms::colon, 2); term = term.arg(1)) qualifier = term.arg(0);
    if (!qualifier || scopes_ == nullptr) return visit(term);
    const Atom outer = module_;
    if (qualifier.is_atom()) {
      module_ = scopes_->find(qualifier.name()) == nullptr ? scopes_->home() : qualifier.name();
      visit(term);
    } else {
      for (const Scopes::Module& module : scopes_->modules()) {
        module_ = module.name;
        visit(term);
      }
    }
    module_ = outer;
  }

  Resolution resolve(PredicateKey key) const {
    if (scopes_ != nullptr) return scopes_->resolve(module_, key);
    return {program_.find(key) == nullptr ? Resolution::Kind::system : Resolution::Kind::own, key};
  }

  void refer_by_name(Use use, PredicateKey key) {
    const Resolution found = resolve(key);
    if (found.kind == Resolution::Kind::own) return refer(use, found.key);
    if (scopes_ == nullptr) return refer(use, key);
    refer(use, scopes_->linked(module_, key));
    if (found.kind != Resolution::Kind::unknown) return;
    // The name may mean any module's predicate.
    for (const Scopes::Module& module : scopes_->modules()) {
      const PredicateKey other = scopes_->linked(module.name, key);
      if (program_.find(other) != nullptr) refer(use == Use::unknown ? Use::call : use, other);
    }
  }

  void call(Term goal, std::uint32_t extra) {
    if (goal.is_variable()) return refer(Use::call);
    if (!goal.is_callable()) return;
    if (extra == 0 && (is_control_construct(goal) || goal.is(atoms::caret, 2))) {
      for (const Term part : goal.args().subspan(goal.name() == atoms::caret ? 1 : 0))
        pending_.push_back({part, 0, part, module_});
      return;
    }
    if (goal == atoms::cut || goal == atoms::truth || goal == atoms::fail || goal == atoms::falsity)
      return;
    origin_ = goal;
    const PredicateKey key{goal.name(), goal.arity() + extra};
    const Resolution found = resolve(key);
    if (found.kind == Resolution::Kind::own) {
      refer(Use::call, found.key);
      if (!assertions_.is_fixed(key)) return;
    }
    const std::optional<Origin> origin = assertions_.origin(key);
    const bool is_another = found.kind == Resolution::Kind::unknown || found.key != key;
    if (!origin || (origin == Origin::replaceable && is_another))
      return refer_by_name(Use::unknown, key);
    const std::span<const ArgumentUse> uses = assertions_.argument_uses(key);
    if (origin == Origin::user && uses.empty() &&
        (extra > 0 || !assertions_.properties(goal, NoFacts()).sideff_free)) {
      return refer(Use::call);
    }
    if (const auto left_over = arguments_for_body(goal, extra))
      return push(goal.arg(1), *left_over);
    const Term unknown = Term::variable(0);
    for (std::size_t i = 0; i < uses.size(); ++i) {
      const auto arg = [&](std::size_t index) {
        return index < goal.arity() ? goal.arg(index) : unknown;
      };
      within_qualifiers(arg(i), [&](Term term) { argument(uses[i], term, arg(i + 1)); });
    }
  }

  void argument(ArgumentUse use, Term term, Term following) {
    const Use access = changes_clauses(origin_)        ? Use::change
                       : asks_for_declaration(origin_) ? Use::call
                                                       : Use::inspect;
    switch (use.kind) {
      case Argument::goal:
      case Argument::quantified_goal:
        return push(term, use.extra);
      case Argument::grammar_body:
        return grammar_body(term);
      case Argument::clause:
        if (term.is(atoms::neck, 2) || term.is(atoms::single_sided_neck, 2)) push(term.arg(1));
        if (term.is_variable() || term.is(atoms::single_sided_neck, 2)) refer(Use::call);
        return head(Use::change, term);
      case Argument::head:
        return head(access, term);
      case Argument::indicator:
        return indicator(access, term);
      case Argument::format:
        return format_arguments(calls_of_format(term, following), following);
      case Argument::anything:
        return refer(origin_.name().text() == "listing" ? Use::inspect : Use::call);
      default:
        return;
    }
  }

  void grammar_body(Term body) {
    for_each_subterm(body, [&](Term part) {
      if (part.is(atoms::braces, 1)) {
        push(part.arg(0));
      } else if (part.is(atoms::colon, 2) && part.arg(1).is_compound() &&
                 (is_control_construct(part.arg(1)) || part.arg(1).name() == atoms::braces)) {
        refer(Use::call);
      } else if (!is_control_construct(part) && !part.is_cons() && part != atoms::nil &&
                 !part.is_string()) {
        push(part, 2);
      }
      return is_control_construct(part);
    });
  }

  void head(Use use, Term clause) {
    within_qualifiers(clause.is(atoms::neck, 2) ? clause.arg(0) : clause, [&](Term term) {
      if (term.is_variable()) refer(use);
      if (term.is_callable()) refer_by_name(use, key_of(term));
    });
  }

  void indicator(Use use, Term indicators) {
    for_each_subterm(indicators, [&](Term term) {
      if (term.is_cons() || term.is(atoms::comma, 2)) return true;
      within_qualifiers(term, [&](Term bare) {
        if (bare != term) return indicator(use, bare);
        const bool has_arity = bare.is(atoms::slash, 2) || bare.is("//", 2);
        within_qualifiers(has_arity ? bare.arg(0) : bare,
                          [&](Term name) { named(use, name, has_arity ? bare : Term()); });
      });
      return false;
    });
  }

  void named(Use use, Term name, Term indicator) {
    if (!name.is_atom()) return refer(use);
    if (indicator && indicator.arg(1).is_small_integer()) {
      const std::int64_t hidden = indicator.name() == atoms::slash ? 0 : 2;
      const auto arity = static_cast<std::uint32_t>(indicator.arg(1).small_value() + hidden);
      return refer_by_name(use, {name.name(), arity});
    }
    for (const Predicate& predicate : program_.predicates()) {
      const Atom own = predicate.key.name;
      if ((scopes_ == nullptr ? own : source_name(scopes_->store(), own).name) == name.name())
        refer(use, predicate.key);
    }
  }

  const Program& program_;
  const Scopes* scopes_;
  const AssertionTable& assertions_;
  const std::function<void(const Reference&)>& visit_;
  SmallVector<Closure> pending_;
  PairVisits visits_;
  Term origin_;
  Atom module_;  // that the goal being scanned runs in
};

}  // namespace

bool may_call_from_format(Term format) {
  return calls_of_format(format, atoms::nil) != FormatCalls::nothing;
}

void for_each_reference(const Program& program, const AssertionTable& assertions, Term body,
                        const std::function<void(const Reference&)>& visit) {
  if (body != atoms::truth) Scanner(program, assertions, visit).scan(body);
}

Term goal_of_item(const Program& program, std::size_t index) {
  const Item& item = program.items[index];
  const Term goal =
      item.kind == Item::Kind::directive ? goal_of_directive(item.sentence.term) : Term();
  if (!goal || !program.scopes) return goal;
  const Atom module = program.scopes->module_at(index).name;
  return module == program.scopes->home() ? goal : qualified(program.scopes->store(), module, goal);
}

Term goal_of_directive(Term directive) {
  static constexpr std::array declarations{
      "dynamic",  "discontiguous", "multifile",  "meta_predicate",    "public",   "mode",
      "module",   "thread_local",  "use_module", "ensure_loaded",     "autoload", "reexport",
      "encoding", "else",          "endif",      "module_transparent"};
  const Term goal = directive.arg(0);
  if (goal.is("if", 1) || goal.is("elif", 1)) return goal.arg(0);
  if (goal.is("table", 1)) {
    // A mode may name the predicate that combines answers.
    bool has_modes = false;
    for_each_subterm(goal, [&](Term part) {
      return !(has_modes = has_modes || part.is("lattice", 1) || part.is("po", 1));
    });
    return has_modes ? Term::variable(0) : Term();
  }
  const bool declares = goal.is_callable() &&
                        std::ranges::find(declarations, goal.name().text()) != declarations.end();
  return declares ? Term() : goal;
}

}  // namespace burnish
