#include "unfold/identity.hpp"

#include <algorithm>
#include <boost/pending/disjoint_sets.hpp>
#include <utility>

#include "program/goal.hpp"
#include "program/linked_names.hpp"
#include "program/scopes.hpp"
#include "term/traverse.hpp"
#include "unfold/references.hpp"

namespace burnish {
namespace {

using Argument = ArgumentUse::Kind;
using Class = std::size_t;

bool has_use(std::span<const ArgumentUse> uses, Argument kind) {
  return std::ranges::any_of(uses, [&](const ArgumentUse& use) { return use.kind == kind; });
}

class Flow {
 public:
  Flow(const Program& program, const AssertionTable& assertions)
      : program_(program),
        scopes_(program.scopes.get()),
        assertions_(assertions),
        loads_unseen_code_(std::ranges::any_of(
            program.imports, [](const Import& i) { return !i.is_library && !i.own_module; })) {}

  std::unordered_set<PredicateKey> holders() {
    if (!has_source()) return {};
    Class count = first_own_class;
    for (const Predicate& predicate : program_.predicates()) {
      Class size = predicate.key.arity + 1;
      for (const Clause& clause : predicate.clauses) size += clause.variable_count;
      ranges_[predicate.key] = {count, count + size};
      const Atom name = predicate.key.name;
      by_name_[scopes_ == nullptr ? name : source_name(scopes_->store(), name).name].push_back(
          predicate.key);
      count += size;
    }
    Class directive_variables = count;
    for (const Item& item : program_.items)
      count += item.kind == Item::Kind::directive ? item.sentence.term.variable_limit() : 0;
    classes_ = boost::disjoint_sets_with_storage<>(count);

    for (const Predicate& predicate : program_.predicates()) follow(predicate);
    own_ = identity;
    for (std::size_t i = 0; i < program_.items.size(); ++i) {
      const Item& item = program_.items[i];
      if (item.kind != Item::Kind::directive) continue;
      variables_ = std::exchange(directive_variables,
                                 directive_variables + item.sentence.term.variable_limit());
      body(scopes_ == nullptr ? Atom() : scopes_->module_at(i).name, item.sentence.term.arg(0));
    }
    if (calls_unknown_goals_) {
      for (const Class closure : closure_classes_) classes_.union_set(closure, escaped);
    }

    std::unordered_set<PredicateKey> found;
    for (const auto& [key, range] : ranges_) {
      for (Class c = range.first; c < range.second; ++c) {
        if (classes_.find_set(c) == classes_.find_set(identity)) found.insert(key);
      }
    }
    return found;
  }

 private:
  // `escaped` is what goes through global variables and goals that are not known.
  static constexpr Class identity = 0, escaped = 1, first_own_class = 2;

  // A closure may get more arguments, so any use of such a name counts.
  bool is_source(Term term) const {
    static constexpr std::uint32_t most_added = 3;
    for (std::uint32_t extra = 0; term.is_callable() && extra <= most_added; ++extra) {
      const auto uses = assertions_.argument_uses({term.name(), term.arity() + extra});
      if (has_use(uses, Argument::mutated) || has_use(uses, Argument::suspended)) return true;
    }
    return false;
  }

  bool has_source() const {
    bool found = loads_unseen_code_;
    std::unordered_set<PredicateKey> tried;
    for (const Item& item : program_.items) {
      for_each_subterm(item.sentence.term, [&](Term part) {
        found =
            found || (part.is_callable() && tried.insert(key_of(part)).second && is_source(part));
        return !found;
      });
    }
    for (const Predicate& predicate : program_.predicates()) {
      for (const Clause& clause : predicate.clauses)
        found = found || (clause.is_made && is_source(clause.body));
    }
    return found;
  }

  void follow(const Predicate& predicate) {
    const Class first = ranges_.at(predicate.key).first;
    own_ = first + predicate.key.arity;
    variables_ = own_ + 1;
    for (const Clause& clause : predicate.clauses) {
      pass_arguments(predicate.key, clause.head);
      for (const Term arg : clause.head.args()) closures_in(arg);
      body(scopes_ == nullptr ? Atom() : scopes_->home(), clause.body);
      variables_ += clause.variable_count;
    }
  }

