// Whether unfolding pays for the code that it makes. An interpreter does many steps for each goal
// that it emits. An ordinary program is mostly copied, and would only grow.
#pragma once

#include "program/goal.hpp"
#include "unfold/options.hpp"

namespace burnish {

struct Tally {
  std::size_t weight = 0;  // calls and branches of the code, which unifications alone do not raise
  std::size_t size = 0;    // nodes of the code
  std::size_t gain = 0;    // steps done now that the code need not do

  Tally operator-(const Tally& earlier) const {
    return {weight - earlier.weight, size - earlier.size, gain - earlier.gain};
  }
  Tally operator+(const Tally& more) const {
    return {weight + more.weight, size + more.size, gain + more.gain};
  }
};

// How much code a gain may cost. A program that grows too much is specialized again with more
// thrift.
class Thrift {
 public:
  // With code of up to `free_size` nodes, anything pays.
  bool pays(const Tally& tally, std::size_t free_size) const;
  // How many versions of a predicate may be mostly copies of it.
  std::size_t max_unpaid_versions() const;
  // How many versions of a goal may differ only in which arguments are fresh.
  std::size_t max_modes() const;
  bool is_utmost() const;
  std::size_t level() const { return level_; }
  void raise() { ++level_; }
  // The program's own predicates stay in the result anyway, so a mere copy of one is waste.
  bool calls_originals() const { return calls_originals_; }
  void call_originals() { calls_originals_ = true; }

 private:
  std::size_t level_ = 0;
  bool calls_originals_ = false;
};

// Whether a result of `size` nodes is worth having. Only code that saves many steps may be much
// larger than its input.
bool is_worth_its_size(std::size_t size, std::size_t input_size, const Tally& unfolded);

// A call of which nothing is known gains little, at a cost for each clause. In a huge module, the
// rest of such calls go to the predicates as they are once this many clauses, or this much work on
// versions, would be passed.
std::size_t max_general_clauses(const UnfoldOptions& options);
bool is_crowded(std::size_t versions, std::size_t steps, std::size_t predicates,
                const UnfoldOptions& options);

// The weight and size of some code.
Tally measure(const Goal& code);
// Nodes of a term as it is written, where repeated large subterms are shared.
std::size_t written_size(Term term);

}  // namespace burnish
