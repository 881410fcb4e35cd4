#include "term/unify.hpp"

#include <algorithm>

#include "term/traverse.hpp"

namespace burnish {
namespace {

using Pairs = SmallVector<std::pair<Term, Term>>;

void push_arguments(Pairs& pending, Term left, Term right) {
  for (std::size_t i = left.arity(); i-- > 0;) pending.emplace_back(left.arg(i), right.arg(i));
}

struct TermsHash {
  std::size_t operator()(const std::vector<Term>& terms) const noexcept {
    std::uint64_t hash = 0;
    for (const Term term : terms) hash = mix_hash(hash, term.hash());
    return hash;
  }
};

}  // namespace

Unified Substitution::unify(Term left, Term right) {
  const std::size_t start = bound_.size();
  Unified result = Unified::yes;
  Pairs pending{{left, right}};
  PairVisits visits;
  while (!pending.empty() && result != Unified::no) {
    Term first = dereference(pending.back().first);
    Term second = dereference(pending.back().second);
    pending.pop_back();
    if (first == second) continue;
    if (second.is_variable() &&
        (!first.is_variable() || second.variable_id() > first.variable_id())) {
      std::swap(first, second);
    }
    if (first.is_variable()) {
      if (occurs(first, second)) {
        result = Unified::cyclic;
      } else {
        bind(first, second);
      }
    } else if (!same_functor(first, second) || (first.is_ground() && second.is_ground())) {
      result = Unified::no;
    } else if (!visits.is_repeat({first, second})) {
      push_arguments(pending, first, second);
    }
  }
  for (; result != Unified::yes && bound_.size() > start; bound_.pop_back()) {
    values_.erase(bound_.back().variable_id());
  }
  return result;
}

void Substitution::bind(Term variable, Term value) {
  values_.emplace(variable.variable_id(), value);
  bound_.push_back(variable);
}

Term Substitution::dereference(Term term) const {
  while (term.is_variable()) {
    const auto found = values_.find(term.variable_id());
    if (found == values_.end()) break;
    term = found->second;
  }
  return term;
}

Term Substitution::resolve(Store& store, Term term) const {
  if (bound_.empty()) return term;
  return rewrite(store, term, [&](Term part) -> Rewritten {
    const Term value = dereference(part);
    return {value, !value.is_ground()};
  });
}

bool Substitution::occurs(Term variable, Term term) const {
  SmallVector<Term> pending{term};
  Visits<Term> visits;
  while (!pending.empty()) {
    const Term next = dereference(pending.back());
    pending.pop_back();
    if (next == variable) return true;
    if (next.is_ground() || next.is_variable() || visits.is_repeat(next)) continue;
    pending.insert(pending.end(), next.args().begin(), next.args().end());
  }
  return false;
}

bool match(Term pattern, Term instance, std::vector<Term>& values) {
  if (values.size() < pattern.variable_limit()) values.resize(pattern.variable_limit());
  Pairs pending{{pattern, instance}};
  PairVisits visits;
  while (!pending.empty()) {
    const auto [general, specific] = pending.back();
    pending.pop_back();
    if (general.is_variable()) {
      Term& value = values[general.variable_id()];
      if (value && value != specific) return false;
      value = specific;
    } else if (general.is_ground()) {
      if (general != specific) return false;
    } else if (!same_functor(general, specific)) {
      return false;
    } else if (!visits.is_repeat({general, specific})) {
      push_arguments(pending, general, specific);
    }
  }
  return true;
}

bool is_instance(Term instance, Term pattern) {
  std::vector<Term> values;
  return match(pattern, instance, values);
}

Generalization generalize(Store& store, std::span<const Term> terms) {
  struct Frame {
    std::vector<Term> column;
    std::size_t first_result;
  };
  Generalization result;
  std::unordered_map<std::vector<Term>, Term, TermsHash> done;
  std::vector<Frame> frames;
  std::vector<Term> results;
  const auto enter = [&](std::vector<Term> column) {
    const Term first = column.front();
    if (first.is_ground() && std::ranges::all_of(column, [&](Term t) { return t == first; })) {
      results.push_back(first);
    } else if (const auto known = done.find(column); known != done.end()) {
      results.push_back(known->second);
    } else if (std::ranges::all_of(column, [&](Term t) { return same_functor(t, first); })) {
      frames.push_back({std::move(column), results.size()});
    } else {
      results.push_back(Term::variable(static_cast<VariableId>(result.differences.size())));
      done.emplace(column, results.back());
      result.differences.push_back(std::move(column));
    }
  };
  enter({terms.begin(), terms.end()});
  while (!frames.empty()) {
    Frame& frame = frames.back();
    const Term first = frame.column.front();
    const std::size_t count = results.size() - frame.first_result;
    if (count < first.arity()) {
      std::vector<Term> column;
      column.reserve(frame.column.size());
      for (const Term term : frame.column) column.push_back(term.arg(count));
      enter(std::move(column));
      continue;
    }
    const Term built = store.compound(first.name(), std::span(results).subspan(frame.first_result));
    results.resize(frame.first_result);
    results.push_back(built);
    done.emplace(std::move(frame.column), built);
    frames.pop_back();
  }
  result.term = results.back();
  return result;
}

}  // namespace burnish
