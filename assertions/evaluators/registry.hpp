// The tables in which each family of evaluators names its builtins.
#pragma once

#include <span>
#include <string_view>

#include "assertions/evaluators/call.hpp"

namespace burnish::evaluators {

// The dialects that have a builtin or an arithmetic function. `both` leaves out `iso`.
enum class In : std::uint8_t { swi, gnu, both, all };

constexpr bool includes(In dialects, Dialect dialect) {
  if (dialects == In::swi) return dialect == Dialect::swi;
  if (dialects == In::gnu) return dialect == Dialect::gnu;
  return dialects == In::all || dialect != Dialect::iso;
}

struct Builtin {
  std::string_view name;
  std::uint32_t arity;
  In dialects;
  Evaluator evaluator;
};

template <Outcome (*Evaluate)(const Call&)>
Outcome run(Term goal, const EvaluationContext& context) {
  return Evaluate(Call(goal, context));
}

std::span<const Builtin> arithmetic_builtins();
std::span<const Builtin> type_test_builtins();
std::span<const Builtin> comparison_builtins();
std::span<const Builtin> inspection_builtins();
std::span<const Builtin> integer_builtins();
std::span<const Builtin> list_builtins();
std::span<const Builtin> sorting_builtins();
std::span<const Builtin> conversion_builtins();
std::span<const Builtin> substring_builtins();
std::span<const Builtin> character_builtins();

// Those of every family.
std::span<const Builtin> all_builtins();

}  // namespace burnish::evaluators
