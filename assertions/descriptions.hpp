// The assertions read so far, by predicate. AssertionTable adds the diagnostics and the queries.
#pragma once

#include <atomic>
#include <deque>
#include <mutex>
#include <unordered_map>

#include "assertions/assertion_parser.hpp"
#include "assertions/evaluation.hpp"
#include "assertions/types.hpp"

namespace burnish {

struct Description {
  explicit Description(PredicateKey predicate) : key(predicate) {}
  PredicateKey key;
  bool is_builtin = false;
  bool is_fixed = false;
  bool is_opaque = false;  // a builtin that may do anything
  bool is_described_by_user = false;
  Author author_of_uses = Author::builtin;
  Evaluator evaluator = nullptr;
  const HostEvaluator* host_evaluator = nullptr;
  std::vector<ArgumentUse> uses;
  std::vector<CompAssertion> comp;
  std::vector<SuccessAssertion> success;
  // Its built-in statements, until they are first asked for.
  std::string_view packed;
  std::atomic<bool> is_packed = false;
};

class Descriptions {
 public:
  // Starts with the built-in assertions for the store's dialect.
  explicit Descriptions(Store& store);

  void add(Statement statement, Author author);
  void forget_builtin(PredicateKey key);
  void add_evaluator(PredicateKey key, const HostEvaluator& evaluator) {
    describe(key, Author::user).host_evaluator = &evaluator;
  }

  // Several threads may call it at once.
  const Description* find(PredicateKey key) const {
    const auto found = by_key_.find(key);
    if (found == by_key_.end()) return nullptr;
    if (found->second->is_packed.load(std::memory_order_acquire)) unpack(*found->second);
    return found->second;
  }
  // In order of first mention. Only `find` gives their statements.
  const std::deque<Description>& all() const { return all_; }
  const std::vector<PredicateKey>& hooks() const { return hooks_; }
  TypeTable& types() { return types_; }
  const TypeTable& types() const { return types_; }

 private:
  Description& describe(PredicateKey key, Author author);
  void add_type_sentence(Term sentence);
  void unpack(Description& description) const;
  void record(Statement statement, Author author, Description& description) const;

  Store& store_;
  TypeTable types_;
  std::deque<Description> all_;
  std::unordered_map<PredicateKey, Description*> by_key_;
  std::vector<PredicateKey> hooks_;
  mutable std::mutex unpacking_;
};

}  // namespace burnish
