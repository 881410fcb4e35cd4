// The operator table, and the operators that each dialect starts with.
#include "syntax/operators.hpp"

#include <algorithm>
#include <span>

namespace burnish {
namespace {

using enum OperatorType;

struct Row {
  Operator definition;
  std::string_view names;  // separated by spaces
};

constexpr std::array standard_rows{
    Row{{1200, xfx}, ":- -->"},
    Row{{1200, fx}, ":- ?-"},
    Row{{1100, xfy}, ";"},
    Row{{1050, xfy}, "->"},
    Row{{1000, xfy}, ","},
    Row{{900, fy}, "\\+"},
    Row{{700, xfx}, R"(= \= == \== @< @> @=< @>= =.. is =:= =\= < > =< >=)"},
    Row{{500, yfx}, R"(+ - /\ \/)"},
    Row{{400, yfx}, "* / // rem mod div << >>"},
    Row{{200, xfx}, "**"},
    Row{{200, xfy}, "^"},
    Row{{200, fy}, "- + \\"},
};

constexpr std::array swi_rows{
    Row{{1200, xfx}, "=>"},
    Row{{1150, fx},
        "dynamic discontiguous initialization meta_predicate module_transparent multifile public "
        "table thread_initialization thread_local volatile"},
    Row{{1105, xfy}, "|"},
    Row{{1050, xfy}, "*->"},
    Row{{800, xfx}, ":="},
    Row{{700, xfx}, "as =@= \\=@= >:< :<"},
    Row{{600, xfy}, ":"},
    Row{{400, yfx}, "xor rdiv"},
    Row{{100, yfx}, "."},
    Row{{1, fx}, "$"},
};

constexpr std::array gnu_rows{
    Row{{1105, xfy}, "|"},
    Row{{1050, xfy}, "*->"},
    Row{{750, xfy}, "#<=> #\\<=>"},
    Row{{740, xfy}, "#==> #\\==>"},
    Row{{730, xfy}, "##"},
    Row{{730, yfx}, R"(#\/ #\\/)"},
    Row{{720, yfx}, R"(#/\ #\/\)"},
    Row{{710, fy}, "#\\"},
    Row{{700, xfx}, R"(#= #\= #< #=< #> #>= #=# #\=# #<# #=<# #># #>=#)"},
    Row{{600, xfy}, ":"},
};

void define_rows(Store& store, OperatorTable& table, std::span<const Row> rows) {
  for (const Row& row : rows) {
    for (std::size_t start = 0; start < row.names.size();) {
      const std::size_t end = std::min(row.names.find(' ', start), row.names.size());
      table.define(store.atom(row.names.substr(start, end - start)), row.definition);
      start = end + 1;
    }
  }
}

}  // namespace

Fixity fixity_of(OperatorType type) {
  if (type == fx || type == fy) return Fixity::prefix;
  return type == xf || type == yf ? Fixity::postfix : Fixity::infix;
}

std::optional<OperatorType> parse_operator_type(std::string_view name) {
  constexpr std::array<std::string_view, 7> names{"fx", "fy", "xfx", "xfy", "yfx", "xf", "yf"};
  const auto* const found = std::ranges::find(names, name);
  if (found == names.end()) return std::nullopt;
  return static_cast<OperatorType>(found - names.begin());
}

OperatorTable::OperatorTable(Store& store) {
  define_rows(store, *this, standard_rows);
  if (store.dialect() == Dialect::swi) define_rows(store, *this, swi_rows);
  if (store.dialect() == Dialect::gnu) define_rows(store, *this, gnu_rows);
}

void OperatorTable::define(Atom name, Operator definition) {
  auto& slots = definitions_[name];
  slots[static_cast<std::size_t>(fixity_of(definition.type))] = definition;
  if (std::ranges::all_of(slots, [](Operator slot) { return slot.priority == 0; })) {
    definitions_.erase(name);
  }
}

std::optional<Operator> OperatorTable::find(Atom name, Fixity fixity) const {
  const auto found = definitions_.find(name);
  if (found == definitions_.end()) return std::nullopt;
  const Operator definition = found->second[static_cast<std::size_t>(fixity)];
  return definition.priority == 0 ? std::nullopt : std::optional(definition);
}

bool OperatorTable::operator==(const OperatorTable& other) const = default;

bool OperatorTable::is_operator(Atom name) const { return definitions_.contains(name); }

}  // namespace burnish
