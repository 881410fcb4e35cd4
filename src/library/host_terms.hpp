// The terms of a context. A handle is checked on every use, and a term is admitted only if the
// dialect can read it back, so whatever a host builds can stand in a residual program.
#pragma once

#include <burnish/burnish.h>

#include <string>
#include <unordered_map>
#include <vector>

#include "program/given_text.hpp"
#include "program/predicate_key.hpp"
#include "syntax/settings.hpp"

namespace burnish::library {

// All functions throw Failure.
class HostTerms {
 public:
  explicit HostTerms(Dialect dialect);

  Store& store() { return store_; }
  bool has(burnish_term handle) const;
  Term term(burnish_term handle) const;
  std::vector<Term> terms(const burnish_term* handles, std::size_t count) const;

  burnish_term variable(std::uint32_t number);
  burnish_term constant(Term term);
  burnish_term compound(Term name, std::span<const Term> arguments);
  burnish_term read(std::string_view text);
  // A term that Burnish has made in this store.
  burnish_term admit(Term term);

  PredicateKey predicate(std::string_view name, std::size_t arity);
  const std::string& text(Term term);
  const burnish_term_info& inspect(Term term);
  // For a run, which has a store of its own.
  GivenText given(std::string name, std::span<const Term> sentences);

 private:
  struct Inspection {
    burnish_term_info info{};
    std::string text;
    std::vector<burnish_term> arguments;
  };

  Store store_;
  const SyntaxSettings syntax_;
  const std::uint64_t tag_;  // in each handle, to tell those of other contexts
  std::vector<Term> terms_;
  std::unordered_map<Term, burnish_term> handles_;
  std::unordered_map<Term, std::string> texts_;
  std::unordered_map<Term, Inspection> inspections_;
};

Term copy_term(Term term, Store& into);

}  // namespace burnish::library
