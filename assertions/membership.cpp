#include "assertions/membership.hpp"

#include <algorithm>

#include "term/traverse.hpp"
#include "term/unify.hpp"

namespace burnish {
namespace {

// Unlike facts_of, it walks a compound only as far as the question needs.
bool has_facts(Term term, Facts wanted, const VariableFacts& variables, bool nil_is_atom) {
  if (!term.is_compound()) return implies(facts_of(term, variables, nil_is_atom), wanted);
  if (wanted == Facts::ground) return is_certainly_ground(term, variables);
  if (wanted != Facts::list) return implies(Facts::compound, wanted);
  while (term.is_cons()) term = term.arg(1);
  return !term.is_compound() && implies(facts_of(term, variables, nil_is_atom), Facts::list);
}

bool has_basic_type(Term term, const TypeDefinition& type, const TypeTable& types,
                    const VariableFacts& variables) {
  const auto has = [&](Facts facts) {
    return has_facts(term, facts, variables, types.nil_is_atom());
  };
  if (type.kind == TypeDefinition::Kind::structure) return term.arity() > 0;
  if (type.kind == TypeDefinition::Kind::string) return term.is_string();
  if (type.kind == TypeDefinition::Kind::callable) return has(Facts::atom) || has(Facts::compound);
  return has(type.facts);
}

// Searches the tree of clauses (or) and their tests (and) with stacks of its own.
class Search {
 public:
  Search(const TypeTable& types, const VariableFacts& variables)
      : types_(types), variables_(variables) {}

  bool run(Term term, Type type) {
    bool holds = enter({term, types_.find(type), type.list_depth});
    while (!choices_.empty()) {
      Choice& choice = choices_.back();
      if (!holds) {
        pending_.resize(choice.first_pending);
        holds = try_next(choice);
        if (!holds) leave(false);
      } else if (pending_.size() == choice.first_pending) {
        leave(true);
      } else {
        const Test next = pending_.back();
        pending_.pop_back();
        holds = enter(next);
      }
    }
    return holds;
  }

 private:
  struct Test {
    Term term;
    const TypeDefinition* type = nullptr;
    std::uint8_t list_depth = 0;
    friend bool operator==(const Test&, const Test&) = default;
  };
  struct TestHash {
    std::size_t operator()(const Test& test) const noexcept {
      return mix_hash(test.term.hash(), test.type->name.hash() + test.list_depth);
    }
  };
  struct Choice {
    Test test;
    std::size_t first_pending = 0;
    std::size_t tried = 0;
  };

  // A new choice counts as failed, so that `run` goes on to its first alternative.
  bool enter(const Test& test) {
    if (test.type == nullptr) return false;
    if (test.list_depth == 0 && test.type->kind != TypeDefinition::Kind::regular)
      return has_basic_type(test.term, *test.type, types_, variables_);
    if (++visits_ > unrecorded_visits) {
      if (const auto known = decided_.find(test); known != decided_.end()) return known->second;
    }
    choices_.push_back({test, pending_.size()});
    return false;
  }

  void leave(bool holds) {
    if (visits_ > unrecorded_visits) decided_.emplace(choices_.back().test, holds);
    choices_.pop_back();
  }

  bool try_next(Choice& choice) {
    if (choice.test.list_depth > 0) return choice.tried++ == 0 && push_elements(choice.test);
    const std::vector<TypeClause>& clauses = choice.test.type->clauses;
    const Term term = choice.test.term;
    const auto may_match = [term](const TypeClause& clause) {
      const Term pattern = clause.pattern;
      return pattern == term || pattern.is_variable() ||
             (term.is_compound() && same_functor(pattern, term));
    };
    auto next = clauses.begin() + static_cast<std::ptrdiff_t>(choice.tried);
    for (; (next = std::find_if(next, clauses.end(), may_match)) != clauses.end(); ++next) {
      choice.tried = static_cast<std::size_t>(next - clauses.begin()) + 1;
      if (push_tests(*next, term)) return true;
    }
    return false;
  }

  bool push_tests(const TypeClause& clause, Term term) {
    const Term pattern = clause.pattern;
    if (pattern.is_ground()) return pattern == term;

    values_.clear();
    if (!match(pattern, term, values_)) return false;
    for (const auto& [variable, type] : clause.tests)
      pending_.push_back({values_[variable], types_.find(type), type.list_depth});
    return true;
  }

  bool push_elements(const Test& test) {
    const auto depth = static_cast<std::uint8_t>(test.list_depth - 1);
    Term rest = test.term;
    for (; rest.is_cons(); rest = rest.arg(1)) pending_.push_back({rest.arg(0), test.type, depth});
    if (!rest.is_variable()) return rest == atoms::nil;
    // Facts tell no more about the elements of an unknown list than that they are ground.
    const Facts known = variables_.of(rest.variable_id());
    return depth == 0 && test.type->kind == TypeDefinition::Kind::facts &&
           implies(known, Facts::list) &&
           implies(implies(known, Facts::ground) ? Facts::ground : Facts::none, test.type->facts);
  }

  const TypeTable& types_;
  const VariableFacts& variables_;
  SmallVector<Choice> choices_;
  SmallVector<Test> pending_;
  std::vector<Term> values_;
  std::unordered_map<Test, bool, TestHash> decided_;
  std::size_t visits_ = 0;
};

}  // namespace

bool is_certainly_ground(Term term, const VariableFacts& variables) {
  if (term.is_ground()) return true;
  bool ground = true;
  for_each_subterm(term, [&](Term part) {
    if (part.is_variable())
      ground = ground && implies(variables.of(part.variable_id()), Facts::ground);
    return ground && !part.is_ground();
  });
  return ground;
}

bool has_type(Term term, Type type, const TypeTable& types, const VariableFacts& variables) {
  const TypeDefinition* definition = types.find(type);
  if (definition != nullptr && definition->kind != TypeDefinition::Kind::regular &&
      type.list_depth == 0)
    return has_basic_type(term, *definition, types, variables);
  return Search(types, variables).run(term, type);
}

}  // namespace burnish
