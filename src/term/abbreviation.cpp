#include "term/abbreviation.hpp"

#include <algorithm>
#include <vector>

namespace burnish {
namespace {

constexpr std::size_t max_arguments_shown = 24;

Term abbreviated_part(Store& store, Term term, std::size_t nodes, bool is_whole) {
  if (term.size() <= nodes || !term.is_compound()) return term;
  if (nodes <= 1 || (term.arity() > max_arguments_shown && !is_whole)) return store.atom("...");
  std::vector<Term> args;
  if (term.is_cons()) {
    const Term first = abbreviated_part(store, term.arg(0), nodes / 2, false);
    const std::size_t used = std::min<std::size_t>(nodes, first.size() + 1);
    args = {first, abbreviated_part(store, term.arg(1), nodes - used, false)};
  } else {
    for (const Term arg : term.args())
      args.push_back(abbreviated_part(store, arg, nodes / 2, false));
  }
  return store.compound(term.name(), args);
}

}  // namespace

Term abbreviated(Store& store, Term term, std::size_t nodes) {
  return abbreviated_part(store, term, nodes, true);
}

}  // namespace burnish
