// The domain with one value: a point is reached, or it is not. It still finds the predicates that
// never succeed, and the goals that they make unreachable.
#pragma once

#include "analysis/domain.hpp"

namespace burnish {

struct Reachability {
  struct Value {
    friend bool operator==(Value, Value) = default;
  };

  static constexpr Equations equations = Equations::once;

  static Value initial() { return {}; }
  static std::size_t hash(Value /*value*/) { return 0; }
  static Facts facts(Value /*value*/, VariableId /*variable*/) { return Facts::none; }
  static std::string describe(Value /*value*/, VariableNames /*names*/) { return "true"; }
  static bool join(Value& /*value*/, Value /*other*/) { return false; }
  static void widen(Value& /*value*/, Value /*previous*/) {}
  static bool unify(Value& /*value*/, Term /*left*/, Term /*right*/) { return true; }
  static void instantiate(Value& /*value*/, Variables /*variables*/) {}
  static bool assume(Value& /*value*/, VariableId /*variable*/, Facts /*facts*/) { return true; }
  static bool relate(Value& /*value*/, Relation /*relation*/, Term /*left*/, Term /*right*/) {
    return true;
  }
  static void forget(Value& /*value*/, Variables /*variables*/) {}
  static Value project(Value /*value*/, Variables /*arguments*/) { return {}; }
  static bool extend(Value& /*value*/, Variables /*arguments*/, Value /*success*/) { return true; }
  static void encode(Value /*value*/, ArchiveWriter& /*writer*/) {}
  static Value decode(ArchiveReader& /*reader*/, VariableId /*arity*/) { return {}; }
};

}  // namespace burnish
