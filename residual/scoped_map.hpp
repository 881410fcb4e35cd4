#pragma once

#include <optional>
#include <unordered_map>
#include <vector>

#include "term/term.hpp"

namespace burnish {

// A map from terms that forgets, when a scope closes, what was set within it.
template <class Value>
class ScopedMap {
 public:
  const Value* find(Term key) const {
    const auto found = values_.find(key);
    return found == values_.end() ? nullptr : &found->second;
  }

  void set(Term key, Value value) {
    const Value* old = find(key);
    trail_.emplace_back(key, old == nullptr ? std::nullopt : std::optional(*old));
    values_.insert_or_assign(key, std::move(value));
  }

  void open() { marks_.push_back(trail_.size()); }

  void close() {
    for (; trail_.size() > marks_.back(); trail_.pop_back()) {
      auto& [key, old] = trail_.back();
      if (old) {
        values_.insert_or_assign(key, std::move(*old));
      } else {
        values_.erase(key);
      }
    }
    marks_.pop_back();
  }

 private:
  std::unordered_map<Term, Value> values_;
  std::vector<std::pair<Term, std::optional<Value>>> trail_;
  std::vector<std::size_t> marks_;
};

}  // namespace burnish
