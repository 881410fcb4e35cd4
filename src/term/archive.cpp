// A term is written as the definitions of its new atoms and nodes, parts first, and then a
// reference.
#include "term/archive.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <limits>

#include "term/number.hpp"

namespace burnish {
namespace {

// What a code stands for. Codes from `first_known` on count the definitions.
enum Code : std::uint8_t { defines, no_term, a_variable, a_small_integer, first_known };
enum class Defined : std::uint8_t { atom, symbol, string, real, exact, compound };

// No text spells these in every dialect.
constexpr std::array symbols{atoms::nil, atoms::cons, atoms::dict};
constexpr unsigned payload_bits = 7;
constexpr std::uint64_t more_follows = 1U << payload_bits;
constexpr int digit_base = 16;

bool is_immediate(Term term) { return !term || term.is_variable() || term.is_small_integer(); }

}  // namespace

void ArchiveWriter::number(std::uint64_t value) {
  for (; value >= more_follows; value >>= payload_bits)
    bytes_ += static_cast<char>(value | more_follows);
  bytes_ += static_cast<char>(value);
}

void ArchiveWriter::text(std::string_view value) {
  number(value.size());
  bytes_ += value;
}

void ArchiveWriter::digest(Digest value) {
  number(value.high);
  number(value.low);
}

void ArchiveWriter::term(Term value) {
  std::vector<std::pair<Term, bool>> pending;  // with whether its parts are written
  const auto is_new = [&](Term part) { return !is_immediate(part) && !written_.contains(part); };
  if (is_new(value)) pending.emplace_back(value, false);
  while (!pending.empty()) {
    const auto [next, has_parts] = pending.back();
    pending.pop_back();
    if (!has_parts && !is_new(next)) continue;
    if (has_parts || !next.is_compound()) {
      define(next);
      continue;
    }
    pending.emplace_back(next, true);
    pending.emplace_back(next.name(), false);
    for (const Term arg : next.args()) pending.emplace_back(arg, false);
  }
  refer_to(value);
}

void ArchiveWriter::define(Term value) {
  const auto open = [&](Defined what) {
    number(defines);
    number(static_cast<std::uint64_t>(what));
  };
  if (value.is_compound()) {
    open(Defined::compound);
    number(value.arity());
    refer_to(value.name());
    for (const Term arg : value.args()) refer_to(arg);
  } else if (value.is_atom()) {
    const auto* const symbol = std::ranges::find(symbols, value.name());
    open(symbol == symbols.end() ? Defined::atom : Defined::symbol);
    symbol == symbols.end() ? text(value.name().text()) : number(symbol - symbols.begin());
  } else if (value.is_string()) {
    open(Defined::string);
    text(value.string_value());
  } else if (value.is_real()) {
    open(Defined::real);
    number(std::bit_cast<std::uint64_t>(value.real_value()));
  } else {
    open(Defined::exact);
    text(rational_value(value).get_str(digit_base));
  }
  written_.emplace(value, written_.size());
}

void ArchiveWriter::refer_to(Term value) {
  if (!value) return number(no_term);
  if (!is_immediate(value)) return number(first_known + written_.at(value));
  number(value.is_variable() ? a_variable : a_small_integer);
  if (value.is_variable()) return number(value.variable_id());
  const std::int64_t small = value.small_value();
  number(small < 0 ? 2 * -small - 1 : 2 * small);
}

std::uint64_t ArchiveReader::number() {
  std::uint64_t value = 0;
  for (unsigned shift = 0; shift < 64 && !rest_.empty(); shift += payload_bits) {
    const std::uint64_t byte = static_cast<unsigned char>(rest_.front());
    rest_.remove_prefix(1);
    value |= (byte % more_follows) << shift;
    if (byte < more_follows) return value;
  }
  throw BadArchive();
}

std::uint64_t ArchiveReader::number_below(std::uint64_t limit) {
  const std::uint64_t value = number();
  if (value >= limit) throw BadArchive();
  return value;
}

std::string_view ArchiveReader::text() {
  const std::uint64_t size = number();
  if (size > rest_.size()) throw BadArchive();
  const std::string_view value = rest_.substr(0, size);
  rest_.remove_prefix(size);
  return value;
}

Digest ArchiveReader::digest() { return {number(), number()}; }

Atom ArchiveReader::atom() {
  const Term value = term();
  if (value && !value.is_atom()) throw BadArchive();
  return value ? value.name() : Atom();
}

Term ArchiveReader::term() {
  std::uint64_t code = number();
  for (; code == defines; code = number()) read_.push_back(definition());
  return code == no_term ? Term() : referred(code);
}

Term ArchiveReader::definition() {
  switch (static_cast<Defined>(number_below(static_cast<std::uint64_t>(Defined::compound) + 1))) {
    case Defined::atom:
      return store_.atom(text());
    case Defined::symbol:
      return symbols[number_below(symbols.size())];
    case Defined::string:
      return store_.string(text());
    case Defined::real:
      return store_.real(std::bit_cast<double>(number()));
    case Defined::exact:
      return exact_number();
    case Defined::compound:
      break;
  }
  std::vector<Term> args(count());
  const Term name = referred(number());
  if (!name.is_atom()) throw BadArchive();
  for (Term& arg : args) arg = referred(number());
  return store_.compound(name.name(), args);
}

Term ArchiveReader::referred(std::uint64_t code) {
  if (code == a_variable) {
    return Term::variable(
        static_cast<VariableId>(number_below(std::numeric_limits<VariableId>::max())));
  }
  if (code == a_small_integer) {
    const auto folded = static_cast<std::int64_t>(number_below(2 * (Term::max_small + 1)));
    return Term::small_integer(folded % 2 == 0 ? folded / 2 : -(folded + 1) / 2);
  }
  if (code < first_known || code - first_known >= read_.size()) throw BadArchive();
  return read_[code - first_known];
}

Term ArchiveReader::exact_number() {
  mpq_class value;
  if (value.set_str(std::string(text()), digit_base) != 0 || value.get_den() == 0)
    throw BadArchive();
  return make_rational(store_, value);
}

}  // namespace burnish
