#include "unfold/remarks.hpp"

#include "program/linked_names.hpp"
#include "term/traverse.hpp"

namespace burnish {

void RemarkLog::add(Remark remark, Term witness) {
  witness = canonical(store_, witness).term;
  if (!seen_.emplace(witness, Term::small_integer(static_cast<int>(remark.kind))).second) return;
  remark.predicate = {declared_name(store_, remark.goal.name()), remark.goal.arity()};
  remarks_.emplace_back(std::move(remark), witness);
}

std::vector<Remark> RemarkLog::about(const std::unordered_set<Term>& used) const {
  std::vector<Remark> found;
  for (const auto& [remark, witness] : remarks_) {
    if (used.contains(witness)) found.push_back(remark);
  }
  return found;
}

}  // namespace burnish
