#include "unfold/context.hpp"

#include "unfold/reflection.hpp"

namespace burnish {

UnfoldContext::UnfoldContext(Store& terms, const Program& input, const AssertionTable& table,
                             const Restrictions& limits, const UnfoldOptions& settings,
                             Thrift level)
    : store(terms),
      program(input),
      assertions(table),
      options(settings),
      thrift(level),
      call_graph(input),
      purity(terms, input, table),
      versions(terms),
      restrictions_(limits),
      library_(terms, input, table) {}

const PreparedPredicate* UnfoldContext::unfoldable(Term goal) {
  if (const Predicate* definition = library_.definition_of(goal)) {
    std::unique_ptr<PreparedPredicate>& prepared = from_library_[definition->key];
    if (!prepared)
      prepared = std::make_unique<PreparedPredicate>(store, library_.source(), *definition);
    return prepared.get();
  }
  const bool reflects =
      store.dialect() == Dialect::swi && goal.is("clause", 2) && goal.arg(0).is_callable();
  const PredicateKey key = key_of(reflects ? goal.arg(0) : goal);
  const auto [place, added] = (reflects ? reflected_ : prepared_).try_emplace(key);
  if (!added || !restrictions_.may_unfold(key)) return place->second.get();
  const Predicate& predicate = *program.find(key);
  if (!reflects) {
    place->second = std::make_unique<PreparedPredicate>(store, program, predicate);
  } else if (const std::optional<Predicate> facts = clause_facts(store, program, predicate)) {
    place->second = std::make_unique<PreparedPredicate>(store, program, *facts);
  }
  return place->second.get();
}

}  // namespace burnish
