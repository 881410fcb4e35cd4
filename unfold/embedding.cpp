#include "unfold/embedding.hpp"

#include <algorithm>
#include <cstdlib>

#include "term/traverse.hpp"

namespace burnish {
namespace {

// A comparison that goes beyond these says "embedded", which only ends unfolding early.
constexpr std::size_t max_depth = 2000;
constexpr std::size_t max_comparison_work = 50'000;

constexpr std::size_t max_remembered = 200'000;
constexpr std::uint32_t smallest_remembered = 6;
constexpr std::uint32_t smallest_computed_data = 12;
constexpr std::size_t max_additions = 32;
// A count down from at most this is unrolled.
constexpr std::int64_t max_unrolled_count = 16;

}  // namespace

void add_static_data(StaticData& data, Term term) {
  for_each_subterm(term, [&](Term part) {
    return part.is_compound() && (!part.is_ground() || data.insert(part).second);
  });
}

void Embedding::note_static_data(Term goal) {
  for (const Term arg : goal.args()) {
    if (!arg.is_ground() || arg.size() < smallest_computed_data || is_static(arg) ||
        additions_ >= max_additions) {
      continue;
    }
    ++additions_;
    const std::size_t before = computed_.size();
    add_static_data(computed_, arg);
    work_ += computed_.size() - before;
    known_.clear();
  }
}

bool Embedding::is_static(Term term) const {
  return term.is_compound() && term.is_ground() &&
         ((of_program_ != nullptr && of_program_->contains(term)) || computed_.contains(term));
}

Embedded Embedding::compare(Term earlier, Term later) {
  if (earlier.arity() != later.arity()) return Embedded::no;
  if (known_.size() > max_remembered) known_.clear();
  work_limit_ = work_ + max_comparison_work;
  return couples(earlier, later, 0);
}

Embedded Embedding::couples(Term small, Term large, std::size_t depth) {
  ++work_;
  for (std::size_t i = 0; i < small.arity(); ++i) {
    if (small.arg(i).size() > large.arg(i).size()) return Embedded::no;
  }
  Embedded result = Embedded::yes;
  for (std::size_t i = 0; i < small.arity() && result != Embedded::no; ++i) {
    result = std::min(result, embeds(small.arg(i), large.arg(i), depth + 1));
  }
  return result;
}

Embedded Embedding::embeds(Term small, Term large, std::size_t depth) {
  if (small == large) return Embedded::yes;
  if (small.size() > large.size() || (large.is_ground() && !small.is_ground())) return Embedded::no;
  if (large.arity() == 0) return embeds_leaf(small, large);
  if (is_static(large)) return Embedded::no;
  if (++work_ > work_limit_ || depth > max_depth) return Embedded::yes;
  const bool is_remembered = large.size() >= smallest_remembered;
  if (is_remembered) {
    if (const auto known = known_.find({small, large}); known != known_.end()) return known->second;
  }
  Embedded result = same_functor(small, large) ? couples(small, large, depth) : Embedded::no;
  for (std::size_t i = 0; i < large.arity() && result != Embedded::yes; ++i) {
    result = std::max(result, embeds(small, large.arg(i), depth + 1));
  }
  if (is_remembered && work_ <= work_limit_) known_.emplace(std::pair(small, large), result);
  return result;
}

Embedded Embedding::embeds_leaf(Term small, Term large) const {
  if (large.is_variable()) {
    return small.is_variable() || is_open_constant(small) ? Embedded::yes : Embedded::no;
  }
  if (small.is_small_integer() && large.is_small_integer()) {
    const std::int64_t from = std::abs(small.small_value());
    if (from <= max_unrolled_count && std::abs(large.small_value()) < from) return Embedded::no;
  }
  return is_open_constant(small) && is_open_constant(large) ? Embedded::but_for_constants
                                                            : Embedded::no;
}

bool Embedding::is_open_constant(Term term) const {
  return term.is_atom() ? made_atoms_.contains(term.name()) : term.is_atomic();
}

Term Embedding::forget_constants(Store& store, Term earlier, Term later) const {
  VariableId next_variable = earlier.variable_limit();
  std::unordered_map<std::pair<Term, Term>, Term, TermPairHash> done;
  const auto forget = [&](const auto& self, Term term, Term other, std::size_t depth) -> Term {
    if (term == other || depth > max_depth || (is_static(term) && is_static(other))) return term;
    if (is_open_constant(term)) return other.is_compound() ? term : Term::variable(next_variable++);
    // Data of another size is another piece of data, not the same one with new values in it.
    if (!same_functor(term, other) || (depth > 0 && term.size() != other.size())) return term;
    if (const auto known = done.find({term, other}); known != done.end()) return known->second;
    std::vector<Term> args;
    for (std::size_t i = 0; i < term.arity(); ++i)
      args.push_back(self(self, term.arg(i), other.arg(i), depth + 1));
    return done[{term, other}] = store.compound(term.name(), args);
  };
  return forget(forget, earlier, later, 0);
}

}  // namespace burnish
