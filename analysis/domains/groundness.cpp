#include "analysis/domains/groundness.hpp"

#include "term/traverse.hpp"

namespace burnish {
namespace {

// The term is ground exactly if these are.
Propositions open_leaders(const Equivalences& classes, Term term) {
  Propositions leaders;
  for_each_variable(term, [&](VariableId id) {
    if (classes.leader(id) != constant_true) leaders.insert(classes.leader(id));
  });
  return leaders;
}

Replacement by_leaders(const Equivalences& classes) {
  return [&classes](VariableId id) { return classes.leader(id); };
}

bool is_said_earlier(const Implicate& left, const Implicate& right) {
  if (left.alternatives != right.alternatives) return left.alternatives < right.alternatives;
  return left.conditions < right.conditions;
}

// The state in which just the conditions have been made ground satisfies the implicate too. So one
// of the alternatives has no variable that they lack.
std::string implicate_text(const Implicate& implicate, VariableNames names) {
  std::string conditions;
  implicate.conditions.for_each(
      [&](VariableId id) { conditions += (conditions.empty() ? "" : ",") + names[id]; });
  std::string text;
  implicate.alternatives.for_each([&](VariableId id) {
    text += text.empty() ? "" : " ; ";
    text += conditions.empty() ? "ground(" + names[id] + ")"
                               : "covered(" + names[id] + ", [" + conditions + "])";
  });
  return implicate.alternatives.size() > 1 ? "(" + text + ")" : text;
}

}  // namespace

template <class Logic>
std::string Groundness<Logic>::describe(const Value& value, VariableNames names) {
  std::string text;
  const auto say = [&](const Implicate& implicate) {
    if ((implicate.conditions | implicate.alternatives).limit() > names.size()) return;
    text += (text.empty() ? "" : ", ") + implicate_text(implicate, names);
  };
  value.classes.truths().for_each([&](VariableId id) { say({{}, {id}}); });
  for (VariableId id = 0; id < value.classes.class_limit(); ++id) {
    const VariableId leader = value.classes.leader(id);
    if (leader >= id) continue;
    say({{id}, {leader}});
    say({{leader}, {id}});
  }
  std::vector<Implicate> implicates = logic_.implicates(value.dependencies);
  std::ranges::sort(implicates, is_said_earlier);
  for (const Implicate& implicate : implicates) say(implicate);
  return text.empty() ? "true" : text;
}

// A join entails only what both sides do, so it needs no factoring.
template <class Logic>
bool Groundness<Logic>::join(Value& value, const Value& other) {
  Value joined{Equivalences::common(value.classes, other.classes, tracked_variables)};
  joined.dependencies = relative_to(value, joined.classes);
  logic_.join(joined.dependencies, relative_to(other, joined.classes));
  logic_.normalize(joined.dependencies);
  if (joined == value) return false;
  value = std::move(joined);
  return true;
}

// All that the value says about the leaders of weaker classes.
template <class Logic>
auto Groundness<Logic>::relative_to(const Value& value, const Equivalences& weaker) -> Formula {
  Formula formula = value.dependencies;
  if (value.classes == weaker) return formula;
  const VariableId end = std::max(value.classes.class_limit(), value.classes.truths().limit());
  Propositions truths;
  for (VariableId id = 0; id < std::min(end, tracked_variables); ++id) {
    const VariableId leader = value.classes.leader(id);
    if (weaker.leader(id) != id || leader == id) continue;
    if (leader == constant_true) {
      truths.insert(id);
    } else {
      logic_.imply(formula, {id}, {leader});
      logic_.imply(formula, {leader}, {id});
    }
  }
  logic_.imply(formula, {}, truths);
  return formula;
}

template <class Logic>
void Groundness<Logic>::widen(Value& value, const Value& previous) {
  if (!Logic::has_dependencies || value == previous) return;
  const std::size_t length = chain_lengths_[hash(previous)] + 1;
  if (length > max_chain_length) value.dependencies = Logic::truth();
  std::size_t& longest = chain_lengths_[hash(value)];
  longest = std::max(longest, length);
}

template <class Logic>
bool Groundness<Logic>::unify(Value& value, Term left, Term right) {
  SmallVector<std::pair<Term, Term>> pending{{left, right}};
  PairVisits visits;
  while (!pending.empty()) {
    const auto [one, other] = pending.back();
    pending.pop_back();
    if (one == other) continue;
    if (one.is_variable() || other.is_variable()) {
      equate(value, one, other);
    } else if (same_functor(one, other)) {
      if (visits.is_repeat({one, other})) continue;
      for (std::size_t i = one.arity(); i-- > 0;) pending.emplace_back(one.arg(i), other.arg(i));
    } else if (!one.is_real() || !other.is_real()) {  // some systems unify 0.0 with -0.0
      return false;
    }
  }
  settle(value);
  return true;
}

template <class Logic>
void Groundness<Logic>::equate(Value& value, Term left, Term right) {
  const Propositions one = open_leaders(value.classes, left);
  const Propositions other = open_leaders(value.classes, right);
  if (one.size() == 1 && other.size() == 1 &&
      std::max(one.limit(), other.limit()) <= tracked_variables) {
    return value.classes.make_equal(one.limit() - 1, other.limit() - 1);
  }
  if (!other.empty()) imply(value, one, other);
  if (!one.empty()) imply(value, other, one);
}

template <class Logic>
void Groundness<Logic>::imply(Value& value, const Propositions& body, Propositions heads) {
  if (body.empty()) return value.classes.make_true(heads);
  if (!Logic::has_dependencies || body.includes(heads)) return;
  if (std::max(body.limit(), heads.limit()) > tracked_variables) ++widenings_;
  if (body.limit() > tracked_variables) return;
  while (heads.limit() > tracked_variables) heads.erase(heads.limit() - 1);
  logic_.imply(value.dependencies, body, heads);
}

// Moves to the classes all that they can express.
template <class Logic>
void Groundness<Logic>::settle(Value& value) {
  if (value.dependencies == Logic::truth()) return;
  logic_.replace(value.dependencies, by_leaders(value.classes));
  const Factors factors = logic_.factors(value.dependencies);
  if (!factors.truths.empty() || !factors.equalities.empty()) {
    value.classes.make_true(factors.truths);
    for (const auto& [left, right] : factors.equalities) value.classes.make_equal(left, right);
    logic_.replace(value.dependencies, by_leaders(value.classes));
  }
  logic_.normalize(value.dependencies);
}

template <class Logic>
bool Groundness<Logic>::assume(Value& value, VariableId variable, Facts known) {
  if (facts(value, variable) == Facts::ground) return !implies(known, Facts::free);
  if (!implies(known, Facts::ground)) return true;
  value.classes.make_true({variable});
  settle(value);
  return !implies(known, Facts::free);
}

template <class Logic>
bool Groundness<Logic>::relate(Value& value, Relation relation, Term left, Term right) {
  if (relation == Relation::identical) return unify(value, left, right);
  if (relation == Relation::independent) {
    // Equivalent variables have the same variables in their terms.
    value.classes.make_true(open_leaders(value.classes, left) & open_leaders(value.classes, right));
    settle(value);
  }
  return true;
}

template <class Logic>
bool Groundness<Logic>::cover(Value& value, Term part, Term whole) {
  imply(value, open_leaders(value.classes, whole), open_leaders(value.classes, part));
  settle(value);
  return true;
}

// Adds to `target` what the source's classes say about the moved variables, and returns what its
// dependencies say about them.
template <class Logic>
auto Groundness<Logic>::transfer(const Value& source, std::span<const Move> moves,
                                 Equivalences& target) -> Formula {
  Propositions truths;
  Propositions kept;
  SmallVector<VariableId, 64> images;  // of the kept leaders
  for (const auto [from, to] : moves) {
    const VariableId leader = source.classes.leader(from);
    if (leader == constant_true) {
      truths.insert(to);
    } else if (std::max(leader, to) >= tracked_variables) {
      continue;
    } else if (kept.contains(leader)) {
      target.make_equal(images[leader], to);
    } else {
      kept.insert(leader);
      images.resize(kept.limit());
      images[leader] = to;
    }
  }
  target.make_true(truths);
  Formula formula = source.dependencies;
  if (formula == Logic::truth()) return formula;
  logic_.eliminate(formula, logic_.support(formula) - kept);
  logic_.replace(formula, [&](VariableId id) { return target.leader(images[id]); });
  return formula;
}

template <class Logic>
void Groundness<Logic>::forget(Value& value, Variables variables) {
  Propositions dead;
  for (const VariableId id : variables) dead.insert(id);
  const VariableId end =
      std::max(value.classes.class_limit(), logic_.support(value.dependencies).limit());
  std::vector<Move> moves;
  for (VariableId id = 0; id < end; ++id) {
    if (!dead.contains(id)) moves.push_back({id, id});
  }
  Value rest;
  rest.classes.make_true(value.classes.truths() - dead);
  rest.dependencies = transfer(value, moves, rest.classes);
  logic_.normalize(rest.dependencies);
  value = std::move(rest);
}

template <class Logic>
auto Groundness<Logic>::project(const Value& value, Variables arguments) -> Value {
  std::vector<Move> moves(arguments.size());
  for (VariableId i = 0; i < arguments.size(); ++i) moves[i] = {arguments[i], i};
  Value pattern;
  pattern.dependencies = transfer(value, moves, pattern.classes);
  logic_.normalize(pattern.dependencies);
  return pattern;
}

template <class Logic>
bool Groundness<Logic>::extend(Value& value, Variables arguments, const Value& success) {
  std::vector<Move> moves(arguments.size());
  for (VariableId i = 0; i < arguments.size(); ++i) moves[i] = {i, arguments[i]};
  const Formula gained = transfer(success, moves, value.classes);
  logic_.replace(value.dependencies, by_leaders(value.classes));
  logic_.meet(value.dependencies, gained);
  settle(value);
  return true;
}

template <class Logic>
void Groundness<Logic>::encode(const Value& value, ArchiveWriter& writer) const {
  const Equivalences& classes = value.classes;
  encode_members(classes.truths(), writer);
  writer.number(classes.class_limit());
  for (VariableId id = 0; id < classes.class_limit(); ++id)
    writer.number(std::min(id, classes.leader(id)));
  logic_.encode(value.dependencies, writer);
}

template <class Logic>
auto Groundness<Logic>::decode(ArchiveReader& reader, VariableId arity) -> Value {
  const VariableId limit = std::min(arity, tracked_variables);
  Value value;
  value.classes.make_true(decode_members<Propositions>(reader, arity));
  const std::uint64_t class_limit = reader.number_below(limit + 1);
  for (VariableId id = 0; id < class_limit; ++id)
    value.classes.make_equal(id, static_cast<VariableId>(reader.number_below(id + 1)));
  value.dependencies = logic_.decode(reader, limit);
  return value;
}

template class Groundness<TrivialLogic>;
template class Groundness<DefiniteLogic>;
template class Groundness<PositiveLogic>;

}  // namespace burnish
