#include "analysis/domains/boolean/equivalences.hpp"

#include <map>

namespace burnish {

std::size_t Equivalences::hash() const {
  std::size_t seed = truths_.hash();
  for (const VariableId first : leaders_) seed = mix_hash(seed + 1, first);
  return seed;
}

void Equivalences::make_true(const Propositions& variables) {
  truths_ |= variables;
  for (VariableId id = 0; id < class_limit(); ++id) {
    if (variables.contains(id)) truths_.insert(leaders_[id]);
  }
  for (VariableId id = 0; id < class_limit(); ++id) {
    if (!truths_.contains(leaders_[id])) continue;
    truths_.insert(id);
    leaders_[id] = id;
  }
  trim();
}

void Equivalences::make_equal(VariableId left, VariableId right) {
  const VariableId low = std::min(leader(left), leader(right));
  const VariableId high = std::max(leader(left), leader(right));
  if (low == high) return;
  if (high == constant_true) return make_true({low});
  while (class_limit() <= high) leaders_.push_back(class_limit());
  std::ranges::replace(leaders_, high, low);
}

Equivalences Equivalences::common(const Equivalences& left, const Equivalences& right,
                                  VariableId limit) {
  Equivalences both;
  both.truths_ = left.truths_ & right.truths_;
  const VariableId end = std::min(limit, std::max({left.class_limit(), right.class_limit(),
                                                   left.truths_.limit(), right.truths_.limit()}));
  std::map<std::pair<VariableId, VariableId>, VariableId> firsts;
  for (VariableId id = 0; id < end; ++id) {
    const std::pair leaders(left.leader(id), right.leader(id));
    both.leaders_.push_back(
        both.truths_.contains(id) ? id : firsts.try_emplace(leaders, id).first->second);
  }
  both.trim();
  return both;
}

void Equivalences::trim() {
  while (!leaders_.empty() && leaders_.back() == class_limit() - 1) leaders_.pop_back();
}

}  // namespace burnish
