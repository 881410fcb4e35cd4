// Taking terms apart, building them and copying them.
#include <array>

#include "assertions/evaluators/registry.hpp"
#include "term/traverse.hpp"

namespace burnish::evaluators {
namespace {

constexpr std::size_t max_gnu_arity = 255;

// Under `iso` the list constructor has two names.
bool is_plain_name(const Call& call, Atom name) {
  if (name == atoms::dict) return false;
  return call.dialect() != Dialect::iso || name.text() != atoms::cons.text();
}

// functor/3 and =../2 throw on SWI-Prolog's `name()`.
bool is_plain_compound(const Call& call, Term term) {
  return term.arity() > 0 && is_plain_name(call, term.name());
}

// In SWI-Prolog a '.'/2 in the text of a clause would be read as a use of a dict.
bool can_build(const Call& call, Term name, std::size_t arity) {
  if (!name.is_atom() || name == atoms::nil || !is_plain_name(call, name.name())) return false;
  return arity < call.max_size() && (call.is_swi() ? !name.is(".", 0) : arity <= max_gnu_arity);
}

// Whether building a term and unifying it does the same as the builtin. Only `name()` stands in the
// way of that for an unknown term, and GNU Prolog has none.
bool may_receive_term(const Call& call, Term term) {
  return call.is_free(term) || (term.is_variable() && call.dialect() == Dialect::gnu);
}

Term skeleton(const Call& call, Term name, Term arity) {
  const auto count = count_of(arity);
  if (!count || !can_build(call, name, *count)) return {};
  std::vector<Term> args(*count);
  for (std::size_t i = 0; i < args.size(); ++i) args[i] = call.new_variable(i);
  return call.store().compound(name.name(), args);
}

Outcome functor(const Call& call) {
  const Term term = call[0];
  const bool is_atomic = call.has(term, Facts::atomic);
  if (is_atomic || is_plain_compound(call, term)) {
    const bool takes_name =
        call.is_free(call[1]) || call[1].is_atom() || (is_atomic && call[1].is_atomic());
    const bool gnu_takes_both =
        takes_name && call.is_free_or_count(call[2]) && call.are_apart(call[1], call[2]);
    if (!call.is_swi() && !gnu_takes_both) return undecided;
    return call.answer({{1, is_atomic ? term : Term(term.name())}, {2, count_term(term.arity())}});
  }
  if (!may_receive_term(call, term)) return undecided;
  if (call[2] != count_term(0)) return call.answer(0, skeleton(call, call[1], call[2]));
  // GNU Prolog throws on a compound whose name is to be a number.
  const Facts fit_name = call.is_free(term) ? Facts::atomic : Facts::atom;
  return call.has(call[1], fit_name) ? call.answer(0, call[1]) : undecided;
}

Outcome arg(const Call& call) {
  const Term term = call[1];
  if (!term.is_compound() || term.name() == atoms::dict) return undecided;
  if (const auto position = count_of(call[0])) {
    if (*position == 0 || *position > term.arity()) return failure();
    return call.answer(2, term.arg(*position - 1));
  }
  if (!call.is_swi() || !call.is_free(call[0]) ||
      !call.is_absent_from(call[0], std::array{term, call[2]})) {
    return undecided;
  }
  Answers answers;
  for (std::size_t i = 0; i < term.arity(); ++i) {
    if (!call.add_answer(answers, {{0, count_term(i + 1)}, {2, term.arg(i)}})) return undecided;
  }
  return answers;
}

Outcome univ(const Call& call) {
  const Term term = call[0];
  const bool is_atomic = call.has(term, Facts::atomic);
  if (is_atomic || is_plain_compound(call, term)) {
    if (!call.may_receive_list(1)) return undecided;
    std::vector<Term> parts{is_atomic ? term : Term(term.name())};
    parts.insert(parts.end(), term.args().begin(), term.args().end());
    return call.answer(1, call.list(parts));
  }
  if (!may_receive_term(call, term)) return undecided;
  const auto parts = list_elements(call[1]);
  if (!parts || parts->empty()) return undecided;
  const Term name = parts->front();
  if (parts->size() == 1) return call.has(name, Facts::atomic) ? call.answer(0, name) : undecided;
  if (!can_build(call, name, parts->size() - 1)) return undecided;
  return call.answer(0, call.store().compound(name.name(), std::span(*parts).subspan(1)));
}

Outcome compound_name_arity(const Call& call) {
  const Term term = call[0];
  if (call.is_free(term)) return call.answer(0, skeleton(call, call[1], call[2]));
  if (!term.is_compound() || term.name() == atoms::dict) return undecided;
  return call.answer({{1, term.name()}, {2, count_term(term.arity())}});
}

Outcome compound_name_arguments(const Call& call) {
  const Term term = call[0];
  if (call.is_free(term)) {
    const auto args = list_elements(call[2]);
    if (!args || !can_build(call, call[1], args->size())) return undecided;
    return call.answer(0, call.store().compound(call[1].name(), *args));
  }
  if (!term.is_compound() || term.name() == atoms::dict || !call.may_receive_list(2) ||
      !call.are_apart(call[1], call[2])) {
    return undecided;
  }
  return call.answer({{1, term.name()}, {2, call.list(term.args())}});
}

// The variables that the term has at run time, if all others stand for ground terms.
std::optional<std::vector<Term>> fresh_variables(const Call& call, Term term) {
  std::vector<Term> fresh;
  for (const Term variable : variables_of(term)) {
    if (call.is_fresh(variable)) {
      fresh.push_back(variable);
    } else if (!call.has(variable, Facts::ground)) {
      return std::nullopt;
    }
  }
  return fresh;
}

Outcome copy_term(const Call& call) {
  const auto fresh = fresh_variables(call, call[0]);
  if (!fresh || (!fresh->empty() && graph_size(call[0]) > call.max_size())) return undecided;
  std::unordered_map<Term, Term> copies;
  for (const Term variable : *fresh) copies.emplace(variable, call.new_variable(copies.size()));
  return call.answer(1, map_variables(call.store(), call[0], [&](VariableId id) {
                       const auto copy = copies.find(Term::variable(id));
                       return copy == copies.end() ? Term::variable(id) : copy->second;
                     }));
}

// The order of a dict's values is known only at run time.
bool has_dict_with_variables(Term term) {
  bool found = false;
  for_each_subterm(term, [&](Term part) {
    if (!part.is_compound() || part.is_ground()) return false;
    found = found || part.name() == atoms::dict;
    return !found;
  });
  return found;
}

Outcome term_variables(const Call& call) {
  const auto fresh = fresh_variables(call, call[0]);
  if (!fresh || !call.may_receive_list(1) || has_dict_with_variables(call[0])) {
    return undecided;
  }
  return call.answer(1, call.list(*fresh));
}

constexpr std::array table_of_inspection{
    Builtin{"functor", 3, In::all, run<functor>},
    Builtin{"arg", 3, In::all, run<arg>},
    Builtin{"=..", 2, In::all, run<univ>},
    Builtin{"compound_name_arity", 3, In::swi, run<compound_name_arity>},
    Builtin{"compound_name_arguments", 3, In::swi, run<compound_name_arguments>},
    Builtin{"copy_term", 2, In::all, run<copy_term>},
    Builtin{"copy_term_nat", 2, In::swi, run<copy_term>},
    Builtin{"term_variables", 2, In::all, run<term_variables>},
};

}  // namespace

std::span<const Builtin> inspection_builtins() { return table_of_inspection; }

}  // namespace burnish::evaluators
