#pragma once

#include <atomic>
#include <exception>
#include <initializer_list>
#include <memory>
#include <span>
#include <string_view>

#include "term/dialect.hpp"
#include "term/term.hpp"

namespace burnish {

// Ends a run that its host has given up.
struct Cancelled : std::exception {};

// Makes and owns atoms and terms, each once. Nothing is freed before the store is. Several threads
// may use a store at once; reading a term needs no store.
class Store {
 public:
  explicit Store(Dialect dialect = Dialect::swi);
  Store(const Store&) = delete;
  Store& operator=(const Store&) = delete;
  ~Store();

  Dialect dialect() const { return dialect_; }

  // All long work makes terms, so once the flag is set, making a compound throws Cancelled.
  void cancel_with(const std::atomic<bool>* flag) { is_cancelled_ = flag; }
  void throw_if_cancelled() const {
    if (is_cancelled_ != nullptr && is_cancelled_->load(std::memory_order_relaxed))
      throw Cancelled();
  }

  // Outside SWI-Prolog "[]" is atoms::nil and "." is atoms::cons.
  Atom atom(std::string_view text);
  std::string_view spelling(Atom atom) const;

  Term integer(std::int64_t value);  // see term/number.hpp for larger ones and rationals
  Term real(double value);
  Term string(std::string_view text);

  // No arguments give SWI-Prolog's `name()`; `callable` gives the atom instead.
  Term compound(Atom name, std::span<const Term> args);
  Term compound(Atom name, std::initializer_list<Term> args) {
    return compound(name, std::span(args.begin(), args.size()));
  }
  Term compound(std::string_view name, std::initializer_list<Term> args) {
    return compound(atom(name), args);
  }
  Term callable(Atom name, std::span<const Term> args) {
    return args.empty() ? Term(name) : compound(name, args);
  }
  Term list(std::span<const Term> elements, Term tail = atoms::nil);

 private:
  friend struct ExactNumbers;
  struct Tables;
  Dialect dialect_;
  std::unique_ptr<Tables> tables_;
  const std::atomic<bool>* is_cancelled_ = nullptr;
};

}  // namespace burnish
