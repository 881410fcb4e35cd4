#include "backwards/feature_domain.hpp"

#include <algorithm>
#include <utility>

namespace burnish {
namespace {

constexpr std::size_t steps_per_operation = 20;
constexpr std::size_t steps_per_node = 3;

// The two constants have the same numbers in both.
Bdd function_of(ValueId value) { return static_cast<Bdd>(value); }

class FeatureDomain final : public ValueTable {
 public:
  FeatureDomain(Store& store, Interpretation& interpretation, std::size_t& budget)
      : store_(store),
        interpretation_(interpretation),
        table_(interpretation.table()),
        width_(interpretation.width()),
        budget_(budget) {}

  Equations equations() const override { return Equations::once; }
  std::size_t size() const override { return operations_; }
  Facts facts(ValueId /*value*/, VariableId /*variable*/) override { return Facts::none; }
  std::string describe(ValueId value, VariableNames /*names*/) override {
    return std::to_string(static_cast<std::uint32_t>(value));
  }
  std::size_t widenings() const override { return widenings_; }

  ValueId widen(ValueId value, ValueId /*previous*/) override { return value; }
  ValueId instantiate(ValueId value, Variables /*variables*/) override { return value; }
  ValueId assume(ValueId value, VariableId /*variable*/, Facts /*facts*/) override { return value; }
  ValueId relate(ValueId value, Relation /*relation*/, Term /*left*/, Term /*right*/) override {
    return value;
  }
  ValueId cover(ValueId value, Term /*part*/, Term /*whole*/) override { return value; }

  ValueId join(ValueId value, ValueId other) override {
    return attempt(ValueId::initial,
                   [&] { return table_.disjunction(function_of(value), function_of(other)); });
  }

  // The engine's own equations, for the arguments of heads and calls, start with a variable.
  ValueId unify(ValueId value, std::span<const Term> sides) override {
    for (std::size_t i = 0; i < sides.size(); i += 2) {
      const Term statement = sides[i].is_variable()
                                 ? store_.compound(atoms::equals, sides.subspan(i, 2))
                                 : sides[i + 1];
      value = attempt(value, [&] {
        return table_.conjunction(function_of(value), interpretation_.necessary(statement));
      });
    }
    return value;
  }

  ValueId forget(ValueId value, Variables variables) override {
    return attempt(ValueId::initial,
                   [&] { return table_.exists(function_of(value), propositions(variables)); });
  }

  ValueId project(ValueId value, Variables arguments) override {
    return attempt(ValueId::initial, [&] {
      const Bdd whole = function_of(value);
      const Bdd kept = table_.exists(whole, table_.support(whole) - propositions(arguments));
      return table_.replace(kept, [&](VariableId id) {
        const auto position = std::ranges::find(arguments, id / width_) - arguments.begin();
        return static_cast<VariableId>(position) * width_ + id % width_;
      });
    });
  }

  ValueId extend(ValueId value, Variables arguments, ValueId success) override {
    return attempt(value, [&] {
      const Bdd renamed = table_.replace(function_of(success), [&](VariableId id) {
        return arguments[id / width_] * width_ + id % width_;
      });
      return table_.conjunction(function_of(value), renamed);
    });
  }

 private:
  Propositions propositions(Variables variables) const {
    Propositions found;
    for (const VariableId id : variables) {
      for (VariableId i = 0; i < width_; ++i) found.insert(id * width_ + i);
    }
    return found;
  }

  void spend(std::size_t steps) { budget_ -= std::min(budget_, steps); }

  // Nodes are numbered in order of arrival, so a result shows how many were made for it.
  ValueId pay_for(Bdd result) {
    const auto number = static_cast<std::size_t>(result);
    if (number > paid_nodes_) spend((number - std::exchange(paid_nodes_, number)) * steps_per_node);
    return static_cast<ValueId>(result);
  }

  template <class Compute>
  ValueId attempt(ValueId fallback, Compute compute) {
    ++operations_;
    spend(steps_per_operation);
    try {
      if (budget_ > 0) return pay_for(compute());
    } catch (const BddOverflow&) {
      spend(Interpretation::max_operation_steps);
    }
    ++widenings_;
    return fallback;
  }

  Store& store_;
  Interpretation& interpretation_;
  BddTable& table_;
  VariableId width_;
  std::size_t& budget_;
  std::size_t paid_nodes_ = 0;
  std::size_t operations_ = 0;
  std::size_t widenings_ = 0;
};

}  // namespace

std::unique_ptr<ValueTable> make_feature_domain(Store& store, Interpretation& interpretation,
                                                std::size_t& budget) {
  return std::make_unique<FeatureDomain>(store, interpretation, budget);
}

Goal assumption(Store& store, Term statement) {
  if (statement == atoms::truth) return Goal::truth();
  if (statement == atoms::fail) return Goal::failure();
  return {Goal::Kind::unify, store.compound(atoms::equals, {atoms::truth, statement})};
}

Bdd described_function(const std::string& description) {
  return static_cast<Bdd>(std::stoul(description));
}

}  // namespace burnish
