// Sets of Boolean variables, and what the representations of Boolean functions have in common.
#pragma once

#include <algorithm>
#include <bit>
#include <functional>
#include <limits>
#include <vector>

#include "term/term.hpp"

namespace burnish {

class Propositions {
 public:
  Propositions() = default;
  Propositions(std::initializer_list<VariableId> members) {
    for (const VariableId member : members) insert(member);
  }

  friend bool operator==(const Propositions&, const Propositions&) = default;
  friend bool operator<(const Propositions& left, const Propositions& right) {
    return left.first_ != right.first_ ? left.first_ < right.first_ : left.rest_ < right.rest_;
  }

  bool empty() const { return first_ == 0 && rest_.empty(); }
  std::size_t size() const {
    std::size_t count = std::popcount(first_);
    for (const Word bits : rest_) count += std::popcount(bits);
    return count;
  }
  // One more than the highest member, or 0.
  VariableId limit() const {
    return static_cast<VariableId>(rest_.size() * word_bits + std::bit_width(word(rest_.size())));
  }
  bool contains(VariableId member) const { return (word(member / word_bits) & bit(member)) != 0; }
  bool includes(const Propositions& other) const {
    if ((other.first_ & ~first_) != 0 || other.rest_.size() > rest_.size()) return false;
    for (std::size_t i = 0; i < other.rest_.size(); ++i) {
      if ((other.rest_[i] & ~rest_[i]) != 0) return false;
    }
    return true;
  }
  std::size_t hash() const {
    std::size_t seed = mix_hash(1, first_);
    for (const Word bits : rest_) seed = mix_hash(seed + 1, bits);
    return seed;
  }

  // In ascending order. `visit` must not change the set.
  template <class Visit>
  void for_each(Visit visit) const {
    for (std::size_t i = 0; i <= rest_.size(); ++i) {
      for (Word bits = word(i); bits != 0; bits &= bits - 1) {
        visit(static_cast<VariableId>(i * word_bits + std::countr_zero(bits)));
      }
    }
  }

  void insert(VariableId member) {
    if (member / word_bits > rest_.size()) rest_.resize(member / word_bits);
    word_of(member) |= bit(member);
  }
  void erase(VariableId member) {
    if (!contains(member)) return;
    word_of(member) &= ~bit(member);
    trim();
  }
  Propositions& operator|=(const Propositions& other) {
    first_ |= other.first_;
    if (other.rest_.size() > rest_.size()) rest_.resize(other.rest_.size());
    for (std::size_t i = 0; i < other.rest_.size(); ++i) rest_[i] |= other.rest_[i];
    return *this;
  }
  Propositions& operator&=(const Propositions& other) {
    first_ &= other.first_;
    for (std::size_t i = 0; i < rest_.size(); ++i) rest_[i] &= other.word(i + 1);
    return trim();
  }
  Propositions& operator-=(const Propositions& other) {
    first_ &= ~other.first_;
    for (std::size_t i = 0; i < rest_.size(); ++i) rest_[i] &= ~other.word(i + 1);
    return trim();
  }
  friend Propositions operator|(Propositions left, const Propositions& right) {
    left |= right;
    return left;
  }
  friend Propositions operator&(Propositions left, const Propositions& right) {
    left &= right;
    return left;
  }
  friend Propositions operator-(Propositions left, const Propositions& right) {
    left -= right;
    return left;
  }

 private:
  using Word = std::uint64_t;
  static constexpr std::size_t word_bits = 64;
  static Word bit(VariableId member) { return Word{1} << (member % word_bits); }

  Word word(std::size_t index) const {
    if (index == 0) return first_;
    return index <= rest_.size() ? rest_[index - 1] : 0;
  }
  Word& word_of(VariableId member) {
    return member < word_bits ? first_ : rest_[member / word_bits - 1];
  }
  Propositions& trim() {
    while (!rest_.empty() && rest_.back() == 0) rest_.pop_back();
    return *this;
  }

  Word first_ = 0;
  std::vector<Word> rest_;  // the last is not 0
};

// What to put in the place of each variable: another one, or `constant_true`.
using Replacement = std::function<VariableId(VariableId)>;
inline constexpr VariableId constant_true = std::numeric_limits<VariableId>::max();

// If all of `conditions` hold, then so does at least one of `alternatives`.
struct Implicate {
  Propositions conditions;
  Propositions alternatives;
};

// The variables that a function makes true, and pairs that link those others that it makes equal.
struct Factors {
  Propositions truths;
  std::vector<std::pair<VariableId, VariableId>> equalities;
};

}  // namespace burnish
