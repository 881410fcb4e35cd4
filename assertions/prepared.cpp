#include "assertions/prepared.hpp"

namespace burnish {
namespace {

void write_condition(ArchiveWriter& archive, const Condition& condition) {
  archive.number(static_cast<std::uint64_t>(condition.kind));
  archive.term(condition.subject);
  archive.term(condition.other);
  archive.atom(condition.type.name);
  archive.number(condition.type.list_depth);
  archive.number(condition.parts.size());
  for (const Condition& part : condition.parts) write_condition(archive, part);
}

Condition read_condition(ArchiveReader& archive) {
  Condition condition{static_cast<Condition::Kind>(archive.number()), archive.term(),
                      archive.term()};
  condition.type = {archive.atom(), Author::builtin, static_cast<std::uint8_t>(archive.number())};
  condition.parts.resize(archive.number());
  for (Condition& part : condition.parts) part = read_condition(archive);
  return condition;
}

void write_calls(ArchiveWriter& archive, const Calls& calls) {
  archive.term(calls.head);
  write_condition(archive, calls.condition);
}

Calls read_calls(ArchiveReader& archive) { return {archive.term(), read_condition(archive)}; }

void write_flag(ArchiveWriter& archive, bool flag) { archive.number(flag ? 1 : 0); }
bool read_flag(ArchiveReader& archive) { return archive.number() != 0; }

}  // namespace

void write_statement(ArchiveWriter& archive, const Statement& statement) {
  write_flag(archive, statement.comp.has_value());
  if (statement.comp) {
    write_calls(archive, statement.comp->calls);
    for (const PropertyName& property : property_names)
      write_flag(archive, statement.comp->properties.*property.member);
  }
  write_flag(archive, statement.success.has_value());
  if (statement.success) {
    write_calls(archive, statement.success->calls);
    write_condition(archive, statement.success->result);
  }
  write_flag(archive, statement.uses.has_value());
  if (!statement.uses) return;
  archive.number(statement.uses->size());
  for (const ArgumentUse use : *statement.uses) {
    archive.number(static_cast<std::uint64_t>(use.kind));
    archive.number(use.extra);
  }
}

Statement read_statement(ArchiveReader& archive, PredicateKey key) {
  Statement statement{key};
  if (read_flag(archive)) {
    CompAssertion& comp = statement.comp.emplace(CompAssertion{read_calls(archive)});
    for (const PropertyName& property : property_names)
      comp.properties.*property.member = read_flag(archive);
  }
  if (read_flag(archive)) statement.success = {read_calls(archive), read_condition(archive)};
  if (!read_flag(archive)) return statement;
  for (ArgumentUse& use : statement.uses.emplace(archive.number())) {
    use = {static_cast<ArgumentUse::Kind>(archive.number()),
           static_cast<std::uint32_t>(archive.number())};
  }
  return statement;
}

}  // namespace burnish
