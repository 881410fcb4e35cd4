// List predicates on lists whose cells are known, and SWI-Prolog's option lists.
#include <algorithm>
#include <array>

#include "assertions/evaluators/equality.hpp"
#include "assertions/evaluators/registry.hpp"
#include "term/traverse.hpp"

namespace burnish::evaluators {
namespace {

Outcome length(const Call& call) {
  if (!call.is_free_or_count(call[1])) return undecided;
  ListPrefix list(call[0]);
  const std::size_t known = list.elements.size();
  if (list.is_proper()) return call.answer(1, count_term(known));
  const auto wanted = count_of(call[1]);
  if (!wanted || !call.is_free(list.tail)) return undecided;
  if (*wanted < known) return failure();
  if (!call.has_room_for_list(*wanted)) return undecided;
  for (std::size_t i = known; i < *wanted; ++i)
    list.elements.push_back(call.new_variable(i - known));
  return call.answer(0, call.list(list.elements));
}

template <std::size_t First>
Outcome nth(const Call& call) {
  if (const auto index = count_of(call[0])) {
    if (*index < First) return undecided;
    Term rest = call[1];
    for (std::size_t i = First; i < *index && rest.is_cons(); ++i) rest = rest.arg(1);
    if (rest.is_cons()) return call.answer(2, rest.arg(0));
    return rest == atoms::nil ? failure() : undecided;
  }
  const auto elements = call.is_free(call[0]) ? list_elements(call[1]) : std::nullopt;
  if (!elements) return undecided;
  Answers answers;
  std::size_t index = First;
  for (const Term element : *elements) {
    if (!call.add_answer(answers, {{0, count_term(index++)}, {2, element}})) return undecided;
  }
  return answers;
}

Outcome member(const Call& call) {
  const auto elements = list_elements(call[1]);
  if (!elements) return undecided;
  Answers answers;
  for (const Term element : *elements) {
    if (!call.add_answer(answers, {{0, element}})) return undecided;
  }
  return answers;
}

// One unification does the work if the first element that may unify surely does, or is the only
// one.
Outcome memberchk(const Call& call) {
  Term candidate;
  Term rest = call[1];
  for (; rest.is_cons(); rest = rest.arg(1)) {
    const Truth unifies = will_unify(call, call[0], rest.arg(0));
    if (unifies == Truth::never) continue;
    if (candidate) return undecided;
    candidate = rest.arg(0);
    if (unifies == Truth::always) return call.answer(0, candidate);
  }
  if (rest != atoms::nil) return undecided;
  return candidate ? call.answer(0, candidate) : failure();
}

Outcome split(const Call& call) {
  const auto whole = list_elements(call[2]);
  // Each split builds its own front.
  if (!whole || !call.has_room_for_list(whole->size() * whole->size() / 2)) return undecided;
  Answers answers;
  Term back = call[2];
  for (std::size_t i = 0; i <= whole->size(); ++i) {
    const Term front = call.list(std::span(*whole).first(i));
    if (!call.add_answer(answers, {{0, front}, {1, back}})) return undecided;
    if (back.is_cons()) back = back.arg(1);
  }
  // GNU Prolog leaves no choice point if the back turns out to be a list.
  if (!call.is_swi() && answers.size() > 1 && !call.is_free(call[1])) return undecided;
  return answers;
}

Outcome append(const Call& call) {
  if (call.is_free(call[0])) return split(call);
  const auto front = list_elements(call[0]);
  return front ? call.answer(2, call.list(*front, call[1])) : undecided;
}

Outcome reverse(const Call& call) {
  auto elements = list_elements(call[0]);
  if (!elements) return undecided;
  std::ranges::reverse(*elements);
  return call.answer(1, call.list(*elements));
}

Outcome last(const Call& call) {
  const auto elements = list_elements(call[0]);
  if (!elements) return undecided;
  return elements->empty() ? failure() : call.answer(1, elements->back());
}

// The first Name(Value) counts, and without one the first Name = Value.
Outcome option(const Call& call) {
  const Term wanted = call[0];
  const auto options = list_elements(call[1]);
  if (!options || wanted.arity() != 1) return undecided;
  Term value;
  for (const Term given : *options) {
    if (given.is_variable()) return undecided;
    if (same_functor(given, wanted)) return call.answer(0, given);
    if (value || !given.is(atoms::equals, 2)) continue;
    if (given.arg(0).is_variable()) return undecided;
    if (given.arg(0) == wanted.name()) value = given.arg(1);
  }
  if (!value && call.arity() == 2) return failure();
  return call.answer(0, call.store().compound(wanted.name(), {value ? value : call[2]}));
}

constexpr std::array table_of_lists{
    Builtin{"length", 2, In::all, run<length>}, Builtin{"nth0", 3, In::all, run<nth<0>>},
    Builtin{"nth1", 3, In::all, run<nth<1>>},   Builtin{"nth", 3, In::gnu, run<nth<1>>},
    Builtin{"member", 2, In::all, run<member>}, Builtin{"memberchk", 2, In::all, run<memberchk>},
    Builtin{"append", 3, In::all, run<append>}, Builtin{"reverse", 2, In::all, run<reverse>},
    Builtin{"last", 2, In::all, run<last>},     Builtin{"option", 2, In::swi, run<option>},
    Builtin{"option", 3, In::swi, run<option>},
};

}  // namespace

std::span<const Builtin> list_builtins() { return table_of_lists; }

}  // namespace burnish::evaluators
