// Calls to the interpreters of library.cpp, with random static programs and run-time data.
#include "random/generator.hpp"

namespace burnish::fuzz {
namespace {

Node environment(const Node& x, const Node& y) {
  return sealed(list({data("-", {data("x"), x}), data("-", {data("y"), y})}));
}

Node object_atom(int level, std::vector<Node> args) {
  return data("r" + std::to_string(level), std::move(args));
}

constexpr int object_levels = 3;

}  // namespace

Node Generator::interpret_expression() {
  const Node x = value(Type::integer);
  return goal(use("eval"),
              {object_expression(3), environment(x, value(Type::integer)), result(Type::integer)});
}

Node Generator::interpret_commands() {
  const Node x = value(Type::integer);
  return goal(use("exec"),
              {object_command(2), environment(x, value(Type::integer)), result(Type::term)});
}

Node Generator::interpret_pattern() {
  const std::vector<Node> args{object_pattern(2), value(Type::list), bind(Type::list)};
  if (dice_.chance(50)) return goal(use("match"), args);
  return goal("phrase", {sealed(data(use("match"), {args[0]})), args[1], args[2]});
}

Node Generator::interpret_rules() {
  if (!used_.contains("solve")) add_object_rules();
  const int level = dice_.between(1, object_levels);
  const Node atom = object_atom(level, {value(Type::term), result(Type::term)});
  return goal(use("solve"), {sealed(list({atom}))});
}

Node Generator::object_expression(int depth) {
  const Node name = data(dice_.pick({"x", "y"}));
  if (depth == 0 || dice_.chance(25)) {
    return dice_.chance(60) ? sealed(data("v", {name})) : number(dice_.between(0, 3));
  }
  const auto part = [&] { return object_expression(depth - 1); };
  if (dice_.chance(25)) return data("if", {part(), part(), part()});
  if (dice_.chance(20)) return data("let", {sealed(name), part(), part()});
  return {
      NodeKind::data, dice_.pick({"add", "add", "add", "add", "quot", "amb"}), {part(), part()}};
}

Node Generator::object_command(int depth) {
  if (depth == 0 || dice_.chance(15)) {
    if (dice_.chance(25)) return data("emit", {object_expression(1)});
    return data("set", {sealed(data(dice_.pick({"x", "y", "z"}))), object_expression(1)});
  }
  const auto part = [&] { return object_command(depth - 1); };
  if (dice_.chance(30)) return data("if", {object_expression(1), part(), part()});
  if (dice_.chance(35)) return data("times", {value(Type::counter), part()});
  return {NodeKind::data, dice_.pick({"seq", "seq", "try"}), {part(), part()}};
}

Node Generator::object_pattern(int depth) {
  if (depth == 0 || dice_.chance(15)) {
    if (dice_.chance(25)) return data("any");
    return {NodeKind::sealed,
            dice_.pick({"is", "many"}),
            {dice_.chance(60) ? value(Type::integer) : known(Type::term)}};
  }
  const auto part = [&] { return object_pattern(depth - 1); };
  if (dice_.chance(10)) return data("no", {part()});
  return {NodeKind::data, dice_.pick({"cat", "alt", "first"}), {part(), part()}};
}

// A pure program in which each level calls only lower ones.
void Generator::add_object_rules() {
  const std::vector<TypedVariable> outer_scope = std::move(scope_);
  std::vector<Clause> rules;
  for (int level = 1; level <= object_levels; ++level) {
    for (int count = dice_.between(1, 3); count > 0; --count) {
      scope_.clear();
      const Node input = count == 1 ? bind(Type::term) : pattern(Type::term);
      std::vector<Node> body(static_cast<std::size_t>(dice_.between(0, level == 1 ? 0 : 2)));
      for (Node& atom : body) {
        const int lower = dice_.between(1, level - 1);
        atom = object_atom(lower, {value(Type::term, 1), result(Type::term)});
      }
      const Node head = object_atom(level, {input, value(Type::term, 1)});
      rules.push_back({data("object", {sealed(head), sealed(list(body))})});
    }
  }
  sample_.predicates.push_back(rules);
  scope_ = outer_scope;
}

}  // namespace burnish::fuzz
