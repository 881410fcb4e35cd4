// What the goals of a linked program mean to the analysis. The linker leaves a goal qualified where
// its module matters; here the qualifier goes, and the goal gets the name of its predicate.
//
//     m:findall(X, q(X), L)      findall(X, q(X), L), whose goal is in m
//     m:twice(q)                 'n:twice'(q), if m imports it from n
//     m:append(A, B, C)          a name that nothing describes, if the root has its own append/3
#pragma once

#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "assertions/table.hpp"
#include "program/scopes.hpp"

namespace burnish {

class GoalResolver {
 public:
  // The program must be linked, and both must outlive the resolver.
  GoalResolver(const Program& program, const AssertionTable& assertions);

  // Goals that mean `resolution` call `predicate`, which the program has from a library's source.
  void use_library(const Resolution& resolution, PredicateKey predicate);

  struct Meaning {
    Term goal;
    Atom module;  // of the goals among its arguments
  };
  // No module stands for one that is not known.
  Meaning resolve(Atom module, Term goal) const;
  // For a goal that could not be resolved, the names of the predicates that it may turn out to be.
  std::vector<Atom> possible_names(PredicateKey resolved) const;

  Atom home() const { return scopes_.home(); }
  bool is_library(PredicateKey predicate) const;
  bool is_contested(PredicateKey predicate) const { return contested_.contains(predicate); }
  // Whether the program loads a file that is neither a library nor part of it.
  bool has_unseen_files() const { return has_unseen_files_; }
  bool has_irregular_module() const { return has_irregular_module_; }

 private:
  PredicateKey library_key(const Resolution& resolution) const;
  Atom outside_name(Atom module, const Resolution& resolution, PredicateKey key) const;

  const Program& program_;
  const Scopes& scopes_;
  Store& store_;
  const AssertionTable& assertions_;
  // The modules of names that nothing defines or describes.
  Atom outside_;
  Atom unresolved_;
  std::unordered_map<PredicateKey, PredicateKey> libraries_;
  std::unordered_map<Atom, std::vector<Atom>> original_names_;  // by the name that `as` gives
  std::unordered_set<PredicateKey> own_names_;                  // without their modules
  std::unordered_set<PredicateKey> contested_;
  bool has_unseen_files_ = false;
  bool has_irregular_module_ = false;
};

}  // namespace burnish
