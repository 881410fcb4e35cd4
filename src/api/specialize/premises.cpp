#include "api/specialize/premises.hpp"

#include "api/specialize/module_record.hpp"
#include "assertions/types.hpp"

namespace burnish {
namespace {

void write_type(const Type& type, RecordWriter& out) {
  const auto& [name, author, list_depth] = type;
  out.atom(name);
  out.numbers(author, list_depth);
}

void write_condition(const Condition& condition, RecordWriter& out) {
  const auto& [kind, subject, other, type, parts] = condition;
  out.numbers(kind);
  out.term(subject);
  out.term(other);
  write_type(type, out);
  out.sequence(parts, [&](const Condition& part) { write_condition(part, out); });
}

void write_calls(const Calls& calls, RecordWriter& out) {
  const auto& [head, condition, author] = calls;
  out.term(head);
  write_condition(condition, out);
  out.numbers(author);
}

void write_description(const AssertionTable& assertions, PredicateKey key, RecordWriter& out) {
  const std::optional<Origin> origin = assertions.origin(key);
  out.key(key);
  out.numbers(origin.has_value(), origin.value_or(Origin::user), assertions.is_fixed(key));
  out.sequence(assertions.argument_uses(key),
               [&](const ArgumentUse& use) { out.numbers(use.kind, use.extra); });
  out.sequence(assertions.comp_assertions(key), [&](const CompAssertion& assertion) {
    write_calls(assertion.calls, out);
    out.properties(assertion.properties);
  });
  out.sequence(assertions.success_assertions(key), [&](const SuccessAssertion& assertion) {
    write_calls(assertion.calls, out);
    write_condition(assertion.result, out);
  });
}

void write_declared_type(const TypeTable& types, Atom name, RecordWriter& out) {
  out.atom(name);
  out.sequence(types.find({name, Author::user})->clauses, [&](const TypeClause& clause) {
    out.term(clause.pattern);
    out.sequence(clause.tests, [&](const auto& test) {
      out.numbers(test.first);
      write_type(test.second, out);
    });
  });
}

void write_entry(const Entry& entry, RecordWriter& out) {
  const auto& [source, goal, precondition, facts, condition, module] = entry;
  out.term(source.term);
  out.atoms(source.variable_names);
  out.term(goal);
  out.sequence(precondition, [&](Term test) { out.term(test); });
  out.sequence(facts, [&](Facts known) { out.numbers(known); });
  write_condition(condition, out);
  out.atom(module);
}

}  // namespace

Digest digest_of_options(const SpecializeRequest& request) {
  const auto& [rule, keep_loops, max_steps, max_term_size, max_code_size, records_derivations,
               steps_before_machine, keeps_ancestor_lists, switched_off] = request.unfolding;
  RecordWriter out;
  out.numbers(rule, keep_loops, max_steps, max_term_size, max_code_size, records_derivations,
              steps_before_machine, keeps_ancestor_lists, switched_off);
  out.numbers(request.dialect, request.explains, request.keep_general,
              request.has_text_for_each_module);
  out.text(request.domain);
  return digest_of(out.bytes());
}

Digest digest_of_assertions(const AssertionTable& assertions) {
  RecordWriter out;
  out.numbers(assertions.evaluates_fractions());
  out.sequence(assertions.predicates(),
               [&](PredicateKey key) { write_description(assertions, key, out); });
  out.sequence(assertions.declared_types(),
               [&](PredicateKey key) { write_declared_type(assertions.types(), key.name, out); });
  out.sequence(assertions.hooks(), [&](PredicateKey key) { out.key(key); });
  return digest_of(out.bytes());
}

Digest digest_of_task(const ModuleTask& task) {
  const auto& [module, entries, thrift] = task;
  RecordWriter out;
  out.atom(module);
  out.sequence(entries, [&](const Entry& entry) { write_entry(entry, out); });
  out.numbers(thrift.level(), thrift.calls_originals());
  return digest_of(out.bytes());
}

}  // namespace burnish
