// Entries that are partly static, queries that are instances of them.
#include <algorithm>

#include "random/generator.hpp"

namespace burnish::fuzz {

void Generator::add_entry(const Signature& signature) {
  variables_ = 0;
  std::vector<Hole> holes;
  Node call = goal(signature.name);
  for (const Parameter& parameter : signature.parameters) {
    call.args.push_back(entry_argument(parameter, holes));
  }

  const std::vector<Node> properties = precondition(holes);
  Entry entry{to_text(call), {}};
  if (!properties.empty()) {
    entry.text += " : (" + goals_to_text(conjunction(properties), ", ") + ")";
  }

  for (int count = holes.empty() ? 2 : 6; count > 0; --count) {
    entry.queries.push_back(query(call, holes));
  }
  entry.promised_queries = entry.queries.size();
  for (int count = std::ranges::count(sample_.options, "--keep-general") > 0 ? 3 : 0; count > 0;
       --count) {
    Node other = goal(signature.name);
    for (const Parameter& any : signature.parameters)
      other.args.push_back(query_argument({"", any}));
    entry.queries.push_back(other);
  }
  sample_.entries.push_back(entry);
}

std::vector<Node> Generator::precondition(std::vector<Hole>& holes) {
  const bool is_moded = mix_ == Mix::moded;
  std::vector<Node> properties;
  if (!dice_.chance(is_moded ? 85 : 20)) return properties;
  for (Hole& hole : holes) {
    if (dice_.chance(is_moded ? 15 : 40)) continue;
    hole.property = property_of(hole.parameter);
    properties.push_back(goal(hole.property, {variable(hole.name)}));
  }
  for (Hole& hole : holes) {
    hole.is_apart = is_moded && dice_.chance(hole.property == "var" ? 70 : 15);
    for (const Hole& other : holes) {
      if (!hole.is_apart || &other == &hole || other.is_apart) continue;
      properties.push_back(goal("indep", {variable(hole.name), variable(other.name)}));
    }
  }
  return properties;
}

std::string Generator::property_of(Parameter parameter) {
  if (parameter.is_output) return "var";
  if (mix_ != Mix::moded || dice_.chance(35)) return "ground";
  switch (parameter.type) {
    case Type::integer:
    case Type::counter:
      return dice_.pick({"integer", "integer", "number"});
    case Type::symbol:
      return dice_.pick({"atom", "atomic", "var"});
    case Type::list:
      return "list";
    case Type::term:
      return dice_.pick({"var", "var", "nonvar"});
    case Type::closure:
      break;
  }
  return "nonvar";
}

Node Generator::entry_argument(Parameter parameter, std::vector<Hole>& holes) {
  const auto hole = [&](Type type) {
    for (const Hole& earlier : holes) {
      if (earlier.parameter.type == type && dice_.chance(8)) return variable(earlier.name);
    }
    holes.push_back({"X" + std::to_string(holes.size() + 1), {type, parameter.is_output}});
    return variable(holes.back().name);
  };
  if (parameter.is_output) {
    return dice_.chance(98) ? hole(Type::term) : literal(parameter.type, 1);
  }
  if (dice_.chance(parameter.type == Type::closure ? 80 : 28)) return literal(parameter.type);
  if (parameter.type == Type::list && dice_.chance(35)) {
    const Node first = dice_.chance(50) ? hole(Type::integer) : literal(Type::integer);
    return data(".", {first, entry_argument(parameter, holes)});
  }
  if (parameter.type == Type::term && dice_.chance(25)) {
    if (dice_.chance(50)) return structure({hole(Type::term)});
    return structure({hole(Type::term), entry_argument(parameter, holes)});
  }
  return hole(parameter.type);
}

// Queries draw on few variables, so that their arguments are often aliased.
Node Generator::open_term(int depth) {
  if (depth == 0 || dice_.chance(65)) return variable(dice_.pick({"U", "U", "V", "W"}));
  if (dice_.chance(50)) return structure({open_term(depth - 1)});
  return structure(
      {open_term(depth - 1), dice_.chance(50) ? open_term(0) : literal(Type::term, 0)});
}

Node Generator::query_argument(const Hole& hole) {
  const Type type = hole.parameter.type;
  if (hole.property == "ground") return literal(type);
  if (hole.parameter.is_output) {
    if (dice_.chance(84)) return new_variable();
    if (hole.property == "var") return open_term(0);
    return dice_.chance(60) ? open_term(1) : literal(any_type(), 0);
  }
  if (type == Type::list && dice_.chance(12)) return data(".", {open_term(0), literal(type, 1)});
  if (type == Type::term && dice_.chance(55)) return open_term(2);
  if (type == Type::symbol && dice_.chance(25)) return open_term(0);
  if (type == Type::integer && dice_.chance(10)) return open_term(0);
  return literal(type);
}

Node Generator::moded_argument(const Hole& hole) {
  Node made = query_argument(hole);
  if (hole.property == "var" && made.kind != NodeKind::variable) made = open_term(0);
  if (hole.property == "nonvar" && made.kind == NodeKind::variable) made = structure({made});
  if (hole.property == "integer") made = number(dice_.between(0, 3));
  if (hole.property == "atom") made = data(dice_.pick({"a", "b", "c"}));
  if (hole.property == "number" || hole.property == "atomic") made = literal(hole.parameter.type);
  if (!hole.is_apart) return made;
  std::map<std::string, int> inside;
  count_variables(made, inside);
  std::map<std::string, Node> own;
  for (const auto& [name, count] : inside) own[name] = variable(name + hole.name);
  return substitute(made, own);
}

Node Generator::query(const Node& entry, const std::vector<Hole>& holes) {
  variables_ = 0;
  std::map<std::string, Node> values;
  for (const Hole& hole : holes) values[hole.name] = moded_argument(hole);
  Node call = substitute(entry, values);

  std::map<std::string, int> counts;
  count_variables(call, counts);
  if (uses_clpfd_ && counts.size() > 1 && dice_.chance(60)) {
    const Node left = variable(dice_.pick(counts).first);
    counts.erase(left.name);
    return conjunction({finite_domain_constraint(left, variable(dice_.pick(counts).first)), call});
  }
  if (sample_.dialect != Dialect::swi || counts.empty() || dice_.chance(85)) return call;
  const Node constrained = variable(dice_.pick(counts).first);
  const Node other = dice_.chance(40) ? variable(dice_.pick(counts).first) : literal(Type::term, 1);
  if (other.name == constrained.name) return call;
  return conjunction({goal("dif", {constrained, other}), call});
}

}  // namespace burnish::fuzz
