#include "api/specialize/module_record.hpp"

#include <algorithm>

#include "unfold/catalog.hpp"

namespace burnish {
namespace {

// A record beyond these counts as absent. They bound what a few bytes can make others allocate.
constexpr std::size_t max_record_nesting = 20'000;
constexpr VariableId max_record_variables = 1U << 22U;
constexpr std::uint64_t facts_limit = 1U << 16U;

void expect(bool condition) {
  if (!condition) throw BadArchive();
}

bool is_well_formed(const Goal& goal) {
  const bool is_leaf = goal.term && goal.term.is_callable() && goal.parts.empty();
  switch (goal.kind) {
    case Goal::Kind::call:
      return is_leaf;
    case Goal::Kind::unify:
    case Goal::Kind::assign:
      return is_leaf && goal.term.is(atoms::equals, 2);
    case Goal::Kind::cut:
      return goal.parts.empty();
    case Goal::Kind::conjunction:
    case Goal::Kind::disjunction:
      return true;
    case Goal::Kind::if_then_else:
    case Goal::Kind::soft_if:
      return goal.parts.size() == 3;
    case Goal::Kind::negation:
      return goal.parts.size() == 1;
    case Goal::Kind::selection:
      return false;
    case Goal::Kind::meta_call:
      return goal.term && goal.term.is_compound() &&
             std::ranges::all_of(
                 goal.parts, [&](const Goal& part) { return part.argument < goal.term.arity(); });
  }
  return false;
}

void check_entry(const Procedure& procedure, const Catalog& catalog, const ModuleTask& task) {
  expect(catalog.restrictions.may_unfold(procedure.source) &&
         catalog.scopes.module_of(procedure.source) == task.module);
}

}  // namespace

void RecordWriter::key(PredicateKey value) {
  atom(value.name);
  number(value.arity);
}

PredicateKey RecordReader::key_or_none() {
  return {atom(), static_cast<std::uint32_t>(number_below(max_record_variables))};
}

PredicateKey RecordReader::key() {
  const PredicateKey value = key_or_none();
  expect(static_cast<bool>(value.name));
  return value;
}

void RecordWriter::atoms(const std::vector<Atom>& values) {
  sequence(values, [&](Atom value) { atom(value); });
}

std::vector<Atom> RecordReader::atoms() {
  return sequence([&] { return atom(); });
}

Term RecordReader::term_within(VariableId variables) {
  const Term value = term();
  expect(!value || value.variable_limit() <= variables);
  return value;
}

void RecordWriter::properties(const Properties& value) {
  for (const PropertyName& property : property_names) numbers(value.*property.member);
}

void RecordWriter::question(const ProgramQuestion& value) {
  numbers(value.kind);
  key(value.key);
  atom(value.module);
}

ProgramQuestion RecordReader::question() {
  using Asked = ProgramQuestion::Kind;
  const ProgramQuestion value{up_to(ProgramQuestion::last_kind), key_or_none(), atom()};
  const bool is_of_module = value.kind == Asked::module || value.kind == Asked::size;
  const bool is_of_name = value.kind == Asked::meaning || value.kind == Asked::library_name;
  expect((is_of_module || value.key.name) && (value.module || !(is_of_module || is_of_name)));
  return value;
}

void RecordWriter::purity_question(const PurityQuestion& value) {
  sequence(value.facts, [&](Facts known) { numbers(known); });
  term(value.goal);
  properties(value.wanted);
  numbers(value.answer);
}

PurityQuestion RecordReader::purity_question() {
  PurityQuestion value;
  value.facts = sequence([&] { return static_cast<Facts>(number_below(facts_limit)); });
  value.goal = term_within(static_cast<VariableId>(value.facts.size()));
  expect(static_cast<bool>(value.goal));
  for (const PropertyName& property : property_names) value.wanted.*property.member = flag();
  value.answer = flag();
  return value;
}

void RecordWriter::goal(const Goal& value) {
  const auto& [kind, called, parts, argument, traits, source] = value;
  const auto& [harmless, semidet, test, builtin, dead_end, not_fails] = traits;
  numbers(kind, argument, harmless, semidet, test, builtin, dead_end, not_fails);
  term(called);
  key(source);
  sequence(parts, [&](const Goal& part) { goal(part); });
}

Goal RecordReader::goal(VariableId variables, std::size_t depth) {
  expect(depth < max_record_nesting);
  Goal value{up_to(Goal::Kind::meta_call)};
  value.argument = static_cast<std::uint32_t>(number_below(max_record_variables));
  value.traits = {flag(), flag(), flag(), flag(), flag(), flag()};
  value.term = term_within(variables);
  value.source = key_or_none();
  value.parts = sequence([&] { return goal(variables, depth + 1); });
  expect(is_well_formed(value));
  return value;
}

void RecordWriter::procedure(const Procedure& value) {
  const auto& [name, rules, source, is_entry, meaning, meaning_names, is_whole_call, qualifies] =
      value;
  atom(name);
  sequence(rules, [&](const Rule& rule) {
    const auto& [head, body, variable_count, variable_names] = rule;
    number(variable_count);
    term(head);
    goal(body);
    atoms(variable_names);
  });
  key(source);
  numbers(is_entry);
  term(meaning);
  atoms(meaning_names);
  numbers(is_whole_call, qualifies);
}

Rule RecordReader::rule() {
  const auto variables = static_cast<VariableId>(number_below(max_record_variables));
  return {term_within(variables), goal(variables, 0), variables, atoms()};
}

Procedure RecordReader::procedure() {
  Procedure value{atom(),
                  sequence([&] { return rule(); }),
                  key(),
                  flag(),
                  term_within(max_record_variables),
                  atoms(),
                  flag(),
                  flag()};
  const auto is_own = [&](Term head) {
    return head && head.is_callable() && head.name() == value.name;
  };
  expect(value.name && !value.rules.empty() &&
         std::ranges::all_of(value.rules, is_own, &Rule::head));
  expect(!value.meaning || (value.meaning.arity() == 2 && is_own(value.meaning.arg(0))));
  return value;
}

Remark RecordReader::remark() {
  Remark value{up_to(Remark::Kind::size_budget),
               term_within(max_record_variables),
               term_within(max_record_variables),
               term_within(max_record_variables),
               key_or_none(),
               {},
               std::string(text())};
  expect(value.kind > Remark::Kind::kept_predicate && value.goal);
  expect(value.kind != Remark::Kind::loop || (value.earlier && value.general));
  return value;
}

void RecordWriter::result(const ModuleResult& value) {
  // A run that traces its goals uses no cache.
  const auto& [residual, thrift, statistics, remarks, has_spent_budget, pays, goals] = value;
  numbers(thrift.level(), thrift.calls_originals(), has_spent_budget, pays);
  sequence(statistics, [&](const auto& counter) {
    text(counter.first);
    number(counter.second);
  });
  sequence(remarks, [&](const Remark& remark) {
    const auto& [kind, subject, earlier, general, predicate, span, reason] = remark;
    numbers(kind);
    for (const Term part : {subject, earlier, general}) term(part);
    key(predicate);
    text(reason);
  });
  sequence(residual->procedures, [&](const Procedure& each) { procedure(each); });
}

ModuleResult RecordReader::result(const Catalog& catalog, const ModuleTask& task) {
  ModuleResult value{std::make_unique<Residual>(catalog.store, catalog.assertions)};
  for (std::uint64_t level = number(); level > 0; --level) {
    expect(!value.thrift.is_utmost());
    value.thrift.raise();
  }
  if (flag()) value.thrift.call_originals();
  value.has_spent_budget = flag();
  value.pays_beside_originals = flag();
  // Else the module would be specialized again and again.
  expect(value.thrift.calls_originals() == task.thrift.calls_originals() &&
         (value.pays_beside_originals || !value.thrift.calls_originals()));
  value.statistics = sequence([&] {
    return std::pair<std::string, std::uint64_t>{std::string(text()), number()};
  });
  value.remarks = sequence([&] { return remark(); });
  for (Procedure& each : sequence([&] { return procedure(); })) {
    if (each.is_entry) check_entry(each, catalog, task);
    expect(value.residual->adopt(std::move(each)));
  }
  return value;
}

}  // namespace burnish
