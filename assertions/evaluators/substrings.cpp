// Joining text, splitting it and finding its parts.
#include <algorithm>
#include <array>

#include "assertions/evaluators/registry.hpp"
#include "assertions/evaluators/text.hpp"
#include "term/traverse.hpp"

namespace burnish::evaluators {
namespace {

Outcome all_splits(const Call& call, TextView whole, TextType type) {
  // With one variable in both places, SWI-Prolog leaves no choice point.
  if (!call.are_apart(call[0], call[1]) || whole.size() >= call.max_answers()) return undecided;
  Answers answers;
  for (std::size_t i = 0; i <= whole.size(); ++i) {
    if (!call.add_answer(answers, {{0, make_text(call, whole.substr(0, i), type)},
                                   {1, make_text(call, whole.substr(i), type)}})) {
      return undecided;
    }
  }
  return answers;
}

template <TextType Type>
Outcome concat(const Call& call) {
  const auto front = text_of(call, call[0]);
  const auto back = text_of(call, call[1]);
  if (front && back) return answer_text(call, 2, *front + *back, Type);
  const auto whole = text_of(call, call[2]);
  if (!whole || !(front || call.is_free(call[0])) || !(back || call.is_free(call[1]))) {
    return undecided;
  }
  if (front) {
    if (!whole->starts_with(*front)) return failure();
    return answer_text(call, 1, whole->substr(front->size()), Type);
  }
  if (!back) return all_splits(call, *whole, Type);
  if (!whole->ends_with(*back)) return failure();
  return answer_text(call, 0, whole->substr(0, whole->size() - back->size()), Type);
}

// What the arguments of sub_atom/5 ask for.
struct Selection {
  // The lengths that a part may have with `rest` characters from its start on, as [from, to).
  std::pair<std::size_t, std::size_t> lengths(std::size_t rest) const {
    if (after && *after > rest) return {0, 0};
    if (length && (*length > rest || (after && *length + *after != rest))) return {0, 0};
    if (length) return {*length, *length + 1};
    return after ? std::pair(rest - *after, rest - *after + 1)
                 : std::pair(std::size_t{0}, rest + 1);
  }

