// Sets of Boolean variables, and what the representations of Boolean functions have in common.
#pragma once

#include <algorithm>
#include <bit>
#include <boost/container/small_vector.hpp>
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
    return left.words_ < right.words_;
  }

  bool empty() const { return words_.empty(); }
  std::size_t size() const {
    std::size_t count = 0;
    for (const Word word : words_) count += std::popcount(word);
    return count;
  }
  // One more than the highest member, or 0.
  VariableId limit() const {
    if (empty()) return 0;
    return static_cast<VariableId>(words_.size() * word_bits - std::countl_zero(words_.back()));
  }
  bool contains(VariableId member) const {
    return member / word_bits < words_.size() && (words_[member / word_bits] & bit(member)) != 0;
  }
  bool includes(const Propositions& other) const {
    if (other.words_.size() > words_.size()) return false;
    for (std::size_t i = 0; i < other.words_.size(); ++i) {
      if ((other.words_[i] & ~words_[i]) != 0) return false;
    }
    return true;
  }
  std::size_t hash() const {
    std::size_t seed = 0;
    for (const Word word : words_) seed = mix_hash(seed + 1, word);
    return seed;
  }

  // In ascending order. `visit` must not change the set.
  template <class Visit>
  void for_each(Visit visit) const {
    for (std::size_t i = 0; i < words_.size(); ++i) {
      for (Word rest = words_[i]; rest != 0; rest &= rest - 1) {
        visit(static_cast<VariableId>(i * word_bits + std::countr_zero(rest)));
      }
    }
  }

  void insert(VariableId member) {
    if (member / word_bits >= words_.size()) words_.resize(member / word_bits + 1);
    words_[member / word_bits] |= bit(member);
  }
  void erase(VariableId member) {
    if (!contains(member)) return;
    words_[member / word_bits] &= ~bit(member);
    trim();
  }
  Propositions& operator|=(const Propositions& other) {
    if (other.words_.size() > words_.size()) words_.resize(other.words_.size());
    for (std::size_t i = 0; i < other.words_.size(); ++i) words_[i] |= other.words_[i];
    return *this;
  }
  Propositions& operator&=(const Propositions& other) {
    if (other.words_.size() < words_.size()) words_.resize(other.words_.size());
    for (std::size_t i = 0; i < words_.size(); ++i) words_[i] &= other.words_[i];
    return trim();
  }
  Propositions& operator-=(const Propositions& other) {
    const std::size_t count = std::min(words_.size(), other.words_.size());
    for (std::size_t i = 0; i < count; ++i) words_[i] &= ~other.words_[i];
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

  Propositions& trim() {
    while (!words_.empty() && words_.back() == 0) words_.pop_back();
    return *this;
  }

  boost::container::small_vector<Word, 2> words_;  // the last is not 0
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
