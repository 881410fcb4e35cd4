// A linked program holds the predicates of several modules, so a name may carry its module. Such
// names hold bytes that UTF-8 never has: no program can spell one, and none is ever written.
#pragma once

#include "term/store.hpp"

namespace burnish {

Atom linked_name(Store& store, Atom module, Atom name);
bool is_linked(Atom name);

// Names the clauses of a meta-predicate, for a call whose arguments have their modules already.
Atom entered_name(Store& store, Atom name);
// The name that `entered_name` was given. Any other stays as it is.
Atom declared_name(Store& store, Atom name);

struct SourceName {
  Atom module;  // none if the name is not linked
  Atom name;
};
SourceName source_name(Store& store, Atom name);

// The term with `Module:Term` in the place of each subterm that has a linked name.
Term spelled_out(Store& store, Term term);

// A goal without its qualifiers, and the module that they lead to.
struct InModule {
  Atom module;
  Term goal;  // still `Module:Goal` if that module is no atom
};
InModule innermost(Atom module, Term goal);

inline Term qualified(Store& store, Atom module, Term goal) {
  return store.compound(atoms::colon, {module, goal});
}

}  // namespace burnish
