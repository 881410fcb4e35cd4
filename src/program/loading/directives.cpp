// The part of a Load that follows the directives which stay in the program.
#include <fmt/core.h>

#include "program/loading/indicators.hpp"
#include "program/loading/load.hpp"
#include "program/loading/syntax_directives.hpp"
#include "term/traverse.hpp"

namespace burnish::loading {
namespace {

// Directives that run none of the program and change nothing that the loader keeps track of.
bool is_inert(Term goal) {
  return goal.is("mode", 1) || goal.is("encoding", 1) || goal.is("style_check", 1) ||
         goal.is("volatile", 1) || goal == atoms::truth;
}

bool is_test_bracket(Term goal) {
  return goal.is("begin_tests", 1) || goal.is("begin_tests", 2) || goal.is("end_tests", 1);
}

}  // namespace

void Load::follow(Term goal, Span span) {
  // GNU Prolog ignores every directive but a few, and a conjunction is not among them.
  const bool is_gnu = store_.dialect() == Dialect::gnu;
  for (const Term part : is_gnu ? std::vector{goal} : operands(goal, atoms::comma)) {
    if (is_inert(part) || builder_.declare(part, span, setting_)) continue;
    if (part.is("op", 3) && part.is_ground()) {
      define(std::span(&part, 1), span);
    } else if (part.is("set_prolog_flag", 2) && is_reading_flag(part.arg(0))) {
      set_flag(part.arg(0), part.arg(1), span);
    } else if (is_gnu) {
      if (part.is("initialization", 1) || part.is("set_prolog_flag", 2)) {
        builder_.note_directive(part, span);
      } else if (part.is("ensure_loaded", 1)) {
        diagnostics_.warning("ignored", span, "GNU Prolog ignores ensure_loaded/1; use include/1");
      }
    } else if (part.is("module", 2) || part.is("module", 3)) {
      declare_module(part, span);
    } else if (const auto load = parse_load_goal(part)) {
      for (const LoadGoal::File& file : load->files) add_import(file, *load, span);
    } else if (is_test_bracket(part)) {
      follow_tests(part, span);
    } else if (part.is("export", 1) && part.is_ground()) {
      declare_exports(part.arg(0));
    } else {
      builder_.note_directive(part, span);
      add_possible_imports(part, span);
      if (part.is("$set_source_module", 1) && part.arg(0).is_atom())
        switch_module(part.arg(0).name(), span);
    }
  }
}

void Load::declare_module(Term goal, Span span) {
  Program& program = builder_.program();
  if (program.module || !program.predicates().empty() || setting_.is_uncertain ||
      !goal.arg(0).is_atom() || (goal.arity() == 3 && goal.arg(2) != atoms::nil)) {
    builder_.keep_program("its module declaration is not a plain one at its start", span);
  }
  const Interface declared = interface_of_exports(store_, goal.arg(1));
  const bool has_name = goal.arg(0).is_atom();
  if (!program.module && (has_name || index_ != 0)) {
    program.module = scope_.module =
        has_name ? goal.arg(0).name() : store_.atom(stem_of(unit_->name));
    register_module(program.module, span);
    interface().operators = declared.operators;
    for (const PredicateKey key : declared.predicates) add_export(key, true);
  }
  define(declared.operators, span);
}

void Load::declare_exports(Term indicators) {
  for (const auto& [indicator, module] : declared_parts(indicators)) {
    const auto key = parse_indicator(indicator);
    if (key && is_here(module)) add_export(*key, !setting_.is_uncertain && !setting_.is_in_tests);
  }
}

void Load::define(std::span<const Term> operators, Span span) {
  if (operators.empty()) return;
  SyntaxSettings syntax = *syntax_;
  const bool is_in_user = !scope_.module && !setting_.is_in_tests;
  for (const Term declaration : operators) {
    if (!define_operators(declaration, scope_.module, syntax)) {
      diagnostics_.warning("operator", span, "the system refuses this operator declaration");
    }
    if (store_.dialect() != Dialect::swi) continue;
    const auto [names, outer] = strip_module(declaration.arg(2));
    for (const Term element : names == atoms::nil ? std::vector{names} : one_or_many(names)) {
      const auto [name, module] = strip_module(element, outer);
      const Term single = replace_argument(store_, declaration, 2, name);
      if (module ? module.is("user", 0) || module.is("system", 0) : is_in_user) {
        session_.global_operators.push_back(single);
      } else if (is_here(module)) {
        scope_.operators.push_back(single);
      }
    }
  }
  scope_.global_count = session_.global_operators.size();
  change_syntax(std::move(syntax), span);
}

// Takes up the operators that other modules have defined for `user`.
void Load::adopt_global_operators(Span span) {
  const auto added = std::span(session_.global_operators).subspan(scope_.global_count);
  if (added.empty()) return;
  SyntaxSettings syntax = *syntax_;
  for (const Term declaration : added) define_operators(declaration, {}, syntax);
  for (const Term declaration : scope_.operators) define_operators(declaration, {}, syntax);
  scope_.global_count = session_.global_operators.size();
  change_syntax(std::move(syntax), span);
}

void Load::set_flag(Term flag, Term value, Span span) {
  SyntaxSettings syntax = *syntax_;
  if (set_reading_flag(flag, value, syntax)) return change_syntax(std::move(syntax), span);
  builder_.keep_program(
      fmt::format("it gives the flag {} a value that is not supported", flag.name().text()), span);
}

void Load::change_syntax(SyntaxSettings syntax, Span span) {
  if (setting_.is_uncertain) {
    builder_.keep_program("its syntax depends on a `:- if` that is decided when it loads", span);
  }
  syntax_ = std::make_shared<SyntaxSettings>(std::move(syntax));
}

// A unit of tests is a module, so its operators and flags end with it.
void Load::follow_tests(Term goal, Span span) {
  const bool begins = !goal.is("end_tests", 1);
  if (begins == setting_.is_in_tests) return;
  setting_.is_in_tests = begins;
  if (begins) {
    before_tests_ = {scope_, syntax_};
  } else {
    scope_ = before_tests_.scope;
    syntax_ = before_tests_.syntax;
    adopt_global_operators(span);
  }
}

// The program is kept as it is, but each of its sentences must still be read rightly.
void Load::switch_module(Atom name, Span span) {
  const Atom user = store_.atom("user");
  other_scopes_[scope_.module ? scope_.module : user] = {scope_, syntax_};
  const auto known = other_scopes_.find(name);
  const bool is_new = known == other_scopes_.end();
  scope_ = is_new ? Scope{name == user ? Atom() : name} : known->second.scope;
  syntax_ = is_new ? std::make_shared<SyntaxSettings>(store_) : known->second.syntax;
  adopt_global_operators(span);
}

}  // namespace burnish::loading
