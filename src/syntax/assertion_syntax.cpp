#include "syntax/assertion_syntax.hpp"

#include <algorithm>
#include <array>
#include <span>

namespace burnish {
namespace {

constexpr int keyword_priority = 1150;
constexpr std::array<std::string_view, 3> statuses{"trust", "true", "check"};
constexpr std::array<std::string_view, 6> kinds{"comp", "success", "pred",
                                                "args", "entry",   "regtype"};

bool is_among(std::span<const std::string_view> words, std::string_view word) {
  return std::ranges::find(words, word) != words.end();
}

bool is_marked(Term term, std::span<const std::string_view> words) {
  return term.arity() == 1 && is_among(words, term.name().text());
}

}  // namespace

void add_assertion_operators(Store& store, OperatorTable& operators) {
  for (const std::string_view status : statuses) {
    if (status != "true")
      operators.define(store.atom(status), {keyword_priority, OperatorType::fy});
  }
  for (const std::string_view kind : kinds) {
    operators.define(store.atom(kind), {keyword_priority, OperatorType::fx});
    // `true` is also a condition, so it is no operator: `true pred P` is pred(true, P).
    operators.define(store.atom(kind), {keyword_priority, OperatorType::xfx});
  }
  operators.define(atoms::single_sided_neck, {975, OperatorType::xfx});
  // The dialects disagree on `:`. In an assertion it binds tighter than `+`.
  operators.define(atoms::colon, {200, OperatorType::xfy});
}

bool is_assertion_keyword(std::string_view word) {
  return is_among(statuses, word) || is_among(kinds, word);
}

bool is_assertion(Term sentence) {
  if (!sentence.is(atoms::neck, 1)) return false;
  const Term body = sentence.arg(0);
  if (body.arity() == 2) return body.arg(0) == atoms::truth && is_among(kinds, body.name().text());
  return is_marked(is_marked(body, statuses) ? body.arg(0) : body, kinds);
}

}  // namespace burnish
