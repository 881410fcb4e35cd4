// The generator's own syntax trees. They share no code with Burnish, whose faults they are to show.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

namespace burnish::fuzz {

enum class NodeKind : std::uint8_t {
  variable,
  data,
  goal,
  sealed,  // a goal or a term that stays inside the promise only as a whole, so is never shrunk
};

// In a name, it stands for the next argument.
inline constexpr char name_hole = '%';

struct Node {
  NodeKind kind = NodeKind::data;
  std::string name;  // as it is written; "." is the list constructor
  std::vector<Node> args;

  bool is(const std::string& functor, std::size_t arity) const {
    return name == functor && args.size() == arity;
  }
};

Node variable(std::string name);
Node data(std::string name, std::vector<Node> args = {});
Node goal(std::string name, std::vector<Node> args = {});
Node sealed(Node node);
Node number(int value);
Node list(std::vector<Node> elements, Node tail = data("[]"));
Node conjunction(std::vector<Node> goals);
Node if_then_else(Node condition, Node then, Node otherwise);

// Adds to the count of each variable's occurrences.
void count_variables(const Node& node, std::map<std::string, int>& counts);
Node substitute(Node node, const std::map<std::string, Node>& values);

// Text that both dialects read alike.
std::string to_text(const Node& node);
// The goals of a conjunction, with no brackets around them.
std::string goals_to_text(const Node& node, const std::string& separator);

}  // namespace burnish::fuzz