  std::optional<std::size_t> before;
  std::optional<std::size_t> length;
  std::optional<std::size_t> after;
};

// Both systems bind a variable that stands for two outputs without unifying them.
bool are_outputs_apart(const Call& call) {
  for (std::size_t i = 1; i < call.arity(); ++i) {
    for (std::size_t j = 1; j < i; ++j) {
      if (!call.are_apart(call[i], call[j])) return false;
    }
  }
  return true;
}

template <TextType Type>
Outcome sub_text(const Call& call) {
  const auto whole = text_of(call, call[0]);
  const auto part = text_of(call, call[4]);
  if (!whole || !(part || call.is_free(call[4])) || !call.is_free_or_count(call[1]) ||
      !call.is_free_or_count(call[2]) || !call.is_free_or_count(call[3]) ||
      !are_outputs_apart(call)) {
    return undecided;
  }
  const Selection wanted{count_of(call[1]), part ? part->size() : count_of(call[2]),
                         count_of(call[3])};
  // GNU Prolog reads outside the atom if the part would start there.
  const bool starts_outside =
      wanted.before.value_or(0) > whole->size() ||
      (wanted.after && wanted.length.value_or(0) + *wanted.after > whole->size());
  if (!call.is_swi() && starts_outside) return undecided;
  const std::size_t last = std::min(wanted.before.value_or(whole->size()), whole->size());
  Answers answers;
  std::size_t tried = 0;
  for (std::size_t start = wanted.before.value_or(0); start <= last; ++start) {
    const std::size_t rest = whole->size() - start;
    const auto [from, to] = wanted.lengths(rest);
    for (std::size_t length = from; length < to; ++length) {
      const TextView text = TextView(*whole).substr(start, length);
      if (part && text != *part) continue;
      if (++tried > std::max<std::size_t>(call.max_answers(), 1) ||
          !call.add_answer(answers, {{1, count_term(start)},
                                     {2, count_term(length)},
                                     {3, count_term(rest - length)},
                                     {4, part ? call[4] : make_text(call, text, Type)}})) {
        return undecided;
      }
    }
  }
  return answers;
}

Term join(const Call& call, TextView separator) {
  const auto parts = list_elements(call[0]);
  if (!parts) return {};
  Text whole;
  for (std::size_t i = 0; i < parts->size(); ++i) {
    const auto text = text_of(call, (*parts)[i]);
    if (!text || whole.size() > call.max_size()) return {};
    if (i > 0) whole += separator;
    whole += *text;
  }
  return make_text(call, whole, TextType::atom);
}

Term list_of_texts(const Call& call, const std::vector<TextView>& texts, TextType type) {
  std::vector<Term> elements;
  for (const TextView text : texts) {
    elements.push_back(make_text(call, text, type));
    if (!elements.back()) return {};
  }
  return call.list(elements);
}

Outcome atomic_list_concat(const Call& call) {
  const std::size_t output = call.arity() - 1;
  const auto separator = output == 1 ? Text() : text_of(call, call[1]);
  if (!separator) return undecided;
  if (const Term joined = join(call, *separator)) {
    const bool takes_atom = call.is_free(call[output]) || call.has(call[output], Facts::atom);
    return takes_atom ? call.answer(output, joined) : undecided;
  }
  const auto whole = text_of(call, call[output]);
  const ListPrefix pattern(call[0]);
  const auto may_be_atom = [&](Term part) {
    return call.is_free(part) || (part.is_atom() && part != atoms::nil);
  };
  if (!whole || separator->empty() || call[0].is_ground() ||
      !std::ranges::all_of(pattern.elements, may_be_atom) ||
      !(pattern.is_proper() || (call.is_free(pattern.tail) && call.may_receive_list(0)))) {
    return undecided;
  }
  std::vector<TextView> parts;
  TextView rest = *whole;
  for (std::size_t end = 0; (end = rest.find(*separator)) != TextView::npos;) {
    parts.push_back(rest.substr(0, end));
    rest.remove_prefix(end + separator->size());
  }
  parts.push_back(rest);
  return call.answer(0, list_of_texts(call, parts, TextType::atom));
}

// Padding goes from both ends of the whole first. Then it goes from the front of each field before
// its end is sought, so separators that are also padding run together.
std::vector<TextView> fields(TextView rest, TextView separators, TextView padding) {
  const auto strip_front = [&](TextView text) {
    return text.substr(std::min(text.find_first_not_of(padding), text.size()));
  };
  const auto strip_back = [&](TextView text) {
    return text.substr(0, text.find_last_not_of(padding) + 1);
  };
  std::vector<TextView> found;
  for (rest = strip_back(rest);;) {
    rest = strip_front(rest);
    const std::size_t end = rest.find_first_of(separators);
    found.push_back(strip_back(rest.substr(0, end)));
    if (end == TextView::npos) return found;
    rest.remove_prefix(end + 1);
  }
}

Outcome split_string(const Call& call) {
  std::array<Text, 3> texts;
  for (std::size_t i = 0; i < texts.size(); ++i) {
    auto text = call[i].is_number() ? std::nullopt : text_of(call, call[i]);
    if (!text) return undecided;
    texts.at(i) = std::move(*text);
  }
  const auto& [whole, separators, padding] = texts;
  const auto padded = std::ranges::count_if(
      separators, [&pad = padding](char32_t code) { return pad.find(code) != Text::npos; });
  // Separators run together only if all of them are padding.
  if ((padded != 0 && padded != std::ssize(separators)) || !call.may_receive_list(3))
    return undecided;
  return call.answer(3, list_of_texts(call, fields(whole, separators, padding), TextType::string));
}

constexpr std::array table_of_substrings{
    Builtin{"atom_concat", 3, In::all, run<concat<TextType::atom>>},
    Builtin{"string_concat", 3, In::swi, run<concat<TextType::string>>},
    Builtin{"sub_atom", 5, In::all, run<sub_text<TextType::atom>>},
    Builtin{"sub_string", 5, In::swi, run<sub_text<TextType::string>>},
    Builtin{"atomic_list_concat", 2, In::swi, run<atomic_list_concat>},
    Builtin{"atomic_list_concat", 3, In::swi, run<atomic_list_concat>},
    Builtin{"split_string", 4, In::swi, run<split_string>},
};

}  // namespace

std::span<const Builtin> substring_builtins() { return table_of_substrings; }

}  // namespace burnish::evaluators
