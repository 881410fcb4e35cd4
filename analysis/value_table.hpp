// A domain behind numbers. Each value is kept once, so the engine compares, stores and caches
// numbers, and this adapter is all the code that is compiled anew for a domain.
#pragma once

#include <memory>
#include <unordered_map>
#include <utility>
#include <vector>

#include "analysis/domain.hpp"

namespace burnish {

enum class ValueId : std::uint32_t { bottom, initial };  // and all others, in order of arrival

// The operations of Domain. They may return `bottom`, but are never given it.
class ValueTable {
 public:
  virtual ~ValueTable() = default;
  virtual Equations equations() const = 0;
  virtual std::size_t size() const = 0;
  virtual Facts facts(ValueId value, VariableId variable) = 0;
  virtual std::string describe(ValueId value, VariableNames names) = 0;
  virtual std::size_t widenings() const = 0;
  virtual ValueId join(ValueId value, ValueId other) = 0;
  virtual ValueId widen(ValueId value, ValueId previous) = 0;
  // `sides` are the left and the right side of each equation in turn.
  virtual ValueId unify(ValueId value, std::span<const Term> sides) = 0;
  virtual ValueId instantiate(ValueId value, Variables variables) = 0;
  virtual ValueId assume(ValueId value, VariableId variable, Facts facts) = 0;
  virtual ValueId relate(ValueId value, Relation relation, Term left, Term right) = 0;
  virtual ValueId cover(ValueId value, Term part, Term whole) = 0;
  virtual ValueId forget(ValueId value, Variables variables) = 0;
  virtual ValueId project(ValueId value, Variables arguments) = 0;
  virtual ValueId extend(ValueId value, Variables arguments, ValueId success) = 0;
  // See EncodesValues. Both throw std::logic_error in a domain that does not.
  virtual void encode(ValueId /*pattern*/, ArchiveWriter& /*writer*/) { refuse_encoding(); }
  virtual ValueId decode(ArchiveReader& /*reader*/, VariableId /*arity*/) { refuse_encoding(); }

 protected:
  [[noreturn]] static void refuse_encoding() {
    throw std::logic_error("the domain cannot encode its values");
  }
};

template <Domain D>
class DomainTable final : public ValueTable {
  using Value = typename D::Value;

 public:
  explicit DomainTable(D domain) : domain_(std::move(domain)) { intern(domain_.initial()); }

  Equations equations() const override { return D::equations; }
  std::size_t size() const override { return values_.size(); }
  Facts facts(ValueId id, VariableId variable) override { return domain_.facts(at(id), variable); }
  std::string describe(ValueId id, VariableNames names) override {
    return domain_.describe(at(id), names);
  }
  std::size_t widenings() const override {
    if constexpr (CountsWidenings<D>) return domain_.widenings();
    return 0;
  }
  ValueId join(ValueId id, ValueId other) override {
    Value value = at(id);
    return domain_.join(value, at(other)) ? intern(std::move(value)) : id;
  }
  ValueId widen(ValueId id, ValueId previous) override {
    Value value = at(id);
    domain_.widen(value, at(previous));
    return intern(std::move(value));
  }
  ValueId unify(ValueId id, std::span<const Term> sides) override {
    Value value = at(id);
    for (std::size_t i = 0; i < sides.size(); i += 2) {
      if (!domain_.unify(value, sides[i], sides[i + 1])) return ValueId::bottom;
    }
    return intern(std::move(value));
  }
  ValueId instantiate(ValueId id, Variables variables) override {
    Value value = at(id);
    domain_.instantiate(value, variables);
    return intern(std::move(value));
  }
  ValueId assume(ValueId id, VariableId variable, Facts known) override {
    Value value = at(id);
    return domain_.assume(value, variable, known) ? intern(std::move(value)) : ValueId::bottom;
  }
  ValueId relate(ValueId id, Relation relation, Term left, Term right) override {
    Value value = at(id);
    if (!domain_.relate(value, relation, left, right)) return ValueId::bottom;
    return intern(std::move(value));
  }
  ValueId cover(ValueId id, Term part, Term whole) override {
    if constexpr (FollowsCovering<D>) {
      Value value = at(id);
      return domain_.cover(value, part, whole) ? intern(std::move(value)) : ValueId::bottom;
    }
    return id;
  }
  ValueId forget(ValueId id, Variables variables) override {
    Value value = at(id);
    domain_.forget(value, variables);
    return intern(std::move(value));
  }
  ValueId project(ValueId id, Variables arguments) override {
    return intern(domain_.project(at(id), arguments));
  }
  ValueId extend(ValueId id, Variables arguments, ValueId success) override {
    Value value = at(id);
    if (!domain_.extend(value, arguments, at(success))) return ValueId::bottom;
    return intern(std::move(value));
  }
  void encode(ValueId id, ArchiveWriter& writer) override {
    if constexpr (EncodesValues<D>) return domain_.encode(at(id), writer);
    refuse_encoding();
  }
  ValueId decode(ArchiveReader& reader, VariableId arity) override {
    if constexpr (EncodesValues<D>) return intern(domain_.decode(reader, arity));
    refuse_encoding();
  }

 private:
  const Value& at(ValueId id) const { return values_[static_cast<std::size_t>(id) - 1]; }

  ValueId intern(Value value) {
    const std::size_t hash = domain_.hash(value);
    for (auto [place, end] = ids_.equal_range(hash); place != end; ++place) {
      if (at(place->second) == value) return place->second;
    }
    values_.push_back(std::move(value));
    return ids_.emplace(hash, static_cast<ValueId>(values_.size()))->second;
  }

  D domain_;
  std::vector<Value> values_;
  std::unordered_multimap<std::size_t, ValueId> ids_;  // by hash
};

template <Domain D>
std::unique_ptr<ValueTable> make_value_table(D domain) {
  return std::make_unique<DomainTable<D>>(std::move(domain));
}

// Throws std::invalid_argument if the name is not one of domain_names().
class Store;
std::unique_ptr<ValueTable> make_named_value_table(Store& store, std::string_view name);

}  // namespace burnish
