// The meaning of types: the basic ones, and regular types, which are unary programs such as
//
//     tree(leaf).
//     tree(node(Left, Key, Right)) :- tree(Left), integer(Key), tree(Right).
//
// A term has a type if that program would accept it without binding any of its variables.
#pragma once

#include <deque>
#include <string>
#include <unordered_map>
#include <vector>

#include "assertions/condition.hpp"
#include "term/facts.hpp"
#include "term/store.hpp"

namespace burnish {

struct TypeClause {
  Term pattern;  // has no variable twice; they are numbered from 0
  std::vector<std::pair<VariableId, Type>> tests;
};

struct TypeDefinition {
  enum class Kind : std::uint8_t {
    facts,      // a term has it exactly when it has `facts`
    callable,   // an atom or a compound
    structure,  // a compound with arguments, which SWI-Prolog's `name()` is not
    string,
    regular,  // by `clauses`
  };
  Atom name;
  Kind kind = Kind::regular;
  Facts facts = Facts::none;  // what every term of the type has
  std::vector<TypeClause> clauses;
};

class TypeTable {
 public:
  // Starts with the basic types. The store must outlive the table.
  explicit TypeTable(Store& store);

  // These two throw Malformed.
  void declare(Atom name, Author author);
  void add_clause(Term head, Term body, Author author);
  // Works out the `facts` of an author's regular types. Until then they have none.
  void infer_facts(Author author);

  // Of the elements, if the type is a list. Null for an unknown name.
  const TypeDefinition* find(Type type) const;
  // What every term of the type has.
  Facts facts(Type type) const;
  // The names that the user may write, for a message.
  std::string names() const;
  bool nil_is_atom() const { return store_.dialect() != Dialect::swi; }

 private:
  struct Scope {
    std::deque<TypeDefinition> definitions;
    std::unordered_map<Atom, TypeDefinition*> by_name;
  };

  Scope& scope(Author author) { return author == Author::user ? user_ : builtin_; }
  TypeDefinition& define(Atom name, Author author);
  bool leads_to(const TypeClause& clause, const TypeDefinition& target) const;
  Facts facts_of_clause(const TypeClause& clause) const;

  Store& store_;
  Scope builtin_;
  Scope user_;
};

}  // namespace burnish
