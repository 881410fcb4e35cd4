#include "api/analyze/library_code.hpp"

#include <algorithm>

#include "program/linked_names.hpp"
#include "term/traverse.hpp"
#include "unfold/library.hpp"

namespace burnish {
namespace {

class LibraryCollector {
 public:
  LibraryCollector(Input& input, GoalResolver& resolver, const std::vector<std::string>& folders)
      : input_(input),
        resolver_(resolver),
        scopes_(*input.program.scopes),
        linker_(input.program, scopes_, input.assertions),
        library_(scopes_, linker_, folders) {}

  std::vector<modular::LibraryCode> run() {
    for (const Predicate& predicate : input_.program.predicates()) {
      const Atom module = scopes_.module_of(predicate.key);
      for (const Clause& clause : predicate.clauses) search(module, clause.body);
    }
    for (const modular::LibraryCode& code : codes_) {
      for (const PredicateKey key : code) add(key);
    }
    return std::move(codes_);
  }

 private:
  // A described name may be a goal wherever it stands. Any other is most likely data.
  void search(Atom module, Term body) {
    for_each_subterm(body, [&](Term goal) {
      if (goal.is_compound() && !goal.is(atoms::colon, 2) && !is_linked(goal.name()) &&
          !is_control_construct(goal) && !input_.assertions.origin(key_of(goal))) {
        consider(module, key_of(goal));
      }
      return is_control_construct(goal) || goal.is(atoms::colon, 2);
    });
    for_each_subterm(body, [&](Term part) {
      if (part.is_compound() && lacks_success(key_of(part))) consider(module, key_of(part));
      return true;
    });
  }

  // A test is decided by its evaluator, and binds nothing.
  bool lacks_success(PredicateKey key) const {
    const AssertionTable& assertions = input_.assertions;
    return assertions.origin(key) == Origin::replaceable &&
           assertions.success_assertions(key).empty() && assertions.argument_uses(key).empty() &&
           std::ranges::none_of(assertions.comp_assertions(key), [](const CompAssertion& comp) {
             return comp.properties.binds_nothing;
           });
  }

  void consider(Atom module, PredicateKey key) {
    if (!considered_[module].insert(key).second) return;
    const Resolution resolution = scopes_.resolve(module, key);
    if (resolution.kind != Resolution::Kind::library && resolution.kind != Resolution::Kind::system)
      return;
    // The library is entered only for a goal with something known.
    const Term goal = input_.store.compound(key.name, std::vector<Term>(key.arity, atoms::nil));
    const Library::Call call = library_.enter(module, resolution, goal);
    if (!call.goal || call.has_closure) return;
    const auto [place, is_new] = is_usable_.try_emplace(key_of(call.goal));
    if (is_new) {
      modular::LibraryCode code = code_of(place->first);
      place->second = !code.empty();
      if (place->second) codes_.push_back(std::move(code));
    }
    if (place->second) resolver_.use_library(resolution, place->first);
  }

  // Empty if some goal in it is not understood.
  modular::LibraryCode code_of(PredicateKey first) {
    modular::LibraryCode code{first};
    bool is_understood = true;
    const auto visit = [&](Term goal) {
      if (is_control_construct(goal)) return true;
      if (!goal.is_callable() || goal.is(atoms::colon, 2)) {
        is_understood = false;
      } else if (is_linked(goal.name()) && std::ranges::count(code, key_of(goal)) == 0) {
        code.push_back(key_of(goal));
      }
      return false;
    };
    for (std::size_t i = 0; is_understood && i < code.size(); ++i) {
      for (const Clause& clause : library_.find(code[i])->predicate.clauses)
        for_each_subterm(clause.body, visit);
    }
    return is_understood ? code : modular::LibraryCode();
  }

  void add(PredicateKey key) {
    Predicate& predicate = input_.program.find_or_add(key) = library_.find(key)->predicate;
    for (Clause& clause : predicate.clauses) clause.item = input_.program.items.size();
  }

  Input& input_;
  GoalResolver& resolver_;
  const Scopes& scopes_;
  Linker linker_;
  Library library_;
  std::unordered_map<Atom, std::unordered_set<PredicateKey>> considered_;  // by module
  std::unordered_map<PredicateKey, bool> is_usable_;
  std::vector<modular::LibraryCode> codes_;
};

}  // namespace

std::vector<modular::LibraryCode> add_library_code(Input& input, GoalResolver& resolver,
                                                   const std::vector<std::string>& folders) {
  return LibraryCollector(input, resolver, folders).run();
}

}  // namespace burnish
