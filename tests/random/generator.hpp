// Makes random programs that terminate and mostly succeed.
//
// A predicate calls only earlier ones, and itself on a shorter list or a lower counter. Variables
// have types, which are kept to strictly where termination needs it and loosely elsewhere.
//
// To add a kind of goal, write a method here and give it a row in `goal_makers` (goals.cpp).
// Predicates with a fixed text go in library.cpp, and goals with one in forms.cpp.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "random/dice.hpp"
#include "random/sample.hpp"

namespace burnish::fuzz {

enum class Type : std::uint8_t {
  term,     // anything, and often unbound
  integer,  // usually
  symbol,   // usually
  list,     // always a proper list, usually of integers
  counter,  // always a small natural number
  closure,  // always callable with an input and an output
};

struct Parameter {
  Type type = Type::term;
  bool is_output = false;
};

struct Signature {
  std::string name;
  std::vector<Parameter> parameters;
};

struct TypedVariable {
  Node node;
  Type type = Type::term;
  bool is_read = false;
};

class Generator {
 public:
  Generator(std::uint64_t seed, Dialect dialect, Mix mix);
  Sample generate();

 private:
  // terms.cpp
  Node new_variable();     // not yet in scope
  Node bind(Type type);    // a new variable, in scope from here on
  Node result(Type type);  // where a goal puts its output: mostly a new variable
  Node known(Type type);   // a variable in scope if there is one, else a literal
  Node value(Type type, int depth = 2);
  Node literal(Type type, int depth = 2);  // ground
  Node pattern(Type type);                 // for a head; brings its variables into scope
  Node structure(std::vector<Node> args);
  Node expression(int depth);
  Type any_type();
  Type type_in_scope();
  Node unread_variables();

  // goals.cpp
  struct GoalMaker {
    int weight;
    bool nests;
    Node (Generator::*make)();
  };
  static std::vector<GoalMaker> goal_makers();
  void choose_goal_weights();
  // Whether a failure here would most likely be the whole predicate's.
  bool is_on_main_path() const { return is_last_clause_ && conditions_ == 0; }
  Node any_goal();
  Node goals(int low, int high);
  Node test();
  Node loose_test();
  Node unification();
  Node arithmetic();
  Node inspection();
  Node text_goal();
  Node ordering();
  Node choice();
  Node output();
  Node database();
  Node call_predicate();
  Node call_previous();
  Node call_to(const Signature& callee);
  Node call_closure();

  // control.cpp
  std::size_t open_scope() const { return scope_.size(); }
  void close_scope(std::size_t mark);
  Node condition();
  Node condition_goals();
  Node branch(const Node& joined, Type type);
  Node cut();
  Node conditional();
  Node disjunction();
  Node negation();
  Node meta_call();
  Node all_solutions();
  Node catcher();
  Node thrower();
  Node failure_driven_loop();

  // forms.cpp
  Node stateful_goal();
  Node higher_order_goal();
  Node constrained_goal();
  Node grouping();
  Node form_among(std::string_view lines);
  Node fill_slot(char slot);

  // modes.cpp
  static std::vector<GoalMaker> moded_goal_makers();
  Node probe(const Node& subject);
  Node probe_in_scope();
  Node with_probes(const Node& made);  // followed by tests of its variables
  Node probed_call();
  Node probed_loop();
  Node late_binding();
  Node detour();
  Node constraint();
  Node finite_domain_constraint(const Node& left, const Node& right);

  // library.cpp
  std::string use(const std::string& name);  // adds its definition once, and returns the name
  Node call_library();

  // interpreters.cpp
  Node interpret_expression();
  Node interpret_commands();
  Node interpret_pattern();
  Node interpret_rules();
  Node object_expression(int depth);
  Node object_command(int depth);
  Node object_pattern(int depth);
  void add_object_rules();

  // predicates.cpp
  enum class Shape : std::uint8_t { table, rules, list_recursion, countdown };
  void add_predicate(bool is_top);
  Signature new_signature(Shape shape, bool is_top);
  Node start_clause(const Signature& signature, bool matches_all);
  Clause finish_clause(const Signature& signature, Node head, std::vector<Node> body);
  Clause fact(const Signature& signature);
  Clause rule(const Signature& signature, bool is_last);
  Clause base_clause(const Signature& signature, bool cuts);
  Clause recursive_clause(const Signature& signature, bool is_guarded);
  Node recursive_call(const Signature& signature, const Node& head, const Node& smaller);

  // entries.cpp
  struct Hole {
    std::string name;
    Parameter parameter;
    std::string property;   // what the precondition says of it, if anything
    bool is_apart = false;  // whether it says that no other hole shares with this one
  };
  void add_entry(const Signature& signature);
  std::vector<Node> precondition(std::vector<Hole>& holes);
  std::string property_of(Parameter parameter);
  Node entry_argument(Parameter parameter, std::vector<Hole>& holes);
  Node query_argument(const Hole& hole);
  Node moded_argument(const Hole& hole);
  Node open_term(int depth);
  Node query(const Node& entry, const std::vector<Hole>& holes);

  Dice dice_;
  Mix mix_;
  Sample sample_;
  std::vector<GoalMaker> makers_;
  std::vector<Signature> signatures_;  // of the predicates that may be called
  std::set<std::string> used_;
  bool uses_clpfd_ = false;

  bool is_single_sided_ = false;  // the predicate being made has `=>` rules

  // Of the clause being made.
  std::vector<TypedVariable> scope_;
  int variables_ = 0;
  int nesting_ = 0;
  int calls_ = 0;
  int conditions_ = 0;
  bool is_last_clause_ = false;
};

}  // namespace burnish::fuzz
