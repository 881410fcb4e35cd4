// Walks over terms. None recurses deeply, and each takes time in proportion to the graph, not the
// tree.
#pragma once

#include <boost/container/small_vector.hpp>
#include <optional>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "term/flat_set.hpp"
#include "term/store.hpp"

namespace burnish {

template <class Element, std::size_t Inline = 16>
using SmallVector = boost::container::small_vector<Element, Inline>;

// Small walks are quicker without a record of where they have been, so it starts only after this
// many compounds.
inline constexpr std::size_t unrecorded_visits = 256;

// Tells a walk whether it has been at a place before. It may let a few repeats through.
template <class Place, class Hash = std::hash<Place>>
class Visits {
 public:
  bool is_repeat(const Place& place) {
    return ++count_ > unrecorded_visits && !visited_.insert(place);
  }

 private:
  std::size_t count_ = 0;
  FlatSet<Place, Hash> visited_;
};
using PairVisits = Visits<std::pair<Term, Term>, TermPairHash>;

// A term of up to this many nodes is walked by recursion, which is quicker.
inline constexpr std::size_t recursive_size = 64;

template <class Visit>
void for_each_subterm_of_small(Term term, Visit& visit) {
  if (!visit(term)) return;
  for (const Term arg : term.args()) {
    if (arg.is_compound()) {
      for_each_subterm_of_small(arg, visit);
    } else {
      visit(arg);
    }
  }
}

// Calls `visit` on subterms from left to right, and goes into a compound if it returns true. A
// shared subterm may be visited once only.
template <class Visit>
void for_each_subterm(Term term, Visit visit) {
  if (term.size() <= recursive_size) return for_each_subterm_of_small(term, visit);
  SmallVector<Term, 32> pending;
  Visits<Term> visits;
  for (pending.push_back(term); !pending.empty();) {
    const Term next = pending.back();
    pending.pop_back();
    if ((next.is_compound() && visits.is_repeat(next)) || !visit(next)) continue;
    for (std::size_t i = next.arity(); i-- > 0;) pending.push_back(next.arg(i));
  }
}

template <class Test>
bool has_subterm(Term term, Test test) {
  bool found = false;
  for_each_subterm(term, [&](Term part) {
    found = found || test(part);
    return !found;
  });
  return found;
}

// Calls `visit` at least once with the id of each variable, from left to right.
template <class Visit>
void for_each_variable(Term term, Visit visit) {
  if (term.is_ground()) return;
  for_each_subterm(term, [&](Term part) {
    if (part.is_variable()) visit(part.variable_id());
    return !part.is_ground();
  });
}

// What `rewrite` does at a subterm: put `term` there, and perhaps go on into its arguments.
struct Rewritten {
  Term term;
  bool descend;
};

// Rebuilds a term from the top down. `step` must give the same result for the same subterm.
template <class Step>
Term rewrite(Store& store, Term root, Step step) {
  struct Frame {
    Term term;
    std::size_t first_result;
  };
  SmallVector<Frame> frames;
  SmallVector<Term, 32> results;
  std::unordered_map<Term, Term> done;
  std::size_t visits = 0;
  const auto enter = [&](Term term) {
    const auto [next, descend] = step(term);
    if (!descend || next.arity() == 0) return results.push_back(next);
    if (++visits > unrecorded_visits) {
      if (const auto known = done.find(next); known != done.end()) {
        return results.push_back(known->second);
      }
    }
    frames.push_back({next, results.size()});
  };
  enter(root);
  while (!frames.empty()) {
    const auto [term, first] = frames.back();
    if (const std::size_t count = results.size() - first; count < term.arity()) {
      enter(term.arg(count));
      continue;
    }
    const std::span<const Term> args(results.data() + first, term.arity());
    const bool same = std::equal(args.begin(), args.end(), term.args().begin());
    const Term result = same ? term : store.compound(term.name(), args);
    if (visits > unrecorded_visits) done.emplace(term, result);
    results.resize(first);
    results.push_back(result);
    frames.pop_back();
  }
  return results.back();
}

template <class Replace>
Term map_variables_of_small(Store& store, Term term, Replace& replace) {
  if (term.is_variable()) return replace(term.variable_id());
  constexpr std::size_t usual_arity = 6;
  SmallVector<Term, usual_arity> args;
  bool same = true;
  for (const Term arg : term.args()) {
    args.push_back(arg.is_ground() ? arg : map_variables_of_small(store, arg, replace));
    same = same && args.back() == arg;
  }
  return same ? term : store.compound(term.name(), std::span(args.data(), args.size()));
}

// Puts `replace(id)` in the place of each variable, from left to right.
template <class Replace>
Term map_variables(Store& store, Term term, Replace replace) {
  if (term.is_ground()) return term;
  if (term.size() <= recursive_size) return map_variables_of_small(store, term, replace);
  return rewrite(store, term, [&](Term part) -> Rewritten {
    if (part.is_variable()) return {replace(part.variable_id()), false};
    return {part, !part.is_ground()};
  });
}

// The variables numbered from 0 to below `count`.
std::vector<Term> numbered_variables(std::size_t count);
// Each variable once, in order of first occurrence.
std::vector<Term> variables_of(Term term);
// Whether the arguments of a term are all different variables.
bool is_most_general(Term term);
bool occurs_in(Term variable, Term term);
Term shift_variables(Store& store, Term term, VariableId offset);
// Puts values[id] in the place of each variable.
Term substitute(Store& store, Term term, std::span<const Term> values);

// A term with its variables numbered from 0 in order of first occurrence. Variants have the same.
struct Canonical {
  Term term;
  std::vector<Term> variables;  // the originals, by new number
};
Canonical canonical(Store& store, Term term);

// The number of distinct compounds in a term, and of their arguments.
std::size_t graph_size(Term term);

// The elements of a proper list.
std::optional<std::vector<Term>> list_elements(Term list);
// The leaves of a tree of one binary operator, such as a conjunction, from left to right.
std::vector<Term> operands(Term term, Atom functor);
// `closure` with more arguments. It must be callable.
Term add_arguments(Store& store, Term closure, std::span<const Term> extra);
Term replace_argument(Store& store, Term compound, std::size_t index, Term value);

}  // namespace burnish
