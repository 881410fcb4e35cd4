// Goals that give the abstract domains something to decide, and something to get wrong: tests of
// modes and types, and loops that bind, alias or constrain what those tests look at.
#include "random/generator.hpp"

namespace burnish::fuzz {

std::vector<Generator::GoalMaker> Generator::moded_goal_makers() {
  return {{22, false, &Generator::probe_in_scope}, {26, false, &Generator::probed_loop},
          {14, false, &Generator::probed_call},    {14, false, &Generator::late_binding},
          {8, false, &Generator::detour},          {4, false, &Generator::constraint}};
}

// A wrong decision shows in the output, or in an answer.
Node Generator::probe(const Node& subject) {
  Node asked = goal(dice_.pick({"var", "var", "var", "nonvar", "nonvar", "ground", "ground",
                                "ground", "integer", "number", "atom", "atomic", "compound"}),
                    {subject});
  if (dice_.chance(8)) asked = goal("is_list", {subject});
  if (dice_.chance(8))
    asked = goal(dice_.pick({"==", "\\==", "\\="}), {subject, known(Type::term)});
  if (dice_.chance(8)) return goal(use("classify"), {subject, bind(Type::symbol)});
  if (dice_.chance(60)) {
    return if_then_else(asked, goal("write", {data("y")}), goal("write", {data("n")}));
  }
  const Node verdict = bind(Type::symbol);
  return if_then_else(asked, goal("=", {verdict, data("a")}), goal("=", {verdict, data("b")}));
}

Node Generator::probe_in_scope() { return probe(known(Type::term)); }

Node Generator::with_probes(const Node& made) {
  std::map<std::string, int> inside;
  count_variables(made, inside);
  std::vector<Node> all{made};
  if (dice_.chance(30)) all.push_back(late_binding());
  for (int count = inside.empty() ? 0 : dice_.between(1, 2); count > 0; --count) {
    all.push_back(probe(variable(dice_.pick(inside).first)));
  }
  return conjunction(all);
}

Node Generator::probed_call() {
  return with_probes(dice_.chance(50) ? call_library() : call_predicate());
}

// The count comes from the database, so unfolding cannot remove the loop.
Node Generator::probed_loop() {
  const std::string name = use(dice_.pick({"alias", "alias", "nest", "swap", "spread", "count"}));
  const Node rounds = new_variable();
  const Node from = dice_.chance(35) ? bind(Type::term) : value(Type::term, 1);
  // GNU Prolog cannot work with a cyclic term.
  const bool is_new = sample_.dialect != Dialect::swi || dice_.chance(80);
  const Node to = is_new ? bind(Type::term) : known(Type::term);
  return with_probes(
      sealed(conjunction({goal(use("rounds"), {rounds}), goal(name, {rounds, from, to})})));
}

// Binds one variable, and with it all that are aliased to it.
Node Generator::late_binding() {
  const Node subject = known(Type::term);
  const Node content = dice_.chance(70) ? literal(Type::term, 1) : structure({bind(Type::term)});
  if (dice_.chance(25)) return goal(use("close_term"), {subject});
  return if_then_else(goal("=", {subject, content}), goal("true"), goal("true"));
}

// Takes a term through a builtin that copies it or takes it apart.
Node Generator::detour() {
  const Node from = value(Type::term, 1);
  const Node to = bind(Type::term);
  switch (dice_.between(0, 6)) {
    case 0:
      return with_probes(goal("copy_term", {from, to}));
    case 1:
      return with_probes(goal("findall", {from, choice(), data(".", {to, bind(Type::term)})}));
    case 2:
      return with_probes(sealed(goal(
          "catch", {goal("throw", {data("ball", {from})}), data("ball", {to}), goal("true")})));
    case 3:
      return with_probes(goal(use("stash"), {from, to}));
    case 4:
      return with_probes(goal("term_variables", {data("v", {from}), to}));
    case 5:
      return with_probes(goal("arg", {number(1), data("g", {from, known(Type::term)}), to}));
    default:
      return with_probes(goal("=..", {to, list({data("g"), from, known(Type::term)})}));
  }
}

Node Generator::constraint() {
  if (sample_.dialect != Dialect::swi) return late_binding();
  const Node left = known(Type::term);
  if (uses_clpfd_) return with_probes(finite_domain_constraint(left, bind(Type::term)));
  if (dice_.chance(70)) return with_probes(goal("dif", {left, value(Type::term, 1)}));
  return with_probes(sealed(goal("freeze", {left, goal("=", {bind(Type::term), data("a")})})));
}

// Each of these lets a binding of one variable bind the other.
Node Generator::finite_domain_constraint(const Node& left, const Node& right) {
  const auto in_range = [](const Node& subject) {
    return goal("in", {subject, data("'..'", {number(0), number(1)})});
  };
  const Node tie =
      dice_.chance(50)
          ? goal("#=", {right, data("+", {left, number(1)})})
          : conjunction({in_range(left), in_range(right), goal("#\\=", {left, right})});
  return sealed(if_then_else(goal("var", {left}), tie, goal("true")));
}

}  // namespace burnish::fuzz
