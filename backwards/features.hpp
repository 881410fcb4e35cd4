// The types that an analysis tells apart. Each is closed under instantiation, and a set of them is
// a finite pre-interpretation: a term stands for the subset that it belongs to.
#pragma once

#include <vector>

#include "assertions/table.hpp"
#include "assertions/types.hpp"

namespace burnish {

using FeatureSet = std::uint64_t;  // by number in Features

class Features {
 public:
  static constexpr FeatureSet groundness = 1;

  Features(Store& store, const AssertionTable& assertions);

  // Those that help to establish a formula. Any choice is sound.
  FeatureSet wanted_by(Term statement);
  std::vector<Type> members(FeatureSet set) const;

 private:
  void add(Type type, FeatureSet& set);
  void add_leaves(Type type, FeatureSet& set);

  const TypeTable& types_;
  std::vector<Type> declared_;
  std::vector<Type> known_;
};

bool is_same_type(Type left, Type right, const TypeTable& types);
// True only if every term of `part` has `whole`.
bool is_subtype(Type part, Type whole, const TypeTable& types);

inline Type element_type(Type list) {
  --list.list_depth;
  return list;
}

}  // namespace burnish
