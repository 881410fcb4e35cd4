#include "assertions/descriptions.hpp"

#include <algorithm>
#include <iterator>

#include "assertions/builtin_texts.hpp"
#include "assertions/malformed.hpp"
#include "syntax/assertion_syntax.hpp"
#include "syntax/reader.hpp"

namespace burnish {
namespace {

bool is_for_dialect(std::string_view file, Dialect dialect) {
  if (file.starts_with("iso/")) return true;
  if (dialect == Dialect::iso) return false;
  return file.starts_with("common/") || file.starts_with(dialect == Dialect::swi ? "swi/" : "gnu/");
}

}  // namespace

Descriptions::Descriptions(Store& store) : store_(store), types_(store) {
  SyntaxSettings syntax(store);
  add_assertion_operators(store, syntax.operators);
  Sources sources;
  Diagnostics faults;
  for (const auto& [name, text] : builtin_texts()) {
    if (!is_for_dialect(name, store.dialect())) continue;
    Reader reader(store, sources.add(std::string(name), std::string(text)), faults);
    while (const std::optional<Sentence> sentence = reader.next(syntax)) {
      try {
        add_builtin_sentence(sentence->term);
      } catch (const Malformed& fault) {
        faults.error("assertion", sentence->span, fault.what());
      }
    }
  }
  if (faults.has_errors()) {
    std::string message = "the built-in assertions are malformed:\n";
    for (const Diagnostic& fault : faults.all()) message += format_diagnostic(fault);
    throw std::logic_error(message);
  }
  types_.infer_facts(Author::builtin);
}

void Descriptions::add_builtin_sentence(Term sentence) {
  if (sentence.is(atoms::neck, 2))
    return types_.add_clause(sentence.arg(0), sentence.arg(1), Author::builtin);
  if (!sentence.is(atoms::neck, 1))
    return types_.add_clause(sentence, atoms::truth, Author::builtin);
  if (sentence.arg(0).is("regtype", 1)) {
    for (const PredicateKey key : parse_indicators(sentence.arg(0).arg(0)))
      types_.declare(key.name, Author::builtin);
    return;
  }
  if (!sentence.arg(0).is("trust", 1) || sentence.arg(0).arg(0).arity() != 1)
    throw Malformed("expected `regtype` or `trust`");

  const Term assertion = sentence.arg(0).arg(0);
  if (assertion.is("hook", 1)) {
    std::ranges::copy(parse_indicators(assertion.arg(0)), std::back_inserter(hooks_));
  } else if (assertion.is("fixed", 1) || assertion.is("opaque", 1)) {
    const auto flag = assertion.is("fixed", 1) ? &Description::is_fixed : &Description::is_opaque;
    for (const PredicateKey key : parse_indicators(assertion.arg(0)))
      describe(key, Author::builtin).*flag = true;
  } else {
    for (Statement& statement : parse_statements(store_, assertion, Author::builtin))
      add(std::move(statement), Author::builtin);
  }
}

Description& Descriptions::describe(PredicateKey key, Author author) {
  Description*& description = by_key_[key];
  if (description == nullptr) description = &all_.emplace_back(Description{key});
  (author == Author::user ? description->is_described_by_user : description->is_builtin) = true;
  return *description;
}

void Descriptions::add(Statement statement, Author author) {
  Description& description = describe(statement.key, author);
  if (statement.comp) {
    if (statement.comp->properties.eval && description.is_builtin)
      description.evaluator = find_evaluator(statement.key, store_.dialect());
    description.comp.push_back(std::move(*statement.comp));
  }
  if (statement.success) description.success.push_back(std::move(*statement.success));
  if (statement.uses) {
    description.uses = std::move(*statement.uses);
    description.author_of_uses = author;
  }
}

void Descriptions::forget_builtin(PredicateKey key) {
  const auto found = by_key_.find(key);
  if (found == by_key_.end()) return;
  Description& description = *found->second;
  const auto is_builtin = [](const auto& assertion) {
    return assertion.calls.author == Author::builtin;
  };
  std::erase_if(description.comp, is_builtin);
  std::erase_if(description.success, is_builtin);
  if (description.author_of_uses == Author::builtin) description.uses.clear();
  description.is_builtin = description.is_fixed = description.is_opaque = false;
  description.evaluator = nullptr;
}

}  // namespace burnish