  void body(Atom module, Term goals) {
    for_each_subterm(goals, [&](Term goal) {
      if (is_control_construct(goal)) return true;
      const InModule inner = scopes_ == nullptr ? InModule{module, goal} : innermost(module, goal);
      if (inner.goal == goal) {
        call(module, goal);
      } else {
        body(inner.module, inner.goal);
      }
      return false;
    });
  }

  void call(Atom module, Term goal) {
    if (!goal.is_callable() || goal.is(atoms::colon, 2)) return unknown_call(goal);
    const PredicateKey key = key_of(goal);
    const auto uses = assertions_.argument_uses(key);
    const Resolution found =
        scopes_ == nullptr ? Resolution{Resolution::Kind::own, key} : scopes_->resolve(module, key);
    if (found.kind == Resolution::Kind::own && program_.find(found.key) != nullptr) {
      pass_arguments(found.key, goal);
      for (const Term arg : goal.args()) closures_in(arg);
    } else if (!assertions_.origin(key) || found.key != key) {
      if (loads_unseen_code_) merge(goal, identity);
      // It may be a predicate of the project that is imported in a way not followed.
      unknown_call(goal);
    } else if (has_use(uses, Argument::mutated) || has_use(uses, Argument::suspended)) {
      classes_.union_set(own_, identity);
      merge(goal, identity);
      unknown_call(goal);
    } else if (!uses.empty()) {
      meta_call(module, goal, uses);
    } else if (!goal.is(atoms::is, 2) && !assertions_.properties(goal, NoFacts()).binds_nothing) {
      merge_together(goal);
      closures_in(goal);
    }
  }

  void meta_call(Atom module, Term goal, std::span<const ArgumentUse> uses) {
    bool is_plain = true;
    for (std::size_t i = 0; i < uses.size(); ++i) {
      if (uses[i].kind == Argument::goal && uses[i].extra == 0) {
        body(module, goal.arg(i));
      } else {
        is_plain = is_plain && (uses[i].kind == Argument::data || uses[i].kind == Argument::format);
      }
    }
    if (is_plain &&
        std::ranges::none_of(uses, [](const ArgumentUse& u) { return u.kind == Argument::data; }))
      return;
    merge_together(goal);
    closures_in(goal);
    if (!is_plain) unknown_call(goal);
  }

  void unknown_call(Term goal) {
    calls_unknown_goals_ = true;
    merge(goal, escaped);
    closures_in(goal);
  }

  // Data that names a predicate may be called, with any arguments, by a goal that is not known.
  void closures_in(Term data) {
    for_each_subterm(data, [&](Term part) {
      if (!part.is_callable()) return false;
      if (is_source(part)) closure_classes_.push_back(identity);
      const auto named = by_name_.find(part.name());
      if (named == by_name_.end()) return true;
      for (const PredicateKey key : named->second) {
        for (Class i = 0; key.arity >= part.arity() && i < key.arity; ++i)
          closure_classes_.push_back(ranges_.at(key).first + i);
      }
      return true;
    });
  }

  void pass_arguments(PredicateKey key, Term goal) {
    const Class first = ranges_.at(key).first;
    for (std::size_t i = 0; i < goal.arity(); ++i) merge(goal.arg(i), first + i);
  }

  void merge(Term term, Class into) {
    for_each_variable(term, [&](VariableId id) { classes_.union_set(variables_ + id, into); });
  }

  void merge_together(Term term) {
    if (!term.is_ground()) merge(term, variables_ + term.variable_limit() - 1);
  }

  const Program& program_;
  const Scopes* scopes_;
  const AssertionTable& assertions_;
  const bool loads_unseen_code_;
  boost::disjoint_sets_with_storage<> classes_;
  // A predicate has a class for each argument, one for itself, and one for each variable of each
  // clause.
  std::unordered_map<PredicateKey, std::pair<Class, Class>> ranges_;
  std::unordered_map<Atom, std::vector<PredicateKey>> by_name_;
  std::vector<Class> closure_classes_;
  bool calls_unknown_goals_ = false;
  Class own_ = 0;        // of the predicate being followed
  Class variables_ = 0;  // the first of the clause being followed
};

}  // namespace

std::unordered_set<PredicateKey> holders_of_identity(const Program& program,
                                                     const AssertionTable& assertions) {
  return Flow(program, assertions).holders();
}

}  // namespace burnish
