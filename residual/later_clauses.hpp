// SWI-Prolog builds an index only if enough clauses have a key for it. A clause that is made of
// several loses keys, so the index that ruled out a later clause may no longer be built.
#pragma once

#include <unordered_set>

#include "term/term.hpp"

namespace burnish {

class LaterClauses {
 public:
  void add(Term head) { symbols_.insert(first_symbol(head)); }

  // Whether the first argument does not tell one of them from this head.
  bool has_rival_of(Term head) const {
    const std::uint64_t symbol = first_symbol(head);
    if (symbol == any_symbol) return !symbols_.empty();
    return symbols_.contains(symbol) || symbols_.contains(any_symbol);
  }

 private:
  static constexpr std::uint64_t any_symbol = 0;

  static std::uint64_t first_symbol(Term head) {
    if (head.arity() == 0 || head.arg(0).is_variable()) return any_symbol;
    const Term first = head.arg(0);
    return first.is_compound() ? mix_hash(Term(first.name()).hash(), first.arity()) : first.hash();
  }

  std::unordered_set<std::uint64_t> symbols_;
};

}  // namespace burnish
