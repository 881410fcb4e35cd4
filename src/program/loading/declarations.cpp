// The part of the Builder that follows declarations of predicates.
#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "program/loading/builder.hpp"
#include "program/loading/indicators.hpp"
#include "term/traverse.hpp"

namespace burnish::loading {
namespace {

constexpr std::array<std::string_view, 4> standard_declarations{"dynamic", "discontiguous",
                                                                "multifile", "public"};
constexpr std::array<std::string_view, 5> swi_declarations{
    "thread_local", "table", "meta_predicate", "module_transparent", "det"};

bool is_declaration(Term goal, Dialect dialect) {
  if (dialect == Dialect::swi && goal.is("dynamic", 2)) return true;
  if (goal.arity() != 1) return false;
  const auto lists = [&](const auto& names) {
    return std::ranges::find(names, goal.name().text()) != names.end();
  };
  return lists(standard_declarations) || (dialect != Dialect::gnu && lists(swi_declarations));
}

// Tables with modes and meta-predicates are declared by a head.
std::optional<PredicateKey> declared_key(std::string_view kind, Term part) {
  if (kind != "meta_predicate") {
    if (const auto key = parse_indicator(part)) return key;
    if (kind != "table" || part.is(atoms::slash, 2)) return std::nullopt;
  }
  return part.is_callable() ? std::optional(key_of(part)) : std::nullopt;
}

// As in `table p/1 as (incremental, dynamic)`.
bool has_dynamic_option(Term specification) {
  return has_subterm(specification, [&](Term part) { return part.is("dynamic", 0); });
}

}  // namespace

bool Builder::declare(Term goal, Span span, const Setting& setting) {
  const auto [declaration, module] = strip_module(goal);
  if (!is_declaration(declaration, store_.dialect())) return false;
  const std::string_view kind = declaration.name().text();
  const bool adds_dynamic = kind == "table" && has_dynamic_option(declaration.arg(0));
  for (const Qualified& part : declared_parts(declaration.arg(0))) {
    const auto key = declared_key(kind, part.term);
    if (!key) {
      keep_program(fmt::format("a `{}` declaration is not understood", kind), span);
      continue;
    }
    Predicate& predicate = mention(*key, part.module ? part.module : module, setting);
    declare_one(kind, part.term, predicate);
    if (adds_dynamic) predicate.is_dynamic = true;
  }
  return true;
}

void Builder::declare_one(std::string_view kind, Term part, Predicate& predicate) {
  if (kind == "dynamic" || kind == "thread_local") predicate.is_dynamic = true;
  if (kind == "multifile") predicate.is_multifile = true;
  if (kind == "table") predicate.is_tabled = true;
  if (kind == "public") predicate.is_public = true;
  if (kind == "meta_predicate") predicate.meta_declaration = part;
  if (kind == "module_transparent") keep(predicate, "it is declared module_transparent");
  if (kind == "det") keep(predicate, "it is declared det, which is checked at run time");
  // Outside SWI-Prolog a declaration counts only before the first clause.
  if (kind == "discontiguous" && predicate.clauses.empty()) {
    histories_[predicate.key].is_discontiguous = true;
  }
}

}  // namespace burnish::loading
