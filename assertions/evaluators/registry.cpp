#include "assertions/evaluators/registry.hpp"

namespace burnish {

std::span<const evaluators::Builtin> evaluators::all_builtins() {
  static const std::vector<Builtin> all = [] {
    std::vector<Builtin> joined;
    for (const auto family :
         {arithmetic_builtins(), type_test_builtins(), comparison_builtins(), inspection_builtins(),
          integer_builtins(), list_builtins(), sorting_builtins(), conversion_builtins(),
          substring_builtins(), character_builtins()}) {
      joined.insert(joined.end(), family.begin(), family.end());
    }
    return joined;
  }();
  return all;
}

Evaluator find_evaluator(PredicateKey key, Dialect dialect) {
  for (const evaluators::Builtin& builtin : evaluators::all_builtins()) {
    if (builtin.arity == key.arity && builtin.name == key.name.text() &&
        includes(builtin.dialects, dialect)) {
      return builtin.evaluator;
    }
  }
  return nullptr;
}

}  // namespace burnish
