// The assertions read so far, by predicate. AssertionTable adds the diagnostics and the queries.
#pragma once

#include <deque>
#include <unordered_map>

#include "assertions/assertion_parser.hpp"
#include "assertions/evaluation.hpp"
#include "assertions/types.hpp"

namespace burnish {

struct Description {
  PredicateKey key;
  bool is_builtin = false;
  bool is_fixed = false;
  bool is_opaque = false;  // a builtin that may do anything
  bool is_described_by_user = false;
  Author author_of_uses = Author::builtin;
  Evaluator evaluator = nullptr;
  std::vector<ArgumentUse> uses;
  std::vector<CompAssertion> comp;
  std::vector<SuccessAssertion> success;
};

class Descriptions {
 public:
  // Starts with the built-in assertions for the store's dialect.
  explicit Descriptions(Store& store);

  void add(Statement statement, Author author);
  void forget_builtin(PredicateKey key);

  const Description* find(PredicateKey key) const {
    const auto found = by_key_.find(key);
    return found == by_key_.end() ? nullptr : found->second;
  }
  // In order of first mention.
  const std::deque<Description>& all() const { return all_; }
  const std::vector<PredicateKey>& hooks() const { return hooks_; }
  TypeTable& types() { return types_; }
  const TypeTable& types() const { return types_; }

 private:
  Description& describe(PredicateKey key, Author author);
  void add_builtin_sentence(Term sentence);

  Store& store_;
  TypeTable types_;
  std::deque<Description> all_;
  std::unordered_map<PredicateKey, Description*> by_key_;
  std::vector<PredicateKey> hooks_;
};

}  // namespace burnish
