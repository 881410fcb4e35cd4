#include "assertions/table.hpp"

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "assertions/decide.hpp"
#include "assertions/descriptions.hpp"
#include "assertions/entry_parser.hpp"
#include "assertions/malformed.hpp"
#include "assertions/success.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

// Runs `action`, and reports at `span` what it finds malformed.
template <class Action>
bool attempt(const char* code, Span span, Diagnostics& diagnostics, const Action& action) {
  try {
    action();
    return true;
  } catch (const Malformed& fault) {
    diagnostics.error(code, span, fault.what());
    return false;
  }
}

void require_known(Type type, const TypeTable& types) {
  if (types.find(type) != nullptr) return;
  throw Malformed(mention(type.name) + " is no known property or type; declare it with " +
                  "`:- regtype`, or use one of " + types.names());
}

void complete_entry(Entry& entry, const TypeTable& types) {
  for_each_type(entry.condition, [&](Type type) { require_known(type, types); });
  derive_facts(entry, types);
}

bool is_statement(Term term) {
  return term.is("comp", 1) || term.is("success", 1) || term.is("pred", 1) || term.is("args", 1);
}

bool adds_to(const Properties& known, const Properties& claimed) {
  return std::ranges::any_of(property_names, [&](const PropertyName& property) {
    return claimed.*property.member && !(known.*property.member);
  });
}

bool has_fraction(Term term) {
  return has_subterm(term, [&](Term part) {
    return (part.is_number() && !part.is_integer()) || part.is(atoms::slash, 2) ||
           part.is(atoms::caret, 2) || part.is("**", 2);
  });
}

}  // namespace

struct AssertionTable::Contents {
  explicit Contents(Store& terms) : store(terms), descriptions(terms) {}

  void add(const Sentence& sentence, Term assertion);
  void add_trusted(Term assertion, Span span);
  void declare_types(Term indicators, Span span);
  void note_type(Type type, Span span);
  const Description* find(Term goal) const {
    return goal.is_callable() ? descriptions.find(key_of(goal)) : nullptr;
  }

  Store& store;
  Descriptions descriptions;
  std::vector<Entry> entries;
  std::vector<std::pair<Atom, Span>> declared_types;
  std::vector<std::pair<Type, Span>> unchecked_types;  // unknown when they were read
  std::unordered_set<Atom> types_with_clauses;         // even if only malformed ones
  bool evaluates_fractions = true;
};

void AssertionTable::Contents::add(const Sentence& sentence, Term assertion) {
  // An assertion with no status is one to check, and Burnish relies on none of those.
  if (assertion.is("check", 1) || is_statement(assertion)) return;
  if (assertion.is("trust", 1) || assertion.is("true", 1)) {
    assertion = assertion.arg(0);
  } else if (assertion.arity() == 2 && assertion.arg(0) == atoms::truth) {
    assertion = store.compound(assertion.name(), {assertion.arg(1)});
  }
  if (assertion.is("entry", 1)) {
    entries.push_back(parse_entry_term(store, sentence, assertion.arg(0)));
  } else if (assertion.is("regtype", 1)) {
    declare_types(assertion.arg(0), sentence.span);
  } else {
    add_trusted(assertion, sentence.span);
  }
}

void AssertionTable::Contents::add_trusted(Term assertion, Span span) {
  if (!is_statement(assertion)) {
    throw Malformed(mention(assertion) + " is no kind of assertion; allowed are comp, success, " +
                    "pred, args, entry and regtype");
  }
  const auto note = [&](Type type) { note_type(type, span); };
  for (Statement& statement : parse_statements(store, assertion, Author::user)) {
    if (statement.comp) for_each_type(statement.comp->calls.condition, note);
    if (statement.success) {
      for_each_type(statement.success->calls.condition, note);
      for_each_type(statement.success->result, note);
    }
    descriptions.add(std::move(statement), Author::user);
  }
}

void AssertionTable::Contents::declare_types(Term indicators, Span span) {
  const bool is_head = indicators.arity() == 1 && indicators.arg(0).is_variable();
  for (const PredicateKey key :
       is_head ? std::vector{key_of(indicators)} : parse_indicators(indicators)) {
    if (key.arity != 1) throw Malformed("a regular type has one argument, as in `regtype tree/1`");
    descriptions.types().declare(key.name, Author::user);
    if (std::ranges::count(declared_types, key.name, &std::pair<Atom, Span>::first) == 0)
      declared_types.emplace_back(key.name, span);
  }
}

void AssertionTable::Contents::note_type(Type type, Span span) {
  if (descriptions.types().find(type) != nullptr) return;
  const bool is_repeat = std::ranges::any_of(unchecked_types, [&](const auto& use) {
    return use.first.name == type.name && use.second.file == span.file &&
           use.second.offset == span.offset;
  });
  if (!is_repeat) unchecked_types.emplace_back(type, span);
}

AssertionTable::AssertionTable(Store& store) : contents_(std::make_unique<Contents>(store)) {}
AssertionTable::~AssertionTable() = default;

void AssertionTable::add(const Sentence& assertion, Diagnostics& diagnostics) {
  const Term term = assertion.term.is(atoms::neck, 1) ? assertion.term.arg(0) : assertion.term;
  attempt("assertion", assertion.span, diagnostics, [&] { contents_->add(assertion, term); });
}

