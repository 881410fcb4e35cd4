// The ways in which directives name predicates and files.
#pragma once

#include <optional>
#include <vector>

#include "program/predicate_key.hpp"
#include "term/store.hpp"

namespace burnish::loading {

struct Qualified {
  Term term;
  Term module;  // the innermost, or no term
};
Qualified strip_module(Term term, Term module = {});

// Name/Arity or Name//Arity.
std::optional<PredicateKey> parse_indicator(Term indicator);

// What a declaration such as `dynamic [a/1, m:b//2] as incremental` is about, one by one.
std::vector<Qualified> declared_parts(Term specification);

// The elements of a list, or else the term alone.
std::vector<Term> one_or_many(Term term);

}  // namespace burnish::loading
