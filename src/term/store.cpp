#include "term/store.hpp"

#include <algorithm>
#include <bit>
#include <cstring>
#include <deque>
#include <mutex>

#include "term/intern_table.hpp"
#include "term/number.hpp"

namespace burnish {
namespace {

const mpq_class& exact_of(const TermNode& node) {
  return *static_cast<const mpq_class*>(node.exact);
}

std::uint64_t hash_limbs(std::uint64_t hash, const mpz_class& value) {
  for (std::size_t i = 0; i < mpz_size(value.get_mpz_t()); ++i) {
    hash = mix_hash(hash, mpz_getlimbn(value.get_mpz_t(), static_cast<mp_size_t>(i)));
  }
  return mix_hash(hash, static_cast<std::uint64_t>(sgn(value)));
}

}  // namespace

struct Store::Tables {
  InternTable atoms;
  InternTable strings;
  InternTable nodes;
  std::mutex exact_numbers_lock;
  std::deque<mpq_class> exact_numbers;

  // A record is the address of the text's data, which follows it unless it is a constant.
  static const AtomData* intern(InternTable& table, std::string_view text,
                                const AtomData* constant = nullptr) {
    struct Record {
      const AtomData* data;
      AtomData own;
    };
    const auto hash = static_cast<std::uint32_t>(hash_text(text));
    const auto matches = [&](const void* record) {
      return static_cast<const Record*>(record)->own.text == text;
    };
    const auto fill = [&](void* memory) {
      char* const bytes = static_cast<char*>(memory) + sizeof(Record);
      std::ranges::copy(text, bytes);
      auto* record = new (memory) Record{constant, AtomData({bytes, text.size()})};
      if (constant == nullptr) record->data = &record->own;
    };
    return static_cast<const Record*>(
               table.intern(hash, matches, sizeof(Record) + text.size(), fill))
        ->data;
  }

  // Finds the node that `matches`, or adds one with room for `arity` arguments for `fill` to
  // finish.
  template <class Matches, class Fill>
  Term node(TermKind kind, std::uint64_t full_hash, std::size_t arity, Matches matches, Fill fill) {
    const auto hash = static_cast<std::uint32_t>(full_hash);
    const auto is_it = [&](const void* record) {
      const auto& known = *static_cast<const TermNode*>(record);
      return known.kind == kind && matches(known);
    };
    const auto make = [&](void* memory) {
      auto* made = new (memory) TermNode{};
      made->hash = hash;
      made->size = 1;
      made->kind = kind;
      made->arity = arity;
      fill(*made);
    };
    return Term(static_cast<const TermNode*>(
        nodes.intern(hash, is_it, sizeof(TermNode) + arity * sizeof(Term), make)));
  }
};

Store::Store(Dialect dialect) : dialect_(dialect), tables_(std::make_unique<Tables>()) {
  const auto add = [&](std::string_view text, Atom constant) {
    Tables::intern(tables_->atoms, text, constant.data());
  };
  for (const Atom constant : atoms::ordinary) add(constant.text(), constant);
  add(spelling(atoms::cons), atoms::cons);
  if (dialect != Dialect::swi) add(atoms::nil.text(), atoms::nil);
}

Store::~Store() = default;

Atom Store::atom(std::string_view text) { return Atom(Tables::intern(tables_->atoms, text)); }

std::string_view Store::spelling(Atom atom) const {
  return atom == atoms::cons && dialect_ != Dialect::swi ? "." : atom.text();
}

Term Store::integer(std::int64_t value) {
  if (value >= Term::min_small && value <= Term::max_small) return Term::small_integer(value);
  return make_integer(*this, mpz_class(value));
}

Term Store::real(double value) {
  const auto bits = std::bit_cast<std::uint64_t>(value);
  return tables_->node(
      TermKind::real, mix_hash(mix_hash(3, bits), bits >> 32U), 0,
      [&](const TermNode& node) { return std::bit_cast<std::uint64_t>(node.real) == bits; },
      [&](TermNode& node) { node.real = value; });
}

Term Store::string(std::string_view text) {
  const AtomData* data = Tables::intern(tables_->strings, text);
  return tables_->node(
      TermKind::string, mix_hash(5, data->hash), 0,
      [&](const TermNode& node) { return node.text == data; },
      [&](TermNode& node) { node.text = data; });
}

Term Store::compound(Atom name, std::span<const Term> args) {
  throw_if_cancelled();
  std::uint64_t hash = mix_hash(name.hash(), args.size());
  for (const Term arg : args) hash = mix_hash(hash, arg.hash());
  const auto matches = [&](const TermNode& node) {
    return node.text == name.data() && std::ranges::equal(Term(&node).args(), args);
  };
  const auto fill = [&](TermNode& node) {
    node.text = name.data();
    std::uninitialized_copy(args.begin(), args.end(), reinterpret_cast<Term*>(&node + 1));
    std::uint64_t size = 1;
    for (const Term arg : args) {
      size += arg.size();
      node.variable_limit = std::max(node.variable_limit, arg.variable_limit());
    }
    node.size = static_cast<std::uint32_t>(std::min<std::uint64_t>(size, Term::max_size));
  };
  return tables_->node(TermKind::compound, hash, args.size(), matches, fill);
}

Term Store::list(std::span<const Term> elements, Term tail) {
  for (std::size_t i = elements.size(); i-- > 0;) tail = compound(atoms::cons, {elements[i], tail});
  return tail;
}

struct ExactNumbers {
  static Term make(Store& store, const mpq_class& value) {
    Store::Tables& tables = *store.tables_;
    return tables.node(
        value.get_den() == 1 ? TermKind::integer : TermKind::rational,
        hash_limbs(hash_limbs(7, value.get_num()), value.get_den()), 0,
        [&](const TermNode& node) { return exact_of(node) == value; },
        [&](TermNode& node) {
          const std::scoped_lock lock(tables.exact_numbers_lock);
          node.exact = &tables.exact_numbers.emplace_back(value);
        });
  }
};

Term make_integer(Store& store, const mpz_class& value) {
  if (value >= Term::min_small && value <= Term::max_small)
    return Term::small_integer(value.get_si());
  return ExactNumbers::make(store, mpq_class(value));
}

Term make_rational(Store& store, mpq_class value) {
  value.canonicalize();
  return value.get_den() == 1 ? make_integer(store, value.get_num())
                              : ExactNumbers::make(store, value);
}

mpz_class integer_value(Term integer) {
  if (integer.is_small_integer()) return {integer.small_value()};
  return exact_of(integer.node()).get_num();
}

mpq_class rational_value(Term integer_or_rational) {
  if (integer_or_rational.is_small_integer()) return {integer_or_rational.small_value()};
  return exact_of(integer_or_rational.node());
}

}  // namespace burnish
