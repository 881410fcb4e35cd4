#include "assertions/types.hpp"

#include <algorithm>
#include <array>

#include "assertions/condition_parser.hpp"
#include "assertions/malformed.hpp"

namespace burnish {
namespace {

struct BasicType {
  std::string_view name;
  Facts facts;
  bool is_reserved;  // its name means the same to everyone, so no regular type may take it
  TypeDefinition::Kind kind = TypeDefinition::Kind::facts;
};

constexpr std::array<BasicType, 15> basic_types{{
    {"term", Facts::none, false},
    {"var", Facts::free, true},
    {"fresh", Facts::fresh, true},
    {"nonvar", Facts::nonvar, true},
    {"ground", Facts::ground, true},
    {"atomic", Facts::atomic, true},
    {"atom", Facts::atom, true},
    {"number", Facts::number, true},
    {"integer", Facts::integer, true},
    {"float", Facts::real, true},
    {"compound", Facts::compound, true},
    {"callable", Facts::nonvar, true, TypeDefinition::Kind::callable},
    {"structure", Facts::compound, false, TypeDefinition::Kind::structure},
    {"string", Facts::atomic, false, TypeDefinition::Kind::string},
    {"list", Facts::list, false},
}};

constexpr Facts every_lasting_fact =
    Facts::atom | Facts::integer | Facts::real | Facts::compound | Facts::list;

bool repeats_a_variable(Term pattern) {
  // Each repeat of a shared subterm is a repeat of its variables, so the walk can stop there.
  std::unordered_set<Term> seen;
  std::vector<Term> pending{pattern};
  while (!pending.empty()) {
    const Term next = pending.back();
    pending.pop_back();
    if (next.is_ground()) continue;
    if (!seen.insert(next).second) return true;
    pending.insert(pending.end(), next.args().begin(), next.args().end());
  }
  return false;
}

void collect_tests(const Condition& body, TypeClause& clause) {
  if (body.kind == Condition::Kind::typed)
    clause.tests.emplace_back(body.subject.variable_id(), body.type);
  for (const Condition& part : body.parts) collect_tests(part, clause);
}

class TestedVariables final : public VariableFacts {
 public:
  TestedVariables(const TypeTable& types, const TypeClause& clause)
      : types_(types), clause_(clause) {}

  Facts of(VariableId variable) const override {
    Facts facts = Facts::none;
    for (const auto& [tested, type] : clause_.tests)
      if (tested == variable) facts = facts | types_.facts(type);
    return facts;
  }

 private:
  const TypeTable& types_;
  const TypeClause& clause_;
};

}  // namespace

TypeTable::TypeTable(Store& store) : store_(store) {
  for (const BasicType& basic : basic_types) {
    TypeDefinition& definition = define(store.atom(basic.name), Author::builtin);
    definition.kind = basic.kind;
    definition.facts = basic.facts;
  }
}

TypeDefinition& TypeTable::define(Atom name, Author author) {
  Scope& place = scope(author);
  TypeDefinition*& definition = place.by_name[name];
  if (definition == nullptr) definition = &place.definitions.emplace_back(TypeDefinition{name});
  return *definition;
}

void TypeTable::declare(Atom name, Author author) {
  const auto* basic = std::ranges::find(basic_types, name.text(), &BasicType::name);
  if (basic != basic_types.end() && basic->is_reserved)
    throw Malformed(mention(name) + " is a basic type and cannot be defined again");
  define(name, author);
}

void TypeTable::add_clause(Term head, Term body, Author author) {
  if (head.arity() != 1)
    throw Malformed("a regular type has one argument, unlike " + mention(head));
  declare(head.name(), author);
  if (repeats_a_variable(head.arg(0)))
    throw Malformed("the type " + mention(head) + " is not regular: a head has a variable twice");

  const Pattern pattern = parse_pattern(store_, head.arg(0));
  const std::span variables(pattern.variables.data(), pattern.variables.size());
  TypeClause clause{pattern.term};
  collect_tests(parse_condition(store_, body, variables, Place::type_body, author), clause);
  TypeDefinition& definition = define(head.name(), author);
  if (leads_to(clause, definition))
    throw Malformed("the type " + mention(head) + " calls itself on the same term, without end");
  definition.clauses.push_back(std::move(clause));
}

// Whether testing a term with the clause can come to testing that same term with `target`.
bool TypeTable::leads_to(const TypeClause& clause, const TypeDefinition& target) const {
  if (!clause.pattern.is_variable()) return false;
  std::unordered_set<const TypeDefinition*> seen;
  std::vector<const TypeClause*> pending{&clause};
  while (!pending.empty()) {
    const TypeClause& next = *pending.back();
    pending.pop_back();
    for (const auto& [variable, type] : next.tests) {
      const TypeDefinition* called = find(type);
      if (type.list_depth > 0 || called == nullptr || !seen.insert(called).second) continue;
      if (called == &target) return true;
      for (const TypeClause& other : called->clauses)
        if (other.pattern.is_variable()) pending.push_back(&other);
    }
  }
  return false;
}

Facts TypeTable::facts_of_clause(const TypeClause& clause) const {
  return facts_of(clause.pattern, TestedVariables(*this, clause), nil_is_atom());
}

// The greatest fixpoint, which is sound by induction on the size of a term of the type.
void TypeTable::infer_facts(Author author) {
  std::deque<TypeDefinition>& definitions = scope(author).definitions;
  for (TypeDefinition& definition : definitions)
    if (!definition.clauses.empty()) definition.facts = every_lasting_fact;
  for (bool changed = true; changed;) {
    changed = false;
    for (TypeDefinition& definition : definitions) {
      const Facts before = definition.facts;
      for (const TypeClause& clause : definition.clauses)
        definition.facts = definition.facts & facts_of_clause(clause);
      changed = changed || definition.facts != before;
    }
  }
}

const TypeDefinition* TypeTable::find(Type type) const {
  if (type.author == Author::user) {
    if (const auto own = user_.by_name.find(type.name); own != user_.by_name.end())
      return own->second;
  }
  const auto found = builtin_.by_name.find(type.name);
  return found == builtin_.by_name.end() ? nullptr : found->second;
}

Facts TypeTable::facts(Type type) const {
  const TypeDefinition* definition = find(type);
  const Facts own = definition == nullptr ? Facts::none : definition->facts;
  if (type.list_depth == 0) return own;
  return implies(own, Facts::ground) ? Facts::list | Facts::ground : Facts::list;
}

std::string TypeTable::names() const {
  std::string text;
  for (const Scope* place : {&builtin_, &user_}) {
    for (const TypeDefinition& definition : place->definitions)
      text.append(text.empty() ? "" : ", ").append(definition.name.text());
  }
  return text;
}

}  // namespace burnish
