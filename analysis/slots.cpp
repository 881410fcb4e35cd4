// Liveness and slot allocation for one compiled rule. Edges lead forwards, so one backward pass
// finds where variables die, and a variable is live only between its first and its last step.
#include <algorithm>
#include <boost/dynamic_bitset.hpp>
#include <functional>
#include <queue>
#include <utility>

#include "analysis/code.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

// Variables are ranked in order of appearance, so those seen up to a step are the lowest ranks.
using Rank = std::uint32_t;
using RankSet = boost::dynamic_bitset<>;
constexpr Rank no_rank = std::numeric_limits<Rank>::max();

class SlotAllocator {
 public:
  SlotAllocator(Store& store, std::span<Step> steps, StepId start, VariableId limit)
      : store_(store), steps_(steps), start_(start), ranks_(limit, no_rank), uses_(steps.size()) {}

  void run() {
    for (StepId index = 0; index < steps_.size(); ++index) survey(index);
    if (last_steps_.empty()) return;
    assign_slots();
    mark_deaths();
    for (Step& step : steps_) {
      const bool is_same = step.observed == step.term;
      step.term = renamed(step.term);
      step.observed = is_same ? step.term : renamed(step.observed);
    }
  }

 private:
  struct Use {
    SmallVector<Rank, 6> ranks;
    Rank seen = 0;                 // variables in this step and earlier ones
    std::uint32_t long_edges = 0;  // that lead here from elsewhere than the step before
  };

  void survey(StepId index) {
    const Step& step = steps_[index];
    const auto note = [&](VariableId variable) {
      Rank& rank = ranks_[variable];
      if (rank == no_rank) {
        rank = static_cast<Rank>(last_steps_.size());
        last_steps_.push_back(no_step);
      }
      if (std::exchange(last_steps_[rank], index) != index) uses_[index].ranks.push_back(rank);
    };
    if (step.observed) for_each_variable(step.observed, note);
    if (step.term && step.term != step.observed) for_each_variable(step.term, note);
    uses_[index].seen = static_cast<Rank>(last_steps_.size());
    if (is_long(step.next, index)) ++uses_[step.next.target - start_].long_edges;
    if (step.alternative.target != no_step) ++uses_[step.alternative.target - start_].long_edges;
  }

  bool is_long(const Edge& edge, StepId index) const {
    return edge.target != no_step && edge.target != start_ + index + 1;
  }

  void assign_slots() {
    std::priority_queue<VariableId, std::vector<VariableId>, std::greater<>> vacant;
    VariableId count = 0;
    for (StepId index = 0; index < steps_.size(); ++index) {
      while (slots_.size() < uses_[index].seen) {
        if (vacant.empty()) vacant.push(count++);
        slots_.push_back(vacant.top());
        vacant.pop();
      }
      for (const Rank rank : uses_[index].ranks) {
        if (last_steps_[rank] == index) vacant.push(slots_[rank]);
      }
    }
  }

  void mark_deaths() {
    RankSet live;
    for (auto index = static_cast<StepId>(steps_.size()); index-- > 0;) {
      Step& step = steps_[index];
      const Use& use = uses_[index];
      if (step.next.target == no_step) live.clear();
      if (is_long(step.next, index)) live = live_at(step.next);
      live.resize(use.seen);
      if (step.alternative.target == no_step) {
        mark_last_uses(step, use, live);
      } else {
        mark_fork(step, use, live);
      }
      if (use.long_edges > 0) live_at_targets_.emplace(index, live);
    }
  }

  void mark_last_uses(Step& step, const Use& use, RankSet& live) {
    SmallVector<Rank> dying;
    for (const Rank rank : use.ranks) {
      if (!live.test_set(rank)) dying.push_back(rank);
    }
    if (step.next.target != no_step) step.next.dying = slot_tuple(dying);
  }

  void mark_fork(Step& step, const Use& use, RankSet& live) {
    assert(use.ranks.empty());
    RankSet other = live_at(step.alternative);
    other.resize(use.seen);
    step.next.dying = slot_tuple(members(other - live));
    step.alternative.dying = slot_tuple(members(live - other));
    live |= other;
  }

  RankSet live_at(const Edge& edge) {
    const StepId target = edge.target - start_;
    if (--uses_[target].long_edges > 0) return live_at_targets_.at(target);
    return std::move(live_at_targets_.extract(target).mapped());
  }

  static SmallVector<Rank> members(const RankSet& set) {
    SmallVector<Rank> ranks;
    for (auto rank = set.find_first(); rank != RankSet::npos; rank = set.find_next(rank)) {
      ranks.push_back(static_cast<Rank>(rank));
    }
    return ranks;
  }

  Term slot_tuple(const SmallVector<Rank>& ranks) {
    if (ranks.empty()) return {};
    std::vector<Term> slots;
    slots.reserve(ranks.size());
    for (const Rank rank : ranks) slots.push_back(Term::variable(slots_[rank]));
    std::ranges::sort(slots, {}, &Term::variable_id);
    return tuple_of(store_, slots);
  }

  Term renamed(Term term) {
    if (!term) return term;
    return map_variables(store_, term,
                         [&](VariableId id) { return Term::variable(slots_[ranks_[id]]); });
  }

  Store& store_;
  std::span<Step> steps_;
  StepId start_;
  std::vector<Rank> ranks_;         // by variable
  std::vector<Use> uses_;           // by step
  std::vector<StepId> last_steps_;  // by rank
  std::vector<VariableId> slots_;   // by rank
  std::unordered_map<StepId, RankSet> live_at_targets_;
};

}  // namespace

void allocate_slots(Store& store, std::vector<Step>& steps, StepId start, VariableId limit) {
  SlotAllocator(store, std::span(steps).subspan(start), start, limit).run();
}

}  // namespace burnish
