#include "unfold/references.hpp"

#include <algorithm>
#include <array>

#include "program/goal.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

using Use = Reference::Use;
using Argument = ArgumentUse::Kind;

Term unqualified(Term term) {
  while (term.is(atoms::colon, 2)) term = term.arg(1);
  return term;
}

bool changes_clauses(Term goal) {
  static constexpr std::array names{"retract", "retractall", "abolish", "dynamic"};
  return std::ranges::find(names, goal.name().text()) != names.end();
}

bool may_call_from_format(Term format) {
  if (format.is_atom()) return format.name().text().find('@') != std::string_view::npos;
  if (format.is_string()) return format.string_value().find('@') != std::string_view::npos;
  const auto codes = list_elements(format);
  return !codes || std::ranges::any_of(*codes, [](Term code) {
    return code.is_variable() || code == Term::small_integer('@') || code.is("@", 0);
  });
}

class Scanner {
 public:
  Scanner(const Program& program, const AssertionTable& assertions,
          const std::function<void(const Reference&)>& visit)
      : program_(program), assertions_(assertions), visit_(visit) {}

  void scan(Term body) {
    pending_.push_back({body, 0, body});
    while (!pending_.empty()) {
      const Closure next = pending_.back();
      pending_.pop_back();
      origin_ = next.origin;
      if (next.extra > 0 || !visits_.is_repeat(next.term)) call(unqualified(next.term), next.extra);
    }
  }

 private:
  struct Closure {
    Term term;
    std::uint32_t extra;
    Term origin;
  };

  void refer(Use use, PredicateKey predicate = {}) { visit_({use, predicate, origin_}); }
  void push(Term term, std::uint32_t extra = 0) { pending_.push_back({term, extra, origin_}); }

  void call(Term goal, std::uint32_t extra) {
    if (goal.is_variable()) return refer(Use::call);
    if (!goal.is_callable()) return;
    if (extra == 0 && (is_control_construct(goal) || goal.is(atoms::caret, 2))) {
      for (const Term part : goal.args().subspan(goal.name() == atoms::caret ? 1 : 0))
        pending_.push_back({part, 0, part});
      return;
    }
    if (goal == atoms::cut || goal == atoms::truth || goal == atoms::fail || goal == atoms::falsity)
      return;
    origin_ = goal;
    const PredicateKey key{goal.name(), goal.arity() + extra};
    const std::optional<Origin> origin = assertions_.origin(key);
    if (program_.find(key) != nullptr) {
      refer(Use::call, key);
      if (!assertions_.is_fixed(key)) return;
    }
    const std::span<const ArgumentUse> uses = assertions_.argument_uses(key);
    if (!origin) return refer(Use::unknown, key);
    if (origin == Origin::user && uses.empty() &&
        (extra > 0 || !assertions_.properties(goal, NoFacts()).sideff_free)) {
      return refer(Use::call);
    }
    const Term unknown = Term::variable(0);
    for (std::size_t i = 0; i < uses.size(); ++i) {
      const auto arg = [&](std::size_t index) {
        return index < goal.arity() ? goal.arg(index) : unknown;
      };
      argument(uses[i], unqualified(arg(i)), arg(i + 1));
    }
  }

  void argument(ArgumentUse use, Term term, Term following) {
    const Use access = changes_clauses(origin_) ? Use::change : Use::inspect;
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
        if (!may_call_from_format(term)) return;
        for (const Term goal : list_elements(following).value_or(std::vector{following}))
          push(goal);
        return;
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
      } else if (!is_control_construct(part) && !part.is_cons() && part != atoms::nil) {
        push(part, 2);
      }
      return is_control_construct(part);
    });
  }

  void head(Use use, Term term) {
    if (term.is(atoms::neck, 2)) term = unqualified(term.arg(0));
    if (term.is_variable()) refer(use);
    if (term.is_callable()) refer(use, key_of(term));
  }

  void indicator(Use use, Term indicators) {
    for_each_subterm(indicators, [&](Term term) {
      term = unqualified(term);
      if (term.is_cons() || term.is(atoms::comma, 2)) return true;
      const bool is_indicator = term.is(atoms::slash, 2) || term.is("//", 2);
      const Term name = is_indicator ? unqualified(term.arg(0)) : term;
      if (is_indicator && name.is_atom() && term.arg(1).is_small_integer()) {
        const std::int64_t hidden = term.name() == atoms::slash ? 0 : 2;
        refer(use, {name.name(), static_cast<std::uint32_t>(term.arg(1).small_value() + hidden)});
      } else if (name.is_atom()) {
        for (const Predicate& predicate : program_.predicates()) {
          if (predicate.key.name == name.name()) refer(use, predicate.key);
        }
      } else {
        refer(use);
      }
      return false;
    });
  }

  const Program& program_;
  const AssertionTable& assertions_;
  const std::function<void(const Reference&)>& visit_;
  SmallVector<Closure> pending_;
  Visits<Term> visits_;
  Term origin_;
};

}  // namespace

void for_each_reference(const Program& program, const AssertionTable& assertions, Term body,
                        const std::function<void(const Reference&)>& visit) {
  if (body != atoms::truth) Scanner(program, assertions, visit).scan(body);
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
