// Clauses reduced to what purity depends on: the order of their goals, what each needs in order to
// be pure, and what holds after it. Needs and results are formulas (see formula.hpp).
#pragma once

#include <array>
#include <vector>

#include "program/program.hpp"

namespace burnish {

enum class Aspect : std::uint8_t { sideff_free, error_free, bind_ins, termin, instantiated };
inline constexpr std::array all_aspects{Aspect::sideff_free, Aspect::error_free, Aspect::bind_ins,
                                        Aspect::termin, Aspect::instantiated};

template <class Value>
struct ByAspect {
  std::array<Value, all_aspects.size()> values;
  Value& operator[](Aspect aspect) { return values[static_cast<std::size_t>(aspect)]; }
  const Value& operator[](Aspect aspect) const { return values[static_cast<std::size_t>(aspect)]; }
};

inline ByAspect<Term> for_all_aspects(Term statement) {
  ByAspect<Term> needs;
  needs.values.fill(statement);
  return needs;
}

struct Surveyed;

struct Action {
  enum class Kind : std::uint8_t {
    sequence,  // of `parts`
    choice,    // of `parts`
    aside,     // runs `parts` in turn, and undoes their bindings
    point,     // a goal whose clauses are not looked at
    call,      // of `callee`
  };
  Kind kind = Kind::sequence;
  std::vector<Action> parts;
  Term goal;
  // Enough for the goal to have the aspect. A call may have it by its clauses too.
  ByAspect<Term> needs = for_all_aspects(atoms::truth);
  Term gives = atoms::truth;
  Surveyed* callee = nullptr;
  Term descent = atoms::truth;  // under which the recursion that a call enters has an end
  const Clause* clause = nullptr;
};

struct ActionRule {
  Term head;
  Action body;
  // What the clause's cuts need before its head is unified. Variable i is argument i.
  Action commitment;
};

// What the points that a procedure can reach have in common, for one aspect.
struct Outlook {
  bool has_needs = false;
  const Action* obstacle = nullptr;  // a point whose need nothing meets
  std::uint64_t features = 0;        // a FeatureSet
};

// A plain predicate of the program, or a goal that was asked about.
struct Surveyed {
  std::size_t number = 0;
  std::uint32_t arity = 0;
  const Predicate* predicate = nullptr;
  std::vector<ActionRule> rules;
  // The points and calls of `rules`, each with the head of its rule.
  std::vector<std::pair<Action*, Term>> leaves;
  bool is_surveyed = false;
  ByAspect<Outlook> outlook;
};

}  // namespace burnish