void AssertionTable::add_type_clause(Term head, Term body, Span span, Diagnostics& diagnostics) {
  attempt("type", span, diagnostics, [&] {
    if (head.is_callable()) contents_->types_with_clauses.insert(head.name());
    contents_->descriptions.types().add_clause(head, body, Author::user);
    for (const auto& test : types().find({head.name(), Author::user})->clauses.back().tests)
      contents_->note_type(test.second, span);
  });
}

std::vector<PredicateKey> AssertionTable::declared_types() const {
  std::vector<PredicateKey> keys;
  keys.reserve(contents_->declared_types.size());
  for (const auto& declared : contents_->declared_types) keys.push_back({declared.first, 1});
  return keys;
}

void AssertionTable::finish(Diagnostics& diagnostics) {
  for (const auto& [name, span] : contents_->declared_types) {
    if (!contents_->types_with_clauses.contains(name))
      diagnostics.error("type", span, "the type " + mention(name) + " has no clauses");
  }
  for (const auto& use : std::exchange(contents_->unchecked_types, {}))
    attempt("type", use.second, diagnostics, [&] { require_known(use.first, types()); });
  contents_->descriptions.types().infer_facts(Author::user);
  for (Entry& entry : contents_->entries)
    attempt("entry", entry.source.span, diagnostics, [&] { complete_entry(entry, types()); });
}

void AssertionTable::forget_builtin(PredicateKey key) {
  contents_->descriptions.forget_builtin(key);
}

void AssertionTable::add_evaluator(PredicateKey key, const HostEvaluator& evaluator) {
  forget_builtin(key);
  contents_->descriptions.add_evaluator(key, evaluator);
}

const std::vector<Entry>& AssertionTable::entries() const { return contents_->entries; }

std::optional<Entry> AssertionTable::parse_entry(const Sentence& specification,
                                                 Diagnostics& diagnostics) const {
  Entry entry;
  const bool is_valid = attempt("entry", specification.span, diagnostics, [&] {
    entry = parse_entry_term(contents_->store, specification, specification.term);
    complete_entry(entry, types());
  });
  return is_valid ? std::optional(std::move(entry)) : std::nullopt;
}

std::optional<Origin> AssertionTable::origin(PredicateKey key) const {
  const Description* description = contents_->descriptions.find(key);
  if (description == nullptr || description->is_opaque) return std::nullopt;
  if (description->is_builtin) return description->is_fixed ? Origin::fixed : Origin::replaceable;
  return description->is_described_by_user ? std::optional(Origin::user) : std::nullopt;
}

bool AssertionTable::is_fixed(PredicateKey key) const {
  const Description* description = contents_->descriptions.find(key);
  return description != nullptr && description->is_fixed;
}

const std::vector<PredicateKey>& AssertionTable::hooks() const {
  return contents_->descriptions.hooks();
}

std::span<const ArgumentUse> AssertionTable::argument_uses(PredicateKey key) const {
  const Description* description = contents_->descriptions.find(key);
  return description == nullptr ? std::span<const ArgumentUse>() : description->uses;
}

Properties AssertionTable::properties(Term goal, const VariableFacts& facts) const {
  Properties known;
  const Description* description = contents_->find(goal);
  if (description == nullptr) return known;
  GoalMatcher matcher(goal, facts, types());
  for (const auto& [calls, claimed] : description->comp) {
    if (!adds_to(known, claimed) || !matcher.is_among(calls)) continue;
    for (const PropertyName& property : property_names)
      known.*property.member = known.*property.member || claimed.*property.member;
  }
  return known;
}

std::optional<Answers> AssertionTable::evaluate(Term goal, const EvaluationContext& context) const {
  const Description* description = contents_->find(goal);
  if (description == nullptr) return std::nullopt;
  if (description->host_evaluator != nullptr) return (*description->host_evaluator)(goal, context);
  if (description->evaluator == nullptr) return std::nullopt;
  GoalMatcher matcher(goal, context.facts, types());
  for (const auto& [calls, claimed] : description->comp) {
    if (!claimed.eval || !matcher.is_among(calls)) continue;
    std::optional<Answers> answers = description->evaluator(goal, context);
    if (contents_->evaluates_fractions || !answers) return answers;
    return has_fraction(goal) || std::ranges::any_of(*answers, has_fraction) ? std::nullopt
                                                                             : answers;
  }
  return std::nullopt;
}

void AssertionTable::leave_fractions_to_run_time() { contents_->evaluates_fractions = false; }

bool AssertionTable::evaluates_fractions() const { return contents_->evaluates_fractions; }

AssertionTable::Success AssertionTable::success(Term goal, const VariableFacts& facts) const {
  const Description* description = contents_->find(goal);
  if (description == nullptr) return {};
  return apply_success(description->success, goal, facts, types());
}

std::span<const CompAssertion> AssertionTable::comp_assertions(PredicateKey key) const {
  const Description* description = contents_->descriptions.find(key);
  return description == nullptr ? std::span<const CompAssertion>() : description->comp;
}

std::span<const SuccessAssertion> AssertionTable::success_assertions(PredicateKey key) const {
  const Description* description = contents_->descriptions.find(key);
  return description == nullptr ? std::span<const SuccessAssertion>() : description->success;
}

const TypeTable& AssertionTable::types() const { return contents_->descriptions.types(); }

std::vector<PredicateKey> AssertionTable::predicates() const {
  std::vector<PredicateKey> keys;
  for (const Description& description : contents_->descriptions.all())
    if (description.is_builtin || description.is_described_by_user) keys.push_back(description.key);
  return keys;
}

}  // namespace burnish
