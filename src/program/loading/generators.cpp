// The part of the Builder that follows `:- record` and `:- persistent`. Their
// libraries rewrite these directives and nothing else, into predicates whose names are known.
#include <fmt/core.h>

#include "program/loading/builder.hpp"
#include "term/traverse.hpp"

namespace burnish::loading {
namespace {

// Of `Name`, `Name:Type` or either with `=Default`. No atom if it is none of these.
Atom field_name(Term field) {
  if (field.is(atoms::equals, 2)) field = field.arg(0);
  if (field.is(atoms::colon, 2)) field = field.arg(0);
  return field.is_atom() ? field.name() : Atom();
}

}  // namespace

bool Builder::follow_generator(Term goal) {
  if (store_.dialect() != Dialect::swi) return false;

  if (!goal.is("record", 1) && !goal.is("persistent", 1)) return false;
  bool is_understood = true;
  for (const Term part : operands(goal.arg(0), atoms::comma)) {
    is_understood = is_understood && part.is_callable() && !part.is(atoms::colon, 2) &&
                    (goal.is("record", 1) ? add_record(part) : add_persistent(part));
  }
  return is_understood;
}

bool Builder::add_record(Term record) {
  const std::string_view name = record.name().text();
  const auto add = [&](const std::string& predicate, std::uint32_t arity,
                       Term body = atoms::truth) {
    add_made_clause({store_.atom(predicate), arity}, body, program_.items.size(),
                    "`:- record` defines it");
  };
  add(fmt::format("default_{}", name), 1);
  add(fmt::format("is_{}", name), 1);
  add(fmt::format("{}_data", name), 3);
  add(fmt::format("set_{}_field", name), 3);
  for (const std::uint32_t arity : {2U, 3U}) {
    add(fmt::format("make_{}", name), arity);
    add(fmt::format("set_{}_fields", name), arity + 1);
  }
  const Term any = Term::variable(0);
  const Term assignment = store_.compound("setarg", {any, any, any});
  for (const Term field : record.args()) {
    const Atom label = field_name(field);
    if (!label) return false;
    add(fmt::format("{}_{}", name, label.text()), 2);
    add(fmt::format("set_{}_of_{}", label.text(), name), 3);
    add(fmt::format("set_{}_of_{}", label.text(), name), 2, assignment);
    add(fmt::format("nb_set_{}_of_{}", label.text(), name), 2, assignment);
  }
  // A type that the library does not know is checked by a predicate is_Type/1.
  for_each_subterm(record, [&](Term part) {
    if (part.is_atom()) {
      const Atom test = store_.atom(fmt::format("is_{}", part.name().text()));
      type_tests_.push_back({store_.compound(fmt::format("is_{}", name), {any}),
                             store_.compound(test, {any}), 1, program_.items.size(), true});
    }
    return true;
  });
  return true;
}

bool Builder::add_persistent(Term fact) {
  program_.find_or_add(key_of(fact)).is_dynamic = true;
  for (const char* action : {"assert", "asserta", "retract", "retractall"}) {
    add_made_clause({store_.atom(fmt::format("{}_{}", action, fact.name().text())), fact.arity()},
                    atoms::truth, program_.items.size(), "`:- persistent` defines it");
  }
  return true;
}

}  // namespace burnish::loading
