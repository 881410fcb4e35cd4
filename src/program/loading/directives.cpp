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
      for (const Term specification : load->files) add_import(specification, *load, span);
    } else if (is_test_bracket(part)) {
      follow_tests(part);
    } else if (part.is("export", 1) && parse_indicator(part.arg(0))) {
      builder_.program().exports.push_back(parse_indicator(part.arg(0)).value_or(PredicateKey()));
    } else {
      builder_.note_directive(part, span);
    }
  }
}

void Load::declare_module(Term goal, Span span) {
  Program& program = builder_.program();
  if (program.module || !program.predicates().empty() || setting_.is_uncertain ||
      !goal.arg(0).is_atom() || (goal.arity() == 3 && goal.arg(2) != atoms::nil)) {
    builder_.keep_program("its module declaration is not a plain one at its start", span);
  }
  const Interface interface = interface_of_exports(store_, goal.arg(1));
  if (!program.module && goal.arg(0).is_atom()) {
    program.module = goal.arg(0).name();
    program.exports = interface.predicates;
  }
  define(interface.operators, span);
}

void Load::define(std::span<const Term> operators, Span span) {
  if (operators.empty()) return;
  SyntaxSettings syntax = *syntax_;
  for (const Term declaration : operators) {
    if (!define_operators(declaration, builder_.program().module, syntax)) {
      diagnostics_.warning("operator", span, "the system refuses this operator declaration");
    }
  }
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

void Load::add_import(Term specification, const LoadGoal& load, Span span) {
  const Lookup lookup = find_source(specification, *span.file, options_.library_paths);
  Interface interface = select_imports(modules_.interface_of(lookup), load.selection);
  if (!lookup.path) {
    diagnostics_.warning("missing-file", span, lookup.failure());
  } else if (!interface.is_module && !lookup.is_library) {
    builder_.keep_program(fmt::format("it loads {} in a way not followed", *lookup.path), span);
  }
  if (interface.rewrites_sentences) {
    builder_.keep_program(fmt::format("it loads {}, which rewrites sentences", lookup.name), span);
  }
  if (load.imports_operators) {
    define(interface.global, span);
    define(interface.operators, span);
  }
  if (load.selection && load.selection.is_cons()) {
    for (const PredicateKey key : interface.predicates) builder_.note_named_import(key);
  }
  builder_.program().imports.push_back({specification, lookup.is_library, lookup.path.has_value(),
                                        std::move(interface.predicates), span,
                                        lookup.path.value_or("")});
}

// A unit of tests is a module, so its operators and flags end with it.
void Load::follow_tests(Term goal) {
  const bool begins = !goal.is("end_tests", 1);
  if (begins == setting_.is_in_tests) return;
  setting_.is_in_tests = begins;
  if (begins) {
    syntax_before_tests_ = syntax_;
  } else {
    syntax_ = syntax_before_tests_;
  }
}

}  // namespace burnish::loading
