// Goals from text in which the first letter of a variable's name gives the facts about it:
//
//     F fresh   U free   I integer   R real   A atom   G ground   L list   C compound   N nonvar
//
// Any other variable stands for any term.
#pragma once

#include <string_view>

#include "assertions/evaluation.hpp"
#include "support/terms.hpp"

namespace burnish {

class NamedFacts final : public VariableFacts {
 public:
  explicit NamedFacts(std::vector<Atom> names) : names_(std::move(names)) {}

  char letter(VariableId variable) const {
    const Atom name = names_.at(variable);
    return name ? name.text().front() : '_';
  }

  Facts of(VariableId variable) const override {
    constexpr std::string_view letters = "FUIRAGLCN";
    constexpr std::array facts{Facts::fresh, Facts::free,     Facts::integer,
                               Facts::real,  Facts::atom,     Facts::ground,
                               Facts::list,  Facts::compound, Facts::nonvar};
    const std::size_t index = letters.find(letter(variable));
    return index == std::string_view::npos ? Facts::none : facts.at(index);
  }

 private:
  std::vector<Atom> names_;
};

inline constexpr VariableId first_new_variable = 100;

inline std::optional<Answers> evaluate(Store& store, Term goal, const VariableFacts& facts,
                                       std::size_t max_term_size = 2000) {
  const Evaluator evaluator = find_evaluator(key_of(goal), store.dialect());
  if (evaluator == nullptr) return std::nullopt;
  return evaluator(goal, {store, facts, first_new_variable, max_term_size, 30});
}

}  // namespace burnish
