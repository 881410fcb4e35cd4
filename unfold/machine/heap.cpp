#include "unfold/machine/heap.hpp"

#include <tuple>

#include "term/traverse.hpp"

namespace burnish {
namespace {

constexpr std::size_t max_pending_terms = 1U << 20U;
// Only the last argument is reached without recursion.
constexpr std::size_t max_pattern_depth = 1000;
constexpr std::size_t cost_of_storing = 4;

}  // namespace

Heap::Heap(Store& store) : store_(store) { reserve(few_cells); }

void Heap::reserve(std::size_t cells) {
  memory_.reset(static_cast<Term*>(::operator new(cells * sizeof(Term))));
  cells_ = memory_.get();
  capacity_ = cells;
}

void Heap::run_out_of_cells() {
  if (room_ == cell_limit_) throw GiveUp{true};
  reserve(max_cells);
  throw HeapMoved();
}

void Heap::reset(std::size_t steps, std::size_t max_term_size, std::size_t cells) {
  cell_limit_ = std::min(cells, max_cells);
  room_ = std::min(cell_limit_, capacity_);
  size_ = 0;
  trail_.clear();
  protected_ = 0;
  seen_bindings_ = 0;
  steps_left_ = steps;
  max_term_size_ = max_term_size;
}

void Heap::remember(std::uint32_t index) { trail_.emplace_back(index, cells_[index]); }

inline void Heap::bind(Term unbound, Term value) {
  if (is_seen(unbound)) {
    ++seen_bindings_;
    expose(value);
  }
  set(number_of(unbound), value);
}

void Heap::charge_walk(std::size_t arity, std::size_t pending) {
  spend(1 + arity / 2);
  if (pending > max_pending_terms) throw GiveUp{true};
}

void Heap::expose(Term term) {
  if (!term.is_variable()) return;
  terms_.assign(1, term);
  while (!terms_.empty()) {
    const Term next = dereference(terms_.back());
    terms_.pop_back();
    if (!next.is_variable() || is_seen(next)) continue;
    if (is_unbound(next)) {
      set(number_of(next), place(number_of(next), seen));
    } else if (!symbol(next).is_ground()) {
      const std::size_t arity = symbol(next).arity();
      charge_walk(arity, terms_.size());
      for (std::size_t i = arity; i-- > 0;) terms_.push_back(args(next)[i]);
    }
  }
}

template <class SlotOf>
Term Heap::build_compound(Term pattern, const SlotOf& slot_of, std::size_t depth) {
  if (depth > max_pattern_depth) throw GiveUp();
  const Term result = place(size_, structure);
  for (Term next = pattern; next;) {
    const std::span<const Term> parts = next.args();
    spend(1 + parts.size() / 4);
    const std::uint32_t first = allocate(1 + parts.size()) + 1;
    cells_[first - 1] = std::exchange(next, Term());
    for (std::uint32_t i = 0; i < parts.size(); ++i) {
      Term value = parts[i];
      if (value.is_variable()) {
        Term& slot = slot_of(value.variable_id());
        if (!slot) slot = place(first + i, fresh);
        value = slot;
      } else if (!value.is_ground() && i + 1 < parts.size()) {
        value = build_compound(value, slot_of, depth + 1);
      } else if (!value.is_ground()) {
        next = std::exchange(value, place(size_, structure));
      }
      cells_[first + i] = value;
    }
  }
  return result;
}

Term Heap::build_from(Term pattern, Term* slots) {
  return build_compound(
      pattern, [slots](VariableId id) -> Term& { return slots[id]; }, 0);
}

Term Heap::load(Term stored, VariableId first_new) {
  if (stored.is_ground()) return stored;
  SmallVector<Term> made(std::max(stored.variable_limit(), first_new) - first_new);
  Term known;
  const auto slot_of = [&](VariableId id) -> Term& {
    return id < first_new ? known = Term::variable(id) : made[id - first_new];
  };
  if (stored.is_compound()) return build_compound(stored, slot_of, 0);
  return stored.variable_id() < first_new ? stored : new_variable();
}

bool Heap::match_symbol(Term pattern, Term term, Term* slots, std::size_t depth) {
  if (depth > max_pattern_depth) throw GiveUp();
  while (true) {
    term = dereference(term);
    if (is_unbound(term)) {
      bind(term, pattern.is_ground() ? pattern : build_from(pattern, slots));
      return true;
    }
    if (pattern.is_ground()) return term.is_variable() ? unify(pattern, term) : pattern == term;
    if (!same_functor(pattern, symbol(term))) return false;
    const std::span<const Term> parts = pattern.args();
    const Term* const values = args(term);
    spend(1 + parts.size() / 4);
    const std::size_t last = parts.size() - 1;
    for (std::size_t i = 0; i < last; ++i) {
      if (!match(parts[i], values[i], slots, depth + 1)) return false;
    }
    pattern = parts[last];
    term = values[last];
    if (pattern.is_variable()) return match(pattern, term, slots);
  }
}

bool Heap::unify(Term left, Term right) {
  pairs_.clear();
  while (true) {
    left = dereference(left);
    right = dereference(right);
    // The fresh variable gives way to the seen one, and else the younger to the older.
    const auto rank = [](Term term) { return std::pair(!is_seen(term), number_of(term)); };
    if (is_unbound(right) && (!is_unbound(left) || rank(right) > rank(left)))
      std::swap(left, right);
    if (left != right && is_unbound(left)) {
      bind(left, right);
    } else if (left != right) {
      const Term first = symbol(left);
      const Term second = symbol(right);
      const bool are_ground = first.is_ground() && second.is_ground();
      if (are_ground ? first != second : !same_functor(first, second)) return false;
      const std::size_t count = are_ground ? 0 : first.arity();
      charge_walk(count, pairs_.size());
      for (std::size_t i = count; i-- > 0;) pairs_.emplace_back(args(left)[i], args(right)[i]);
    }
    if (pairs_.empty()) return true;
    std::tie(left, right) = pairs_.back();
    pairs_.pop_back();
  }
}

// A structure that turns out to be ground gets that term as its symbol, and is never walked again.
Term Heap::store(Term term) {
  open_.clear();
  terms_.clear();
  std::size_t size = 0;
  while (true) {
    term = dereference(term);
    if (is_unbound(term) || symbol(term).is_ground()) {
      terms_.push_back(is_unbound(term) ? term : symbol(term));
    } else {
      size += symbol(term).arity();
      if (size > max_term_size_) throw GiveUp();
      spend(cost_of_storing);
      open_.emplace_back(term, terms_.size());
    }
    for (; !open_.empty(); open_.pop_back()) {
      const auto [compound, first] = open_.back();
      if (terms_.size() - first < symbol(compound).arity()) break;
      const Term made = store_.compound(symbol(compound).name(), std::span(terms_).subspan(first));
      if (made.is_ground()) set(number_of(compound), made);
      terms_.resize(first);
      terms_.push_back(made);
    }
    if (open_.empty()) return terms_.back();
    term = args(open_.back().first)[terms_.size() - open_.back().second];
  }
}

Facts Heap::of(VariableId variable) const {
  return is_seen(Term::variable(variable)) ? Facts::none : Facts::fresh;
}

Heap::Mark Heap::mark() {
  protected_ = size_;
  return {protected_, static_cast<std::uint32_t>(trail_.size()), seen_bindings_};
}

void Heap::undo(const Mark& mark) {
  for (; trail_.size() > mark.trail; trail_.pop_back())
    cells_[trail_.back().first] = trail_.back().second;
  size_ = mark.cells;
  seen_bindings_ = mark.seen_bindings;
}

}  // namespace burnish
