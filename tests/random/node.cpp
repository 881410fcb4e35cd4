#include "random/node.hpp"

#include <algorithm>
#include <array>
#include <string_view>

namespace burnish::fuzz {
namespace {

bool is_infix(const Node& node) {
  constexpr std::array<std::string_view, 5> words{"is", "mod", "rem", ",", ";"};
  return node.args.size() == 2 &&
         (node.name.find_first_not_of("+-*/\\<>=@:^.#") == std::string::npos ||
          std::find(words.begin(), words.end(), node.name) != words.end());
}

bool is_control(const Node& node) {
  return node.is(",", 2) || node.is(";", 2) || node.is("->", 2) || node.is("*->", 2);
}

std::string operand_text(const Node& node) {
  const bool bracketed = (is_infix(node) && !is_control(node) && !node.is(".", 2)) ||
                         (node.args.empty() && node.name.starts_with('-'));
  return bracketed ? "(" + to_text(node) + ")" : to_text(node);
}

std::string branch_text(const Node& node) {
  if (!node.is("->", 2) && !node.is("*->", 2)) return goals_to_text(node, ", ");
  return goals_to_text(node.args[0], ", ") + " " + node.name + " " +
         goals_to_text(node.args[1], ", ");
}

std::string list_text(const Node& node) {
  std::string text;
  const Node* rest = &node;
  for (; rest->is(".", 2); rest = &rest->args[1]) {
    text += (text.empty() ? "[" : ",") + to_text(rest->args[0]);
  }
  return text + (rest->is("[]", 0) ? "]" : "|" + to_text(*rest) + "]");
}

std::string filled_text(const Node& node) {
  std::string text;
  auto arg = node.args.begin();
  for (const char next : node.name) {
    if (next != name_hole) {
      text += next;
      continue;
    }
    const bool is_plain = arg->is(".", 2) || (arg->args.empty() && !arg->name.starts_with('-'));
    text += is_plain ? to_text(*arg) : "(" + to_text(*arg) + ")";
    ++arg;
  }
  return text;
}

}  // namespace

Node variable(std::string name) { return {NodeKind::variable, std::move(name), {}}; }

Node data(std::string name, std::vector<Node> args) {
  return {NodeKind::data, std::move(name), std::move(args)};
}

Node goal(std::string name, std::vector<Node> args) {
  return {NodeKind::goal, std::move(name), std::move(args)};
}

Node sealed(Node node) {
  node.kind = NodeKind::sealed;
  return node;
}

Node number(int value) { return data(std::to_string(value)); }

Node list(std::vector<Node> elements, Node tail) {
  for (; !elements.empty(); elements.pop_back()) tail = data(".", {elements.back(), tail});
  return tail;
}

Node conjunction(std::vector<Node> goals) {
  if (goals.empty()) return goal("true");
  Node whole = goals.back();
  for (goals.pop_back(); !goals.empty(); goals.pop_back()) whole = goal(",", {goals.back(), whole});
  return whole;
}

Node if_then_else(Node condition, Node then, Node otherwise) {
  return goal(";", {goal("->", {std::move(condition), std::move(then)}), std::move(otherwise)});
}

void count_variables(const Node& node, std::map<std::string, int>& counts) {
  if (node.kind == NodeKind::variable) ++counts[node.name];
  for (const Node& arg : node.args) count_variables(arg, counts);
}

Node substitute(Node node, const std::map<std::string, Node>& values) {
  if (node.kind == NodeKind::variable && values.contains(node.name)) return values.at(node.name);
  for (Node& arg : node.args) arg = substitute(std::move(arg), values);
  return node;
}

std::string to_text(const Node& node) {
  if (node.args.empty()) return node.name;
  if (node.name.find(name_hole) != std::string::npos) return filled_text(node);
  if (node.is(".", 2)) return list_text(node);
  if (node.is(";", 2)) {
    return "( " + branch_text(node.args[0]) + " ; " + branch_text(node.args[1]) + " )";
  }
  if (is_control(node)) return "( " + branch_text(node) + " )";
  if (node.is("\\+", 1)) return "\\+ " + to_text(node.args[0]);
  if (is_infix(node)) {
    const bool is_goal = node.kind == NodeKind::goal;
    const auto side = [&](const Node& arg) { return is_goal ? to_text(arg) : operand_text(arg); };
    return side(node.args[0]) + " " + node.name + " " + side(node.args[1]);
  }
  std::string text = node.name;
  for (const Node& arg : node.args) text += (&arg == node.args.data() ? "(" : ", ") + to_text(arg);
  return text + ")";
}

std::string goals_to_text(const Node& node, const std::string& separator) {
  if (!node.is(",", 2)) return to_text(node);
  return goals_to_text(node.args[0], separator) + separator +
         goals_to_text(node.args[1], separator);
}

}  // namespace burnish::fuzz
