// Sorting, where no comparison on the way depends on what a variable stands for.
#include <algorithm>
#include <array>

#include "assertions/evaluators/registry.hpp"
#include "term/order.hpp"
#include "term/traverse.hpp"

namespace burnish::evaluators {
namespace {

struct Method {
  std::size_t key = 0;  // an argument's position, or 0 for the whole element
  bool is_descending = false;
  bool keeps_duplicates = true;
};

// The last two arguments are the list and the result.
Outcome sort_by(const Call& call, Method method) {
  const std::size_t output = call.arity() - 1;
  auto elements = list_elements(call[output - 1]);
  const auto has_key = [&](Term element) {
    return method.key == 0 || (element.arity() >= method.key && element.name() != atoms::dict);
  };
  if (!elements || !call.has_room_for_list(elements->size()) ||
      !std::ranges::all_of(*elements, has_key) ||
      !(call.is_swi() || call.may_receive_list(output))) {
    return undecided;
  }
  const auto key = [&](Term element) {
    return method.key == 0 ? element : element.arg(method.key - 1);
  };
  bool is_known = true;
  const auto comes_first = [&](Term left, Term right) {
    const auto order = compare_terms(left, right, call.dialect(), call.facts());
    is_known = is_known && order != std::partial_ordering::unordered;
    return method.is_descending ? std::is_gt(order) : std::is_lt(order);
  };
  std::ranges::stable_sort(*elements, comes_first, key);
  if (!is_known) return undecided;
  if (!method.keeps_duplicates) {
    elements->erase(std::ranges::unique(*elements, {}, key).begin(), elements->end());
  }
  return call.answer(output, call.list(*elements));
}

Outcome sort(const Call& call) { return sort_by(call, {.keeps_duplicates = false}); }
Outcome msort(const Call& call) { return sort_by(call, {}); }

Outcome keysort(const Call& call) {
  const auto is_pair = [](Term element) { return element.is(atoms::minus, 2); };
  if (!std::ranges::all_of(ListPrefix(call[0]).elements, is_pair)) return undecided;
  if (!call.is_swi()) {
    // GNU Prolog checks the elements of the result too.
    const ListPrefix result(call[1]);
    const auto may_be_pair = [&](Term element) {
      return is_pair(element) || call.is_free(element);
    };
    if (!std::ranges::all_of(result.elements, may_be_pair) ||
        !(result.is_proper() || call.is_free(result.tail))) {
      return undecided;
    }
  }
  return sort_by(call, {.key = 1});
}

Outcome sort_with_options(const Call& call) {
  const auto key = count_of(call[0]);
  const Term order = call[1];
  const bool is_descending = order.is("@>", 0) || order.is("@>=", 0);
  if (!key || !(is_descending || order.is("@<", 0) || order.is("@=<", 0))) return undecided;
  return sort_by(call, {*key, is_descending, order.is("@=<", 0) || order.is("@>=", 0)});
}

constexpr std::array table_of_sorting{
    Builtin{"sort", 2, In::all, run<sort>},
    Builtin{"msort", 2, In::all, run<msort>},
    Builtin{"keysort", 2, In::all, run<keysort>},
    Builtin{"sort", 4, In::swi, run<sort_with_options>},
};

}  // namespace

std::span<const Builtin> sorting_builtins() { return table_of_sorting; }

}  // namespace burnish::evaluators
