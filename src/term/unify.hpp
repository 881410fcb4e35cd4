// Unification, matching and generalization.
#pragma once

#include <unordered_map>
#include <utility>
#include <vector>

#include "term/store.hpp"

namespace burnish {

// `cyclic`: Prolog would unify the terms, unless they also clash, but only into an infinite term.
enum class Unified : std::uint8_t { yes, no, cyclic };

// Bindings of variables, which may mention other bound variables.
class Substitution {
 public:
  // Adds nothing unless the answer is `yes`. Of two variables, the higher is bound to the lower.
  Unified unify(Term left, Term right);
  // The variable must be unbound and must not occur in the value.
  void bind(Term variable, Term value);

  Term dereference(Term term) const;
  Term resolve(Store& store, Term term) const;
  // The variables bound so far, in order.
  const std::vector<Term>& bound() const { return bound_; }

 private:
  bool occurs(Term variable, Term term) const;

  std::unordered_map<VariableId, Term> values_;
  std::vector<Term> bound_;
};

// Whether `instance` is `pattern` with values[id] in the place of each variable. The two have
// separate variables, even where their numbers agree. `values` grows as needed, and what it holds
// must agree.
bool match(Term pattern, Term instance, std::vector<Term>& values);
bool is_instance(Term instance, Term pattern);

// The most specific generalization of some terms. Its variables are numbered from 0 in order of
// first occurrence, and differences[id][i] is what variable `id` stands for in the i-th term.
struct Generalization {
  Term term;
  std::vector<std::vector<Term>> differences;
};
Generalization generalize(Store& store, std::span<const Term> terms);

}  // namespace burnish
