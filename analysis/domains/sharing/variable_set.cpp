// The words of a set beyond its first.
#include "analysis/domains/sharing/variable_set.hpp"

#include <algorithm>

namespace burnish::sharing {

std::size_t VariableSet::size() const {
  std::size_t count = std::popcount(low_);
  for (const Word bits : high()) count += std::popcount(bits);
  return count;
}

std::size_t VariableSet::hash() const {
  std::size_t mixed = low_;
  for (const Word bits : high()) mixed = mix_hash(mixed, bits);
  return mixed;
}

VariableSet::Word& VariableSet::grow_to(std::size_t index) {
  if (!high_) high_ = std::make_unique<Words>();
  if (high_->size() < index) high_->resize(index);
  return (*high_)[index - 1];
}

bool VariableSet::high_meets(const VariableSet& other) const {
  for (std::size_t i = std::min(high().size(), other.high().size()); i > 0; --i) {
    if ((word(i) & other.word(i)) != 0) return true;
  }
  return false;
}

bool VariableSet::high_is_within(const VariableSet& other) const {
  for (std::size_t i = high().size(); i > 0; --i) {
    if ((word(i) & ~other.word(i)) != 0) return false;
  }
  return true;
}

int VariableSet::compare_high(const VariableSet& other) const {
  for (std::size_t i = std::max(high().size(), other.high().size()); i > 0; --i) {
    if (word(i) != other.word(i)) return word(i) < other.word(i) ? -1 : 1;
  }
  return 0;
}

void VariableSet::add_high(const VariableSet& other) {
  const std::span<const Word> added = other.high();
  grow_to(added.size());
  for (std::size_t i = 0; i < added.size(); ++i) (*high_)[i] |= added[i];
}

void VariableSet::mask_high(const VariableSet& other, Word flip) {
  Words& words = *high_;
  for (std::size_t i = 0; i < words.size(); ++i) words[i] &= other.word(i + 1) ^ flip;
  while (!words.empty() && words.back() == 0) words.pop_back();
  if (words.empty()) high_.reset();
}

}  // namespace burnish::sharing
