// The table of goals, and those of them that hold no other goal.
#include "random/generator.hpp"

namespace burnish::fuzz {

std::vector<Generator::GoalMaker> Generator::goal_makers() {
  return {{20, false, &Generator::call_predicate},
          {8, false, &Generator::call_library},
          {4, false, &Generator::call_closure},
          {10, false, &Generator::unification},
          {4, false, &Generator::loose_test},
          {7, false, &Generator::arithmetic},
          {4, false, &Generator::inspection},
          {1, false, &Generator::text_goal},
          {2, false, &Generator::ordering},
          {6, false, &Generator::choice},
          {7, false, &Generator::output},
          {3, false, &Generator::database},
          {8, false, &Generator::cut},
          {1, false, &Generator::thrower},
          {1, false, &Generator::interpret_expression},
          {1, false, &Generator::interpret_commands},
          {1, false, &Generator::interpret_pattern},
          {1, false, &Generator::interpret_rules},
          {13, true, &Generator::conditional},
          {7, true, &Generator::disjunction},
          {4, true, &Generator::negation},
          {5, true, &Generator::meta_call},
          {4, true, &Generator::all_solutions},
          {4, true, &Generator::catcher},
          {1, true, &Generator::failure_driven_loop}};
}

// Each program leaves some kinds of goal out and favours others. An even mix would seldom give a
// pure program, or one in which a rare kind meets itself.
void Generator::choose_goal_weights() {
  makers_ = goal_makers();
  for (GoalMaker& maker : makers_) {
    const bool is_essential = maker.make == &Generator::call_predicate;
    maker.weight *= is_essential ? 1 : dice_.pick({0, 0, 1, 1, 1, 3});
  }
  if (mix_ == Mix::wide) {
    for (const auto make : {&Generator::stateful_goal, &Generator::higher_order_goal,
                            &Generator::constrained_goal, &Generator::grouping})
      makers_.push_back({dice_.pick({0, 0, 8, 20, 45}), true, make});
  }
  if (mix_ != Mix::moded && (mix_ != Mix::wide || dice_.chance(70))) return;
  for (GoalMaker maker : moded_goal_makers()) {
    maker.weight *= dice_.pick({0, 1, 1, 2, 3});
    makers_.push_back(maker);
  }
}

Node Generator::any_goal() {
  const auto weight = [this](const GoalMaker& maker) {
    return maker.nests ? maker.weight * std::max(0, 3 - nesting_) / 3 : maker.weight;
  };
  int total = 0;
  for (const GoalMaker& maker : makers_) total += weight(maker);
  int roll = dice_.between(0, total - 1);
  auto chosen = makers_.begin();
  for (; roll >= weight(*chosen); ++chosen) roll -= weight(*chosen);
  ++nesting_;
  Node made = (this->*chosen->make)();
  --nesting_;
  return made;
}

Node Generator::goals(int low, int high) {
  std::vector<Node> made(static_cast<std::size_t>(dice_.between(low, high)));
  for (Node& one : made) one = any_goal();
  return conjunction(made);
}

Node Generator::test() {
  const Type type = type_in_scope();
  switch (type == Type::integer ? dice_.between(1, 7) : dice_.pick({0, 0, 0, 4, 4, 6, 6, 7})) {
    case 0:
    case 1:
      return {NodeKind::goal,
              dice_.pick({"var", "var", "nonvar", "nonvar", "atom", "atomic", "integer", "number",
                          "compound", "callable", "ground"}),
              {known(Type::term)}};
    case 2:
    case 3:
      return {NodeKind::goal,
              dice_.pick({"<", ">", "=<", ">=", "=:=", "=\\="}),
              {known(Type::integer), expression(dice_.between(0, 1))}};
    case 4:
    case 5:
      return {NodeKind::goal, dice_.pick({"==", "\\==", "\\="}), {known(type), value(type, 1)}};
    case 6:
      return goal("=", {known(type), pattern(type)});
    default:
      // One side is ground, so the order of unbound variables cannot matter.
      return {NodeKind::goal, dice_.pick({"@<", "@>", "@=<", "@>="}), {known(type), literal(type)}};
  }
}

// A test whose failure fails the clause, so it leans towards success.
Node Generator::loose_test() {
  if (dice_.chance(is_on_main_path() ? 15 : 80)) return test();
  if (dice_.chance(8)) return goal(dice_.pick({"true", "fail"}));
  if (dice_.chance(50)) return goal("\\==", {known(Type::term), value(Type::term, 1)});
  return goal(">=", {known(Type::integer), number(0)});
}

Node Generator::unification() {
  const Type type = any_type();
  Node right = value(type);
  Node left = dice_.chance(is_on_main_path() ? 70 : 35) ? bind(type) : known(Type::term);
  std::map<std::string, int> inside;
  count_variables(right, inside);
  // GNU Prolog cannot work with a cyclic term.
  if (inside.contains(left.name) && (sample_.dialect != Dialect::swi || dice_.chance(85))) {
    left = bind(type);
  }
  if (dice_.chance(20)) std::swap(left, right);
  if (dice_.chance(15)) return goal(use("same"), {left, right});
  return goal(dice_.chance(97) ? "=" : "unify_with_occurs_check", {left, right});
}

Node Generator::arithmetic() {
  const Node formula = expression(dice_.between(1, 2));
  return goal("is", {result(Type::integer), formula});
}

Node Generator::inspection() {
  const Node subject = value(Type::term, 1);
  const auto if_compound = [&](const Node& inspect) {
    if (dice_.chance(25)) return inspect;
    return if_then_else(goal("compound", {subject}), inspect, goal("true"));
  };
  switch (dice_.between(0, 7)) {
    case 0:
      return if_compound(goal("functor", {subject, result(Type::term), result(Type::term)}));
    case 1:
      return goal("functor", {result(Type::term), data("g"), number(dice_.between(0, 2))});
    case 2:
      return if_compound(goal("arg", {number(dice_.pick({1, 1, 2})), subject, result(Type::term)}));
    case 3:
      return if_compound(goal("=..", {subject, data(".", {bind(Type::term), bind(Type::term)})}));
    case 4: {
      const Node parts = list({value(Type::symbol), subject});
      return goal("=..", {result(Type::term), parts});
    }
    case 5:
      return goal("length", {known(Type::list), result(Type::integer)});
    case 6:
      // GNU Prolog may give garbage for a variable that is in no term yet.
      return goal("term_variables", {data("v", {subject}), bind(Type::term)});
    default:
      return goal("copy_term", {subject, result(Type::term)});
  }
}

Node Generator::text_goal() {
  const Node text = value(Type::symbol);
  switch (dice_.between(0, 3)) {
    case 0:
      return goal("atom_length", {text, result(Type::integer)});
    case 1:
      return goal("atom_codes", {text, result(Type::list)});
    case 2:
      return goal("atom_concat", {text, literal(Type::symbol), result(Type::symbol)});
    default:
      return goal("atom_concat", {bind(Type::symbol), bind(Type::symbol), text});
  }
}

Node Generator::ordering() {
  if (dice_.chance(60)) {
    const Type type = any_type();
    const Node left = value(type, 1);
    return goal("compare", {bind(Type::symbol), left, literal(type)});
  }
  const Node items = value(Type::list);
  const Node sorted = bind(Type::list);
  return sealed(if_then_else(goal("ground", {items}),
                             goal(dice_.pick({"sort", "msort"}), {items, sorted}),
                             goal("=", {sorted, items})));
}

Node Generator::choice() {
  if (dice_.chance(20)) {
    return goal("between", {number(dice_.between(0, 1)), number(2), bind(Type::counter)});
  }
  const Type type = any_type();
  const Node items = list({value(type, 1), value(type, 1)});
  return goal(dice_.chance(70) ? use("elem") : dice_.pick({"member", "member", "memberchk"}),
              {result(type), items});
}

Node Generator::output() {
  if (dice_.chance(50))
    return goal("write", {data(std::string(1, dice_.pick({'u', 'v', 'w', 'x'})))});
  const Node subject = known(Type::term);
  if (dice_.chance(60)) return goal(use("show"), {subject});
  return sealed(if_then_else(goal("atomic", {subject}), goal("writeq", {subject}), goal("nl")));
}

Node Generator::database() {
  const std::string name = use("noted");
  switch (dice_.between(0, 5)) {
    case 0:
    case 1:
      return {NodeKind::goal,
              dice_.pick({"assertz", "assertz", "asserta"}),
              {sealed(data(name, {value(Type::term, 1)}))}};
    case 2:
      return goal(
          ";",
          {goal("->", {goal("retract", {sealed(data(name, {result(Type::term)}))}), goal("true")}),
           goal("true")});
    case 3:
      return goal(use("tick"), {result(Type::integer)});
    case 4:
      return goal("retractall", {sealed(data(name, {literal(Type::term, 1)}))});
    default:
      return goal(name, {result(Type::term)});
  }
}

Node Generator::call_predicate() {
  constexpr int max_calls = 3;
  if (signatures_.empty() || ++calls_ > max_calls) return unification();
  return call_to(dice_.pick(signatures_));
}

// Keeps most of the program within reach of the last predicate.
Node Generator::call_previous() {
  if (signatures_.empty() || dice_.chance(12)) return any_goal();
  ++calls_;
  return call_to(signatures_.back());
}

Node Generator::call_to(const Signature& callee) {
  Node call = goal(callee.name, std::vector<Node>(callee.parameters.size()));
  for (const bool outputs : {false, true}) {
    for (std::size_t i = 0; i < call.args.size(); ++i) {
      const Parameter parameter = callee.parameters[i];
      if (parameter.is_output != outputs) continue;
      call.args[i] = outputs ? result(parameter.type) : value(parameter.type);
    }
  }
  return call;
}

Node Generator::call_closure() {
  if (dice_.chance(50) || signatures_.empty() || calls_++ > 2) {
    return goal("call", {value(Type::closure), value(Type::term), result(Type::term)});
  }
  Node callee = call_to(dice_.pick(signatures_));
  const auto split = callee.args.begin() + dice_.between(0, static_cast<int>(callee.args.size()));
  Node call = goal("call", {sealed(data(callee.name, {callee.args.begin(), split}))});
  call.args.insert(call.args.end(), split, callee.args.end());
  return call;
}

}  // namespace burnish::fuzz
