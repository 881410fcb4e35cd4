#include "residual/questions.hpp"

#include <algorithm>
#include <array>

#include "residual/procedure.hpp"

namespace burnish {
namespace {

using Topic = Question::Topic;
using Outcomes = Question::Outcomes;

constexpr Outcomes less = Question::less, equal = Question::equal, greater = Question::greater,
                   unordered = Question::unordered;
// Types that no term has two of. `unbound` is the first.
constexpr Outcomes atom = 2, integer = 4, real = 8, fraction = 16, other_atomic = 32, compound = 64;
constexpr Outcomes number = integer | real | fraction;
constexpr Outcomes atomic = atom | number | other_atomic;

// Up to here a float holds every integer, so it compares with each exactly.
constexpr std::int64_t max_exact = std::int64_t{1} << 52;

struct KnownTest {
  std::string_view name;
  Topic topic;
  Outcomes outcomes;
};

constexpr std::array known_tests{
    KnownTest{"<", Topic::value, less},
    KnownTest{">", Topic::value, greater},
    KnownTest{"=<", Topic::value, less | equal},
    KnownTest{">=", Topic::value, greater | equal},
    KnownTest{"=:=", Topic::value, equal},
    KnownTest{"=\\=", Topic::value, less | greater | unordered},
    KnownTest{"@<", Topic::order, less},
    KnownTest{"@>", Topic::order, greater},
    KnownTest{"@=<", Topic::order, less | equal},
    KnownTest{"@>=", Topic::order, greater | equal},
    KnownTest{"==", Topic::order, equal},
    KnownTest{"\\==", Topic::order, less | greater},
    KnownTest{"=", Topic::unifiability, equal},
    KnownTest{"\\=", Topic::unifiability, unordered},
    KnownTest{"var", Topic::type, Question::unbound},
    KnownTest{"nonvar", Topic::type, atomic | compound},
    KnownTest{"atom", Topic::type, atom},
    KnownTest{"integer", Topic::type, integer},
    KnownTest{"float", Topic::type, real},
    KnownTest{"number", Topic::type, number},
    KnownTest{"atomic", Topic::type, atomic},
    KnownTest{"compound", Topic::type, compound},
};

Outcomes every_outcome(Topic topic) {
  switch (topic) {
    case Topic::value:
      return less | equal | greater | unordered;
    case Topic::order:
      return less | equal | greater;
    case Topic::unifiability:
      return equal | unordered;
    default:
      return Question::unbound | atomic | compound;
  }
}

Outcomes mirrored(Outcomes outcomes) {
  return (outcomes & (equal | unordered)) | ((outcomes & less) != 0 ? greater : 0) |
         ((outcomes & greater) != 0 ? less : 0);
}

bool is_exact(Term term) {
  return term.is_small_integer() && std::abs(term.small_value()) < max_exact;
}

// Variables first and constants last, so that both ways to write a test look the same.
auto rank(Term term) { return std::tuple(term.is_ground(), !term.is_variable(), term.hash()); }

}  // namespace

Question Question::negated() const {
  return {topic, left, right, every_outcome(topic) & ~outcomes};
}

Outcomes Question::allows(const Question& other) const {
  const Outcomes any = every_outcome(other.topic);
  if (topic != other.topic || left != other.left) return any;
  if (right == other.right) return outcomes;
  if (topic == Topic::value && is_exact(right) && is_exact(other.right)) {
    const Outcomes side = right.small_value() < other.right.small_value() ? less : greater;
    return (outcomes & mirrored(side)) != 0 ? any : side | (outcomes & unordered);
  }
  const auto is_simple = [](Term term) { return term.is_atom() || term.is_small_integer(); };
  const bool is_another =
      topic == Topic::order && outcomes == equal && is_simple(right) && is_simple(other.right);
  return is_another ? less | greater : any;
}

std::optional<Question> question_of(const Goal& goal) {
  if (goal.kind == Goal::Kind::negation) {
    const std::optional<Question> inner = question_of(goal.parts[0]);
    return inner ? std::optional(inner->negated()) : std::nullopt;
  }
  if (!is_unification(goal) && (goal.kind != Goal::Kind::call || !goal.traits.builtin))
    return std::nullopt;
  const auto* const test = std::ranges::find_if(known_tests, [&](const KnownTest& known) {
    return goal.term.is(known.name, known.topic == Topic::type ? 1 : 2);
  });
  if (test == known_tests.end()) return std::nullopt;
  const Term first = goal.term.arg(0);
  if (test->topic == Topic::type) return Question{test->topic, first, Term(), test->outcomes};
  const Term second = goal.term.arg(1);
  if (rank(second) < rank(first))
    return Question{test->topic, second, first, mirrored(test->outcomes)};
  return Question{test->topic, first, second, test->outcomes};
}

}  // namespace burnish
