// Goals that hold other goals, and cuts and throws.
#include "random/generator.hpp"

namespace burnish::fuzz {

// What a branch has bound may be unbound after it. Some such variables stay visible, as any term.
void Generator::close_scope(std::size_t mark) {
  std::size_t kept = mark;
  for (std::size_t i = mark; i < scope_.size(); ++i) {
    if (dice_.chance(25)) scope_[kept++] = {scope_[i].node, Type::term};
  }
  scope_.resize(kept);
}

Node Generator::condition() {
  ++conditions_;
  Node made = condition_goals();
  --conditions_;
  return made;
}

Node Generator::condition_goals() {
  if (dice_.chance(50)) return test();
  if (dice_.chance(40)) return any_goal();
  if (dice_.chance(15)) return conjunction({any_goal(), cut(), test()});
  return conjunction({any_goal(), test()});
}

// Some goals, and then a value for the variable on which the branches join.
Node Generator::branch(const Node& joined, Type type) {
  const std::size_t mark = open_scope();
  std::vector<Node> made;
  if (dice_.chance(60)) made.push_back(goals(1, 2));
  if (dice_.chance(12)) made.push_back(cut());
  if (type != Type::term || dice_.chance(70)) made.push_back(goal("=", {joined, value(type)}));
  if (dice_.chance(4)) made.push_back(goal("fail"));
  close_scope(mark);
  return conjunction(made);
}

Node Generator::cut() { return dice_.chance(92) ? goal("!") : goal("call", {goal("!")}); }

Node Generator::conditional() {
  const Type type = any_type();
  const Node joined = new_variable();
  const std::size_t mark = open_scope();
  Node made{NodeKind::goal, dice_.chance(78) ? "->" : "*->", {condition(), branch(joined, type)}};
  close_scope(mark);
  if (dice_.chance(94)) made = goal(";", {made, branch(joined, type)});
  scope_.push_back({joined, type});
  return made;
}

Node Generator::disjunction() {
  const Type type = any_type();
  const Node joined = new_variable();
  Node made = goal(";", {branch(joined, type), branch(joined, type)});
  if (dice_.chance(20)) made = goal(";", {branch(joined, type), made});
  scope_.push_back({joined, type});
  return made;
}

Node Generator::negation() {
  const std::size_t mark = open_scope();
  Node made;
  if (dice_.chance(45)) {
    made = goal("\\+", {goal("\\+", {goals(1, 2)})});
  } else if (dice_.chance(is_on_main_path() ? 85 : 30)) {
    made = goal("\\+", {conjunction({any_goal(), test(), test()})});
  } else {
    made = goal("\\+", {condition()});
  }
  close_scope(mark);
  return made;
}

Node Generator::meta_call() {
  const Node inner = dice_.chance(30) ? conjunction({any_goal(), cut(), any_goal()}) : goals(1, 2);
  if (dice_.chance(75)) return goal(dice_.pick({"call", "once"}), {inner});
  if (dice_.chance(50)) return goal(use("run"), {inner});
  const Node held = new_variable();
  // The brackets that a conjunction of its own brings keep the goal one operand.
  const Node binding = goal("=", {held, conjunction({goal("true"), inner})});
  return conjunction({binding, dice_.chance(50) ? held : goal("call", {held})});
}

Node Generator::all_solutions() {
  const std::size_t mark = open_scope();
  const Node generator = dice_.chance(40) ? conjunction({choice(), any_goal()}) : goals(1, 2);
  if (dice_.chance(30)) {
    Node made = goal("forall", {generator, any_goal()});
    close_scope(mark);
    return made;
  }
  const Node item = value(Type::term, 1);
  close_scope(mark);
  // Such a list may be long, so it is seldom offered for loops to run over.
  return goal("findall", {item, generator, result(dice_.chance(30) ? Type::list : Type::term)});
}

Node Generator::catcher() {
  const std::size_t mark = open_scope();
  const Node risky = dice_.chance(50) ? goals(1, 3) : conjunction({goals(1, 2), thrower()});
  close_scope(mark);
  // The context of an error is outside the promise, so nothing may be bound to it.
  Node ball = variable("_");
  if (dice_.chance(50)) {
    ball = data("ball", {pattern(Type::term)});
  } else if (dice_.chance(60)) {
    ball = data("error", {bind(Type::term), variable("_")});
  }
  Node made = goal("catch", {risky, sealed(ball), goals(0, 1)});
  close_scope(mark);
  return made;
}

Node Generator::thrower() {
  const std::size_t mark = open_scope();
  Node made = goal("throw", {sealed(data("ball", {value(Type::term, 1)}))});
  if (dice_.chance(85)) made = if_then_else(test(), made, goal("true"));
  close_scope(mark);
  return made;
}

Node Generator::failure_driven_loop() {
  const std::size_t mark = open_scope();
  const Node body = conjunction({choice(), any_goal(), output(), goal("fail")});
  close_scope(mark);
  return goal(";", {body, goal("true")});
}

}  // namespace burnish::fuzz
