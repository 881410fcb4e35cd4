// Random predicates: tables, rules with guards, and loops over a list or a counter.
#include "random/generator.hpp"
#include "random/local_programs.hpp"
#include "random/options.hpp"
#include "random/pure_programs.hpp"
#include "random/swi_programs.hpp"

namespace burnish::fuzz {

Generator::Generator(std::uint64_t seed, Dialect dialect, Mix mix) : dice_(seed), mix_(mix) {
  sample_.seed = seed;
  sample_.dialect = dialect;
}

Sample Generator::generate() {
  choose_goal_weights();
  choose_options(dice_, sample_);
  if (mix_ == Mix::pure) {
    add_pure_program(dice_, sample_);
    return sample_;
  }
  if (mix_ == Mix::local) {
    add_local_program(dice_, sample_);
    return sample_;
  }
  uses_clpfd_ = mix_ == Mix::moded && sample_.dialect == Dialect::swi && dice_.chance(3);
  sample_.uses_clpfd = uses_clpfd_;
  if (uses_clpfd_) use("clpfd");
  for (int count = dice_.between(2, 4); count > 0; --count) add_predicate(count == 1);
  add_entry(signatures_.back());
  if (dice_.chance(25)) add_entry(dice_.pick(signatures_));
  return sample_;
}

Sample generate_sample(std::uint64_t seed, Dialect dialect, Mix mix) {
  if (mix == Mix::swi) return generate_swi_sample(seed);
  Sample sample = Generator(seed, dialect, mix).generate();
  // GNU Prolog is the judge of `iso` too.
  const std::string text = case_file_text(sample);
  const auto lacks = [&](const char* part) { return text.find(part) == std::string::npos; };
  if (mix == Mix::wide && dialect == Dialect::gnu && lacks("*->") && lacks("#") && seed % 3 == 0)
    sample.dialect = Dialect::iso;
  return sample;
}

void Generator::add_predicate(bool is_top) {
  const Shape shape =
      signatures_.empty() && dice_.chance(40)
          ? Shape::table
          : dice_.pick({Shape::rules, Shape::rules, Shape::rules, Shape::rules,
                        Shape::list_recursion, Shape::list_recursion, Shape::countdown});
  const Signature signature = new_signature(shape, is_top);
  is_single_sided_ = mix_ == Mix::wide && sample_.dialect == Dialect::swi && dice_.chance(20);
  std::vector<Clause> clauses;
  if (shape == Shape::table) {
    for (int count = dice_.between(2, 4); count > 0; --count) clauses.push_back(fact(signature));
    if (dice_.chance(70)) clauses.push_back(rule(signature, true));
  } else if (shape == Shape::rules) {
    for (int count = dice_.between(1, 3); count > 0; --count) {
      clauses.push_back(rule(signature, count == 1));
    }
  } else {
    if (dice_.chance(35)) clauses.push_back(recursive_clause(signature, true));
    clauses.push_back(recursive_clause(signature, false));
    const auto place = dice_.chance(75) ? clauses.begin() : clauses.end();
    clauses.insert(place, base_clause(signature, dice_.chance(40)));
  }
  if (dice_.chance(is_top || shape != Shape::rules ? 10 : 40)) {
    clauses.push_back(finish_clause(signature, start_clause(signature, true), {}));
  }
  sample_.predicates.push_back(clauses);
  signatures_.push_back(signature);
}

// A loop runs over its first parameter.
Signature Generator::new_signature(Shape shape, bool is_top) {
  Signature signature{"p" + std::to_string(signatures_.size() + 1), {}};
  std::vector<Parameter>& parameters = signature.parameters;
  if (shape == Shape::list_recursion) parameters.push_back({Type::list});
  if (shape == Shape::countdown) parameters.push_back({Type::counter});
  for (int count = dice_.between(parameters.empty() ? 1 : 0, 2); count > 0; --count) {
    parameters.push_back({dice_.chance(5) && shape != Shape::table ? Type::closure : any_type()});
  }
  for (int count = dice_.pick({0, 1, 1, is_top ? 0 : 1, 1, 2}); count > 0; --count) {
    parameters.push_back({dice_.chance(25) ? Type::term : any_type(), true});
  }
  if (is_top && dice_.chance(70)) parameters.push_back({Type::term, true});
  if (shape == Shape::rules && dice_.chance(20)) std::swap(parameters.front(), parameters.back());
  return signature;
}

// Outputs are left for finish_clause.
Node Generator::start_clause(const Signature& signature, bool matches_all) {
  scope_.clear();
  variables_ = calls_ = 0;
  Node head = data(signature.name);
  for (const Parameter& parameter : signature.parameters) {
    if (parameter.is_output) {
      head.args.emplace_back();
    } else {
      head.args.push_back(matches_all ? bind(parameter.type) : pattern(parameter.type));
    }
  }
  return head;
}

// An output is bound in the head, before any cut, or by a last goal, after all of them.
Clause Generator::finish_clause(const Signature& signature, Node head, std::vector<Node> body) {
  for (std::size_t i = 0; i < head.args.size(); ++i) {
    if (!signature.parameters[i].is_output) continue;
    const Type type = signature.parameters[i].type;
    head.args[i] = type == Type::term && dice_.chance(60) ? unread_variables() : value(type);
    if (!is_single_sided_ && dice_.chance(65)) continue;
    const Node late = new_variable();
    body.push_back(goal("=", {late, head.args[i]}));
    head.args[i] = late;
  }
  if (dice_.chance(6)) body.push_back(cut());
  if (!is_single_sided_) return {head, conjunction(body)};
  if (body.size() > 1 && dice_.chance(60)) {
    head = data("%, %", {head, body.front()});
    body.erase(body.begin());
  }
  return {head, conjunction(body), "", "=>"};
}

Clause Generator::fact(const Signature& signature) {
  return finish_clause(signature, start_clause(signature, false), {});
}

Clause Generator::rule(const Signature& signature, bool is_last) {
  is_last_clause_ = is_last;
  const Node head = start_clause(signature, dice_.chance(is_last ? 93 : 25));
  std::vector<Node> body;
  if (!is_last && dice_.chance(55)) body.push_back(condition());
  if (!is_last && dice_.chance(45)) body.push_back(cut());
  if (dice_.chance(55)) body.push_back(goals(1, 2));
  if (is_last || dice_.chance(35)) body.push_back(call_previous());
  if (dice_.chance(55)) body.push_back(goals(1, 2));
  if (!is_last && dice_.chance(5)) body.push_back(goal("fail"));
  return finish_clause(signature, head, body);
}

Clause Generator::base_clause(const Signature& signature, bool cuts) {
  is_last_clause_ = true;
  Node head = start_clause(signature, true);
  const Node end = data(signature.parameters[0].type == Type::list ? "[]" : "0");
  std::vector<Node> body;
  if (dice_.chance(20)) {
    body.push_back(goal(dice_.pick({"=", "=="}), {head.args[0], end}));
  } else {
    head.args[0] = end;
    scope_.erase(scope_.begin());
  }
  if (cuts) body.push_back(cut());
  if (dice_.chance(30)) body.push_back(any_goal());
  return finish_clause(signature, head, body);
}

Clause Generator::recursive_clause(const Signature& signature, bool is_guarded) {
  is_last_clause_ = !is_guarded;
  Node head = start_clause(signature, true);
  calls_ = 1;
  std::vector<Node> body;
  Node smaller;
  if (signature.parameters[0].type == Type::list) {
    scope_.erase(scope_.begin());
    const Node element = is_guarded ? pattern(Type::integer) : bind(Type::integer);
    smaller = bind(Type::list);
    head.args[0] = data(".", {element, smaller});
  } else {
    smaller = bind(Type::counter);
    body.push_back(
        sealed(conjunction({goal(">", {head.args[0], number(0)}),
                            goal("is", {smaller, data("-", {head.args[0], number(1)})})})));
  }
  if (is_guarded) body.push_back(condition());
  if (is_guarded && dice_.chance(75)) body.push_back(cut());
  if (dice_.chance(55)) body.push_back(goals(1, 2));
  if (!is_guarded) body.push_back(call_previous());
  if (!is_guarded || dice_.chance(70)) body.push_back(recursive_call(signature, head, smaller));
  if (dice_.chance(30)) body.push_back(any_goal());
  return finish_clause(signature, head, body);
}

// The other inputs are passed on, or grow as accumulators do.
Node Generator::recursive_call(const Signature& signature, const Node& head, const Node& smaller) {
  Node call = goal(signature.name, {smaller});
  for (std::size_t i = 1; i < head.args.size(); ++i) {
    const Parameter parameter = signature.parameters[i];
    if (parameter.is_output) {
      call.args.push_back(bind(parameter.type));
    } else if (dice_.chance(35)) {
      call.args.push_back(head.args[i]);
    } else if (parameter.type == Type::list && dice_.chance(60)) {
      call.args.push_back(data(".", {value(Type::integer), head.args[i]}));
    } else if (parameter.type == Type::term && dice_.chance(50)) {
      call.args.push_back(structure({head.args[i]}));
    } else {
      call.args.push_back(value(parameter.type));
    }
  }
  return call;
}

}  // namespace burnish::fuzz
