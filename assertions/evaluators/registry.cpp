#include "assertions/evaluators/registry.hpp"

namespace burnish {

Evaluator find_evaluator(PredicateKey key, Dialect dialect) {
  using namespace evaluators;
  for (const auto family : {arithmetic_builtins, type_test_builtins, comparison_builtins,
                            inspection_builtins, integer_builtins, list_builtins, sorting_builtins,
                            conversion_builtins, substring_builtins, character_builtins}) {
    for (const Builtin& builtin : family()) {
      if (builtin.arity == key.arity && builtin.name == key.name.text() &&
          includes(builtin.dialects, dialect)) {
        return builtin.evaluator;
      }
    }
  }
  return nullptr;
}

}  // namespace burnish
