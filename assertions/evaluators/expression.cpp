#include "assertions/evaluators/expression.hpp"

#include <cmath>
#include <limits>

#include "assertions/evaluators/functions.hpp"
#include "assertions/evaluators/text.hpp"
#include "term/number.hpp"
#include "term/traverse.hpp"

namespace burnish::evaluators {
namespace {

constexpr std::int64_t max_gnu_integer = (std::int64_t{1} << 60) - 1;
// The store keeps every large number, so those on the way to a value are limited too, to this many
// times the size of a result.
constexpr std::size_t intermediate_results = 16;

const Function* find_function(Term expression, Dialect dialect) {
  if (expression.is_compound() && expression.arity() == 0) return nullptr;
  const Atom name = expression.name();
  for (const auto family : {number_functions, integer_functions, float_functions}) {
    for (const Function& candidate : family()) {
      if (candidate.name.hash == name.hash() && candidate.arity == expression.arity() &&
          candidate.name.text == name.text()) {
        return includes(candidate.dialects, dialect) ? &candidate : nullptr;
      }
    }
  }
  return nullptr;
}

// Of GMP's storage.
std::size_t words_of(Term number) {
  if (number.is_small_integer() || number.is_real()) return 0;
  const mpq_class value = rational_value(number);
  return mpz_size(value.get_num_mpz_t()) +
         (number.is_integer() ? 0 : mpz_size(value.get_den_mpz_t()));
}

// Works from the leaves up with a stack of its own, and calculates a shared operand once.
class Calculator {
 public:
  explicit Calculator(const Call& call) : call_(call) {}

  Term calculate(Term expression) {
    if (!enter(expression)) return {};
    while (!frames_.empty()) {
      const Frame frame = frames_.back();
      const std::size_t count = values_.size() - frame.first_value;
      if (!(count < frame.term.arity() ? enter(frame.term.arg(count)) : leave(frame))) return {};
    }
    return values_.back();
  }

 private:
  struct Frame {
    Term term;
    const Function* function;
    std::size_t first_value;
  };

  bool push(Term value) {
    if (!value || !is_representable(value, call_.dialect())) return false;
    values_.push_back(value);
    return true;
  }

  bool enter(Term term) {
    if (term.is_number()) return push(term);
    if (term.is_variable()) return false;
    if (term.is_string() || term.is_cons()) return push(character_code(term));
    if (++visits_ > unrecorded_visits) {
      if (const auto known = done_.find(term); known != done_.end()) return push(known->second);
    }
    const Function* function = find_function(term, call_.dialect());
    if (function == nullptr) {
      return call_.is_swi() && term.is("inf", 0) && push(call_.store().real(HUGE_VAL));
    }
    frames_.push_back({term, function, values_.size()});
    return true;
  }

  bool leave(const Frame& frame) {
    values_.resize(frame.first_value + 2, Term::small_integer(0));
    const Term x = values_[frame.first_value];
    const Term y = values_.back();
    const Term value = apply(*frame.function, x, y);
    if (!value || !is_within_limits(value)) return false;
    // Inside an expression SWI-Prolog keeps 1r2+1r2 a rational, which divides differently from 1.
    if (frames_.size() > 1 && frame.function->arity == 2 && value.is_integer() &&
        (x.kind() == TermKind::rational || y.kind() == TermKind::rational)) {
      return false;
    }
    if (visits_ > unrecorded_visits) done_.emplace(frame.term, value);
    values_.resize(frame.first_value);
    frames_.pop_back();
    return push(value);
  }

  Term apply(const Function& function, Term x, Term y) const {
    const auto in = [&](Dialect system) {
      return function.apply({call_.store(), system, call_.max_size(), x, y});
    };
    if (call_.dialect() != Dialect::iso) return in(call_.dialect());
    const Term value = in(Dialect::gnu);
    return value == in(Dialect::swi) ? value : Term();
  }

  bool is_within_limits(Term value) {
    if (value.is_real()) return std::isfinite(value.real_value());
    const std::size_t words = words_of(value);
    words_ += words;
    return words <= call_.max_size() && words_ / intermediate_results <= call_.max_size();
  }

  // Of "a" and [X].
  Term character_code(Term term) const {
    if (term.is_cons() && term.arg(1) != atoms::nil) return {};
    const Term element = term.is_cons() ? term.arg(0) : term;
    if (code_of(call_, element, Letters::codes)) return element;
    if (!call_.is_swi() || !(term.is_string() || element.is_atom())) return {};
    const std::optional<Text> text = text_of(call_, element);
    return text && text->size() == 1 ? count_term(text->front()) : Term();
  }

  const Call& call_;
  SmallVector<Frame> frames_;
  SmallVector<Term, 32> values_;
  std::unordered_map<Term, Term> done_;
  std::size_t visits_ = 0;
  std::size_t words_ = 0;
};

}  // namespace

bool is_representable(Term number, Dialect dialect) {
  if (number.is_real()) {
    const double value = number.real_value();
    if (std::isnormal(value)) return true;
    if (dialect == Dialect::swi) return value == 0 || std::isinf(value);
    return value == 0 && !std::signbit(value);
  }
  if (dialect == Dialect::swi) {
    return number.is_small_integer() ||
           rational_value(number) != std::numeric_limits<std::int64_t>::min();
  }
  return number.is_small_integer() && std::abs(number.small_value()) <= max_gnu_integer;
}

Term value_of(const Call& call, Term expression) {
  if (expression.is_number()) {
    return is_representable(expression, call.dialect()) ? expression : Term();
  }
  return expression.is_ground() ? Calculator(call).calculate(expression) : Term();
}

}  // namespace burnish::evaluators
