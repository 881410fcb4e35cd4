// Random sequences of a domain's operations on a few variables, and the values that they lead to.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "analysis/value_table.hpp"
#include "random/dice.hpp"
#include "term/store.hpp"

namespace burnish::laws {

constexpr VariableId variable_count = 5;

struct Action {
  enum class Kind : std::uint8_t {
    unify,        // the two terms
    instantiate,  // the variables
    assume,       // the facts of the one variable
    identical,    // the two terms
    independent,  // the two terms
    covered,      // the first term by the second
    forget,       // the variables
    either,       // joins what the two parts lead to
    widened,      // the same, and widens
    call,         // runs the one part, with the variables as its first ones
  };
  Kind kind = Kind::unify;
  std::vector<Term> terms;
  std::vector<VariableId> variables;
  Facts facts = Facts::none;
  std::vector<std::vector<Action>> parts;
};

class ActionMaker {
 public:
  ActionMaker(Store& store, std::uint64_t seed) : store_(store), dice_(seed) {}

  // They leave the variables below `kept` in use, and nest up to `depth`.
  std::vector<Action> actions(int depth = 2, VariableId kept = 0);
  Action action(int depth, VariableId kept = 0);
  std::vector<VariableId> variables(int low, int high, VariableId first = 0);  // in any order
  Term term(int depth);

 private:
  Store& store_;
  fuzz::Dice dice_;
};

// A domain's table, with operations that take `bottom` too.
class Lattice {
 public:
  Lattice(Store& store, std::string_view domain) : table_(make_named_value_table(store, domain)) {}

  ValueTable& table() { return *table_; }
  ValueId join(ValueId left, ValueId right);
  bool is_within(ValueId small, ValueId large) { return join(large, small) == large; }
  ValueId apply(ValueId value, const Action& action);
  ValueId apply(ValueId value, const std::vector<Action>& actions);
  // Of the variables V0, V1, ...
  std::string text(ValueId value);

 private:
  ValueId call(ValueId value, const Action& action);

  std::unique_ptr<ValueTable> table_;
};

std::vector<VariableId> first_variables(std::size_t count);

// As Prolog terms, which concrete.pl runs. In an action, the variable N is `v(N)`.
std::string action_text(const Action& action);
std::string actions_text(const std::vector<Action>& actions);

}  // namespace burnish::laws
