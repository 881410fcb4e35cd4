// A finite set of variables as bits. The first 64 need no allocation.
#pragma once

#include <bit>
#include <memory>
#include <span>
#include <vector>

#include "term/term.hpp"

namespace burnish::sharing {

class VariableSet {
 public:
  VariableSet() = default;
  explicit VariableSet(VariableId variable) { insert(variable); }
  explicit VariableSet(std::span<const VariableId> variables) {
    for (const VariableId variable : variables) insert(variable);
  }
  VariableSet(const VariableSet& other) : low_(other.low_) {
    if (other.high_) high_ = std::make_unique<Words>(*other.high_);
  }
  VariableSet(VariableSet&&) noexcept = default;
  VariableSet& operator=(const VariableSet& other) { return *this = VariableSet(other); }
  VariableSet& operator=(VariableSet&&) noexcept = default;
  ~VariableSet() = default;

  bool empty() const { return low_ == 0 && !high_; }
  bool has_several() const { return (low_ & (low_ - 1)) != 0 || (high_ && size() > 1); }
  std::size_t size() const;
  std::size_t hash() const;
  bool contains(VariableId variable) const {
    return (word(variable / word_bits) >> (variable % word_bits) & 1U) != 0;
  }
  bool meets(const VariableSet& other) const {
    return (low_ & other.low_) != 0 || (high_ && other.high_ && high_meets(other));
  }
  bool is_within(const VariableSet& other) const {
    return (low_ & ~other.low_) == 0 && (!high_ || high_is_within(other));
  }

  // In ascending order.
  template <class Visit>
  void for_each(Visit visit) const {
    for (std::size_t index = 0; index <= high().size(); ++index) {
      for (Word bits = word(index); bits != 0; bits &= bits - 1) {
        visit(static_cast<VariableId>(index * word_bits + std::countr_zero(bits)));
      }
    }
  }

  void insert(VariableId variable) {
    (variable < word_bits ? low_ : grow_to(variable / word_bits)) |= Word{1}
                                                                     << (variable % word_bits);
  }
  VariableSet& operator|=(const VariableSet& other) {
    low_ |= other.low_;
    if (other.high_) add_high(other);
    return *this;
  }
  VariableSet& operator&=(const VariableSet& other) {
    low_ &= other.low_;
    if (high_) mask_high(other, 0);
    return *this;
  }
  VariableSet& operator-=(const VariableSet& other) {
    low_ &= ~other.low_;
    if (high_ && other.high_) mask_high(other, ~Word{0});
    return *this;
  }
  friend VariableSet operator|(VariableSet left, const VariableSet& right) {
    return std::move(left |= right);
  }
  friend VariableSet operator&(VariableSet left, const VariableSet& right) {
    return std::move(left &= right);
  }
  friend VariableSet operator-(VariableSet left, const VariableSet& right) {
    return std::move(left -= right);
  }

  friend bool operator==(const VariableSet& left, const VariableSet& right) {
    return left.low_ == right.low_ && (left.high_ == right.high_ || left.compare_high(right) == 0);
  }
  // As binary numbers, so a set comes after its subsets.
  friend bool operator<(const VariableSet& left, const VariableSet& right) {
    const int order = left.high_ == right.high_ ? 0 : left.compare_high(right);
    return order == 0 ? left.low_ < right.low_ : order < 0;
  }

 private:
  using Word = std::uint64_t;
  using Words = std::vector<Word>;
  static constexpr std::size_t word_bits = 64;

  std::span<const Word> high() const { return high_ ? *high_ : std::span<const Word>(); }
  Word word(std::size_t index) const {
    if (index == 0) return low_;
    return index <= high().size() ? (*high_)[index - 1] : 0;
  }
  Word& grow_to(std::size_t index);
  bool high_meets(const VariableSet& other) const;
  bool high_is_within(const VariableSet& other) const;
  int compare_high(const VariableSet& other) const;
  void add_high(const VariableSet& other);
  void mask_high(const VariableSet& other, Word flip);

  Word low_ = 0;
  std::unique_ptr<Words> high_;  // absent, or with a last word that is not 0
};

}  // namespace burnish::sharing
