// A set in one array, for the records of walks over large terms: a set of nodes costs several times
// the walk itself. `Element()` marks a free slot, and is never inserted.
#pragma once

#include <algorithm>
#include <cstddef>
#include <functional>
#include <utility>
#include <vector>

#include "term/term.hpp"

namespace burnish {

template <class Element, class Hash = std::hash<Element>>
class FlatSet {
 public:
  // Whether the element is new.
  bool insert(const Element& element) {
    if (2 * size_ >= slots_.size()) grow();
    Element& slot = slot_of(element);
    if (slot == element) return false;
    slot = element;
    ++size_;
    return true;
  }

 private:
  Element& slot_of(const Element& element) {
    for (std::size_t index = mix_hash(1, Hash()(element));; ++index) {
      Element& slot = slots_[index & (slots_.size() - 1)];
      if (slot == element || slot == Element()) return slot;
    }
  }

  void grow() {
    constexpr std::size_t first_capacity = 256;
    const std::size_t capacity = std::max(first_capacity, 4 * slots_.size());
    for (const Element& element : std::exchange(slots_, std::vector<Element>(capacity))) {
      if (element != Element()) slot_of(element) = element;
    }
  }

  std::vector<Element> slots_;  // a power of two of them
  std::size_t size_ = 0;
};

}  // namespace burnish
