// Values of the domain `shfr` as bytes. They are in normal form, so their parts are written in
// turn.
#include <algorithm>

#include "analysis/domains/shfr.hpp"

namespace burnish {
namespace sharing {
namespace {

void encode_groups(const Groups& groups, ArchiveWriter& writer) {
  writer.number(groups.size());
  for (const VariableSet& group : groups) encode_members(group, writer);
}

Groups decode_larger_groups(ArchiveReader& reader, VariableId limit) {
  Groups groups(reader.count());
  for (std::size_t i = 0; i < groups.size(); ++i) {
    groups[i] = decode_members<VariableSet>(reader, limit);
    if (!groups[i].has_several() || (i > 0 && !(groups[i - 1] < groups[i]))) throw BadArchive();
  }
  return groups;
}

}  // namespace

void Sharing::encode(ArchiveWriter& writer) const {
  encode_groups(larger_, writer);
  writer.number(pools_.size());
  for (const Pool& pool : pools_) {
    encode_members(pool.singles(), writer);
    encode_groups(pool.larger(), writer);
  }
  encode_members(never_alone_, writer);
}

Sharing Sharing::decode(ArchiveReader& reader, VariableId limit) {
  Sharing value;
  value.larger_ = decode_larger_groups(reader, limit);
  for (std::size_t count = reader.count(); count > 0; --count) {
    auto singles = decode_members<VariableSet>(reader, limit);
    Pool pool(std::move(singles), decode_larger_groups(reader, limit));
    if (pool.variables().empty() || pool.variables().meets(value.pooled())) throw BadArchive();
    value.pools_.push_back(std::move(pool));
  }
  value.never_alone_ = decode_members<VariableSet>(reader, limit);
  return value;
}

}  // namespace sharing

void Shfr::encode(const Value& value, ArchiveWriter& writer) {
  value.sharing.encode(writer);
  for (const auto* set : {&value.ground, &value.nonvar, &value.unfree, &value.nonlinear})
    encode_members(*set, writer);
}

Shfr::Value Shfr::decode(ArchiveReader& reader, VariableId arity) {
  Value value{sharing::Sharing::decode(reader, arity)};
  for (auto* set : {&value.ground, &value.nonvar, &value.unfree, &value.nonlinear})
    *set = decode_members<sharing::VariableSet>(reader, arity);
  if (!value.ground.is_within(value.nonvar) || !value.nonvar.is_within(value.unfree))
    throw BadArchive();
  return value;
}

}  // namespace burnish
