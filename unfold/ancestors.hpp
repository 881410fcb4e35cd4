// The ancestor stack and its whistle. A call is pushed when it is unfolded and popped at the mark
// that follows its body, so the stack holds just the covering ancestors of the next goal.
//
// Classic unfolding stops at the goal that blows the whistle, which peels a round off every loop.
// Here the whistle names the ancestor where the loop began, and unfolding goes back to make that a
// call.
#pragma once

#include <optional>
#include <unordered_map>
#include <vector>

#include "program/predicate_key.hpp"
#include "unfold/derivation.hpp"
#include "unfold/embedding.hpp"
#include "unfold/state.hpp"

namespace burnish {

struct Ancestor {
  Term goal;                 // resolved when it was selected; later bindings do not change it
  std::uint64_t choice = 0;  // stands for the clauses that it may use
  // Where to go back to.
  State::Mark state;
  std::size_t code_length = 0;
  std::size_t pending_length = 0;
  Tally tally;
  // The outermost ancestor, perhaps this one, that is a library call on trial.
  std::optional<std::size_t> trial;
  std::size_t work = 0;  // of the state
  std::size_t journal_length = 0;
};

// The ancestor at `index` starts a loop. `general` is its goal without the constants that vary.
struct Loop {
  std::size_t index;
  Term general;
  StopCause cause;
  bool is_computed = false;  // it is no loop after all: the static machine has its answers
};

class AncestorStack {
 public:
  // While nothing has been emitted since an ancestor, unfolding is plain evaluation, and is likely
  // to end although its goals grow. It may spend `speculation` steps on that hope.
  // With `keeps_lists`, each call copies its parent's list of ancestors and searches that. The
  // results are the same.
  AncestorStack(Store& store, Embedding& embedding, std::size_t speculation,
                bool keeps_lists = false)
      : store_(store),
        embedding_(embedding),
        speculation_(speculation),
        keeps_lists_(keeps_lists) {}

  std::optional<Loop> whistle(Term goal, std::uint64_t choice, const Path& path);
  void limit_speculation(std::size_t steps) { speculation_ = std::min(speculation_, steps); }
  bool speculation_failed() const { return speculation_failed_; }

  void push(const Ancestor& ancestor);
  void truncate(std::size_t new_size);
  std::size_t size() const { return entries_.size(); }
  // The most ancestors that were held at once, with their copies.
  std::size_t peak() const { return peak_; }
  const Ancestor& operator[](std::size_t index) const { return entries_[index].ancestor; }

 private:
  static constexpr std::uint32_t none = UINT32_MAX;
  struct Entry {
    Ancestor ancestor;
    // Each of these is about the ancestors of the same predicate.
    std::uint32_t previous = none;
    std::uint32_t first_at_this_clock = none;
    std::uint32_t smallest_size = 0;
  };

  std::uint32_t latest(Term goal) const;
  std::uint32_t push_list(Term goal);
  bool speculate(Term goal);
  std::optional<Loop> counting_loop(const std::vector<std::uint32_t>& alike, Term goal,
                                    const Path& path) const;

  Store& store_;
  Embedding& embedding_;
  std::size_t speculation_;
  bool keeps_lists_;
  bool speculation_failed_ = false;
  std::vector<Entry> entries_;
  std::unordered_map<PredicateKey, std::uint32_t> latest_;
  std::vector<std::vector<Term>> lists_;  // in the place of `latest_`
  std::size_t peak_ = 0;
};

}  // namespace burnish
