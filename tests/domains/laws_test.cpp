// The laws that every registered domain keeps, on values that random operations reach. Catch2's
// `--rng-seed N` gives other values.
#include <catch2/catch.hpp>

#include "analysis/analysis.hpp"
#include "domains/actions.hpp"

namespace burnish::laws {
namespace {

constexpr int rounds = 1000;
constexpr int max_rounds = 100;  // of a loop that widens
constexpr ValueId no_state = ValueId::bottom;

class Trial : public Lattice {
 public:
  Trial(Store& store, std::string_view domain, std::uint64_t seed)
      : Lattice(store, domain), maker(store, seed) {}

  ValueId any_value() {
    while (true) {
      const ValueId value = apply(ValueId::initial, maker.actions());
      if (value != no_state) return value;
    }
  }

  // A value that has much in common with the given one.
  ValueId neighbour(ValueId value) {
    const ValueId next = apply(value, maker.actions(0));
    return next == no_state || next == value ? any_value() : next;
  }

  ActionMaker maker;
};

template <class Law>
void for_each_domain(int count, Law law) {
  const std::string_view domain = GENERATE(from_range(domain_names()));
  CAPTURE(domain);
  Store store;
  Trial trial(store, domain, Catch::rngSeed());
  for (int round = 0; round < count; ++round) law(trial);
}

TEST_CASE("Join is idempotent, commutative, associative and an upper bound") {
  for_each_domain(rounds, [](Trial& trial) {
    const ValueId a = trial.any_value();
    const ValueId b = trial.neighbour(a);
    const ValueId c = trial.neighbour(b);
    CAPTURE(trial.text(a), trial.text(b), trial.text(c));
    const ValueId both = trial.join(a, b);
    CAPTURE(trial.text(both));
    REQUIRE(trial.join(a, a) == a);
    REQUIRE(trial.join(b, a) == both);
    REQUIRE(trial.is_within(a, both));
    REQUIRE(trial.is_within(b, both));
    REQUIRE(trial.join(both, c) == trial.join(a, trial.join(b, c)));
    for (const VariableId variable : first_variables(variable_count)) {
      REQUIRE(implies(trial.table().facts(a, variable), trial.table().facts(both, variable)));
    }
  });
}

TEST_CASE("Widening is an upper bound") {
  for_each_domain(rounds, [](Trial& trial) {
    const ValueId previous = trial.any_value();
    const ValueId grown = trial.join(previous, trial.neighbour(previous));
    const ValueId widened = trial.table().widen(grown, previous);
    CAPTURE(trial.text(previous), trial.text(grown), trial.text(widened));
    REQUIRE(trial.is_within(grown, widened));
  });
}

// The loop makes its first variable's term deeper in each round, and does random work besides.
TEST_CASE("A loop that widens comes to an end") {
  for_each_domain(rounds / 5, [](Trial& trial) {
    const std::vector<Action> body = trial.maker.actions(1);
    const Action growth{Action::Kind::unify, {Term::variable(variable_count), trial.maker.term(2)}};
    const std::vector<VariableId> next_round{variable_count, 1, 2, 3, 4};
    ValueId value = trial.any_value();
    CAPTURE(trial.text(value), actions_text(body), action_text(growth));
    for (int round = 0;; ++round) {
      const ValueId end = trial.apply(trial.apply(value, body), growth);
      if (end == no_state) break;
      const ValueId grown = trial.join(value, trial.table().project(end, next_round));
      if (grown == value) break;
      value = trial.table().widen(grown, value);
      REQUIRE(round < max_rounds);
    }
  });
}

// A domain that counts a widening has said that it gave up precision there.
template <class Operation>
void require_monotone(Trial& trial, ValueId small, ValueId large, Operation operation) {
  const std::size_t widenings = trial.table().widenings();
  const ValueId from_small = operation(small);
  const ValueId from_large = operation(large);
  const bool is_monotone = trial.is_within(from_small, from_large);
  CAPTURE(trial.text(small), trial.text(large), trial.text(from_small), trial.text(from_large));
  REQUIRE((is_monotone || trial.table().widenings() > widenings));
}

TEST_CASE("Operations on a state are monotone") {
  for_each_domain(2 * rounds, [](Trial& trial) {
    const ValueId small = trial.any_value();
    const ValueId large = trial.join(small, trial.neighbour(small));
    const Action action = trial.maker.action(0);
    CAPTURE(action_text(action));
    require_monotone(trial, small, large, [&](ValueId from) { return trial.apply(from, action); });
  });
}

TEST_CASE("Calls and returns are monotone") {
  for_each_domain(rounds, [](Trial& trial) {
    ValueTable& table = trial.table();
    const ValueId small = trial.any_value();
    const ValueId large = trial.join(small, trial.neighbour(small));
    const std::vector<VariableId> arguments = trial.maker.variables(1, 4);
    const std::vector<VariableId> head = first_variables(arguments.size());
    CAPTURE(arguments);
    // Leaving things out of a pattern is a widening of calls.
    if (table.project(small, first_variables(variable_count)) == small) {
      require_monotone(trial, small, large,
                       [&](ValueId from) { return table.project(from, arguments); });
    }

    const auto answer = [&] {
      const ValueId end = trial.apply(table.project(small, arguments),
                                      trial.maker.actions(1, static_cast<VariableId>(head.size())));
      return end == no_state ? end : table.project(end, head);
    };
    const ValueId success = answer();
    if (success == no_state) return;
    CAPTURE(trial.text(small), trial.text(success));
    require_monotone(trial, success, trial.join(success, answer()),
                     [&](ValueId from) { return table.extend(small, arguments, from); });
    require_monotone(trial, small, large,
                     [&](ValueId from) { return table.extend(from, arguments, success); });
  });
}

TEST_CASE("States that mean the same are equal") {
  for_each_domain(rounds, [](Trial& trial) {
    ValueTable& table = trial.table();
    const ValueId value = trial.any_value();
    const std::vector<VariableId> two = trial.maker.variables(2, 2);
    const Term one = Term::variable(two[0]);
    const Term other = Term::variable(two[1]);
    CAPTURE(trial.text(value), two);
    REQUIRE(table.unify(value, {{one, one}}) == value);
    REQUIRE(table.unify(value, {{one, other}}) == table.unify(value, {{other, one}}));
    REQUIRE(table.forget(value, first_variables(variable_count)) == ValueId::initial);
    const ValueId without = table.forget(value, two);
    REQUIRE(table.forget(table.forget(value, {{two[1]}}), {{two[0]}}) == without);
    REQUIRE(table.forget(without, two) == without);
  });
}

// A domain may keep less in a pattern than in a state.
TEST_CASE("Patterns that mean the same are equal") {
  for_each_domain(rounds, [](Trial& trial) {
    ValueTable& table = trial.table();
    const std::vector<VariableId> all = first_variables(variable_count);
    const ValueId value = trial.any_value();
    const std::vector<VariableId> order = trial.maker.variables(variable_count, variable_count);
    std::vector<VariableId> inverse(variable_count);
    for (const VariableId variable : all) inverse[order[variable]] = variable;
    const ValueId pattern = table.project(value, all);
    CAPTURE(trial.text(value), trial.text(pattern), order);
    REQUIRE(trial.is_within(value, pattern));
    REQUIRE(table.project(pattern, all) == pattern);
    REQUIRE(table.project(table.project(value, order), inverse) == pattern);
    REQUIRE(table.project(table.forget(value, {{3, 4}}), all) ==
            table.project(value, first_variables(3)));
  });
}

}  // namespace
}  // namespace burnish::laws
