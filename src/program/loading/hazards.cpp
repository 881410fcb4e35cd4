#include "program/loading/hazards.hpp"

#include <algorithm>

#include "program/flags.hpp"
#include "program/goal.hpp"
#include "program/loading/indicators.hpp"
#include "program/loading/syntax_directives.hpp"
#include "term/traverse.hpp"

namespace burnish::loading {
namespace {

bool is_among(std::string_view name, std::initializer_list<std::string_view> names) {
  return std::ranges::find(names, name) != names.end();
}

// The value is null if it is not known.
bool changes_semantics(std::string_view flag, Term value) {
  if (is_among(flag, {"occurs_check", "iso", "char_conversion", "allow_variable_name_as_functor",
                      "allow_dot_in_atom", "protect_static_code"})) {
    return !value || (!value.is("false", 0) && !value.is("off", 0));
  }
  if (flag == "print_write_options") {
    return !value || has_subterm(value, [](Term part) {
      return part.is_variable() || (part.is_callable() && part.name().text() == "portray_goal");
    });
  }
  return is_among(flag, {"float_underflow", "float_rounding", "max_rational_size",
                         "max_integer_size", "strict_iso"});
}

void note_flag(const FlagSetting& setting, Hazards& hazards) {
  if (!setting.flag) {
    hazards.sets_computed_flag = true;
  } else if (is_reading_flag(setting.flag)) {
    hazards.sets_reading_flag = true;
  } else if (changes_semantics(setting.flag.name().text(), setting.value)) {
    hazards.semantic_flag = setting.flag.name();
  }
}

void note_changed_clause(Term clause, Hazards& hazards) {
  clause = strip_module(clause).term;
  const Term head = strip_module(clause.is(atoms::neck, 2) ? clause.arg(0) : clause).term;
  if (head.is_callable()) hazards.changed.push_back(key_of(head));
}

void note_declaration(Term specification, Hazards& hazards) {
  for (const Qualified& part : declared_parts(specification)) {
    if (const auto key = parse_indicator(part.term)) {
      hazards.changed.push_back(*key);
    } else if (part.term.is_variable() || part.term.is(atoms::slash, 2)) {
      hazards.declares_unknown = true;
    } else {
      note_changed_clause(part.term, hazards);
    }
  }
}

bool is_declaring(std::string_view name) {
  return is_among(name, {"dynamic", "thread_local", "multifile", "table", "abolish"});
}

bool is_loading(std::string_view name) {
  return is_among(name, {"consult", "ensure_loaded", "load_files", "use_module"});
}

// As in `maplist(dynamic, Indicators)`.
void note_closure(Term goal, Hazards& hazards) {
  const bool takes_closure =
      is_among(goal.name().text(), {"call", "maplist", "include", "exclude", "apply"});
  if (!takes_closure || goal.arity() < 2) return;
  const Term closure = strip_module(goal.arg(0)).term;
  if (closure.is("op", 2)) {
    const Term type = closure.arg(1);
    hazards.defines_operators |= type.is_atom() && parse_operator_type(type.name().text());
  } else if (closure.is_atom()) {
    hazards.declares_unknown |= is_declaring(closure.name().text());
    hazards.loads_files |= is_loading(closure.name().text());
  }
}

void note_goal(Term goal, Hazards& hazards) {
  const std::string_view name = goal.name().text();
  if (goal.is("compile_aux_clauses", 1)) {
    hazards.compiles_clauses = true;
  } else if (name == "$set_source_module") {
    hazards.switches_module = true;
  } else if (goal.is("op", 3)) {
    const Term type = goal.arg(1);
    hazards.defines_operators |=
        type.is_variable() || (type.is_atom() && parse_operator_type(type.name().text()));
  } else if (goal.is("abolish", 2) && goal.arg(0).is_atom() && goal.arg(1).is_small_integer()) {
    hazards.changed.push_back(
        {goal.arg(0).name(), static_cast<std::uint32_t>(goal.arg(1).small_value())});
  } else if (is_among(name, {"assert", "asserta", "assertz", "retract", "retractall",
                             "wrap_predicate", "redefine_system_predicate"})) {
    note_changed_clause(goal.arg(0), hazards);
  } else if (is_declaring(name)) {
    if (goal.arity() == 1 || name == "dynamic") note_declaration(goal.arg(0), hazards);
  } else if (is_loading(name)) {
    hazards.loads_files = hazards.loads_files || !goal.arg(0).is("library", 1);
  }
}

// SWI-Prolog compiles `Module:Goal` in line even if the module is a variable.
bool cuts_in_unknown_module(Term goal) {
  if (!goal.is(atoms::colon, 2) || !goal.arg(0).is_variable()) return false;
  bool cuts = false;
  for_each_subterm(goal, [&](Term part) {
    cuts = cuts || part == atoms::cut;
    return is_control_construct(part) || part.is(atoms::colon, 2);
  });
  return cuts;
}

bool occurs_once(Term variable, Term clause) {
  std::size_t count = 0;
  for_each_variable(clause, [&](VariableId id) { count += id == variable.variable_id() ? 1 : 0; });
  return count == 1;
}

}  // namespace

Hazards find_hazards(Term term, Dialect dialect) {
  Hazards hazards;
  for_each_subterm(term, [&](Term part) {
    if (part.is_cons() || part.is(atoms::comma, 2)) return true;
    if (const auto setting = flag_setting(part)) note_flag(*setting, hazards);
    if (part.arity() == 0) return false;
    if (dialect == Dialect::swi && (part.name() == atoms::dict || part.is(".", 2))) {
      hazards.uses_dicts = true;
    }
    note_goal(part, hazards);
    note_closure(part, hazards);
    return true;
  });
  return hazards;
}

Atom hazardous_flag_named_in(Term term) {
  Atom named;
  for_each_subterm(term, [&](Term part) {
    if (part.is_atom() && (is_reading_flag(part) || changes_semantics(part.name().text(), Term())))
      named = part.name();
    return !named;
  });
  return named;
}

std::string_view body_irregularity(Term clause, Term body, Dialect dialect) {
  const bool is_swi = dialect == Dialect::swi;
  std::string_view reason;
  for_each_subterm(body, [&](Term part) {
    if (part.is_variable()) {
      if (is_swi && occurs_once(part, clause)) reason = "a clause calls a variable that is unbound";
    } else if (!part.is_callable() || (is_swi && part == atoms::nil)) {
      reason = "a clause has a goal that is not callable";
    } else if (part.is_compound() && part.arity() == 0) {
      reason = "a clause has a goal with empty parentheses";
    } else if (!is_swi && part.is(atoms::bar, 2)) {
      reason = "a clause has `|` as a goal, which is no disjunction in this dialect";
    } else if (is_swi && cuts_in_unknown_module(part)) {
      reason = "a clause has a cut that is qualified with a variable";
    } else if (part.is("$", 0) || part.is("$", 1)) {
      if (is_swi) reason = "a clause checks its determinism with `$`";
    }
    return is_control_construct(part) || (part.is(atoms::colon, 2) && part.arg(0).is_atom());
  });
  return reason;
}

bool is_special_head(Term head) {
  return head.is_cons() || head == atoms::nil || head.is("?=>", 2) || head.is(atoms::neck, 1) ||
         head.is(atoms::grammar_neck, 2) || (head.is(":=", 2) && head.arg(0).is(".", 2));
}

bool is_rewriting_directive(Term goal) {
  if (goal.is("expects_dialect", 1)) return !goal.arg(0).is("swi", 0);
  return goal.is("setting", 4) || goal.is("char_conversion", 2) ||
         (goal.arity() == 1 &&
          is_among(goal.name().text(),
                   {"record", "persistent", "coinductive", "chr_constraint", "arithmetic_function",
                    "lazy_list_iterator", "set_module", "compile_aux_clauses"}));
}

}  // namespace burnish::loading
