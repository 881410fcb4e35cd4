#pragma once

#include "term/term.hpp"

namespace burnish {

struct PredicateKey {
  Atom name;
  std::uint32_t arity = 0;
  friend bool operator==(const PredicateKey&, const PredicateKey&) = default;
};

// The goal must be callable.
inline PredicateKey key_of(Term goal) { return {goal.name(), goal.arity()}; }

}  // namespace burnish

template <>
struct std::hash<burnish::PredicateKey> {
  std::size_t operator()(const burnish::PredicateKey& key) const noexcept {
    return burnish::mix_hash(key.name.hash(), key.arity);
  }
};
