#include "analysis/modular/messages.hpp"

#include <tuple>

#include "term/traverse.hpp"

namespace burnish::modular {
namespace {

void write_call(ArchiveWriter& writer, const CallPattern& call) {
  write_key(writer, call.predicate);
  writer.text(call.pattern);
}

CallPattern read_call(ArchiveReader& reader) {
  return {read_key(reader), PatternBytes(reader.text())};
}

void write_calls(ArchiveWriter& writer, const std::vector<CallPattern>& calls) {
  writer.number(calls.size());
  for (const CallPattern& call : calls) write_call(writer, call);
}

}  // namespace

bool operator<(const CallPattern& left, const CallPattern& right) {
  const auto content = [](const CallPattern& call) {
    const auto [name, arity] = call.predicate;
    return std::tuple(name.text(), name == atoms::nil, arity, std::string_view(call.pattern));
  };
  return content(left) < content(right);
}

std::unique_ptr<ValueTable> make_table(const Job& job, Caution caution) {
  const std::string_view domain = job.options.domain;
  return make_named_value_table(job.store,
                                includes(caution, Caution::mutation) ? "reachability" : domain);
}

PatternBytes encode_pattern(ValueTable& table, ValueId pattern) {
  if (pattern == ValueId::bottom) return {};
  ArchiveWriter writer;
  table.encode(pattern, writer);
  writer.number(0);  // a value may need no bytes of its own
  return writer.bytes();
}

Term general_goal(Store& store, PredicateKey predicate) {
  return store.callable(predicate.name, numbered_variables(predicate.arity));
}

ValueId decode_success(ValueTable& table, PredicateKey predicate, const PatternBytes& bytes,
                       Store& store) {
  if (bytes.empty()) return ValueId::bottom;
  ArchiveReader reader(store, bytes);
  const ValueId value = table.decode(reader, predicate.arity);
  if (reader.number() != 0 || !reader.is_at_end()) throw BadArchive();
  return value;
}

ValueId decode_call(ValueTable& table, const CallPattern& call, Store& store) {
  if (call.pattern.empty()) throw BadArchive();
  return decode_success(table, call.predicate, call.pattern, store);
}

void write_answers(ArchiveWriter& writer, const std::vector<Answer>& answers) {
  writer.number(answers.size());
  for (const Answer& answer : answers) {
    write_call(writer, answer.call);
    writer.text(answer.success);
  }
}

std::vector<Answer> read_answers(ArchiveReader& reader) {
  std::vector<Answer> answers;
  for (std::uint64_t count = reader.number(); count > 0; --count)
    answers.push_back({read_call(reader), PatternBytes(reader.text())});
  return answers;
}

void write_encounters(ArchiveWriter& writer, const Encounters& encounters) {
  writer.number(static_cast<std::uint64_t>(encounters.demanded));
  writer.number(static_cast<std::uint64_t>(encounters.affected));
  writer.number(encounters.has_constraints ? 1 : 0);
  writer.number(encounters.has_learnt_freeness ? 1 : 0);
}

Caution read_caution(ArchiveReader& reader) {
  return static_cast<Caution>(reader.number_below(static_cast<std::uint64_t>(Caution::all) + 1));
}

Encounters read_encounters(ArchiveReader& reader) {
  return {read_caution(reader), read_caution(reader), reader.number() != 0, reader.number() != 0};
}

void write_request(ArchiveWriter& writer, const Request& request) {
  write_calls(writer, request.calls);
  write_answers(writer, request.answers);
}

void write_reply(ArchiveWriter& writer, const Reply& reply) {
  write_answers(writer, reply.answers);
  write_calls(writer, reply.calls);
  writer.number(reply.reach.is_everything ? 1 : 0);
  writer.number(reply.reach.names.size());
  for (const Atom name : reply.reach.names) writer.atom(name);
  write_key(writer, reply.unknown_goal);
  write_encounters(writer, reply.encounters);
}

Reply read_reply(ArchiveReader& reader) {
  Reply reply{read_answers(reader)};
  for (std::size_t count = reader.count(); count > 0; --count)
    reply.calls.push_back(read_call(reader));
  reply.reach.is_everything = reader.number() != 0;
  for (std::size_t count = reader.count(); count > 0; --count)
    reply.reach.names.push_back(reader.atom());
  if (!std::ranges::all_of(reply.reach.names, &Atom::operator bool)) throw BadArchive();
  reply.unknown_goal = read_key(reader, true);
  reply.encounters = read_encounters(reader);
  return reply;
}

}  // namespace burnish::modular
