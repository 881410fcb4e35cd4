#include "unfold/journal.hpp"

#include <unordered_map>

namespace burnish {

void UnfoldJournal::add_clause(const PreparedClause& clause, std::size_t depth, bool is_root,
                               Term instance) {
  events_.push_back({&clause, 0, is_root, instance});
  open_items_.resize(depth, open_items_.empty() ? std::nullopt : open_items_.back());
  // The code of a library counts as a part of the clause that calls it.
  open_items_.back() = clause.item || depth < 2 ? clause.item : open_items_[depth - 2];
}

void UnfoldJournal::stop(const StopCause& cause, Term goal, Atom callee, std::size_t depth) {
  if (!is_kept_) return;
  depth = std::min(depth, open_items_.size());
  events_.push_back({nullptr, stops_.size()});
  stops_.push_back({cause, goal, callee, depth == 0 ? std::nullopt : open_items_[depth - 1]});
}

Derivation UnfoldJournal::derivation() const {
  Derivation branches;
  std::unordered_map<std::size_t, std::size_t> listed;
  for (const auto& [clause, stop, is_root, instance] : events_) {
    if (is_root || branches.empty()) {
      branches.push_back({is_root ? clause->head : Term()});
      listed = {};
    }
    DerivationBranch& branch = branches.back();
    if (clause == nullptr) {
      branch.stops.push_back(stops_[stop]);
    } else if (!clause->item) {
      continue;
    } else if (listed.try_emplace(*clause->item, branch.items.size()).second) {
      branch.items.push_back(*clause->item);
      branch.instances.push_back(instance);
    } else {
      branch.instances[listed[*clause->item]] = Term();
    }
  }
  return branches;
}

}  // namespace burnish
