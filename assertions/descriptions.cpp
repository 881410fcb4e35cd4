#include "assertions/descriptions.hpp"

#include "assertions/prepared.hpp"

namespace burnish {

Descriptions::Descriptions(Store& store) : store_(store), types_(store) {
  ArchiveReader archive(store, prepared_builtins(store.dialect()));
  const auto read_key = [&] {
    return PredicateKey{store.atom(archive.text()), static_cast<std::uint32_t>(archive.number())};
  };
  for (std::size_t left = archive.number(); left > 0; --left) add_type_sentence(archive.term());
  types_.infer_facts(Author::builtin);
  for (std::size_t left = archive.number(); left > 0; --left) hooks_.push_back(read_key());
  const std::size_t count = archive.number();
  by_key_.reserve(2 * count);
  for (std::size_t i = 0; i < count; ++i) {
    Description& description = describe(read_key(), Author::builtin);
    const std::uint64_t flags = archive.number();
    description.is_fixed = (flags & builtin_is_fixed) != 0;
    description.is_opaque = (flags & builtin_is_opaque) != 0;
    description.packed = archive.text();
    description.is_packed.store(!description.packed.empty(), std::memory_order_relaxed);
  }
}

void Descriptions::add_type_sentence(Term sentence) {
  if (sentence.is(atoms::neck, 2))
    return types_.add_clause(sentence.arg(0), sentence.arg(1), Author::builtin);
  if (!sentence.is(atoms::neck, 1))
    return types_.add_clause(sentence, atoms::truth, Author::builtin);
  for (const PredicateKey key : parse_indicators(sentence.arg(0).arg(0)))
    types_.declare(key.name, Author::builtin);
}

void Descriptions::unpack(Description& description) const {
  const std::scoped_lock lock(unpacking_);
  if (!description.is_packed.load(std::memory_order_relaxed)) return;
  for (ArchiveReader archive(store_, description.packed); !archive.is_at_end();)
    record(read_statement(archive, description.key), Author::builtin, description);
  description.is_packed.store(false, std::memory_order_release);
}

Description& Descriptions::describe(PredicateKey key, Author author) {
  Description*& description = by_key_[key];
  if (description == nullptr) description = &all_.emplace_back(key);
  (author == Author::user ? description->is_described_by_user : description->is_builtin) = true;
  return *description;
}

void Descriptions::add(Statement statement, Author author) {
  Description& description = describe(statement.key, author);
  unpack(description);
  record(std::move(statement), author, description);
}

void Descriptions::record(Statement statement, Author author, Description& description) const {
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
  description.is_packed = false;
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
