#include "assertions/entry_parser.hpp"

#include "assertions/condition_parser.hpp"
#include "assertions/decide.hpp"
#include "assertions/malformed.hpp"

namespace burnish {
namespace {

// A goal without arguments has nothing to put a condition on, so an atom before `:` is a module.
Term strip_module(Term term, Entry& entry) {
  while (term.is(atoms::colon, 2) && term.arg(0).is_atom() && term.arg(1) != atoms::truth) {
    entry.module = term.arg(0).name();
    term = term.arg(1);
  }
  return term;
}

Term parse_goal(Store& store, Term term, Entry& entry) {
  // Where `:` binds more tightly than `/`, m:p/1 is (m:p)/1.
  if (term.is(atoms::slash, 2) || term.is("//", 2))
    term = replace_argument(store, term, 0, strip_module(term.arg(0), entry));
  if (const std::optional<PredicateKey> key = parse_indicator(term)) {
    std::vector<Term> arguments;
    for (VariableId id = 0; id < key->arity; ++id) arguments.push_back(Term::variable(id));
    return store.callable(key->name, arguments);
  }
  if (!term.is_callable() || term.is_cons() || term == atoms::nil)
    throw Malformed("an entry must be a goal or Name/Arity, not " + mention(term));
  return term;
}

}  // namespace

Entry parse_entry_term(Store& store, const Sentence& source, Term specification) {
  Entry entry{source};
  // Without brackets, `Goal : A, B` is `(Goal : A), B`.
  const std::vector<Term> parts = operands(specification, atoms::comma);
  Term goal = strip_module(parts.front(), entry);
  if (const auto sides = split_at(store, goal, atoms::colon)) {
    goal = strip_module(sides->first, entry);
    entry.precondition = operands(sides->second, atoms::comma);
    entry.precondition.insert(entry.precondition.end(), parts.begin() + 1, parts.end());
    std::erase(entry.precondition, Term(atoms::truth));
  } else if (parts.size() > 1 || goal.is(atoms::semicolon, 2)) {
    throw Malformed("an entry is one goal, as in `p(X, Y) : (ground(X), var(Y))`");
  }
  entry.goal = parse_goal(store, goal, entry);

  std::vector<Term> variables;
  for (VariableId id = 0; id < entry.goal.variable_limit(); ++id)
    variables.push_back(Term::variable(id));
  // Those that stand for the arguments of Name/Arity are not the text's.
  const std::span<const Term> written(variables.data(), goal.variable_limit());
  for (const Term part : entry.precondition)
    entry.condition.parts.push_back(
        parse_condition(store, part, written, Place::entry, Author::user));
  entry.facts.assign(variables.size(), Facts::none);
  return entry;
}

void derive_facts(Entry& entry, const TypeTable& types) {
  for (VariableId id = 0; id < entry.facts.size(); ++id) {
    entry.facts[id] = implied_facts(entry.condition, id, types);
    if (!is_contradictory(entry.facts[id])) continue;
    const std::vector<Atom>& names = entry.source.variable_names;
    const std::string name(id < names.size() && names[id] ? names[id].text() : "_");
    throw Malformed("no term meets all that the precondition says of " + name);
  }
}

}  // namespace burnish
