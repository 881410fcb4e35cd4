#include "term/store.hpp"

#include <algorithm>
#include <bit>
#include <cstring>
#include <deque>
#include <memory_resource>
#include <unordered_map>
#include <vector>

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
  struct Slot {
    const TermNode* node = nullptr;
    std::uint32_t hash = 0;
  };

  std::pmr::monotonic_buffer_resource arena{1U << 16U};
  std::unordered_map<std::string_view, const AtomData*> atoms;
  std::unordered_map<std::string_view, const AtomData*> strings;
  std::deque<mpq_class> exact_numbers;
  std::vector<Slot> slots = std::vector<Slot>(1U << 12U);  // open addressing, at most half full
  std::size_t node_count = 0;

  const AtomData* intern(std::unordered_map<std::string_view, const AtomData*>& table,
                         std::string_view text) {
    if (const auto known = table.find(text); known != table.end()) return known->second;
    auto* bytes = static_cast<char*>(arena.allocate(text.size() + 1, 1));
    std::ranges::copy(text, bytes);
    const auto* data = new (arena.allocate(sizeof(AtomData), alignof(AtomData)))
        AtomData(std::string_view(bytes, text.size()));
    table.emplace(data->text, data);
    return data;
  }

  // Finds the node that `matches`, or adds one with room for `arity` arguments for `fill` to
  // finish.
  template <class Matches, class Fill>
  Term node(TermKind kind, std::uint64_t full_hash, std::size_t arity, Matches matches, Fill fill) {
    const auto hash = static_cast<std::uint32_t>(full_hash);
    const std::size_t mask = slots.size() - 1;
    std::size_t index = hash & mask;
    for (; slots[index].node != nullptr; index = (index + 1) & mask) {
      const Slot& slot = slots[index];
      if (slot.hash == hash && slot.node->kind == kind && matches(*slot.node))
        return Term(slot.node);
    }
    auto* made =
        new (arena.allocate(sizeof(TermNode) + arity * sizeof(Term), alignof(TermNode))) TermNode{};
    made->hash = hash;
    made->size = 1;
    made->kind = kind;
    made->arity = arity;
    fill(*made);
    slots[index] = {made, hash};
    if (++node_count * 2 > slots.size()) grow();
    return Term(made);
  }

  void grow() {
    std::vector<Slot> larger(slots.size() * 2);
    const std::size_t mask = larger.size() - 1;
    for (const Slot& slot : slots) {
      if (slot.node == nullptr) continue;
      std::size_t index = slot.hash & mask;
      while (larger[index].node != nullptr) index = (index + 1) & mask;
      larger[index] = slot;
    }
    slots = std::move(larger);
  }
};

Store::Store(Dialect dialect) : dialect_(dialect), tables_(std::make_unique<Tables>()) {
  for (const Atom constant : atoms::ordinary)
    tables_->atoms.emplace(constant.text(), constant.data());
  tables_->atoms.emplace(spelling(atoms::cons), atoms::cons.data());
  if (dialect != Dialect::swi) tables_->atoms.emplace(atoms::nil.text(), atoms::nil.data());
}

Store::~Store() = default;

Atom Store::atom(std::string_view text) { return Atom(tables_->intern(tables_->atoms, text)); }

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
  const AtomData* data = tables_->intern(tables_->strings, text);
  return tables_->node(
      TermKind::string, mix_hash(5, data->hash), 0,
      [&](const TermNode& node) { return node.text == data; },
      [&](TermNode& node) { node.text = data; });
}

Term Store::compound(Atom name, std::span<const Term> args) {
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
        [&](TermNode& node) { node.exact = &tables.exact_numbers.emplace_back(value); });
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
