// Passes that change how a procedure is called.
#include <algorithm>

#include "residual/passes.hpp"
#include "term/traverse.hpp"

namespace burnish {

// Every Prolog indexes on the first argument.
void put_indexed_argument_first(Residual& residual) {
  std::unordered_map<Atom, std::ptrdiff_t> positions;
  for (const Procedure& procedure : residual.procedures) {
    const Rule& rule = procedure.rules.front();
    if (procedure.is_entry || rule.body.kind != Goal::Kind::selection) continue;
    const auto indexed = std::ranges::find(rule.head.args(), rule.body.term);
    if (indexed != rule.head.args().end())
      positions.emplace(procedure.name, indexed - rule.head.args().begin());
  }
  for (const Atom fixed : procedures_with_fixed_arguments(residual)) positions.erase(fixed);
  map_calls(residual, [&](Term call) {
    const auto found = positions.find(call.name());
    if (found == positions.end()) return call;
    std::vector<Term> args(call.args().begin(), call.args().end());
    std::rotate(args.begin(), args.begin() + found->second, args.begin() + found->second + 1);
    return residual.store.compound(call.name(), args);
  });
}

//     app(X, Y, Z) :- app_1(X, Y, Z).       app_1 becomes app.
void give_entries_their_loops(Residual& residual) {
  for (Procedure& entry : residual.procedures) {
    const Rule& rule = entry.rules.front();
    Procedure* callee = entry.is_entry ? residual.callee(rule.body) : nullptr;
    if (callee == nullptr || callee->source != entry.source || !is_most_general(rule.head) ||
        !std::ranges::equal(rule.head.args(), rule.body.term.args())) {
      continue;
    }
    entry.is_entry = false;
    callee->is_entry = true;
  }
  residual.remove_unreached();
}

}  // namespace burnish
