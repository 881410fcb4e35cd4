#include "term/traverse.hpp"

#include <algorithm>

namespace burnish {
namespace {

// Numbers variables in the order that they are shown. Few are found quicker by search than by hash.
class Numbering {
 public:
  VariableId number(VariableId id) {
    const Term variable = Term::variable(id);
    if (variables_.size() < searched) {
      const auto found = std::ranges::find(variables_, variable);
      if (found != variables_.end()) return static_cast<VariableId>(found - variables_.begin());
    } else {
      for (auto i = static_cast<VariableId>(numbers_.size()); i < variables_.size(); ++i) {
        numbers_.emplace(variables_[i], i);
      }
      if (const auto found = numbers_.find(variable); found != numbers_.end()) return found->second;
    }
    if (variables_.empty()) variables_.reserve(usual);
    variables_.push_back(variable);
    return static_cast<VariableId>(variables_.size() - 1);
  }
  std::vector<Term> take() { return std::move(variables_); }

 private:
  static constexpr std::size_t searched = 32;
  static constexpr std::size_t usual = 8;
  std::vector<Term> variables_;
  std::unordered_map<Term, VariableId> numbers_;
};

}  // namespace

std::vector<Term> numbered_variables(std::size_t count) {
  std::vector<Term> variables(count);
  for (VariableId id = 0; id < count; ++id) variables[id] = Term::variable(id);
  return variables;
}

std::vector<Term> variables_of(Term term) {
  Numbering numbering;
  for_each_variable(term, [&](VariableId id) { numbering.number(id); });
  return numbering.take();
}

bool is_most_general(Term term) {
  return std::ranges::all_of(term.args(), &Term::is_variable) &&
         variables_of(term).size() == term.arity();
}

bool occurs_in(Term variable, Term term) {
  bool found = false;
  for_each_subterm(term, [&](Term part) {
    found = found || part == variable;
    return !found && part.variable_limit() > variable.variable_id();
  });
  return found;
}

Term shift_variables(Store& store, Term term, VariableId offset) {
  return map_variables(store, term, [&](VariableId id) { return Term::variable(id + offset); });
}

Term substitute(Store& store, Term term, std::span<const Term> values) {
  return map_variables(store, term, [&](VariableId id) { return values[id]; });
}

Canonical canonical(Store& store, Term term) {
  Numbering numbering;
  const Term renamed = map_variables(
      store, term, [&](VariableId id) { return Term::variable(numbering.number(id)); });
  return {renamed, numbering.take()};
}

std::size_t graph_size(Term term) {
  FlatSet<Term> compounds;
  std::size_t size = 1;
  for (SmallVector<Term> pending{term}; !pending.empty();) {
    const Term part = pending.back();
    pending.pop_back();
    if (!part.is_compound() || !compounds.insert(part)) continue;
    size += part.arity();
    pending.insert(pending.end(), part.args().begin(), part.args().end());
  }
  return size;
}

std::optional<std::vector<Term>> list_elements(Term list) {
  std::vector<Term> elements;
  for (; list.is_cons(); list = list.arg(1)) elements.push_back(list.arg(0));
  if (list != atoms::nil) return std::nullopt;
  return elements;
}

std::vector<Term> operands(Term term, Atom functor) {
  std::vector<Term> leaves;
  SmallVector<Term> pending{term};
  while (!pending.empty()) {
    const Term next = pending.back();
    pending.pop_back();
    if (next.is(functor, 2)) {
      pending.push_back(next.arg(1));
      pending.push_back(next.arg(0));
    } else {
      leaves.push_back(next);
    }
  }
  return leaves;
}

Term add_arguments(Store& store, Term closure, std::span<const Term> extra) {
  if (extra.empty()) return closure;
  std::vector<Term> args(closure.args().begin(), closure.args().end());
  args.insert(args.end(), extra.begin(), extra.end());
  return store.compound(closure.name(), args);
}

Term replace_argument(Store& store, Term compound, std::size_t index, Term value) {
  std::vector<Term> args(compound.args().begin(), compound.args().end());
  args[index] = value;
  return store.compound(compound.name(), args);
}

}  // namespace burnish
