// Random terms of each type. Their alphabets are small, so that two terms often match.
#include <algorithm>
#include <utility>

#include "random/generator.hpp"

namespace burnish::fuzz {

Node Generator::new_variable() {
  const int index = variables_++;
  const std::string letter(1, static_cast<char>('A' + index % 26));
  return variable(index < 26 ? letter : letter + std::to_string(index / 26));
}

Node Generator::bind(Type type) {
  scope_.push_back({new_variable(), type});
  return scope_.back().node;
}

Node Generator::result(Type type) {
  if (dice_.chance(is_on_main_path() ? 97 : 80)) return bind(type);
  return dice_.chance(70) ? known(Type::term) : value(type, 1);
}

Node Generator::known(Type type) {
  const bool strictly =
      type != Type::term ||
      (dice_.chance(50) && std::ranges::count(scope_, type, &TypedVariable::type) > 0);
  std::vector<TypedVariable*> fitting;
  for (TypedVariable& candidate : scope_) {
    if (candidate.type == type || (type == Type::integer && candidate.type == Type::counter) ||
        (!strictly && candidate.type != Type::closure)) {
      fitting.insert(fitting.end(), candidate.is_read ? 1 : 3, &candidate);
    }
  }
  if (fitting.empty()) return type == Type::term ? bind(type) : literal(type);
  TypedVariable* chosen = dice_.pick(fitting);
  chosen->is_read = true;
  return chosen->node;
}

// A wrong binding is found only if it reaches an answer.
Node Generator::unread_variables() {
  std::vector<Node> unread;
  for (auto last = scope_.rbegin(); last != scope_.rend() && unread.size() < 4; ++last) {
    if (!std::exchange(last->is_read, true)) unread.push_back(last->node);
  }
  if (unread.empty()) return value(Type::term);
  return unread.size() > 2 ? data("t", unread) : structure(unread);
}

Node Generator::value(Type type, int depth) {
  if ((type == Type::integer || type == Type::symbol) && dice_.chance(2)) return known(Type::term);
  if (dice_.chance(60)) return known(type);
  if (type == Type::list && depth > 0 && dice_.chance(60)) {
    return data(".",
                {value(dice_.chance(85) ? Type::integer : Type::term, 0), value(type, depth - 1)});
  }
  if (type == Type::closure && dice_.chance(40)) return data(use("tag"), {known(Type::term)});
  if (type != Type::term) return literal(type, depth);
  if (dice_.chance(15)) return bind(type);
  if (depth == 0 || dice_.chance(35)) return value(any_type(), 0);
  if (dice_.chance(50)) return structure({value(type, depth - 1)});
  return structure({value(type, depth - 1), value(type, depth - 1)});
}

Node Generator::literal(Type type, int depth) {
  switch (type) {
    case Type::integer:
      if (dice_.chance(2)) return data(dice_.pick({"1.0", "2.5", "0.0"}));
      return number(dice_.chance(90) ? dice_.between(0, 3) : dice_.between(-3, 9));
    case Type::symbol:
      return data(dice_.chance(95) ? dice_.pick({"a", "a", "b", "c"})
                                   : dice_.pick({"[]", "'A b'"}));
    case Type::counter:
      return number(dice_.between(0, 4));
    case Type::list: {
      std::vector<Node> elements(static_cast<std::size_t>(dice_.between(0, depth + 2)));
      for (Node& element : elements)
        element = literal(dice_.chance(97) ? Type::integer : Type::symbol);
      return list(elements);
    }
    case Type::closure:
      if (dice_.chance(25)) return data(use("tag"), {literal(Type::symbol)});
      return data(use(dice_.pick({"same", "bump", "either", "classify", "noisy"})));
    case Type::term:
      break;
  }
  if (depth == 0 || dice_.chance(60)) return literal(dice_.pick({Type::integer, Type::symbol}));
  if (dice_.chance(15)) return literal(Type::list, 0);
  if (dice_.chance(55)) return structure({literal(type, depth - 1)});
  return structure({literal(type, depth - 1), literal(type, depth - 1)});
}

Node Generator::pattern(Type type) {
  if (type == Type::closure || dice_.chance(45)) return bind(type);
  if (dice_.chance(20) && !scope_.empty()) return known(type);
  if (type == Type::list) {
    if (dice_.chance(30)) return data("[]");
    return data(".", {pattern(Type::integer), dice_.chance(80) ? bind(type) : pattern(type)});
  }
  if (type != Type::term || dice_.chance(40)) return literal(type, 1);
  if (dice_.chance(55)) return structure({pattern(type)});
  return structure({pattern(type), pattern(type)});
}

Node Generator::structure(std::vector<Node> args) {
  const char* name =
      args.size() == 1 ? dice_.pick({"f", "f", "s"}) : dice_.pick({"g", "g", "-", "."});
  return data(name, std::move(args));
}

Node Generator::expression(int depth) {
  if (depth == 0 || dice_.chance(30)) return value(Type::integer, 0);
  if (dice_.chance(8)) return data(dice_.pick({"abs", "sign", "-"}), {expression(depth - 1)});
  const char* name = dice_.chance(85) ? dice_.pick({"+", "+", "+", "-", "-", "*", "min", "max"})
                                      : dice_.pick({"//", "mod", "rem", "/", ">>", "/\\"});
  if (std::string_view(name) == ">>") return data(name, {expression(depth - 1), number(1)});
  return data(name, {expression(depth - 1), expression(depth - 1)});
}

Type Generator::type_in_scope() {
  const Type type = scope_.empty() || dice_.chance(15) ? any_type() : dice_.pick(scope_).type;
  if (type == Type::counter) return Type::integer;
  return type == Type::closure ? Type::term : type;
}

Type Generator::any_type() {
  return dice_.pick(
      {Type::term, Type::term, Type::term, Type::integer, Type::integer, Type::symbol, Type::list});
}

}  // namespace burnish::fuzz
