#include "program/writing/placement.hpp"

#include <algorithm>

#include "program/expansion.hpp"
#include "program/loading/indicators.hpp"
#include "program/loading/syntax_directives.hpp"
#include "term/traverse.hpp"

namespace burnish::writing {
namespace {

bool is_named(Term term, std::initializer_list<std::string_view> names) {
  return term.is_callable() && std::ranges::find(names, term.name().text()) != names.end();
}

// Goals that ask for the file, or set something that ends with it.
bool depends_on_file(Term goal) {
  if (goal.arity() == 0) return false;
  if (goal.is("set_prolog_flag", 2)) {
    return goal.arg(0).is_variable() ||
           is_named(goal.arg(0), {"optimise", "generate_debug_info", "xref", "emulated_dialect"});
  }
  if (goal.is("prolog_load_context", 2)) return !is_named(goal.arg(0), {"module", "directory"});
  // A check that stays off for too long only hides warnings.
  if (goal.is("style_check", 1)) return !goal.arg(0).is("-", 1);
  return is_named(goal, {"source_file", "source_location", "source_file_property",
                         "module_property", "begin_tests"});
}

// A file takes over a predicate that another file has defined, unless it is multifile.
bool may_take_over(Store& store, const Program& program) {
  KeySet shared = loading::user_hooks(store);
  for (const Item& item : program.items) {
    if (item.kind == Item::Kind::clause) {
      const auto [key, module] = defined_by(item.sentence.term);
      if (module && module != program.module && !shared.contains(key)) return true;
    } else if (item.kind == Item::Kind::directive) {
      for (const Term part : operands(goal_of(item), atoms::comma)) {
        const Term goal = loading::strip_module(part).term;
        if (!goal.is("multifile", 1)) continue;
        for (const auto& declared : loading::declared_parts(goal.arg(0))) {
          if (const auto key = loading::parse_indicator(declared.term)) shared.insert(*key);
        }
      }
    }
  }
  return false;
}

// Libraries whose loading changes nothing for other modules.
bool is_quiet_library(Term specification) {
  if (!specification.is("library", 1)) return false;
  const Term name = specification.arg(0);
  if (name.is(atoms::slash, 2)) return name.arg(0).is("dcg", 0);
  return is_named(name, {"lists", "assoc", "pairs", "ordsets", "error", "option", "rbtrees",
                         "aggregate", "readutil", "ugraphs", "heaps", "gensym", "occurs"});
}

bool is_idle(const Links& links, std::size_t module, const Item& item, Term goal) {
  if (const auto load = loading::parse_load_goal(goal)) {
    return std::ranges::all_of(load->files, [&](const LoadGoal::File& file) {
      if (file.into) return false;
      return links.find(module, item, file.specification) != nullptr ||
             is_quiet_library(file.specification) ||
             (load->is_lazy && file.specification.is("library", 1));
    });
  }
  if (has_subterm(goal, [](Term part) { return part.is(atoms::colon, 2); })) return false;
  if (goal.is("set_prolog_flag", 2)) return loading::is_reading_flag(goal.arg(0));
  return goal.is("module", 2) || goal.is("op", 3) || goal == atoms::truth ||
         (goal.arity() == 1 && is_named(goal, {"encoding", "style_check", "export", "mode", "det",
                                               "meta_predicate", "discontiguous", "public"}));
}

}  // namespace

void Nesting::pass(const Item& item) {
  const Term goal = goal_of(item);
  if (!goal) return;
  if (goal.is("if", 1)) ++conditions;
  if (goal.is("endif", 0)) --conditions;
  if (goal.is("begin_tests", 1) || goal.is("begin_tests", 2)) is_in_tests = true;
  if (goal.is("end_tests", 1)) is_in_tests = false;
}

Term goal_after_load(Term directive) {
  const bool waits = directive.is("initialization", 1) ||
                     (directive.is("initialization", 2) && directive.arg(1).is("after_load", 0));
  return waits ? directive.arg(0) : Term();
}

bool fits_in_section(Store& store, const Program& program) {
  if (!program.irregularity.empty() || may_take_over(store, program)) return false;
  Nesting nesting;
  for (const Item& item : program.items) {
    nesting.pass(item);
    if (item.kind == Item::Kind::clause && is_expansion_hook(defined_by(item.sentence.term).key))
      return false;
    const Term goal = goal_of(item);
    const bool can_be_moved = goal && goal_after_load(goal) && nesting.conditions == 0;
    const auto needs_file = [&](Term part) {
      return depends_on_file(part) || (goal_after_load(part) && !(can_be_moved && part == goal));
    };
    if (has_subterm(item.sentence.term, needs_file)) return false;
  }
  return true;
}

bool is_hollow(const Project& project, const Links& links, std::size_t module) {
  if (links.has_exports(module)) return false;
  return std::ranges::all_of(project.modules[module].items, [&](const Item& item) {
    if (item.kind != Item::Kind::directive) return item.kind == Item::Kind::assertion;
    return std::ranges::all_of(operands(goal_of(item), atoms::comma),
                               [&](Term goal) { return is_idle(links, module, item, goal); });
  });
}

std::unordered_set<Atom> qualifiers_in(const Project& project) {
  std::unordered_set<Atom> qualifiers;
  bool may_be_any = false;
  for (const Program& program : project.modules) {
    for (const Item& item : program.items) {
      for_each_subterm(item.sentence.term, [&](Term part) {
        if (part.is(atoms::colon, 2) && part.arg(0).is_atom())
          qualifiers.insert(part.arg(0).name());
        may_be_any = may_be_any || (part.is(atoms::colon, 2) && part.arg(0).is_variable());
        return true;
      });
    }
  }
  for (const Program& program : project.modules) {
    if (may_be_any && program.module) qualifiers.insert(program.module);
  }
  return qualifiers;
}

}  // namespace burnish::writing
