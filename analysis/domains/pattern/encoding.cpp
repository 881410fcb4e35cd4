// Values of the pattern domain as bytes. A node's arguments come before it, so what is decoded has
// no cycle.
#include <algorithm>
#include <functional>

#include "analysis/domains/pattern.hpp"

namespace burnish {
namespace {

void encode_indices(std::span<const pattern::Index> indices, ArchiveWriter& writer) {
  for (const pattern::Index index : indices) writer.number(index + 1);
  writer.number(0);
}

pattern::Indices decode_indices(ArchiveReader& reader, std::size_t limit) {
  pattern::Indices indices;
  while (const std::uint64_t code = reader.number_below(limit + 1))
    indices.push_back(static_cast<pattern::Index>(code - 1));
  return indices;
}

pattern::Type decode_type(ArchiveReader& reader) {
  const std::uint64_t bits = reader.number();
  const pattern::Type type(bits >> 16U & pattern::kind::any, bits & pattern::kind::any);
  if (type.is_empty() || type.hash() != bits) throw BadArchive();
  return type;
}

void decode_node(ArchiveReader& reader, pattern::Value& value) {
  pattern::Node node{reader.term(), decode_type(reader)};
  const pattern::Indices arguments = decode_indices(reader, value.nodes.size());
  const bool is_named = node.name && node.name.is_atom();
  if (!is_named && !arguments.empty()) throw BadArchive();
  if (node.name && (node.name.is_variable() || node.name.arity() > 0)) throw BadArchive();
  node.arity = static_cast<std::uint32_t>(arguments.size());
  if (node.arity > 0) node.first = static_cast<pattern::Index>(value.arguments.size());
  value.arguments.insert(value.arguments.end(), arguments.begin(), arguments.end());
  value.nodes.push_back(node);
}

}  // namespace

void PatternDomain::encode(const Value& value, ArchiveWriter& writer) {
  writer.number(value.nodes.size());
  for (const pattern::Node& node : value.nodes) {
    writer.term(node.name);
    writer.number(node.type.hash());
    encode_indices(value.arguments_of(node), writer);
  }
  writer.number(value.groups.size());
  for (const pattern::Indices& group : value.groups) encode_indices(group, writer);
  encode_indices(value.roots, writer);
}

PatternDomain::Value PatternDomain::decode(ArchiveReader& reader, VariableId arity) {
  Value value;
  for (std::size_t count = reader.count(); count > 0; --count) decode_node(reader, value);
  value.groups.resize(reader.count());
  const auto is_leaf = [&](pattern::Index index) { return value.nodes[index].is_leaf(); };
  for (pattern::Indices& group : value.groups) {
    group = decode_indices(reader, value.nodes.size());
    if (group.empty() || !std::ranges::all_of(group, is_leaf) ||
        std::ranges::adjacent_find(group, std::greater_equal()) != group.end()) {
      throw BadArchive();
    }
  }
  value.roots = decode_indices(reader, value.nodes.size());
  if (value.roots.size() > arity) throw BadArchive();
  return value;
}

}  // namespace burnish
